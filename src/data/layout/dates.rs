//! Columns of timestamps. Day and month are never guessed.

use super::date_order::{ByOrder, Order};
use super::stamp::{Day, Stamp, iso};
use crate::data::sheets::cell::{is_missing, text};
use crate::data::sheets::table::Table;
use crate::study::Problem;
use crate::text::{Text, say};
use jiff::civil::DateTime;
use jiff::tz::{AmbiguousOffset, Offset, TimeZone};

pub const MICROSECONDS_PER_SECOND: f64 = 1e6;

const UNREADABLE: f64 = f64::INFINITY;
const SKIPPED_BY_THE_CLOCKS: f64 = f64::NEG_INFINITY;

/// Columns that share one order of dates, and what the study says of them.
pub struct Dates<'a> {
    pub table: &'a Table,
    pub columns: &'a [usize],
    pub format: Option<&'a str>,
    pub zone: Option<&'a TimeZone>,
}

#[derive(Default)]
pub struct Timestamps {
    /// Microseconds since 1970 for each column; NaN where missing.
    pub columns: Vec<Vec<f64>>,
    /// `None` where every cell shows its own.
    pub order: Option<Order>,
    pub repeated: Vec<Repeated>,
}

/// A time that a change of clocks makes occur twice. It is read as the first.
pub struct Repeated {
    pub column: usize,
    pub row: usize,
    /// How much later the second is.
    pub later: f64,
}

/// What the cells say about the order of their dates and about their offsets.
#[derive(Default)]
struct Survey {
    ruled_out: ByOrder<bool>,
    /// Whether the two other orders give different dates for some cell.
    others_differ: ByOrder<bool>,
    needs_order: bool,
    with_offset: bool,
    without_offset: bool,
}

impl Survey {
    fn of_open_day(dates: &ByOrder<Option<jiff::civil::Date>>) -> Self {
        let others_differ = |order: Order| {
            let [one, another] = order.others();
            dates.get(one) != dates.get(another)
        };
        Self {
            ruled_out: ByOrder::from_fn(|order| dates.get(order).is_none()),
            others_differ: ByOrder::from_fn(others_differ),
            needs_order: true,
            ..Self::default()
        }
    }

    fn add(&mut self, other: &Self) {
        let either = |a: ByOrder<bool>, b: ByOrder<bool>| {
            ByOrder::from_fn(|order| a.get(order) || b.get(order))
        };

        self.ruled_out = either(self.ruled_out, other.ruled_out);
        self.others_differ = either(self.others_differ, other.others_differ);
        self.needs_order |= other.needs_order;
        self.with_offset |= other.with_offset;
        self.without_offset |= other.without_offset;
    }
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
    pub fn read(&self) -> Result<Timestamps, Problem> {
        // The order in `date_format` also serves for cells that lack its seconds or its zeros.
        let stated = self.format.and_then(Order::of_format);
        let tried = stated.unwrap_or(Order::DayMonthYear);
        let (mut found, survey) = self.read_in_order(tried);

        if survey.needs_order {
            let order = match stated {
                Some(order) => order,
                None => self.settle(&survey)?,
            };
            if order != tried {
                (found, _) = self.read_in_order(order);
            }
            found.order = Some(order);
        }

        self.refuse_impossible(&found)?;
        if survey.with_offset && survey.without_offset && self.zone.is_none() {
            let cell = self.cite_first(|stamp| stamp.offset.is_none());
            return Err(Problem::new(say!(data_dates::no_offset, cell)));
        }
        Ok(found)
    }

    fn read_in_order(&self, order: Order) -> (Timestamps, Survey) {
        let mut found = Timestamps::default();
        let mut survey = Survey::default();

        for &column in self.columns {
            let (values, pieces) = self.table.scan(column, |notes: &mut Notes, cell| {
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
    fn read_cell(&self, cell: &str, order: Order, notes: &mut Notes) -> f64 {
        if self.format.is_none() {
            if let Some(local) = iso(cell) {
                notes.survey.without_offset = true;
                return self.instant_in_zone(local, notes);
            }
            if let Some(utc) = cell.strip_suffix('Z').and_then(iso) {
                notes.survey.with_offset = true;
                return instant(utc, Offset::UTC);
            }
        }
        if is_missing(cell) {
            return f64::NAN;
        }
        let Some(stamp) = self.stamp(cell) else {
            return UNREADABLE;
        };

        notes.survey.with_offset |= stamp.offset.is_some();
        notes.survey.without_offset |= stamp.offset.is_none();
        if let Day::Open(dates) = &stamp.day {
            notes.survey.add(&Survey::of_open_day(dates));
        }

        match (stamp.local(order), stamp.offset) {
            (Some(local), Some(offset)) => instant(local, offset),
            (Some(local), None) => self.instant_in_zone(local, notes),
            (None, _) => UNREADABLE,
        }
    }

    fn stamp(&self, cell: &str) -> Option<Stamp> {
        let by_format = self
            .format
            .and_then(|format| Stamp::parse_as(format, text(cell)));
        by_format.or_else(|| Stamp::parse(cell))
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

    /// The one order that every cell allows, or the first of two that give the same dates.
    fn settle(&self, survey: &Survey) -> Result<Order, Problem> {
        let orders = Order::ALL.into_iter();
        let (closed, open): (Vec<_>, Vec<_>) =
            orders.partition(|&order| survey.ruled_out.get(order));

        match (&open[..], &closed[..]) {
            (&[order], _) => Ok(order),
            (&[order, _], &[third]) if !survey.others_differ.get(third) => Ok(order),
            (&[one, another, ..], _) => {
                let differ = |stamp: Stamp| stamp.day.in_order(one) != stamp.day.in_order(another);
                Err(ambiguous(self.cite_first(differ), &open))
            }
            (&[], _) => {
                let dissents = |stamp: Stamp| stamp.day.in_order(Order::DayMonthYear).is_none();
                let cell = self.cite_first(dissents);
                Err(Problem::new(say!(data_dates::mixed_orders, cell)))
            }
        }
    }

    fn refuse_impossible(&self, found: &Timestamps) -> Result<(), Problem> {
        for (values, &column) in found.columns.iter().zip(self.columns) {
            let Some(row) = values.iter().position(|value| value.is_infinite()) else {
                continue;
            };

            let cell = self.table.cite(column, row);
            return Err(Problem::new(if values[row] == UNREADABLE {
                say!(data_dates::not_a_date, cell)
            } else {
                say!(data_dates::skipped_time, cell)
            }));
        }
        Ok(())
    }

    /// The first cell whose stamp is such.
    fn cite_first(&self, is_such: impl Fn(Stamp) -> bool + Sync) -> Text {
        for &column in self.columns {
            let holds_one = |cell: &str| self.stamp(cell).is_some_and(&is_such);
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
                .position(column, |cell| iso(cell).is_some_and(is_such))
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

#[inline]
fn instant(local: DateTime, offset: Offset) -> f64 {
    let instant = offset.to_timestamp(local);
    instant.map_or(UNREADABLE, |instant| instant.as_microsecond() as f64)
}

fn ambiguous(cell: Text, open: &[Order]) -> Problem {
    let names = open.iter().map(|order| order.name());
    let orders = names.reduce(|first, second| say!(data_dates::either_order, first, second));

    let setting = |order: &Order| say!(data_dates::setting, format = order.format());
    let each = open.iter().map(setting);
    let settings = each.reduce(|first, second| say!(data_dates::either_setting, first, second));

    Problem::new(say!(
        data_dates::ambiguous,
        cell,
        orders = orders.unwrap_or_default(),
        settings = settings.unwrap_or_default()
    ))
}
