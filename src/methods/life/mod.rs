//! Methods that give a life model from failures and survivors.

pub mod compare_groups;
pub mod exponential_test;
pub mod kaplan_meier;
pub mod life_fit;
pub mod life_model;
pub mod pass_fail;
pub mod system;
pub mod weibayes;
