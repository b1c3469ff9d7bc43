//! What a fit assumes, looked into unasked.

use super::Fitted;
use super::candidates::Candidate;
use crate::method::prelude::*;
use crate::stats::inference::interval::Interval;
use crate::stats::life::regression::{distribution_fit, equal_spread, lack_of_fit};

pub fn assumptions(best: &Candidate, significance: f64, cx: &Context, out: &mut Findings) {
    let (fit, family) = (best.fit(), best.fit().specification.family.label());
    let limited = matches!(best, Candidate::Limited(fit) if fit.is_limited());
    let test = |run: &dyn Fn() -> crate::stats::inference::significance::Tested| {
        if limited {
            Err(crate::stats::inference::significance::Untestable::LimitedPopulation)
        } else {
            run()
        }
    };
    let said = |seen: &str, consequence: &str| (seen.to_owned(), consequence.to_owned());
    if fit.design.stresses() > 0 {
        let spread = Check::from_test_in_words(
            test(&|| equal_spread(fit)),
            significance,
            "The spread of life does not differ between stress levels",
            |_| {
                said(
                    "The spread of life differs between stress levels",
                    "The levels may not share one failure mechanism, so the life at use conditions and its bounds may be far off. Examine the failed units, and leave out levels that fail in another way.",
                )
            },
        );
        out.check("equal-spread", spread);
        let law = Check::from_test_in_words(
            test(&|| lack_of_fit(fit)),
            significance,
            "The levels follow the stress law",
            |_| {
                said(
                    "The levels do not follow the stress law",
                    "Extrapolating it to use conditions is unsafe. Try another `law`, or leave out the highest level.",
                )
            },
        );
        out.check("lack-of-fit", law);
    }
    let passed = format!("The data do not contradict the {family} distribution");
    let shape = Check::from_test_in_words(
        test(&|| distribution_fit(fit, cx.seed.named("distribution-fit"))),
        significance,
        &passed,
        |_| {
            said(
                &format!("The data do not follow the {family} distribution"),
                "Early lives and high reliabilities suffer most, and the bounds do not allow for it. Look at the probability plot, and try other families or a fit for each failure mode.",
            )
        },
    );
    out.check("distribution-fit", shape);
    if matches!(best, Candidate::Limited(_)) && !limited {
        let message = "The data fit best with every unit able to fail, so `fraction` is 1 and has no bounds. The results are those of an ordinary fit.";
        out.check("no-limit", Check::warn(message));
    }
}

/// Checks of the answers and their bounds.
pub fn answers(fitted: &Fitted, parameters: &[Parameter], asked: &[Query], out: &mut Findings) {
    const FEW: f64 = 10.0;
    let (model, failures) = (fitted.model, fitted.design.tally.failures);
    if failures < FEW
        && !model.is_exact()
        && (model.interval() != Interval::PivotalAndLikelihood || failures < 2.0)
    {
        let remedy = if model.interval() == Interval::Likelihood {
            "A known `shape` with `weibayes` needs fewer failures."
        } else {
            "Leave `interval` at `auto`, which holds better."
        };
        let message = format!(
            "With only {}, {} bounds hold less often than they state. Allow a margin. {remedy}",
            plural(failures, "failure"),
            key_of(model.interval())
        );
        out.check(
            "few-failures",
            Check::warn(message).detail("failures", failures),
        );
    }
    let open = |parameter: &&Parameter| {
        !(parameter.value.lower.is_finite() && parameter.value.upper.is_finite())
            && parameter.name != "fraction"
    };
    let open: Vec<&str> = parameters
        .iter()
        .filter(open)
        .map(|parameter| parameter.name.as_str())
        .collect();
    if !open.is_empty() {
        let message = format!(
            "The data do not bound {} on both sides at this confidence. Answers beyond the range of the data mean little.",
            listed(&open, 8)
        );
        out.check(
            "open-interval",
            Check::warn(message).detail("parameters", open),
        );
    }
    let at_use = model.population(&fitted.levels.at_use).0;
    let before_zero = 1.0 - at_use.reliability(0.0);
    if before_zero > 0.01 || asked.iter().any(|&query| model.estimate(query) < 0.0) {
        let share = Measure::Share.shown(before_zero, Rounding::Nearest, 0);
        let message = format!(
            "The {} distribution puts {share} of lives below zero, so early lives are meaningless. Use a family of ln t, such as the Weibull or the lognormal.",
            at_use.family.label()
        );
        out.check(
            "negative-life",
            Check::warn(message).detail("share", before_zero),
        );
    }
}
