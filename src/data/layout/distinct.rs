//! A column as its different cells.

use crate::data::sheets::cell::{Cell, DateForm};
use crate::data::sheets::table::{Piece, Table};
use foldhash::HashMap;
use jiff::civil::DateTime;
use std::borrow::Cow;
use std::ops::Range;

pub struct Distinct<'a> {
    /// For each row, the index of its cell.
    pub codes: Vec<u32>,
    /// In the order in which they first appear. The number 7 and the text "7" are one.
    pub cells: Vec<Cell<'a>>,
    pub labels: Vec<Cow<'a, str>>,
}

impl<'a> Distinct<'a> {
    pub fn of(table: &'a Table, column: usize) -> Self {
        let (mut codes, pieces) = table.scan(column, 0..table.rows(), Interner::code);

        // Each piece has numbered its cells by itself.
        let mut known: HashMap<Cow<str>, u32> = HashMap::default();
        let mut cells = Vec::new();
        let mut labels = Vec::new();
        for Piece { rows, state } in pieces {
            let mut shared = Vec::with_capacity(state.cells.len());
            for cell in state.cells {
                shared.push(*known.entry(cell.label()).or_insert_with_key(|label| {
                    cells.push(cell);
                    labels.push(label.clone());
                    cells.len() as u32 - 1
                }));
            }
            for code in &mut codes[rows] {
                *code = shared[*code as usize];
            }
        }

        Self {
            codes,
            cells,
            labels,
        }
    }

    /// The code of each distinct cell.
    pub fn all(&self) -> Range<usize> {
        0..self.cells.len()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.labels.iter().map(|label| &**label)
    }

    /// The rows whose cell has such a code.
    pub fn rows_where(&self, is_such: impl Fn(usize) -> bool) -> impl Iterator<Item = usize> {
        let marked: Vec<bool> = self.all().map(is_such).collect();
        let rows = if marked.contains(&true) {
            self.codes.len()
        } else {
            0
        };
        (0..rows).filter(move |&row| marked[self.codes[row] as usize])
    }

    pub fn faulty_rows(&self) -> impl Iterator<Item = usize> {
        self.rows_where(|code| matches!(self.cells[code], Cell::Fault(..)))
    }
}

/// A cell that is no text, in a form that can be hashed.
#[derive(PartialEq, Eq, Hash)]
enum Typed {
    Number(u64),
    Duration(u64),
    Date(DateTime, DateForm),
}

#[derive(Default)]
struct Interner<'a> {
    texts: HashMap<&'a str, u32>,
    others: HashMap<Typed, u32>,
    cells: Vec<Cell<'a>>,
}

impl<'a> Interner<'a> {
    #[inline]
    fn code(&mut self, cell: Cell<'a>) -> u32 {
        let add = || {
            self.cells.push(cell);
            self.cells.len() as u32 - 1
        };

        let typed = match cell {
            Cell::Text(text) | Cell::Fault(_, text) => {
                return *self.texts.entry(text).or_insert_with(add);
            }
            Cell::Empty => return *self.texts.entry("").or_insert_with(add),
            Cell::Number(number) | Cell::Percent(number) => Typed::Number(number.to_bits()),
            Cell::Duration(seconds) => Typed::Duration(seconds.to_bits()),
            Cell::Date(local, form) => Typed::Date(local, form),
        };
        *self.others.entry(typed).or_insert_with(add)
    }
}
