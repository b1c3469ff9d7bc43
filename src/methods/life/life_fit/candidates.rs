//! Fits each family that the study offers, and picks one.

use super::{Estimator, LifeFit};
use crate::method::answers;
use crate::method::prelude::*;
use crate::stats::inference::significance::aicc;
use crate::stats::life::family::Family;
use crate::stats::life::regression::{Design, Fit, LimitedFit, Specification, rank_regression};
use crate::stats::stress::Condition;
use rayon::prelude::*;

pub enum Candidate {
    Plain(Fit),
    Limited(LimitedFit),
}

impl Candidate {
    fn new(keys: &LifeFit, design: &Arc<Design>, family: Family) -> Result<Self, NoEstimate> {
        let specification = Specification::new(family, keys.shape.map(|shape| shape.0));
        if keys.is_limited() {
            return Ok(Self::Limited(LimitedFit::new(design, specification)?));
        }
        let fit = Fit::new(design, specification)?;
        Ok(Self::Plain(
            if keys.estimator == Some(Estimator::RankRegression) {
                rank_regression(fit)?
            } else {
                fit
            },
        ))
    }

    /// The fit in which every unit can fail.
    pub fn fit(&self) -> &Fit {
        match self {
            Self::Plain(fit) | Self::Limited(LimitedFit { plain: fit, .. }) => fit,
        }
    }

    pub fn into_fit(self) -> Fit {
        match self {
            Self::Plain(fit) | Self::Limited(LimitedFit { plain: fit, .. }) => fit,
        }
    }

    pub fn log_likelihood(&self) -> f64 {
        match self {
            Self::Plain(fit) => fit.log_likelihood,
            Self::Limited(fit) => fit.log_likelihood,
        }
    }

    fn aicc(&self) -> f64 {
        let parameters =
            self.fit().free_parameters() + usize::from(matches!(self, Self::Limited(_)));
        aicc(
            self.log_likelihood(),
            parameters as f64,
            self.fit().design.tally.units(),
        )
    }

    fn estimate(&self, at_use: &Condition, query: Query) -> f64 {
        let Self::Limited(fit) = self else {
            return self.fit().distribution(at_use).answer(query);
        };
        let (own, fraction) = (fit.distribution(at_use), fit.mixture.fraction);
        match query {
            Query::Reliability(time) => 1.0 - fraction * (1.0 - own.reliability(time)),
            Query::Life(reliability) if 1.0 - reliability < fraction => {
                own.life(1.0 - (1.0 - reliability) / fraction)
            }
            _ => f64::INFINITY,
        }
    }
}

pub fn choose(
    keys: &LifeFit,
    design: &Arc<Design>,
    at_use: &Condition,
    cx: &Context,
    out: &mut Findings,
) -> Result<Candidate, NoEstimate> {
    let families = keys.families();
    let attempts: Vec<_> = families
        .par_iter()
        .map(|&family| (family, Candidate::new(keys, design, family)))
        .collect();
    let entry = |(family, attempt): &(Family, Result<Candidate, NoEstimate>)| match attempt {
        Ok(fit) => (
            key_of(family),
            json!({ "log_likelihood": fit.log_likelihood(), "aicc": fit.aicc() }),
        ),
        Err(error) => (
            key_of(family),
            json!({ "log_likelihood": null, "aicc": null, "error": error }),
        ),
    };
    out.field("candidates", attempts.iter().map(entry).collect::<Value>());
    let (mut fits, mut failures) = (Vec::new(), Vec::new());
    for (family, attempt) in attempts {
        match attempt {
            Ok(fit) => fits.push(fit),
            Err(error) => failures.push((family, error)),
        }
    }
    if fits.is_empty() {
        return Err(failures.swap_remove(0).1);
    }
    // With too few units for the correction, every AICc is infinite and the likelihood decides.
    fits.sort_by(|a, b| {
        a.aicc()
            .total_cmp(&b.aicc())
            .then(b.log_likelihood().total_cmp(&a.log_likelihood()))
    });
    if families.len() > 1 {
        let asked = Some(answers::asked(cx))
            .filter(|asked| !asked.is_empty())
            .unwrap_or_else(|| vec![Query::Life(0.9)]);
        out.choice = Some(format!(
            "This rests on the {} distribution, which has the lowest AICc of {} families.",
            label(&fits[0]),
            families.len()
        ));
        out.check(
            "candidates-disagree",
            disagreement(&fits, at_use, &asked, cx.wording),
        );
        out.table(|| table(&fits, at_use, &asked[..asked.len().min(3)], cx.wording));
        failures.iter().for_each(|(family, error)| {
            out.remark(format!(
                "The {} family could not be fitted. {}",
                family.label(),
                error.message
            ))
        });
    }
    Ok(fits.swap_remove(0))
}

fn label(candidate: &Candidate) -> String {
    candidate.fit().specification.family.label()
}

/// Within 2 of the best AICc the data cannot tell families apart, so their answers had better agree.
fn disagreement(
    fits: &[Candidate],
    at_use: &Condition,
    asked: &[Query],
    wording: &Wording,
) -> Check {
    let best = &fits[0];
    let rivals = fits[1..]
        .iter()
        .filter(|rival| rival.aicc() <= best.aicc() + 2.0);
    let gap = |rival: &Candidate, query: Query| {
        let [a, b] = [best, rival].map(|fit| fit.estimate(at_use, query));
        // In units of what counts as disagreement: twice the risk, or a quarter more life.
        match query {
            _ if a == b => 0.0,
            Query::Reliability(_) => (((1.0 - a + 1e-9) / (1.0 - b + 1e-9)).ln().abs() / 2f64.ln())
                .max((a - b).abs() / 0.1),
            _ if a * b <= 0.0 => f64::INFINITY,
            _ => (a / b).ln().abs() / 1.25f64.ln(),
        }
    };
    let gaps = rivals.flat_map(|rival| {
        asked
            .iter()
            .map(move |&query| (gap(rival, query), rival, query))
    });
    let Some((_, rival, query)) = gaps
        .filter(|found| found.0 > 1.0)
        .max_by(|a, b| a.0.total_cmp(&b.0))
    else {
        return Check::pass("No family that fits about as well gives a markedly different answer.");
    };
    let [ours, theirs] = [best, rival].map(|fit| {
        wording.value(
            answers::measure(query),
            fit.estimate(at_use, query),
            Rounding::Nearest,
        )
    });
    let message = format!(
        "The {} family fits about as well as the {}, and disagrees: {} is {theirs} against {ours}. The bounds do not allow for the choice of family. Choose it from the failure mechanism, or take the more cautious one.",
        label(rival),
        label(best),
        answers::label(query, wording)
    );
    Check::warn(message).detail("rival", rival.fit().specification.family)
}

fn table(fits: &[Candidate], at_use: &Condition, asked: &[Query], wording: &Wording) -> Table {
    let headers = ["Family", "Log-likelihood", "AICc above the best"]
        .map(str::to_owned)
        .into_iter()
        .chain(asked.iter().map(|&query| answers::heading(query, wording)));
    let row = |fit: &Candidate| {
        let scores = [fit.log_likelihood(), fit.aicc() - fits[0].aicc()]
            .map(|score| Cell::from((Measure::Number, score)));
        let answers = asked
            .iter()
            .map(|&query| (answers::measure(query), fit.estimate(at_use, query)).into());
        [label(fit).into()]
            .into_iter()
            .chain(scores)
            .chain(answers)
            .collect()
    };
    Table::new("candidates", "Families, best first", headers).rows(fits.iter().map(row))
}
