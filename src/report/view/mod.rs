//! What the templates receive. `docs/templates.md` describes it.

mod appendix;
mod assets;
mod build;
mod first_page;
mod parts;
mod rows;
mod sections;
mod warnings;

pub use build::build;
pub use parts::Report;
