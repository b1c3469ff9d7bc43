//! Every documented check, on data where it speaks up and on like data where it does not.

mod data;
mod decision;
mod field;
mod fleets;
mod life;
mod paths;
mod rows;
mod stress;
mod wear;
mod wiener;

use serde_json::Value;

use crate::pages::{section_of, table_rows};
use crate::support::{Run, assert_close, files_of_type, in_repository, mentions, read_text, run};

/// Ten lives that follow a Weibull distribution closely.
const TEN_LIVES: &str = "failures = [38, 61, 74, 88, 97, 109, 121, 140, 170, 200]";

/// The key that gives a source this table.
fn csv(table: &str) -> String {
    format!("csv = '''\n{}\n'''\n", table.trim_end())
}

/// The source `bench`.
fn source(kind: &str, keys: &str) -> String {
    format!("[data.bench]\nkind = '{kind}'\n{keys}\n")
}

/// The step `it`.
fn step(method: &str, keys: &str) -> String {
    format!("[steps.it]\nmethod = '{method}'\n{keys}\n")
}

/// Lives at evenly spaced quantiles of a Weibull distribution: a sample with no noise.
fn weibull_lives(count: u32, shape: f64, scale: f64) -> Vec<f64> {
    let life = |rank: u32| {
        let failed = (f64::from(rank) + 0.5) / f64::from(count);
        scale * (-(1.0 - failed).ln()).powf(1.0 / shape)
    };
    (0..count).map(life).collect()
}

/// The checks of one source, step or requirement.
struct Checks {
    all: Value,
    stderr: String,
}

impl Checks {
    /// Those of `owner`, in a study whose every step can be estimated.
    #[track_caller]
    fn of(owner: &str, study: &str) -> Self {
        Self::of_run(owner, run(study))
    }

    #[track_caller]
    fn of_run(owner: &str, run: Run) -> Self {
        assert!(run.status <= 1, "{}", run.stderr);

        Self {
            all: run.at(&format!("{owner}.checks")).clone(),
            stderr: run.stderr,
        }
    }

    /// Those of the step `it`.
    #[track_caller]
    fn of_step(study: &str) -> Self {
        Self::of("steps.it", study)
    }

    /// Those of a method that takes this source as its `data`.
    #[track_caller]
    fn of_method(method: &str, source: &str, keys: &str) -> Self {
        let step = step(method, &format!("data = 'bench'\n{keys}"));
        Self::of_step(&format!("{source}{step}"))
    }

    /// Asserts that the check warns, in the results and on the terminal.
    #[track_caller]
    fn warns(&self, name: &str) -> Check<'_> {
        let check = self.with_status(name, "warn");
        mentions(&self.stderr, &[&format!("[{name}]")]);
        check
    }

    /// Asserts that the check has something to say, but is no warning.
    #[track_caller]
    fn notes(&self, name: &str) -> Check<'_> {
        self.with_status(name, "not-tested")
    }

    #[track_caller]
    fn passes(&self, name: &str) -> Check<'_> {
        self.with_status(name, "pass")
    }

    /// For a check that appears only when it has something to say.
    #[track_caller]
    fn omits(&self, name: &str) {
        assert_eq!(self.all.get(name), None, "{name}");
    }

    #[track_caller]
    fn with_status(&self, name: &str, status: &str) -> Check<'_> {
        let check = &self.all[name];
        assert_eq!(check["status"], status, "{name} in {:#}", self.all);
        Check(check)
    }
}

struct Check<'a>(&'a Value);

impl Check<'_> {
    #[track_caller]
    fn saying(self, words: &str) -> Self {
        mentions(self.0["message"].as_str().expect("a message"), &[words]);
        self
    }

    #[track_caller]
    fn with(self, detail: &str, expected: impl serde::Serialize) -> Self {
        let expected = serde_json::to_value(expected).expect("a plain value");
        assert_eq!(self.0["details"][detail], expected, "{:#}", self.0);
        self
    }

    #[track_caller]
    fn counting(self, detail: &str, expected: u32) -> Self {
        assert_eq!(self.number(detail), f64::from(expected), "{:#}", self.0);
        self
    }

    #[track_caller]
    fn number(&self, detail: &str) -> f64 {
        self.0["details"][detail].as_f64().expect("a number")
    }

    #[track_caller]
    fn with_statistic(self, expected: f64) -> Self {
        let statistic = self.0["statistic"].as_f64().expect("a statistic");
        assert_close(statistic, expected, 1e-6);
        self
    }

    #[track_caller]
    fn with_p_value_below(self, limit: f64) -> Self {
        let p_value = self.0["p_value"].as_f64().expect("a p-value");
        assert!(p_value < limit, "{:#}", self.0);
        self
    }
}

/// The names in the second column of the docs' table of checks.
fn documented_checks() -> Vec<String> {
    let section = section_of("docs/results.md", "Checks");

    let mut names = Vec::new();
    for row in table_rows(&section) {
        if row[1].starts_with('`') {
            names.push(row[1].trim_matches('`').to_owned());
        }
    }
    names
}

#[test]
fn every_documented_check_is_tested_both_ways() {
    let mut tests = String::new();
    for file in files_of_type(&in_repository("tests/suite/checks"), "rs") {
        tests += &read_text(&file);
    }

    let names = documented_checks();
    assert!(names.len() > 40, "{names:?}");

    for name in names {
        let calls = |assertion: &str| tests.contains(&format!(".{assertion}(\"{name}\")"));
        assert!(calls("warns") || calls("notes"), "{name} never speaks up");
        assert!(calls("passes") || calls("omits"), "{name} is never quiet");
    }
}
