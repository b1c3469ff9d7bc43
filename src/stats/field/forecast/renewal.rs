//! The failures of the units that take the places of failed ones.
//!
//! With A(t) first failures by t and new lives that follow F, all failures come to
//! M(t) = A(t) + ∫ M(t − s) dF(s). That is solved on a grid, by the trapezoidal rule.

use super::count::Cumulants;
use super::fleet::Span;
use crate::stats::numeric::grid::spaced;

/// The most median lives, or warranties, that a forecast with replacement may span.
pub const MOST_LIVES: f64 = 500.0;

/// A forecast spans this many, more than a grid can follow.
#[derive(Debug, Clone, Copy)]
pub struct TooManyLives(pub f64);

/// Evenly spaced times from 0.
#[derive(Debug, Clone, Copy)]
pub struct Grid {
    end: f64,
    steps: usize,
}

impl Grid {
    /// For an estimate, over so many median `lives`.
    pub fn fine(end: f64, lives: f64) -> Self {
        let steps = (64.0 * lives).clamp(512.0, 8192.0) as usize;
        Self { end, steps }
    }

    /// For draws, of which only the ratio to the estimate is used.
    pub fn rough(end: f64, lives: f64) -> Self {
        let steps = (4.0 * lives).max(32.0) as usize;
        Self { end, steps }
    }

    pub fn times(self) -> impl Iterator<Item = f64> {
        spaced(0.0, self.end, self.steps + 1)
    }
}

/// A mean number of failures by each time of a grid.
pub struct Growth {
    grid: Grid,
    values: Vec<f64>,
}

impl Growth {
    pub fn new(grid: Grid, values: Vec<f64>) -> Self {
        Self { grid, values }
    }

    fn at(&self, time: f64) -> f64 {
        let place = time / self.grid.end * self.grid.steps as f64;
        let before = (place as usize).min(self.grid.steps - 1);
        let rise = self.values[before + 1] - self.values[before];
        self.values[before] + (place - before as f64) * rise
    }

    pub fn within(&self, span: Span) -> f64 {
        self.at(span.to) - self.at(span.from)
    }

    fn plus(&self, other: &Self) -> Self {
        let sums = self.values.iter().zip(&other.values).map(|(a, b)| a + b);
        Self::new(self.grid, sums.collect())
    }

    /// ∫ after(span.to − t) d self(t), over the span.
    fn followed_by(&self, after: &Self, span: Span) -> f64 {
        const FEWEST_CELLS: usize = 8;

        let steps = (span.to - span.from) / self.grid.end * self.grid.steps as f64;
        let cells = (steps.round() as usize).max(FEWEST_CELLS);
        let edges: Vec<f64> = spaced(span.from, span.to, cells + 1).collect();

        let of_cell = |edges: &[f64]| {
            let middle = (edges[0] + edges[1]) / 2.0;
            (self.at(edges[1]) - self.at(edges[0])) * after.at(span.to - middle)
        };
        edges.windows(2).map(of_cell).sum()
    }
}

/// The lives of new units.
pub struct Renewal {
    /// The chance of a life of so many steps, as far as there is any to speak of.
    weights: Vec<f64>,
}

impl Renewal {
    /// `failed` is the share of new units that have failed by each time.
    pub fn new(failed: &Growth) -> Self {
        const NEGLIGIBLE: f64 = 1e-13;

        let shares = &failed.values;
        let last = shares.len() - 1;
        let weight = |step: usize| (shares[step + 1] - shares[step.saturating_sub(1)]) / 2.0;
        let is_spent = |share: &&f64| shares[last] - **share < NEGLIGIBLE;
        let spent = shares.iter().rev().take_while(is_spent).count();

        let reach = (last + 2 - spent).min(last);
        Self {
            weights: (0..reach).map(weight).collect(),
        }
    }

