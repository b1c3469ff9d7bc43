//! What a fit knows of a target, with the concave solver doing the profile's searches.

use super::draws::Draws;
use super::fit::Fit;
use super::frame::Point;
use super::modified::{Surface, Top};
use super::slots::Vector;
use super::solver::{Curved, Search, Summit, Tie, maximise};
use super::target::Target;
use crate::stats::inference::bounds::Uncertain;
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::inference::interval::Interval;
use crate::stats::inference::walk::{Deviance, walk_to_bound};
use crate::stats::numeric::minimise::{slope, slope_and_bend};

#[derive(Clone, Copy)]
pub struct Asked<'a> {
    pub fit: &'a Fit,
    pub draws: Option<&'a Draws>,
    pub target: Target,
}

impl Asked<'_> {
    /// The target where c·a is 0.
    fn offset(&self, sigma: f64) -> f64 {
        self.target.value(&self.fit.frame, 0.0, sigma)
    }

    /// The maximum among the parameters that give the target the value `held`.
    fn constrained(&self, held: f64, from: &Vector) -> Summit {
        let mut search = Search::precise(self.fit.has_fixed_sigma());
        search.tolerance = 1e-5;

        if let Target::LnSigma = self.target {
            search.fixed_tau = true;
            let rescaled = from * ((-held).exp() / from[0]);
            return maximise(&self.fit.sample, &rescaled, search);
        }

        let tie = Tie {
            c: self.target.c(),
            h: &|tau| self.tied_shift(held, tau),
        };
        search.tie = Some(&tie);
        maximise(&self.fit.sample, from, search)
    }

    /// The c·β that gives the target the value `held`, as a function of τ.
    fn tied_shift(&self, held: f64, tau: f64) -> Curved {
        let line = |slope: f64, less: f64| Curved {
            value: tau * slope - less,
            slope,
            bend: 0.0,
        };

        match self.target {
            Target::Linear { z, .. } => line(held, z),
            Target::Standardised { y, .. } => line(y, held),
            Target::Mean { .. } | Target::LnSigma => {
                let offset = |tau: f64| tau * self.offset(1.0 / tau);
                let here = offset(tau);
                let (slope, bend) = slope_and_bend(|by| offset(tau + by), here, 1e-4 * tau);
                Curved {
                    value: tau * held - here,
                    slope: held - slope,
                    bend: -bend,
                }
            }
        }
    }

    fn surface(&self, held: f64, tau: f64) -> Surface {
        if let Target::LnSigma = self.target {
            return Surface {
                normal: Vector::x(),
                bend: 0.0,
            };
        }

        let shift = self.tied_shift(held, tau);
        let mut normal = self.target.c();
        normal[0] = -shift.slope;
        Surface {
            normal,
            bend: -shift.bend,
        }
    }

    /// Walks out to where `deviance`, of the value held and the maximum there, reaches z².
    fn walk(&self, side: Side, level: Level, deviance: impl Fn(f64, &Summit) -> f64) -> f64 {
        let top = &self.fit.summit;
        let centre = self
            .target
            .at(&self.fit.frame, &Point::from_theta(&top.theta));

        let mut from = top.theta;
        let deviance_at = |held: f64| {
            let summit = self.constrained(held, &from);
            if summit.converged {
                from = summit.theta;
            }
            Deviance {
                value: deviance(held, &summit),
                converged: summit.converged,
            }
        };
        let stride = side.sign() * self.standard_error();
        walk_to_bound(deviance_at, centre, stride, level)
    }

    fn deviance(&self, summit: &Summit) -> f64 {
        2.0 * (self.fit.summit.value - summit.value)
    }

    /// A search for an upper bound on a mean that may be infinite gets lost on its way there.
    fn or_infinite(&self, bound: f64, interval: Interval, side: Side, level: Level) -> f64 {
        let is_upper_mean = matches!(self.target, Target::Mean { .. }) && side == Side::Upper;
        if is_upper_mean && !bound.is_finite() && self.mean_may_be_infinite(interval, level) {
            return f64::INFINITY;
        }
        bound
    }

    /// The loglogistic mean is infinite from σ = 1 on.
    fn mean_may_be_infinite(&self, interval: Interval, level: Level) -> bool {
        let ln_sigma = Self {
            target: Target::LnSigma,
            ..*self
        };
        let widest_sigma = ln_sigma.bound(interval, Side::Upper, level).exp();

        self.offset(widest_sigma).is_infinite()
    }
}

impl Uncertain for Asked<'_> {
    fn estimate(&self) -> f64 {
        self.target.at(&self.fit.frame, &self.fit.point)
    }

    fn standard_error(&self) -> f64 {
        let sigma = self.fit.point.sigma();
        let (by_location, by_ln_sigma) = match self.target {
            Target::LnSigma => (0.0, 1.0),
            Target::Linear { z, .. } => (1.0, z * sigma),
            Target::Standardised { .. } => (-1.0 / sigma, -self.estimate()),
            Target::Mean { .. } => (1.0, slope(|by| self.offset(sigma * by.exp()), 1e-5)),
        };

        let mut gradient = self.target.c() * by_location;
        gradient[0] = by_ln_sigma;
        let variance = gradient.dot(&(self.fit.covariance * gradient));
        variance.max(0.0).sqrt()
    }

    fn profile_bound(&self, side: Side, level: Level) -> f64 {
        let bound = self.walk(side, level, |_, summit| self.deviance(summit));
        self.or_infinite(bound, Interval::Likelihood, side, level)
    }

    fn modified_bound(&self, side: Side, level: Level) -> f64 {
        let coefficients = (self.fit.sample.slots - 1) as f64;
        let spare_failures = self.fit.design.tally.failures - coefficients;

        let top = Top::of(self.fit);
        let bound = self.walk(side, level, |held, summit| {
            let surface = self.surface(held, summit.theta[0]);
            top.contrast(summit, &surface)
                .calibrated_deviance(spare_failures, level)
        });
        self.or_infinite(bound, Interval::ModifiedLikelihood, side, level)
    }

    fn draws(&self) -> Vec<f64> {
        let Some(draws) = self.draws else {
            return Vec::new();
        };

        draws
            .project(&self.fit.point, self.target.c())
            .map(|(location, sigma)| self.target.value(&self.fit.frame, location, sigma))
            .collect()
    }
}
