//! Lifetimes from the dates on which units went into service and failed.

use super::LIFETIMES;

const DATES: &str =
    "Serial,start,end\nA,2024-02-27,2024-03-01\nB,2024-03-01,\nC,2024-03-04,2024-03-05\n";

/// The same in hours, as of the 11th of March.
const AGES: &str = "time\n72\n>240\n24\n";

#[test]
fn an_age_is_the_time_from_start_to_end_or_to_as_of() {
    LIFETIMES.alike(AGES, DATES, "as_of = 2024-03-11");

    let german = "Einbau;Ausfall\n27.02.2024;01.03.2024\n01.03.2024;-\n04.03.2024;05.03.2024\n";
    let keys = "columns = { start = 'Einbau', end = 'Ausfall' }\nas_of = '2024-03-11'";
    LIFETIMES.alike(AGES, german, keys);
}

#[test]
fn a_unit_without_an_end_needs_as_of() {
    LIFETIMES.refuses(DATES, "", &["line 3", "`as_of`", "too short"]);
    LIFETIMES.refuses(DATES, "as_of = 2024-02-28", &["line 3", "after `as_of`"]);
    LIFETIMES.refuses(AGES, "as_of = 2024-03-11", &["`as_of` has no meaning"]);
}

#[test]
fn a_failure_on_the_first_whole_day_is_one_within_a_day() {
    let same_day = "start,end\n2024-03-01,2024-03-01\n2024-03-01,2024-03-04\n";
    LIFETIMES.alike("time\n<24\n72\n", same_day, "");

    let with_times = "start,end\n2024-03-01 08:00,2024-03-01 14:00\n";
    LIFETIMES.alike("time\n6\n", with_times, "");
}

#[test]
fn a_status_tells_a_removal_from_a_failure() {
    let table = "start,end,status\n\
                 2024-03-01,2024-03-04,failed\n\
                 2024-03-01,2024-03-02,suspended\n\
                 2024-03-01,,at the customer\n";
    LIFETIMES.alike("time\n72\n>24\n>240\n", table, "as_of = 2024-03-11");

    let undated = table.replace("at the customer", "failed");
    LIFETIMES.refuses(undated, "as_of = 2024-03-11", &["line 4", "no `end`"]);
}

#[test]
fn dates_are_looked_for_only_where_there_is_no_time() {
    LIFETIMES.alike("time\n5\n", "start,end,time\n2024-03-01,2024-03-04,5\n", "");
    LIFETIMES.refuses("time\n2024-03-01\n", "", &["is a date", "start = "]);
}

#[test]
fn an_end_before_its_start_is_refused() {
    LIFETIMES.refuses(
        "start,end\n2024-03-04,2024-03-01\n",
        "",
        &["line 2", "before"],
    );
}

#[test]
fn an_empty_remark_may_be_a_failure() {
    let table = "start,end,status\n2024-03-01,2024-03-04,\n2024-03-01,,still running\n";
    LIFETIMES.alike(
        "time\n72\n>240\n",
        table,
        "as_of = 2024-03-11\nfailed = ['']",
    );
}

#[test]
fn a_column_that_may_mark_removals_warns() {
    let table = "start,end,Reason\n2024-03-01,2024-03-04,worn\n2024-03-01,2024-03-02,upgrade\n2024-03-01,,\n";
    LIFETIMES.warns(table, "as_of = 2024-03-11", "unused-column");
}

#[test]
fn months_without_a_day_are_not_subtracted_as_numbers() {
    let clean = "start,end\n2023-11-01,2024-02-01\n";

    let packed = "start,end\n202311,202402\n";
    LIFETIMES.warns(packed, "", "numeric-dates");
    LIFETIMES.alike(clean, packed, "date_format = '%Y%m'");

    let joined = "start,end\n2023-11,2024-02\n";
    LIFETIMES.refuses(joined, "", &["date_format = \"%Y-%m\""]);
    LIFETIMES.alike(clean, joined, "date_format = '%Y-%m'");
}
