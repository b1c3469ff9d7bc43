//! The sentences, tables and timeline of a sliced log.

use super::keys::Uptimes;
use super::sliced::{AlarmFates, Found, Sliced};
use crate::method::prelude::*;
use crate::stats::field::outages::{Alarm, Uptime};

pub fn fill(keys: &Uptimes, found: &Found, sliced: &Sliced, cx: &Context, page: &mut Page) {
    let wording = cx.wording;
    let moment = |tick: f64| match sliced.log.clock.date(tick) {
        Some(date) => verbatim(date),
        None => wording.stated_time(sliced.time(tick)),
    };
    let (from, to) = (moment(sliced.rules.from), moment(sliced.rules.to));

    page.always_leads = true;
    answers(found, sliced.log.has_lengths, wording, page);
    page.headline(say!(
        uptimes::gave,
        from = &from,
        to = &to,
        units = count(sliced.units()),
        ended = count(found.failures),
        running = count(found.censored),
    ));

    let in_service = sliced.units() * sliced.window() - sliced.total.down_time;
    page.remark(say!(
        uptimes::mtbf_rests_on,
        outages = count(sliced.total.onsets),
        time = wording.time(sliced.time(in_service)),
    ));

    page.input("from", from);
    page.input("to", to);
    page.input("fleet", count(sliced.units()));
    keys.note_rules(wording, page);

    if keys.fleet(sliced.log).is_none() {
        page.remark(say!(uptimes::only_logged_units));
    }
    if sliced.total.dropped_time > 0.0 {
        let time = wording.time(sliced.time(sliced.total.dropped_time));
        page.remark(say!(uptimes::dropped_time, time));
    }

    if page.shown {
        let worst = worst_units(sliced);
        page.table(|| fates_table(&found.alarms));
        page.table(|| worst_table(sliced, &worst, wording));
        page.table(|| uptimes_table(sliced, cx));
        page.figure(|| timeline(sliced, &worst, wording));
    }
    page.explanation = Explanation {
        text: say!(uptimes::method, interval = choice(keys.bounds())),
        formula: equations([r"\text{MTBF} = \frac{n W - D}{r}", r"A = 1 - \frac{D}{n W}"]),
        symbols: say!(uptimes::symbols),
        assumptions: say!(uptimes::assumptions),
        reference: say!(reference::shi_2008),
    };
}

fn answers(found: &Found, has_lengths: bool, wording: &Wording, page: &mut Page) {
    let mtbf = Answer::new(say!(uptimes::mtbf), Measure::Time, found.mtbf);
    page.lead_with(mtbf, wording);

    if has_lengths {
        let mttr = Answer::new(say!(uptimes::mttr), Measure::Time, found.mean_repair_time);
        page.lead_with(mttr.led_by(Side::Upper), wording);
        let availability = say!(uptimes::availability);
        page.lead_with(
            Answer::new(availability, Measure::Share, found.availability),
            wording,
        );
    }

    page.compare_by(say!(label::failures), Cell::count(found.failures));
    page.compare_by(
        say!(uptimes::availability),
        Cell::share(found.availability.estimate),
    );
    page.compare_by(
        wording.titled(say!(repairable::mtbf)),
        Cell::Estimate(Measure::Time, found.mtbf),
    );
    page.compare_by(
        wording.titled(say!(uptimes::mttr_alone)),
        Cell::time(found.mean_repair_time.estimate),
    );
}

/// The indices of the units with most downtime.
fn worst_units(sliced: &Sliced) -> Vec<usize> {
    const MOST: usize = 10;

    let down_time = |unit: usize| sliced.accounts[unit].down_time;
    let mut units: Vec<usize> = (0..sliced.accounts.len()).collect();
    units.sort_by(|&a, &b| down_time(b).total_cmp(&down_time(a)));
    units.truncate(MOST);
    units
}

