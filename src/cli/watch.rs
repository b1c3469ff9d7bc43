//! Waiting for files to change. Polling sees the saves of every editor, on every file system.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().and_then(|about| about.modified()).ok()
}

/// Returns once any of `inputs` has changed since `started`, and has then been left alone for a moment.
///
/// A refused study has named no inputs yet, so any data file that its text mentions is watched too.
pub fn wait_for_change(inputs: &[PathBuf], studies: &[PathBuf], started: SystemTime) {
    let mentioned = studies.iter().flat_map(|study| {
        let text = std::fs::read_to_string(study).unwrap_or_default();
        let quoted = text
            .lines()
            .filter(|line| line.trim_start().starts_with("file"))
            .filter_map(|line| line.split(['"', '\'']).nth(1));
        quoted
            .map(|file| study.with_file_name(file))
            .collect::<Vec<_>>()
    });
    let watched: Vec<PathBuf> = inputs.iter().cloned().chain(mentioned).collect();
    let look = || -> Vec<Option<SystemTime>> {
        let within = watched
            .iter()
            .flat_map(|path| path.read_dir().into_iter().flatten().flatten())
            .map(|entry| modified(&entry.path()));
        watched
            .iter()
            .map(|path| modified(path))
            .chain(within)
            .collect()
    };
    let mut last = look();
    let mut changed = last
        .iter()
        .flatten()
        .any(|time| (started..=SystemTime::now()).contains(time));
    loop {
        std::thread::sleep(Duration::from_millis(100));
        let still = std::mem::replace(&mut last, look()) == last;
        if changed && still {
            return;
        }
        changed |= !still;
    }
}
