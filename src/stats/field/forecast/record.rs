//! The failures that a fleet has had, beside those that a model expects of it.

use super::curves::{Curves, Knots};
use crate::stats::inference::estimate::{Level, Side};
use crate::stats::life::condense::condense;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::{Basis, LifeModel, Query};
use crate::stats::numeric::special::gamma_tails;

/// The failures up to an age.
#[derive(Debug, Clone, Copy)]
pub struct Tally {
    pub age: f64,
    pub observed: f64,
    /// The cumulative hazard of each unit for as long as it was at risk, summed.
    pub expected: f64,
}

pub struct Record<'a> {
    model: &'a dyn LifeModel,
    /// In canonical order.
    rows: Vec<Observation>,
    curve: Curves,
}

impl<'a> Record<'a> {
    pub fn new(model: &'a dyn LifeModel, rows: &[Observation]) -> Self {
        let rows = condense(rows).rows;
        let ages = rows.iter().flat_map(Observation::times_seen);
        let most = if model.is_costly() { 128 } else { 4096 };
        let knots = Knots::at(ages.filter(|age| age.is_finite()).collect(), most);

        Self {
            model,
            curve: Curves::of_estimate(&knots, model),
            rows,
        }
    }

    /// The greatest age at which a unit was seen.
    pub fn last_age(&self) -> f64 {
        self.curve.last_age()
    }

    /// The ages by which units had failed, ascending.
    pub fn failure_ages(&self) -> Vec<f64> {
        let failures = self.rows.iter().filter(|row| row.failed());
        let mut ages: Vec<f64> = failures.map(|row| row.upper).collect();
        ages.sort_unstable_by(f64::total_cmp);
        ages.dedup();
        ages
    }

    /// At each of some ages.
    pub fn up_to(&self, ages: &[f64]) -> Vec<Tally> {
        let blank = |&age: &f64| Tally {
            age,
            observed: 0.0,
            expected: 0.0,
        };
        let mut tallies: Vec<Tally> = ages.iter().map(blank).collect();
        let limits: Vec<f64> = ages.iter().map(|&age| self.curve.first_at(age)).collect();

        for row in &self.rows {
            let (entry, end) = (self.curve.first_at(row.entry), self.final_hazard(row));
            for (tally, &limit) in tallies.iter_mut().zip(&limits) {
                let reached = if limit < end { limit } else { end };
                tally.observed += row.count * f64::from(row.upper <= tally.age);
                tally.expected += row.count * (reached - entry).clamp(0.0, f64::INFINITY);
            }
        }
        tallies
    }

    /// The failures that the model expects of one of the rows.
    pub fn expected_of(&self, row: &Observation) -> f64 {
        row.count * (self.final_hazard(row) - self.curve.first_at(row.entry)).max(0.0)
    }

    /// Where a unit left. For a failure between two inspections, it is the mean over the interval.
    fn final_hazard(&self, row: &Observation) -> f64 {
        let before = self.curve.first_at(row.lower.max(row.entry));
        if !row.is_inspected() {
            return before;
        }

        match self.curve.first_at(row.upper) - before {
            f64::INFINITY => before + 1.0,
            rise if rise < 1e-6 => before + rise / 2.0,
            rise => before + 1.0 - rise / rise.exp_m1(),
        }
    }

    /// The two-sided chance of a count so far from the nearest that the model's bounds allow.
    pub fn p_value(&self, total: Tally, level: Level) -> f64 {
        let Tally {
            observed, expected, ..
        } = total;
        let side = if observed > expected {
            Side::Upper
        } else {
            Side::Lower
        };

        let nearest = expected * self.stretch(side, level);
        let tail = match side {
            Side::Upper => gamma_tails(nearest, observed).0,
            Side::Lower => gamma_tails(nearest, observed + 1.0).1,
        };
        (2.0 * tail).clamp(0.0, 1.0)
    }

    /// The model's bound on the cumulative hazard over its estimate, at the age that matters most.
    fn stretch(&self, side: Side, level: Level) -> f64 {
        if self.model.basis() == Basis::Stated {
            return 1.0;
        }

        let weight = |row: &Observation| row.count * self.final_hazard(row);
        let total: f64 = self.rows.iter().map(weight).sum();
        let ages: f64 = self
            .rows
            .iter()
            .map(|row| weight(row) * row.last_seen())
            .sum();

        let query = Query::Reliability(ages / total);
        self.model.bound(query, side.opposite(), level).ln() / self.model.estimate(query).ln()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::life::family::Distribution;
    use crate::stats::life::model::Plain;

    const MODEL: Plain = Plain(
        Distribution {
            family: crate::stats::life::family::Family::Exponential,
            mu: 0.0,
            sigma: 1.0,
        },
        Basis::Stated,
    );

    #[test]
    fn a_rate_of_one_expects_as_many_failures_as_there_was_time_at_risk() {
        let late = Observation {
            entry: 1.0,
            ..Observation::survivor(4.0)
        };
        let rows = [Observation::failure(0.5).times(2.0), late];
        let tallies = Record::new(&MODEL, &rows).up_to(&[0.5, 4.0]);

        assert_eq!([tallies[0].observed, tallies[1].observed], [2.0, 2.0]);
        assert_close(tallies[0].expected, 1.0, 1e-12);
        assert_close(tallies[1].expected, 4.0, 1e-12);
    }

    #[test]
    fn a_failure_between_inspections_was_at_risk_for_its_mean_time() {
        let record = Record::new(&MODEL, &[Observation::between(1.0, 2.0)]);
        let mean_wait = (1.0 - 2.0 / 1f64.exp()) / (1.0 - 1.0 / 1f64.exp());
        assert_close(record.up_to(&[2.0])[0].expected, 1.0 + mean_wait, 1e-12);
    }

    #[test]
    fn the_test_is_that_of_a_poisson_count() {
        let rows = [Observation::failure(1.0), Observation::survivor(7.0)];
        let record = Record::new(&MODEL, &rows);
        let p_value = record.p_value(record.up_to(&[7.0])[0], Level(0.95));
        assert_close(p_value, 2.0 * 9.0 * (-8f64).exp(), 1e-9);
    }
}
