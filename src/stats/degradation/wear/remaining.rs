//! The life that is left to a unit in service.
//!
//! Each draw of the population is updated from the unit's readings. The forecast is the mean of
//! those outlooks, each weighed by how well it foretold the readings.

use super::drawn::{Case, Drawn, WearLives};
use super::model::{Population, Update};
use super::outlook::{Average, Ended, Outlook};
use super::sample::Sample;
use crate::stats::degradation::paths::Age;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::inference::importance::{normalise, worth};
use crate::stats::inference::posterior::resample;
use crate::stats::life::model::Basis;
use crate::stats::numeric::random::Seed;
use crate::stats::stress::Duty;
use rayon::prelude::*;
use std::sync::Arc;

/// A population, and the slopes of its stress laws.
type Plausible = (Arc<dyn Population>, Vec<f64>);

/// What a unit may be one of: for the winner and each rival, some draws or just the estimate.
pub struct Populations {
    members: Vec<Vec<Plausible>>,
    units: usize,
    is_exact: bool,
}

pub struct Forecast {
    /// Its times count from the last reading.
    pub lives: Arc<WearLives>,
    /// The chance of readings as unlike the population as the unit's.
    pub p_value: f64,
}

impl Populations {
    /// `count` draws of each sample; without a count, the winner's estimate is taken as exact.
    pub fn new(samples: &[Sample], count: Option<usize>, seed: Seed) -> Self {
        let plausible = |sample: &Sample, coordinates: &[f64]| {
            let model = &sample.fit.model;
            (
                model.population(coordinates),
                model.ageing().slopes_at(coordinates),
            )
        };
        let of_sample = |sample: &Sample| {
            let draws = sample.for_forecasts(count.unwrap_or(0), seed);
            draws
                .into_iter()
                .map(|draw| plausible(sample, draw))
                .collect()
        };

        let winner = &samples[0];
        Self {
            members: match count {
                Some(_) => samples.iter().map(of_sample).collect(),
                None => vec![vec![plausible(winner, &winner.fit.best)]],
            },
            units: winner.fit.model.counts().units,
            is_exact: count.is_none(),
        }
    }

    /// `ages` gives the unit's at any slopes. A unit that `is_known` was in the fit, where its
    /// readings have already been weighed. `None` where the winner rules the readings out.
    pub fn forecast(
        &self,
        ages: impl Fn(&[f64]) -> Vec<Age> + Sync,
        values: &[f64],
        is_known: bool,
        seed: Seed,
    ) -> Option<Forecast> {
        let update = |(population, slopes): &Plausible| population.update(&ages(slopes), values);
        let mut updates = self.members.iter().map(|member| {
            let each: Vec<Update> = member.par_iter().filter_map(update).collect();
            (2 * each.len() > member.len()).then_some(each)
        });

        let of_winner = updates.next()??;
        let chances = of_winner.iter().map(|update| update.p_value);
        let p_value = chances.sum::<f64>() / of_winner.len() as f64;

        let all = [of_winner].into_iter().chain(updates.flatten());
        let members = all.map(|updates| self.weighed(&updates, is_known, seed));
        Some(Forecast {
            lives: self.lives(members.collect()),
            p_value,
        })
    }

    /// That of a unit whose last reading, of this level, was past the threshold.
    pub fn ended(&self, level: f64) -> Forecast {
        let case = case(Arc::new(Ended(level)));
        let draws = vec![
            case.clone();
            if self.is_exact {
                0
            } else {
                self.members[0].len()
            }
        ];
        Forecast {
            lives: self.lives(vec![Drawn::new(case, draws)]),
            p_value: 1.0,
        }
    }

    fn weighed(&self, updates: &[Update], is_known: bool, seed: Seed) -> Drawn {
        if self.is_exact {
            return Drawn::new(case(Arc::clone(&updates[0].outlook)), Vec::new());
        }

        let weights = weights(updates, if is_known { 0.0 } else { 1.0 });
        let outlook = |index: usize| Arc::clone(&updates[index].outlook);
        let heavy = (0..updates.len()).filter(|&index| weights[index] > 1e-12);
        let average = Average(
            heavy
                .map(|index| (weights[index], outlook(index)))
                .collect(),
        );

        let chosen = resample(&weights, self.members[0].len(), seed).into_iter();
        Drawn::new(
            case(Arc::new(average)),
            chosen.map(outlook).map(case).collect(),
        )
    }

    fn lives(&self, members: Vec<Drawn>) -> Arc<WearLives> {
        Arc::new(WearLives {
            members,
            at_use: Duty::default(),
            basis: if self.is_exact {
                Basis::Stated
            } else {
                Basis::Bounded
            },
            units: self.units,
        })
    }
}

fn case(outlook: Arc<dyn Outlook>) -> Case {
    Case {
        outlook,
        slopes: Vec::new(),
    }
}

/// The likelihoods, to a `power` that is lowered until no few draws have all the weight. A unit
/// with more readings than the whole test thus tells less about the population than it might.
fn weights(updates: &[Update], mut power: f64) -> Vec<f64> {
    const LEAST_SHARE: f64 = 0.25;

    loop {
        let mut weights: Vec<f64> = updates
            .iter()
            .map(|update| power * update.log_likelihood)
            .collect();
        normalise(&mut weights);
        if power == 0.0 || worth(weights.iter().copied()) >= LEAST_SHARE * updates.len() as f64 {
            return weights;
        }
        power = if power > 1e-6 { 0.7 * power } else { 0.0 };
    }
}

impl Forecast {
    /// The median, between the quantiles that hold the unit's actual remaining life.
    pub fn prediction(&self, level: Level) -> Estimate {
        self.range(|outlook, score| outlook.time_at(score), level)
    }

    /// The same for its true signal after a wait.
    pub fn signal(&self, wait: f64, level: Level) -> Estimate {
        self.range(|outlook, score| outlook.signal(wait, score), level)
    }

    fn range(&self, quantile: impl Fn(&dyn Outlook, f64) -> f64, level: Level) -> Estimate {
        let median = quantile(&*self.lives.best().outlook, 0.0);
        Estimate::with(median, |side: Side| {
            let of_member =
                |member: &Drawn| quantile(&*member.best.outlook, side.sign() * level.z());
            let each = self.lives.members.iter().map(of_member);
            each.fold(median, |bound, other| side.outermost(bound, other))
        })
    }
}
