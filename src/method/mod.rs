//! The frame that every method stands in.

pub mod answers;
pub mod charts;
pub mod context;
pub mod definition;
pub mod inputs;

pub use context::{Context, Review, Upstream};
pub use definition::{Common, Entry, Job, Variations};
pub use inputs::Named;

/// What nearly every step needs.
pub mod prelude {
    pub use super::context::{Context, Review};
    pub use super::definition::{Method, Outcome};
    pub use super::inputs::Named;
    pub use crate::findings::Failure as NoEstimate;
    pub use crate::findings::{
        Axis, Cell, Chart, Check, Dot, Explanation, Figure, Findings, Mark, Measure, Rounding,
        Scale, Table, Tone, Wording, count, estimate_fields, key_of, number, percent, plural,
        short, stated, thinned,
    };
    pub use crate::flow::{Degradation, Kind, Lifetimes, Model, Product};
    pub use crate::stats::inference::estimate::{Estimate, Parameter, Side};
    pub use crate::stats::life::model::{Basis, LifeModel, Query};
    pub use crate::study::{Draws, Fraction, LifePoint, Positive, PositiveTime, Time, listed};
    pub use schemars::JsonSchema;
    pub use serde::Deserialize;
    pub use serde_json::{Value, json};
    pub use std::sync::Arc;
}

/// The significance level of the checks, where a step has no key for it.
pub const SIGNIFICANCE: f64 = 0.05;

pub const MA_2011: &str = "Ma, Wang and Zhao (2011), Reliability assessment using constant-stress accelerated degradation data based on pseudo life distribution.";
pub const SHI_2008: &str = "Shi, Gu, Feng and Chen (2008), Research on reliability evaluation of telecommunication systems: a case study.";
pub const WANG_2012: &str = "Wang, Guo and Cheng (2012), Reliability assessment of products with Wiener process degradation by fusing multiple information.";
pub const FU_2019: &str = "Fu, Wen and Yang (2019), Test method for reliability simulation.";
pub const MEEKER_1998: &str =
    "Meeker and Escobar (1998), Statistical Methods for Reliability Data.";
