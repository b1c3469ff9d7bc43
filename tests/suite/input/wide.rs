//! A column for each unit or group, and Nevada charts.

use super::{DEGRADATION, LIFETIMES, fixture};
use crate::support::{Folder, mentions};

const WIDE: &str = "layout = 'wide'";
const NEVADA: &str = "layout = 'nevada'\ntime_unit = 'd'";

#[test]
fn each_column_of_lifetimes_is_a_group() {
    let wide = "Seal test,,\nNo,Supplier A,Supplier B\n,h,h\n1,95,190\n2,410,n/a\n3,>1000,\n";
    let long = "group,time\nSupplier A,95\nSupplier A,410\nSupplier A,>1000\nSupplier B,190\n";
    let groups = |table, keys: &str| {
        let run = LIFETIMES
            .run(table, &format!("{keys}\nby = 'group'"))
            .exits(0);
        run.at("steps").clone()
    };

    assert_eq!(groups(wide, WIDE), groups(long, ""));
    LIFETIMES.alike(
        "time\n190\n",
        wide,
        &format!("{WIDE}\nwhere.group = 'Supplier B'"),
    );
}

#[test]
fn a_first_row_of_numbers_is_not_taken_for_names_unasked() {
    let table = "85,105\n900,200\n700,300\n";

    LIFETIMES.refuses(table, WIDE, &["only numbers", "header_row = 1"]);
    LIFETIMES.alike(
        "time\n900\n700\n200\n300\n",
        table,
        &format!("{WIDE}\nheader_row = 1"),
    );
}

#[test]
fn a_column_that_is_no_group_is_named_and_can_be_left_out() {
    for (header, cells) in [("Position", [1, 2, 3]), ("Mean", [95, 260, 410])] {
        let [a, b, c] = cells;
        let table = format!("{header},A\n{a},95\n{b},260\n{c},410\n");
        let exclude = format!("exclude = {{ group = \"{header}\" }}");

        LIFETIMES.refuses(&table, WIDE, &[&exclude]);
        LIFETIMES.alike(
            "time\n95\n260\n410\n",
            &table,
            &format!("{WIDE}\n{exclude}"),
        );
    }
}

#[test]
fn a_cell_of_a_wide_table_is_cited_by_its_own_header() {
    DEGRADATION.refuses(
        "time,a,b\n1,1,1\n2,2,x\n",
        WIDE,
        &["line 3, column `b`: \"x\""],
    );
}

#[test]
fn the_index_of_a_data_frame_is_no_unit() {
    DEGRADATION.same(fixture("indexed.parquet"), WIDE);
    DEGRADATION.same(
        ",time,007,7\n0,100,1.1,0.7\n1,200,2.3,1.6\n2,300,2.9,2.5\n",
        WIDE,
    );
}

#[test]
fn a_line_above_or_below_the_header_gives_each_units_oven() {
    let hot = "unit,time,value\nc,100,4\nc,200,8\n";
    let keys = |line: u32| format!("{WIDE}\nproperties.celsius = {line}\nwhere.celsius = 100");

    DEGRADATION.alike(
        hot,
        "Oven,80,80,100\ntime,a,b,c\n100,1,2,4\n200,2,4,8\n",
        &keys(1),
    );
    DEGRADATION.alike(
        hot,
        "time,a,b,c\nOven,80C,80C,100C\n100,1,2,4\n200,2,4,8\n",
        &keys(2),
    );

    let once = "Oven,80,,100\ntime,a,b,c\n100,1,2,4\n200,2,4,8\n";
    DEGRADATION.refuses(
        once,
        &keys(1),
        &["line 1", "`b`", "fill_down = [\"celsius\"]"],
    );
    DEGRADATION.alike(hot, once, &(keys(1) + "\nfill_down = ['celsius']"));
}

#[test]
fn units_may_be_numbered_afresh_under_each_merged_oven() {
    for book in ["marked.xlsx", "marked.xls", "marked.ods"] {
        let keys = format!("{WIDE}\nsheet = 'ovens'\nproperties.celsius = 1");
        let run = DEGRADATION.warns(fixture(book), &keys, "hidden-rows");

        assert_eq!(run.keys("steps.it.units"), ["80-1", "80-2", "100-1"]);
        mentions(&run.stderr, &["hidden column `80-2`"]);
    }
}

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
    LIFETIMES.refuses(
        "Lot,Shipped,Price,1\nA,100,9,3\n",
        NEVADA,
        &["`Price`", "period"],
    );
}

#[test]
fn monthly_batches_in_a_study_of_hours_warn() {
    let chart = "Month,Shipped,Feb-25,Mar-25\nJan-25,100,3,3\nFeb-25,140,,2\n";
    let run = LIFETIMES.warns(chart, "layout = 'nevada'", "header-unit");
    mentions(&run.stderr, &["time_unit = \"month\""]);
}

#[test]
fn wide_sheets_stack_with_units_of_their_own() {
    let folder = Folder::new();
    folder.write("80C.csv", "time,a,b\n100,1,2\n200,2,4\n");
    folder.write("100C.csv", "time,a\n100,4\n200,8\n");

    let run = folder
        .run(&DEGRADATION.study(WIDE).replace("bench.dat", "*C.csv"))
        .exits(0);
    assert_eq!(run.keys("steps.it.units"), ["100C-a", "80C-a", "80C-b"]);
    assert_eq!(run.at("steps.it.units.80C-b.life.estimate"), 250.0);
}
