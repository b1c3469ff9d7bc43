//! Numbers, statuses, names and missing values.

use super::{DEGRADATION, LIFETIMES, REPAIRS, mentions};
use crate::support::{Run, assert_close};

/// The total of the times, from the rate of an exponential fit.
#[track_caller]
fn total_time(run: Run) -> f64 {
    let run = run.exits(0);
    run.number("steps.it.failures") / run.number("steps.it.parameters.rate.estimate")
}

fn with_statuses(header: &str, failed: &str, survived: &str) -> String {
    let row = |line: &str| match line.rsplit_once(',').expect("a status") {
        (rest, "1") => format!("{rest},{failed}\n"),
        (rest, "0") => format!("{rest},{survived}\n"),
        (rest, _) => format!("{rest},{header}\n"),
    };
    LIFETIMES.csv.lines().map(row).collect()
}

#[test]
fn numbers_are_read_as_each_country_writes_them() {
    for times in [
        ["812,5", "1500", "2250,25", "3100", "4000"],
        ["812,50", "1.500", "2.250,25", "3.100", "4.000,00"],
        ["812.5", "1,500", "2,250.25", "3,100", "4,000"],
        ["812,5", "1 500", "2\u{a0}250,25", "3\u{202f}100", "4 000"],
        ["812.5", "1'500", "2’250.25", "3'100", "4'000"],
        ["8.125E+02", "1.5e3", "+2250.25", "３１００", "'4000"],
    ] {
        let rows: String = times
            .iter()
            .zip([1, 1, 0, 1, 0])
            .map(|(time, status)| format!("{time};{status}\n"))
            .collect();
        LIFETIMES.same(format!("time;status\n{rows}"), "");
    }
}

#[test]
fn the_decimal_mark_is_decided_by_the_whole_column() {
    let early = "1.500\t1\n".repeat(999);
    let total =
        |last: &str| total_time(LIFETIMES.run(format!("time\tstatus\n{early}{last}\t1\n"), ""));
    assert_close(total("0,5"), 1_498_500.5, 1e-9);
    assert_close(total("0.5"), 1499.0, 1e-9);
}

#[test]
fn a_mark_that_could_be_either_is_never_settled_in_silence() {
    let doubtful = "time;status\n812;1\n1.500;1\n";
    LIFETIMES.refuses(
        doubtful,
        "",
        &["line 3", "\"1.500\"", "ambiguous", "decimal = "],
    );
    assert_close(
        total_time(LIFETIMES.run(doubtful, "decimal = ','")),
        2312.0,
        1e-9,
    );
    assert_close(
        total_time(LIFETIMES.run(doubtful, "decimal = '.'")),
        813.5,
        1e-9,
    );
    LIFETIMES.refuses(
        "time,status\n\"1,200\",1\n1500,1\n",
        "",
        &["\"1,200\"", "ambiguous"],
    );
    LIFETIMES.refuses(
        "time;status\n1.200;1\n1500;1\n",
        "",
        &["\"1.200\"", "ambiguous"],
    );
    assert_close(
        total_time(LIFETIMES.warns("time,status\n812,1\n\"1,500\",1\n", "", "decimal-mark")),
        2312.0,
        1e-9,
    );
    assert_close(
        total_time(LIFETIMES.run("time;load\n812;0,5\n1.500;2\n", "")),
        2312.0,
        1e-9,
    );
}

#[test]
fn a_cell_that_is_no_time_is_named_by_file_line_column_and_value() {
    for cell in [
        "26OO", "-1500", "15 h", ">1000", "1.2.3", "12 34", "inf", "1e999", "N/A", "#REF!",
    ] {
        let place = format!("bench.dat, line 3, column `time`: \"{cell}\"");
        LIFETIMES.refuses(LIFETIMES.csv.replace("1500", cell), "", &[&place]);
    }
    LIFETIMES.refuses(
        "time,count\n1,2.5\n",
        "",
        &["line 2", "\"2.5\"", "not a count"],
    );
    LIFETIMES.refuses("lower,upper\n5,4\n", "", &["line 2", "`upper`", "below"]);
}

#[test]
fn a_row_of_totals_is_no_unit() {
    let totalled = format!("{}Total,11662.75,1\n", LIFETIMES.csv);
    LIFETIMES.refuses(&totalled, "", &["line 7", "\"Total\"", "exclude"]);
    LIFETIMES.same(&totalled, "exclude = { unit = 'Total' }");
    LIFETIMES.warns("time\n1\n2\n3\n4\n5\n15\n", "", "totals-row");
}

#[test]
fn the_usual_status_words_are_known() {
    for (failed, survived) in [
        ("F", "S"),
        ("TRUE", "false"),
        ("Failed", "Suspended"),
        ("failure", "censored"),
        ("yes", "no"),
        ("1.0", "0.0"),
        ("失效", "截尾"),
    ] {
        LIFETIMES.same(with_statuses("status", failed, survived), "");
    }
}

