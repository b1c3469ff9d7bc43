//! Quantities of a fit, with their Wald and profile-likelihood bounds.

use super::Vector;
use super::fit::{Fit, Point};
use super::solver::{Search, Summit, Tie, maximise};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::numeric::roots::brent;

/// A function of the parameters, on the solver's scale.
#[derive(Debug, Clone, Copy)]
pub enum Target {
    LnSigma,
    /// c·a + z·σ: a life, a coefficient or a difference of locations.
    Linear {
        c: Vector,
        z: f64,
    },
    /// (y − c·a)/σ, from which R follows.
    Standardised {
        c: Vector,
        y: f64,
    },
    /// The y of the mean life at c.
    Mean {
        c: Vector,
    },
}

impl Target {
    pub fn c(&self) -> Vector {
        match *self {
            Self::LnSigma => Vector::zeros(),
            Self::Linear { c, .. } | Self::Standardised { c, .. } | Self::Mean { c } => c,
        }
    }

    /// The value, given c·a and σ.
    #[inline]
    pub fn value(&self, fit: &Fit, (location, sigma): (f64, f64)) -> f64 {
        match *self {
            Self::LnSigma => sigma.ln(),
            Self::Linear { z, .. } => location + z * sigma,
            Self::Standardised { y, .. } => (y - location) / sigma,
            Self::Mean { .. } => {
                location + fit.frame.family.mean_offset(sigma * fit.frame.scale) / fit.frame.scale
            }
        }
    }

    pub fn at(&self, fit: &Fit, point: &Point) -> f64 {
        self.value(fit, (point.location(&self.c()), point.sigma()))
    }

    /// By the delta method.
    pub fn standard_error(&self, fit: &Fit) -> f64 {
        let sigma = fit.point.sigma();
        let (by_location, by_ln_sigma) = match *self {
            Self::LnSigma => (0.0, 1.0),
            Self::Linear { z, .. } => (1.0, z * sigma),
            Self::Standardised { .. } => (-1.0 / sigma, -self.at(fit, &fit.point)),
            Self::Mean { .. } => {
                let offset = |change: f64| self.value(fit, (0.0, sigma * change.exp()));
                (1.0, (offset(1e-5) - offset(-1e-5)) / 2e-5)
            }
        };
        let mut gradient = self.c() * by_location;
        gradient[0] = by_ln_sigma;
        gradient.dot(&(fit.covariance * gradient)).max(0.0).sqrt()
    }

    pub fn wald_bound(&self, fit: &Fit, side: Side, level: Level) -> f64 {
        self.at(fit, &fit.point) + side.sign() * level.z() * self.standard_error(fit)
    }

    /// The maximum among the parameters that give this target the value `held`.
    fn constrained(&self, fit: &Fit, held: f64, from: &Vector) -> Summit {
        let h = |tau: f64| match *self {
            Self::Linear { z, .. } => (tau * held - z, held, 0.0),
            Self::Standardised { y, .. } => (tau * y - held, y, 0.0),
            _ => {
                let offset = |tau: f64| tau * self.value(fit, (0.0, 1.0 / tau));
                let (step, here) = (1e-4 * tau, offset(tau));
                let (up, down) = (offset(tau + step), offset(tau - step));
                (
                    tau * held - here,
                    held - (up - down) / (2.0 * step),
                    (2.0 * here - up - down) / (step * step),
                )
            }
        };
        let search = Search {
            tolerance: 1e-5,
            ..Search::precise(fit.has_fixed_sigma())
        };
        match self {
            Self::LnSigma => maximise(
                &fit.sample,
                &(from * ((-held).exp() / from[0])),
                Search {
                    fixed_tau: true,
                    ..search
                },
            ),
            _ => maximise(
                &fit.sample,
                from,
                Search {
                    tie: Some(&Tie { c: self.c(), h: &h }),
                    ..search
                },
            ),
        }
    }

    /// Where the profile log-likelihood has fallen by z²/2.
    pub fn profile_bound(&self, fit: &Fit, side: Side, level: Level) -> f64 {
        let centre = self.at(fit, &Point::from_theta(&fit.summit.theta));
        let stride = side.sign() * self.standard_error(fit);
        let mut from = fit.summit.theta;
        let deviance = |held: f64| {
            let summit = self.constrained(fit, held, &from);
            from = if summit.converged { summit.theta } else { from };
            (2.0 * (fit.summit.value - summit.value), summit.converged)
        };
        let bound = profile_root(deviance, centre, stride, level);
        // The loglogistic mean is infinite from σ = 1 on, so a bound near there lies beyond every finite one.
        let widest_sigma = || Self::LnSigma.profile_bound(fit, Side::Upper, level).exp();
        match self {
            Self::Mean { .. }
                if side == Side::Upper
                    && !bound.is_finite()
                    && self.value(fit, (0.0, widest_sigma())).is_infinite() =>
            {
                f64::INFINITY
            }
            _ => bound,
        }
    }
}

/// Walks from `centre` in the way of `stride` to where the deviance reaches z².
///
/// `deviance` also says whether its inner search converged. An unconverged one overstates the deviance, so it can
/// show that the bound lies further out, but never that it has been passed. The result is infinite where the
/// deviance levels off below z², and NaN where the walk is lost.
pub fn profile_root(
    mut deviance: impl FnMut(f64) -> (f64, bool),
    centre: f64,
    stride: f64,
    level: Level,
) -> f64 {
    let z = level.z();
    if z == 0.0 || stride == 0.0 || !centre.is_finite() {
        return centre;
    }
    let mut excess = |distance: f64| match deviance(centre + distance * stride) {
        (deviance, converged) if deviance < z * z || (converged && deviance.is_finite()) => {
            deviance.max(0.0).sqrt() - z
        }
        _ => f64::NAN,
    };
    let (mut inside, mut step) = ((0.0, -z), z);
    for _ in 0..80 {
        let next = (inside.0 + step, excess(inside.0 + step));
        if next.1.is_nan() {
            step /= 3.0;
        } else if next.1 >= 0.0 {
            return centre + stride * brent(&mut excess, inside, next, 1e-7 * next.0);
        } else if next.0 > 1e7 {
            return stride * f64::INFINITY;
        } else {
            // Aim a little past where the secant puts the bound.
            let secant = -next.1 * step / (next.1 - inside.1).max(1e-12);
            (inside, step) = (next, (1.3 * secant + 1e-3 * next.0).min(3.0 * step));
        }
    }
    f64::NAN
}
