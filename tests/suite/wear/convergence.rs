//! `mixed-paths` finds its own way to a maximum and to bounds.

use proptest::prelude::*;

use super::{Row, fitted, rows, source};
use crate::support::{Run, assert_close, seeded_cases};

/// A form, a threshold that its median path meets at 100, and a path from two factors near 1.
type Example = (&'static str, f64, fn(f64, f64, f64) -> f64);

const FORMS: [Example; 8] = [
    ("proportional", 10.0, |t, _, pace| 0.1 * pace * t),
    ("linear", 15.0, |t, level, pace| {
        5.0 * level + 0.1 * pace * t
    }),
    ("power", -10.0, |t, _, pace| -pace * t.sqrt()),
    ("exponential", 7.358, |t, level, pace| {
        20.0 * level * (-0.01 * pace * t).exp()
    }),
    ("logarithmic", 14.21, |t, level, pace| {
        5.0 * level + 2.0 * pace * t.ln()
    }),
    ("saturating", 8.647, |t, level, pace| {
        -10.0 * level * (-0.02 * pace * t).exp_m1()
    }),
    ("offset-power", 10.0, |t, level, pace| {
        20.0 * level - pace * t.sqrt()
    }),
    ("sigmoid", 10.0, |t, level, pace| {
        20.0 * level / (1.0 + (0.01 * pace * t).powi(2))
    }),
];

fn random_of(form: &str) -> &'static str {
    match form {
        "proportional" => "['slope']",
        "linear" | "logarithmic" => "['intercept', 'slope']",
        "power" => "['coefficient']",
        "exponential" => "['initial', 'rate']",
        "saturating" => "['limit', 'rate']",
        "offset-power" => "['intercept', 'coefficient']",
        _ => "['initial', 'half_life']",
    }
}

/// `factors` gives a unit's level and pace.
#[track_caller]
fn fit((form, threshold, path): Example, rows: &[Row], factors: fn(&Row) -> (f64, f64)) -> Run {
    let value = |row: &Row| {
        let (level, pace) = factors(row);
        path(row.time, level, pace) + 0.05 * row.noise
    };
    let keys = format!(
        "path = '{form}'\nrandom = {}\nthreshold = {threshold}\nlife_at = [0.5]",
        random_of(form)
    );
    let run = fitted(
        &source("d", "degradation", rows, value),
        "mixed-paths",
        &keys,
    );

    let median = run.bounded("steps.it.life.0");
    assert!(
        median.lower.is_some() && median.lower <= median.estimate,
        "{form}: {median:?}"
    );
    assert_close(median.estimate.expect("a median"), 100.0, 0.3);
    run
}

fn unlike(row: &Row) -> (f64, f64) {
    ((0.02 * row.own[0]).exp(), (0.1 * row.own[1]).exp())
}

proptest! {
    #![proptest_config(seeded_cases(2))]

    #[test]
    fn on_three_readings_a_unit(seed in 0..1000_u64) {
        for form in FORMS {
            fit(form, &rows(9, &[10.0, 40.0, 90.0], seed), unlike);
        }
    }

    #[test]
    fn on_uneven_times(seed in 0..1000_u64) {
        let mut rows = rows(9, &[5.0, 20.0, 40.0, 65.0, 90.0], seed);
        for (index, row) in rows.iter_mut().enumerate() {
            row.time *= 1.0 + (index % 7) as f64 / 30.0;
        }
        rows.retain(|row| row.time < 30.0 + 15.0 * f64::from(row.unit));

        for form in FORMS {
            fit(form, &rows, unlike);
        }
    }

    #[test]
    fn where_the_units_are_alike_or_differ_in_one_way(seed in 0..1000_u64) {
        let rows = rows(8, &[5.0, 30.0, 60.0, 90.0], seed);
        for form in FORMS {
            fit(form, &rows, |_| (1.0, 1.0));
            fit(form, &rows, |row| ((-0.02 * row.own[0]).exp(), (0.1 * row.own[0]).exp()));
        }
    }
}

/// Each unit's errors are the same four, which a line cannot take up.
fn lines(intercept: fn(&Row) -> f64, slope: fn(&Row) -> f64) -> Run {
    let value = |row: &Row| {
        let error = if matches!(row.time as u32, 0 | 3) {
            0.1
        } else {
            -0.1
        };
        intercept(row) + slope(row) * row.time + error
    };
    let source = source(
        "d",
        "degradation",
        &rows(8, &[0.0, 1.0, 2.0, 3.0], 1),
        value,
    );
    let keys = "path = 'linear'\nrandom = ['intercept', 'slope']\neffects = 'normal'\nthreshold = 20\nlife_at = [0.9]";
    fitted(&source, "mixed-paths", keys)
}

#[test]
fn a_spread_of_zero_is_found_exactly_and_the_bounds_leave_it_open() {
    let run = lines(|_| 2.0, |_| 1.0);
    let spread = run.bounded("steps.it.spread.slope");
    let life = run.bounded("steps.it.life.0");

    assert!(spread.estimate.expect("an estimate") < 1e-4, "{spread:?}");
    assert!(spread.upper > Some(0.01), "{spread:?}");
    assert_close(life.estimate.expect("a life"), 18.0, 1e-4);
    assert!(
        life.lower < Some(17.5) && life.upper > Some(18.3),
        "{life:?}"
    );
}

#[test]
fn a_correlation_of_minus_one_is_found_exactly() {
    let run = lines(|row| 2.0 - 0.5 * row.own[0], |row| 1.0 + 0.1 * row.own[0]);
    assert_close(run.number("steps.it.correlation.matrix.0.1"), -1.0, 1e-9);
}

#[test]
fn a_parameter_that_need_not_differ_leaves_the_other_spreads_in_the_bounds() {
    // Twelve units whose median life is 100 show about as much as a binomial share of them does.
    let value = |row: &Row| {
        20.0 + 0.1 * row.own[1] - (0.1 * row.own[0]).exp() * row.time.sqrt() + 0.05 * row.noise
    };
    let source = source(
        "d",
        "degradation",
        &rows(12, &[0.0, 10.0, 20.0, 35.0, 50.0], 1),
        value,
    );
    let keys = "path = 'offset-power'\nrandom = ['intercept', 'coefficient', 'exponent']\nthreshold = 10\nreliability_at = [100]";

    let share = fitted(&source, "mixed-paths", keys).bounded("steps.it.reliability.0");
    assert!(
        share
            .upper
            .zip(share.lower)
            .is_some_and(|(upper, lower)| upper - lower < 0.5),
        "{share:?}"
    );
}

#[test]
fn many_units_get_bounds_as_narrow_as_their_number_says() {
    // Lives are lognormal with a σ of 0.2, and the readings are precise.
    let rows = rows(900, &[20.0, 40.0, 60.0], 1);
    let value = |row: &Row| 0.1 * (0.2 * row.own[0]).exp() * row.time + 0.01 * row.noise;
    let keys = "path = 'proportional'\nthreshold = 10\nlife_at = [0.5]";
    let run = fitted(
        &source("d", "degradation", &rows, value),
        "mixed-paths",
        keys,
    );

    let width = run.number("steps.it.life.0.upper") / run.number("steps.it.life.0.lower");
    assert_close(width.ln(), 2.0 * 1.645 * 0.2 / 30.0, 0.15);
}
