//! `rating`: the stress at which a life is still reached, as a thermal index or a derating limit.

use crate::flow::{Stressor, UnderStress, same_header};
use crate::method::prelude::*;
use crate::method::stress::{Reach, axis};
use crate::stats::life::rating::Rater;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::range;
use crate::stats::stress::Duty;
use crate::text::suggestion;
use rayon::prelude::*;

/// Finds the temperature or the load at which a life is just reached.
#[derive(Deserialize, JsonSchema)]
pub struct Rating {
    /// A life model with `stress`.
    model: Named<Model>,
    /// The life to be reached.
    time: PositiveTime,
    /// The share of units that must reach it, such as 0.9 or "B10". Default: 0.5.
    reliability: Option<LifePoint>,
    /// The stress to be rated, with the others as in use. Default: the model's only one.
    column: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    column: String,
    time: f64,
    reliability: f64,
    /// In the unit of the model's stress.
    stress: Estimate,
    /// The side of `stress` on which life is longer.
    #[schemars(extend("x-role" = Role::Verdict))]
    safe_side: SafeSide,
    /// For a temperature: the rise from the rated one that halves the life.
    #[serde(skip_serializing_if = "Option::is_none")]
    halving_interval: Option<Estimate>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum SafeSide {
    Below,
    Above,
}

/// The model, with the stress that is rated.
pub struct Rated<'a> {
    under_stress: &'a UnderStress,
    stress: usize,
}

impl Method for Rating {
    const NAME: &'static str = "rating";
    const CHECKS: &'static [&'static str] = &["stress-range", "open-interval"];
    const DECIDES: bool = true;

    type Found = Found;
    type Workings<'a> = Rated<'a>;

    fn title() -> Text {
        say!(rating::title)
    }

    fn questions(&self, _: &[Query]) -> Vec<Query> {
        vec![Query::Life(self.reliability())]
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let rated = self.rated(cx)?;
        let stressor = rated.stressor();
        let duty = |value| rated.duty(value);
        let rater = rated.rater(&duty, self.reliability());
        let level = cx.level();

        let unmoved = || Failure::no_maximum(say!(rating::no_effect, stress = stressor.quantity()));
        let safe = rater.safe_side(level).ok_or_else(unmoved)?;
        let stress = rater.rating(self.time.0, safe, level);
        let value = known_value(stress, safe);
        if !value.is_finite() {
            let is_always_reached = value * safe.sign() < 0.0;
            return Err(Failure::no_maximum(say!(
                rating::out_of_reach,
                stress = stressor.quantity(),
                is_always_reached
            )));
        }

        let mut checks = Checks::from([("stress-range", rated.check_range(value))]);
        // The estimate of `"step.lower"` is itself a bound.
        let is_a_bound = cx.get(&self.model)?.life.basis() == Basis::BoundOnly;
        if !stress.side(safe).is_finite() && !is_a_bound {
            let message = say!(rating::no_safe_bound, stress = stressor.quantity());
            checks.insert("open-interval", Check::warn(message));
        }

        let is_heat = stressor.term.law.is_thermal() && safe == Side::Lower;
        let found = Found {
            column: stressor.key(),
            time: self.time.0,
            reliability: self.reliability(),
            stress,
            safe_side: safe.pick(SafeSide::Below, SafeSide::Above),
            halving_interval: is_heat.then(|| rater.halving_interval(value, level)),
        };
        Ok(Estimated::new(found, rated).checked(checks))
    }

    fn present(&self, found: &Found, rated: &Rated, cx: &Context, page: &mut Page) {
        let wording = cx.wording;
        let stressor = rated.stressor();
        let service = &rated.under_stress.service;
        let in_unit = |digits: Text, _, _| stressor.in_unit(digits);

        let subject = say!(
            rating::subject,
            is_highest = found.safe_side == SafeSide::Below,
            stress = stressor.quantity(),
            is_a_column = stressor.is_known_by_name(),
            share = percent(found.reliability),
            time = wording.stated_time(found.time),
        );
        let mut sentence = wording.sentence_with(
            subject,
            (Measure::Number, found.stress),
            found.safe_side(),
            in_unit,
        );
        if service.stressors.len() > 1 {
            sentence = sentence.then(say!(rating::others_in_use));
        }
        page.headline(sentence);
        page.headlines
            .extend(service.stressors.iter().filter_map(Stressor::assumption));
        page.answer(
            say!(rating::rating),
            Cell::Estimate(Measure::Number, found.stress),
        );

        let safe_bound = found.stress.side(found.safe_side());
        if safe_bound.is_finite() {
            let digits = Measure::Number.show(safe_bound, Rounding::outwards(found.safe_side()));
            let is_heat = stressor.term.law.is_thermal();
            page.remark(say!(
                rating::take_the_bound,
                is_heat,
                bound = stressor.in_unit(digits)
            ));
        }
        if let Some(rise) = found.halving_interval {
            page.remark(wording.sentence_with(
                say!(rating::halving),
                (Measure::Number, rise),
                Side::Lower,
                in_unit,
            ));
            page.answer(
                say!(rating::halving_interval),
                Cell::Estimate(Measure::Number, rise),
            );
        }

        page.figure(|| figure(found, rated, wording));
        page.explanation = Explanation {
            text: say!(rating::method),
            formula: say!(rating::formula),
            assumptions: say!(rating::assumptions),
            reference: say!(reference::meeker_1998),
        };
    }
}

