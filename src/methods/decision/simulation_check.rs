//! `simulation-check`: a simulated reliability or life against a real test.

use super::verdicts::{self, Remedy};
use crate::method::prelude::*;
use crate::stats::decision::simulation::{Simulated, Verdict, judge, surviving};
use crate::stats::numeric::summary::range;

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

#[derive(Serialize, JsonSchema)]
pub struct Found {
    #[schemars(extend("x-role" = Role::Verdict))]
    verdict: Verdict,
    verdict_confidence: f64,
    test: Estimate,
    simulation: Estimate,
    /// Whether the simulation may be used to show `required`; null without that key.
    #[schemars(extend("x-role" = Role::Verdict))]
    usable: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    to_settle: Option<Remedy>,
}

impl Method for SimulationCheck {
    const NAME: &'static str = "simulation-check";
    const DECIDES: bool = true;
    const ONE_SIDED: bool = true;

    type Found = Found;
    type Workings<'a> = ();

    fn title() -> Text {
        say!(simulation_check::title)
    }

    fn review(&self, review: &mut Review) {
        review.one_of(
            ("time", self.time.is_some()),
            ("reliability", self.reliability.is_some()),
        );
        review.one_of(
            ("simulated", self.simulated.is_some()),
            ("simulated_runs", self.simulated_runs.is_some()),
        );
        if matches!(self.test, Test::Bounds { lower, upper } if lower > upper) {
            review.object("test", say!(simulation_check::bounds_swapped));
        }

        let most = if self.time.is_some() {
            1.0
        } else {
            f64::INFINITY
        };
        for (key, value) in self.stated_values() {
            if value < 0.0 || value > most {
                review.object(
                    key,
                    say!(simulation_check::out_of_range, key, value = verbatim(value)),
                );
            }
        }
    }

    fn questions(&self, _: &[Query]) -> Vec<Query> {
        vec![self.query()]
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let (test, tested) = self.test(cx)?;
        let simulated = self.simulated(test, cx)?;
        let tolerance = self.tolerance.map(|tolerance| tolerance.0);
        let judgement = judge(test, &simulated, tolerance, cx.level());

        let least = simulated.reach(Side::Lower);
        let mut checks = Checks::new();
        let is_held_up = test.upper.is_nan() && judgement.obstacle.is_some();
        if test.lower.is_nan() || least.is_nan() || is_held_up {
            checks.insert(
                "not-available",
                Check::warn(say!(simulation_check::not_available)),
            );
        }

        let is_trusted = matches!(judgement.verdict, Verdict::Conservative | Verdict::Correct);
        let shows = |Time(required)| is_trusted && least >= required && test.lower >= required;
        let found = Found {
            verdict: judgement.verdict,
            verdict_confidence: judgement.confidence,
            test,
            simulation: simulated.value,
            usable: self.required.map(shows),
            to_settle: judgement
                .obstacle
                .map(|obstacle| Remedy::of(obstacle, tested)),
        };
        Ok(Estimated::new(found, ()).checked(checks))
    }

    fn present(&self, found: &Found, (): &(), cx: &Context, page: &mut Page) {
        let wording = cx.wording;
        page.headline(verdict_sentence(found));
        page.headlines.push(self.both_values(found, wording));
        if let Some(remedy) = &found.to_settle {
            page.headline(remedy.sentences(None));
        }
        if let (Some(usable), Some(Time(required))) = (found.usable, self.required) {
            let required = self.stated(required, wording);
            page.headline(say!(simulation_check::usable, usable, required));
        }

        page.compare_by(say!(label::verdict), verdicts::word(found.verdict));
        // These keys hold a reliability or a life, whichever is checked.
        for (key, value) in self.stated_values() {
            page.input(key, self.stated(value, wording));
        }

        page.table(|| table(found, self.query(), wording));
        page.figure(|| self.figure(found, wording));
        page.explanation = verdicts::explanation(say!(simulation_check::against));
    }
}

impl SimulationCheck {
    fn query(&self) -> Query {
        match self.time {
            Some(time) => Query::Reliability(time.0),
            None => Query::Life(self.reliability.map_or(f64::NAN, |point| point.0)),
        }
    }

    /// The keys that state a value of the quantity under test.
    fn stated_values(&self) -> Vec<(&'static str, f64)> {
        let mut values = Vec::new();
        if let Some(Settled::Number(value)) = self.simulated {
            values.push(("simulated", value));
        }
        if let Some(required) = self.required {
            values.push(("required", required.0));
        }
        if let Some(tolerance) = self.tolerance {
            values.push(("tolerance", tolerance.0));
        }
        if let Test::Bounds { lower, upper } = self.test {
            values.extend([("test.lower", lower), ("test.upper", upper)]);
        }
        values
    }

    /// The test's bounds, and the number of units behind them where that is known.
    fn test(&self, cx: &Context) -> Result<(Estimate, Option<f64>), Failure> {
        Ok(match self.test {
            Test::Bounds { lower, upper } => (
                Estimate {
                    estimate: f64::NAN,
                    lower,
                    upper,
                },
                None,
            ),
            Test::Model(ref name) => {
                let model = &cx.get(name)?.life;
                (model.answer(self.query(), cx.level()), model.units())
            }
        })
    }

