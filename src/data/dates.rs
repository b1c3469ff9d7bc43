//! Columns of timestamps. Day and month are never guessed.

use super::numbers::is_missing;
use super::stamp::{ORDERS, Order, Stamp, iso, stamp};
use super::table::{Table, text};
use crate::study::Problem;
use jiff::civil::{DateTime, Time};
use jiff::tz::{AmbiguousOffset, Offset, TimeZone};

/// What the cells say about the order of their dates and about their offsets.
#[derive(Default, Clone, Copy)]
struct Survey {
    ruled_out: [bool; 3],
    /// Whether two orders, named by the one that they leave out, give different dates for some cell.
    differ: [bool; 3],
    needs_order: bool,
    with_offset: bool,
    without_offset: bool,
}

pub struct Dates<'a> {
    pub table: &'a Table,
    pub format: Option<&'a str>,
    pub zone: Option<&'a TimeZone>,
}

pub struct Timestamps {
    /// Microseconds since 1970 for each column; NaN where missing.
    pub columns: Vec<Vec<f64>>,
    pub order: Option<Order>,
    /// The column and row of each time that a change of clocks makes occur twice, and how much later the second is.
    pub repeated: Vec<(usize, usize, f64)>,
}

const UNREADABLE: f64 = f64::INFINITY;
const SKIPPED_BY_THE_CLOCKS: f64 = f64::NEG_INFINITY;

