//! A source's rows as the steps received them, for the appendix.

use crate::findings::{Cell, Table};
use crate::flow::{Degradation, Factor, Grouped, Lifetimes, Outages, Product, Repairs, Specimens};
use crate::stats::life::lifetimes::Observation;
use crate::text::{Measure, Text, Wording, say, verbatim};

/// Up to this many rows are listed. Of a larger source only the first are, and its hash names it.
const MOST_ROWS: usize = 10_000;
const FIRST_ROWS: usize = 30;

/// The rows of one group, each made only if it is wanted.
struct Listing<'a> {
    headers: Vec<Text>,
    length: usize,
    rows: Box<dyn Iterator<Item = Vec<Cell>> + 'a>,
}

/// The table has fewer rows than its `withheld` where the source is too large to list.
pub fn table(data: &Grouped<Product>, wording: &Wording) -> Table {
    let all_rows = data.members().flat_map(|product| &product.lifetimes);
    let layout = LifetimeColumns::of(all_rows.flat_map(|set| &set.rows));

    let mut listings = Vec::new();
    for (group, product) in data.iter() {
        listings.extend(listing(product, layout, wording).map(|listing| (group, listing)));
    }
    let length: usize = listings.iter().map(|(_, listing)| listing.length).sum();

    let mut headers = Vec::new();
    if let Grouped::Groups { by, .. } = data {
        headers.push(verbatim(by));
    }
    headers.extend(
        listings
            .iter()
            .take(1)
            .flat_map(|(_, first)| first.headers.clone()),
    );

    let rows = listings.into_iter().flat_map(|(group, listing)| {
        let named = move |row: Vec<Cell>| group.map(Cell::name).into_iter().chain(row).collect();
        listing.rows.map(named)
    });
    let is_whole = length <= MOST_ROWS;
    let kept = if is_whole { length } else { FIRST_ROWS };

    Table {
        withheld: (!is_whole).then_some(length),
        is_listing: true,
        ..Table::new("as-read", say!(as_read::title), headers).rows(rows.take(kept))
    }
}

fn listing<'a>(
    product: &'a Product,
    layout: LifetimeColumns,
    wording: &Wording,
) -> Option<Listing<'a>> {
    let of_lifetimes = product
        .lifetimes
        .as_deref()
        .map(|set| lifetimes(set, layout, wording));
    of_lifetimes
        .or_else(|| {
            product
                .degradation
                .as_deref()
                .map(|set| degradation(set, wording))
        })
        .or_else(|| {
            product
                .specimens
                .as_deref()
                .map(|set| specimens(set, wording))
        })
        .or_else(|| product.outages.as_deref().map(|set| outages(set, wording)))
        .or_else(|| product.repairs.as_deref().map(|set| repairs(set, wording)))
}

/// An open end is an empty cell.
fn datum(value: f64) -> Cell {
    Cell::Value(
        Measure::Datum,
        if value.is_finite() { value } else { f64::NAN },
    )
}

fn headers_of(columns: &[Factor]) -> impl Iterator<Item = Text> {
    columns.iter().map(|column| verbatim(&column.header))
}

fn labels_of(columns: &[Factor], index: usize) -> impl Iterator<Item = Cell> {
    columns
        .iter()
        .map(move |column| Cell::name(column.label(index)))
}

/// The columns that only some lifetimes need.
#[derive(Clone, Copy, Default)]
struct LifetimeColumns {
    upper: bool,
    count: bool,
    entry: bool,
}

impl LifetimeColumns {
    fn of<'a>(rows: impl Iterator<Item = &'a Observation>) -> Self {
        let mut needed = Self::default();
        for row in rows.take(MOST_ROWS) {
            needed.upper |= row.is_inspected();
            needed.count |= row.count != 1.0;
            needed.entry |= row.entry > 0.0;
        }
        needed
    }
}

fn lifetimes<'a>(set: &'a Lifetimes, layout: LifetimeColumns, wording: &Wording) -> Listing<'a> {
    let mut headers = Vec::from_iter(set.units.as_ref().map(|_| say!(label::unit)));
    if layout.upper {
        headers.extend(
            [say!(as_read::last_working), say!(as_read::failed_by)]
                .map(|label| wording.titled(label)),
        );
    } else {
        headers.push(wording.titled(say!(label::time)));
    }
    headers.push(say!(life_fit::state));
    headers.extend(layout.count.then(|| say!(life_fit::count)));
    headers.extend(layout.entry.then(|| wording.titled(say!(as_read::entry))));
    headers.extend(set.modes.as_ref().map(|_| say!(as_read::mode)));
    headers.extend(headers_of(&set.columns));

    let row = move |(index, row): (usize, &Observation)| {
        let label = |factor: &Factor| Cell::name(factor.label(index));
        let state = match row.failed() {
            true => say!(life_fit::failed),
            false => say!(life_fit::survived),
        };

        let mut cells = Vec::from_iter(set.units.as_ref().map(label));
        cells.push(datum(row.lower));
        cells.extend(layout.upper.then(|| datum(row.upper)));
        cells.push(state.into());
        cells.extend(layout.count.then(|| Cell::count(row.count)));
        cells.extend(layout.entry.then(|| datum(row.entry)));
        cells.extend(set.modes.as_ref().map(label));
        cells.extend(labels_of(&set.columns, index));
        cells
    };
    Listing {
        headers,
        length: set.rows.len(),
        rows: Box::new(set.rows.iter().enumerate().map(row)),
    }
}

