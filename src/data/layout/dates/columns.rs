//! Columns of timestamps. Day and month are never guessed.

use super::counted::Counted;
use super::date_order::Order;
use super::stamp::{Day, Stamp, iso};
use super::survey::{Survey, Verdict};
use crate::data::sheets::cell::{Cell, DateForm};
use crate::data::sheets::table::Table;
use crate::study::Problem;
use crate::text::{Text, say};
use jiff::civil::DateTime;
use jiff::tz::{AmbiguousOffset, Offset, TimeZone};

pub const MICROSECONDS_PER_SECOND: f64 = 1e6;

pub const UNREADABLE: f64 = f64::INFINITY;
const SKIPPED_BY_THE_CLOCKS: f64 = f64::NEG_INFINITY;

/// Columns that share one order of dates, and what is known of them.
pub struct Dates<'a> {
    pub table: &'a Table,
    pub columns: &'a [usize],
    pub format: Option<&'a str>,
    pub counted: Option<Counted>,
    pub zone: Option<&'a TimeZone>,
}

#[derive(Default)]
pub struct Timestamps {
    /// Microseconds since 1970 for each column; NaN where missing, and infinite where a cell names
    /// no moment.
    pub columns: Vec<Vec<f64>>,
    /// `None` where every cell shows its own.
    pub order: Option<Order>,
    /// Whether the order is only the likelier one.
    pub is_assumed: bool,
    /// Whether some have an offset from UTC and some have none.
    pub mixes_offsets: bool,
    pub repeated: Vec<Repeated>,
}

/// A time that a change of clocks makes occur twice. It is read as the first.
pub struct Repeated {
    pub column: usize,
    pub row: usize,
    /// How much later the second is.
    pub later: f64,
}

/// What is noted while one piece of a column is read.
#[derive(Default)]
struct Notes {
    survey: Survey,
    /// The row that is being read, counted within the piece.
    row: usize,
    /// Rows of the piece whose time occurs twice, and how much later the second is.
    repeated: Vec<(usize, f64)>,
}

