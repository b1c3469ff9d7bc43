//! The keys of a method whose bounds are simulated.

use super::context::Context;
use super::needs::Needs;
use crate::findings::{Check, Checks, Page};
use crate::study::Draws;
use crate::text::{count, say, term, verbatim};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Bounds that hold on small samples, those of the bootstrap alone, or none.
#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Refits {
    #[default]
    Auto,
    Bootstrap,
    None,
}

impl Refits {
    pub fn count(self, draws: Option<Draws>, needs: &Needs) -> usize {
        match self {
            Self::Auto | Self::Bootstrap => needs.draws(draws.map_or(1000, |draws| draws.0)),
            Self::None => 0,
        }
    }
}

/// Records the keys `interval` and `draws` as they are in effect.
pub fn note(interval: Refits, draws: Option<Draws>, cx: &Context, page: &mut Page) {
    page.input("interval", term("interval", interval));
    if interval != Refits::None {
        page.input("draws", count(interval.count(draws, cx.needs)));
    }
}

/// Warns where many refits had no estimate.
pub fn check(asked: usize, kept: usize, checks: &mut Checks) {
    if kept * 100 < asked * 98 {
        let message = say!(
            step::few_refits,
            kept = verbatim(kept),
            asked = verbatim(asked)
        );
        checks.insert("bootstrap", Check::warn(message).detail("refits", kept));
    }
}
