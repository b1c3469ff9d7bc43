//! Random life data.

use proptest::prelude::*;
use proptest::sample::select;

const INSPECTION_PERIOD: f64 = 25.0;

#[derive(Debug, Clone, Copy)]
enum Seen {
    Failing,
    Surviving,
    AlreadyFailed,
    FailedByNextInspection,
}

#[derive(Debug, Clone, Copy)]
pub struct Row {
    seen: Seen,
    time: f64,
    count: usize,
}

impl Row {
    /// The time lies on a coarse grid, which makes ties.
    fn new(seen: Seen, step: u32, count: usize) -> Self {
        let time = 10.0 * f64::from(step);
        Self { seen, time, count }
    }

    pub fn last_seen(&self) -> f64 {
        match self.seen {
            Seen::FailedByNextInspection => self.time + INSPECTION_PERIOD,
            Seen::Failing | Seen::Surviving | Seen::AlreadyFailed => self.time,
        }
    }

    /// Whether the unit failed unseen, in an interval that holds `time`.
    pub fn may_fail_around(&self, time: f64) -> bool {
        match self.seen {
            Seen::Failing | Seen::Surviving => false,
            Seen::AlreadyFailed => time < self.time,
            Seen::FailedByNextInspection => self.time < time && time < self.last_seen(),
        }
    }

    fn as_csv(&self, unit: f64) -> String {
        let time = self.time * unit;
        let next_inspection = (self.time + INSPECTION_PERIOD) * unit;
        let count = self.count;

        match self.seen {
            Seen::Failing => format!("{time:e},{time:e},{count}\n"),
            Seen::Surviving => format!("{time:e},,{count}\n"),
            Seen::AlreadyFailed => format!("0,{time:e},{count}\n"),
            Seen::FailedByNextInspection => format!("{time:e},{next_inspection:e},{count}\n"),
        }
    }
}

/// Rows of the first few kinds, or of all. Three distinct failures ensure a maximum.
pub fn rows() -> impl Strategy<Value = Vec<Row>> {
    const KINDS: &[Seen] = &[
        Seen::Failing,
        Seen::Surviving,
        Seen::AlreadyFailed,
        Seen::FailedByNextInspection,
    ];

    let others = (1..=KINDS.len()).prop_flat_map(|kinds| {
        let row = (select(&KINDS[..kinds]), 1..30_u32, 1..4_usize)
            .prop_map(|(seen, step, count)| Row::new(seen, step, count));
        prop::collection::vec(row, 1..10)
    });

    others.prop_map(|others| {
        let mut rows = vec![
            Row::new(Seen::Failing, 7, 1),
            Row::new(Seen::Failing, 12, 1),
            Row::new(Seen::Failing, 16, 2),
        ];
        rows.extend(others);
        rows
    })
}

/// Rows, and the same units with a row each in another order.
pub fn rows_and_their_units() -> impl Strategy<Value = (Vec<Row>, Vec<Row>)> {
    rows().prop_flat_map(|rows| {
        let mut units = Vec::new();
        for row in &rows {
            units.extend(vec![Row { count: 1, ..*row }; row.count]);
        }
        (Just(rows), Just(units).prop_shuffle())
    })
}

/// The source `lives`, with every time multiplied by `unit`.
pub fn source(rows: &[Row], unit: f64) -> String {
    let csv: String = rows.iter().map(|row| row.as_csv(unit)).collect();
    format!("[data.lives]\nkind = 'lifetimes'\ncsv = '''\nlower,upper,count\n{csv}'''\n")
}
