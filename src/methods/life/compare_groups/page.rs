//! The sentences and tables of a comparison.

use super::found::{Effects, Found, Member, Outcome, Verdict};
use super::groups::Groups;
use super::judge::POWER;
use super::keys::CompareGroups;
use crate::findings::family_name;
use crate::method::prelude::*;
use crate::stats::life::family::Family;

/// With more, the first screen only lists the verdicts.
const MOST_HEADLINES: usize = 4;

/// In a group, for the log-rank test's χ².
const FEW_FAILURES: u64 = 10;

pub fn fill(
    keys: &CompareGroups,
    found: &Found,
    groups: &Groups,
    wording: &Wording,
    page: &mut Page,
) {
    let (measure, effects) = found.effects.measured();

    if effects.len() <= MOST_HEADLINES {
        for (name, &effect) in effects {
            page.headlines
                .push(verdict(found, name, (measure, effect), wording));
            page.compare_by(verbatim(name), Cell::Estimate(measure, effect));
            page.compare_by(
                say!(compare_groups::verdict_on, group = name),
                word(found.verdicts[name]),
            );
        }
    } else {
        tally(found, page);
    }
    allowances(keys, found, groups, page);
    page.input("baseline", verbatim(&found.baseline));
    page.input("significance", percent(keys.significance()));

    page.table(|| groups_table(keys, found, wording));
    page.table(|| tests_table(found));
    page.explanation = Explanation {
        text: say!(
            compare_groups::method,
            is_spread_known = keys.specification().sigma.is_some()
        ),
        formula: equations(match measure {
            Measure::Number => [r"\ln t = \mu_g + \sigma z", r"\rho_g = \exp(\mu_g - \mu_0)"],
            _ => [r"t = \mu_g + \sigma z", r"\delta_g = \mu_g - \mu_0"],
        }),
        symbols: say!(
            compare_groups::symbols,
            is_ratio = measure == Measure::Number
        ),
        assumptions: say!(compare_groups::assumptions),
        reference: say!(reference::meeker_1998),
    };
}

impl Effects {
    fn measured(&self) -> (Measure, &IndexMap<String, Estimate>) {
        if self.ratios.is_empty() {
            (Measure::Time, &self.differences)
        } else {
            (Measure::Number, &self.ratios)
        }
    }
}

fn word(verdict: Verdict) -> Text {
    say!(compare_groups::verdict, verdict = choice(verdict))
}

fn verdict(
    found: &Found,
    group: &str,
    (measure, effect): (Measure, Estimate),
    wording: &Wording,
) -> Headline {
    let baseline = &found.baseline;
    let verdict = found.verdicts[group];
    let finding = say!(
        compare_groups::finding,
        group,
        baseline,
        verdict = choice(verdict)
    );

    // Against a group without failures there is one bound, and no estimate.
    let is_ratio = measure == Measure::Number;
    let known = |value: f64| {
        if value.is_finite() && !(is_ratio && value == 0.0) {
            value
        } else {
            f64::NAN
        }
    };
    let subject = say!(compare_groups::effect, is_ratio, group, baseline);
    let leading = if verdict == Verdict::Shorter {
        Side::Upper
    } else {
        Side::Lower
    };
    let no_difference = if is_ratio { 1.0 } else { 0.0 };
    let size = Answer::new(subject, measure, effect.map(known));
    let size = size.led_by(leading).against(Some(no_difference));

    let outlook = found.more_units.get(group).map(|more| match more {
        Some(units) => say!(
            compare_groups::more_units,
            units = count(*units),
            power = percent(POWER)
        ),
        None if known(effect.estimate).is_nan() => say!(compare_groups::test_longer),
        None => say!(compare_groups::too_close),
    });
    Headline::words(finding)
        .and(Headline::of(size, wording))
        .and(outlook.map(Headline::words))
}

/// Names the groups that differ from the baseline, and counts the others.
fn tally(found: &Found, page: &mut Page) {
    const MOST_NAMES: usize = 8;

    let baseline = &found.baseline;
    let with = |verdict| {
        found
            .verdicts
            .iter()
            .filter(move |(_, own)| **own == verdict)
            .map(|(name, _)| name)
    };
    for verdict in [Verdict::Shorter, Verdict::Longer] {
        if with(verdict).next().is_some() {
            let groups = listed(with(verdict), MOST_NAMES);
            page.headline(say!(
                compare_groups::decided,
                baseline,
                groups,
                verdict = choice(verdict)
            ));
        }
    }

    let undecided = with(Verdict::Undecided).count();
    if undecided > 0 {
        page.headline(say!(
            compare_groups::undecided,
            baseline,
            groups = count(undecided),
            all = count(found.verdicts.len())
        ));
    }
}

