//! Makes the files of the output folder.

use super::file::File;
use super::templates::Templates;
use super::view;
use crate::findings::Outcome;
use crate::study::Problem;

pub fn json(outcome: &Outcome) -> String {
    serde_json::to_string_pretty(&outcome.results()).unwrap_or_default() + "\n"
}

/// The reports, with their figures and tables.
pub fn render(outcome: &Outcome, templates: &Templates) -> Result<Vec<File<'static>>, Problem> {
    let (report, mut files) = view::build(outcome);
    files.extend(templates.render(&report, outcome.settings.language())?);
    Ok(files)
}
