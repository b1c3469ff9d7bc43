//! The library's public face.

use crate::data::is_binary_table;
use crate::engine::{self, Plan, Selection};
use crate::findings::{Outcome, Run, Verdict};
use crate::limits;
use crate::report::{self, File, FlowNode, Paint, Templates};
use crate::study::{Document, Problem, read_file};
use crate::text::{Text, say, verbatim};
use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

/// Why a study was refused or its outputs could not be written. It prints as one explained message
/// for each fault.
#[derive(Debug)]
pub struct Error(Vec<String>);

impl Error {
    pub(crate) fn new(message: Text) -> Self {
        Self::of(&Problem::new(message))
    }

    pub(crate) fn of(problem: &Problem) -> Self {
        Self(vec![problem.to_string()])
    }

    pub(crate) fn of_messages(messages: Vec<String>) -> Self {
        Self(messages)
    }

    /// One for each fault.
    pub(crate) fn messages(&self) -> &[String] {
        &self.0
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
    selection: Selection,
    templates: Arc<Templates>,
}

impl Study {
    /// Reads a study file and its data.
    pub fn open(path: &Path, options: &Options) -> Result<Self, Error> {
        let label = path.display().to_string();
        let bytes = read_file(path, limits::STUDY_BYTES)
            .map_err(|reason| Error::new(say!(plan::unreadable, file = &label, reason)))?;
        if is_data(path, &bytes) {
            return Err(Error::new(say!(plan::data_for_study, file = &label)));
        }

        let folder = path.parent().unwrap_or(Path::new(""));
        Self::read(&default_name(path, folder), &label, &bytes, folder, options)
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
        let document = document(label, bytes, options)?;
        let refuse = |problems: &[Problem]| Error(document.explain(problems));

        let plan = engine::plan(document.clone(), folder);
        let templates = Templates::read(folder, document.root["study"]["templates"].as_str());
        let (plan, templates) = match (plan, templates) {
            (Ok(plan), Ok(templates)) => (plan, templates),
            (plan, templates) => {
                let mut problems = plan.err().unwrap_or_default();
                problems.extend(templates.err());
                return Err(refuse(&problems));
            }
        };

        Ok(Self {
            name: report::folder_name(plan.settings.name.as_deref().unwrap_or(name)),
            folder: folder.to_owned(),
            selection: plan
                .selection(&options.only)
                .map_err(|problem| refuse(&[problem]))?,
            only: options.only.clone(),
            templates: Arc::new(templates),
            plan,
        })
    }

    /// The name of its output folder.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The data files and the folder of templates that it reads.
    pub fn inputs(&self) -> Vec<PathBuf> {
        let sources = self.plan.sources.values();
        let files = sources.flat_map(|loaded| &loaded.source.files);
        let all = files
            .map(|read| &read.file)
            .chain(&self.plan.settings.templates);
        all.map(|file| self.folder.join(file)).collect()
    }

    /// How many steps a run takes.
    pub fn steps(&self) -> usize {
        let names = self.plan.steps.keys();
        names.filter(|name| self.selection.contains(*name)).count()
    }

    /// The requirements whose models `only` leaves out.
    pub(crate) fn requirements_left_out(&self) -> Vec<&String> {
        let all = self.plan.requirements.iter();
        let left_out = all.filter(|(_, demand)| !self.selection.contains(&demand.model.name));
        left_out.map(|(name, _)| name).collect()
    }

    /// The warnings that reading the data gave.
    pub fn warnings(&self) -> Vec<String> {
        report::warning_lines(&self.outcome(Run::default()))
    }

    /// Its sources, steps and requirements as a Mermaid flowchart.
    pub fn mermaid(&self) -> String {
        let mut nodes = Vec::new();
        for (name, loaded) in &self.plan.sources {
            nodes.push(FlowNode {
                name,
                what: loaded.source.kind.name(),
                inputs: Vec::new(),
            });
        }
        for (name, step) in &self.plan.steps {
            nodes.push(FlowNode {
                name,
                what: step.entry.name,
                inputs: step.needs().collect(),
            });
        }
        for (name, demand) in &self.plan.requirements {
            nodes.push(FlowNode {
                name,
                what: "requirement",
                inputs: vec![demand.model.clone()],
            });
        }
        report::mermaid(&nodes)
    }

    /// Estimates every step, on rayon's current pool of threads.
    pub fn run(&self) -> Assessment {
        self.run_with_progress(&|_| {})
    }

    /// As [`Self::run`], telling `progress` the name of each step as it ends.
    pub fn run_with_progress(&self, progress: &(dyn Fn(&str) + Sync)) -> Assessment {
        Assessment {
            outcome: self.outcome(engine::run(&self.plan, &self.selection, progress)),
            templates: Arc::clone(&self.templates),
            json: OnceLock::new(),
        }
    }

