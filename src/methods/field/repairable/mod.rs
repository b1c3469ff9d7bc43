//! `repairable`: how repairs accumulate over a fleet.

mod growth;

use crate::findings::ValueAt;
use crate::flow::Outages;
use crate::method::charts;
use crate::method::prelude::*;
use crate::stats::field::outages::{Alarm, Rules};
use crate::stats::field::recurrence::{
    History, MeanCount, PowerLaw, alike, first_gap, mean_counts, power_law_fit, trend,
};
use crate::stats::numeric::grid::spaced;
use growth::{Projected, Trend};
use rayon::prelude::*;
use std::borrow::Cow;

/// The mean number of repairs by age, the power-law process with its current MTBF, and whether
/// repairs come faster or slower.
#[derive(Deserialize, JsonSchema)]
pub struct Repairable {
    /// Repairs, or an alarm log.
    data: Named<Product>,
    /// Ages at which to give the mean number of repairs, as observed and as the power law projects
    /// it.
    #[serde(default)]
    #[schemars(length(max = crate::limits::LIST))]
    count_at: Vec<Time>,
    /// How bounds are computed. Default: `auto`, which holds for few units and for unlike ones.
    interval: Option<Bounds>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(inline)]
enum Bounds {
    #[default]
    Auto,
    Fisher,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    interval: Bounds,
    units: usize,
    repairs: u64,
    /// The mean number of repairs per unit by each age of `count_at`.
    #[schemars(extend("x-role" = Role::Headline))]
    mean_count: Vec<ValueAt>,
    /// Of the power-law process.
    parameters: Parameters,
    /// 1 over the power law's rate at the greatest age that was watched.
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    #[schemars(extend("x-role" = Role::Headline))]
    current_mtbf: Estimate,
    /// What the power law gives at each age of `count_at`.
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    projected: Vec<Projected>,
}

pub struct Repairs<'a> {
    /// Where the repairs are its outages.
    log: Option<&'a Outages>,
    units: Cow<'a, [History]>,
    interval: Bounds,
    steps: Vec<MeanCount>,
    /// The greatest age at which a unit was watched.
    end: f64,
    law: Option<PowerLaw>,
}

impl Repairs<'_> {
    fn count_by(&self, time: f64, level: Level) -> ValueAt {
        let value = if time > self.end {
            Estimate::NONE
        } else {
            let watched = self.units.iter().filter(|unit| unit.is_watched_at(time));
            let last = MeanCount::reached(&self.steps, time);
            self.bounded(&last.watched_by(watched.count() as f64), level)
        };
        ValueAt { time, value }
    }

    fn bounded(&self, step: &MeanCount, level: Level) -> Estimate {
        match self.interval {
            Bounds::Auto => step.bounds(level),
            Bounds::Fisher => step.normal_bounds(level),
        }
    }

    fn trend(&self, level: Level) -> Option<Trend<'_>> {
        Some(Trend {
            law: self.law.as_ref()?,
            end: self.end,
            is_fisher: self.interval == Bounds::Fisher,
            level,
        })
    }

    fn parameters(&self, level: Level) -> Parameters {
        match &self.law {
            Some(law) if self.interval == Bounds::Auto => Parameters(law.parameters(level)),
            Some(law) => Parameters(law.normal_parameters(level)),
            None => Parameters::plain([("shape", Estimate::NONE), ("scale", Estimate::NONE)]),
        }
    }
}

