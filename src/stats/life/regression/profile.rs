//! What a fit knows of a target, with the concave solver doing the profile's searches.

use super::draws::Draws;
use super::fit::Fit;
use super::frame::Point;
use super::location::{Location, Plane};
use super::modified::{Surface, Top};
use super::slots::Vector;
use super::solver::{Curved, Search, Summit, Tie, maximise};
use super::target::{Form, Target};
use crate::stats::inference::bounds::Uncertain;
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::inference::interval::Interval;
use crate::stats::inference::walk::{Deviance, walk_to_bound};
use crate::stats::numeric::minimise::{slope, slope_and_bend};

#[derive(Clone, Copy)]
pub struct Asked<'a> {
    pub fit: &'a Fit,
    pub draws: Option<&'a Draws>,
    pub target: &'a Target,
}

fn search(fixed_tau: bool) -> Search<'static> {
    Search {
        tolerance: 1e-5,
        ..Search::precise(fixed_tau)
    }
}

impl Asked<'_> {
    /// The target where c·a is 0.
    fn offset(&self, sigma: f64) -> f64 {
        self.target.value(&self.fit.frame, 0.0, sigma)
    }

    /// The maximum among the parameters that give the target the value `held`.
    fn constrained(&self, held: f64, from: &Vector) -> Summit {
        match (&self.target.location, self.target.form) {
            (_, Form::LnSigma) => {
                let rescaled = from * ((-held).exp() / from[0]);
                maximise(&self.fit.sample, &rescaled, search(true))
            }
            (Location::Linear(_), _) => self.on_plane(&self.tangent(from), held, from),
            (Location::Mixed { .. }, _) => self.on_mission(held, from),
        }
    }

    fn tangent(&self, theta: &Vector) -> Plane {
        self.target
            .location
            .tangent(&Point::from_theta(theta).slots)
    }

    /// The same where the location is a plane.
    fn on_plane(&self, plane: &Plane, held: f64, from: &Vector) -> Summit {
        let tie = Tie {
            c: plane.c,
            h: &|tau| self.tied_shift(plane, held, tau),
        };
        let search = Search {
            tie: Some(&tie),
            ..search(self.fit.has_fixed_sigma())
        };

        // The logistic hazard stays below τ, so a start must have τ above it.
        let is_out_of_reach = || self.tied_shift(plane, held, from[0]).value.is_nan();
        let start = match self.target.form {
            Form::LnHazard { .. } if is_out_of_reach() => from * (1.1 * held.exp() / from[0]),
            _ => *from,
        };
        maximise(&self.fit.sample, &start, search)
    }

    /// Solves on the location's tangent, again and again, until the solution lies where it touches.
    fn on_mission(&self, held: f64, from: &Vector) -> Summit {
        const MOST_ROUNDS: usize = 60;
        const TOUCHING: f64 = 1e-9;

        let mut touching_at = *from;
        for round in 0..MOST_ROUNDS {
            let plane = self.tangent(&touching_at);
            let summit = self.on_plane(&plane, held, &touching_at);
            if !summit.converged {
                break;
            }

            let coefficients = Point::from_theta(&summit.theta).slots;
            if plane.at(&coefficients) - self.target.location.at(&coefficients) < TOUCHING {
                return summit;
            }
            // On the side of long lives, whole steps can swing from one phase to the other.
            let share = if round < 4 { 1.0 } else { 0.4 };
            touching_at += (summit.theta - touching_at) * share;
        }

        Summit {
            theta: *from,
            value: f64::NEG_INFINITY,
            converged: false,
        }
    }

    /// The c·β that gives the target the value `held`, as a function of τ.
    fn tied_shift(&self, plane: &Plane, held: f64, tau: f64) -> Curved {
        let line = |reach: f64, less: f64| {
            let slope = reach - plane.constant;
            Curved {
                value: tau * slope - less,
                slope,
                bend: 0.0,
            }
        };

        match self.target.form {
            Form::Linear { z } => line(held, z),
            Form::Standardised { y } => line(y, held),
            Form::LnHazard { y } => {
                let kernel = self.fit.sample.kernel;
                let z = kernel.at_log_hazard(held - tau.ln());
                let (_, rise, bend) = kernel.log_hazard_term(z);
                let straight = line(y, z);
                Curved {
                    value: straight.value,
                    slope: straight.slope + 1.0 / (rise * tau),
                    bend: (bend / rise.powi(3) - 1.0 / rise) / tau.powi(2),
                }
            }
            Form::Mean | Form::LnSigma => {
                let offset = |tau: f64| tau * self.offset(1.0 / tau);
                let here = offset(tau);
                let (slope, bend) = slope_and_bend(|by| offset(tau + by), here, 1e-4 * tau);
                let straight = line(held, here);
                Curved {
                    value: straight.value,
                    slope: straight.slope - slope,
                    bend: -bend,
                }
            }
        }
    }

    /// That of a mission is taken as its tangent's.
    fn surface(&self, held: f64, theta: &Vector) -> Surface {
        if let Form::LnSigma = self.target.form {
            return Surface {
                normal: Vector::x(),
                bend: 0.0,
            };
        }

        let plane = self.tangent(theta);
        let shift = self.tied_shift(&plane, held, theta[0]);
        let mut normal = plane.c;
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
        let is_upper_mean = matches!(self.target.form, Form::Mean) && side == Side::Upper;
        if is_upper_mean && !bound.is_finite() && self.mean_may_be_infinite(interval, level) {
            return f64::INFINITY;
        }
        bound
    }

    /// The loglogistic mean is infinite from σ = 1 on.
    fn mean_may_be_infinite(&self, interval: Interval, level: Level) -> bool {
        let ln_sigma = Asked {
            target: &Target::ln_sigma(),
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
        let plane = self.target.location.tangent(&self.fit.point.slots);
        let (by_location, by_ln_sigma) = match self.target.form {
            Form::LnSigma => (0.0, 1.0),
            Form::Linear { z } => (1.0, z * sigma),
            Form::Standardised { .. } => (-1.0 / sigma, -self.estimate()),
            Form::Mean => (1.0, slope(|by| self.offset(sigma * by.exp()), 1e-5)),
            Form::LnHazard { y } => {
                let z = (y - plane.at(&self.fit.point.slots)) / sigma;
                let (_, rise, _) = self.fit.sample.kernel.log_hazard_term(z);
                (-rise / sigma, -rise * z - 1.0)
            }
        };

        let mut gradient = plane.c * by_location;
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
            let surface = self.surface(held, &summit.theta);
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
            .project(&self.fit.point, &self.target.location)
            .map(|(location, sigma)| self.target.value(&self.fit.frame, location, sigma))
            .collect()
    }
}
