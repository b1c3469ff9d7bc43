//! What the templates receive. `docs/templates.md` describes it.

mod assets;
mod build;
mod parts;

pub use build::build;
pub use parts::Report;
