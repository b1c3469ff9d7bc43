//! The keys of a method whose bounds are simulated.

use super::needs::Needs;
use crate::findings::{Check, Checks};
use crate::study::Draws;
use crate::text::{say, verbatim};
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
