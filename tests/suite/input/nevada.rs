//! Nevada charts of shipments and returns.

use super::LIFETIMES;
use crate::support::{Folder, mentions};

const NEVADA: &str = "layout = 'nevada'\ntime_unit = 'd'";
const MONTHLY: &str = "layout = 'nevada'\ntime_unit = 'month'";

const BY_CALENDAR: &str = "Lot,Shipped,1,2,3\nA,100,3,,5\nB,140,,2,4\nC,150,,,4\n";
const BY_AGE: &str = "Lot,Shipped,1,2,3\nA,100,3,0,5\nB,140,2,4,\nC,150,4,,\n";

/// The same returns, with a period of 24 hours.
const WITHIN_PERIODS: &str =
    "lower,upper,count\n0,24,9\n24,48,4\n48,72,5\n24,,146\n48,,134\n72,,92\n";

#[test]
fn a_nevada_chart_equals_its_table_worked_by_hand() {
    LIFETIMES.alike(WITHIN_PERIODS, BY_CALENDAR, NEVADA);
    LIFETIMES.alike(
        WITHIN_PERIODS,
        BY_AGE,
        &format!("{NEVADA}\nreturns_by = 'age'"),
    );

    let at_their_ends = "time,count\n24,9\n48,4\n72,5\n>24,146\n>48,134\n>72,92\n";
    LIFETIMES.alike(
        at_their_ends,
        BY_CALENDAR,
        &format!("{NEVADA}\nreturns = 'exact'"),
    );
}

#[test]
fn zeros_dashes_and_totals_change_no_chart() {
    let chart = "Lot,Shipped,1,2,3,Total\nA,100,3,0,5,8\nB,140,-,2,4,6\nC,150,0,0,4,4\nD,90,,,,0\n";
    LIFETIMES.alike(WITHIN_PERIODS, chart, NEVADA);
}

#[test]
fn a_filter_moves_no_batch_in_the_calendar() {
    let lot_b = "lower,upper,count\n0,24,2\n24,48,4\n48,,134\n";
    LIFETIMES.alike(lot_b, BY_CALENDAR, &format!("{NEVADA}\nwhere.batch = 'B'"));
}

#[test]
fn a_chart_of_the_other_kind_is_refused() {
    LIFETIMES.refuses(BY_AGE, NEVADA, &["line 3", "returns_by = \"age\""]);
    let no_early_returns = "Lot,Shipped,1,2,3\nA,100,0,0,5\nB,140,0,4,\nC,150,0,,\n";
    LIFETIMES.refuses(no_early_returns, NEVADA, &["returns_by = \"age\""]);

    let by_age = format!("{NEVADA}\nreturns_by = 'age'");
    LIFETIMES.refuses(
        BY_CALENDAR,
        &by_age,
        &["line 3", "returns_by = \"calendar\""],
    );
}

#[test]
fn a_chart_that_cannot_be_right_is_refused() {
    let skipping = "Month,Shipped,2025-02,2025-03,2025-04\n2025-01,100,3,3,5\n2025-03,150,,,4\n";
    LIFETIMES.refuses(skipping, NEVADA, &["\"2025-03\"", "does not follow"]);

    LIFETIMES.refuses(
        BY_CALENDAR.replace("140", "5"),
        NEVADA,
        &["line 3", "came back"],
    );
}

#[test]
fn monthly_batches_in_a_study_of_hours_warn() {
    let chart = "Month,Shipped,Feb-25,Mar-25\nJan-25,100,3,3\nFeb-25,140,,2\n";
    let run = LIFETIMES.warns(chart, "layout = 'nevada'", "header-unit");
    mentions(&run.stderr, &["1 month apart", "`time_unit`"]);
}

#[test]
fn columns_that_are_no_periods_are_not_read_as_returns() {
    let with_last = |header: &str| {
        format!("Lot,Shipped,1,2,3,{header}\nA,100,3,,5,8\nB,140,,2,4,6\nC,150,,,4,4\n")
    };

    for header in ["YTD 2025", "Return rate %"] {
        let run = LIFETIMES.alike(WITHIN_PERIODS, with_last(header), NEVADA);
        assert!(run.find("data.bench.checks.nevada-periods").is_none());
    }

    let run = LIFETIMES.alike(WITHIN_PERIODS, with_last("Price"), NEVADA);
    mentions(&run.stderr, &["[nevada-periods]", "`Price`"]);
}

