//! A fit with draws from its posterior, and the outlooks that they give.

use super::drawn::{Case, Drawn};
use super::fit::Fit;
use crate::stats::inference::ascent::Peak;
use crate::stats::inference::importance::normalise;
use crate::stats::inference::posterior::resample;
use crate::stats::numeric::random::Seed;
use rayon::prelude::*;

pub struct Sample {
    pub fit: Fit,
    /// Of its coordinates; none where no bounds are wanted.
    pub draws: Vec<Vec<f64>>,
}

impl Sample {
    /// The draws. Where the data allow a spread to be 0, they come again with the spreads of the
    /// best such fit.
    ///
    /// A posterior never reaches a spread of 0. Where the truth is at or near that, it would put
    /// the upper bound on an early life too low.
    pub fn drawn(&self) -> Vec<Drawn> {
        let model = &self.fit.model;
        let case = |coordinates: &Vec<f64>| Case {
            outlook: model.population(coordinates),
            slopes: model.ageing().slopes_at(coordinates),
        };
        let drawn = |draws: &[Vec<f64>]| {
            Drawn::new(case(&self.fit.best), draws.par_iter().map(case).collect())
        };

        let mut all = vec![drawn(&self.draws)];
        if let Some(at_edge) = self.at_edge() {
            let spreads = self.spreads();
            let mut narrowed = self.draws.clone();
            for draw in &mut narrowed {
                spreads
                    .iter()
                    .for_each(|&index| draw[index] = at_edge[index]);
            }
            all.push(drawn(&narrowed));
        }
        all
    }

    /// At most `count` of the draws, under the prior that suits the forecast of a unit.
    pub(super) fn for_forecasts(&self, count: usize, seed: Seed) -> Vec<&[f64]> {
        let model = &self.fit.model;
        let mut weights: Vec<f64> = self
            .draws
            .iter()
            .map(|draw| model.log_prior_for_forecasts(draw))
            .collect();
        normalise(&mut weights);

        let chosen = resample(&weights, count.min(self.draws.len()), seed);
        chosen
            .into_iter()
            .map(|index| &self.draws[index][..])
            .collect()
    }

    /// The coordinates of all spreads and correlations, but for a scatter that cannot be 0.
    fn spreads(&self) -> Vec<usize> {
        let Fit { model, best, .. } = &self.fit;
        let between = model.mean_size()..best.len() - model.ageing().size();
        between
            .filter(|&index| Some(index) != model.scatter())
            .collect()
    }

    /// The best coordinates with as many spreads at 0 as the data allow; `None` if they allow none.
    fn at_edge(&self) -> Option<Vec<f64>> {
        if self.draws.is_empty() || self.fit.is_clear_of_zero() {
            return None;
        }

        let mut zeros = Vec::new();
        let mut found = None;
        for fold in self.fit.model.folds() {
            let more = [&zeros[..], &[fold]].concat();
            if let Some(coordinates) = self.allowed(&more) {
                zeros = more;
                found = Some(coordinates);
            }
        }

        let spreads = self.spreads();
        let has_more = found.is_some() && spreads.len() > zeros.len();
        has_more.then(|| self.allowed(&spreads)).flatten().or(found)
    }

    /// The best coordinates with some at 0, if the profile likelihood leaves that open.
    fn allowed(&self, zeros: &[usize]) -> Option<Vec<f64>> {
        /// Half the 95 % point of χ² with one degree of freedom.
        const MOST_FALL: f64 = 1.92;
        const ROUGHLY: f64 = 1e-3;

        let Fit {
            model,
            best,
            log_likelihood,
            ..
        } = &self.fit;
        let free: Vec<usize> = (0..best.len())
            .filter(|index| !zeros.contains(index))
            .collect();
        let whole = |others: &[f64]| {
            let mut coordinates = vec![0.0; best.len()];
            free.iter()
                .zip(others)
                .for_each(|(&index, &value)| coordinates[index] = value);
            coordinates
        };

        let start: Vec<f64> = free.iter().map(|&index| best[index]).collect();
        let peak = Peak::climb(
            |others| model.log_likelihood(&whole(others)),
            &start,
            None,
            ROUGHLY,
        );
        (peak.summit.log_likelihood > log_likelihood - MOST_FALL)
            .then(|| whole(&peak.summit.parameters))
    }
}
