//! `average`: an exponential life whose mean is the plain mean of the times.

use crate::method::assumed_form;
use crate::method::parameters;
use crate::method::prelude::*;
use crate::stats::life::family::Distribution;
use crate::stats::life::family::Family;
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::model::Plain;

/// An exponential life whose mean is the plain mean of all times, censored or not. It has no
/// bounds.
#[derive(Deserialize, JsonSchema)]
pub struct Average {
    /// The lifetimes.
    data: Named<Lifetimes>,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    parameters: Parameters,
}

pub struct Workings {
    times: f64,
    mean: f64,
}

impl Method for Average {
    const NAME: &'static str = "average";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &["censoring-ignored", "distribution-fit"];

    type Found = Found;
    type Workings<'a> = Workings;

    fn title() -> Text {
        say!(average::title)
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let rows = &cx.get(&self.data)?.rows;
        let total: f64 = rows.iter().map(|row| row.count * row.lower).sum();
        if rows.iter().any(Observation::is_inspected) || total <= 0.0 {
            return Err(Failure::unsuitable(say!(average::needs_exact_times)));
        }

        let tally = Tally::of(rows);
        let times = tally.units();
        let mean = total / times;
        let model = Plain(Distribution::exponential(1.0 / mean), Basis::EstimateOnly);

        let found = Found {
            parameters: Parameters::plain([("rate", Estimate::bare(1.0 / mean))]),
        };
        Ok(Estimated::new(found, Workings { times, mean })
            .checked(Checks::from([
                ("censoring-ignored", check_censoring(tally)),
                (assumed_form::NAME, assumed_form::constant_rate(rows, cx)),
            ]))
            .giving(cx.model(Arc::new(model))?))
    }

    fn present(&self, found: &Found, workings: &Workings, cx: &Context, page: &mut Page) {
        let mean = cx.wording.time(workings.mean);
        page.headline(say!(average::mean, times = count(workings.times), mean));
        page.parameters(
            &found.parameters,
            parameters::of_life(Family::Exponential, false),
        );

        page.explanation = Explanation {
            text: say!(average::method),
            formula: equations([r"R(t) = \exp(-\lambda t)", r"\lambda = \frac{n}{\sum t_i}"]),
            symbols: say!(average::symbols),
            assumptions: say!(average::assumptions),
            reference: say!(reference::shi_2008),
        };
    }
}

fn check_censoring(tally: Tally) -> Check {
    if tally.survivors == 0.0 {
        return Check::pass(say!(average::all_failed));
    }

    let message = say!(
        average::censored,
        censored = count(tally.survivors),
        all = count(tally.units())
    );
    Check::warn(message).detail("censored", whole(tally.survivors))
}
