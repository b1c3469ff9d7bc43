//! One test binary, with a module per subject. Every test runs the real program.

mod html;
mod pages;
mod support;

mod bundled;
mod checks;
mod command_line;
mod drafts;
mod families;
mod fleets;
mod input;
mod languages;
mod model_matrix;
mod properties;
mod reference;
mod released;
mod reports;
mod results_schema;
mod signing;
mod stress;
mod structure;
mod threads;
mod verdicts;
mod wear;
