//! A sheet as a grid of cells, and the table that stands on it.

use super::body;
use super::cell::{Cell, OwnedCell};
use super::header::Header;
use super::record::Record;
use super::sheet::{Area, Hidden};
use super::table::Table;
use super::wanted::Wanted;
use crate::limits;
use crate::study::{Aspect, Problem};
use crate::text::{Text, say, verbatim};
use std::collections::{BTreeMap, BTreeSet};

/// A cell takes far more room here than one of a CSV file.
const MOST_CELLS: usize = limits::CELLS / 10;

/// The rows of a sheet that hold anything, by their index.
pub struct Grid<'a> {
    file: &'a Text,
    rows: BTreeMap<usize, Record>,
    /// The columns in which any cell has a value of its own.
    columns: BTreeSet<usize>,
    merged: Vec<Area>,
}

impl<'a> Grid<'a> {
    pub fn new(file: &'a Text) -> Self {
        Self {
            file,
            rows: BTreeMap::new(),
            columns: BTreeSet::new(),
            merged: Vec::new(),
        }
    }

    pub fn cell(&self, row: usize, column: usize) -> Cell<'_> {
        let record = self.rows.get(&row);
        record.map_or(Cell::Empty, |record| record.cell(column))
    }

    pub fn put(&mut self, row: usize, column: usize, cell: OwnedCell) -> Result<(), Problem> {
        if cell.is_empty() {
            return Ok(());
        }
        self.columns.insert(column);
        let width = self.columns.last().map_or(0, |last| last + 1);
        check_cells(self.file, (self.rows.len() + 1).saturating_mul(width))?;

        let record = self.rows.entry(row).or_insert(Record::blank(row + 1));
        set(record, column, cell);
        Ok(())
    }

    /// Gives the value of each merged cell to all that it covers. A row or a column that holds
    /// nothing else stays empty: it is there for the looks.
    pub fn merge(&mut self, areas: &[Area]) -> Result<(), Problem> {
        self.merged.extend_from_slice(areas);

        let mut covered = 0;
        for area in areas {
            let value = self.cell(area.rows.start, area.columns.start).owned();
            if value.is_empty() || area.rows.is_empty() || area.columns.is_empty() {
                continue;
            }

            for (_, record) in self.rows.range_mut(area.rows.clone()) {
                for &column in self.columns.range(area.columns.clone()) {
                    set(record, column, value.clone());
                    record
                        .continued
                        .extend((column > area.columns.start).then_some(column));
                    covered += 1;
                }
                check_cells(self.file, covered)?;
            }
        }

        for record in self.rows.values_mut() {
            record.continued.sort_unstable();
            record.continued.dedup();
        }
        Ok(())
    }

    /// One blank record stands for each run of empty rows.
    pub fn into_records(self) -> Vec<Record> {
        let mut records: Vec<Record> = Vec::with_capacity(self.rows.len());
        for record in self.rows.into_values() {
            let next_line = records.last().map(|last| last.line + 1);
            records.extend(
                next_line
                    .filter(|&line| line < record.line)
                    .map(Record::blank),
            );
            records.push(record);
        }
        records
    }
}

fn set(record: &mut Record, column: usize, cell: OwnedCell) {
    if record.cells.len() <= column {
        record.cells.resize(column + 1, OwnedCell::Empty);
    }
    record.cells[column] = cell;
}

pub fn check_cells(file: &Text, cells: usize) -> Result<(), Problem> {
    if cells <= MOST_CELLS {
        return Ok(());
    }
    let most = verbatim(MOST_CELLS);
    let message = say!(data_workbooks::too_many_cells, file, most);
    Err(Problem::new(message))
}

/// A sheet that is not empty, with the row that is likeliest to be its header.
pub struct Page {
    pub name: String,
    pub header: Header,
    records: Vec<Record>,
    hidden: Hidden,
    merged: Vec<Area>,
}

impl Page {
    pub fn new(name: &str, mut grid: Grid, hidden: Hidden, wanted: &Wanted) -> Option<Self> {
        let merged = std::mem::take(&mut grid.merged);
        let records = grid.into_records();
        Some(Self {
            name: name.to_owned(),
            header: Header::among(&records, wanted)?,
            records,
            hidden,
            merged,
        })
    }

    /// How many of its rows hold a number.
    pub fn rows_of_numbers(&self) -> usize {
        let is_number = |cell: Cell| cell.has_digits() && cell.as_text().is_none();
        let rows = self.records.iter();
        rows.filter(|record| record.iter().any(is_number)).count()
    }

    pub fn into_table(mut self, file: &Text, wanted: &Wanted) -> Result<Table, Problem> {
        let place = say!(data_workbooks::sheet_of_file, file, name = &self.name);
        self.header.refuse_rival(&place)?;

        let rows = self.records.split_off(self.header.index + 1);
        let mut header = self.records.pop().unwrap_or_default();
        let widths = rows.iter().map(|record| record.cells.len());
        let width = widths.fold(header.cells.len(), usize::max);
        header.cells.resize(width, OwnedCell::Empty);

        // A role is filled by the first of the columns under a merged header.
        if !wanted.keys.is_wide() {
            for column in std::mem::take(&mut header.continued) {
                header.cells[column] = OwnedCell::Empty;
            }
        }

        let mut table = body::table(&place, &header, &mut rows.into_iter().map(Ok), wanted)?;
        let header_row = say!(data_workbooks::header_row, row = verbatim(header.line));
        let sheet = &mut table.sheets[0];
        sheet.read_as.insert(Aspect::Sheet, verbatim(&self.name));
        sheet.read_as.insert(Aspect::Header, header_row);
        sheet.name = Some(self.name);
        sheet.titles = self.records;
        sheet.hidden = self.hidden;
        sheet.merged = self.merged;
        Ok(table)
    }
}
