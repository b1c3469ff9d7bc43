//! A type for each entry of `templates/en/`, written by `build/catalogue.rs`. See [`super::say`].

// The types are named as the catalogue names its entries, so that one search finds both.
#![allow(non_camel_case_types)]

use super::catalogue::File;
use super::message::{Argument, Text};
use super::numbers::Count;

include!(concat!(env!("OUT_DIR"), "/entries.rs"));
