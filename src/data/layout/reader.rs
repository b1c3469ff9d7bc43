//! A table while it is read: its columns by their roles, and the record of how it was read.

use crate::data::keys::DecimalMark;
use crate::data::problems::{Problems, fail_on_any};
use crate::data::request::Request;
use crate::data::sheets::cell::is_missing;
use crate::data::sheets::table::Table;
use crate::findings::{Check, Checks, Source};
use crate::flow::Origin;
use crate::study::{Aspect, KeyPath, LeftOut, Problem};
use crate::text::{Text, code, listed, nearest, say, verbatim};
use indexmap::IndexMap;

const HEADERS_SHOWN: usize = 20;
const FAULTY_ROWS_SHOWN: usize = 5;

pub struct Reader<'a> {
    pub request: &'a Request<'a>,
    pub table: Table,
    pub source: Source,
    /// The columns that the study uses.
    used: Vec<usize>,
    /// Of each column of numbers that has been read, where it has one.
    pub(super) decimal_marks: Vec<DecimalMark>,
}

impl<'a> Reader<'a> {
    /// Fails unless the table has each header that the source's keys name.
    pub fn new(request: &'a Request<'a>, table: Table, sha256: String) -> Result<Self, Problems> {
        let source = Source {
            kind: request.keys.kind(),
            file: request.keys.file.clone(),
            sha256,
            rows: table.rows(),
            groups: None,
            read_as: table.read_as.clone(),
            left_out: IndexMap::new(),
            checks: Checks::new(),
        };
        let mut reader = Self {
            request,
            table,
            source,
            used: Vec::new(),
            decimal_marks: Vec::new(),
        };

        let named = request.named_headers().into_iter();
        let absent = named.filter_map(|(header, path)| reader.column(header, &path).err());
        fail_on_any(absent.collect())?;
        Ok(reader)
    }

    /// The column under a header that the study names at `path`.
    pub fn column(&mut self, header: &str, path: &KeyPath) -> Result<usize, Problem> {
        let file = &self.table.file;
        let found: Vec<usize> = self.table.find(header).collect();

        match found[..] {
            [column] => {
                self.used.push(column);
                Ok(column)
            }
            [] => {
                let message = say!(
                    data_table::no_column,
                    file,
                    header,
                    headers = self.headers()
                );
                let near = self.nearest_header(header);
                let mut problem = Problem::at(path, message);
                problem.help = near.map(|nearest| say!(words::did_you_mean, nearest));
                Err(problem)
            }
            _ => {
                let columns = verbatim(found.len());
                let message = say!(data_table::repeated_header, file, header, columns);
                Err(Problem::at(path, message))
            }
        }
    }

    fn headers(&self) -> Text {
        let named = self.table.headers.iter().filter(|name| !name.is_empty());
        listed(named.map(code), HEADERS_SHOWN)
    }

    fn nearest_header(&self, word: &str) -> Option<&str> {
        nearest(word, self.table.headers.iter().map(String::as_str))
    }

    /// The columns that fill a role: those that the study names, or else the one of its own name.
    pub fn role_columns(&mut self, role: &str) -> Result<Vec<usize>, Problem> {
        let headers: Vec<&str> = match self.request.keys.columns.get(role) {
            Some(headers) => headers.all().iter().map(String::as_str).collect(),
            None if self.table.has(role) => vec![role],
            None => Vec::new(),
        };

        let path = self.request.role_path(role);
        let columns = headers.iter().map(|header| self.column(header, &path));
        columns.collect()
    }

    pub fn role(&mut self, role: &str) -> Result<Option<usize>, Problem> {
        Ok(self.role_columns(role)?.first().copied())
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
        let file = &self.table.file;
        let nearest = self.nearest_header(role).unwrap_or("…");
        let message = say!(
            data_table::no_role,
            file,
            role,
            nearest,
            headers = self.headers()
        );
        Problem::at(&self.request.role_path(role), message)
    }

    /// The columns that the study does not use, and that hold anything.
    pub fn unused(&self) -> Vec<usize> {
        let is_idle = |column: &usize| !self.used.contains(column) && self.holds_anything(*column);
        self.table.columns().filter(is_idle).collect()
    }

    fn holds_anything(&self, column: usize) -> bool {
        /// Nearly always enough, which spares a scan of the column.
        const FIRST_ROWS: usize = 50;

        let is_value = |cell: &str| !is_missing(cell);
        let mut first_rows = 0..self.table.rows().min(FIRST_ROWS);
        first_rows.any(|row| is_value(self.table.cell(column, row)))
            || self.table.position(column, is_value).is_some()
    }

    /// A problem for each of the first few of `rows`. `fault` says what is wrong with a cell.
    pub fn refuse(
        &self,
        column: usize,
        mut rows: impl Iterator<Item = usize>,
        fault: impl Fn(Text) -> Text,
    ) -> Result<(), Problems> {
        let shown: Vec<usize> = rows.by_ref().take(FAULTY_ROWS_SHOWN).collect();
        let may_be_units = shown.first() == Some(&0) && self.first_row_may_be_units();

        let mut problems = Vec::new();
        for row in shown {
            let mut problem = Problem::new(fault(self.table.cite(column, row)));
            if may_be_units && let Some(advice) = problem.advice() {
                problem = problem.help(say!(data_table::maybe_units, advice));
            }
            problems.push(problem);
        }

        let more = rows.count();
        if more > 0
            && let Some(last) = problems.pop()
        {
            let more = verbatim(more);
            problems.push(last.within(|message| say!(data_table::in_more_rows, message, more)));
        }
        fail_on_any(problems)
    }

    fn first_row_may_be_units(&self) -> bool {
        let has_digits = |column| {
            self.table
                .cell(column, 0)
                .contains(|c: char| c.is_ascii_digit())
        };
        self.table.headers.len() > 1 && !self.table.columns().any(has_digits)
    }

    pub fn check(&mut self, name: &'static str, check: Check) {
        self.source.checks.insert(name, check);
    }

    pub fn note(&mut self, aspect: Aspect, how: Text) {
        self.source.read_as.insert(aspect, how);
    }

    /// Notes how many rows are of some kind, if any is.
    pub fn note_count(&mut self, aspect: Aspect, rows: usize) {
        if rows > 0 {
            self.note(aspect, verbatim(rows));
        }
    }

    /// Notes how many rows or readings are not used, if any is not.
    pub fn note_left_out(&mut self, reason: LeftOut, rows: usize) {
        if rows > 0 {
            self.source.left_out.insert(reason, rows);
        }
    }

    /// The same for all sources that take the same cells from the same bytes.
    pub fn origin(&self) -> Origin {
        let keys = self.request.keys;
        Origin::whole(format!(
            "{} {:?} {:?} {:?} {:?}",
            self.source.sha256, keys.sheet, keys.keep, keys.exclude, keys.columns
        ))
    }
}
