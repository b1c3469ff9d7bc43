//! `destructive-fit`: life from specimens that their one reading destroyed.

use super::fixed::Fixed;
use super::wear::{
    self, Candidate, Examined, Fitted, Modeller, Paths, Trial, WearFound, WearKeys, start_off_zero,
};
use crate::flow::{Specimen, Specimens};
use crate::method::prelude::*;
use crate::method::stress::Stressed;
use crate::methods::degradation::path_formula;
use crate::stats::degradation::paths::{Direction, Form, Limit, Reading};
use crate::stats::degradation::wear::{Criterion, Destructive, Fit};
use crate::stats::numeric::summary::range;
use rayon::prelude::*;

/// Fits a mean path to specimens that were each read once, such as by pulling them apart.
#[derive(Deserialize, JsonSchema)]
pub struct DestructiveFit {
    /// The specimens.
    data: Named<Specimens>,
    /// The level at which a specimen has failed, after any `transform`.
    threshold: Option<f64>,
    /// In place of `threshold`: the share of the fitted value at time 0 at which it has failed.
    retention: Option<Fraction>,
    /// The form of the mean path, a list of forms, or `auto`; the lowest AICc wins.
    path: Paths,
    /// Parameters that are held at stated values, such as { exponent = 0.5 }.
    #[serde(default)]
    fixed: Fixed,
    /// Whether the specimens of one time and stress share a normal effect.
    batch_effect: Option<bool>,
    #[serde(flatten)]
    keys: WearKeys,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    #[schemars(extend("x-role" = Role::Verdict))]
    path: Form,
    /// The combinations of time and stress. All specimens of time 0 are one.
    batches: usize,
    censored: usize,
    #[serde(flatten)]
    fit: WearFound,
}

pub struct Tried {
    form: Form,
    model: Option<Destructive>,
}

impl Method for DestructiveFit {
    const NAME: &'static str = "destructive-fit";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &[
        "path-form",
        "residuals",
        "lack-of-fit",
        "one-mechanism",
        "extrapolation",
        "stress-range",
        "stress-direction",
        "schedule-times",
        "already-failed",
        "no-crossing",
        "no-spread",
        "start-level",
    ];

    type Found = Found;
    type Workings<'a> = Examined<'a, Tried>;

    fn title() -> Text {
        say!(destructive_fit::title)
    }

    fn review(&self, review: &mut Review) {
        review.one_of(
            ("threshold", self.threshold.is_some()),
            ("retention", self.retention.is_some()),
        );
        self.keys.span.review(review);
        self.fixed.review(self.path.only(), review);
        if self.retention.is_none() {
            return;
        }

        if self.keys.direction == Some(Direction::Increasing) {
            review.object("direction", say!(destructive_fit::retention_falls));
        }
        if let Some(&form) = self
            .path
            .suiting(&Form::ALL, true)
            .first()
            .filter(|form| !form.learns_from_time_zero())
        {
            review.object(
                "path",
                say!(destructive_fit::nothing_to_retain, form = choice(form)),
            );
        }
    }

    fn stresses(&self) -> Option<Stressed<'_>> {
        Some(self.keys.stressed(&self.data.name))
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let data = cx.get(&self.data)?;
        let fitted = self.fitted(data, cx)?;
        let product = fitted.product(cx)?;

        let specimens = fitted
            .trial
            .subjects
            .iter()
            .flat_map(|batch| &batch.specimens);
        let found = Found {
            path: fitted.winner().form,
            batches: fitted.trial.subjects.len(),
            censored: specimens.filter(|one| one.is_censored()).count(),
            fit: WearFound::new(self, &fitted, cx),
        };

        let examined = Examined::new(fitted);
        let mut checks = examined.checks(Self::NAME, cx);
        examined.check_start(found.path, self.start_off_zero(data), &mut checks);
        checks.extend(
            self.lack_of_fit(&examined.fitted)
                .map(|check| ("lack-of-fit", check)),
        );
        Ok(Estimated::new(found, examined)
            .checked(checks)
            .giving(product))
    }

    fn product(&self, cx: &Context) -> Result<Product, Failure> {
        self.fitted(cx.get(&self.data)?, cx)?.product(cx)
    }

    fn present(&self, found: &Found, examined: &Examined<Tried>, cx: &Context, page: &mut Page) {
        page.remark(say!(
            destructive_fit::fitted,
            model = label(found.path),
            specimens = count(found.fit.units),
            batches = count(found.batches),
            censored = count(found.censored),
        ));
        let threshold = match cx.get(&self.data).is_ok_and(|data| data.are_logs) {
            true => say!(
                destructive_fit::logarithm,
                value = short(found.fit.threshold.exp()),
                logarithm = short(found.fit.threshold)
            ),
            false => short(found.fit.threshold),
        };
        page.remark(match self.retention {
            Some(share) => say!(
                destructive_fit::by_retention,
                share = percent(share.0),
                threshold
            ),
            None => say!(destructive_fit::by_threshold, threshold),
        });
        self.fixed.present(page);
        page.input("batch_effect", yes_or_no(self.has_batch_effect()));

        let has_batches = self.has_batch_effect();
        let errors = if has_batches {
            r"+ \omega \delta + \sigma \varepsilon"
        } else {
            r"+ \sigma \varepsilon"
        };
        let explanation = Explanation {
            text: say!(destructive_fit::method, has_batches),
            formula: path_formula::equation(found.path, errors),
            symbols: say!(destructive_fit::symbols, has_batches),
            assumptions: say!(destructive_fit::assumptions, has_batches),
            reference: say!(reference::escobar_2003),
        };
        wear::fill(self, &found.fit, examined, explanation, cx, page);
    }
}

