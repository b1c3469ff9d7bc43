//! Finds a header of which no name is known: the row of words above columns of numbers.

use super::cell::Cell;
use super::record::Record;
use super::wanted::Wanted;
use crate::data::measures::is_measure;
use std::cmp::Reverse;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Empty,
    /// Or a date.
    Number,
    /// A number with its unit, such as 85C.
    Quantity,
    Word,
}

impl Shape {
    pub fn of(cell: Cell) -> Self {
        match cell {
            Cell::Fault(..) => Self::Empty,
            _ if cell.is_missing() => Self::Empty,
            Cell::Text(text) => Self::of_text(text),
            _ => Self::Number,
        }
    }

    fn of_text(text: &str) -> Self {
        /// Of exponents and of ISO timestamps.
        const LETTERS_OF_NUMBERS: &str = "eETZ";

        let Some(last_digit) = text.rfind(|c: char| c.is_ascii_digit()) else {
            return Self::Word;
        };
        let (number, rest) = text.split_at(last_digit + 1);
        let has_letters = |part: &str| {
            part.contains(|c: char| c.is_alphabetic() && !LETTERS_OF_NUMBERS.contains(c))
        };

        if text.starts_with(|c: char| c.is_alphabetic() || c == '#') || has_letters(number) {
            Self::Word
        } else if has_letters(rest) || rest.contains('%') {
            Self::Quantity
        } else {
            Self::Number
        }
    }
}

/// The row of labels above the first data, or else the first of the fullest rows.
pub fn header(records: &[Record], wanted: &Wanted) -> Option<usize> {
    let is_candidate = |record: &Record| {
        record.filled() > 0 && !wanted.is_property(record.line) && !is_row_of_units(record)
    };
    let indices: Vec<usize> = (0..records.len())
        .filter(|&index| is_candidate(&records[index]))
        .collect();
    let columns = Columns::of(indices.iter().map(|&index| &records[index]));

    let is_label = |index: usize| columns.are_labelled_by(&records[index]);
    for run in indices.chunk_by(|&a, &b| is_label(a) == is_label(b)) {
        let has_data_below = run.last() != indices.last();
        let labels = run.iter().copied().filter(|&index| is_label(index));
        let complete = labels.filter(|&index| columns.are_all_named_by(&records[index]));

        // A cell that is merged across columns heads several, and so is no column's own name.
        let merit = |&index: &usize| (records[index].continued.is_empty(), words(&records[index]));
        if has_data_below && let Some(best) = complete.max_by_key(merit) {
            return Some(best);
        }
    }

    let fullness = |&index: &usize| Reverse(records[index].filled());
    indices.into_iter().min_by_key(fullness)
}

/// Whether numbers stand below a row, and none beyond its end.
pub fn heads_numbers(header: &Record, below: &[Record]) -> bool {
    let is_number = |cell: Cell| matches!(Shape::of(cell), Shape::Number | Shape::Quantity);
    let mut rows = below.iter().filter(|record| record.iter().any(is_number));

    rows.next()
        .is_some_and(|first| first.filled() <= header.cells.len())
}

/// Different things may share a unit, but not a header.
fn is_row_of_units(record: &Record) -> bool {
    let labels: Vec<&str> = record.iter().filter_map(Cell::as_text).collect();
    let are_measures = labels.len() == record.filled() && labels.iter().all(|&l| is_measure(l));
    let is_symbol = |label: &&str| label.starts_with(['(', '[']) || label == &"h";

    are_measures && (words(record) < labels.len() || labels.iter().any(is_symbol))
}

/// How many different words a row holds.
fn words(record: &Record) -> usize {
    let mut words: Vec<&str> = record.iter().filter_map(Cell::as_text).collect();
    words.retain(|&word| Shape::of_text(word) == Shape::Word);
    words.sort_unstable();
    words.dedup();
    words.len()
}

/// For each column, the shape of most of its cells; `Empty` where under half the rows fill it.
struct Columns(Vec<Shape>);

impl Columns {
    fn of<'a>(records: impl Iterator<Item = &'a Record> + Clone) -> Self {
        let width = records.clone().map(|record| record.cells.len()).max();
        let rows = records.clone().count();

        let usual = |column: usize| {
            let shapes: Vec<Shape> = records.clone().map(|r| Shape::of(r.cell(column))).collect();
            let count = |shape: &Shape| shapes.iter().filter(|&other| other == shape).count();
            if 2 * count(&Shape::Empty) > rows {
                return Shape::Empty;
            }

            // Titles and the header are words too, so a word among numbers counts for less.
            let weight = |shape: &Shape| count(shape) * if *shape == Shape::Word { 1 } else { 2 };
            let filled = [Shape::Word, Shape::Quantity, Shape::Number].into_iter();
            filled.max_by_key(weight).unwrap_or(Shape::Empty)
        };
        Self((0..width.unwrap_or(0)).map(usual).collect())
    }

    /// Whether a row is no data: it has a label where numbers stand, or no number at all.
    fn are_labelled_by(&self, record: &Record) -> bool {
        let mut numbers = 0;
        for (&usual, cell) in self.0.iter().zip(record.iter()) {
            match (usual, Shape::of(cell)) {
                (Shape::Empty | Shape::Word, _) | (_, Shape::Empty) => {}
                (usual, own) if usual == own => numbers += 1,
                _ => return true,
            }
        }
        numbers == 0
    }

    /// The first column may be an unnamed index.
    fn are_all_named_by(&self, record: &Record) -> bool {
        let regular: Vec<usize> = (0..self.0.len())
            .filter(|&column| self.0[column] != Shape::Empty)
            .collect();
        let is_named = |&column: &usize| !record.cell(column).is_empty();

        regular.iter().skip(1).all(is_named) && record.filled() >= regular.len().min(2)
    }
}
