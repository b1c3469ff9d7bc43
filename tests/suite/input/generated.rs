//! Random data in each form that people keep give the results of the same data in a plain table.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{DEGRADATION, LIFETIMES};
use crate::support::seeded_cases;

type Rows = Vec<Vec<String>>;

/// Whole hours, and whether the unit failed then.
type Life = (u32, bool);

/// The first is a failure, so that there is an estimate.
fn lives() -> impl Strategy<Value = Vec<Life>> {
    vec((1..200_000u32, any::<bool>()), 3..12).prop_map(|mut lives| {
        lives[0].1 = true;
        lives
    })
}

fn plain_table(lives: &[Life]) -> String {
    let line = |&(hours, failed): &Life| format!("{hours},{}\n", u8::from(failed));
    format!(
        "time,status\n{}",
        lives.iter().map(line).collect::<String>()
    )
}

/// With a survivor's time between the two parts of `mark`.
fn marked(&(hours, failed): &Life, unit: &str, mark: (&str, &str)) -> String {
    let (before, after) = if failed { ("", "") } else { mark };
    format!("{before}{hours}{unit}{after}")
}

fn marks() -> impl Strategy<Value = (&'static str, &'static str)> {
    select(&[(">", ""), ("> ", ""), ("≥", ""), ("", "+")][..])
}

#[derive(Debug, Clone, Copy)]
enum Format {
    Delimited(&'static str),
    Aligned,
    Html,
}

fn formats() -> impl Strategy<Value = Format> {
    let delimited = select(&[",", ";", "\t", "|"][..]).prop_map(Format::Delimited);
    prop_oneof![delimited, Just(Format::Aligned), Just(Format::Html)]
}

impl Format {
    fn write(self, rows: &Rows) -> String {
        let line = |row: &Vec<String>| match self {
            Self::Delimited(separator) => row.join(separator) + "\r\n",
            Self::Aligned => {
                row.iter()
                    .map(|cell| format!("{cell:<24}"))
                    .collect::<String>()
                    + "\n"
            }
            Self::Html => format!("<tr><td>{}</tr>", row.join("<td>").replace('≥', "&ge;")),
        };

        let lines: String = rows.iter().map(line).collect();
        match self {
            Self::Html => format!("<html><table>{lines}</table></html>"),
            _ => lines,
        }
    }
}

fn row<const N: usize>(cells: [&str; N]) -> Vec<String> {
    cells.map(str::to_owned).into()
}

/// The returns of each batch in each period of its age. Each batch is one period younger.
fn returns() -> impl Strategy<Value = Vec<Vec<u32>>> {
    let triangle = |periods: usize| {
        (1..=periods)
            .rev()
            .map(|age| vec(1..9u32, age))
            .collect::<Vec<_>>()
    };
    (2..7usize).prop_flat_map(triangle)
}

const SHIPPED: u32 = 100;

fn nevada_chart(returns: &[Vec<u32>], is_by_age: bool) -> Rows {
    let mut header = row(["Lot", "Shipped"]);
    header.extend((1..=returns.len()).map(|period| period.to_string()));

    let mut rows = vec![header];
    for (batch, counts) in returns.iter().enumerate() {
        let mut cells = vec![format!("L{batch}"), SHIPPED.to_string()];
        cells.extend(vec![String::new(); if is_by_age { 0 } else { batch }]);
        cells.extend(counts.iter().map(u32::to_string));
        rows.push(cells);
    }
    rows
}

fn returns_as_inspections(returns: &[Vec<u32>]) -> String {
    let mut table = "lower,upper,count\n".to_owned();
    for counts in returns {
        for (age, count) in counts.iter().enumerate() {
            table += &format!("{age},{},{count}\n", age + 1);
        }
        table += &format!(
            "{},,{}\n",
            counts.len(),
            SHIPPED - counts.iter().sum::<u32>()
        );
    }
    table
}

proptest! {
    #![proptest_config(seeded_cases(32))]

    #[test]
    fn marks_units_titles_and_formats_change_no_life(
        lives in lives(),
        mark in marks(),
        unit in select(&["", "h", " hrs"][..]),
        format in formats(),
        has_title in any::<bool>(),
        has_units_row in any::<bool>(),
    ) {
        let mut rows = Rows::new();
        rows.extend(has_title.then(|| row(["Endurance"])));
        rows.push(row(["Serial", "time", "Firmware"]));
        rows.extend(has_units_row.then(|| row(["-", "[h]", "-"])));
        for (index, life) in lives.iter().enumerate() {
            rows.push(row([&format!("S{index}"), &marked(life, unit, mark), "1.200"]));
        }

        LIFETIMES.alike(&plain_table(&lives), format.write(&rows), "");
    }

    #[test]
    fn two_columns_of_lives_are_their_rows(
        lives in lives(),
        mark in marks(),
        format in formats(),
    ) {
        let mut rows = vec![row(["Acme", "Bolt"])];
        for pair in lives.chunks(2) {
            rows.push(pair.iter().map(|life| marked(life, "", mark)).collect());
        }

        LIFETIMES.alike(&plain_table(&lives), format.write(&rows), "layout = 'wide'");
    }

    #[test]
    fn dates_of_service_are_their_differences(
        lives in lives(),
        pattern in select(&["%F %T", "%d.%m.%Y %H:%M", "%m/%d/%Y %I:%M %p", "%s"][..]),
    ) {
        let as_of: jiff::Timestamp = "2045-06-30T00:00Z".parse().expect("a moment");
        let written = |hours_before: u32| {
            let moment = as_of - jiff::SignedDuration::from_hours(hours_before.into());
            moment.strftime(pattern).to_string()
        };

        let mut table = "start,end\n".to_owned();
        for &(hours, failed) in &lives {
            table += &if failed {
                format!("{},{}\n", written(hours + 5), written(5))
            } else {
                format!("{},\n", written(hours))
            };
        }
        LIFETIMES.alike(&plain_table(&lives), table, "as_of = 2045-06-30");
    }

    #[test]
    fn a_nevada_chart_is_its_inspections(
        returns in returns(),
        is_by_age in any::<bool>(),
        format in formats(),
    ) {
        let by = if is_by_age { "age" } else { "calendar" };
        let chart = format.write(&nevada_chart(&returns, is_by_age));
        let keys = format!("layout = 'nevada'\nreturns_by = '{by}'");

        LIFETIMES.alike(&returns_as_inspections(&returns), chart, &keys);
    }

    #[test]
    fn a_column_for_each_unit_is_a_row_for_each_reading(
        readings in vec([0.1..4.9f64, 0.1..4.9f64], 2..6),
        format in formats(),
    ) {
        let mut long = "unit,time,value\n".to_owned();
        let mut rows = vec![row(["time", "a", "b"])];
        for ([a, b], time) in readings.iter().zip(1..) {
            long += &format!("a,{time},{a}\nb,{time},{b}\n");
            rows.push(vec![format!("{time}"), a.to_string(), b.to_string()]);
        }

        DEGRADATION.alike(&long, format.write(&rows), "layout = 'wide'");
    }
}
