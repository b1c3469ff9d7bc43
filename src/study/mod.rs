//! The study file: its TOML, the place of every value in it, and the checking of its keys.

mod acceptance;
mod document;
mod explain;
mod file;
mod key_path;
mod keys;
mod name;
mod problem;
mod range;
mod reading;
mod schema;
mod settings;
mod syntax;
mod validate;

pub use acceptance::Acceptance;
pub use document::Document;
pub use file::{read_file, sha256};
pub use key_path::KeyPath;
pub use keys::{
    Confidence, Draws, Fraction, LifePoint, Moment, OneOrMany, OrAuto, Positive, PositiveTime,
    Scalar, Share, Time,
};
pub use name::is_name;
pub use problem::Problem;
pub use reading::{Aspect, Condition, LeftOut};
pub use schema::{accepts, alternatives, choices, schema_of};
pub use settings::{FORMAT, Settings};
pub use validate::{Reference, Validator};
