//! The columns of a Nevada chart that hold returns.

use crate::data::layout::dates::period;
use crate::data::layout::reader::Reader;
use crate::data::layout::rows::totals::TOTALS;
use crate::data::layout::words::Words;
use crate::data::problems::Problems;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::table::Descent;
use crate::findings::Check;
use crate::study::{Aspect, Problem};
use crate::text::say;

/// The check for labels that are at odds with the way in which a chart is read.
pub const NEVADA_PERIODS: &str = "nevada-periods";

const SUMMARIES: Words = Words("ytd|cum|cumulative|rate|ratio|ppm|remaining|survivors|quote");

pub struct Period {
    pub column: usize,
    /// For each row of the table; NaN where its cell is empty.
    pub returns: Vec<f64>,
}

/// Every column that has no other use, less those of totals and the like.
pub fn read(reader: &mut Reader) -> Result<Vec<Period>, Problems> {
    let table = &reader.table;
    let is_there = |&column: &usize| {
        let is_a_spacer = table.headers[column].is_empty() && !table.holds_anything(column);
        table.descents[column] == Descent::Own && !is_a_spacer
    };
    let columns: Vec<usize> = reader.unused().into_iter().filter(is_there).collect();

    // Where most headers are labels of one sort, another sort is no period.
    let is_dated = |header: &str| period::is_named(Cell::of_text(header));
    let is_numbered = |header: &str| header.contains(char::is_numeric);
    let are_most = |is_such: &&dyn Fn(&str) -> bool| {
        let such = columns
            .iter()
            .filter(|&&column| is_such(&table.headers[column]));
        2 * such.count() >= columns.len()
    };
    let sorts: [&dyn Fn(&str) -> bool; 2] = [&is_dated, &is_numbered];
    let usual = sorts.into_iter().find(are_most);

    let mut periods = Vec::new();
    for column in columns {
        let header = reader.table.headers[column].clone();
        if TOTALS.stand_in(&header) || SUMMARIES.stand_in(&header) || header.contains('%') {
            reader.note_also(
                Aspect::OtherColumns,
                say!(data_nevada::totals_column, header),
            );
        } else if usual.is_none_or(|is_usual| is_usual(&header)) {
            let returns = reader.counts_in(column)?;
            periods.push(Period { column, returns });
        } else {
            pass_over(reader, column);
        }
    }

    if periods.is_empty() {
        return Err(Problem::new(say!(data_nevada::no_periods, file = &reader.table.file)).into());
    }
    Ok(periods)
}

/// A column of whole numbers could be returns under an odd header.
fn pass_over(reader: &mut Reader, column: usize) {
    let header = reader.table.headers[column].clone();
    reader.note_also(
        Aspect::OtherColumns,
        say!(data_nevada::other_column, header = &header),
    );

    if reader.first_cells_are(column, |cell| cell.label().parse::<u64>().is_ok()) {
        let check = Check::warn(say!(data_nevada::no_period, header));
        reader.check(NEVADA_PERIODS, check);
    }
}
