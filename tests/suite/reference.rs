//! The program against values computed independently by the scripts in `tests/reference/`.

use std::fmt::Write;
use std::path::Path;

use serde_json::Value;

use crate::support::{Folder, Run};

/// Enough rows to be condensed. `survival.R` makes the same ones.
fn large_sample() -> String {
    let mut csv = "time,status,load\n".to_owned();
    for i in 1..=30_000_u32 {
        let load = f64::from(1 + i % 3);
        let hazard = -(f64::from(i * 7919 % 30_011) / 30_011.0).ln();
        let life = 1000.0 / load * hazard.powf(1.0 / 1.7);
        let end = 100.0 + f64::from(i * 4801 % 30_011) / 20.0;
        writeln!(csv, "{},{},{load}", life.min(end), u8::from(life <= end)).unwrap();
    }
    csv
}

/// An expectation is `[path, value]`, or `[path, number, allowed difference]`.
fn mismatch(run: &Run, expectation: &Value) -> Option<String> {
    let (path, expected) = (expectation[0].as_str().unwrap(), &expectation[1]);
    let Some(found) = run.find(path) else {
        return Some(format!("{path} is missing"));
    };
    let agrees = match (found.as_f64(), expected.as_f64(), expectation[2].as_f64()) {
        (Some(found), Some(expected), Some(allowed)) => (found - expected).abs() <= allowed,
        _ => found == expected,
    };
    (!agrees).then(|| format!("found {found} for {expectation}"))
}

fn faults(case: &Value) -> Vec<String> {
    let (folder, study) = (Folder::new(), case["study"].as_str().unwrap());
    if study.contains("large.csv") {
        folder.write("large.csv", large_sample());
    }
    let run = folder.run(study);
    if case["status"] != run.status {
        return vec![format!("exit status {}\n{}", run.status, run.stderr)];
    }
    let expectations = case["expect"].as_array().unwrap();
    assert!(!expectations.is_empty());
    expectations
        .iter()
        .filter_map(|expectation| mismatch(&run, expectation))
        .collect()
}

fn agrees_with(file: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/reference")
        .join(file);
    let cases: Vec<Value> = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let mut report = String::new();
    for case in &cases {
        for fault in faults(case) {
            writeln!(report, "{}: {fault}", case["name"]).unwrap();
        }
    }
    assert!(report.is_empty(), "{report}");
}

macro_rules! subjects {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            agrees_with(concat!(stringify!($name), ".json"));
        }
    )*};
}

subjects!(degradation, field, fleet, life, survival, verdicts, wiener);
