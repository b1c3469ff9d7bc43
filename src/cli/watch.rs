//! Waiting for files to change. Polling sees the saves of every editor, on every file system.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

const POLL: Duration = Duration::from_millis(100);

/// Returns once any of `inputs` has changed since `started`, and has then been left alone for a
/// moment.
pub fn wait_for_change(inputs: &[PathBuf], studies: &[PathBuf], started: SystemTime) {
    let mut watched = inputs.to_vec();
    watched.extend(studies.iter().flat_map(|study| mentioned_files(study)));

    let mut last = modified_times(&watched);
    let during_run = started..=SystemTime::now();
    let mut has_changed = last.iter().flatten().any(|time| during_run.contains(time));
    loop {
        std::thread::sleep(POLL);
        let now = modified_times(&watched);
        if now != last {
            has_changed = true;
            last = now;
        } else if has_changed {
            return;
        }
    }
}

/// A refused study has named no inputs yet, so any data file that its text mentions is watched.
fn mentioned_files(study: &Path) -> Vec<PathBuf> {
    let text = std::fs::read_to_string(study).unwrap_or_default();
    let lines = text
        .lines()
        .filter(|line| line.trim_start().starts_with("file"));
    let quoted = lines.filter_map(|line| line.split(['"', '\'']).nth(1));
    quoted.map(|file| study.with_file_name(file)).collect()
}

/// Of the paths, and of the files within those that are folders.
fn modified_times(paths: &[PathBuf]) -> Vec<Option<SystemTime>> {
    let modified = |path: &Path| path.metadata().and_then(|about| about.modified()).ok();

    let mut times = Vec::new();
    for path in paths {
        times.push(modified(path));
        if let Ok(entries) = path.read_dir() {
            times.extend(entries.flatten().map(|entry| modified(&entry.path())));
        }
    }
    times
}
