//! Data of the kind `lifetimes`.

use super::{ages, dated_ages};
use crate::data::layout::grouping::Rows;
use crate::data::layout::names::joined;
use crate::data::layout::reader::Reader;
use crate::data::problems::Problems;
use crate::flow::{Factor, Grouped, Lifetimes, Product};
use crate::limits;
use crate::stats::life::lifetimes::Observation;
use crate::study::{Aspect, LeftOut, Problem};
use crate::text::say;
use foldhash::HashSet;

/// The columns that give a row's life.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Time,
    Ends,
    Dates,
}

impl Form {
    /// In the order in which they are looked for.
    const ALL: [Self; 3] = [Self::Time, Self::Ends, Self::Dates];

    fn roles(self) -> &'static [&'static str] {
        match self {
            Self::Time => &["time"],
            Self::Ends => &["lower", "upper"],
            Self::Dates => &["start", "end"],
        }
    }

    /// The one whose roles the study names, or else the first that the table has a header of.
    fn of(reader: &Reader) -> Result<Self, Problem> {
        let request = reader.request;
        let is_named = |form: &Self| form.roles().iter().any(|role| request.keys.maps(role));
        let is_there = |form: &Self| form.roles().iter().any(|role| reader.has_role(role));

        let named: Vec<Self> = Self::ALL.into_iter().filter(is_named).collect();
        let form = match named[..] {
            [] => Self::ALL.into_iter().find(is_there).unwrap_or(Self::Time),
            [form] => form,
            _ => {
                let path = request.path.join("columns");
                return Err(Problem::at(&path, say!(data_lifetimes::two_ways)));
            }
        };

        if request.keys.as_of.is_some() && form != Self::Dates {
            let path = request.path.join("as_of");
            return Err(Problem::at_key(&path, say!(data_lifetimes::idle_as_of)));
        }
        Ok(form)
    }
}

pub fn read(reader: &mut Reader) -> Result<Grouped<Product>, Problems> {
    let whole = read_whole(reader)?;

    // Millions of rows are handed on without a copy where all stay together.
    if reader.request.keys.by.is_none() && whole.rows.iter().all(|row| row.count > 0.0) {
        return Ok(Grouped::Single(Product::of_lifetimes(whole)));
    }
    reader.grouped(|_, rows| Ok(Product::of_lifetimes(select(&whole, rows))))
}

fn read_whole(reader: &mut Reader) -> Result<Lifetimes, Problems> {
    let form = Form::of(reader)?;
    let mut rows = match form {
        Form::Time => ages::from_times(reader)?,
        Form::Ends => ages::from_ends(reader)?,
        Form::Dates => dated_ages::from_dates(reader)?,
    };
    add_counts(reader, &mut rows)?;
    add_entries(reader, &mut rows)?;

    let units = unit_names(reader)?;
    let modes = reader
        .role("mode")?
        .map(|column| reader.names(column))
        .transpose()?;
    if let Some(modes) = &modes {
        reader.check_spelling(modes);
    }
    let columns = reader.extra_columns();

    if !reader.has_role("status") {
        // A unit that has an end date may have been removed, and not have failed.
        let cells_tell = form != Form::Dates && rows.iter().any(|row| !row.failed());
        reader.check_for_status(&|row| rows[row].failed(), cells_tell);
    }
    if !reader.has_role("count") {
        reader.check_for_counts();
    }
    reader.pass_unused();
    note_idle_rows(reader, &rows);

    let origin = reader.origin();
    Ok(Lifetimes {
        units,
        modes,
        ..Lifetimes::new(rows, columns, origin)
    })
}

