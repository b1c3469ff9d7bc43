//! Profile-likelihood bounds of any smooth quantity of any model.

use super::bounds::without_error;
use super::constrained::Constrained;
use super::contrast::contrast;
use super::estimate::{Level, Side};
use super::likelihood::{Chart, Likelihood, Quantity};
use super::maximum::{Maximum, Summit};
use super::walk::{Deviance, walk_to_bound};
use crate::stats::numeric::special::normal_cdf;

pub struct Profile<'a, M, Q> {
    pub model: &'a M,
    pub maximum: &'a Maximum,
    pub quantity: &'a Q,
}

/// Above the error in the deviance at a true bound.
const MARGIN: f64 = 1e-5;

/// Parameters at which the quantity has the value `held`.
struct Station {
    held: f64,
    parameters: Vec<f64>,
}

impl Station {
    /// A guess at the parameters for `held`, on the line to a station beyond it.
    fn towards(&self, other: &Self, held: f64) -> Vec<f64> {
        let share = match (held - self.held) / (other.held - self.held) {
            share if share.is_finite() => share.clamp(0.0, 1.0),
            _ => 0.0,
        };

        let ends = self.parameters.iter().zip(&other.parameters);
        ends.map(|(near, far)| near + share * (far - near))
            .collect()
    }
}

