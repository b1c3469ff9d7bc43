//! The time that a Wiener process takes to cover a distance l.
//!
//! With λ = l/(σ√t) and g = (μt − l)/(σ√t), the paper's eq. 25 is R = Φ(−g) − φ(g)·M(g + 2λ), M being Mills's ratio.
//! In that form the factor exp(2μl/σ²), which overflows on ordinary data, never appears.

use super::belief::{Belief, Process};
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
        (2.0 * lambda * (g + lambda)).exp() * normal_cdf(-mirror)
    }
}

impl Process {
    pub fn reliability(&self, distance: f64, time: f64) -> f64 {
        let spread = self.sigma * time.sqrt();
        let g = (self.drift * time - distance) / spread;
        (normal_cdf(-g) - returned(g, distance / spread)).clamp(0.0, 1.0)
    }

    /// A first-passage time by Michael, Schucany and Haas's method; infinite where the process drifts away for good.
    pub fn passage(&self, distance: f64, stream: &mut Stream) -> f64 {
        let variance = self.sigma * self.sigma;
        if self.drift < 0.0 && stream.uniform() > (2.0 * self.drift * distance / variance).exp() {
            return f64::INFINITY;
        }
        let mean = distance / self.drift.abs();
        let half = stream.normal().powi(2) * mean * variance / (2.0 * distance * distance);
        let ratio = 1.0 + half + (half * (half + 2.0)).sqrt();
        if stream.uniform() * (1.0 + ratio) <= ratio {
            mean / ratio
        } else {
            mean * ratio
        }
    }
}

/// The g at which R is `reliability`, by Newton's method on the logarithm of the smaller tail.
fn drift_for(reliability: f64, failed: f64, lambda: f64, mut g: f64) -> f64 {
    for _ in 0..100 {
        let back = returned(g, lambda);
        let (tail, goal, sign) = if failed < 0.5 {
            (normal_cdf(g) + back, failed, 1.0)
        } else {
            (normal_cdf(-g) - back, reliability, -1.0)
        };
        let step = match sign * (goal / tail).ln() * tail / (2.0 * lambda * back) {
            step if step.is_finite() => step.clamp(-2.0 - g.abs(), 2.0 + g.abs()),
            _ => -g / 2.0,
        };
        g += step;
        if step.abs() < 1e-3 {
            break;
        }
    }
    g
}

/// First passage under a belief: the drift is integrated out in closed form, the diffusion by quadrature.
#[derive(Debug, Clone)]
pub struct Passage {
    pub belief: Belief,
    pub distance: f64,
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
        let (Belief { a, variance, c, d }, l) = (self.belief, self.distance);
        let spread = (variance * time * (1.0 + c * time)).sqrt();
        let (g, mirror) = (
            (d * time - l) / spread,
            (d * time + l + 2.0 * c * l * time) / spread,
        );
        // E exp(−x·w) over the precision w, of mean 1.
        let damped = |x: f64| {
            if a.is_finite() {
                (-a * (x / a).ln_1p()).exp()
            } else {
                (-x).exp()
            }
        };
        // Both terms share the factor φ(g√w). Moving it into the gamma density leaves a slowly varying integrand.
        let (factor, shrink) = (
            damped(g * g / 2.0) * (-LN_SQRT_TAU).exp(),
            (1.0 + g * g / (2.0 * a)).sqrt(),
        );
        let tail = |x: f64| factor * self.rule.mean(|root| mills_ratio(x.abs() * root / shrink));
        let back = if mirror >= 0.0 {
            tail(mirror)
        } else {
            damped(-2.0 * l * (d + c * l) / variance) - tail(mirror)
        };
        (if g >= 0.0 { tail(g) } else { 1.0 - tail(g) } - back).clamp(0.0, 1.0)
    }

    /// The posterior probability that the unit's true R(time) is below Φ(`score`).
    pub fn chance_below(&self, time: f64, score: f64) -> f64 {
        let (Belief { a, variance, c, d }, l) = (self.belief, self.distance);
        let (reliability, failed) = (normal_cdf(score), normal_cdf(-score));
        // Where the drift is well known, the integrand is nearly a step in the diffusion.
        let spacing = 1.6 / (3.0 + (score.abs() + 1.0) / (c * time).sqrt());
        let finer = (spacing < 0.4_f64.min(0.7 / a.sqrt())).then(|| GammaRule::new(a, spacing));
        let (mut g, spread) = (-score, (variance * time).sqrt());
        finer.as_ref().unwrap_or(&self.rule).mean(|root| {
            g = drift_for(reliability, failed, l * root / spread, g);
            normal_cdf(((d * time - l) * root / spread - g) / (c * time).sqrt().max(1e-150))
        })
    }

    /// A guess at the normal score of R(time).
    pub fn score_near(&self, time: f64) -> f64 {
        normal_quantile(self.reliability(time)).clamp(-7.0, 7.0)
    }
}
