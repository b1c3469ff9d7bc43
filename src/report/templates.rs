//! The built-in templates, and those of a study that override them.

use super::{File, text, view};
use crate::limits;
use crate::study::{KeyPath, Problem, read_file, suggestion};
use minijinja::syntax::SyntaxConfig;
use minijinja::value::{Serde, Value};
use minijinja::{AutoEscape, Environment, Error, ErrorKind, UndefinedBehavior};
use std::collections::BTreeMap;
use std::path::Path;

const BUILT_IN: [(&str, &str); 3] = [
    ("report.html", include_str!("../../templates/report.html")),
    ("report.md", include_str!("../../templates/report.md")),
    ("style.css", include_str!("../../templates/style.css")),
];

#[derive(Default)]
pub struct Templates {
    /// As the study wrote it.
    folder: String,
    overrides: BTreeMap<String, String>,
}

impl Templates {
    /// Reads the study's own templates, and checks their syntax.
    pub fn read(base: &Path, folder: Option<&str>) -> Result<Self, Problem> {
        let Some(folder) = folder else {
            return Ok(Self::default());
        };
        let at = |message: String| Problem::at(&KeyPath::of(&["study", "templates"]), message);
        let entries = std::fs::read_dir(base.join(folder)).map_err(|error| {
            at(format!("cannot read the folder `{folder}`: {error}"))
                .help("the path is taken from the folder of the study")
        })?;
        let mut overrides = BTreeMap::new();
        for entry in entries.flatten().filter(|entry| {
            entry.path().extension().is_some_and(|ending| {
                ["html", "md", "css", "svg"]
                    .iter()
                    .any(|known| ending == *known)
            })
        }) {
            let name = entry.file_name().to_string_lossy().into_owned();
            let bytes = read_file(&entry.path(), limits::STUDY_BYTES)
                .map_err(|reason| at(format!("cannot read `{folder}/{name}`: {reason}")))?;
            overrides.insert(name, encoding_rs::UTF_8.decode(&bytes).0.into_owned());
        }
        if !BUILT_IN
            .iter()
            .any(|template| overrides.contains_key(template.0))
        {
            return Err(at(format!("`{folder}` overrides no template"))
                .help(suggestion("", BUILT_IN.map(|template| template.0))));
        }
        let templates = Self {
            folder: folder.to_owned(),
            overrides,
        };
        templates
            .environment(&[])
            .map_err(|error| templates.problem(&error))?;
        Ok(templates)
    }

    fn environment(
        &self,
        built_in: &[(&'static str, &'static str)],
    ) -> Result<Environment<'_>, Error> {
        let mut environment = Environment::new();
        environment.set_syntax(
            SyntaxConfig::builder()
                .trim_blocks(true)
                .lstrip_blocks(true)
                .keep_trailing_newline(true)
                .build()?,
        );
        environment.set_undefined_behavior(UndefinedBehavior::SemiStrict);
        environment.set_fuel((!self.overrides.is_empty()).then_some(200_000_000));
        // The formatter escapes instead, since Markdown needs it as much as HTML does.
        environment.set_auto_escape_callback(|_| AutoEscape::Html);
        environment.set_formatter(|out, state, value| {
            let escaped = match value.to_string() {
                _ if value.is_none() => String::new(),
                plain if value.is_safe() => plain,
                plain if state.name().ends_with(".md") => text::markdown(&plain),
                plain => text::markup(&plain),
            };
            out.write_str(&escaped)
                .map_err(|_| Error::from(ErrorKind::WriteFailure))
        });
        environment.add_filter("message", |message: &str| {
            Value::from_safe_string(text::message(message))
        });
        environment.add_filter("prose_html", |prose: &str| {
            Value::from_safe_string(text::prose_html(prose))
        });
        environment.add_filter("prose_markdown", |prose: &str| {
            Value::from_safe_string(text::prose_markdown(prose))
        });
        for (name, source) in built_in.iter().copied().chain(
            self.overrides
                .iter()
                .map(|(name, source)| (name.as_str(), source.as_str())),
        ) {
            environment.add_template(name, source)?;
        }
        Ok(environment)
    }

    fn problem(&self, error: &Error) -> Problem {
        // An error in an included template arrives wrapped in one for the `include`.
        let inner = std::iter::successors(Some(error), |&error| {
            std::error::Error::source(error)?.downcast_ref()
        })
        .last()
        .unwrap_or(error);
        let (name, line) = (
            inner.name().unwrap_or("a template"),
            inner.line().unwrap_or(1),
        );
        let detail = inner
            .detail()
            .map_or_else(String::new, |detail| format!(": {detail}"));
        Problem::new(format!(
            "{}/{name}, line {line}: {}{detail}",
            self.folder,
            inner.kind()
        ))
        .help("docs/templates.md lists what a template receives")
    }

    pub(super) fn render(&self, report: &view::Report) -> Result<Vec<File>, Problem> {
        let (environment, context) = (
            self.environment(&BUILT_IN)
                .map_err(|error| self.problem(&error))?,
            Value::from(Serde(report)),
        );
        let render = |name: &str| {
            let content = environment
                .get_template(name)
                .and_then(|template| template.render(context.clone()));
            content
                .map(|content| File {
                    path: name.to_owned(),
                    content,
                })
                .map_err(|error| self.problem(&error))
        };
        let (html, markdown) = rayon::join(|| render("report.html"), || render("report.md"));
        Ok(vec![html?, markdown?])
    }
}
