//! `average`: an exponential life whose mean is the plain mean of the times.

use crate::method::prelude::*;
use crate::stats::life::family::Distribution;
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::model::Plain;

/// An exponential life whose mean is the plain mean of all times, censored or not. It has no bounds.
#[derive(Deserialize, JsonSchema)]
pub struct Average {
    /// The lifetimes.
    data: Named<Lifetimes>,
}

impl Method for Average {
    const NAME: &'static str = "average";
    const TITLE: &'static str = "Plain average";
    const GIVES: &'static [Kind] = &[Kind::Model];

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let rows = &cx.get(&self.data)?.rows;
        let (tally, total) = (
            Tally::of(rows),
            rows.iter().map(|row| row.count * row.lower).sum::<f64>(),
        );
        if rows.iter().any(Observation::is_inspected) || total <= 0.0 {
            return Err(NoEstimate::unsuitable(
                "An average needs exact times above 0. Use `life-fit`.",
            ));
        }
        let mean = total / tally.units();
        out.parameters(&[Parameter::new("rate", Estimate::bare(1.0 / mean), f64::NAN)]);
        out.headline(format!(
            "The {} times average {}.",
            count(tally.units()),
            cx.wording.time(mean)
        ));
        let check = if tally.survivors > 0.0 {
            let message = format!(
                "{} of the {} times did not end in a failure, and are averaged as if they had. That understates the mean life; `life-fit` allows for them.",
                count(tally.survivors),
                count(tally.units())
            );
            Check::warn(message).detail("censored", tally.survivors as u64)
        } else {
            Check::pass("Every time ended in a failure.")
        };
        out.check("censoring-ignored", check);
        out.explanation = Explanation {
            text: "The plain mean of the times is taken as the mean of an exponential life."
                .to_owned(),
            formula: "R(t) = exp(−t / mean)".to_owned(),
            assumptions: "The failure rate is constant, and every time ends in a failure.",
            reference: crate::method::SHI_2008,
        };
        cx.model(Plain(
            Distribution::exponential(1.0 / mean),
            Basis::EstimateOnly,
        ))
    }
}
