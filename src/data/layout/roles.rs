//! Columns by their headers and their roles.

use super::reader::Reader;
use crate::data::problems::{Problems, fail_on_any};
use crate::data::sheets::sheet::Sheet;
use crate::data::sheets::table::Descent;
use crate::study::{Aspect, KeyPath, Problem};
use crate::text::{Text, code, listed, nearest, say, verbatim};

const HEADERS_SHOWN: usize = 20;

impl Reader<'_> {
    /// The column under a header that the study names at `path`. Every sheet must have it.
    pub fn column(&mut self, header: &str, path: &KeyPath) -> Result<usize, Problem> {
        let column = self.column_of_any_sheet(header, path)?;

        let is_in_file = matches!(self.table.descents[column], Descent::Own | Descent::Aside);
        let mut sheets = self.table.sheets.iter();
        match sheets.find(|sheet| is_in_file && !sheet.columns.contains(&column)) {
            Some(sheet) => Err(self.no_column(sheet, header, path)),
            None => Ok(column),
        }
    }

    fn column_of_any_sheet(&mut self, header: &str, path: &KeyPath) -> Result<usize, Problem> {
        let found: Vec<usize> = self.table.find(header).collect();

        match found[..] {
            [column] => {
                self.used.push(column);
                Ok(column)
            }
            [] => Err(self.no_column(&self.table.sheets[0], header, path)),
            _ => {
                let file = &self.table.file;
                let columns = verbatim(found.len());
                let message = say!(data_table::repeated_header, file, header, columns);
                Err(Problem::at(path, message))
            }
        }
    }

    fn no_column(&self, sheet: &Sheet, header: &str, path: &KeyPath) -> Problem {
        let file = &sheet.place;
        let headers = self.headers_of(sheet);
        let near = nearest(header, headers.clone());

        let headers = shown(headers);
        let mut problem = Problem::at(path, say!(data_table::no_column, file, header, headers));
        problem.help = near.map(|nearest| say!(words::did_you_mean, nearest));
        problem
    }

    fn headers_of<'s>(&'s self, sheet: &'s Sheet) -> impl Iterator<Item = &'s str> + Clone {
        let all = sheet
            .columns
            .iter()
            .map(|&column| &*self.table.headers[column]);
        all.filter(|header| !header.is_empty())
    }

    /// Whether the study names a header for this role, or the table has one of its name.
    pub fn has_role(&self, role: &str) -> bool {
        let keys = self.request.keys;
        keys.maps(role) || !keys.settles(role) && self.table.has(role)
    }

    /// The columns that fill a role: those that the study names, or else the one of its own name.
    pub fn role_columns(&mut self, role: &str) -> Result<Vec<usize>, Problem> {
        if !self.has_role(role) {
            return Ok(Vec::new());
        }
        let path = self.request.role_path(role);

        let mut columns = Vec::new();
        for header in self.request.keys.headers(role) {
            // The rows of a sheet without modes simply name none.
            columns.push(match role {
                "mode" => self.column_of_any_sheet(header, &path)?,
                _ => self.column(header, &path)?,
            });
        }

        let headers = columns
            .iter()
            .map(|&column| self.table.headers[column].clone());
        self.roles.insert(role.to_owned(), headers.collect());
        Ok(columns)
    }

    pub fn role(&mut self, role: &str) -> Result<Option<usize>, Problem> {
        Ok(self.role_columns(role)?.first().copied())
    }

    /// Takes back a role that a column had by its name alone.
    pub fn drop_role(&mut self, role: &str) {
        self.roles.shift_remove(role);
    }

    /// The first column of each role, or a problem for each that is missing.
    pub fn required<const N: usize>(&mut self, roles: [&str; N]) -> Result<[usize; N], Problems> {
        let mut columns = [0; N];
        let mut problems = Vec::new();
        for (role, slot) in roles.into_iter().zip(&mut columns) {
            match self.role(role)? {
                Some(column) => *slot = column,
                None => problems.push(self.missing_role(role)),
            }
        }

        fail_on_any(problems)?;
        Ok(columns)
    }

    fn missing_role(&self, role: &str) -> Problem {
        let sheet = &self.table.sheets[0];
        let headers = self.headers_of(sheet);
        let message = say!(
            data_table::no_role,
            file = &sheet.place,
            role,
            nearest = nearest(role, headers.clone()).unwrap_or("…"),
            headers = shown(headers)
        );
        Problem::at(&self.request.role_path(role), message)
    }

    /// The file's columns that the study does not use. Some may be empty.
    pub fn unused(&self) -> Vec<usize> {
        let is_idle = |column: &usize| {
            let is_in_file = matches!(self.table.descents[*column], Descent::Own | Descent::Aside);
            is_in_file && !self.used.contains(column)
        };
        self.table.columns().filter(is_idle).collect()
    }

    /// The table's columns that fill any of these roles.
    pub fn columns_for(&self, roles: &[&str]) -> Vec<usize> {
        let headers = roles
            .iter()
            .flat_map(|role| self.request.keys.headers(role));
        headers.flat_map(|header| self.table.find(header)).collect()
    }

    pub fn note_roles(&mut self) {
        let keys = self.request.keys;
        if keys.has_lists() {
            return;
        }

        for role in keys.roles() {
            if let Some(headers) = self.roles.get(*role) {
                let headers = listed(headers, HEADERS_SHOWN);
                self.note_also(
                    Aspect::Columns,
                    say!(data_source::role, role = *role, headers),
                );
            }
        }
    }
}

fn shown<'a>(headers: impl Iterator<Item = &'a str>) -> Text {
    listed(headers.map(code), HEADERS_SHOWN)
}
