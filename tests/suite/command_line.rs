//! The command line: its options, its commands, its messages and what it leaves on the disk.

mod commands;
mod errors;
mod outputs;

use crate::input::{mentions, refused};
use crate::support::{Folder, assert_close, program, run};
use serde_json::Value;
use std::process::Command;

/// Four failures in 1,000 h, so the rate is 0.004 and R(10 h) is 0.96.
const STUDY: &str = r#"[study]
title = "Fans"
time_unit = "h"

[data.bench]
kind = "lifetimes"
failures = [50, 100, 150, 200]
survivors = [500]

[steps.fit]
method = "life-fit"
data = "bench"
distribution = "exponential"
reliability_at = [10]

[steps.known]
method = "life-model"
distribution = "exponential"
parameters = { rate = 0.01 }

[steps.pair]
method = "system"
structure = "series"
parts = ["fit", "fit"]

[requirements.shift]
model = "fit"
reliability = 0.8
time = 10
"#;

/// A step that cannot be estimated, and one that depends on it.
const FAILING: &str = r#"
[data.unbroken]
kind = "lifetimes"
survivors = [100, 200]

[steps.hopeless]
method = "life-fit"
data = "unbroken"
distribution = "weibull"

[steps.after]
method = "inspection"
model = "hopeless"
targets = [0.9]
"#;

#[test]
fn a_run_prints_its_answers_and_where_the_report_is() {
    let run = run(STUDY).exits(0);
    mentions(&run.stdout, &["shift", "MET", "96.08 %", "report.html"]);
    assert_close(
        run.number("steps.fit.parameters.rate.estimate"),
        0.004,
        1e-9,
    );
}

#[test]
fn a_requirement_that_is_not_shown_to_be_met_exits_with_1() {
    for (target, verdict) in [("0.96", "undecided"), ("0.999", "not-met")] {
        let run = run(&STUDY.replace("0.8", target)).exits(1);
        assert_eq!(run.at("requirements.shift.verdict"), verdict);
    }
}

#[test]
fn a_failed_step_exits_with_3_and_spares_the_others() {
    let folder = Folder::new();
    let run = folder.run(&format!("{STUDY}{FAILING}")).exits(3);
    for (step, status) in [("fit", "ok"), ("hopeless", "failed"), ("after", "skipped")] {
        assert_eq!(run.at(&format!("steps.{step}.status")), status);
    }
    mentions(&run.stderr, &["hopeless", "weibayes"]);
    mentions(
        &folder.read("outputs/case/report.md"),
        &["hopeless", "weibayes"],
    );
}

#[test]
fn a_warning_counts_only_under_strict() {
    let study = "[data.bench]\nkind = 'lifetimes'\ncsv = \"time,state\\n1,F\\n2,S\"\n[steps.curve]\nmethod = 'kaplan-meier'\ndata = 'bench'";
    let folder = Folder::new();
    mentions(&folder.run(study).exits(0).stderr, &["warning", "state"]);
    folder.run_with(study, &["--strict"]).exits(1);
    folder
        .run_with(
            "[steps.test]\nmethod = 'test-plan'\nreliability = 0.9\ntime = 1\nunits = 5",
            &["--strict"],
        )
        .exits(0);
}

#[test]
fn set_overrides_keys_and_is_recorded() {
    let sets = [
        "--set",
        "data.bench.survivors.0=1500",
        "--set",
        "study.title=Blowers, lot 2",
        "--set",
        "steps.fit.reliability_at=['1 day']",
    ];
    let run = Folder::new().run_with(STUDY, &sets).exits(0);
    assert_close(
        run.number("steps.fit.reliability.0.estimate"),
        (-0.002_f64 * 24.0).exp(),
        1e-9,
    );
    assert_eq!(run.at("study.title"), "Blowers, lot 2");
    mentions(
        &run.at("provenance").to_string(),
        &["data.bench.survivors.0", "1500"],
    );
}

