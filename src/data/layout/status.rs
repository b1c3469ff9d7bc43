//! What became of the unit on each row.

use super::dates::stamp::Stamp;
use super::distinct::Distinct;
use super::reader::Reader;
use super::rows::matching::Matcher;
use super::words::{
    CENSORING, ENDS, INTERVAL, LEFT, Meaning, NO, START, SURVIVED, Words, YES, meaning,
};
use crate::data::keys::SourceKind;
use crate::data::problems::Problems;
use crate::findings::Check;
use crate::study::{Aspect, OneOrMany, Problem, Scalar};
use crate::text::{Text, keyed, listed, say};

const WORDS_SHOWN: usize = 6;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Status {
    /// Or was repaired.
    Failed,
    /// Or was watched no further.
    Survived,
    /// Had failed by the time at which it was first looked at.
    Left,
    /// Failed between two inspections.
    Interval,
    /// A repairable unit is watched from here on.
    Start,
    /// It was looked at, which ends its observation only if nothing else does.
    Seen,
    Unknown,
}

/// Whether every row needs a status, or other columns can tell without it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Need {
    Required,
    Optional,
}

pub fn read(reader: &mut Reader, column: usize, need: Need) -> Result<Vec<Status>, Problems> {
    let keys = reader.request.keys;
    let failed = keys.failed.as_ref().map(OneOrMany::all);
    let survived = keys.survived.as_ref().map_or(&[][..], OneOrMany::all);
    let statuses = Statuses {
        reader,
        column,
        matcher: Matcher::new(
            reader,
            column,
            &[failed.unwrap_or_default(), survived].concat(),
        ),
        failed,
        survived,
    };

    let distinct = &statuses.matcher.column;
    reader.refuse(column, distinct.faulty_rows(), |cell| cell)?;
    let by_code: Vec<Status> = distinct.all().map(|code| statuses.status(code)).collect();
    if need == Need::Required {
        statuses.refuse_unknown(&by_code)?;
    }
    if failed.is_none() {
        statuses.refuse_ambiguous()?;
    }

    let by_row = distinct
        .codes
        .iter()
        .map(|&code| by_code[code as usize])
        .collect();
    let mut summary = summary(distinct, &by_code);
    if reader.request.keys.has_lists() {
        // The words of this column are ours.
        summary = keyed(summary, say!(data_status::as_listed));
    }
    let doubt = statuses
        .doubt(&by_code)
        .or_else(|| statuses.doubt_of_sides());
    reader.note(Aspect::Status, summary);
    if let Some(check) = doubt {
        reader.check("status-values", check);
    }
    Ok(by_row)
}

/// The distinct cells of a status column, and what the study says of them.
struct Statuses<'a> {
    reader: &'a Reader<'a>,
    column: usize,
    matcher: Matcher<'a>,
    failed: Option<&'a [Scalar]>,
    survived: &'a [Scalar],
}

