//! `weibayes`: bounds from few failures or none, given what is known of the Weibull shape.

use crate::findings::ModelAnswers;
use crate::method::assumed_form;
use crate::method::parameters;
use crate::method::prelude::*;
use crate::method::stress::{Assumed, KnownFound, Levels, StressKeys, Stressed};
use crate::stats::life::family::Family;
use crate::stats::life::known_shape::{KnownShape, ShapeAtLeast};
use crate::stats::life::lifetimes::{Observation, Tally, canonical};
use crate::stats::life::model::SharedModel;
use crate::stats::life::regression::{Design, Fit, Specification};
use crate::stats::stress::Duty;

/// Bounds a Weibull life from few failures or none, given its shape or a least shape.
#[derive(Deserialize, JsonSchema)]
pub struct Weibayes {
    /// The lifetimes.
    data: Named<Lifetimes>,
    /// The known Weibull shape.
    shape: Option<Positive>,
    /// The least that the shape can be; each bound is then the worst over all greater shapes.
    shape_at_least: Option<Positive>,
    #[serde(flatten)]
    stress: StressKeys,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    failures: u64,
    censored: u64,
    parameters: Parameters,
    #[serde(flatten)]
    stress: KnownFound<ModelAnswers>,
}

impl Method for Weibayes {
    const NAME: &'static str = "weibayes";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &[
        "shape-bound",
        "distribution-fit",
        "lack-of-fit",
        "stress-range",
        "stress-direction",
        "schedule-times",
    ];

    type Found = Found;
    type Workings<'a> = (Levels, &'a [Observation]);

    fn title() -> Text {
        say!(weibayes::title)
    }

    fn review(&self, review: &mut Review) {
        review.one_of(
            ("shape", self.shape.is_some()),
            ("shape_at_least", self.shape_at_least.is_some()),
        );
    }

    fn stresses(&self) -> Option<Stressed<'_>> {
        Some(Stressed {
            keys: &self.stress,
            data: Some(&self.data.name),
            estimates: false,
        })
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let data = cx.get(&self.data)?;
        let levels = Levels::new(&self.stress, &data.columns, &data.rows)?;
        let mut checks = Checks::new();
        levels.check_known_laws(&data.rows, self.shape.map(|shape| shape.0), &mut checks)?;

        let (rows, bounds) = self.bounds(data, &levels, cx)?;
        let tally = Tally::of(&rows);
        checks.insert(assumed_form::NAME, self.check_shape(&rows, cx));
        let parameters = match &bounds {
            Bounds::Known(model) => known_shape_parameters(model, cx.level()),
            Bounds::AtLeast(model) => {
                checks.insert("shape-bound", check_worst_case(model, cx));
                least_shape_parameters(model, self.shape(), cx.level())
            }
        };

        let model = bounds.shared();
        let refit = |varied: &Levels| Ok(self.bounds(data, varied, cx)?.1.shared());
        let assumed = Assumed::of_model(&levels, &model, refit, cx);
        let found = Found {
            failures: whole(tally.failures),
            censored: whole(tally.survivors),
            parameters,
            stress: KnownFound::new(&levels, &data.rows, assumed, cx, &mut checks),
        };

        let product = levels.hand_on(model, cx)?;
        Ok(Estimated::new(found, (levels, &data.rows[..]))
            .checked(checks)
            .giving(product))
    }

    fn present(
        &self,
        found: &Found,
        (levels, rows): &Self::Workings<'_>,
        cx: &Context,
        page: &mut Page,
    ) {
        page.remark(say!(
            weibayes::ran,
            units = count(found.failures + found.censored),
            failures = count(found.failures),
            is_known = self.shape.is_some(),
            shape = stated(self.shape()),
        ));
        page.parameters(
            &found.parameters,
            parameters::of_life(Family::Weibull, levels.has_stress()),
        );
        found.stress.present(levels, rows, cx.wording, page);

        page.explanation = Explanation {
            text: say!(weibayes::method),
            formula: equations([r"\eta_L^\beta = \frac{2 \sum t_i^\beta}{\chi^2(\gamma; 2r + 2)}"]),
            symbols: say!(weibayes::symbols),
            assumptions: say!(weibayes::assumptions).then(levels.assumptions()),
            reference: say!(reference::fu_2019),
        };
    }
}

