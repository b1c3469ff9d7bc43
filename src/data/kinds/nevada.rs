//! A Nevada chart: a row for each batch shipped, and a column for each period's returns.

use crate::data::keys::{Returns, ReturnsBy};
use crate::data::layout::dates::month;
use crate::data::layout::grouping::Rows;
use crate::data::layout::reader::Reader;
use crate::data::layout::rows::totals::TOTALS;
use crate::data::problems::Problems;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::table::{Descent, Table};
use crate::flow::{Grouped, Lifetimes, Product};
use crate::stats::life::lifetimes::Observation;
use crate::study::{Aspect, Problem};
use crate::text::{TimeUnit, count, say, verbatim};
use indexmap::IndexSet;
use std::ops::Range;

/// One row of the chart.
struct Batch {
    shipped: f64,
    /// In each period of its age that was watched.
    returns: Vec<f64>,
}

/// One column of returns.
struct Period {
    column: usize,
    /// For each row of the table; NaN where its cell is empty.
    returns: Vec<f64>,
}

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let request = reader.request;
    let [shipped_column] = reader.required(["shipped"])?;
    let batch_column = reader.column("batch", &request.path)?;
    refuse_unnamed_batches(reader, shipped_column)?;

    let names = reader.filled_names(batch_column)?;
    let shipped = reader.counts_in(shipped_column)?;
    reader.refuse_missing(shipped_column, &shipped)?;
    let columns = reader.extra_columns();
    let periods = periods(reader)?;

    let mut batches = Vec::new();
    for sheet in 0..reader.table.sheets.len() {
        let chart = Chart::new(reader, sheet, batch_column, &periods)?;
        for row in chart.rows.clone() {
            let returns = chart.returns(row)?;
            batches.push(Batch {
                shipped: shipped[row],
                returns,
            });
        }
        if chart.is_monthly()? {
            reader.doubt_unit(&TimeUnit::new(Some("month")), |_, own| {
                say!(data_nevada::monthly, own)
            });
        }
    }

    let overdrawn = (0..batches.len()).filter(|&row| batches[row].survivors() < 0.0);
    reader.refuse(shipped_column, overdrawn, |cell| {
        say!(data_nevada::too_many_returns, cell)
    })?;
    note(reader, &batches);

    let period = 1.0 / reader.ticks_per_unit()?;
    let timing = request.keys.returns.unwrap_or_default();
    reader.grouped(|reader, rows: Rows| {
        let of_batch = |row: usize| {
            batches[row]
                .observations(timing, period)
                .map(move |found| (row, found))
        };
        let (of_rows, rows): (Vec<usize>, _) = rows.iter().flat_map(of_batch).unzip();

        Ok(Product::of_lifetimes(Lifetimes {
            rows,
            units: Some(names.select(of_rows.clone())),
            modes: None,
            columns: columns
                .iter()
                .map(|column| column.select(of_rows.clone()))
                .collect(),
            origin: reader.origin(),
        }))
    })
}

fn refuse_unnamed_batches(reader: &Reader, shipped: usize) -> Result<(), Problem> {
    let table = &reader.table;
    if table
        .own_columns()
        .take_while(|&column| column != shipped)
        .any(|column| table.holds_anything(column))
    {
        return Ok(());
    }
    Err(Problem::new(say!(
        data_nevada::no_batches,
        file = &table.file
    )))
}

/// Every column that has no other use. One of totals is left out.
fn periods(reader: &mut Reader) -> Result<Vec<Period>, Problems> {
    let mut periods = Vec::new();
    for column in reader.unused() {
        let table = &reader.table;
        let header = table.headers[column].clone();
        if table.descents[column] != Descent::Own
            || header.is_empty() && !table.holds_anything(column)
        {
            continue;
        }

        if TOTALS.stand_in(&header) {
            reader.note_also(
                Aspect::OtherColumns,
                say!(data_nevada::totals_column, header),
            );
        } else if header.contains(char::is_numeric) || month::is_name(&header) {
            let returns = reader.counts_in(column)?;
            periods.push(Period { column, returns });
        } else {
            let message = say!(data_nevada::no_period, file = &table.file, header);
            return Err(Problem::new(message).into());
        }
    }

    if periods.is_empty() {
        return Err(Problem::new(say!(data_nevada::no_periods, file = &reader.table.file)).into());
    }
    Ok(periods)
}

/// The chart on one sheet.
struct Chart<'a> {
    reader: &'a Reader<'a>,
    table: &'a Table,
    by: ReturnsBy,
    batch_column: usize,
    rows: Range<usize>,
    periods: Vec<&'a Period>,
    /// The names of the batches, in order, before any filter. Several products may share one.
    calendar: IndexSet<String>,
}

impl<'a> Chart<'a> {
    fn new(
        reader: &'a Reader,
        index: usize,
        batch_column: usize,
        periods: &'a [Period],
    ) -> Result<Self, Problem> {
        let table = &reader.table;
        let sheet = &table.sheets[index];
        let period_in = |&column: &usize| periods.iter().find(|period| period.column == column);

        let whole = reader.unfiltered.as_ref().unwrap_or(table);
        let names = whole.map_rows(batch_column, whole.rows_of(sheet), |cell| cell);
        let is_batch = |name: &String| !name.is_empty() && !TOTALS.include(name);
        let labels = names.into_iter().map(|cell| cell.label().into_owned());

        Ok(Self {
            reader,
            table,
            by: reader.request.keys.returns_by.unwrap_or_default(),
            batch_column,
            rows: table.rows_of(sheet),
            periods: sheet.columns.iter().filter_map(period_in).collect(),
            calendar: labels.filter(is_batch).collect(),
        })
    }

