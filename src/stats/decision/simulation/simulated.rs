//! What a simulation says about the quantity under test.

use super::runs::{bounded_quantile, outliving};
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::binomial::Trials;
use crate::stats::life::lifetimes::Observation;

#[derive(Debug, Clone, Copy)]
pub struct Simulated {
    pub value: Estimate,
    /// `None` for a settled simulation, which has no sampling error.
    evidence: Option<Evidence>,
}

/// What the runs say of each of the test's bounds.
#[derive(Debug, Clone, Copy)]
struct Evidence {
    lower: Comparison,
    upper: Comparison,
}

/// The runs that count for one bound, and the reliability that they are measured against.
#[derive(Debug, Clone, Copy)]
struct Comparison {
    runs: Trials,
    reliability: f64,
}

impl Comparison {
    /// Had there been `factor` times the runs, with the same share of survivors.
    fn confidence(self, side: Side, factor: f64) -> f64 {
        let runs = Trials {
            survivors: self.runs.survivors * factor,
            total: self.runs.total * factor,
        };
        runs.confidence(side, self.reliability)
    }
}

impl Simulated {
    pub fn settled(value: f64) -> Self {
        Self {
            value: Estimate::bare(value),
            evidence: None,
        }
    }

    pub fn reliability(runs: Trials, test: Estimate, level: Level) -> Self {
        Self::sampled(runs.reliability(level), |side| Comparison {
            runs,
            reliability: test.side(side),
        })
    }

    /// The value that `reliability` of the runs exceed.
    pub fn quantile(runs: &[Observation], reliability: f64, test: Estimate, level: Level) -> Self {
        let value = bounded_quantile(runs, reliability, level);
        Self::sampled(value, |side| Comparison {
            runs: outliving(runs, test.side(side), side),
            reliability,
        })
    }

    fn sampled(value: Estimate, comparison: impl Fn(Side) -> Comparison) -> Self {
        let evidence = Evidence {
            lower: comparison(Side::Lower),
            upper: comparison(Side::Upper),
        };
        Self {
            value,
            evidence: Some(evidence),
        }
    }

    /// How far the simulation may reach on one side.
    pub fn reach(&self, side: Side) -> f64 {
        match self.evidence {
            Some(_) => self.value.side(side),
            None => self.value.estimate,
        }
    }

    /// `None` for a settled simulation.
    pub(super) fn runs(&self) -> Option<f64> {
        self.evidence.map(|evidence| evidence.lower.runs.total)
    }

    /// The confidence that the simulation lies within the test's bounds, had there been `factor`
    /// times the runs: the paper's γ*_U + γ*_L − 1.
    pub(super) fn confidence_inside(&self, factor: f64) -> f64 {
        let Some(Evidence { lower, upper }) = self.evidence else {
            return 1.0;
        };
        lower.confidence(Side::Lower, factor) + upper.confidence(Side::Upper, factor) - 1.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    const LEVEL: Level = Level(0.9);

    #[test]
    fn one_survivor_of_two_runs_against_a_wide_test() {
        // R > 0.1 with the confidence 0.9², and R < 0.9 with the same.
        let runs = Trials {
            survivors: 1.0,
            total: 2.0,
        };
        let simulated = Simulated::reliability(runs, Estimate::around(0.5, 0.4), LEVEL);
        assert_close(simulated.confidence_inside(1.0), 2.0 * 0.81 - 1.0, 1e-12);

        // With two of four, each side has 0.9⁴ + 4·0.1·0.9³.
        assert_close(simulated.confidence_inside(2.0), 2.0 * 0.9477 - 1.0, 1e-12);
    }

    #[test]
    fn a_median_is_inside_unless_every_run_fell_on_one_side_of_it() {
        let runs = [4.0, 5.0, 6.0].map(Observation::failure);
        let simulated = Simulated::quantile(&runs, 0.5, Estimate::around(5.0, 2.0), LEVEL);

        assert_close(simulated.confidence_inside(1.0), 1.0 - 2.0 / 8.0, 1e-12);
    }
}
