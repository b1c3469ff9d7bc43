//! The difference between the locations of two groups.
//!
//! Its bounds come from the profile likelihood. For normal data the deviance is N·ln(1 + t²/ν),
//! with t Student's on ν degrees of freedom. That t is used for every family, with the failures as
//! N.

use super::arrow::{Arrow, INTERCEPT};
use super::comparison::Comparison;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::life::family::Kernel;
use crate::stats::life::regression::sample::Sample;
use crate::stats::life::regression::slots::Vector;
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::numeric::special::{normal_cdf, normal_quantile, student_quantile};

pub struct Contrast<'a> {
    pub comparison: &'a Comparison,
    pub group: usize,
    pub baseline: usize,
}

impl Contrast<'_> {
    /// μ of the group less that of the baseline. It is infinite where just one of them had
    /// failures, and then has one bound.
    pub fn difference(&self, level: Level) -> Estimate {
        let scaled = Estimate::with(self.estimate(), |side| self.bound(side, level));
        scaled.scaled(self.comparison.frame.scale)
    }

    /// How many times as large the test must be for a bound at `level` to show a difference of the
    /// estimated size, with the probability `power`. NaN where there is no estimate.
    pub fn growth_to_settle(&self, level: Level, power: f64) -> f64 {
        let deviance = self.root(0.0).powi(2);
        let squared_t = match self.comparison.freedom() {
            Some((failures, spare)) => spare * (deviance / failures).exp_m1(),
            None => deviance,
        };
        let growth = (level.z() + normal_quantile(power)).powi(2) / squared_t;
        if self.estimate().is_finite() {
            growth
        } else {
            f64::NAN
        }
    }

    fn estimate(&self) -> f64 {
        self.comparison.location(self.group) - self.comparison.location(self.baseline)
    }

    fn bound(&self, side: Side, level: Level) -> f64 {
        /// In standard deviations of all the data. No bound beyond that means anything.
        const REACH: f64 = 1e4;

        let estimate = self.estimate();
        if estimate.is_nan() || estimate == side.sign() * f64::INFINITY {
            return estimate;
        }

        let critical = self.critical_root(side, level);
        let excess = |held: f64| self.root(held) - side.sign() * critical;

        let [own, baseline] = self.failures();
        let spread = (1.0 / own + 1.0 / baseline).sqrt();
        let error = spread / self.comparison.shared()[0];
        let start = if estimate.is_finite() {
            estimate + side.sign() * critical * error
        } else {
            0.0
        };
        rising_root_within(excess, start, error / 4.0, REACH, 1e-7 * error)
    }

    /// Of the group and of the baseline, each at least 1.
    fn failures(&self) -> [f64; 2] {
        [self.group, self.baseline].map(|group| self.comparison.groups[group].failures().max(1.0))
    }

    /// Under the extreme-value kernel a few failures tend to put a location too low, so t is off
    /// centre where one group has fewer. This is its offset for exponential lives, on the side that
    /// it widens.
    fn lean(&self, side: Side) -> f64 {
        if self.comparison.family().kernel() != Kernel::Extreme {
            return 0.0;
        }

        let [own, baseline] = self.failures();
        let offset = (baseline - own) / (3.0 * (own * baseline * (own + baseline)).sqrt());
        (side.sign() * offset).max(0.0)
    }

    /// The root of the deviance at the bound.
    fn critical_root(&self, side: Side, level: Level) -> f64 {
        // A group shows no failure with the chance exp(−deviance/2), so z would be far too little.
        let is_open = !self.estimate().is_finite();
        let z = if is_open {
            (-2.0 * (1.0 - level.0).ln()).sqrt()
        } else {
            level.z()
        };

        let root = match self.comparison.freedom() {
            Some((failures, spare)) => {
                let t = student_quantile(normal_cdf(z), spare) + self.lean(side);
                (failures * (t * t / spare).ln_1p()).sqrt()
            }
            None => z + self.lean(side),
        };
        root.max(level.z() + self.graininess(side))
    }

    /// A few failures among many survivors are a Poisson count, whose exact bound lies about this
    /// much further out than the likelihood's. It is of the group that may have been lucky.
    fn graininess(&self, side: Side) -> f64 {
        const SIZE: f64 = 0.58;
        const FURTHER_FAILURES: f64 = 0.55;

        let tally = |group: usize| self.comparison.groups[group].design.tally;
        let variance = |group: usize| (tally(group).failures + FURTHER_FAILURES).recip();
        let lucky = side.pick(self.group, self.baseline);

        let censored = tally(lucky).survivors / tally(lucky).units().max(1.0);
        censored * SIZE * variance(lucky) / (variance(self.group) + variance(self.baseline)).sqrt()
    }

    /// The signed root of the deviance with the difference `held`, which rises with it; NaN where
    /// that has no maximum.
    fn root(&self, held: f64) -> f64 {
        let deviance = 2.0 * (self.comparison.height - self.height_at(held));
        deviance.clamp(0.0, f64::INFINITY).sqrt() * (held - self.estimate()).signum()
    }

    /// With the difference held, the two groups are one sample.
    fn height_at(&self, held: f64) -> f64 {
        let Comparison {
            groups,
            thetas,
            frame,
            pooled,
            ..
        } = self.comparison;
        let levels = [(self.baseline, 0.0), (self.group, held)];
        let levels = levels.map(|(group, by)| self.comparison.shifted(group, by));
        let joined = Sample::new(frame, &levels.concat());

        let mut samples = vec![&joined];
        let mut at_top = vec![self.start(held)];
        for (index, (group, theta)) in groups.iter().zip(thetas).enumerate() {
            if let Some(theta) = theta.filter(|_| ![self.group, self.baseline].contains(&index)) {
                samples.push(&group.sample);
                at_top.push(theta);
            }
        }

        // Far from the estimate, the best spread is far wider.
        let fixed_tau = self.comparison.has_fixed_tau();
        let widened = |by: f64| {
            at_top
                .iter()
                .map(|theta| theta / by)
                .collect::<Vec<Vector>>()
        };
        let widenings = if fixed_tau {
            &[1.0][..]
        } else {
            &[1.0, 4.0, 64.0]
        };
        let starts = widenings.iter().map(|&by| widened(by));

        let all_alike = vec![pooled.theta; samples.len()];
        let top = Arrow { samples, fixed_tau }.maximise(starts.chain([all_alike]));
        top.map_or(f64::NAN, |top| top.value)
    }

    /// The location of the two as one sample starts at the longer of their lives, where the
    /// likelihood of the other falls gently.
    fn start(&self, held: f64) -> Vector {
        let comparison = self.comparison;
        let locations = [
            comparison.location(self.baseline),
            comparison.location(self.group) - held,
        ];
        let finite = locations
            .into_iter()
            .filter(|location| location.is_finite());

        let mut theta = comparison.shared();
        if let Some(longest) = finite.reduce(f64::max) {
            theta[INTERCEPT] = longest * theta[0];
        }
        theta
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, seeded_cases};
    use crate::stats::life::family::Family;
    use crate::stats::life::lifetimes::Observation;
    use crate::stats::life::regression::{Design, Specification};
    use crate::stats::numeric::summary::mean_and_variance;
    use proptest::prelude::*;
    use std::sync::Arc;

    fn compared(groups: &[Vec<Observation>], family: Family) -> Comparison {
        let design = |rows: &Vec<Observation>| Arc::new(Design::unstressed(rows.clone()));
        let designs: Vec<_> = groups.iter().map(design).collect();
        Comparison::new(&designs, Specification::new(family, None)).expect("a comparison")
    }

    fn failures(times: &[f64]) -> Vec<Observation> {
        times.iter().copied().map(Observation::failure).collect()
    }

    fn second_less_first(comparison: &Comparison) -> Estimate {
        let contrast = Contrast {
            comparison,
            group: 1,
            baseline: 0,
        };
        contrast.difference(Level(0.95))
    }

    /// In equal times and at the ratio r, all of 4 failures are the baseline's with the chance
    /// (1 + 1/r)⁻⁴.
    #[test]
    fn a_group_without_failures_has_a_lower_bound() {
        let groups = [
            failures(&[1.0, 2.0, 3.0, 4.0]),
            vec![Observation::survivor(10.0)],
        ];
        let found = second_less_first(&compared(&groups, Family::Exponential));

        let ratio = 1.0 / (20f64.powf(0.25) - 1.0);
        assert_close(found.lower.exp(), ratio, 1e-5);
        assert_eq!([found.estimate, found.upper], [f64::INFINITY; 2]);
    }

    proptest! {
        #![proptest_config(seeded_cases(40))]

        #[test]
        fn normal_groups_have_students_bounds(
            groups in prop::collection::vec(prop::collection::vec(10.0..20.0_f64, 2..7), 2..5),
            gap in 0.0..3.0_f64,
        ) {
            let mut groups = groups;
            groups[1].iter_mut().for_each(|time| *time += 10f64.powf(gap));
            let rows: Vec<_> = groups.iter().map(|times| failures(times)).collect();
            let found = second_less_first(&compared(&rows, Family::Normal));

            let mean = |times: &[f64]| mean_and_variance(times).0;
            let squares = |times: &Vec<f64>| -> f64 {
                times.iter().map(|time| (time - mean(times)).powi(2)).sum()
            };
            let spare = groups.iter().map(|times| times.len() - 1).sum::<usize>() as f64;
            let variance = groups.iter().map(squares).sum::<f64>() / spare;
            let sizes = 1.0 / groups[0].len() as f64 + 1.0 / groups[1].len() as f64;
            let margin = student_quantile(0.95, spare) * (variance * sizes).sqrt();

            assert_close(found.estimate, mean(&groups[1]) - mean(&groups[0]), 1e-5);
            assert_close(found.upper - found.estimate, margin, 1e-4);
            assert_close(found.estimate - found.lower, margin, 1e-4);
        }
    }
}
