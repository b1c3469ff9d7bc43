//! The time that a Wiener process takes to cover a distance l.
//!
//! With λ = l/(σ√t) and g = (μt − l)/(σ√t), the paper's eq. 25 is R = Φ(−g) − φ(g)·M(g + 2λ), M
//! being Mills's ratio. In that form the factor exp(2μl/σ²), which overflows on ordinary data,
//! never appears.

use super::belief::{Belief, Process};
use super::blend::{Blend, Weighted};
use crate::stats::numeric::quadrature::GammaRule;
use crate::stats::numeric::random::Stream;
use crate::stats::numeric::special::{
    LN_SQRT_TAU, mills_ratio, normal_cdf, normal_density, normal_quantile,
};

/// The chance of having crossed and come back.
fn returned(g: f64, lambda: f64) -> f64 {
    let mirror = g + 2.0 * lambda;
    if mirror >= 0.0 {
        normal_density(g) * mills_ratio(mirror)
    } else {
        // Only a negative drift leads here, and then the factor is below 1.
        (2.0 * lambda * (g + lambda)).exp() * normal_cdf(-mirror)
    }
}

impl Process {
    pub fn reliability(&self, distance: f64, time: f64) -> f64 {
        let spread = self.sigma * time.sqrt();
        let g = (self.drift * time - distance) / spread;

        (normal_cdf(-g) - returned(g, distance / spread)).clamp(0.0, 1.0)
    }

    /// 1 − R, with all its digits where it is small.
    pub fn failed(&self, distance: f64, time: f64) -> f64 {
        let spread = self.sigma * time.sqrt();
        let g = (self.drift * time - distance) / spread;

        (normal_cdf(g) + returned(g, distance / spread)).min(1.0)
    }

    /// The density of the passage is λ·φ(g)/t.
    pub fn hazard(&self, distance: f64, time: f64) -> f64 {
        let spread = self.sigma * time.sqrt();
        let g = (self.drift * time - distance) / spread;
        let lambda = distance / spread;

        // Far past the mean both R and the density underflow, by their shared factor φ(g).
        if g > 0.0 {
            return lambda / time / (mills_ratio(g) - mills_ratio(g + 2.0 * lambda));
        }
        lambda / time * normal_density(g) / self.reliability(distance, time)
    }

    /// A first-passage time by Michael, Schucany and Haas's method; infinite where the process
    /// drifts away for good.
    pub fn passage(&self, distance: f64, stream: &mut Stream) -> f64 {
        let variance = self.sigma * self.sigma;
        if self.drift == 0.0 {
            // The mean is infinite, and the time follows Lévy's distribution.
            return (distance / stream.normal()).powi(2) / variance;
        }
        if self.drift < 0.0 {
            let chance_of_arriving = (2.0 * self.drift * distance / variance).exp();
            if stream.uniform() > chance_of_arriving {
                return f64::INFINITY;
            }
        }

        // One chi-squared variate belongs to two times, a ratio below and above the mean.
        let mean = distance / self.drift.abs();
        let half = stream.normal().powi(2) * mean * variance / (2.0 * distance * distance);
        let ratio = 1.0 + half + (half * (half + 2.0)).sqrt();

        let is_early = stream.uniform() * (1.0 + ratio) <= ratio;
        if is_early { mean / ratio } else { mean * ratio }
    }
}

/// A value of R beside its complement, each to full precision.
#[derive(Clone, Copy)]
struct Tails {
    surviving: f64,
    failed: f64,
}

/// The g at which R meets `goal`, by Newton's method on the logarithm of the smaller tail.
fn drift_for(goal: Tails, lambda: f64, start: f64) -> f64 {
    const MOST_STEPS: usize = 100;
    /// The error that is left is about the square of the last step.
    const SMALL_STEP: f64 = 1e-3;

    let mut g = start;
    for _ in 0..MOST_STEPS {
        let step = newton_step(goal, lambda, g);
        g += step;
        if step.abs() < SMALL_STEP {
            break;
        }
    }

    g
}

fn newton_step(goal: Tails, lambda: f64, g: f64) -> f64 {
    let back = returned(g, lambda);
    let slope = 2.0 * lambda * back;
    let towards = |target: f64, tail: f64| (target / tail).ln() * tail / slope;
    let step = if goal.failed < 0.5 {
        towards(goal.failed, normal_cdf(g) + back)
    } else {
        -towards(goal.surviving, normal_cdf(-g) - back)
    };

    if step.is_finite() {
        let longest = 2.0 + g.abs();
        step.clamp(-longest, longest)
    } else {
        // The tail has underflowed, so come back towards the middle.
        -g / 2.0
    }
}

