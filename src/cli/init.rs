//! `runner init`.

use crate::api::Error;
use crate::text::{listed, say, suggestion, verbatim};
use std::io::Write;
use std::path::{Path, PathBuf};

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
        write_new(path, text).map_err(|error| {
            let path = verbatim(path.display());
            Error::new(say!(output::cannot_write, path, reason = verbatim(error)))
        })?;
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

fn write_new(path: &Path, text: &str) -> std::io::Result<()> {
    if let Some(folder) = path.parent() {
        std::fs::create_dir_all(folder)?;
    }
    std::fs::File::create_new(path)?.write_all(text.as_bytes())
}
