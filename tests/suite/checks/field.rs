//! The checks of the methods for logs and fleets.

use super::{Checks, TEN_LIVES, csv, source, step, weibull_lives};
use crate::support::run;

fn ten_lives_and_survivors() -> String {
    source("lifetimes", &format!("{TEN_LIVES}\nsurvivors = [210, 220]"))
}

#[test]
fn an_alarm_over_a_quarter_of_the_window() {
    let with_an_alarm_of = |length: u32| {
        let log = format!("unit,start,end\nA,5,6\nA,50,51\nB,10,{}", 10 + length);
        let source = source("outages", &csv(&log));
        Checks::of_method("uptimes", &source, "from = 0\nto = 100")
    };

    with_an_alarm_of(26)
        .warns("long-outage")
        .with("units", ["B"]);
    with_an_alarm_of(24).passes("long-outage");
}

#[test]
fn survivors_that_are_averaged_as_failures() {
    Checks::of_method("average", &ten_lives_and_survivors(), "")
        .warns("censoring-ignored")
        .counting("censored", 2);

    let complete = source("lifetimes", TEN_LIVES);
    Checks::of_method("average", &complete, "").passes("censoring-ignored");
}

#[test]
fn survivors_that_are_left_out_of_a_curve() {
    let curve = |source: &str, points: &str| {
        let keys = format!("form = 'weibull'\ninterval = 'none'\npoints = '{points}'");
        Checks::of_method("curve-fit", source, &keys)
    };

    curve(&ten_lives_and_survivors(), "failures-only")
        .warns("censoring-ignored")
        .saying("left out");
    curve(&ten_lives_and_survivors(), "kaplan-meier").omits("censoring-ignored");
    curve(&source("lifetimes", TEN_LIVES), "failures-only").omits("censoring-ignored");
}

#[test]
fn a_curve_whose_refits_often_have_no_estimate() {
    // These points lie on a straight line, which an offset exponential only approaches.
    let source = source("lifetimes", "failures = [10, 20, 30, 40, 50]");
    let curve = |form: &str| {
        let keys = format!("form = '{form}'\ndraws = 200");
        Checks::of_method("curve-fit", &source, &keys)
    };

    let checks = curve("offset-exponential");
    let refits = checks.warns("bootstrap").saying("of 200").number("refits");
    assert!((1.0..196.0).contains(&refits), "{refits}");

    curve("weibull").omits("bootstrap");
}

/// The checks of a model of ten lives near 100, scored on the source `data`. The source `later`
/// has lives with this scale.
#[track_caller]
fn scored_on(data: &str, later_scale: f64) -> Checks {
    let later = weibull_lives(8, 2.5, later_scale);
    let earlier_steps = format!(
        "data.later = {{ kind = 'lifetimes', failures = {later:?} }}
        steps.curve = {{ method = 'curve-fit', data = 'bench', form = 'weibull', draws = 100 }}\n"
    );

    let step = step("compare", &format!("models = ['curve']\ndata = '{data}'"));
    Checks::of_step(&(earlier_steps + &source("lifetimes", TEN_LIVES) + &step))
}

#[test]
fn a_model_that_is_scored_on_its_own_data() {
    scored_on("bench", 120.0)
        .warns("same-data")
        .with("models", ["curve"]);
    scored_on("later", 120.0).passes("same-data");
}

#[test]
fn a_winner_that_predicts_worse_than_a_constant() {
    scored_on("later", 50.0)
        .warns("poor-fit")
        .saying("worse than a flat line");
    scored_on("later", 100.0).omits("poor-fit");
}

/// The checks of one unit that is watched to the age of 100.
#[track_caller]
fn repaired_at(ages: &[u32]) -> Checks {
    let mut table = "unit,time,status\n".to_owned();
    for age in ages {
        table += &format!("A,{age},repair\n");
    }
    table += "A,100,end";

    Checks::of_method("repairable", &source("repairs", &csv(&table)), "")
}

#[test]
fn a_repair_rate_that_changes_with_age() {
    // Laplace's statistic for four repairs: their mean age against that of uniform ones.
    let laplace = |mean_age: f64| (mean_age - 50.0) / (100.0 / 48_f64.sqrt());

    repaired_at(&[65, 75, 85, 95])
        .warns("trend")
        .saying("faster")
        .with_statistic(laplace(80.0));
    repaired_at(&[5, 15, 25, 35])
        .warns("trend")
        .saying("more slowly")
        .with_statistic(laplace(20.0));
    repaired_at(&[60, 70, 80, 90])
        .passes("trend")
        .with_statistic(laplace(75.0));
}

#[test]
fn repairs_that_give_no_power_law() {
    repaired_at(&[100]).warns("power-law").saying("no estimate");
    repaired_at(&[90]).omits("power-law");
}

