//! `uptimes`: the stretches between a log's outages, as lifetimes.

use crate::flow::{Factor, Origin, Outages};
use crate::method::prelude::*;
use crate::stats::field::outages::{Account, Rules, Uptime};
use crate::stats::life::lifetimes::Observation;
use crate::stats::numeric::special::student_quantile;
use crate::study::Moment;

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum First {
    Drop,
    Include,
}

/// Turns an alarm log into the times that units ran between outages.
#[derive(Deserialize, JsonSchema)]
pub struct Uptimes {
    /// The alarm log.
    data: Named<Outages>,
    /// The start of the window. Default: the first alarm's start.
    from: Option<Moment>,
    /// The end of the window. Default: the last alarm's start.
    to: Option<Moment>,
    /// Drop alarms shorter than this.
    min_duration: Option<Time>,
    /// Drop alarms longer than this.
    max_duration: Option<Time>,
    /// Join alarms that lie within this time of each other.
    merge_within: Option<Time>,
    /// What to do with the stretch already running at `from`. Default: `drop`.
    first: Option<First>,
    /// The number of units, those that never alarmed included.
    #[schemars(range(min = 1, max = 1e12))]
    fleet: Option<u64>,
}

impl Method for Uptimes {
    const NAME: &'static str = "uptimes";
    const TITLE: &'static str = "Uptimes from the alarm log";
    const GIVES: &'static [Kind] = &[Kind::Lifetimes];

    fn review(&self, review: &mut Review) {
        let logs = review.data::<Outages, _>(&self.data);
        if let Some((key, message)) = logs.first().and_then(|log| self.rules(log).err()) {
            review.object(
                key,
                message,
                "`from` and `to` default to the first and the last alarm's start",
            );
        }
        let units = logs
            .iter()
            .map(|log| log.units.names.len() as u64)
            .max()
            .unwrap_or(0);
        if self.fleet.is_some_and(|fleet| fleet < units) {
            review.object(
                "fleet",
                format!("the log names {units} units, more than `fleet`"),
                "count every unit, with or without alarms",
            );
        }
        if self
            .min_duration
            .zip(self.max_duration)
            .is_some_and(|(least, most)| least.0 > most.0)
        {
            review.object(
                "max_duration",
                "`max_duration` is below `min_duration`, which drops every alarm",
                "correct one of them",
            );
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let log = cx.get(&self.data)?;
        let rules = self
            .rules(log)
            .map_err(|(_, message)| NoEstimate::unsuitable(message))?;
        let (uptimes, accounts) = rules.slice(&log.units.each());
        let (ticks, window) = (log.clock.ticks_per_unit, rules.to - rules.from);
        let quiet = self
            .fleet
            .map_or(0.0, |fleet| fleet as f64 - accounts.len() as f64);
        let row = |uptime: &Uptime| if uptime.failed { Observation::failure } else { Observation::survivor }(uptime.length / ticks);
        let mut rows: Vec<Observation> = uptimes.iter().map(row).collect();
        let adds_quiet = rules.include_first && quiet > 0.0;
        if adds_quiet {
            rows.insert(
                uptimes.partition_point(|uptime| uptime.begin <= rules.from),
                Observation::survivor(window / ticks).times(quiet),
            );
        }
        let tally = crate::stats::life::lifetimes::Tally::of(&rows);
        out.count("failures", tally.failures);
        out.count("censored", tally.survivors);
        out.field(
            "total_time",
            (uptimes.iter().map(|uptime| uptime.length).sum::<f64>()
                + if adds_quiet { quiet * window } else { 0.0 })
                / ticks,
        );
        let moment = |tick: f64| {
            log.clock
                .date(tick)
                .unwrap_or_else(|| cx.wording.stated_time(tick / ticks))
        };
        out.headline(format!(
            "From {} to {}, {} gave {} that ended in an outage and {} still running.",
            moment(rules.from),
            moment(rules.to),
            plural(accounts.len() as f64 + quiet, "unit"),
            plural(tally.failures, "uptime"),
            count(tally.survivors)
        ));
        out.answer("Failures", (Measure::Count, tally.failures));
        self.account(log, &accounts, (window, quiet), cx, out);
        worst_units(log, &rules, &accounts, cx.wording, out);
        let line = |uptime: &Uptime| {
            let ending = if uptime.failed {
                "outage"
            } else {
                "still running"
            };
            vec![
                log.units.names[uptime.unit as usize].as_str().into(),
                log.clock
                    .date(uptime.begin)
                    .map_or((Measure::Time, uptime.begin / ticks).into(), Cell::from),
                (Measure::Time, uptime.length / ticks).into(),
                ending.into(),
            ]
        };
        out.table(|| {
            Table::new(
                "uptimes",
                "Uptimes",
                ["Unit", "Begins", &cx.wording.titled("Length"), "Ends in"],
            )
            .rows_up_to(cx.table_rows(), uptimes.iter().map(line))
        });
        out.explanation = Explanation {
            text: "Each unit's alarms are filtered and merged into outages. An uptime runs from the end of one outage to the start of the next, and is censored where the window closes first. Bounds on availability come from its scatter between units.".to_owned(),
            formula: "availability = 1 − time in outages / (units × window)".to_owned(),
            assumptions: "Every unit was in service throughout the window, every outage was logged, and a repair leaves a unit as good as new.",
            reference: crate::method::SHI_2008,
        };
        // Units that never alarmed have no value in any column.
        let column =
            |factor: &Factor| factor.select(uptimes.iter().map(|uptime| uptime.unit as usize));
        let columns = log
            .units
            .columns
            .iter()
            .filter(|_| !adds_quiet)
            .map(column)
            .collect();
        let origin = Origin {
            window: (rules.from, rules.to),
            ..log.units.origin.clone()
        };
        Ok(Product {
            lifetimes: Some(Arc::new(Lifetimes {
                rows,
                units: None,
                modes: None,
                columns,
                origin,
            })),
            ..Product::default()
        })
    }
}

impl Uptimes {
    /// The error is the key at fault, and what is wrong.
    fn rules(&self, log: &Outages) -> Result<Rules, (&'static str, String)> {
        let locate = |key, moment: &Option<Moment>, default| {
            moment.as_ref().map_or(Ok(default), |moment| {
                log.clock.locate(moment).map_err(|fault| (key, fault))
            })
        };
        let (from, to) = (
            locate("from", &self.from, log.span.0)?,
            locate("to", &self.to, log.span.1)?,
        );
        if from >= to {
            return Err((
                "to",
                "the window is empty: `to` must lie after `from`".to_owned(),
            ));
        }
        let ticks =
            |time: Option<Time>, default: f64| time.map_or(default, |time| log.clock.ticks(time.0));
        let (min_duration, max_duration) = (
            ticks(self.min_duration, 0.0),
            ticks(self.max_duration, f64::INFINITY),
        );
        Ok(Rules {
            from,
            to,
            min_duration,
            max_duration,
            merge_within: ticks(self.merge_within, 0.0),
            include_first: self.first == Some(First::Include),
        })
    }

