//! `simulation-check`: a simulated reliability or life against a real test.

use super::verdicts;
use crate::method::answers;
use crate::method::prelude::*;
use crate::stats::decision::simulation::{Judgement, Simulated, Verdict, judge, surviving};

#[derive(Deserialize, JsonSchema)]
#[serde(untagged)]
enum Test {
    Model(Named<Model>),
    Bounds { lower: f64, upper: f64 },
}

#[derive(Deserialize, JsonSchema)]
#[serde(untagged)]
enum Settled {
    Number(f64),
    Model(Named<Model>),
}

/// Judges a simulated reliability, or a simulated reliable life, against the bounds of a real test.
#[derive(Deserialize, JsonSchema)]
pub struct SimulationCheck {
    /// A life model, or one-sided bounds from elsewhere as { lower, upper }.
    test: Test,
    /// Check the reliability at this time.
    time: Option<Time>,
    /// Check the life at this reliability.
    reliability: Option<LifePoint>,
    /// A settled simulation: a number, or a life model whose estimate is taken.
    simulated: Option<Settled>,
    /// An unsettled simulation: the lifetimes of its runs.
    simulated_runs: Option<Named<Lifetimes>>,
    /// The widest test interval within which the simulation can be called correct.
    tolerance: Option<PositiveTime>,
    /// The reliability or the life that the product must reach.
    required: Option<Time>,
}

impl Method for SimulationCheck {
    const NAME: &'static str = "simulation-check";
    const TITLE: &'static str = "Simulation against test";
    const DECIDES: bool = true;

    fn review(&self, review: &mut Review) {
        review.one_of(
            ("time", self.time.is_some()),
            ("reliability", self.reliability.is_some()),
        );
        review.one_of(
            ("simulated", self.simulated.is_some()),
            ("simulated_runs", self.simulated_runs.is_some()),
        );
        let bounds = if let Test::Bounds { lower, upper } = self.test {
            Some((lower, upper))
        } else {
            None
        };
        if bounds.is_some_and(|(lower, upper)| lower > upper) {
            review.object("test", "`lower` lies above `upper`", "swap them");
        }
        let simulated = if let Some(Settled::Number(value)) = self.simulated {
            Some(value)
        } else {
            None
        };
        let values = [
            ("simulated", simulated),
            ("required", self.required.map(|v| v.0)),
            ("tolerance", self.tolerance.map(|v| v.0)),
            ("test.lower", bounds.map(|b| b.0)),
            ("test.upper", bounds.map(|b| b.1)),
        ];
        for (key, value) in values
            .into_iter()
            .filter_map(|(key, value)| Some((key, value?)))
        {
            if value < 0.0 || (self.time.is_some() && value > 1.0) {
                review.object(
                    key,
                    format!("`{key}` cannot be {value}"),
                    "with `time` it is a reliability from 0 to 1; with `reliability` it is a life",
                );
            }
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let wording = cx.wording.one_sided();
        let query = self.time.map_or(
            Query::Life(self.reliability.map_or(f64::NAN, |point| point.0)),
            |time| Query::Reliability(time.0),
        );
        let (test, units) = match &self.test {
            Test::Bounds { lower, upper } => (
                Estimate {
                    estimate: f64::NAN,
                    lower: *lower,
                    upper: *upper,
                },
                None,
            ),
            Test::Model(name) => cx.get(name).map(|model| {
                (
                    model.life.answer(query, wording.level()),
                    model.life.units(),
                )
            })?,
        };
        let simulated = self.simulated(query, test, cx)?;
        let judgement = judge(
            test,
            &simulated,
            self.tolerance.map(|tolerance| tolerance.0),
            wording.level(),
        );
        let trusted = matches!(judgement.verdict, Verdict::Conservative | Verdict::Correct);
        let usable = self.required.map(|required| {
            trusted && simulated.reach(Side::Lower) >= required.0 && test.lower >= required.0
        });
        out.field("sides", wording.sides);
        out.field("verdict", judgement.verdict);
        out.field("verdict_confidence", judgement.confidence);
        out.field("test", test);
        out.field("simulation", simulated.value);
        out.field("usable", usable);
        let (measure, label) = (answers::measure(query), answers::label(query, &wording));
        out.headline(verdict_sentence(&judgement));
        out.headline(
            wording.sentence(&format!("{label} in the test"), measure, test)
                + &format!(
                    " The simulation gives {}.",
                    match (&self.simulated, measure) {
                        (Some(Settled::Number(share)), Measure::Share) => percent(*share),
                        _ => wording.value(measure, simulated.value.estimate, Rounding::Nearest),
                    }
                ),
        );
        if let Some((sentence, fields)) = judgement
            .obstacle
            .map(|obstacle| verdicts::remedy(obstacle, units))
        {
            out.headline(sentence);
            out.field("to_settle", fields);
        }
        if let Some((usable, required)) = usable.zip(self.required) {
            let required = if self.time.is_some() {
                percent(required.0)
            } else {
                wording.stated_time(required.0)
            };
            out.headline(format!(
                "The simulation {} be used to show the required {required}.",
                if usable { "can" } else { "cannot" }
            ));
        }
        if test.lower.is_nan()
            || simulated.reach(Side::Lower).is_nan()
            || (test.upper.is_nan() && judgement.obstacle.is_some())
        {
            out.check("not-available", Check::warn("The test lacks a bound, or the simulation a value, for this question. Use a model that has one here."));
        }
        out.answer("Verdict", key_of(judgement.verdict));
        let rows = [("Test", test), ("Simulation", simulated.value)];
        out.table(|| {
            Table::new(
                "values",
                format!("{label}, with {}", wording.interval()),
                ["Source", "Estimate"],
            )
            .rows(rows.map(|(source, value)| vec![source.into(), (measure, value).into()]))
        });
        out.figure(|| {
            self.figure(
                rows,
                judgement.verdict,
                Axis {
                    shares: self.time.is_some(),
                    ..Axis::linear(answers::heading(query, &wording))
                },
            )
        });
        out.explanation = verdicts::explanation("the test's one-sided bounds at confidence γ");
        Ok(Product::default())
    }
}

fn verdict_sentence(judgement: &Judgement) -> String {
    let sure = format!(
        "with {}\u{a0}% confidence",
        stated((judgement.confidence * 1000.0 + 1e-6).floor() / 10.0)
    );
    match judgement.verdict {
        Verdict::Dangerous => {
            format!("The simulation is dangerous: {sure} it promises more than the product gives.")
        }
        Verdict::Conservative => {
            format!("The simulation is conservative: {sure} the product is better than it says.")
        }
        Verdict::Correct => format!("The simulation is correct to within the tolerance, {sure}."),
        Verdict::Undecided => "Whether the simulation is right is undecided.".to_owned(),
    }
}

impl SimulationCheck {
    fn simulated(
        &self,
        query: Query,
        test: Estimate,
        cx: &Context,
    ) -> Result<Simulated, NoEstimate> {
        let (runs, level) = (
            cx.optional(&self.simulated_runs)?
                .map_or(&[][..], |runs| &runs.rows),
            cx.wording.one_sided().level(),
        );
        Ok(match (&self.simulated, query) {
            (Some(Settled::Number(value)), _) => Simulated::settled(*value),
            (Some(Settled::Model(name)), _) => {
                Simulated::settled(cx.get(name)?.life.estimate(query))
            }
            (None, Query::Life(reliability)) => Simulated::quantile(runs, reliability, test, level),
            (None, _) => {
                let unknown = || {
                    NoEstimate::unsuitable(
                        "Some runs stopped before `time` without failing, so their fate is unknown. Run them longer, or fit them with `life-fit` and name that in `simulated`.",
                    )
                };
                Simulated::reliability(
                    surviving(runs, self.time.map_or(0.0, |time| time.0)).ok_or_else(unknown)?,
                    test,
                    level,
                )
            }
        })
    }

