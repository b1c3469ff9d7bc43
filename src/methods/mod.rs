//! The methods, by subject, and their registry. No method imports from another.

mod decision;
mod degradation;
#[cfg(test)]
mod example;
mod field;
mod life;

use crate::method::Entry;

pub const METHODS: &[Entry] = &[
    Entry::of::<degradation::pseudo_life::PseudoLife>(),
    Entry::of::<degradation::mixed_paths::MixedPaths>(),
    Entry::of::<degradation::process_fit::ProcessFit>(),
    Entry::of::<degradation::destructive_fit::DestructiveFit>(),
    Entry::of::<degradation::remaining_life::RemainingLife>(),
    Entry::of::<life::life_fit::LifeFit>(),
    Entry::of::<life::compare_groups::CompareGroups>(),
    Entry::of::<life::kaplan_meier::KaplanMeier>(),
    Entry::of::<life::life_model::Stated>(),
    Entry::of::<life::weibayes::Weibayes>(),
    Entry::of::<life::pass_fail::PassFailTest>(),
    Entry::of::<field::uptimes::Uptimes>(),
    Entry::of::<field::average::Average>(),
    Entry::of::<life::exponential_test::ExponentialTest>(),
    Entry::of::<field::curve_fit::FitCurve>(),
    Entry::of::<field::compare::Compare>(),
    Entry::of::<field::inspection::Inspection>(),
    Entry::of::<degradation::wiener_prior::WienerPrior>(),
    Entry::of::<degradation::wiener_update::WienerUpdate>(),
    Entry::of::<decision::simulation_check::SimulationCheck>(),
    Entry::of::<decision::curve_check::CurveCheck>(),
    Entry::of::<decision::test_plan::TestPlan>(),
    Entry::of::<decision::rating::Rating>(),
    Entry::of::<life::system::JoinParts>(),
    Entry::of::<field::repairable::Repairable>(),
    Entry::of::<field::forecast::Forecasting>(),
    Entry::of::<decision::sensitivity::Sensitivity>(),
    #[cfg(test)]
    Entry::of::<example::median::Median>(),
];
