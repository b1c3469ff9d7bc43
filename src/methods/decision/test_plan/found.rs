//! The results of `test-plan`.

use crate::method::prelude::*;
use crate::method::stress::{Entry, KnownFound, Outcome};

#[derive(Serialize, JsonSchema)]
pub struct Found {
    #[serde(flatten)]
    pub size: Size,
    /// The most with which the test is passed.
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    pub failures: u64,
    /// The Weibull shape that the plan rests on.
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    pub shape: f64,
    /// The chance that a product of `good_mean_life` fails the test.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub producer_risk: Option<f64>,
    /// For products from just good enough to far better.
    pub chance_of_passing: Vec<ChanceOfPassing>,
    #[serde(flatten)]
    pub stress: KnownFound<Size>,
}

/// Times are those on test.
#[derive(Clone, Copy, Serialize, JsonSchema)]
#[schemars(rename = "TestSize")]
pub struct Size {
    /// Null for a mean life where the study gives neither it nor `duration`.
    #[schemars(extend("x-role" = Role::Headline))]
    pub units: Option<u64>,
    /// For each unit.
    #[schemars(extend("x-role" = Role::Headline))]
    pub duration: Option<f64>,
    /// Of all units together.
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    #[schemars(extend("x-role" = Role::Headline))]
    pub total_time: f64,
    #[serde(skip)]
    pub sought: Sought,
}

/// The part of a size that the study left to be found.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sought {
    Units,
    Duration,
    TotalTime,
}

#[derive(Serialize, JsonSchema)]
pub struct ChanceOfPassing {
    /// The product's true reliability at `time`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reliability: Option<f64>,
    /// Or its true mean life.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mean_life: Option<f64>,
    pub chance: f64,
}

impl Size {
    /// The longest that a unit may be on test.
    pub fn length(&self) -> f64 {
        self.duration.unwrap_or(self.total_time)
    }
}

impl Outcome for Size {
    fn entries(&self, wording: &Wording) -> Vec<Entry> {
        let (name, heading, measure, value) = match self.sought {
            Sought::Units => {
                let units = self.units.map_or(f64::NAN, |units| units as f64);
                (
                    say!(test_plan::the_units),
                    say!(label::units),
                    Measure::Count,
                    units,
                )
            }
            Sought::Duration => (
                say!(test_plan::the_duration),
                wording.titled(say!(test_plan::duration)),
                Measure::Time,
                self.length(),
            ),
            Sought::TotalTime => (
                say!(test_plan::the_total_time),
                wording.titled(say!(test_plan::total_time)),
                Measure::Time,
                self.total_time,
            ),
        };

        // A test that is a little too long still shows what it should.
        vec![Entry {
            name,
            heading,
            measure,
            bound: (value, Rounding::Up),
            cell: Cell::Bound(measure, value, Rounding::Up),
        }]
    }
}
