//! Timestamps.

use jiff::civil::DateTime;

use super::OUTAGES;
use crate::support::assert_close;

const BERLIN: &str = "timezone = 'Europe/Berlin'";

/// The sample log with every timestamp in another form.
fn written_as(format: &str) -> String {
    let rewritten = |cell: &str| match cell.parse::<DateTime>() {
        Ok(moment) => format!("\"{}\"", moment.strftime(format)),
        Err(_) => cell.to_owned(),
    };

    let mut log = String::new();
    for line in OUTAGES.csv.lines() {
        let cells: Vec<String> = line.split(',').map(rewritten).collect();
        log += &cells.join(",");
        log += "\n";
    }
    log
}

/// A log with one uptime, from the first moment to the second.
fn one_uptime(from: &str, to: &str) -> String {
    format!("unit,start,end\nA,{from},{from}\nA,{to},{to}\n")
}

#[track_caller]
fn assert_hours(from: &str, to: &str, keys: &str, hours: f64) {
    let run = OUTAGES.run(one_uptime(from, to), keys).exits(0);
    assert_close(run.number("steps.it.total_time"), hours, 1e-12);
}

#[test]
fn the_sample_log_has_the_uptime_worked_by_hand() {
    let uptime = OUTAGES.same(OUTAGES.csv, "").number("steps.it.total_time");
    assert_close(uptime, 315.75 + 441.0 + 442.0, 1e-12);
}

#[test]
fn every_usual_form_gives_the_same_log() {
    for format in [
        "%Y-%m-%dT%H:%M:%SZ",
        "%Y-%m-%d %H:%M:%S.000+00:00",
        "%Y/%-m/%-d %-H:%M",
        "%Y%m%d %H:%M",
        "%Y%m%dT%H%M%SZ",
        "%Y%m%d%H%M",
        "%-m/%-d/%Y %-I:%M %p",
        "%m/%d/%Y %I:%M:%S%P",
        "%d/%m/%Y %H:%M",
        "%d.%m.%Y, %H:%M Uhr",
        "%Y年%-m月%-d日 %H:%M:%S",
        "%Y年%m月%d日%H时%M分",
        "%d-%b-%y %H:%M",
        "%B %-d, %Y at %-I:%M %p",
        "%a, %d %b %Y %H:%M:%S GMT",
        "%a %b %e %H:%M:%S %Y",
    ] {
        OUTAGES.same(written_as(format), "");
    }

    OUTAGES.same(written_as("%Y%m%d%H%M"), "date_format = '%Y%m%d%H%M'");
}

#[test]
fn day_and_month_are_never_guessed() {
    let from = "01/02/2024 00:00";
    let to = "01/03/2024 00:00";
    let words = ["line 2", from, "ambiguous", "date_format"];
    OUTAGES.refuses(one_uptime(from, to), "", &words);

    let day_first = "date_format = '%d/%m/%Y %H:%M'";
    let month_first = "date_format = '%m/%d/%Y %H:%M:%S'";
    assert_hours(from, to, day_first, 29.0 * 24.0);
    assert_hours(from, to, month_first, 24.0);
    assert_hours("01/02/24 00:00", to, day_first, 29.0 * 24.0);

    let both_orders = one_uptime("13/02/2024", "02/14/2024");
    OUTAGES.refuses(both_orders, "", &["another order", "date_format"]);
}

#[test]
fn offsets_and_zones_count_across_a_change_of_clocks() {
    let from = "2024-03-30 12:00";
    let to = "2024-03-31 12:00";

    assert_hours(from, to, "", 24.0);
    assert_hours(from, to, BERLIN, 23.0);
    assert_hours(from, to, "timezone = '+01:00'", 24.0);
    assert_hours("2024-03-30T12:00+01:00", "2024-03-31T12:00-0530", "", 30.5);
    assert_hours("2024-03-30T12:00:00Z", to, BERLIN, 22.0);
}

#[test]
fn a_local_time_that_names_no_single_moment_is_pointed_out() {
    let from = "2024-03-30 12:00";
    let to = "2024-03-31 12:00";

    let half_with_offsets = one_uptime("2024-03-30T12:00:00Z", to);
    OUTAGES.refuses(half_with_offsets, "", &["line 3", "no offset", "timezone"]);

    let skipped = one_uptime(from, "2024-03-31 02:30");
    OUTAGES.refuses(skipped, BERLIN, &["line 3", "never happened"]);

    let repeated = one_uptime(from, "2024-10-27 02:30");
    OUTAGES.warns(repeated, BERLIN, "repeated-hour");

    let misspelt = "timezone = 'Europe/Bärlin'";
    OUTAGES.refuses(one_uptime(from, to), misspelt, &["unknown time zone"]);
}

#[test]
fn midnight_and_noon_have_their_conventions() {
    assert_hours("2024-03-01 12:00 AM", "2024-03-01 12:30 PM", "", 12.5);
    assert_hours("2024-03-01", "2024-03-01 24:00", "", 24.0);
    assert_hours("2024/3/1 上午9:00", "2024/3/1 下午3:00", "", 6.0);
}

#[test]
fn an_impossible_moment_is_named() {
    let place = "bench.dat, line 3, column `start`";
    for cell in ["2024-02-30 10:00:00", "2024-03-14 25:00", "soon"] {
        OUTAGES.refuses(one_uptime("2024-01-01", cell), "", &[place, cell]);
    }

    let backwards = "unit,start,end\nA,2024-03-02,2024-03-01\n";
    OUTAGES.refuses(backwards, "", &["line 2", "before"]);
}

#[test]
fn a_spreadsheets_dates_that_became_numbers_warn() {
    let (from, to) = ("45352.5", "45353.5");
    OUTAGES.warns(one_uptime(from, to), "", "numeric-dates");
    assert_hours(from, to, "time_unit = 'd'", 24.0);
}

#[test]
fn a_timestamp_may_be_one_number() {
    for (from, to) in [
        ("1709280000", "1709366400"),
        ("1709280000000", "1709366400000"),
        ("20240229", "20240301"),
        ("20240229080500", "20240301080500"),
    ] {
        assert_hours(from, to, "", 24.0);
    }

    assert_hours("1709280000", "1709366400", "time_unit = 's'", 24.0);
    assert_hours("1709280000", "1709366400", "date_format = '%s'", 24.0);
    assert_hours("20240229", "20240301", "date_format = '%Y%m%d'", 24.0);
}

#[test]
fn the_place_of_a_short_year_is_never_settled_in_silence() {
    let (from, to) = ("24-Jan-13", "24-Jan-15");
    let year_first = "date_format = \"%y-%b-%d %H:%M\"";

    OUTAGES.refuses(one_uptime(from, to), "", &["ambiguous", year_first]);
    assert_hours(from, to, year_first, 48.0);
    assert_hours("99-Dec-31", "00-Jan-02", "", 48.0);
    assert_hours("13-Jan-24", "15-Jan-24", "", 48.0);
}

#[test]
fn dates_that_a_spreadsheet_half_converted_warn() {
    for converted in ["2024-01-03 08:00:00", "2024-01-03 08:00", "2024-01-03"] {
        let log = one_uptime(converted, "14/03/2024 13:15");
        OUTAGES.warns(log, "", "swapped-dates");
    }
}
