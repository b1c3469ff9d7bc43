//! One test binary, with a module per subject. Every test runs the real program.

mod support;

mod bundled;
mod command_line;
mod input;
mod model_matrix;
mod properties;
mod reference;
mod reports;
mod threads;
