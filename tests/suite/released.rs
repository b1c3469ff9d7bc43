//! What worked in the last release still works: its studies, its templates and its results, which
//! `tests/released/` records. Fields may be added, and bounds, checks and wording corrected.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsStr;
use std::path::Path;

use serde::Deserialize;
use serde_json::{Value, json};

use crate::pages::{section_of, table_rows};
use crate::support::{
    Folder, Run, assert_no_faults, close, files_of_type, in_repository, read_text, stem,
};

/// Fields whose entries come and go as checks and bounds are corrected.
const FREE: [&str; 4] = ["checks", "warnings", "flips", "to_settle"];

/// Numbers that must keep their value, within [`TOLERANCE`].
const PINNED: [&str; 2] = ["estimate", "log_likelihood"];
const TOLERANCE: f64 = 1e-6;

/// What the release wrote for one study.
#[derive(Deserialize)]
struct Record {
    results: Value,
    /// The header of each CSV file, by its name.
    tables: BTreeMap<String, String>,
}

/// The promises about `old` that `new` breaks. `path` leads to both.
fn broken_promises(path: &str, old: &Value, new: Option<&Value>) -> Vec<String> {
    let Some(new) = new else {
        return vec![format!("{path} is gone")];
    };
    let field = path.rsplit('.').next().unwrap_or(path);
    if !is_kept(field, old, new) {
        return vec![format!("{path} was {old}, and is {new}")];
    }
    if FREE.contains(&field) {
        return Vec::new();
    }

    let mut faults = Vec::new();
    if let Value::Object(fields) = old {
        for (key, old) in fields {
            faults.extend(broken_promises(&format!("{path}.{key}"), old, new.get(key)));
        }
    }
    if let Value::Array(items) = old {
        for (at, old) in items.iter().enumerate() {
            faults.extend(broken_promises(&format!("{path}.{at}"), old, new.get(at)));
        }
    }
    faults
}

/// Whether a value is still of its type and, if it is pinned, still the same number.
fn is_kept(field: &str, old: &Value, new: &Value) -> bool {
    match (old, new) {
        (Value::Null, _) => true,
        // Once corrected bounds settle a verdict, there is nothing left to settle.
        (_, Value::Null) => field == "to_settle",
        (Value::Number(_), Value::Number(_)) if PINNED.contains(&field) => {
            let number = |value: &Value| value.as_f64().expect("a number");
            close(number(new), number(old), TOLERANCE)
        }
        _ => std::mem::discriminant(old) == std::mem::discriminant(new),
    }
}

#[test]
fn a_promise_is_broken_by_a_lost_field_a_null_or_a_moved_estimate() {
    let old = json!({
        "life": [{ "estimate": 100.0, "lower": 80.0, "upper": null }],
        "interval": "pivotal",
        "checks": { "few-failures": { "status": "warn" } },
    });
    let faults_with = |field: &str, value: Value| {
        let mut new = old.clone();
        *new.pointer_mut(field).expect("a field") = value;
        broken_promises("fit", &old, Some(&new)).len()
    };

    assert_eq!(faults_with("/life/0/estimate", json!(100.00001)), 0);
    assert_eq!(faults_with("/life/0/lower", json!(75)), 0);
    assert_eq!(faults_with("/life/0/upper", json!(130.0)), 0);
    assert_eq!(faults_with("/checks", json!({})), 0);

    assert_eq!(faults_with("/life/0/estimate", json!(100.001)), 1);
    assert_eq!(faults_with("/life/0/lower", Value::Null), 1);
    assert_eq!(faults_with("/life/0/lower", json!("80")), 1);
    assert_eq!(faults_with("/life/0", json!({ "estimate": 100.0 })), 2);
    assert_eq!(faults_with("/life", json!([])), 1);
    assert_eq!(faults_with("/interval", Value::Null), 1);
    assert_eq!(faults_with("/checks", Value::Null), 1);
}

/// The tables that are gone, or that do not begin with the columns that they had.
fn broken_tables(record: &Record, folder: &Folder, output: &str) -> Vec<String> {
    let mut faults = Vec::new();
    for (name, old) in &record.tables {
        let file = format!("{output}/tables/{name}");
        if !folder.has(&file) {
            faults.push(format!("{file} is gone"));
            continue;
        }

        let table = folder.read(&file);
        let header = table.lines().next().unwrap_or_default();
        if header != old && !header.starts_with(&format!("{old},")) {
            faults.push(format!("{file} began with {old}, and begins with {header}"));
        }
    }
    faults
}

/// Asserts that a run reached its end. A corrected bound may leave a requirement unmet.
#[track_caller]
fn assert_finished(run: &Run, study: &Path) {
    assert!(run.status <= 1, "{study:?}: {}", run.stderr);
}

