//! A model at its maximum, with a way of bounding whatever is asked of it.

use super::bootstrap::Bootstrap;
use super::bounds::Uncertain;
use super::dispersion::Dispersion;
use super::estimate::{Estimate, Level, Side};
use super::interval::Interval;
use super::likelihood::{Likelihood, Quantity};
use super::maximum::{Climb, Maximum};
use super::posterior::Posterior;
use super::profile::Profile;
use crate::stats::NoEstimate;
use crate::stats::numeric::random::Seed;
use crate::stats::numeric::special::normal_cdf;
use crate::stats::numeric::summary::smooth_median;
use std::sync::OnceLock;

/// How draws from a posterior are read.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reading {
    /// The prior only serves the bounds, and estimates are at the maximum. The percentiles of such
    /// a posterior hold a little less often than they state, so they are taken further out: at 95
    /// %, by `margin` standard deviations of a normal distribution.
    Confident { margin: f64 },
    /// The prior is the study's own, and estimates are medians.
    Credible,
}

impl Reading {
    /// At which percentiles are taken.
    fn level(self, level: Level) -> Level {
        match self {
            Self::Confident { margin } if margin > 0.0 => {
                let share = (level.z() / Level(0.95).z()).min(1.0);
                Level(normal_cdf(level.z() + share * margin))
            }
            _ => level,
        }
    }
}

pub struct Fitted<M> {
    pub model: M,
    pub maximum: Maximum,
    /// The method in use; never `Auto`.
    pub interval: Interval,
    /// Of the units, where they come in groups.
    pub dispersion: Dispersion,
    pub reading: Reading,
    count: usize,
    seed: Seed,
    draws: OnceLock<Vec<Vec<f64>>>,
    /// From the likelihood itself; `None` where they did not settle.
    stand_ins: OnceLock<Option<Vec<Vec<f64>>>>,
}

impl<M: Likelihood> Fitted<M> {
    /// `count` is the number of draws.
    pub fn new(
        model: M,
        maximum: Maximum,
        asked: Interval,
        count: usize,
        seed: Seed,
    ) -> Result<Self, NoEstimate> {
        let (interval, draws) = match asked {
            Interval::Auto | Interval::Posterior => (Interval::ModifiedLikelihood, OnceLock::new()),
            Interval::Likelihood
            | Interval::ModifiedLikelihood
            | Interval::Fisher
            | Interval::MonteCarlo => (asked, OnceLock::new()),
            Interval::Bootstrap => {
                let refits = refits(&model, &maximum, Bootstrap { count, seed })?;
                (asked, OnceLock::from(refits))
            }
            Interval::Pivotal | Interval::PivotalAndLikelihood => return Err(NoEstimate::NoPivots),
        };

        Ok(Self {
            interval,
            count,
            seed,
            draws,
            ..Self::at_maximum(model, maximum)
        })
    }

    /// With Fisher bounds, and no draws.
    pub fn at_maximum(model: M, maximum: Maximum) -> Self {
        Self {
            model,
            maximum,
            interval: Interval::Fisher,
            dispersion: Dispersion::NONE,
            reading: Reading::Confident { margin: 0.0 },
            count: 0,
            seed: Seed(0),
            draws: OnceLock::new(),
            stand_ins: OnceLock::new(),
        }
    }

    /// Bounded by `draws` from a posterior.
    pub fn sampled(model: M, maximum: Maximum, draws: Vec<Vec<f64>>, reading: Reading) -> Self {
        Self {
            interval: Interval::Posterior,
            reading,
            draws: OnceLock::from(draws),
            ..Self::at_maximum(model, maximum)
        }
    }

    /// The estimate of a quantity.
    pub fn value(&self, quantity: &impl Quantity) -> f64 {
        match self.reading {
            Reading::Confident { .. } => quantity.value(self.parameters()),
            Reading::Credible => smooth_median(self.values(quantity)),
        }
    }

    /// A quantity under each draw.
    fn values(&self, quantity: &impl Quantity) -> Vec<f64> {
        self.draws()
            .iter()
            .map(|draw| quantity.value(draw))
            .collect()
    }

    /// The parameters at the maximum.
    pub fn parameters(&self) -> &[f64] {
        &self.maximum.summit.parameters
    }

    /// Whole parameter vectors: a posterior's, the bootstrap's refits, or else draws from the
    /// normal approximation.
    pub fn draws(&self) -> &[Vec<f64>] {
        self.draws
            .get_or_init(|| self.maximum.normal_draws(self.count, self.seed))
    }

    /// Draws that follow likelihood bounds where the normal approximation does not, as along a bent
    /// ridge. They are from the posterior under a flat prior.
    pub fn faithful_draws(&self) -> &[Vec<f64>] {
        const COUNT: usize = 2000;

        if !self.is_profiled() {
            return self.draws();
        }

        // Not computed under the lock: a thread that waits for its own parallel work may pick up
        // another job, and come back here.
        if self.stand_ins.get().is_none() {
            let posterior = Posterior::from(|at| self.model.log_likelihood(at), self.parameters());
            let draws = posterior.sample(COUNT, self.seed.named("stand-ins"));
            self.stand_ins.get_or_init(|| draws);
        }
        self.stand_ins
            .get()
            .and_then(Option::as_deref)
            .unwrap_or_else(|| self.draws())
    }

