//! From bytes to cells: each format of file becomes a [`table::Table`].

pub mod cell;
mod delimited;
mod encoding;
mod header;
mod ods;
pub mod open;
mod parquet;
mod record;
mod separator;
pub mod table;
mod workbook;
