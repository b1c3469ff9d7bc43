//! The library's public face.

use crate::engine;
use crate::engine::Plan;
use crate::findings::{Input, Outcome, Verdict};
use crate::report;
use crate::report::Templates;
use crate::study::{Document, Problem, printable, read_file};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Why a study was refused or its outputs could not be written. It prints as one explained message for each fault.
#[derive(Debug)]
pub struct Error(Vec<String>);

impl Error {
    fn new(message: &str) -> Self {
        Self(vec![format!("error: {}", printable(message))])
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&self.0.join("\n\n"))
    }
}

impl std::error::Error for Error {}

/// Changes to a study, from outside its file.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Assignments such as `steps.lives.threshold=4`.
    pub set: Vec<String>,
    /// Run only these steps, and what they need.
    pub only: Vec<String>,
}

/// A study that has been read and checked, with its data.
pub struct Study {
    name: String,
    folder: PathBuf,
    plan: Plan,
    only: Vec<String>,
    templates: Arc<Templates>,
}

impl Study {
    /// Reads a study file and its data.
    pub fn open(path: &Path, options: &Options) -> Result<Self, Error> {
        let bytes = read_file(path, crate::limits::STUDY_BYTES).map_err(|reason| {
            Error::new(&format!(
                "cannot read the study {}: {reason}",
                path.display()
            ))
        })?;
        let folder = path.parent().unwrap_or(Path::new(""));
        let of_folder = || {
            Some(
                Path::new(".")
                    .join(folder)
                    .canonicalize()
                    .ok()?
                    .file_name()?
                    .to_owned(),
            )
        };
        let stem = path.file_stem().unwrap_or_default();
        let name = (stem == "study")
            .then(of_folder)
            .flatten()
            .unwrap_or_else(|| stem.to_owned());
        Self::read(
            &name.to_string_lossy(),
            &path.display().to_string(),
            &bytes,
            folder,
            options,
        )
    }

    /// Reads a study from its text. The files that it names are looked for in `folder`.
    pub fn from_text(
        name: &str,
        text: &str,
        folder: &Path,
        options: &Options,
    ) -> Result<Self, Error> {
        Self::read(name, name, text.as_bytes(), folder, options)
    }

    fn read(
        name: &str,
        label: &str,
        bytes: &[u8],
        folder: &Path,
        options: &Options,
    ) -> Result<Self, Error> {
        let (mut document, mut problems) = Document::parse(label, bytes);
        if problems.is_empty() {
            problems.extend(
                options
                    .set
                    .iter()
                    .filter_map(|assignment| document.assign(assignment).err()),
            );
        }
        let refuse = |problems: &[Problem]| Error(document.explain(problems));
        if !problems.is_empty() {
            return Err(refuse(&problems));
        }
        let (plan, templates) = match (
            Plan::new(document.clone(), folder),
            Templates::read(folder, document.root["study"]["templates"].as_str()),
        ) {
            (Ok(plan), Ok(templates)) => (plan, Arc::new(templates)),
            (plan, templates) => {
                return Err(refuse(
                    &plan
                        .err()
                        .into_iter()
                        .flatten()
                        .chain(templates.err())
                        .collect::<Vec<_>>(),
                ));
            }
        };
        plan.selection(&options.only)
            .map_err(|problem| refuse(&[problem]))?;
        let name = report::folder_name(plan.settings.name.as_deref().unwrap_or(name));
        Ok(Self {
            name,
            folder: folder.to_owned(),
            plan,
            only: options.only.clone(),
            templates,
        })
    }

    /// The name of its output folder.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The data files and the folder of templates that it reads.
    pub fn inputs(&self) -> Vec<PathBuf> {
        let files = self
            .plan
            .sources
            .values()
            .filter_map(|loaded| loaded.source.file.as_ref());
        files
            .chain(&self.plan.settings.templates)
            .map(|file| self.folder.join(file))
            .collect()
    }

    /// How many steps a run takes.
    pub fn steps(&self) -> usize {
        self.plan
            .selection(&self.only)
            .unwrap_or_default()
            .iter()
            .filter(|name| self.plan.steps.contains_key(**name))
            .count()
    }

