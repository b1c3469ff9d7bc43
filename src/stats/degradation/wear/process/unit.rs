//! One unit's likelihood, at its own ln k and with that integrated out.

use super::law::{Law, Process};
use super::rises::Rises;
use crate::stats::degradation::paths::Age;
use crate::stats::degradation::wear::innovations::innovations;
use crate::stats::degradation::wear::outlook::Tails;
use crate::stats::numeric::hermite::Bell;
use crate::stats::numeric::special::{LN_SQRT_TAU, ln_gamma};
use nalgebra::Vector3;

/// The stretches of Λ between some readings, where k is 1.
pub struct Stretches {
    pub sizes: Vec<f64>,
    ln_sizes: Vec<f64>,
    /// Whether the first reading is at time 0, where it has no error.
    is_from_new: bool,
}

impl Stretches {
    pub fn new(law: &Law, ages: &[Age]) -> Self {
        let scales: Vec<f64> = ages.iter().map(|&age| law.scale(age)).collect();
        let sizes: Vec<f64> = scales.windows(2).map(|pair| pair[1] - pair[0]).collect();
        Self {
            ln_sizes: sizes.iter().map(|size| size.ln()).collect(),
            sizes,
            is_from_new: ages[0].value == 0.0,
        }
    }
}

/// Over the rises y that have a density, with their stretches s.
#[derive(Default)]
struct Sums {
    count: f64,
    rises: f64,
    stretches: f64,
    ln_rises: f64,
    ln_stretches: f64,
    /// What the process needs besides: Σ(y − own rate·s)²/s, Σs·ln y or Σ(s − y/own rate)²/y.
    further: f64,
}

/// What a Kalman filter knows of the true level, beside the last reading.
#[derive(Default)]
pub struct Level {
    pub offset: f64,
    pub variance: f64,
}

pub struct Unit<'a> {
    law: &'a Law,
    stretches: &'a Stretches,
    rises: &'a Rises,
    /// A monotone process takes a rise of 0 as one below this.
    resolution: f64,
    sums: Sums,
}

impl<'a> Unit<'a> {
    pub fn new(law: &'a Law, stretches: &'a Stretches, rises: &'a Rises, resolution: f64) -> Self {
        let has_density = |&index: &usize| rises.sizes[index] > 0.0 || !law.process.is_monotone();
        let dense = || (0..rises.sizes.len()).filter(has_density);

        let mut sums = Sums::default();
        for index in dense() {
            sums.count += 1.0;
            sums.rises += rises.sizes[index];
            sums.stretches += stretches.sizes[index];
            sums.ln_rises += rises.ln_sizes[index];
            sums.ln_stretches += stretches.ln_sizes[index];
        }

        // Squares about the unit's own rate keep their digits where the process is nearly steady.
        let own_rate = sums.rises / sums.stretches;
        for index in dense() {
            let (rise, stretch) = (rises.sizes[index], stretches.sizes[index]);
            sums.further += match law.process {
                Process::Wiener => (rise - own_rate * stretch).powi(2) / stretch,
                Process::Gamma => stretch * rises.ln_sizes[index],
                Process::InverseGaussian => (stretch - rise / own_rate).powi(2) / rise,
            };
        }

        Self {
            law,
            stretches,
            rises,
            resolution,
            sums,
        }
    }

    /// Each rise with its stretch, where k is 1.
    fn steps(&self) -> impl Iterator<Item = (f64, f64)> {
        self.rises
            .sizes
            .iter()
            .copied()
            .zip(self.stretches.sizes.iter().copied())
    }

    pub fn log_likelihood_at(&self, ln_k: f64) -> f64 {
        let k = ln_k.exp();
        match self.law.process {
            Process::Wiener if self.law.error > 0.0 => self.filtered(k),
            Process::Wiener => self.wiener(k, ln_k),
            _ if self.sums.count == 0.0 => self.ties(k),
            Process::Gamma => self.gamma(k) + self.ties(k),
            Process::InverseGaussian => self.inverse_gaussian(k, ln_k) + self.ties(k),
        }
    }

    fn wiener(&self, k: f64, ln_k: f64) -> f64 {
        let Law { rate, variance, .. } = *self.law;
        let sums = &self.sums;
        if sums.count == 0.0 {
            return 0.0;
        }

        let squares =
            sums.further + (sums.rises - k * rate * sums.stretches).powi(2) / sums.stretches;
        let ln_variances = sums.count * (ln_k + variance.ln()) + sums.ln_stretches;
        -(squares / (k * variance) + ln_variances) / 2.0 - sums.count * LN_SQRT_TAU
    }

