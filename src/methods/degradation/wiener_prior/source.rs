//! Where a prior comes from: the study's word, or a fit to earlier units.

use super::keys::{Course, WienerPrior};
use crate::method::prelude::*;
use crate::method::refits;
use crate::stats::degradation::paths::Reading;
use crate::stats::degradation::wiener::{Belief, Evidence, Increments, PriorFit};
use crate::stats::life::lifetimes::{Tally, canonical};

pub struct Fitted {
    pub fit: PriorFit,
    pub evidence: Evidence,
    /// The prior as each bootstrap repeat gave it.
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
        const MOST_SIMULATED_LIVES: f64 = 1e9;

        let sign = course.direction.sign();
        let increments = paths.iter().map(|path| Increments::of(path, sign));
        let lifetimes = cx.optional(&keys.lifetimes)?.map(|set| set.rows.clone());
        let evidence = Evidence {
            paths: increments.filter(|path| path.count > 0.0).collect(),
            lifetimes: canonical(lifetimes.unwrap_or_default()),
            distance: course.distance(),
        };

        let draws = keys
            .interval
            .unwrap_or_default()
            .count(keys.draws, cx.needs);
        if Tally::of(&evidence.lifetimes).units() * draws as f64 > MOST_SIMULATED_LIVES {
            return Err(Failure::new(
                Code::TooLarge,
                say!(wiener_prior::too_many_lifetimes),
            ));
        }
        let fit = PriorFit::new(&evidence)?;
        let refits = fit.bootstrap(&evidence, draws, cx.seed);
        let repeats: Vec<Belief> = refits.iter().map(|refit| refit.belief).collect();

        refits::check(draws, repeats.len(), checks);
        checks.insert("no-unit-variation", check_variation(&fit.belief));
        if evidence.paths.is_empty() {
            checks.insert(
                "lifetimes-only",
                Check::warn(say!(wiener_prior::lifetimes_only)),
            );
        }
        Ok(Self {
            fit,
            evidence,
            repeats,
        })
    }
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
