//! The section of a plan that shows a mean life.

use super::found::{ChanceOfPassing, Found};
use super::keys::TestPlan;
use super::sizing::{Goal, Planned};
use crate::method::prelude::*;
use crate::stats::life::mean_plan::MeanPlan;
use crate::stats::numeric::grid::spaced;

pub fn fill(
    keys: &TestPlan,
    found: &Found,
    goal: &MeanPlan,
    planned: &Planned,
    wording: &Wording,
    page: &mut Page,
) {
    let levels = &planned.levels;
    let plan = say!(
        test_plan::mean_plan,
        total = wording.value(Measure::Time, found.size.total_time, Rounding::Up),
        on_test = levels.on_test(),
        failures = count(goal.failures),
        mean_life = wording.stated_time(goal.mean_life),
        in_use = levels.in_service(),
        confidence = percent(wording.confidence),
    );
    let shared_out = found.size.units.map(|units| {
        let length = keys.length(found.size.length(), wording);
        say!(
            test_plan::shared_out,
            units = count(units),
            length,
            is_limit = keys.duration.is_some(),
            may_fail = goal.failures > 0.0
        )
    });
    page.headline(
        plan.then(shared_out)
            .then(say!(test_plan::rests_on_constant_rate)),
    );

    match keys.good_mean_life.zip(found.producer_risk) {
        Some((good, risk)) => page.headline(say!(
            test_plan::producer_risk,
            good = wording.stated_time(good.0),
            risk = Measure::Share.show(risk, Rounding::Up)
        )),
        None => page.remark(say!(
            test_plan::needs_to_pass,
            mean_life = wording.time(goal.passing_with(0.9))
        )),
    }

    page.table(|| passing_table(&found.chance_of_passing, wording));
    page.table(|| other_plans_table(keys, goal, planned, wording));
    page.figure(|| operating_curve(keys, goal, wording));
    page.explanation = Explanation {
        text: say!(test_plan::mean_method),
        formula: equations([r"T = \frac{\theta \chi^2(\gamma; 2r + 2)}{2 A}"]),
        symbols: say!(test_plan::mean_symbols),
        assumptions: say!(test_plan::mean_assumptions),
        reference: say!(reference::meeker_1998),
    };
}

fn passing_table(chances: &[ChanceOfPassing], wording: &Wording) -> Table {
    let headers = [
        wording.titled(say!(test_plan::true_mean_life)),
        say!(test_plan::chance),
    ];
    let row = |product: &ChanceOfPassing| {
        vec![
            Cell::time(product.mean_life.unwrap_or(f64::NAN)),
            Cell::share(product.chance),
        ]
    };
    Table::new("passing", say!(test_plan::passing), headers).rows(chances.iter().map(row))
}

/// Allowing more failures takes longer, and is fairer to a good product.
fn other_plans_table(
    keys: &TestPlan,
    goal: &MeanPlan,
    planned: &Planned,
    wording: &Wording,
) -> Table {
    let mut allowed = vec![0.0, 1.0, 2.0, 5.0, 10.0, goal.failures];
    allowed.sort_by(f64::total_cmp);
    allowed.dedup();

    let row = |failures: f64| {
        let plan = MeanPlan { failures, ..*goal };
        let size = Goal::Mean(plan).size(keys, &planned.levels).ok()?;
        let at_least = |time| Cell::Bound(Measure::Time, time, Rounding::Up);

        let mut cells = vec![Cell::count(failures)];
        cells.extend(size.units.map(Cell::count));
        cells.extend(size.duration.map(at_least));
        cells.extend([
            at_least(size.total_time),
            Cell::time(plan.passing_with(0.9)),
        ]);
        Some(cells)
    };

    let mut headers = vec![say!(test_plan::failures_allowed)];
    if planned.size.units.is_some() {
        headers.extend([
            say!(label::units),
            wording.titled(say!(test_plan::duration)),
        ]);
    }
    headers.extend([
        wording.titled(say!(test_plan::total_time)),
        wording.titled(say!(test_plan::passes_mostly)),
    ]);
    Table::new("trade-off", say!(test_plan::other_tests), headers)
        .rows(allowed.into_iter().filter_map(row))
}

fn operating_curve(keys: &TestPlan, goal: &MeanPlan, wording: &Wording) -> Figure {
    let good = keys.good_mean_life.map(|good| good.0);
    let first = goal.passing_with(0.001).min(0.9 * goal.mean_life);
    let last = goal.passing_with(0.95).max(good.unwrap_or(0.0)) * 1.2;
    let curve = spaced(first, last, 121).map(|mean| (mean, goal.chance_of_passing(mean)));

    let dot = |mean: f64| {
        let chance = goal.chance_of_passing(mean);
        let hint = say!(
            label::value_at,
            value = share(chance),
            at = wording.stated_time(mean)
        );
        Mark::Dots(vec![Dot {
            x: mean,
            y: chance,
            hint,
        }])
    };

    let x = Axis::linear(wording.titled(say!(test_plan::true_mean_life)));
    let mut chart = Chart::new(x, Axis::share(say!(test_plan::chance)));
    chart.add(
        say!(test_plan::this_plan),
        Tone::Series(0),
        Mark::Line(curve.collect()),
    );
    chart.add(
        say!(test_plan::required_product),
        Tone::Series(1),
        dot(goal.mean_life),
    );
    if let Some(good) = good {
        chart.add(say!(test_plan::good_product), Tone::Series(2), dot(good));
    }
    chart.titled(
        "operating-curve",
        say!(test_plan::operating_curve),
        say!(test_plan::operating_caption),
    )
}
