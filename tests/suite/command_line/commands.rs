//! The commands other than a run.

use super::{FAILING, STUDY};
use crate::bundled::studies;
use crate::input::{mentions, refused};
use crate::support::{Folder, Run};

fn runner(arguments: &[&str]) -> Run {
    Folder::new().runner(arguments)
}

#[test]
fn check_reads_the_data_but_estimates_and_writes_nothing() {
    let folder = Folder::new();
    folder
        .write("case.toml", format!("{STUDY}{FAILING}"))
        .write(
            "wrong.toml",
            "[data.bench]\nkind = 'lifetimes'\ncsv = \"time\\nsoon\"",
        );
    folder.runner(&["check", "case.toml"]).exits(0);
    refused(
        folder.runner(&["check", "wrong.toml", "case.toml"]),
        &["\"soon\""],
    );
    assert!(!folder.path().join("outputs").exists());
}

#[test]
fn graph_draws_each_edge_once() {
    let graph = Folder::new()
        .write("case.toml", STUDY)
        .runner(&["graph", "case.toml"])
        .exits(0)
        .stdout;
    mentions(
        &graph,
        &["flowchart", "bench", "fit", "known", "pair", "shift"],
    );
    assert_eq!(graph.matches("-->").count(), 3, "{graph}");
}

#[test]
fn init_writes_a_study_that_runs_and_never_overwrites() {
    let folder = Folder::new();
    folder.runner(&["init"]).exits(0);
    mentions(&folder.read("study.toml"), &["# "]);
    folder.runner(&["study.toml"]).exits(0);
    folder.write("study.toml", "mine");
    refused(folder.runner(&["init"]), &["study.toml"]);
    assert_eq!(folder.read("study.toml"), "mine");
}

#[test]
fn every_bundled_study_is_an_example_that_runs() {
    for study in studies() {
        let (folder, name) = (
            Folder::new(),
            study
                .file_stem()
                .and_then(|stem| stem.to_str())
                .expect("a name"),
        );
        folder.runner(&["init", name, "new"]).exits(0);
        folder.runner(&["new/study.toml"]).exits(0);
    }
    refused(runner(&["init", "valve-saets", "new"]), &["valve-seats"]);
}

#[test]
fn diff_shows_what_moved_and_what_flipped() {
    let folder = Folder::new();
    folder
        .write(
            "worse.toml",
            STUDY
                .replace("[50, 100, 150, 200]", "[5, 10, 15, 20]")
                .replace("[500]", "[50]"),
        )
        .run(STUDY)
        .exits(0);
    folder
        .runner(&["diff", "outputs/case/results.json", "case.toml"])
        .exits(0);
    let changes = folder
        .runner(&["diff", "outputs/case/results.json", "worse.toml"])
        .exits(1)
        .stdout;
    mentions(
        &changes,
        &["bench", "rate", "0.004", "0.04", "shift", "met"],
    );
    assert!(!changes.contains("known"), "{changes}");
    assert!(!folder.path().join("outputs/worse").exists());
    folder.write("other.json", "[1]");
    refused(
        folder.runner(&["diff", "other.json", "case.toml"]),
        &["other.json"],
    );
}

#[test]
fn methods_lists_them_and_explains_one() {
    mentions(
        &runner(&["methods"]).exits(0).stdout,
        &["pseudo-life", "life-fit", "wiener-update", "sensitivity"],
    );
    mentions(
        &runner(&["methods", "pseudo-life"]).exits(0).stdout,
        &["threshold", "path", "saturating"],
    );
    refused(
        runner(&["methods", "lifefit"]),
        &["did you mean `life-fit`"],
    );
}

#[test]
fn the_schema_describes_its_keys() {
    let schema: serde_json::Value =
        serde_json::from_str(&runner(&["schema"]).exits(0).stdout).expect("JSON");
    let keys = schema["properties"]["study"]["properties"]
        .as_object()
        .expect("the keys of [study]");
    assert!(
        keys.contains_key("confidence") && keys.values().all(|key| key["description"].is_string())
    );
}

#[test]
fn completions_help_and_version_are_there() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        mentions(
            &runner(&["completions", shell]).exits(0).stdout,
            &["runner", "strict"],
        );
    }
    mentions(
        &runner(&["--help"]).exits(0).stdout,
        &["Examples", "runner init"],
    );
    mentions(
        &runner(&["--version"]).exits(0).stdout,
        &[env!("CARGO_PKG_VERSION")],
    );
}