    fn outcome(&self, run: Run) -> Outcome {
        let plan = &self.plan;
        let sources = plan
            .sources
            .iter()
            .filter(|(name, _)| self.selection.contains(*name));

        Outcome {
            name: self.name.clone(),
            settings: plan.settings.clone(),
            unit: plan.unit.clone(),
            document: Arc::clone(&plan.document),
            only: self.only.clone(),
            data: sources
                .clone()
                .map(|(name, loaded)| (name.clone(), loaded.products.clone()))
                .collect(),
            sources: sources
                .map(|(name, loaded)| (name.clone(), loaded.source.clone()))
                .collect(),
            run,
        }
    }
}

/// A study may have any ending, so that of a data file counts only where the text is no TOML.
fn is_data(path: &Path, bytes: &[u8]) -> bool {
    const ENDINGS: [&str; 7] = ["csv", "tsv", "txt", "dat", "xls", "htm", "html"];

    let ending = path.extension().unwrap_or_default();
    let is_toml = || {
        Document::parse("", bytes)
            .0
            .root
            .as_object()
            .is_some_and(|root| root.contains_key("steps") || root.contains_key("data"))
    };
    is_binary_table(bytes)
        || ENDINGS.iter().any(|own| ending.eq_ignore_ascii_case(own)) && !is_toml()
}

/// The file's stem, or its folder's name if the stem is `study`.
fn default_name(path: &Path, folder: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default();
    if stem == "study"
        && let Ok(folder) = Path::new(".").join(folder).canonicalize()
        && let Some(name) = folder.file_name()
    {
        return name.to_string_lossy().into_owned();
    }
    stem.to_string_lossy().into_owned()
}

/// The study's TOML, with the changes from outside made.
fn document(label: &str, bytes: &[u8], options: &Options) -> Result<Document, Error> {
    let (mut document, mut problems) = Document::parse(label, bytes);
    if problems.is_empty() {
        for assignment in &options.set {
            problems.extend(document.assign(assignment).err());
        }
    }

    if problems.is_empty() {
        Ok(document)
    } else {
        Err(Error(document.explain(&problems)))
    }
}

/// What a run of a study found.
pub struct Assessment {
    outcome: Outcome,
    templates: Arc<Templates>,
    /// It can be large, and is both written and printed.
    json: OnceLock<String>,
}

impl Assessment {
    /// The text of `results.json`.
    pub fn results_json(&self) -> String {
        self.json().to_owned()
    }

    pub(crate) fn json(&self) -> &str {
        self.json.get_or_init(|| report::json(&self.outcome))
    }

    /// The verdicts and the answers, in a few lines.
    pub fn summary(&self) -> String {
        self.painted_summary(&|_, words| words)
    }

    /// `paint` may colour the words of each verdict.
    pub(crate) fn painted_summary(&self, paint: Paint) -> String {
        report::summary(&self.outcome, paint)
    }

    /// The line that ends the summary, in the study's language.
    pub(crate) fn where_to_read(&self, report: &Path) -> String {
        let path = verbatim(report.display());
        say!(overview::report_at, path).told(self.outcome.settings.language())
    }

    /// A line for each check that warned.
    pub fn warnings(&self) -> Vec<String> {
        report::warning_lines(&self.outcome)
    }

    /// Whether any warning is not accepted in the study.
    pub(crate) fn has_open_warnings(&self) -> bool {
        report::has_open_warnings(&self.outcome)
    }

    /// A line for each step that failed or was skipped.
    pub fn failures(&self) -> Vec<String> {
        report::failure_lines(&self.outcome)
    }

    /// Whether every requirement is met.
    pub fn requirements_met(&self) -> bool {
        let mut requirements = self.outcome.run.requirements.values();
        requirements.all(|requirement| requirement.verdict() == Verdict::Met)
    }

    /// Replaces the study's folder within `outputs` as a whole, keeping files of others, and
    /// returns its path.
    pub fn write(&self, outputs: &Path) -> Result<PathBuf, Error> {
        let (json, files) = rayon::join(
            || self.json(),
            || report::render(&self.outcome, &self.templates),
        );
        let mut files = files.map_err(|problem| Error::of(&problem))?;
        files.push(File {
            path: "results.json".to_owned(),
            content: Cow::Borrowed(json),
        });

        let name = &self.outcome.name;
        report::replace(outputs, name, &files).map_err(|error| {
            let path = verbatim(outputs.join(name).display());
            Error::new(say!(output::cannot_write, path, reason = verbatim(error)))
        })
    }
}

/// The JSON Schema of a study, with a description of every key.
pub fn schema() -> String {
    format!("{:#}\n", engine::study_schema())
}
