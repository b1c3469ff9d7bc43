//! The check `stress-range`: whether a test can speak for the use condition.

use crate::findings::Check;
use crate::flow::{Phase, Service, Stressor};
use crate::stats::stress::{Degrees, Law};
use crate::text::{Text, number, say, stated};

/// In spans of the tested levels. Ovens at 85 to 125 °C lie two spans from use at 25 °C.
const FAR: f64 = 3.0;

/// One value of a stress, beside those that were tested.
pub struct Reach<'a> {
    pub stressor: &'a Stressor,
    pub tested: (f64, f64),
    pub value: f64,
}

impl Reach<'_> {
    /// How far the value lies outside the tested levels, in their span on the law's own scale.
    pub fn spans_outside(&self) -> f64 {
        let (lowest, highest) = self.tested;
        let regressor = |value: f64| self.stressor.term.regressor(value);

        let nearest = self.value.max(lowest).min(highest);
        let span = regressor(highest) - regressor(lowest);
        ((regressor(self.value) - regressor(nearest)) / span).abs()
    }

    /// A known law does not rest on the span of the test.
    pub fn is_far(&self) -> bool {
        self.stressor.term.known.is_none() && self.spans_outside() > FAR
    }

    /// `counts` is whether the answer rests on this value, however far out it lies.
    fn doubt(&self, counts: bool) -> Option<Text> {
        const COLDEST_KELVIN: f64 = 200.0;
        const ROOM_KELVIN: std::ops::RangeInclusive<f64> = 273.0..=335.0;
        const OVEN_KELVIN: std::ops::RangeInclusive<f64> = 320.0..=500.0;

        let term = self.stressor.term;
        let (least, most) = self.tested;
        let column = &self.stressor.key();
        let (lowest, highest, value) = (stated(least), stated(most), stated(self.value));

        let is_percentage = |value: f64| value > 10.0 && value <= 100.0;
        let is_fraction = |value: f64| value > 0.0 && value < 1.0;
        let has_two_scales =
            (is_percentage(least) && is_percentage(most) && is_fraction(self.value))
                || (is_fraction(least) && is_fraction(most) && is_percentage(self.value));

        let is_use_in_kelvin = OVEN_KELVIN.contains(&self.value) && most < *ROOM_KELVIN.start();

        match term.unit.filter(|_| term.law.is_thermal()) {
            Some(Degrees::K) if self.value.min(least) < COLDEST_KELVIN => {
                let coldest = stated(self.value.min(least));
                Some(say!(stress::too_cold_for_kelvin, column, coldest))
            }
            Some(Degrees::C) if ROOM_KELVIN.contains(&self.value) || is_use_in_kelvin => {
                Some(say!(stress::too_hot_for_celsius, column, value))
            }
            Some(Degrees::C)
                if term.known.is_some() && OVEN_KELVIN.contains(&most) && self.value < 200.0 =>
            {
                Some(say!(stress::test_too_hot_for_celsius, column, highest))
            }
            None if term.law == Law::Peck && most.max(self.value) > 100.0 => Some(say!(
                stress::too_humid,
                column,
                highest = stated(most.max(self.value))
            )),
            None if has_two_scales => {
                Some(say!(stress::two_scales, column, lowest, highest, value))
            }
            _ if counts && self.is_far() => {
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
            _ => self.doubt_coefficient(),
        }
    }

    fn doubt_coefficient(&self) -> Option<Text> {
        /// In electronvolts, with room on both sides of all common mechanisms.
        const LEAST_ENERGY: f64 = 0.01;
        const MOST_ENERGY: f64 = 3.0;

        let is_thermal = self.stressor.term.law.is_thermal();
        let energy = self.stressor.known_constant().filter(|_| is_thermal)?;
        if energy > MOST_ENERGY {
            Some(say!(stress::high_energy, energy = stated(energy)))
        } else if energy != 0.0 && energy.abs() < LEAST_ENERGY {
            Some(say!(stress::tiny_energy, energy = number(energy, 2)))
        } else {
            None
        }
    }
}

/// Warns of the first stress in use that is in doubt. `damage` has each phase's share of that.
pub fn check(service: &Service, tested: &[(f64, f64)], damage: &[f64]) -> Check {
    /// A phase of a mission that does less of the damage may lie as far out as it likes.
    const LEAST_DAMAGE: f64 = 0.1;

    for (stress, (stressor, &tested)) in service.stressors.iter().zip(tested).enumerate() {
        let reach = |value: f64| Reach {
            stressor,
            tested,
            value,
        };
        let is_far = |phase: &Phase| {
            phase
                .values
                .as_ref()
                .is_some_and(|values| reach(values[stress]).is_far())
        };
        let phases = service.phases.iter().zip(damage);
        let far_damage: f64 = phases
            .filter(|(phase, _)| is_far(phase))
            .map(|(_, share)| share)
            .sum();

        for reach in service.values_of(stress).map(reach) {
            if let Some(message) = reach.doubt(far_damage >= LEAST_DAMAGE) {
                return Check::warn(message)
                    .detail("column", stressor.key())
                    .detail("spans", reach.spans_outside());
            }
        }
    }

    if service.laws().are_known() {
        return Check::pass(say!(stress::plausible));
    }
    Check::pass(say!(stress::within_reach))
}
