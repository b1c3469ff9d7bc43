//! `pass-fail`: reliability at one time, from a count of survivors.

use crate::method::prelude::*;
use crate::stats::life::binomial::{PassFail, Trials};

/// Exact binomial bounds on the reliability at one time.
#[derive(Deserialize, JsonSchema)]
pub struct PassFailTest {
    /// The number of units tested.
    #[schemars(range(min = 1, max = 1e12))]
    trials: u64,
    /// How many of them failed.
    failures: u64,
    /// How long each was tested.
    time: PositiveTime,
}

impl Method for PassFailTest {
    const NAME: &'static str = "pass-fail";
    const TITLE: &'static str = "Pass-fail test";
    const GIVES: &'static [Kind] = &[Kind::Model];

    fn review(&self, review: &mut Review) {
        if self.failures > self.trials {
            review.object(
                "failures",
                "there are more `failures` than `trials`",
                "correct one of them",
            );
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let trials = Trials {
            survivors: (self.trials - self.failures) as f64,
            total: self.trials as f64,
        };
        let (value, label) = (
            trials.reliability(cx.level()),
            crate::method::answers::label(Query::Reliability(self.time.0), cx.wording),
        );
        out.field("trials", self.trials);
        out.field("failures", self.failures);
        if cx.common.reliability_at.is_empty() {
            out.field(
                "reliability",
                [estimate_fields([("time", self.time.0)], value)],
            );
            out.headline(cx.wording.sentence(&label, Measure::Share, value));
        }
        out.remark(format!(
            "{} of {} survived. The test says nothing about other times.",
            count(trials.survivors),
            plural(trials.total, "unit")
        ));
        out.explanation = Explanation {
            text:
                "The bounds are Clopper and Pearson's, which hold at least as often as they state."
                    .to_owned(),
            formula: "R = survivors / trials".to_owned(),
            assumptions: "The units are a random sample, and pass or fail independently.",
            reference: "Clopper and Pearson (1934).",
        };
        cx.model(PassFail {
            trials,
            time: self.time.0,
            seed: cx.seed,
        })
    }
}
