//! A column for each unit or group.

use super::{DEGRADATION, LIFETIMES, fixture};
use crate::support::{Folder, mentions};

const WIDE: &str = "layout = 'wide'";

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

#[test]
fn a_column_of_survivors_is_not_read_as_failures() {
    let table = "Failures,Suspensions\n95,1000\n410,\n";
    let keys = format!("{WIDE}\nsurvived = ['Suspensions']");

    LIFETIMES.refuses(table, WIDE, &["survived = [\"Suspensions\"]"]);
    LIFETIMES.alike("time\n95\n410\n>1000\n", table, &keys);
    LIFETIMES.refuses(table.replace("1000", "<1000"), &keys, &["contradicts"]);
    LIFETIMES.refuses(table, &keys.replace("ions", "ion"), &["no column of lives"]);
}

#[test]
fn serial_numbers_names_and_other_clocks_are_no_series() {
    LIFETIMES.refuses(
        "Specimen,A\n101,95\n102,260\n103,410\n",
        WIDE,
        &["only counts the rows"],
    );
    LIFETIMES.refuses(
        "Valve,A\nV1,95\nV2,260\n",
        WIDE,
        &["`Valve`", "holds words"],
    );
    DEGRADATION.refuses(
        "time,Days,a\n24,1,3\n48,2,5\n",
        WIDE,
        &["`Days`", "another column of times"],
    );
}

#[test]
fn the_headers_of_groups_may_name_their_unit() {
    LIFETIMES.warns("A (days),B (days)\n95,190\n", WIDE, "header-unit");
    LIFETIMES.refuses("A (days),B (h)\n95,190\n", WIDE, &["in days", "some in h"]);
}
