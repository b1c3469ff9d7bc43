//! The keys of `forecast`.

use crate::method::column;
use crate::method::prelude::*;
use crate::stats::field::forecast::{Cohort, Fleet};

/// Forecasts the failures, spares and cost of the units in service and of those still to ship.
#[derive(Deserialize, JsonSchema)]
pub struct Forecasting {
    /// The life model.
    pub(super) model: Named<Model>,
    /// Lifetimes, whose survivors are the units at risk. With `shipments` it may be left out.
    pub(super) data: Option<Named<Lifetimes>>,
    /// The ends of the periods, as times from now, in ascending order.
    #[schemars(length(min = 1, max = crate::limits::LIST))]
    at: Vec<PositiveTime>,
    /// The age past which a failure does not count.
    pub(super) warranty: Option<PositiveTime>,
    /// New units, as [[time from now, units], …].
    #[serde(default)]
    #[schemars(length(max = crate::limits::LIST))]
    pub(super) shipments: Vec<(Time, Units)>,
    /// Put a new unit, with a warranty of its own, in the place of each failed one.
    replace: Option<bool>,
    /// The cost of one failure.
    pub(super) cost: Option<Positive>,
    /// The header of the column that names the batches most at risk. Default: the unit's name.
    pub(super) column: Option<String>,
    /// The number of the model's draws behind the bounds, up to 10,000. Default: 2,000.
    #[schemars(range(min = 100, max = 10_000))]
    draws: Option<usize>,
}

#[derive(Deserialize, JsonSchema)]
#[schemars(inline)]
pub(super) struct Units(#[schemars(range(min = 0, max = crate::limits::COUNT))] u64);

impl Forecasting {
    pub(super) fn times(&self) -> Vec<f64> {
        self.at.iter().map(|time| time.0).collect()
    }

    pub(super) fn end(&self) -> f64 {
        self.at.last().map_or(0.0, |time| time.0)
    }

    pub(super) fn warranty(&self) -> f64 {
        self.warranty.map_or(f64::INFINITY, |age| age.0)
    }

    pub(super) fn replaces(&self) -> bool {
        self.replace == Some(true)
    }

    pub(super) fn draws(&self, cx: &Context) -> usize {
        cx.needs.draws(self.draws.unwrap_or(2000))
    }

    /// Those that enter service before the last period ends.
    pub(super) fn shipments(&self) -> Vec<Cohort> {
        let in_time = self
            .shipments
            .iter()
            .filter(|(time, _)| time.0 < self.end());
        let cohort = |(time, Units(units)): &(Time, Units)| Cohort {
            age: -time.0,
            units: *units as f64,
        };
        in_time.map(cohort).collect()
    }

    pub(super) fn fleet(&self, data: Option<&Lifetimes>) -> Fleet {
        let rows = data.map_or(&[][..], |data| &data.rows);
        Fleet::new(rows, self.shipments(), self.warranty())
    }

    pub(super) fn review_keys(&self, review: &mut Review) {
        let mut pairs = self.at.windows(2);
        if let Some(index) = pairs.position(|pair| pair[0].0 >= pair[1].0) {
            review.object(&format!("at.{}", index + 1), say!(forecast::not_ascending));
        }

        match (&self.data, &self.column) {
            (None, _) if self.shipments.is_empty() => {
                review.object("data", say!(forecast::no_units));
            }
            (None, Some(_)) => review.object("column", say!(forecast::column_needs_data)),
            (Some(data), Some(header)) => column::review("column", header, &data.name, review),
            _ => {}
        }
    }
}
