//! What a fit assumes, looked into unasked.

use super::candidates::Candidate;
use super::fitted::{BOUNDED_LEVELS, Fitted, Observed};
use super::keys::LifeFit;
use super::prior;
use super::ranking::{Finalists, Ranking};
use crate::findings::{Status, family_name};
use crate::flow::Factor;
use crate::method::parameters;
use crate::method::prelude::*;
use crate::method::stress::Coefficients;
use crate::stats::NoEstimate;
use crate::stats::inference::interval::Interval;
use crate::stats::inference::significance::{Test, Tested, Untestable};
use crate::stats::life::family::Family;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::regression::{
    Fit, ScheduledFit, ShapeEvidence, Specification, distribution_fit, equal_spread, family_fit,
};

/// Failures that name no mode, where one mode is fitted alone.
pub fn modes(rows: &[Observation], modes: &Factor, checks: &mut Checks) {
    let is_unknown = |&row: &usize| rows[row].failed() && modes.label(row).is_empty();
    let unknown = (0..rows.len()).filter(is_unknown).count();

    if unknown > 0 {
        let message = say!(life_fit::unknown_mode, rows = count(unknown));
        checks.insert("unknown-mode", Check::warn(message).detail("rows", unknown));
    }
}

/// Within 2 of the best AICc the data cannot tell families apart, so their answers should agree.
pub fn disagreement(ranking: &Ranking, finalists: &Finalists, wording: &Wording) -> Check {
    if let Some(family) = finalists.unbounded {
        let message = say!(life_fit::rival_has_no_estimate, rival = family_name(family));
        return Check::warn(message).detail("rival", family);
    }

    let best = ranking.best();
    let rivals = ranking.fitted[1..].iter();

    let mut gaps = Vec::new();
    for rival in rivals.filter(|rival| rival.aicc <= best.aicc + 2.0) {
        for (index, &query) in ranking.questions.iter().enumerate() {
            let gap = gap(query, best.answers[index], rival.answers[index]);
            if gap > 1.0 {
                gaps.push((gap, rival, index));
            }
        }
    }
    let widest = gaps.into_iter().max_by(|(a, ..), (b, ..)| a.total_cmp(b));
    let Some((_, rival, index)) = widest else {
        return Check::pass(say!(life_fit::candidates_agree));
    };

    let query = ranking.questions[index];
    let shown = |answer| wording.value(Measure::of(query), answer, Rounding::Nearest);
    let message = say!(
        life_fit::candidates_disagree,
        rival = family_name(rival.family),
        best = family_name(best.family),
        quantity = wording.label(query),
        theirs = shown(rival.answers[index]),
        ours = shown(best.answers[index]),
        is_allowed_for = finalists.rival_families().contains(&rival.family),
    );
    Check::warn(message).detail("rival", rival.family)
}

/// How far two answers lie apart, in units of what counts as disagreement: twice the risk, ten
/// points of reliability, or a quarter more life.
fn gap(query: Query, a: f64, b: f64) -> f64 {
    match query {
        _ if a == b => 0.0,
        Query::Reliability(_) => {
            let risk_ratio = (1.0 - a + 1e-9) / (1.0 - b + 1e-9);
            (risk_ratio.ln().abs() / 2f64.ln()).max((a - b).abs() / 0.1)
        }
        _ if a * b <= 0.0 => f64::INFINITY,
        _ => (a / b).ln().abs() / 1.25f64.ln(),
    }
}

