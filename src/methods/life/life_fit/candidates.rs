//! Fits each family that the study offers, and ranks them.

use super::found::CandidateScore;
use super::keys::{Estimator, LifeFit};
use crate::method::answers::B10;
use crate::method::prelude::*;
use crate::stats::NoEstimate;
use crate::stats::inference::interval::Interval;
use crate::stats::inference::significance::{CLOSE_AICC, aicc};
use crate::stats::life::family::Family;
use crate::stats::life::regression::{
    Calibration, Design, Fit, FittedModel, LimitedFit, LimitedModel, Regression, Specification,
    StressLevel, rank_regression,
};
use crate::stats::stress::Condition;
use rayon::prelude::*;

pub enum Candidate {
    Plain(Fit),
    Limited(LimitedFit),
}

impl Candidate {
    pub fn new(keys: &LifeFit, design: &Arc<Design>, family: Family) -> Result<Self, NoEstimate> {
        let specification = Specification::new(family, keys.shape.map(|shape| shape.0));
        if keys.is_limited() {
            return LimitedFit::new(design, specification).map(Self::Limited);
        }

        let fit = Fit::new(design, specification)?;
        match keys.estimator() {
            Estimator::Mle => Ok(Self::Plain(fit)),
            Estimator::RankRegression => rank_regression(fit).map(Self::Plain),
        }
    }

    /// The fit in which every unit can fail.
    pub fn fit(&self) -> &Fit {
        match self {
            Self::Plain(fit) | Self::Limited(LimitedFit { plain: fit, .. }) => fit,
        }
    }

    /// Whether the data are best explained by some units never failing.
    pub fn is_limited(&self) -> bool {
        matches!(self, Self::Limited(fit) if fit.is_limited())
    }

    pub fn family(&self) -> Family {
        self.fit().specification.family
    }

    fn log_likelihood(&self) -> f64 {
        match self {
            Self::Plain(fit) => fit.log_likelihood,
            Self::Limited(fit) => fit.log_likelihood,
        }
    }

    fn aicc(&self) -> f64 {
        let fit = self.fit();
        let parameters = fit.free_parameters() + usize::from(matches!(self, Self::Limited(_)));
        aicc(
            self.log_likelihood(),
            parameters as f64,
            fit.design.tally.units(),
        )
    }

    fn estimate(&self, at_use: &Condition, query: Query) -> f64 {
        let Self::Limited(fit) = self else {
            return self.fit().distribution(at_use).answer(query);
        };

        let own = fit.distribution(at_use);
        let fraction = fit.mixture.fraction;
        match query {
            Query::Reliability(time) => 1.0 - fraction * (1.0 - own.reliability(time)),
            Query::Life(reliability) if 1.0 - reliability < fraction => {
                own.life(1.0 - (1.0 - reliability) / fraction)
            }
            _ => f64::INFINITY,
        }
    }

    /// −ln R(t) at a level.
    pub fn cumulative_hazard(&self, level: &StressLevel) -> impl Fn(f64) -> f64 + use<> {
        let (lives, fraction) = match self {
            Self::Plain(fit) => (fit.distribution(&level.condition), 1.0),
            Self::Limited(fit) => (fit.distribution(&level.condition), fit.mixture.fraction),
        };
        move |time| {
            let reliability = 1.0 - fraction + fraction * lives.reliability(time);
            -reliability.max(f64::MIN_POSITIVE).ln()
        }
    }

    /// The fit with a way of bounding it.
    pub fn into_model(
        self,
        at_use: &Condition,
        calibration: &Calibration,
    ) -> Result<Arc<dyn Regression>, NoEstimate> {
        Ok(match self {
            Self::Limited(fit) if fit.is_limited() => {
                Arc::new(LimitedModel::new(fit, at_use.clone(), calibration)?)
            }
            Self::Plain(fit) | Self::Limited(LimitedFit { plain: fit, .. }) => {
                Arc::new(FittedModel::new(fit, at_use.clone(), calibration)?)
            }
        })
    }
}

/// The best candidate, and those that the data cannot rule out beside it.
pub struct Finalists {
    pub best: Candidate,
    pub rivals: Vec<Candidate>,
    /// A rival that has no estimate, and so no bounds.
    pub unbounded: Option<Family>,
}

