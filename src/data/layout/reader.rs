//! A table while it is read, and the record of how it was read.

use crate::data::keys::DecimalMark;
use crate::data::problems::{Problems, fail_on_any};
use crate::data::request::Request;
use crate::data::sheets::cell::{Cell, Fault};
use crate::data::sheets::open::Opened;
use crate::data::sheets::sheet::Sheet;
use crate::data::sheets::table::Table;
use crate::findings::{Check, Checks, Source, Status};
use crate::flow::Origin;
use crate::study::{Aspect, LeftOut, Problem};
use crate::text::{Text, listed, say, verbatim};
use foldhash::HashSet;
use indexmap::IndexMap;
use std::ops::Range;

const FAULTY_ROWS_SHOWN: usize = 5;
const NAMES_SHOWN: usize = 12;

pub struct Reader<'a> {
    pub request: &'a Request<'a>,
    pub table: Table,
    pub source: Source,
    /// The table before `where` and `exclude`, for kinds of data that need it.
    pub unfiltered: Option<Table>,
    /// The stored rows of a log that a filter left out with their period.
    pub unwatched: HashSet<usize>,
    /// A log with only the filters that choose among its units, if others choose among its events.
    pub with_all_events: Option<Table>,
    /// Whether dates or durations have been read.
    pub needs_a_clock: bool,
    /// The columns that the study uses.
    pub(super) used: Vec<usize>,
    /// The headers of each role that has been filled.
    pub(super) roles: IndexMap<String, Vec<String>>,
    /// What rows of units say, by header.
    pub(super) stated_units: Vec<(String, String)>,
    /// Of each column of numbers that has been read, where it has one.
    pub(super) decimal_marks: Vec<DecimalMark>,
}

impl<'a> Reader<'a> {
    pub fn new(request: &'a Request<'a>, opened: Opened) -> Self {
        let keys = request.keys;
        let source = Source {
            kind: keys.kind(),
            file: keys.file.as_ref().map(|entries| entries.all().join(", ")),
            sha256: opened.sha256,
            files: opened.files,
            rows: opened.table.rows(),
            groups: None,
            read_as: joint_reading(&opened.table.sheets),
            left_out: IndexMap::new(),
            checks: Checks::new(),
        };

        let mut reader = Self {
            request,
            table: opened.table,
            source,
            unfiltered: None,
            unwatched: HashSet::default(),
            with_all_events: None,
            needs_a_clock: false,
            used: Vec::new(),
            roles: IndexMap::new(),
            stated_units: Vec::new(),
            decimal_marks: Vec::new(),
        };
        reader.note_stack(&opened.passed_over);
        reader
    }

    fn note_stack(&mut self, passed_over: &[(String, bool)]) {
        if let [_, _, ..] = &self.source.files[..] {
            let files = listed(self.source.files.iter().map(|read| &read.file), NAMES_SHOWN);
            self.source.read_as.insert_before(0, Aspect::Files, files);
        }
        if !passed_over.is_empty() {
            let sheets = listed(passed_over.iter().map(|(name, _)| name), NAMES_SHOWN);
            self.note(Aspect::OtherSheets, sheets);
        }

        if let Some((name, _)) = passed_over.iter().find(|(_, has_numbers)| *has_numbers) {
            let check = Check::warn(say!(data_workbooks::skipped_sheet, name));
            self.check("skipped-sheet", check.detail("sheet", name));
        }
    }

    /// A problem for each of the first few of `rows`. `fault` says what is wrong with a cell,
    /// unless it holds no value at all.
    pub fn refuse(
        &self,
        column: usize,
        mut rows: impl Iterator<Item = usize>,
        fault: impl Fn(Text) -> Text,
    ) -> Result<(), Problems> {
        self.refuse_each(column, &mut rows, &|cell, _| fault(cell))
    }

    /// As [`Self::refuse`], where `fault` also gets the row.
    pub fn refuse_each(
        &self,
        column: usize,
        rows: &mut dyn Iterator<Item = usize>,
        fault: &dyn Fn(Text, usize) -> Text,
    ) -> Result<(), Problems> {
        let mut problems = Vec::new();
        for row in rows.take(FAULTY_ROWS_SHOWN) {
            let cell = self.table.cite(column, row);
            problems.push(Problem::new(match self.table.cell(column, row) {
                Cell::Fault(Fault::ErrorValue, _) => say!(data_table::error_value, cell),
                Cell::Fault(Fault::Formula, _) => say!(data_table::uncalculated, cell),
                Cell::Fault(Fault::ForeignType, _) => say!(data_table::foreign_type, cell),
                Cell::Fault(Fault::Damaged, _) => say!(data_table::damaged, cell),
                _ => fault(cell, row),
            }));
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

    /// Takes stored rows that are no data out of the table and its wider forms. Returns how many
    /// the table still had.
    pub fn cut(&mut self, stored: &[Range<usize>]) -> usize {
        let cut = |table: &mut Table| {
            let rows: Vec<usize> = stored.iter().flat_map(|rows| table.in_use(rows)).collect();
            table.remove(rows)
        };

        for wider in self.unfiltered.iter_mut().chain(&mut self.with_all_events) {
            cut(wider);
        }
        cut(&mut self.table)
    }

    /// What a row of units says under a header.
    pub fn stated_unit(&self, header: &str) -> Option<&str> {
        let (_, unit) = self.stated_units.iter().find(|(own, _)| own == header)?;
        Some(unit)
    }

    /// Of two findings under one name, a warning and then the earlier is kept.
    pub fn check(&mut self, name: &'static str, check: Check) {
        let earlier = self.source.checks.get(name);
        if earlier.is_none_or(|earlier| earlier.status != Status::Warn) {
            self.source.checks.insert(name, check);
        }
    }

    pub fn note(&mut self, aspect: Aspect, how: Text) {
        self.source.read_as.insert(aspect, how);
    }

    /// Adds to what has been noted of an aspect.
    pub fn note_also(&mut self, aspect: Aspect, how: Text) {
        let all = match self.source.read_as.get(&aspect) {
            Some(before) if *before != how => say!(data_source::also, before, how),
            _ => how,
        };
        self.note(aspect, all);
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

    /// Once the roles are filled.
    pub fn origin(&self) -> Origin {
        const OBSERVED: [&str; 6] = ["time", "lower", "start", "end", "status", "value"];

        let keys = self.request.keys;
        let headers = OBSERVED.map(|role| self.roles.get(role));
        let mut table = format!("{} {:?} {headers:?}", self.source.sha256, keys.sheet);
        if keys.is_wide() {
            // There the filters may choose columns, and so change what each row stands for.
            table += &format!(" {:?} {:?}", keys.keep, keys.exclude);
        }

        let failed = keys.failed.iter().flat_map(|statuses| statuses.all());
        Origin {
            written_in: keys.file.is_none().then(|| self.request.path.to_string()),
            rows: self.table.kept(),
            modes: failed
                .map(|status| status.to_string().to_lowercase())
                .collect(),
            ..Origin::whole(table)
        }
    }
}

/// For each aspect, the different ways in which the sheets were read.
fn joint_reading(sheets: &[Sheet]) -> IndexMap<Aspect, Text> {
    let mut ways: IndexMap<Aspect, Vec<&Text>> = IndexMap::new();
    for (&aspect, how) in sheets.iter().flat_map(|sheet| &sheet.read_as) {
        let known = ways.entry(aspect).or_default();
        if !known.contains(&how) {
            known.push(how);
        }
    }

    let joined = ways
        .into_iter()
        .map(|(aspect, all)| (aspect, listed(all, NAMES_SHOWN)));
    joined.collect()
}
