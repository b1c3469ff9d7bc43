//! The hidden rows, merged cells and formulas of a sheet of an xlsx workbook.

use super::markup::Markup;
use super::xml::{attribute, events, is_set, number, tags, unzip};
use crate::data::sheets::sheet::Area;
use quick_xml::events::{BytesStart, Event};

/// `None` where the sheet's file cannot be found.
pub fn markup(bytes: &[u8], sheet: &str) -> Option<Markup> {
    let book = unzip(bytes, "xl/workbook.xml")?;
    let named =
        |name: &'static str| tags(&book).filter(move |tag| tag.local_name().as_ref() == name);

    let entry = named("sheet").find(|tag| attribute(tag, "name").as_deref() == Some(sheet))?;
    let xml = unzip(bytes, &path_of(bytes, &attribute(&entry, "id")?)?)?;
    let awaits_calculation = named("calcPr").any(|tag| is_set(&tag, "fullCalcOnLoad"));

    Some(markup_in(&xml, awaits_calculation))
}

fn path_of(bytes: &[u8], id: &str) -> Option<String> {
    let links = unzip(bytes, "xl/_rels/workbook.xml.rels")?;
    let link = tags(&links).find(|tag| attribute(tag, "Id").as_deref() == Some(id))?;
    let target = attribute(&link, "Target")?;

    let from_root = target.trim_start_matches('/');
    Some(format!("xl/{}", from_root.trim_start_matches("xl/")))
}

fn markup_in(xml: &str, awaits_calculation: bool) -> Markup {
    let mut scan = Scan::default();
    for event in events(xml) {
        match event {
            Event::Start(tag) => scan.open(&tag),
            Event::Text(text) if scan.in_value => scan.cell.value += text.as_ref(),
            Event::GeneralRef(_) if scan.in_value => scan.cell.value.push('&'),
            Event::End(tag) => scan.close(tag.local_name().as_ref()),
            _ => {}
        }
    }

    // Some libraries store 0 for every formula, and ask the next program to calculate them.
    if awaits_calculation && !scan.has_results {
        scan.markup.uncalculated.append(&mut scan.zeros);
    }
    scan.markup
}

#[derive(Default)]
struct Scan {
    markup: Markup,
    /// Of the next cell, unless it says otherwise.
    row: usize,
    column: usize,
    cell: OpenCell,
    in_value: bool,
    /// The formulas whose value is 0, and whether any has another.
    zeros: Vec<Area>,
    has_results: bool,
}

#[derive(Default)]
struct OpenCell {
    is_text: bool,
    has_formula: bool,
    has_value: bool,
    value: String,
}

impl Scan {
    fn open(&mut self, tag: &BytesStart) {
        match tag.local_name().as_ref() {
            "row" => {
                self.row = number(tag, "r").map_or(self.row, |line| line.saturating_sub(1));
                self.column = 0;
                if is_set(tag, "hidden") {
                    self.markup.hide_rows(self.row..self.row.saturating_add(1));
                }
            }
            "c" => {
                let place = attribute(tag, "r").and_then(|name| place(&name));
                (self.row, self.column) = place.unwrap_or((self.row, self.column));
                self.cell = OpenCell {
                    is_text: attribute(tag, "t").as_deref() == Some("str"),
                    ..OpenCell::default()
                };
            }
            "f" => self.cell.has_formula = true,
            "v" | "t" => {
                self.cell.has_value = true;
                self.in_value = self.cell.has_formula;
            }
            "col" if is_set(tag, "hidden") => {
                let first = number(tag, "min").unwrap_or(1).saturating_sub(1);
                let end = number(tag, "max").unwrap_or(0);
                self.markup.hidden.columns.push(first..end);
            }
            "mergeCell" => self.markup.merged.extend(area(tag)),
            _ => {}
        }
    }

    fn close(&mut self, name: &str) {
        self.in_value = false;
        match name {
            "row" => self.row = self.row.saturating_add(1),
            "c" => {
                if self.cell.has_formula {
                    self.note_formula();
                }
                self.column = self.column.saturating_add(1);
            }
            _ => {}
        }
    }

    fn note_formula(&mut self) {
        let area = Area::of_cell(self.row, self.column);
        let gave_empty_text = self.cell.is_text && self.cell.has_value;

        match self.cell.value.as_str() {
            "" if !gave_empty_text => self.markup.uncalculated.push(area),
            "0" => self.zeros.push(area),
            _ => self.has_results = true,
        }
    }
}

/// The row and the column of a name such as "B3".
fn place(name: &str) -> Option<(usize, usize)> {
    let (letters, digits) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);

    let mut column: usize = 0;
    for letter in letters.chars() {
        let value = letter.to_digit(36)?.checked_sub(9)?;
        column = column.checked_mul(26)?.checked_add(value as usize)?;
    }
    let line: usize = digits.parse().ok()?;
    Some((line.checked_sub(1)?, column.checked_sub(1)?))
}

fn area(tag: &BytesStart) -> Option<Area> {
    let name = attribute(tag, "ref")?;
    let (first, last) = name.split_once(':')?;
    let (top, left) = place(first)?;
    let (bottom, right) = place(last)?;

    Some(Area {
        rows: top..bottom + 1,
        columns: left..right + 1,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::seeded_cases;
    use proptest::prelude::*;

    fn uncalculated(cells: &str, awaits_calculation: bool) -> Vec<usize> {
        let markup = markup_in(&format!("<row r='1'>{cells}</row>"), awaits_calculation);
        markup
            .uncalculated
            .iter()
            .map(|area| area.columns.start)
            .collect()
    }

    #[test]
    fn columns_go_on_after_z() {
        assert_eq!(place("B3"), Some((2, 1)));
        assert_eq!(place("AA10"), Some((9, 26)));
        assert_eq!(place("A0"), None);
    }

    #[test]
    fn a_formula_that_gave_empty_text_has_a_value() {
        let cells = "<c><f>A</f><v/></c><c t='str'><f>B</f><v></v></c><c><f>C</f></c><c/>";
        assert_eq!(uncalculated(cells, false), [0, 2]);
    }

    #[test]
    fn zeros_are_placeholders_only_if_no_formula_was_calculated() {
        let zero = "<c><f>A</f><v>0</v></c>";

        assert_eq!(uncalculated(zero, true), [0]);
        assert!(uncalculated(zero, false).is_empty());
        assert!(uncalculated(&format!("{zero}<c><f>B</f><v>2</v></c>"), true).is_empty());
    }

    proptest! {
        #![proptest_config(seeded_cases(256))]

        #[test]
        fn names_of_cells_count_as_a_spreadsheet_does(letters in "[A-Z]{1,2}", row in 0..99usize) {
            let (_, column) = place(&format!("{letters}1")).unwrap();

            // Each column heads a block of 26 whose names are one letter longer.
            let first_of_block = place(&format!("{letters}A{}", row + 1));
            prop_assert_eq!(first_of_block, Some((row, 26 * (column + 1))));
        }
    }
}
