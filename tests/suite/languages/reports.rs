//! Reports in Chinese hold no English of ours, and the same results.

use std::collections::{BTreeSet, HashSet};
use std::path::Path;

use crate::bundled::{bundled, bundled_in_chinese, studies};
use crate::html;
use crate::model_matrix::{CONSUMERS, MODELS};
use crate::support::{Folder, assert_no_faults, in_repository, mentions, read_text, run};

/// Symbols, units and names that Chinese writes in Latin letters.
const SYMBOLS: [&str; 6] = ["min", "mol", "exp", "MiB", "AICc", "runner"];

/// People and products.
const NAMES: [&str; 26] = [
    "Anderson",
    "Darling",
    "Barndorff",
    "Nielsen",
    "Bartlett",
    "Clopper",
    "Pearson",
    "Coffin",
    "Manson",
    "Cox",
    "Fay",
    "Brittain",
    "Proschan",
    "Fisher",
    "Gibbs",
    "Greenwood",
    "Kaplan",
    "Meier",
    "Laplace",
    "Lawless",
    "Nadeau",
    "Nelson",
    "Peck",
    "Turnbull",
    "Parquet",
    "Windows",
];

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_ascii_alphabetic())
}

/// Those of three letters or more that are no abbreviation, symbol or name.
pub fn english_words(text: &str) -> impl Iterator<Item = &str> {
    words(text).filter(|word| {
        let is_abbreviation = word.chars().all(|letter| letter.is_ascii_uppercase());
        word.len() > 2 && !is_abbreviation && !SYMBOLS.contains(word) && !NAMES.contains(word)
    })
}

/// The names and the prose of a study, with its data. The values of its other keys are our words.
fn own_text(value: &toml::Value, key: &str, is_own: bool, folder: &Path) -> String {
    const OWN: [&str; 17] = [
        "title",
        "description",
        "note",
        "time_unit",
        "document",
        "signatures",
        "accept",
        "file",
        "csv",
        "columns",
        "column",
        "unit",
        "name",
        "by",
        "mode",
        "baseline",
        "mission",
    ];
    const OF_NAMES: [&str; 4] = ["data", "steps", "requirements", "document"];

    let is_own = is_own || OWN.contains(&key);
    match value {
        toml::Value::String(file) if key == "file" => {
            format!("{file} {}", read_text(&folder.join(file)))
        }
        toml::Value::String(text) if is_own => text.clone(),
        toml::Value::Array(items) => items
            .iter()
            .map(|item| own_text(item, key, is_own, folder) + " ")
            .collect(),
        toml::Value::Table(table) => {
            let entry = |(inner, value): (&String, &toml::Value)| {
                let name = if OF_NAMES.contains(&key) {
                    inner.as_str()
                } else {
                    ""
                };
                let inner = if name.is_empty() { inner.as_str() } else { "" };
                format!("{name} {} ", own_text(value, inner, is_own, folder))
            };
            table.iter().map(entry).collect()
        }
        _ => String::new(),
    }
}

/// The English words of a report and a summary that are not the study's own.
fn english_left(study: &str, html: &str, summary: &str) -> BTreeSet<String> {
    let study = toml::Value::Table(study.parse().expect("TOML"));
    let own = own_text(&study, "", false, &in_repository("studies"));
    // A study without a title goes by the name of its file.
    let own: HashSet<&str> = words(&own).chain(["case"]).collect();

    // Keys stand in `code`, formulas in `math` and references in `cite`. The last line of the
    // summary is a path.
    let report = html::text_without(html, &["pre", "code", "math", "cite"]);
    let (summary, _) = summary.trim_end().rsplit_once('\n').expect("several lines");
    let summary: String = summary.split('`').step_by(2).collect();

    let all = english_words(&report).chain(english_words(&summary));
    all.filter(|word| !own.contains(word))
        .map(str::to_owned)
        .collect()
}

#[test]
fn no_english_is_left_in_the_bundled_reports() {
    let mut faults = Vec::new();
    for ((file, chinese), english) in studies().iter().zip(bundled_in_chinese()).zip(bundled()) {
        let study = read_text(file);
        assert!(english_left(&study, &english.html, &english.run.stdout).len() > 50);

        let left = english_left(&study, &chinese.html, &chinese.run.stdout);
        if !left.is_empty() {
            faults.push(format!("{}: {left:?}", chinese.name));
        }
    }
    assert_no_faults(&faults);
}

#[test]
fn no_english_is_left_in_the_report_of_any_model() {
    let study = format!(
        "[study]\nlanguage = 'zh'\n{MODELS}\n{}",
        CONSUMERS.replace("MODEL", "pivotal.lower")
    );
    let folder = Folder::new();
    let summary = folder.run(&study).stdout;

    let left = english_left(&study, &folder.read("outputs/case/report.html"), &summary);
    assert!(left.is_empty(), "{left:?}");
}

#[test]
fn the_results_and_the_tables_do_not_change_with_the_language() {
    for (english, chinese) in bundled().iter().zip(bundled_in_chinese()) {
        let mut results = chinese.run.results.clone();
        results["provenance"]["overrides"] = serde_json::json!([]);

        assert!(results == english.run.results, "{}", english.name);
        assert_eq!(chinese.tables, english.tables, "{}", english.name);
        assert_eq!(chinese.run.status, english.run.status);
    }
}

#[test]
fn the_reports_use_the_terms_of_the_papers() {
    let all: String = bundled_in_chinese()
        .iter()
        .map(|study| study.html.as_str())
        .collect();
    mentions(
        &all,
        &[
            "可靠度",
            "置信下限",
            "伪寿命",
            "加速因子",
            "lang=\"zh-Hans\"",
        ],
    );
}

#[test]
fn a_fault_is_told_in_the_language_of_its_study() {
    const STUDY: &str =
        "[study]\nlanguage = 'zh'\n[data.d]\nkind = 'lifetimes'\ncsv = \"time\\n-5\"";

    run(STUDY).refused_with(&["error:", "-5", "时间"]);
    run(&STUDY.replace("'zh'", "'cn'")).refused_with(&["`language`", "cannot be", "`zh`"]);
}
