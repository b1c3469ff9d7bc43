//! `runner diff`: what a change did, for its reviewer.
//!
//! What each field is for comes from the schema of the results, so stored results of any release
//! are read alike.

mod changes;
mod place;
mod version;

use super::terminal::{self, Exit};
use crate::api::{Error, Options, Study};
use crate::findings::FORMAT;
use crate::text::{say, verbatim};
use changes::{Changes, Heading};
use place::Place;
use serde_json::Value;
use std::path::Path;

pub fn run(old: &Path, new: &Path) -> Result<Exit, Error> {
    let (old, new) = (results(old)?, results(new)?);
    let mut changes = Changes::default();
    Place::of(&old, &new).compare(&mut changes);

    if changes.is_empty() {
        terminal::print(&format!("{}\n", say!(diff::no_difference)));
        return Ok(Exit::Success);
    }

    let [old, new] = [&old["provenance"], &new["provenance"]];
    if old["study_sha256"] != new["study_sha256"] && !changes.has(Heading::Study) {
        let are_recorded = old.get("keys").and(new.get("keys")).is_some();
        changes.remark(Heading::Study, &say!(diff::no_key_changed, are_recorded));
    }
    terminal::print(&changes.into_text());
    Ok(Exit::NotMet)
}

/// Those of a study, which is run; or those stored in a file or a folder.
fn results(path: &Path) -> Result<Value, Error> {
    let path = if path.is_dir() {
        path.join("results.json")
    } else {
        path.to_owned()
    };
    let file = &verbatim(path.display());

    let bytes = if path.extension().is_some_and(|ending| ending == "toml") {
        Study::open(&path, &Options::default())?
            .run()
            .results_json()
            .into_bytes()
    } else {
        let unreadable = |error| Error::new(say!(diff::unreadable, file, reason = verbatim(error)));
        std::fs::read(&path).map_err(unreadable)?
    };
    let results: Value = serde_json::from_slice(&bytes)
        .map_err(|error| Error::new(say!(diff::not_json, file, reason = verbatim(error))))?;

    match results["format"]
        .as_u64()
        .filter(|_| results["steps"].is_object())
    {
        Some(FORMAT) => Ok(results),
        Some(format) => Err(Error::new(say!(
            diff::newer_format,
            file,
            format = verbatim(format)
        ))),
        None => Err(Error::new(say!(diff::not_results, file))),
    }
}
