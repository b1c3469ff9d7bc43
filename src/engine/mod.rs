//! From names to a type-checked DAG, and from the DAG to an outcome.

mod graph;
mod plan;
mod requirement;
mod run;
mod schema;
mod variants;

pub use plan::Plan;
pub use run::run;
pub use schema::study_schema;
