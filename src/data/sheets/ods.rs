//! The size of an OpenDocument workbook, before it is unfolded.
//!
//! A sheet stores a run of equal rows or cells once, so a tiny file can stand for a huge table.

use quick_xml::Reader;
use quick_xml::events::attributes::Attribute;
use quick_xml::events::{BytesStart, Event};
use std::io::{Cursor, Read};
use zip::ZipArchive;

/// The cells in the rectangles that the sheets' values span; 0 for any other kind of workbook.
pub fn spanned_cells(bytes: &[u8]) -> usize {
    content(bytes).map_or(0, |xml| spanned_in(&String::from_utf8_lossy(&xml)))
}

fn content(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let mut entry = archive.by_name("content.xml").ok()?;

    let mut xml = Vec::new();
    entry.read_to_end(&mut xml).ok()?;
    Some(xml)
}

fn spanned_in(xml: &str) -> usize {
    // Whatever calamine would go on to unfold must be counted, so this is no stricter than it.
    let mut reader = Reader::from_str(xml);
    let config = reader.config_mut();
    config.check_end_names = false;
    config.allow_unmatched_ends = true;
    config.allow_dangling_amp = true;

    let mut in_earlier_sheets: usize = 0;
    let mut sheet = Extent::default();
    loop {
        let tag = match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => tag,
            Ok(Event::Eof) | Err(_) => return in_earlier_sheets.saturating_add(sheet.cells()),
            Ok(_) => continue,
        };

        match tag.name().into_inner() {
            "table:table" => {
                in_earlier_sheets = in_earlier_sheets.saturating_add(sheet.cells());
                sheet = Extent::default();
            }
            "table:table-row" => sheet.add_rows(&tag),
            "table:table-cell" | "table:covered-table-cell" => sheet.add_cells(&tag),
            _ => {}
        }
    }
}

/// How far one sheet has been read, and how far its values reach.
#[derive(Default)]
struct Extent {
    row: usize,
    column: usize,
    height: usize,
    width: usize,
}

impl Extent {
    fn add_rows(&mut self, tag: &BytesStart) {
        let rows = repeats(tag, "number-rows-repeated");
        self.row = self.row.saturating_add(rows);
        self.column = 0;
    }

    fn add_cells(&mut self, tag: &BytesStart) {
        let columns = repeats(tag, "number-columns-repeated");
        self.column = self.column.saturating_add(columns);

        let is_value =
            |attribute: Attribute| attribute.key.into_inner().starts_with("office:value");
        if attributes(tag).any(is_value) {
            self.height = self.row;
            self.width = self.width.max(self.column);
        }
    }

    fn cells(&self) -> usize {
        self.height.saturating_mul(self.width)
    }
}

fn attributes<'a>(tag: &'a BytesStart) -> impl Iterator<Item = Attribute<'a>> {
    let mut attributes = tag.attributes();
    attributes.with_checks(false);
    attributes.flatten()
}

fn repeats(tag: &BytesStart, name: &str) -> usize {
    let stated = attributes(tag).find(|attribute| attribute.key.into_inner().ends_with(name));
    let number = stated.and_then(|attribute| attribute.value.parse().ok());
    number.unwrap_or(1)
}

#[cfg(test)]
mod tests {
    use super::spanned_in;

    const SHEET: &str = r#"<table:table>
        <table:table-row table:number-rows-repeated="1000">
            <table:table-cell table:number-columns-repeated="30" office:value="1"/>
            <table:table-cell table:number-columns-repeated="16000"/>
        </table:table-row>
        <table:table-row table:number-rows-repeated="1000000"><table:table-cell/></table:table-row>
    </table:table>"#;

    #[test]
    fn repeats_count_up_to_the_last_value_only() {
        assert_eq!(spanned_in(SHEET), 30_000);
    }

    #[test]
    fn sheets_add_up_and_comments_do_not_count() {
        assert_eq!(
            spanned_in(&format!("{SHEET}<!-- {SHEET} -->{SHEET}")),
            60_000
        );
    }
}
