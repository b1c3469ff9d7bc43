//! Makes the guesses, and tries the draft until it runs.

use super::outline::{Analysis, Outline};
use super::page::{self, Section};
use super::steps::{self, SOURCE};
use super::stress::Stress;
use super::{degradation, lifetimes, logs};
use crate::api::{Options, Study};
use crate::data::vocabulary::{Words, clock_unit, number_in_name};
use crate::data::{self, Profile, Request, SheetOutline, Survey};
use crate::engine;
use crate::study::{Document, KeyPath, Problem};
use crate::text::{Text, TimeUnit, listed, say, verbatim};
use serde_json::{Value, json};
use std::path::Path;

/// Each form is tried in turn. The more a form asks of a table, the earlier it stands.
const FORMS: [fn(&mut Outline) -> Option<Analysis>; 12] = [
    lifetimes::nevada,
    logs::repairs,
    lifetimes::by_ends,
    lifetimes::dated,
    lifetimes::metered,
    logs::outages,
    degradation::long,
    logs::bare_repairs,
    degradation::wide,
    degradation::specimens,
    lifetimes::wide,
    lifetimes::by_time,
];

/// How many of the reader's questions a draft answers with a guess.
const MOST_SETTINGS: usize = 12;

pub struct Draft {
    pub text: String,
    pub guesses: usize,
    /// Why it does not run, where the data have a fault that no key can settle.
    pub faults: Vec<String>,
}

/// `file` is the path that the study is to hold, which leads from `folder`.
pub fn draft(file: &str, folder: &Path) -> Result<Draft, Problem> {
    let mut source = Section::new(&format!("data.{SOURCE}"));
    source.set("kind", "lifetimes");
    source.set("file", file);
    let mut survey = survey(file, folder, &mut source)?;
    refuse_foreign_layouts(&survey, file)?;
    fill_down(&mut survey, &mut source);

    let stem = Path::new(file)
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy();
    let mut study = Section::new("study");
    study.set("title", say!(draft::title, stem = &*stem).to_string());

    let is_han = |letter| ('\u{4e00}'..='\u{9fff}').contains(&letter);
    if survey
        .columns
        .iter()
        .any(|column| column.header.contains(is_han))
    {
        study.offer("language", "zh", say!(draft::in_chinese));
    }

    let guess = |form: fn(&mut Outline) -> Option<Analysis>| {
        let mut outline = Outline::new(&survey, study.clone(), source.clone());
        form(&mut outline).map(|analysis| (outline, analysis))
    };
    let Some((mut outline, analysis)) = FORMS.into_iter().find_map(guess) else {
        let headers = listed(survey.columns.iter().map(|column| &column.header), 12);
        return Err(Problem::new(say!(draft::no_times, file, headers)));
    };
    use_the_sheets(&mut outline, &analysis);

    let trial = Trial {
        folder,
        opening: say!(draft::opening, file),
    };
    Ok(trial.best(outline, &analysis))
}

/// Sheets with the same headers are stacked, and of several such sets the longest is taken.
fn survey(file: &str, folder: &Path, source: &mut Section) -> Result<Survey, Problem> {
    let look = |key: &str, value: Option<&Value>| {
        let keys = json!({ "kind": "lifetimes", "layout": "wide", "file": file, key: value });
        data::survey(&Request {
            keys: &serde_json::from_value(keys).map_err(|error| Problem::new(verbatim(error)))?,
            path: KeyPath::default(),
            document: &Document::parse("", b"").0,
            folder,
            unit: &TimeUnit::default(),
            columns: &[],
        })
    };
    let Ok(all) = look("sheet", Some(&"*".into())) else {
        // The trial will meet the same question, and write down its answer.
        return look("sheet", None).or_else(|problem| match problem.setting.as_deref() {
            Some((key, value)) => look(key, Some(value)),
            None => Err(problem),
        });
    };

    let like_sheets = |sheet: &SheetOutline| -> Vec<&SheetOutline> {
        all.sheets
            .iter()
            .filter(|other| other.headers == sheet.headers)
            .collect()
    };
    let rows = |sheets: &Vec<&SheetOutline>| sheets.iter().map(|sheet| sheet.rows).sum::<usize>();
    let most = all
        .sheets
        .iter()
        .rev()
        .map(like_sheets)
        .max_by_key(rows)
        .unwrap_or_default();
    let chosen: Vec<&str> = most
        .iter()
        .filter_map(|sheet| sheet.name.as_deref())
        .collect();

    let names = listed(
        all.sheets.iter().filter_map(|sheet| sheet.name.as_ref()),
        12,
    );
    match chosen[..] {
        [only] if all.sheets.len() == 1 => source.set("sheet", only),
        [longest] => source.guess("sheet", longest, say!(draft::longest_sheet, names)),
        _ => source.guess("sheet", chosen, say!(draft::stacked_sheets, names)),
    }
    look("sheet", source.get("sheet"))
}

