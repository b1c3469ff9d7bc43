//! Guesses for records of a fleet. Each function returns `None` if the table is not of its form.

use super::outline::{Analysis, Outline};
use super::status;
use crate::data::vocabulary::{END_STEMS, Words};
use crate::data::{Holds, Profile};
use crate::text::say;
use foldhash::HashMap;

const START: Words = Words("start|begin|onset|raised|from|timestamp|beginn|开始");
const END: Words = Words("end|stop|until|to|cleared|reset|restored|resolved|ende|结束");

/// In seconds.
const DAY: f64 = 86_400.0;

fn is_date(column: &Profile) -> bool {
    column.holds == Holds::Dates
}

fn is_time_of_day(column: &Profile) -> bool {
    let is_length = column.is_called(Words("duration|downtime|length|dauer"));
    column.holds == Holds::Durations && !is_length && column.filled().all(|seconds| seconds <= DAY)
}

fn may_be_a_life(column: &Profile) -> bool {
    column.is_time() && !column.is_downtime() && !is_time_of_day(column)
}

fn names_units(column: &Profile) -> bool {
    column.is_name() && column.repeats()
}

pub fn repairs(outline: &mut Outline) -> Option<Analysis> {
    let status = status::find(outline).filter(|column| status::tells_of_repairs(column))?;
    let time = outline.time_column().or_else(|| outline.find(is_date))?;

    outline.kind("repairs", say!(draft::repairs));
    outline.take("unit", Profile::is_name);
    outline.assign("time", time);
    status::assign(outline, status);
    outline.take("count", Profile::is_count);

    if is_date(time) {
        outline.study.set("time_unit", "d");
    } else {
        outline.time_unit_of(time);
    }
    outline.write_roles(&["unit", "count"]);
    outline.offer_groups();
    Some(Analysis::Repairs)
}

/// Units that each have several rows with a rising age, and no reading and no status.
pub fn bare_repairs(outline: &mut Outline) -> Option<Analysis> {
    let time = outline
        .time_column()
        .filter(|_| status::find(outline).is_none())?;
    let names = outline.find(names_units)?;

    let mut latest = HashMap::default();
    let mut rows = names.labels.iter().zip(&time.numbers);
    if !rows.all(|(name, &age)| latest.insert(name, age).is_none_or(|before| before <= age)) {
        return None;
    }

    outline.kind("repairs", say!(draft::bare_repairs));
    outline.assign("unit", names);
    outline.assign("time", time);
    outline.time_unit_of(time);
    outline.write_roles(&["status", "count"]);
    outline.offer_groups();
    Some(Analysis::Repairs)
}

pub fn outages(outline: &mut Outline) -> Option<Analysis> {
    let is_moment = |column: &Profile| is_date(column) || column.is_numeric();
    let by_header = outline.find(|column| is_moment(column) && START.stand_in(&column.header));

    // A date beside an age and a status is only a remark on a life.
    let has_status = status::find(outline)
        .or(outline.find(status::dates_failures))
        .is_some();
    let has_lives = has_status && outline.find(may_be_a_life).is_some();
    let start = by_header
        .or_else(|| outline.find(is_date))
        .filter(|_| !has_lives)?;
    let has_others = outline
        .find(|column| column.is_numeric() && column.is_time() && !column.is_called(END_STEMS));
    let has_a_row_each = outline
        .find(Profile::is_name)
        .is_some_and(|names| !names.repeats());
    if by_header.is_none() && has_others.is_some() || !is_date(start) && has_a_row_each {
        return None;
    }

    outline.kind("outages", say!(draft::outages));
    outline.take("unit", names_units);
    outline.assign("start", start);
    if is_date(start) {
        outline.take("start", is_time_of_day);
    }
    take_end(outline, start);

    match start.time_unit().filter(|_| !is_date(start)) {
        Some(_) => outline.time_unit_of(start),
        None if is_date(start) => outline.study.set("time_unit", "h"),
        None => outline.study.guess("time_unit", "h", say!(draft::log_unit)),
    }
    outline.write_roles(&["unit", "end", "duration"]);
    Some(Analysis::Outages)
}

fn take_end<'a>(outline: &mut Outline<'a>, start: &'a Profile) {
    let is_end = |column: &Profile| {
        column.holds == start.holds && (is_date(column) || END.stand_in(&column.header))
    };
    let date = outline.take("end", is_end);

    if let Some(clock) = outline.find(is_time_of_day).filter(|_| is_date(start)) {
        if date.is_none() {
            outline.assign("end", start);
        }
        outline.assign("end", clock);
    } else if date.is_none()
        && let Some(length) = outline.take("duration", Profile::is_time)
        && length.is_numeric()
    {
        let unit = length.time_unit().unwrap_or("h".to_owned());
        outline.source.guess(
            "time_unit",
            unit,
            say!(draft::time_unit, header = &length.header),
        );
    }
}
