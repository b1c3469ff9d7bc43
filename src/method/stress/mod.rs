//! Stress, for any method that takes it: the keys, their review, the levels that they give the
//! data, and what results and reports say of them.

mod assumed;
mod checks;
mod found;
mod keys;
mod known;
mod layout;
mod levels;
mod page;
mod range;
mod review;
mod review_courses;
mod sorter;

pub use assumed::{Assumed, Entry, Outcome};
pub use found::{Coefficients, StressFound};
pub use keys::StressKeys;
pub use known::KnownFound;
pub use layout::Layout;
pub use levels::Levels;
pub use page::{axis, formula_of_location};
pub use range::Reach;
pub use review::Stressed;
