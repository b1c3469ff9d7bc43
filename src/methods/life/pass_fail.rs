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

#[derive(Serialize, JsonSchema)]
pub struct Found {
    trials: u64,
    failures: u64,
}

impl Method for PassFailTest {
    const NAME: &'static str = "pass-fail";
    const GIVES: &'static [Kind] = &[Kind::Model];

    type Found = Found;
    type Workings<'a> = ();

    fn title() -> Text {
        say!(pass_fail::title)
    }

    fn review(&self, review: &mut Review) {
        if self.failures > self.trials {
            review.object("failures", say!(pass_fail::too_many_failures));
        }
    }

    fn own_time(&self) -> Option<f64> {
        Some(self.time.0)
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let model = PassFail {
            trials: Trials {
                survivors: (self.trials - self.failures) as f64,
                total: self.trials as f64,
            },
            time: self.time.0,
            seed: cx.seed,
        };

        let found = Found {
            trials: self.trials,
            failures: self.failures,
        };
        Ok(Estimated::new(found, ()).giving(cx.model(Arc::new(model))?))
    }

    fn present(&self, found: &Found, (): &(), _: &Context, page: &mut Page) {
        let survivors = count(found.trials - found.failures);
        page.remark(say!(
            pass_fail::survived,
            survivors,
            units = count(found.trials)
        ));

        page.explanation = Explanation {
            text: say!(pass_fail::method),
            formula: equations([r"R = \frac{n - r}{n}"]),
            symbols: say!(pass_fail::symbols),
            assumptions: say!(pass_fail::assumptions),
            reference: say!(reference::clopper_1934),
        };
    }
}
