//! Which column is the status, and which of its values are failures.

use super::outline::Outline;
use crate::data::vocabulary::{
    CENSORING, INTERVAL, LEFT, Meaning, NO, START, STATUS_STEMS, SURVIVAL, SURVIVED, Words, YES,
    meaning,
};
use crate::data::{Holds, Profile};
use crate::text::{listed, say};
use serde_json::json;

const MOST_VALUES: usize = 12;

fn is_known(value: &str) -> bool {
    meaning(value) != Meaning::Unknown || is_special(value)
}

fn is_special(value: &str) -> bool {
    [LEFT, INTERVAL, START]
        .iter()
        .any(|words| words.include(value))
}

fn is_survivor(value: &str) -> bool {
    meaning(value) == Meaning::Survived || SURVIVAL.occur_in(value)
}

/// By its header and its values, or by its values alone.
pub fn find<'a>(outline: &Outline<'a>) -> Option<&'a Profile> {
    let is_possible = |column: &Profile| {
        matches!(column.holds, Holds::Words | Holds::Numbers)
            && column.values().len() <= MOST_VALUES
            && !column.is_count()
    };
    let is_called_one =
        |column: &Profile| column.is_called(STATUS_STEMS) || column.is_called(CENSORING);
    let are_known = |column: &Profile| column.values().iter().all(|value| is_known(value));
    let has_survivors = |column: &Profile| {
        let is_telling =
            |value: &&str| value.len() > 1 && (SURVIVED.include(value) || SURVIVAL.occur_in(value));
        column.values().iter().any(is_telling)
    };
    let are_words = |column: &Profile| column.holds == Holds::Words;

    let has_both = |column: &Profile| {
        let has = |wanted: Meaning| column.values().iter().any(|value| meaning(value) == wanted);
        has(Meaning::Failed) && has(Meaning::Survived)
    };

    let tests: [&dyn Fn(&Profile) -> bool; 4] = [
        &|column| is_called_one(column) && are_known(column),
        &has_survivors,
        &|column| is_called_one(column) && are_words(column),
        &|column| are_known(column) && are_words(column) && has_both(column),
    ];
    tests
        .into_iter()
        .find_map(|test| outline.find(|column| is_possible(column) && test(column)))
}

/// Whether it has the date of each failure, and nothing for the other units.
pub fn dates_failures(column: &Profile) -> bool {
    column.holds == Holds::Dates
        && column.is_called(Words("fail|ausfall|失效"))
        && column.labels.iter().any(String::is_empty)
}

/// Whether its rows are events in the lives of units that go on.
pub fn tells_of_repairs(column: &Profile) -> bool {
    let is_telling =
        |value: &&str| START.include(value) || Words("end|repair|repaired").include(value);
    column.values().iter().any(is_telling)
}

/// Gives the column its role, and lists the failures where the usual words do not tell.
pub fn assign<'a>(outline: &mut Outline<'a>, column: &'a Profile) {
    outline.assign("status", column);

    let header = &column.header;
    let is_flag = |value: &&str| YES.include(value) || NO.include(value);
    if column.is_called(CENSORING) && column.values().iter().all(is_flag) {
        let why = say!(draft::flag_of_survivors, header);
        return outline.source.guess("failed", json!([0]), why);
    }

    let Sorted { failed, survivors } = Sorted::of(column);
    let is_unclear = |value: &&str| !is_known(value) || Words("c|r").include(value);
    if !failed.is_empty() && failed.iter().chain(&survivors).any(is_unclear) {
        let quoted = |&value: &&str| say!(data_status::quoted, value);
        let why = say!(
            draft::failed,
            header,
            has_survivors = !survivors.is_empty(),
            survivors = listed(survivors.iter().map(quoted), MOST_VALUES)
        );
        outline.source.guess("failed", failed, why);
    }

    let unknown: Vec<&str> = survivors
        .into_iter()
        .filter(|value| !is_known(value))
        .collect();
    if !unknown.is_empty() {
        let why = say!(draft::survived, header);
        outline.source.guess("survived", unknown, why);
    }
}

/// The values of a status, less those that mean the same whatever a study lists.
struct Sorted<'a> {
    failed: Vec<&'a str>,
    survivors: Vec<&'a str>,
}

impl<'a> Sorted<'a> {
    fn of(column: &'a Profile) -> Self {
        let is_plain = |value: &&str| !is_special(value) && !value.starts_with('#');
        let is_repair = |value: &str| tells_of_repairs(column) && Words("r").include(value);

        let plain = column.values().into_iter().filter(is_plain);
        let (mut survivors, mut failed): (Vec<&str>, Vec<&str>) =
            plain.partition(|value| is_survivor(value) && !is_repair(value));

        // People mark one of the two, and leave the other's cells empty.
        if column.labels.iter().any(String::is_empty) {
            let unmarked = if failed.is_empty() {
                &mut failed
            } else {
                &mut survivors
            };
            unmarked.push("");
        }
        Self { failed, survivors }
    }
}
