//! The section of a plan that shows a reliability.

use super::found::{ChanceOfPassing, Found};
use super::keys::TestPlan;
use super::sizing::Planned;
use crate::method::prelude::*;
use crate::stats::life::binomial::Demonstration;

pub fn fill(
    keys: &TestPlan,
    found: &Found,
    goal: &Demonstration,
    planned: &Planned,
    wording: &Wording,
    page: &mut Page,
) {
    let units = found.size.units.unwrap_or_default() as f64;
    let duration = found.size.length();
    let length = keys.length(duration, wording);

    let levels = &planned.levels;
    page.headline(say!(
        test_plan::plan,
        units = count(units),
        length = &length,
        on_test = levels.on_test(),
        failures = count(goal.failures),
        reliability = percent(goal.reliability),
        time = wording.stated_time(goal.time),
        in_use = levels.in_service(),
        confidence = percent(wording.confidence),
    ));
    page.remark(say!(
        test_plan::good_product_passes,
        chance = share(planned.chance(10.0).chance)
    ));
    if planned.rests_on_shape() {
        page.headline(say!(test_plan::rests_on_shape, shape = stated(found.shape)));
    }

    let others = other_tests(goal, planned, units);
    page.table(|| other_tests_table(&others, wording));
    page.table(|| passing_table(&found.chance_of_passing));
    page.figure(|| figure((units, duration), length, others, wording));
    page.explanation = Explanation {
        text: say!(test_plan::method),
        formula: equations([
            r"\sum_{i \le r} C_n^i (1 - p)^i p^{n - i} \le 1 - \gamma",
            r"\ln p = (T/t)^\beta \ln R",
        ]),
        symbols: say!(test_plan::symbols),
        assumptions: say!(test_plan::assumptions),
        reference: say!(reference::meeker_1998),
    };
}

/// (units, duration) of smaller and larger tests that show the same.
fn other_tests(goal: &Demonstration, planned: &Planned, units: f64) -> Vec<(f64, f64)> {
    let fewest = goal.failures + 1.0;
    let factors = [0.125, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0];
    let mut sizes = factors
        .map(|factor| (units * factor).ceil().max(fewest))
        .to_vec();
    sizes.dedup();

    let test = |units: f64| Some((units, planned.levels.time_to_reach(goal.duration(units))?));
    sizes.into_iter().filter_map(test).collect()
}

fn other_tests_table(tests: &[(f64, f64)], wording: &Wording) -> Table {
    let headers = [
        say!(label::units),
        wording.titled(say!(test_plan::duration)),
    ];
    let row = |&(units, duration): &(f64, f64)| {
        vec![
            Cell::count(units),
            Measure::Time.show(duration, Rounding::Up).into(),
        ]
    };
    Table::new("trade-off", say!(test_plan::other_tests), headers).rows(tests.iter().map(row))
}

fn passing_table(chances: &[ChanceOfPassing]) -> Table {
    let headers = [say!(test_plan::true_reliability), say!(test_plan::chance)];
    let row = |product: &ChanceOfPassing| {
        vec![
            percent(product.reliability.unwrap_or(f64::NAN)).into(),
            Cell::share(product.chance),
        ]
    };
    Table::new("passing", say!(test_plan::passing), headers).rows(chances.iter().map(row))
}

fn figure(
    (units, duration): (f64, f64),
    length: Text,
    others: Vec<(f64, f64)>,
    wording: &Wording,
) -> Figure {
    let this_plan = Dot {
        x: units,
        y: duration,
        hint: say!(test_plan::hint, units = count(units), length),
    };

    let mut chart = Chart::new(
        Axis::new(say!(test_plan::units_axis), Scale::Log),
        Axis::new(wording.titled(say!(test_plan::duration)), Scale::Log),
    );
    chart.add(
        say!(test_plan::like_tests),
        Tone::Series(0),
        Mark::Line(others),
    );
    chart.add(
        say!(test_plan::this_plan),
        Tone::Series(1),
        Mark::Dots(vec![this_plan]),
    );
    chart.titled(
        "trade-off",
        say!(test_plan::figure),
        say!(test_plan::caption),
    )
}
