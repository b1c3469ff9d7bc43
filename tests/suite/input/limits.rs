//! Past a limit, a study is refused by name.

use super::{LIFETIMES, fixture};
use crate::support::{Folder, mentions, run};

const MIB: u64 = 1 << 20;

/// The step `s0`, `s1` or the like, a life model that needs no data.
fn model(number: usize) -> String {
    format!(
        "[steps.s{number}]
        method = 'life-model'
        distribution = 'exponential'
        parameters = {{ rate = 1 }}\n"
    )
}

/// Systems built one on another, each of the `width` before it.
fn nested_systems(depth: usize, width: usize) -> String {
    let mut study = model(0);
    for level in 1..=depth {
        let below = level.saturating_sub(width)..level;
        let parts: Vec<String> = below.map(|part| format!("s{part}")).collect();
        study += &format!(
            "[steps.s{level}]
            method = 'system'
            structure = 'series'
            parts = {parts:?}\n"
        );
    }
    study
}

/// A folder with one file, which has a length but no content.
fn with_sparse_file(name: &str, length: u64) -> Folder {
    let folder = Folder::new();
    let file = std::fs::File::create(folder.path().join(name)).expect("a new file");
    file.set_len(length).expect("a sparse file");
    folder
}

#[test]
fn a_study_that_is_too_large() {
    let run = with_sparse_file("case.toml", 64 * MIB + 1).runner(&["case.toml"]);
    run.refused_with(&["case.toml", "limit of 64 MiB"]);
}

// Elsewhere a file of this length would take up its whole room on the disk.
#[cfg(unix)]
#[test]
fn a_file_that_is_too_large() {
    let run = with_sparse_file("bench.dat", 2048 * MIB + 1).run(&LIFETIMES.study(""));
    run.refused_with(&["bench.dat", "limit of 2048 MiB"]);
}

#[test]
fn a_workbook_that_unpacks_to_too_much() {
    const INDEX_ENTRY: &[u8] = b"PK\x01\x02";
    const UNPACKED_SIZE_OFFSET: usize = 24;
    const GIB: u32 = 1 << 30;

    let mut book = fixture("book.xlsx");
    let entry = book
        .windows(INDEX_ENTRY.len())
        .position(|bytes| bytes == INDEX_ENTRY)
        .expect("the zip file's index");
    let size = entry + UNPACKED_SIZE_OFFSET;
    book[size..size + 4].copy_from_slice(&GIB.to_le_bytes());

    LIFETIMES.refuses(book, "", &["unpacks to more", "512 MiB"]);
}

#[test]
fn too_many_columns_cells_or_groups() {
    let too_wide = format!("time{}\n1\n", ",x".repeat(20_000));
    LIFETIMES.refuses(too_wide, "", &["limit", "20000 columns"]);

    let too_large = format!("time{}\n{}", ",x".repeat(9_999), "1\n".repeat(20_001));
    LIFETIMES.refuses(too_large, "", &["limit", "cells"]);

    let rows: String = (0..=100_000).map(|lot| format!("1,{lot}\n")).collect();
    let too_many_lots = format!("time,lot\n{rows}");
    LIFETIMES.refuses(too_many_lots, "by = 'lot'", &["limit is 100000 groups"]);

    LIFETIMES.refuses("time,count\n1,1e13\n", "", &["not a count"]);
}

#[test]
fn too_many_draws_or_questions() {
    let folder = Folder::new();
    folder.write("bench.dat", LIFETIMES.csv);
    let step_with = |key: &str| folder.run(&(LIFETIMES.study("") + key));

    step_with("draws = 2000001").refused_with(&["`draws`", "2000000"]);

    let questions = format!("reliability_at = [{}]", "1,".repeat(1001));
    step_with(&questions).refused_with(&["`reliability_at`", "limit is 1000"]);
}

#[test]
fn too_many_steps() {
    let steps: String = (0..=10_000).map(model).collect();
    run(&steps).refused_with(&["limit", "steps"]);
}

#[test]
fn nesting_that_is_too_deep_or_too_wide() {
    run(&nested_systems(60, 1)).refused_with(&["nested", "limit of 50"]);

    let too_wide = run(&nested_systems(12, 12)).exits(3);
    mentions(&too_wide.stderr, &["limit of 2000"]);

    let lists_in_lists = format!("x = {}{}", "[".repeat(5000), "]".repeat(5000));
    run(&lists_in_lists).refused_with(&["case.toml"]);
}
