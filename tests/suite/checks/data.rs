//! The checks of a source.

use super::{Checks, csv, source, step};

/// The checks of a table, which no step uses.
#[track_caller]
fn read(kind: &str, table: &str, keys: &str) -> Checks {
    let source = source(kind, &(csv(table) + keys));
    let step = step("pass-fail", "trials = 9\nfailures = 0\ntime = 1");
    let study = format!("[study]\ntime_unit = 'h'\n{source}{step}");
    Checks::of("data.bench", &study)
}

/// The checks of a log of two alarms of no length.
#[track_caller]
fn alarms_at(first: &str, second: &str, keys: &str) -> Checks {
    let log = format!("unit,start,end\nA,{first},{first}\nA,{second},{second}");
    read("outages", &log, keys)
}

#[test]
fn an_unused_column_of_statuses() {
    let table = "time,X9\n10,F\n20,S";

    read("lifetimes", table, "")
        .warns("unused-column")
        .with("column", "X9")
        .with("role", "status");
    read("lifetimes", table, "columns.status = 'X9'").passes("unused-column");
}

#[test]
fn an_unused_column_of_counts() {
    let table = "time,Qty\n10,4\n20,7";

    read("lifetimes", table, "")
        .warns("unused-column")
        .with("column", "Qty")
        .with("role", "count");
    read("lifetimes", table, "columns.count = 'Qty'").passes("unused-column");
}

#[test]
fn an_unused_column_of_unit_names() {
    let table = "Serial,time,value\na,1,1\na,2,2\nb,1,3\nb,2,4";

    read("degradation", table, "")
        .warns("unused-column")
        .with("column", "Serial")
        .with("role", "unit");
    read("degradation", table, "columns.unit = 'Serial'").omits("unused-column");
}

#[test]
fn a_status_that_looks_like_an_unlisted_failure() {
    let beside_burst = |status: &str| {
        let table = format!("time,status\n10,burst\n20,{status}");
        read("lifetimes", &table, "failed = ['burst']")
    };

    for status in ["brust", "failed"] {
        beside_burst(status)
            .warns("status-values")
            .with("value", status);
    }
    beside_burst("held").omits("status-values");
}

#[test]
fn names_that_differ_only_in_letter_case() {
    let beside_fan_1 = |name: &str| {
        let table = format!("unit,time,value\nFan 1,1,1\n{name},2,2");
        read("degradation", &table, "")
    };

    beside_fan_1("FAN 1")
        .warns("similar-names")
        .with("names", ["Fan 1", "FAN 1"]);
    beside_fan_1("Fan 2").omits("similar-names");
}

#[test]
fn a_decimal_mark_that_no_cell_shows() {
    let beside = |time: &str, keys: &str| {
        let table = format!("time,status\n{time},1\n\"1,500\",1");
        read("lifetimes", &table, keys)
    };

    beside("812", "")
        .warns("decimal-mark")
        .with("column", "time");
    beside("812.5", "").omits("decimal-mark");
    beside("812", "decimal = '.'").omits("decimal-mark");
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
fn a_transform_without_the_first_reading() {
    let first_missing = "time,value\n0,\n1,5\n2,6";
    let second_missing = "time,value\n0,4\n1,\n2,6";

    read("degradation", first_missing, "transform = 'change'")
        .warns("missing-baseline")
        .saying("first reading is missing");
    read("degradation", second_missing, "transform = 'change'").omits("missing-baseline");
    read("degradation", first_missing, "transform = 'log'").omits("missing-baseline");
}

#[test]
fn a_timestamp_in_the_hour_that_came_twice() {
    let in_berlin = |moment| alarms_at("2024-10-01 08:00", moment, "timezone = 'Europe/Berlin'");

    // The alarm's start and its end.
    in_berlin("2024-10-27 02:30")
        .warns("repeated-hour")
        .counting("times", 2);
    in_berlin("2024-10-27 03:00").omits("repeated-hour");
}

#[test]
fn plain_numbers_that_look_like_dates() {
    alarms_at("45352.5", "45353.5", "")
        .warns("numeric-dates")
        .saying("count of days");
    alarms_at("45352.5", "45353.5", "time_unit = 'd'").omits("numeric-dates");
    alarms_at("35352.5", "35353.5", "").omits("numeric-dates");
}

#[test]
fn dates_that_a_spreadsheet_half_converted() {
    let unconverted = "14/03/2024 13:15";

    alarms_at("2024-01-03 08:00:00", unconverted, "")
        .warns("swapped-dates")
        .saying("2024-01-03");
    alarms_at("2024-01-13 08:00:00", unconverted, "").omits("swapped-dates");
}

#[test]
fn a_repairable_unit_whose_observation_has_no_end() {
    let table = "unit,time,status\nA,120,repair\nA,900,end\nB,300,repair";

    read("repairs", table, "")
        .warns("no-end")
        .with("units", ["B"]);
    read("repairs", &format!("{table}\nB,900,end"), "").omits("no-end");
}