fn allowances(keys: &CompareGroups, found: &Found, groups: &Groups, page: &mut Page) {
    let family = family_name(found.distribution);
    page.remark(say!(
        compare_groups::fitted,
        family,
        groups = count(found.members.len())
    ));

    match keys.shape {
        Some(shape) => page.remark(say!(compare_groups::known_shape, shape = stated(shape.0))),
        None if keys.distribution == Family::Exponential => {}
        None if keys.distribution == Family::Weibull => page.remark(say!(
            compare_groups::common_shape,
            shape = short(found.sigma.recip())
        )),
        None => page.remark(say!(
            compare_groups::common_sigma,
            sigma = short(found.sigma)
        )),
    }
    if found.tests.log_rank.is_some()
        && found
            .members
            .values()
            .any(|member| member.failures < FEW_FAILURES)
    {
        page.remark(say!(compare_groups::rough_log_rank));
    }
    if groups.levels.has_stress() {
        page.remark(say!(
            compare_groups::one_law,
            stress = groups.levels.service.label()
        ));
    }
    if found.verdicts.len() > 1 {
        page.remark(say!(
            compare_groups::together,
            comparisons = count(found.verdicts.len())
        ));
    }
    if !groups.data.rivals.is_empty() {
        page.remark(say!(life_fit::holds_for_other_paths));
    }
    if groups
        .data
        .owners
        .as_ref()
        .is_some_and(|owners| owners.units > 1)
    {
        page.remark(
            say!(life_fit::allows_for_units).then(say!(compare_groups::tests_ignore_units)),
        );
    }
}

fn groups_table(keys: &CompareGroups, found: &Found, wording: &Wording) -> Table {
    let (measure, effects) = found.effects.measured();
    let headers = [
        verbatim(&keys.column),
        say!(label::failures),
        say!(label::survivors),
        wording.heading(Query::Life(0.5)),
        match measure {
            Measure::Time => wording.titled(say!(compare_groups::difference)),
            _ => say!(compare_groups::ratio),
        },
        say!(label::verdict),
        say!(compare_groups::units_to_settle),
    ];

    let row = |(name, member): (&String, &Member)| {
        let more_units = found.more_units.get(name).copied().flatten();
        let verdict = found.verdicts.get(name).copied();
        vec![
            Cell::name(name),
            Cell::count(member.failures),
            Cell::count(member.censored),
            Cell::time(member.median_life),
            Cell::Estimate(
                measure,
                effects.get(name).copied().unwrap_or(Estimate::NONE),
            ),
            verdict
                .map_or_else(|| say!(compare_groups::baseline), word)
                .into(),
            Cell::count(more_units.map_or(f64::NAN, |units| units as f64)),
        ]
    };

    let title = say!(
        compare_groups::against,
        baseline = &found.baseline,
        interval = wording.interval()
    );
    Table {
        leads: true,
        ..Table::new("comparison", title, headers).rows(found.members.iter().map(row))
    }
}

fn tests_table(found: &Found) -> Table {
    let tests = [
        (say!(compare_groups::log_rank), found.tests.log_rank),
        (say!(compare_groups::same_life), found.tests.same_life),
        (say!(compare_groups::same_spread), found.tests.same_spread),
        (
            say!(compare_groups::same_distribution),
            found.tests.same_distribution,
        ),
    ];
    let row = |(question, outcome): (Text, Option<Outcome>)| {
        let outcome = outcome?;
        Some(vec![
            question.into(),
            Cell::number(outcome.statistic),
            Cell::count(outcome.degrees),
            Cell::number(outcome.p_value),
        ])
    };

    let headers = [
        say!(compare_groups::hypothesis),
        say!(compare_groups::statistic),
        say!(compare_groups::degrees),
        say!(compare_groups::p_value),
    ];
    Table::new("tests", say!(compare_groups::tests), headers)
        .rows(tests.into_iter().filter_map(row))
}
