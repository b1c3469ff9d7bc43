//! The columns of a wide table that each hold one unit's readings, or one group's lives.

use super::reader::Reader;
use super::rows::totals::TOTALS;
use super::words::Words;
use crate::data::keys::SourceKind;
use crate::data::sheets::cell::{Cell, OwnedCell};
use crate::data::sheets::shape::Shape;
use crate::data::sheets::sheet::Sheet;
use crate::data::sheets::table::Descent;
use crate::data::spelling::{comparable, is_same};
use crate::study::{Aspect, Problem};
use crate::text::{Text, listed, say, verbatim};
use foldhash::HashSet;
use serde_json::json;

/// Headers of a column that may only count the rows.
const INDEX: Words = Words("|#|no|nr|n|index|row|rank|order|unnamed: 0|specimen|sample|序号");

pub struct Series {
    /// The index of its sheet.
    pub sheet: usize,
    pub column: usize,
    pub name: String,
    /// In the order of the key `properties`.
    pub properties: Vec<OwnedCell>,
    pub is_hidden: bool,
    /// Why it may be no series at all.
    pub objection: Option<Problem>,
}

/// Every column that is not `carried` and holds anything, sheet by sheet.
pub fn all_series(reader: &mut Reader, carried: &[usize]) -> Result<Vec<Series>, Problem> {
    let mut all = Vec::new();
    let mut indices = Vec::new();

    for (index, sheet) in reader.table.sheets.iter().enumerate() {
        let finder = Finder { reader, sheet };
        finder.refuse_numeric_header()?;

        let mut own_columns = Vec::new();
        for (own, &column) in sheet.columns.iter().enumerate() {
            if carried.contains(&column) || !finder.holds_anything(column) {
                continue;
            }
            if finder.is_index(column) {
                indices.push(reader.table.headers[column].clone());
            } else {
                own_columns.push(own);
            }
        }
        all.extend(finder.series(index, &own_columns)?);
    }

    indices.dedup();
    if !indices.is_empty() {
        let quoted = |header: &String| say!(data_wide::index, header);
        reader.note(
            Aspect::OtherColumns,
            listed(indices.iter().map(quoted), indices.len()),
        );
    }
    Ok(all)
}

struct Finder<'a> {
    reader: &'a Reader<'a>,
    sheet: &'a Sheet,
}

