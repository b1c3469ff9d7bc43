//! The time until a process first reaches the threshold, for new units or for one in service.
//!
//! The passage takes a stretch S of Λ, and a unit covers k times the stretch of a typical one. So
//! its life is set by ln S − ln k. The mean is taken over whichever of the two is the narrower, in
//! which the other's distribution is smooth.

use super::law::Law;
use super::rises::{Rises, Ties};
use super::unit::{Stretches, Unit};
use crate::stats::degradation::paths::{Age, Limit};
use crate::stats::degradation::wear::innovations::chance_of_unit;
use crate::stats::degradation::wear::model::{Population, Update};
use crate::stats::degradation::wear::outlook::{Outlook, Tails, search_time};
use crate::stats::numeric::hermite::{Bell, Node, rule};
use nalgebra::Vector3;
use std::sync::{Arc, OnceLock};

const NODES: usize = 12;

/// A distance to go, with a normal ln k.
struct Run {
    weight: f64,
    distance: f64,
    centre: f64,
    spread: f64,
    /// ln S at each node of the rule.
    ln_stretches: OnceLock<Vec<f64>>,
}

impl Run {
    fn new(weight: f64, distance: f64, centre: f64, spread: f64) -> Self {
        Self {
            weight,
            distance,
            centre,
            spread,
            ln_stretches: OnceLock::new(),
        }
    }

    fn typical_stretch(&self, law: &Law) -> f64 {
        let by_drift = law.rate.max(0.0) / self.distance;
        (by_drift + law.variance / self.distance.powi(2)).recip()
    }

    fn ln_stretches(&self, law: &Law) -> &[f64] {
        self.ln_stretches.get_or_init(|| {
            let mut near = self.typical_stretch(law);
            let quantile = |node: &Node| {
                let found = search_time(
                    |stretch| law.passed(self.distance, stretch),
                    node.score,
                    near,
                );
                near = if found.is_normal() { found } else { near };
                found.ln()
            };
            rule(NODES).iter().map(quantile).collect()
        })
    }

    /// `stretch` is that of a unit whose k is 1.
    fn tails(&self, law: &Law, stretch: f64) -> Tails {
        let own = stretch * self.centre.exp();
        if self.spread == 0.0 {
            return law.passed(self.distance, own);
        }

        let nodes = rule(NODES).iter();
        let of_passage = (law.variance / (law.rate * self.distance))
            .ln_1p()
            .sqrt()
            .min(1.0);
        if law.rate <= 0.0 || self.spread <= of_passage {
            let at_speed =
                |node: &Node| law.passed(self.distance, own * (self.spread * node.score).exp());
            return Tails::mean(nodes.map(|node| (node.probability, at_speed(node))));
        }

        let ln_own = own.ln();
        let at_stretch = |(node, needed): (&Node, &f64)| {
            (
                node.probability,
                Tails::at_score(((ln_own - needed) / self.spread).clamp(-40.0, 40.0)),
            )
        };
        Tails::mean(nodes.zip(self.ln_stretches(law)).map(at_stretch))
    }
}

pub struct Passage {
    law: Law,
    limit: Limit,
    resolution: f64,
    /// The age from which times count, and the level of the rising signal then.
    now: Age,
    level: f64,
    /// Of the true level about that.
    level_variance: f64,
    /// That of ln k, as a whole.
    own: (f64, f64),
    /// Empty where the level is past the threshold.
    runs: Vec<Run>,
}

impl Passage {
    /// Of new units, whose rising signal is at `start`.
    pub fn new(law: Law, limit: Limit, resolution: f64, start: f64) -> Self {
        let distance = limit.direction.sign() * limit.threshold - start;
        let run = (distance > 0.0).then(|| Run::new(1.0, distance, 0.0, law.spread));
        Self {
            law,
            limit,
            resolution,
            now: Age::ZERO,
            level: start,
            level_variance: 0.0,
            own: (0.0, law.spread),
            runs: Vec::from_iter(run),
        }
    }

    /// The stretch that a unit whose k is 1 covers in a time from now.
    fn stretch(&self, time: f64) -> f64 {
        if self.now.value == 0.0 {
            return self.law.scale(Age::of(time));
        }
        self.law.scale(self.now) * (self.law.exponent * (time / self.now.value).ln_1p()).exp_m1()
    }

    /// The inverse of [`Self::stretch`].
    fn time(&self, stretch: f64) -> f64 {
        let Law {
            exponent,
            reference,
            ..
        } = self.law;
        if self.now.value == 0.0 {
            return reference.value * stretch.powf(exponent.recip());
        }
        self.now.value * ((stretch / self.law.scale(self.now)).ln_1p() / exponent).exp_m1()
    }