/// First passage under a belief: the drift is integrated out in closed form, and the diffusion by
/// quadrature over w, the precision as a multiple of its mean.
#[derive(Debug, Clone)]
pub struct Passage {
    belief: Belief,
    distance: f64,
    rule: GammaRule,
}

impl Passage {
    pub fn new(belief: Belief, distance: f64) -> Self {
        Self {
            belief,
            distance,
            rule: GammaRule::new(belief.a, 1.0),
        }
    }

    /// The paper's eq. 24.
    pub fn reliability(&self, time: f64) -> f64 {
        let Belief { a, variance, c, d } = self.belief;
        let l = self.distance;
        let spread = self.belief.change_error(time);
        let g = (d * time - l) / spread;
        let mirror = (d * time + l + 2.0 * c * l * time) / spread;

        // Both terms are means of φ(g√w)·M(x√w). Moving their shared factor φ into the gamma
        // density shrinks w, and leaves a slowly varying integrand.
        let factor = self.mean_decay(g * g / 2.0) * (-LN_SQRT_TAU).exp();
        let shrink = (1.0 + g * g / (2.0 * a)).sqrt();
        let tail = |x: f64| factor * self.rule.mean(|root| mills_ratio(x.abs() * root / shrink));

        let short_of_threshold = if g >= 0.0 { tail(g) } else { 1.0 - tail(g) };
        let returned = if mirror >= 0.0 {
            tail(mirror)
        } else {
            self.mean_decay(-2.0 * l * (d + c * l) / variance) - tail(mirror)
        };

        (short_of_threshold - returned).clamp(0.0, 1.0)
    }

    /// The density of the passage: l/t times that of the change over t, which is Student's.
    pub fn density(&self, time: f64) -> f64 {
        let spread = self.belief.change_error(time);
        let g = (self.belief.d * time - self.distance) / spread;

        self.distance / time * self.belief.student_density(g) / spread
    }

    /// E exp(−x·w).
    fn mean_decay(&self, x: f64) -> f64 {
        (-self.belief.tail_exponent(x, 0.0)).exp()
    }

    /// The posterior probability that the unit's true R(time) is below Φ(`score`).
    ///
    /// R falls as the drift grows, so at each diffusion this is a normal tail of the drift.
    pub fn chance_below(&self, time: f64, score: f64) -> f64 {
        let Belief { variance, c, d, .. } = self.belief;
        let l = self.distance;
        let goal = Tails {
            surviving: normal_cdf(score),
            failed: normal_cdf(-score),
        };
        let spread = (variance * time).sqrt();
        let error_of_g = (c * time).sqrt();

        let finer = self.finer_rule(score, error_of_g);
        let rule = finer.as_ref().unwrap_or(&self.rule);

        // Each node starts from the root at the one before.
        let mut critical_g = -score;
        rule.mean(|root| {
            critical_g = drift_for(goal, l * root / spread, critical_g);
            let expected_g = (d * time - l) * root / spread;
            normal_cdf((expected_g - critical_g) / error_of_g.max(1e-150))
        })
    }

    /// Where the drift is well known, the integrand is nearly a step in the diffusion.
    fn finer_rule(&self, score: f64, error_of_g: f64) -> Option<GammaRule> {
        let spacing = 1.6 / (3.0 + (score.abs() + 1.0) / error_of_g);
        let a = self.belief.a;

        (spacing < GammaRule::natural_step(a)).then(|| GammaRule::new(a, spacing))
    }
}

/// First passage under a blend of beliefs.
pub struct Passages {
    pub overall: Belief,
    pub distance: f64,
    parts: Vec<(Passage, f64)>,
}

impl Passages {
    pub fn new(blend: &Blend, distance: f64) -> Self {
        let passage = |&(belief, weight): &Weighted| (Passage::new(belief, distance), weight);
        Self {
            overall: blend.overall,
            distance,
            parts: blend.parts.iter().map(passage).collect(),
        }
    }

    fn mean(&self, of: impl Fn(&Passage) -> f64) -> f64 {
        let terms = self.parts.iter().map(|(part, weight)| weight * of(part));
        terms.sum::<f64>().clamp(0.0, 1.0)
    }

    pub fn reliability(&self, time: f64) -> f64 {
        self.mean(|part| part.reliability(time))
    }

