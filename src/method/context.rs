//! What the engine lends a step: while the study is checked, and while it runs.

use super::definition::{Common, Outcome};
use super::inputs::{Flowing, Named};
use crate::findings::Failure as NoEstimate;
use crate::findings::Wording;
use crate::flow::{Degradation, Grouped, Model, Origin, Product};
use crate::limits;
use crate::stats::degradation::paths::Direction;
use crate::stats::inference::estimate::Level;
use crate::stats::life::model::{LifeModel, SharedModel};
use crate::stats::life::regression::PivotStore;
use crate::stats::numeric::random::Seed;
use crate::study::{KeyPath, Problem};
use serde_json::Value;
use std::collections::HashMap;
use std::sync::Arc;

/// The source from which an input's rows come.
pub struct Upstream<'a> {
    pub name: &'a str,
    pub products: &'a Grouped<Product>,
    pub headers: &'a [String],
}

pub struct Review<'a> {
    pub path: KeyPath,
    pub problems: Vec<Problem>,
    /// `None` where the source could not be read, which has been reported already.
    pub upstream: &'a dyn Fn(&str) -> Option<Upstream<'a>>,
}

impl<'a> Review<'a> {
    /// Objects to a key, which may be dotted.
    pub fn object(
        &mut self,
        key: &str,
        message: impl Into<crate::text::Text>,
        help: impl Into<crate::text::Text>,
    ) {
        let path = key
            .split('.')
            .fold(self.path.clone(), |path, part| path.join(part));
        self.problems.push(Problem::at(&path, message).help(help));
    }

    /// Objects unless exactly one of two keys is given.
    pub fn one_of(&mut self, first: (&str, bool), second: (&str, bool)) {
        if first.1 == second.1 {
            let help = if first.1 {
                "remove one of them"
            } else {
                "add one of them"
            };
            self.object(
                second.0,
                format!(
                    "`{}` needs exactly one of `{}` and `{}`",
                    self.path, first.0, second.0
                ),
                help,
            );
        }
    }

    /// Objects to each of the keys that is given, since it does nothing `here`.
    pub fn unused(&mut self, keys: &[(&str, bool)], here: &str) {
        for (key, _) in keys.iter().filter(|key| key.1) {
            self.object(key, format!("`{key}` has no meaning {here}"), "remove it");
        }
    }

    /// The data in each group of the source behind an input.
    pub fn data<T: Flowing + 'a, U>(&self, input: &Named<U>) -> Vec<&'a T> {
        let source = (self.upstream)(&input.name);
        source
            .into_iter()
            .flat_map(|source| source.products.iter())
            .filter_map(|(_, product)| T::within(product))
            .collect()
    }

    /// Objects to a percentage where the readings are fractions lost, of which all is 1.
    pub fn reachable(&mut self, input: &Named<Degradation>, threshold: f64) {
        let unreachable = |set: &&Degradation| {
            set.is_fraction_lost && set.units.items.iter().all(|reading| reading.value <= 1.0)
        };
        if threshold > 1.0 && self.data::<Degradation, _>(input).iter().any(unreachable) {
            let message = format!("a relative loss of {threshold} is more than everything");
            self.object(
                "threshold",
                message,
                format!(
                    "it is a fraction: for {threshold} % write {}",
                    threshold / 100.0
                ),
            );
        }
    }

    /// Objects where the readings do not show which way leads to the threshold.
    pub fn needs_direction(&mut self, input: &Named<Degradation>, threshold: f64) {
        if self
            .data::<Degradation, _>(input)
            .iter()
            .any(|set| set.direction(threshold).is_none())
        {
            self.object(
                "threshold",
                TIE,
                "set `direction` to \"increasing\" or \"decreasing\"",
            );
        }
    }
}

const TIE: &str =
    "as many units start above the threshold as below it, so the way to failure is not clear";

/// The stated direction, or else the way from most units' first readings to the threshold.
pub fn direction(
    stated: Option<Direction>,
    data: &Degradation,
    threshold: f64,
) -> Result<Direction, NoEstimate> {
    stated
        .or_else(|| data.direction(threshold))
        .ok_or_else(|| NoEstimate::unsuitable(format!("Set `direction`: {TIE}.")))
}

pub struct Context<'a> {
    pub common: &'a Common,
    pub wording: &'a Wording,
    /// The same for all of the step's groups, so that a group gets the numbers that it would get alone.
    pub seed: Seed,
    /// By the names under which the step's keys refer to them.
    pub inputs: HashMap<&'a str, Product>,
    pub pivots: &'a PivotStore,
    /// Whether anyone reads the step's results, or only takes what it hands on.
    pub read: bool,
    /// The results under each of the step's variations, and lastly of the study as it stands.
    pub cases: &'a [Value],
}

impl Context<'_> {
    pub fn get<T: Flowing>(&self, input: &Named<T>) -> Result<&T, NoEstimate> {
        self.inputs.get(input.name.as_str()).and_then(T::within).ok_or_else(|| {
            let message = format!("`{}` gave no life model. A `wiener-update` gives one for a single unit (choose it with `where`, or use `by`), a `compare` with `data`, and a `wiener-prior` with a `start` short of its threshold.", input.name);
            NoEstimate::new("no-model", message)
        })
    }

    pub fn optional<T: Flowing>(&self, input: &Option<Named<T>>) -> Result<Option<&T>, NoEstimate> {
        input.as_ref().map(|input| self.get(input)).transpose()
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

    /// Hands on a life model that rests on all of the step's inputs.
    pub fn model(&self, life: impl LifeModel + 'static) -> Outcome {
        let mut fitted_to = Vec::new();
        for input in self.inputs.values() {
            let own = input
                .lifetimes
                .iter()
                .map(|set| &set.origin)
                .chain(input.model.iter().flat_map(|model| &model.fitted_to));
            for origin in own {
                fitted_to.extend((!fitted_to.contains(origin)).then(|| origin.clone()));
            }
        }
        self.shared_model(Arc::new(life), fitted_to)
    }

    pub fn shared_model(&self, life: SharedModel, fitted_to: Vec<Origin>) -> Outcome {
        if life.size() > limits::MODEL_SIZE {
            let message = format!(
                "This model nests more than the limit of {} others. Repeat a name in `parts` for copies of a part.",
                limits::MODEL_SIZE
            );
            return Err(NoEstimate::new("too-large", message));
        }
        Ok(Product {
            model: Some(Model {
                life,
                level: Level(self.wording.confidence),
                fitted_to,
            }),
            ..Product::default()
        })
    }
}
