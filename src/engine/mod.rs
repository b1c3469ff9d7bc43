//! From names to a type-checked DAG, and from the DAG to an outcome.

mod assumptions;
mod execution;
mod graph;
mod needs;
mod outline;
mod plan;
mod reading;
mod requirement;
mod reruns;
mod run;
mod schema;
mod variants;

pub use plan::{Plan, Selection};
pub use run::run;
pub use schema::{results_schema, study_schema};
pub use variants::plan;
