//! Guesses for tables of lifetimes. Each function returns `None` if the table is not of its form.

use super::outline::{Analysis, Outline};
use super::status;
use super::stress::Stress;
use crate::data::vocabulary::{TOTALS, Words, is_month};
use crate::data::{Holds, Profile};
use crate::text::say;

const SHIPPED: Words = Words("shipped|sold|sales|shipment|produced|delivered|geliefert|发货|出货");
const INTO_SERVICE: Words = Words(
    "install|commission|ship|sold|sale|deliver|purchas|manufactur|built|in service|einbau|安装",
);

pub fn nevada(outline: &mut Outline) -> Option<Analysis> {
    let is_period = |column: &&Profile| {
        column.is_numeric()
            && (column.header.contains(char::is_numeric)
                || is_month(&column.header)
                || TOTALS.include(&column.header))
    };
    let columns = &outline.survey.columns;
    let (shipped, periods) = columns.get(1..)?.split_first()?;
    let is_shipped = shipped.is_numeric() && shipped.is_called(SHIPPED) || shipped.is_count();
    if !is_shipped || periods.len() < 2 || !periods.iter().all(|column| is_period(&column)) {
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

    // By age, the youngest batch has only the first column.
    let is_by_age = periods[0]
        .numbers
        .last()
        .is_some_and(|returns| !returns.is_nan())
        && periods[1]
            .numbers
            .last()
            .is_some_and(|returns| returns.is_nan());
    let by = if is_by_age { "age" } else { "calendar" };
    outline
        .source
        .guess("returns_by", by, say!(draft::returns_by));
    Some(Analysis::Lifetimes)
}

/// Dates of service: each unit has one row, or the first date is called an installation.
pub fn dated(outline: &mut Outline) -> Option<Analysis> {
    let mut dates = outline.free().filter(|column| column.holds == Holds::Dates);
    let (first, second) = (dates.next()?, dates.next()?);
    let (start, end) = if second.is_called(INTO_SERVICE) && !first.is_called(INTO_SERVICE) {
        (second, first)
    } else {
        (first, second)
    };

    let has_a_row_each = outline
        .find(Profile::is_name)
        .is_some_and(|names| !names.repeats());
    if !start.is_called(INTO_SERVICE) && !has_a_row_each {
        return None;
    }

    outline.kind("lifetimes", say!(draft::dated_lifetimes));
    outline.assign("start", start);
    outline.assign("end", end);
    outline.study.set("time_unit", "d");
    Some(other_roles(outline, &["time", "lower", "upper"]))
}

pub fn by_ends(outline: &mut Outline) -> Option<Analysis> {
    let lower = outline
        .find(|column| column.is_numeric() && column.is_called(Words("lower|last inspect")))?;
    let is_upper = |column: &Profile| column.is_called(Words("upper|end time"));
    let upper = outline.find(|column| column.is_numeric() && is_upper(column))?;

    outline.kind("lifetimes", say!(draft::inspected_lifetimes));
    outline.assign("lower", lower);
    outline.assign("upper", upper);
    outline.time_unit_of(lower);
    Some(other_roles(outline, &[]))
}

/// A column of lives for each group: no header speaks of time, or all do in the same way.
pub fn wide(outline: &mut Outline) -> Option<Analysis> {
    let columns: Vec<&Profile> = outline.free().collect();
    let first = *columns.first()?;
    let is_alike = |column: &&Profile| {
        let has_another_role = column.is_count()
            || column.is_name() && column.repeats()
            || Stress::is_called_one(column) && column.repeats();
        column.holds == first.holds
            && !has_another_role
            && (column.is_time(), column.time_unit()) == (first.is_time(), first.time_unit())
    };
    if columns.len() < 2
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
    if outline.stresses.is_empty() {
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
        say!(draft::lifetimes, has_status = status.is_some()),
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
