//! The studies that ship in `studies/` and in the docs, and their committed reports.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use serde_json::Value;

use crate::support::{Folder, Run, files_of_type, in_repository, read_text};

pub fn studies() -> Vec<PathBuf> {
    files_of_type(&in_repository("studies"), "toml")
}

/// One bundled study's run.
pub struct Bundled {
    pub name: String,
    pub html: String,
    markdown: String,
    /// Each CSV file, in the order of their names.
    pub tables: Vec<String>,
    pub run: Run,
}

impl Bundled {
    fn new(study: &Path, options: &[&str]) -> Self {
        let folder = Folder::new();
        let mut run = folder.finish(folder.command().arg(study).args(options));
        assert!(folder.has("outputs"), "{study:?}: {}", run.stderr);

        let reports = files_of_type(folder.path(), "md");
        let output = reports[0].parent().expect("a folder");
        let name = output.file_name().expect("a folder's name");
        let markdown = read_text(&output.join("report.md"));
        for file in linked_files(&markdown) {
            assert!(output.join(file).is_file(), "{name:?}: no {file}");
        }

        let results = read_text(&output.join("results.json"));
        run.results = serde_json::from_str(&results).expect("results.json is JSON");
        Self {
            name: name.to_string_lossy().into_owned(),
            html: read_text(&output.join("report.html")),
            markdown,
            tables: files_of_type(output, "csv")
                .iter()
                .map(|file| read_text(file))
                .collect(),
            run,
        }
    }
}

/// The figures and tables that a Markdown report links to.
fn linked_files(markdown: &str) -> Vec<&str> {
    let links = markdown.split("](").skip(1);
    links
        .filter_map(|rest| rest.split(')').next())
        .filter(|target| target.starts_with("figures/") || target.starts_with("tables/"))
        .collect()
}

/// Runs every bundled study, once for all tests.
pub fn bundled() -> &'static [Bundled] {
    static RUNS: OnceLock<Vec<Bundled>> = OnceLock::new();
    RUNS.get_or_init(|| {
        studies()
            .iter()
            .map(|study| Bundled::new(study, &[]))
            .collect()
    })
}

/// The same with the reports in Chinese.
pub fn bundled_in_chinese() -> &'static [Bundled] {
    static RUNS: OnceLock<Vec<Bundled>> = OnceLock::new();
    let run = |study: &PathBuf| Bundled::new(study, &["--set", "study.language=zh"]);
    RUNS.get_or_init(|| studies().iter().map(run).collect())
}

#[test]
fn every_study_runs_and_meets_its_requirements() {
    for Bundled { name, run, .. } in bundled() {
        assert_eq!(run.status, 0, "{name}: {}", run.stderr);
    }
}

/// A JSON Schema that the program prints.
pub struct Schema {
    schemas: boon::Schemas,
    index: boon::SchemaIndex,
}

impl Schema {
    pub fn printed_by(arguments: &[&str]) -> Self {
        const ADDRESS: &str = "urn:schema";
        let text = Folder::new().runner(arguments).exits(0).stdout;
        let schema = serde_json::from_str(&text).expect("the schema is JSON");

        let mut compiler = boon::Compiler::new();
        compiler.add_resource(ADDRESS, schema).expect("a resource");

        let mut schemas = boon::Schemas::new();
        match compiler.compile(ADDRESS, &mut schemas) {
            Ok(index) => Self { schemas, index },
            Err(error) => panic!("{error:#}"),
        }
    }

    pub fn validate(&self, value: &Value) -> Result<(), String> {
        let outcome = self.schemas.validate(value, self.index);
        outcome.map_err(|error| format!("{error:#}"))
    }
}

fn as_json(value: toml::Value) -> Value {
    match value {
        toml::Value::Datetime(moment) => moment.to_string().into(),
        toml::Value::Array(items) => items.into_iter().map(as_json).collect(),
        toml::Value::Table(table) => table
            .into_iter()
            .map(|(key, value)| (key, as_json(value)))
            .collect(),
        other => serde_json::to_value(other).expect("a plain value"),
    }
}

#[test]
fn every_study_fits_the_schema_and_a_wrong_one_does_not() {
    let schema = Schema::printed_by(&["schema"]);
    let validate = |text: &str| {
        let study = toml::Value::Table(text.parse().expect("TOML"));
        schema.validate(&as_json(study))
    };

    for study in studies() {
        assert_eq!(validate(&read_text(&study)), Ok(()), "{study:?}");
    }

    for wrong in [
        "[study]\nconfidence = 90",
        "[steps.a]\nmethod = 'kaplan-meier'\ndata = 'b'\nshape = 2",
        "[steps.a]\nmethod = 'guess'",
    ] {
        assert!(validate(wrong).is_err(), "{wrong}");
    }
}

