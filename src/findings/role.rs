//! What the fields of `results.json` are for.

use serde::{Deserialize, Serialize};

/// A result type marks a field with `#[schemars(extend("x-role" = Role::…))]`. The mark goes into
/// the schema, where [`Meaning`](super::Meaning) finds it, so that nothing guesses from a key's
/// name.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    /// What went into the run.
    Input,
    /// The keys of the study.
    Study,
    /// A hash of a file.
    Digest,
    /// Says nothing of the study, and may change with any release: a message, or the version.
    Incidental,
    /// A verdict, a status or a choice, which a reviewer must see change.
    Verdict,
    /// Detail behind the answers.
    Working,
    /// A step's or a requirement's results by group.
    Groups,
    /// The warnings behind a requirement.
    Caveats,
    /// A requirement, on the reliability at its `Argument` if it has one.
    Requirement,
    /// Reliabilities, each at the time that is its `Argument`.
    Reliability,
    /// Lives, each at the reliability that is its `Argument`.
    Life,
    MeanLife,
    /// Hazards, each at the time that is its `Argument`.
    Hazard,
    /// Another main answer of a step.
    Headline,
    /// Where an answer was asked for.
    Argument,
    Estimate,
    Lower,
    Upper,
}
