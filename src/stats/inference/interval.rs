//! The ways of computing confidence bounds.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How confidence bounds are computed.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Interval {
    #[default]
    Auto,
    Fisher,
    MonteCarlo,
    Likelihood,
    ModifiedLikelihood,
    Pivotal,
    Bootstrap,
    PivotalAndLikelihood,
    // Only `auto` leads to it.
    #[serde(skip_deserializing)]
    Posterior,
}
