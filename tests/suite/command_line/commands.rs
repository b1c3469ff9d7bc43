//! The commands other than a run.

use serde_json::Value;

use super::{FAILING, STUDY};
use crate::bundled::studies;
use crate::support::{Folder, Run, mentions, stem};

fn runner(arguments: &[&str]) -> Run {
    Folder::new().runner(arguments)
}

/// What a command that succeeds prints.
#[track_caller]
fn printed_by(arguments: &[&str]) -> String {
    runner(arguments).exits(0).stdout
}

#[test]
fn check_reads_the_data_but_estimates_and_writes_nothing() {
    let wrong = "[data.bench]\nkind = 'lifetimes'\ncsv = \"time\\nsoon\"";
    let folder = Folder::new();
    folder.write("case.toml", format!("{STUDY}{FAILING}"));
    folder.write("wrong.toml", wrong);

    folder.runner(&["check", "case.toml"]).exits(0);

    let both = folder.runner(&["check", "wrong.toml", "case.toml"]);
    both.refused_with(&["\"soon\""]);
    assert!(!folder.has("outputs"));
}

#[test]
fn graph_draws_each_edge_once() {
    let folder = Folder::new();
    folder.write("case.toml", STUDY);
    let graph = folder.runner(&["graph", "case.toml"]).exits(0).stdout;

    let words = ["flowchart", "bench", "fit", "known", "pair", "shift"];
    mentions(&graph, &words);
    assert_eq!(graph.matches("-->").count(), 3, "{graph}");
}

#[test]
fn init_writes_a_study_that_runs_and_never_overwrites() {
    let folder = Folder::new();
    folder.runner(&["init"]).exits(0);
    mentions(&folder.read("study.toml"), &["# "]);
    folder.runner(&["study.toml"]).exits(0);

    folder.write("study.toml", "mine");
    folder.runner(&["init"]).refused_with(&["study.toml"]);
    assert_eq!(folder.read("study.toml"), "mine");
}

#[test]
fn every_bundled_study_is_an_example_that_runs() {
    for study in studies() {
        let folder = Folder::new();
        folder.runner(&["init", stem(&study), "new"]).exits(0);
        folder.runner(&["new/study.toml"]).exits(0);
    }

    runner(&["init", "valve-saets", "new"]).refused_with(&["valve-seats"]);
}

#[test]
fn diff_shows_what_moved_and_what_flipped() {
    let worse = STUDY
        .replace("[50, 100, 150, 200]", "[5, 10, 15, 20]")
        .replace("[500]", "[50]");
    let folder = Folder::new();
    folder.write("worse.toml", worse).run(STUDY).exits(0);
    let diff_with = |study| folder.runner(&["diff", "outputs/case/results.json", study]);

    diff_with("case.toml").exits(0);

    let changes = diff_with("worse.toml").exits(1).stdout;
    let words = ["bench", "rate", "0.004", "0.04", "shift", "met"];
    mentions(&changes, &words);
    assert!(!changes.contains("known"), "{changes}");
    assert!(!folder.has("outputs/worse"));
}

#[test]
fn diff_leads_with_verdicts_and_answers_and_names_the_keys_that_changed() {
    const OLD: &str = "
        data.d = { kind = 'lifetimes', failures = [50, 100, 150, 200] }
        steps.fit = { method = 'life-fit', data = 'd', distribution = 'weibull', shape = 3, life_at = ['B10'] }
        requirements.shift = { model = 'fit', reliability = 0.9, time = 30 }";
    let folder = Folder::new();
    folder.run(OLD).exits(0);
    let diff_with = |study: &str| {
        folder.write("new.toml", study);
        folder
            .runner(&["diff", "outputs/case", "new.toml"])
            .exits(1)
            .stdout
    };

    let changes = diff_with(&OLD.replace("shape = 3", "shape = 1, note = \"\\u001b[2J\\u009b\""));
    let headings: Vec<&str> = changes
        .lines()
        .filter(|line| !line.starts_with(' '))
        .collect();
    assert_eq!(
        headings[..3],
        [
            "Verdicts and choices",
            "Answers, with their bounds",
            "Keys of the study"
        ]
    );
    mentions(
        &changes,
        &[
            "shift.verdict: \"met\" → \"undecided\"",
            "B10 life",
            "steps.fit.shape: 3 → 1",
        ],
    );
    assert!(!changes.contains(['\u{1b}', '\u{9b}']), "{changes:?}");

    mentions(
        &diff_with(&format!("# A remark.{OLD}")),
        &["differs only in its comments"],
    );
}

#[test]
fn diff_refuses_json_that_holds_no_results() {
    let folder = Folder::new();
    folder.write("case.toml", STUDY).write("other.json", "[1]");

    let run = folder.runner(&["diff", "other.json", "case.toml"]);
    run.refused_with(&["other.json"]);
}

#[test]
fn methods_lists_them_and_explains_one() {
    let names = ["pseudo-life", "life-fit", "wiener-update", "sensitivity"];
    mentions(&printed_by(&["methods"]), &names);

    let keys = printed_by(&["methods", "pseudo-life"]);
    mentions(&keys, &["threshold", "path", "saturating"]);

    runner(&["methods", "lifefit"]).refused_with(&["did you mean `life-fit`"]);
}

#[test]
fn the_schema_describes_its_keys() {
    let schema: Value = serde_json::from_str(&printed_by(&["schema"])).expect("JSON");
    let keys = schema["properties"]["study"]["properties"]
        .as_object()
        .expect("the keys of [study]");

    assert!(keys.contains_key("confidence"));
    for (name, key) in keys {
        assert!(key["description"].is_string(), "{name}");
    }
}

#[test]
fn completions_help_and_version_are_there() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        mentions(&printed_by(&["completions", shell]), &["runner", "strict"]);
    }

    mentions(&printed_by(&["--help"]), &["Examples", "runner init"]);
    mentions(&printed_by(&["--version"]), &[env!("CARGO_PKG_VERSION")]);
}
