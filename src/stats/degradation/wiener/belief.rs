//! The normal-gamma distribution of a unit's drift and diffusion, and its update by readings.
//!
//! The precision 1/σ² follows Gamma(a, rate b), and the drift μ given σ follows N(d, c·σ²).

use crate::stats::degradation::paths::Reading;
use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::inference::significance::{Test, TestKind};
use crate::stats::numeric::random::Stream;
use crate::stats::numeric::special::{
    LN_SQRT_TAU, gamma_quantile, ln_gamma_excess, student_quantile, student_tail,
};

/// One unit's true drift and diffusion.
#[derive(Debug, Clone, Copy)]
pub struct Process {
    pub drift: f64,
    pub sigma: f64,
}

/// All that a path's increments say about its drift and diffusion.
#[derive(Debug, Clone, Copy, Default)]
pub struct Increments {
    pub count: f64,
    pub time: f64,
    pub change: f64,
    /// Σ(Δy − rate·Δt)²/Δt about the path's own rate.
    pub scatter: f64,
    /// ln of the factor in the density that no parameter touches.
    pub constant: f64,
}

impl Increments {
    /// Of readings at strictly ascending times, multiplied by `sign`.
    pub fn of(readings: &[Reading], sign: f64) -> Self {
        let [first, .., last] = readings else {
            return Self::default();
        };
        let time = last.time - first.time;
        let change = last.value - first.value;
        let rate = change / time;

        let mut scatter = 0.0;
        let mut constant = 0.0;
        for pair in readings.windows(2) {
            let dt = pair[1].time - pair[0].time;
            let dy = pair[1].value - pair[0].value;
            scatter += (dy - rate * dt).powi(2) / dt;
            constant -= 0.5 * dt.ln() + LN_SQRT_TAU;
        }

        // What is left of a perfectly straight path is rounding.
        let is_straight = scatter <= 1e-24 * change * change / time;
        Self {
            count: (readings.len() - 1) as f64,
            time,
            change: sign * change,
            scatter: if is_straight { 0.0 } else { scatter },
            constant,
        }
    }

    /// A lifetime is one increment, and its first-passage density is that increment's density
    /// times distance/time.
    pub fn of_lifetime(time: f64, distance: f64) -> Self {
        Self {
            count: 1.0,
            time,
            change: distance,
            scatter: 0.0,
            constant: distance.ln() - 1.5 * time.ln() - LN_SQRT_TAU,
        }
    }

    /// A path of the same length from a known process.
    pub fn simulate(&self, process: Process, stream: &mut Stream) -> Self {
        let noise = process.sigma * self.time.sqrt() * stream.normal();
        let half_chi_squared = stream.gamma((self.count - 1.0) / 2.0);

        Self {
            change: process.drift * self.time + noise,
            scatter: 2.0 * process.sigma.powi(2) * half_chi_squared,
            ..*self
        }
    }
}

/// It holds b/a in place of b, so that a = ∞ (one σ for all units) is a value like any other.
#[derive(Debug, Clone, Copy)]
pub struct Belief {
    pub a: f64,
    /// b/a, the σ² at the mean precision.
    pub variance: f64,
    pub c: f64,
    pub d: f64,
}

impl Belief {
    pub fn b(&self) -> f64 {
        self.a * self.variance
    }

    /// What a path says with no prior; `None` without two increments that differ.
    pub fn from_own(path: &Increments) -> Option<Self> {
        let freedom = path.count - 1.0;
        let shows_diffusion = freedom >= 1.0 && path.scatter > 0.0;

        shows_diffusion.then(|| Self {
            a: freedom / 2.0,
            variance: path.scatter / freedom,
            c: 1.0 / path.time,
            d: path.change / path.time,
        })
    }

    /// How many times wider the unknown drift makes the variance of the change over `time`.
    pub(super) fn widening(&self, time: f64) -> f64 {
        1.0 + self.c * time
    }

    /// The scale of the change over `time`, which follows Student's t.
    pub(super) fn change_error(&self, time: f64) -> f64 {
        (self.variance * time * self.widening(time)).sqrt()
    }

    /// Twice what a path adds to b.
    pub(super) fn surprise(&self, path: &Increments) -> f64 {
        let miss = path.change - self.d * path.time;
        path.scatter + miss.powi(2) / (path.time * self.widening(path.time))
    }

    /// The paper's eq. 20, arranged so that nothing cancels and c may be 0.
    pub fn updated(&self, path: &Increments) -> Self {
        if path.count == 0.0 {
            return *self;
        }

        let a = self.a + path.count / 2.0;
        let widening = self.widening(path.time);
        let beyond_expected = self.surprise(path) - path.count * self.variance;

        Self {
            a,
            variance: self.variance + beyond_expected / (2.0 * a),
            c: self.c / widening,
            d: (self.d + self.c * path.change) / widening,
        }
    }

    /// (a + `half_count`)·ln(1 + q/a), which is to Student's t what its limit q is to the normal.
    pub(super) fn tail_exponent(&self, q: f64, half_count: f64) -> f64 {
        if self.a.is_finite() {
            (self.a + half_count) * (q / self.a).ln_1p()
        } else {
            q
        }
    }

