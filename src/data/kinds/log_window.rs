//! The time in which a log's units were watched, where filters or groups choose among its alarms.
//!
//! It spans the whole file, unless they choose stretches of time.

use crate::data::keys::Subject;
use crate::data::layout::dates::moments::Moments;
use crate::data::layout::reader::Reader;
use crate::data::layout::rows::subject::FILTER_SUBJECT;
use crate::findings::Check;
use crate::stats::numeric::summary::range;
use crate::study::Problem;
use crate::text::say;

/// Fewer alarms may well follow one another by chance.
const MANY: usize = 6;

/// The first and the last start.
pub type Span = (f64, f64);

/// Rows that were left out may hold anything, and count only where they hold a start.
pub fn of_file(reader: &mut Reader, moments: &Moments, column: usize) -> Result<Span, Problem> {
    let Some(mut unfiltered) = reader.unfiltered.take() else {
        return Ok(span_of(moments.starts.iter().copied()));
    };

    std::mem::swap(&mut reader.table, &mut unfiltered);
    let all = moments.starts_of_any_rows(reader, column);
    std::mem::swap(&mut reader.table, &mut unfiltered);

    let mut watched = Vec::new();
    let mut unwatched = Vec::new();
    let starts = all?.into_iter().enumerate();
    for (row, start) in starts.filter(|(_, start)| start.is_finite()) {
        if reader.unwatched.contains(&unfiltered.stored(row)) {
            unwatched.push(start);
        } else {
            watched.push(start);
        }
    }

    let span = span_of(moments.starts.iter().chain(&watched).copied());
    check_filters(
        reader,
        &moments.starts,
        &watched,
        count_within(&unwatched, span),
    );
    Ok(span)
}

pub fn span_of(starts: impl Iterator<Item = f64>) -> Span {
    range(starts).unwrap_or_default()
}

fn count_within(starts: &[f64], (first, last): Span) -> usize {
    starts
        .iter()
        .filter(|&&start| first < start && start < last)
        .count()
}

/// `skipped` alarms were left out with their period, which lies within the window all the same.
fn check_filters(reader: &mut Reader, kept: &[f64], watched: &[f64], skipped: usize) {
    let keys = reader.request.keys;
    let filters = keys.filters();
    let unstated = filters
        .iter()
        .find(|filter| keys.subject_of(filter.header).is_none());

    if skipped >= MANY / 2 {
        reader.check(FILTER_SUBJECT, Check::warn(say!(data_subjects::gap)));
    } else if let Some(filter) = unstated.filter(|_| are_apart_in_time(kept, watched)) {
        let check = Check::warn(say!(
            data_subjects::period_of_alarms,
            header = filter.header
        ));
        reader.check(FILTER_SUBJECT, check.detail("column", filter.header));
    }
}

/// Whether all alarms that were left out lie outside those kept, or in one gap between them.
fn are_apart_in_time(kept: &[f64], all: &[f64]) -> bool {
    let left_out = all.len().saturating_sub(kept.len());
    if kept.len() < MANY || left_out < MANY {
        return false;
    }

    let mut sorted = kept.to_vec();
    sorted.sort_unstable_by(f64::total_cmp);
    let gaps = sorted.windows(2).map(|pair| (pair[0], pair[1]));
    let widest = gaps.max_by(|a, b| (a.1 - a.0).total_cmp(&(b.1 - b.0)));

    let span = span_of(kept.iter().copied());
    let in_widest = widest.map_or(0, |gap| count_within(all, gap));
    count_within(all, span) == count_within(kept, span) + in_widest
}

/// Whether the groups of `by`, which have these spans, are periods.
pub fn are_periods(reader: &mut Reader, mut spans: Vec<Span>) -> bool {
    let keys = reader.request.keys;
    let Some(header) = &keys.by else {
        return false;
    };

    spans.sort_by(|a, b| a.0.total_cmp(&b.0));
    let follow_one_another = spans.windows(2).all(|pair| pair[0].1 < pair[1].0);

    if let Some(stated) = keys.subject_of(header) {
        if stated == Subject::Period && !follow_one_another {
            reader.check(FILTER_SUBJECT, Check::warn(say!(data_subjects::gap)));
        }
        return stated == Subject::Period;
    }
    if !follow_one_another || spans.len() < 2 || reader.table.rows() < MANY * spans.len() {
        return false;
    }

    // This replaces any doubt from the header alone, which assumes one window for all.
    let check = Check::warn(say!(data_subjects::groups_are_periods, header));
    reader
        .source
        .checks
        .insert(FILTER_SUBJECT, check.detail("column", header));
    true
}