    /// The runs of a unit whose true level is uncertain. `coupling` is its slope by ln k.
    ///
    /// A few distances stand for most of that uncertainty. The rest is put down to the speed, which
    /// smooths the gaps between them.
    fn uncertain_runs(&self, coupling: f64) -> Vec<Run> {
        const SHARE_IN_NODES: f64 = 0.64;
        const MOST_BLUR: f64 = 0.5;

        let (centre, spread) = self.own;
        let distance = self.limit.direction.sign() * self.limit.threshold - self.level;
        if self.level_variance == 0.0 {
            return Vec::from_iter(
                (distance > 0.0).then(|| Run::new(1.0, distance, centre, spread)),
            );
        }

        let run = |node: &Node| {
            let own = distance - node.score * (SHARE_IN_NODES * self.level_variance).sqrt();
            let blur = (((1.0 - SHARE_IN_NODES) * self.level_variance).sqrt() / own).min(MOST_BLUR);
            let of_speed = spread * (1.0 + (coupling / own).clamp(0.0, 1.0));
            (own > 0.0).then(|| Run::new(node.probability, own, centre, of_speed.hypot(blur)))
        };
        rule(5).iter().filter_map(run).collect()
    }
}

impl Outlook for Passage {
    fn tails(&self, time: f64) -> Tails {
        if self.runs.is_empty() {
            return Tails::ALL_FAILED;
        }
        let stretch = self.stretch(time);
        Tails::mean(
            self.runs
                .iter()
                .map(|run| (run.weight, run.tails(&self.law, stretch))),
        )
    }

    fn signal(&self, time: f64, score: f64) -> f64 {
        let (centre, spread) = self.own;
        let stretch = self.stretch(time) * centre.exp();
        let mean = self.law.rate * stretch;

        let of_speed = mean * (spread * score * mean.signum()).exp_m1();
        let of_chance = score * (self.law.variance * stretch + self.level_variance).sqrt();
        let rise = mean + of_speed.hypot(of_chance).copysign(score);
        let least = if self.law.process.is_monotone() {
            0.0
        } else {
            f64::NEG_INFINITY
        };
        self.limit.direction.sign() * (self.level + rise.max(least))
    }

    fn typical_time(&self) -> f64 {
        let of_run = |run: &Run| self.time(run.typical_stretch(&self.law) / run.centre.exp());
        let typical = self.runs.get(self.runs.len() / 2).map(of_run);
        typical
            .filter(|time| time.is_normal())
            .unwrap_or(self.law.reference.value)
    }

    fn mean(&self) -> f64 {
        if self.runs.is_empty() {
            return 0.0;
        }

        let mut total = 0.0;
        for run in &self.runs {
            for (of_stretch, ln_stretch) in rule(NODES).iter().zip(run.ln_stretches(&self.law)) {
                let time = |node: &Node| {
                    self.time((ln_stretch - run.centre - run.spread * node.score).exp())
                };
                let times = rule(if run.spread == 0.0 { 1 } else { 7 })
                    .iter()
                    .map(|node| node.probability * time(node));
                total += run.weight * of_stretch.probability * times.sum::<f64>();
            }
        }

        let weight: f64 = self.runs.iter().map(|run| run.weight).sum();
        if self.law.rate > 0.0 {
            total / weight
        } else {
            f64::INFINITY
        }
    }
}

impl Population for Passage {
    fn limit(&self) -> Limit {
        self.limit
    }

    /// The unit's ln k is taken as normal, with the mean and the variance that it has.
    fn update(&self, ages: &[Age], values: &[f64]) -> Option<Update> {
        const STEP: f64 = 1e-3;

        let law = &self.law;
        let rises = Rises::new(0, 0, values, self.limit.direction);
        if law.process.is_monotone() && rises.turn().is_some() {
            return None;
        }

        let resolution = self
            .resolution
            .min(Ties::of(std::slice::from_ref(&rises)).resolution);
        let stretches = Stretches::new(law, ages);
        let unit = Unit::new(law, &stretches, &rises, resolution);
        let Bell {
            ln_mean,
            centre,
            spread,
        } = unit.bell();
        let ln_k = law.spread * centre;

        let level_at = |ln_k: f64| unit.filter(ln_k.exp(), |_, _| {});
        let level = level_at(ln_k);
        let mut own = Self {
            now: *ages.last()?,
            level: rises.first + rises.total() + level.offset,
            level_variance: level.variance,
            own: (ln_k, law.spread * spread),
            runs: Vec::new(),
            ..*self
        };
        own.runs = own.uncertain_runs((level_at(ln_k + STEP).offset - level.offset) / STEP);

        let (_, surprises) = unit.residuals(centre);
        ln_mean.is_finite().then(|| Update {
            outlook: Arc::new(own),
            log_likelihood: ln_mean,
            p_value: chance_of_unit(Vector3::x() * centre, 1, &surprises),
        })
    }
}
