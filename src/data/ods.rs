//! An OpenDocument sheet stores a run of equal rows or cells once, so a tiny file can stand for a huge table.

use std::io::{Cursor, Read};

/// The cells in the rectangles that the sheets' values span; 0 for any other kind of workbook.
pub fn spanned_cells(bytes: &[u8]) -> usize {
    let content = || {
        let (mut archive, mut xml) = (zip::ZipArchive::new(Cursor::new(bytes)).ok()?, Vec::new());
        archive
            .by_name("content.xml")
            .ok()?
            .read_to_end(&mut xml)
            .ok()?;
        Some(xml)
    };
    let xml = content().unwrap_or_default();
    String::from_utf8_lossy(&xml)
        .split("<table:table ")
        .map(span)
        .fold(0, usize::saturating_add)
}

fn span(sheet: &str) -> usize {
    let (mut row, mut column, mut height, mut width) = (0_usize, 0_usize, 0, 0);
    for tag in sheet.split('<').filter_map(|rest| rest.split('>').next()) {
        let repeats = |attribute: &str| {
            let value = tag
                .split_once(attribute)
                .and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
            value.and_then(|value| value.parse().ok()).unwrap_or(1)
        };
        match tag.split([' ', '/', '\n', '\t']).next() {
            Some("table:table-row") => {
                (row, column) = (row.saturating_add(repeats("number-rows-repeated")), 0)
            }
            Some("table:table-cell" | "table:covered-table-cell") => {
                column = column.saturating_add(repeats("number-columns-repeated"));
                if tag.contains("office:value") {
                    (height, width) = (row, width.max(column));
                }
            }
            _ => {}
        }
    }
    height.saturating_mul(width)
}

#[cfg(test)]
mod tests {
    use super::span;

    #[test]
    fn repeats_count_up_to_the_last_value_only() {
        let sheet = r#"<table:table-row table:number-rows-repeated="1000">
            <table:table-cell table:number-columns-repeated="30" office:value-type="float" office:value="1"/>
            <table:table-cell table:number-columns-repeated="16000"/></table:table-row>
            <table:table-row table:number-rows-repeated="1000000"><table:table-cell/></table:table-row>"#;
        assert_eq!(span(sheet), 30_000);
    }
}
