//! Which rows are data: blank rows go, `where` and `exclude` apply, and a row of totals is refused.

use super::matching::Matcher;
use super::reader::Reader;
use super::totals::refuse_totals;
use crate::data::keys::{Filter, FilterKey};
use crate::data::sheets::cell::text;
use crate::findings::Check;
use crate::study::{Condition, LeftOut, Problem};
use crate::text::{Text, choice, say, suggestion};

pub fn apply(reader: &mut Reader) -> Result<(), Problem> {
    drop_blank_rows(reader);
    let had_rows = reader.table.rows() > 0;
    apply_filters(reader)?;

    reader.source.rows = reader.table.rows();
    if reader.source.rows == 0 {
        let message = say!(data_rows::no_rows, file = &reader.table.file, had_rows);
        return Err(Problem::at_key(&reader.request.path, message));
    }
    refuse_totals(&reader.table)
}

fn drop_blank_rows(reader: &mut Reader) {
    let table = &mut reader.table;

    let mut filled = vec![false; table.rows()];
    for column in table.columns() {
        for (filled, is_empty) in filled.iter_mut().zip(table.map(column, str::is_empty)) {
            *filled |= !is_empty;
        }
        if !filled.contains(&false) {
            return;
        }
    }

    let blank = table.retain(&filled);
    reader.note_left_out(LeftOut::EmptyRows, blank);
}

/// Every filter is matched against all rows, so that one cannot hide another's values.
fn apply_filters(reader: &mut Reader) -> Result<(), Problem> {
    let request = reader.request;
    let mut keep = vec![true; reader.table.rows()];
    let mut unmatched = Vec::new();

    for filter in request.keys.filters() {
        let column = reader.column(filter.header, &filter.path(&request.path))?;
        let matcher = Matcher::new(reader, column, filter.values);
        unmatched.extend(unmatched_values(reader, &filter, &matcher)?);

        let gone = strike_out(&mut keep, &filter, &matcher);
        reader.source.left_out.insert(reason(&filter), gone);
    }
    reader.table.retain(&keep);

    if let Some(filter) = unmatched.first() {
        let check = Check::warn(say!(data_rows::unmatched_filter, filter));
        reader.check("unmatched-filter", check.detail("filters", &unmatched));
    }
    Ok(())
}

/// The filter's values that no row has. That is an error where it could keep no row.
fn unmatched_values(
    reader: &Reader,
    filter: &Filter,
    matcher: &Matcher,
) -> Result<Vec<Text>, Problem> {
    let header = filter.header;

    let mut unmatched = Vec::new();
    for value in filter.values {
        if matcher.codes().any(|code| matcher.matches(value, code)) {
            continue;
        }
        let value = value.to_string();
        let suggestion = suggestion(&value, matcher.column.cells.iter().map(|cell| text(cell)));

        if filter.key == FilterKey::Where && filter.values.len() == 1 {
            let message = say!(
                data_rows::no_match,
                file = &reader.table.file,
                header,
                value
            );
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

/// Clears `keep` for the rows that the filter leaves out. Returns how many of them were still kept.
fn strike_out(keep: &mut [bool], filter: &Filter, matcher: &Matcher) -> usize {
    let is_listed = |code| {
        filter
            .values
            .iter()
            .any(|value| matcher.matches(value, code))
    };
    let leaves = |code| match filter.key {
        FilterKey::Where => !is_listed(code),
        FilterKey::Exclude => is_listed(code),
    };

    let mut gone = 0;
    for row in matcher
        .column
        .rows_marked(matcher.codes().map(leaves).collect())
    {
        gone += usize::from(keep[row]);
        keep[row] = false;
    }
    gone
}

fn reason(filter: &Filter) -> LeftOut {
    let condition = Condition::new(filter.header, filter.values);
    match filter.key {
        FilterKey::Where => LeftOut::Where(condition),
        FilterKey::Exclude => LeftOut::Exclude(condition),
    }
}