fn faults_of(study: &Path) -> Vec<String> {
    let name = stem(study);
    let file = in_repository(&format!("tests/released/results/{name}.json"));
    let record: Record = serde_json::from_str(&read_text(&file)).expect("a record");

    let folder = Folder::new();
    let mut arguments = vec![study.as_os_str()];
    if name == "wiener-fusion" {
        // The default allows for the error of the prior. This key gives the released method.
        arguments.extend(["--set", "steps.remaining.fit_error = 'ignore'"].map(OsStr::new));
    }
    assert_finished(&folder.runner(&arguments), study);

    let output = format!("outputs/{name}");
    let new_file = format!("{output}/results.json");
    folder.write("old.json", record.results.to_string());
    assert_finished(&folder.runner(&["diff", "old.json", &new_file]), study);

    let new: Value = serde_json::from_str(&folder.read(&new_file)).expect("JSON");
    let mut faults = broken_promises(name, &record.results, Some(&new));
    faults.extend(broken_tables(&record, &folder, &output));
    faults
}

#[test]
fn every_study_keeps_its_fields_its_tables_and_its_estimates() {
    let studies = files_of_type(&in_repository("tests/released/studies"), "toml");
    let records = files_of_type(&in_repository("tests/released/results"), "json");
    assert_eq!(studies.len(), records.len());

    let faults: Vec<String> = studies.iter().flat_map(|study| faults_of(study)).collect();
    assert_no_faults(&faults);
}

#[test]
fn every_study_renders_with_the_templates_of_the_release() {
    const MARK: &str = "Rendered from the copy";
    let folder = Folder::new();
    folder.copy_from(&in_repository("tests/released"));

    // The mark tells these reports from those of the built-in templates.
    let reports = ["report.md", "report.html"];
    for report in reports {
        let template = format!("templates/{report}");
        folder.write(&template, folder.read(&template) + MARK);
    }

    for study in files_of_type(&folder.path().join("studies"), "toml") {
        let mut command = folder.command();
        command.arg(&study);
        command.args(["--set", "study.templates=../templates"]);
        assert_finished(&folder.finish(&mut command), &study);

        for report in reports {
            let text = folder.read(&format!("outputs/{}/{report}", stem(&study)));
            assert!(text.ends_with(MARK), "{study:?}: {report}");
        }
    }
}

/// The names in a text's lines of the form `name = value` that have a value.
fn names_with_a_value(text: &str) -> BTreeSet<&str> {
    let mut names = BTreeSet::new();
    for line in text.lines() {
        if let Some((name, value)) = line.split_once(" = ")
            && !name.contains(' ')
            && !value.trim().is_empty()
        {
            names.insert(name);
        }
    }
    names
}

fn template_of_every_name() -> String {
    read_text(&in_repository("tests/released/every-name/house/report.md"))
}

#[test]
fn a_template_receives_a_value_for_every_name() {
    let folder = Folder::new();
    folder.copy_from(&in_repository("tests/released/every-name"));

    let mut command = folder.command();
    command.args(["study.toml", "--set", "study.name=case"]);
    for step in [
        "mean",
        "mean-again",
        "fitted",
        "best",
        "known-shape",
        "hopeless",
    ] {
        command.args(["--only", step]);
    }
    folder.finish(&mut command).exits(3);

    let report = folder.read("outputs/case/report.md");
    let filled = names_with_a_value(&report);
    for name in names_with_a_value(&template_of_every_name()) {
        assert!(filled.contains(name), "{name} has no value");
    }
}

/// The names in a table cell's code spans: `columns[].{title, bound}` holds three.
fn names_in_code(cell: &str) -> Vec<&str> {
    let spans = cell.split('`').skip(1).step_by(2);
    spans
        // These two refer to a study's own keys.
        .filter(|span| !["[study]", "by"].contains(span))
        .flat_map(|span| span.split(|letter: char| !letter.is_alphanumeric() && letter != '_'))
        .filter(|name| !name.is_empty())
        .collect()
}

#[test]
fn the_template_prints_every_name_in_the_docs() {
    let template = template_of_every_name();
    let printed = names_with_a_value(&template);
    let prints = |owner: &str, field: &str| {
        let mut of_owner = printed.iter().filter(|name| name.starts_with(owner));
        of_owner.any(|name| name.split('.').any(|part| part == field))
    };

    let section = section_of("docs/templates.md", "What a template receives");
    let rows = table_rows(&section);
    assert!(rows.len() > 10, "{rows:?}");

    for row in rows {
        for name in names_in_code(row[0]) {
            assert!(prints(name, name), "{name} is not printed");
        }

        let owner = row[0].trim_matches(['`', '[', ']']);
        for field in names_in_code(row[1]) {
            assert!(prints(owner, field), "{owner}.{field} is not printed");
        }
    }
}
