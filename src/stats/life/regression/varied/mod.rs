//! Fits that go beyond one location and one spread: the gamma distribution, a threshold, a mixture
//! of two, and a prior on the Weibull shape.
//!
//! Their likelihoods are far from a parabola, and two of them are unbounded. So their bounds are
//! percentiles of a posterior, unless the study names another method.

mod fit;
mod gamma;
mod mixture;
mod mixture_search;
mod shape_prior;
mod threshold;
mod threshold_scan;

pub use fit::VariedFit;
pub use shape_prior::{ShapeEvidence, ShapePrior};
