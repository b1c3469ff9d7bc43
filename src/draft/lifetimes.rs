//! Guesses for tables of lifetimes. Each function returns `None` if the table is not of its form.

use super::outline::{Analysis, Outline};
use super::status;
use super::stress::Stress;
use crate::data::vocabulary::{CENSORING, Words, start_of_period};
use crate::data::{Holds, Profile};
use crate::text::say;

pub const SHIPPED: Words =
    Words("ship|sold|sales|produc|deliver|volume|built|units|geliefert|发货|出货");

/// The dates from which an age may count, the most fitting first.
const INTO_SERVICE: [Words; 3] = [
    Words("install|commission|in service|einbau|inbetrieb|安装|投运"),
    Words("ship|sold|sale|deliver|purchas|liefer|发货"),
    Words("manufactur|built|build|herstell|生产"),
];
const OUT_OF_SERVICE: [Words; 2] = [
    Words("fail|ausfall|失效|故障"),
    Words("return|remov|rma|end"),
];

pub fn nevada(outline: &mut Outline) -> Option<Analysis> {
    let columns = &outline.survey.columns;
    let (shipped, others) = columns.get(1..)?.split_first()?;
    let is_period = |column: &&Profile| {
        let is_month = start_of_period(&format!("{} 2000", column.header)).is_some();
        column.is_numeric() && (column.header.contains(char::is_numeric) || is_month)
    };
    let periods: Vec<&Profile> = others.iter().filter(is_period).collect();

    let is_shipped = shipped.is_numeric() && shipped.is_called(SHIPPED) || shipped.is_count();
    if !is_shipped || periods.len() < 2 || 2 * periods.len() < others.len() {
        return None;
    }

    outline.kind("lifetimes", say!(draft::nevada));
    outline.source.set("layout", "nevada");
    outline.assign("shipped", shipped);
    outline.write_roles(&[]);

    let unit = columns[0]
        .clock_unit()
        .map_or("month".to_owned(), |unit| unit.label().to_string());
    outline.study.guess("time_unit", unit, say!(draft::period));

    // By age the columns get shorter, and by the calendar longer.
    let is_by_age = periods[0].filled().count() > periods[periods.len() - 1].filled().count();
    let by = if is_by_age { "age" } else { "calendar" };
    outline
        .source
        .guess("returns_by", by, say!(draft::returns_by));
    Some(Analysis::Lifetimes)
}

/// Dates of service: each unit has one row, or the first date is called an installation.
pub fn dated(outline: &mut Outline) -> Option<Analysis> {
    let dates: Vec<&Profile> = outline
        .free()
        .filter(|column| column.holds == Holds::Dates)
        .collect();
    let called = |words: &Words| {
        dates
            .iter()
            .copied()
            .find(|column| column.is_called(*words))
    };
    let other_than = |other: Option<&Profile>| {
        dates
            .iter()
            .copied()
            .find(|column| other.is_none_or(|other| other.header != column.header))
    };

    let (by_start, by_end) = (
        INTO_SERVICE.iter().find_map(called),
        OUT_OF_SERVICE.iter().find_map(called),
    );
    let start = by_start.or_else(|| other_than(by_end))?;
    let end = by_end
        .filter(|end| end.header != start.header)
        .or_else(|| other_than(Some(start)))?;

    let has_a_row_each = outline
        .find(Profile::is_name)
        .is_some_and(|names| !names.repeats());
    // A failure before the other date starts an outage.
    let fails_first = by_end.is_some_and(|end| end.header == dates[0].header);
    if by_start.is_none() && (fails_first || !has_a_row_each) {
        return None;
    }

    outline.kind("lifetimes", say!(draft::dated_lifetimes));
    outline.assign("start", start);
    outline.assign("end", end);
    outline.study.set("time_unit", "d");
    Some(other_roles(outline, &["time", "lower", "upper"]))
}

/// The readings of a machine's meter when a part went in, and when it came out.
pub fn metered(outline: &mut Outline) -> Option<Analysis> {
    let reading_at = |moments: &[Words]| {
        outline.find(|column| {
            column.is_numeric()
                && column.time_unit().is_some()
                && moments.iter().any(|&words| column.is_called(words))
        })
    };
    let start = reading_at(&[Words("install|fitted|einbau")])?;
    let end = reading_at(&OUT_OF_SERVICE).filter(|end| end.header != start.header)?;

    outline.kind("lifetimes", say!(draft::metered_lifetimes));
    outline.assign("start", start);
    outline.assign("end", end);
    outline.time_unit_of(start);
    Some(other_roles(outline, &["time", "lower", "upper"]))
}

