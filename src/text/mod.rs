//! What the program says: the catalogue of sentences, and how numbers and times are written.

mod answer;
mod catalogue;
mod digits;
pub mod entries;
mod formula;
mod language;
mod message;
mod numbers;
mod template;
mod terms;
mod unit;
mod wording;
mod words;

pub use answer::{Answer, AnswerCells};
pub use digits::{Measure, Rounding};
pub use formula::{Equation, equations};
pub use language::Language;
pub(crate) use message::say;
pub use message::{Argument, Text, choice, key_of, keyed, verbatim};
pub use numbers::{Count, count, number, percent, scientific, share, short, stated};
pub use template::for_template;
pub use terms::{key_name, path_parameter, term, yes_or_no};
pub use unit::{TimeUnit, Unreadable};
pub use wording::Wording;
pub use words::{code, listed, nearest, printable, suggestion, toml_list};
