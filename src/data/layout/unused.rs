//! Columns that have no role, and look as if they should.
//!
//! Each is looked at only where its role is empty, so that a large file's other columns stay
//! undecoded.

use super::dates::stamp::{Stamp, is_time_of_day};
use super::distinct::Distinct;
use super::reader::Reader;
use super::words::{CENSORING, LEFT, Meaning, SURVIVAL, SURVIVED, UNIT_NAMES, Words, meaning};
use crate::data::sheets::cell::Cell;
use crate::data::sheets::shape::Shape;
use crate::findings::Check;
use crate::text::{Text, say};
use foldhash::HashSet;

const UNUSED_COLUMN: &str = "unused-column";

pub const STATUS_STEMS: Words =
    Words("status|state|fail|event|outcome|result|reason|zustand|状态|状態");
pub const END_STEMS: Words = Words(
    "end|stop|until|clear|reset|restor|resolv|duration|downtime|length|minutes|hours|dauer|\
     结束|时长",
);
/// Of what happened, and not of the unit that it happened to.
const EVENT_STEMS: Words = Words(
    "cause|reason|code|alarm|fault|error|descr|message|text|note|comment|remark|categor|class|\
     type|level|sever|prior|shift|operator|action|cost|status|state|event|mode|ursache|bemerk|原因",
);

/// The most different cells that a status has.
const MOST_STATUSES: usize = 12;
/// The same, where only the header speaks for it.
const MOST_UNKNOWN_STATUSES: usize = 4;

/// Whether a header is a count's, as "Qty (pcs)" is and "Serial number" is not.
pub fn names_a_count(header: &str) -> bool {
    const ALONE: Words = Words("n|number|units|freq|frequency|number in state");
    const WITHIN: Words = Words("qty|quantity|count|counts|pcs|anzahl|stück|stückzahl|数量");
    const PHRASES: Words = Words("number of|no. of|no of|# of");
    const OTHERS: Words = Words("cycle|hour|day|shot|start|rev");

    ALONE.include(header)
        || (WITHIN.stand_in(header) || PHRASES.occur_in(header)) && !OTHERS.occur_in(header)
}

