//! What reading any kind of data takes: columns by their roles, and checked numbers and names.

use super::keys::DecimalMark;
use super::numbers;
use super::numbers::is_missing;
use super::table::{Table, text};
use super::{Problems, Request, selection, spelling};
use crate::findings::{Check, Checks, Source};
use crate::flow::{Factor, Origin};
use crate::limits;
use crate::study::{KeyPath, Problem, TimeUnit, listed, nearest};
use indexmap::IndexMap;
use std::sync::Arc;

pub struct Reader<'a> {
    pub request: &'a Request<'a>,
    pub table: Table,
    pub source: Source,
    /// The columns that the study uses.
    pub used: Vec<usize>,
}

impl<'a> Reader<'a> {
    pub fn new(request: &'a Request<'a>, table: Table, sha256: String) -> Result<Self, Problems> {
        let keys = request.keys;
        let source = Source {
            kind: keys.kind(),
            file: keys.file.clone(),
            sha256,
            rows: 0,
            groups: None,
            read_as: if keys.file.is_some() || keys.csv.is_some() {
                table.read_as.clone()
            } else {
                IndexMap::new()
            },
            left_out: IndexMap::new(),
            checks: Checks::new(),
        };
        let mut reader = Self {
            request,
            table,
            source,
            used: Vec::new(),
        };
        let at = |key: &str, entry: &str| request.path.join(key).join(entry);
        let roles = keys.columns.iter().flat_map(|(role, headers)| {
            headers
                .all()
                .iter()
                .map(|header| (header, at("columns", role)))
        });
        let filters = keys
            .keep
            .keys()
            .map(|header| (header, at("where", header)))
            .chain(
                keys.exclude
                    .keys()
                    .map(|header| (header, at("exclude", header))),
            );
        let named = roles.chain(filters).chain(
            keys.by
                .iter()
                .map(|header| (header, request.path.join("by"))),
        );
        let problems: Problems = named
            .filter_map(|(header, path)| reader.column(header, &path).err())
            .collect();
        if !problems.is_empty() {
            return Err(problems);
        }
        selection::apply(&mut reader).map_err(|problem| vec![problem])?;
        reader.source.rows = reader.table.rows();
        Ok(reader)
    }

    fn headers(&self) -> String {
        format!(
            "its headers are {}",
            listed(
                self.table
                    .headers
                    .iter()
                    .filter(|h| !h.is_empty())
                    .map(|header| format!("`{header}`")),
                20
            )
        )
    }

    /// The column under a header that the study names at `path`.
    pub fn column(&mut self, header: &str, path: &KeyPath) -> Result<usize, Problem> {
        let (file, found) = (
            &self.table.file,
            self.table.find(header).collect::<Vec<usize>>(),
        );
        match found[..] {
            [column] => {
                self.used.push(column);
                Ok(column)
            }
            [] => {
                let near = nearest(header, self.table.headers.iter().map(String::as_str));
                let help =
                    near.map_or_else(|| self.headers(), |near| format!("did you mean `{near}`?"));
                Err(Problem::at(path, format!("{file} has no column `{header}`")).help(help))
            }
            _ => Err(Problem::at(
                path,
                format!("{file} has {} columns named `{header}`", found.len()),
            )
            .help("give each a name of its own")),
        }
    }

    pub fn is_mapped(&self, role: &str) -> bool {
        self.request.keys.columns.contains_key(role)
    }

    /// The columns that fill a role; none if the study names none and no header is the role's own name.
    pub fn role_columns(&mut self, role: &str) -> Result<Vec<usize>, Problems> {
        let path = self.request.path.join("columns").join(role);
        let headers = match self.request.keys.columns.get(role) {
            Some(headers) => headers.all().to_vec(),
            None => self
                .table
                .find(role)
                .take(1)
                .map(|_| role.to_owned())
                .collect(),
        };
        headers
            .iter()
            .map(|header| self.column(header, &path).map_err(|problem| vec![problem]))
            .collect()
    }

    pub fn role(&mut self, role: &str) -> Result<Option<usize>, Problems> {
        Ok(self.role_columns(role)?.first().copied())
    }

