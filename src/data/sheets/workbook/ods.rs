//! The size and the markup of an OpenDocument workbook's sheets, before they are unfolded.
//!
//! A sheet stores a run of equal rows or cells once, so a tiny file can stand for a huge table.

use super::markup::Markup;
use super::xml::{attribute, attributes, number, tags, unzip};
use crate::data::sheets::sheet::Area;
use quick_xml::events::BytesStart;
use std::ops::Range;

#[derive(Default)]
pub struct Outline {
    pub name: String,
    pub markup: Markup,
    /// How far its values reach.
    height: usize,
    width: usize,
    /// The latest run of rows, and the columns that have been passed in it.
    rows: Range<usize>,
    column: usize,
    /// How many columns have been described.
    described: usize,
}

/// None for any other kind of workbook.
pub fn outlines(bytes: &[u8]) -> Vec<Outline> {
    unzip(bytes, "content.xml").map_or(Vec::new(), |xml| outlines_in(&xml))
}

/// The cells in the rectangles that the sheets' values span.
pub fn spanned_cells(sheets: &[Outline]) -> usize {
    let each = sheets
        .iter()
        .map(|sheet| sheet.height.saturating_mul(sheet.width));
    each.fold(0, usize::saturating_add)
}

fn outlines_in(xml: &str) -> Vec<Outline> {
    let mut sheets: Vec<Outline> = Vec::new();
    for tag in tags(xml) {
        match (tag.name().into_inner(), sheets.last_mut()) {
            ("table:table", _) => sheets.push(Outline {
                name: attribute(&tag, "name").unwrap_or_default(),
                ..Outline::default()
            }),
            ("table:table-column", Some(sheet)) => sheet.add_columns(&tag),
            ("table:table-row", Some(sheet)) => sheet.add_rows(&tag),
            ("table:table-cell" | "table:covered-table-cell", Some(sheet)) => sheet.add_cells(&tag),
            _ => {}
        }
    }
    sheets
}

impl Outline {
    fn add_columns(&mut self, tag: &BytesStart) {
        let columns = run(self.described, tag, "number-columns-repeated");
        self.described = columns.end;

        if is_hidden(tag) {
            self.markup.hidden.columns.push(columns);
        }
    }

    fn add_rows(&mut self, tag: &BytesStart) {
        self.rows = run(self.rows.end, tag, "number-rows-repeated");
        self.column = 0;

        if is_hidden(tag) {
            self.markup.hide_rows(self.rows.clone());
        }
    }

    fn add_cells(&mut self, tag: &BytesStart) {
        let area = Area {
            rows: self.rows.clone(),
            columns: run(self.column, tag, "number-columns-repeated"),
        };
        self.column = area.columns.end;

        let has = |start: &str| attributes(tag).any(|own| own.key.into_inner().starts_with(start));
        let has_value = has("office:value");
        let has_formula = has("table:formula");
        if has_value || has_formula {
            self.height = area.rows.end;
            self.width = self.width.max(area.columns.end);
        }

        let merged = Area {
            rows: run(area.rows.start, tag, "number-rows-spanned"),
            columns: run(area.columns.start, tag, "number-columns-spanned"),
        };
        if merged.rows.len() > 1 || merged.columns.len() > 1 {
            self.markup.merged.push(merged);
        }

        if has_formula && !has_value && !may_give_empty_text(tag) {
            self.markup.uncalculated.push(area);
        } else if attribute(tag, "value-type").as_deref() == Some("percentage") {
            self.markup.percentages.push(area);
        }
    }
}

/// LibreOffice stores no value for such a result.
fn may_give_empty_text(tag: &BytesStart) -> bool {
    attribute(tag, "formula").is_some_and(|formula| formula.contains("\"\""))
}

/// The rows or columns from `start` on, as many as the attribute says.
fn run(start: usize, tag: &BytesStart, name: &str) -> Range<usize> {
    start..start.saturating_add(number(tag, name).unwrap_or(1))
}

fn is_hidden(tag: &BytesStart) -> bool {
    matches!(
        attribute(tag, "visibility").as_deref(),
        Some("collapse" | "filter")
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    const SHEET: &str = r#"<table:table>
        <table:table-row table:number-rows-repeated="1000">
            <table:table-cell table:number-columns-repeated="30" office:value="1"/>
            <table:table-cell table:number-columns-repeated="16000"/>
        </table:table-row>
        <table:table-row table:number-rows-repeated="1000000"><table:table-cell/></table:table-row>
    </table:table>"#;

    #[test]
    fn repeats_count_up_to_the_last_value_only() {
        assert_eq!(spanned_cells(&outlines_in(SHEET)), 30_000);
    }

    #[test]
    fn sheets_add_up_and_comments_do_not_count() {
        let sheets = outlines_in(&format!("{SHEET}<!-- {SHEET} -->{SHEET}"));
        assert_eq!(spanned_cells(&sheets), 60_000);
    }
}
