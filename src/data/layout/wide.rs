//! The wide layout. Its columns are gathered into one, beside their headers and their properties,
//! and the table is then read as a long one.

use super::distinct::Distinct;
use super::reader::Reader;
use super::rows::filters;
use super::rows::hidden::HIDDEN_ROWS;
use super::series::{Series, all_series};
use crate::data::keys::{Filter, SourceKind};
use crate::data::problems::Problems;
use crate::data::sheets::cell::{Cell, OwnedCell};
use crate::data::sheets::column::Listed;
use crate::data::sheets::record::Record;
use crate::data::sheets::sheet::{Lines, Sheet};
use crate::data::sheets::table::{Descent, Table, check_size};
use crate::data::spelling::is_same;
use crate::findings::Check;
use crate::study::{LeftOut, OneOrMany, Problem};
use crate::text::{say, suggestion};

/// Lines of properties below the header are no data. They join those above it.
pub fn lift_properties(reader: &mut Reader) {
    let lines: Vec<usize> = reader
        .request
        .keys
        .properties
        .values()
        .map(|line| line.0)
        .collect();
    let table = &mut reader.table;
    let Some(&last) = lines.iter().max() else {
        return;
    };

    let mut lifted = Vec::new();
    for index in 0..table.sheets.len() {
        let sheet = &table.sheets[index];
        let line_of = |row: usize| table.line(row) - sheet.lines_before;
        let near_the_top = table.rows_of(sheet).take_while(|&row| line_of(row) <= last);
        let rows: Vec<usize> = near_the_top
            .filter(|&row| lines.contains(&line_of(row)))
            .collect();

        let record = |&row: &usize| {
            let cells = sheet
                .columns
                .iter()
                .map(|&column| table.cell(column, row).owned());
            Record {
                cells: cells.collect(),
                ..Record::blank(line_of(row))
            }
        };
        let records: Vec<Record> = rows.iter().map(record).collect();
        table.sheets[index].titles.extend(records);
        lifted.extend(rows);
    }
    table.remove(lifted);
}

/// `filters` are those on the columns that this adds.
pub fn gather(reader: &mut Reader, filters: &[Filter]) -> Result<(), Problems> {
    let keys = reader.request.keys;
    let is_lifetimes = keys.kind == SourceKind::Lifetimes;
    let values = if is_lifetimes { "time" } else { "value" };

    let carried = carried_columns(reader, values)?;
    let series = all_series(reader, &carried)?;
    let mut long = Long::new(reader, &carried);
    for sheet in 0..reader.table.sheets.len() {
        long.add_sheet(sheet, &series)?;
    }

    // In a column of lives, an empty cell is only the end of the list.
    let (table, skipped) = long.finish(values);
    reader.table = table;
    reader.used = reader.table.columns().collect();
    reader.note_left_out(LeftOut::MissingReadings, skipped);

    filters::apply(reader, filters, &[])?;
    check_the_remaining(reader, &series)
}

/// The columns that hold no series: the time, and those that keys and steps name.
fn carried_columns(reader: &mut Reader, values: &str) -> Result<Vec<usize>, Problems> {
    let request = reader.request;
    if request.keys.kind == SourceKind::Degradation {
        reader.required(["time"])?;
    }

    let table = &reader.table;
    let for_steps = request.columns.iter().flat_map(|header| table.find(header));
    let mut carried: Vec<usize> = reader.used.iter().copied().chain(for_steps).collect();
    carried.retain(|&column| !is_same(&table.headers[column], values));
    carried.extend(
        table
            .columns()
            .filter(|&column| table.descents[column] == Descent::Origin),
    );

    carried.sort_unstable();
    carried.dedup();
    Ok(carried)
}

/// The long table, while it is built.
struct Long<'a> {
    reader: &'a Reader<'a>,
    carried: Vec<(usize, Listed)>,
    names: Listed,
    values: Listed,
    properties: Vec<Listed>,
    sheets: Vec<Sheet>,
    /// Cells of lives that say "n/a" or the like.
    skipped: usize,
}

impl<'a> Long<'a> {
    fn new(reader: &'a Reader, carried: &[usize]) -> Self {
        Self {
            reader,
            carried: carried
                .iter()
                .map(|&column| (column, Listed::default()))
                .collect(),
            names: Listed::default(),
            values: Listed::default(),
            properties: vec![Listed::default(); reader.request.keys.properties.len()],
            sheets: Vec::new(),
            skipped: 0,
        }
    }

