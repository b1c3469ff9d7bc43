//! `life-fit`: a life distribution fitted to censored data, with or without stresses.

mod bounding;
mod candidates;
mod checks;
mod contours;
mod explanation;
mod figures;
mod fitted;
mod found;
mod keys;
mod life_stress;
mod notes;
mod page;
mod prior;
mod ranking;

pub use keys::LifeFit;

use crate::findings::ModelAnswers;
use crate::method::column;
use crate::method::prelude::*;
use crate::method::stress::{Assumed, Levels, StressFound, Stressed};
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::SharedModel;
use crate::stats::life::regression::Regression;
use fitted::{Fitted, Observed, Varied};
use found::{Covariance, Found};
use ranking::Ranking;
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
        "schedule-times",
        "shape-or-acceleration",
        "acceleration",
        "many-levels",
        "no-limit",
        "plain-family",
        "prior-conflict",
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
            keys: &self.stress,
            data: Some(&self.data.name),
            estimates: true,
        })
    }

    fn is_credible(&self) -> bool {
        self.shape_between.is_some()
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let observed = self.observed(cx)?;
        let ranked = Ranking::of(self, &observed.layout, &observed.levels, cx);
        let (finalists, ranking) = ranked.map_err(|failure| observed.explain(failure))?;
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

        let varied = Varied::of(&finalists.best, self);
        let model = bounding::model(self, &observed, finalists, cx)?;
        let product = self.product_of(model.clone(), &observed, cx)?;
        let fitted = Fitted {
            observed,
            ranking,
            rivals,
            model,
            varied,
        };

        let found = self.found(&fitted, cx, &mut checks);
        Ok(Estimated::new(found, fitted)
            .checked(checks)
            .giving(product))
    }

    /// The checks and the bounds of the parameters cost more than the fit.
    fn product(&self, cx: &Context) -> Result<Product, Failure> {
        let observed = self.observed(cx)?;
        let model = self.model(&observed, cx)?;
        self.product_of(model, &observed, cx)
    }

    fn present(&self, found: &Found, fitted: &Fitted, cx: &Context, page: &mut Page) {
        page::fill(self, found, fitted, cx, page);
    }
}

impl LifeFit {
    fn observed<'a>(&'a self, cx: &'a Context) -> Result<Observed<'a>, Failure> {
        let data = cx.get(&self.data)?;
        let rows = self.rows(data)?;
        let levels = Levels::new(&self.stress, &data.columns, &rows)?;
        Ok(Observed::new(data, rows, levels)?)
    }

    fn model(&self, observed: &Observed, cx: &Context) -> Result<Arc<dyn Regression>, Failure> {
        let (finalists, _) = Ranking::of(self, &observed.layout, &observed.levels, cx)?;
        bounding::model(self, observed, finalists, cx)
    }

    fn product_of(
        &self,
        model: Arc<dyn Regression>,
        observed: &Observed,
        cx: &Context,
    ) -> Result<Product, Failure> {
        let mut origin = observed.data.origin.clone();
        if let (Some(mode), Some(modes)) = (&self.mode, &observed.data.modes) {
            let ours = modes
                .labels
                .iter()
                .filter(|label| column::holds(label, mode));
            origin.modes = ours.map(|label| label.to_lowercase()).collect();
        }

        let under_stress = observed.levels.under_stress(Arc::new(Arc::clone(&model)));
        Ok(cx
            .model_fitted_to(model, vec![origin])?
            .under_stress(under_stress))
    }

    /// With a `mode`, a unit that failed otherwise survived this mode for as long as it was known
    /// to work.
    fn rows<'a>(&self, data: &'a Lifetimes) -> Result<Cow<'a, [Observation]>, Failure> {
        let (Some(mode), Some(modes)) = (&self.mode, &data.modes) else {
            return Ok(Cow::Borrowed(&data.rows));
        };

        let labels = modes.labels.iter();
        let is_ours: Vec<bool> = labels.map(|label| column::holds(label, mode)).collect();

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

    /// With the checks of the answers.
    fn found(&self, fitted: &Fitted, cx: &Context, checks: &mut Checks) -> Found {
        let Fitted {
            observed,
            ranking,
            rivals,
            model,
            ..
        } = fitted;

        let mut parameters = Parameters(model.parameters(cx.level()));
        if self.is_limited() && parameters.get("fraction").is_none() {
            let all_can_fail = Parameter::new("fraction", Estimate::bare(1.0), f64::NAN);
            parameters.0.push(all_can_fail);
        }
        fitted.admit_no_threshold(&mut parameters, cx.level());
        checks::answers(self, fitted, &parameters, cx, checks);

        let coefficients = fitted.coefficients(&parameters, cx.level());
        checks::stresses(fitted, &coefficients, checks);

        let (names, matrix) = model.covariance();

        Found {
            candidates: ranking.scores(&self.families()),
            distribution: fitted.variety(),
            components: self.is_mixture().then_some(2),
            estimator: self.estimator(),
            failures: whole(observed.design().tally.failures),
            censored: whole(observed.design().tally.survivors),
            log_likelihood: ranking.best().log_likelihood,
            interval: model.interval(),
            rivals: rivals.clone(),
            stress: StressFound::new(&observed.levels, &coefficients, &observed.rows),
            assumed: self.assumed(fitted, cx),
            parameters,
            covariance: Covariance { names, matrix },
            levels: fitted.by_level(cx),
        }
    }

    fn assumed(&self, fitted: &Fitted, cx: &Context) -> Vec<Assumed<ModelAnswers>> {
        let Observed {
            data, rows, levels, ..
        } = &fitted.observed;
        let refit = |varied: &Levels| -> Result<SharedModel, Failure> {
            let observed = Observed::new(data, Cow::Borrowed(rows), varied.clone())?;
            Ok(self.model(&observed, cx)?)
        };

        let model: SharedModel = fitted.model.clone();
        Assumed::of_model(levels, &model, refit, cx)
    }
}