/// Two layouts that no reader takes, and that would pass for others.
fn refuse_foreign_layouts(survey: &Survey, file: &str) -> Result<(), Problem> {
    let is_a_time = |column: &&Profile| {
        number_in_name(&column.header).is_some_and(|(_, unit)| clock_unit(unit).is_some())
    };
    let is_a_chart = survey
        .columns
        .get(1)
        .is_some_and(|column| column.is_numeric() && column.is_called(lifetimes::SHIPPED));
    if survey.columns.iter().filter(is_a_time).count() > 2 && !is_a_chart {
        return Err(Problem::new(say!(draft::times_across, file)));
    }

    let tallies = |words: Words| {
        let numbers = survey
            .columns
            .iter()
            .filter(|column| column.is_numeric() && !column.is_time());
        numbers.filter(move |column| column.is_called(words))
    };
    let is_no_flag = |column: &Profile| column.filled().any(|count| count > 1.0);

    let counts_survivors = tallies(Words("pass|surviv|suspen|tested|qty in")).any(is_no_flag);
    let has_times = survey.columns.iter().any(Profile::is_time);
    if has_times && counts_survivors && tallies(Words("fail")).next().is_some() {
        return Err(Problem::new(say!(draft::readouts, file)));
    }
    Ok(())
}

/// Names and stresses are often written only where they change.
fn fill_down(survey: &mut Survey, source: &mut Section) {
    let mut headers = Vec::new();
    for column in &mut survey.columns {
        let is_a_label = Profile::is_name(column) || Stress::is_called_one(column);
        if is_a_label && column.fill_down() {
            headers.push(column.header.clone());
        }
    }

    if !headers.is_empty() {
        source.guess("fill_down", headers, say!(draft::fill_down));
    }
}

/// Stacked sheets are ovens if their names say so, and else are not pooled unasked.
fn use_the_sheets(outline: &mut Outline, analysis: &Analysis) {
    let sheets = &outline.survey.sheets;
    if sheets.len() == 1 {
        return;
    }

    let names = sheets.iter().filter_map(|sheet| sheet.name.as_deref());
    let takes_stress = matches!(analysis, Analysis::Lifetimes | Analysis::Degradation { .. });
    match Stress::of_names("sheet", names).filter(|_| takes_stress) {
        Some(stress) => outline.stresses.push(stress),
        None if outline.source.get("by").is_none() && outline.stresses.is_empty() => {
            outline.source.guess("by", "sheet", say!(draft::by_sheet));
        }
        None => {}
    }
}

struct Trial<'a> {
    folder: &'a Path,
    opening: Text,
}

impl Trial<'_> {
    fn text(&self, outline: &Outline, steps: &[Section]) -> String {
        let sections: Vec<&Section> = [&outline.study, &outline.source]
            .into_iter()
            .chain(steps)
            .collect();
        page::study(&self.opening, &sections)
    }

    /// The first list of steps that gives results, or else the first of all with what stops it.
    fn best(&self, mut outline: Outline, analysis: &Analysis) -> Draft {
        let alternatives = steps::alternatives(analysis, &outline.stresses);
        self.settle(&mut outline, &alternatives[0]);

        let with = |steps: &Vec<Section>| {
            let text = self.text(&outline, steps);
            let sections = [&outline.study, &outline.source].into_iter().chain(steps);
            Draft {
                faults: self.faults(&text),
                guesses: sections.map(Section::guesses).sum(),
                text,
            }
        };

        let first = with(&alternatives[0]);
        if first.faults.is_empty() {
            return first;
        }
        let mut others = alternatives[1..].iter().map(with);
        others
            .find(|draft| draft.faults.is_empty())
            .unwrap_or(first)
    }

    fn faults(&self, text: &str) -> Vec<String> {
        match Study::from_text("study.toml", text, self.folder, &Options::default()) {
            Ok(study) => study.run().failures(),
            Err(error) => error.messages().to_vec(),
        }
    }

    /// Where the reader cannot tell and names a key, the draft sets that key as a guess.
    fn settle(&self, outline: &mut Outline, steps: &[Section]) {
        for _ in 0..MOST_SETTINGS {
            let (document, _) = Document::parse("", self.text(outline, steps).as_bytes());
            let problems = engine::plan(document, self.folder)
                .err()
                .unwrap_or_default();
            let Some(problem) = problems.iter().find(|problem| problem.setting.is_some()) else {
                return;
            };
            let Some((key, value)) = problem.setting.as_deref().cloned() else {
                return;
            };

            let value = joined(outline.source.get(key), value);
            let why = match key {
                "as_of" => say!(draft::as_of),
                _ => say!(draft::settled, key, problem = problem.message.statement()),
            };
            outline.source.guess(key, value, why);
        }
    }
}

/// Lists and tables of lists grow. Any other value is replaced.
fn joined(earlier: Option<&Value>, later: Value) -> Value {
    match (earlier, later) {
        (Some(Value::Array(earlier)), Value::Array(later)) => {
            [earlier.clone(), later].concat().into()
        }
        (Some(Value::Object(earlier)), Value::Object(later)) => {
            let mut all = earlier.clone();
            for (key, value) in later {
                all.insert(key.clone(), joined(earlier.get(&key), value));
            }
            all.into()
        }
        (_, later) => later,
    }
}
