//! The keys of a study and their values, in the words of the trade.

use super::message::{Text, key_of, keyed, say};
use serde::Serialize;

/// What a key of a method is called. Programs see the key.
pub fn key_name(method: &str, key: &str) -> Text {
    keyed(key, say!(terms::key, method, key))
}

/// What the value chosen for a key is called. Programs see the value.
pub fn term(key: &str, choice: impl Serialize) -> Text {
    let value = key_of(choice);
    keyed(&value, say!(terms::choice, key, value = &value))
}

/// What a parameter of a path of degradation is called, with its symbol.
pub fn path_parameter(name: &str) -> Text {
    keyed(name, say!(parameters::of_path, name))
}

pub fn yes_or_no(is_yes: bool) -> Text {
    say!(terms::flag, is_yes)
}
