//! `runner init`.

use std::io::Write;
use std::path::PathBuf;

/// (path within `studies/`, content)
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));
const DEFAULT: &str = "motor-insulation";

fn examples() -> impl Iterator<Item = (&'static str, &'static str)> {
    FILES
        .iter()
        .filter_map(|(path, text)| Some((path.strip_suffix(".toml")?, *text)))
}

pub fn listing() -> String {
    let title = |text: &'static str| {
        text.lines()
            .find_map(|line| line.strip_prefix("title = "))
            .unwrap_or_default()
            .trim_matches('"')
    };
    format!(
        "Examples ({DEFAULT} by default):\n{}",
        examples()
            .map(|(name, text)| format!("  {name:20}{}\n", title(text)))
            .collect::<String>()
    )
}

pub fn run(example: Option<&str>, dir: Option<PathBuf>) -> Result<String, String> {
    let wanted = example.unwrap_or(DEFAULT);
    let (_, study) = examples().find(|example| example.0 == wanted).ok_or_else(|| {
        let hint = super::did_you_mean(wanted, examples().map(|example| example.0));
        format!("there is no example `{wanted}`{hint}\nThe form is: runner init [EXAMPLE] [DIR]\n{}", listing())
    })?;
    let dir = dir.unwrap_or_default();
    let data = FILES
        .iter()
        .copied()
        .filter(|(path, _)| study.contains(&format!("\"{path}\"")));
    let files: Vec<(PathBuf, &str)> = [("study.toml", study)]
        .into_iter()
        .chain(data)
        .map(|(path, text)| (dir.join(path), text))
        .collect();
    if let Some((path, _)) = files.iter().find(|file| file.0.symlink_metadata().is_ok()) {
        return Err(format!(
            "{} exists already, so nothing was written; name another folder: runner init {wanted} DIR",
            path.display()
        ));
    }
    for (path, text) in &files {
        let written = path
            .parent()
            .map_or(Ok(()), std::fs::create_dir_all)
            .and_then(|()| std::fs::File::create_new(path)?.write_all(text.as_bytes()));
        written.map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    }
    let names: Vec<String> = files
        .iter()
        .map(|file| file.0.display().to_string())
        .collect();
    Ok(format!(
        "Wrote {}.\nRun it with: runner {} --open\n",
        names.join(", "),
        names[0]
    ))
}
