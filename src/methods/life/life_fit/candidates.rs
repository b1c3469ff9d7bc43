//! The fit of one family, in whichever way the study's keys ask for.

use super::keys::{Estimator, LifeFit};

use crate::method::prelude::*;
use crate::method::stress::Layout;
use crate::stats::NoEstimate;

use crate::stats::inference::significance::{Test, aicc};
use crate::stats::life::family::{Distribution, Variety};
use crate::stats::life::regression::{
    Calibration, Fit, FittedModel, InUse, LimitedFit, LimitedModel, Regressed, Regression,
    ScheduledFit, Specification, StressLevel, VariedFit, rank_regression,
};
use crate::stats::stress::Duty;

pub enum Candidate {
    Plain(Fit),
    Limited(LimitedFit),
    Scheduled(ScheduledFit),
    Varied(VariedFit),
}

impl Candidate {
    pub fn new(keys: &LifeFit, layout: &Layout, family: Variety) -> Result<Self, NoEstimate> {
        let design = &layout.design;
        let specification = Specification::new(family.base(), keys.shape.map(|shape| shape.0));
        if let Some(programme) = layout
            .programme
            .as_ref()
            .filter(|_| !keys.stress.are_known())
        {
            return ScheduledFit::new(programme, specification).map(Self::Scheduled);
        }
        if keys.is_limited() {
            return LimitedFit::new(design, specification).map(Self::Limited);
        }

        let varied = match keys.prior() {
            Some(prior) => VariedFit::with_prior(design, prior),
            None if keys.is_mixture() => VariedFit::mixture(design, specification),
            None if family.has_threshold() => VariedFit::with_threshold(design, family.base()),
            None if family == Variety::Gamma => VariedFit::gamma(design),
            None => return Self::plain(Fit::new(design, specification)?, keys.estimator()),
        };
        varied.map(Self::Varied).map_err(|cause| match cause {
            NoEstimate::FailureAtZero(_) => NoEstimate::FailureAtZero(family),
            other => other,
        })
    }

    fn plain(fit: Fit, estimator: Estimator) -> Result<Self, NoEstimate> {
        Ok(Self::Plain(match estimator {
            Estimator::Mle => fit,
            Estimator::RankRegression => rank_regression(fit, Regressed::Time)?,
            Estimator::RankRegressionY => rank_regression(fit, Regressed::Rank)?,
        }))
    }

    /// The test of whether its family would do without the threshold or the second component.
    pub fn against_plain(&self) -> Option<Test> {
        match self {
            Self::Varied(fit) => fit.against_plain(),
            _ => None,
        }
    }

    /// The plain fit behind it, in which every unit can fail. Under a schedule it is of the units'
    /// ages.
    pub fn fit(&self) -> &Fit {
        match self {
            Self::Plain(fit) | Self::Limited(LimitedFit { plain: fit, .. }) => fit,
            Self::Scheduled(fit) => &fit.of_ages,
            Self::Varied(fit) => &fit.plain,
        }
    }

    /// The distribution of the units that can fail, and their share of all units.
    fn population(&self, duty: &Duty) -> (Distribution, f64) {
        match self {
            Self::Plain(fit) => (fit.distribution(duty), 1.0),
            Self::Limited(fit) => (fit.distribution(duty), fit.mixture.fraction),
            Self::Scheduled(fit) => (fit.distribution(duty), 1.0),
            Self::Varied(fit) => fit.estimates.population(duty),
        }
    }

    pub fn slopes(&self) -> Vec<f64> {
        match self {
            Self::Scheduled(fit) => fit.slopes(),
            Self::Varied(fit) => fit.estimates.slopes(),
            _ => self.fit().slopes(),
        }
    }

    /// Whether the data are best explained by some units never failing.
    pub fn is_limited(&self) -> bool {
        matches!(self, Self::Limited(fit) if fit.is_limited())
    }

    pub fn family(&self) -> Variety {
        match self {
            Self::Varied(fit) => fit.estimates.variety(),
            _ => self.fit().specification.family.into(),
        }
    }

    pub fn log_likelihood(&self) -> f64 {
        match self {
            Self::Plain(fit) => fit.log_likelihood,
            Self::Limited(fit) => fit.log_likelihood,
            Self::Scheduled(fit) => fit.log_likelihood,
            Self::Varied(fit) => fit.log_likelihood(),
        }
    }

    pub fn aicc(&self) -> f64 {
        let fit = self.fit();
        let parameters = match self {
            Self::Plain(_) => fit.free_parameters(),
            Self::Limited(_) => fit.free_parameters() + 1,
            Self::Scheduled(fit) => fit.free_parameters(),
            Self::Varied(fit) => fit.free_parameters(),
        };
        aicc(
            self.log_likelihood(),
            parameters as f64,
            fit.design.tally.units(),
        )
    }

    pub fn estimate(&self, at_use: &Duty, query: Query) -> f64 {
        if let Self::Varied(fit) = self {
            return fit.estimates.estimate_at(at_use, query);
        }

        let (own, fraction) = self.population(at_use);
        if fraction == 1.0 {
            return own.answer(query);
        }

        match query {
            Query::Reliability(time) => 1.0 - fraction * (1.0 - own.reliability(time)),
            Query::Life(reliability) if 1.0 - reliability < fraction => {
                own.life(1.0 - (1.0 - reliability) / fraction)
            }
            Query::Hazard(time) => {
                let flawed = fraction * own.reliability(time);
                own.hazard(time) * flawed / (1.0 - fraction + flawed)
            }
            _ => f64::INFINITY,
        }
    }

    /// −ln R(t) at a level.
    pub fn cumulative_hazard(&self, level: &StressLevel) -> impl Fn(f64) -> f64 + use<'_> {
        let duty = Duty::from(&level.condition);
        let (lives, fraction) = self.population(&duty);

        move |time| {
            if let Self::Varied(fit) = self {
                return fit.cumulative_hazard(&duty, time);
            }
            let reliability = 1.0 - fraction + fraction * lives.reliability(time);
            -reliability.max(f64::MIN_POSITIVE).ln()
        }
    }

    /// The fit with a way of bounding it.
    pub fn into_model(
        self,
        at_use: InUse,
        calibration: &Calibration,
    ) -> Result<Arc<dyn Regression>, NoEstimate> {
        Ok(match self {
            Self::Limited(fit) if fit.is_limited() => {
                Arc::new(LimitedModel::new(fit, at_use, calibration)?)
            }
            Self::Plain(fit) | Self::Limited(LimitedFit { plain: fit, .. }) => {
                Arc::new(FittedModel::new(fit, at_use, calibration)?)
            }
            Self::Scheduled(fit) => Arc::new(fit.into_model(at_use, calibration)?),
            Self::Varied(fit) => fit.model(at_use, calibration)?,
        })
    }
}