impl Dates<'_> {
    fn stamp(&self, cell: &str) -> Option<Stamp> {
        let by_format = |format: &str| {
            let parsed = jiff::fmt::strtime::parse(format, text(cell)).ok()?;
            if let Some(instant) = parsed.timestamp() {
                let utc = Offset::UTC.to_datetime(instant);
                return Some(Stamp {
                    dates: [Some(utc.date()); 3],
                    plain: true,
                    time: utc.time(),
                    next_day: false,
                    offset: Some(Offset::UTC),
                });
            }
            // `%Y` would take 24 for the year 24.
            let date = parsed.to_date().ok().filter(|date| date.year() >= 1000)?;
            let (dates, time) = (
                [Some(date); 3],
                parsed.to_time().unwrap_or(Time::midnight()),
            );
            Some(Stamp {
                dates,
                plain: true,
                time,
                next_day: false,
                offset: parsed.offset(),
            })
        };
        self.format.and_then(by_format).or_else(|| stamp(cell))
    }

    /// The order that `date_format` states, which also serves for cells that lack its seconds or its zeros.
    fn stated_order(&self) -> Option<usize> {
        let place = |codes: &[&str]| {
            codes
                .iter()
                .filter_map(|code| self.format?.replace("%-", "%").find(code))
                .min()
        };
        let (year, month, day) = (
            place(&["%Y", "%y"])?,
            place(&["%m"])?,
            place(&["%d", "%e"])?,
        );
        [
            year < month && month < day,
            day < month && month < year,
            month < day && day < year,
        ]
        .iter()
        .position(|is| *is)
    }

    /// The instant, and for a time that occurs twice how much later the second is.
    #[inline]
    fn instant(&self, local: DateTime, offset: Option<Offset>) -> (f64, f64) {
        let (offset, repeat) = match (
            offset,
            self.zone
                .map(|zone| zone.to_ambiguous_timestamp(local).offset()),
        ) {
            (Some(offset), _) | (None, Some(AmbiguousOffset::Unambiguous { offset })) => {
                (offset, 0)
            }
            (None, Some(AmbiguousOffset::Fold { before, after })) => {
                (before, before.seconds() - after.seconds())
            }
            (None, Some(AmbiguousOffset::Gap { .. })) => return (SKIPPED_BY_THE_CLOCKS, 0.0),
            (None, None) => (Offset::UTC, 0),
        };
        (
            offset
                .to_timestamp(local)
                .map_or(UNREADABLE, |instant| instant.as_microsecond() as f64),
            f64::from(repeat) * 1e6,
        )
    }

    #[inline]
    fn read_cell(&self, cell: &str, order: usize, survey: &mut Survey) -> (f64, f64) {
        if let Some(local) = iso(cell).filter(|_| self.format.is_none()) {
            survey.without_offset = true;
            return self.instant(local, None);
        }
        if let Some(utc) = cell
            .strip_suffix('Z')
            .and_then(iso)
            .filter(|_| self.format.is_none())
        {
            survey.with_offset = true;
            return self.instant(utc, Some(Offset::UTC));
        }
        if is_missing(cell) {
            return (f64::NAN, 0.0);
        }
        let Some(Stamp {
            dates,
            plain,
            time,
            next_day,
            offset,
        }) = self.stamp(cell)
        else {
            return (UNREADABLE, 0.0);
        };
        *if offset.is_some() {
            &mut survey.with_offset
        } else {
            &mut survey.without_offset
        } = true;
        survey.needs_order |= !plain;
        for index in 0..3 {
            survey.ruled_out[index] |= dates[index].is_none();
            survey.differ[index] |= dates[(index + 1) % 3] != dates[(index + 2) % 3];
        }
        let day = dates[order].and_then(|date| {
            if next_day {
                date.tomorrow().ok()
            } else {
                Some(date)
            }
        });
        day.map_or((UNREADABLE, 0.0), |day| {
            self.instant(day.to_datetime(time), offset)
        })
    }

    fn read_in_order(&self, columns: &[usize], order: usize) -> (Timestamps, Survey) {
        let (mut found, mut all) = (
            Timestamps {
                columns: Vec::new(),
                order: None,
                repeated: Vec::new(),
            },
            Survey::default(),
        );
        for (index, &column) in columns.iter().enumerate() {
            let (values, pieces) = self.table.scan(
                column,
                |(survey, seen, repeated): &mut (Survey, usize, Vec<(usize, f64)>), cell| {
                    let (instant, repeat) = self.read_cell(cell, order, survey);
                    repeated.extend((repeat != 0.0).then_some((*seen, repeat)));
                    *seen += 1;
                    instant
                },
            );
            let mut before = 0;
            for ((survey, _, repeated), rows) in pieces {
                found.repeated.extend(
                    repeated
                        .into_iter()
                        .map(|(row, repeat)| (index, before + row, repeat)),
                );
                let either = |a: [bool; 3], b: [bool; 3]| [0, 1, 2].map(|i| a[i] || b[i]);
                (all.ruled_out, all.differ) = (
                    either(all.ruled_out, survey.ruled_out),
                    either(all.differ, survey.differ),
                );
                all.needs_order |= survey.needs_order;
                all.with_offset |= survey.with_offset;
                all.without_offset |= survey.without_offset;
                before += rows;
            }
            found.columns.push(values);
        }
        (found, all)
    }

    /// The first cell of the columns whose stamp is `such`.
    fn first(&self, columns: &[usize], such: impl Fn(Stamp) -> bool + Sync) -> (usize, usize) {
        let row = |column: usize| {
            self.table
                .map(column, |cell| self.stamp(cell).is_some_and(&such))
                .iter()
                .position(|is| *is)
        };
        columns
            .iter()
            .find_map(|&column| Some((column, row(column)?)))
            .unwrap_or((columns[0], 0))
    }

    /// Reads several columns, which share one order of dates.
    pub fn read(&self, columns: &[usize]) -> Result<Timestamps, Problem> {
        let tried = self.stated_order().unwrap_or(1);
        let (mut found, survey) = self.read_in_order(columns, tried);
        if survey.needs_order {
            let order = self
                .stated_order()
                .map_or_else(|| self.settle(columns, &survey), Ok)?;
            found = if order == tried {
                found
            } else {
                self.read_in_order(columns, order).0
            };
            found.order = Some(ORDERS[order]);
        }
        for (values, &column) in found.columns.iter().zip(columns) {
            match values.iter().position(|value| value.is_infinite()) {
                Some(row) if values[row] == UNREADABLE => {
                    let help = "correct it, or give its form with `date_format`, such as \"%d/%m/%Y %H:%M\"";
                    return Err(self.table.problem(column, row, "is not a date").help(help));
                }
                Some(row) => {
                    let help = "check `timezone`; a logger that ignores summer time needs a fixed offset, such as \"+01:00\"";
                    return Err(self
                        .table
                        .problem(
                            column,
                            row,
                            "never happened: the clocks went forward over it",
                        )
                        .help(help));
                }
                None => {}
            }
        }
        if survey.with_offset && survey.without_offset && self.zone.is_none() {
            let (column, row) = self.first(columns, |stamp| stamp.offset.is_none());
            return Err(self
                .table
                .problem(
                    column,
                    row,
                    "has no offset from UTC, while other times have",
                )
                .help("say where it was written with `timezone`"));
        }
        Ok(found)
    }

    /// A spreadsheet set to the other order turns just those dates whose day could be a month into date cells, with
    /// day and month swapped, and leaves the rest as text. Gives one such cell, where the columns look like that.
    pub fn swapped(&self, columns: &[usize]) -> Option<(usize, usize)> {
        let days = |&column: &usize| {
            self.table.map(column, |cell| {
                iso(cell).map(|moment| (moment.day(), moment.month()))
            })
        };
        let days: Vec<Vec<Option<(i8, i8)>>> = columns.iter().map(days).collect();
        if days.iter().flatten().flatten().any(|&(day, _)| day > 12) {
            return None;
        }
        let row = |days: &[Option<(i8, i8)>]| {
            days.iter()
                .position(|date| date.is_some_and(|(day, month)| day != month))
        };
        columns
            .iter()
            .zip(&days)
            .find_map(|(&column, days)| Some((column, row(days)?)))
    }

    /// The one order that every cell allows.
    fn settle(&self, columns: &[usize], survey: &Survey) -> Result<usize, Problem> {
        let open: Vec<usize> = (0..3).filter(|&order| !survey.ruled_out[order]).collect();
        match open[..] {
            [order] => Ok(order),
            [a, b] if !survey.differ[3 - a - b] => Ok(a),
            [] => {
                let (column, row) = self.first(columns, |stamp| stamp.dates[1].is_none());
                let help = "write all dates in one order, and state it with `date_format`";
                Err(self
                    .table
                    .problem(
                        column,
                        row,
                        "has its day and month in another order than other dates in the file",
                    )
                    .help(help))
            }
            _ => {
                let (column, row) = self.first(columns, |stamp| {
                    stamp.dates[open[0]] != stamp.dates[open[1]]
                });
                let names: Vec<&str> = open.iter().map(|&order| ORDERS[order].name).collect();
                let formats: Vec<String> = open
                    .iter()
                    .map(|&order| format!("`date_format = \"{} %H:%M\"`", ORDERS[order].pattern))
                    .collect();
                let fault = format!(
                    "is ambiguous: every date in the file can be read as {}",
                    names.join(" or as ")
                );
                Err(self
                    .table
                    .problem(column, row, &fault)
                    .help(format!("set {}", formats.join(" or "))))
            }
        }
    }
}
