//! From the candidates of a trial to a life model.

use super::keys::{WearBounds, WearKeys};
use super::ranking::{Candidate, rank, rivals};
use super::trial::Trial;
use crate::flow::Wearing;
use crate::method::prelude::*;
use crate::stats::degradation::paths::{Age, Limit};
use crate::stats::degradation::wear::{Fit, Sample, UnderLaws, WearLives};
use rayon::prelude::*;

/// A method that fits models of wear.
pub trait Modeller: Method {
    /// What tells its candidates apart.
    type Kind: Sync;

    fn keys(&self) -> &WearKeys;

    /// The simplest comes first.
    fn candidates(
        &self,
        trial: &Trial,
        cx: &Context,
    ) -> Result<Vec<Candidate<Self::Kind>>, Failure>;

    /// See [`Wearing::learns_from_changes`].
    fn learns_from_changes(&self, _trial: &Trial) -> bool {
        false
    }

    /// Whether the first is a special case of the second.
    fn is_within(_narrow: &Self::Kind, _wide: &Self::Kind) -> bool {
        false
    }
}

pub struct Fitted<'a, T> {
    pub trial: Trial<'a>,
    /// The best first.
    pub candidates: Vec<Candidate<T>>,
    /// The places among them of those that the bounds hold for too.
    pub rivals: Vec<usize>,
    /// The winner's, then the rivals'.
    pub samples: Arc<[Sample]>,
    pub lives: Arc<WearLives>,
}

impl<'a, T: Sync> Fitted<'a, T> {
    pub fn new<M: Modeller<Kind = T>>(
        method: &M,
        trial: Trial<'a>,
        cx: &Context,
    ) -> Result<Self, Failure> {
        let mut candidates = method.candidates(&trial, cx)?;
        rank(&mut candidates)?;

        let keys = method.keys();
        let has_bounds = keys.interval() == WearBounds::Posterior;
        let rivals = if has_bounds {
            rivals(&candidates, M::is_within)
        } else {
            Vec::new()
        };

        let count = keys.draws(trial.readings().count(), cx);
        let sample = |&place: &usize| {
            let fit = candidates[place].fit.clone()?;
            let draws = if has_bounds {
                fit.draws(count, cx.seed)
            } else {
                Ok(Vec::new())
            };
            let draws = draws.map_err(|cause| trial.failure(cause, M::NAME))?;
            Ok(Sample { fit, draws })
        };
        let sampled: Vec<Result<Sample, Failure>> = [&[0], &rivals[..]]
            .concat()
            .par_iter()
            .map(sample)
            .collect();
        let samples: Arc<[Sample]> = sampled.into_iter().collect::<Result<_, _>>()?;

        let lives = WearLives {
            members: samples.iter().flat_map(Sample::drawn).collect(),
            at_use: trial.levels.at_use.clone(),
            basis: if has_bounds {
                Basis::Bounded
            } else {
                Basis::EstimateOnly
            },
            units: trial.units(),
        };
        Ok(Self {
            trial,
            candidates,
            rivals,
            samples,
            lives: Arc::new(lives),
        })
    }

    pub fn fit(&self) -> &Fit {
        &self.samples[0].fit
    }

    pub fn winner(&self) -> &T {
        &self.candidates[0].kind
    }

    /// At the estimate.
    pub fn limit(&self) -> Limit {
        self.fit().population().limit()
    }

    /// The ages in use after some times at a level, at the estimate.
    pub fn ages_at(&self, level: usize, times: &[f64]) -> Vec<Age> {
        let levels = &self.trial.levels;
        let ages = self
            .trial
            .exposure(level)
            .ages_at(&levels.laws, &levels.at_use, times);
        ages(&self.lives.best().slopes)
    }

    /// The index of each stress's slope, where that is estimated.
    pub fn slope_of_stress(&self) -> Vec<Option<usize>> {
        let laws = &self.trial.levels.laws;
        let slope = |stress: usize| laws.estimated().position(|(own, _)| own == stress);
        (0..laws.0.len()).map(slope).collect()
    }

    pub fn product(&self, cx: &Context) -> Result<Product, Failure> {
        let under_laws = UnderLaws {
            lives: Arc::clone(&self.lives),
            slope_of_stress: self.slope_of_stress(),
        };
        let under_stress = self.trial.levels.under_stress(Arc::new(under_laws));
        Ok(cx.model(self.lives.clone())?.under_stress(under_stress))
    }

    /// The same for a model that can follow a unit in service.
    pub fn following_product(
        &self,
        method: &impl Modeller,
        data: &Degradation,
        cx: &Context,
    ) -> Result<Product, Failure> {
        let wearing = Wearing {
            samples: Arc::clone(&self.samples),
            limit: self.limit(),
            service: self.trial.levels.service.clone(),
            learns_from_changes: method.learns_from_changes(&self.trial),
            transform: data.transform.clone(),
            from: method.keys().span.from(),
            origin: data.units.origin.clone(),
            names: self
                .trial
                .subjects
                .iter()
                .map(|unit| unit.name.to_owned())
                .collect(),
        };

        let mut product = self.product(cx)?;
        if let Some(model) = &mut product.model {
            model.wearing = Some(Arc::new(wearing));
        }
        Ok(product)
    }
}
