//! Which rows are failures.

use super::matching::Matcher;
use super::reader::Reader;
use super::status_words::{CENSORING, FAILED, Meaning, NO, SURVIVED, Words, YES, meaning};
use crate::data::keys::SourceKind;
use crate::data::problems::Problems;
use crate::data::sheets::cell::{is_missing, text};
use crate::data::sheets::table::Distinct;
use crate::findings::Check;
use crate::study::{Aspect, OneOrMany, Problem, Scalar};
use crate::text::{Text, listed, nearest, say};

const WORDS_SHOWN: usize = 6;

/// Among shorter words, one letter makes another word and no slip.
const SHORTEST_MISSPELT: usize = 5;

/// For each row, whether it is a failure (or a repair).
pub fn read(reader: &mut Reader, column: usize) -> Result<Vec<bool>, Problems> {
    let stated = reader.request.keys.failed.as_ref().map(OneOrMany::all);
    let matcher = Matcher::new(reader, column, stated.unwrap_or_default());
    let Distinct { codes, cells } = &matcher.column;

    let failed = match stated {
        Some(values) => by_stated_values(reader, column, &matcher, values)?,
        None => by_usual_words(reader, column, &matcher.column)?,
    };
    let by_row = codes.iter().map(|&code| failed[code as usize]).collect();

    let statuses = Statuses::of(cells, &failed);
    let doubt = stated.and_then(|values| statuses.doubtful_survivor(values));
    let summary = statuses.summary();
    reader.note(Aspect::Status, summary);
    if let Some(check) = doubt {
        reader.check("status-values", check);
    }
    Ok(by_row)
}

/// For each distinct cell, whether `failed` lists it.
fn by_stated_values(
    reader: &Reader,
    column: usize,
    matcher: &Matcher,
    values: &[Scalar],
) -> Result<Vec<bool>, Problems> {
    let cells = &matcher.column.cells;
    let means = |value: &Scalar, code: usize| {
        let both_in =
            |words: Words| words.include(&value.to_string()) && words.include(cells[code]);
        matcher.matches(value, code) || both_in(YES) || both_in(NO)
    };
    let is_listed = |code| values.iter().any(|value| means(value, code));
    let failed: Vec<bool> = matcher.codes().map(is_listed).collect();

    // In a column of failure modes, "none" is a survivor.
    let is_blank = |code: usize| {
        !failed[code] && is_missing(cells[code]) && !cells[code].eq_ignore_ascii_case("none")
    };
    let blank = matcher
        .column
        .rows_marked(matcher.codes().map(is_blank).collect());
    reader.refuse(column, blank, |cell| say!(data_status::missing, cell))?;
    Ok(failed)
}

/// For each distinct cell, whether it is a usual word for a failure.
fn by_usual_words(
    reader: &Reader,
    column: usize,
    distinct: &Distinct,
) -> Result<Vec<bool>, Problems> {
    let cells = &distinct.cells;
    let meanings: Vec<Meaning> = cells.iter().map(|cell| meaning(cell)).collect();
    let meaning_is = |wanted: Meaning| meanings.iter().map(|&found| found == wanted).collect();

    let unknown = distinct.rows_marked(meaning_is(Meaning::Unknown));
    reader.refuse(column, unknown, |cell| say!(data_status::unknown, cell))?;

    let unclear = unclear_letters(cells, reader.request.keys.kind);
    let first_unclear = distinct.rows_marked(unclear).take(1);
    reader.refuse(column, first_unclear, |cell| {
        say!(data_status::unclear, cell)
    })?;

    let header = &reader.table.headers[column];
    if may_flag_survivors(header, cells) {
        let message = say!(data_status::ambiguous_column, header);
        return Err(Problem::at(&reader.request.role_path("status"), message).into());
    }
    Ok(meaning_is(Meaning::Failed))
}

/// R is also a repair, and C beside S is a complete life.
fn unclear_letters(cells: &[&str], kind: SourceKind) -> Vec<bool> {
    let has = |letter: &str| cells.iter().any(|cell| cell.eq_ignore_ascii_case(letter));
    let r_is_unclear = kind == SourceKind::Repairs;
    let c_is_unclear = has("s") && !has("f");

    let is_unclear = |cell: &&str| match *cell {
        "r" | "R" => r_is_unclear,
        "c" | "C" => c_is_unclear,
        _ => false,
    };
    cells.iter().map(is_unclear).collect()
}

/// Whether the header asks for survivors, and the cells answer with yes and no. F may be "false".
fn may_flag_survivors(header: &str, cells: &[&str]) -> bool {
    let asks_for_survivors = CENSORING.occur_in(header) || header.eq_ignore_ascii_case("ok");
    let is_flag = |cell: &&str| YES.include(cell) || NO.include(cell) || matches!(*cell, "f" | "F");

    asks_for_survivors
        && cells.iter().any(is_flag)
        && !cells.iter().any(|cell| SURVIVED.include(cell))
}

/// The distinct cells of a status column, by what they were taken to mean.
#[derive(Default)]
struct Statuses<'a> {
    failed: Vec<&'a str>,
    others: Vec<&'a str>,
}

impl<'a> Statuses<'a> {
    fn of(cells: &[&'a str], failed: &[bool]) -> Self {
        let mut statuses = Self::default();
        for (cell, &failed) in cells.iter().zip(failed) {
            if failed {
                statuses.failed.push(text(cell));
            } else {
                statuses.others.push(text(cell));
            }
        }
        statuses
    }

    fn summary(&self) -> Text {
        let list = |words: &[&str]| match listed(words.iter().copied(), WORDS_SHOWN) {
            list if list.is_empty() => say!(data_status::none),
            list => list,
        };
        say!(
            data_status::summary,
            failed = list(&self.failed),
            others = list(&self.others)
        )
    }

    /// A value that `failed` leaves a survivor although it looks like a failure.
    fn doubtful_survivor(&self, values: &[Scalar]) -> Option<Check> {
        let stated: Vec<String> = values.iter().map(Scalar::to_string).collect();
        let nothing_matched = self.failed.is_empty() && self.others.len() > 1;
        let is_doubtful = |cell: &&str| {
            nothing_matched || is_misspelt(cell, &stated) || cell.len() > 1 && FAILED.include(cell)
        };

        let value = self.others.iter().copied().find(is_doubtful)?;
        Some(Check::warn(say!(data_status::doubtful_survivor, value)).detail("value", value))
    }
}

/// Whether the cell is one slip away from a word. Numbered codes such as "mode 1" are no slips.
fn is_misspelt(cell: &str, words: &[String]) -> bool {
    let can_slip = |word: &&str| {
        word.len() >= SHORTEST_MISSPELT && !word.ends_with(|c: char| c.is_ascii_digit())
    };
    let Some(word) = nearest(cell, words.iter().map(String::as_str).filter(can_slip)) else {
        return false;
    };
    word.is_ascii() && strsim::osa_distance(&word.to_lowercase(), &cell.to_lowercase()) <= 1
}
