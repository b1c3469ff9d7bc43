//! Columns that have no role, and look as if they should.

use super::reader::Reader;
use super::status_words::{CENSORING, Meaning, SURVIVED, Words, meaning};
use crate::findings::Check;
use crate::text::say;

pub const UNUSED_COLUMN: &str = "unused-column";

const COUNT_HEADERS: Words =
    Words("n|qty|quantity|freq|frequency|counts|number of units|anzahl|数量");
const STATUS_STEMS: Words = Words("status|state|fail|event|outcome|result|zustand|状态|状態");

/// The most different cells that a status has.
const MOST_STATUSES: usize = 12;
/// The same, where only the header speaks for it.
const MOST_UNKNOWN_STATUSES: usize = 4;

/// The optional roles that the data fill.
#[derive(Clone, Copy)]
pub struct Filled {
    pub status: bool,
    pub count: bool,
}

/// Warns of a column without a role that looks like a status or a count, where the data have none.
pub fn check_unused(reader: &mut Reader, filled: Filled) {
    let mut unused = reader.unused().into_iter();
    let warning = unused.find_map(|column| warning(reader, column, filled));
    let check = warning.unwrap_or_else(|| Check::pass(say!(data_status::nothing_unused)));
    reader.check(UNUSED_COLUMN, check);
}

fn warning(reader: &Reader, column: usize, filled: Filled) -> Option<Check> {
    let header = &reader.table.headers[column];
    let is_count = COUNT_HEADERS.include(header);
    let is_status = || looks_like_status(header, &reader.table.distinct(column).cells);

    let (role, message) = if is_count && !filled.count {
        ("count", say!(data_status::unused_count, header))
    } else if !is_count && !filled.status && is_status() {
        ("status", say!(data_status::unused_status, header))
    } else {
        return None;
    };
    Some(
        Check::warn(message)
            .detail("column", header)
            .detail("role", role),
    )
}

fn looks_like_status(header: &str, cells: &[&str]) -> bool {
    if cells.len() > MOST_STATUSES {
        return false;
    }
    let is_survivor = |cell: &&str| meaning(cell) == Meaning::Survived;
    let is_word_for_survivor = |cell: &&str| cell.len() > 1 && SURVIVED.include(cell);
    let is_known = |cell: &&str| cell.is_empty() || meaning(cell) != Meaning::Unknown;

    let by_values = cells.iter().any(is_word_for_survivor)
        || cells.iter().all(is_known) && cells.iter().any(is_survivor);
    let by_header = STATUS_STEMS.occur_in(header) || CENSORING.occur_in(header);
    by_values || by_header && cells.len() <= MOST_UNKNOWN_STATUSES
}