    fn add_sheet(&mut self, index: usize, series: &[Series]) -> Result<(), Problem> {
        let table = &self.reader.table;
        let sheet = &table.sheets[index];
        let rows = table.rows_of(sheet);
        let start = self.sheets.last().map_or(0, |last| last.rows.end);
        let is_lifetimes = self.reader.request.keys.kind == SourceKind::Lifetimes;

        let cells_of = |column: usize| table.map_rows(column, rows.clone(), |cell| cell);
        let carried: Vec<Vec<Cell>> = self
            .carried
            .iter()
            .map(|&(column, _)| cells_of(column))
            .collect();

        let mut lines = Vec::new();
        for one in series.iter().filter(|one| one.sheet == index) {
            for (offset, value) in cells_of(one.column).into_iter().enumerate() {
                if is_lifetimes && value.is_missing() {
                    self.skipped += usize::from(!value.is_empty());
                    continue;
                }
                self.add_row(one, value, carried.iter().map(|cells| cells[offset]));
                lines.push(table.line(rows.start + offset) as u32);
            }
            check_size(&sheet.place, start + lines.len(), carried.len() + 2)?;
        }

        self.sheets.push(Sheet {
            rows: start..start + lines.len(),
            lines: Lines::Listed(lines.into()),
            ..sheet.clone()
        });
        Ok(())
    }

    fn add_row<'c>(
        &mut self,
        series: &Series,
        value: Cell,
        carried: impl Iterator<Item = Cell<'c>>,
    ) {
        self.names.push(Cell::of_text(&series.name));
        self.values.push(value);

        for ((_, column), cell) in self.carried.iter_mut().zip(carried) {
            column.push(cell);
        }
        let properties = series.properties.iter().map(OwnedCell::cell);
        for (column, cell) in self.properties.iter_mut().zip(properties) {
            column.push(cell);
        }
    }

    fn finish(self, values: &str) -> (Table, usize) {
        let wide = &self.reader.table;
        let keys = self.reader.request.keys;
        let mut long = Table::of_sheets(wide.file.clone(), self.sheets);

        let names = long.add(
            keys.column_of_headers(),
            Descent::Derived,
            self.names.into(),
        );
        long.add(values, Descent::Gathered(names), self.values.into());
        for ((name, line), cells) in keys.properties.iter().zip(self.properties) {
            long.add(name, Descent::Property(line.0), cells.into());
        }
        for (column, cells) in self.carried {
            if !long.has(&wide.headers[column]) {
                long.add(&wide.headers[column], wide.descents[column], cells.into());
            }
        }

        for sheet in &mut long.sheets {
            sheet.columns = (0..long.headers.len()).collect();
        }
        (long, self.skipped)
    }
}

/// What is wrong with a column matters only if no filter has left it out.
fn check_the_remaining(reader: &mut Reader, series: &[Series]) -> Result<(), Problems> {
    const NAMES: usize = 0;

    let names = Distinct::of(&reader.table, NAMES);
    let remaining: foldhash::HashSet<&str> = names.names().collect();
    let remaining: Vec<&Series> = series
        .iter()
        .filter(|one| remaining.contains(&*one.name))
        .collect();

    let survived = reader.request.keys.survived.iter().flat_map(OneOrMany::all);
    let is_absent = |header: &String| series.iter().all(|one| !is_same(&one.name, header));
    if let Some(header) = survived.map(ToString::to_string).find(is_absent) {
        let help = suggestion(&header, series.iter().map(|one| one.name.as_str()));
        let message = say!(data_wide::no_such_column, header);
        return Err(Problem::at(&reader.request.path.join("survived"), message)
            .help(help)
            .into());
    }
    if let Some(problem) = remaining.iter().find_map(|one| one.objection.clone()) {
        return Err(problem.into());
    }
    if let Some(hidden) = remaining.iter().find(|one| one.is_hidden) {
        let key = reader.request.keys.column_of_headers();
        let check = Check::warn(say!(data_wide::hidden_column, header = &hidden.name, key));
        reader.check(HIDDEN_ROWS, check.detail("column", &hidden.name));
    }
    Ok(())
}
