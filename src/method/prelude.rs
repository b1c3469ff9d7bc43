//! What nearly every method needs.

pub use super::common::SIGNIFICANCE;
pub use super::context::Context;
pub use super::definition::{Estimated, Estimation, Method};
pub use super::inputs::Named;
pub use super::review::Review;
pub use crate::findings::{
    Answered, Axis, Cell, Chart, Check, Checks, Code, Dot, Explanation, Failure, Figure, Headline,
    Mark, Page, Parameters, Role, Scale, Table, Tone, thinned, whole,
};
pub use crate::flow::{Degradation, Kind, Lifetimes, Model, Product};
pub use crate::stats::inference::estimate::{Estimate, Level, Parameter, Side};
pub use crate::stats::life::model::{Basis, LifeModel, Query};
pub use crate::study::{Draws, Fraction, LifePoint, Positive, PositiveTime, Time};
pub(crate) use crate::text::say;
pub use crate::text::{
    Answer, Measure, Rounding, Text, Wording, choice, count, equations, key_of, keyed, listed,
    number, percent, share, short, stated, term, verbatim, yes_or_no,
};
pub use indexmap::IndexMap;
pub use schemars::JsonSchema;
pub use serde::{Deserialize, Serialize};
pub use std::sync::Arc;
