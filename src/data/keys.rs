//! The keys of a `[data.NAME]` table.

use super::spelling::is_same;
use crate::flow::Kind;
use crate::limits;
use crate::study::{Acceptance, KeyPath, Moment, OneOrMany, Scalar};
use crate::text::key_of;
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum SourceKind {
    Lifetimes,
    Degradation,
    Outages,
    Repairs,
    Specimens,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Layout {
    Long,
    Wide,
    Nevada,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Transform {
    Change,
    Loss,
    RelativeChange,
    RelativeLoss,
    Log,
    LogRatio,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
pub enum DecimalMark {
    #[serde(rename = ".")]
    Point,
    #[serde(rename = ",")]
    Comma,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum ReturnsBy {
    #[default]
    Calendar,
    Age,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Returns {
    #[default]
    Interval,
    Exact,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Subject {
    Unit,
    Event,
    Period,
}

/// A source of data.
#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
pub struct SourceKeys {
    /// What the rows are.
    pub(super) kind: SourceKind,
    /// A CSV, TSV, xlsx, xls, ods or Parquet file, relative to the study. A list, or a pattern with
    /// `*`, stacks several.
    pub(super) file: Option<OneOrMany<String>>,
    /// The data themselves, as CSV text.
    pub(super) csv: Option<String>,
    /// Lifetimes: the times of the failures.
    pub(super) failures: Option<Vec<Age>>,
    /// Lifetimes: the times that the survivors reached.
    pub(super) survivors: Option<Vec<Age>>,
    /// A workbook's sheet, by its name or its number from 1. A list, or a pattern with `*`, stacks
    /// several.
    pub(super) sheet: Option<OneOrMany<Scalar>>,
    /// The header for each role. A role left out is looked up under its own name, unless it is set
    /// to `false`.
    #[serde(default)]
    pub(super) columns: IndexMap<String, Headers>,
    /// `wide` has a column for each unit, or for each group of lifetimes. `nevada` has a row for
    /// each batch shipped, and a column for each period's returns. Default: `long`.
    pub(super) layout: Option<Layout>,
    /// The wide layout: for each name, the line that gives its value for each column.
    #[serde(default)]
    pub(super) properties: IndexMap<String, Line>,
    /// A Nevada chart: whether its columns are periods of the calendar, or of each batch's age.
    /// Default: `calendar`.
    pub(super) returns_by: Option<ReturnsBy>,
    /// A Nevada chart: whether a return failed within its period, or at its end. Default:
    /// `interval`.
    pub(super) returns: Option<Returns>,
    /// The values of `status` that mean a failure or a repair.
    pub(super) failed: Option<OneOrMany<Scalar>>,
    /// Values of `status` that mean a survivor, beyond the usual words. In the wide layout,
    /// the headers of columns of survivors.
    pub(super) survived: Option<OneOrMany<Scalar>>,
    /// The date to which units without an end are known to have worked.
    pub(super) as_of: Option<Moment>,
    /// Degradation: what to make of each reading y, given the unit's first reading y0. Specimens
    /// take only `log`.
    pub(super) transform: Option<Transform>,
    /// This source's clock unit, where it differs from the study's.
    pub(super) time_unit: Option<String>,
    /// Headers whose empty cells repeat the one above.
    pub(super) fill_down: Option<OneOrMany<String>>,
    /// Keep only the rows that have one of these values, or one within { min, max }, under each of
    /// these headers.
    #[serde(default, rename = "where")]
    pub(super) keep: IndexMap<String, Selector>,
    /// Leave out the rows that have one of these values, or one within { min, max }, under any of
    /// these headers.
    #[serde(default)]
    pub(super) exclude: IndexMap<String, Selector>,
    /// A header: every step downstream runs once for each of its values.
    pub(super) by: Option<String>,
    /// Outages and repairs: what a header of `where`, `exclude` or `by` tells apart. Default:
    /// detected.
    #[serde(default)]
    pub(super) describes: IndexMap<String, Subject>,
    /// The character between the fields; a space stands for runs of them. Default: detected.
    pub(super) delimiter: Option<String>,
    /// The decimal mark. Default: detected.
    pub(super) decimal: Option<DecimalMark>,
    /// Such as `utf-8`, `windows-1252`, `gb18030` or `shift_jis`. Default: detected.
    pub(super) encoding: Option<String>,
    /// The line of the header, counted from 1. Default: detected.
    #[schemars(range(min = 1, max = limits::HEADER_LINE))]
    pub(super) header_row: Option<usize>,
    /// The form of the timestamps, such as `%d/%m/%Y %H:%M`. Default: detected.
    pub(super) date_format: Option<String>,
    /// The zone of timestamps that have no offset, such as `Europe/Berlin`.
    pub(super) timezone: Option<String>,
    /// The reason for living with a warning, by the name of its check.
    #[serde(default)]
    pub(super) accept: Acceptance,
}

#[derive(Debug, Clone, Copy, PartialEq, Deserialize, JsonSchema)]
pub struct Age(#[schemars(range(min = 0))] f64);

#[derive(Debug, Clone, Copy, PartialEq, Deserialize, JsonSchema)]
pub struct Line(#[schemars(range(min = 1, max = limits::HEADER_LINE))] pub usize);

#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Headers {
    Named(OneOrMany<String>),
    Flag(bool),
}

impl Headers {
    pub fn all(&self) -> &[String] {
        match self {
            Self::Named(headers) => headers.all(),
            Self::Flag(_) => &[],
        }
    }
}

#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Selector {
    Values(OneOrMany<Scalar>),
    Span(Span),
}

impl Selector {
    pub fn values(&self) -> &[Scalar] {
        match self {
            Self::Values(values) => values.all(),
            Self::Span(_) => &[],
        }
    }
}

#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
pub struct Span {
    /// The least number or the first date, itself included.
    pub min: Option<Scalar>,
    /// The greatest number or the last date, itself included.
    pub max: Option<Scalar>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum FilterKey {
    Where,
    Exclude,
}

/// One entry of `where` or `exclude`.
#[derive(Clone, Copy)]
pub struct Filter<'a> {
    pub key: FilterKey,
    pub header: &'a str,
    pub selector: &'a Selector,
}

impl Filter<'_> {
    pub fn path(&self, source: &KeyPath) -> KeyPath {
        source.join(key_of(self.key)).join(self.header)
    }
}

impl SourceKeys {
    pub(super) fn kind(&self) -> Kind {
        match self.kind {
            SourceKind::Lifetimes => Kind::Lifetimes,
            SourceKind::Degradation => Kind::Degradation,
            SourceKind::Outages => Kind::Outages,
            SourceKind::Repairs => Kind::Repairs,
            SourceKind::Specimens => Kind::Specimens,
        }
    }

    pub(super) fn layout(&self) -> Layout {
        self.layout.unwrap_or(Layout::Long)
    }

    pub(super) fn is_wide(&self) -> bool {
        self.layout() == Layout::Wide
    }

    pub(super) fn has_lists(&self) -> bool {
        self.failures.is_some() || self.survivors.is_some()
    }

    /// Whether `file` or `sheet` is a list or a pattern.
    pub(super) fn is_stacked(&self) -> bool {
        fn is_plural<T: ToString>(key: &OneOrMany<T>) -> bool {
            match key {
                OneOrMany::One(entry) => entry.to_string().contains('*'),
                OneOrMany::Many(_) => true,
            }
        }
        self.file.as_ref().is_some_and(is_plural) || self.sheet.as_ref().is_some_and(is_plural)
    }

    pub(super) fn filled_down(&self) -> &[String] {
        self.fill_down.as_ref().map_or(&[], OneOrMany::all)
    }

    pub(super) fn filters(&self) -> Vec<Filter<'_>> {
        let tables = [
            (FilterKey::Where, &self.keep),
            (FilterKey::Exclude, &self.exclude),
        ];

        let mut filters = Vec::new();
        for (key, table) in tables {
            for (header, selector) in table {
                filters.push(Filter {
                    key,
                    header,
                    selector,
                });
            }
        }
        filters
    }

    pub(super) fn chooses_rows(&self) -> bool {
        self.by.is_some() || !self.filters().is_empty()
    }

    /// What `describes` says of a header.
    pub(super) fn subject_of(&self, header: &str) -> Option<Subject> {
        let (_, subject) = self
            .describes
            .iter()
            .find(|(own, _)| is_same(own, header))?;
        Some(*subject)
    }

    pub(super) fn lists_as_csv(&self) -> String {
        let mut csv = "time,status\n".to_owned();
        for (ages, status) in [(&self.failures, "failed"), (&self.survivors, "survived")] {
            for Age(age) in ages.iter().flatten() {
                csv += &format!("{age},{status}\n");
            }
        }
        csv
    }
}
