//! The checks of which rows of a source count.

use super::Checks;
use super::data::{read, read_files};
use crate::support::in_repository;

#[track_caller]
fn read_fixture(name: &str, sheet: &str) -> Checks {
    let book = std::fs::read(in_repository("tests/fixtures").join(name)).expect(name);
    read_files(
        "lifetimes",
        &[(name, &book)],
        &format!("file = '{name}'\nsheet = '{sheet}'"),
    )
}

#[test]
fn a_last_time_that_is_the_sum_of_the_others() {
    let ending_in = |last: u32| read("lifetimes", &format!("time\n1\n2\n3\n4\n5\n{last}"), "");

    ending_in(15)
        .warns("totals-row")
        .saying("\"15\" is the sum");
    ending_in(16).omits("totals-row");
}

#[test]
fn a_filter_that_matches_no_row() {
    let table = "time,Temp\n1,85\n2,105";

    read("lifetimes", table, "where.Temp = [85, 150]")
        .warns("unmatched-filter")
        .saying("150");
    read("lifetimes", table, "where.Temp = [85, 105]").omits("unmatched-filter");
}

#[test]
fn a_mean_that_stands_apart_from_the_times() {
    let ending_in = |last: &str| read("lifetimes", &format!("time\n10\n20\n70\n\n{last}"), "");

    ending_in("33.33")
        .warns("totals-row")
        .saying("stands apart");
    ending_in("34").omits("totals-row");
}

#[test]
fn a_filter_on_a_column_whose_blanks_may_mean_ditto() {
    let keys = "where.Model = 'A'";

    read("lifetimes", "Model,time\nA,1\n,2\nB,3", keys).warns("blank-filter");
    read("lifetimes", "Model,time\nA,1\nA,2\n,3", keys).omits("blank-filter");
}

#[test]
fn a_range_that_selects_units_by_their_lives() {
    let table = "time,Temp\n1,85\n200,105";

    read("lifetimes", table, "where.time.max = 100").warns("filtered-lives");
    read("lifetimes", table, "where.Temp.max = 100").omits("filtered-lives");
}

#[test]
fn hidden_rows() {
    read_fixture("marked.xlsx", "filtered").warns("hidden-rows");
    read_fixture("marked.xlsx", "merged").omits("hidden-rows");
}

#[test]
fn a_sheet_of_numbers_that_a_pattern_passes_over() {
    read_fixture("ovens.xlsx", "*")
        .warns("skipped-sheet")
        .with("sheet", "Summary");
    read_fixture("ovens.xlsx", "Oven*").omits("skipped-sheet");
}

#[test]
fn one_name_with_the_same_times_in_two_files() {
    let files: [(&str, &[u8]); 2] = [
        ("a.csv", b"unit,time,value\nU,1,1\nU,2,2"),
        ("b.csv", b"unit,time,value\nU,1,2\nU,2,4"),
    ];

    read_files("degradation", &files, "file = '*.csv'").warns("repeated-names");
    read_files(
        "degradation",
        &files,
        "file = '*.csv'\ncolumns.unit = ['file', 'unit']",
    )
    .omits("repeated-names");
}

#[test]
fn a_record_that_is_merged_over_two_rows() {
    let with_rows = |rows: &str| {
        let page = format!("<table><tr><th>unit<th>time<th>note{rows}</table>");
        read_files("lifetimes", &[("a.xls", page.as_bytes())], "file = 'a.xls'")
    };

    with_rows("<tr><td rowspan=2>A<td rowspan=2>5<td>x<tr><td>y").warns("merged-rows");
    with_rows("<tr><td>A<td rowspan=2>5<tr><td>B").omits("merged-rows");
}

#[test]
fn units_that_a_filter_leaves_without_any_row() {
    let table = "unit,time,part\nA,100,pump\nA,300,seal\nB,400,seal";

    read("repairs", table, "where.part = 'pump'")
        .warns("lost-units")
        .counting("units", 1);
    read("repairs", table, "where.part = 'pump'\nas_of = 900").omits("lost-units");
}

#[test]
fn a_column_that_may_describe_units_or_repairs() {
    let table = "unit,time,part\nA,100,pump\nB,400,seal";
    let with = |keys: &str| {
        read(
            "repairs",
            table,
            &format!("by = 'part'\nas_of = 900\n{keys}"),
        )
    };

    with("").warns("filter-subject").with("column", "part");
    with("describes.part = 'event'").omits("filter-subject");

    let with_three_witnesses = |header: &str| {
        let table = format!("unit,time,{header}\nA,1,x\nA,2,x\nB,1,y\nB,2,y\nC,1,y\nC,2,y");
        read("repairs", &table, &format!("by = '{header}'\nas_of = 9"))
    };
    with_three_witnesses("part").warns("filter-subject");
    with_three_witnesses("site").omits("filter-subject");
}

#[test]
fn a_setting_below_the_lives() {
    let ending_in = |label: &str| {
        read(
            "lifetimes",
            &format!("Serial,time\nS1,95\nS2,260\nS3,410\n\n{label},48"),
            "",
        )
    };

    ending_in("Test voltage")
        .warns("totals-row")
        .saying("Test voltage");
    ending_in("T1").omits("totals-row");

    read("lifetimes", "unit,time\nA,95\nB,260\n\nSample size,48", "").warns("totals-row");
    read("lifetimes", "unit,time\nA,95\nB,260\n\nC,48", "").omits("totals-row");
}

#[test]
fn a_note_that_tells_of_survivors() {
    let noting = |note: &str| read("lifetimes", &format!("time\n95\n260\n\n{note}"), "");

    noting("The other 17 were still running at 1000 h.").warns("survivors-in-note");
    noting("All 2 were tested at 85 degrees.").omits("survivors-in-note");
}

#[test]
fn a_file_that_collects_the_others() {
    let files: [(&str, &[u8]); 3] = [
        ("rig-a.csv", b"Serial,time\nA,95\nB,260"),
        ("rig-b.csv", b"Serial,time\nC,410\nD,655"),
        (
            "all.csv",
            b"rig,Serial,time\na,A,95\na,B,260\nb,C,410\nb,D,655",
        ),
    ];

    read_files("lifetimes", &files, "file = '*.csv'")
        .warns("repeated-rows")
        .saying("all.csv");
    read_files("lifetimes", &files, "file = 'rig*.csv'").omits("repeated-rows");
}