#[test]
fn ages_at_which_no_repairable_unit_was_watched() {
    let watched_from = |age: u32| {
        let table =
            format!("unit,time,status\nA,5,repair\nA,10,end\nB,{age},start\nB,30,repair\nB,40,end");
        Checks::of_method("repairable", &source("repairs", &csv(&table)), "")
    };

    watched_from(20)
        .warns("risk-gap")
        .counting("from", 10)
        .counting("to", 20);
    watched_from(10).omits("risk-gap");
}

#[test]
fn machines_that_had_none_of_the_chosen_alarms() {
    let log = "unit,start,end,cause\nA,0,1,jam\nA,20,21,motor\nB,50,51,jam";
    let source = source("outages", &(csv(log) + "where.cause = 'motor'"));

    Checks::of_method("uptimes", &source, "")
        .warns("lost-units")
        .saying("fleet = 2");
    Checks::of_method("uptimes", &source, "fleet = 2").omits("lost-units");
}

/// Six units with ten evenly spread alarms each, but for the first, which has this many.
fn log_with_a_first_unit_of(alarms: u32) -> String {
    let mut log = "unit,start,end\n".to_owned();
    for (unit, alarms) in (0..).zip([alarms, 10, 10, 10, 10, 10]) {
        for alarm in 0..alarms {
            let start = f64::from(unit) + 990.0 * (f64::from(alarm) + 0.5) / f64::from(alarms);
            log += &format!("U{unit},{start},{}\n", start + 0.1);
        }
    }
    source("outages", &csv(&log))
}

#[test]
fn one_unit_that_alarms_far_more_often_than_the_others() {
    for method in ["uptimes", "repairable"] {
        let with = |alarms: u32| Checks::of_method(method, &log_with_a_first_unit_of(alarms), "");

        with(40).warns("unit-differences");
        with(14).passes("unit-differences");
    }

    Checks::of_method("uptimes", &log_with_a_first_unit_of(40), "")
        .warns("unit-differences")
        .saying("U0 stands out");
}

#[test]
fn every_model_of_the_uptimes_of_unlike_units_has_wider_bounds() {
    const STEPS: [&str; 5] = [
        "method = 'life-fit'\ndistribution = 'weibull'",
        "method = 'exponential-test'\nplan = 'time-terminated'\nstop_at_time = 1000",
        "method = 'weibayes'\nshape = 1",
        "method = 'kaplan-meier'",
        "method = 'curve-fit'\nform = 'exponential'",
    ];

    for keys in STEPS {
        let lower_bound = |unit_variation: bool| {
            let uptimes = format!("data = 'bench'\nunit_variation = {unit_variation}");
            let model = format!("[steps.fit]\ndata = 'it'\nreliability_at = [50]\n{keys}");
            let study = log_with_a_first_unit_of(60) + &step("uptimes", &uptimes) + &model;
            run(&study).number("steps.fit.reliability.0.lower")
        };
        assert!(lower_bound(true) < lower_bound(false) - 0.05, "{keys}");
    }
}

#[test]
fn a_test_of_set_size_on_the_uptimes_of_unlike_units() {
    let with = |keys: &str| {
        let test = format!("data = 'up'\nplan = 'time-terminated'\nstop_at_time = 500\n{keys}");
        let uptimes = "[steps.up]\nmethod = 'uptimes'\ndata = 'bench'\n";
        Checks::of_step(
            &(log_with_a_first_unit_of(40) + uptimes + &step("exponential-test", &test)),
        )
    };

    with("units = 30")
        .warns("unit-differences")
        .saying("too narrow");
    with("").omits("unit-differences");
}

#[test]
fn lives_that_contradict_an_assumed_form() {
    // Each method, with a Weibull shape that it assumes and one that it excludes.
    let methods = [
        ("average", "", 1.0, 3.0),
        ("curve-fit", "form = 'exponential'", 1.0, 3.0),
        ("curve-fit", "form = 'scaled-exponential'", 1.0, 3.0),
        (
            "exponential-test",
            "plan = 'failure-terminated'\nstop_at_failure = 30",
            1.0,
            3.0,
        ),
        ("weibayes", "shape = 2", 2.0, 5.0),
        ("weibayes", "shape_at_least = 2", 5.0, 1.0),
    ];

    for (method, keys, right, wrong) in methods {
        let with_shape = |shape: f64| {
            let lives = format!("failures = {:?}", weibull_lives(40, shape, 100.0));
            Checks::of_method(method, &source("lifetimes", &lives), keys)
        };

        with_shape(wrong)
            .warns("distribution-fit")
            .saying("contradict");
        with_shape(right).passes("distribution-fit");
    }
}
