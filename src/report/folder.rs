//! Replaces an output folder as a whole, and keeps whatever the program did not write.
//!
//! The new folder is built beside the old one, with the user's own files linked into it, and the two change places.

use super::File;
use std::collections::HashSet;
use std::fs;
use std::io::{Error, ErrorKind, Result};
use std::path::{Path, PathBuf};

/// Lists the files that the program wrote.
const MANIFEST: &str = ".runner-files";

/// A study's name as the name of a folder, which can lead nowhere else.
pub fn folder_name(name: &str) -> String {
    let safe: String = name
        .chars()
        .map(|c| {
            if c.is_control() || "/\\:*?\"<>|".contains(c) {
                '-'
            } else {
                c
            }
        })
        .collect();
    let safe = safe[..safe.floor_char_boundary(200)].trim_matches(['.', ' ']);
    if safe.is_empty() { "study" } else { safe }.to_owned()
}

pub fn replace(parent: &Path, name: &str, files: &[File]) -> Result<PathBuf> {
    fs::create_dir_all(parent)?;
    let shown = parent.join(name);
    // A folder that is a link stays one: what it points to is replaced.
    let target = if shown.is_symlink() {
        shown.canonicalize()?
    } else {
        shown.clone()
    };
    let beside = |suffix: &str| {
        target.with_file_name(format!(
            ".{}.runner-{suffix}",
            target.file_name().unwrap_or_default().to_string_lossy()
        ))
    };
    let (staging, retired) = (beside("new"), beside("old"));
    // Two runs at once take turns, where folders can be locked.
    let _turn = fs::File::open(parent).and_then(|folder| folder.lock().map(|()| folder));
    if retired.exists() && !target.exists() {
        fs::rename(&retired, &target)?;
    }
    [&staging, &retired]
        .into_iter()
        .filter(|left| left.exists())
        .try_for_each(fs::remove_dir_all)?;
    let outcome = stage(&staging, &target, files).and_then(|()| swap(&staging, &target, &retired));
    let _ = [staging, retired].map(|left| target.exists().then(|| fs::remove_dir_all(left)));
    outcome.map(|()| shown)
}

fn stage(staging: &Path, target: &Path, files: &[File]) -> Result<()> {
    ["figures", "tables"]
        .iter()
        .try_for_each(|folder| fs::create_dir_all(staging.join(folder)))?;
    files
        .iter()
        .try_for_each(|file| fs::write(staging.join(&file.path), &file.content))?;
    fs::write(
        staging.join(MANIFEST),
        files
            .iter()
            .map(|file| format!("{}\n", file.path))
            .collect::<String>(),
    )?;
    if !target.exists() {
        return Ok(());
    }
    let read = |name: &str| fs::read_to_string(target.join(name));
    // Reports kept in version control often come without the manifest, and are known by their last lines.
    let signed = || {
        ["report.md", "report.html"]
            .iter()
            .any(|name| read(name).is_ok_and(|report| report.contains("Written by runner")))
    };
    let ours: HashSet<PathBuf> = match read(MANIFEST) {
        Ok(manifest) => manifest
            .lines()
            .chain([MANIFEST])
            .map(PathBuf::from)
            .collect(),
        Err(_) if signed() => files.iter().map(|file| PathBuf::from(&file.path)).collect(),
        Err(_) => HashSet::new(),
    };
    fs::set_permissions(staging, fs::metadata(target)?.permissions())?;
    carry_over(target, staging, Path::new(""), &ours)
}

fn carry_over(old: &Path, new: &Path, within: &Path, ours: &HashSet<PathBuf>) -> Result<()> {
    for entry in fs::read_dir(old.join(within))? {
        let entry = entry?;
        let path = within.join(entry.file_name());
        let kept = new.join(&path);
        let is_unchanged = || {
            fs::read(&kept)
                .is_ok_and(|content| fs::read(entry.path()).is_ok_and(|old| old == content))
        };
        if entry.file_type()?.is_dir() {
            fs::create_dir_all(&kept)?;
            carry_over(old, new, &path, ours)?;
        } else if !ours.contains(&path) && !is_unchanged() {
            if kept.exists() {
                let message = format!(
                    "{} was not written by runner and is in the way; move it, or choose another folder with --out",
                    entry.path().display()
                );
                return Err(Error::new(ErrorKind::AlreadyExists, message));
            }
            fs::hard_link(entry.path(), &kept)
                .or_else(|_| fs::copy(entry.path(), &kept).map(drop))?;
        }
    }
    Ok(())
}

/// In one step where the system can; otherwise in two, and the next run undoes the first if the second never came.
fn swap(staging: &Path, target: &Path, retired: &Path) -> Result<()> {
    if !target.exists() {
        return fs::rename(staging, target);
    }
    #[cfg(any(target_os = "linux", target_os = "macos"))]
    if rustix::fs::renameat_with(
        rustix::fs::CWD,
        staging,
        rustix::fs::CWD,
        target,
        rustix::fs::RenameFlags::EXCHANGE,
    )
    .is_ok()
    {
        return Ok(());
    }
    fs::rename(target, retired)?;
    fs::rename(staging, target).inspect_err(|_| drop(fs::rename(retired, target)))
}
