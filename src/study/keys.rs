//! The types of the values that keys take. Each one's schema is also what checks it.

use crate::limits;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;
use std::borrow::Cow;
use std::fmt;

/// A value that is read as `$inner` once the validator has brought it into that form.
macro_rules! checked {
    ($(#[$about:meta])* $name:ident($inner:ty), $schema:tt) => {
        $(#[$about])*
        #[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
        pub struct $name(pub $inner);

        impl JsonSchema for $name {
            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema(_: &mut SchemaGenerator) -> Schema {
                json_schema!($schema)
            }
        }
    };
}

checked!(
    /// In the study's time unit.
    Time(f64),
    { "type": ["number", "string"], "minimum": 0, "x-kind": "time" }
);
checked!(
    PositiveTime(f64),
    { "type": ["number", "string"], "exclusiveMinimum": 0, "x-kind": "time" }
);
checked!(
    Positive(f64),
    { "type": "number", "exclusiveMinimum": 0 }
);
checked!(
    Fraction(f64),
    { "type": "number", "exclusiveMinimum": 0, "exclusiveMaximum": 1, "x-kind": "fraction" }
);
checked!(
    /// A part of a whole, which may be none or all of it.
    Share(f64),
    { "type": "number", "minimum": 0, "maximum": 1, "x-kind": "fraction" }
);
checked!(
    Confidence(f64),
    { "type": "number", "minimum": 0.5, "exclusiveMaximum": 1, "x-kind": "fraction" }
);
checked!(
    /// A reliability, which the study may write as "B10".
    LifePoint(f64),
    { "type": ["number", "string"], "exclusiveMinimum": 0, "exclusiveMaximum": 1, "x-kind": "life" }
);
checked!(
    Draws(usize),
    { "type": "integer", "minimum": 100, "maximum": limits::DRAWS }
);

/// A time on a log's clock: a date, or a number in the study's unit.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(untagged)]
pub enum Moment {
    Number(f64),
    Date(String),
}

impl JsonSchema for Moment {
    fn schema_name() -> Cow<'static, str> {
        "Moment".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["number", "string"], "x-kind": "moment" })
    }
}

/// A value to be found in a cell.
#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Scalar {
    Number(f64),
    Text(String),
    Flag(bool),
}

impl fmt::Display for Scalar {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(out),
            Self::Text(text) => text.fmt(out),
            Self::Flag(flag) => flag.fmt(out),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum OneOrMany<T> {
    One(T),
    Many(#[schemars(length(min = 1))] Vec<T>),
}

impl<T> OneOrMany<T> {
    pub fn all(&self) -> &[T] {
        match self {
            Self::One(one) => std::slice::from_ref(one),
            Self::Many(many) => many,
        }
    }
}

#[derive(Debug, Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Auto {
    Auto,
}

/// A choice that the study may leave to the program.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum OrAuto<T> {
    Chosen(T),
    Auto(Auto),
}

impl<T> OrAuto<T> {
    pub fn chosen(&self) -> Option<&T> {
        match self {
            Self::Chosen(choice) => Some(choice),
            Self::Auto(Auto::Auto) => None,
        }
    }
}