/// Tests of the family, and of the stress law.
pub fn assumptions(
    keys: &LifeFit,
    observed: &Observed,
    best: &Candidate,
    cx: &Context,
    checks: &mut Checks,
) {
    let significance = keys.significance();
    let stand_in = stand_in(keys, best);
    let tested = |test: &dyn Fn(&Fit) -> Tested| match &stand_in {
        _ if best.is_limited() => Err(Untestable::LimitedPopulation),
        Some(fit) => test(fit.as_ref().map_err(|_| Untestable::FewFailures)?),
        None => test(best.fit()),
    };

    if observed.levels.count() > 1 {
        let spread = Check::from_test(
            tested(&|fit| equal_spread(fit, cx.seed.named("equal-spread"))),
            significance,
            |evidence| say!(life_fit::equal_spread, evidence),
            |evidence, _| say!(life_fit::unequal_spread, evidence),
        );
        checks.insert("equal-spread", spread);
    }
    if observed.layout.has_contrast() {
        let is_of_residuals = stand_in.is_some() && keys.prior().is_none();
        let law = match observed.layout.programme {
            Some(_) if is_of_residuals => Err(Untestable::NoWiderFit),
            _ => tested(&|fit| observed.layout.test_laws(fit, &best.slopes())),
        };
        checks.insert("lack-of-fit", observed.levels.check_laws(law, significance));
    }
    if let Candidate::Scheduled(fit) = best {
        checks.insert("shape-or-acceleration", confounding(fit));
    }

    let family = family_name(best.family());
    let family = &if keys.is_mixture() {
        say!(life_fit::mixed, family)
    } else {
        family
    };
    let seed = cx.seed.named("distribution-fit");
    let test_family = |fit: &Fit| {
        if observed.design().has_failure_at_zero() && fit.specification.family.is_logarithmic() {
            family_fit(observed.design(), fit.specification, seed)
        } else {
            distribution_fit(fit, seed)
        }
    };
    let tally = observed.design().tally;
    let may_be_limited =
        !keys.is_limited() && stand_in.is_none() && tally.survivors > tally.failures;
    let has_tried_all = keys.tries_all_families();
    let form = Check::from_test(
        tested(&test_family),
        significance,
        |evidence| say!(life_fit::family_fits, family, evidence),
        |evidence, _| {
            let misfit = say!(life_fit::family_misfits, family, evidence, has_tried_all);
            misfit.then(may_be_limited.then(|| say!(life_fit::levels_off)))
        },
    );
    checks.insert("distribution-fit", form);

    if keys.is_limited() && !best.is_limited() {
        checks.insert("no-limit", Check::warn(say!(life_fit::no_limit)));
    }
    if let Some(test) = best.against_plain() {
        checks.insert("plain-family", plain_family(keys, best, test));
    }
    if let Some(prior) = keys.prior() {
        let evidence = ShapeEvidence::new(best.fit(), prior);
        checks.insert("prior-conflict", prior::conflict(&evidence, significance));
    }
}

/// The plain fit whose tests serve for a varied one.
fn stand_in(keys: &LifeFit, best: &Candidate) -> Option<Result<Fit, NoEstimate>> {
    let Candidate::Varied(fit) = best else {
        return None;
    };
    Some(match keys.prior() {
        Some(_) => Fit::new(&fit.plain.design, Specification::new(Family::Weibull, None)),
        None => fit.of_residuals(),
    })
}

/// This test warns where it finds nothing.
fn plain_family(keys: &LifeFit, best: &Candidate, test: Test) -> Check {
    let family = &family_name(best.family().base());
    let is_mixture = keys.is_mixture();
    let is_allowed_for = keys.interval() == Interval::Auto;

    let mut check = Check::from_test(
        Ok(test),
        keys.significance(),
        |evidence| {
            say!(
                life_fit::plain_does_as_well,
                family,
                evidence,
                is_mixture,
                is_allowed_for
            )
        },
        |evidence, _| say!(life_fit::plain_does_worse, family, evidence, is_mixture),
    );
    check.status = if check.warns() {
        Status::Pass
    } else {
        Status::Warn
    };
    check
}

