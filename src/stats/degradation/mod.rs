//! Wear that is measured before it ends in failure.

pub mod paths;
pub mod wear;
pub mod wiener;