    fn figure(&self, rows: [(&str, Estimate); 2], verdict: Verdict, axis: Axis) -> Option<Figure> {
        let (test, required) = (
            rows[0].1,
            self.required.map_or(f64::NAN, |required| required.0),
        );
        let (low, high) = crate::stats::numeric::summary::range(
            rows.iter()
                .flat_map(|(_, value)| [value.lower, value.estimate, value.upper])
                .chain([required]),
        )?;
        let margin = 0.25 * (high - low).max(1e-6 * high);
        let ends = (
            (low - margin).max(0.0),
            (high + margin).min(if axis.shares { 1.0 } else { f64::INFINITY }),
        );
        let mut chart = Chart::new(
            axis.within(Some(ends)),
            Axis::new("", Scale::Rows(rows.map(|row| row.0.to_owned()).to_vec())),
        );
        if test.upper < ends.1 {
            chart.add(
                "Dangerous side",
                Tone::Danger,
                Mark::Zone(test.upper, ends.1),
            );
        }
        for (place, ((name, value), tone)) in (0..).map(f64::from).zip(
            rows.into_iter()
                .zip([Tone::Series(4), verdicts::tone(verdict)]),
        ) {
            chart.add(
                format!("{name}: bounds"),
                tone,
                Mark::Bars(vec![(
                    value.lower,
                    value.upper.clamp(ends.0, ends.1),
                    place,
                )]),
            );
            let label = if place == 0.0 {
                "Test: estimate".to_owned()
            } else {
                format!("Simulation: {}", key_of(verdict))
            };
            chart.add(
                label,
                tone,
                Mark::Dots(vec![Dot {
                    x: value.estimate,
                    y: place,
                    hint: format!("{name}: {}", stated(value.estimate)),
                }]),
            );
        }
        chart.add("Required", Tone::Neutral, Mark::Rule(required));
        Some(chart.titled(
            "verdict",
            "The simulation against the test",
            "A simulation to the right of the test's bar is dangerous, and one to the left is conservative.",
        ))
    }
}
