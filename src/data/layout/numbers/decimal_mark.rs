//! A column of numbers. Its decimal mark is decided from all of it, never from its first rows, and
//! for each file by itself.

use super::digits::{finite, parse};
use super::written::{Written, quantity_in};
use crate::data::keys::DecimalMark::{self, Comma, Point};
use crate::data::keys::Layout;
use crate::data::layout::reader::Reader;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::table::{Descent, Table};
use crate::study::Problem;
use crate::text::say;
use std::ops::Range;

const NO_NUMBER: f64 = f64::INFINITY;

pub struct Numbers {
    /// NaN where missing, and infinite where the cell is no number.
    pub values: Vec<f64>,
    /// One for each sheet in which a cell has a mark.
    pub marks: Vec<DecimalMark>,
    /// A row whose reading rests on the custom of the separator.
    pub assumed: Option<usize>,
    /// Whether every cell is missing or a bare number.
    pub is_plain: bool,
}

pub fn read(
    reader: &Reader,
    column: usize,
    stated: Option<DecimalMark>,
) -> Result<Numbers, Problem> {
    let table = &reader.table;
    let mut numbers = Numbers {
        values: Vec::new(),
        marks: Vec::new(),
        assumed: None,
        is_plain: true,
    };

    for sheet in &table.sheets {
        let cells = Cells {
            table,
            column,
            rows: table.rows_of(sheet),
            separator: sheet.separator,
        };
        let (by_point, votes) = cells.votes();

        let mut mark = stated.or(votes.certain());
        if mark.is_none() && (votes.doubtful_point || votes.doubtful_comma) {
            let (settled, assumed) = cells.settle(reader, votes)?;
            mark = Some(settled);
            numbers.assumed = numbers.assumed.or(assumed);
        }

        let values = match mark {
            Some(Comma) => cells.map(|cell| value(cell, Comma)),
            Some(Point) | None => by_point,
        };
        numbers.is_plain &= !votes.is_decorated && !values.contains(&NO_NUMBER);
        numbers.marks.extend(
            mark.or(votes
                .has_fractions
                .then_some(Point)
                .filter(|_| sheet.separator.is_some())),
        );
        if numbers.values.is_empty() {
            numbers.values = values;
        } else {
            numbers.values.extend(values);
        }
    }
    Ok(numbers)
}

