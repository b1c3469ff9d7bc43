//! Runs the real program on study text in a temporary folder.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;
use tempfile::TempDir;

/// The binary under test: `RUNNER_UNDER_TEST`, or else the one that Cargo built.
fn program() -> PathBuf {
    match std::env::var_os("RUNNER_UNDER_TEST") {
        Some(path) => path.into(),
        None => env!("CARGO_BIN_EXE_runner").into(),
    }
}

/// A path in the repository.
pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

#[track_caller]
pub fn read_text(path: &Path) -> String {
    match fs::read_to_string(path) {
        Ok(text) => text,
        Err(error) => panic!("{}: {error}", path.display()),
    }
}

/// The files in a folder and below it, in order.
pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).expect("a folder") {
        let path = entry.expect("an entry").path();
        if path.is_dir() {
            files.extend(files_under(&path));
        } else {
            files.push(path);
        }
    }

    files.sort();
    files
}

/// The files with this extension in a folder and below it, of which there must be some.
#[track_caller]
pub fn files_of_type(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let mut files = files_under(folder);
    files.retain(|file| file.extension().is_some_and(|own| own == extension));

    assert!(!files.is_empty(), "no .{extension} file in {folder:?}");
    files
}

/// A file's name without its extension.
pub fn stem(file: &Path) -> &str {
    let stem = file.file_stem().expect("a file name");
    stem.to_str().expect("a name in UTF-8")
}

/// Property tests that try the same cases on every run.
pub fn seeded_cases(cases: u32) -> Config {
    Config {
        cases,
        max_shrink_iters: 40,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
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

    /// Copies in all that another folder holds.
    pub fn copy_from(&self, source: &Path) -> &Self {
        for file in files_under(source) {
            let name = file.strip_prefix(source).expect("a file of the folder");
            self.write(&name.to_string_lossy(), fs::read(&file).expect("a file"));
        }
        self
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        read_text(&self.path().join(name))
    }

    pub fn has(&self, name: &str) -> bool {
        self.path().join(name).exists()
    }

    /// The program, ready to start here.
    pub fn command(&self) -> Command {
        let mut command = Command::new(program());
        command.current_dir(self.path()).env("NO_COLOR", "1");
        command
    }

    /// Runs the program here. The results are those in `outputs/case/`, if there are any.
    pub fn runner(&self, arguments: &[impl AsRef<OsStr>]) -> Run {
        self.finish(self.command().args(arguments))
    }

    /// Runs a [`Self::command`] to its end.
    pub fn finish(&self, command: &mut Command) -> Run {
        let output = command.output().expect("the program starts");
        let stdout = String::from_utf8_lossy(&output.stdout).into_owned();
        let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
        let Some(status) = output.status.code() else {
            panic!("the program was ended by {}\n{stderr}", output.status);
        };

        let results = match fs::read(self.path().join("outputs/case/results.json")) {
            Ok(bytes) => serde_json::from_slice(&bytes).expect("results.json is JSON"),
            Err(_) => Value::Null,
        };
        Run {
            status,
            stdout,
            stderr,
            results,
        }
    }

    /// Saves the study as `case.toml` and runs it.
    pub fn run(&self, study: &str) -> Run {
        self.run_with(study, &[])
    }

    pub fn run_with(&self, study: &str, options: &[&str]) -> Run {
        self.write("case.toml", study);
        self.finish(self.command().arg("case.toml").args(options))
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

    /// Asserts that the run was refused, in a message that holds these words.
    #[track_caller]
    pub fn refused_with(self, words: &[&str]) {
        let stderr = self.exits(2).stderr;
        mentions(&stderr, words);
        assert!(!tells_of_a_fault(&stderr), "{stderr}");
    }

    /// The value at a path such as `steps.fit.life.0.lower`. Double quotes protect dots in a key.
    pub fn find(&self, path: &str) -> Option<&Value> {
        let mut value = &self.results;
        for key in keys_of(path) {
            value = match value {
                Value::Array(items) => items.get(key.parse::<usize>().ok()?)?,
                _ => value.get(key)?,
            };
        }
        Some(value)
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

    /// The keys of the object at a path, in order.
    #[track_caller]
    pub fn keys(&self, path: &str) -> Vec<&str> {
        let object = self.at(path).as_object().expect("an object");
        object.keys().map(String::as_str).collect()
    }

    /// The estimated quantity at a path. Each of its fields must be there, but may be null.
    #[track_caller]
    pub fn bounded(&self, path: &str) -> Bounded {
        Bounded {
            lower: self.at(&format!("{path}.lower")).as_f64(),
            estimate: self.at(&format!("{path}.estimate")).as_f64(),
            upper: self.at(&format!("{path}.upper")).as_f64(),
        }
    }
}

fn keys_of(path: &str) -> Vec<&str> {
    let mut keys = Vec::new();
    for (index, part) in path.split('"').enumerate() {
        let is_quoted = index % 2 == 1;
        if is_quoted {
            keys.push(part);
        } else {
            keys.extend(part.split('.'));
        }
    }

    keys.retain(|key| !key.is_empty());
    keys
}

/// An estimate and its bounds. `None` is a null in the results.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bounded {
    pub lower: Option<f64>,
    pub estimate: Option<f64>,
    pub upper: Option<f64>,
}

/// Whether a message shows a panic, or the program's own words for one that it caught.
pub fn tells_of_a_fault(message: &str) -> bool {
    message.contains("panicked") || message.contains("fault of its own")
}

#[track_caller]
pub fn mentions(text: &str, words: &[&str]) {
    for word in words {
        assert!(text.contains(word), "{word:?} is not in:\n{text}");
    }
}

/// Whether `found` is within `tolerance` of `expected`, relative to its size.
pub fn close(found: f64, expected: f64, tolerance: f64) -> bool {
    (found - expected).abs() <= tolerance * expected.abs()
}

/// Whether two numbers are [`close`], or both null.
pub fn close_or_null(found: Option<f64>, expected: Option<f64>, tolerance: f64) -> bool {
    match (found, expected) {
        (Some(found), Some(expected)) => close(found, expected, tolerance),
        _ => found == expected,
    }
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!(
        close(found, expected, tolerance),
        "found {found}, expected {expected} within {tolerance}"
    );
}

/// Fails with every fault on a line of its own, if there are any.
#[track_caller]
pub fn assert_no_faults(faults: &[String]) {
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
