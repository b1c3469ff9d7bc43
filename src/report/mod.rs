//! From one outcome to JSON, Markdown, HTML, SVG and CSV.

mod folder;
mod overview;
mod svg;
mod tables;
mod templates;
mod text;
mod view;

pub use folder::{folder_name, replace};
pub use overview::{failures, mermaid, summary, warnings};
pub use templates::Templates;

use crate::findings::Outcome;
use crate::study::Problem;

/// A file of the output folder, by its path within it.
pub struct File {
    pub path: String,
    pub content: String,
}

pub fn json(outcome: &Outcome) -> String {
    serde_json::to_string_pretty(&outcome.results()).unwrap_or_default() + "\n"
}

/// Every file of the output folder.
pub fn render(outcome: &Outcome, templates: &Templates) -> Result<Vec<File>, Problem> {
    let reports = || {
        let (view, mut files) = view::Report::new(outcome);
        files.extend(templates.render(&view)?);
        Ok(files)
    };
    let (results, files): (String, Result<Vec<File>, Problem>) =
        rayon::join(|| json(outcome), reports);
    Ok(files?
        .into_iter()
        .chain([File {
            path: "results.json".to_owned(),
            content: results,
        }])
        .collect())
}