/// Without any sign such as `>` and any unit. A percentage is a fraction, and a duration seconds.
fn value(cell: Cell, mark: DecimalMark) -> f64 {
    match cell {
        _ if cell.is_missing() => f64::NAN,
        Cell::Number(number) | Cell::Percent(number) | Cell::Duration(number) => {
            if number.is_finite() {
                number
            } else {
                NO_NUMBER
            }
        }
        Cell::Text(text) => {
            let written = Written::of(text);
            let scale = if written.is_percent() { 100.0 } else { 1.0 };
            parse(written.digits, mark).map_or(NO_NUMBER, |number| number / scale)
        }
        Cell::Empty | Cell::Date(..) | Cell::Fault(..) => NO_NUMBER,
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
    /// Among the cells that came as numbers.
    has_fractions: bool,
    /// Whether any cell has a sign or a unit.
    is_decorated: bool,
}

impl Votes {
    fn add(&mut self, other: Self) {
        self.point |= other.point;
        self.comma |= other.comma;
        self.doubtful_point |= other.doubtful_point;
        self.doubtful_comma |= other.doubtful_comma;
        self.ungrouped |= other.ungrouped;
        self.has_fractions |= other.has_fractions;
        self.is_decorated |= other.is_decorated;
    }

    /// Notes a cell, and returns its value under a decimal point.
    #[inline]
    fn read(&mut self, cell: Cell) -> f64 {
        match cell {
            Cell::Number(number) if number.is_finite() => {
                self.has_fractions = self.has_fractions || number.fract() != 0.0;
                return number;
            }
            Cell::Text(text) => {
                if let Some(number) = finite(text) {
                    self.note_plain(text, number);
                    return number;
                }
                self.note_other(text);
            }
            Cell::Percent(_) | Cell::Duration(_) => self.is_decorated = true,
            _ => {}
        }
        value(cell, Point)
    }

    /// Notes a cell that is written as a program would write `value`.
    #[inline]
    fn note_plain(&mut self, text: &str, value: f64) {
        if self.point {
            return;
        }
        let Some(decimals) = text.bytes().rev().position(|byte| byte == b'.') else {
            self.ungrouped |= value.abs() >= 1000.0;
            return;
        };

        if decimals == 3 && (1.0..1000.0).contains(&value.abs()) && !text.contains(['e', 'E']) {
            self.doubtful_point = true;
        } else {
            self.point = true;
        }
    }

    fn note_other(&mut self, text: &str) {
        let written = Written::of(text);
        let (by_point, by_comma) = (parse(written.digits, Point), parse(written.digits, Comma));
        self.is_decorated |= !written.is_bare() && by_point.or(by_comma).is_some();

        match (by_point, by_comma) {
            (Some(_), None) => self.point = true,
            (None, Some(_)) => self.comma = true,
            // The reading that takes the cell's one mark for a decimal mark is the smaller.
            (Some(point), Some(comma)) if point.abs() > comma.abs() => self.doubtful_comma = true,
            (Some(point), Some(comma)) if point != comma => self.doubtful_point = true,
            _ => {}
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

/// The cells that one sheet has in one column.
#[derive(Clone)]
struct Cells<'a> {
    table: &'a Table,
    column: usize,
    rows: Range<usize>,
    separator: Option<u8>,
}

impl Cells<'_> {
    fn map<T: Copy + Default + Send>(&self, read: impl Fn(Cell) -> T + Sync) -> Vec<T> {
        self.table.map_rows(self.column, self.rows.clone(), read)
    }

    /// The values under a decimal point, and the votes of all cells.
    fn votes(&self) -> (Vec<f64>, Votes) {
        let (values, pieces) = self.table.scan(self.column, self.rows.clone(), Votes::read);

        let mut all = Votes::default();
        for piece in pieces {
            all.add(piece.state);
        }
        (values, all)
    }

    /// The mark of a column whose every mark could be of either kind, and a row to warn of if that
    /// is an assumption.
    fn settle(
        &self,
        reader: &Reader,
        votes: Votes,
    ) -> Result<(DecimalMark, Option<usize>), Problem> {
        if self.separator == Some(b',') && !votes.doubtful_comma {
            return Ok((Point, None));
        }
        if let Some(mark) = self.shown_by(used_for_numbers(reader)) {
            return Ok((mark, None));
        }

        let doubtful =
            self.map(|cell| value(cell, Point).to_bits() != value(cell, Comma).to_bits());
        let row = self.rows.start + doubtful.iter().position(|&it| it).unwrap_or(0);

        // A column that the study does not use may hold versions or lists. It can back the custom,
        // or cast doubt on it, but never sets the mark.
        let customary = if self.separator == Some(b';') {
            Comma
        } else {
            Point
        };
        let is_safe = match self.shown_by(self.table.own_columns().collect()) {
            Some(mark) => mark == customary,
            None => self.fits_the_custom(votes, &doubtful),
        };
        if is_safe {
            return Ok((customary, Some(row)));
        }

        let cell = self.table.cite(self.column, row);
        let problem = Problem::new(say!(data_numbers::ambiguous_mark, cell));
        Err(problem.settled_by("decimal", if customary == Comma { "," } else { "." }))
    }

    /// The mark on which all of these columns agree, of those that hold numbers and show theirs.
    fn shown_by(&self, columns: Vec<usize>) -> Option<DecimalMark> {
        let mut marks = columns.into_iter().filter_map(|column| {
            let (values, votes) = Self {
                column,
                ..self.clone()
            }
            .votes();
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

    /// Whether the cells look as they would under the mark that usually goes with the separator.
    fn fits_the_custom(&self, votes: Votes, doubtful: &[bool]) -> bool {
        let only_commas = votes.doubtful_comma && !votes.doubtful_point;
        let only_points = votes.doubtful_point && !votes.doubtful_comma;

        match self.separator {
            Some(b',') if only_commas => !votes.ungrouped,
            Some(b';') => only_commas && !self.looks_grouped(doubtful),
            _ => only_points && !self.looks_grouped(doubtful),
        }
    }

    /// 812 beside 1.500 is how grouped thousands look, and how neither fixed nor shortest decimals
    /// do.
    fn looks_grouped(&self, doubtful: &[bool]) -> bool {
        let digits = |cell: Cell| Written::of(cell.as_text().unwrap_or("0")).digits.to_owned();
        let is_bare = |digits: String| digits != "0" && digits.parse::<u64>().is_ok();
        let ends_in_zero = self.map(|cell| digits(cell).ends_with('0'));

        self.map(|cell| is_bare(digits(cell))).contains(&true)
            && doubtful
                .iter()
                .zip(ends_in_zero)
                .any(|(&doubtful, zero)| doubtful && zero)
    }
}

fn used_for_numbers(reader: &Reader) -> Vec<usize> {
    const ROLES: [&str; 9] = [
        "time", "value", "lower", "upper", "start", "end", "duration", "count", "entry",
    ];
    let table = &reader.table;
    let keys = reader.request.keys;
    if keys.layout() != Layout::Long {
        return table
            .columns()
            .filter(|&column| table.descents[column] != Descent::Origin)
            .collect();
    }

    let roles: Vec<&str> = ROLES
        .into_iter()
        .filter(|role| keys.roles().contains(role))
        .collect();
    let stresses = reader
        .request
        .columns
        .iter()
        .flat_map(|header| table.find(header));
    reader
        .columns_for(&roles)
        .into_iter()
        .chain(stresses)
        .collect()
}

/// The number in the name of a file or a sheet, and its unit.
pub fn in_name(name: &str) -> Option<(f64, &str)> {
    let read = |text| {
        let number = [Point, Comma]
            .map(|mark| value(Cell::Text(text), mark))
            .into_iter()
            .find(|n| n.is_finite())?;
        Some((number, Written::of(text).unit))
    };
    read(name).or_else(|| read(quantity_in(name)?))
}
