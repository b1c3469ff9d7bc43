//! The test of the stress laws under a schedule.

use super::fit::Specification;
use super::programme::Programme;
use super::scheduled::ScheduledFit;
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::stress::{Condition, MOST_STRESSES};

/// Whether the clock's speed follows the laws, whose fit has these `slopes` and this height.
///
/// The wider model has one more slope: on ln speed where all laws are known, so that the
/// acceleration may be any power of theirs, and else on its square.
pub fn law_fit(
    programme: &Programme,
    specification: Specification,
    slopes: &[f64],
    log_likelihood: f64,
) -> Tested {
    let mut speeds: Vec<f64> = programme
        .conditions_at_failures()
        .iter()
        .map(|at| at.location(slopes))
        .collect();
    speeds.sort_by(f64::total_cmp);
    speeds.dedup();

    let coefficients = slopes.len() + 2;
    if speeds.len() < coefficients || slopes.len() == MOST_STRESSES {
        return Err(Untestable::FewFailingLevels);
    }
    let failures = programme.tally().failures;
    let spare = failures - coefficients as f64;
    if spare < 2.0 {
        return Err(Untestable::FewFailures);
    }

    // Below the stresses at which units failed, a square would soon outgrow all else.
    let (fastest, slowest) = (speeds[0], speeds[speeds.len() - 1]);
    let mut wider = programme.map(|condition| {
        let location = condition.location(slopes);
        let further = if slopes.is_empty() {
            location
        } else {
            (location.clamp(fastest, slowest) - (fastest + slowest) / 2.0).powi(2)
        };
        Condition {
            regressors: [&condition.regressors[..], &[further]].concat(),
            offset: condition.offset,
        }
    });
    wider
        .usual_signs
        .push(if slopes.is_empty() { 1.0 } else { 0.0 });

    let wider = ScheduledFit::new(&wider, specification).map_err(|_| Untestable::NoWiderFit)?;
    let ratio = 2.0 * (wider.log_likelihood - log_likelihood);
    Ok(match specification.sigma {
        Some(_) => Test::chi_squared(TestKind::LikelihoodRatio, ratio, 1.0),
        None => Test::small_sample(ratio, 1.0, failures, spare),
    })
}
