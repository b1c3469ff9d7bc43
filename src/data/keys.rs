//! The keys of a `[data.NAME]` table.

use super::problems::{Problems, fail_on_any};
use crate::flow::Kind;
use crate::study::{KeyPath, OneOrMany, Problem, Scalar};
use crate::text::{choice, key_of, say, suggestion};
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
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Layout {
    Long,
    Wide,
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

/// A source of data.
#[derive(Debug, Clone, PartialEq, Deserialize, JsonSchema)]
pub struct SourceKeys {
    /// What the rows are.
    pub(super) kind: SourceKind,
    /// A CSV, TSV, xlsx, xls, ods or Parquet file, relative to the study.
    pub file: Option<String>,
    /// The data themselves, as CSV text.
    pub csv: Option<String>,
    /// Lifetimes: the times of the failures.
    failures: Option<Vec<Age>>,
    /// Lifetimes: the times that the survivors reached.
    survivors: Option<Vec<Age>>,
    /// A workbook's sheet, by its name or its number from 1.
    pub(super) sheet: Option<Scalar>,
    /// The header for each role. A role left out is looked up under its own name.
    #[serde(default)]
    pub(super) columns: IndexMap<String, OneOrMany<String>>,
    /// Degradation: `wide` reads one time column and a column for each unit.
    pub(super) layout: Option<Layout>,
    /// The values of `status` that mean a failure or a repair.
    pub(super) failed: Option<OneOrMany<Scalar>>,
    /// Degradation: what to make of each reading y, given the unit's first reading y0.
    pub(super) transform: Option<Transform>,
    /// This source's clock unit, where it differs from the study's.
    pub(super) time_unit: Option<String>,
    /// Keep only the rows that have one of these values under each of these headers.
    #[serde(default, rename = "where")]
    pub(super) keep: IndexMap<String, OneOrMany<Scalar>>,
    /// Leave out the rows that have one of these values under any of these headers.
    #[serde(default)]
    pub(super) exclude: IndexMap<String, OneOrMany<Scalar>>,
    /// A header: every step downstream runs once for each of its values.
    pub(super) by: Option<String>,
    /// The character between the fields. Default: detected.
    pub(super) delimiter: Option<String>,
    /// The decimal mark. Default: detected.
    pub(super) decimal: Option<DecimalMark>,
    /// Such as `utf-8`, `windows-1252`, `gb18030` or `shift_jis`. Default: detected.
    pub(super) encoding: Option<String>,
    /// The line of the header, counted from 1. Default: detected.
    #[schemars(range(min = 1, max = 100_000))]
    pub(super) header_row: Option<usize>,
    /// The form of the timestamps, such as `%d/%m/%Y %H:%M`. Default: detected.
    pub(super) date_format: Option<String>,
    /// The zone of timestamps that have no offset, such as `Europe/Berlin`.
    pub(super) timezone: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Deserialize, JsonSchema)]
struct Age(#[schemars(range(min = 0))] f64);

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum FilterKey {
    Where,
    Exclude,
}

/// One entry of `where` or `exclude`.
pub struct Filter<'a> {
    pub key: FilterKey,
    pub header: &'a str,
    pub values: &'a [Scalar],
}

impl Filter<'_> {
    pub fn path(&self, source: &KeyPath) -> KeyPath {
        source.join(key_of(self.key)).join(self.header)
    }
}

impl SourceKeys {
    pub fn kind(&self) -> Kind {
        match self.kind {
            SourceKind::Lifetimes => Kind::Lifetimes,
            SourceKind::Degradation => Kind::Degradation,
            SourceKind::Outages => Kind::Outages,
            SourceKind::Repairs => Kind::Repairs,
        }
    }

    pub(super) fn roles(&self) -> &'static [&'static str] {
        match self.kind {
            SourceKind::Lifetimes => &[
                "time", "status", "lower", "upper", "count", "entry", "unit", "mode",
            ],
            SourceKind::Degradation if self.is_wide() => &["time"],
            SourceKind::Degradation => &["unit", "time", "value"],
            SourceKind::Outages => &["unit", "start", "end"],
            SourceKind::Repairs => &["unit", "time", "status", "count"],
        }
    }

    /// Whether `columns` names a header for this role.
    pub(super) fn maps(&self, role: &str) -> bool {
        self.columns.contains_key(role)
    }

    pub(super) fn is_wide(&self) -> bool {
        self.layout == Some(Layout::Wide)
    }

    pub(super) fn has_lists(&self) -> bool {
        self.failures.is_some() || self.survivors.is_some()
    }

    pub(super) fn filters(&self) -> Vec<Filter<'_>> {
        let tables = [
            (FilterKey::Where, &self.keep),
            (FilterKey::Exclude, &self.exclude),
        ];

        let mut filters = Vec::new();
        for (key, table) in tables {
            for (header, values) in table {
                let values = values.all();
                filters.push(Filter {
                    key,
                    header,
                    values,
                });
            }
        }
        filters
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

    /// What is wrong with the keys taken together.
    pub(super) fn check(&self, path: &KeyPath) -> Result<(), Problems> {
        let mut problems = Vec::new();

        let places = [self.file.is_some(), self.csv.is_some(), self.has_lists()];
        if places.into_iter().filter(|&given| given).count() != 1 {
            problems.push(Problem::at_key(path, say!(data_keys::one_place, path)));
        }

        for key in self.meaningless_keys() {
            let message = say!(data_keys::no_meaning, key, kind = choice(self.kind()));
            problems.push(Problem::at_key(&path.join(key), message));
        }

        for (role, headers) in &self.columns {
            let at = path.join("columns").join(role);
            if let Err(problem) = self.check_role(role, headers.all(), &at) {
                problems.push(problem);
            }
        }
        fail_on_any(problems)
    }

    /// The keys that are given, and do not apply to this source.
    fn meaningless_keys(&self) -> impl Iterator<Item = &'static str> {
        let lifetimes = self.kind == SourceKind::Lifetimes;
        let degradation = self.kind == SourceKind::Degradation;
        let outages = self.kind == SourceKind::Outages;
        let has_status = !degradation && !outages && !self.has_lists();

        let keys = [
            ("failures", self.failures.is_some(), lifetimes),
            ("survivors", self.survivors.is_some(), lifetimes),
            ("layout", self.layout.is_some(), degradation),
            ("transform", self.transform.is_some(), degradation),
            ("failed", self.failed.is_some(), has_status),
            ("date_format", self.date_format.is_some(), outages),
            ("timezone", self.timezone.is_some(), outages),
            ("sheet", self.sheet.is_some(), self.file.is_some()),
        ];
        keys.into_iter()
            .filter(|&(_, given, applies)| given && !applies)
            .map(|(key, ..)| key)
    }

    fn check_role(&self, role: &str, headers: &[String], at: &KeyPath) -> Result<(), Problem> {
        if !self.roles().contains(&role) {
            let kind = choice(self.kind());
            let suggestion = suggestion(role, self.roles().iter().copied());
            let message = say!(data_keys::no_such_role, kind, role, suggestion);
            return Err(Problem::at_key(at, message));
        }
        if headers.len() > 1 && role != "unit" {
            return Err(Problem::at(at, say!(data_keys::one_header, role)));
        }
        Ok(())
    }
}
