//! The Chinese catalogue against the English, and the reports that come of it.

mod catalogue;
mod reports;
