//! The keys of a `[data.NAME]` table.

use super::Problems;
use crate::flow::Kind;
use crate::study::{KeyPath, OneOrMany, Problem, Scalar, suggestion};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Deserialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum SourceKind {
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

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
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
    kind: SourceKind,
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
            SourceKind::Degradation if self.layout == Some(Layout::Wide) => &["time"],
            SourceKind::Degradation => &["unit", "time", "value"],
            SourceKind::Outages => &["unit", "start", "end"],
            SourceKind::Repairs => &["unit", "time", "status", "count"],
        }
    }

    pub(super) fn lists_as_csv(&self) -> String {
        let rows = |ages: &Option<Vec<Age>>, status: &str| -> String {
            ages.iter()
                .flatten()
                .map(|age| format!("{},{status}\n", age.0))
                .collect()
        };
        format!(
            "time,status\n{}{}",
            rows(&self.failures, "failed"),
            rows(&self.survivors, "survived")
        )
    }

    /// What is wrong with the keys taken together.
    pub(super) fn check(&self, path: &KeyPath) -> Result<(), Problems> {
        let mut problems = Vec::new();
        let lists = self.failures.is_some() || self.survivors.is_some();
        if [self.file.is_some(), self.csv.is_some(), lists]
            .iter()
            .filter(|given| **given)
            .count()
            != 1
        {
            let help = "give `file`, or `csv`, or for lifetimes `failures` and `survivors`";
            problems.push(
                Problem::at_key(
                    path,
                    format!("`{path}` needs its data from exactly one place"),
                )
                .help(help),
            );
        }
        let of_kind = |kinds: &[SourceKind]| kinds.contains(&self.kind);
        let [lifetimes, degradation, outages] = [
            SourceKind::Lifetimes,
            SourceKind::Degradation,
            SourceKind::Outages,
        ]
        .map(|kind| of_kind(&[kind]));
        for (key, given, applies) in [
            ("failures", self.failures.is_some(), lifetimes),
            ("survivors", self.survivors.is_some(), lifetimes),
            ("layout", self.layout.is_some(), degradation),
            ("transform", self.transform.is_some(), degradation),
            (
                "failed",
                self.failed.is_some(),
                !degradation && !outages && !lists,
            ),
            ("date_format", self.date_format.is_some(), outages),
            ("timezone", self.timezone.is_some(), outages),
            ("sheet", self.sheet.is_some(), self.file.is_some()),
        ] {
            if given && !applies {
                let message = format!(
                    "`{key}` has no meaning for these {} data",
                    self.kind().name()
                );
                problems.push(
                    Problem::at_key(&path.join(key), message).help("remove it, or check `kind`"),
                );
            }
        }
        for (role, headers) in &self.columns {
            let at = path.join("columns").join(role);
            if !self.roles().contains(&role.as_str()) {
                let help = format!(
                    "write role = \"Header\"; {}",
                    suggestion(role, self.roles().iter().copied())
                );
                problems.push(
                    Problem::at_key(
                        &at,
                        format!("these {} data have no role `{role}`", self.kind().name()),
                    )
                    .help(help),
                );
            } else if headers.all().len() > 1 && role != "unit" {
                problems.push(Problem::at(
                    &at,
                    format!("`{role}` takes one header; only `unit` takes several"),
                ));
            }
        }
        if problems.is_empty() {
            Ok(())
        } else {
            Err(problems)
        }
    }
}
