//! From files to typed data sets. Nothing else knows of polars, workbooks, encodings or dates.
//!
//! A source passes through three rooms, each of which imports only the ones before it: [`sheets`]
//! turns bytes into cells, [`layout`] cells into checked columns, and [`kinds`] those into a data
//! set.

mod keys;
mod kinds;
mod layout;
mod load;
mod measures;
mod problems;
mod request;
mod review;
mod roles;
mod sheets;
mod spelling;
mod survey;
pub mod vocabulary;

pub use keys::SourceKeys;
pub use load::{Loaded, load};
pub use request::Request;
pub use sheets::open::is_binary_table;
pub use survey::{Holds, Profile, SheetOutline, Survey, survey};
