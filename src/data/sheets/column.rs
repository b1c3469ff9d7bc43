//! The cells of one column, in parts that are decoded when they are first looked at.

use super::cell::{Cell, OwnedCell, Value};
use polars::prelude::{Float64Chunked, StaticArray, StringChunked};
use std::ops::Range;
use std::sync::{Arc, LazyLock};

/// Cells of any type. Their texts stand end to end in one string, which takes far less room than a
/// string for each.
#[derive(Clone, Default)]
pub struct Listed {
    texts: String,
    cells: Vec<Value<Range<usize>>>,
    /// Of the last text. Merged and filled cells repeat it many times.
    latest: Range<usize>,
}

impl Listed {
    pub fn push(&mut self, cell: Cell) {
        let stored = cell.with_text(|&text| {
            if text != &self.texts[self.latest.clone()] {
                self.latest = self.texts.len()..self.texts.len() + text.len();
                self.texts.push_str(text);
            }
            self.latest.clone()
        });
        self.cells.push(stored);
    }

    #[must_use]
    pub fn first(mut self, rows: usize) -> Self {
        self.cells.truncate(rows);
        self
    }

    #[inline]
    fn get(&self, row: usize) -> Cell<'_> {
        self.cells[row].with_text(|span| &self.texts[span.clone()])
    }
}

impl<'a> FromIterator<Cell<'a>> for Listed {
    fn from_iter<I: IntoIterator<Item = Cell<'a>>>(cells: I) -> Self {
        let mut listed = Self::default();
        for cell in cells {
            listed.push(cell);
        }
        listed
    }
}

pub enum Store {
    Listed(Listed),
    Texts(StringChunked),
    Numbers(Float64Chunked),
    /// The same in every row.
    Repeated(OwnedCell),
}

impl Store {
    /// `rows` must ascend.
    #[inline]
    fn visit<'a>(&'a self, rows: impl Iterator<Item = usize>, mut visit: impl FnMut(Cell<'a>)) {
        let mut rows = rows.peekable();
        let mut start = 0;

        match self {
            Self::Listed(listed) => rows.for_each(|row| visit(listed.get(row))),
            Self::Repeated(cell) => rows.for_each(|_| visit(cell.cell())),
            Self::Texts(texts) => {
                for array in texts.downcast_iter() {
                    while let Some(row) = rows.next_if(|&row| row < start + array.len()) {
                        visit(Cell::of_text(array.get(row - start).unwrap_or_default()));
                    }
                    start += array.len();
                }
            }
            Self::Numbers(numbers) => {
                for array in numbers.downcast_iter() {
                    while let Some(row) = rows.next_if(|&row| row < start + array.len()) {
                        visit(array.get(row - start).map_or(Cell::Empty, Cell::of_number));
                    }
                    start += array.len();
                }
            }
        }
    }
}

type Decode = Box<dyn FnOnce() -> Store + Send>;

/// Some consecutive rows of a column.
#[derive(Clone)]
pub struct Part {
    pub rows: Range<usize>,
    store: Arc<LazyLock<Store, Decode>>,
}

impl Part {
    /// Parallel work must not be the first to look: a decoder may itself wait for other threads.
    pub fn decode(&self) {
        LazyLock::force(&self.store);
    }

    /// `rows` are counted in the whole column, lie within this part, and ascend.
    #[inline]
    pub fn visit<'a>(&'a self, rows: impl Iterator<Item = usize>, visit: impl FnMut(Cell<'a>)) {
        self.store
            .visit(rows.map(|row| row - self.rows.start), visit);
    }
}

#[derive(Clone, Default)]
pub struct Column {
    parts: Vec<Part>,
}

impl Column {
    /// A column that costs nothing unless it is looked at.
    pub fn deferred(rows: usize, decode: impl FnOnce() -> Store + Send + 'static) -> Self {
        let part = Part {
            rows: 0..rows,
            store: Arc::new(LazyLock::new(Box::new(decode))),
        };
        Self { parts: vec![part] }
    }

    pub fn stored(rows: usize, store: Store) -> Self {
        Self::deferred(rows, || store)
    }

    pub fn repeated(rows: usize, cell: Cell) -> Self {
        Self::stored(rows, Store::Repeated(cell.owned()))
    }

    pub fn rows(&self) -> usize {
        self.parts.last().map_or(0, |part| part.rows.end)
    }

    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    pub fn append(&mut self, below: Self) {
        let offset = self.rows();
        for Part { rows, store } in below.parts {
            let rows = rows.start + offset..rows.end + offset;
            self.parts.push(Part { rows, store });
        }
    }

    pub fn cell(&self, row: usize) -> Cell<'_> {
        let index = self.parts.partition_point(|part| part.rows.end <= row);

        let mut found = Cell::Empty;
        if let Some(part) = self.parts.get(index) {
            part.visit([row].into_iter(), |cell| found = cell);
        }
        found
    }
}

impl From<Listed> for Column {
    fn from(listed: Listed) -> Self {
        Self::stored(listed.cells.len(), Store::Listed(listed))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_part_is_decoded_only_if_one_of_its_cells_is_read() {
        let mut column = Column::from(Listed::from_iter([Cell::Text("a"), Cell::Text("a")]));
        column.append(Column::deferred(5, || unreachable!("nobody looks here")));
        column.append(Column::repeated(2, Cell::Number(7.0)));

        assert_eq!(column.rows(), 9);
        assert_eq!(column.cell(1), Cell::Text("a"));
        assert_eq!(column.cell(7), Cell::Number(7.0));
    }
}
