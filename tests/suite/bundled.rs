//! The studies that ship in `studies/` and in the docs, and their committed reports.

use crate::support::{Folder, Run};
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The files with this ending in a folder and below it, in order.
fn files(folder: &Path, ending: &str) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .map(|entry| entry.expect("an entry").path())
        .collect();
    paths.sort();
    let found = |path: PathBuf| {
        if path.is_dir() {
            files(&path, ending)
        } else {
            Vec::from_iter(path.to_string_lossy().ends_with(ending).then_some(path))
        }
    };
    paths.into_iter().flat_map(found).collect()
}

pub fn studies() -> Vec<PathBuf> {
    let studies = files(&root().join("studies"), ".toml");
    assert!(!studies.is_empty());
    studies
}

/// One bundled study's run.
pub struct Bundled {
    pub name: String,
    pub html: String,
    markdown: String,
    run: Run,
}

/// Runs every bundled study, once for all tests.
pub fn bundled() -> &'static [Bundled] {
    static RUNS: OnceLock<Vec<Bundled>> = OnceLock::new();
    let run = |study: &PathBuf| {
        let folder = Folder::new();
        let run = folder.runner(&[study]);
        let output = files(folder.path(), "report.md")
            .pop()
            .unwrap_or_else(|| panic!("{}: {}", study.display(), run.stderr));
        let name = output
            .parent()
            .and_then(Path::file_name)
            .expect("a folder")
            .to_string_lossy()
            .into_owned();
        let [html, markdown] =
            ["html", "md"].map(|ending| folder.read(&format!("outputs/{name}/report.{ending}")));
        for target in markdown
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split(')').next())
        {
            let is_file = ["figures/", "tables/"]
                .iter()
                .any(|start| target.starts_with(start));
            assert!(
                !is_file || output.with_file_name(target).is_file(),
                "{name}: no {target}"
            );
        }
        Bundled {
            name,
            html,
            markdown,
            run,
        }
    };
    RUNS.get_or_init(|| studies().iter().map(run).collect())
}

#[test]
fn every_study_runs_and_meets_its_requirements() {
    for Bundled { name, run, .. } in bundled() {
        assert_eq!(run.status, 0, "{name}: {}", run.stderr);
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
    let schema = serde_json::from_str(&Folder::new().runner(&["schema"]).exits(0).stdout)
        .expect("the schema is JSON");
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler
        .add_resource("urn:study", schema)
        .expect("a resource");
    let index = compiler
        .compile("urn:study", &mut schemas)
        .unwrap_or_else(|error| panic!("{error:#}"));
    let validate = |text: &str| {
        let study = as_json(toml::Value::Table(text.parse().expect("TOML")));
        schemas
            .validate(&study, index)
            .map_err(|error| format!("{error:#}"))
    };
    for study in studies() {
        assert_eq!(
            validate(&fs::read_to_string(&study).expect("a study")),
            Ok(()),
            "{}",
            study.display()
        );
    }
    for wrong in [
        "[study]\nconfidence = 90",
        "[steps.a]\nmethod = 'kaplan-meier'\ndata = 'b'\nshape = 2",
        "[steps.a]\nmethod = 'guess'",
    ] {
        assert!(validate(wrong).is_err(), "{wrong}");
    }
}

/// A line without its numbers, and each number with the value of its last digit.
fn numbers_apart(line: &str) -> (String, Vec<(f64, f64)>) {
    let (mut words, mut numbers, mut rest) = (String::new(), Vec::new(), line);
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let bytes = &rest.as_bytes()[start..];
        let goes_on = |at: &usize| {
            bytes[*at].is_ascii_digit()
                || (b".,".contains(&bytes[*at])
                    && bytes.get(at + 1).is_some_and(u8::is_ascii_digit))
        };
        let end = start + (0..bytes.len()).take_while(goes_on).count();
        let digits = rest[start..end].replace(',', "");
        let decimals = digits
            .split_once('.')
            .map(|(_, decimals)| decimals.len() as i32);
        words += &rest[..start];
        match digits.parse() {
            Ok(number) => numbers.push((
                number,
                decimals.map_or(0.0, |decimals| 0.1_f64.powi(decimals)),
            )),
            Err(_) => words += &digits,
        }
        rest = &rest[end..];
    }
    (words + rest, numbers)
}

/// Maths libraries differ between machines, which may move a last digit.
fn same_line(old: &str, new: &str) -> bool {
    let ((old_words, old), (new_words, new)) = (numbers_apart(old), numbers_apart(new));
    let near = |(a, b): (&(f64, f64), &(f64, f64))| {
        (a.0 - b.0).abs() <= (1.5 * a.1.min(b.1)).max(2e-3 * a.0)
    };
    old_words == new_words && old.len() == new.len() && old.iter().zip(&new).all(near)
}

#[test]
fn lines_differ_by_a_word_or_by_more_than_a_last_digit() {
    assert!(same_line(
        "B10 is 12,340 h (0.52).",
        "B10 is 12,350 h (0.53)."
    ));
    for other in [
        "B10 is 12,940 h (0.52).",
        "B10 is 12,340 h (0.55).",
        "B11 is 12,340 h (0.52).",
        "B10 is 12,340 d (0.52).",
    ] {
        assert!(!same_line("B10 is 12,340 h (0.52).", other), "{other}");
    }
}

#[test]
fn the_committed_reports_are_current() {
    const REMEDY: &str = "run `cargo run --release -- studies/*.toml` and commit outputs/";
    for Bundled { name, markdown, .. } in bundled() {
        let path = root().join("outputs").join(name).join("report.md");
        let committed =
            fs::read_to_string(path).unwrap_or_else(|error| panic!("{name}: {error}; {REMEDY}"));
        for (old, new) in committed.lines().zip(markdown.lines()) {
            assert!(
                same_line(old, new),
                "{name}: {REMEDY}\ncommitted: {old}\nnow:       {new}"
            );
        }
        assert_eq!(
            committed.lines().count(),
            markdown.lines().count(),
            "{name}: {REMEDY}"
        );
    }
}

#[test]
fn every_whole_study_in_the_docs_runs() {
    let (folder, studies, mut count) = (Folder::new(), root().join("studies"), 0);
    for file in files(&studies, "") {
        let name = file
            .strip_prefix(&studies)
            .expect("a file of studies/")
            .to_string_lossy();
        folder.write(&name, fs::read(&file).expect("a file"));
    }
    for page in files(&root().join("docs"), ".md")
        .into_iter()
        .chain([root().join("README.md")])
    {
        let text = fs::read_to_string(&page).expect("a page");
        let blocks = text
            .split("```toml")
            .skip(1)
            .filter_map(|rest| rest.split("```").next());
        for study in blocks.filter(|block| block.contains("[study]") && block.contains("[steps.")) {
            let run = folder.run(study);
            // A page may show a requirement that is not met.
            assert!(
                run.status <= 1,
                "{}:{study}\n{}",
                page.display(),
                run.stderr
            );
            count += 1;
        }
    }
    assert!(count > 0, "the docs show no whole study");
}
