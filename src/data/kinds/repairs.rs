//! Data of the kind `repairs`.

use super::ages::status_column;
use super::unit_names::{check_lone_unit, tell_apart_across_sheets};
use super::windows::{Event, Misplaced, Watched, watched};
use crate::data::layout::dates::counted::is_count_of_days;
use crate::data::layout::dates::moments::{Moments, has_counted_dates, has_dates};
use crate::data::layout::grouping::Rows;
use crate::data::layout::reader::Reader;
use crate::data::layout::rows::boundaries::boundaries;
use crate::data::layout::rows::census::Census;
use crate::data::layout::status::{self, Need, Status};
use crate::data::layout::units::{UnitOrder, Units};
use crate::data::problems::Problems;
use crate::data::vocabulary::Words;
use crate::findings::Check;
use crate::flow::{Clock, Grouped, Product, Repairs};
use crate::stats::field::recurrence::History;
use crate::study::{Aspect, Problem};
use crate::text::{count, listed, say};
use std::collections::BTreeSet;
use std::sync::Arc;

const UNITS_SHOWN: usize = 6;

/// The columns of the table.
struct Events {
    time_column: usize,
    /// In ticks of the clock.
    times: Vec<f64>,
    clock: Clock,
    as_of: Option<f64>,
    statuses: Vec<Status>,
    counts: Option<Vec<f64>>,
    units: Units,
    census: Census,
}

/// The units of one group.
#[derive(Default)]
struct Fleet {
    histories: Vec<History>,
    names: Vec<String>,
    /// Those whose observation no row ends.
    unended: Vec<String>,
    /// The first row that might have ended a unit which was taken to run on.
    passed_row: Option<usize>,
    /// The first row of each unit, where it is no repair and might be meant as a start.
    late_openings: Vec<usize>,
    /// Units that have no row here, and whose age nothing gives.
    ageless: usize,
}

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let events = Events::read(reader)?;
    check_lone_unit(reader, events.units.names.as_ref(), None);
    check_for_gaps(reader, events.time_column);
    if !reader.has_role("status") {
        reader.check_for_status(&|_| true, false);
    }

    let mut shared = Vec::new();
    if events.census.groups_events {
        shared = boundaries(reader, &reader.table);
    }
    if events.census.groups_events || reader.with_all_events.is_some() {
        reader.note(Aspect::ChosenEvents, say!(data_repairs::chosen_events));
    }

    let fleets = reader.grouped_sharing(&shared, |reader, rows| events.fleet(reader, rows))?;
    check_ends(reader, &fleets);
    check_doubtful_rows(reader, &fleets);

    Ok(fleets.into_map(|fleet| Product {
        repairs: Some(Arc::new(Repairs {
            units: fleet.histories,
            names: fleet.names,
        })),
        ..Product::default()
    }))
}

impl Events {
    fn read(reader: &mut Reader) -> Result<Self, Problems> {
        let [time] = reader.required(["time"])?;
        let time_column = reader.moment_column("time")?.unwrap_or(time);
        let statuses = match status_column(reader)? {
            Some(column) => status::read(reader, column, Need::Required)?,
            None => vec![Status::Failed; reader.table.rows()],
        };

        // Without starts, large numbers can only be ages.
        let has_starts = statuses.contains(&Status::Start);
        let (times, clock) = if has_dates(reader, time_column)
            || has_starts && has_counted_dates(reader, time_column)
        {
            let moments = Moments::read(reader, time_column, None)?;
            (moments.starts, moments.clock)
        } else {
            let clock = Clock {
                ticks_per_unit: 1.0,
                zone: None,
            };
            (reader.times(time_column)?, clock)
        };
        reader.refuse_missing(time_column, &times)?;
        if has_starts && reader.first_cells_are(time_column, is_count_of_days) {
            let cell = reader.table.cite(time_column, 0);
            let check = Check::warn(say!(data_repairs::spreadsheet_days, cell));
            reader.check("numeric-dates", check);
        }

        let names = reader.units()?;
        let names = tell_apart_across_sheets(reader, names, &times);

        Ok(Self {
            time_column,
            census: Census::of(reader, time),
            times,
            as_of: reader.as_of(&clock)?,
            clock,
            counts: counts(reader, &statuses)?,
            statuses,
            units: Units {
                names,
                columns: Vec::new(),
                order: UnitOrder::AsTheyAppear,
            },
        })
    }

    fn fleet(&self, reader: &Reader, rows: Rows) -> Result<Fleet, Problems> {
        let group = rows.name;
        let by_unit = self
            .units
            .gather(reader, rows.iter(), |row| row, |&row| self.times[row]);

        let mut fleet = Fleet::default();
        for (rows, unit) in by_unit.each().into_iter().zip(&by_unit.names) {
            let found = self.watched(reader, rows, unit)?;
            fleet.histories.push(found.history);
            if found.is_unended {
                fleet.unended.push(unit.clone());
            }
            fleet.passed_row = fleet.passed_row.or(found.passed_row);

            let first = rows[0];
            if self.statuses[first] == Status::Seen && self.times[first] > 0.0 && rows.len() > 1 {
                fleet.late_openings.push(first);
            }
        }

        fleet.names = by_unit.names;

        let lacking = self.census.lacking(group, fleet.histories.len());
        match self.as_of.filter(|_| self.clock.zone.is_none()) {
            Some(end) => fleet
                .histories
                .extend(vec![History::from_new(Vec::new(), end); lacking]),
            None => fleet.ageless = lacking,
        }
        Ok(fleet)
    }