fn degradation<'a>(set: &'a Degradation, wording: &Wording) -> Listing<'a> {
    let units = &set.units;
    let mut headers = vec![
        say!(label::unit),
        wording.titled(say!(label::time)),
        set.quantity.clone(),
    ];
    headers.extend(headers_of(&units.columns));

    let rows = units.each_item().map(move |(unit, reading)| {
        let mut cells = vec![
            Cell::name(&units.names[unit]),
            datum(reading.time),
            datum(reading.value),
        ];
        cells.extend(labels_of(&units.columns, unit));
        cells
    });
    Listing {
        headers,
        length: units.items.len(),
        rows: Box::new(rows),
    }
}

fn specimens<'a>(set: &'a Specimens, wording: &Wording) -> Listing<'a> {
    let mut headers = vec![
        wording.titled(say!(label::time)),
        set.quantity.clone(),
        say!(as_read::limit),
    ];
    headers.extend(headers_of(&set.columns));

    let rows = set.rows.iter().enumerate().map(move |(index, specimen)| {
        let limit = match specimen.is_censored() {
            true => say!(as_read::beyond, is_above = specimen.lower.is_finite()).into(),
            false => Cell::Blank,
        };
        let mut cells = vec![datum(specimen.time), datum(specimen.reading().value), limit];
        cells.extend(labels_of(&set.columns, index));
        cells
    });
    Listing {
        headers,
        length: set.rows.len(),
        rows: Box::new(rows),
    }
}

fn outages<'a>(log: &'a Outages, wording: &Wording) -> Listing<'a> {
    let titled = |label: Text| match log.clock.zone {
        Some(_) => label,
        None => wording.titled(label),
    };
    let headers = vec![
        say!(label::unit),
        titled(say!(as_read::start)),
        titled(say!(as_read::end)),
    ];

    let moment = move |tick: f64| match log.clock.zone {
        Some(_) if !tick.is_finite() => Cell::Blank,
        Some(_) => log
            .clock
            .date(tick)
            .map_or(Cell::Blank, |date| Cell::name(&date)),
        None => datum(tick / log.clock.ticks_per_unit),
    };
    let rows = log.units.each_item().map(move |(unit, alarm)| {
        let end = if log.has_lengths {
            alarm.end
        } else {
            f64::INFINITY
        };
        vec![
            Cell::name(&log.units.names[unit]),
            moment(alarm.start),
            moment(end),
        ]
    });
    Listing {
        headers,
        length: log.units.items.len(),
        rows: Box::new(rows),
    }
}

fn repairs<'a>(set: &'a Repairs, wording: &Wording) -> Listing<'a> {
    let headers = vec![
        say!(label::unit),
        wording.titled(say!(label::age)),
        say!(as_read::event),
        say!(life_fit::count),
    ];

    let rows = set
        .units
        .iter()
        .enumerate()
        .flat_map(move |(unit, history)| {
            let mut events = Vec::new();
            for &(age, repairs) in &history.repairs {
                events.push((age, say!(as_read::repair), repairs));
            }
            for window in &history.windows {
                if window.start > 0.0 {
                    events.push((window.start, say!(as_read::watch_begins), f64::NAN));
                }
                events.push((window.end, say!(as_read::watch_ends), f64::NAN));
            }
            events.sort_by(|(a, ..), (b, ..)| a.total_cmp(b));

            let name = set
                .names
                .get(unit)
                .map_or(Cell::Blank, |name| Cell::name(name));
            let row = move |(age, event, repairs): (f64, Text, f64)| {
                vec![name.clone(), datum(age), event.into(), Cell::count(repairs)]
            };
            events.into_iter().map(row)
        });

    let length = set.units.iter().map(|history| {
        let late_starts = history.windows.iter().filter(|window| window.start > 0.0);
        history.repairs.len() + history.windows.len() + late_starts.count()
    });
    Listing {
        headers,
        length: length.sum(),
        rows: Box::new(rows),
    }
}
