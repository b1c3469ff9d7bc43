//! Statuses beside two ends, and columns that only seem to have a role.

use super::{DEGRADATION, LIFETIMES};
use crate::support::{assert_close, mentions};

const ENDS: &str = "lower,upper\n200,400\n0,300\n800,\n";

#[test]
fn a_survivor_beside_two_ends_is_censored_at_the_lower() {
    for table in [
        "Lower,Upper,Status\n200,400,Failed\n,300,Failed\n800,800,Survived\n",
        "lower,upper,status\n200,400,interval\n300,300,left\n800,,right\n",
        "lower,upper,status\n200,400,1\n0,300,\n800,800,0\n",
    ] {
        LIFETIMES.alike(ENDS, table, "");
    }

    let worded = "lower,upper,Outcome\n200,400,leak\n0,300,leak\n800,800,held\n";
    LIFETIMES.alike(
        ENDS,
        worded,
        "columns.status = 'Outcome'\nfailed = ['leak']",
    );
}

#[test]
fn a_row_that_contradicts_itself_is_refused() {
    for row in [
        "800,,failed",
        "600,800,survived",
        ",800,survived",
        "200,400,left",
    ] {
        let table = format!("lower,upper,status\n1,2,failed\n{row}\n");
        LIFETIMES.refuses(table, "", &["line 3", "contradicts"]);
    }
}

#[test]
fn a_status_of_something_else_leaves_the_ends_as_they_are() {
    let table = "lower,upper,Status\n200,400,closed\n0,300,closed\n800,,open\n";

    mentions(
        &LIFETIMES.alike(ENDS, table, "").stderr,
        &["[status-values]"],
    );
    let settled = LIFETIMES.alike(ENDS, table, "columns.status = false");
    assert!(!settled.stderr.contains("bench ["), "{}", settled.stderr);
}

#[test]
fn an_unused_status_that_contradicts_the_ends_warns() {
    LIFETIMES.warns("lower,upper,Kind\n1,2,F\n8,8,S\n", "", "unused-column");
}

#[test]
fn survivors_among_remarks_or_modes_warn() {
    let remarks: String = (1..20)
        .map(|time| format!("{time},leak at bolt {time}\n"))
        .collect();
    let table = format!("time,Remarks\n{remarks}30,Still running at end of test\n");

    LIFETIMES.warns(table, "", "unused-column");
    LIFETIMES.warns("time,mode\n1,Surge\n2,Censored\n", "", "unused-column");
}

#[test]
fn yes_under_a_header_about_service_is_ambiguous() {
    for header in ["In service", "Still OK?", "is_active"] {
        let table = format!("time,{header}\n95,no\n1000,yes\n");
        let keys = format!("columns.status = '{header}'");

        LIFETIMES.refuses(&table, &keys, &["ambiguous", "failed = [0]"]);
        LIFETIMES.alike(
            "time\n95\n>1000\n",
            &table,
            &format!("{keys}\nfailed = [0]"),
        );
    }
}

#[test]
fn a_misspelt_failed_names_both_words() {
    let table = "time,status\n1000,survived\n95,failed\n";
    let run = LIFETIMES.run(table, "failed = ['fialed']");

    mentions(
        &run.stderr,
        &["status \"fialed\"", "rows with \"failed\" count"],
    );
    assert!(!run.stderr.contains("\"survived\""), "{}", run.stderr);
}

#[test]
fn an_empty_status_can_be_declared_a_survivor() {
    LIFETIMES.alike(
        "time\n95\n>1000\n",
        "time,status\n95,F\n1000,\n",
        "survived = ['']",
    );
}

#[test]
fn a_running_number_is_no_age_at_entry() {
    let table = "Entry,time\n2,95\n1,260\n3,410\n";
    let from_new = "time\n95\n260\n410\n";

    mentions(
        &LIFETIMES.alike(from_new, table, "").stderr,
        &["only numbers the rows"],
    );
    LIFETIMES.alike(from_new, table, "columns.entry = false");

    let as_ages = LIFETIMES.run(table, "columns.entry = 'Entry'").exits(0);
    assert_close(
        as_ages.number("steps.it.parameters.rate.estimate"),
        3.0 / (765.0 - 6.0),
        1e-12,
    );
}

#[test]
fn a_column_of_measuring_units_names_no_unit() {
    let table = "Serial,time,value,Unit\nS1,1,1,mm\nS1,2,2,mm\nS2,1.5,2,mm\nS2,2.5,4,mm\n";
    mentions(
        &DEGRADATION.warns(table, "", "unused-column").stderr,
        &["unit = \"Serial\""],
    );
}

#[test]
fn a_date_of_failure_can_serve_as_the_status() {
    let table = "time,Failed on\n95,2024-03-01\n260,2024-04-02\n1000,\n";

    LIFETIMES.warns(table, "", "unused-column");
    let keys = "columns.status = 'Failed on'\nsurvived = ['']";
    LIFETIMES.alike("time\n95\n260\n>1000\n", table, keys);
}