#[test]
fn set_is_checked_like_the_file() {
    for (set, words) in [
        ("study.confidence=90", ["study.confidence", "write 0.9"]),
        (
            "steps.fitt.shape=2",
            ["steps.fitt.shape", "did you mean `fit`"],
        ),
        ("steps.fit.shap=2", ["unknown key", "did you mean `shape`"]),
        ("data.bench.survivors.4=1", ["no entry 4", "from 0"]),
        ("nonsense", ["nonsense", "KEY=VALUE"]),
    ] {
        refused(Folder::new().run_with(STUDY, &["--set", set]), &words);
    }
}

#[test]
fn only_runs_a_step_and_what_it_needs() {
    let run = Folder::new()
        .run_with(&format!("{STUDY}{FAILING}"), &["--only", "pair"])
        .exits(0);
    assert_eq!(
        run.at("steps")
            .as_object()
            .expect("steps")
            .keys()
            .collect::<Vec<_>>(),
        ["fit", "pair"]
    );
    refused(
        Folder::new().run_with(STUDY, &["--only", "piar"]),
        &["did you mean `pair`"],
    );
}

#[test]
fn json_prints_the_results_and_quiet_prints_nothing() {
    let run = Folder::new().run_with(STUDY, &["--json"]).exits(0);
    assert_eq!(
        serde_json::from_str::<Value>(&run.stdout).expect("only JSON"),
        run.results
    );
    let run = Folder::new().run_with(STUDY, &["--quiet"]).exits(0);
    assert_eq!(
        (run.stdout.as_str(), run.at("steps.fit.status").as_str()),
        ("", Some("ok"))
    );
}

#[test]
fn several_studies_all_run_and_give_the_worst_status() {
    let folder = Folder::new();
    folder
        .write("good.toml", STUDY)
        .write("unmet.toml", STUDY.replace("0.8", "0.999"))
        .write("wrong.toml", "[study]\ntitel = ''");
    folder.runner(&["unmet.toml", "good.toml"]).exits(1);
    folder
        .runner(&["wrong.toml", "unmet.toml", "good.toml", "--out", "all"])
        .exits(2);
    mentions(&folder.read("all/good/report.md"), &["Fans"]);
}

#[test]
fn two_studies_cannot_share_an_output_folder() {
    let folder = Folder::new();
    folder
        .write("a/fans.toml", STUDY)
        .write("b/fans.toml", STUDY);
    refused(
        folder.runner(&["a/fans.toml", "b/fans.toml"]),
        &["fans", "name"],
    );
}

#[test]
fn a_closed_pipe_is_no_crash() {
    let folder = Folder::new();
    folder.write("case.toml", STUDY).write("wrong.toml", "?");
    for (arguments, status) in [
        (&["case.toml"][..], 0),
        (&["case.toml", "--json"], 0),
        (&["schema"], 0),
        (&["completions", "bash"], 0),
        (&["wrong.toml"], 2),
    ] {
        let (_, closed) = std::io::pipe().expect("a pipe");
        let mut command = Command::new(program());
        command
            .args(arguments)
            .current_dir(folder.path())
            .stdout(closed.try_clone().expect("a copy"))
            .stderr(closed);
        assert_eq!(
            command.status().expect("the program starts").code(),
            Some(status),
            "{arguments:?}"
        );
    }
    mentions(&folder.read("outputs/case/report.html"), &["</html>"]);
}

#[test]
fn colour_follows_the_terminal_and_no_color() {
    let folder = Folder::new();
    folder.write("case.toml", format!("{STUDY}{FAILING}"));
    let is_coloured = |variables: &[&str]| {
        let mut command = Command::new(program());
        command
            .arg("case.toml")
            .current_dir(folder.path())
            .env_remove("NO_COLOR")
            .env_remove("CLICOLOR_FORCE");
        let output = command
            .envs(variables.iter().map(|name| (name, "1")))
            .output()
            .expect("the program starts");
        [output.stdout, output.stderr].concat().contains(&0x1b)
    };
    assert!(!is_coloured(&[]));
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}