    fn simulated(&self, test: Estimate, cx: &Context) -> Result<Simulated, Failure> {
        let runs = cx
            .optional(&self.simulated_runs)?
            .map_or(&[][..], |runs| &runs.rows);

        Ok(match (&self.simulated, self.time) {
            (Some(Settled::Number(value)), _) => Simulated::settled(*value),
            (Some(Settled::Model(name)), _) => {
                Simulated::settled(cx.get(name)?.life.estimate(self.query()))
            }
            (None, Some(time)) => {
                let unknown_fate =
                    || Failure::unsuitable(say!(simulation_check::runs_stopped_early));
                let trials = surviving(runs, time.0).ok_or_else(unknown_fate)?;
                Simulated::reliability(trials, test, cx.level())
            }
            (None, None) => {
                let reliability = self.reliability.map_or(f64::NAN, |point| point.0);
                Simulated::quantile(runs, reliability, test, cx.level())
            }
        })
    }

    /// A value of the quantity under test, as the study states it.
    fn stated(&self, value: f64, wording: &Wording) -> Text {
        if self.time.is_some() {
            percent(value)
        } else {
            wording.stated_time(value)
        }
    }

    fn both_values(&self, found: &Found, wording: &Wording) -> Headline {
        let measure = Measure::of(self.query());
        let subject = say!(
            simulation_check::in_the_test,
            quantity = wording.label(self.query())
        );
        let value = match (&self.simulated, measure) {
            (Some(Settled::Number(stated)), Measure::Share) => percent(*stated),
            _ => wording.value(measure, found.simulation.estimate, Rounding::Nearest),
        };

        let required = self.required.map(|required| required.0);
        let test = Answer::new(subject, measure, found.test).against(required);
        let simulated = say!(simulation_check::simulation_gives, value);
        Headline::of(test, wording).and(Headline::words(simulated))
    }

    fn figure(&self, found: &Found, wording: &Wording) -> Option<Figure> {
        let required = self.required.map_or(f64::NAN, |required| required.0);
        let values =
            [found.test, found.simulation].map(|value| [value.lower, value.estimate, value.upper]);
        let (low, high) = range(values.into_iter().flatten().chain([required]))?;
        let margin = 0.25 * (high - low).max(1e-6 * high);
        let most = if self.time.is_some() {
            1.0
        } else {
            f64::INFINITY
        };
        let (left, right) = ((low - margin).max(0.0), (high + margin).min(most));

        let mut x = Axis::linear(wording.heading(self.query())).within(Some((left, right)));
        x.shares = self.time.is_some();
        let names = vec![say!(verdicts::test), say!(verdicts::simulation)];
        let mut chart = Chart::new(x, Axis::new(Text::default(), Scale::Rows(names.clone())));
        if found.test.upper < right {
            let beyond = Mark::Zone(found.test.upper, right);
            chart.add(say!(simulation_check::dangerous_side), Tone::Danger, beyond);
        }

        let mut draw = |row: usize, value: Estimate, tone: Tone, dot_label: Text| {
            let (name, y) = (&names[row], row as f64);
            let bar = (value.lower, value.upper.clamp(left, right), y);
            let hint = say!(
                simulation_check::row_value,
                name,
                value = stated(value.estimate)
            );
            chart.add(
                say!(simulation_check::row_bounds, name),
                tone,
                Mark::Bars(vec![bar]),
            );
            chart.add(
                dot_label,
                tone,
                Mark::Dots(vec![Dot {
                    x: value.estimate,
                    y,
                    hint,
                }]),
            );
        };
        let judged = say!(
            simulation_check::judged,
            verdict = verdicts::word(found.verdict)
        );
        draw(
            0,
            found.test,
            Tone::Series(4),
            say!(simulation_check::test_estimate),
        );
        draw(1, found.simulation, verdicts::tone(found.verdict), judged);

        chart.add(
            say!(simulation_check::required),
            Tone::Neutral,
            Mark::Rule(required),
        );
        Some(chart.titled(
            "verdict",
            say!(simulation_check::figure),
            say!(simulation_check::caption),
        ))
    }
}

fn verdict_sentence(found: &Found) -> Text {
    // Rounded down to a tenth of a point.
    let confidence = percent((found.verdict_confidence * 1000.0 + 1e-6).floor() / 1000.0);

    match found.verdict {
        Verdict::Dangerous => say!(simulation_check::dangerous, confidence),
        Verdict::Conservative => say!(simulation_check::conservative, confidence),
        Verdict::Correct => say!(simulation_check::correct, confidence),
        Verdict::Undecided => say!(simulation_check::undecided),
    }
}

fn table(found: &Found, query: Query, wording: &Wording) -> Table {
    let title = say!(
        simulation_check::values,
        quantity = wording.label(query),
        interval = wording.interval()
    );
    let row = |source: Text, value| vec![source.into(), Cell::Estimate(Measure::of(query), value)];

    Table::new(
        "values",
        title,
        [say!(simulation_check::source), say!(label::estimate)],
    )
    .rows([
        row(say!(verdicts::test), found.test),
        row(say!(verdicts::simulation), found.simulation),
    ])
}
