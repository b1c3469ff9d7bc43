//! `life-fit`: a life distribution fitted to censored data, with or without stresses.

mod bounding;
mod candidates;
mod checks;
mod figures;
mod fitted;
mod found;
mod keys;
mod page;

pub use keys::LifeFit;

use crate::method::prelude::*;
use crate::method::stress::{Levels, Stressed};
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::SharedModel;
use candidates::Ranking;
use fitted::{Fitted, Observed};
use found::{Covariance, Found};
use std::borrow::Cow;

impl Method for LifeFit {
    const NAME: &'static str = "life-fit";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &[
        "equal-spread",
        "lack-of-fit",
        "distribution-fit",
        "candidates-disagree",
        "few-failures",
        "open-interval",
        "negative-life",
        "stress-direction",
        "stress-range",
        "acceleration",
        "many-levels",
        "no-limit",
        "unknown-mode",
    ];

    type Found = Found;
    type Workings<'a> = Fitted<'a>;

    fn title() -> Text {
        say!(life_fit::title)
    }

    fn review(&self, review: &mut Review) {
        self.review_keys(review);
    }

    fn stresses(&self) -> Option<Stressed<'_>> {
        Some(Stressed {
            stresses: &self.stress,
            data: &self.data.name,
        })
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let observed = self.observed(cx)?;
        let at_use = &observed.levels.at_use;
        let (finalists, ranking) = Ranking::of(self, &observed.design, at_use, cx)?;
        let rivals = finalists.rival_families();

        let mut checks = Checks::new();
        if let (Some(_), Some(modes)) = (&self.mode, &observed.data.modes) {
            checks::modes(&observed.data.rows, modes, &mut checks);
        }
        if ranking.is_a_choice() {
            checks.insert(
                "candidates-disagree",
                checks::disagreement(&ranking, &finalists, cx.wording),
            );
        }
        checks::assumptions(self, &observed, &finalists.best, cx, &mut checks);

        let model = bounding::model(self, &observed, finalists, cx)?;
        let product = self.product_of(model.clone(), &observed, cx)?;
        let fitted = Fitted {
            observed,
            ranking,
            rivals,
            model,
        };

        let found = self.found(&fitted, cx);
        checks::answers(self, &fitted, &found.parameters, cx, &mut checks);
        if !self.stress.is_empty() {
            checks::stresses(&fitted, &self.coefficients(&found.parameters), &mut checks);
        }
        Ok(Estimated::new(found, fitted)
            .checked(checks)
            .giving(product))
    }

    /// The checks and the bounds of the parameters cost more than the fit.
    fn product(&self, cx: &Context) -> Result<Product, Failure> {
        let observed = self.observed(cx)?;
        let at_use = &observed.levels.at_use;
        let (finalists, _) = Ranking::of(self, &observed.design, at_use, cx)?;
        let model = bounding::model(self, &observed, finalists, cx)?;
        self.product_of(model, &observed, cx)
    }

    fn present(&self, found: &Found, fitted: &Fitted, cx: &Context, page: &mut Page) {
        page::fill(self, found, fitted, cx, page);
    }
}

impl LifeFit {
    fn observed<'a>(&'a self, cx: &'a Context) -> Result<Observed<'a>, Failure> {
        let data = cx.get(&self.data)?;
        let levels = Levels::new(&self.stress, &data.columns)?;
        Ok(Observed::new(data, self.rows(data)?, levels))
    }

    fn product_of(
        &self,
        model: SharedModel,
        observed: &Observed,
        cx: &Context,
    ) -> Result<Product, Failure> {
        let mut origin = observed.data.origin.clone();
        if let (Some(mode), Some(modes)) = (&self.mode, &observed.data.modes) {
            let ours = modes
                .labels
                .iter()
                .filter(|label| keys::is_mode(mode, label));
            origin.modes = ours.map(|label| label.to_lowercase()).collect();
        }
        cx.model_fitted_to(model, vec![origin])
    }

    /// With a `mode`, a unit that failed otherwise survived this mode for as long as it was known
    /// to work.
    fn rows<'a>(&self, data: &'a Lifetimes) -> Result<Cow<'a, [Observation]>, Failure> {
        let (Some(mode), Some(modes)) = (&self.mode, &data.modes) else {
            return Ok(Cow::Borrowed(&data.rows));
        };

        let labels = modes.labels.iter();
        let is_ours: Vec<bool> = labels.map(|label| keys::is_mode(mode, label)).collect();

        let mut rows = data.rows.clone();
        let mut has_other_failures = false;
        for (row, &code) in rows.iter_mut().zip(&modes.codes) {
            if !is_ours[code as usize] {
                has_other_failures |= row.failed();
                row.upper = f64::INFINITY;
            }
        }

        // Between two inspections the modes race, so the likelihood does not split into one each.
        if has_other_failures && data.rows.iter().any(Observation::is_inspected) {
            return Err(Failure::unsuitable(say!(life_fit::mode_of_inspections)));
        }
        Ok(Cow::Owned(rows))
    }

    fn found(&self, fitted: &Fitted, cx: &Context) -> Found {
        let Fitted {
            observed,
            ranking,
            rivals,
            model,
        } = fitted;

        let mut parameters = Parameters(model.parameters(cx.level()));
        if self.is_limited() && parameters.get("fraction").is_none() {
            let all_can_fail = Parameter::new("fraction", Estimate::bare(1.0), f64::NAN);
            parameters.0.push(all_can_fail);
        }
        // Where stress shifts life and does not scale it, the coefficient is no energy.
        let energy = observed
            .levels
            .activation_energy(&self.coefficients(&parameters));
        let is_an_energy = fitted.family().is_logarithmic();

        let (names, matrix) = model.covariance();

        Found {
            candidates: ranking.scores(&self.families()),
            distribution: fitted.family(),
            estimator: self.estimator(),
            failures: whole(observed.design.tally.failures),
            censored: whole(observed.design.tally.survivors),
            log_likelihood: ranking.best().log_likelihood,
            interval: model.interval(),
            rivals: rivals.clone(),
            activation_energy: energy
                .map(|energy| if is_an_energy { energy } else { Estimate::NONE }),
            parameters,
            covariance: Covariance { names, matrix },
            levels: fitted.by_level(cx),
        }
    }

    /// a1, a2, …: one for each stress.
    fn coefficients(&self, parameters: &Parameters) -> Vec<Estimate> {
        let coefficient = |number| parameters.get(&format!("a{number}"));
        (1..=self.stress.len()).filter_map(coefficient).collect()
    }
}
