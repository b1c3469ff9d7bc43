//! A draft while its guesses are made.

use super::page::Section;
use super::stress::Stress;
use crate::data::vocabulary::Words;
use crate::data::{Holds, Profile, Survey};
use crate::text::{Text, listed, say};
use indexmap::IndexMap;
use serde_json::{Map, Value, json};

/// Which steps suit the data.
pub enum Analysis {
    Lifetimes,
    Degradation { threshold: f64, units: usize },
    Outages,
    Repairs,
    Specimens { threshold: f64 },
}

pub struct Outline<'a> {
    pub survey: &'a Survey,
    pub study: Section,
    pub source: Section,
    pub stresses: Vec<Stress>,
    /// Each role with its header or headers.
    roles: IndexMap<&'static str, Vec<&'a str>>,
}

impl<'a> Outline<'a> {
    pub fn new(survey: &'a Survey, study: Section, source: Section) -> Self {
        Self {
            survey,
            study,
            source,
            stresses: Vec::new(),
            roles: IndexMap::new(),
        }
    }

    /// The columns that have no use as yet.
    pub fn free(&self) -> impl Iterator<Item = &'a Profile> + use<'a> {
        let mut taken: Vec<&str> = self.roles.values().flatten().copied().collect();
        let columns = self.survey.columns.iter();
        taken.extend(
            columns
                .clone()
                .map(|column| &*column.header)
                .filter(|header| self.stresses.iter().any(|stress| stress.column == *header)),
        );

        columns.filter(move |column| {
            !taken.contains(&&*column.header) && !column.header.is_empty() && !column.is_index()
        })
    }

    pub fn find(&self, is_such: impl Fn(&Profile) -> bool) -> Option<&'a Profile> {
        self.free().find(|column| is_such(column))
    }

    pub fn assign(&mut self, role: &'static str, column: &'a Profile) {
        self.roles.entry(role).or_default().push(&column.header);
    }

    /// Gives a role to the first free column that is such.
    pub fn take(
        &mut self,
        role: &'static str,
        is_such: impl Fn(&Profile) -> bool,
    ) -> Option<&'a Profile> {
        let column = self.find(is_such)?;
        self.assign(role, column);
        Some(column)
    }

    pub fn kind(&mut self, kind: &str, why: Text) {
        self.source.guess("kind", kind, why);
    }

    /// The column called `time`, or else the first that seems to hold times. The length of a
    /// repair, and a meter's reading at the start or the end, come last.
    pub fn time_column(&self) -> Option<&'a Profile> {
        let is_called_time =
            |column: &Profile| column.is_time() && column.header.eq_ignore_ascii_case("time");
        let is_a_length = |column: &Profile| {
            column.is_time()
                && !column.is_downtime()
                && !Words("start|begin|end|stop").stand_in(&column.header)
        };
        let tests: [&dyn Fn(&Profile) -> bool; 3] =
            [&is_called_time, &is_a_length, &Profile::is_time];
        tests.into_iter().find_map(|test| self.find(test))
    }

    pub fn time_unit_of(&mut self, column: &Profile) {
        match column.time_unit() {
            Some(unit) => self.study.guess(
                "time_unit",
                unit,
                say!(draft::time_unit, header = &column.header),
            ),
            None => self
                .study
                .offer("time_unit", "h", say!(draft::no_time_unit)),
        }
    }

    /// Takes the free columns that look like stresses.
    pub fn take_stresses(&mut self) {
        let stresses: Vec<Stress> = self.free().filter_map(Stress::of_column).collect();
        self.stresses.extend(stresses);
    }

    /// Takes the rows above a wide table's header that look like stresses.
    pub fn take_captions(&mut self) {
        let mut properties = Map::new();
        for caption in &self.survey.captions {
            let name = if caption.label.is_empty() {
                "stress"
            } else {
                &caption.label
            };
            if let Some(stress) = Stress::new(
                name,
                &caption.label,
                caption.unit.as_deref(),
                &caption.numbers,
            ) {
                properties.insert(name.to_owned(), caption.line.into());
                self.stresses.push(stress);
            }
        }

        if !properties.is_empty() {
            self.source
                .guess("properties", properties, say!(draft::properties));
        }
    }

    /// Writes the roles, and says what is left over. `optional` are roles that a column would
    /// otherwise take by its name alone.
    pub fn write_roles(&mut self, optional: &[&'static str]) {
        let header_or_list = |headers: &Vec<&str>| match headers[..] {
            [header] => Value::from(header),
            _ => json!(headers),
        };
        let mut columns: IndexMap<&str, Value> = self
            .roles
            .iter()
            .map(|(&role, headers)| (role, header_or_list(headers)))
            .collect();
        for &role in optional {
            if self
                .survey
                .columns
                .iter()
                .any(|column| column.header.eq_ignore_ascii_case(role))
            {
                columns.entry(role).or_insert(false.into());
            }
        }

        let is_wide = self.source.get("layout").is_some();
        let unused = listed(
            self.free()
                .filter(|_| !is_wide)
                .map(|column| &column.header),
            12,
        );
        let why =
            say!(draft::columns).then((!unused.is_empty()).then(|| say!(draft::unused, unused)));
        self.source.guess("columns", json!(columns), why);
    }

    /// Offers to split the analysis by a column of a few names.
    pub fn offer_groups(&mut self) {
        let has_groups = |column: &Profile| {
            column.holds == Holds::Words
                && column.repeats()
                && (2..=12).contains(&column.values().len())
        };
        if let Some(column) = self
            .find(has_groups)
            .filter(|_| self.source.get("by").is_none())
        {
            self.source
                .offer("by", column.header.as_str(), say!(draft::offer_by));
        }
    }
}