    fn is_profiled(&self) -> bool {
        matches!(
            self.interval,
            Interval::Likelihood | Interval::ModifiedLikelihood
        )
    }

    pub fn bound(&self, quantity: &impl Quantity, side: Side, level: Level) -> f64 {
        let asked = Asked {
            fitted: self,
            quantity,
        };
        let bound = asked.bound(self.interval, side, self.reading.level(level));
        self.dispersion.widen(asked.estimate(), bound, level)
    }

    pub fn estimate(&self, quantity: &impl Quantity, level: Level) -> Estimate {
        Estimate::with(self.value(quantity), |side| {
            self.bound(quantity, side, level)
        })
    }

    /// Whether likelihood bounds are in use, and are shown to take in the value `held`.
    pub fn admits(&self, quantity: &impl Quantity, held: f64, level: Level) -> bool {
        self.is_profiled() && self.profile(quantity).admits(held, level)
    }

    fn profile<'a, Q>(&'a self, quantity: &'a Q) -> Profile<'a, M, Q> {
        Profile {
            model: &self.model,
            maximum: &self.maximum,
            quantity,
        }
    }
}

fn refits(
    model: &impl Likelihood,
    maximum: &Maximum,
    bootstrap: Bootstrap,
) -> Result<Vec<Vec<f64>>, NoEstimate> {
    /// The refits' own scatter is far larger than what this leaves.
    const TOLERANCE: f64 = 1e-5;

    let refits = bootstrap.reweighted(model, |reweighted| {
        let climb = Climb::new(reweighted, &maximum.summit.parameters, TOLERANCE);
        climb.converged.then_some(climb.summit.parameters)
    });

    bootstrap.enough(refits, Interval::Bootstrap)
}

struct Asked<'a, M, Q> {
    fitted: &'a Fitted<M>,
    quantity: &'a Q,
}