fn fates_table(alarms: &AlarmFates) -> Table {
    let fates = [
        (say!(uptimes::kept), alarms.kept),
        (say!(uptimes::merged), alarms.merged),
        (say!(uptimes::too_short), alarms.too_short),
        (say!(uptimes::too_long), alarms.too_long),
        (say!(uptimes::outside), alarms.outside),
    ];

    Table::new(
        "alarms",
        say!(uptimes::fates),
        [say!(uptimes::fate), say!(uptimes::alarms)],
    )
    .rows(fates.map(|(fate, alarms)| vec![fate.into(), Cell::count(alarms)]))
}

fn worst_table(sliced: &Sliced, worst: &[usize], wording: &Wording) -> Table {
    let headers = [
        say!(label::unit),
        say!(uptimes::outages),
        wording.titled(say!(uptimes::downtime)),
        say!(uptimes::availability),
    ];
    let row = |&unit: &usize| {
        let account = &sliced.accounts[unit];
        vec![
            Cell::name(&sliced.log.units.names[unit]),
            Cell::count(account.kept),
            Cell::time(sliced.time(account.down_time)),
            Cell::share(1.0 - account.down_time / sliced.window()),
        ]
    };
    Table::new("worst-units", say!(uptimes::worst_units), headers).rows(worst.iter().map(row))
}

fn uptimes_table(sliced: &Sliced, cx: &Context) -> Table {
    let headers = [
        say!(label::unit),
        say!(uptimes::begins),
        cx.wording.titled(say!(uptimes::length)),
        say!(uptimes::ends_in),
    ];
    let row = |uptime: &Uptime| {
        let begin = match sliced.log.clock.date(uptime.begin) {
            Some(date) => Cell::name(&date),
            None => Cell::time(sliced.time(uptime.begin)),
        };
        vec![
            Cell::name(&sliced.log.units.names[uptime.unit as usize]),
            begin,
            Cell::time(sliced.time(uptime.length)),
            if uptime.failed {
                say!(uptimes::ended)
            } else {
                say!(uptimes::running)
            }
            .into(),
        ]
    };

    Table::new("uptimes", say!(uptimes::uptimes), headers)
        .rows_up_to(cx.table_rows(), sliced.uptimes.iter().map(row))
}

/// A unit's outages as times into the window. Those closer than a pixel become one.
fn spans(sliced: &Sliced, alarms: &[Alarm]) -> Vec<(f64, f64)> {
    let rules = &sliced.rules;
    let pixel = sliced.time(sliced.window()) / 400.0;
    let into_window = |tick: f64| sliced.time((tick - rules.from).clamp(0.0, sliced.window()));

    let (outages, _) = rules.outages(alarms);
    let mut spans: Vec<(f64, f64)> = Vec::new();
    for outage in outages
        .iter()
        .filter(|outage| outage.start <= rules.to && outage.end >= rules.from)
    {
        let (start, end) = (into_window(outage.start), into_window(outage.end));
        match spans.last_mut() {
            Some((_, last_end)) if start - *last_end < pixel => *last_end = end,
            _ => spans.push((start, end)),
        }
    }
    spans
}

fn timeline(sliced: &Sliced, worst: &[usize], wording: &Wording) -> Figure {
    let log = sliced.log;
    let alarms = log.units.each();
    let mut bars = Vec::new();
    for (row, &unit) in worst.iter().enumerate() {
        let spans = spans(sliced, alarms[unit]).into_iter();
        bars.extend(spans.map(|(start, end)| (start, end, row as f64)));
    }

    let time = match log.clock.date(sliced.rules.from) {
        Some(date) => say!(uptimes::time_since, date),
        None => say!(uptimes::time_into_window),
    };
    let names = worst.iter().map(|&unit| verbatim(&log.units.names[unit]));
    let mut chart = Chart::new(
        Axis::linear(wording.titled(time)).within(Some((0.0, sliced.time(sliced.window())))),
        Axis::new(say!(label::unit), Scale::Rows(names.collect())),
    );

    chart.add(say!(uptimes::outage), Tone::Danger, Mark::Bars(bars));
    chart.titled(
        "timeline",
        say!(uptimes::timeline),
        say!(uptimes::timeline_caption),
    )
}
