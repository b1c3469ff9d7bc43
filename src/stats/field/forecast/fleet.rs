//! The units that can fail from now on.

use crate::stats::life::condense::condense;
use crate::stats::life::lifetimes::Observation;

/// The times after `from` and up to `to`, counted from now.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Span {
    pub from: f64,
    pub to: f64,
}

impl Span {
    pub fn until(to: f64) -> Self {
        Self { from: 0.0, to }
    }
}

/// Units of one age.
#[derive(Debug, Clone, Copy)]
pub struct Cohort {
    /// Now. It is negative for units that are still to be shipped.
    pub age: f64,
    pub units: f64,
}

#[derive(Debug, Clone)]
pub struct Fleet {
    /// In ascending order of age, all within the warranty.
    pub(super) cohorts: Vec<Cohort>,
    /// The age past which a failure does not count; it may be infinite.
    pub warranty: f64,
    /// Whether the cohorts stand in for more ages than they have.
    pub(super) is_condensed: bool,
}

impl Fleet {
    /// Of the survivors among `rows`. Where they are very many, a few thousand stand in for them.
    pub fn new(rows: &[Observation], shipments: Vec<Cohort>, warranty: f64) -> Self {
        let mut cohorts = shipments;
        let mut aged = Vec::with_capacity(rows.len());
        let mut unused = 0.0;
        for row in rows.iter().filter(|row| !row.failed()) {
            if row.lower == 0.0 {
                unused += row.count;
            } else if row.lower < warranty {
                aged.push(Observation::survivor(row.lower).times(row.count));
            }
        }

        cohorts.push(Cohort {
            age: 0.0,
            units: unused,
        });
        let condensed = condense(&aged);
        cohorts.extend(condensed.rows.iter().map(|row| Cohort {
            age: row.lower,
            units: row.count,
        }));
        cohorts.retain(|cohort| cohort.units > 0.0);
        cohorts.sort_by(|a, b| a.age.total_cmp(&b.age));
        Self {
            cohorts,
            warranty,
            is_condensed: condensed.relative_width > 0.0,
        }
    }

    pub(super) fn of(cohort: Cohort, warranty: f64) -> Self {
        Self {
            cohorts: vec![cohort],
            warranty,
            is_condensed: false,
        }
    }

    pub fn cohorts(&self) -> &[Cohort] {
        &self.cohorts
    }

    pub fn units(&self) -> f64 {
        self.cohorts.iter().map(|cohort| cohort.units).sum()
    }

    /// Up to which age a failure counts, at a time from now, for units that are now of this `age`.
    pub fn age_at(&self, age: f64, time: f64) -> f64 {
        (age + time).clamp(0.0, self.warranty)
    }

    /// The same units at about `most` ages, beside those still to be shipped. Each new cohort is
    /// narrow both in age and in its share of the units. The youngest and the oldest stay as they
    /// are, since they are the last within a warranty and the first to wear out.
    pub(super) fn coarse(&self, most: usize) -> Self {
        let shipped = self.cohorts.partition_point(|cohort| cohort.age < 0.0);
        let (to_come, in_service) = self.cohorts.split_at(shipped);
        let [youngest, between @ .., oldest] = in_service else {
            return self.clone();
        };
        if between.len() <= most {
            return self.clone();
        }

        let all: f64 = between.iter().map(|cohort| cohort.units).sum();
        let mut bins = vec![(0.0, 0.0); most];
        let mut younger = 0.0;
        for cohort in between {
            let by_age = (cohort.age - youngest.age) / (oldest.age - youngest.age);
            let place = (by_age + younger / all) / 2.0;
            let (units, ages) = &mut bins[((place * most as f64) as usize).min(most - 1)];
            *units += cohort.units;
            *ages += cohort.units * cohort.age;
            younger += cohort.units;
        }

        let mut cohorts = [to_come, &[*youngest]].concat();
        for (units, ages) in bins.into_iter().filter(|(units, _)| *units > 0.0) {
            let age = ages / units;
            cohorts.push(Cohort { age, units });
        }
        cohorts.push(*oldest);
        Self {
            cohorts,
            warranty: self.warranty,
            is_condensed: true,
        }
    }

    /// The ages of all cohorts now and at each of `times`.
    pub(super) fn ages_at(&self, times: &[f64]) -> Vec<f64> {
        let mut ages = Vec::new();
        for cohort in &self.cohorts {
            let at = |&time: &f64| self.age_at(cohort.age, time);
            ages.extend([0.0].iter().chain(times).map(at));
        }
        ages
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn only_survivors_within_the_warranty_are_at_risk() {
        let rows = [
            Observation::survivor(0.0).times(2.0),
            Observation::survivor(5.0).times(3.0),
            Observation::survivor(12.0),
            Observation::failure(4.0),
        ];
        assert_eq!(Fleet::new(&rows, Vec::new(), 12.0).units(), 5.0);
    }

    #[test]
    fn a_coarse_fleet_keeps_its_units_their_mean_age_and_its_ends() {
        let rows: Vec<_> = (1..=900)
            .map(|index| Observation::survivor(f64::from(index).powi(2)))
            .collect();
        let fine = Fleet::new(&rows, Vec::new(), f64::INFINITY);
        let coarse = fine.coarse(20);

        let total_age = |fleet: &Fleet| fleet.cohorts.iter().map(|c| c.age * c.units).sum();
        assert_eq!((coarse.cohorts.len(), coarse.units()), (22, 900.0));
        assert_close(total_age(&coarse), total_age(&fine), 1e-12);
        assert_eq!(
            (coarse.cohorts[0].age, coarse.cohorts[21].age),
            (1.0, 810_000.0)
        );
    }
}
