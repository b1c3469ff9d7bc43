//! A large, regular file takes another way through the reader, and must come out as a ragged one.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::LIFETIMES;

const ROWS: usize = 700;

/// With one cell of its time column replaced.
fn table(separator: &str, row: usize, cell: &str, header: &str) -> String {
    let mut lines = vec![format!("time{separator}{header}{separator}note")];
    for index in 0..ROWS {
        let time = if index == row {
            cell.to_owned()
        } else {
            format!("{}.5", 1 + index % 90)
        };
        let status = if index == row {
            "still running"
        } else {
            "failed"
        };
        lines.push([&time, status, "\"a, b; c\""].join(separator));
    }
    lines.join("\r\n")
}

proptest! {
    #![proptest_config(Config {
        cases: 60,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn the_way_through_the_reader_changes_nothing(
        separator in select(&[",", ";", "\t"][..]),
        row in select(&[0, 249, 250, 350, 449, 450, 699][..]),
        cell in select(&["7", " 7 ", "1e2", "\"1,500\"", "1.500", ">90", "7 h", "", "NA", "nan", "inf", "-3", "#REF!", "time", "Total"][..]),
        header in select(&["status", "Remarks"][..]),
    ) {
        let regular = table(separator, row, cell, header);
        let ragged = format!("{regular}{separator}");
        let [regular, ragged] = [regular, ragged].map(|file| LIFETIMES.run(file, ""));

        prop_assert_eq!(regular.status, ragged.status);
        prop_assert_eq!(regular.find("steps"), ragged.find("steps"));
        prop_assert_eq!(regular.find("data"), ragged.find("data"));
        prop_assert_eq!(regular.stderr.replace("\"nan\"", "the empty cell"), ragged.stderr.replace("\"nan\"", "the empty cell"));
    }
}

#[test]
fn a_value_beyond_the_header_is_found_among_the_bulk() {
    let file = table(",", 350, "1,100", "status");
    LIFETIMES.refuses(file, "", &["line 352", "beyond the header"]);
}
