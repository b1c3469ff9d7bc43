//! Excel and OpenDocument workbooks, and web pages that pose as one.

pub mod book;
pub mod choice;
pub mod html;
mod markup;
mod ods;
mod values;
mod xls;
mod xlsx;
mod xml;
