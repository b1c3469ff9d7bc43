//! What the program says: the catalogue of sentences, and how numbers and times are written.

mod catalogue;
mod digits;
pub mod entries;
mod message;
mod numbers;
mod template;
mod unit;
mod wording;
mod words;

pub use digits::{Measure, Rounding};
pub(crate) use message::say;
pub use message::{Argument, Text, choice, key_of, verbatim};
pub use numbers::{Count, count, number, percent, scientific, share, short, stated};
pub use template::for_template;
pub use unit::{TimeUnit, Unreadable};
pub use wording::Wording;
pub use words::{code, listed, nearest, printable, suggestion};
