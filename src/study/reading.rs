//! What is noted of how a study's sources are read. As keys of `results.json` these never change.

use super::keys::Scalar;
use crate::text::{Text, count, listed, say};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Serialize, Serializer};
use std::borrow::Cow;

/// Something that was detected in a source, or decided about it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Aspect {
    Format,
    Encoding,
    Separator,
    Sheet,
    Header,
    #[serde(rename = "decimal mark")]
    DecimalMark,
    Status,
    #[serde(rename = "date order")]
    DateOrder,
    #[serde(rename = "time zone")]
    TimeZone,
    #[serde(rename = "alarms still open")]
    OpenAlarms,
    #[serde(rename = "survivors with no time, which add nothing")]
    IdleSurvivors,
}

impl Aspect {
    pub fn label(self) -> Text {
        match self {
            Self::Format => say!(data_source::format),
            Self::Encoding => say!(data_source::encoding),
            Self::Separator => say!(data_source::separator),
            Self::Sheet => say!(data_source::sheet),
            Self::Header => say!(data_source::header),
            Self::DecimalMark => say!(data_source::decimal_mark),
            Self::Status => say!(data_source::status),
            Self::DateOrder => say!(data_source::date_order),
            Self::TimeZone => say!(data_source::time_zone),
            Self::OpenAlarms => say!(data_source::open_alarms),
            Self::IdleSurvivors => say!(data_source::idle_survivors),
        }
    }
}

/// Why rows or readings were not used.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum LeftOut {
    EmptyRows,
    ZeroCount,
    MissingReadings,
    Where(Condition),
    Exclude(Condition),
}

impl LeftOut {
    pub fn label(&self) -> Text {
        match self {
            Self::EmptyRows => say!(data_source::empty_rows),
            Self::ZeroCount => say!(data_source::zero_count),
            Self::MissingReadings => say!(data_source::missing_readings),
            Self::Where(Condition { header, values }) => {
                let values = listed(values, VALUES_SHOWN);
                say!(data_source::not_kept, header, values)
            }
            Self::Exclude(Condition { header, values }) => {
                let values = listed(values, VALUES_SHOWN);
                say!(data_source::excluded, header, values)
            }
        }
    }

    fn key(&self) -> String {
        match self {
            Self::EmptyRows => "empty rows".to_owned(),
            Self::ZeroCount => "a count of 0".to_owned(),
            Self::MissingReadings => "missing readings".to_owned(),
            Self::Where(Condition { header, values }) => {
                format!("where: {header} is not {}", in_key(values))
            }
            Self::Exclude(Condition { header, values }) => {
                format!("exclude: {header} is {}", in_key(values))
            }
        }
    }
}

impl Serialize for LeftOut {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.key())
    }
}

impl JsonSchema for LeftOut {
    fn schema_name() -> Cow<'static, str> {
        "LeftOut".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        String::json_schema(generator)
    }
}

/// One entry of `where` or `exclude`.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Condition {
    header: String,
    values: Vec<String>,
}

impl Condition {
    pub fn new(header: &str, values: &[Scalar]) -> Self {
        Self {
            header: header.to_owned(),
            values: values.iter().map(Scalar::to_string).collect(),
        }
    }
}

const VALUES_SHOWN: usize = 8;

/// A list as it stands in a key, whatever the language of the report.
fn in_key(values: &[String]) -> String {
    let (shown, more) = values.split_at(values.len().min(VALUES_SHOWN));
    let shown = shown.join(", ");
    match more.len() {
        0 => shown,
        more => format!("{shown} and {} more", count(more)),
    }
}
