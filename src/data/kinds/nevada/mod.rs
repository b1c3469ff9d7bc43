//! A Nevada chart: a row for each batch shipped, and a column for each period's returns.

mod chart;
mod labels;
mod periods;
mod zeros;

use crate::data::keys::{Returns, ReturnsBy};
use crate::data::layout::reader::Reader;
use crate::data::problems::Problems;
use crate::flow::{Factor, Grouped, Lifetimes, Product};
use crate::stats::life::lifetimes::Observation;
use crate::study::{Aspect, Problem};
use crate::text::{count, say, verbatim};
use chart::Chart;

/// One row of the chart.
struct Batch {
    shipped: f64,
    /// In each period of its age that was watched.
    returns: Vec<f64>,
}

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let request = reader.request;
    let [shipped_column] = reader.required(["shipped"])?;
    let batch_column = reader.column("batch", &request.path)?;
    let names = reader.filled_names(batch_column)?;
    let columns = reader.extra_columns();

    let batches = batches(reader, batch_column, shipped_column)?;
    let overdrawn = (0..batches.len()).filter(|&row| batches[row].survivors() < 0.0);
    reader.refuse(shipped_column, overdrawn, |cell| {
        say!(data_nevada::too_many_returns, cell)
    })?;
    note(reader, &batches);

    let period = 1.0 / reader.ticks_per_unit()?;
    let timing = request.keys.returns.unwrap_or_default();
    reader.grouped(|reader, rows| {
        let of_batch = |row: usize| {
            batches[row]
                .observations(timing, period)
                .map(move |found| (row, found))
        };
        let (of_rows, rows): (Vec<usize>, _) = rows.iter().flat_map(of_batch).unzip();
        let select = |factor: &Factor| factor.select(of_rows.iter().copied());

        let columns = columns.iter().map(select).collect();
        Ok(Product::of_lifetimes(Lifetimes {
            units: Some(select(&names)),
            ..Lifetimes::new(rows, columns, reader.origin())
        }))
    })
}

/// One for each row of the table.
fn batches(
    reader: &mut Reader,
    batch_column: usize,
    shipped_column: usize,
) -> Result<Vec<Batch>, Problems> {
    let shipped = reader.counts_in(shipped_column)?;
    reader.refuse_missing(shipped_column, &shipped)?;
    let periods = periods::read(reader)?;

    let mut batches = Vec::new();
    let mut warnings = Vec::new();
    let mut first_delay = None;
    for sheet in &reader.table.sheets {
        let chart = Chart::new(reader, sheet, batch_column, &periods);
        let review = chart.review()?;
        warnings.extend(review.warnings);

        // A product that came out later must not start in the same column as the others.
        if review
            .delay
            .is_some_and(|delay| delay != *first_delay.get_or_insert(delay))
        {
            return Err(Problem::new(say!(data_nevada::other_start, file = &sheet.place)).into());
        }
        for row in reader.table.rows_of(sheet) {
            batches.push(Batch {
                shipped: shipped[row],
                returns: chart.returns(row)?,
            });
        }
    }

    for (name, check) in warnings {
        reader.check(name, check);
    }
    Ok(batches)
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
