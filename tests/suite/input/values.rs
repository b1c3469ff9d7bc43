//! Numbers, statuses, names and missing values.

use super::{DEGRADATION, LIFETIMES, REPAIRS};
use crate::support::{assert_close, mentions};

/// Asserts what the times of a file add up to, by the rate of an exponential fit.
#[track_caller]
fn assert_total_time(csv: &str, keys: &str, expected: f64) {
    let run = LIFETIMES.run(csv, keys).exits(0);
    let rate = run.number("steps.it.parameters.rate.estimate");
    assert_close(run.number("steps.it.failures") / rate, expected, 1e-9);
}

/// The sample lifetimes with other words in their last column.
fn with_statuses(header: &str, failed: &str, survived: &str) -> String {
    let mut csv = String::new();
    for line in LIFETIMES.csv.lines() {
        let (rest, status) = line.rsplit_once(',').expect("a status");
        let word = match status {
            "1" => failed,
            "0" => survived,
            _ => header,
        };
        csv += &format!("{rest},{word}\n");
    }
    csv
}

#[test]
fn numbers_are_read_as_each_country_writes_them() {
    let statuses = [1, 1, 0, 1, 0];

    for times in [
        ["812,5", "1500", "2250,25", "3100", "4000"],
        ["812,50", "1.500", "2.250,25", "3.100", "4.000,00"],
        ["812.5", "1,500", "2,250.25", "3,100", "4,000"],
        ["812,5", "1 500", "2\u{a0}250,25", "3\u{202f}100", "4 000"],
        ["812.5", "1'500", "2’250.25", "3'100", "4'000"],
        ["8.125E+02", "1.5e3", "+2250.25", "３１００", "'4000"],
    ] {
        let mut csv = "time;status\n".to_owned();
        for (time, status) in times.into_iter().zip(statuses) {
            csv += &format!("{time};{status}\n");
        }
        LIFETIMES.same(csv, "");
    }
}

#[test]
fn the_decimal_mark_is_decided_by_the_whole_column() {
    let doubtful = format!("time\tstatus\n{}", "1.500\t1\n".repeat(999));

    assert_total_time(&format!("{doubtful}0,5\t1\n"), "", 1_498_500.5);
    assert_total_time(&format!("{doubtful}0.5\t1\n"), "", 1499.0);
}

#[test]
fn a_mark_that_could_be_either_is_never_settled_in_silence() {
    let doubtful = "time;status\n812;1\n1.500;1\n";
    let words = ["line 3", "\"1.500\"", "ambiguous", "decimal = "];
    LIFETIMES.refuses(doubtful, "", &words);
    assert_total_time(doubtful, "decimal = ','", 2312.0);
    assert_total_time(doubtful, "decimal = '.'", 813.5);

    let comma = "time,status\n\"1,200\",1\n1500,1\n";
    LIFETIMES.refuses(comma, "", &["\"1,200\"", "ambiguous"]);

    let point = "time;status\n1.200;1\n1500;1\n";
    LIFETIMES.refuses(point, "", &["\"1.200\"", "ambiguous"]);

    let assumed = "time,status\n812,1\n\"1,500\",1\n";
    LIFETIMES.warns(assumed, "", "decimal-mark");
    assert_total_time(assumed, "", 2312.0);
}

#[test]
fn only_a_column_that_the_study_uses_sets_the_mark() {
    let run = DEGRADATION
        .run("time;value\n1.000;1.5\n2.000;3\n", "")
        .exits(0);
    assert_close(
        run.number("steps.it.units.1.life.estimate"),
        5.0 / 1.5,
        1e-12,
    );

    for table in [
        "time;Firmware\n1.095;2.1\n",
        "time;Firmware\n1,095;2.1\n",
        "time\tBolts\n1,095\t2,1\n",
    ] {
        LIFETIMES.refuses(table, "", &["ambiguous", "decimal = "]);
    }

    let backed_by_another_column = "time;load\n812;0,5\n1.500;2\n";
    LIFETIMES.warns(backed_by_another_column, "", "decimal-mark");
    assert_total_time(backed_by_another_column, "", 2312.0);
}