    /// The marginal log-likelihood of a path. `excess` is [`Self::excess`] at its count, which
    /// paths often share.
    pub(super) fn log_marginal(&self, path: &Increments, excess: f64) -> f64 {
        let q = self.surprise(path) / (2.0 * self.variance);
        let exponent = self.tail_exponent(q, path.count / 2.0);

        path.constant - 0.5 * self.widening(path.time).ln() + excess - exponent
    }

    /// The part of the marginal log-likelihood that depends on a path only through its count.
    pub(super) fn excess(&self, count: f64) -> f64 {
        ln_gamma_excess(self.a, count / 2.0) - count / 2.0 * self.variance.ln()
    }

    /// The scale of the drift, which follows Student's t on 2a degrees of freedom.
    pub fn drift_error(&self) -> f64 {
        (self.c * self.variance).sqrt()
    }

    pub fn drift(&self, level: Level) -> Estimate {
        let reach = student_quantile(level.0, 2.0 * self.a);
        Estimate::around(self.d, reach * self.drift_error())
    }

    pub fn drift_density(&self, drift: f64) -> f64 {
        let t = (drift - self.d) / self.drift_error();
        self.student_density(t) / self.drift_error()
    }

    /// On 2a degrees of freedom.
    pub(super) fn student_density(&self, t: f64) -> f64 {
        let exponent = self.tail_exponent(t.powi(2) / 2.0, 0.5);
        (ln_gamma_excess(self.a, 0.5) - exponent - LN_SQRT_TAU).exp()
    }

    /// σ where the precision is a Gamma(a) variate, which `gamma` gives only if a is finite.
    fn sigma_at(&self, gamma: impl FnOnce() -> f64) -> f64 {
        let relative_precision = if self.a.is_finite() {
            gamma() / self.a
        } else {
            1.0
        };
        (self.variance / relative_precision).sqrt()
    }

    pub fn diffusion(&self, level: Level) -> Estimate {
        Estimate::with(self.variance.sqrt(), |side| {
            self.sigma_at(|| gamma_quantile(level.probability(side.opposite()), self.a))
        })
    }

    /// The predicted change over `time`, with bounds `reach` standard errors away.
    pub fn change_over(&self, time: f64, reach: f64) -> Estimate {
        Estimate::around(self.d * time, reach * self.change_error(time))
    }

    /// A path's total change against the predictive t.
    pub fn conflict(&self, path: &Increments) -> Test {
        let expected = self.change_over(path.time, 1.0);
        let statistic = (path.change - expected.estimate) / (expected.upper - expected.estimate);
        let freedom = 2.0 * self.a;

        Test {
            kind: TestKind::PredictiveT,
            statistic,
            freedom,
            p_value: 2.0 * student_tail(statistic, freedom),
        }
    }

    pub fn draw(&self, stream: &mut Stream) -> Process {
        let sigma = self.sigma_at(|| stream.gamma(self.a));
        let drift = self.d + sigma * self.c.sqrt() * stream.normal();

        Process { drift, sigma }
    }

    /// The paper's sampler: each parameter in turn from its full conditional, after a burn-in.
    pub fn gibbs(&self, count: usize, stream: &mut Stream) -> Vec<Process> {
        const BURN_IN: usize = 200;

        // The drift's offset from d is kept in units of √c, so that c may be 0.
        let mut offset = 0.0_f64;
        let mut draws = Vec::with_capacity(count);
        for sweep in 0..BURN_IN + count {
            let variance = if self.a == f64::INFINITY {
                self.variance
            } else {
                (self.b() + offset * offset / 2.0) / stream.gamma(self.a + 0.5)
            };
            let sigma = variance.sqrt();
            offset = sigma * stream.normal();

            if sweep >= BURN_IN {
                let drift = self.d + self.c.sqrt() * offset;
                draws.push(Process { drift, sigma });
            }
        }

        draws
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near, seeded_cases};
    use crate::stats::numeric::quadrature::adaptive;
    use crate::stats::numeric::random::Seed;
    use crate::stats::numeric::summary::mean_and_variance;
    use proptest::prelude::*;

    const PRIOR: Belief = Belief {
        a: 2.0,
        variance: 1.5,
        c: 0.5,
        d: 1.0,
    };

    const ONE_SIGMA: Belief = Belief {
        a: f64::INFINITY,
        ..PRIOR
    };

    /// Increments of 1 and 5 over 1 each: the rate is 3, and the scatter 2² + 2².
    fn path() -> Increments {
        Increments::of(&Reading::series([(0.0, 0.0), (1.0, 1.0), (2.0, 6.0)]), 1.0)
    }

    fn log_marginal(belief: &Belief, path: &Increments) -> f64 {
        belief.log_marginal(path, belief.excess(path.count))
    }