    /// The first column of each role, or a problem for each that is missing.
    pub fn required<const N: usize>(&mut self, roles: [&str; N]) -> Result<[usize; N], Problems> {
        let (mut columns, mut problems) = ([0; N], Vec::new());
        for (role, slot) in roles.into_iter().zip(&mut columns) {
            match self.role(role)? {
                Some(column) => *slot = column,
                None => {
                    let near =
                        nearest(role, self.table.headers.iter().map(String::as_str)).unwrap_or("…");
                    let help = format!(
                        "name it with `columns = {{ {role} = \"{near}\" }}`; {}",
                        self.headers()
                    );
                    problems.push(
                        Problem::at(
                            &self.request.path.join("columns").join(role),
                            format!("{} has no column `{role}`", self.table.file),
                        )
                        .help(help),
                    );
                }
            }
        }
        if problems.is_empty() {
            Ok(columns)
        } else {
            Err(problems)
        }
    }

    /// A problem for each of the first few rows at fault.
    pub fn refuse(
        &self,
        column: usize,
        rows: impl Iterator<Item = usize>,
        fault: &str,
        help: &str,
    ) -> Result<(), Problems> {
        const SHOWN: usize = 5;
        let mut rows = rows.peekable();
        let has_digits = |column: usize| {
            self.table
                .cell(column, 0)
                .contains(|c: char| c.is_ascii_digit())
        };
        let help = if rows.peek() == Some(&0)
            && self.table.headers.len() > 1
            && !(0..self.table.headers.len()).any(has_digits)
        {
            &format!(
                "{help}. If this row gives the columns' units, delete it or leave it out with `exclude`"
            )
        } else {
            help
        };
        let mut problems: Problems = rows
            .by_ref()
            .take(SHOWN)
            .map(|row| self.table.problem(column, row, fault).help(help))
            .collect();
        if let (Some(last), more @ 1..) = (problems.last_mut(), rows.count()) {
            last.message = format!("{} (and so in {more} more rows)", last.message).into();
        }
        if problems.is_empty() {
            Ok(())
        } else {
            Err(problems)
        }
    }

    /// A column of numbers, with NaN for the missing ones. With `open_ended`, "inf" is a missing one too.
    pub fn numbers(&mut self, column: usize, open_ended: bool) -> Result<Vec<f64>, Problems> {
        let found = numbers::read(&self.table, column, self.request.keys.decimal)
            .map_err(|problem| vec![problem])?;
        let mut values = found.values;
        if open_ended && values.contains(&f64::INFINITY) {
            let open = self.table.map(column, |cell| {
                ["inf", "+inf", "infinity", "∞"]
                    .iter()
                    .any(|word| text(cell).eq_ignore_ascii_case(word))
            });
            values
                .iter_mut()
                .zip(open)
                .filter(|pair| pair.1)
                .for_each(|pair| *pair.0 = f64::NAN);
        }
        let mark = if found.mark == Some(DecimalMark::Comma) {
            "comma"
        } else {
            "point"
        };
        let help = format!(
            "correct it or leave its row out; this column is read with a decimal {mark}, which `decimal` can change"
        );
        self.refuse(
            column,
            (0..values.len()).filter(|&row| values[row].is_infinite()),
            "is not a number",
            &help,
        )?;
        if found.mark.is_some() {
            let noted = self
                .source
                .read_as
                .entry("decimal mark")
                .or_insert_with(|| mark.to_owned());
            *noted = if noted == mark {
                mark
            } else {
                "point in some columns, comma in others"
            }
            .to_owned();
        }
        if let Some(row) = found.assumed {
            let seen = self
                .table
                .problem(column, row, &format!("was read as {}", values[row]))
                .message;
            let message = format!(
                "{seen}, though its mark could be of the other kind, which would change it a thousandfold. Set `decimal` to confirm."
            );
            self.source.checks.insert(
                "decimal-mark",
                Check::warn(message).detail("column", &self.table.headers[column]),
            );
        }
        Ok(values)
    }

    pub fn refuse_missing(&self, column: usize, values: &[f64]) -> Result<(), Problems> {
        let missing = (0..values.len()).filter(|&row| values[row].is_nan());
        self.refuse(
            column,
            missing,
            "gives no value, and this row needs one",
            "fill it in, or leave the row out with `exclude`",
        )
    }

    /// How many of this source's time units make one of the study's.
    pub fn ticks_per_unit(&self) -> Result<f64, Problems> {
        let Some(own) = self
            .request
            .keys
            .time_unit
            .as_deref()
            .map(|own| TimeUnit::new(Some(own)))
        else {
            return Ok(1.0);
        };
        match (own.seconds(), self.request.unit.seconds()) {
            (Some(own), Some(study)) => Ok(study / own),
            _ if own.label() == self.request.unit.label() => Ok(1.0),
            _ => {
                let message = format!(
                    "times in \"{}\" cannot be converted to the study's unit",
                    own.label()
                );
                let help = "this and `time_unit` in [study] must both be clock units: s, min, h, d, week, month or year";
                Err(vec![
                    Problem::at(&self.request.path.join("time_unit"), message).help(help),
                ])
            }
        }
    }

