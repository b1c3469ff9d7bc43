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
    Files,
    #[serde(rename = "sheets not read")]
    OtherSheets,
    #[serde(rename = "columns not read")]
    OtherColumns,
    Layout,
    Columns,
    #[serde(rename = "row of units")]
    UnitsRow,
    #[serde(rename = "units in cells")]
    CellUnits,
    #[serde(rename = "filled down")]
    FilledDown,
    #[serde(rename = "unit names")]
    UnitNames,
    #[serde(rename = "groups joined")]
    JoinedGroups,
    #[serde(rename = "as of")]
    AsOf,
    #[serde(rename = "first-day failures")]
    FirstDayFailures,
    #[serde(rename = "overnight alarms")]
    OvernightAlarms,
    Specimens,
    #[serde(rename = "chosen events")]
    ChosenEvents,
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
            Self::Files => say!(data_source::files),
            Self::OtherSheets => say!(data_source::other_sheets),
            Self::OtherColumns => say!(data_source::other_columns),
            Self::Layout => say!(data_source::layout),
            Self::Columns => say!(data_source::columns),
            Self::UnitsRow => say!(data_source::units_row),
            Self::CellUnits => say!(data_source::cell_units),
            Self::FilledDown => say!(data_source::filled_down),
            Self::UnitNames => say!(data_source::unit_names),
            Self::JoinedGroups => say!(data_source::joined_groups),
            Self::AsOf => say!(data_source::as_of),
            Self::FirstDayFailures => say!(data_source::first_day_failures),
            Self::OvernightAlarms => say!(data_source::overnight_alarms),
            Self::Specimens => say!(data_source::specimens),
            Self::ChosenEvents => say!(data_source::chosen_events),
        }
    }
}

/// Why rows or readings were not used.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum LeftOut {
    EmptyRows,
    ZeroCount,
    MissingReadings,
    UnitsRow,
    Notes,
    OtherTable,
    Where(Condition),
    Exclude(Condition),
}

impl LeftOut {
    pub fn label(&self) -> Text {
        match self {
            Self::EmptyRows => say!(data_source::empty_rows),
            Self::ZeroCount => say!(data_source::zero_count),
            Self::MissingReadings => say!(data_source::missing_readings),
            Self::UnitsRow => say!(data_source::units_rows),
            Self::Notes => say!(data_source::notes),
            Self::OtherTable => say!(data_source::other_table),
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
            Self::UnitsRow => "units".to_owned(),
            Self::Notes => "notes".to_owned(),
            Self::OtherTable => "another table".to_owned(),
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
    pub fn one_of(header: &str, values: &[Scalar]) -> Self {
        Self {
            header: header.to_owned(),
            values: values.iter().map(Scalar::to_string).collect(),
        }
    }

    pub fn within(header: &str, min: Option<&Scalar>, max: Option<&Scalar>) -> Self {
        let span = match (min, max) {
            (Some(min), Some(max)) => format!("{min} … {max}"),
            (Some(min), None) => format!("≥ {min}"),
            (None, max) => format!("≤ {}", max.map(Scalar::to_string).unwrap_or_default()),
        };
        Self {
            header: header.to_owned(),
            values: vec![span],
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