impl Found {
    fn safe_side(&self) -> Side {
        match self.safe_side {
            SafeSide::Below => Side::Lower,
            SafeSide::Above => Side::Upper,
        }
    }
}

/// The estimate, or the bound of a model that has nothing else.
fn known_value(stress: Estimate, safe: Side) -> f64 {
    if stress.estimate.is_nan() {
        stress.side(safe)
    } else {
        stress.estimate
    }
}

impl Rating {
    fn reliability(&self) -> f64 {
        self.reliability.map_or(0.5, |point| point.0)
    }

    fn rated<'a>(&self, cx: &'a Context) -> Result<Rated<'a>, Failure> {
        let model = &self.model.name;
        let Some(under_stress) = &cx.get(&self.model)?.under_stress else {
            return Err(Failure::unsuitable(say!(rating::no_stress, model)));
        };

        let names: Vec<String> = under_stress
            .service
            .stressors
            .iter()
            .map(Stressor::key)
            .collect();
        let stress = match &self.column {
            Some(column) => names.iter().position(|name| same_header(name, column)),
            None => (names.len() == 1).then_some(0),
        };

        let help = suggestion(
            self.column.as_deref().unwrap_or_default(),
            names.iter().map(String::as_str),
        );
        let unnamed = || Failure::unsuitable(say!(rating::which_stress, model, help));
        Ok(Rated {
            under_stress,
            stress: stress.ok_or_else(unnamed)?,
        })
    }
}

impl Rated<'_> {
    fn stressor(&self) -> &Stressor {
        &self.under_stress.service.stressors[self.stress]
    }

    fn tested(&self) -> (f64, f64) {
        self.under_stress.tested[self.stress]
    }

    fn duty(&self, value: f64) -> Duty {
        self.under_stress.service.duty_with(self.stress, value)
    }

    fn rater<'a>(&'a self, duty: &'a (dyn Fn(f64) -> Duty + Sync), reliability: f64) -> Rater<'a> {
        let (lowest, highest) = self.tested();
        let in_use = self.under_stress.service.values_of(self.stress);
        let (low, high) = range(in_use.chain([lowest, highest])).unwrap_or((1.0, 1.0));

        // A known law may have been tested just at its use.
        let high = if high > low {
            high
        } else {
            low + 0.1 * low.abs().max(1.0)
        };
        Rater {
            model: &*self.under_stress.model,
            stress: self.stress,
            term: self.stressor().term,
            duty,
            reliability,
            home: (low, high),
        }
    }

    /// Above the harshest test, other ways of failing may set in that no law foresees.
    fn check_range(&self, value: f64) -> Check {
        let (stressor, tested) = (self.stressor(), self.tested());
        let reach = Reach {
            stressor,
            tested,
            value,
        };
        let [lowest, highest] = [tested.0, tested.1].map(|value| stressor.dressed(short(value)));
        let rating = stressor.dressed(short(value));

        let check = if value > tested.1 {
            Check::warn(say!(rating::above_test, rating, highest))
        } else if reach.is_far() {
            let spans = number(reach.spans_outside(), 2);
            Check::warn(say!(rating::far_from_test, rating, lowest, spans))
        } else {
            Check::pass(say!(rating::within_reach))
        };
        check.detail("spans", reach.spans_outside())
    }
}

/// The life against the stress, where it crosses the required one.
fn figure(found: &Found, rated: &Rated, wording: &Wording) -> Option<Figure> {
    let duty = |value| rated.duty(value);
    let rater = rated.rater(&duty, found.reliability);
    let rating = known_value(found.stress, found.safe_side());

    let (lowest, highest) = rated.tested();
    let marks = [
        lowest,
        highest,
        rating,
        found.stress.lower,
        found.stress.upper,
    ];
    let (low, high) = range(marks.into_iter().filter(|value| value.is_finite()))?;
    let at = |value: f64| {
        let bound = |side| rater.life_bound(value, side, wording.level());
        (value, Estimate::with(rater.life(value), bound))
    };
    let grid: Vec<f64> = spaced(low, high, 13).collect();
    let lives: Vec<(f64, Estimate)> = grid.into_par_iter().map(at).collect();

    let life = wording.label(Query::Life(found.reliability));
    let y = Axis::new(wording.titled(life.clone()), Scale::Log);
    let mut chart = Chart::new(axis(rated.stressor()), y);
    if found.stress.estimate.is_nan() {
        let label = say!(answers::lower_curve, level = percent(wording.level().0));
        let lower = lives.iter().map(|(value, life)| (*value, life.lower));
        chart.add(label, Tone::Series(0), Mark::Line(lower.collect()));
    } else {
        chart.add(wording.interval(), Tone::Series(0), Mark::band_of(&lives));
        chart.add(life, Tone::Series(0), Mark::line_of(&lives));
    }

    let dot = Dot {
        x: rating,
        y: found.time,
        hint: rated.stressor().dressed(short(rating)),
    };
    chart.add(
        say!(rating::required),
        Tone::Neutral,
        Mark::Level(found.time),
    );
    chart.add(say!(rating::rating), Tone::Series(1), Mark::Dots(vec![dot]));

    let title = say!(rating::figure, stress = rated.stressor().quantity());
    Some(chart.titled("rating", title, say!(rating::caption)))
}
