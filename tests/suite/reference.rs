//! The program against values computed independently by the scripts in `tests/reference/`.

use serde::Deserialize;
use serde_json::Value;

use crate::support::{Folder, Run, assert_no_faults, in_repository, read_text};

#[derive(Deserialize)]
struct Case {
    name: String,
    study: String,
    status: i32,
    expect: Vec<Expectation>,
}

/// Stored as `[path, value]`, or `[path, number, allowed difference]`.
#[derive(Debug, Deserialize)]
struct Expectation {
    path: String,
    value: Value,
    #[serde(default)]
    allowed: Option<f64>,
}

impl Expectation {
    fn fault(&self, run: &Run) -> Option<String> {
        let Some(found) = run.find(&self.path) else {
            return Some(format!("{} is missing", self.path));
        };

        let agrees = match (found.as_f64(), self.value.as_f64(), self.allowed) {
            (Some(found), Some(expected), Some(allowed)) => (found - expected).abs() <= allowed,
            _ => *found == self.value,
        };
        (!agrees).then(|| format!("found {found} for {self:?}"))
    }
}

impl Case {
    fn faults(&self) -> Vec<String> {
        assert!(!self.expect.is_empty(), "{} expects nothing", self.name);

        let folder = Folder::new();
        if self.study.contains("large.csv") {
            folder.write("large.csv", large_sample());
        }

        let run = folder.run(&self.study);
        if run.status != self.status {
            return vec![format!("exit status {}\n{}", run.status, run.stderr)];
        }
        self.expect
            .iter()
            .filter_map(|expectation| expectation.fault(&run))
            .collect()
    }
}

/// Enough rows to be condensed. `survival.R` makes the same ones.
fn large_sample() -> String {
    const PRIME: u32 = 30_011;

    let mut csv = "time,status,load\n".to_owned();
    for row in 1..=30_000_u32 {
        let load = f64::from(1 + row % 3);
        let hazard = -(f64::from(row * 7919 % PRIME) / f64::from(PRIME)).ln();
        let life = 1000.0 / load * hazard.powf(1.0 / 1.7);
        let end = 100.0 + f64::from(row * 4801 % PRIME) / 20.0;

        let status = u8::from(life <= end);
        csv += &format!("{},{status},{load}\n", life.min(end));
    }
    csv
}

fn agrees_with(subject: &str) {
    let file = in_repository(&format!("tests/reference/{subject}.json"));
    let cases: Vec<Case> = serde_json::from_str(&read_text(&file)).expect("a list of cases");

    let mut faults = Vec::new();
    for case in cases {
        for fault in case.faults() {
            faults.push(format!("{}: {fault}", case.name));
        }
    }
    assert_no_faults(&faults);
}

macro_rules! subjects {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            agrees_with(stringify!($name));
        }
    )*};
}

subjects!(
    degradation,
    families,
    field,
    fleet,
    forecast,
    groups,
    life,
    log,
    mixed,
    stress,
    survival,
    trust,
    verdicts,
    wear,
    wiener
);
