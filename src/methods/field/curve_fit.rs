//! `curve-fit`: a reliability curve through the observed points, by least squares.

use crate::method::assumed_form;
use crate::method::charts;
use crate::method::prelude::*;
use crate::method::refits::{self, Refits};
use crate::stats::field::curve::{Anchor, CurveFit, CurveForm, Points, Score, test_form};
use crate::stats::inference::interval::Interval;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::model::reliabilities;
use crate::stats::life::regression::Calibration;

/// Fits a reliability curve to the observed points by least squares.
#[derive(Deserialize, JsonSchema)]
pub struct FitCurve {
    /// The lifetimes.
    data: Named<Lifetimes>,
    /// The form of the curve.
    form: CurveForm,
    /// Whether survivors count in the observed points. Default: `kaplan-meier`, in which they do.
    points: Option<Points>,
    /// How bounds are computed. Default: `auto`, the bootstrap's widened to hold on few failures.
    interval: Option<Refits>,
    /// The number of bootstrap refits. Default: 1,000.
    draws: Option<Draws>,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    form: CurveForm,
    /// Against the observed points.
    r2: f64,
    interval: Refits,
    parameters: Parameters,
}

impl Method for FitCurve {
    const NAME: &'static str = "curve-fit";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &["censoring-ignored", "bootstrap", "distribution-fit"];

    type Found = Found;
    type Workings<'a> = Arc<CurveFit>;

    fn title() -> Text {
        say!(curve_fit::title)
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let data = cx.get(&self.data)?;
        let all = &data.rows;
        let rows = self.points.unwrap_or_default().rows(all)?;
        let interval = self.interval.unwrap_or_default();
        let draws = interval.count(self.draws, cx.needs);
        let mut fit = CurveFit::new(self.form, &rows, draws, cx.seed)?;
        if interval == Refits::Auto {
            fit.anchor = Some(self.anchor(&fit, &rows, data, cx));
        }
        let fit = Arc::new(fit);

        let mut checks = Checks::from([(assumed_form::NAME, self.check_form(&fit, &rows, cx))]);
        refits::check(draws, fit.draws.len(), &mut checks);
        if self.points == Some(Points::FailuresOnly) && all.iter().any(|row| !row.failed()) {
            checks.insert(
                "censoring-ignored",
                Check::warn(say!(curve_fit::survivors_left_out)),
            );
        }

        let times: Vec<f64> = fit.points.iter().map(|point| point.time).collect();
        let parameter = |&name| (name, fit.parameter(name, cx.level()));
        let found = Found {
            form: self.form,
            r2: Score::new(&fit.points, &reliabilities(&*fit, &times)).r2(),
            interval,
            parameters: Parameters::plain(self.form.parameter_names().iter().map(parameter)),
        };

        let product = cx.model(fit.clone())?;
        Ok(Estimated::new(found, fit).checked(checks).giving(product))
    }

    fn present(&self, found: &Found, fit: &Arc<CurveFit>, cx: &Context, page: &mut Page) {
        let form = term("form", found.form);
        let points = count(fit.points.iter().map(|point| point.count).sum::<f64>());
        page.headline(say!(
            curve_fit::follows,
            form,
            points,
            r2 = number(found.r2, 4)
        ));
        page.compare_by(say!(label::r_squared), Cell::number(found.r2));

        let start = fit.curve.unclipped(0.0);
        if start < 1.0 || fit.curve.b > 0.0 {
            let (start, floor) = (share(start.min(1.0)), share(fit.curve.b.max(0.0)));
            page.remark(say!(curve_fit::no_distribution, start, floor));
        }

        page.input("points", term("points", self.points.unwrap_or_default()));
        refits::note(found.interval, self.draws, cx, page);

        page.parameters(&found.parameters, |name| say!(parameters::of_curve, name));
        page.figure(|| figure(fit, cx.wording));
        page.explanation = Explanation {
            text: say!(curve_fit::method, interval = choice(found.interval)),
            formula: equations([formula(found.form)]),
            symbols: Text::default(),
            assumptions: say!(curve_fit::assumptions),
            reference: say!(reference::shi_2008),
        };
    }
}

impl FitCurve {
    fn anchor(
        &self,
        fit: &CurveFit,
        rows: &[Observation],
        data: &Lifetimes,
        cx: &Context,
    ) -> Anchor {
        // A curve that is clipped to 0 has no finite hazard.
        let least = 1.0 / data.rows.len() as f64;
        let hazard = |time: f64| -fit.estimate(Query::Reliability(time)).max(least).ln();

        let calibration = Calibration {
            interval: Interval::Auto,
            draws: Refits::Auto.count(self.draws, cx.needs),
            seed: cx.seed,
            dispersion: data.dispersion(&data.rows, hazard),
            pivots: cx.pivots,
        };
        Anchor::new(self.form, rows, &calibration)
    }

    fn check_form(&self, fit: &CurveFit, rows: &[Observation], cx: &Context) -> Check {
        let tested = match self.form {
            CurveForm::Exponential => assumed_form::test_weibull(rows, Some(1.0), cx),
            CurveForm::Weibull => assumed_form::test_weibull(rows, None, cx),
            form => test_form(form, fit.curve, rows, cx.seed.named(assumed_form::NAME)),
        };
        assumed_form::check(
            tested,
            &say!(curve_fit::the_form, form = term("form", self.form)),
        )
    }
}

fn formula(form: CurveForm) -> &'static str {
    match form {
        CurveForm::Exponential => r"R(t) = \exp(-\lambda t)",
        CurveForm::ScaledExponential => r"R(t) = A \exp(-\lambda t)",
        CurveForm::OffsetExponential => r"R(t) = B + A \exp(-\lambda t)",
        CurveForm::Weibull => r"R(t) = \exp[-(t/\eta)^\beta]",
    }
}

fn figure(fit: &CurveFit, wording: &Wording) -> Figure {
    let curve = charts::curve(fit, &charts::times_around(&fit.points));
    let band = charts::band(fit, &curve, wording.level());

    let mut chart = charts::reliability_chart(&curve, wording);
    chart.add(wording.interval(), Tone::Series(0), Mark::Band(band));
    chart.add(
        say!(label::observed),
        Tone::Neutral,
        charts::observed_dots(&fit.points, wording),
    );
    chart.add(
        say!(curve_fit::fitted_curve),
        Tone::Series(0),
        Mark::Line(curve),
    );
    chart.titled("fit", say!(curve_fit::figure), say!(curve_fit::caption))
}
