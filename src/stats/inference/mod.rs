//! From a likelihood to estimates, bounds, draws and tests, for any model.
//!
//! A model states its [`likelihood::Likelihood`]. [`maximum::Maximum`] fits it, and
//! [`fitted::Fitted`] then bounds any function of its parameters. Where each value of the
//! likelihood takes integrals, [`ascent`] and [`posterior`] do the same with far fewer values.

pub mod ascent;
pub mod bootstrap;
pub mod bounds;
mod constrained;
mod contrast;
pub mod dispersion;
pub mod estimate;
#[cfg(test)]
mod examples;
pub mod fitted;
pub mod importance;
pub mod interval;
pub mod likelihood;
pub mod maximum;
pub mod mean;
mod mixture;
pub mod modified;
pub mod posterior;
mod profile;
pub mod significance;
pub mod walk;
