//! The table of the units or batches that are most at risk.

use super::batches::{Batches, shown};
use super::keys::Forecasting;
use super::outlook::Outlook;
use crate::method::prelude::*;
use crate::stats::field::forecast::{Risks, Span};
use foldhash::HashMap;

const MOST_ROWS: usize = 24;

/// The survivors of one name, or of one age where they have no names.
#[derive(Clone, Default)]
struct Batch {
    /// One of its rows.
    row: usize,
    units: f64,
    total_age: f64,
    failures: f64,
    /// The same where the batches differ, at the rate that its own record points to.
    at_own_rate: f64,
}

/// `None` where there is nothing to rank.
pub fn table(
    keys: &Forecasting,
    data: &Lifetimes,
    outlook: &Outlook,
    wording: &Wording,
) -> Option<Table> {
    let names = outlook.names;
    let batches = outlook.batches.as_ref();
    let rates = batches
        .filter(|batches| batches.differ())
        .map(Batches::rates);

    let span = Span::until(keys.end());
    let risks = Risks::new(&*outlook.model.life, &outlook.fleet, span);

    let ranked = gather(data, outlook, &risks, rates.as_deref());
    let all = ranked.len();
    let worst = worst_of(ranked);
    if worst.len() < 2 {
        return None;
    }

    let mut headers = Vec::from_iter(names.map(|names| verbatim(&names.header)));
    headers.extend([
        say!(label::units),
        wording.titled(say!(forecast::age_now)),
        say!(forecast::chance),
        say!(forecast::expected_failures),
    ]);
    headers.extend(rates.is_some().then(|| say!(forecast::at_own_rate)));
    headers.extend(batches.iter().flat_map(|_| {
        [
            say!(forecast::failed_so_far),
            say!(forecast::expected_so_far),
        ]
    }));

    let row = |batch: &Batch| {
        let mut cells =
            Vec::from_iter(names.map(|names| Cell::name(shown(names.label(batch.row)))));
        cells.extend([
            Cell::count(batch.units),
            Cell::time(batch.total_age / batch.units),
            Cell::share(batch.failures / batch.units),
            Cell::Value(Measure::Amount, batch.failures),
        ]);
        cells.extend(
            rates
                .is_some()
                .then_some(Cell::Value(Measure::Amount, batch.at_own_rate)),
        );
        if let Some(batches) = batches {
            let past = batches.past[batches.names.codes[batch.row] as usize];
            cells.extend([
                Cell::count(past.seen),
                Cell::Value(Measure::Amount, past.exposure),
            ]);
        }
        cells
    };

    let title = say!(
        forecast::most_at_risk,
        time = wording.stated_time(span.to),
        shown = count(worst.len()),
        by_record = rates.is_some(),
        all = count(all),
    );
    Some(Table::new("most-at-risk", title, headers).rows(worst.iter().map(row)))
}

/// The units at risk, by their names or else by their ages. `rates` are by the code of the name.
fn gather(data: &Lifetimes, outlook: &Outlook, risks: &Risks, rates: Option<&[f64]>) -> Vec<Batch> {
    /// Among more rows than these, ages that agree to half a percent are one.
    const MANY_ROWS: usize = 10_000;
    const FINE_BITS: u32 = 44;

    let dropped = if data.rows.len() > MANY_ROWS {
        FINE_BITS
    } else {
        0
    };
    let mut places: HashMap<u64, usize> = HashMap::default();
    let mut batches = vec![Batch::default(); outlook.names.map_or(0, |names| names.labels.len())];

    for (index, row) in data.rows.iter().enumerate() {
        if row.failed() || row.lower >= outlook.fleet.warranty {
            continue;
        }
        let place = match outlook.names {
            Some(names) => names.codes[index] as usize,
            None => *places
                .entry(row.lower.to_bits() >> dropped)
                .or_insert_with(|| {
                    batches.push(Batch::default());
                    batches.len() - 1
                }),
        };

        let chance = risks.at(row.lower);
        let at_own_rate = rates.map_or(chance, |rates| 1.0 - (1.0 - chance).powf(rates[place]));
        let batch = &mut batches[place];
        batch.row = index;
        batch.units += row.count;
        batch.total_age += row.count * row.lower;
        batch.failures += row.count * chance;
        batch.at_own_rate += row.count * at_own_rate;
    }

    batches.retain(|batch| batch.units > 0.0);
    batches
}

/// Those that are expected to bring the most failures, in that order.
fn worst_of(mut batches: Vec<Batch>) -> Vec<Batch> {
    let order = |a: &Batch, b: &Batch| {
        let by_failures = b.at_own_rate.total_cmp(&a.at_own_rate);
        by_failures.then(a.row.cmp(&b.row))
    };

    batches.retain(|batch| batch.failures > 0.0);
    if batches.len() > MOST_ROWS {
        batches.select_nth_unstable_by(MOST_ROWS, order);
        batches.truncate(MOST_ROWS);
    }
    batches.sort_by(order);
    batches
}
