//! A limited failure population: only a fraction of the units can fail at all, F(t) = fraction·G(t).

use super::Vector;
use super::design::Design;
use super::fit::{Fit, Point, Specification};
use super::sample::{Sample, Term};
use super::solver;
use super::solver::Search;
use crate::stats::NoEstimate;
use crate::stats::life::family::Distribution;
use crate::stats::numeric::minimise::{Minimum, newton};
use crate::stats::stress::Condition;
use nalgebra::DMatrix;
use std::sync::Arc;

#[derive(Debug, Clone, Copy)]
pub struct Mixture {
    pub(super) point: Point,
    pub fraction: f64,
}

impl Mixture {
    pub(super) fn log_likelihood(&self, sample: &Sample) -> f64 {
        let (kernel, sigma, ln_fraction) = (sample.kernel, self.point.sigma(), self.fraction.ln());
        let mut total = 0.0;
        for block in &sample.blocks {
            let mu = self.point.location(&block.x);
            let z = |y: f64| (y - mu) / sigma;
            let sum = |terms: &[Term], f: &dyn Fn(f64) -> f64| {
                terms.iter().map(|t| t.weight * f(z(t.y))).sum::<f64>()
            };
            total += sum(&block.exact, &|z| {
                ln_fraction + kernel.log_density(z).0 - sigma.ln()
            });
            total += sum(&block.left, &|z| ln_fraction + kernel.log_cdf(z).0);
            total += sum(&block.right, &|z| {
                (1.0 - self.fraction + self.fraction * kernel.survival(z)).ln()
            });
            total += block
                .interval
                .iter()
                .map(|s| s.weight * (ln_fraction + kernel.log_between(z(s.low), z(s.high))))
                .sum::<f64>();
        }
        total
    }
}

/// Coordinates for the optimiser around a mixture: the coefficients in units of its σ, then ln σ unless it is
/// fixed, then u with fraction = floor + (1 − floor)/cosh u. A fraction of 1 is thus an ordinary point, u = 0.
#[derive(Clone, Copy)]
pub(super) struct Chart {
    pub origin: Mixture,
    pub slots: usize,
    pub fixed_sigma: bool,
    pub floor: f64,
}

impl Chart {
    pub fn new(plain: &Fit, origin: Mixture) -> Self {
        Self {
            origin,
            slots: plain.sample.slots,
            fixed_sigma: plain.has_fixed_sigma(),
            floor: 0.0,
        }
    }

    pub fn start(&self) -> Vec<f64> {
        let mut start = vec![0.0; self.slots - usize::from(self.fixed_sigma)];
        let share =
            ((self.origin.fraction - self.floor) / (1.0 - self.floor)).max(0.1 * self.floor);
        start.push((1.0 / share).acosh().max(0.05));
        start
    }

    pub fn mixture(&self, p: &[f64]) -> Mixture {
        let mut point = self.origin.point.0;
        (1..self.slots).for_each(|slot| point[slot] += p[slot - 1] * self.origin.point.sigma());
        point[0] *= if self.fixed_sigma {
            1.0
        } else {
            p[self.slots - 1].exp()
        };
        Mixture {
            point: Point(point),
            fraction: self.floor + (1.0 - self.floor) / p[p.len() - 1].cosh(),
        }
    }

    pub fn maximise(&self, sample: &Sample, tolerance: f64) -> (Mixture, Minimum) {
        let minimum = newton(
            |p| -self.mixture(p).log_likelihood(sample),
            &self.start(),
            tolerance,
        );
        (self.mixture(&minimum.at), minimum)
    }
}

pub struct LimitedFit {
    /// The fit in which every unit can fail.
    pub plain: Fit,
    pub mixture: Mixture,
    pub log_likelihood: f64,
    /// Of the coordinates of the chart around the maximum; `None` where the maximum is the plain fit.
    pub(super) covariance: Option<DMatrix<f64>>,
}

impl LimitedFit {
    pub fn new(design: &Arc<Design>, specification: Specification) -> Result<Self, NoEstimate> {
        let plain = Fit::new(design, specification)?;
        let whole = Mixture {
            point: plain.point,
            fraction: 1.0,
        };
        let climbs = starts(&plain)
            .into_iter()
            .map(|start| Chart::new(&plain, start).maximise(&plain.sample, 1e-10));
        let best = climbs
            .filter(|(_, minimum)| minimum.value.is_finite())
            .min_by(|a, b| a.1.value.total_cmp(&b.1.value));
        let Some((rough, _)) =
            best.filter(|(_, minimum)| -minimum.value > plain.summit.value + 1e-6)
        else {
            return Ok(Self {
                log_likelihood: plain.log_likelihood,
                plain,
                mixture: whole,
                covariance: None,
            });
        };
        let (mixture, minimum) = Chart::new(&plain, rough).maximise(&plain.sample, 1e-12);
        let factor = minimum
            .hessian
            .clone()
            .cholesky()
            .filter(|factor| minimum.converged && factor.l().diagonal().min() > 1e-2);
        let covariance = factor
            .filter(|_| mixture.point.sigma() > 1e-6)
            .map(|factor| factor.inverse())
            .ok_or(NoEstimate::FractionUndetermined)?;
        let log_likelihood = plain.log_likelihood - minimum.value - plain.summit.value;
        Ok(Self {
            plain,
            mixture,
            log_likelihood,
            covariance: Some(covariance),
        })
    }

    /// Whether the data are best explained by some units never failing.
    pub fn is_limited(&self) -> bool {
        self.covariance.is_some()
    }

    pub fn distribution(&self, condition: &Condition) -> Distribution {
        self.mixture
            .point
            .distribution(&self.plain.frame, condition)
    }
}

/// The likelihood can have a summit near "only the failed units could fail" and another near the plain fit.
fn starts(plain: &Fit) -> Vec<Mixture> {
    let seen = plain.design.tally.failures / plain.design.tally.units();
    let fixed_tau = plain.has_fixed_sigma().then(|| plain.summit.theta[0]);
    let start = |fraction: f64| {
        // Keep only as many survivors as would belong to the failing fraction.
        let mut sample = plain.sample.clone();
        let share = (fraction - seen) / (1.0 - seen);
        sample
            .blocks
            .iter_mut()
            .flat_map(|block| &mut block.right)
            .for_each(|term| term.weight *= share);
        let theta: Vector = solver::maximise(
            &sample,
            &solver::start(&sample, fixed_tau),
            Search::quick(fixed_tau.is_some()),
        )
        .theta;
        Mixture {
            point: Point::from_theta(&theta),
            fraction,
        }
    };
    if seen < 1.0 {
        [0.995, 0.8, 0.5, 0.1]
            .map(|power| start(seen.powf(power)))
            .to_vec()
    } else {
        Vec::new()
    }
}
