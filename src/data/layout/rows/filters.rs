//! `where` and `exclude`.

use super::boundaries::boundaries;
use super::matching::Matcher;
use super::spans;
use super::subject::{self, FILTER_SUBJECT};
use crate::data::keys::{Filter, FilterKey, Layout, Selector, SourceKind, Span, Subject};
use crate::data::layout::distinct::Distinct;
use crate::data::layout::reader::Reader;
use crate::data::problems::Problems;
use crate::data::sheets::cell::Cell;
use crate::findings::Check;
use crate::study::{Condition, LeftOut, Problem, Scalar};
use crate::text::{Text, choice, say, suggestion};

/// What one filter makes of the table.
struct Outcome {
    column: usize,
    /// For each row, whether it stays; `None` where its cell cannot tell.
    stays: Vec<Option<bool>>,
    /// The filter's values that no row has.
    unmatched: Vec<Text>,
    warning: Option<(&'static str, Check)>,
}

/// Every filter is matched against all rows, so that one cannot hide another's values.
/// `idle_rows` are stored rows that are no data.
pub fn apply(reader: &mut Reader, filters: &[Filter], idle_rows: &[usize]) -> Result<(), Problems> {
    if filters.is_empty() {
        return Ok(());
    }

    let mut outcomes = Vec::new();
    for filter in filters {
        let column = reader.column(filter.header, &filter.path(&reader.request.path))?;
        outcomes.push(match filter.selector {
            Selector::Values(values) => by_values(reader, column, filter, values.all())?,
            Selector::Span(span) => by_span(reader, column, filter, span)?,
        });
    }

    let subjects = subjects(reader, &outcomes);
    keep_all_events(reader, filters, &subjects, &mut outcomes);

    let mut keep = vec![true; reader.table.rows()];
    for (filter, outcome) in filters.iter().zip(&outcomes) {
        let gone = strike_out(&mut keep, outcome);
        reader.source.left_out.insert(reason(filter), gone);
    }
    for Outcome { column, stays, .. } in &outcomes {
        let is_data = |row: usize| keep[row] && !idle_rows.contains(&reader.table.stored(row));
        let undecided = (0..keep.len()).filter(|&row| stays[row].is_none() && is_data(row));
        reader.refuse(*column, undecided, |cell| {
            say!(data_rows::outside_any_span, cell)
        })?;
    }

    keep_unfiltered(reader, &subjects, &outcomes);
    reader.table.retain(&keep);
    warn(reader, outcomes);
    Ok(())
}

fn by_values(
    reader: &Reader,
    column: usize,
    filter: &Filter,
    values: &[Scalar],
) -> Result<Outcome, Problem> {
    let matcher = Matcher::new(reader, column, values);
    let distinct = &matcher.column;

    let is_listed: Vec<bool> = distinct
        .all()
        .map(|code| matcher.matches_any(values, code))
        .collect();
    let stays = |code: usize| {
        let can_tell = is_listed[code] || !matches!(distinct.cells[code], Cell::Fault(..));
        can_tell.then_some(is_listed[code] == (filter.key == FilterKey::Where))
    };

    let warning = may_mean_ditto(distinct, &is_listed, filter.key).then(|| {
        let check = Check::warn(say!(data_rows::blank_filter, header = filter.header));
        ("blank-filter", check.detail("column", filter.header))
    });
    Ok(Outcome {
        column,
        stays: distinct
            .codes
            .iter()
            .map(|&code| stays(code as usize))
            .collect(),
        unmatched: unmatched_values(reader, filter, &matcher)?,
        warning,
    })
}

/// The filter's values that no row has. That is an error where it could keep no row.
fn unmatched_values(
    reader: &Reader,
    filter: &Filter,
    matcher: &Matcher,
) -> Result<Vec<Text>, Problem> {
    let header = filter.header;
    let values = filter.selector.values();
    let has_faults = matcher.column.faulty_rows().next().is_some();

    let mut unmatched = Vec::new();
    for value in values {
        if matcher
            .column
            .all()
            .any(|code| matcher.matches(value, code))
        {
            continue;
        }
        let value = value.to_string();
        let suggestion = suggestion(&value, matcher.column.names());

        if filter.key == FilterKey::Where && values.len() == 1 && !has_faults {
            let file = &reader.table.file;
            let message = say!(data_rows::no_match, file, header, value);
            return Err(Problem::at(&filter.path(&reader.request.path), message).help(suggestion));
        }
        let key = choice(filter.key);
        unmatched.push(say!(
            data_rows::unmatched_value,
            header,
            value,
            key,
            suggestion
        ));
    }
    Ok(unmatched)
}

/// Whether each value is written once, above empty cells that the filter would treat as it does.
fn may_mean_ditto(column: &Distinct, is_listed: &[bool], key: FilterKey) -> bool {
    let Some(empty) = column.cells.iter().position(|cell| cell.is_empty()) else {
        return false;
    };
    let is_empty = |code: u32| code as usize == empty;
    let written: Vec<u32> = column
        .codes
        .iter()
        .copied()
        .filter(|&code| !is_empty(code))
        .collect();

    let heads_a_gap = |pair: &[u32]| is_listed[pair[0] as usize] && is_empty(pair[1]);
    let is_a_lone_flag = key == FilterKey::Exclude && written.len() == 1;
    !is_empty(column.codes[0])
        && !is_listed[empty]
        && !is_a_lone_flag
        && written.windows(2).all(|pair| pair[0] != pair[1])
        && column.codes.windows(2).any(heads_a_gap)
}

fn by_span(
    reader: &Reader,
    column: usize,
    filter: &Filter,
    span: &Span,
) -> Result<Outcome, Problem> {
    let within = spans::within(reader, column, span, &filter.path(&reader.request.path))?;
    let stays = |is_within: bool| is_within == (filter.key == FilterKey::Where);
    let stays: Vec<Option<bool>> = within.into_iter().map(|place| place.map(stays)).collect();

    let selects_by_life = reader.request.keys.kind == SourceKind::Lifetimes
        && reader
            .columns_for(&["time", "lower", "upper", "end"])
            .contains(&column);
    let warning = (selects_by_life && stays.contains(&Some(false))).then(|| {
        let check = Check::warn(say!(data_rows::filtered_lives, header = filter.header));
        ("filtered-lives", check.detail("column", filter.header))
    });

    Ok(Outcome {
        column,
        stays,
        unmatched: Vec::new(),
        warning,
    })
}

/// Clears `keep` for the rows that a filter leaves out. Returns how many of them were still kept.
fn strike_out(keep: &mut [bool], outcome: &Outcome) -> usize {
    let mut gone = 0;
    for (keep, &stays) in keep.iter_mut().zip(&outcome.stays) {
        if stays == Some(false) {
            gone += usize::from(*keep);
            *keep = false;
        }
    }
    gone
}

fn subjects(reader: &mut Reader, outcomes: &[Outcome]) -> Vec<Subject> {
    let mut subjects = Vec::new();
    for outcome in outcomes {
        let guess = subject::of_column(reader, &reader.table, outcome.column);
        if let Some(check) = guess.doubt {
            reader.check(FILTER_SUBJECT, check);
        }
        subjects.push(guess.subject);
    }
    subjects
}

/// A filter that chooses among a log's events leaves its units, with their starts and ends.
fn keep_all_events(
    reader: &mut Reader,
    filters: &[Filter],
    subjects: &[Subject],
    outcomes: &mut [Outcome],
) {
    let mut of_units = vec![true; reader.table.rows()];
    let mut chooses_events = false;

    for ((filter, &subject), outcome) in filters.iter().zip(subjects).zip(outcomes) {
        if subject != Subject::Event {
            strike_out(&mut of_units, outcome);
            continue;
        }
        chooses_events = true;

        let boundaries = boundaries(reader, &reader.table);
        for (stays, is_boundary) in outcome.stays.iter_mut().zip(boundaries) {
            if is_boundary && filter.key == FilterKey::Where {
                *stays = Some(true);
            }
        }
    }

    if chooses_events {
        let mut table = reader.table.clone();
        table.retain(&of_units);
        reader.with_all_events = Some(table);
    }
}

/// A log's window and a Nevada chart's calendar are those of the whole file. But rows that are left
/// out with their period are no part of the time that was watched.
fn keep_unfiltered(reader: &mut Reader, subjects: &[Subject], outcomes: &[Outcome]) {
    let keys = reader.request.keys;
    if keys.kind != SourceKind::Outages && keys.layout() != Layout::Nevada {
        return;
    }

    let table = &reader.table;
    for (outcome, &subject) in outcomes.iter().zip(subjects) {
        if subject == Subject::Period {
            let gone = (0..table.rows()).filter(|&row| outcome.stays[row] == Some(false));
            reader.unwatched.extend(gone.map(|row| table.stored(row)));
        }
    }
    reader.unfiltered = Some(table.clone());
}

fn warn(reader: &mut Reader, outcomes: Vec<Outcome>) {
    let mut unmatched = Vec::new();
    for outcome in outcomes {
        unmatched.extend(outcome.unmatched);
        if let Some((name, check)) = outcome.warning {
            reader.check(name, check);
        }
    }

    if let Some(filter) = unmatched.first() {
        let check = Check::warn(say!(data_rows::unmatched_filter, filter));
        reader.check("unmatched-filter", check.detail("filters", &unmatched));
    }
}

fn reason(filter: &Filter) -> LeftOut {
    let condition = match filter.selector {
        Selector::Values(values) => Condition::one_of(filter.header, values.all()),
        Selector::Span(Span { min, max }) => {
            Condition::within(filter.header, min.as_ref(), max.as_ref())
        }
    };
    match filter.key {
        FilterKey::Where => LeftOut::Where(condition),
        FilterKey::Exclude => LeftOut::Exclude(condition),
    }
}