impl<M: Likelihood, Q: Quantity> Uncertain for Asked<'_, M, Q> {
    fn estimate(&self) -> f64 {
        self.fitted.value(self.quantity)
    }

    fn standard_error(&self) -> f64 {
        self.fitted.maximum.standard_error(self.quantity)
    }

    fn profile_bound(&self, side: Side, level: Level) -> f64 {
        self.fitted.profile(self.quantity).bound(side, level)
    }

    fn modified_bound(&self, side: Side, level: Level) -> f64 {
        self.fitted
            .profile(self.quantity)
            .modified_bound(side, level)
    }

    fn draws(&self) -> Vec<f64> {
        self.fitted.values(self.quantity)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::inference::examples::{Binomial, Sampled, normal_sample};
    use crate::stats::numeric::grid::spaced;
    use crate::stats::numeric::special::{beta_quantile, ln_gamma, logistic, normal_density};

    const LEVEL: Level = Level(0.95);

    fn fit<M: Likelihood>(model: M, interval: Interval) -> Fitted<M> {
        let maximum = Maximum::of(&model).unwrap();
        Fitted::new(model, maximum, interval, 4000, Seed(7)).unwrap()
    }

    fn assert_bounds(found: Estimate, [lower, upper]: [f64; 2], tolerance: f64) {
        let error = (found.lower - lower).abs() + (found.upper - upper).abs();
        assert!(error < tolerance, "{found:?} against {lower} to {upper}");
    }

    /// The range of a quantity over the points of a fine grid that lie in the confidence region.
    fn by_brute_force(
        fitted: &Fitted<Sampled>,
        quantity: impl Fn(&[f64]) -> f64,
        reach: f64,
    ) -> [f64; 2] {
        let least = fitted.maximum.summit.log_likelihood - LEVEL.z().powi(2) / 2.0;
        let axis = |i: usize| spaced(-reach, reach, 301).map(move |x| fitted.parameters()[i] + x);

        let mut range = [f64::INFINITY, f64::NEG_INFINITY];
        for point in axis(0).flat_map(|a| axis(1).map(move |b| [a, b])) {
            if fitted.model.log_likelihood(&point) >= least {
                let value = quantity(&point);
                range = [range[0].min(value), range[1].max(value)];
            }
        }
        range
    }

    #[test]
    fn the_modified_bounds_on_a_normal_mean_come_close_to_students() {
        // The plain likelihood's margin is 2.68.
        let margin = 2.131_847 * (12.5_f64 / 5.0).sqrt();
        let found = fit(normal_sample(), Interval::Auto).estimate(&|p: &[f64]| p[0], LEVEL);
        assert_bounds(found, [4.0 - margin, 4.0 + margin], 0.1 * margin);
    }

    #[test]
    fn a_normal_mean_has_its_closed_form_bounds_by_each_method() {
        // The deviance is n·ln(1 + (mean − 4)²/10), with n = 5.
        let profile = (10.0 * (LEVEL.z().powi(2) / 5.0).exp_m1()).sqrt();
        let wald = LEVEL.z() * 2f64.sqrt();

        for (interval, margin, tolerance) in [
            (Interval::Likelihood, profile, 1e-5),
            (Interval::Fisher, wald, 1e-5),
            (Interval::MonteCarlo, wald, 0.2),
        ] {
            let found = fit(normal_sample(), interval).estimate(&|p: &[f64]| p[0], LEVEL);
            assert_bounds(found, [4.0 - margin, 4.0 + margin], tolerance);
        }
    }

    #[test]
    fn profile_bounds_do_not_depend_on_the_scale_of_the_quantity() {
        let fitted = fit(normal_sample(), Interval::Likelihood);
        let percentile = |p: &[f64]| p[0] - 1.28 * p[1].exp();
        let plain = fitted.estimate(&percentile, LEVEL);
        let bent = fitted.estimate(&|p: &[f64]| percentile(p).sinh(), LEVEL);

        assert_bounds(bent.map(f64::asinh), [plain.lower, plain.upper], 1e-5);
    }

    #[test]
    fn a_binomial_share_is_bounded_where_its_deviance_is_z_squared() {
        let share = |p: &[f64]| logistic(p[0]);
        let found = fit(Binomial::new(3.0, 7.0), Interval::Likelihood).estimate(&share, LEVEL);

        assert!(found.lower < 0.3 && 0.3 < found.upper);
        for bound in [found.lower, found.upper] {
            let deviance = 6.0 * (0.3 / bound).ln() + 14.0 * (0.7 / (1.0 - bound)).ln();
            assert!((deviance - LEVEL.z().powi(2)).abs() < 1e-5);
        }
    }

    #[test]
    fn its_bootstrap_gives_the_percentiles_of_a_beta_distribution() {
        let share = |p: &[f64]| logistic(p[0]);
        let found = fit(Binomial::new(3.0, 7.0), Interval::Bootstrap).estimate(&share, LEVEL);

        assert_bounds(
            found,
            [0.05, 0.95].map(|p| beta_quantile(p, 3.0, 7.0)),
            0.02,
        );
    }

    #[test]
    fn a_gamma_variance_matches_a_search_of_the_whole_region() {
        // The parameters are ln shape and ln mean.
        let gamma = |p: &[f64], x: f64| {
            let shape = p[0].exp();
            let rate = shape / p[1].exp();
            shape * (rate * x).ln() - rate * x - ln_gamma(shape)
        };
        let model = Sampled::new(&[0.6, 1.1, 1.9, 2.4, 3.0, 5.2], gamma, &[&[0.0, 0.0]]);
        let fitted = fit(model, Interval::Likelihood);
        let ln_variance = |p: &[f64]| 2.0 * p[1] - p[0];

        let expected = by_brute_force(&fitted, ln_variance, 1.3);
        assert_bounds(fitted.estimate(&ln_variance, LEVEL), expected, 0.01);
    }

    #[test]
    fn a_mixture_is_bounded_over_both_of_its_summits() {
        // Three units in five come from the first component, and the data barely say which it is.
        let mixture = |p: &[f64], x: f64| {
            (0.6 * normal_density(x - p[0]) + 0.4 * normal_density(x - p[1])).ln()
        };
        let values = [-3.4, -3.0, -2.6, 2.7, 3.3];
        let model = Sampled::new(&values, mixture, &[&[-2.0, 2.0], &[2.0, -2.0]]);
        let fitted = fit(model, Interval::Likelihood);
        let first_mean = |p: &[f64]| p[0];

        let expected = by_brute_force(&fitted, first_mean, 7.5);
        assert!(expected[1] > 3.0);
        assert_bounds(fitted.estimate(&first_mean, LEVEL), expected, 0.1);
    }

    #[test]
    fn a_random_effect_that_may_be_absent_has_an_open_lower_bound() {
        // Readings with a known error of 1, from units whose spread is |p|.
        let reading = |p: &[f64], x: f64| {
            let variance = 1.0 + p[1] * p[1];
            -(variance.ln() + (x - p[0]).powi(2) / variance) / 2.0
        };
        let mut model = Sampled::new(&[-1.0, 1.0, 1.0, 3.0], reading, &[&[0.0, 0.0], &[0.0, 2.0]]);
        model.folds = vec![1];
        let ln_spread = |p: &[f64]| p[1].abs().ln();
        let found = fit(model, Interval::Likelihood).estimate(&ln_spread, LEVEL);

        let ratio = (1.0 + (2.0 * found.upper).exp()) / 2.0;
        let deviance = 4.0 * (ratio.ln() + 1.0 / ratio - 1.0);
        assert!(found.estimate.abs() < 1e-6);
        assert_eq!(found.lower, f64::NEG_INFINITY);
        assert!((deviance - LEVEL.z().powi(2)).abs() < 1e-5);
    }
}
