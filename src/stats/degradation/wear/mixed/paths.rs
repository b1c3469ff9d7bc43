//! The lives of paths whose parameters are spread normally: those of all units, or those that one
//! unit's readings leave open.
//!
//! The share that has failed by an age is an integral over the scores. It is taken along lines
//! that cross the edge of failure at right angles, on each of which it is exact.

use super::spread::Spread;
use super::unit::{Mode, Rules, Unit};
use crate::stats::degradation::paths::{Age, Limit, Path};
use crate::stats::degradation::wear::chart::Scale;
use crate::stats::degradation::wear::innovations::{chance_of_unit, innovations};
use crate::stats::degradation::wear::model::{Population, Update};
use crate::stats::degradation::wear::outlook::{Outlook, Tails, mean_by_score};
use crate::stats::numeric::hermite::rule;
use crate::stats::numeric::roots::brent;
use crate::stats::numeric::special::normal_cdf;
use nalgebra::Vector3;
use std::sync::Arc;

#[derive(Clone)]
pub struct Paths {
    spread: Spread,
    error: f64,
    limit: Limit,
    /// An age among those of the readings.
    reference: Age,
    rules: Arc<Rules>,
    history: Option<History>,
}

/// What is known of a unit in service.
#[derive(Clone)]
struct History {
    age: f64,
    /// As the model had it at that age, before it was known that the unit still works.
    tails: Tails,
    pivot: Option<Pivot>,
}

/// Readings pin a path's value at their own ages, which bends the ridge on which its amplitude and
/// its shape lie. With this, it is that value which is normal.
#[derive(Clone)]
struct Pivot {
    age: Age,
    /// Of the likeliest path at that age.
    amplitude: f64,
    shape: f64,
    /// The derivatives of ln shape by the working parameters.
    slopes: Vector3<f64>,
}

impl Pivot {
    /// `None` where the amplitude and the shape do not lie on such a ridge.
    fn of(spread: &Spread, age: Age) -> Option<Self> {
        let form = spread.form;
        let has_ridge = spread.is_random[form.amplitude()] && spread.random_shapes().count() > 0;
        if !has_ridge || form.has_initial() || age.value == 0.0 {
            return None;
        }

        let path = spread.path(Vector3::zeros());
        let (amplitude, shape) = (path.amplitude(), path.shape(age));
        let gradient = path.gradient(age, shape);
        let mut slopes = Vector3::zeros();
        for index in form.shapes() {
            slopes[index] =
                gradient[index] * spread.scales[index].slope(path.p[index]) / (amplitude * shape);
        }

        let pivot = Self {
            age,
            amplitude,
            shape,
            slopes,
        };
        slopes.sum().is_finite().then_some(pivot)
    }

    fn mend(&self, spread: &Spread, offset: Vector3<f64>, path: &mut Path) {
        let index = spread.form.amplitude();
        let expected = self.slopes.dot(&offset);
        let at_pivot = match spread.scales[index] {
            Scale::Log(_) => path.p[index] * expected.exp(),
            Scale::Plain => path.p[index] + self.amplitude * expected,
        };
        path.p[index] = at_pivot * self.shape / path.shape(self.age);
    }
}

impl Paths {
    pub fn new(
        spread: Spread,
        error: f64,
        limit: Limit,
        reference: Age,
        rules: Arc<Rules>,
    ) -> Self {
        Self {
            spread,
            error,
            limit,
            reference,
            rules,
            history: None,
        }
    }

    fn now(&self) -> f64 {
        self.history.as_ref().map_or(0.0, |history| history.age)
    }

    /// The path whose working parameters lie so far from the centre.
    #[inline]
    fn path(&self, offset: Vector3<f64>) -> Path {
        let mut path = self.spread.path_of(self.spread.centre + offset);
        if let Some(History {
            pivot: Some(pivot), ..
        }) = &self.history
        {
            pivot.mend(&self.spread, offset, &mut path);
        }
        path
    }

    /// The offset for a score of 1 along the way in which the value at an age rises fastest, then
    /// those along the ways at right angles to it.
    fn ways(&self, age: Age) -> Vec<Vector3<f64>> {
        let steepest = self.spread.steepest(age);
        let mut axes: Vec<usize> = self.spread.random().collect();
        let mut ways = Vec::from_iter(steepest);
        if let Some(steepest) = steepest {
            axes.retain(|&axis| axis != steepest.iamax());
        }
        for axis in axes {
            let mut way = Vector3::ith(axis, 1.0);
            for earlier in &ways {
                way -= earlier * earlier.dot(&way);
            }
            ways.push(way.normalize());
        }
        ways.into_iter().map(|way| self.spread.root * way).collect()
    }

    /// Each line's probability and the offset of its middle.
    fn lines(across: &[Vector3<f64>]) -> Vec<(f64, Vector3<f64>)> {
        let nodes = rule(if across.len() == 1 { 7 } else { 5 });

        let mut lines = vec![(1.0, Vector3::zeros())];
        for way in across {
            let mut finer = Vec::with_capacity(lines.len() * nodes.len());
            for (probability, middle) in lines {
                finer.extend(
                    nodes
                        .iter()
                        .map(|node| (probability * node.probability, middle + way * node.score)),
                );
            }
            lines = finer;
        }
        lines
    }

