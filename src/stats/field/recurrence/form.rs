//! Whether the repairs follow the power law.

use super::history::History;
use crate::stats::inference::significance::{Tested, Untestable};
use crate::stats::life::family::Family;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::regression::{Design, Specification, family_fit};
use crate::stats::numeric::random::Seed;

/// Under the law, the share of all expected repairs that lies before each repair is uniform. Minus
/// its logarithm is then exponential, with a rate that stands for the fitted `shape`.
pub fn power_law_fit(units: &[History], shape: f64, seed: Seed) -> Tested {
    let exposure = Exposure::new(units, shape);
    let all = exposure.up_to(exposure.longest);

    let mut rows = Vec::new();
    for &(age, repairs) in units.iter().flat_map(|unit| &unit.repairs) {
        let excess = (all / exposure.up_to(age)).ln();
        if excess > 1e-12 && excess.is_finite() {
            rows.push(Observation::failure(excess).times(repairs));
        }
    }

    let exponential = Specification::new(Family::Exponential, None);
    family_fit(&Design::unstressed(rows), exponential, seed).map_err(|cause| match cause {
        Untestable::FewFailures | Untestable::FewFailuresForTheirKind => Untestable::FewRepairs,
        other => other,
    })
}

/// The repairs that the law expects of all units, but for a factor.
struct Exposure {
    shape: f64,
    longest: f64,
    /// Ascending: each age at which a window opens or closes, with the windows then open, and the
    /// sum of the mean counts at the ends so far less those at the starts.
    changes: Vec<(f64, f64, f64)>,
}

impl Exposure {
    fn new(units: &[History], shape: f64) -> Self {
        let windows = units.iter().flat_map(|unit| &unit.windows);
        let mut edges: Vec<(f64, f64)> = windows
            .flat_map(|own| [(own.start, 1.0), (own.end, -1.0)])
            .collect();
        edges.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        let longest = edges.last().map_or(0.0, |(age, _)| *age);

        let mut changes = Vec::new();
        let (mut open, mut settled) = (0.0, 0.0);
        for (age, opened) in edges {
            open += opened;
            settled -= opened * (age / longest).powf(shape);
            changes.push((age, open, settled));
        }
        Self {
            shape,
            longest,
            changes,
        }
    }

    fn up_to(&self, age: f64) -> f64 {
        let passed = self.changes.partition_point(|(edge, ..)| *edge <= age);
        let (_, open, settled) = self.changes[..passed].last().copied().unwrap_or_default();
        settled + open * (age / self.longest).powf(self.shape)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn exposure_counts_each_unit_within_its_windows() {
        let units = [
            History::of(&[], 10.0),
            History::within(&[], &[(2.0, 4.0), (6.0, 8.0)]),
        ];
        let by_hand = 49.0 + (16.0 - 4.0) + (49.0 - 36.0);
        assert_close(
            Exposure::new(&units, 2.0).up_to(7.0),
            by_hand / 100.0,
            1e-12,
        );
    }
}
