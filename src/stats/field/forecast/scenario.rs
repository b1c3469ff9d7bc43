//! A fleet's failures under known curves of life.

use super::count::Cumulants;
use super::curves::{Curves, chance};
use super::fleet::{Cohort, Fleet, Span};
use super::renewal::{Grid, Growth, Renewal, Scatter};
use rayon::prelude::*;

pub struct Scenario {
    pub curves: Curves,
    /// Whether units count as having survived until now. Under a lower bound on R they may not: a
    /// bound that is low now as well would understate what is to come.
    is_conditional: bool,
    /// Under each curve, the failures of replacements; empty without replacement.
    later: Vec<Growth>,
}

impl Scenario {
    pub fn new(curves: Curves) -> Self {
        Self {
            curves,
            is_conditional: true,
            later: Vec::new(),
        }
    }

    /// One in which a unit's failures at any age up to a time are all still to come.
    pub fn unconditional(curves: Curves) -> Self {
        Self {
            is_conditional: false,
            ..Self::new(curves)
        }
    }

    /// With a new unit in the place of each failed one, if there is a `grid` to follow them on.
    #[must_use]
    pub fn replacing(mut self, fleet: &Fleet, grid: Option<Grid>) -> Self {
        if let Some(grid) = grid {
            let lives = self.new_lives(fleet.warranty, grid);
            let first = self.first_growth(fleet, grid);
            let later = |(lives, first): (&Growth, &Growth)| Renewal::new(lives).later(first);
            self.later = lives.par_iter().zip(&first).map(later).collect();
        }
        self
    }

    /// Under each curve, with its hazards multiplied by `power`: the chance that a unit which is
    /// now of this `age` fails in the span.
    pub fn chances(
        &self,
        fleet: &Fleet,
        age: f64,
        span: Span,
        power: f64,
    ) -> impl Iterator<Item = f64> {
        let [mut now, mut from, to] = [0.0, span.from, span.to].map(|time| fleet.age_at(age, time));
        if !self.is_conditional && from < to {
            (now, from) = (0.0, 0.0);
        }

        let at = |age: f64| self.curves.at(age).map(move |hazard| power * hazard);
        let is_first = span.from == 0.0 && span.to > 0.0;
        let hazards = at(now).zip(at(from)).zip(at(to));
        hazards.map(move |((now, from), to)| chance(now, from, to, is_first))
    }

    /// The same under the first curve, as it is.
    pub fn chance(&self, fleet: &Fleet, age: f64, span: Span) -> f64 {
        self.chances(fleet, age, span, 1.0)
            .next()
            .unwrap_or(f64::NAN)
    }

    /// As [`Self::chances`], for the number of the fleet's own units that fail.
    pub fn first_failures(&self, fleet: &Fleet, span: Span, power: f64) -> Vec<Cumulants> {
        let mut sums = vec![Cumulants::default(); self.curves.count()];
        for cohort in fleet.cohorts() {
            let chances = self.chances(fleet, cohort.age, span, power);
            for (sum, chance) in sums.iter_mut().zip(chances) {
                sum.add(cohort.units, Cumulants::of_chance(chance));
            }
        }
        sums
    }

    /// The same with the failures of any replacements, which scatter as `per_failure` says.
    pub fn failures(
        &self,
        fleet: &Fleet,
        span: Span,
        power: f64,
        per_failure: Option<Cumulants>,
    ) -> Vec<Cumulants> {
        let mut sums = self.first_failures(fleet, span, power);
        if let Some(each) = per_failure {
            for (sum, later) in sums.iter_mut().zip(&self.later) {
                *sum = each.times(sum.mean + power * later.within(span));
            }
        }
        sums
    }

    /// Under the first curve.
    pub fn scatter(&self, fleet: &Fleet, grid: Grid) -> Scatter {
        let of_cohort = |cohort: &Cohort| {
            let one = Cohort {
                units: 1.0,
                ..*cohort
            };
            let mut first = self.first_growth(&Fleet::of(one, fleet.warranty), grid);
            (cohort.units, first.swap_remove(0))
        };

        let first = fleet.cohorts().iter().map(of_cohort).collect();
        Scatter::new(&self.new_lives(fleet.warranty, grid)[0], first)
    }

    fn new_lives(&self, warranty: f64, grid: Grid) -> Vec<Growth> {
        let new = Cohort {
            age: 0.0,
            units: 1.0,
        };
        self.first_growth(&Fleet::of(new, warranty), grid)
    }

    /// Under each curve.
    fn first_growth(&self, fleet: &Fleet, grid: Grid) -> Vec<Growth> {
        let times: Vec<f64> = grid.times().collect();
        let by = |&time: &f64| self.first_failures(fleet, Span::until(time), 1.0);
        let by_time: Vec<Vec<Cumulants>> = times.par_iter().map(by).collect();

        let of_curve = |curve: usize| by_time.iter().map(|sums| sums[curve].mean).collect();
        (0..self.curves.count())
            .map(|curve| Growth::new(grid, of_curve(curve)))
            .collect()
    }
}
