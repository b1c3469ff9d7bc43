//! Rank regression: least squares of time on rank or of rank on time, with one slope for all stress
//! levels.

use super::fit::Fit;
use super::frame::Point;
use super::slots::{Matrix, SLOTS, Vector};
use super::solver::held_slots;
use crate::stats::NoEstimate;
use crate::stats::life::lifetimes::{canonical, is_plain};
use crate::stats::life::positions::median_ranks;

/// The axis of the probability plot along which the squares are least.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Regressed {
    Time,
    Rank,
}

/// Makes the line through the probability plot the fit's reported estimate.
pub fn rank_regression(fit: Fit, regressed: Regressed) -> Result<Fit, NoEstimate> {
    const MOST_FAILURES: f64 = 1e7;

    let has_ranks = fit.design.levels.iter().all(|level| is_plain(&level.rows));
    if !has_ranks || fit.design.tally.failures > MOST_FAILURES {
        return Err(NoEstimate::RanksNeedExactTimes);
    }

    let line = line(&fit, regressed).ok_or(NoEstimate::TooFewRanks(fit.specification.shape()))?;
    Ok(fit.with_substitute(line))
}

/// y = σ·z + a·x, where z is the kernel's quantile at each failure's median rank; or
/// z = y/σ − a·x/σ. With σ known the two are one line.
fn line(fit: &Fit, regressed: Regressed) -> Option<Point> {
    let is_fixed = fit.has_fixed_sigma();
    let is_inverse = regressed == Regressed::Rank && !is_fixed;
    let known_sigma = if is_fixed { fit.point.sigma() } else { 0.0 };

    let mut cross = Matrix::zeros();
    let mut moment = Vector::zeros();
    for level in &fit.design.levels {
        let mut x = fit.frame.x(&level.condition);
        for position in median_ranks(&canonical(level.rows.clone())) {
            let y = fit.frame.y(position.time, level.condition.offset);
            let z = fit.sample.kernel.quantile(position.fraction);
            let (given, found) = if is_inverse { (y, z) } else { (z, y) };
            x[0] = if is_fixed { 0.0 } else { given };
            cross += x * x.transpose();
            moment += x * (found - known_sigma * given);
        }
    }
    for slot in held_slots(&fit.sample, SLOTS, is_fixed) {
        cross[(slot, slot)] = 1.0;
    }

    let factor = cross.cholesky()?;
    let mut slots = factor.solve(&moment);
    slots[0] += known_sigma;

    let is_determined = factor.l().diagonal().min() > 1e-6;
    let point = if is_inverse {
        let theta = Vector::from_fn(|slot, _| if slot == 0 { slots[0] } else { -slots[slot] });
        Point::from_theta(&theta)
    } else {
        Point { slots }
    };
    (is_determined && slots[0] > 1e-9).then_some(point)
}

#[cfg(test)]
mod tests {
    use super::super::fit::tests::{failures, fit};
    use super::*;
    use crate::stats::life::family::Family;
    use crate::stats::stress::Duty;

    #[test]
    fn the_line_through_two_failures_meets_their_median_ranks() {
        let two = fit(Family::Weibull, failures(&[10.0, 30.0])).unwrap();
        let line = rank_regression(two, Regressed::Time).unwrap();
        let failed = |time| 1.0 - line.distribution(&Duty::default()).reliability(time);

        // Benard's (i − 0.3)/(n + 0.4).
        assert!((failed(10.0) - 0.7 / 2.4).abs() < 1e-12);
        assert!((failed(30.0) - 1.7 / 2.4).abs() < 1e-12);
    }
}
