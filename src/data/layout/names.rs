//! Columns of names: units, groups, modes, and the levels of a stress.

use super::distinct::Distinct;
use super::numbers::decimal_mark;
use super::numbers::notation::Notation;
use super::numbers::values::Purpose;
use super::reader::Reader;
use crate::data::problems::Problems;
use crate::data::sheets::cell::Cell;
use crate::data::sheets::table::Descent;
use crate::data::spelling::folded;
use crate::findings::Check;
use crate::flow::Factor;
use crate::limits;
use crate::study::{Aspect, Problem};
use crate::text::{Text, listed, say, verbatim};
use foldhash::HashMap;
use indexmap::IndexSet;
use std::sync::Arc;

/// The check for two names that are probably one, typed in two ways.
pub const SIMILAR_NAMES: &str = "similar-names";

const NAMES_SHOWN: usize = 12;

impl Reader<'_> {
    /// Whatever the cells hold.
    pub fn labels(&mut self, column: usize) -> Factor {
        let distinct = Distinct::of(&self.table, column);
        let names = factor(&self.table.headers[column], distinct);
        self.doubt_encoding(&names);
        names
    }

    pub fn names(&mut self, column: usize) -> Result<Factor, Problems> {
        let distinct = Distinct::of(&self.table, column);
        self.refuse(column, distinct.faulty_rows(), |cell| cell)?;

        let names = factor(&self.table.headers[column], distinct);
        self.doubt_encoding(&names);
        Ok(names)
    }

    /// A wrong code page shows only in names.
    fn doubt_encoding(&mut self, names: &Factor) {
        let mut sheets = self.table.sheets.iter();
        if let Some(check) = sheets.find_map(|sheet| sheet.weak_encoding.clone())
            && names.labels.iter().any(|label| !label.is_ascii())
        {
            self.check("encoding", check);
        }
    }

    /// A column of names in which none may be missing.
    pub fn filled_names(&mut self, column: usize) -> Result<Factor, Problems> {
        self.names_except(column, &[])
    }

    /// As [`Self::filled_names`], where the rows that `exempt` marks need no name.
    pub fn names_except(&mut self, column: usize, exempt: &[bool]) -> Result<Factor, Problems> {
        let names = self.names(column)?;
        if let Some(empty) = names.labels.iter().position(String::is_empty) {
            let is_lacking =
                |&row: &usize| names.codes[row] as usize == empty && exempt.get(row) != Some(&true);
            let rows = (0..names.codes.len()).filter(is_lacking);
            self.refuse(column, rows, |cell| say!(data_names::missing, cell))?;
        }

        self.check_spelling(&names);
        Ok(names)
    }

    pub fn check_spelling(&mut self, names: &Factor) {
        let mut seen = HashMap::default();
        for second in names.labels.iter().take(limits::TABLE_ROWS) {
            if let Some(first) = seen.insert(folded(second), second) {
                let message = say!(data_names::alike, first, second, header = &names.header);
                let check = Check::warn(message).detail("names", [first, second]);
                self.check(SIMILAR_NAMES, check);
                return;
            }
        }
    }

    /// The unit of each row: the cells of all its columns, joined by hyphens.
    pub fn units(&mut self) -> Result<Option<Factor>, Problems> {
        let mut parts = Vec::new();
        for column in self.role_columns("unit")? {
            parts.push(self.filled_names(column)?);
        }
        Ok(parts
            .into_iter()
            .reduce(|first, next| joined(&first, &next)))
    }

    /// The columns that steps ask for and this source has.
    ///
    /// A fault in one matters only if a step uses it from here, so it is handed on, not raised.
    pub fn extra_columns(&mut self) -> Vec<Factor> {
        let mut factors = Vec::new();
        for header in self.request.columns {
            let Some(column) = self.table.find(header).next() else {
                continue;
            };
            let mut factor = self.labels(column);
            factor.cells = Arc::new(self.first_cells(column, &factor));
            factor.unnamed = self.first_unnamed(column, &factor);
            if let Err(mut problems) = self.add_numbers(header, &mut factor) {
                factor.numbers = Err(problems.swap_remove(0));
            }
            factors.push(factor);
        }
        factors
    }

    /// Of the first cell that is empty or holds a fault.
    fn first_unnamed(&self, column: usize, factor: &Factor) -> Option<Problem> {
        let mut seen = vec![false; factor.labels.len()];
        let is_unnamed = |&row: &usize| {
            let is_new = !std::mem::replace(&mut seen[factor.codes[row] as usize], true);
            is_new && matches!(self.table.cell(column, row), Cell::Empty | Cell::Fault(..))
        };

        let first = (0..factor.codes.len()).find(is_unnamed).into_iter();
        let refusal = self.refuse(column, first, |cell| say!(data_names::missing, cell));
        refusal.err()?.into_iter().next()
    }

    /// Where each label first stands, so that a step can object to one.
    fn first_cells(&self, column: usize, factor: &Factor) -> Vec<Text> {
        if factor.labels.len() > limits::LIST {
            return Vec::new();
        }

        let mut cells = vec![Text::default(); factor.labels.len()];
        let mut lacking = cells.len();
        for (row, &code) in factor.codes.iter().enumerate() {
            if lacking == 0 {
                break;
            }
            if cells[code as usize].is_empty() {
                cells[code as usize] = self.table.cite(column, row);
                lacking -= 1;
            }
        }
        cells
    }

    fn add_numbers(&mut self, header: &str, factor: &mut Factor) -> Result<(), Problems> {
        let column = self.column(header, &self.request.path)?;
        if self.table.descents[column] == Descent::Origin {
            return Ok(self.add_numbers_in_names(factor)?);
        }

        let quantities = self.quantities(column, Purpose::Number)?;
        self.refuse_missing(column, &quantities.values)?;

        let mut numbers = vec![0.0; factor.labels.len()];
        for (&code, value) in factor.codes.iter().zip(quantities.values) {
            // Adding zero turns −0 into 0, so that the two are one level.
            numbers[code as usize] = value + 0.0;
        }
        factor.numbers = Ok(Arc::new(numbers));
        factor.unit = match quantities.notation {
            Notation::Unit(unit) => Some(unit),
            Notation::Percent => Some("%".to_owned()),
            Notation::Bare | Notation::Duration => None,
        };
        Ok(())
    }

    /// A file or a sheet may have words around its number, as in "Oven 85C".
    fn add_numbers_in_names(&mut self, factor: &mut Factor) -> Result<(), Problem> {
        let header = &factor.header;

        let mut numbers = Vec::new();
        let mut units = IndexSet::new();
        for name in factor.labels.iter() {
            let found = decimal_mark::in_name(name);
            units.extend(found.map(|(_, unit)| unit.trim_start_matches('°').to_owned()));
            match found {
                Some((number, _)) if units.len() == 1 => numbers.push(number + 0.0),
                _ => {
                    return Err(Problem::new(say!(
                        data_names::no_number_in_name,
                        header,
                        name
                    )));
                }
            }
        }

        let pairs = factor.labels.iter().zip(&numbers);
        let each = pairs.map(|(name, number)| {
            say!(data_source::number_in_name, name, number = verbatim(number))
        });
        self.note_also(Aspect::CellUnits, listed(each, NAMES_SHOWN));
        factor.numbers = Ok(Arc::new(numbers));
        factor.unit = units.pop().filter(|unit| !unit.is_empty());
        Ok(())
    }
}

fn factor(header: &str, column: Distinct) -> Factor {
    let labels = column.names().map(str::to_owned).collect();
    Factor {
        codes: column.codes,
        ..Factor::of_names(header, labels)
    }
}

/// A name for each pair of names that occurs.
pub fn joined(first: &Factor, next: &Factor) -> Factor {
    let mut labels = IndexSet::new();
    let mut new_code = |row: usize| {
        // "a-b" with "c" must not become the same unit as "a" with "b-c".
        let mut name = format!("{}-{}", first.label(row), next.label(row));
        while labels.contains(&name) {
            name.push('′');
        }
        labels.insert(name);
        labels.len() as u32 - 1
    };

    let mut known = HashMap::default();
    let mut codes = Vec::with_capacity(first.codes.len());
    for row in 0..first.codes.len() {
        let pair = (first.codes[row], next.codes[row]);
        codes.push(*known.entry(pair).or_insert_with(|| new_code(row)));
    }

    Factor {
        codes,
        ..Factor::of_names("unit", labels.into_iter().collect())
    }
}
