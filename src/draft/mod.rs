//! Drafts a study for a data file, with a comment on each guess.

mod column;
mod degradation;
mod lifetimes;
mod logs;
mod outline;
mod page;
mod status;
mod steps;
mod stress;
mod trial;

pub use trial::draft;
