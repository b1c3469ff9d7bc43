//! Reliability curves fitted by least squares to observed points, and scores against such points
//! (Shi et al.).

mod anchor;
mod fit;
mod form;
mod goodness;
mod points;
mod search;

pub use anchor::Anchor;
pub use fit::CurveFit;
pub use form::CurveForm;
pub use goodness::test_form;
pub use points::{Point, Points, Score, observed_points};