    /// The failures that follow on some `first` ones.
    pub fn later(&self, first: &Growth) -> Growth {
        let mut all: Vec<f64> = Vec::with_capacity(first.values.len());
        for value in &first.values {
            let earlier = self.weights[1..].iter().zip(all.iter().rev());
            let renewed: f64 = earlier.map(|(weight, count)| weight * count).sum();
            all.push((value + renewed) / (1.0 - self.weights[0]));
        }

        let later = all
            .iter()
            .zip(&first.values)
            .map(|(all, first)| all - first);
        Growth::new(first.grid, later.collect())
    }
}

/// How the number of failures in a span scatters, where each failed unit is replaced.
pub struct Scatter {
    /// The mean numbers of failures, and of their pairs, in a place that starts with a new unit.
    singles: Growth,
    pairs: Growth,
    /// So many places, with the mean number of failures in each.
    places: Vec<(f64, Growth)>,
}

impl Scatter {
    /// `first` has, for so many like units, the share of them that have failed by each time.
    pub fn new(failed: &Growth, first: Vec<(f64, Growth)>) -> Self {
        let renewal = Renewal::new(failed);
        let all = |first: &Growth| first.plus(&renewal.later(first));
        let singles = all(failed);

        Self {
            // A pair is a failure and any that follows on it.
            pairs: renewal.later(&singles),
            singles,
            places: first
                .iter()
                .map(|(units, first)| (*units, all(first)))
                .collect(),
        }
    }

    /// Of a count in this span, for each failure that is expected in it.
    pub fn per_failure(&self, span: Span) -> Cumulants {
        /// Below this the variance is within the error of the grid.
        const LEAST_VARIANCE: f64 = 1e-3;

        let mut total = Cumulants::default();
        for (units, place) in &self.places {
            let pairs = place.followed_by(&self.singles, span);
            let triples = place.followed_by(&self.pairs, span);
            total.add(
                *units,
                Cumulants::of_tuples(place.within(span), pairs, triples),
            );
        }
        if total.mean <= 0.0 {
            return Cumulants::of_tuples(1.0, 0.5, 1.0 / 6.0);
        }

        // Over many lives the third cumulant is a small difference of large terms.
        let variance = (total.variance / total.mean).max(LEAST_VARIANCE);
        let most_third = 3.0 * variance * variance.max(1.0);
        Cumulants {
            mean: 1.0,
            variance,
            third: (total.third / total.mean).clamp(-0.99 * variance, most_third),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};

    fn failed(grid: Grid, share: impl Fn(f64) -> f64) -> Growth {
        Growth::new(grid, grid.times().map(share).collect())
    }

    /// Every second event of a Poisson process of rate 1.
    fn erlang(time: f64) -> f64 {
        1.0 - (1.0 + time) * (-time).exp()
    }

    #[test]
    fn erlang_lives_have_their_known_renewal_function() {
        let lives = failed(Grid::fine(10.0, 6.0), erlang);
        let later = Renewal::new(&lives).later(&lives);

        for time in [1.0_f64, 4.0, 10.0] {
            let exact = time / 2.0 - (1.0 - (-2.0 * time).exp()) / 4.0;
            assert_close(erlang(time) + later.at(time), exact, 1e-4);
        }
    }

    #[test]
    fn a_constant_rate_gives_a_poisson_count_in_any_span() {
        let grid = Grid::fine(5.0, 7.0);
        let lives = || failed(grid, |time| -(-time).exp_m1());
        let scatter = Scatter::new(&lives(), vec![(3.0, lives())]);

        for span in [Span::until(5.0), Span { from: 2.0, to: 2.5 }] {
            let each = scatter.per_failure(span);
            assert_near(each.variance, 1.0, 1e-3);
            assert_near(each.third, 1.0, 1e-2);
        }
    }

    /// Half a Poisson count of mean t, rounded down, has the variance t/4 + 1/16.
    #[test]
    fn wear_out_makes_a_count_steadier_than_a_poisson_one() {
        let grid = Grid::fine(200.0, 120.0);
        let scatter = Scatter::new(&failed(grid, erlang), vec![(1.0, failed(grid, erlang))]);

        let each = scatter.per_failure(Span::until(200.0));
        assert_close(each.variance, 50.0625 / 99.75, 2e-3);
    }
}