impl Dates<'_> {
    /// `known` is the order, where other cells have shown it.
    pub fn read(&self, known: Option<Order>) -> Result<Timestamps, Problem> {
        // The order in `date_format` also serves for cells that lack its seconds or its zeros.
        let stated = known.or_else(|| self.format.and_then(Order::of_format));
        let tried = stated.unwrap_or(Order::DayMonthYear);
        let (mut found, survey) = self.read_in_order(tried);

        if survey.needs_order {
            let (order, is_assumed) = match stated {
                Some(order) => (order, false),
                None => self.settle(&survey)?,
            };
            if order != tried {
                (found, _) = self.read_in_order(order);
            }
            found.order = Some(order);
            found.is_assumed = is_assumed;
        }

        found.mixes_offsets = survey.with_offset && survey.without_offset;
        Ok(found)
    }

    fn read_in_order(&self, order: Order) -> (Timestamps, Survey) {
        let mut found = Timestamps::default();
        let mut survey = Survey::default();

        for &column in self.columns {
            let rows = 0..self.table.rows();
            let (values, pieces) = self.table.scan(column, rows, |notes: &mut Notes, cell| {
                let instant = self.read_cell(cell, order, notes);
                notes.row += 1;
                instant
            });
            found.columns.push(values);

            for piece in pieces {
                survey.add(&piece.state.survey);
                for (row, later) in piece.state.repeated {
                    let row = piece.rows.start + row;
                    found.repeated.push(Repeated { column, row, later });
                }
            }
        }
        (found, survey)
    }

    #[inline]
    fn read_cell(&self, cell: Cell, order: Order, notes: &mut Notes) -> f64 {
        if self.format.is_none()
            && let Cell::Text(text) = cell
        {
            if let Some(local) = iso(text) {
                notes.survey.without_offset = true;
                return self.instant_in_zone(local, notes);
            }
            if let Some(utc) = text.strip_suffix('Z').and_then(iso) {
                notes.survey.with_offset = true;
                return instant(utc, Offset::UTC);
            }
        }
        if cell.is_missing() {
            return f64::NAN;
        }
        let Some(stamp) = self.stamp(cell) else {
            return UNREADABLE;
        };

        notes.survey.note(&stamp);
        match (stamp.local(order), stamp.offset) {
            (Some(local), Some(offset)) => instant(local, offset),
            (Some(local), None) => self.instant_in_zone(local, notes),
            (None, _) => UNREADABLE,
        }
    }

    fn stamp(&self, cell: Cell) -> Option<Stamp> {
        if matches!(cell, Cell::Date(..) | Cell::Fault(..)) {
            return Stamp::of(cell);
        }

        let by_format = self
            .format
            .and_then(|format| Stamp::parse_as(format, &cell.label()));
        by_format
            .or_else(|| self.counted?.stamp(cell))
            .or_else(|| Stamp::of(cell))
    }

    #[inline]
    fn instant_in_zone(&self, local: DateTime, notes: &mut Notes) -> f64 {
        let Some(zone) = self.zone else {
            return instant(local, Offset::UTC);
        };

        match zone.to_ambiguous_timestamp(local).offset() {
            AmbiguousOffset::Unambiguous { offset } => instant(local, offset),
            AmbiguousOffset::Gap { .. } => SKIPPED_BY_THE_CLOCKS,
            AmbiguousOffset::Fold { before, after } => {
                let seconds = f64::from(before.seconds() - after.seconds());
                notes
                    .repeated
                    .push((notes.row, seconds * MICROSECONDS_PER_SECOND));
                instant(local, before)
            }
        }
    }

    /// The order, and whether it is assumed.
    fn settle(&self, survey: &Survey) -> Result<(Order, bool), Problem> {
        match survey.verdict() {
            Verdict::Settled(order) => Ok((order, false)),
            Verdict::DayFirstAssumed => Ok((Order::DayMonthYear, true)),
            Verdict::Ambiguous(open) => {
                let differ =
                    |stamp: Stamp| stamp.day.in_order(open[0]) != stamp.day.in_order(open[1]);
                Err(ambiguous(
                    self.cite_first(differ),
                    &open,
                    survey.names_months(),
                ))
            }
            Verdict::Mixed => {
                let dissents = |stamp: Stamp| stamp.day.in_order(Order::DayMonthYear).is_none();
                let cell = self.cite_first(dissents);
                Err(Problem::new(say!(data_dates::mixed_orders, cell)))
            }
        }
    }

    /// The first cell whose stamp is such.
    pub fn cite_first(&self, is_such: impl Fn(Stamp) -> bool + Sync) -> Text {
        for &column in self.columns {
            let holds_one = |cell: Cell| self.stamp(cell).is_some_and(&is_such);
            if let Some(row) = self.table.position(column, holds_one) {
                return self.table.cite(column, row);
            }
        }
        self.table.cite(self.columns[0], 0)
    }

    /// A spreadsheet set to the other order turns just those dates whose day could be a month into
    /// date cells, with day and month swapped, and leaves the rest as text. Cites one such cell,
    /// where the columns look like that.
    pub fn cite_swapped(&self) -> Option<Text> {
        let first = |column: usize, is_such: fn(DateTime) -> bool| {
            self.table
                .position(column, |cell| converted(cell).is_some_and(is_such))
        };

        let has_late_day = |&column: &usize| first(column, |date| date.day() > 12).is_some();
        if self.columns.iter().any(has_late_day) {
            return None;
        }
        self.columns.iter().find_map(|&column| {
            let row = first(column, |date| date.day() != date.month())?;
            Some(self.table.cite(column, row))
        })
    }
}

/// The date in a date cell, or in the text that one is exported as.
fn converted(cell: Cell) -> Option<DateTime> {
    match cell {
        Cell::Date(local, form) if form != DateForm::Utc => Some(local),
        Cell::Text(text) if text.as_bytes().get(4) == Some(&b'-') => Stamp::plain(text),
        _ => None,
    }
}

pub fn is_around_a_month(stamp: Stamp) -> bool {
    matches!(stamp.day, Day::Around { .. })
}

#[inline]
fn instant(local: DateTime, offset: Offset) -> f64 {
    let instant = offset.to_timestamp(local);
    instant.map_or(UNREADABLE, |instant| instant.as_microsecond() as f64)
}

fn ambiguous(cell: Text, open: &[Order], names_months: bool) -> Problem {
    let names = open.iter().map(|order| order.name());
    let orders = names.reduce(|first, second| say!(data_dates::either_order, first, second));

    let setting = |order: &Order| say!(data_dates::setting, format = order.format(names_months));
    let each = open.iter().map(setting);
    let settings = each.reduce(|first, second| say!(data_dates::either_setting, first, second));

    let message = say!(
        data_dates::ambiguous,
        cell,
        orders = orders.unwrap_or_default(),
        settings = settings.unwrap_or_default()
    );
    let likeliest = open
        .iter()
        .find(|&&order| order == Order::DayMonthYear)
        .unwrap_or(&open[0]);
    Problem::new(message).settled_by("date_format", likeliest.format(names_months))
}