enum Bounds {
    Known(KnownShape),
    AtLeast(ShapeAtLeast),
}

impl Bounds {
    fn shared(self) -> SharedModel {
        match self {
            Self::Known(model) => Arc::new(model),
            Self::AtLeast(model) => Arc::new(model),
        }
    }
}

impl Weibayes {
    /// The units' ages in use, in canonical order, and the model of them.
    fn bounds(
        &self,
        data: &Lifetimes,
        levels: &Levels,
        cx: &Context,
    ) -> Result<(Vec<Observation>, Bounds), Failure> {
        let ages = levels.in_use(&data.rows, &[]);
        let rows = canonical(ages.to_vec());
        if !self.suits(&rows) {
            return Err(Failure::unsuitable(say!(weibayes::unsuitable)));
        }

        let mut model = KnownShape::weibayes(&rows, self.shape(), cx.seed);
        let hazard = |time: f64| (time / model.exposure).powf(model.shape);
        model.dispersion = data.dispersion(&ages, hazard);

        let bounds = match self.shape {
            Some(_) => Bounds::Known(model),
            None => Bounds::AtLeast(ShapeAtLeast::new(rows.clone(), model)),
        };
        Ok((rows, bounds))
    }

    /// Whichever is stated.
    fn shape(&self) -> f64 {
        self.shape
            .or(self.shape_at_least)
            .map_or(1.0, |shape| shape.0)
    }

    /// Data that are steeper than a least shape agree with it, if they are Weibull at all.
    fn check_shape(&self, rows: &[Observation], cx: &Context) -> Check {
        let shape = stated(self.shape());
        if self.shape.is_some() {
            let tested = assumed_form::test_weibull(rows, Some(self.shape()), cx);
            return assumed_form::check(tested, &say!(weibayes::known_shape, shape));
        }

        let design = Arc::new(Design::unstressed(rows.to_vec()));
        let free = Fit::new(&design, Specification::new(Family::Weibull, None));
        let is_steeper = |fit: Fit| fit.distribution(&Duty::default()).sigma < 1.0 / self.shape();
        let held = (!free.is_ok_and(is_steeper)).then(|| self.shape());

        let tested = assumed_form::test_weibull(rows, held, cx);
        assumed_form::check(tested, &say!(weibayes::least_shape, shape))
    }

    fn suits(&self, rows: &[Observation]) -> bool {
        let has_run = rows.iter().any(|row| row.lower > 0.0);
        let is_inspected = rows.iter().any(Observation::is_inspected);
        let enters_late = rows.iter().any(|row| row.entry > 0.0);

        has_run && !is_inspected && (self.shape.is_some() || !enters_late)
    }
}

fn known_shape_parameters(model: &KnownShape, level: Level) -> Parameters {
    Parameters(vec![
        Parameter::new("shape", Estimate::around(model.shape, 0.0), 0.0),
        Parameter::new("scale", model.scale(level), f64::NAN),
    ])
}

fn least_shape_parameters(model: &ShapeAtLeast, shape: f64, level: Level) -> Parameters {
    let at_least = |lower| Estimate {
        lower,
        ..Estimate::NONE
    };

    // Whatever the shape, the scale is the life at R = 1/e.
    let scale = model.bound(Query::Life((-1f64).exp()), Side::Lower, level);
    Parameters::plain([("shape", at_least(shape)), ("scale", at_least(scale))])
}

/// Whether every question lies where the stated shape is the worst one.
fn check_worst_case(model: &ShapeAtLeast, cx: &Context) -> Check {
    let safe = model.safe_until();
    let time_of = |query: Query| match query {
        Query::Reliability(time) | Query::Hazard(time) => time,
        // A life whose bound is the end of the safe range lies beyond it, but for rounding.
        _ => model.bound(query, Side::Lower, cx.level()) * (1.0 + 1e-9),
    };

    let until = cx.wording.value(Measure::Time, safe, Rounding::Down);
    let mut questions = cx.needs.questions().iter();
    let check = if questions.any(|&query| time_of(query) > safe) {
        Check::warn(say!(weibayes::beyond_worst_case, until))
    } else {
        Check::pass(say!(weibayes::within_worst_case, until))
    };
    check.detail("worst_case_until", safe)
}