/// A stress that only rises makes failures come faster, and so does wear-out.
fn confounding(fit: &ScheduledFit) -> Check {
    /// From here on, not knowing the shape makes the acceleration three times less sure.
    const MOST_CORRELATION: f64 = 0.943;

    let correlation = fit.confounding();
    let check = if correlation > MOST_CORRELATION {
        let widening = (1.0 - correlation * correlation).sqrt().recip();
        Check::warn(say!(life_fit::confounded, times = number(widening, 2)))
    } else {
        Check::pass(say!(life_fit::separated))
    };
    check.detail("correlation", correlation)
}

/// Checks of the answers and their bounds.
pub fn answers(
    keys: &LifeFit,
    fitted: &Fitted,
    parameters: &Parameters,
    cx: &Context,
    checks: &mut Checks,
) {
    if let Some(check) = few_failures(keys, fitted) {
        checks.insert("few-failures", check);
    }
    if let Some(check) = open_intervals(parameters, fitted) {
        checks.insert("open-interval", check);
    }
    if let Some(check) = negative_lives(fitted, cx.needs.questions()) {
        checks.insert("negative-life", check);
    }
}

fn few_failures(keys: &LifeFit, fitted: &Fitted) -> Option<Check> {
    const FEW: f64 = 10.0;

    let failures = fitted.observed.design().tally.failures;
    let interval = fitted.model.interval();
    let is_cautious = match interval {
        _ if keys.prior().is_some() => true,
        Interval::PivotalAndLikelihood => failures >= 2.0,
        Interval::ModifiedLikelihood => failures >= 3.0 && fitted.fraction() == 1.0,
        _ => false,
    };
    if failures >= FEW || fitted.model.is_exact() || is_cautious {
        return None;
    }

    let message = say!(
        life_fit::few_failures,
        failures = count(failures),
        interval = term("interval", interval),
        remedy = match keys.interval() {
            Interval::Auto if keys.may_state_shape() => "shape",
            Interval::Auto => "none",
            _ => "auto",
        },
    );
    Some(Check::warn(message).detail("failures", failures))
}

fn open_intervals(parameters: &Parameters, fitted: &Fitted) -> Option<Check> {
    let mut open = Vec::new();
    for Parameter { name, value, .. } in &parameters.0 {
        // A fraction without bounds has a warning of its own.
        let is_open = !(value.lower.is_finite() && value.upper.is_finite());
        if (is_open && name != "fraction") || (name == "threshold" && value.lower == 0.0) {
            open.push(name);
        }
    }
    if open.is_empty() {
        return None;
    }

    let called = parameters::of_life(fitted.variety(), false);
    let names = open.iter().map(|name| keyed(name, called(name)));
    let message = say!(life_fit::open_interval, parameters = listed(names, 8));
    Some(Check::warn(message).detail("parameters", open))
}

fn negative_lives(fitted: &Fitted, asked: &[Query]) -> Option<Check> {
    let at_zero = match fitted.varied {
        Some(_) => fitted.model.estimate(Query::Reliability(0.0)),
        None => fitted.at_use().reliability(0.0),
    };
    let before_zero = 1.0 - at_zero;
    let is_negative = |&query: &Query| fitted.model.estimate(query) < 0.0;

    (before_zero > 0.01 || asked.iter().any(is_negative)).then(|| {
        let family = family_name(fitted.family());
        let message = say!(life_fit::negative_life, family, share = share(before_zero));
        Check::warn(message).detail("share", before_zero)
    })
}

/// Checks of an accelerated fit.
pub fn stresses(fitted: &Fitted, coefficients: &Coefficients, checks: &mut Checks) {
    let Observed { levels, rows, .. } = &fitted.observed;
    if !levels.has_stress() {
        return;
    }

    levels.check(coefficients, rows, checks);
    if !fitted.family().is_logarithmic() {
        checks.insert(
            "acceleration",
            Check::not_tested(say!(life_fit::stress_shifts_life)),
        );
    }
    if !fitted.has_bounds_by_level() {
        let message = say!(life_fit::many_levels, most = count(BOUNDED_LEVELS));
        checks.insert("many-levels", Check::not_tested(message));
    }
}