    fn gamma(&self, k: f64) -> f64 {
        /// Stretches that are this near equal differ only by rounding.
        const SAME: f64 = 1e-13;

        let per_size = self.law.rate / self.law.variance;
        let per_stretch = k * self.law.rate * per_size;

        let mut ln_gammas = 0.0;
        let mut last = (f64::NAN, 0.0);
        for (_, stretch) in self.steps().filter(|(rise, _)| *rise > 0.0) {
            let is_same = (stretch - last.0).abs() <= SAME * stretch;
            if !is_same {
                last = (stretch, ln_gamma(per_stretch * stretch));
            }
            ln_gammas += last.1;
        }

        let sums = &self.sums;
        let of_shapes = per_stretch * (sums.stretches * per_size.ln() + sums.further);
        of_shapes - ln_gammas - sums.ln_rises - per_size * sums.rises
    }

    fn inverse_gaussian(&self, k: f64, ln_k: f64) -> f64 {
        let Law { rate, variance, .. } = *self.law;
        let sums = &self.sums;

        let mean_rate = k * rate;
        let squares = mean_rate.powi(2) * sums.further
            + (sums.rises - mean_rate * sums.stretches).powi(2) / sums.rises;
        let each = ln_k + (rate.powi(3) / variance).ln() / 2.0 - LN_SQRT_TAU;
        sums.count * each + sums.ln_stretches
            - 1.5 * sums.ln_rises
            - rate / variance * squares / 2.0
    }

    fn ties(&self, k: f64) -> f64 {
        let tied = self.steps().filter(|(rise, _)| *rise == 0.0);
        let chance = |(_, stretch)| self.law.reached(self.resolution, k * stretch).surviving;
        tied.map(chance).map(f64::ln).sum()
    }

    /// Runs a Kalman filter, which shows each reading's surprise and the variance of that.
    pub fn filter(&self, k: f64, mut see: impl FnMut(f64, f64)) -> Level {
        let of_reading = self.law.error.powi(2);
        let mut level = Level::default();
        if !self.stretches.is_from_new {
            level.variance = of_reading;
        }

        for (rise, stretch) in self.steps() {
            let surprise = rise - k * self.law.rate * stretch - level.offset;
            let of_level = level.variance + k * self.law.variance * stretch;
            let variance = of_level + of_reading;
            see(surprise, variance);

            let share_of_error = of_reading / variance;
            level.offset = -surprise * share_of_error;
            level.variance = of_level * share_of_error;
        }
        level
    }

    fn filtered(&self, k: f64) -> f64 {
        let mut total = 0.0;
        self.filter(k, |surprise, variance| {
            total -= (surprise * surprise / variance + variance.ln()) / 2.0 + LN_SQRT_TAU;
        });
        total
    }

    /// The unit's likelihood, and what is known of its ln k in spreads.
    pub fn bell(&self) -> Bell {
        const NODES: usize = 7;

        let Law {
            rate,
            variance,
            spread,
            error,
            ..
        } = *self.law;
        if spread == 0.0 {
            return Bell {
                ln_mean: self.log_likelihood_at(0.0),
                centre: 0.0,
                spread: 1.0,
            };
        }

        // The whole rise tells ln k about as well as its own coefficient of variation says.
        let stretch: f64 = self.stretches.sizes.iter().sum();
        let seen = (self.rises.total() / (rate * stretch)).ln();
        let precision = (rate * stretch).powi(2) / (variance * stretch + error * error);
        let (seen, pull) = match seen.is_finite() {
            true => (seen, spread * precision * seen.exp()),
            false => (0.0, 0.0),
        };

        let curvature = 1.0 + spread * pull;
        let at_score = |score: f64| self.log_likelihood_at(spread * score);
        Bell::of(
            at_score,
            seen * pull / curvature,
            curvature.sqrt().recip(),
            NODES,
        )
    }

    /// Each rise's normal score.
    fn scores(&self, ln_k: f64) -> Vec<f64> {
        let k = ln_k.exp();
        if !self.law.process.is_monotone() {
            let mut scores = Vec::new();
            self.filter(k, |surprise, variance| {
                scores.push(surprise / variance.sqrt())
            });
            return scores;
        }

        let score = |(rise, stretch): (f64, f64)| {
            if rise > 0.0 {
                return -self.law.reached(rise, k * stretch).score();
            }
            let below = self.law.reached(self.resolution, k * stretch).surviving / 2.0;
            Tails {
                failed: below,
                surviving: 1.0 - below,
            }
            .score()
        };
        self.steps().map(score).collect()
    }

    /// The rises' scores at the unit's own ln k, in spreads, and their innovations.
    pub fn residuals(&self, own: f64) -> (Vec<f64>, Vec<f64>) {
        const STEP: f64 = 1e-3;

        let spread = self.law.spread;
        let plain = self.scores(spread * own);
        if spread == 0.0 {
            return (plain.clone(), plain);
        }

        let slower = self.scores(spread * own - STEP);
        let loading = |(there, here): (f64, &f64)| Vector3::x() * (spread * (there - here) / STEP);
        let loadings: Vec<_> = slower.into_iter().zip(&plain).map(loading).collect();
        let independent = innovations(&plain, &loadings, Vector3::x() * own);
        (plain, independent)
    }
}
