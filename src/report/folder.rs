//! Replaces an output folder as a whole, and keeps whatever the program did not write.
//!
//! The new folder is built beside the old one, with the user's own files linked into it, and the
//! two change places.

use super::file::File;
use crate::text::{say, verbatim};
use std::collections::HashSet;
use std::fs;
use std::io::{Error, ErrorKind, Result};
use std::path::{Path, PathBuf};

/// Lists the files that the program wrote.
const MANIFEST: &str = ".runner-files";

/// Reports kept in version control often come without the manifest. The built-in templates end
/// with the first of these marks in any language; those of version 0.1.0 had only the second.
const MARKS: [&str; 2] = ["<!-- generator: runner -->", "Written by runner"];

/// A study's name as the name of a folder, which can lead nowhere else.
pub fn folder_name(name: &str) -> String {
    const MOST_BYTES: usize = 200;

    let is_unsafe = |c: char| c.is_control() || "/\\:*?\"<>|".contains(c);
    let safe = name.replace(is_unsafe, "-");
    let safe = safe[..safe.floor_char_boundary(MOST_BYTES)].trim_matches(['.', ' ']);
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
    let staging = beside(&target, "new");
    let retired = beside(&target, "old");

    // Two runs at once take turns, where folders can be locked.
    let _turn = fs::File::open(parent).and_then(|folder| folder.lock().map(|()| folder));

    // An interrupted run may have left either folder behind.
    if retired.exists() && !target.exists() {
        fs::rename(&retired, &target)?;
    }
    for left in [&staging, &retired] {
        if left.exists() {
            fs::remove_dir_all(left)?;
        }
    }

    let outcome = stage(&staging, &target, files).and_then(|()| swap(&staging, &target, &retired));
    if target.exists() {
        // What cannot be removed now is removed by the next run.
        let _ = fs::remove_dir_all(staging);
        let _ = fs::remove_dir_all(retired);
    }
    outcome.map(|()| shown)
}

fn beside(target: &Path, suffix: &str) -> PathBuf {
    let name = target.file_name().unwrap_or_default().to_string_lossy();
    target.with_file_name(format!(".{name}.runner-{suffix}"))
}

fn stage(staging: &Path, target: &Path, files: &[File]) -> Result<()> {
    fs::create_dir_all(staging.join("figures"))?;
    fs::create_dir_all(staging.join("tables"))?;

    let mut manifest = String::new();
    for file in files {
        fs::write(staging.join(&file.path), file.content.as_bytes())?;
        manifest += &format!("{}\n", file.path);
    }
    fs::write(staging.join(MANIFEST), manifest)?;

    if target.exists() {
        fs::set_permissions(staging, fs::metadata(target)?.permissions())?;
        carry_over(
            target,
            staging,
            Path::new(""),
            &written_earlier(target, files),
        )?;
    }
    Ok(())
}

/// The files in a folder that are the program's own to replace.
fn written_earlier(folder: &Path, files: &[File]) -> HashSet<PathBuf> {
    let read = |name: &str| fs::read_to_string(folder.join(name));
    if let Ok(manifest) = read(MANIFEST) {
        return manifest
            .lines()
            .chain([MANIFEST])
            .map(PathBuf::from)
            .collect();
    }

    let is_marked =
        |name| read(name).is_ok_and(|report| MARKS.iter().any(|mark| report.contains(mark)));
    if is_marked("report.md") || is_marked("report.html") {
        files.iter().map(|file| PathBuf::from(&file.path)).collect()
    } else {
        HashSet::new()
    }
}

fn have_same_content(a: &Path, b: &Path) -> bool {
    fs::read(a).is_ok_and(|a| fs::read(b).is_ok_and(|b| a == b))
}

/// Links the files of others, from `within` the old folder, into the new one.
fn carry_over(old: &Path, new: &Path, within: &Path, ours: &HashSet<PathBuf>) -> Result<()> {
    for entry in fs::read_dir(old.join(within))? {
        let entry = entry?;
        let path = within.join(entry.file_name());
        let kept = new.join(&path);

        if entry.file_type()?.is_dir() {
            fs::create_dir_all(&kept)?;
            carry_over(old, new, &path, ours)?;
        } else if !ours.contains(&path) && !have_same_content(&kept, &entry.path()) {
            keep(&entry.path(), &kept)?;
        }
    }
    Ok(())
}

fn keep(file: &Path, kept: &Path) -> Result<()> {
    if kept.exists() {
        let message = say!(output::in_the_way, path = verbatim(file.display()));
        return Err(Error::new(ErrorKind::AlreadyExists, message.to_string()));
    }

    if fs::hard_link(file, kept).is_err() {
        fs::copy(file, kept)?;
    }
    Ok(())
}

/// In one step where the system can; otherwise in two, and the next run undoes the first if the
/// second never came.
fn swap(staging: &Path, target: &Path, retired: &Path) -> Result<()> {
    if !target.exists() {
        return fs::rename(staging, target);
    }

    #[cfg(any(target_os = "linux", target_os = "macos"))]
    {
        use rustix::fs::{CWD, RenameFlags, renameat_with};
        if renameat_with(CWD, staging, CWD, target, RenameFlags::EXCHANGE).is_ok() {
            return Ok(());
        }
    }

    fs::rename(target, retired)?;
    let moved = fs::rename(staging, target);
    if moved.is_err() {
        let _ = fs::rename(retired, target);
    }
    moved
}
