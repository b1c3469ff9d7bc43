//! CSV and its relatives.

mod bulk;
mod code_page;
pub mod delimited;
pub mod encoding;
mod fields;
mod oddity;
mod separator;
mod spaces;
mod split_numbers;
