//! Models of wear: what must be equal under them, where they must converge, and what is refused.

mod convergence;
mod identities;
mod refusals;

use crate::support::{Run, run};

/// Standard normal scores that are the same on every run.
pub struct Scores(u64);

impl Scores {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// By Steele, Lea and Flood's SplitMix64.
    fn uniform(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ (mixed >> 31)) >> 11) as f64 / (1_u64 << 53) as f64
    }

    pub fn next(&mut self) -> f64 {
        let radius = (-2.0 * (1.0 - self.uniform()).ln()).sqrt();
        radius * (std::f64::consts::TAU * self.uniform()).cos()
    }
}

/// One row of a simulated test.
#[derive(Clone, Copy)]
pub struct Row {
    pub unit: u32,
    /// 1, 2 or 4, in turn.
    pub load: f64,
    pub time: f64,
    /// The unit's own, and this reading's.
    pub own: [f64; 2],
    pub noise: f64,
}

/// Units that are each read at some times.
pub fn rows(units: u32, times: &[f64], seed: u64) -> Vec<Row> {
    let mut scores = Scores::new(seed);
    let mut rows = Vec::new();
    for unit in 0..units {
        let own = [scores.next(), scores.next()];
        rows.extend(times.iter().map(|&time| Row {
            unit,
            load: f64::from(1 << (unit % 3)),
            time,
            own,
            noise: scores.next(),
        }));
    }
    rows
}

/// A source of these rows, with a value for each.
pub fn source(name: &str, kind: &str, rows: &[Row], mut value: impl FnMut(&Row) -> f64) -> String {
    let mut table = "unit,load,time,value\n".to_owned();
    for row in rows {
        table += &format!("{},{},{},{}\n", row.unit, row.load, row.time, value(row));
    }
    format!("[data.{name}]\nkind = '{kind}'\ncsv = '''\n{table}'''\n")
}

pub const TIMES: [f64; 6] = [0.0, 10.0, 20.0, 30.0, 40.0, 50.0];

/// A stress under which wear runs in step with the load.
pub const LOAD: &str = "stress = [{ column = 'load', law = 'inverse-power', use = 1 }]";

/// Lines from 0 that reach 10 at about 100, read with an error.
pub fn line(row: &Row) -> f64 {
    0.1 * (0.2 * row.own[0]).exp() * row.time + 0.1 * row.noise
}

/// Adds up rises of about 1 that are never negative, from 0 for each unit.
pub fn rising() -> impl FnMut(&Row) -> f64 {
    let mut level = 0.0;
    move |row| {
        let rise = (0.25 * row.own[0] + 0.25 * row.noise).exp();
        level = if row.time == 0.0 { 0.0 } else { level + rise };
        level
    }
}

/// The step `it`, on the source `d`.
pub fn step(method: &str, keys: &str) -> String {
    format!("[steps.it]\nmethod = '{method}'\ndata = 'd'\ndraws = 500\n{keys}\n")
}

/// The step `now`, for the model `it` and the source `mine`.
pub fn follower(keys: &str) -> String {
    format!("[steps.now]\nmethod = 'remaining-life'\nmodel = 'it'\ndata = 'mine'\n{keys}\n")
}

/// The source `mine`, from a table.
pub fn in_service(table: &str) -> String {
    format!("[data.mine]\nkind = 'degradation'\ncsv = '''\n{table}\n'''\n")
}

#[track_caller]
fn fitted(source: &str, method: &str, keys: &str) -> Run {
    run(&(source.to_owned() + &step(method, keys))).exits(0)
}
