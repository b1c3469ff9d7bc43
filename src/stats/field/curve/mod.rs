//! Reliability curves fitted by least squares to observed points, and scores against such points
//! (Shi et al.).

mod fit;
mod form;
mod points;
mod search;

pub use fit::CurveFit;
pub use form::CurveForm;
pub use points::{Point, Points, Score, observed_points};