impl Finder<'_> {
    fn is_lifetimes(&self) -> bool {
        self.reader.request.keys.kind == SourceKind::Lifetimes
    }

    fn cells(&self, column: usize) -> Vec<Cell<'_>> {
        let table = &self.reader.table;
        table.map_rows(column, table.rows_of(self.sheet), |cell| cell)
    }

    fn holds_anything(&self, column: usize) -> bool {
        self.reader.table.descents[column] == Descent::Own
            && self.cells(column).iter().any(|cell| !cell.is_missing())
    }

    /// Whether the column holds 1, 2, 3 and so on, or the same from 0.
    fn counts_rows(&self, column: usize) -> bool {
        let cells = self.cells(column);
        let counts_from = |first: usize| {
            let mut numbered = cells.iter().zip(first..);
            numbered.all(|(cell, number)| cell.label() == number.to_string())
        };
        cells.len() > 2 && (counts_from(0) || counts_from(1))
    }

    /// pandas stores its index under such a name.
    fn is_index(&self, column: usize) -> bool {
        let header = &self.reader.table.headers[column];
        let may_be_a_unit = !self.is_lifetimes() && header.len() == 1 && header != "#";
        header.starts_with("__index_level_")
            || INDEX.include(header) && !may_be_a_unit && self.counts_rows(column)
    }

    /// A first row of numbers may name ovens, or be lives like any other.
    fn refuse_numeric_header(&self) -> Result<(), Problem> {
        let request = self.reader.request;
        let header = &self.sheet.header;
        let is_numeric = header
            .iter()
            .all(|cell| matches!(Shape::of(cell), Shape::Number | Shape::Empty));
        let is_stress = request
            .columns
            .iter()
            .any(|column| is_same(column, "group"));
        if !self.is_lifetimes() || !is_numeric || is_stress || request.keys.header_row.is_some() {
            return Ok(());
        }

        let line = verbatim(header.line);
        let message = say!(data_wide::numeric_header, file = &self.sheet.place, line);
        Err(Problem::new(message).settled_by("header_row", header.line))
    }

    /// `own_columns` are counted within the sheet.
    fn series(&self, sheet: usize, own_columns: &[usize]) -> Result<Vec<Series>, Problem> {
        let mut all: Vec<Series> = Vec::new();
        for &own in own_columns {
            all.push(Series {
                sheet,
                column: self.sheet.columns[own],
                name: self.sheet.header.cell(own).label().into_owned(),
                properties: self.properties(own, all.last())?,
                is_hidden: self.sheet.hidden.has_column(own),
                objection: None,
            });
        }

        // Units are often numbered afresh in each oven.
        let mut headers = HashSet::default();
        let are_distinct = all.iter().all(|one| headers.insert(comparable(&one.name)));
        let mut names = HashSet::default();
        for (one, &own) in all.iter_mut().zip(own_columns) {
            let header = one.name.clone();
            if !are_distinct && !self.is_lifetimes() {
                one.name = with_properties(one);
            }
            let is_repeated = !names.insert(comparable(&one.name));
            one.objection = self.objection(one, &header, own, is_repeated);
        }
        Ok(all)
    }

    fn properties(&self, own: usize, before: Option<&Series>) -> Result<Vec<OwnedCell>, Problem> {
        let request = self.reader.request;

        let mut properties = Vec::new();
        for (index, (name, line)) in request.keys.properties.iter().enumerate() {
            let mut records = self.sheet.titles.iter().chain([&self.sheet.header]);
            let record = records.find(|record| record.line == line.0);
            let mut cell = record.map_or(Cell::Empty, |record| record.cell(own));

            let is_filled = request
                .keys
                .filled_down()
                .iter()
                .any(|header| is_same(header, name));
            if let Some(before) = before.filter(|_| cell.is_empty() && is_filled) {
                cell = before.properties[index].cell();
            }
            if cell.is_empty() {
                let message = say!(
                    data_wide::no_property,
                    file = &self.sheet.place,
                    line = verbatim(line.0),
                    name,
                    header = self.sheet.header.cell(own).clipped()
                );
                let problem = Problem::at(&request.path.join("properties").join(name), message);
                return Err(problem.settled_by("fill_down", json!([name])));
            }
            properties.push(cell.owned());
        }
        Ok(properties)
    }

    fn objection(
        &self,
        series: &Series,
        header: &str,
        own: usize,
        is_repeated: bool,
    ) -> Option<Problem> {
        let file = &self.sheet.place;
        let column = verbatim(own + 1);
        let is_summary = TOTALS.include(header) || Words("min|max|sd|std").include(header);

        let message: Text = if header.is_empty() {
            say!(data_wide::unnamed_column, file, column)
        } else if is_summary {
            say!(data_wide::summary_column, file, column, header)
        } else if is_repeated && !self.is_lifetimes() {
            say!(data_wide::repeated_column, file, column, header)
        } else if self.is_lifetimes() && self.counts_rows(series.column) {
            say!(data_wide::counting_column, file, column, header)
        } else {
            return None;
        };

        let key = self.reader.request.keys.column_of_headers();
        let name = &series.name;
        let help = say!(data_wide::one_column_each, key, name, is_repeated);
        Some(
            Problem::new(message)
                .help(help)
                .settled_by("exclude", json!({ key: [name] })),
        )
    }
}

fn with_properties(series: &Series) -> String {
    let mut parts: Vec<_> = series
        .properties
        .iter()
        .map(|cell| cell.cell().label())
        .collect();
    parts.push(series.name.as_str().into());
    parts.join("-")
}
