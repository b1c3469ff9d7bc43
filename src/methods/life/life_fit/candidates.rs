//! Fits each family that the study offers, and ranks them.

use super::found::CandidateScore;
use super::keys::{Estimator, LifeFit};
use crate::method::answers::B10;
use crate::method::prelude::*;
use crate::method::stress::{Layout, Levels};
use crate::stats::NoEstimate;
use crate::stats::inference::interval::Interval;
use crate::stats::inference::significance::{CLOSE_AICC, aicc};
use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::regression::{
    Calibration, Fit, FittedModel, InUse, LimitedFit, LimitedModel, Regression, ScheduledFit,
    Specification, StressLevel, rank_regression,
};
use crate::stats::stress::{Duty, Laws};
use rayon::prelude::*;

pub enum Candidate {
    Plain(Fit),
    Limited(LimitedFit),
    Scheduled(ScheduledFit),
}

impl Candidate {
    pub fn new(keys: &LifeFit, layout: &Layout, family: Family) -> Result<Self, NoEstimate> {
        let design = &layout.design;
        let specification = Specification::new(family, keys.shape.map(|shape| shape.0));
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

        let fit = Fit::new(design, specification)?;
        match keys.estimator() {
            Estimator::Mle => Ok(Self::Plain(fit)),
            Estimator::RankRegression => rank_regression(fit).map(Self::Plain),
        }
    }

    /// The fit in which every unit can fail. Under a schedule it is of the units' ages.
    pub fn fit(&self) -> &Fit {
        match self {
            Self::Plain(fit) | Self::Limited(LimitedFit { plain: fit, .. }) => fit,
            Self::Scheduled(fit) => &fit.of_ages,
        }
    }

    /// The distribution of the units that can fail, and their share of all units.
    fn population(&self, duty: &Duty) -> (Distribution, f64) {
        match self {
            Self::Plain(fit) => (fit.distribution(duty), 1.0),
            Self::Limited(fit) => (fit.distribution(duty), fit.mixture.fraction),
            Self::Scheduled(fit) => (fit.distribution(duty), 1.0),
        }
    }

    pub fn slopes(&self) -> Vec<f64> {
        match self {
            Self::Scheduled(fit) => fit.slopes(),
            _ => self.fit().slopes(),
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
            Self::Scheduled(fit) => fit.log_likelihood,
        }
    }

    fn aicc(&self) -> f64 {
        let fit = self.fit();
        let parameters = match self {
            Self::Plain(_) => fit.free_parameters(),
            Self::Limited(_) => fit.free_parameters() + 1,
            Self::Scheduled(fit) => fit.free_parameters(),
        };
        aicc(
            self.log_likelihood(),
            parameters as f64,
            fit.design.tally.units(),
        )
    }

    fn estimate(&self, at_use: &Duty, query: Query) -> f64 {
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
    pub fn cumulative_hazard(&self, level: &StressLevel) -> impl Fn(f64) -> f64 + use<> {
        let (lives, fraction) = self.population(&Duty::from(&level.condition));
        move |time| {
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

/// A fit counts only the stresses that it estimates, and the study counts all.
fn explained(cause: NoEstimate, laws: &Laws) -> Failure {
    let NoEstimate::OneStressLevel(slope) = cause else {
        return cause.into();
    };
    let stress = laws
        .estimated()
        .nth(slope)
        .map_or(slope, |(stress, _)| stress);
    NoEstimate::OneStressLevel(stress).into()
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
        layout: &Layout,
        levels: &Levels,
        cx: &Context,
    ) -> Result<(Finalists, Self), Failure> {
        let attempt = |family| (family, Candidate::new(keys, layout, family));
        let attempts: Vec<_> = keys.families().into_par_iter().map(attempt).collect();

        let mut fits = Vec::new();
        let mut unfitted = Vec::new();
        for (family, attempt) in attempts {
            match attempt {
                Ok(fit) => fits.push(fit),
                Err(cause) => unfitted.push((family, explained(cause, &levels.laws))),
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
                .map(|&query| fit.estimate(&levels.at_use, query))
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