    /// `rows` are one unit's, in order of time.
    fn watched(&self, reader: &Reader, rows: &[usize], unit: &str) -> Result<Watched, Problem> {
        let cite = |row: usize| reader.table.cite(self.time_column, row);

        let mut birth = 0.0;
        if self.clock.zone.is_some() {
            let start = rows
                .iter()
                .find(|&&row| self.statuses[row] == Status::Start);
            birth = start.map_or(f64::NAN, |&row| self.times[row]);
            if birth != self.times[rows[0]] {
                return Err(Problem::new(say!(
                    data_repairs::no_start,
                    cell = cite(rows[0]),
                    unit,
                    is_chosen = reader.request.keys.chooses_rows()
                )));
            }
        }

        let age = |tick: f64| (tick - birth) / self.clock.ticks_per_unit;
        let event = |&row: &usize| Event {
            row,
            age: age(self.times[row]),
            status: self.statuses[row],
            count: self.counts.as_ref().map_or(1.0, |counts| counts[row]),
        };
        let mut events: Vec<Event> = rows.iter().map(event).collect();

        // A date takes in the repairs of its own day.
        let last = self.times[rows[rows.len() - 1]];
        let is_on_that_day = |&as_of: &f64| as_of < last && last <= self.clock.end_of_day(as_of);
        let as_of = self
            .as_of
            .filter(is_on_that_day)
            .map_or(self.as_of, |_| Some(last));

        watched(&mut events, as_of.map(age)).map_err(|misplaced| {
            Problem::new(match misplaced {
                Misplaced::RepairOutside(row) => {
                    say!(data_repairs::outside, cell = cite(row), unit)
                }
                Misplaced::SecondStart(row) => {
                    say!(data_repairs::second_start, cell = cite(row), unit)
                }
            })
        })
    }
}

/// Only a repair needs one.
fn counts(reader: &mut Reader, statuses: &[Status]) -> Result<Option<Vec<f64>>, Problems> {
    let Some(column) = reader.role("count")? else {
        reader.check_for_counts();
        return Ok(None);
    };
    let counts = reader.counts_in(column)?;

    let uncounted =
        (0..counts.len()).filter(|&row| counts[row].is_nan() && statuses[row] == Status::Failed);
    reader.refuse(column, uncounted, |cell| {
        say!(data_numbers::missing, cell, is_life = false)
    })?;
    Ok(Some(counts))
}

/// The times of repairs are ages, and a log may give the time since the last repair instead.
fn check_for_gaps(reader: &mut Reader, time_column: usize) {
    const GAPS: Words = Words("between|tbf|interarrival|since last|间隔");

    let header = &reader.table.headers[time_column];
    if GAPS.stand_in(header) {
        let check = Check::warn(say!(data_repairs::gaps, header));
        reader.check("gaps-as-ages", check);
    }
}

fn check_ends(reader: &mut Reader, fleets: &Grouped<Fleet>) {
    let unended: BTreeSet<&String> = fleets
        .iter()
        .flat_map(|(_, fleet)| &fleet.unended)
        .collect();
    if unended.is_empty() {
        return;
    }

    let units = listed(unended.iter().copied(), UNITS_SHOWN);
    let check = Check::warn(say!(data_repairs::no_end, units));
    reader.check("no-end", check.detail("units", unended));
}

fn check_doubtful_rows(reader: &mut Reader, fleets: &Grouped<Fleet>) {
    let status = reader
        .columns_for(&["status"])
        .first()
        .copied()
        .unwrap_or(0);

    if let Some(row) = fleets.members().find_map(|fleet| fleet.passed_row) {
        let message = say!(
            data_repairs::passed_row,
            cell = reader.table.cite(status, row)
        );
        reader.check("no-end", Check::warn(message));
    }

    let all_open_late = |fleet: &&Fleet| fleet.late_openings.len() == fleet.histories.len();
    if let Some(&row) = fleets
        .members()
        .find(all_open_late)
        .and_then(|fleet| fleet.late_openings.first())
    {
        let message = say!(
            data_repairs::no_start_word,
            cell = reader.table.cite(status, row)
        );
        reader.check("no-start", Check::warn(message));
    }

    if let Some(units) = fleets
        .members()
        .map(|fleet| fleet.ageless)
        .find(|&units| units > 0)
    {
        let check = Check::warn(say!(data_repairs::lost_units, units = count(units)));
        reader.check("lost-units", check.detail("units", units));
    }
}
