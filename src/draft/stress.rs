//! Columns, rows and names that look like the levels of a stress.

use crate::data::Profile;
use crate::data::vocabulary::{Words, number_in_name};
use crate::stats::numeric::summary::range;
use crate::text::{Text, say, stated};
use serde_json::{Value, json};

const HEAT: Words = Words("celsius|kelvin|fahrenheit|temp|oven|°c|°f|degc|ofen|温度");
const LOAD: Words = Words(
    "volt|kv|load|stress|current|force|pressure|amplitude|humid|speed|delta|spannung|last|电压",
);
const LOAD_WORDS: Words = Words("rh|v|rpm|mpa|ma");

/// With more, a column holds readings and not the settings of a test.
const MOST_LEVELS: usize = 20;

#[derive(Clone)]
pub struct Stress {
    pub column: String,
    /// For a temperature.
    degrees: Option<&'static str>,
    lowest: f64,
    highest: f64,
}

impl Stress {
    pub fn is_called_one(column: &Profile) -> bool {
        column.is_numeric()
            && !column.is_time()
            && kind(&column.header, column.unit.as_deref()).is_some()
    }

    pub fn of_column(column: &Profile) -> Option<Self> {
        let levels = column.values().len();
        let is_complete = column.filled().count() == column.numbers.len();
        if !Self::is_called_one(column)
            || !is_complete
            || levels > MOST_LEVELS
            || 2 * levels > column.labels.len()
        {
            return None;
        }

        let numbers: Vec<f64> = column.filled().collect();
        Self::new(
            &column.header,
            &column.header,
            column.unit.as_deref(),
            &numbers,
        )
    }

    /// Of sheets or groups with names such as "85C".
    pub fn of_names<'a>(column: &str, names: impl Iterator<Item = &'a str>) -> Option<Self> {
        let found: Vec<(f64, &str)> = names.map(number_in_name).collect::<Option<_>>()?;
        let &(_, unit) = found.first()?;
        let numbers: Vec<f64> = found.iter().map(|&(number, _)| number).collect();
        Self::new(column, "", Some(unit), &numbers)
    }

    /// `None` unless the label or the unit speaks of a stress, and there are several levels.
    pub fn new(column: &str, label: &str, unit: Option<&str>, numbers: &[f64]) -> Option<Self> {
        let (lowest, highest) = range(numbers.iter().copied()).filter(|(low, high)| low < high)?;
        let degrees = match kind(label, unit)? {
            Kind::Heat => Some(degrees(label, unit, lowest)),
            Kind::Load if lowest > 0.0 => None,
            Kind::Load => return None,
        };

        Some(Self {
            column: column.to_owned(),
            degrees,
            lowest,
            highest,
        })
    }

    /// The lowest level is the one condition of use that the data are sure to speak for.
    pub fn entry(&self) -> Value {
        let (column, level) = (&self.column, self.lowest);
        match self.degrees {
            Some(unit) => {
                json!({ "column": column, "law": "arrhenius", "unit": unit, "use": level })
            }
            None => json!({ "column": column, "law": "inverse-power", "use": level }),
        }
    }

    pub fn description(&self) -> Text {
        say!(
            draft::stress_levels,
            column = &self.column,
            lowest = stated(self.lowest),
            highest = stated(self.highest)
        )
    }
}

enum Kind {
    Heat,
    Load,
}

fn kind(label: &str, unit: Option<&str>) -> Option<Kind> {
    let unit = unit
        .unwrap_or_default()
        .trim_matches(['(', ')', '[', ']', '°']);
    let is_swing = Words("delta|range|Δ").occur_in(label);

    if !is_swing && (HEAT.occur_in(label) || matches!(unit, "C" | "℃" | "K" | "F")) {
        Some(Kind::Heat)
    } else {
        let is_load = LOAD.occur_in(label)
            || LOAD_WORDS.stand_in(label)
            || Words("v|kv|mpa|n|kn").include(unit);
        is_load.then_some(Kind::Load)
    }
}

fn degrees(label: &str, unit: Option<&str>, lowest: f64) -> &'static str {
    /// No test is run below this in kelvin, and few are all above it in degrees Celsius.
    const COLDEST_KELVIN: f64 = 250.0;

    let says =
        |words: Words| words.stand_in(label) || unit.is_some_and(|unit| words.stand_in(unit));
    if says(Words("f|fahrenheit|degf")) {
        "F"
    } else if says(Words("k|kelvin"))
        || !says(Words("c|℃|celsius|degc")) && lowest >= COLDEST_KELVIN
    {
        "K"
    } else {
        "C"
    }
}
