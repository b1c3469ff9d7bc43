//! What a Wiener prior and its update have in common.

use crate::findings::Status;
use crate::method::prelude::*;
use crate::stats::degradation::paths::{Direction, Reading};
use crate::stats::degradation::wiener::{Belief, independence, linearity, normality};
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::special::student_quantile;

/// Each unit's readings, at times that all differ.
pub fn strict_paths(data: &Degradation) -> Result<Vec<&[Reading]>, Failure> {
    let paths = data.units.each();

    for (unit, path) in data.units.names.iter().zip(&paths) {
        if let Some(pair) = path.windows(2).find(|pair| pair[0].time == pair[1].time) {
            let time = stated(pair[0].time);
            return Err(Failure::unsuitable(say!(wiener::repeated_time, unit, time)));
        }
    }
    Ok(paths)
}

/// Whether the paths look like a Wiener process.
pub fn check_process(paths: &[&[Reading]], direction: Direction, checks: &mut Checks) {
    let normal = Check::from_test(
        normality(paths),
        SIGNIFICANCE,
        |evidence| say!(wiener::normal_increments, evidence),
        |evidence, _| say!(wiener::jump, evidence),
    );
    checks.insert("normal-increments", normal);

    let independent = Check::from_test(
        independence(paths),
        SIGNIFICANCE,
        |evidence| say!(wiener::independent_increments, evidence),
        |evidence, test| {
            if test.statistic > 0.0 {
                say!(wiener::increments_persist, evidence)
            } else {
                say!(wiener::increments_cancel, evidence)
            }
        },
    );
    checks.insert("independent-increments", independent);

    checks.insert("linear-drift", check_linearity(paths, direction));
}

/// A test that would miss a marked bend more often than not gives no comfort, and so does not pass.
fn check_linearity(paths: &[&[Reading]], direction: Direction) -> Check {
    let found = linearity(paths, direction.sign(), SIGNIFICANCE);
    let power = found.as_ref().map_or(f64::NAN, |found| found.power);
    let is_blind = power < 0.5;

    let mut check = Check::from_test(
        found.map(|found| found.test),
        SIGNIFICANCE,
        |evidence| {
            if is_blind {
                say!(wiener::bend_may_hide, evidence, chance = share(power))
            } else {
                say!(wiener::constant_wear, evidence)
            }
        },
        |evidence, test| {
            if direction.sign() * test.statistic > 0.0 {
                say!(wiener::wear_speeds_up, evidence)
            } else {
                say!(wiener::wear_slows_down, evidence)
            }
        },
    );
    if is_blind && !check.warns() {
        check.status = Status::NotTested;
    }
    check.detail("power", power)
}

/// Where a signal is expected to go from a reading on.
pub struct Fan {
    pub belief: Belief,
    pub direction: Direction,
    pub from: Reading,
    pub until: f64,
}

impl Fan {
    pub fn draw(&self, wording: &Wording, chart: &mut Chart) {
        let reach = student_quantile(wording.level().0, 2.0 * self.belief.a);
        let level_after = |share: f64| {
            // The fan opens as the root of the wait, so the points crowd towards its start.
            let wait = (self.until - self.from.time) * share * share;
            let change = self
                .belief
                .change_over(wait, reach)
                .scaled(self.direction.sign());
            (
                self.from.time + wait,
                change.map(|change| self.from.value + change),
            )
        };
        let levels: Vec<(f64, Estimate)> = spaced(0.0, 1.0, 40).map(level_after).collect();

        let layer = say!(wiener::forecast);
        let band = say!(
            label::with_interval,
            layer = &layer,
            interval = wording.interval()
        );
        chart.add(band, Tone::Series(0), Mark::band_of(&levels));
        chart.add(layer, Tone::Series(0), Mark::line_of(&levels));
    }
}
