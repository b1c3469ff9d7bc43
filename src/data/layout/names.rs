//! Columns of names: units, groups, modes, and the levels of a stress.

use super::reader::Reader;
use crate::data::problems::Problems;
use crate::data::sheets::cell::text;
use crate::data::sheets::table::Distinct;
use crate::data::spelling::folded;
use crate::findings::Check;
use crate::flow::Factor;
use crate::limits;
use crate::text::say;
use foldhash::HashMap;
use indexmap::IndexSet;
use std::sync::Arc;

/// The check for two names that are probably one, typed in two ways.
pub const SIMILAR_NAMES: &str = "similar-names";

impl Reader<'_> {
    pub fn names(&self, column: usize) -> Factor {
        let Distinct { codes, cells } = self.table.distinct(column);
        let labels = cells.into_iter().map(|cell| text(cell).to_owned());
        Factor {
            codes,
            ..Factor::of_names(&self.table.headers[column], labels.collect())
        }
    }

    /// A column of names in which none may be missing.
    pub fn filled_names(&mut self, column: usize) -> Result<Factor, Problems> {
        let names = self.names(column);
        if let Some(empty) = names.labels.iter().position(String::is_empty) {
            let rows = (0..names.codes.len()).filter(|&row| names.codes[row] as usize == empty);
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
            let mut factor = self.names(column);
            factor.numbers = match self.labels_as_numbers(header, &factor) {
                Ok(numbers) => Ok(Arc::new(numbers)),
                Err(mut problems) => Err(problems.swap_remove(0)),
            };
            factors.push(factor);
        }
        factors
    }

    fn labels_as_numbers(&mut self, header: &str, factor: &Factor) -> Result<Vec<f64>, Problems> {
        let column = self.column(header, &self.request.path)?;
        let values = self.numbers(column)?;
        self.refuse_missing(column, &values)?;

        let mut numbers = vec![0.0; factor.labels.len()];
        for (&code, value) in factor.codes.iter().zip(values) {
            // Adding zero turns −0 into 0, so that the two are one level.
            numbers[code as usize] = value + 0.0;
        }
        Ok(numbers)
    }
}

/// A name for each pair of names that occurs.
fn joined(first: &Factor, next: &Factor) -> Factor {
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
