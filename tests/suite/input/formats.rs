//! Workbooks, Parquet and encodings.

use super::{DEGRADATION, LIFETIMES, OUTAGES, SAMPLES, fixture, mentions, refused};
use crate::support::Folder;
use encoding_rs::{GB18030, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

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
    LIFETIMES.refuses(
        &book,
        "",
        &["several sheets", "\"lifetimes\"", "\"repairs\"", "`sheet`"],
    );
    LIFETIMES.refuses(&book, "sheet = 'lifetmes'", &["did you mean `lifetimes`"]);
    LIFETIMES.refuses(LIFETIMES.csv, "sheet = 1", &["no workbook"]);
}

#[test]
fn a_faulty_cell_is_named_by_sheet_and_row() {
    LIFETIMES.refuses(
        fixture("faulty.xlsx"),
        "",
        &["sheet \"Bench\"", "line 4", "`time`", "#DIV/0!"],
    );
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
    LIFETIMES.refuses(
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01",
        "",
        &["bench.dat"],
    );
    LIFETIMES.refuses("", "", &["bench.dat is empty"]);
    LIFETIMES.refuses("time,status\n", "", &["no rows"]);
}

#[test]
fn unicode_is_read_with_or_without_a_mark() {
    for text in [
        LIFETIMES.csv.to_owned(),
        format!("\u{feff}{}", LIFETIMES.csv),
    ] {
        LIFETIMES.same(&text, "");
        LIFETIMES.same(
            text.encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect::<Vec<u8>>(),
            "",
        );
        LIFETIMES.same(
            text.encode_utf16()
                .flat_map(u16::to_be_bytes)
                .collect::<Vec<u8>>(),
            "",
        );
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
        let run = DEGRADATION
            .run(
                encoding.encode(&text).0,
                &format!("columns = {{ time = '{header}' }}"),
            )
            .exits(0);
        assert!(
            run.find(&format!("steps.it.units.{name}")).is_some(),
            "{}",
            run.at("steps.it.units")
        );
    }
}

#[test]
fn a_stated_encoding_is_held_to() {
    let text = DEGRADATION.csv.replace("007", "Łódź");
    let bytes = encoding_rs::WINDOWS_1250.encode(&text).0;
    DEGRADATION
        .run(&bytes, "encoding = 'windows-1250'")
        .exits(0)
        .at("steps.it.units.Łódź");
    DEGRADATION.refuses(
        &bytes,
        "encoding = 'utf-8'",
        &["line 2", "not valid UTF-8", "`encoding`"],
    );
    DEGRADATION.refuses(&bytes, "encoding = 'klingon'", &["unknown encoding"]);
}

#[test]
fn a_study_may_come_from_notepad() {
    let folder = Folder::new();
    folder.write("data/bench.dat", LIFETIMES.csv);
    let study = LIFETIMES
        .study("")
        .replace("'bench.dat'", r"'data\bench.dat'")
        .replace('\n', "\r\n");
    assert_eq!(
        folder
            .run(&format!("\u{feff}{study}"))
            .exits(0)
            .number("steps.it.failures"),
        3.0
    );
    folder.write("case.toml", b"[study]\ntitle = 'At 50 \xb0C'\n");
    refused(folder.runner(&["case.toml"]), &["UTF-8", "case.toml:2"]);
}

#[test]
fn the_report_says_how_the_file_was_read() {
    let text = "Prüfstand\nunit;time;status\nA;812,5;1\n;;\nB;1500;1\nC;2000;0\nD;9;1\n";
    let folder = Folder::new();
    folder.write("bench.dat", WINDOWS_1252.encode(text).0);
    let run = folder
        .run(&LIFETIMES.study("exclude = { unit = 'D' }"))
        .exits(0);
    assert_eq!(run.number("data.bench.rows"), 3.0);
    for report in ["report.md", "report.html"] {
        let words = [
            "windows-1252",
            "semicolon",
            "decimal mark",
            "comma",
            "line 2",
            "empty rows",
            "unit is D",
        ];
        mentions(&folder.read(&format!("outputs/case/{report}")), &words);
    }
}

#[test]
fn one_short_chinese_name_is_not_taken_for_western_letters() {
    DEGRADATION
        .run(
            GB18030.encode(&DEGRADATION.csv.replace("007", "电阻")).0,
            "",
        )
        .exits(0)
        .at("steps.it.units.电阻");
}

#[test]
fn a_stray_byte_in_utf_8_is_named() {
    let csv = DEGRADATION.csv.replace("007", "Süd");
    DEGRADATION.refuses(
        [csv.as_bytes(), b"S\xfcd,400,4\n"].concat(),
        "",
        &["line 8", "not valid UTF-8"],
    );
}
