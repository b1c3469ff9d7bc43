//! Numerical tools that know nothing of reliability.

pub mod grid;
pub mod hermite;
pub mod minimise;
pub mod quadrature;
pub mod random;
pub mod roots;
pub mod special;
pub mod summary;
