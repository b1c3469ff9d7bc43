//! Cumulative hazards, −ln R, tabulated by age for one curve or for many draws of it.

use crate::stats::life::model::{LifeModel, Query};
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::{range, some_of};
use rayon::prelude::*;

/// Ascending ages from 0, between which a cumulative hazard is taken as straight.
#[derive(Debug, Clone)]
pub struct Knots(Vec<f64>);

impl Knots {
    /// The `ages` themselves if they are no more than `most`, and else some of them among others.
    pub fn at(mut ages: Vec<f64>, most: usize) -> Self {
        ages.push(0.0);
        let all = Self::sorted(ages);
        if all.0.len() <= most {
            all
        } else {
            Self::across(&all.0, most)
        }
    }

    /// About `count` that serve at any age up to the greatest of `ages`. Half are among `ages`, and
    /// the others crowd towards 0, where a hazard bends most.
    pub fn across(ages: &[f64], count: usize) -> Self {
        let (_, last) = range(ages.iter().copied()).unwrap_or_default();

        let mut knots = some_of(ages, count / 2);
        knots.extend(spaced(0.0, 1.0, count / 2).map(|root| last * root * root));
        Self::sorted(knots)
    }

    pub fn last(&self) -> f64 {
        self.0[self.0.len() - 1]
    }

    fn sorted(mut ages: Vec<f64>) -> Self {
        ages.par_sort_unstable_by(f64::total_cmp);
        ages.dedup();
        Self(ages)
    }
}

pub struct Curves {
    knots: Vec<f64>,
    /// By knot, then by curve.
    hazards: Vec<Vec<f64>>,
}

impl Curves {
    /// `reliabilities` gives R at an age under each curve, or `None` where there are no curves.
    pub fn tabulate(
        Knots(knots): &Knots,
        reliabilities: impl Fn(f64) -> Option<Vec<f64>> + Sync,
    ) -> Option<Self> {
        let hazards_at = |&age: &f64| {
            let mut values = reliabilities(age)?;
            for value in &mut values {
                // Whatever a model has failing at age 0 is among the failures of new units.
                *value = if age == 0.0 { 0.0 } else { -value.ln() };
            }
            Some(values)
        };

        Some(Self {
            hazards: knots.par_iter().map(hazards_at).collect::<Option<_>>()?,
            knots: knots.clone(),
        })
    }

    /// Just one curve.
    pub fn of(Knots(knots): &Knots, reliability: impl Fn(f64) -> f64 + Sync) -> Self {
        let hazard_at = |&age: &f64| {
            vec![if age == 0.0 {
                0.0
            } else {
                -reliability(age).ln()
            }]
        };
        Self {
            hazards: knots.par_iter().map(hazard_at).collect(),
            knots: knots.clone(),
        }
    }

    pub fn of_estimate(knots: &Knots, model: &dyn LifeModel) -> Self {
        Self::of(knots, |age| model.estimate(Query::Reliability(age)))
    }

    pub fn count(&self) -> usize {
        self.hazards[0].len()
    }

    pub fn last_age(&self) -> f64 {
        self.knots[self.knots.len() - 1]
    }

    /// The index of the first knot from `age` on, or of the last of all.
    fn next(&self, age: f64) -> usize {
        let next = self.knots.partition_point(|&knot| knot < age);
        next.min(self.knots.len() - 1)
    }

    /// The first knot from `age` on, with R there under each curve.
    pub fn reliabilities_from(&self, age: f64) -> (f64, Vec<f64>) {
        let next = self.next(age);
        let hazards = self.hazards[next].iter();
        (
            self.knots[next],
            hazards.map(|hazard| (-hazard).exp()).collect(),
        )
    }

    /// Under each curve.
    pub fn at(&self, age: f64) -> impl Iterator<Item = f64> {
        let next = self.next(age);
        let before = if age < self.knots[next] {
            next.saturating_sub(1)
        } else {
            next
        };
        let share = (age - self.knots[before]) / (self.knots[next] - self.knots[before]);

        let ends = self.hazards[before].iter().zip(&self.hazards[next]);
        ends.map(move |(&low, &high)| {
            if low == high {
                low
            } else {
                low + share * (high - low)
            }
        })
    }

    /// Under the first curve.
    pub fn first_at(&self, age: f64) -> f64 {
        self.at(age).next().unwrap_or(f64::NAN)
    }

    /// The first knot at which the first curve has reached a hazard, if any.
    pub fn age_reaching(&self, hazard: f64) -> Option<f64> {
        let mut all = self.knots.iter().zip(&self.hazards);
        all.find_map(|(&age, hazards)| (hazards[0] >= hazard).then_some(age))
    }
}

/// The chance that a unit fails while its cumulative hazard rises from `from` to `to`, given that
/// it worked at `now`. One that should not have lived so long fails at once.
pub fn chance(now: f64, from: f64, to: f64, is_first: bool) -> f64 {
    if now == f64::INFINITY {
        return f64::from(is_first);
    }
    if from == f64::INFINITY {
        return 0.0;
    }

    // `clamp` keeps a NaN, which `max` would hide.
    let rise = |low: f64, high: f64| (high - low).clamp(0.0, f64::INFINITY);
    let reaches = if now == from {
        1.0
    } else {
        (-rise(now, from)).exp()
    };
    reaches * -(-rise(from, to)).exp_m1()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn few_ages_are_exact_and_many_are_interpolated() {
        let weibull = |age: f64| (-age * age).exp();
        let ages: Vec<f64> = spaced(0.5, 3.0, 5000).collect();

        let exact = Curves::of(&Knots::at(ages.clone(), 6000), weibull);
        let rough = Curves::of(&Knots::at(ages.clone(), 200), weibull);
        for &age in &ages {
            assert_close(exact.first_at(age), age * age, 1e-12);
            assert_close(rough.first_at(age), age * age, 1e-3);
        }
    }

    #[test]
    fn a_curve_that_has_ended_gives_no_chance_at_all() {
        assert!(chance(0.1, 0.1, f64::NAN, true).is_nan());
        assert!(chance(f64::NAN, f64::NAN, f64::NAN, true).is_nan());
        assert_eq!(chance(0.1, 0.1, f64::INFINITY, true), 1.0);
    }
}
