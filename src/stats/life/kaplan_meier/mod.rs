//! R(t) as a staircase through the data, with no distribution assumed.

mod drops;
mod staircase;

pub use drops::{Drop, product_limit};
pub use staircase::Staircase;