    pub fn density(&self, time: f64) -> f64 {
        let terms = self
            .parts
            .iter()
            .map(|(part, weight)| weight * part.density(time));
        terms.sum()
    }

    /// See [`Passage::chance_below`].
    pub fn chance_below(&self, time: f64, score: f64) -> f64 {
        self.mean(|part| part.chance_below(time, score))
    }

    /// A guess at the normal score of R(time).
    pub fn score_near(&self, time: f64) -> f64 {
        normal_quantile(self.reliability(time)).clamp(-7.0, 7.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};
    use crate::stats::degradation::wiener::belief::Increments;
    use crate::stats::numeric::quadrature::adaptive;
    use crate::stats::numeric::random::Seed;

    const BELIEF: Belief = Belief {
        a: 3.0,
        variance: 0.5,
        c: 0.2,
        d: 1.0,
    };

    fn process(drift: f64, sigma: f64) -> Process {
        Process { drift, sigma }
    }

    fn share(holds: impl Fn(&mut Stream) -> bool) -> f64 {
        let outcomes = Seed(1).draws(20_000, |stream| f64::from(holds(stream)));
        outcomes.iter().sum::<f64>() / outcomes.len() as f64
    }

    #[test]
    fn a_known_process_follows_the_inverse_gaussian() {
        // With l = 3, σ = 1 and t = 4: Φ((3 − 4μ)/2) − exp(6μ)·Φ(−(3 + 4μ)/2).
        for drift in [-2.0, -0.1, 0.0, 0.5, 2.0_f64] {
            let expected = normal_cdf(1.5 - 2.0 * drift)
                - (6.0 * drift).exp() * normal_cdf(-1.5 - 2.0 * drift);
            assert_close(process(drift, 1.0).reliability(3.0, 4.0), expected, 1e-13);
        }
    }

    #[test]
    fn little_diffusion_does_not_overflow() {
        // exp(2μl/σ²) is exp(2e8). At the mean life g = 0, and M(2λ) is 1/(2λ) with λ = 1e4.
        let found = process(1.0, 1e-3).reliability(100.0, 100.0);
        assert_close(found, 0.5 - normal_density(0.0) / 2e4, 1e-12);
    }

    #[test]
    fn drawn_passages_follow_the_curve_whatever_the_sign_of_the_drift() {
        for unit in [process(0.8, 1.0), process(0.0, 2.0), process(-0.2, 1.5)] {
            for time in [2.0, 6.0, 1e9] {
                let surviving = share(|stream| unit.passage(3.0, stream) > time);
                assert_near(surviving, unit.reliability(3.0, time), 0.012);
            }
        }
    }

    #[test]
    fn the_marginal_density_of_a_lifetime_integrates_to_the_curve() {
        let receding = Belief { d: -1.5, ..BELIEF };
        let one_sigma = Belief {
            a: f64::INFINITY,
            ..BELIEF
        };
        for belief in [BELIEF, receding, one_sigma] {
            let density = |time: f64| {
                let lifetime = Increments::of_lifetime(time, 3.0);
                belief.log_marginal(&lifetime, belief.excess(1.0)).exp()
            };
            for time in [1.0, 3.0, 20.0] {
                let failed = adaptive(&density, 0.0, time, 1e-13);
                assert_near(
                    Passage::new(belief, 3.0).reliability(time),
                    1.0 - failed,
                    1e-9,
                );
            }
        }
    }

    #[test]
    fn newton_finds_the_drift_from_afar_and_in_either_tail() {
        for score in [-6.0, -1.0, 0.5, 6.0] {
            let goal = Tails {
                surviving: normal_cdf(score),
                failed: normal_cdf(-score),
            };
            for start in [-60.0, 0.0, 60.0] {
                // With σ = t = 1, the distance is λ and the drift is g + λ.
                let g = drift_for(goal, 2.0, start);
                let reached = process(g + 2.0, 1.0).reliability(2.0, 1.0);
                assert_near(normal_quantile(reached), score, 1e-5);
            }
        }
    }

    #[test]
    fn the_chance_below_is_the_share_of_drawn_units_below() {
        for belief in [BELIEF, Belief { c: 1e-4, ..BELIEF }] {
            for score in [0.0, 0.7, 1.5] {
                let is_below = |unit: Process| unit.reliability(3.0, 2.0) < normal_cdf(score);
                let drawn = share(|stream| is_below(belief.draw(stream)));
                assert_near(
                    Passage::new(belief, 3.0).chance_below(2.0, score),
                    drawn,
                    0.012,
                );
            }
        }
    }
}