    fn account(
        &self,
        log: &Outages,
        accounts: &[Account],
        (window, quiet): (f64, f64),
        cx: &Context,
        out: &mut Findings,
    ) {
        let (all, ticks) = (
            accounts.iter().fold(Account::default(), Account::join),
            log.clock.ticks_per_unit,
        );
        // The mean of n values, with bounds by Student's t on its logarithm, which keeps them positive.
        let mean = |[n, sum, squares]: [f64; 3]| {
            let error = ((squares * n / (sum * sum) - 1.0).max(0.0) / (n - 1.0)).sqrt();
            Estimate {
                estimate: sum / n,
                ..Estimate::around(0.0, student_quantile(cx.level().0, n - 1.0) * error)
                    .map(|x| sum / n * x.exp())
            }
        };
        let down = mean([
            accounts.len() as f64 + quiet,
            all.down_time,
            accounts
                .iter()
                .map(|account| account.down_time.powi(2))
                .sum(),
        ]);
        let (availability, repair) = (
            down.map_falling(|down| (1.0 - down / window).clamp(0.0, 1.0)),
            mean(all.repairs).scaled(1.0 / ticks),
        );
        out.field("availability", availability);
        out.field("mean_repair_time", repair);
        out.remark(
            cx.wording
                .sentence("Availability", Measure::Share, availability),
        );
        out.remark(
            cx.wording
                .sentence("The mean repair time", Measure::Time, repair),
        );
        out.answer("Availability", (Measure::Share, availability.estimate));
        out.remarks.extend(self.fleet.is_none().then(|| {
            "Only units that appear in the log are counted; `fleet` adds those that never alarmed.".to_owned()
        }));
        out.remarks.extend((all.dropped_time > 0.0).then(|| {
            format!(
                "Dropped alarms covered {}, which counts as uptime.",
                cx.wording.time(all.dropped_time / ticks)
            )
        }));
        let fates = [
            ("kept", "Kept", all.kept),
            ("merged", "Merged into another", all.merged),
            ("too_short", "Too short", all.too_short),
            ("too_long", "Too long", all.too_long),
            ("outside", "Outside the window", all.outside),
        ];
        out.field(
            "alarms",
            fates.iter().map(|fate| (fate.0, fate.2)).collect::<Value>(),
        );
        out.table(|| {
            Table::new("alarms", "What became of the alarms", ["Fate", "Alarms"]).rows(
                fates
                    .iter()
                    .map(|fate| vec![fate.1.into(), (Measure::Count, fate.2 as f64).into()]),
            )
        });
        let stuck: Vec<&String> = log
            .units
            .names
            .iter()
            .zip(accounts)
            .filter(|pair| pair.1.longest_alarm > window / 4.0)
            .map(|pair| pair.0)
            .collect();
        let check = if stuck.is_empty() {
            Check::pass("No alarm covers more than a quarter of the window.")
        } else {
            let share = Measure::Share.shown(all.longest_alarm / window, Rounding::Nearest, 0);
            let message = format!(
                "In {}, one alarm covers over a quarter of the window, up to {share}. If nobody reset it, it hides later failures and lowers availability. See the units with most downtime, and set `max_duration`.",
                plural(stuck.len() as f64, "unit")
            );
            Check::warn(message).detail("units", stuck)
        };
        out.check("long-outage", check);
        if availability.lower.is_nan() || repair.lower.is_nan() {
            out.check("not-available", Check::not_tested("Bounds on availability need two units and some downtime, and those on the repair time two repairs."));
        }
    }
}

fn worst_units(
    log: &Outages,
    rules: &Rules,
    accounts: &[Account],
    wording: &Wording,
    out: &mut Findings,
) {
    let (ticks, window, alarms) = (
        log.clock.ticks_per_unit,
        rules.to - rules.from,
        log.units.each(),
    );
    let mut worst: Vec<usize> = (0..accounts.len()).collect();
    worst.sort_by(|&a, &b| accounts[b].down_time.total_cmp(&accounts[a].down_time));
    worst.truncate(10);
    let row = |&unit: &usize| {
        let Account {
            kept, down_time, ..
        } = accounts[unit];
        vec![
            log.units.names[unit].as_str().into(),
            (Measure::Count, kept as f64).into(),
            (Measure::Time, down_time / ticks).into(),
            (Measure::Share, 1.0 - down_time / window).into(),
        ]
    };
    out.table(|| {
        Table::new(
            "worst-units",
            "The units with most downtime",
            [
                "Unit",
                "Outages",
                &wording.titled("Downtime"),
                "Availability",
            ],
        )
        .rows(worst.iter().map(row))
    });
    out.figure(|| {
        let mut bars: Vec<(f64, f64, f64)> = Vec::new();
        for (place, &unit) in worst.iter().enumerate() {
            for outage in rules
                .outages(alarms[unit])
                .0
                .iter()
                .filter(|outage| outage.start <= rules.to && outage.end >= rules.from)
            {
                let [start, end] = [outage.start, outage.end]
                    .map(|tick| (tick - rules.from).clamp(0.0, window) / ticks);
                // Outages closer than a pixel become one bar.
                match bars
                    .last_mut()
                    .filter(|bar| bar.2 == place as f64 && start - bar.1 < window / ticks / 400.0)
                {
                    Some(bar) => bar.1 = end,
                    None => bars.push((start, end, place as f64)),
                }
            }
        }
        let since = log.clock.date(rules.from).map_or_else(
            || "Time into the window".to_owned(),
            |date| format!("Time since {date}"),
        );
        let rows = Scale::Rows(
            worst
                .iter()
                .map(|&unit| log.units.names[unit].clone())
                .collect(),
        );
        let mut chart = Chart::new(
            Axis::linear(wording.titled(&since)).within(Some((0.0, window / ticks))),
            Axis::new("Unit", rows),
        );
        chart.add("Outage", Tone::Danger, Mark::Bars(bars));
        chart.titled(
            "timeline",
            "Timeline of the units with most downtime",
            "Each bar is an outage, and each gap an uptime.",
        )
    });
}