pub fn by_ends(outline: &mut Outline) -> Option<Analysis> {
    let lower = outline
        .find(|column| column.is_numeric() && column.is_called(Words("lower|last inspect")))?;
    let is_upper =
        |column: &Profile| column.is_called(Words("upper|end time|found fail|failed by"));
    let upper = outline.find(|column| column.is_numeric() && is_upper(column))?;

    outline.kind("lifetimes", say!(draft::inspected_lifetimes));
    outline.assign("lower", lower);
    outline.assign("upper", upper);
    outline.time_unit_of(lower);
    Some(other_roles(outline, &[]))
}

/// A column of lives for each group: no header speaks of time, or all do in the same way.
pub fn wide(outline: &mut Outline) -> Option<Analysis> {
    // The reader will object to names and notes, and the draft then leaves them out.
    let columns: Vec<&Profile> = outline
        .free()
        .filter(|column| column.holds != Holds::Words)
        .collect();
    let first = *columns.first()?;
    let is_alike = |column: &&Profile| {
        let has_another_role = column.is_count()
            || column.is_name() && column.repeats()
            || Stress::is_called_one(column) && column.repeats();
        column.holds == first.holds
            && !has_another_role
            && (column.is_time(), column.time_unit()) == (first.is_time(), first.time_unit())
    };
    // Beside a unit's name, several numbers are all that unit's.
    let has_names = outline.find(Profile::is_name).is_some();
    let fills_several = |row: usize| {
        columns
            .iter()
            .filter(|column| !column.labels[row].is_empty())
            .count()
            > 1
    };
    let is_one_sample = !(0..first.labels.len()).any(fills_several);
    if columns.len() < 2
        || has_names && !is_one_sample
        || !matches!(first.holds, Holds::Numbers | Holds::Durations)
        || !columns.iter().all(is_alike)
        || status::find(outline).is_some()
    {
        return None;
    }

    outline.kind("lifetimes", say!(draft::wide_lifetimes));
    outline.source.set("layout", "wide");
    outline.time_unit_of(first);

    let headers = columns.iter().map(|column| column.header.as_str());
    outline.stresses.extend(Stress::of_names("group", headers));
    outline.take_captions();
    let has_survivors = columns.iter().any(|column| column.is_called(CENSORING));
    if outline.stresses.is_empty() && !has_survivors {
        outline.source.guess("by", "group", say!(draft::by_group));
    }
    Some(Analysis::Lifetimes)
}

/// One row for each unit, which is what a table is if it is nothing else.
pub fn by_time(outline: &mut Outline) -> Option<Analysis> {
    let status = status::find(outline).map(|column| &column.header);
    let is_other = |column: &Profile| {
        column.is_count()
            || column.is_name()
            || Stress::is_called_one(column)
            || Some(&column.header) == status
    };
    let time = outline
        .time_column()
        .or_else(|| outline.find(|column| column.is_numeric() && !is_other(column)))?;

    outline.kind(
        "lifetimes",
        say!(
            draft::lifetimes,
            has_status = status.is_some() || outline.find(status::dates_failures).is_some()
        ),
    );
    outline.assign("time", time);
    outline.time_unit_of(time);
    Some(other_roles(outline, &[]))
}

/// `passed_over` are roles of the other ways of giving a life.
fn other_roles(outline: &mut Outline, passed_over: &[&'static str]) -> Analysis {
    // A column of modes may be the status too.
    let is_mode = |column: &Profile| {
        Words("mode|cause|mechanism").stand_in(&column.header) && column.repeats()
    };
    let mode = outline.find(is_mode);
    if let Some(column) = status::find(outline) {
        status::assign(outline, column);
    } else if let Some(column) = outline.take("status", status::dates_failures) {
        let why = say!(draft::survived, header = &column.header);
        outline.source.guess("survived", vec![""], why);
    }
    outline.take("count", Profile::is_count);
    outline.take("entry", |column| {
        column.is_numeric() && column.is_called(Words("entry|truncat"))
    });
    if let Some(column) = mode {
        outline.assign("mode", column);
    }
    outline.take("unit", |column| column.is_name() && !column.repeats());
    outline.take_stresses();

    outline.write_roles(&[&["status", "count", "entry", "mode"], passed_over].concat());
    outline.offer_groups();
    Analysis::Lifetimes
}