fn add_counts(reader: &mut Reader, rows: &mut [Observation]) -> Result<(), Problems> {
    /// Fewer counts may well run 1, 2, 3 by chance.
    const FEWEST_TO_DOUBT: usize = 6;

    let Some(counts) = reader.counts()? else {
        return Ok(());
    };
    for (row, &count) in rows.iter_mut().zip(&counts) {
        row.count = count;
    }

    let counts_rows = counts
        .iter()
        .zip(1..)
        .all(|(&count, row)| count == f64::from(row));
    if counts_rows && counts.len() >= FEWEST_TO_DOUBT && !reader.request.keys.maps("count") {
        reader.warn_of_column("count", "count", say!(data_lifetimes::running_count));
    }
    Ok(())
}

fn add_entries(reader: &mut Reader, rows: &mut [Observation]) -> Result<(), Problems> {
    let Some(column) = reader.role("entry")? else {
        return Ok(());
    };
    if !reader.request.keys.maps("entry") && numbers_the_rows(reader, column) {
        let header = reader.table.headers[column].clone();
        reader.drop_role("entry");
        reader.warn_of_column(
            &header,
            "entry",
            say!(data_lifetimes::running_entry, header = &header),
        );
        return Ok(());
    }

    for (row, entry) in rows.iter_mut().zip(reader.times(column)?) {
        row.entry = if entry.is_nan() { 0.0 } else { entry };
    }
    let late = (0..rows.len()).filter(|&row| enters_too_late(&rows[row]));
    reader.refuse(column, late, |cell| say!(data_lifetimes::late_entry, cell))
}

/// Whether a column holds different whole numbers that lie as close together as the rows' own
/// numbers do, in any order. Some rows may have been deleted.
fn numbers_the_rows(reader: &Reader, column: usize) -> bool {
    const FEWEST_ROWS: usize = 3;

    let table = &reader.table;
    let first_is_whole = table.cell(column, 0).label().parse::<u64>().is_ok();
    if table.rows() < FEWEST_ROWS || !first_is_whole {
        return false;
    }

    let numbers = table.map(column, |cell| cell.label().parse::<u64>().ok());
    let mut distinct = HashSet::default();
    if !numbers
        .into_iter()
        .all(|number| number.is_some_and(|number| distinct.insert(number)))
    {
        return false;
    }

    let span = distinct
        .iter()
        .max()
        .zip(distinct.iter().min())
        .map_or(0, |(max, min)| max - min);
    let rows = table.stored_rows() as u64;
    span < rows + rows / 4
}

fn enters_too_late(row: &Observation) -> bool {
    let fails_on_entry = row.failed() && row.entry > 0.0 && row.entry == row.upper;
    row.entry > row.last_seen() || fails_on_entry
}

/// Names appear only in tables and hints, which very large data do not get, and may be left empty.
fn unit_names(reader: &mut Reader) -> Result<Option<Factor>, Problem> {
    let columns = reader.role_columns("unit")?;
    if reader.table.rows() > limits::TABLE_ROWS {
        return Ok(None);
    }

    let parts = columns.into_iter().map(|column| reader.labels(column));
    Ok(parts.reduce(|first, next| joined(&first, &next)))
}

fn note_idle_rows(reader: &mut Reader, rows: &[Observation]) {
    let empty = rows.iter().filter(|row| row.count == 0.0).count();
    reader.source.rows -= empty;
    reader.note_left_out(LeftOut::ZeroCount, empty);

    let is_idle = |row: &&Observation| row.count > 0.0 && !row.is_informative();
    reader.note_count(Aspect::IdleSurvivors, rows.iter().filter(is_idle).count());
}

/// Those of `rows` that stand for any units.
fn select(whole: &Lifetimes, rows: Rows) -> Lifetimes {
    let kept = || rows.iter().filter(|&row| whole.rows[row].count > 0.0);
    let select = |factor: &Factor| factor.select(kept());

    let rows = kept().map(|row| whole.rows[row]).collect();
    let columns = whole.columns.iter().map(select).collect();
    Lifetimes {
        units: whole.units.as_ref().map(select),
        modes: whole.modes.as_ref().map(select),
        ..Lifetimes::new(rows, columns, whole.origin.clone())
    }
}
