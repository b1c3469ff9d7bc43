//! `exponential-test`: a constant failure rate from a test stopped at a failure or at a time.

mod keys;
mod run;

pub use keys::ExponentialTest;

use crate::findings::ModelAnswers;
use crate::method::assumed_form;
use crate::method::parameters;
use crate::method::prelude::*;
use crate::method::stress::{Assumed, KnownFound, Levels, Stressed};
use crate::stats::life::family::Family;
use crate::stats::life::known_shape::{KnownShape, Stop};
use crate::stats::life::model::SharedModel;
use crate::stats::numeric::random::Seed;
use keys::Plan;
use run::{Ages, Run, total_time};

#[derive(Serialize, JsonSchema)]
pub struct Found {
    plan: Plan,
    failures: u64,
    /// The time on test of all units together.
    total_time: f64,
    /// With `stress`: the time in use that this stands for.
    #[serde(skip_serializing_if = "Option::is_none")]
    equivalent_time: Option<f64>,
    parameters: Parameters,
    #[serde(flatten)]
    stress: KnownFound<ModelAnswers>,
}

impl Method for ExponentialTest {
    const NAME: &'static str = "exponential-test";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &[
        "distribution-fit",
        "unit-differences",
        "lack-of-fit",
        "stress-range",
        "stress-direction",
        "schedule-times",
    ];

    type Found = Found;
    type Workings<'a> = Run;

    fn title() -> Text {
        say!(exponential_test::title)
    }

    fn review(&self, review: &mut Review) {
        self.review_keys(review);
    }

    fn stresses(&self) -> Option<Stressed<'_>> {
        let data = self.data.as_ref().map(|data| data.name.as_str());
        Some(Stressed {
            keys: &self.stress,
            data,
            estimates: false,
        })
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let data = cx.optional(&self.data)?;
        let run = match data {
            Some(data) => self.run_of(data, cx.seed)?,
            None => self.stated_run()?,
        };
        let ages = run.ages(&run.levels);

        let mut checks = Checks::new();
        if let Some(data) = data {
            self.check_data(data, &run, &ages, cx, &mut checks)?;
        }

        let model = self.model(&run, &ages, data, cx.seed);
        let rate = model.scale(cx.level()).map_falling(f64::recip);
        let error = rate.estimate / run.failures.sqrt();
        let equivalent_time = run.levels.has_stress().then_some(model.exposure);

        let model: SharedModel = Arc::new(model);
        let refit = |varied: &Levels| -> Result<SharedModel, Failure> {
            Ok(Arc::new(self.model(&run, &run.ages(varied), data, cx.seed)))
        };
        let assumed = Assumed::of_model(&run.levels, &model, refit, cx);
        let found = Found {
            plan: self.plan,
            failures: whole(run.failures),
            total_time: run.total_time,
            equivalent_time,
            parameters: Parameters(vec![Parameter::new("rate", rate, error)]),
            stress: KnownFound::new(&run.levels, &run.rows, assumed, cx, &mut checks),
        };

        let product = run.levels.hand_on(model, cx)?;
        Ok(Estimated::new(found, run).checked(checks).giving(product))
    }

    fn present(&self, found: &Found, run: &Run, cx: &Context, page: &mut Page) {
        let wording = cx.wording;
        page.leads_with_rate = true;

        let time = wording.time(found.total_time);
        page.remark(say!(
            exponential_test::totals,
            failures = count(found.failures),
            time
        ));
        if let Some((units, duration)) = self.units.zip(self.duration) {
            page.remark(say!(
                exponential_test::places,
                units = count(units),
                duration = wording.stated_time(duration.0)
            ));
        } else if let Some(units) = run.units.filter(|_| run.levels.has_stress()) {
            page.remark(say!(exponential_test::units, units = count(units)));
        }
        if let Some(time) = found.equivalent_time {
            page.remark(say!(
                exponential_test::equivalent_time,
                time = wording.time(time)
            ));
        }
        if self.data.is_some() {
            page.input("pick", term("pick", self.pick.unwrap_or_default()));
            page.input(
                "units",
                self.units
                    .map_or(say!(terms::all), |units| count(units).into()),
            );
        }
        let called = parameters::of_life(Family::Exponential, run.levels.has_stress());
        page.parameters(&found.parameters, called);
        found.stress.present(&run.levels, &run.rows, wording, page);

        let freedom = match self.stop() {
            Stop::Failure => "2r",
            Stop::Time => "2r + 2",
            Stop::TimeByCox => "2r + 1",
        };
        page.explanation = Explanation {
            text: say!(exponential_test::method, plan = term("plan", found.plan)),
            formula: equations([
                r"\lambda = r/\tau".to_owned(),
                format!(r"\lambda_U = \frac{{\chi^2(\gamma; {freedom})}}{{2\tau}}"),
            ]),
            symbols: say!(exponential_test::symbols),
            assumptions: say!(exponential_test::assumptions).then(run.levels.assumptions()),
            reference: say!(reference::shi_2008),
        };
    }
}

impl ExponentialTest {
    fn check_data(
        &self,
        data: &Lifetimes,
        run: &Run,
        ages: &Ages,
        cx: &Context,
        checks: &mut Checks,
    ) -> Result<(), Failure> {
        if self.units.is_some() && data.owners.as_ref().is_some_and(|owners| owners.differ) {
            let message = say!(exponential_test::sample_of_unlike_units);
            checks.insert("unit-differences", Check::warn(message));
        }
        run.levels.check_known_laws(&run.rows, Some(1.0), checks)?;

        let form = assumed_form::constant_rate(&ages.ordered, cx);
        checks.insert(assumed_form::NAME, form);
        Ok(())
    }

    fn model(&self, run: &Run, ages: &Ages, data: Option<&Lifetimes>, seed: Seed) -> KnownShape {
        let exposure = total_time(&ages.ordered);
        let mut model = KnownShape::new(1.0, exposure, run.failures, self.stop(), seed);
        model.units = run.units;

        // A sample of a set size is the standards' test, and keeps the bounds of their tables.
        if let Some(data) = data.filter(|_| self.units.is_none()) {
            model.dispersion = data.dispersion(&ages.by_row, |time| time);
        }
        model
    }
}