#[test]
fn other_status_words_need_the_key_failed() {
    LIFETIMES.refuses(
        with_statuses("status", "burst", "S"),
        "",
        &["line 2", "\"burst\"", "failed = "],
    );
    LIFETIMES.same(
        with_statuses("status", "burst", "held"),
        "failed = ['Burst']",
    );
    LIFETIMES.refuses(
        with_statuses("status", "burst", ""),
        "failed = ['burst']",
        &["line 4", "no status"],
    );
    LIFETIMES.refuses(
        with_statuses("status", "C", "S"),
        "",
        &["\"C\"", "failed = "],
    );
    REPAIRS.refuses(
        REPAIRS.csv.replace("repair", "R"),
        "",
        &["\"R\"", "failed = "],
    );
    REPAIRS.same(REPAIRS.csv.replace("repair", "R"), "failed = ['R']");
    LIFETIMES.warns(
        with_statuses("status", "burst", "brust"),
        "failed = ['burst']",
        "status-values",
    );
}

#[test]
fn ones_under_a_header_about_censoring_are_ambiguous() {
    let (csv, keys) = (
        with_statuses("Censored", "0", "1"),
        "columns = { status = 'Censored' }",
    );
    LIFETIMES.refuses(&csv, keys, &["`Censored`", "ambiguous", "failed = [0]"]);
    LIFETIMES.same(&csv, &format!("{keys}\nfailed = [0]"));
}

#[test]
fn an_unused_column_that_looks_like_a_status_or_a_count_warns() {
    mentions(
        &LIFETIMES
            .warns(with_statuses("X9", "F", "S"), "", "unused-column")
            .stderr,
        &["X9"],
    );
    mentions(
        &LIFETIMES
            .warns("time,Qty\n1,4\n2,7\n", "", "unused-column")
            .stderr,
        &["Qty"],
    );
    assert_eq!(
        LIFETIMES
            .same(LIFETIMES.csv, "")
            .at("data.bench.checks.unused-column.status"),
        "pass"
    );
}

#[test]
fn a_missing_reading_is_skipped_and_counted() {
    let gaps: String = ["", "NA", "n/a", "#N/A", "NaN", "null", "-"]
        .iter()
        .map(|marker| format!("7,400,{marker}\n"))
        .collect();
    let run = DEGRADATION.same(format!("{}{gaps}", DEGRADATION.csv), "");
    assert_eq!(run.number("data.bench.rows"), 6.0);
    assert_eq!(run.at("data.bench.left_out.missing readings"), 7);
    DEGRADATION.refuses(
        format!("{}7,,3\n", DEGRADATION.csv),
        "",
        &["line 8", "no time"],
    );
    DEGRADATION.refuses(
        format!("{},400,3\n", DEGRADATION.csv),
        "",
        &["line 8", "`unit`"],
    );
}

#[test]
fn names_that_look_like_numbers_stay_text() {
    let run = DEGRADATION.same(DEGRADATION.csv.replace("007", "=\"007\""), "");
    let names: Vec<&String> = run
        .at("steps.it.units")
        .as_object()
        .expect("units")
        .keys()
        .collect();
    assert_eq!(names, ["007", "7"]);
}

#[test]
fn filters_match_numbers_by_value_and_report_what_they_miss() {
    let csv = "time,Temp\n1,85.0\n2,85\n4,105\n";
    assert_close(
        total_time(LIFETIMES.run(csv, "where = { temp = 85 }")),
        3.0,
        1e-9,
    );
    assert_close(
        total_time(LIFETIMES.run(csv, "exclude = { temp = [85] }")),
        4.0,
        1e-9,
    );
    LIFETIMES.refuses(csv, "where = { Temp = 58 }", &["no row", "58"]);
    LIFETIMES.warns(csv, "exclude = { Temp = 58 }", "unmatched-filter");
}

#[test]
fn a_source_may_have_its_own_clock_unit() {
    assert_close(
        total_time(LIFETIMES.run("time\n1\n2\n", "time_unit = 'days'")),
        72.0,
        1e-9,
    );
    LIFETIMES.refuses("time\n1\n", "time_unit = 'km'", &["cannot be converted"]);
}

#[test]
fn one_name_typed_in_two_ways_warns() {
    for other in ["MÜLLER 1", "Mu\u{308}ller 1", "Müller\u{a0}1", "Müller １"] {
        let csv = format!(
            "{}Müller 1,1,1\nMüller 1,2,2\n{other},3,3\n{other},4,4\n",
            DEGRADATION.csv
        );
        mentions(
            &DEGRADATION.warns(csv, "", "similar-names").stderr,
            &["Müller 1"],
        );
    }
}

#[test]
fn headers_and_statuses_match_however_their_letters_are_stored() {
    LIFETIMES.same(
        with_statuses("E\u{301}tat", "Ｆ", "susp."),
        "columns = { status = 'état' }",
    );
}

#[test]
fn a_row_of_units_is_recognised_but_not_dropped_unasked() {
    let csv = DEGRADATION.csv.replace("value\n", "value\n,h,%\n");
    DEGRADATION.refuses(&csv, "", &["line 2", "columns' units"]);
    DEGRADATION.same(&csv, "exclude = { time = 'h' }");
}
