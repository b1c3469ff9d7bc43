//! `repairable`: how repairs accumulate over a fleet.

use crate::flow::Outages;
use crate::method::charts;
use crate::method::prelude::*;
use crate::stats::field::outages::{Alarm, Rules};
use crate::stats::field::recurrence::{History, PowerLaw, mean_counts, trend};

/// The mean number of repairs by age, the power-law process, and whether repairs come faster or slower.
#[derive(Deserialize, JsonSchema)]
pub struct Repairable {
    /// Repairs, or an alarm log.
    data: Named<Product>,
    /// Ages at which to give the mean number of repairs.
    #[serde(default)]
    #[schemars(length(max = crate::limits::LIST))]
    count_at: Vec<Time>,
}

impl Method for Repairable {
    const NAME: &'static str = "repairable";
    const TITLE: &'static str = "Repairs over time";

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let (data, wording) = (cx.get(&self.data)?, cx.wording);
        let from_log = data
            .outages
            .as_deref()
            .map(|log| histories(log, out))
            .unwrap_or_default();
        let units = data
            .repairs
            .as_ref()
            .map_or(&from_log, |repairs| &repairs.units);
        let (steps, end) = (
            mean_counts(units),
            units.iter().map(|unit| unit.end).fold(0.0, f64::max),
        );
        let by = |time: f64| {
            steps[..steps.partition_point(|step| step.time <= time)]
                .last()
                .copied()
                .unwrap_or_default()
                .estimate(cx.level())
        };
        let counts: Vec<(f64, Estimate)> = self
            .count_at
            .iter()
            .map(|time| {
                (
                    time.0,
                    if time.0 > end {
                        Estimate::NONE
                    } else {
                        by(time.0)
                    },
                )
            })
            .collect();
        let repairs: f64 = units
            .iter()
            .flat_map(|unit| &unit.repairs)
            .map(|repair| repair.1)
            .sum();
        out.count("units", units.len() as f64);
        out.count("repairs", repairs);
        out.field(
            "mean_count",
            counts
                .iter()
                .map(|&(time, value)| estimate_fields([("time", time)], value))
                .collect::<Vec<_>>(),
        );
        let shown = if counts.is_empty() {
            vec![(end, by(end))]
        } else {
            counts.clone()
        };
        for &(time, value) in &shown {
            out.headline(wording.sentence(
                &format!(
                    "The mean number of repairs per unit by {}",
                    wording.stated_time(time)
                ),
                Measure::Number,
                value,
            ));
            out.answer(
                format!("Repairs by {}", wording.stated_time(time)),
                (Measure::Number, value),
            );
        }
        out.remark(format!(
            "{} had {}.",
            plural(units.len() as f64, "unit"),
            plural(repairs, "repair")
        ));
        out.table(|| {
            Table::new(
                "counts",
                "Mean number of repairs per unit",
                [&wording.titled("Age"), "Repairs"],
            )
            .rows(shown.iter().map(|&(time, value)| {
                vec![
                    (Measure::Time, time).into(),
                    (Measure::Number, value).into(),
                ]
            }))
        });
        let law = PowerLaw::fit(units);
        out.parameters(&law.as_ref().map_or_else(
            || {
                ["shape", "scale"]
                    .map(|name| Parameter::new(name, Estimate::NONE, f64::NAN))
                    .to_vec()
            },
            |law| law.parameters(cx.level()),
        ));
        if law.is_none() {
            out.check("power-law", Check::warn("The power-law process has no estimate: it needs repairs after age 0 and before the end. The mean counts do not depend on it."));
        }
        if counts.iter().any(|count| count.1.lower.is_nan()) {
            let message = "A mean count has no estimate past the end of observation, and no bounds before the first repair or for a single unit.";
            out.check(
                "not-available",
                if counts.iter().any(|count| count.1.estimate.is_nan()) {
                    Check::warn(message)
                } else {
                    Check::not_tested(message)
                },
            );
        }
        out.check("trend", Check::from_test_in_words(trend(units), crate::method::SIGNIFICANCE, "The repair rate looks constant", |test| {
            let (way, effect) = if test.statistic > 0.0 { ("faster", "understates") } else { ("more slowly", "overstates") };
            (format!("Repairs come {way} as units age"), format!("A mean time between failures, or a distribution fitted to the gaps, {effect} the repairs to come."))
        }));
        out.figure(|| {
            let stairs = |part: fn(Estimate) -> f64| {
                charts::staircase(
                    0.0,
                    thinned(&steps, charts::MOST_DOTS).map(|step| (step.time, part(step.estimate(cx.level())))),
                    end,
                )
            };
            let mut chart = Chart::new(Axis::linear(wording.titled("Age")), Axis::linear("Repairs per unit"));
            chart.add(
                wording.interval(),
                Tone::Series(0),
                charts::between(&stairs(|value| value.lower), &stairs(|value| value.upper)),
            );
            chart.add("Observed mean", Tone::Series(0), Mark::Line(stairs(|value| value.estimate)));
            law.iter().for_each(|law| {
                chart.add(
                    "Power law",
                    Tone::Series(1),
                    Mark::Patterned(
                        crate::stats::numeric::grid::spaced(0.0, end, 60).map(|time| (time, law.mean_count(time))).collect(),
                    ),
                )
            });
            chart.titled(
                "mean-count",
                "Repairs by age",
                "A straight curve is a constant rate of repair; one that bends upwards is wear-out.",
            )
        });
        out.explanation = Explanation {
            text: "Nelson's mean cumulative function, with Lawless and Nadeau's variance and bounds on the log scale. The power-law process is fitted by maximum likelihood, with Fisher-matrix bounds.".to_owned(),
            formula: "M(t) = Σ repairs / units at risk,  power law: M(t) = (t/scale)^shape".to_owned(),
            assumptions: "When a unit's observation ends has nothing to do with its repairs. The power law and the trend test also take all units to be alike.",
            reference: crate::method::MEEKER_1998,
        };
        Ok(Product::default())
    }
}

/// Each outage is a repair. A log of numbers counts ages from 0, and one of dates from its first alarm, which then
/// only starts the clock.
fn histories(log: &Outages, out: &mut Findings) -> Vec<History> {
    let (from, to) = (
        if log.clock.zone.is_some() || log.span.0 < 0.0 {
            log.span.0
        } else {
            0.0
        },
        log.span.1,
    );
    let rules = Rules {
        from,
        to,
        min_duration: 0.0,
        max_duration: f64::INFINITY,
        merge_within: 0.0,
        include_first: false,
    };
    let age = |tick: f64| (tick - from) / log.clock.ticks_per_unit;
    let start = log.clock.date(from).map_or_else(
        || format!("time {}", stated(from)),
        |date| format!("the first alarm ({date}), which itself is not counted,"),
    );
    out.remark(format!("Each outage counts as a repair. Ages run from {start} to the last alarm's start, and units that never alarmed are not included."));
    let history = |alarms: &[Alarm]| History {
        repairs: rules
            .outages(alarms)
            .0
            .iter()
            .filter(|outage| outage.start > from)
            .map(|outage| (age(outage.start), 1.0))
            .collect(),
        end: age(to),
    };
    log.units.each().into_iter().map(history).collect()
}
