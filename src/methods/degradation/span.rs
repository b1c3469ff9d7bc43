//! The keys `from` and `to`.

use crate::method::prelude::*;
use crate::stats::degradation::paths::Reading;

#[derive(Deserialize, JsonSchema)]
pub struct Span {
    /// Leave out the readings before this time. Times still count from 0.
    from: Option<Time>,
    /// Leave out the readings after this time.
    to: Option<Time>,
}

impl Span {
    pub fn from(&self) -> f64 {
        self.from.map_or(0.0, |time| time.0)
    }

    fn to(&self) -> f64 {
        self.to.map_or(f64::INFINITY, |time| time.0)
    }

    pub fn contains(&self, time: f64) -> bool {
        (self.from()..=self.to()).contains(&time)
    }

    /// Those of some readings, in order of time, that lie within it.
    fn of<'a>(&self, readings: &'a [Reading]) -> &'a [Reading] {
        let later = &readings[readings.partition_point(|reading| reading.time < self.from())..];
        &later[..later.partition_point(|reading| reading.time <= self.to())]
    }

    /// The indices of the units that have readings within it, and those readings.
    pub fn of_units<'a>(
        &self,
        paths: impl IntoIterator<Item = &'a [Reading]>,
    ) -> (Vec<usize>, Vec<&'a [Reading]>) {
        let within = paths.into_iter().map(|path| self.of(path));
        within
            .enumerate()
            .filter(|(_, path)| !path.is_empty())
            .unzip()
    }

    pub fn review(&self, review: &mut Review) {
        if self.from() >= self.to() {
            review.object("to", say!(span::backwards));
        }
    }

    pub fn holds_nothing() -> Failure {
        Failure::unsuitable(say!(span::holds_nothing))
    }

    /// The sentence that says what it leaves out, if it is stated.
    pub fn remark(&self, wording: &Wording) -> Option<Text> {
        let [from, to] =
            [self.from, self.to].map(|time| time.map(|time| wording.stated_time(time.0)));
        match (from, to) {
            (Some(from), Some(to)) => Some(say!(span::between, from, to)),
            (Some(from), None) => Some(say!(span::only_from, from)),
            (None, Some(to)) => Some(say!(span::only_to, to)),
            (None, None) => None,
        }
    }
}
