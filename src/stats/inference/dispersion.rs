//! Events that come in groups, as the outages of one machine do.
//!
//! Where the groups differ in their rates, the events say less about all groups than as many
//! independent ones would.

use super::estimate::Level;
use super::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::numeric::special::{chi_squared_tail, student_quantile};

/// The events of each of `units` like units, beside those that a common rate would give it.
#[derive(Debug, Clone, Copy, Default)]
pub struct Events {
    pub seen: f64,
    /// Only its ratio to that of other units matters.
    pub exposure: f64,
    pub units: f64,
}

/// Sums over the units that were exposed.
struct Totals {
    units: f64,
    seen: f64,
    /// Events per exposure.
    rate: f64,
}

fn exposed(all: &[Events]) -> impl Iterator<Item = &Events> {
    all.iter().filter(|events| events.exposure > 0.0)
}

fn sum(all: &[Events], term: impl Fn(&Events) -> f64) -> f64 {
    exposed(all).map(|events| events.units * term(events)).sum()
}

impl Totals {
    fn of(all: &[Events]) -> Self {
        let seen = sum(all, |events| events.seen);
        Self {
            units: sum(all, |_| 1.0),
            seen,
            rate: seen / sum(all, |events| events.exposure),
        }
    }

    fn miss(&self, events: &Events) -> f64 {
        events.seen - self.rate * events.exposure
    }
}

/// The variance that the scatter between units shows, over that of independent events.
#[derive(Debug, Clone, Copy)]
pub struct Dispersion {
    ratio: f64,
    pub freedom: f64,
    /// Of the total: the relative error that the differences between the units give it.
    skew: f64,
}

impl Dispersion {
    /// Of events that are independent, or all of one unit.
    pub const NONE: Self = Self {
        ratio: 0.0,
        freedom: 0.0,
        skew: 0.0,
    };

    pub fn of(all: &[Events]) -> Self {
        let totals = Totals::of(all);
        let squares = sum(all, |events| totals.miss(events).powi(2));
        Self::between(totals.units, totals.seen, squares / totals.seen)
    }

    /// `ratio` rests on the units' squared misses about their own mean, which are too small.
    pub fn between(units: f64, events: f64, ratio: f64) -> Self {
        if units < 2.0 || !ratio.is_finite() {
            return Self::NONE;
        }

        let ratio = ratio * units / (units - 1.0);
        Self {
            ratio,
            freedom: units - 1.0,
            skew: ((ratio - 1.0).max(0.0) / events).sqrt(),
        }
    }

    /// The factor by which a margin must grow: to Student's t on the units, where that is wider.
    pub fn stretch(self, level: Level) -> f64 {
        if self.ratio <= 0.0 || level <= Level::NO_MARGIN {
            return 1.0;
        }

        // Rates are skewed, so a fleet that happens to lack the worst units looks both better and
        // more alike than it is. The term is that of Johnson (1978).
        let z = level.z();
        let reach = student_quantile(level.0, self.freedom) + self.skew * (2.0 * z * z + 1.0) / 6.0;
        (reach / z * self.ratio.sqrt()).max(1.0)
    }

    /// A bound moved away from its estimate, both on a scale on which errors are roughly normal.
    pub fn widen(self, estimate: f64, bound: f64, level: Level) -> f64 {
        let stretch = self.stretch(level);
        if stretch == 1.0 || !estimate.is_finite() {
            return bound;
        }
        estimate + stretch * (bound - estimate)
    }
}

/// Pearson's test of one rate for all units. `burstiness` is the variance of a unit's count over
/// its mean, which is 1 for a Poisson process.
pub fn equal_rates(all: &[Events], burstiness: f64) -> Tested {
    const FEWEST_EVENTS: f64 = 5.0;

    let totals = Totals::of(all);
    if totals.units < 2.0 {
        return Err(Untestable::OneUnit);
    }
    if totals.seen < FEWEST_EVENTS {
        return Err(Untestable::FewFailures);
    }

    // A burst counts as one event.
    let expected = |events: &Events| totals.rate * events.exposure / burstiness;
    let square = |events: &Events| (totals.miss(events) / burstiness).powi(2) / expected(events);
    let statistic = sum(all, square);

    // Where units expect few events the statistic varies more than χ² does (Haldane 1937).
    let freedom = totals.units - 1.0;
    let evenly = totals.units.powi(2) * burstiness / totals.seen;
    let unevenness = sum(all, |events| 1.0 / expected(events)) - evenly;
    let scale = 1.0 + unevenness / (2.0 * freedom);

    Ok(Test {
        kind: TestKind::Dispersion,
        statistic,
        freedom,
        p_value: chi_squared_tail(statistic / scale, freedom / scale),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fleet(counts: &[f64]) -> Vec<Events> {
        let unit = |&seen: &f64| Events {
            seen,
            exposure: 7.0,
            units: 1.0,
        };
        counts.iter().map(unit).collect()
    }

    #[test]
    fn equal_exposures_give_the_variance_of_the_counts_over_their_mean() {
        let fleet = fleet(&[2.0, 4.0, 12.0]);
        assert!((Dispersion::of(&fleet).ratio - 28.0 / 6.0).abs() < 1e-12);

        // On two degrees of freedom the tail of χ² is exp(−x/2).
        let test = equal_rates(&fleet, 1.0).unwrap();
        assert!((test.p_value - (-56.0 / 12.0_f64).exp()).abs() < 1e-10);
    }

    #[test]
    fn a_margin_grows_to_students_and_never_shrinks() {
        let level = Level(0.95);
        let stretch = |counts: &[f64]| Dispersion::of(&fleet(counts)).stretch(level);

        let for_skew = (22.0 / 6.0 / 18.0_f64).sqrt() * 1.068_514;
        let students = (2.919_986 + for_skew) / 1.644_854 * (28.0 / 6.0_f64).sqrt();
        assert!((stretch(&[2.0, 4.0, 12.0]) - students).abs() < 1e-5);
        assert_eq!(stretch(&[6.0, 6.0, 7.0]), 1.0);
        assert_eq!(stretch(&[9.0]), 1.0);
    }
}
