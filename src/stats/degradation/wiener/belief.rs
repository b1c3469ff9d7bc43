//! The normal-gamma distribution of a unit's drift and diffusion, and its update by readings.

use crate::stats::degradation::paths::Reading;
use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::inference::significance::{Test, TestKind};
use crate::stats::numeric::random::Stream;
use crate::stats::numeric::special::{
    LN_SQRT_TAU, gamma_quantile, ln_gamma_excess, student_quantile, student_tail,
};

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
        let (time, change) = (last.time - first.time, last.value - first.value);
        let mut found = Self {
            count: (readings.len() - 1) as f64,
            time,
            change: sign * change,
            ..Self::default()
        };
        for pair in readings.windows(2) {
            let (dt, dy) = (pair[1].time - pair[0].time, pair[1].value - pair[0].value);
            found.scatter += (dy - change / time * dt).powi(2) / dt;
            found.constant -= 0.5 * dt.ln() + LN_SQRT_TAU;
        }
        // What is left of a perfectly straight path is rounding.
        if found.scatter <= 1e-24 * change * change / time {
            found.scatter = 0.0;
        }
        found
    }

    /// A lifetime is one increment, and its first-passage density that increment's times distance/time.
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
        let change = process.drift * self.time + process.sigma * self.time.sqrt() * stream.normal();
        Self {
            change,
            scatter: 2.0 * process.sigma.powi(2) * stream.gamma((self.count - 1.0) / 2.0),
            ..*self
        }
    }
}

/// One unit's true drift and diffusion.
#[derive(Debug, Clone, Copy)]
pub struct Process {
    pub drift: f64,
    pub sigma: f64,
}

/// 1/σ² ~ Gamma(a, rate b), and μ given σ ~ N(d, c·σ²).
///
/// It holds b/a in place of b, so that a = ∞ (one σ for all units) is a value like any other.
#[derive(Debug, Clone, Copy)]
pub struct Belief {
    pub a: f64,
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
        (freedom >= 1.0 && path.scatter > 0.0).then(|| Self {
            a: freedom / 2.0,
            variance: path.scatter / freedom,
            c: 1.0 / path.time,
            d: path.change / path.time,
        })
    }

    /// Twice what a path adds to b.
    pub(super) fn surprise(&self, path: &Increments) -> f64 {
        path.scatter
            + (path.change - self.d * path.time).powi(2) / (path.time * (1.0 + self.c * path.time))
    }

    /// The paper's eq. 20, arranged so that nothing cancels and c may be 0.
    pub fn updated(&self, path: &Increments) -> Self {
        if path.count == 0.0 {
            return *self;
        }
        let (a, spread) = (self.a + path.count / 2.0, 1.0 + self.c * path.time);
        let variance =
            self.variance + (self.surprise(path) - path.count * self.variance) / (2.0 * a);
        Self {
            a,
            variance,
            c: self.c / spread,
            d: (self.d + self.c * path.change) / spread,
        }
    }

    /// The marginal log-likelihood of a path. `excess` is [`Self::excess`] at its count, which paths often share.
    pub(super) fn log_marginal(&self, path: &Increments, excess: f64) -> f64 {
        let (half, q) = (
            path.count / 2.0,
            self.surprise(path) / (2.0 * self.variance),
        );
        let tail = if self.a.is_finite() {
            (self.a + half) * (q / self.a).ln_1p()
        } else {
            q
        };
        path.constant - 0.5 * (1.0 + self.c * path.time).ln() + excess - tail
    }

    pub(super) fn excess(&self, count: f64) -> f64 {
        ln_gamma_excess(self.a, count / 2.0) - count / 2.0 * self.variance.ln()
    }

    pub fn drift_error(&self) -> f64 {
        (self.c * self.variance).sqrt()
    }

    pub fn drift(&self, level: Level) -> Estimate {
        Estimate::around(
            self.d,
            student_quantile(level.0, 2.0 * self.a) * self.drift_error(),
        )
    }

    /// The density of the drift, which is Student's t.
    pub fn drift_density(&self, drift: f64) -> f64 {
        let q = ((drift - self.d) / self.drift_error()).powi(2) / 2.0;
        let tail = if self.a.is_finite() {
            (self.a + 0.5) * (q / self.a).ln_1p()
        } else {
            q
        };
        (ln_gamma_excess(self.a, 0.5) - tail - LN_SQRT_TAU).exp() / self.drift_error()
    }

    pub fn diffusion(&self, level: Level) -> Estimate {
        let precision = |side| {
            if self.a.is_finite() {
                gamma_quantile(level.probability(side), self.a) / self.a
            } else {
                1.0
            }
        };
        Estimate::with(1.0, precision).map_falling(|precision| (self.variance / precision).sqrt())
    }

    /// The predictive distribution of the change over `time`.
    pub fn change_over(&self, time: f64, reach: f64) -> Estimate {
        Estimate::around(
            self.d * time,
            reach * (self.variance * time * (1.0 + self.c * time)).sqrt(),
        )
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
        let precision = if self.a.is_finite() {
            stream.gamma(self.a) / self.a
        } else {
            1.0
        };
        let sigma = (self.variance / precision).sqrt();
        Process {
            drift: self.d + sigma * self.c.sqrt() * stream.normal(),
            sigma,
        }
    }

    /// The paper's sampler: each parameter in turn from its full conditional, after a burn-in.
    pub fn gibbs(&self, count: usize, stream: &mut Stream) -> Vec<Process> {
        const BURN_IN: usize = 200;
        // The drift's distance from d is kept in units of √c, so that c may be 0.
        let mut distance = 0.0_f64;
        let sweep = |_| {
            let variance = match self.a {
                f64::INFINITY => self.variance,
                a => (self.b() + distance * distance / 2.0) / stream.gamma(a + 0.5),
            };
            distance = variance.sqrt() * stream.normal();
            Process {
                drift: self.d + self.c.sqrt() * distance,
                sigma: variance.sqrt(),
            }
        };
        (0..BURN_IN + count)
            .map(sweep)
            .collect::<Vec<_>>()
            .split_off(BURN_IN)
    }
}
