//! The columns of a wide table that each hold one unit's readings, or one group's lives.

use super::reader::Reader;
use super::rows::totals::TOTALS;
use super::words::{SURVIVAL, Words};
use crate::data::keys::SourceKind;
use crate::data::measures::clock_unit;
use crate::data::sheets::cell::{Cell, OwnedCell};
use crate::data::sheets::shape::Shape;
use crate::data::sheets::sheet::Sheet;
use crate::data::sheets::table::Descent;
use crate::data::spelling::{comparable, is_same};
use crate::study::{Aspect, OneOrMany, Problem};
use crate::text::{Text, listed, say, verbatim};
use foldhash::HashSet;
use serde_json::json;

/// Headers of a column that may only count the rows.
const INDEX: Words =
    Words("|#|no|nr|n|index|row|rank|order|unnamed: 0|specimen|sample|sample #|序号");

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

    /// The first number of a column that goes up by one in each row.
    fn first_count(&self, column: usize) -> Option<u64> {
        let cells = self.cells(column);
        let first: u64 = cells.first()?.label().parse().ok()?;

        let mut numbered = cells.iter().zip(0..);
        let counts =
            numbered.all(|(cell, row)| cell.label().parse().ok() == first.checked_add(row));
        (counts && cells.len() > 2).then_some(first)
    }

    /// Whether the column holds names or remarks, and no number.
    fn holds_words(&self, column: usize) -> bool {
        let is_word = |&cell: &Cell| matches!(Shape::of(cell), Shape::Word | Shape::Empty);
        let cells = self.cells(column);
        cells.iter().all(is_word) && cells.iter().any(|cell| cell.as_text().is_some())
    }

    /// Such as "Days" beside "Hours", or the "time.1" that pandas makes of a repeated header.
    fn is_another_clock(&self, header: &str) -> bool {
        let (stem, _) = header.split_once('.').unwrap_or((header, ""));
        let times = self.reader.request.keys.headers("time");
        header.len() > 2 && clock_unit(header).is_some()
            || times.iter().any(|time| is_same(time, stem))
    }

    /// Whether a header speaks of survivors, and neither `survived` nor `failed` lists it.
    fn may_hold_survivors(&self, header: &str) -> bool {
        let keys = self.reader.request.keys;
        let mut listed = keys
            .survived
            .iter()
            .chain(&keys.failed)
            .flat_map(OneOrMany::all);
        let speaks_of_them =
            SURVIVAL.occur_in(header) || Words("suspen|running|durchl").occur_in(header);

        self.is_lifetimes()
            && speaks_of_them
            && !listed.any(|value| is_same(&value.to_string(), header))
    }

    /// pandas stores its index under such a name.
    fn is_index(&self, column: usize) -> bool {
        let header = &self.reader.table.headers[column];
        let may_be_a_unit = !self.is_lifetimes() && header.len() == 1 && header != "#";
        header.starts_with("__index_level_")
            || INDEX.include(header)
                && !may_be_a_unit
                && self.first_count(column).is_some_and(|first| first <= 1)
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
        let is_summary = TOTALS.include(header)
            || Words("min|max|sd|std").include(header)
            || Words("mean|average|avg").stand_in(header);
        if self.may_hold_survivors(header) {
            let message = say!(data_wide::survivors_column, file, column, header);
            return Some(Problem::new(message).settled_by("survived", json!([header])));
        }

        let message: Text = if header.is_empty() {
            say!(data_wide::unnamed_column, file, column)
        } else if is_summary {
            say!(data_wide::summary_column, file, column, header)
        } else if is_repeated && !self.is_lifetimes() {
            say!(data_wide::repeated_column, file, column, header)
        } else if self.is_lifetimes() && self.first_count(series.column).is_some() {
            say!(data_wide::counting_column, file, column, header)
        } else if !self.is_lifetimes() && self.is_another_clock(header) {
            say!(data_wide::clock_column, file, column, header)
        } else if self.holds_words(series.column) {
            say!(data_wide::words_column, file, column, header)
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
