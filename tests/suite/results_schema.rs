//! `runner schema --results` describes what the program writes, and `diff` and `sensitivity` take
//! the meaning of a field from it.

use serde_json::{Value, json};

use crate::bundled::{Bundled, Schema, bundled};
use crate::support::{Folder, files_of_type, in_repository, mentions, read_text, run};

fn schema() -> Schema {
    Schema::printed_by(&["schema", "--results"])
}

/// Two lots with the same times. In the second nothing failed, so its fit fails too.
const GROUPS: &str = r#"
[data.lots]
kind = "lifetimes"
by = "lot"
csv = """
lot,time,status
message,10,failed
message,20,failed
message,35,failed
checks,10,censored
checks,20,censored
"""

[steps.fit]
method = "life-fit"
data = "lots"
distribution = "weibull"
interval = "fisher"
life_at = ["B10"]

[steps.service]
method = "inspection"
model = "fit"

[requirements.early]
model = "fit"
reliability = 0.5
time = 5
"#;

#[test]
fn the_results_of_every_bundled_study_fit_the_schema() {
    let schema = schema();
    for Bundled { name, run, .. } in bundled() {
        assert_eq!(schema.validate(&run.results), Ok(()), "{name}");
    }
}

#[test]
fn the_results_of_the_last_release_fit_it_too() {
    let schema = schema();
    let files = files_of_type(&in_repository("tests/released/results"), "json");
    assert!(!files.is_empty());

    for file in files {
        let stored: Value = serde_json::from_str(&read_text(&file)).expect("JSON");
        assert_eq!(schema.validate(&stored["results"]), Ok(()), "{file:?}");
    }
}

#[test]
fn so_do_groups_that_failed_or_were_skipped() {
    let run = run(GROUPS).exits(3);

    assert_eq!(run.at("steps.fit.groups.checks.status"), "failed");
    assert_eq!(run.at("steps.service.groups.checks.status"), "skipped");
    assert_eq!(schema().validate(&run.results), Ok(()));
}

#[test]
fn results_with_a_field_lost_or_mistyped_do_not_fit() {
    let schema = schema();
    let results = run(GROUPS).results;
    let fit = "/steps/fit/groups/message";

    for (holder, key) in [
        ("/provenance", "study_sha256"),
        (fit, "log_likelihood"),
        (fit, "life"),
        ("/steps/service/groups/message", "periods"),
        ("/requirements/early/groups/message", "margin"),
    ] {
        let mut damaged = results.clone();
        let fields = damaged.pointer_mut(holder).and_then(Value::as_object_mut);
        fields.expect(holder).remove(key).expect(key);
        assert!(schema.validate(&damaged).is_err(), "{holder} without {key}");
    }

    for (path, wrong) in [
        ("/format".to_owned(), json!(2)),
        (format!("{fit}/distribution"), json!("gompertz")),
        (format!("{fit}/failures"), json!(2.5)),
        (format!("{fit}/life/0/lower"), json!("low")),
        ("/requirements/early/verdict".to_owned(), json!("fine")),
    ] {
        let mut damaged = results.clone();
        *damaged.pointer_mut(&path).expect("a field") = wrong;
        assert!(schema.validate(&damaged).is_err(), "{path}");
    }
}

/// What `runner diff` prints for a change to the study of groups.
fn diff_after(old: &str, new: &str) -> String {
    let folder = Folder::new();
    folder.write("old.toml", GROUPS);
    folder.write("new.toml", GROUPS.replace(old, new));
    folder
        .runner(&["diff", "old.toml", "new.toml"])
        .exits(1)
        .stdout
}

#[test]
fn diff_does_not_take_a_group_for_the_field_of_the_same_name() {
    let changes = diff_after("message,35", "message,350");
    let place = |path: &str| changes.find(path).expect(path);

    // The group is named `message`, and real messages are left out. Answers come before workings.
    let answer = place("steps.fit.groups.message.life.0");
    assert!(answer < place("steps.fit.groups.message.log_likelihood"));
    assert!(answer < place("steps.fit.groups.message.covariance"));
    assert!(!changes.contains(".message:"), "{changes}");
}

#[test]
fn diff_puts_a_changed_choice_among_the_verdicts() {
    let changes = diff_after("\"weibull\"", "\"lognormal\"");
    let (verdicts, rest) = changes
        .split_once("Answers, with their bounds\n")
        .expect("answers that moved");

    mentions(rest, &["provenance.study_sha256"]);
    mentions(verdicts, &["distribution: \"weibull\" → \"lognormal\""]);
}

/// A pair of pumps whose rate is varied. `average` warns, since one of its times is censored.
const PAIR: &str = r#"
[data.pumps]
kind = "lifetimes"
csv = """
time,status
100,failed
300,censored
"""

[steps.pump]
method = "average"
data = "pumps"

[steps.reliability]
method = "system"
structure = "parallel"
parts = ["pump", "pump"]
reliability_at = [200]

[requirements.goal]
model = "reliability"
reliability = 0.5
time = 200

[steps.what-if]
method = "sensitivity"
vary = "study.seed"
values = [1, 2]
watch = [
    "steps.reliability.reliability.0.estimate",
    "steps.reliability.parts.pump.reliability",
    "requirements.goal.warnings.1.check",
]
"#;

#[test]
fn sensitivity_names_an_answer_and_nothing_that_only_looks_like_one() {
    let folder = Folder::new();
    let run = folder.run(PAIR).exits(1);
    let table = folder.read("outputs/case/tables/what-if-cases.csv");

    let headers = "study.seed,reliability: Reliability at 200,reliability.parts.pump.reliability,";
    assert!(table.starts_with(headers), "{table}");

    // Either of two pumps with a mean life of 200 survives to 200.
    let pair = 1.0 - (1.0 - (-1.0f64).exp()).powi(2);
    assert!((run.number("steps.what-if.cases.1.results.0") - pair).abs() < 1e-12);
}

#[test]
fn a_rerun_keeps_the_warnings_of_all_that_a_watched_requirement_rests_on() {
    let run = run(PAIR);

    assert_eq!(
        run.at("requirements.goal.warnings.1.check"),
        "censoring-ignored"
    );
    assert_eq!(
        run.at("steps.what-if.cases.1.results.2"),
        "censoring-ignored"
    );
}
