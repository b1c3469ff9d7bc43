//! Footnotes below a table.

use super::extent::is_blank;
use crate::data::keys::SourceKind;
use crate::data::layout::reader::Reader;
use crate::data::layout::words::SURVIVAL;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::table::Table;
use crate::findings::Check;
use crate::text::say;

const MOST_LINES: usize = 20;

/// The stored rows at the end of each sheet that stand below an empty one and hold only a sentence.
pub fn find(table: &Table) -> Vec<usize> {
    let mut notes = Vec::new();
    for sheet in &table.sheets {
        let from_the_end = table.rows_of(sheet).skip(1).rev().take(MOST_LINES);
        let lone: Vec<usize> = from_the_end
            .take_while(|&row| lone_text(table, row).is_some())
            .collect();

        // A specimen's name without its time is no note.
        let is_prose = |&row: &usize| lone_text(table, row).is_some_and(is_sentence);
        let follows_a_gap = |&row: &usize| is_blank(table, table.stored(row) - 1);
        let block = lone
            .iter()
            .rposition(follows_a_gap)
            .map_or(&[][..], |top| &lone[..=top]);
        if block.iter().any(is_prose) {
            notes.extend(block.iter().map(|&row| table.stored(row)));
        }
    }
    notes
}

/// Warns of a note such as "17 more were still running at 1000 h". `notes` are stored rows.
pub fn check_for_survivors(reader: &mut Reader, notes: &[usize]) {
    let table = &reader.table;
    let tells_of_them = |text: &str| SURVIVAL.occur_in(text) && text.contains(char::is_numeric);

    let mut rows = notes
        .iter()
        .flat_map(|&stored| table.in_use(&(stored..stored + 1)));
    let found = rows.find(|&row| lone_text(table, row).is_some_and(tells_of_them));
    let Some(row) = found.filter(|_| reader.request.keys.kind == SourceKind::Lifetimes) else {
        return;
    };

    let column = table
        .own_columns()
        .find(|&column| !table.cell(column, row).is_empty());
    let cell = table.cite(column.unwrap_or(0), row);
    reader.check(
        "survivors-in-note",
        Check::warn(say!(data_rows::survivors_in_note, cell)),
    );
}

/// The text of a row that holds nothing else. A merged one stands in several cells.
fn lone_text(table: &Table, row: usize) -> Option<&str> {
    let cells = table.own_columns().map(|column| table.cell(column, row));
    let mut filled = cells.filter(|cell| !cell.is_empty());

    let text = filled.next()?.as_text()?;
    let starts_as_a_value = text.starts_with(|c: char| c.is_ascii_digit() || "<>≤≥".contains(c));
    (filled.all(|cell| cell == Cell::Text(text)) && !starts_as_a_value).then_some(text)
}

fn is_sentence(text: &str) -> bool {
    const FEWEST_WORDS: usize = 4;
    /// In scripts that have no spaces.
    const FEWEST_CHARACTERS: usize = 8;

    let ideographs = text
        .chars()
        .filter(|c| ('\u{3040}'..='\u{9fff}').contains(c));
    text.split_whitespace().count() >= FEWEST_WORDS || ideographs.count() >= FEWEST_CHARACTERS
}
