//! The same study gives the same bytes in any folder and on any number of threads.
//!
//! Work is shared between threads only past certain sizes, so each study here is large in one way.

use std::collections::BTreeMap;
use std::path::PathBuf;

use crate::model_matrix::MODELS;
use crate::support::{Folder, Run, assert_close, files_under, read_text};

/// A column is converted in pieces of 65,536 cells, and a likelihood of more than 32,768 distinct
/// terms is summed in blocks of 16,384. This many rows pass both, even after some are left out.
const MANY_ROWS: u32 = 72_000;

/// A log is worked in batches of 256 units, and a table is written in batches of 2,048 rows.
const MANY_UNITS: u32 = 2_100;

/// Values between 0 and 1 that are all different and in no order: multiples of a number modulo a
/// prime. Sums of them round differently in another order, which sums of round numbers would not.
fn scattered(index: u32, multiplier: u64) -> f64 {
    const PRIME: u64 = 100_003;
    ((u64::from(index) + 1) * multiplier % PRIME) as f64 / PRIME as f64
}

/// The text of every file that a run wrote.
fn outputs(folder: &Folder) -> BTreeMap<PathBuf, String> {
    let root = folder.path().join("outputs");

    let mut outputs = BTreeMap::new();
    for file in files_under(&root) {
        let name = file.strip_prefix(&root).expect("a file of the folder");
        outputs.insert(name.to_owned(), read_text(&file));
    }
    outputs
}

/// Asserts that threads change no output of a study, which may read `csv` as `large.csv`.
#[track_caller]
fn same_on_any_threads(study: &str, csv: &str) -> Run {
    let run_on = |threads: &str| {
        let folder = Folder::new();
        folder.write("large.csv", csv);
        let run = folder.run_with(study, &["--threads", threads]).exits(0);
        (run, outputs(&folder))
    };

    let (alone, expected) = run_on("1");
    for threads in ["2", "3"] {
        let (shared, found) = run_on(threads);
        assert!(found.keys().eq(expected.keys()), "{:?}", found.keys());
        for (name, text) in &found {
            assert!(*text == expected[name], "{name:?} on {threads} threads");
        }
        assert_eq!(shared.stdout, alone.stdout);
    }
    alone
}

#[test]
fn every_kind_of_model() {
    let more_steps = "
        [steps.plan]
        method = 'inspection'
        model = 'system'
        targets = [0.9]
        costs = { planned = 1, failure = 9 }

        [steps.resampled]
        method = 'life-fit'
        data = 'lives'
        distribution = 'exponential'
        interval = 'bootstrap'
        draws = 500
        reliability_at = [10]";

    same_on_any_threads(&format!("{MODELS}{more_steps}"), "");
}

#[test]
fn a_fit_to_many_rows() {
    let study = "
        [data.field]
        kind = 'lifetimes'
        file = 'large.csv'
        exclude = { lot = 'L0' }

        [steps.fit]
        method = 'life-fit'
        data = 'field'
        distribution = 'weibull'
        stress = [{ column = 'load', law = 'inverse-power', use = 1 }]
        interval = 'fisher'
        life_at = ['B10']";

    let mut csv = "lot,time,status,load\n".to_owned();
    for row in 0..MANY_ROWS {
        let load = f64::from(1 + row % 3);
        let hazard = -scattered(row, 7_919).ln();
        let life = 1000.0 / load * hazard.powf(1.0 / 1.7);
        let end = 100.0 + 1500.0 * scattered(row, 48_017);

        let lot = row % 20;
        let status = u8::from(life <= end);
        csv += &format!("L{lot},{},{status},{load}\n", life.min(end));
    }
    let run = same_on_any_threads(study, &csv);

    let units = run.number("steps.fit.failures") + run.number("steps.fit.censored");
    assert_eq!(units, f64::from(MANY_ROWS / 20 * 19));
    assert_close(run.number("steps.fit.parameters.shape.estimate"), 1.7, 0.02);
}

#[test]
fn a_log_of_many_units() {
    const ALARMS_EACH: u32 = 4;
    let study = "
        data.log = { kind = 'outages', file = 'large.csv' }
        steps.up = { method = 'uptimes', data = 'log', from = 0, to = 500 }
        steps.curve = { method = 'kaplan-meier', data = 'up', reliability_at = [100] }
        steps.fleet = { method = 'repairable', data = 'log', count_at = [200] }";

    let mut csv = "unit,start,end\n".to_owned();
    for row in 0..ALARMS_EACH * MANY_UNITS {
        let unit = row % MANY_UNITS;
        let start = 100.0 * f64::from(row / MANY_UNITS) + 90.0 * scattered(row, 7_919);
        let end = start + 5.0 * scattered(row, 48_017);
        csv += &format!("U{unit},{start},{end}\n");
    }
    let run = same_on_any_threads(study, &csv);

    assert_eq!(run.at("steps.up.failures"), (ALARMS_EACH - 1) * MANY_UNITS);
}

#[test]
fn paths_of_many_units() {
    let study = "
        data.wear = { kind = 'degradation', file = 'large.csv' }
        steps.lives = { method = 'pseudo-life', data = 'wear', path = 'auto', threshold = 10 }";

    let mut csv = "unit,time,value\n".to_owned();
    for time in 1..=5 {
        for unit in 0..MANY_UNITS {
            let rate = 1.0 + scattered(unit, 7_919);
            let error = 0.2 * scattered(time * MANY_UNITS + unit, 48_017);
            csv += &format!("U{unit},{time},{}\n", rate * f64::from(time) + error);
        }
    }
    let run = same_on_any_threads(study, &csv);

    assert_eq!(run.keys("steps.lives.units").len(), MANY_UNITS as usize);
}
