//! Reliability assessment as code: a TOML study in, a report worth signing out.
//!
//! ```
//! use reliability_runner::{Options, Study};
//!
//! let text = r#"
//! [steps.test]
//! method = "pass-fail"
//! trials = 22
//! failures = 0
//! time = 1000
//!
//! [requirements.shown]
//! model = "test"
//! reliability = 0.9
//! time = 1000
//! "#;
//! let study = Study::from_text("demonstration", text, ".".as_ref(), &Options::default())?;
//! let assessment = study.run();
//! assert!(assessment.requirements_met());
//! assert!(assessment.results_json().contains(r#""verdict": "met""#));
//! # Ok::<(), reliability_runner::Error>(())
//! ```

#![warn(missing_docs)]
#![forbid(unsafe_code)]

mod api;
mod cli;
mod data;
mod draft;
mod engine;
mod findings;
mod flow;
mod limits;
mod method;
mod methods;
mod report;
mod stats;
mod study;
mod text;

pub use api::{Assessment, Error, Options, Study, schema};

// The entry of the `runner` binary, and no part of the library's promise.
#[doc(hidden)]
pub use cli::main as command_line;
