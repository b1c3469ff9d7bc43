//! The built-in templates, and those of a study that override them.

use super::escape;
use super::file::File;
use super::view::Report;
use crate::limits;
use crate::study::{KeyPath, Problem, read_file};
use crate::text::{Language, Text, for_template, say, suggestion, verbatim};
use minijinja::syntax::SyntaxConfig;
use minijinja::value::{Kwargs, Serde, Value};
use minijinja::{AutoEscape, Environment, Error, ErrorKind, UndefinedBehavior};
use std::collections::BTreeMap;
use std::path::Path;

const BUILT_IN: [(&str, &str); 3] = [
    ("report.html", include_str!("../../templates/report.html")),
    ("report.md", include_str!("../../templates/report.md")),
    ("style.css", include_str!("../../templates/style.css")),
];

/// What the built-in templates include. A study's folder is flat, so none of its files can take
/// the place of one of these by chance.
const PARTS: [(&str, &str); 5] = [
    (
        "parts/sheet.css",
        include_str!("../../templates/parts/sheet.css"),
    ),
    (
        "parts/macros.html",
        include_str!("../../templates/parts/macros.html"),
    ),
    (
        "parts/appendix.html",
        include_str!("../../templates/parts/appendix.html"),
    ),
    (
        "parts/macros.md",
        include_str!("../../templates/parts/macros.md"),
    ),
    (
        "parts/appendix.md",
        include_str!("../../templates/parts/appendix.md"),
    ),
];

/// The files of a study's folder that a template can be, or include.
const ENDINGS: [&str; 4] = ["html", "md", "css", "svg"];

/// The instructions after which a study's own template is taken to loop for ever.
const FUEL: u64 = 200_000_000;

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

        let overrides = read_folder(base, folder)?;
        let built_in = BUILT_IN.map(|(name, _)| name);
        if !built_in.iter().any(|name| overrides.contains_key(*name)) {
            return Err(
                at_key(say!(output::overrides_nothing, folder)).help(suggestion("", built_in))
            );
        }

        let templates = Self {
            folder: folder.to_owned(),
            overrides,
        };
        templates
            .environment(&[], Language::default())
            .map_err(|error| templates.problem(&error))?;
        Ok(templates)
    }

    fn environment(
        &self,
        built_in: &[(&'static str, &'static str)],
        language: Language,
    ) -> Result<Environment<'_>, Error> {
        let mut environment = Environment::new();
        let syntax = SyntaxConfig::builder()
            .trim_blocks(true)
            .lstrip_blocks(true)
            .keep_trailing_newline(true)
            .build()?;
        environment.set_syntax(syntax);
        environment.set_undefined_behavior(UndefinedBehavior::SemiStrict);
        environment.set_fuel((!self.overrides.is_empty()).then_some(FUEL));
        set_escaping(&mut environment);
        environment.add_function("say", move |id: &str, arguments| {
            entry(language, id, arguments)
        });

        for (name, source) in built_in {
            environment.add_template(name, source)?;
        }
        for (name, source) in &self.overrides {
            environment.add_template(name, source)?;
        }
        Ok(environment)
    }

    fn problem(&self, error: &Error) -> Problem {
        // An error in an included template arrives wrapped in one for the `include`.
        let mut inner = error;
        while let Some(cause) =
            std::error::Error::source(inner).and_then(|cause| cause.downcast_ref())
        {
            inner = cause;
        }

        let fault = match inner.detail() {
            Some(detail) => format!("{}: {detail}", inner.kind()),
            None => inner.kind().to_string(),
        };
        Problem::new(say!(
            output::template_fault,
            folder = &self.folder,
            name = inner.name().unwrap_or_default(),
            line = verbatim(inner.line().unwrap_or(1)),
            fault,
        ))
    }

    pub(super) fn render(
        &self,
        report: &Report,
        language: Language,
    ) -> Result<[File<'static>; 2], Problem> {
        let environment = self
            .environment(&[&BUILT_IN[..], &PARTS].concat(), language)
            .map_err(|error| self.problem(&error))?;
        let context = Value::from(Serde(report));

        let render = |name: &str| {
            let template = environment.get_template(name);
            let content = template.and_then(|template| template.render(context.clone()));
            Ok(File {
                path: name.to_owned(),
                content: content.map_err(|error| self.problem(&error))?.into(),
            })
        };
        let (html, markdown) = rayon::join(|| render("report.html"), || render("report.md"));
        Ok([html?, markdown?])
    }
}

fn at_key(message: Text) -> Problem {
    Problem::at(&KeyPath::of(&["study", "templates"]), message)
}

fn read_folder(base: &Path, folder: &str) -> Result<BTreeMap<String, String>, Problem> {
    let entries = std::fs::read_dir(base.join(folder)).map_err(|error| {
        at_key(say!(
            output::unreadable_folder,
            folder,
            reason = verbatim(error)
        ))
    })?;

    let mut templates = BTreeMap::new();
    for entry in entries.flatten() {
        let path = entry.path();
        let ending = path.extension().unwrap_or_default();
        if !ENDINGS.iter().any(|known| ending == *known) {
            continue;
        }

        let name = entry.file_name().to_string_lossy().into_owned();
        let bytes = read_file(&path, limits::STUDY_BYTES).map_err(|reason| {
            at_key(say!(
                output::unreadable_template,
                folder,
                name = &name,
                reason
            ))
        })?;
        let (text, ..) = encoding_rs::UTF_8.decode(&bytes);
        templates.insert(name, text.into_owned());
    }
    Ok(templates)
}

/// The formatter escapes in place of MiniJinja, since Markdown needs it as much as HTML does.
fn set_escaping(environment: &mut Environment) {
    environment.set_auto_escape_callback(|_| AutoEscape::Html);
    environment.set_formatter(|out, state, value| {
        let escaped = match value.to_string() {
            _ if value.is_none() => String::new(),
            plain if value.is_safe() => plain,
            plain if state.name().ends_with(".md") => escape::markdown(&plain),
            plain => escape::markup(&plain),
        };
        out.write_str(&escaped)
            .map_err(|_| Error::from(ErrorKind::WriteFailure))
    });

    let safe = |filter: fn(&str) -> String| move |text: &str| Value::from_safe_string(filter(text));
    environment.add_filter("message", safe(escape::message));
    environment.add_filter("css", safe(escape::css));
    environment.add_filter("fenced", |code: &str, language: &str| {
        Value::from_safe_string(escape::fenced(code, language))
    });
    environment.add_filter("prose_html", safe(escape::prose_html));
    environment.add_filter("prose_markdown", safe(escape::prose_markdown));
}

/// `say("id", name=value)` in a template: an entry of the catalogue.
fn entry(language: Language, id: &str, arguments: Kwargs) -> Result<String, Error> {
    let mut values = Vec::new();
    for name in arguments.args() {
        values.push((name, arguments.get::<Value>(name)?.to_string()));
    }

    for_template(language, id, values).ok_or_else(|| {
        Error::new(
            ErrorKind::InvalidOperation,
            say!(output::unknown_entry, id).to_string(),
        )
    })
}
