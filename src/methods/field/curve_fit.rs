//! `curve-fit`: a reliability curve through the observed points, by least squares.

use crate::method::charts;
use crate::method::prelude::*;
use crate::method::refits::{self, Refits};
use crate::stats::field::curve::{CurveFit, CurveForm, Points, Score};
use crate::stats::life::model::reliabilities;

/// Fits a reliability curve to the observed points by least squares.
#[derive(Deserialize, JsonSchema)]
pub struct FitCurve {
    /// The lifetimes.
    data: Named<Lifetimes>,
    /// The form of the curve.
    form: CurveForm,
    /// Whether survivors count in the observed points. Default: `kaplan-meier`, in which they do.
    points: Option<Points>,
    /// How bounds are computed. Default: `bootstrap`.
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
        let all = &cx.get(&self.data)?.rows;
        let rows = self.points.unwrap_or_default().rows(all)?;
        let interval = self.interval.unwrap_or_default();
        let draws = interval.count(self.draws, cx.needs);
        let fit = Arc::new(CurveFit::new(self.form, &rows, draws, cx.seed)?);

        let mut checks = Checks::new();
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
        let form = choice(found.form);
        let points = count(fit.points.iter().map(|point| point.count).sum::<f64>());
        page.headline(say!(
            curve_fit::follows,
            form = &form,
            points,
            r2 = number(found.r2, 4)
        ));
        page.answer(say!(label::r_squared), Cell::number(found.r2));

        let start = fit.curve.unclipped(0.0);
        if start < 1.0 || fit.curve.b > 0.0 {
            let (start, floor) = (share(start.min(1.0)), share(fit.curve.b.max(0.0)));
            page.remark(say!(curve_fit::no_distribution, start, floor));
        }

        page.parameters(&found.parameters);
        page.figure(|| figure(fit, cx.wording));
        page.explanation = Explanation {
            text: say!(curve_fit::method),
            formula: say!(curve_fit::formula, form),
            assumptions: say!(curve_fit::assumptions),
            reference: say!(reference::shi_2008),
        };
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
