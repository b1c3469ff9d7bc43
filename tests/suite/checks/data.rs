//! The checks of a source's columns and cells.

use super::{Checks, csv, source, step};
use crate::support::Folder;

/// The checks of a table, which no step uses.
#[track_caller]
pub fn read(kind: &str, table: &str, keys: &str) -> Checks {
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

    read("lifetimes", &table.replace("Qty", "No. of units"), "").warns("unused-column");
    read("lifetimes", &table.replace("Qty", "No. of cycles"), "").passes("unused-column");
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

    for status in ["brust", "failed", "Failed - seal", "held"] {
        beside_burst(status)
            .warns("status-values")
            .with("value", status);
    }
    beside_burst("still running").omits("status-values");

    let keys = "failed = ['burst']\nsurvived = ['held']";
    read("lifetimes", "time,status\n10,burst\n20,held", keys).omits("status-values");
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
fn a_transform_without_the_first_reading() {
    let first_missing = "time,value\n0,\n1,5\n2,6";
    let second_missing = "time,value\n0,4\n1,\n2,6";

    read("degradation", first_missing, "transform = 'change'")
        .warns("missing-baseline")
        .saying("at time 1");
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

#[test]
fn dates_whose_year_could_stand_at_either_end() {
    let (first, second) = ("14-Mar-24", "02-Apr-24");

    alarms_at(first, second, "").warns("date-order");
    alarms_at(first, second, "date_format = '%d-%b-%y'").omits("date-order");
    alarms_at(first, "02-Apr-99", "").omits("date-order");
}

#[test]
fn a_header_or_a_row_of_units_that_names_another_clock_unit() {
    let in_header = |keys: &str| {
        read(
            "lifetimes",
            "Age (days)\n5",
            &format!("columns.time = 'Age (days)'\n{keys}"),
        )
    };

    in_header("").warns("header-unit").with("unit", "days");
    in_header("time_unit = 'h'").omits("header-unit");
    read("lifetimes", "time\nmin\n5", "").warns("header-unit");
    read("lifetimes", "time\nhours\n5", "").omits("header-unit");
}

#[test]
fn a_transform_from_a_reading_after_time_zero() {
    let starting_at = |time: u32| {
        let table = format!("unit,time,value\na,0,9\na,5,8\nb,{time},9\nb,5,8");
        read("degradation", &table, "transform = 'relative-loss'")
    };

    starting_at(2).warns("missing-baseline").with("unit", "b");
    starting_at(0).omits("missing-baseline");
}

#[test]
fn a_failure_after_as_of() {
    let table = "start,end\n2024-01-01,2024-03-05 14:00\n2024-01-01,";

    read("lifetimes", table, "as_of = 2024-03-04")
        .warns("after-as-of")
        .counting("rows", 1);
    read("lifetimes", table, "as_of = 2024-03-05").omits("after-as-of");
}

/// The checks of a source that reads these files.
#[track_caller]
pub fn read_files(kind: &str, files: &[(&str, &[u8])], keys: &str) -> Checks {
    let folder = Folder::new();
    for (name, content) in files {
        folder.write(name, content);
    }
    Checks::of_run("data.bench", folder.run(&source(kind, keys)))
}

#[test]
fn a_weak_guess_of_the_code_page_that_names_depend_on() {
    let read = |header: &str, keys: &str| {
        let text = format!("time,{header}\n1,甲\n");
        let (file, ..) = encoding_rs::GBK.encode(&text);
        read_files(
            "lifetimes",
            &[("a.csv", &file)],
            &format!("file = 'a.csv'\n{keys}"),
        )
    };

    read("unit", "").warns("encoding").saying("甲");
    read("unit", "encoding = 'gbk'").omits("encoding");
    read("note", "").omits("encoding");
}

#[test]
fn a_chart_whose_labels_disagree_with_its_reading() {
    let starting_in = |months: &str| {
        let chart = format!("Month,Shipped,{months}\n2025-01,100,3,4");
        read(
            "lifetimes",
            &chart,
            "layout = 'nevada'\ntime_unit = 'month'",
        )
    };

    starting_in("2025-06,2025-07").warns("nevada-periods");
    starting_in("2025-02,2025-03").omits("nevada-periods");
}

#[test]
fn a_first_row_that_may_be_meant_as_a_start() {
    let opening_with = |status: &str| {
        read(
            "repairs",
            &format!("time,status\n50,{status}\n120,repair\n900,end"),
            "",
        )
    };

    opening_with("in service").warns("no-start");
    opening_with("start").omits("no-start");
}

#[test]
fn versions_that_are_one_number() {
    let beside = |version: &str| {
        read(
            "lifetimes",
            &format!("time,fw\n1,1.1\n2,{version}"),
            "by = 'fw'",
        )
    };

    beside("1.10").warns("similar-names");
    beside("1.11").omits("similar-names");
}

#[test]
fn left_and_right_as_the_sides_that_broke() {
    let table = "time,status\n10,left\n20,right";

    read("lifetimes", table, "failed = ['left', 'right']")
        .warns("status-values")
        .saying("sides");
    read("lifetimes", table, "").omits("status-values");
}

#[test]
fn a_header_that_names_a_multiple_of_a_unit() {
    for header in ["Life (1000 h)", "Life [kh]", "Life (ms)"] {
        let keys = format!("columns.time = '{header}'");
        read("lifetimes", &format!("{header}\n5"), &keys).warns("header-unit");
    }
}
