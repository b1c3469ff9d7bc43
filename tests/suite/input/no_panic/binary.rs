//! Damaged copies of real workbooks and Parquet files. They go through the program, since a wrong
//! length in such a file could end a whole process for want of memory.

use std::io::{Cursor, Read as _, Write};
use std::ops::Range;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::Outcome::{Read, Unreadable, WrongContent};
use super::{Edit, Outcome, assert_explained, search};
use crate::input::{LIFETIMES, OUTAGES, Sample, fixture};
use crate::support::Folder;

const CASES: u32 = 60;

/// Pieces of XML, with `~` between them.
const MARKUP: &str = "<~>~/~</~\"~=~ ~&~&#0;~&amp;~<![CDATA[~<!--~<row>~</row>~<c>~<v>~0~9~-~é";

/// What takes the place of an attribute's value or an element's text.
const VALUES: &[&str] = &[
    "",
    "0",
    "-1",
    "0.5",
    "1e999",
    "NaN",
    "2958466",
    "4294967296",
    "99999999999999999999",
    "A0",
    "XFD1048576",
    "ZZZZZZZZ1",
    "s",
    "b",
    "e",
    "d",
    "date",
    "time",
    "boolean",
    "9999-99-99",
    "PT99H",
    "年",
];

/// A fixture, and a study that reads it.
struct Original {
    bytes: Vec<u8>,
    study: String,
    /// How the reader of this format says that it cannot unpack a file.
    refusal: &'static str,
}

impl Original {
    fn workbook(name: &str, sample: &Sample) -> Self {
        Self {
            bytes: fixture(name),
            study: sample.study(&format!("sheet = '{}'", sample.kind)),
            refusal: "bench.dat cannot be read as a workbook",
        }
    }

    fn parquet(name: &str, sample: &Sample) -> Self {
        Self {
            bytes: fixture(name),
            study: sample.study(""),
            refusal: "bench.dat cannot be read as Parquet",
        }
    }

    /// Has the program read a damaged copy.
    fn check(&self, copy: &[u8]) -> Outcome {
        let folder = Folder::new();
        folder.write("case.toml", &self.study);
        folder.write("bench.dat", copy);

        // With this variable set, the program shows even the panics that it catches.
        let mut command = folder.command();
        command.env("RUST_BACKTRACE", "0");
        let run = folder.finish(command.args(["check", "case.toml"]));
        assert!(!run.stderr.contains("panicked at src"), "{}", run.stderr);

        if run.status == 0 {
            assert!(!run.stderr.contains("panicked"), "{}", run.stderr);
            return Read;
        }

        let stderr = run.exits(2).stderr;
        let message = without_a_caught_panic(&stderr);
        assert_explained(message, &["bench.dat", "case.toml"]);
        if message.contains(self.refusal) {
            Unreadable
        } else {
            WrongContent
        }
    }
}

/// A library that unpacks a file may panic on it, provided that the user is told of a damaged file.
fn without_a_caught_panic(stderr: &str) -> &str {
    match stderr.find("error: bench.dat is damaged") {
        Some(start) => &stderr[start..],
        None => stderr,
    }
}

/// A new value for one byte.
#[derive(Debug, Clone)]
struct Scratch {
    place: Index,
    byte: u8,
}

fn scratches() -> impl Strategy<Value = Vec<Scratch>> {
    let byte = prop_oneof![any::<u8>(), select(&[0, 1, 0x7f, 0x80, 0xff][..])];
    let scratch = (any::<Index>(), byte).prop_map(|(place, byte)| Scratch { place, byte });
    prop::collection::vec(scratch, 1..4)
}

/// Overwrites bytes anywhere but in the marks at either end, which choose the reader.
fn search_bytes(original: &Original) {
    const MARK: usize = 4;
    assert_eq!(original.check(&original.bytes), Read);

    search(CASES, scratches(), &[Read, Unreadable], |scratches| {
        let mut copy = original.bytes.clone();
        let between_marks = copy.len() - 2 * MARK;
        for Scratch { place, byte } in scratches {
            copy[MARK + place.index(between_marks)] = byte;
        }
        original.check(&copy)
    });
}

