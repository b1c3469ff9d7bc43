//! Rank regression: least squares of time on rank, with one slope for all stress levels.

use super::fit::{Fit, Point};
use super::likelihood::evaluate;
use super::sample::Sample;
use super::{Matrix, SLOTS, Vector};
use crate::stats::NoEstimate;
use crate::stats::life::lifetimes::{canonical, is_plain};
use crate::stats::life::positions::median_ranks;

/// Makes the line through the probability plot the fit's reported estimate.
pub fn rank_regression(mut fit: Fit) -> Result<Fit, NoEstimate> {
    const MOST_FAILURES: f64 = 1e7;
    if !fit.design.levels.iter().all(|level| is_plain(&level.rows))
        || fit.design.tally.failures > MOST_FAILURES
    {
        return Err(NoEstimate::RanksNeedExactTimes);
    }
    let known_sigma = fit.has_fixed_sigma().then(|| fit.point.sigma());
    let (mut cross, mut moment) = (Matrix::zeros(), Vector::zeros());
    for level in &fit.design.levels {
        for position in median_ranks(&canonical(level.rows.clone())) {
            let (mut x, z) = (
                fit.frame.x(&level.condition),
                fit.sample.kernel.quantile(position.fraction),
            );
            x[0] = if known_sigma.is_some() { 0.0 } else { z };
            cross += x * x.transpose();
            moment +=
                x * (fit.frame.y(position.time, &level.condition) - known_sigma.unwrap_or(0.0) * z);
        }
    }
    (fit.sample.slots..SLOTS)
        .chain(known_sigma.map(|_| 0))
        .for_each(|slot| cross[(slot, slot)] = 1.0);
    let factor = cross
        .cholesky()
        .filter(|factor| factor.l().diagonal().min() > 1e-6);
    let line =
        factor.map(|factor| factor.solve(&moment) + Vector::x() * known_sigma.unwrap_or(0.0));
    let point = Point(
        line.filter(|line| line[0] > 1e-9)
            .ok_or(NoEstimate::TooFewRanks)?,
    );
    let rows = Sample::new(&fit.frame, &fit.design.levels);
    let value = evaluate::<SLOTS>(&rows, &point.theta()).value;
    fit.log_likelihood = value + rows.log_jacobian(&fit.frame, &fit.design.levels);
    fit.substitute = Some(point);
    Ok(fit)
}
