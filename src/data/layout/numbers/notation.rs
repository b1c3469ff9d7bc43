//! The one unit that the cells of a column may carry.

use super::elapsed;
use super::written::Written;
use crate::data::layout::reader::Reader;
use crate::data::measures::clock_unit;
use crate::data::problems::Problems;
use crate::data::sheets::cell::Cell;
use crate::data::spelling::is_same;
use crate::flow::LARGEST_FRACTION;
use crate::text::say;

#[derive(Debug, Clone, Default, PartialEq)]
pub enum Notation<T = String> {
    #[default]
    Bare,
    /// The values are fractions.
    Percent,
    /// The values are seconds.
    Duration,
    Unit(T),
}

impl<'a> Notation<&'a str> {
    fn of(cell: Cell<'a>) -> Self {
        match cell {
            Cell::Percent(_) => Self::Percent,
            Cell::Duration(_) => Self::Duration,
            Cell::Text(text) if elapsed::seconds(text, Some(1.0)).is_some() => Self::Duration,
            Cell::Text(text) => match Written::of(text) {
                written if written.is_percent() => Self::Percent,
                Written { unit: "", .. } => Self::Bare,
                Written { unit, .. } => Self::Unit(unit),
            },
            _ => Self::Bare,
        }
    }

    /// Letter case matters, as between mW and MW. Only clock units have several spellings.
    fn is_same(&self, other: &Self) -> bool {
        let (Self::Unit(own), Self::Unit(other)) = (self, other) else {
            return self == other;
        };
        let plain = |unit: &str| unit.replace(['°', 'º', ' '], "").replace('℃', "C");

        match (clock_unit(own), clock_unit(other)) {
            (Some(own), Some(other)) => own.is_same(&other),
            _ => plain(own) == plain(other),
        }
    }

    fn owned(&self) -> Notation {
        match *self {
            Self::Bare => Notation::Bare,
            Self::Percent => Notation::Percent,
            Self::Duration => Notation::Duration,
            Self::Unit(unit) => Notation::Unit(unit.to_owned()),
        }
    }
}

/// Zero needs no unit. Nor does a time whose unit would be the source's in any case, or a
/// workbook's fraction beside its percentages.
pub fn of_column(
    reader: &Reader,
    column: usize,
    values: &[f64],
    is_time: bool,
) -> Result<Notation, Problems> {
    let cells = reader.table.map(column, |cell| cell);
    let notation = |row: usize| Notation::of(cells[row]);
    let filled = || (0..values.len()).filter(|&row| !values[row].is_nan());

    let Some(first) = filled().find(|&row| notation(row) != Notation::Bare) else {
        return Ok(Notation::Bare);
    };
    let usual = notation(first);
    let is_own_unit = matches!(usual, Notation::Unit(unit) if is_time && is_unit_of(reader, unit));
    let may_be_bare = |row: usize| {
        let is_fraction = matches!(cells[first], Cell::Percent(_))
            && matches!(cells[row], Cell::Number(share) if share.abs() <= LARGEST_FRACTION);
        is_own_unit || is_fraction || values[row] == 0.0
    };

    let other = filled().find(|&row| match notation(row) {
        Notation::Bare => !may_be_bare(row),
        own => !own.is_same(&usual),
    });
    let Some(other) = other else {
        return Ok(usual.owned());
    };

    // Of the two, the one with a unit is the more likely slip, such as 26OO.
    let (odd, rest) = if notation(other) == Notation::Bare {
        (first, other)
    } else {
        (other, first)
    };
    let other = cells[rest].clipped();
    reader.refuse(column, [odd].into_iter(), |cell| {
        say!(data_numbers::mixed_units, cell, other = &other)
    })?;
    Ok(Notation::Bare)
}

/// Whether a word is the unit of this source's times.
pub fn is_unit_of(reader: &Reader, word: &str) -> bool {
    let own = reader.time_unit();
    match clock_unit(word) {
        Some(unit) => unit.is_same(&own),
        None => own.written.is_some_and(|own| is_same(&own, word)),
    }
}
