//! Workbooks, Parquet and encodings.

use encoding_rs::{Encoding, GB18030, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use super::{DEGRADATION, LIFETIMES, OUTAGES, SAMPLES, fixture};
use crate::support::{Folder, mentions};

fn encoded(encoding: &'static Encoding, text: &str) -> Vec<u8> {
    let (bytes, _, _) = encoding.encode(text);
    bytes.into_owned()
}

/// Asserts that a file of degradation readings is read, and has a unit of this name.
#[track_caller]
fn assert_has_unit(file: &[u8], keys: &str, name: &str) {
    let run = DEGRADATION.run(file, keys).exits(0);
    let units = run.keys("steps.it.units");
    assert!(units.contains(&name), "{units:?}");
}

#[test]
fn every_kind_reads_from_every_workbook() {
    for book in ["book.xlsx", "book.xls", "book.ods", "text.xlsx"] {
        for sample in SAMPLES {
            sample.same(fixture(book), &format!("sheet = '{}'", sample.kind));
        }
    }
}

#[test]
fn a_sheet_is_found_by_its_number_or_its_headers_and_never_guessed() {
    let book = fixture("book.xlsx");
    DEGRADATION.same(&book, "sheet = 2");
    OUTAGES.same(&book, "");

    let words = ["several sheets", "\"lifetimes\"", "\"repairs\"", "`sheet`"];
    LIFETIMES.refuses(&book, "", &words);
    LIFETIMES.refuses(&book, "sheet = 'lifetmes'", &["did you mean `lifetimes`"]);
    LIFETIMES.refuses(LIFETIMES.csv, "sheet = 1", &["no workbook"]);
}

#[test]
fn a_faulty_cell_is_named_by_sheet_and_row() {
    let words = ["sheet \"Bench\"", "line 4", "`time`", "#DIV/0!"];
    LIFETIMES.refuses(fixture("faulty.xlsx"), "", &words);
}

#[test]
fn every_kind_reads_from_parquet() {
    for sample in SAMPLES {
        sample.same(fixture(&format!("{}.parquet", sample.kind)), "");
    }
}

#[test]
fn parquet_takes_categories_and_narrow_numbers() {
    LIFETIMES.same(fixture("narrow.parquet"), "");
}

#[test]
fn parquet_takes_decimals_and_booleans_beside_nested_columns() {
    LIFETIMES.same(fixture("rich.parquet"), "");
}

#[test]
fn parquet_takes_timestamps_with_a_zone() {
    OUTAGES.same(fixture("zoned.parquet"), "");
}

#[test]
fn damaged_and_foreign_files_are_refused() {
    for name in ["book.xlsx", "book.xls", "book.ods", "lifetimes.parquet"] {
        let whole = fixture(name);
        LIFETIMES.refuses(&whole[..whole.len() / 3], "", &["bench.dat"]);
    }

    let picture = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01";
    LIFETIMES.refuses(picture, "", &["bench.dat"]);
    LIFETIMES.refuses("", "", &["bench.dat is empty"]);
    LIFETIMES.refuses("time,status\n", "", &["no rows"]);
}

#[test]
fn unicode_is_read_with_or_without_a_mark() {
    for mark in ["", "\u{feff}"] {
        let text = format!("{mark}{}", LIFETIMES.csv);
        LIFETIMES.same(&text, "");

        for byte_order in [u16::to_le_bytes, u16::to_be_bytes] {
            let utf_16: Vec<u8> = text.encode_utf16().flat_map(byte_order).collect();
            LIFETIMES.same(utf_16, "");
        }
    }
}

#[test]
fn code_pages_are_told_apart_by_the_headers_that_the_study_names() {
    for (encoding, header, name) in [
        (WINDOWS_1252, "Durée", "Gerät"),
        (GB18030, "时间", "电阻甲"),
        (SHIFT_JIS, "時間", "ポンプ表"),
        (WINDOWS_1251, "Время", "Насос"),
    ] {
        let text = DEGRADATION.csv.replace("time", header).replace("007", name);
        let keys = format!("columns = {{ time = '{header}' }}");
        assert_has_unit(&encoded(encoding, &text), &keys, name);
    }
}

#[test]
fn a_stated_encoding_is_held_to() {
    let file = encoded(WINDOWS_1250, &DEGRADATION.csv.replace("007", "Łódź"));
    assert_has_unit(&file, "encoding = 'windows-1250'", "Łódź");

    let words = ["line 2", "not valid UTF-8", "`encoding`"];
    DEGRADATION.refuses(&file, "encoding = 'utf-8'", &words);
    DEGRADATION.refuses(&file, "encoding = 'klingon'", &["unknown encoding"]);
}

#[test]
fn a_study_may_come_from_notepad() {
    let folder = Folder::new();
    folder.write("data/bench.dat", LIFETIMES.csv);
    let study = LIFETIMES
        .study("")
        .replace("'bench.dat'", r"'data\bench.dat'")
        .replace('\n', "\r\n");

    let run = folder.run(&format!("\u{feff}{study}")).exits(0);
    assert_eq!(run.number("steps.it.failures"), 3.0);

    folder.write("case.toml", b"[study]\ntitle = 'At 50 \xb0C'\n");
    let in_a_code_page = folder.runner(&["case.toml"]);
    in_a_code_page.refused_with(&["UTF-8", "case.toml:2"]);
}

#[test]
fn the_report_says_how_the_file_was_read() {
    let text = "Prüfstand\nunit;time;status\nA;812,5;1\n;;\nB;1500;1\nC;2000;0\nD;9;1\n";
    let folder = Folder::new();
    folder.write("bench.dat", encoded(WINDOWS_1252, text));

    let study = LIFETIMES.study("exclude = { unit = 'D' }");
    assert_eq!(folder.run(&study).exits(0).number("data.bench.rows"), 3.0);

    let words = [
        "windows-1252",
        "semicolon",
        "decimal mark",
        "comma",
        "line 2",
        "empty rows",
        "unit is D",
    ];
    mentions(&folder.read("outputs/case/report.md"), &words);
    mentions(&folder.read("outputs/case/report.html"), &words);
}

#[test]
fn one_short_name_tells_its_code_page() {
    for (encoding, name) in [
        (GB18030, "电阻"),
        (GB18030, "甲"),
        (WINDOWS_1252, "1 µm"),
        (WINDOWS_1250, "Łódź"),
    ] {
        let file = encoded(encoding, &DEGRADATION.csv.replace("007", name));
        assert_has_unit(&file, "", name);
    }
}

#[test]
fn a_stray_byte_in_utf_8_is_named() {
    let mut file = DEGRADATION.csv.replace("007", "Süd").into_bytes();
    file.extend(b"S\xfcd,400,4\n");

    DEGRADATION.refuses(file, "", &["line 8", "not valid UTF-8"]);
}
