//! A file of the output folder.

use std::borrow::Cow;

pub struct File<'a> {
    /// Within the folder.
    pub path: String,
    pub content: Cow<'a, str>,
}
