//! Known acceleration, for the methods that estimate none.

use super::assumed::{Assumed, Outcome};
use super::found::{Coefficients, StressFound};
use super::layout::Layout;
use super::levels::Levels;
use crate::findings::{Cell, Checks, Failure, Page, Role, Table};
use crate::flow::Product;
use crate::method::common::SIGNIFICANCE;
use crate::method::context::Context;
use crate::stats::inference::estimate::Estimate;
use crate::stats::inference::significance::Untestable;
use crate::stats::life::accelerated::KnownAcceleration;
use crate::stats::life::family::Family;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::SharedModel;
use crate::stats::life::regression::{Fit, Specification};
use crate::text::{Wording, number, say};
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

#[derive(Serialize, JsonSchema)]
#[schemars(rename = "Known{T}")]
pub struct KnownFound<T> {
    #[serde(flatten)]
    stress: StressFound,
    /// The life in use over the life on test, where all of it ran at one constant stress.
    #[serde(skip_serializing_if = "Option::is_none")]
    acceleration_factor: Option<Estimate>,
    /// The constant stresses on test, in ascending order.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-role" = Role::Working))]
    levels: Vec<KnownLevel>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-role" = Role::Working))]
    assumed: Vec<Assumed<T>>,
}

#[derive(Serialize, JsonSchema)]
struct KnownLevel {
    /// In the order of the step's `stress`.
    stress: Vec<f64>,
    acceleration_factor: Estimate,
}

impl<T: Outcome> KnownFound<T> {
    /// `rows` are those from which the levels were made. Without stress there is nothing in it.
    pub fn new(
        levels: &Levels,
        rows: &[Observation],
        assumed: Vec<Assumed<T>>,
        cx: &Context,
        checks: &mut Checks,
    ) -> Self {
        let coefficients = Coefficients::known(levels);
        levels.check(&coefficients, rows, checks);

        let level = |values: &Vec<f64>| KnownLevel {
            stress: values.clone(),
            acceleration_factor: (coefficients.acceleration)(&levels.laws.condition(values)),
        };
        let stressed = levels.constant().iter().filter(|values| !values.is_empty());
        let each: Vec<KnownLevel> = stressed.take(cx.table_rows()).map(level).collect();

        Self {
            stress: StressFound::new(levels, &coefficients, rows),
            acceleration_factor: each
                .first()
                .filter(|_| each.len() == 1)
                .map(|only| only.acceleration_factor),
            levels: each,
            assumed,
        }
    }

    pub fn present(
        &self,
        levels: &Levels,
        rows: &[Observation],
        wording: &Wording,
        page: &mut Page,
    ) {
        if !levels.has_stress() {
            return;
        }
        let at_use = levels.service.label();
        page.setting = Some(say!(stress::at_use, stress = &at_use));

        if let Some(factor) = self.acceleration_factor {
            let times = number(factor.estimate, 4);
            page.remark(say!(
                stress::ages_faster,
                test = levels.label(0),
                times,
                at_use
            ));
        } else if !self.levels.is_empty() {
            page.table(|| self.levels_table(levels));
        }
        Assumed::present(&self.assumed, levels, wording, page);
        self.stress.present(levels, rows, wording, page);
    }

    fn levels_table(&self, levels: &Levels) -> Table {
        let row = |(index, level): (usize, &KnownLevel)| {
            vec![
                levels.label(index).into(),
                Cell::number(level.acceleration_factor.estimate),
            ]
        };
        let headers = [say!(stress::level), say!(stress::acceleration)];
        Table::new("levels", say!(stress::levels), headers)
            .rows(self.levels.iter().enumerate().map(row))
    }
}

impl Levels {
    /// A model of the ages in use under known laws, ready to be handed on.
    pub fn hand_on(&self, model: SharedModel, cx: &Context) -> Result<Product, Failure> {
        let accelerated = KnownAcceleration {
            model: Arc::clone(&model),
            at_use: self.at_use.clone(),
        };
        Ok(cx
            .model(model)?
            .under_stress(self.under_stress(Arc::new(accelerated))))
    }

    /// Adds `lack-of-fit`, where Weibull lives of this shape, or of any, met several conditions.
    /// Fails if the schedule makes a failure impossible.
    pub fn check_known_laws(
        &self,
        rows: &[Observation],
        shape: Option<f64>,
        checks: &mut Checks,
    ) -> Result<(), Failure> {
        if !self.has_stress() {
            return Ok(());
        }

        // A row of which no unit was taken says as little as one that was never watched.
        let said = |row: &Observation| {
            if row.count > 0.0 {
                *row
            } else {
                Observation::survivor(0.0)
            }
        };
        let layout = Layout::new(self, &rows.iter().map(said).collect::<Vec<_>>())?;
        if layout.has_contrast() {
            let fit = Fit::new(&layout.design, Specification::new(Family::Weibull, shape));
            let tested = fit
                .map_err(|_| Untestable::FewFailures)
                .and_then(|fit| layout.test_laws(&fit, &[]));
            checks.insert("lack-of-fit", self.check_laws(tested, SIGNIFICANCE));
        }
        Ok(())
    }
}
