//! The table of the units or batches that are most at risk.

use super::batches::{Batches, shown};
use super::keys::Forecasting;
use super::outlook::Outlook;
use crate::method::prelude::*;
use crate::stats::field::forecast::{Risks, Span};
use foldhash::HashMap;

const MOST_ROWS: usize = 24;

/// The survivors of one name, or of one age where they have no names.
#[derive(Default)]
struct Batch {
    first_row: usize,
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

    let mut by_key: HashMap<u64, Batch> = HashMap::default();
    let is_at_risk =
        |row: &usize| !data.rows[*row].failed() && data.rows[*row].lower < keys.warranty();
    for index in (0..data.rows.len()).filter(is_at_risk) {
        let (age, units) = (data.rows[index].lower, data.rows[index].count);
        let key = names.map_or(age.to_bits(), |names| u64::from(names.codes[index]));
        let batch = by_key.entry(key).or_insert_with(|| Batch {
            first_row: index,
            ..Batch::default()
        });

        batch.units += units;
        batch.total_age += units * age;
        let chance = risks.at(age);
        batch.failures += units * chance;
        batch.at_own_rate += units
            * rates.as_ref().map_or(chance, |rates| {
                1.0 - (1.0 - chance).powf(rates[key as usize])
            });
    }

    let all = by_key.len();
    let worst = worst_of(by_key.into_values().collect());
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
            Vec::from_iter(names.map(|names| Cell::name(shown(names.label(batch.first_row)))));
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
            let past = batches.past[batches.names.codes[batch.first_row] as usize];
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

/// Those that are expected to bring the most failures, in that order.
fn worst_of(mut batches: Vec<Batch>) -> Vec<Batch> {
    let order = |a: &Batch, b: &Batch| {
        let by_failures = b.at_own_rate.total_cmp(&a.at_own_rate);
        by_failures.then(a.first_row.cmp(&b.first_row))
    };

    batches.retain(|batch| batch.failures > 0.0);
    if batches.len() > MOST_ROWS {
        batches.select_nth_unstable_by(MOST_ROWS, order);
        batches.truncate(MOST_ROWS);
    }
    batches.sort_by(order);
    batches
}