    /// The warnings that reading the data gave.
    pub fn warnings(&self) -> Vec<String> {
        warning_lines(&self.outcome(crate::findings::Run::default()))
    }

    /// Its sources, steps and requirements as a Mermaid flowchart.
    pub fn mermaid(&self) -> String {
        let sources = self
            .plan
            .sources
            .iter()
            .map(|(name, loaded)| (name.as_str(), loaded.source.kind.name(), Vec::new()));
        let steps = self
            .plan
            .steps
            .iter()
            .map(|(name, step)| (name.as_str(), step.entry.name, step.needs().collect()));
        let requirements = self.plan.requirements.iter().map(|(name, demand)| {
            (
                name.as_str(),
                "requirement",
                vec![Input::parse(&demand.keys.model.name)],
            )
        });
        report::mermaid(&sources.chain(steps).chain(requirements).collect::<Vec<_>>())
    }

    /// Estimates every step, on rayon's current pool of threads.
    pub fn run(&self) -> Assessment {
        self.run_with_progress(&|_| {})
    }

    /// As [`Self::run`], telling `progress` the name of each step as it ends.
    pub fn run_with_progress(&self, progress: &(dyn Fn(&str) + Sync)) -> Assessment {
        let run = engine::run(
            &self.plan,
            &self.plan.selection(&self.only).unwrap_or_default(),
            progress,
        );
        Assessment {
            outcome: self.outcome(run),
            templates: Arc::clone(&self.templates),
        }
    }

    fn outcome(&self, run: crate::findings::Run) -> Outcome {
        let (plan, selection) = (
            &self.plan,
            self.plan.selection(&self.only).unwrap_or_default(),
        );
        let sources = plan
            .sources
            .iter()
            .filter(|(name, _)| selection.contains(name.as_str()));
        Outcome {
            name: self.name.clone(),
            settings: plan.settings.clone(),
            unit: plan.unit.clone(),
            study_sha256: plan.document.sha256.clone(),
            overrides: plan
                .document
                .overrides
                .iter()
                .map(|(key, value)| (key.to_string(), value.clone()))
                .collect(),
            only: self.only.clone(),
            sources: sources
                .map(|(name, loaded)| (name.clone(), loaded.source.clone()))
                .collect(),
            run,
        }
    }
}

fn line(text: &str) -> String {
    printable(text).replace(['\n', '\u{a0}'], " ")
}

fn warning_lines(outcome: &Outcome) -> Vec<String> {
    report::warnings(outcome)
        .iter()
        .map(|caveat| {
            line(&format!(
                "{} [{}]: {}",
                caveat.from, caveat.check, caveat.message
            ))
        })
        .collect()
}

/// What a run of a study found.
pub struct Assessment {
    outcome: Outcome,
    templates: Arc<Templates>,
}

impl Assessment {
    /// The text of `results.json`.
    pub fn results_json(&self) -> String {
        report::json(&self.outcome)
    }

    /// The verdicts and the answers, in a few lines.
    pub fn summary(&self) -> String {
        report::summary(&self.outcome)
    }

    /// A line for each check that warned.
    pub fn warnings(&self) -> Vec<String> {
        warning_lines(&self.outcome)
    }

    /// A line for each step that failed or was skipped.
    pub fn failures(&self) -> Vec<String> {
        report::failures(&self.outcome)
            .iter()
            .map(|failure| line(&failure.1))
            .collect()
    }

    /// Whether every requirement is met.
    pub fn requirements_met(&self) -> bool {
        self.outcome
            .run
            .requirements
            .values()
            .all(|requirement| requirement.verdict() == Verdict::Met)
    }

    /// Replaces the study's folder within `outputs` as a whole, keeping files of others, and returns its path.
    pub fn write(&self, outputs: &Path) -> Result<PathBuf, Error> {
        let files = report::render(&self.outcome, &self.templates)
            .map_err(|problem| Error(vec![problem.to_string()]))?;
        let name = &self.outcome.name;
        report::replace(outputs, name, &files).map_err(|error| {
            Error::new(&format!(
                "cannot write {}: {error}",
                outputs.join(name).display()
            ))
        })
    }
}

/// The JSON Schema of a study, with a description of every key.
pub fn schema() -> String {
    format!("{:#}\n", engine::study_schema())
}
