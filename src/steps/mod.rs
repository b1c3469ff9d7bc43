//! One file for each method: its keys, its inputs, the call into `stats`, and what it reports.

mod answers;
mod average;
mod charts;
mod compare;
mod context;
mod curve_check;
mod curve_fit;
mod exponential_test;
mod inputs;
mod inspection;
mod kaplan_meier;
mod life_fit;
mod life_model;
mod method;
mod pass_fail;
mod pseudo_life;
mod repairable;
mod sensitivity;
mod simulation_check;
mod system;
mod test_plan;
mod uptimes;
mod verdicts;
mod weibayes;
mod wiener_prior;
mod wiener_update;

pub use context::{Context, Review, Upstream};
pub use inputs::Named;
pub use method::{Common, Entry, Job, Variations};

pub const METHODS: &[Entry] = &[
    Entry::of::<pseudo_life::PseudoLife>(),
    Entry::of::<life_fit::LifeFit>(),
    Entry::of::<kaplan_meier::KaplanMeier>(),
    Entry::of::<life_model::Stated>(),
    Entry::of::<weibayes::Weibayes>(),
    Entry::of::<pass_fail::PassFailTest>(),
    Entry::of::<uptimes::Uptimes>(),
    Entry::of::<average::Average>(),
    Entry::of::<exponential_test::ExponentialTest>(),
    Entry::of::<curve_fit::FitCurve>(),
    Entry::of::<compare::Compare>(),
    Entry::of::<inspection::Inspection>(),
    Entry::of::<wiener_prior::WienerPrior>(),
    Entry::of::<wiener_update::WienerUpdate>(),
    Entry::of::<simulation_check::SimulationCheck>(),
    Entry::of::<curve_check::CurveCheck>(),
    Entry::of::<test_plan::TestPlan>(),
    Entry::of::<system::JoinParts>(),
    Entry::of::<repairable::Repairable>(),
    Entry::of::<sensitivity::Sensitivity>(),
];

/// What nearly every step needs.
mod prelude {
    pub(super) use super::context::{Context, Review};
    pub(super) use super::inputs::Named;
    pub(super) use super::method::{Method, Outcome};
    pub(super) use crate::findings::{
        Axis, Cell, Chart, Check, Dot, Explanation, Figure, Findings, Mark, Measure, Rounding,
        Scale, Table, Tone, Wording, count, estimate_fields, key_of, number, percent, plural,
        short, stated, thinned,
    };
    pub(super) use crate::flow::{Degradation, Kind, Lifetimes, Model, Product};
    pub(super) use crate::stats::NoEstimate;
    pub(super) use crate::stats::estimate::{Estimate, Parameter, Side};
    pub(super) use crate::stats::model::{Basis, LifeModel, Query};
    pub(super) use crate::study::{
        Draws, Fraction, LifePoint, Positive, PositiveTime, Time, listed,
    };
    pub(super) use schemars::JsonSchema;
    pub(super) use serde::Deserialize;
    pub(super) use serde_json::{Value, json};
    pub(super) use std::sync::Arc;
}

/// The significance level of the checks, where a step has no key for it.
const SIGNIFICANCE: f64 = 0.05;

const MA_2011: &str = "Ma, Wang and Zhao (2011), Reliability assessment using constant-stress accelerated degradation data based on pseudo life distribution.";
const SHI_2008: &str = "Shi, Gu, Feng and Chen (2008), Research on reliability evaluation of telecommunication systems: a case study.";
const WANG_2012: &str = "Wang, Guo and Cheng (2012), Reliability assessment of products with Wiener process degradation by fusing multiple information.";
const FU_2019: &str = "Fu, Wen and Yang (2019), Test method for reliability simulation.";
const MEEKER_1998: &str = "Meeker and Escobar (1998), Statistical Methods for Reliability Data.";
