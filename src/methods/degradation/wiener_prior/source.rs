//! Where a prior comes from: the study's word, or a fit to earlier units.

use super::keys::{Course, WienerPrior};
use crate::method::prelude::*;
use crate::method::refits::{self, Refits};
use crate::stats::degradation::paths::Reading;
use crate::stats::degradation::wiener::{Belief, Evidence, FittedPrior, Increments};
use crate::stats::life::lifetimes::{Tally, canonical};

pub struct Fitted {
    pub prior: FittedPrior,
    /// The draws of the prior that bound it.
    pub repeats: Vec<Belief>,
}

impl Fitted {
    pub fn new(
        keys: &WienerPrior,
        paths: &[&[Reading]],
        course: Course,
        cx: &Context,
        checks: &mut Checks,
    ) -> Result<Self, Failure> {
        let sign = course.direction.sign();
        let increments = paths.iter().map(|path| Increments::of(path, sign));
        let lifetimes = cx.optional(&keys.lifetimes)?.map(|set| set.rows.clone());
        let evidence = Evidence {
            paths: increments.filter(|path| path.count > 0.0).collect(),
            lifetimes: canonical(lifetimes.unwrap_or_default()),
            distance: course.distance(),
        };

        let prior = FittedPrior::new(evidence, cx.seed)?;
        let repeats = repeats(keys, &prior, cx, checks)?;

        let FittedPrior { fit, evidence, .. } = &prior;
        checks.insert("no-unit-variation", check_variation(&fit.belief));
        if evidence.paths.is_empty() {
            checks.insert(
                "lifetimes-only",
                Check::warn(say!(wiener_prior::lifetimes_only)),
            );
        } else if !evidence.lifetimes.is_empty() {
            checks.insert("source-conflict", check_sources(&prior));
        }

        Ok(Self { prior, repeats })
    }
}

fn repeats(
    keys: &WienerPrior,
    prior: &FittedPrior,
    cx: &Context,
    checks: &mut Checks,
) -> Result<Vec<Belief>, Failure> {
    const MOST_SIMULATED_LIVES: f64 = 1e9;

    let interval = keys.interval.unwrap_or_default();
    let draws = interval.count(keys.draws, cx.needs);
    if Tally::of(&prior.evidence.lifetimes).units() * draws as f64 > MOST_SIMULATED_LIVES {
        let message = say!(wiener_prior::too_many_lifetimes);
        return Err(Failure::new(Code::TooLarge, message));
    }
    if interval == Refits::Auto {
        return Ok(prior.draws(draws)?);
    }

    let refits = prior.fit.bootstrap(&prior.evidence, draws, cx.seed);
    refits::check(draws, refits.len(), checks);
    Ok(refits.iter().map(|refit| refit.belief).collect())
}

fn check_sources(prior: &FittedPrior) -> Check {
    let (tested, factor) = prior.fit.sources_agree(&prior.evidence);
    let check = Check::from_test(
        tested,
        SIGNIFICANCE,
        |evidence| say!(wiener_prior::sources_agree, evidence),
        |evidence, _| {
            say!(
                wiener_prior::sources_conflict,
                evidence,
                are_longer = factor > 1.0
            )
        },
    );
    check.detail("factor", factor)
}

fn check_variation(belief: &Belief) -> Check {
    let one_drift = belief.c == 0.0;
    let one_diffusion = belief.a.is_infinite();
    let alike = |what: &str| Check::warn(say!(wiener_prior::units_alike, what));

    let check = match (one_drift, one_diffusion) {
        (false, false) => Check::pass(say!(wiener_prior::units_differ)),
        (true, false) => alike("drift"),
        (false, true) => alike("diffusion"),
        (true, true) => alike("both"),
    };
    check
        .detail("one_drift", one_drift)
        .detail("one_diffusion", one_diffusion)
}
