//! How the families that the study offers fare, and which of them the bounds must hold for.

use super::candidates::Candidate;
use super::found::CandidateScore;
use super::keys::LifeFit;
use crate::method::answers::B10;
use crate::method::prelude::*;
use crate::method::stress::{Layout, Levels};
use crate::stats::NoEstimate;
use crate::stats::inference::interval::Interval;
use crate::stats::inference::significance::CLOSE_AICC;
use crate::stats::life::family::Variety;
use crate::stats::life::regression::Fit;
use crate::stats::stress::Laws;
use rayon::prelude::*;

/// The best candidate, and those that the data cannot rule out beside it.
pub struct Finalists {
    pub best: Candidate,
    pub rivals: Vec<Candidate>,
    /// A rival that has no estimate, and so no bounds.
    pub unbounded: Option<Variety>,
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

        let plain = Variety::from(best.family().base());
        let is_listed = ranked.iter().any(|rival| rival.family() == plain) && !keys.is_mixture();
        if !is_listed {
            ranked.extend(Self::plain_rival(&best, keys));
        }

        // A likelihood without a maximum rises for ever. The exponential then wins only because it
        // has no spread to lose.
        let has_no_maximum = |(family, failure): &&(Variety, Failure)| {
            failure.code == Code::NoMaximum && family.is_plain() && keys.takes_as_rival(*family)
        };
        let is_unopposed = best.family() == Variety::Exponential && !keys.is_mixture();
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

    /// The family without its threshold or second component, unless the data rule that out.
    fn plain_rival(best: &Candidate, keys: &LifeFit) -> Option<Candidate> {
        const RULED_OUT: f64 = 0.01;

        best.against_plain()
            .filter(|test| test.p_value >= RULED_OUT.min(keys.significance()))?;
        let Fit {
            design,
            specification,
            ..
        } = best.fit();
        Fit::new(design, *specification).ok().map(Candidate::Plain)
    }

    pub fn rival_families(&self) -> Vec<Variety> {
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
    pub family: Variety,
    pub log_likelihood: f64,
    pub aicc: f64,
    /// Its estimate for each of the ranking's questions.
    pub answers: Vec<f64>,
}

pub struct Ranking {
    /// The best first; never empty.
    pub fitted: Vec<Ranked>,
    pub unfitted: Vec<(Variety, Failure)>,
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
    pub fn scores(&self, families: &[Variety]) -> IndexMap<String, CandidateScore> {
        let score = |family: &Variety| {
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
