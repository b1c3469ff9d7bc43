//! What the engine lends a step while it runs.

use super::common::Common;
use super::inputs::{Flowing, Named};
use super::needs::Needs;
use super::reruns::Reruns;
use crate::findings::{Code, Failure, Input};
use crate::flow::{Model, Origin, Product};
use crate::limits;
use crate::stats::inference::estimate::Level;
use crate::stats::life::model::SharedModel;
use crate::stats::life::regression::PivotStore;
use crate::stats::numeric::random::Seed;
use crate::text::{Text, Wording, keyed, percent, say, verbatim};
use std::collections::HashMap;

pub struct Context<'a> {
    pub common: &'a Common,
    pub wording: &'a Wording,
    pub needs: &'a Needs,
    /// The same for all of the step's groups, so that each gets the numbers that it would alone.
    pub seed: Seed,
    /// By the names under which the step's keys refer to them.
    pub inputs: HashMap<&'a str, Product>,
    pub pivots: &'a PivotStore,
    /// What came of the step's variations; empty for a step that has none.
    pub reruns: &'a Reruns,
}

impl Context<'_> {
    pub fn get<T: Flowing>(&self, input: &Named<T>) -> Result<&T, Failure> {
        let product = self.inputs.get(input.name.as_str());

        // The graph was type-checked, so only a model that a step gives at times can be absent.
        let absent = || Failure::new(Code::NoModel, say!(step::no_model, input = &input.name));
        product.and_then(T::within).ok_or_else(absent)
    }

    pub fn optional<T: Flowing>(&self, input: &Option<Named<T>>) -> Result<Option<&T>, Failure> {
        input.as_ref().map(|input| self.get(input)).transpose()
    }

    /// What a reader calls a model that the step takes. Programs see its `reference`.
    pub fn name_of(&self, reference: &str) -> Text {
        let Input { name, lower } = Input::parse(reference);
        let model = self
            .inputs
            .get(reference)
            .and_then(|input| input.model.as_ref());

        match model.filter(|_| lower) {
            Some(model) => {
                let level = percent(model.level.0);
                keyed(reference, say!(step::at_lower_bound, name, level))
            }
            None => verbatim(reference),
        }
    }

    pub fn level(&self) -> Level {
        self.wording.level()
    }

    /// The most rows of a table that has one for each observation.
    pub fn table_rows(&self) -> usize {
        if self.common.full_tables == Some(true) {
            usize::MAX
        } else {
            limits::TABLE_ROWS
        }
    }

    /// A life model that rests on all of the step's inputs, ready to be handed on.
    pub fn model(&self, life: SharedModel) -> Result<Product, Failure> {
        let mut fitted_to = Vec::new();
        for input in self.inputs.values() {
            let of_data = input.lifetimes.iter().map(|set| &set.origin);
            let of_model = input.model.iter().flat_map(|model| &model.fitted_to);
            let of_paths = input.degradation.iter().map(|set| &set.units.origin);
            let of_specimens = input.specimens.iter().map(|set| &set.origin);
            for origin in of_data.chain(of_paths).chain(of_specimens).chain(of_model) {
                if !fitted_to.contains(origin) {
                    fitted_to.push(origin.clone());
                }
            }
        }

        self.model_fitted_to(life, fitted_to)
    }

    pub fn model_fitted_to(
        &self,
        life: SharedModel,
        fitted_to: Vec<Origin>,
    ) -> Result<Product, Failure> {
        if life.size() > limits::MODEL_SIZE {
            let message = say!(step::model_too_large, limit = verbatim(limits::MODEL_SIZE));
            return Err(Failure::new(Code::TooLarge, message));
        }

        let mut inputs = self
            .inputs
            .values()
            .filter_map(|input| input.model.as_ref());
        let model = Model {
            life,
            counts_from_now: inputs.any(|input| input.counts_from_now),
            level: Level(self.wording.confidence),
            fitted_to,
            under_stress: None,
            wearing: None,
        };
        Ok(Product {
            model: Some(model),
            ..Product::default()
        })
    }
}
