//! Past a limit, a study is refused by name.

use super::{LIFETIMES, fixture, refused};
use crate::support::{Folder, run};

const MODEL: &str =
    "[steps.s0]\nmethod = 'life-model'\ndistribution = 'exponential'\nparameters = { rate = 1 }\n";

/// Systems built one on another, each of the `width` before it.
fn nested_systems(depth: usize, width: usize) -> String {
    let system = |level: usize| {
        let parts: String = (level.saturating_sub(width)..level)
            .map(|part| format!("'s{part}',"))
            .collect();
        format!("[steps.s{level}]\nmethod = 'system'\nstructure = 'series'\nparts = [{parts}]\n")
    };
    MODEL.to_owned() + &(1..=depth).map(system).collect::<String>()
}

#[test]
fn a_study_that_is_too_large() {
    let folder = Folder::new();
    let file = std::fs::File::create(folder.path().join("case.toml")).expect("a new file");
    file.set_len((64 << 20) + 1).expect("a sparse file");
    refused(
        folder.runner(&["case.toml"]),
        &["case.toml", "limit of 64 MiB"],
    );
}

// Elsewhere a file of this length would take up its whole room on the disk.
#[cfg(unix)]
#[test]
fn a_file_that_is_too_large() {
    let folder = Folder::new();
    let file = std::fs::File::create(folder.path().join("bench.dat")).expect("a new file");
    file.set_len((2 << 30) + 1).expect("a sparse file");
    refused(
        folder.run(&LIFETIMES.study("")),
        &["bench.dat", "limit of 2048 MiB"],
    );
}

#[test]
fn a_workbook_that_unpacks_to_too_much() {
    const UNPACKED_SIZE: usize = 24;
    let mut book = fixture("book.xlsx");
    let entry = book
        .windows(4)
        .position(|bytes| bytes == b"PK\x01\x02")
        .expect("the zip file's index");
    book[entry + UNPACKED_SIZE..][..4].copy_from_slice(&(1_u32 << 30).to_le_bytes());
    LIFETIMES.refuses(book, "", &["unpacks to more", "512 MiB"]);
}

#[test]
fn too_many_columns_cells_or_groups() {
    LIFETIMES.refuses(
        format!("time{}\n1\n", ",x".repeat(20_000)),
        "",
        &["limit", "20000 columns"],
    );
    LIFETIMES.refuses(
        format!("time{}\n{}", ",x".repeat(9_999), "1\n".repeat(20_001)),
        "",
        &["limit", "cells"],
    );
    let rows: String = (0..=100_000).map(|lot| format!("1,{lot}\n")).collect();
    LIFETIMES.refuses(
        format!("time,lot\n{rows}"),
        "by = 'lot'",
        &["limit is 100000 groups"],
    );
    LIFETIMES.refuses("time,count\n1,1e13\n", "", &["not a count"]);
}

#[test]
fn too_many_draws_or_questions() {
    let with = |key: &str| {
        Folder::new()
            .write("bench.dat", LIFETIMES.csv)
            .run(&(LIFETIMES.study("") + key))
    };
    refused(with("draws = 2000001"), &["`draws`", "2000000"]);
    refused(
        with(&format!("reliability_at = [{}]", "1,".repeat(1001))),
        &["`reliability_at`", "limit is 1000"],
    );
}

#[test]
fn too_many_steps() {
    let steps: String = (0..=10_000)
        .map(|index| MODEL.replace("s0", &format!("s{index}")))
        .collect();
    refused(run(&steps), &["limit", "steps"]);
}

#[test]
fn nesting_that_is_too_deep_or_too_wide() {
    refused(run(&nested_systems(60, 1)), &["nested", "limit of 50"]);
    super::mentions(
        &run(&nested_systems(12, 12)).exits(3).stderr,
        &["limit of 2000"],
    );
    refused(
        run(&format!("x = {}{}", "[".repeat(5000), "]".repeat(5000))),
        &["case.toml"],
    );
}
