//! R(t) as a staircase through the data, with no distribution assumed.

mod beta_product;
mod drops;
mod staircase;
mod watch;

pub use beta_product::BetaProduct;
pub use drops::{Drop, product_limit};
pub use staircase::Staircase;
