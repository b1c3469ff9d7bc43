//! The Nevada chart on one sheet.

use super::labels::Labels;
use super::periods::{NEVADA_PERIODS, Period};
use super::zeros;
use crate::data::keys::ReturnsBy;
use crate::data::layout::reader::Reader;
use crate::data::layout::rows::totals::TOTALS;
use crate::data::measures::clock_unit_in;
use crate::data::sheets::sheet::Sheet;
use crate::findings::Check;
use crate::study::Problem;
use crate::text::{Text, say};
use indexmap::IndexSet;

/// Months and years differ in length, but by less than this share.
const SAME_LENGTH: f64 = 0.1;

pub struct Chart<'a> {
    reader: &'a Reader<'a>,
    sheet: &'a Sheet,
    by: ReturnsBy,
    batch_column: usize,
    periods: Vec<&'a Period>,
    /// The names of the batches, in order, before any filter. Several products may share one.
    calendar: IndexSet<String>,
}

/// What a chart's labels show.
pub struct Review {
    /// How many periods after the first batch the first column lies.
    pub delay: Option<i64>,
    pub warnings: Vec<(&'static str, Check)>,
}

impl<'a> Chart<'a> {
    pub fn new(
        reader: &'a Reader,
        sheet: &'a Sheet,
        batch_column: usize,
        periods: &'a [Period],
    ) -> Self {
        let period_in = |&column: &usize| periods.iter().find(|period| period.column == column);

        let whole = reader.unfiltered.as_ref().unwrap_or(&reader.table);
        let names = whole.map_rows(batch_column, whole.rows_of(sheet), |cell| cell);
        let is_batch = |name: &String| !name.is_empty() && !TOTALS.stand_in(name);
        let labels = names.into_iter().map(|cell| cell.label().into_owned());

        Self {
            reader,
            sheet,
            by: reader.request.keys.returns_by.unwrap_or_default(),
            batch_column,
            periods: sheet.columns.iter().filter_map(period_in).collect(),
            calendar: labels.filter(is_batch).collect(),
        }
    }

    /// NaN where one is empty.
    fn cells(&self, row: usize) -> Vec<f64> {
        self.periods
            .iter()
            .map(|period| period.returns[row])
            .collect()
    }

    /// A batch's returns in each period of its age.
    pub fn returns(&self, row: usize) -> Result<Vec<f64>, Problem> {
        let cells = self.cells(row);
        let first_filled = cells.iter().position(|cell| !cell.is_nan());
        let filled = zeros::filled(&cells);
        let name = self.reader.table.cell(self.batch_column, row).label();
        let place = self
            .calendar
            .get_index_of(&*name)
            .unwrap_or(0)
            .min(cells.len());

        let watched = match self.by {
            ReturnsBy::Calendar => {
                // Zeros may fill the corner, but not in a row that stops short as one by age does.
                let stops_short = filled == cells.len() - place;
                let is_early =
                    |&index: &usize| cells[index] > 0.0 || cells[index] == 0.0 && stops_short;
                self.refuse(row, (0..place).find(is_early))?;
                place..cells.len()
            }
            ReturnsBy::Age => {
                let starts_late = place > 0 && first_filled >= Some(place) && filled == cells.len();
                self.refuse(row, first_filled.filter(|_| starts_late))?;
                0..filled
            }
        };

        // `max` passes over the NaN of an empty cell.
        Ok(cells[watched]
            .iter()
            .map(|returns| returns.max(0.0))
            .collect())
    }

    /// Refuses a cell that could stand where it does only in a chart of the other kind.
    fn refuse(&self, row: usize, period: Option<usize>) -> Result<(), Problem> {
        let Some(period) = period else {
            return Ok(());
        };
        let cell = self.reader.table.cite(self.periods[period].column, row);
        let (message, other) = match self.by {
            ReturnsBy::Calendar => (say!(data_nevada::before_shipment, cell), "age"),
            ReturnsBy::Age => (say!(data_nevada::starts_late, cell), "calendar"),
        };

        let at = self.reader.request.path.join("returns_by");
        Err(Problem::at(&at, message).settled_by("returns_by", other))
    }