    /// Without regard to the unit's having lasted until now.
    fn tails_at(&self, age: Age) -> Tails {
        /// Beyond this a margin says no more, and would only mislead the search for its root.
        const WIDEST: f64 = 1e100;

        let ways = self.ways(age);
        let margin = |offset: Vector3<f64>| match self.path(offset).margin(
            self.limit,
            age,
            self.reference,
        ) {
            margin if margin.is_nan() => -WIDEST,
            margin => margin.clamp(-WIDEST, WIDEST),
        };
        let on_line = |(probability, middle): (f64, Vector3<f64>)| {
            (
                probability,
                tails_on_line(|score| margin(middle + ways[0] * score)),
            )
        };
        Tails::mean(Self::lines(&ways[1..]).into_iter().map(on_line))
    }

    fn median_life(&self) -> f64 {
        self.path(Vector3::zeros()).life(self.limit, self.reference)
    }
}

/// The normal probabilities of the scores at which a margin is, and is not, used up.
fn tails_on_line(margin: impl Fn(f64) -> f64) -> Tails {
    /// The furthest are looked at only where no edge lies nearer.
    const STATIONS: [f64; 7] = [1.0, 2.0, 3.2, 5.0, 9.0, 18.0, 38.0];
    const NEAR_STATIONS: usize = 4;

    let at_middle = margin(0.0);
    let mut last = [(0.0, at_middle); 2];
    let mut unlike_middle = 0.0;
    let mut has_edge = false;

    for (index, station) in STATIONS.into_iter().enumerate() {
        if index >= NEAR_STATIONS && has_edge {
            break;
        }
        for (way, last) in [-1.0, 1.0].into_iter().zip(&mut last) {
            let next = (way * station, margin(way * station));
            if (next.1 > 0.0) != (last.1 > 0.0) {
                let beyond = normal_cdf(-brent(&margin, *last, next, 1e-12).abs());
                let is_back = (next.1 > 0.0) == (at_middle > 0.0);
                unlike_middle += if is_back { -beyond } else { beyond };
                has_edge = true;
            }
            *last = next;
        }
    }

    let failed = if at_middle > 0.0 {
        unlike_middle
    } else {
        1.0 - unlike_middle
    };
    let surviving = if at_middle > 0.0 {
        1.0 - unlike_middle
    } else {
        unlike_middle
    };
    Tails { failed, surviving }
}

impl Outlook for Paths {
    fn tails(&self, time: f64) -> Tails {
        let tails = self.tails_at(Age::of(self.now() + time));
        let Some(History { tails: now, .. }) = self.history else {
            return tails;
        };

        if now.surviving <= 0.0 {
            return Tails::ALL_FAILED;
        }
        Tails {
            failed: (tails.since(now) / now.surviving).clamp(0.0, 1.0),
            surviving: (tails.surviving / now.surviving).min(1.0),
        }
    }

    fn signal(&self, time: f64, score: f64) -> f64 {
        let age = Age::of(self.now() + time);
        self.path(self.ways(age)[0] * score).at(age)
    }

    fn typical_time(&self) -> f64 {
        match self.median_life() - self.now() {
            left if left > 0.0 && left.is_finite() => left,
            _ => self.reference.value,
        }
    }

    fn mean(&self) -> f64 {
        /// Less than this leaves no kink in the life that remains.
        const SURELY_WORKING: f64 = 1e-4;

        if self
            .history
            .as_ref()
            .is_some_and(|history| history.tails.failed > SURELY_WORKING)
        {
            return mean_by_score(|score| self.time_at(score));
        }

        let ways = self.ways(Age::of(self.now() + self.typical_time()));
        let left =
            |offset| (self.path(offset).life(self.limit, self.reference) - self.now()).max(0.0);
        let on_line = |(probability, middle): (f64, Vector3<f64>)| {
            probability * mean_by_score(|score| left(middle + ways[0] * score))
        };
        Self::lines(&ways[1..]).into_iter().map(on_line).sum()
    }
}

impl Population for Paths {
    fn limit(&self) -> Limit {
        self.limit
    }

    /// The unit's parameters are taken as normal, with the mean and the covariance that they have,
    /// or on a ridge those of their peak. For a line with normal effects that is exact.
    fn update(&self, ages: &[Age], values: &[f64]) -> Option<Update> {
        let is_idle = |age: &Age| age.value == 0.0 && !self.spread.form.learns_from_time_zero();
        let idle = ages.partition_point(is_idle);
        let unit = Unit {
            spread: &self.spread,
            error: self.error,
            ages: &ages[idle..],
            values: &values[idle..],
        };
        let Some(now) = unit.ages.last() else {
            return Some(Update {
                outlook: Arc::new(self.clone()),
                log_likelihood: 0.0,
                p_value: 1.0,
            });
        };

        let mode = unit.mode(&mut Vec::new())?;
        let around = |mode: Mode| Spread {
            centre: self.spread.centre + self.spread.root * mode.scores,
            root: self.spread.root * mode.root,
            ..self.spread
        };
        let pivot = Pivot::of(&around(mode), Age::of(0.7 * now.value));
        let moments = if pivot.is_none() {
            unit.moments(&mode)
        } else {
            None
        };

        let mut history = History {
            age: now.value,
            tails: Tails::NONE_FAILED,
            pivot,
        };
        let mut own = Self {
            spread: around(moments.unwrap_or(mode)),
            history: Some(history.clone()),
            ..self.clone()
        };
        history.tails = own.tails_at(Age::of(now.value));
        own.history = Some(history);

        let path = self.spread.path(mode.scores);
        let surprises = innovations(&unit.residuals(&path), &unit.loadings(&path), mode.scores);
        let log_likelihood = unit.log_likelihood(&self.rules, &mut Vec::new());
        log_likelihood.is_finite().then(|| Update {
            outlook: Arc::new(own),
            log_likelihood,
            p_value: chance_of_unit(mode.scores, self.spread.random().count(), &surprises),
        })
    }
}