    /// A batch's returns in each period of its age.
    fn returns(&self, row: usize) -> Result<Vec<f64>, Problems> {
        let cells: Vec<f64> = self
            .periods
            .iter()
            .map(|period| period.returns[row])
            .collect();
        let first_filled = cells.iter().position(|cell| !cell.is_nan());
        let filled = cells
            .iter()
            .rposition(|cell| !cell.is_nan())
            .map_or(0, |last| last + 1);
        let name = self.table.cell(self.batch_column, row).label();
        let place = self
            .calendar
            .get_index_of(&*name)
            .unwrap_or(0)
            .min(cells.len());

        let watched = match self.by {
            ReturnsBy::Calendar => {
                // Zeros may fill the corner, but not in a row that stops short as one by age does.
                let stops_short = filled == cells.len() - place;
                let is_early =
                    |&index: &usize| cells[index] > 0.0 || cells[index] == 0.0 && stops_short;
                self.refuse(row, (0..place).find(is_early), "age")?;
                place..cells.len()
            }
            ReturnsBy::Age => {
                let starts_late = place > 0 && first_filled >= Some(place) && filled == cells.len();
                self.refuse(row, first_filled.filter(|_| starts_late), "calendar")?;
                0..filled
            }
        };

        // `max` passes over the NaN of an empty cell.
        Ok(cells[watched]
            .iter()
            .map(|returns| returns.max(0.0))
            .collect())
    }

    /// Refuses a cell that could stand where it does only in a chart of the other kind.
    fn refuse(
        &self,
        row: usize,
        period: Option<usize>,
        other: &'static str,
    ) -> Result<(), Problems> {
        let Some(period) = period else {
            return Ok(());
        };
        let cell = self.table.cite(self.periods[period].column, row);
        let message = match self.by {
            ReturnsBy::Calendar => say!(data_nevada::before_shipment, cell),
            ReturnsBy::Age => say!(data_nevada::starts_late, cell),
        };

        let at = self.reader.request.path.join("returns_by");
        Err(Problem::at(&at, message)
            .settled_by("returns_by", other)
            .into())
    }

    /// Whether the batches are months in a row. By the calendar, a month that has no row or no
    /// column would put later returns at a wrong age.
    fn is_monthly(&self) -> Result<bool, Problem> {
        let headers = self
            .periods
            .iter()
            .map(|period| self.table.headers[period.column].as_str());
        let batches = Months::of(self.calendar.iter().map(String::as_str));
        let periods = Months::of(headers);

        if self.by == ReturnsBy::Calendar {
            let steps = batches.iter().chain(&periods).flat_map(Months::steps);
            let usual = steps.map(|(step, _)| step.abs()).min().unwrap_or(1);
            let mut steps = batches.iter().chain(&periods).flat_map(Months::steps);
            if let Some((_, name)) = steps.find(|&(step, _)| step != usual) {
                return Err(Problem::new(say!(
                    data_nevada::uneven,
                    file = &self.table.file,
                    name
                )));
            }
        }
        Ok(batches
            .is_some_and(|months| months.0.len() > 1 && months.steps().all(|(step, _)| step == 1)))
    }
}

/// Labels that all name months, each with its number.
struct Months<'a>(Vec<(i32, &'a str)>);

impl<'a> Months<'a> {
    fn of(labels: impl Iterator<Item = &'a str>) -> Option<Self> {
        let numbered = labels.map(|label| Some((month::number(Cell::of_text(label))?, label)));
        numbered.collect::<Option<_>>().map(Self)
    }

    /// Each label but the first, with the months since the one before.
    fn steps(&self) -> impl Iterator<Item = (i32, &'a str)> {
        self.0
            .windows(2)
            .map(|pair| (pair[1].0 - pair[0].0, pair[1].1))
    }
}

impl Batch {
    fn survivors(&self) -> f64 {
        self.shipped - self.returns.iter().sum::<f64>()
    }

    /// `period` is the length of one, in the study's unit.
    fn observations(&self, timing: Returns, period: f64) -> impl Iterator<Item = Observation> {
        let failures = self.returns.iter().zip(1..).map(move |(&returns, age)| {
            let end = f64::from(age) * period;
            let failure = match timing {
                Returns::Interval => Observation::between(f64::from(age - 1) * period, end),
                Returns::Exact => Observation::failure(end),
            };
            failure.times(returns)
        });

        let survivors = Observation::survivor(self.returns.len() as f64 * period);
        let all = failures.chain([survivors.times(self.survivors())]);
        all.filter(|observation| observation.count > 0.0)
    }
}

fn note(reader: &mut Reader, batches: &[Batch]) {
    let keys = reader.request.keys;
    let shipped: f64 = batches.iter().map(|batch| batch.shipped).sum();
    let survivors: f64 = batches.iter().map(Batch::survivors).sum();
    let longest = batches.iter().map(|batch| batch.returns.len()).max();

    let how = say!(
        data_nevada::summary,
        shipped = count(shipped),
        returned = count(shipped - survivors),
        periods = verbatim(longest.unwrap_or(0)),
        by_age = keys.returns_by == Some(ReturnsBy::Age),
        is_exact = keys.returns == Some(Returns::Exact)
    );
    reader.note(Aspect::Layout, how);
}