    /// By the calendar, a period that has no row or no column would put later returns at a wrong
    /// age, and is refused.
    pub fn review(&self) -> Result<Review, Problem> {
        let headers = &self.reader.table.headers;
        let periods: Vec<&str> = self
            .periods
            .iter()
            .map(|period| &*headers[period.column])
            .collect();
        let batches: Vec<&str> = self.calendar.iter().map(String::as_str).collect();
        let labels = Labels::new(&batches, &periods);

        let is_by_calendar = self.by == ReturnsBy::Calendar;
        if let Some(name) = labels.uneven().filter(|_| is_by_calendar) {
            return Err(Problem::new(say!(
                data_nevada::uneven,
                file = &self.sheet.place,
                name
            )));
        }

        let mut warnings = Vec::new();
        let doubt = self.doubt_of_places(&labels, &batches, &periods);
        if let Some(message) = doubt.or_else(|| self.doubt_of_zeros(&labels)) {
            warnings.push((NEVADA_PERIODS, Check::warn(message)));
        }
        if let Some(message) = self.doubt_of_length(&labels, periods.first()) {
            warnings.push(("header-unit", Check::warn(message)));
        }
        Ok(Review {
            delay: labels.delay().filter(|_| is_by_calendar),
            warnings,
        })
    }

    fn doubt_of_places(&self, labels: &Labels, batches: &[&str], periods: &[&str]) -> Option<Text> {
        if self.by == ReturnsBy::Age {
            if labels.has_dated_periods() {
                return Some(say!(data_nevada::dated_ages, header = periods[0]));
            }
            return labels
                .skipping_age()
                .map(|header| say!(data_nevada::skipping_age, header));
        }

        if labels
            .delay()
            .is_some_and(|delay| !(0..=1).contains(&delay))
        {
            return Some(say!(
                data_nevada::odd_start,
                batch = batches[0],
                header = periods[0]
            ));
        }
        let whole = self
            .reader
            .unfiltered
            .as_ref()
            .unwrap_or(&self.reader.table);
        let last = self.periods.last()?.column;
        let are_empty = whole.map_rows(last, whole.rows_of(self.sheet), |cell| cell.is_empty());
        (!are_empty.contains(&false)).then(|| {
            say!(
                data_nevada::empty_period,
                header = periods[periods.len() - 1]
            )
        })
    }

    /// A pivot table has zeros where nothing has been seen yet, and a person leaves zeros out.
    fn doubt_of_zeros(&self, labels: &Labels) -> Option<Text> {
        let table = &self.reader.table;
        let rows: Vec<usize> = table.rows_of(self.sheet).collect();
        let cells: Vec<Vec<f64>> = rows.iter().map(|&row| self.cells(row)).collect();
        let cite =
            |(row, period): (usize, usize)| table.cite(self.periods[period].column, rows[row]);

        match self.by {
            ReturnsBy::Calendar => {
                let header = &table.headers[self.periods[zeros::first_idle_period(&cells)?].column];
                Some(say!(data_nevada::idle_period, header))
            }
            // Other products would break the staircase.
            ReturnsBy::Age if rows.len() != self.calendar.len() => None,
            ReturnsBy::Age => {
                let early = zeros::in_the_future(&cells).map(cite);
                let short = zeros::left_out(&cells, labels.has_consecutive_batches()).map(cite);
                early
                    .map(|cell| say!(data_nevada::future_zero, cell))
                    .or(short.map(|cell| say!(data_nevada::short_row, cell)))
            }
        }
    }

    fn doubt_of_length(&self, labels: &Labels, header: Option<&&str>) -> Option<Text> {
        let unit = self.reader.time_unit();
        let own = unit.label();

        let named = header.and_then(|header| clock_unit_in(header));
        if let Some(named) =
            named.filter(|named| !labels.has_dated_periods() && !named.is_same(&unit))
        {
            return Some(say!(data_nevada::other_unit, unit = named.label(), own));
        }

        let (seconds, length) = labels.length()?;
        let differs = (seconds / unit.seconds()? - 1.0).abs() > SAME_LENGTH;
        differs.then(|| say!(data_nevada::other_length, length, own))
    }
}