impl<M: Likelihood, Q: Quantity> Profile<'_, M, Q> {
    /// The furthest value that the quantity takes where the deviance is within z².
    pub fn bound(&self, side: Side, level: Level) -> f64 {
        let stride = side.sign() * self.maximum.standard_error(self.quantity);
        if stride.is_nan() {
            return without_error(side);
        }

        let mut origins = self.origins(side, level).into_iter();
        let follow = |origin: Station| self.follow(origin, stride, level);
        let mut bound = origins.next().map_or(f64::NAN, follow);

        // That was one ridge of the likelihood. The ridge of another summit may reach further.
        for origin in origins {
            if let Some(witness) = self.beyond(bound, &origin.parameters, level) {
                bound = follow(witness);
            }
        }

        bound
    }

    /// The bound at the level that r* asks of the plain profile.
    ///
    /// The profile's search follows every ridge and r* knows only one. So r* is taken where the
    /// plain bound lies, and only moves that bound outwards: on a fold it has no meaning, and the
    /// plain bound stands. It is taken again where the bound has moved to, so that a life and the
    /// reliability at it end on the same point.
    pub fn modified_bound(&self, side: Side, level: Level) -> f64 {
        const MOST_MOVES: usize = 4;
        const NEAR_ENOUGH: f64 = 1e-3;

        let mut z = level.z();
        let mut bound = self.bound(side, level);
        for _ in 0..MOST_MOVES {
            let Some(root) = self.modified_root(bound, z) else {
                break;
            };
            let raised = level.z().max(z + level.z() - root);
            if (raised - z).abs() < NEAR_ENOUGH {
                break;
            }

            z = raised;
            bound = self.bound(side, Level(normal_cdf(z)));
        }
        bound
    }

    /// r* at a bound whose plain root is `z`, if that lies on the ridge of the maximum.
    fn modified_root(&self, bound: f64, z: f64) -> Option<f64> {
        if !bound.is_finite() {
            return None;
        }

        let top = &self.maximum.summit;
        let (deviance, reached) = self.hold(bound, &top.parameters);
        if !deviance.converged || (deviance.value.sqrt() - z).abs() >= 0.01 {
            return None;
        }

        let constraint = |parameters: &[f64]| self.quantity.mismatch(parameters, bound);
        contrast(self.model, top, &reached.parameters, constraint).modified_root()
    }

    /// Whether some parameters in the confidence region give the quantity the value `held`.
    pub fn admits(&self, held: f64, level: Level) -> bool {
        let from = &self.maximum.summit.parameters;
        let (deviance, _) = self.hold(held, from);
        deviance.value < level.z().powi(2)
    }

    /// The summits within the confidence region, from the one that lies furthest out on `side`.
    fn origins(&self, side: Side, level: Level) -> Vec<Station> {
        let is_inside = |rival: &&Summit| self.fall(rival.log_likelihood) < level.z().powi(2);
        let station = |summit: &Summit| Station {
            held: self.quantity.value(&summit.parameters),
            parameters: summit.parameters.clone(),
        };

        let mut origins = vec![station(&self.maximum.summit)];
        origins.extend(self.maximum.rivals.iter().filter(is_inside).map(station));
        origins.retain(|origin| !origin.held.is_nan());
        origins.sort_by(|a, b| (side.sign() * b.held).total_cmp(&(side.sign() * a.held)));
        origins
    }

    /// A search from outside the region can settle on a lower ridge, and make a cliff in the
    /// profile that is not there. So a bound stands only if the ridge from inside ends there too.
    fn follow(&self, mut origin: Station, mut stride: f64, level: Level) -> f64 {
        const MOST_CLIFFS: usize = 5;

        for _ in 0..MOST_CLIFFS {
            if stride > 0.0 && origin.held >= Q::HORIZON {
                return f64::INFINITY;
            }

            let (bound, short) = self.walk(origin, stride, level);
            match short.and_then(|inside| self.beyond(bound, &inside, level)) {
                Some(witness) => origin = witness,
                None => return bound,
            }
            // The stride that led onto the lower ridge would lead there again.
            stride /= 4.0;
        }

        f64::NAN
    }

    /// The bound, and the last parameters inside the region if they fell short of its edge.
    fn walk(&self, origin: Station, stride: f64, level: Level) -> (f64, Option<Vec<f64>>) {
        let centre = origin.held;
        let mut inside = origin;
        let mut at_edge = false;
        let mut outside: Option<Station> = None;

        let deviance = |held: f64| {
            let held = if stride > 0.0 {
                held.min(Q::HORIZON)
            } else {
                held
            };
            let (deviance, reached) = self.hold_between(held, &inside, outside.as_ref());
            if deviance.value < level.z().powi(2) {
                inside = reached;
                at_edge = deviance.converged && deviance.value > level.z().powi(2) - MARGIN;
            } else if deviance.converged {
                outside = Some(reached);
            }
            deviance
        };

        let bound = walk_to_bound(deviance, centre, stride, level);
        (bound, (!at_edge).then_some(inside.parameters))
    }

    /// Shows a bound to be too near, by parameters that reach it from well inside the region.
    fn beyond(&self, bound: f64, from: &[f64], level: Level) -> Option<Station> {
        if !bound.is_finite() {
            return None;
        }

        let (deviance, reached) = self.hold(bound, from);
        (deviance.value < level.z().powi(2) - MARGIN).then_some(reached)
    }

    /// The search is shortest from between the two stations. But they may lie on either side of a
    /// fold, with nothing of use between them.
    fn hold_between(
        &self,
        held: f64,
        inside: &Station,
        outside: Option<&Station>,
    ) -> (Deviance, Station) {
        outside
            .map(|outside| self.hold(held, &inside.towards(outside, held)))
            .filter(|(deviance, _)| deviance.converged)
            .unwrap_or_else(|| self.hold(held, &inside.parameters))
    }

    /// The best parameters that give the quantity the value `held`, searched from `from`.
    fn hold(&self, held: f64, from: &[f64]) -> (Deviance, Station) {
        let chart = Chart::around(self.model, from);
        let search = Constrained {
            loss: |x: &[f64]| -self.model.log_likelihood(&chart.parameters(x)),
            constraint: |x: &[f64]| self.quantity.mismatch(&chart.parameters(x), held),
        };

        let (value, converged, parameters) = match search.minimum(chart.zero()) {
            Some(found) => (
                self.fall(-found.lowest.loss),
                found.converged,
                chart.parameters(found.lowest.at.as_slice()),
            ),
            None => (f64::INFINITY, false, from.to_vec()),
        };

        (Deviance { value, converged }, Station { held, parameters })
    }

    fn fall(&self, log_likelihood: f64) -> f64 {
        2.0 * (self.maximum.summit.log_likelihood - log_likelihood)
    }
}
