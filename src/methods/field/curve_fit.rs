//! `curve-fit`: a reliability curve through the observed points, by least squares.

use crate::method::charts;
use crate::method::prelude::*;
use crate::stats::field::curve::{CurveFit, CurveForm, Points, Score};
use crate::stats::life::model::reliabilities;

/// Bounds by refitting, or none.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Refits {
    Bootstrap,
    None,
}

impl Refits {
    pub fn count(choice: Option<Self>, draws: Option<Draws>) -> usize {
        if choice == Some(Self::None) {
            0
        } else {
            draws.map_or(1000, |draws| draws.0)
        }
    }

    /// Records the interval, and warns where many refits had no estimate.
    pub fn report(asked: usize, kept: usize, out: &mut Findings) {
        out.field("interval", if asked == 0 { "none" } else { "bootstrap" });
        if kept * 100 < asked * 98 {
            let message = format!(
                "Only {kept} of {asked} bootstrap refits have an estimate. The missing ones are the extreme ones, so the bounds are too narrow. Use a simpler model, or more data."
            );
            out.check("bootstrap", Check::warn(message).detail("refits", kept));
        }
    }
}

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

impl Method for FitCurve {
    const NAME: &'static str = "curve-fit";
    const TITLE: &'static str = "Fitted reliability curve";
    const GIVES: &'static [Kind] = &[Kind::Model];

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let (all, draws) = (
            &cx.get(&self.data)?.rows,
            Refits::count(self.interval, self.draws),
        );
        let fit = CurveFit::new(
            self.form,
            &self.points.unwrap_or_default().rows(all)?,
            draws,
            cx.seed,
        )?;
        let times: Vec<f64> = fit.points.iter().map(|point| point.time).collect();
        let score = Score::new(&fit.points, &reliabilities(&fit, &times));
        out.field("form", self.form);
        out.field("r2", score.r2());
        Refits::report(draws, fit.draws.len(), out);
        out.parameters(
            &self
                .form
                .parameter_names()
                .iter()
                .map(|name| Parameter::new(*name, fit.parameter(name, cx.level()), f64::NAN))
                .collect::<Vec<_>>(),
        );
        out.headline(format!(
            "The {} curve follows the {} observed points with R² = {}.",
            key_of(self.form),
            count(score.observations),
            number(score.r2(), 4)
        ));
        out.answer("R²", (Measure::Number, score.r2()));
        if self.points == Some(Points::FailuresOnly) && all.iter().any(|row| !row.failed()) {
            out.check("censoring-ignored", Check::warn("Survivors are left out of the observed points, which understates reliability. Remove `points` to count them."));
        }
        let start = fit.curve.unclipped(0.0);
        if start < 1.0 || fit.curve.b > 0.0 {
            let [start, floor] = [start.min(1.0), fit.curve.b.max(0.0)]
                .map(|share| Measure::Share.shown(share, Rounding::Nearest, 0));
            out.remark(format!("The curve is no life distribution: it starts at {start} and falls to {floor}. Reliabilities outside that range have no life."));
        }
        out.figure(|| {
            let (first, last) = (times[0], times[times.len() - 1] * 1.05);
            let grid: Vec<f64> = if first > 0.0 && last > 200.0 * first {
                crate::stats::numeric::grid::log_spaced(first, last, 97).collect()
            } else {
                crate::stats::numeric::grid::spaced(0.0, last, 97).collect()
            };
            let curve = charts::curve(&fit, &grid);
            let mut chart = Chart::new(
                charts::time_axis(&curve, cx.wording),
                Axis::share("Reliability"),
            );
            chart.add(
                cx.wording.interval(),
                Tone::Series(0),
                Mark::Band(charts::band(&fit, &curve, cx.level())),
            );
            chart.add(
                "Observed",
                Tone::Neutral,
                charts::observed_dots(&fit.points, cx.wording),
            );
            chart.add("Fitted curve", Tone::Series(0), Mark::Line(curve));
            chart.titled(
                "fit",
                "The curve and the observed points",
                "Each point is a failure, at the middle of its step of the observed curve.",
            )
        });
        out.explanation = Explanation {
            text: "Unweighted least squares, after a scan for local minima, clipped to the range 0 to 1. Any bounds are percentiles of refits under random weights.".to_owned(),
            formula: format!("R(t) = {}", ["exp(−rate·t)", "a·exp(−rate·t)", "b + a·exp(−rate·t)", "exp(−(t/scale)^shape)"][self.form as usize]),
            assumptions: "The form also holds beyond the last failure. A good R² on the fitted data does not show that.",
            reference: crate::method::SHI_2008,
        };
        cx.model(fit)
    }
}