#[test]
fn labels_that_are_at_odds_with_the_reading_warn() {
    let by_age = format!("{MONTHLY}\nreturns_by = 'age'");
    for (periods, keys, words) in [
        ("2024-11,2024-12", MONTHLY, "The first batch is 2025-01"),
        ("2025-06,2025-07", MONTHLY, "The first batch is 2025-01"),
        ("2025-02,2025-03,2025-04", MONTHLY, "`2025-04`, is empty"),
        ("2025-02,2025-03", &by_age, "headed by a date"),
        ("3 MIS,6 MIS", &by_age, "`6 MIS`"),
    ] {
        let chart = format!("Month,Shipped,{periods}\n2025-01,100,3,3\n");
        mentions(
            &LIFETIMES.warns(chart, keys, "nevada-periods").stderr,
            &[words],
        );
    }
}

#[test]
fn no_kind_of_period_may_be_skipped_or_reversed() {
    for [first, second, third] in [
        ["2021", "2022", "2024"],
        ["2023", "2022", "2021"],
        ["Q4 2023", "Q1 2024", "Q3 2024"],
        ["2025-W01", "2025-W02", "2025-W04"],
    ] {
        let chart =
            format!("Lot,Shipped,1,2,3\n{first},100,3,3,5\n{second},140,,2,4\n{third},150,,,4\n");
        LIFETIMES.refuses(chart, NEVADA, &["does not follow"]);
    }
}

#[test]
fn products_in_one_chart_share_its_calendar() {
    let chart = "Product,Month,Shipped,2025-02,2025-03\n\
                 A,2025-01,100,3,3\nA,2025-02,140,,2\nB,2025-01,50,1,1\nB,2025-02,60,,4\n";
    let alone = "Month,Shipped,2025-02,2025-03\n2025-01,50,1,1\n2025-02,60,,4\n";

    let chosen = LIFETIMES
        .run(chart, &format!("{MONTHLY}\nwhere.Product = 'B'"))
        .exits(0);
    assert_eq!(
        chosen.at("steps"),
        LIFETIMES.run(alone, MONTHLY).at("steps")
    );
}

#[test]
fn a_later_chart_does_not_start_in_the_first_column() {
    let folder = Folder::new();
    folder.write(
        "a.csv",
        "Month,Shipped,2025-02,2025-03\n2025-01,100,3,3\n2025-02,140,,2\n",
    );
    folder.write("b.csv", "Month,Shipped,2025-02,2025-03\n2025-02,60,,4\n");

    let study = LIFETIMES.study(MONTHLY).replace("bench.dat", "*.csv");
    folder.run(&study).refused_with(&["b.csv", "0 shipped"]);
}

#[test]
fn zeros_for_what_has_not_been_seen_warn() {
    let by_age = format!("{NEVADA}\nreturns_by = 'age'");
    for (rows, keys, words) in [
        (
            "A,100,3,3,5\nB,140,2,4,0\nC,150,4,0,0",
            &*by_age,
            "not that old yet",
        ),
        ("A,100,3,3,5\nB,140,,,\nC,150,4,,", &by_age, "write 0"),
        ("2025-01,100,3,3,5\n2025-02,140,2,,", &by_age, "write 0"),
        (
            "A,100,3,,5\nB,140,2,,\nC,150,4,,",
            &by_age,
            "line 3, column `2`",
        ),
        ("A,100,3,3,0\nB,140,,4,0\nC,150,,,0", NEVADA, "from `3` on"),
    ] {
        let chart = format!("Lot,Shipped,1,2,3\n{rows}\n");
        mentions(
            &LIFETIMES.warns(chart, keys, "nevada-periods").stderr,
            &[words],
        );
    }

    for rows in [
        "A,100,3,3,5\nB,140,2,4,0\nC,150,4,1,0",
        "C,150,4,,\nB,140,2,4,\nA,100,3,3,5",
    ] {
        let run = LIFETIMES
            .run(format!("Lot,Shipped,1,2,3\n{rows}\n"), &by_age)
            .exits(0);
        assert!(run.find("data.bench.checks.nevada-periods").is_none());
    }
}

#[test]
fn ages_in_years_are_not_read_as_months_in_silence() {
    LIFETIMES.warns(
        "Lot,Shipped,Year 1,Year 2\nA,100,3,3\n",
        MONTHLY,
        "header-unit",
    );
}
