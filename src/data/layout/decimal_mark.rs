//! A column of numbers. Its decimal mark is decided from all of it, never from its first rows.

use super::numbers::{finite, parse};
use crate::data::keys::DecimalMark::{self, Comma, Point};
use crate::data::sheets::cell::is_missing;
use crate::data::sheets::table::Table;
use crate::study::Problem;
use crate::text::say;

const NO_NUMBER: f64 = f64::INFINITY;

pub struct Numbers {
    /// NaN where missing, and infinite where the cell is no number.
    pub values: Vec<f64>,
    /// `None` where no cell has a mark.
    pub mark: Option<DecimalMark>,
    /// A row whose reading rests on the custom of the separator alone.
    pub assumed: Option<usize>,
}

pub fn read(table: &Table, column: usize, stated: Option<DecimalMark>) -> Result<Numbers, Problem> {
    let (by_point, votes) = Votes::of(table, column);

    let mut mark = stated.or(votes.certain());
    let mut assumed = None;
    if mark.is_none() && (votes.doubtful_point || votes.doubtful_comma) {
        mark = shown_by_the_file(table, votes);
        if mark.is_none() {
            let (customary, row) = by_custom(table, column, votes)?;
            mark = Some(customary);
            assumed = Some(row);
        }
    }

    let values = match mark {
        Some(Comma) => table.map(column, by_comma),
        Some(Point) | None => by_point,
    };
    Ok(Numbers {
        values,
        mark,
        assumed,
    })
}

fn by_comma(cell: &str) -> f64 {
    if is_missing(cell) {
        f64::NAN
    } else {
        parse(cell, Comma).unwrap_or(NO_NUMBER)
    }
}

/// What the cells of a column say about its decimal mark.
#[derive(Default, Clone, Copy)]
struct Votes {
    point: bool,
    comma: bool,
    /// Cells such as 1.234, which are numbers either way.
    doubtful_point: bool,
    doubtful_comma: bool,
    /// A whole number of four digits or more suggests that thousands are not grouped. Typed lists
    /// mix both.
    ungrouped: bool,
}

impl Votes {
    /// The values under a decimal point, and the votes of all cells.
    fn of(table: &Table, column: usize) -> (Vec<f64>, Self) {
        let (values, pieces) = table.scan(column, Self::read);

        let mut all = Self::default();
        for piece in pieces {
            all.add(piece.state);
        }
        (values, all)
    }

    fn add(&mut self, other: Self) {
        self.point |= other.point;
        self.comma |= other.comma;
        self.doubtful_point |= other.doubtful_point;
        self.doubtful_comma |= other.doubtful_comma;
        self.ungrouped |= other.ungrouped;
    }

    /// Notes a cell, and returns its value under a decimal point.
    #[inline]
    fn read(&mut self, cell: &str) -> f64 {
        if let Some(value) = finite(cell) {
            if !self.point {
                self.note_plain(cell, value);
            }
            return value;
        }
        if is_missing(cell) {
            return f64::NAN;
        }

        let by_point = parse(cell, Point);
        match (by_point, parse(cell, Comma)) {
            (Some(_), None) => self.point = true,
            (None, Some(_)) => self.comma = true,
            // The reading that takes the cell's one mark for a decimal mark is the smaller.
            (Some(point), Some(comma)) if point.abs() > comma.abs() => self.doubtful_comma = true,
            (Some(point), Some(comma)) if point != comma => self.doubtful_point = true,
            _ => {}
        }
        by_point.unwrap_or(NO_NUMBER)
    }

    /// Notes a cell that is written as a program would write `value`.
    #[inline]
    fn note_plain(&mut self, cell: &str, value: f64) {
        let Some(decimals) = cell.bytes().rev().position(|byte| byte == b'.') else {
            self.ungrouped |= value.abs() >= 1000.0;
            return;
        };

        if decimals == 3 && (1.0..1000.0).contains(&value.abs()) && !cell.contains(['e', 'E']) {
            self.doubtful_point = true;
        } else {
            self.point = true;
        }
    }

    fn certain(self) -> Option<DecimalMark> {
        if self.point {
            Some(Point)
        } else if self.comma {
            Some(Comma)
        } else {
            None
        }
    }
}

/// The mark of a column whose every mark could be of either kind, where the file leaves no doubt.
fn shown_by_the_file(table: &Table, votes: Votes) -> Option<DecimalMark> {
    if table.separator == Some(b',') && !votes.doubtful_comma {
        return Some(Point);
    }
    *table.decimal_mark.get_or_init(|| shared_mark(table))
}

/// The mark on which all columns of numbers agree, of those that show theirs.
fn shared_mark(table: &Table) -> Option<DecimalMark> {
    let mut marks = table.columns().filter_map(|column| {
        let (values, votes) = Votes::of(table, column);
        let is_numeric = if votes.comma {
            !votes.point
        } else {
            !values.contains(&NO_NUMBER)
        };
        votes.certain().filter(|_| is_numeric)
    });

    let first = marks.next()?;
    marks.all(|mark| mark == first).then_some(first)
}

/// The mark that usually goes with the file's separator, and the first row that depends on it.
fn by_custom(table: &Table, column: usize, votes: Votes) -> Result<(DecimalMark, usize), Problem> {
    let doubtful = table.map(column, |cell| parse(cell, Point) != parse(cell, Comma));
    let row = doubtful.iter().position(|&doubtful| doubtful).unwrap_or(0);

    let only_commas = votes.doubtful_comma && !votes.doubtful_point;
    let only_points = votes.doubtful_point && !votes.doubtful_comma;
    let could_be_decimals = || !looks_grouped(table, column, &doubtful);
    let mark = match table.separator {
        Some(b',') if only_commas => (!votes.ungrouped).then_some(Point),
        Some(b';') => (only_commas && could_be_decimals()).then_some(Comma),
        _ => (only_points && could_be_decimals()).then_some(Point),
    };

    match mark {
        Some(mark) => Ok((mark, row)),
        None => {
            let cell = table.cite(column, row);
            Err(Problem::new(say!(data_numbers::ambiguous_mark, cell)))
        }
    }
}

/// 812 beside 1.500 is how grouped thousands look, and how neither fixed nor shortest decimals do.
fn looks_grouped(table: &Table, column: usize, doubtful: &[bool]) -> bool {
    let is_bare = |cell: &str| {
        cell != "0" && !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit())
    };
    let ends_in_zero = table.map(column, |cell| cell.ends_with('0'));

    table.position(column, is_bare).is_some()
        && (0..doubtful.len()).any(|row| doubtful[row] && ends_in_zero[row])
}
