//! Several files or sheets as one table.

use super::{DEGRADATION, LIFETIMES, Sample, fixture};
use crate::support::{Folder, Run, assert_close, mentions};

const FIRST_RIG: &str = "time,status\n812.5,1\n1500,1\n";
const SECOND_RIG: &str = "Rig 2\nStatus;Time\n0;2.250,25\n1;3.100\n0;4.000\n";

fn run_on(sample: &Sample, files: &[(&str, &str)], file: &str, keys: &str) -> Run {
    let folder = Folder::new();
    for (name, content) in files {
        folder.write(name, content);
    }
    folder.run(&sample.study(keys).replace("'bench.dat'", file))
}

#[test]
fn each_file_is_read_in_its_own_way() {
    let files = [
        ("rigs/rig-1.csv", FIRST_RIG),
        ("rigs/rig-2.csv", SECOND_RIG),
        ("rigs/~$rig-1.csv", "a lock"),
        ("rigs/notes.txt", "not data"),
    ];

    for file in ["'rigs/*.csv'", "['rigs/rig-1.csv', 'rigs\\rig-2.csv']"] {
        let run = run_on(&LIFETIMES, &files, file, "").exits(0);
        assert_eq!(run.at("steps"), LIFETIMES.expected());
        assert_eq!(
            run.at("provenance.inputs.bench.files.0.file"),
            "rigs/rig-1.csv"
        );
    }

    let by_file = run_on(&LIFETIMES, &files, "'rigs/*.csv'", "by = 'file'").exits(0);
    assert_eq!(by_file.keys("steps.it.groups"), ["rig-1", "rig-2"]);
}

#[test]
fn a_fault_is_cited_in_its_own_file() {
    let files = [("a.csv", FIRST_RIG), ("b.csv", "time,status\n5,1\nx,1\n")];
    run_on(&LIFETIMES, &files, "'*.csv'", "").refused_with(&["b.csv, line 3"]);
}

#[test]
fn a_file_that_lacks_a_column_does_not_make_survivors() {
    let files = [
        ("a.csv", "lower,upper\n1,2\n"),
        ("b.csv", "lower,uper\n3,4\n"),
    ];
    let run = run_on(&LIFETIMES, &files, "'*.csv'", "");

    run.refused_with(&["b.csv has no column `upper`", "did you mean `uper`"]);
}

#[test]
fn a_copy_or_no_file_at_all_is_refused() {
    let files = [("a.csv", FIRST_RIG), ("a - Copy.csv", FIRST_RIG)];

    run_on(&LIFETIMES, &files, "'*.csv'", "").refused_with(&["a - Copy.csv", "count twice"]);
    run_on(&LIFETIMES, &files, "'*.xlsx'", "").refused_with(&["no file matches `*.xlsx`"]);
}

#[test]
fn sheets_stack_by_list_or_by_pattern() {
    let book = fixture("ovens.xlsx");
    LIFETIMES.same(&book, "sheet = ['Oven 85C', 3]");
    LIFETIMES.same(&book, "sheet = 'oven*'");

    let all = LIFETIMES.same(&book, "sheet = '*'");
    assert_eq!(
        all.at("data.bench.read_as.sheets not read"),
        "Notes, Summary"
    );
}

#[test]
fn a_sheets_name_is_its_stress() {
    let stress = "stress = [{ column = 'sheet', law = 'arrhenius', unit = 'C', use = 85 }]";
    let folder = Folder::new();
    folder.write("bench.dat", fixture("ovens.xlsx"));
    let run = folder
        .run(&(LIFETIMES.study("sheet = 'Oven*'") + stress))
        .exits(0);

    // Each oven's mean life is its total time over its failures.
    let ratio: f64 = (4562.75 / 2.0) / 7100.0;
    let slope = ratio.ln() / (1.0 / 358.15 - 1.0 / 378.15);
    assert_close(run.number("steps.it.parameters.a1.estimate"), slope, 1e-8);
}

#[test]
fn a_unit_goes_on_in_the_next_file_unless_its_times_overlap() {
    let early = ("a.csv", "unit,time,value\nU,100,1\nU,200,2\n");
    let units_beside = |other: &str| {
        let run = run_on(&DEGRADATION, &[early, ("b.csv", other)], "'*.csv'", "").exits(0);
        (run.keys("steps.it.units").join(" "), run.stderr)
    };

    assert_eq!(units_beside("unit,time,value\nU,200,2\nU,300,3\n").0, "U");

    let (units, stderr) = units_beside("unit,time,value\nU,100,2\nU,200,4\n");
    assert_eq!(units, "a-U b-U");
    mentions(&stderr, &["[repeated-names]", "unit = [\"file\",\"unit\"]"]);
}
