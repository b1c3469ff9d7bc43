//! Runs the real program on study text in a temporary folder.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

/// The binary under test: `RUNNER_UNDER_TEST`, or else the one that Cargo built.
pub fn program() -> PathBuf {
    std::env::var_os("RUNNER_UNDER_TEST")
        .map_or_else(|| env!("CARGO_BIN_EXE_runner").into(), PathBuf::from)
}

/// Runs a study that needs no other file.
pub fn run(study: &str) -> Run {
    Folder::new().run(study)
}

/// A temporary working directory, removed when dropped.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().expect("a temporary folder"))
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// Writes a file, and the folders that lead to it.
    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().expect("a parent folder")).expect("a new folder");
        fs::write(path, content).expect("a new file");
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    /// Runs the program here. The results are those in `outputs/case/`, if there are any.
    pub fn runner(&self, arguments: &[impl AsRef<OsStr>]) -> Run {
        let output = Command::new(program())
            .args(arguments)
            .current_dir(self.path())
            .env("NO_COLOR", "1")
            .output()
            .expect("the program starts");
        let results = fs::read(self.path().join("outputs/case/results.json"))
            .map(|bytes| serde_json::from_slice(&bytes).expect("results.json is JSON"));
        Run {
            status: output.status.code().expect("no signal ends the program"),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
            results: results.unwrap_or_default(),
        }
    }

    /// Saves the study as `case.toml` and runs it.
    pub fn run(&self, study: &str) -> Run {
        self.run_with(study, &[])
    }

    pub fn run_with(&self, study: &str, options: &[&str]) -> Run {
        self.write("case.toml", study)
            .runner(&[&["case.toml"], options].concat())
    }
}

/// What one call of the program gave.
#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
    /// `results.json`, or null where none was written.
    pub results: Value,
}

impl Run {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.stdout, self.stderr);
        self
    }

    /// The value at a path such as `steps.fit.life.0.lower`. Double quotes protect dots in a key.
    pub fn find(&self, path: &str) -> Option<&Value> {
        path.split('"')
            .enumerate()
            .flat_map(|(index, part)| part.split(move |c| c == '.' && index % 2 == 0))
            .filter(|key| !key.is_empty())
            .try_fold(&self.results, |value, key| match value {
                Value::Array(items) => items.get(key.parse::<usize>().ok()?),
                _ => value.get(key),
            })
    }

    #[track_caller]
    pub fn at(&self, path: &str) -> &Value {
        let Some(value) = self.find(path) else {
            panic!("the results have no {path}\n{}", self.stderr);
        };
        value
    }

    #[track_caller]
    pub fn number(&self, path: &str) -> f64 {
        let Some(number) = self.at(path).as_f64() else {
            panic!("{path} is {}\n{}", self.at(path), self.stderr);
        };
        number
    }
}

/// Whether `found` is within `tolerance` of `expected`, relative to its size.
pub fn close(found: f64, expected: f64, tolerance: f64) -> bool {
    (found - expected).abs() <= tolerance * expected.abs()
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!(
        close(found, expected, tolerance),
        "found {found}, expected {expected} within {tolerance}"
    );
}
