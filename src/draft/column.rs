//! What a column's header and cells suggest.

use crate::data::vocabulary::{UNIT_NAMES, Words, clock_unit, clock_unit_in, names_a_count};
use crate::data::{Holds, Profile};
use crate::text::TimeUnit;
use indexmap::IndexSet;

const TIME_STEMS: Words = Words(
    "time|life|hour|cycle|shot|mile|duration|zeit|dauer|zykl|lastwechsel|lastspiel|\
     durée|temps|时间|寿命|時間|循环",
);
const TIME_WORDS: Words = Words("t|age|ttf|tbf|km|revs|alter|distance|odometer");
const USAGE: Words =
    Words("cycle|shot|mile|km|revs|zykl|lastwechsel|lastspiel|kilo|mega|hundred|thousand|100");
const NO_AGES: Words = Words("entry|manufactur|built|model year|install");

impl Profile {
    /// Its different values, in the order in which they appear.
    pub(super) fn values(&self) -> IndexSet<&str> {
        let filled = self.labels.iter().filter(|label| !label.is_empty());
        filled.map(String::as_str).collect()
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = f64> + Clone {
        self.numbers
            .iter()
            .copied()
            .filter(|number| !number.is_nan())
    }

    pub(super) fn is_numeric(&self) -> bool {
        self.holds == Holds::Numbers
    }

    pub(super) fn is_called(&self, stems: Words) -> bool {
        stems.occur_in(&self.header)
    }

    pub(super) fn repeats(&self) -> bool {
        self.values().len() < self.labels.iter().filter(|label| !label.is_empty()).count()
    }

    pub(super) fn rises(&self) -> bool {
        self.filled()
            .zip(self.filled().skip(1))
            .all(|(before, next)| before < next)
    }

    /// Whether it only numbers the rows.
    pub(super) fn is_index(&self) -> bool {
        let is_called_so =
            Words("|#|no|nr|index|row|entry|rank|sample #|unnamed: 0").include(&self.header);
        self.header.starts_with("__index_level_") || self.counts_rows() && is_called_so
    }

    fn counts_rows(&self) -> bool {
        let mut pairs = self.filled().zip(self.filled().skip(1));
        self.is_numeric() && pairs.all(|(before, next)| next == before + 1.0)
    }

    /// Whether its numbers are those of work orders or of money, and no readings.
    pub(super) fn is_bookkeeping(&self) -> bool {
        Words("no|nr|id|wo|order|ticket|cost|price|kosten").stand_in(&self.header)
    }

    pub(super) fn is_time(&self) -> bool {
        let by_header = self.is_called(TIME_STEMS) || TIME_WORDS.stand_in(&self.header);
        let is_a_year = |number: f64| number.fract() == 0.0 && (1950.0..2100.0).contains(&number);
        let are_years =
            Words("year|jahr|年|年份").stand_in(&self.header) && self.filled().all(is_a_year);
        let is_named = (by_header || self.clock_unit().is_some()) && !are_years;
        self.holds == Holds::Durations || self.is_numeric() && is_named && !self.is_called(NO_AGES)
    }

    pub(super) fn is_downtime(&self) -> bool {
        self.is_called(Words("downtime|outage|repair|stillstand|停机"))
    }

    pub(super) fn is_count(&self) -> bool {
        let are_whole = self
            .filled()
            .all(|count| count >= 0.0 && count.fract() == 0.0);
        let is_called_so =
            names_a_count(&self.header) && !self.header.eq_ignore_ascii_case("frequency");
        self.is_numeric() && are_whole && is_called_so
    }

    /// Whether it may name units.
    pub(super) fn is_name(&self) -> bool {
        let are_whole = self.filled().all(|number| number.fract() == 0.0);
        let by_header = UNIT_NAMES.stand_in(&self.header) && !self.is_time() && !self.is_count();
        by_header && (self.holds == Holds::Words || self.is_numeric() && are_whole)
    }

    /// Whether it numbers something, as "LED no." does.
    pub(super) fn is_numbering(&self) -> bool {
        let last_word = self
            .header
            .split_whitespace()
            .last()
            .unwrap_or_default()
            .to_lowercase();
        let by_header = matches!(
            last_word.trim_end_matches('.'),
            "no" | "nr" | "number" | "#"
        );
        by_header && self.is_numeric() && !self.is_time() && !self.is_count()
    }

    pub(super) fn clock_unit(&self) -> Option<TimeUnit> {
        let stated = self.unit.as_deref().and_then(clock_unit);
        stated.or_else(|| clock_unit_in(&self.header).filter(|_| !self.is_called(USAGE)))
    }

    /// The unit of its times, where anything says.
    pub(super) fn time_unit(&self) -> Option<String> {
        if self.holds == Holds::Durations {
            return Some("h".to_owned());
        }
        if let Some(unit) = self.clock_unit() {
            return Some(unit.label().to_string());
        }

        let in_brackets = self.header.rsplit(['(', '[']).next().unwrap_or_default();
        let by_header = in_brackets
            .trim_end_matches([')', ']'])
            .to_lowercase()
            .replace('_', " ");
        let by_header = ["lower ", "upper "]
            .iter()
            .fold(by_header, |rest, role| rest.replace(role, ""));
        self.unit
            .clone()
            .or(self.is_called(USAGE).then_some(by_header))
    }

    /// Fills empty cells from above, if each value is written once and the first row has one.
    /// Returns whether it did.
    pub(super) fn fill_down(&mut self) -> bool {
        let written: Vec<&String> = self
            .labels
            .iter()
            .filter(|label| !label.is_empty())
            .collect();
        let is_ditto = !self.labels[0].is_empty()
            && 2 * written.len() <= self.labels.len()
            && written.windows(2).all(|pair| pair[0] != pair[1]);
        if !is_ditto {
            return false;
        }

        for row in 1..self.labels.len() {
            if self.labels[row].is_empty() {
                self.labels[row] = self.labels[row - 1].clone();
                self.numbers[row] = self.numbers[row - 1];
            }
        }
        true
    }
}
