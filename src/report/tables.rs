//! A table as rows of text, and as CSV.

use super::text;
use crate::findings::{Cell, Rounding, Table};
use rayon::prelude::*;
use serde::Serialize;
use std::fmt::Write;

#[derive(Serialize)]
pub struct Column {
    title: String,
    numeric: bool,
    /// Whether it holds a bound, which is set lighter than its estimate.
    bound: bool,
}

#[derive(Serialize)]
pub struct TableView {
    title: String,
    columns: Vec<Column>,
    rows: Vec<Vec<String>>,
    total: usize,
    /// The path of the CSV file; none where the table was too long to be made.
    csv: Option<String>,
    leads: bool,
}

fn columns(table: &Table) -> Vec<Column> {
    let of = |(index, title): (usize, &String)| {
        let column = |title: String, numeric, bound| Column {
            title,
            numeric,
            bound,
        };
        let bound = |side: &str| {
            if title == "Estimate" {
                format!("{}{}", side[..1].to_uppercase(), &side[1..])
            } else {
                format!("{title}, {side}")
            }
        };
        match table.rows.first().and_then(|row| row.get(index)) {
            Some(Cell::Estimate(..)) => vec![
                column(bound("lower"), true, true),
                column(title.clone(), true, false),
                column(bound("upper"), true, true),
            ],
            first => vec![column(
                title.clone(),
                !matches!(first, Some(Cell::Text(_))),
                false,
            )],
        }
    };
    table.headers.iter().enumerate().flat_map(of).collect()
}

impl TableView {
    pub fn new(table: &Table, csv: Option<String>) -> Self {
        const MOST_ROWS: usize = 100;
        let show = |cell: &Cell| match cell {
            Cell::Text(text) => vec![text.clone()],
            Cell::Value(measure, value) => vec![measure.shown(*value, Rounding::Nearest, 0)],
            Cell::Bound(measure, value, rounding) => vec![measure.shown(*value, *rounding, 0)],
            Cell::Estimate(measure, value) => measure.show_all(*value).map(String::from).to_vec(),
        };
        let (mut columns, mut rows): (_, Vec<Vec<String>>) = (
            columns(table),
            table
                .rows
                .iter()
                .take(MOST_ROWS)
                .map(|row| row.iter().flat_map(show).collect())
                .collect(),
        );
        // A column of dashes says nothing.
        for index in (0..columns.len()).rev() {
            if !rows.is_empty()
                && rows
                    .iter()
                    .all(|row| row.get(index).is_some_and(|cell| cell == "–"))
            {
                columns.remove(index);
                rows.iter_mut().for_each(|row| drop(row.remove(index)));
            }
        }
        Self {
            title: table.title.clone(),
            columns,
            rows,
            total: table.withheld.unwrap_or(table.rows.len()),
            csv,
            leads: table.leads,
        }
    }
}

/// Ten digits, so that a table kept in version control does not change with a maths library's last ones.
fn steadied(value: f64) -> f64 {
    let decimals = 9 - value.abs().log10().floor().clamp(-400.0, 400.0) as i32;
    if (0..=22).contains(&decimals) {
        (value * 10f64.powi(decimals)).round() / 10f64.powi(decimals)
    } else {
        format!("{value:.9e}").parse().unwrap_or(value)
    }
}

/// What does not exist is an empty cell.
pub fn csv(table: &Table) -> String {
    let lines = |rows: &[Vec<Cell>]| {
        let mut out = String::new();
        for row in rows {
            for cell in row {
                let mut number = |value: f64| {
                    let value = if value.fract() == 0.0 && value.abs() < 1e15 {
                        value
                    } else {
                        steadied(value)
                    };
                    let _ = match value {
                        _ if !value.is_finite() => Ok(()),
                        _ if value == 0.0 || (1e-5..1e15).contains(&value.abs()) => {
                            write!(out, "{value}")
                        }
                        _ => write!(out, "{value:e}"),
                    };
                    out.push(',');
                };
                match cell {
                    Cell::Text(cell) => out.extend([text::csv(cell).as_str(), ","]),
                    Cell::Value(_, value) | Cell::Bound(_, value, _) => number(*value),
                    Cell::Estimate(_, value) => [value.lower, value.estimate, value.upper]
                        .into_iter()
                        .for_each(number),
                }
            }
            out.pop();
            out.push('\n');
        }
        out
    };
    let header: Vec<String> = columns(table)
        .iter()
        .map(|column| text::csv(&column.title))
        .collect();
    header.join(",")
        + "\n"
        + &table
            .rows
            .par_chunks(2048)
            .map(lines)
            .collect::<Vec<String>>()
            .concat()
}
