//! A run: its options, its exit status and what it prints.

use serde_json::Value;

use super::{FAILING, STUDY};
use crate::support::{Folder, assert_close, mentions, run};

#[test]
fn a_run_prints_its_answers_and_where_the_report_is() {
    let run = run(STUDY).exits(0);
    mentions(&run.stdout, &["shift", "MET", "96.08 %", "report.html"]);

    let rate = run.number("steps.fit.parameters.rate.estimate");
    assert_close(rate, 0.004, 1e-9);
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

    let step_and_remedy = ["hopeless", "weibayes"];
    mentions(&run.stderr, &step_and_remedy);
    mentions(&folder.read("outputs/case/report.md"), &step_and_remedy);
}

#[test]
fn a_warning_counts_only_under_strict() {
    let warned = r#"
        data.bench = { kind = "lifetimes", csv = "time,state\n1,F\n2,S" }
        steps.curve = { method = "kaplan-meier", data = "bench" }"#;
    let clean = "steps.test = { method = 'test-plan', reliability = 0.9, time = 1, duration = 1 }";

    let folder = Folder::new();
    mentions(&folder.run(warned).exits(0).stderr, &["warning", "state"]);
    folder.run_with(warned, &["--strict"]).exits(1);
    folder.run_with(clean, &["--strict"]).exits(0);
}

#[test]
fn set_overrides_keys_and_is_recorded() {
    let options = [
        "--set",
        "data.bench.survivors.0=1500",
        "--set",
        "study.title=Blowers, lot 2",
        "--set",
        "steps.fit.reliability_at=['1 day']",
    ];
    let run = Folder::new().run_with(STUDY, &options).exits(0);

    let after_a_day = run.number("steps.fit.reliability.0.estimate");
    assert_close(after_a_day, (-0.002_f64 * 24.0).exp(), 1e-9);
    assert_eq!(run.at("study.title"), "Blowers, lot 2");

    let provenance = run.at("provenance").to_string();
    mentions(&provenance, &["data.bench.survivors.0", "1500"]);
}

#[test]
fn set_is_checked_like_the_file() {
    let set = |assignment| Folder::new().run_with(STUDY, &["--set", assignment]);

    set("study.confidence=90").refused_with(&["study.confidence", "write 0.9"]);
    set("steps.fitt.shape=2").refused_with(&["steps.fitt.shape", "did you mean `fit`"]);
    set("steps.fit.shap=2").refused_with(&["unknown key", "did you mean `shape`"]);
    set("data.bench.survivors.4=1").refused_with(&["no entry 4", "from 0"]);
    set("nonsense").refused_with(&["nonsense", "KEY=VALUE"]);
}

#[test]
fn only_runs_a_step_and_what_it_needs() {
    let study = format!("{STUDY}{FAILING}");
    let run = Folder::new().run_with(&study, &["--only", "pair"]).exits(0);
    assert_eq!(run.keys("steps"), ["fit", "pair"]);

    let misspelt = Folder::new().run_with(STUDY, &["--only", "piar"]);
    misspelt.refused_with(&["did you mean `pair`"]);
}

#[test]
fn json_prints_the_results() {
    let run = Folder::new().run_with(STUDY, &["--json"]).exits(0);

    let printed: Value = serde_json::from_str(&run.stdout).expect("only JSON");
    assert_eq!(printed, run.results);
}

#[test]
fn quiet_prints_nothing() {
    let run = Folder::new().run_with(STUDY, &["--quiet"]).exits(0);

    assert_eq!(run.stdout, "");
    assert_eq!(run.at("steps.fit.status"), "ok");
}

#[test]
fn several_studies_all_run_and_give_the_worst_status() {
    let folder = Folder::new();
    folder.write("good.toml", STUDY);
    folder.write("unmet.toml", STUDY.replace("0.8", "0.999"));
    folder.write("wrong.toml", "[study]\ntitel = ''");

    folder.runner(&["unmet.toml", "good.toml"]).exits(1);

    let all = ["wrong.toml", "unmet.toml", "good.toml", "--out", "all"];
    folder.runner(&all).exits(2);
    mentions(&folder.read("all/good/report.md"), &["Fans"]);
}

#[test]
fn two_studies_cannot_share_an_output_folder() {
    let folder = Folder::new();
    folder.write("a/fans.toml", STUDY);
    folder.write("b/fans.toml", STUDY);

    let run = folder.runner(&["a/fans.toml", "b/fans.toml"]);
    run.refused_with(&["fans", "name"]);
}

/// The exit status when nobody reads the program's output.
fn status_on_a_closed_pipe(folder: &Folder, arguments: &[&str]) -> i32 {
    let (reader, writer) = std::io::pipe().expect("a pipe");
    drop(reader);

    let mut command = folder.command();
    command.args(arguments);
    command.stdout(writer.try_clone().expect("a copy"));
    command.stderr(writer);
    folder.finish(&mut command).status
}

#[test]
fn a_closed_pipe_is_no_crash() {
    let folder = Folder::new();
    folder.write("case.toml", STUDY).write("wrong.toml", "?");
    let status = |arguments: &[&str]| status_on_a_closed_pipe(&folder, arguments);

    assert_eq!(status(&["case.toml"]), 0);
    assert_eq!(status(&["case.toml", "--json"]), 0);
    assert_eq!(status(&["schema"]), 0);
    assert_eq!(status(&["completions", "bash"]), 0);
    assert_eq!(status(&["wrong.toml"]), 2);

    mentions(&folder.read("outputs/case/report.html"), &["</html>"]);
}

/// Whether a run with these environment variables prints any escape sequence.
fn is_coloured(variables: &[&str]) -> bool {
    const ESCAPE: char = '\u{1b}';
    let folder = Folder::new();
    folder.write("case.toml", format!("{STUDY}{FAILING}"));

    let mut command = folder.command();
    command.env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
    for name in variables {
        command.env(name, "1");
    }

    let run = folder.finish(command.arg("case.toml"));
    run.stdout.contains(ESCAPE) || run.stderr.contains(ESCAPE)
}

#[test]
fn colour_follows_the_terminal_and_no_color() {
    assert!(!is_coloured(&[]));
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}