    /// A column of ages in the study's unit, with NaN for the missing ones.
    pub fn times(&mut self, column: usize, open_ended: bool) -> Result<Vec<f64>, Problems> {
        let (mut values, ticks) = (self.numbers(column, open_ended)?, self.ticks_per_unit()?);
        self.refuse(
            column,
            (0..values.len()).filter(|&row| values[row] < 0.0),
            "is a negative time",
            "times count from a unit's start; correct it",
        )?;
        self.refuse(
            column,
            (0..values.len()).filter(|&row| values[row] > 1e100),
            "is too large for a time",
            "correct it",
        )?;
        // Adding zero turns −0 into 0, whose bits sort where they should.
        values
            .iter_mut()
            .for_each(|value| *value = *value / ticks + 0.0);
        Ok(values)
    }

    /// The `count` column, if there is one.
    pub fn counts(&mut self) -> Result<Option<Vec<f64>>, Problems> {
        let Some(column) = self.role("count")? else {
            return Ok(None);
        };
        let values = self.numbers(column, false)?;
        let wrong = (0..values.len()).filter(|&row| {
            values[row].fract() != 0.0 || !(0.0..=limits::COUNT).contains(&values[row])
        });
        self.refuse(
            column,
            wrong,
            "is not a count",
            "a count is a whole number from 0 to 1e12",
        )?;
        Ok(Some(values))
    }

    /// A column of names.
    pub fn names(&self, column: usize) -> Factor {
        let (codes, cells) = self.table.distinct(column);
        Factor {
            codes,
            ..Factor::of_names(
                &self.table.headers[column],
                cells
                    .into_iter()
                    .map(|cell| text(cell).to_owned())
                    .collect(),
            )
        }
    }

    /// A column of names in which none may be missing.
    pub fn filled_names(&mut self, column: usize) -> Result<Factor, Problems> {
        let factor = self.names(column);
        if let Some(empty) = factor.labels.iter().position(String::is_empty) {
            let rows = (0..factor.codes.len()).filter(|&row| factor.codes[row] as usize == empty);
            self.refuse(
                column,
                rows,
                "should hold a name",
                "fill it in on every row (merged cells hold it only on the first)",
            )?;
        }
        self.source.checks.extend(spelling::check_names(&factor));
        Ok(factor)
    }

    /// The columns that steps ask for and this source has. A fault in one matters only if a step uses it from here.
    pub fn extra_columns(&mut self) -> Vec<Factor> {
        let present: Vec<&String> = self
            .request
            .columns
            .iter()
            .filter(|header| self.table.find(header).next().is_some())
            .collect();
        let mut factor = |header: &String| {
            let mut factor = self.names(self.table.find(header).next().unwrap_or(0));
            let values = self
                .column(header, &self.request.path)
                .map_err(|problem| vec![problem])
                .and_then(|column| {
                    let values = self.numbers(column, false)?;
                    self.refuse_missing(column, &values).map(|()| values)
                });
            factor.numbers = values
                .map_err(|mut problems| problems.swap_remove(0))
                .map(|values| {
                    let mut numbers = vec![0.0; factor.labels.len()];
                    factor
                        .codes
                        .iter()
                        .zip(values)
                        .for_each(|(&code, value)| numbers[code as usize] = value + 0.0);
                    Arc::new(numbers)
                });
            factor
        };
        present.into_iter().map(&mut factor).collect()
    }

    pub fn origin(&self) -> Origin {
        let keys = self.request.keys;
        Origin::whole(format!(
            "{} {:?} {:?} {:?} {:?}",
            self.source.sha256, keys.sheet, keys.keep, keys.exclude, keys.columns
        ))
    }

    /// The columns that the study does not use, and that hold anything.
    pub fn unused(&self) -> Vec<usize> {
        let holds_anything = |&column: &usize| {
            (0..self.table.rows().min(50)).any(|row| !is_missing(self.table.cell(column, row)))
                || self.table.map(column, is_missing).contains(&false)
        };
        (0..self.table.headers.len())
            .filter(|column| !self.used.contains(column))
            .filter(holds_anything)
            .collect()
    }
}
