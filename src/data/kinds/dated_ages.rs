//! Lifetimes given by the dates of their `start` and their `end`.

use super::ages::status_column;
use crate::data::layout::dates::moments::{DAY, Moments};
use crate::data::layout::reader::Reader;
use crate::data::layout::status::{self, Need, Status};
use crate::data::problems::Problems;
use crate::findings::Check;
use crate::stats::life::lifetimes::Observation;
use crate::study::Aspect;
use crate::text::{count, say};

/// The columns of the table.
struct Service {
    start_column: usize,
    end_column: usize,
    moments: Moments,
    statuses: Vec<Status>,
}

pub fn from_dates(reader: &mut Reader) -> Result<Vec<Observation>, Problems> {
    let service = Service::read(reader)?;
    let Moments {
        starts,
        ends,
        clock,
        ..
    } = &service.moments;
    let as_of = reader.as_of(clock)?;
    service.refuse_open(reader, as_of)?;
    service.check_late_ends(reader, as_of);

    let one_day = DAY / reader.request.unit.seconds().unwrap_or(3600.0);
    let is_on_the_first_day = |row: usize| ends[row] <= starts[row] && clock.is_midnight(ends[row]);
    let observation = |row: usize| {
        let end = if ends[row].is_nan() {
            as_of.unwrap_or(f64::NAN)
        } else {
            ends[row]
        };
        let age = (end - starts[row]).max(0.0) / clock.ticks_per_unit;
        match service.statuses[row] {
            Status::Survived => Observation::survivor(age),
            _ if is_on_the_first_day(row) => Observation::between(0.0, one_day),
            Status::Left => Observation::between(0.0, age),
            _ => Observation::failure(age),
        }
    };

    let rows: Vec<Observation> = (0..starts.len()).map(observation).collect();
    let on_first_day =
        (0..rows.len()).filter(|&row| rows[row].failed() && is_on_the_first_day(row));
    reader.note_count(Aspect::FirstDayFailures, on_first_day.count());
    Ok(rows)
}

impl Service {
    fn read(reader: &mut Reader) -> Result<Self, Problems> {
        let [start, end] = reader.required(["start", "end"])?;
        let start_column = reader.moment_column("start")?.unwrap_or(start);
        let end_column = reader.moment_column("end")?.unwrap_or(end);
        let moments = Moments::read(reader, start_column, Some(end_column))?;
        let Moments {
            starts,
            ends,
            clock,
            ..
        } = &moments;

        reader.refuse_missing(start_column, starts)?;
        let reversed = (0..starts.len()).filter(|&row| clock.end_of_day(ends[row]) < starts[row]);
        reader.refuse(end_column, reversed, |cell| {
            say!(data_lifetimes::ends_before_start, cell)
        })?;

        let by_end = |end: &f64| {
            if end.is_nan() {
                Status::Survived
            } else {
                Status::Failed
            }
        };
        let mut statuses: Vec<Status> = ends.iter().map(by_end).collect();
        if let Some(column) = status_column(reader)? {
            statuses = with_statuses(reader, column, ends)?;
        }

        Ok(Self {
            start_column,
            end_column,
            moments,
            statuses,
        })
    }

    /// A unit without an end has worked until `as_of`, which must be there and after its start.
    fn refuse_open(&self, reader: &Reader, as_of: Option<f64>) -> Result<(), Problems> {
        let Moments {
            starts,
            ends,
            clock,
            ..
        } = &self.moments;
        let open = (0..ends.len()).filter(|&row| ends[row].is_nan());

        if let Some(as_of) = as_of {
            let too_young = open.filter(|&row| starts[row] > clock.end_of_day(as_of));
            return reader.refuse(self.start_column, too_young, |cell| {
                say!(data_lifetimes::after_as_of, cell)
            });
        }

        let latest = starts
            .iter()
            .chain(ends)
            .copied()
            .fold(f64::NEG_INFINITY, f64::max);
        let guess = clock.moment(latest);
        let refusal = reader.refuse(self.end_column, open.take(1), |cell| {
            say!(data_lifetimes::no_as_of, cell)
        });
        refusal.map_err(|mut problems| vec![problems.remove(0).settled_by("as_of", guess)])
    }

    /// Failures are then counted over a longer time than the survivors were.
    fn check_late_ends(&self, reader: &mut Reader, as_of: Option<f64>) {
        let Moments { ends, clock, .. } = &self.moments;
        let Some(as_of) = as_of else { return };

        let late: Vec<usize> = (0..ends.len())
            .filter(|&row| ends[row] > clock.end_of_day(as_of))
            .collect();
        if let Some(&first) = late.first() {
            let cell = reader.table.cite(self.end_column, first);
            let check = Check::warn(say!(
                data_lifetimes::late_ends,
                cell,
                rows = count(late.len())
            ));
            reader.check("after-as-of", check.detail("rows", late.len()));
        }
    }
}

/// A row without an end is a survivor's whatever its status is called, unless that is a failure.
fn with_statuses(
    reader: &mut Reader,
    column: usize,
    ends: &[f64],
) -> Result<Vec<Status>, Problems> {
    let mut statuses = status::read(reader, column, Need::Optional)?;
    for (status, end) in statuses.iter_mut().zip(ends) {
        if *status == Status::Unknown && end.is_nan() {
            *status = Status::Survived;
        }
    }

    let rows = || 0..ends.len();
    let unclear = rows().filter(|&row| matches!(statuses[row], Status::Unknown | Status::Interval));
    reader.refuse(column, unclear, |cell| say!(data_status::unknown, cell))?;
    let undated = rows().filter(|&row| statuses[row] != Status::Survived && ends[row].is_nan());
    reader.refuse(column, undated, |cell| {
        say!(data_lifetimes::undated_failure, cell)
    })?;
    Ok(statuses)
}
