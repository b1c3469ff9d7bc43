//! The checks, sentences, tables and figures of an update.

use super::{Integration, Setting, Unit, Update};
use crate::method::prelude::*;
use crate::method::{SIGNIFICANCE, WANG_2012, answers, charts};
use crate::methods::degradation::wiener_prior::fan;
use crate::stats::degradation::wiener::{Belief, Increments, Outlook};
use crate::stats::numeric::grid::spaced;

impl Setting<'_> {
    pub(super) fn check(&self, units: &[Unit], out: &mut Findings) {
        let mut name_them = |name, such: &dyn Fn(&Unit) -> bool, said: &str| {
            let names: Vec<&str> = units
                .iter()
                .filter(|unit| such(unit))
                .map(|unit| unit.name)
                .collect();
            out.checks.extend((!names.is_empty()).then(|| {
                (
                    name,
                    Check::warn(format!(
                        "{} ({}) {said}",
                        plural(names.len() as f64, "unit"),
                        listed(&names, 5)
                    ))
                    .detail("units", &names),
                )
            }));
        };
        name_them(
            "already-failed",
            &|unit| {
                unit.last()
                    .is_some_and(|update| update.forecast.has_failed())
            },
            "already reached the threshold: reliability is 0 and no life remains.",
        );
        name_them(
            "not-available",
            &|unit| unit.updates.iter().any(Option::is_none),
            "had too few readings at an update, which has no result. Add a `prior`, or update later.",
        );
        let endless = |update: &Update| {
            update
                .answers
                .iter()
                .any(|(_, value)| value.upper.is_infinite())
        };
        name_them(
            "open-interval",
            &|unit| unit.updates.iter().flatten().any(endless),
            "may be drifting away from the threshold, so a remaining life or its upper bound is infinite. More readings will narrow it.",
        );
        let Some(prior) = self.prior else {
            return out.check(
                "prior-conflict",
                Check::not_tested("Not tested: there is no prior."),
            );
        };
        let paths = units
            .iter()
            .map(|unit| (unit, Increments::of(unit.readings, self.sign)))
            .filter(|pair| pair.1.count > 0.0);
        let mut tests: Vec<_> = paths
            .map(|(unit, path)| (unit, prior.conflict(&path)))
            .collect();
        tests.sort_by(|a, b| a.1.p_value.total_cmp(&b.1.p_value));
        // In a fleet, one unit in twenty would conflict by chance alone.
        let significance = SIGNIFICANCE / tests.len().max(1) as f64;
        let conflicting: Vec<&Unit> = tests
            .iter()
            .take_while(|pair| pair.1.p_value < significance)
            .map(|pair| pair.0)
            .collect();
        let alone = |unit: &Unit| {
            self.forecast(unit.readings, None, |_, _| Outlook::default())
                .map_or(Estimate::NONE, |own| self.predicted(&own))
        };
        let fused = |unit: &Unit| {
            unit.last()
                .map_or(Estimate::NONE, |update| self.predicted(&update.forecast))
        };
        let check = Check::from_test_in_words(
            tests
                .first()
                .map(|pair| pair.1)
                .ok_or(crate::stats::inference::significance::Untestable::NoIncrements),
            significance,
            "The readings agree with the prior",
            |test| {
                let (unit, (way, effect)) = (
                    tests[0].0,
                    if test.statistic > 0.0 {
                        ("faster", "too long")
                    } else {
                        ("slower", "too short")
                    },
                );
                let [fused, alone] =
                    [fused(unit), alone(unit)].map(|life| self.cx.wording.time(life.estimate));
                let consequence = format!(
                    "The prior makes its remaining life {effect}: the median is {fused} fused, and {alone} from its own readings alone. Do not rely on the fused answer."
                );
                (
                    format!("Unit {} wears {way} than the prior allows", unit.name),
                    consequence,
                )
            },
        );
        let own: Value = conflicting
            .iter()
            .map(|unit| (unit.name, json!(alone(unit))))
            .collect();
        out.check(
            "prior-conflict",
            check
                .detail(
                    "units",
                    conflicting.iter().map(|unit| unit.name).collect::<Vec<_>>(),
                )
                .detail("own_forecast", own),
        );
        if !conflicting.is_empty() {
            let row = |unit: &&Unit| {
                vec![
                    unit.name.into(),
                    (Measure::Time, fused(unit)).into(),
                    (Measure::Time, alone(unit)).into(),
                ]
            };
            let headers = [
                "Unit".to_owned(),
                self.cx.wording.titled("Fused"),
                self.cx.wording.titled("Own readings"),
            ];
            out.table(|| {
                Table::new(
                    "conflicts",
                    "Remaining life of units that conflict with the prior",
                    headers,
                )
                .rows(conflicting.iter().map(row))
            });
        }
    }

    /// `units` are in order of urgency.
    pub(super) fn describe(&self, units: &[Unit], quantity: &str, out: &mut Findings) {
        let (wording, unit) = (self.cx.wording, &units[0]);
        let Some(last) = unit.last() else { return };
        let subject = if units.len() > 1 {
            format!(
                "Of {}, unit {} is the most urgent. Its",
                plural(units.len() as f64, "unit"),
                unit.name
            )
        } else {
            "The unit's".to_owned()
        };
        let basis = if self.prior.is_some() {
            ""
        } else {
            ", by its own readings alone,"
        };
        out.headline(wording.sentence(
            &format!(
                "{subject} likely (median) remaining life after {}{basis}",
                wording.stated_time(last.time)
            ),
            Measure::Time,
            last.remaining,
        ));
        out.remark(wording.sentence("Its drift per unit of time", Measure::Number, last.drift));
        out.answer(
            wording.titled("Remaining life"),
            (Measure::Time, last.remaining),
        );
        let updates: Vec<(&str, &Update)> = units
            .iter()
            .flat_map(|unit| {
                unit.updates
                    .iter()
                    .flatten()
                    .map(|update| (unit.name, update))
            })
            .collect();
        let row = |(name, update): &(&str, &Update)| {
            vec![
                Cell::from(*name),
                (Measure::Time, update.time).into(),
                (Measure::Number, update.reading.value).into(),
                (Measure::Number, update.drift.estimate).into(),
                (Measure::Time, update.remaining).into(),
            ]
        };
        if out.shown {
            let table = Table::new(
                "units",
                if units.len() > 1 {
                    "Units by urgency"
                } else {
                    "The unit at each update"
                },
                [
                    "Unit",
                    &wording.titled("Update"),
                    "Level",
                    "Drift",
                    &wording.titled("Remaining life"),
                ],
            );
            out.tables.insert(
                0,
                Table {
                    leads: units.len() > 1,
                    ..table.rows_up_to(self.cx.table_rows(), updates.iter().map(row))
                },
            );
        }
        let asked = updates.iter().flat_map(|&(name, update)| {
            update.answers.iter().map(move |&(query, value)| {
                let label = if let Query::Life(r) = query {
                    wording.titled(&format!("Time left at {} reliability", percent(r)))
                } else {
                    answers::label(query, wording)
                };
                vec![
                    name.into(),
                    (Measure::Time, update.time).into(),
                    label.into(),
                    (answers::measure(query), value).into(),
                ]
            })
        });
        out.table(|| {
            Table::new(
                "updates",
                "Answers at each update",
                ["Unit", &wording.titled("Update"), "Quantity", "Estimate"],
            )
            .rows(asked)
        });
        if out.shown {
            out.figures.extend(self.figures(unit, last, quantity));
        }
        let integration = if self.keys.integration == Some(Integration::Gibbs) {
            "Gibbs sampling"
        } else {
            "quadrature"
        };
        out.explanation = Explanation {
            text: format!(
                "The readings update the normal-gamma distribution of drift and diffusion. Reliability is the chance of not yet having reached the threshold, averaged over it by {integration}, with {} bounds. The range of the remaining life is a prediction: it allows for the unit's future randomness too.",
                key_of(self.keys.interval.unwrap_or_default())
            ),
            formula:
                "R(t) = E[Φ((l − μ·Δt)/(σ√Δt)) − exp(2μl/σ²)·Φ(−(l + μ·Δt)/(σ√Δt))],  l = distance to the threshold"
                    .to_owned(),
            assumptions: "Wear goes on as it has, linear in time, and the unit is like those behind the prior.",
            reference: WANG_2012,
        };
    }

    fn figures(&self, unit: &Unit, last: &Update, quantity: &str) -> [Figure; 4] {
        let (wording, belief, first) = (self.cx.wording, last.forecast.belief, unit.readings[0]);
        let wait = [
            last.remaining.upper.min(3.0 * last.remaining.estimate),
            last.time,
            1.0,
        ]
        .into_iter()
        .find(|wait| *wait > 0.0 && wait.is_finite());
        let (end, time_axis) = (last.time + 1.1 * wait.unwrap_or(1.0), || {
            Axis::linear(wording.titled("Age"))
        });
        let ends = [-0.15, 1.3].map(|share| first.value + share * (self.threshold - first.value));
        let mut path = Chart::new(
            time_axis(),
            Axis::linear(quantity).within(crate::stats::numeric::summary::range(
                unit.readings
                    .iter()
                    .map(|reading| reading.value)
                    .chain(ends),
            )),
        );
        fan(
            &mut path,
            &belief,
            (last.reading.time, last.reading.value),
            (self.sign, end),
            wording,
        );
        path.add(
            "Readings",
            Tone::Series(1),
            charts::reading_dots(unit.name, unit.readings, charts::MOST_DOTS, wording),
        );
        path.add("Threshold", Tone::Danger, Mark::Level(self.threshold));
        let mut drift = Chart::new(
            Axis::linear("Drift per unit of time"),
            Axis::linear("Probability density"),
        );
        let mut curves = Chart::new(time_axis(), Axis::share("Reliability"));
        let density = |b: &Belief| {
            Mark::Patterned(
                spaced(-4.5, 4.5, 61)
                    .map(|z| b.d + z * b.drift_error())
                    .map(|x| (self.sign * x, b.drift_density(x)))
                    .collect(),
            )
        };
        self.prior
            .iter()
            .for_each(|prior| drift.add("Prior", Tone::Neutral, density(prior)));
        for (series, update) in thinned(&unit.updates, 6).flatten().enumerate() {
            let label = format!("After {}", wording.stated_time(update.time));
            drift.add(
                &label,
                Tone::Series(series),
                density(&update.forecast.belief),
            );
            curves.add(
                label,
                Tone::Series(series),
                Mark::Patterned(charts::curve(
                    &update.forecast,
                    &spaced(update.reading.time, end, 61).collect::<Vec<_>>(),
                )),
            );
        }
        let counts: Vec<usize> = (1..=unit.readings.len()).collect();
        let so_far = |&count: &usize| {
            Some((
                unit.readings[count - 1].time,
                self.predicted(&self.forecast(&unit.readings[..count], self.prior, |_, _| {
                    Outlook::default()
                })?),
            ))
        };
        let lives: Vec<(f64, Estimate)> = thinned(&counts, 40).filter_map(so_far).collect();
        let top = crate::stats::numeric::summary::range(
            lives
                .iter()
                .map(|(_, life)| 1.05 * life.upper.min(3.0 * life.estimate)),
        )
        .map(|range| (0.0, range.1));
        let mut history = Chart::new(
            time_axis(),
            Axis::linear(wording.titled("Remaining life")).within(top),
        );
        history.add(
            wording.interval(),
            Tone::Series(0),
            Mark::Band(
                lives
                    .iter()
                    .map(|(time, life)| (*time, life.lower, life.upper))
                    .collect(),
            ),
        );
        history.add(
            "Median",
            Tone::Series(0),
            Mark::Line(
                lives
                    .iter()
                    .map(|(time, life)| (*time, life.estimate))
                    .collect(),
            ),
        );
        [
            path.titled(
                "forecast",
                format!("Unit {}: readings and forecast", unit.name),
                "The unit fails when its signal first reaches the threshold.",
            ),
            drift.titled(
                "drift",
                "What is known of its drift",
                "A narrower curve means a better known rate of wear.",
            ),
            curves.titled(
                "reliability",
                "Its reliability at each update",
                "Each curve uses the readings up to its update.",
            ),
            history.titled(
                "remaining",
                "Its remaining life as the readings came in",
                "The forecast that each reading would have given at the time.",
            ),
        ]
    }
}