impl Statuses<'_> {
    fn label(&self, code: usize) -> &str {
        &self.matcher.column.labels[code]
    }

    fn has_value(&self, value: &str) -> bool {
        self.matcher
            .column
            .names()
            .any(|name| name.eq_ignore_ascii_case(value))
    }

    fn is_listed(&self, values: &[Scalar], code: usize) -> bool {
        let is_same_answer = |value: &Scalar| {
            let both_in =
                |words: Words| words.include(&value.to_string()) && words.include(self.label(code));
            both_in(YES) || both_in(NO)
        };
        self.matcher.matches_any(values, code) || values.iter().any(is_same_answer)
    }

    fn status(&self, code: usize) -> Status {
        let is_repairs = self.reader.request.keys.kind == SourceKind::Repairs;
        match self.plain_status(code) {
            Status::Survived if is_repairs && !ENDS.include(self.label(code)) => Status::Seen,
            status => status,
        }
    }

    fn plain_status(&self, code: usize) -> Status {
        let label = self.label(code);
        if let Some(special) = self.special(label) {
            return special;
        }

        // In a column of failure modes, "none" is a survivor.
        let is_blank =
            self.matcher.column.cells[code].is_missing() && !label.eq_ignore_ascii_case("none");
        match self.failed {
            Some(failed) if self.is_listed(failed, code) => Status::Failed,
            _ if self.is_listed(self.survived, code) => Status::Survived,
            Some(_) if is_blank => Status::Unknown,
            Some(_) => Status::Survived,
            None if self.is_date_of_failure(code) => Status::Failed,
            None => match meaning(label) {
                Meaning::Failed => Status::Failed,
                Meaning::Survived => Status::Survived,
                Meaning::Unknown => Status::Unknown,
            },
        }
    }

    /// Where an empty cell is a survivor's, a date is that of a failure.
    fn is_date_of_failure(&self, code: usize) -> bool {
        let lists_blank = self
            .survived
            .iter()
            .any(|value| value.to_string().is_empty());
        lists_blank && Stamp::of(self.matcher.column.cells[code]).is_some()
    }

    /// Words that mean the same whatever `failed` lists.
    fn special(&self, label: &str) -> Option<Status> {
        if self.reader.request.keys.kind == SourceKind::Repairs {
            return START.include(label).then_some(Status::Start);
        }

        // L and I are kinds of censoring only beside R.
        let is_letter = |letter: &str| {
            label.eq_ignore_ascii_case(letter) && self.failed.is_none() && self.has_value("r")
        };
        if LEFT.include(label) || is_letter("l") {
            Some(Status::Left)
        } else {
            (INTERVAL.include(label) || is_letter("i")).then_some(Status::Interval)
        }
    }

    fn refuse_unknown(&self, by_code: &[Status]) -> Result<(), Problems> {
        let distinct = &self.matcher.column;
        let is_unknown = |code: usize| by_code[code] == Status::Unknown;
        let is_blank = |code: usize| distinct.cells[code].is_missing();

        let words = distinct.rows_where(|code| is_unknown(code) && !is_blank(code));
        self.reader
            .refuse(self.column, words, |cell| say!(data_status::unknown, cell))?;
        let blanks = distinct.rows_where(is_unknown);
        self.reader
            .refuse(self.column, blanks, |cell| say!(data_status::missing, cell))
    }

    /// Usual words that could mean either status here.
    fn refuse_ambiguous(&self) -> Result<(), Problems> {
        let distinct = &self.matcher.column;
        let is_open = |code: usize| !self.is_listed(self.survived, code);

        // R is also a repair, and C beside S is a complete life.
        let is_unclear = |code: usize| match self.label(code) {
            "r" | "R" => self.reader.request.keys.kind == SourceKind::Repairs,
            "c" | "C" => self.has_value("s") && !self.has_value("f"),
            _ => false,
        };
        let unclear = distinct
            .rows_where(|code| is_unclear(code) && is_open(code))
            .take(1);
        self.reader.refuse(self.column, unclear, |cell| {
            say!(data_status::unclear, cell)
        })?;

        let header = &self.reader.table.headers[self.column];
        let lists_a_flag = self
            .survived
            .iter()
            .any(|value| is_flag(&value.to_string()));
        if may_flag_survivors(header, distinct) || lists_a_flag {
            let message = say!(data_status::ambiguous_column, header);
            return Err(Problem::at(&self.reader.request.role_path("status"), message).into());
        }
        Ok(())
    }

    /// A warning of the values that no key lists and no known word explains.
    fn doubt(&self, by_code: &[Status]) -> Option<Check> {
        let distinct = &self.matcher.column;
        let is_doubtful = |&code: &usize| match by_code[code] {
            Status::Survived | Status::Seen => {
                self.failed.is_some() && !self.is_known_survivor(code)
            }
            Status::Unknown => !distinct.cells[code].is_missing(),
            _ => false,
        };
        let doubtful: Vec<&str> = distinct
            .all()
            .filter(is_doubtful)
            .map(|code| self.label(code))
            .collect();
        let first = *doubtful.first()?;

        let values = listed(
            doubtful
                .iter()
                .map(|&value| say!(data_status::quoted, value)),
            WORDS_SHOWN,
        );
        let is_absent = |value: &&Scalar| {
            let values = std::slice::from_ref(*value);
            !distinct.all().any(|code| self.is_listed(values, code))
        };
        let message = match self.failed.map(|failed| failed.iter().find(is_absent)) {
            None => say!(data_status::passed_over, values),
            Some(None) => say!(data_status::unlisted, values),
            Some(Some(absent)) => say!(data_status::absent, values, absent = absent.to_string()),
        };
        Some(
            Check::warn(message)
                .detail("value", first)
                .detail("values", doubtful),
        )
    }

    /// "Left" and "right" may be the side that broke.
    fn doubt_of_sides(&self) -> Option<Check> {
        let lists = |side: &str| {
            self.failed.is_some_and(|failed| {
                failed
                    .iter()
                    .any(|value| value.to_string().eq_ignore_ascii_case(side))
            })
        };
        (lists("left") && lists("right") && self.has_value("left"))
            .then(|| Check::warn(say!(data_status::sides)))
    }

    /// Where `failed` lists one answer of yes and no, the other is a survivor.
    fn is_known_survivor(&self, code: usize) -> bool {
        let label = self.label(code);
        let failed = self.failed.unwrap_or_default();
        let no_is_a_failure = failed.iter().any(|value| NO.include(&value.to_string()));

        meaning(label) == Meaning::Survived
            || label.eq_ignore_ascii_case("none")
            || no_is_a_failure && YES.include(label)
            || self.is_listed(self.survived, code)
    }
}

fn is_flag(label: &str) -> bool {
    YES.include(label) || NO.include(label)
}

/// Whether the header asks for survivors, and the cells answer with yes and no. F may be "false".
fn may_flag_survivors(header: &str, column: &Distinct) -> bool {
    let asks_for_survivors = CENSORING.occur_in(header) || Words("ok").stand_in(header);

    asks_for_survivors
        && column
            .names()
            .any(|name| is_flag(name) || matches!(name, "f" | "F"))
        && !column.names().any(|name| SURVIVED.include(name))
}

/// The distinct cells, by what they were taken to mean.
fn summary(column: &Distinct, by_code: &[Status]) -> Text {
    let list = |statuses: &[Status]| {
        let codes = column
            .all()
            .filter(|&code| statuses.contains(&by_code[code]));
        listed(codes.map(|code| &*column.labels[code]), WORDS_SHOWN)
    };
    let or_none = |list: Text| {
        if list.is_empty() {
            say!(data_status::none)
        } else {
            list
        }
    };

    let failed = or_none(list(&[Status::Failed, Status::Interval]));
    let others = or_none(list(&[Status::Survived, Status::Seen]));
    let summary = say!(data_status::summary, failed, others);

    match (list(&[Status::Left]), list(&[Status::Start])) {
        (values, _) if !values.is_empty() => say!(data_status::with_left, summary, values),
        (_, values) if !values.is_empty() => say!(data_status::with_start, summary, values),
        _ => summary,
    }
}