impl Reader<'_> {
    /// Warns of the first of `columns` that holds anything and is such. `message` gets its header.
    fn warn_of_unused(
        &mut self,
        role: &str,
        columns: Vec<usize>,
        is_such: &dyn Fn(&Self, usize) -> bool,
        message: &dyn Fn(&str) -> Text,
    ) {
        if self.request.keys.settles(role) && !self.request.keys.maps(role) {
            return;
        }

        let is_it = |&column: &usize| is_such(self, column) && self.table.holds_anything(column);
        if let Some(column) = columns.into_iter().find(is_it) {
            let header = self.table.headers[column].clone();
            self.warn_of_column(&header, role, message(&header));
        }
    }

    pub fn warn_of_column(&mut self, header: &str, role: &str, message: Text) {
        let check = Check::warn(message)
            .detail("column", header)
            .detail("role", role);
        self.check(UNUSED_COLUMN, check);
    }

    /// Records that the checks below found nothing, unless they did.
    pub fn pass_unused(&mut self) {
        self.check(
            UNUSED_COLUMN,
            Check::pass(say!(data_status::nothing_unused)),
        );
    }

    /// For data without a count.
    pub fn check_for_counts(&mut self) {
        let is_count = |reader: &Self, column: usize| {
            names_a_count(&reader.table.headers[column])
                && reader.first_cells_are(column, |cell| cell.has_digits())
        };
        self.warn_of_unused("count", self.unused(), &is_count, &|header| {
            say!(data_status::unused_count, header)
        });
    }

    /// For data without a status, in which `is_failure` tells the rows that count as failures. A
    /// column of modes often marks the survivors too. Where the times themselves
    /// do, `cells_tell`, a header alone is no cause for doubt.
    pub fn check_for_status(&mut self, is_failure: &dyn Fn(usize) -> bool, cells_tell: bool) {
        let is_status = |reader: &Self, column: usize| {
            let header = &reader.table.headers[column];
            let cells = Distinct::of(&reader.table, column);

            let contradicts = survivors(&cells).is_some_and(|mut rows| rows.any(is_failure));
            let by_header = !cells_tell
                && is_named_like_status(header, &cells)
                && reader.unused().contains(&column);
            !names_a_count(header) && (contradicts || by_header)
        };

        let columns = [self.unused(), self.columns_for(&["mode"])].concat();
        self.warn_of_unused("status", columns, &is_status, &|header| {
            say!(data_status::unused_status, header)
        });
    }

    /// For specimens, whose censoring is written in their values.
    pub fn check_for_censoring(&mut self) {
        let is_status = |reader: &Self, column: usize| {
            let cells = Distinct::of(&reader.table, column);
            let mut names = cells.names();
            names.any(|name| name.len() > 2 && SURVIVED.include(name) || LEFT.include(name))
        };
        self.warn_of_unused("status", self.unused(), &is_status, &|header| {
            say!(data_status::unused_censoring, header)
        });
    }

    /// For data whose rows all count as one unit's. Where their times repeat, any column that
    /// tells those rows apart may be the one.
    pub fn check_for_unit_names(&mut self, repeated_times: Option<&[f64]>, is_log: bool) {
        let is_likely = repeated_times.is_some();
        let names_units = |reader: &Self, column: usize| {
            let header = &reader.table.headers[column];
            let is_by_header = UNIT_NAMES.stand_in(header) && !EVENT_STEMS.occur_in(header);
            let is_possible = is_likely || is_log && !EVENT_STEMS.occur_in(header);
            if !is_by_header && !is_possible {
                return false;
            }

            let cells = Distinct::of(&reader.table, column);
            let repeat = (2..cells.codes.len()).contains(&cells.cells.len());
            let are_words = cells
                .cells
                .iter()
                .any(|&cell| Shape::of(cell) == Shape::Word);
            let tells_apart = |times: &[f64]| {
                let pairs = cells
                    .codes
                    .iter()
                    .zip(times.iter().map(|time| time.to_bits()));
                2 * HashSet::from_iter(pairs).len() > times.len()
            };

            // A column of ovens would pass for names, and string its specimens into paths.
            repeat && (is_by_header || repeated_times.map_or(are_words, tells_apart))
        };

        let mut columns = self.unused();
        columns.sort_by_key(|&column| !UNIT_NAMES.stand_in(&self.table.headers[column]));
        self.warn_of_unused("unit", columns, &names_units, &|header| {
            say!(data_names::unused_names, header)
        });
    }

    /// For a log whose alarms have no length.
    pub fn check_for_ends(&mut self) {
        let is_end = |reader: &Self, column: usize| {
            let is_date = |cell: Cell| Stamp::of(cell).is_some();
            END_STEMS.occur_in(&reader.table.headers[column])
                || reader.first_cells_are(column, is_date)
        };
        self.warn_of_unused("end", self.unused(), &is_end, &|header| {
            say!(data_outages::unused_end, header)
        });
    }

    /// For a log whose starts are whole dates.
    pub fn check_for_clock(&mut self, date_column: usize) {
        let is_time = |reader: &Self, column: usize| reader.first_cells_are(column, is_time_of_day);

        let date = self.table.headers[date_column].clone();
        self.warn_of_unused("start", self.unused(), &is_time, &|header| {
            say!(data_outages::unused_clock, header, date = &date)
        });
    }

    /// Whether the first cells that hold anything are such, and there are any.
    pub fn first_cells_are(&self, column: usize, is_such: impl Fn(Cell) -> bool) -> bool {
        const ROWS: usize = 20;

        let cells = (0..self.table.rows().min(ROWS)).map(|row| self.table.cell(column, row));
        let mut filled = cells.filter(|cell| !cell.is_missing()).peekable();
        filled.peek().is_some() && filled.all(is_such)
    }
}

/// The rows that a column marks as survivors, if its values are like a status's.
fn survivors<'a>(column: &'a Distinct) -> Option<impl Iterator<Item = usize> + 'a> {
    /// Remarks are few beside serial numbers, which need no look at each.
    const MOST_REMARKS: usize = 10_000;

    if column.cells.len() > MOST_REMARKS {
        return None;
    }
    let are_few = column.cells.len() <= MOST_STATUSES;
    let is_known = |name: &str| name.is_empty() || meaning(name) != Meaning::Unknown;
    let are_all_known = are_few && column.names().all(is_known);

    Some(column.rows_where(move |code| {
        let name = &column.labels[code];
        SURVIVAL.occur_in(name)
            || are_few && name.len() > 1 && SURVIVED.include(name)
            || are_all_known && meaning(name) == Meaning::Survived
    }))
}

fn is_named_like_status(header: &str, column: &Distinct) -> bool {
    let by_header = STATUS_STEMS.occur_in(header) || CENSORING.occur_in(header);
    let has_blanks = column.cells.iter().any(|cell| cell.is_missing());
    let is_filled_on_failure = has_blanks && Words("fail|ausfall|失效").occur_in(header);

    by_header && column.cells.len() <= MOST_UNKNOWN_STATUSES || is_filled_on_failure
}