fn label(form: Form) -> Text {
    say!(destructive_fit::path, form = path_formula::name(form))
}

impl Modeller for DestructiveFit {
    type Kind = Tried;

    fn keys(&self) -> &WearKeys {
        &self.keys
    }

    fn candidates(&self, trial: &Trial, cx: &Context) -> Result<Vec<Candidate<Tried>>, Failure> {
        let data = cx.get(&self.data)?;
        let criterion = self.criterion(data)?;
        let failure = |cause| trial.failure(cause, Self::NAME);
        let (ageing, batches) = trial.batches().map_err(failure)?;

        let candidate = |form: Form| {
            let template = self.fixed.template(form);
            let model = Destructive::new(
                template,
                criterion,
                self.has_batch_effect(),
                &ageing,
                &batches,
            );
            let fit = model
                .as_ref()
                .map_err(|cause| *cause)
                .and_then(|model| Fit::of(model));
            let tried = Tried {
                form,
                model: model.ok(),
            };
            Candidate::new(tried, key_of(form), label(form), fit.map_err(failure))
        };
        Ok(self.forms(data).into_par_iter().map(candidate).collect())
    }
}

impl DestructiveFit {
    fn has_batch_effect(&self) -> bool {
        self.batch_effect == Some(true)
    }

    fn readings(&self, data: &Specimens) -> impl Iterator<Item = Reading> {
        let all = data.rows.iter().map(Specimen::reading);
        all.filter(|reading| self.keys.span.contains(reading.time))
    }

    fn start_off_zero(&self, data: &Specimens) -> Option<f64> {
        start_off_zero(self.readings(data), self.threshold.unwrap_or(0.0))
    }

    fn forms(&self, data: &Specimens) -> Vec<Form> {
        let needs_a_start = self.retention.is_some() || self.start_off_zero(data).is_some();
        self.path.suiting(&Form::ALL, needs_a_start)
    }

    /// The mean of the earliest readings.
    fn earliest(&self, data: &Specimens) -> f64 {
        let (first, _) = range(self.readings(data).map(|reading| reading.time)).unwrap_or_default();
        let earliest = || self.readings(data).filter(|reading| reading.time == first);
        earliest().map(|reading| reading.value).sum::<f64>() / earliest().count() as f64
    }

    fn criterion(&self, data: &Specimens) -> Result<Criterion, Failure> {
        match (self.retention, self.threshold.unwrap_or_default()) {
            (Some(share), _) if data.are_logs => Ok(Criterion::RetentionOfLogs(share.0)),
            (Some(share), _) if self.earliest(data) > 0.0 => Ok(Criterion::Retention(share.0)),
            (Some(_), _) => Err(Failure::unsuitable(say!(destructive_fit::not_positive))),
            (None, threshold) => {
                let by_readings = || Direction::towards(threshold, [self.earliest(data)]);
                let direction = self.keys.direction.or_else(by_readings);
                let direction = direction
                    .ok_or_else(|| Failure::unsuitable(say!(destructive_fit::no_direction)))?;
                Ok(Criterion::Stated(Limit {
                    threshold,
                    direction,
                }))
            }
        }
    }

    /// Under a form that starts at 0, specimens of time 0 still show the scatter, unless they are 0
    /// by definition or plainly start elsewhere.
    fn fitted<'a>(&self, data: &'a Specimens, cx: &Context) -> Result<Fitted<'a, Tried>, Failure> {
        let forms = self.forms(data);
        let scatter_about_zero = self.start_off_zero(data).is_none()
            && self
                .readings(data)
                .any(|reading| reading.time == 0.0 && reading.value != 0.0);
        let takes_time_zero = |form: &Form| {
            form.learns_from_time_zero() || (scatter_about_zero && *form != Form::Logarithmic)
        };

        let trial = Trial::of_specimens(data, &self.keys, forms.iter().all(takes_time_zero))?;
        Fitted::new(self, trial, cx)
    }

    /// With a batch effect the batch means may lie anywhere, and only the stress law is tested.
    fn lack_of_fit(&self, fitted: &Fitted<Tried>) -> Option<Check> {
        let model = fitted
            .winner()
            .model
            .as_ref()
            .filter(|_| !self.has_batch_effect())?;
        Some(Check::from_test(
            model.lack_of_fit(&fitted.fit().best),
            SIGNIFICANCE,
            |evidence| say!(destructive_fit::means_fit, evidence),
            |evidence, _| say!(destructive_fit::means_misfit, evidence),
        ))
    }
}