impl Method for Repairable {
    const NAME: &'static str = "repairable";
    const CHECKS: &'static [&'static str] = &[
        "trend",
        "risk-gap",
        "power-law",
        "power-law-fit",
        "unit-differences",
    ];

    type Found = Found;
    type Workings<'a> = Repairs<'a>;

    fn title() -> Text {
        say!(repairable::title)
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let data = cx.get(&self.data)?;
        let log = data.outages.as_deref();
        let units = match &data.repairs {
            Some(repairs) => Cow::Borrowed(&repairs.units[..]),
            None => Cow::Owned(log.map(histories).unwrap_or_default()),
        };

        let repairs = Repairs {
            log,
            interval: self.interval.unwrap_or_default(),
            steps: mean_counts(&units),
            end: units.iter().map(History::end).fold(0.0, f64::max),
            law: PowerLaw::fit(&units),
            units,
        };

        let units = &repairs.units;
        let all = units.iter().flat_map(|unit| &unit.repairs);
        let trend = repairs.trend(cx.level());
        let project = |&Time(time): &Time| {
            trend
                .as_ref()
                .map_or(Projected::unknown(time), |trend| trend.project(time))
        };
        let count_by = |time: &Time| repairs.count_by(time.0, cx.level());
        let found = Found {
            interval: repairs.interval,
            units: units.len(),
            repairs: whole(all.map(|&(_, repairs)| repairs).sum()),
            mean_count: self.count_at.iter().map(count_by).collect(),
            parameters: repairs.parameters(cx.level()),
            projected: self.count_at.par_iter().map(project).collect(),
            current_mtbf: trend.map_or(Estimate::NONE, |trend| trend.mtbf_at(repairs.end)),
        };

        let checks = checks(&found.mean_count, &repairs, cx);
        Ok(Estimated::new(found, repairs).checked(checks))
    }

    fn present(&self, found: &Found, repairs: &Repairs, cx: &Context, page: &mut Page) {
        let wording = cx.wording;
        let mut counts = found.mean_count.clone();
        if counts.is_empty() {
            counts.push(repairs.count_by(repairs.end, cx.level()));
        }

        let trend = repairs.trend(cx.level());
        for &ValueAt { time, value } in &counts {
            let age = &wording.stated_time(time);
            if time <= repairs.end || trend.is_none() {
                let subject = say!(repairable::mean_count_by, age);
                page.lead_with(
                    Answer::new(subject, Measure::Number, value).led_by(Side::Upper),
                    wording,
                );
            }
            page.compare_by(
                say!(repairable::repairs_by, age),
                Cell::Estimate(Measure::Number, value),
            );
        }
        if let Some(log) = repairs.log {
            page.remark(how_a_log_counts(log));
        }
        page.remark(say!(
            repairable::had,
            units = count(found.units),
            repairs = count(found.repairs)
        ));

        page.table(|| table(&counts, wording));
        page.input("interval", term("interval", found.interval));
        page.parameters(&found.parameters, |name| say!(parameters::of_growth, name));
        page.figure(|| figure(repairs, wording));
        if let Some(trend) = &trend {
            trend.tell(found.current_mtbf, &found.projected, wording, page);
            let last = self.count_at.iter().map(|time| time.0).fold(0.0, f64::max);
            page.figure(|| trend.figure(&repairs.steps, last, wording));
        }
        page.explanation = Explanation {
            text: say!(repairable::method, interval = choice(found.interval)),
            formula: equations([
                r"M(t) = \sum_{t_i \le t} \frac{d_i}{n_i}",
                r"M(t) = (t/\eta)^\beta",
                r"\text{MTBF}(t) = \frac{t}{\beta M(t)}",
            ]),
            symbols: say!(repairable::symbols),
            assumptions: say!(repairable::assumptions),
            reference: say!(reference::meeker_1998),
        };
    }
}

/// A log of numbers counts ages from 0, and one of dates from its first alarm, which then only
/// starts the clock.
fn age_zero(log: &Outages) -> f64 {
    let (first, _) = log.span;
    if log.clock.zone.is_some() || first < 0.0 {
        first
    } else {
        0.0
    }
}

/// Each outage is a repair.
fn histories(log: &Outages) -> Vec<History> {
    let (_, last) = log.span;
    let rules = Rules {
        from: age_zero(log),
        to: last,
        min_duration: 0.0,
        max_duration: f64::INFINITY,
        merge_within: 0.0,
        include_first: false,
    };
    let age = |tick: f64| (tick - rules.from) / log.clock.ticks_per_unit;

    let history = |alarms: &[Alarm]| {
        let (outages, _) = rules.outages(alarms);
        let counted = outages.iter().filter(|outage| outage.start > rules.from);
        let repairs = counted.map(|outage| (age(outage.start), 1.0));
        History::from_new(repairs.collect(), age(last))
    };
    log.units.each().into_iter().map(history).collect()
}

