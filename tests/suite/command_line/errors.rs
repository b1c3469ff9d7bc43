//! What a wrong study or command line is told.

use super::STUDY;
use crate::input::refused;
use crate::support::{Folder, run};

#[test]
fn all_errors_come_at_once_each_with_its_line_and_the_nearest_spelling() {
    let study = STUDY
        .replace("time_unit = \"h\"", "confidence = 90")
        .replace("reliability_at", "reliabilty_at")
        .replace("\"life-model\"", "\"life-modle\"")
        .replace("model = \"fit\"", "model = \"fti\"");
    let expected = [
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
    assert_eq!(
        run.stderr.matches("case.toml:").count(),
        expected.len(),
        "{}",
        run.stderr
    );
    refused(run, expected.as_flattened());
}

#[test]
fn faults_of_the_data_come_with_those_of_the_study() {
    let sources = "[data.lost]\nkind = 'lifetimes'\nfile = 'fnas.csv'\n[data.typo]\nkind = 'lifetimes'\nfile = 'fans.csv'\n";
    let study = STUDY.replace("reliability_at", "reliabilty_at") + sources;
    let run = Folder::new().write("fans.csv", "time\n1O\n").run(&study);
    refused(
        run,
        &[
            "reliabilty_at",
            "did you mean `fans.csv`",
            "fans.csv, line 2",
        ],
    );
}

#[test]
fn each_kind_of_mistake_is_named() {
    for (right, wrong, words) in [
        (
            "title = \"Fans\"",
            "title = Fans",
            &["case.toml:2:", "not valid TOML"][..],
        ),
        ("title = \"Fans\"", "format = 99", &["format", "99"]),
        ("[steps.known]", "[step.known]", &["did you mean `steps`"]),
        ("[steps.known]", "[steps.bench]", &["`bench`"]),
        ("data = \"bench\"\n", "", &["needs the key `data`"]),
        (
            "data = \"bench\"",
            "data = \"known\"",
            &["case.toml:12:", "lifetimes", "life model"],
        ),
        ("\"series\"", "\"serial\"", &["did you mean `series`"]),
        ("[10]", "[\"10 yaers\"]", &["did you mean `years`"]),
        ("time = 10", "time = -10", &["case.toml:29:"]),
        (
            "0.8",
            "\"0.8\"",
            &["must be a number", "leave out the quotes"],
        ),
    ] {
        refused(run(&STUDY.replace(right, wrong)), words);
    }
}

#[test]
fn a_time_in_words_needs_a_clock_unit() {
    refused(
        run(&STUDY
            .replace("\"h\"", "\"km\"")
            .replace("[10]", "[\"10 years\"]")),
        &["10 years", "time_unit"],
    );
}

#[test]
fn a_cycle_is_named_by_its_steps_before_types_are_checked() {
    let run = run(&STUDY.replace("data = \"bench\"", "data = \"pair\""));
    assert!(!run.stderr.contains("life model"), "{}", run.stderr);
    refused(run, &["cycle", "fit", "pair"]);
}

#[test]
fn a_wrong_command_line_exits_with_2() {
    let folder = Folder::new();
    folder.write("case.toml", STUDY);
    refused(
        folder.runner(&["absent.toml"]),
        &["absent.toml", "no such file"],
    );
    refused(folder.runner(&["case.toml", "--strcit"]), &["--strict"]);
    refused(
        folder.runner(&["case.toml", "--threads", "many"]),
        &["--threads"],
    );
    refused(folder.runner(&[""; 0]), &["Usage"]);
    assert!(!folder.path().join("outputs").exists());
}
