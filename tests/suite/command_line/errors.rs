//! What a wrong study or command line is told.

use super::STUDY;
use crate::support::{Folder, Run, run};

/// Runs the study with one piece of its text replaced.
fn mistyped(right: &str, wrong: &str) -> Run {
    run(&STUDY.replace(right, wrong))
}

#[test]
fn all_errors_come_at_once_each_with_its_line_and_the_nearest_spelling() {
    let study = STUDY
        .replace("time_unit = \"h\"", "confidence = 90")
        .replace("reliability_at", "reliabilty_at")
        .replace("\"life-model\"", "\"life-modle\"")
        .replace("model = \"fit\"", "model = \"fti\"");
    let errors = [
        ["case.toml:3:", "confidence = 90", "write 0.9"],
        [
            "case.toml:14:",
            "reliabilty_at = [10]",
            "did you mean `reliability_at`",
        ],
        [
            "case.toml:17:",
            "method = \"life-modle\"",
            "did you mean `life-model`",
        ],
        ["case.toml:27:", "model = \"fti\"", "did you mean `fit`"],
    ];

    let run = run(&study);
    let reported = run.stderr.matches("case.toml:").count();
    assert_eq!(reported, errors.len(), "{}", run.stderr);
    run.refused_with(errors.as_flattened());
}

#[test]
fn faults_of_the_data_come_with_those_of_the_study() {
    let sources = "
        [data.lost]
        kind = 'lifetimes'
        file = 'fnas.csv'

        [data.typo]
        kind = 'lifetimes'
        file = 'fans.csv'";
    let study = STUDY.replace("reliability_at", "reliabilty_at") + sources;

    let run = Folder::new().write("fans.csv", "time\n1O\n").run(&study);
    run.refused_with(&[
        "reliabilty_at",
        "did you mean `fans.csv`",
        "fans.csv, line 2",
    ]);
}

#[test]
fn a_mistake_in_the_file_or_its_tables_is_named() {
    let title = "title = \"Fans\"";
    mistyped(title, "title = Fans").refused_with(&["case.toml:2:", "not valid TOML"]);
    mistyped(title, "format = 99").refused_with(&["format", "99"]);

    mistyped("[steps.known]", "[step.known]").refused_with(&["did you mean `steps`"]);
    mistyped("[steps.known]", "[steps.bench]").refused_with(&["`bench`"]);
}

#[test]
fn a_missing_input_or_one_of_the_wrong_kind_is_named() {
    let input = "data = \"bench\"\n";
    mistyped(input, "").refused_with(&["needs the key `data`"]);

    let wrong_kind = mistyped(input, "data = \"known\"\n");
    wrong_kind.refused_with(&["case.toml:12:", "lifetimes", "life model"]);
}

#[test]
fn a_mistake_in_a_value_is_named() {
    mistyped("\"series\"", "\"serial\"").refused_with(&["did you mean `series`"]);
    mistyped("[10]", "[\"10 yaers\"]").refused_with(&["did you mean `years`"]);
    mistyped("time = 10", "time = -10").refused_with(&["case.toml:29:"]);
    mistyped("0.8", "\"0.8\"").refused_with(&["must be a number", "leave out the quotes"]);
}

#[test]
fn a_time_in_words_needs_a_clock_unit() {
    let study = STUDY
        .replace("\"h\"", "\"km\"")
        .replace("[10]", "[\"10 years\"]");

    run(&study).refused_with(&["10 years", "time_unit"]);
}

#[test]
fn a_cycle_is_named_by_its_steps_before_types_are_checked() {
    let run = mistyped("data = \"bench\"", "data = \"pair\"");

    assert!(!run.stderr.contains("life model"), "{}", run.stderr);
    run.refused_with(&["cycle", "fit", "pair"]);
}

#[test]
fn a_wrong_command_line_exits_with_2() {
    let folder = Folder::new();
    folder.write("case.toml", STUDY);
    let runner = |arguments: &[&str]| folder.runner(arguments);

    runner(&["absent.toml"]).refused_with(&["absent.toml", "no such file"]);
    runner(&["case.toml", "--strcit"]).refused_with(&["--strict"]);
    runner(&["case.toml", "--threads", "many"]).refused_with(&["--threads"]);
    runner(&[]).refused_with(&["Usage"]);

    assert!(!folder.has("outputs"));
}