#[test]
fn a_cell_that_is_no_time_is_named_by_file_line_column_and_value() {
    for cell in [
        "26OO", "-1500", "15 d", "1.2.3", "12 34", "inf", "1e999", "N/A", "#REF!",
    ] {
        let place = format!("bench.dat, line 3, column `time`: \"{cell}\"");
        LIFETIMES.refuses(LIFETIMES.csv.replace("1500", cell), "", &[&place]);
    }

    let half_a_unit = "time,count\n1,2.5\n";
    LIFETIMES.refuses(half_a_unit, "", &["line 2", "\"2.5\"", "not a count"]);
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
    let csv = |failed, survived| with_statuses("status", failed, survived);
    LIFETIMES.refuses(csv("burst", "S"), "", &["line 2", "\"burst\"", "failed = "]);
    LIFETIMES.refuses(csv("C", "S"), "", &["\"C\"", "failed = "]);
    LIFETIMES.same(csv("burst", "held"), "failed = ['Burst']");

    let keys = "failed = ['burst']";
    LIFETIMES.refuses(csv("burst", ""), keys, &["line 4", "no status"]);
    LIFETIMES.warns(csv("burst", "brust"), keys, "status-values");

    let repairs = REPAIRS.csv.replace("repair", "R");
    REPAIRS.refuses(&repairs, "", &["\"R\"", "failed = "]);
    REPAIRS.same(&repairs, "failed = ['R']");
}

#[test]
fn ones_under_a_header_about_censoring_are_ambiguous() {
    let csv = with_statuses("Censored", "0", "1");
    let keys = "columns = { status = 'Censored' }";

    LIFETIMES.refuses(&csv, keys, &["`Censored`", "ambiguous", "failed = [0]"]);
    LIFETIMES.same(&csv, &format!("{keys}\nfailed = [0]"));
}

#[test]
fn an_unused_column_that_looks_like_a_status_or_a_count_warns() {
    let status = LIFETIMES.warns(with_statuses("X9", "F", "S"), "", "unused-column");
    mentions(&status.stderr, &["X9"]);

    let count = LIFETIMES.warns("time,Qty\n1,4\n2,7\n", "", "unused-column");
    mentions(&count.stderr, &["Qty"]);

    let clean = LIFETIMES.same(LIFETIMES.csv, "");
    assert_eq!(clean.at("data.bench.checks.unused-column.status"), "pass");
}

#[test]
fn a_missing_reading_is_skipped_and_counted() {
    let mut csv = DEGRADATION.csv.to_owned();
    for marker in ["", "NA", "n/a", "#N/A", "NaN", "null", "-"] {
        csv += &format!("7,400,{marker}\n");
    }

    let run = DEGRADATION.same(csv, "");
    assert_eq!(run.number("data.bench.rows"), 6.0);
    assert_eq!(run.at("data.bench.left_out.missing readings"), 7);
}

#[test]
fn a_reading_needs_its_time_and_its_unit() {
    let csv = DEGRADATION.csv;
    DEGRADATION.refuses(format!("{csv}7,,3\n"), "", &["line 8", "no time"]);
    DEGRADATION.refuses(format!("{csv},400,3\n"), "", &["line 8", "`unit`"]);
}

#[test]
fn names_that_look_like_numbers_stay_text() {
    let run = DEGRADATION.same(DEGRADATION.csv.replace("007", "=\"007\""), "");
    assert_eq!(run.keys("steps.it.units"), ["007", "7"]);
}

#[test]
fn filters_match_numbers_by_value_and_report_what_they_miss() {
    let csv = "time,Temp\n1,85.0\n2,85\n4,105\n";
    assert_total_time(csv, "where = { temp = 85 }", 3.0);
    assert_total_time(csv, "exclude = { temp = [85] }", 4.0);

    LIFETIMES.refuses(csv, "where = { Temp = 58 }", &["no row", "58"]);
    LIFETIMES.warns(csv, "exclude = { Temp = 58 }", "unmatched-filter");
}

#[test]
fn a_source_may_have_its_own_clock_unit() {
    assert_total_time("time\n1\n2\n", "time_unit = 'days'", 72.0);
    LIFETIMES.refuses("time\n1\n", "time_unit = 'km'", &["cannot be converted"]);
}

#[test]
fn one_name_typed_in_two_ways_warns() {
    for other in ["MÜLLER 1", "Mu\u{308}ller 1", "Müller\u{a0}1", "Müller １"] {
        let rows = format!("Müller 1,1,1\nMüller 1,2,2\n{other},3,3\n{other},4,4\n");
        let csv = DEGRADATION.csv.to_owned() + &rows;

        let run = DEGRADATION.warns(csv, "", "similar-names");
        mentions(&run.stderr, &["Müller 1"]);
    }
}

#[test]
fn headers_and_statuses_match_however_their_letters_are_stored() {
    let csv = with_statuses("E\u{301}tat", "Ｆ", "susp.");
    LIFETIMES.same(csv, "columns = { status = 'état' }");
}
