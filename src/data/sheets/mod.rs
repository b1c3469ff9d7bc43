//! From bytes to typed cells: each format of file becomes a [`table::Table`].

mod body;
pub mod cell;
pub mod column;
mod files;
mod grid;
mod header;
pub mod open;
mod parquet;
pub mod record;
pub mod shape;
pub mod sheet;
mod stack;
pub mod table;
mod text;
mod wanted;
mod workbook;