impl Finalists {
    /// `ranked` has the best first.
    fn among(mut ranked: Vec<Candidate>, ranking: &Ranking, keys: &LifeFit) -> Self {
        let best = ranked.remove(0);
        if keys.interval() != Interval::Auto {
            return Self {
                best,
                rivals: Vec::new(),
                unbounded: None,
            };
        }

        // With too few units for the correction, no family is ruled out.
        let is_close = |aicc: f64| aicc <= best.aicc() + CLOSE_AICC || aicc.is_infinite();
        ranked.retain(|rival| is_close(rival.aicc()) && keys.takes_as_rival(rival.family()));

        // A likelihood without a maximum rises for ever. The exponential then wins only because it
        // has no spread to lose.
        let has_no_maximum = |(family, failure): &&(Family, Failure)| {
            failure.code == Code::NoMaximum && keys.takes_as_rival(*family)
        };
        let is_unopposed = best.family() == Family::Exponential;
        let unbounded = ranking
            .unfitted
            .iter()
            .find(has_no_maximum)
            .filter(|_| is_unopposed);

        Self {
            best,
            rivals: ranked,
            unbounded: unbounded.map(|(family, _)| *family),
        }
    }

    pub fn rival_families(&self) -> Vec<Family> {
        self.rivals.iter().map(Candidate::family).collect()
    }
}

/// A family that could be fitted.
pub struct Ranked {
    pub family: Family,
    pub log_likelihood: f64,
    pub aicc: f64,
    /// Its estimate for each of the ranking's questions.
    pub answers: Vec<f64>,
}

pub struct Ranking {
    /// The best first; never empty.
    pub fitted: Vec<Ranked>,
    pub unfitted: Vec<(Family, Failure)>,
    /// Those by which the families are compared.
    pub questions: Vec<Query>,
    /// How many of them are the step's own, which come first.
    pub shown: usize,
}

impl Ranking {
    /// The candidates that the bounds must hold for, and how all fared. Where none can be fitted,
    /// the first one's cause.
    pub fn of(
        keys: &LifeFit,
        design: &Arc<Design>,
        at_use: &Condition,
        cx: &Context,
    ) -> Result<(Finalists, Self), Failure> {
        let attempt = |family| (family, Candidate::new(keys, design, family));
        let attempts: Vec<_> = keys.families().into_par_iter().map(attempt).collect();

        let mut fits = Vec::new();
        let mut unfitted = Vec::new();
        for (family, attempt) in attempts {
            match attempt {
                Ok(fit) => fits.push(fit),
                Err(cause) => unfitted.push((family, Failure::from(cause))),
            }
        }
        if fits.is_empty() {
            let (_, failure) = unfitted.swap_remove(0);
            return Err(failure);
        }

        // With too few units for the correction, every AICc is infinite and the likelihood decides.
        fits.sort_by(|a, b| {
            let by_likelihood = b.log_likelihood().total_cmp(&a.log_likelihood());
            a.aicc().total_cmp(&b.aicc()).then(by_likelihood)
        });

        let mut questions = cx.common.asked();
        if questions.is_empty() {
            questions.push(B10);
        }
        let shown = questions.len();
        for question in cx.needs.questions() {
            if !questions.contains(question) {
                questions.push(*question);
            }
        }

        let ranked = |fit: &Candidate| Ranked {
            family: fit.family(),
            log_likelihood: fit.log_likelihood(),
            aicc: fit.aicc(),
            answers: questions
                .iter()
                .map(|&query| fit.estimate(at_use, query))
                .collect(),
        };

        let ranking = Self {
            fitted: fits.iter().map(ranked).collect(),
            unfitted,
            questions,
            shown,
        };
        Ok((Finalists::among(fits, &ranking, keys), ranking))
    }

    pub fn best(&self) -> &Ranked {
        &self.fitted[0]
    }

    /// Whether the study left the family to the data.
    pub fn is_a_choice(&self) -> bool {
        self.fitted.len() + self.unfitted.len() > 1
    }

    /// For the results, in the order of `families`.
    pub fn scores(&self, families: &[Family]) -> IndexMap<String, CandidateScore> {
        let score = |family: &Family| {
            let ranked = self.fitted.iter().find(|ranked| ranked.family == *family);
            let unfitted = self.unfitted.iter().find(|(own, _)| own == family);
            let score = CandidateScore {
                log_likelihood: ranked.map_or(f64::NAN, |ranked| ranked.log_likelihood),
                aicc: ranked.map_or(f64::NAN, |ranked| ranked.aicc),
                error: unfitted.map(|(_, failure)| failure.clone()),
            };
            (key_of(family), score)
        };
        families.iter().map(score).collect()
    }
}
