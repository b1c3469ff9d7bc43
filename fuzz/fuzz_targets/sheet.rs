//! Any text as the XML of a sheet, within an xlsx or an ods file that is otherwise sound.

#![no_main]

mod reading;

use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

const XLSX: (&[u8], &str) = (
    include_bytes!("../../tests/fixtures/one-visible.xlsx"),
    "xl/worksheets/sheet2.xml",
);
const ODS: (&[u8], &str) = (
    include_bytes!("../../tests/fixtures/faults.ods"),
    "content.xml",
);

fn with_entry(book: &[u8], name: &str, xml: &[u8]) -> zip::result::ZipResult<Vec<u8>> {
    let mut sound = ZipArchive::new(Cursor::new(book))?;
    let mut changed = ZipWriter::new(Cursor::new(Vec::new()));
    let replaced = sound.index_for_name(name);
    for index in (0..sound.len()).filter(|&index| Some(index) != replaced) {
        changed.raw_copy_file(sound.by_index_raw(index)?)?;
    }

    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    changed.start_file(name, stored)?;
    changed.write_all(xml)?;
    Ok(changed.finish()?.into_inner())
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let [way, xml @ ..] = input {
        let (book, name) = if *way < 128 { XLSX } else { ODS };
        reading::read(*way, &with_entry(book, name, xml).expect("a zip file"));
    }
});