    #[test]
    fn an_update_worked_by_hand() {
        // 1/c = 2 + 2, and d = (2·1 + 6)/4. b = 3 + (1² + 5² + 2·1² − 4·2²)/2.
        let posterior = PRIOR.updated(&path());
        assert_eq!(
            (posterior.a, posterior.b(), posterior.c, posterior.d),
            (3.0, 9.0, 0.25, 2.0)
        );

        assert_eq!(ONE_SIGMA.updated(&path()).variance, 1.5);
        assert_eq!(PRIOR.updated(&Increments::of(&[], 1.0)).d, 1.0);
    }

    #[test]
    fn a_path_speaks_for_itself_unless_it_is_straight() {
        let own = Belief::from_own(&path()).unwrap();
        assert_eq!((own.a, own.variance, own.c, own.d), (0.5, 8.0, 0.5, 3.0));

        let straight = Reading::series([0.0, 1.0, 2.0, 3.0, 7.0].map(|time| (time, 0.1 * time)));
        let falling = Increments::of(&straight, -1.0);
        assert_close(falling.change, -0.7, 1e-15);
        assert!(Belief::from_own(&falling).is_none());
    }

    #[test]
    fn the_marginal_of_a_known_process_is_a_product_of_normal_densities() {
        // The increments lie 0 and 4 from their mean, and have the variance 1.5.
        let known = Belief {
            c: 0.0,
            ..ONE_SIGMA
        };
        let expected = -16.0 / 3.0 - 1.5f64.ln() - 2.0 * LN_SQRT_TAU;

        assert_close(log_marginal(&known, &path()), expected, 1e-14);
    }

    #[test]
    fn the_drift_density_holds_the_level_between_the_bounds() {
        for belief in [PRIOR, ONE_SIGMA] {
            let drift = belief.drift(Level(0.95));
            let mass = adaptive(
                &|mu| belief.drift_density(mu),
                drift.lower,
                drift.upper,
                1e-12,
            );
            assert_close(mass, 0.9, 1e-10);
        }
    }

    #[test]
    fn a_conflict_is_a_t_test_of_the_whole_change() {
        // 6 against 2 with the variance 1.5·2·2. On two degrees of freedom p = 1 − t/√(2 + t²).
        let test = Belief { a: 1.0, ..PRIOR }.conflict(&path());

        assert_close(test.statistic, 4.0 / 6f64.sqrt(), 1e-14);
        assert_close(test.p_value, 1.0 - 4.0 / 28f64.sqrt(), 1e-12);
    }

    #[test]
    fn both_samplers_fall_below_the_exact_bounds_as_often_as_they_should() {
        const COUNT: usize = 20_000;
        let drift = PRIOR.drift(Level(0.9));
        let diffusion = PRIOR.diffusion(Level(0.9));
        let direct = Seed(1).draws(COUNT, |stream| PRIOR.draw(stream));
        let chained = PRIOR.gibbs(COUNT, &mut Seed(2).stream(0));

        for draws in [direct, chained] {
            let slow = draws.iter().filter(|draw| draw.drift < drift.lower);
            let steady = draws.iter().filter(|draw| draw.sigma < diffusion.lower);

            assert_eq!(draws.len(), COUNT);
            assert_near(slow.count() as f64 / COUNT as f64, 0.1, 0.01);
            assert_near(steady.count() as f64 / COUNT as f64, 0.1, 0.01);
        }
    }

    #[test]
    fn simulated_paths_have_the_moments_of_their_process() {
        let process = Process {
            drift: 3.0,
            sigma: 2.0,
        };
        let moments = |of: fn(Increments) -> f64| {
            let simulated = |stream: &mut Stream| of(path().simulate(process, stream));
            mean_and_variance(&Seed(1).draws(20_000, simulated))
        };
        let (change, variance) = moments(|path| path.change);
        let (scatter, _) = moments(|path| path.scatter);

        assert_close(change, 6.0, 0.02);
        assert_close(variance, 8.0, 0.04);
        assert_close(scatter, 4.0, 0.04);
    }

    proptest! {
        #![proptest_config(seeded_cases(60))]

        #[test]
        fn updating_reading_by_reading_equals_updating_at_once(
            steps in prop::collection::vec((0.1..5.0f64, -3.0..9.0f64), 1..12),
        ) {
            let mut readings = Reading::series([(0.0, 0.0)]);
            let mut stepwise = PRIOR;
            let mut chained_marginals = 0.0;
            for (dt, dy) in steps {
                let last = readings[readings.len() - 1];
                let next = Reading { time: last.time + dt, value: last.value + dy };
                let step = Increments::of(&[last, next], 1.0);
                chained_marginals += log_marginal(&stepwise, &step);
                stepwise = stepwise.updated(&step);
                readings.push(next);
            }

            let whole = Increments::of(&readings, 1.0);
            let at_once = PRIOR.updated(&whole);
            assert_eq!(stepwise.a, at_once.a);
            assert_close(stepwise.variance, at_once.variance, 1e-12);
            assert_close(stepwise.c, at_once.c, 1e-12);
            assert_near(stepwise.d, at_once.d, 1e-12);
            assert_near(chained_marginals, log_marginal(&PRIOR, &whole), 1e-10);
        }
    }
}
