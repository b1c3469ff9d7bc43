//! A row of cells, before it is known whether it is a title, the header or data.

use super::cell::{Cell, OwnedCell};

#[derive(Debug, Clone, Default)]
pub struct Record {
    /// On which it starts.
    pub line: usize,
    pub cells: Vec<OwnedCell>,
    /// The columns whose cell is merged with the one to its left, in ascending order.
    pub continued: Vec<usize>,
}

impl Record {
    pub fn of_texts<T: AsRef<str>>(line: usize, texts: impl IntoIterator<Item = T>) -> Self {
        let cell = |text: T| Cell::of_text(text.as_ref()).owned();
        Self {
            line,
            cells: texts.into_iter().map(cell).collect(),
            continued: Vec::new(),
        }
    }

    pub fn blank(line: usize) -> Self {
        Self {
            line,
            ..Self::default()
        }
    }

    pub fn cell(&self, column: usize) -> Cell<'_> {
        self.cells.get(column).map_or(Cell::Empty, OwnedCell::cell)
    }

    pub fn iter(&self) -> impl Iterator<Item = Cell<'_>> + Clone {
        self.cells.iter().map(OwnedCell::cell)
    }

    /// Whether it holds at most one value, which starts with a letter.
    pub fn is_title(&self) -> bool {
        let is_words = |cell: Cell| {
            cell.as_text()
                .is_some_and(|text| text.starts_with(char::is_alphabetic))
        };
        self.filled() <= 1 && self.iter().all(|cell| cell.is_empty() || is_words(cell))
    }

    /// How many values it holds. A merged cell is one.
    pub fn filled(&self) -> usize {
        let filled = self.iter().filter(|cell| !cell.is_empty()).count();
        filled - self.continued.len()
    }
}