/// A number as a report prints it.
struct Printed {
    value: f64,
    /// The value of its last decimal; 0 for a whole number.
    last_digit: f64,
}

impl Printed {
    fn parse(digits: &str) -> Option<Self> {
        let last_digit = match digits.split_once('.') {
            Some((_, decimals)) => 0.1_f64.powi(decimals.len() as i32),
            None => 0.0,
        };
        let value = digits.parse().ok()?;
        Some(Self { value, last_digit })
    }

    /// Maths libraries differ between machines, which may move a last digit.
    fn is_near(&self, other: &Self) -> bool {
        let one_digit = 1.5 * self.last_digit.min(other.last_digit);
        let rounded_whole_number = 2e-3 * self.value;
        (self.value - other.value).abs() <= one_digit.max(rounded_whole_number)
    }
}

/// A line of a report, with its numbers apart from its words.
#[derive(Default)]
struct Line {
    words: String,
    numbers: Vec<Printed>,
}

impl Line {
    fn parse(text: &str) -> Self {
        let mut line = Self::default();
        let mut rest = text;
        while let Some(start) = rest.find(|letter: char| letter.is_ascii_digit()) {
            let end = start + length_of_number(&rest.as_bytes()[start..]);
            let digits = rest[start..end].replace(',', "");

            line.words += &rest[..start];
            match Printed::parse(&digits) {
                Some(number) => line.numbers.push(number),
                None => line.words += &digits,
            }
            rest = &rest[end..];
        }

        line.words += rest;
        line
    }
}

/// A number runs over digits, and over any point or comma that a digit follows.
fn length_of_number(bytes: &[u8]) -> usize {
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let is_mark = |at: usize| matches!(bytes.get(at), Some(b'.' | b','));

    let mut length = 0;
    while is_digit(length) || (is_mark(length) && is_digit(length + 1)) {
        length += 1;
    }
    length
}

fn same_line(old: &str, new: &str) -> bool {
    let old = Line::parse(old);
    let new = Line::parse(new);
    if old.words != new.words || old.numbers.len() != new.numbers.len() {
        return false;
    }

    let mut pairs = old.numbers.iter().zip(&new.numbers);
    pairs.all(|(old, new)| old.is_near(new))
}

#[test]
fn lines_differ_by_a_word_or_by_more_than_a_last_digit() {
    let line = "B10 is 12,340 h (0.52).";
    assert!(same_line(line, "B10 is 12,350 h (0.53)."));

    for other in [
        "B10 is 12,940 h (0.52).",
        "B10 is 12,340 h (0.55).",
        "B11 is 12,340 h (0.52).",
        "B10 is 12,340 d (0.52).",
    ] {
        assert!(!same_line(line, other), "{other}");
    }
}

#[test]
fn the_committed_reports_are_current() {
    const REMEDY: &str = "run `cargo run --release -- studies/*.toml` and commit outputs/";

    for Bundled { name, markdown, .. } in bundled() {
        let path = in_repository(&format!("outputs/{name}/report.md"));
        let committed = match fs::read_to_string(path) {
            Ok(text) => text,
            Err(error) => panic!("{name}: {error}; {REMEDY}"),
        };

        for (old, new) in committed.lines().zip(markdown.lines()) {
            assert!(
                same_line(old, new),
                "{name}: {REMEDY}\ncommitted: {old}\nnow:       {new}"
            );
        }
        let length = markdown.lines().count();
        assert_eq!(committed.lines().count(), length, "{name}: {REMEDY}");
    }
}

/// The TOML blocks of a page that are whole studies.
fn whole_studies(page: &str) -> Vec<&str> {
    let blocks = page.split("```toml").skip(1);
    blocks
        .filter_map(|rest| rest.split("```").next())
        .filter(|block| block.contains("[study]") && block.contains("[steps."))
        .collect()
}

#[test]
fn every_whole_study_in_the_docs_runs() {
    let folder = Folder::new();
    folder.copy_from(&in_repository("studies"));

    let mut pages = files_of_type(&in_repository("docs"), "md");
    pages.push(in_repository("README.md"));

    let mut count = 0;
    for page in pages {
        for study in whole_studies(&read_text(&page)) {
            let run = folder.run(study);
            // A page may show a requirement that is not met.
            assert!(run.status <= 1, "{page:?}:{study}\n{}", run.stderr);
            count += 1;
        }
    }
    assert!(count > 0, "the docs show no whole study");
}