fn checks(counts: &[ValueAt], repairs: &Repairs, cx: &Context) -> Checks {
    let (units, wording) = (&repairs.units, cx.wording);
    let mut checks = Checks::new();
    if let Some(gap) = first_gap(units) {
        let (from, to) = (wording.stated_time(gap.start), wording.stated_time(gap.end));
        let check = Check::warn(say!(repairable::risk_gap, from, to));
        checks.insert(
            "risk-gap",
            check.detail("from", gap.start).detail("to", gap.end),
        );
    }
    match &repairs.law {
        Some(law) => {
            let form = Check::from_test(
                power_law_fit(units, law.shape, cx.seed),
                SIGNIFICANCE,
                |evidence| say!(repairable::law_fits, evidence),
                |evidence, _| say!(repairable::law_misfits, evidence),
            );
            checks.insert("power-law-fit", form)
        }
        None => checks.insert("power-law", Check::warn(say!(repairable::no_power_law))),
    };

    if counts.iter().any(|count| count.value.estimate.is_nan()) {
        let check = match repairs.law {
            Some(_) => Check::not_tested(say!(repairable::only_projected)),
            None => Check::warn(say!(repairable::no_count)),
        };
        checks.insert("not-available", check);
    } else if counts.iter().any(|count| count.value.lower.is_nan()) {
        checks.insert(
            "not-available",
            Check::not_tested(say!(repairable::no_bounds)),
        );
    }

    let trend = Check::from_test(
        trend(units),
        SIGNIFICANCE,
        |evidence| say!(repairable::constant_rate, evidence),
        |evidence, test| {
            if test.statistic > 0.0 {
                say!(repairable::rising_rate, evidence)
            } else {
                say!(repairable::falling_rate, evidence)
            }
        },
    );
    checks.insert("trend", trend);

    let is_allowed_for = repairs.interval == Bounds::Auto;
    let differences = Check::from_test(
        alike(units, &repairs.steps),
        SIGNIFICANCE,
        |evidence| say!(repairable::units_alike, evidence),
        |evidence, _| say!(repairable::units_differ, evidence, is_allowed_for),
    );
    checks.insert("unit-differences", differences);
    checks
}

fn how_a_log_counts(log: &Outages) -> Text {
    let zero = age_zero(log);
    match log.clock.date(zero) {
        Some(date) => say!(repairable::from_first_alarm, date),
        None => say!(repairable::from_time, time = stated(zero)),
    }
}

fn table(counts: &[ValueAt], wording: &Wording) -> Table {
    let headers = [wording.titled(say!(label::age)), say!(repairable::repairs)];
    let row = |count: &ValueAt| {
        vec![
            Cell::time(count.time),
            Cell::Estimate(Measure::Number, count.value),
        ]
    };
    Table::new("counts", say!(repairable::counts), headers)
        .rows(counts.iter().map(row))
        .repeating_answers()
}

fn figure(repairs: &Repairs, wording: &Wording) -> Figure {
    let shown = thinned(&repairs.steps, charts::MOST_DOTS);
    let steps: Vec<_> = shown
        .map(|step| (step.time, repairs.bounded(step, wording.level())))
        .collect();
    let corners = charts::staircase(0.0, &steps, repairs.end);

    let mut chart = Chart::new(
        Axis::linear(wording.titled(say!(label::age))),
        Axis::linear(say!(repairable::repairs_per_unit)),
    );
    chart.add(wording.interval(), Tone::Series(0), Mark::band_of(&corners));
    chart.add(
        say!(repairable::observed_mean),
        Tone::Series(0),
        Mark::line_of(&corners),
    );
    if let Some(law) = &repairs.law {
        let curve = spaced(0.0, repairs.end, 60).map(|time| (time, law.mean_count(time)));
        chart.add(
            say!(repairable::power_law),
            Tone::Series(1),
            Mark::Patterned(curve.collect()),
        );
    }
    chart.titled(
        "mean-count",
        say!(repairable::figure),
        say!(repairable::caption),
    )
}
