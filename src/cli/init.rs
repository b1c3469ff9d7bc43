//! `runner init`.

use super::terminal::{self, Exit};
use crate::api::Error;
use crate::draft::draft;
use crate::text::{count, listed, say, suggestion, verbatim};
use std::io::Write;
use std::path::{Component, Path, PathBuf};

/// (path within `studies/`, content)
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));
const DEFAULT: &str = "motor-insulation";

/// (name, study)
fn examples() -> impl Iterator<Item = (&'static str, &'static str)> + Clone {
    FILES
        .iter()
        .filter_map(|&(path, text)| Some((path.strip_suffix(".toml")?, text)))
}

pub fn listing() -> String {
    let mut listing = format!("{}\n", say!(cli::examples, default = DEFAULT));
    for (name, study) in examples() {
        let title = study.lines().find_map(|line| line.strip_prefix("title = "));
        listing += &format!(
            "  {name:20}{}\n",
            title.unwrap_or_default().trim_matches('"')
        );
    }
    listing
}

pub fn run(example: Option<&str>, folder: &Path) -> Result<String, Error> {
    let example = example.unwrap_or(DEFAULT);
    let Some((_, study)) = examples().find(|&(name, _)| name == example) else {
        let help = suggestion(example, examples().map(|(name, _)| name));
        return Err(Error::new(say!(cli::no_example, example, help)));
    };

    let mut files: Vec<(PathBuf, &str)> = vec![(folder.join("study.toml"), study)];
    for &(path, data) in FILES {
        if study.contains(&format!("\"{path}\"")) {
            files.push((folder.join(path), data));
        }
    }

    if let Some((path, _)) = files
        .iter()
        .find(|(path, _)| path.symlink_metadata().is_ok())
    {
        return Err(Error::new(say!(
            cli::exists_already,
            path = verbatim(path.display()),
            example
        )));
    }
    for (path, text) in &files {
        write_new(path, text)?;
    }

    let names: Vec<_> = files
        .iter()
        .map(|(path, _)| verbatim(path.display()))
        .collect();
    let wrote = say!(cli::wrote, files = listed(&names, names.len()));
    Ok(format!(
        "{wrote}\n{}\n",
        say!(cli::run_it, study = &names[0])
    ))
}

/// Writes a draft even where the data have a fault, which the user then mends in the file.
pub fn from_file(file: &Path, folder: &Path) -> Result<Exit, Error> {
    let path = folder.join("study.toml");
    let study = verbatim(path.display());
    if path.symlink_metadata().is_ok() {
        let file = verbatim(file.display());
        return Err(Error::new(say!(cli::draft_exists_already, study, file)));
    }

    let cannot_read = |error| {
        let (file, reason) = (verbatim(file.display()), verbatim(error));
        Error::new(say!(cli::no_data_file, file, reason))
    };
    let name = file.file_name().unwrap_or_default();
    let home = real_folder(file.parent().unwrap_or(file)).map_err(cannot_read)?;
    std::fs::metadata(file).map_err(cannot_read)?;
    std::fs::create_dir_all(Path::new(".").join(folder))
        .map_err(|error| cannot_write(&path, error))?;
    let start = real_folder(folder).map_err(|error| cannot_write(&path, error))?;

    let relative = way_from(&start, &home).join(name);
    let draft = draft(&relative.to_string_lossy().replace('\\', "/"), folder)
        .map_err(|problem| Error::of(&problem))?;
    write_new(&path, &draft.text)?;

    let wrote = say!(
        cli::wrote_draft,
        study = &study,
        guesses = count(draft.guesses)
    );
    if draft.faults.is_empty() {
        terminal::print(&format!("{wrote}\n{}\n", say!(cli::run_it, study)));
        return Ok(Exit::Success);
    }
    terminal::print(&format!("{wrote}\n{}\n", say!(cli::draft_does_not_run)));
    Err(Error::of_messages(draft.faults))
}

fn real_folder(folder: &Path) -> std::io::Result<PathBuf> {
    Path::new(".").join(folder).canonicalize()
}

/// Relative, so that a study can move with its data, unless the two share no folder but the root.
fn way_from(start: &Path, end: &Path) -> PathBuf {
    let pairs = start.components().zip(end.components());
    let shared = pairs.take_while(|(one, other)| one == other).count();
    let ups = start.components().count() - shared;
    if ups > 0
        && !start
            .components()
            .take(shared)
            .any(|part| matches!(part, Component::Normal(_)))
    {
        return end.to_owned();
    }

    let up = std::iter::repeat_n(Component::ParentDir, ups);
    up.chain(end.components().skip(shared)).collect()
}

fn write_new(path: &Path, text: &str) -> Result<(), Error> {
    let write = || {
        if let Some(folder) = path.parent() {
            std::fs::create_dir_all(folder)?;
        }
        std::fs::File::create_new(path)?.write_all(text.as_bytes())
    };
    write().map_err(|error| cannot_write(path, error))
}

fn cannot_write(path: &Path, error: std::io::Error) -> Error {
    let (path, reason) = (verbatim(path.display()), verbatim(error));
    Error::new(say!(output::cannot_write, path, reason))
}
