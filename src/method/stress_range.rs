//! The check `stress-range`: whether a test can speak for the use condition.

use crate::findings::Check;
use crate::stats::stress::{Condition, Degrees, Law};
use crate::text::{Text, number, say, stated};

/// In spans of the tested levels. Ovens at 85 to 125 °C lie two spans from use at 25 °C.
const FAR: f64 = 3.0;

/// One stress, as the study and the data give it.
pub struct Reach<'a> {
    pub column: &'a str,
    pub law: Law,
    /// `None` for a stress that is no temperature.
    pub degrees: Option<Degrees>,
    pub lowest: f64,
    pub highest: f64,
    pub at_use: f64,
}

impl Reach<'_> {
    /// How far `use` lies outside the tested levels, in their span on the law's own scale.
    fn spans_outside(&self) -> f64 {
        let regressor = |value: f64| {
            let absolute = self
                .degrees
                .map_or(value, |degrees| degrees.in_kelvin(value));
            Condition::new([(self.law, absolute)]).regressors[0]
        };

        let nearest = self.at_use.clamp(self.lowest, self.highest);
        let span = regressor(self.highest) - regressor(self.lowest);
        ((regressor(self.at_use) - regressor(nearest)) / span).abs()
    }

    fn doubt(&self) -> Option<Text> {
        const COLDEST_KELVIN: f64 = 200.0;
        const ROOM_KELVIN: std::ops::RangeInclusive<f64> = 273.0..=335.0;

        let Self { column, at_use, .. } = *self;
        let (lowest, highest, value) = (stated(self.lowest), stated(self.highest), stated(at_use));
        let are_percentages = self.lowest > 10.0 && self.highest <= 100.0;

        match self.degrees {
            Some(Degrees::K) if at_use.min(self.lowest) < COLDEST_KELVIN => {
                let coldest = stated(at_use.min(self.lowest));
                Some(say!(stress::too_cold_for_kelvin, column, coldest))
            }
            Some(Degrees::C) if ROOM_KELVIN.contains(&at_use) => {
                Some(say!(stress::too_hot_for_celsius, column, value))
            }
            None if are_percentages && at_use > 0.0 && at_use < 1.0 => {
                Some(say!(stress::two_scales, column, lowest, highest, value))
            }
            _ if self.spans_outside() > FAR => {
                let spans = number(self.spans_outside(), 2);
                Some(say!(
                    stress::far_from_test,
                    column,
                    lowest,
                    highest,
                    value,
                    spans
                ))
            }
            _ => None,
        }
    }
}

/// Warns of the first stress that is in doubt.
pub fn check(stresses: &[Reach]) -> Check {
    for stress in stresses {
        if let Some(message) = stress.doubt() {
            return Check::warn(message)
                .detail("column", stress.column)
                .detail("spans", stress.spans_outside());
        }
    }
    Check::pass(say!(stress::within_reach))
}