/// A change to an XML text.
#[derive(Debug, Clone)]
enum Change {
    Markup(Edit),
    /// Leaves the XML well formed, so that the reader gets as far as the value.
    Value {
        which: Index,
        new: &'static str,
    },
}

impl Change {
    fn any() -> impl Strategy<Value = Self> {
        let value = (any::<Index>(), select(VALUES));
        prop_oneof![
            1 => Edit::any(MARKUP).prop_map(Self::Markup),
            2 => value.prop_map(|(which, new)| Self::Value { which, new }),
        ]
    }

    fn apply(&self, xml: &str) -> String {
        match self {
            Self::Markup(edit) => edit.apply(xml),
            Self::Value { which, new } => {
                let old = which.get(&values_in(xml)).clone();
                let mut xml = xml.to_owned();
                xml.replace_range(old, new);
                xml
            }
        }
    }
}

/// Where the attributes' values and the elements' texts are.
fn values_in(xml: &str) -> Vec<Range<usize>> {
    let mut values = Vec::new();
    for (opening, closing) in [("=\"", '"'), (">", '<')] {
        for (place, _) in xml.match_indices(opening) {
            let start = place + opening.len();
            let length = xml[start..].find(closing).unwrap_or(0);
            if length > 0 {
                values.push(start..start + length);
            }
        }
    }
    values
}

/// The archive with one of its parts changed, and with checksums that fit.
fn repacked(archive: &[u8], part: &str, changes: &[Change]) -> Vec<u8> {
    let mut archive = ZipArchive::new(Cursor::new(archive)).expect("a zip file");
    assert!(archive.by_name(part).is_ok(), "the archive has no {part}");

    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index).expect("an entry");
        let name = String::from_utf8_lossy(entry.name_raw()).into_owned();
        let mut xml = String::new();
        entry.read_to_string(&mut xml).expect("text");

        if name == part {
            for change in changes {
                xml = change.apply(&xml);
            }
        }
        copy.start_file(name, stored).expect("a new entry");
        copy.write_all(xml.as_bytes()).expect("room for it");
    }
    copy.finish().expect("a whole archive").into_inner()
}

/// Changes the XML inside an archive. A scratch on the outside seldom gets past its checksums.
fn search_xml(original: &Original, parts: &'static [&'static str]) {
    let unchanged = repacked(&original.bytes, parts[0], &[]);
    assert_eq!(original.check(&unchanged), Read);

    let inputs = (select(parts), prop::collection::vec(Change::any(), 1..4));
    let expected = [Read, Unreadable, WrongContent];
    search(CASES, inputs, &expected, |(part, changes)| {
        original.check(&repacked(&original.bytes, part, &changes))
    });
}

#[test]
fn any_bytes_in_a_workbook() {
    for name in ["book.xlsx", "book.ods"] {
        search_bytes(&Original::workbook(name, &LIFETIMES));
    }
}

#[test]
fn any_bytes_in_an_xls_workbook() {
    for sample in [&LIFETIMES, &OUTAGES] {
        search_bytes(&Original::workbook("book.xls", sample));
    }
}

#[test]
fn any_bytes_in_parquet() {
    for name in ["lifetimes.parquet", "narrow.parquet", "rich.parquet"] {
        search_bytes(&Original::parquet(name, &LIFETIMES));
    }
    search_bytes(&Original::parquet("zoned.parquet", &OUTAGES));
}

#[test]
fn any_xml_in_an_xlsx_sheet() {
    let numbers = Original::workbook("book.xlsx", &LIFETIMES);
    search_xml(&numbers, &["xl/worksheets/sheet1.xml"]);

    let dates = Original::workbook("book.xlsx", &OUTAGES);
    search_xml(&dates, &["xl/worksheets/sheet3.xml"]);
}

#[test]
fn any_xml_around_an_xlsx_sheet() {
    let parts = &[
        "xl/workbook.xml",
        "xl/_rels/workbook.xml.rels",
        "xl/styles.xml",
    ];
    search_xml(&Original::workbook("book.xlsx", &OUTAGES), parts);
}

#[test]
fn any_xml_in_an_ods_workbook() {
    for sample in [&LIFETIMES, &OUTAGES] {
        search_xml(&Original::workbook("book.ods", sample), &["content.xml"]);
    }
}
