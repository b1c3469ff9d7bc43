//! The checks of forecasts, of comparisons, of growth, and of fits beyond the plain families.

use super::{Checks, TEN_LIVES, csv, source, step, weibull_lives};

/// The step `life`, whose lives are near 100.
const STATED: &str = "[steps.life]\nmethod = 'life-model'\ndistribution = 'weibull'\n\
                      parameters = { shape = 2, scale = 100 }\n";

fn fitted(method: &str, keys: &str) -> String {
    format!("[steps.life]\nmethod = '{method}'\ndata = 'bench'\n{keys}\n")
}

fn forecast(data: &str, model: &str, keys: &str) -> Checks {
    let source = source("lifetimes", data) + model;
    Checks::of_method("forecast", &source, &format!("model = 'life'\n{keys}"))
}

#[test]
fn a_fleet_that_has_failed_more_or_less_than_its_model_expects() {
    // The model expects 25 failures of 100 units by the age of 50.
    let with_failures = |failures: u32| {
        let rows = format!(
            "time,status,count\n50,1,{failures}\n50,0,{}",
            100 - failures
        );
        forecast(&csv(&rows), STATED, "at = [10]")
    };

    with_failures(40)
        .warns("past-failures")
        .saying("too low")
        .with_statistic(1.6);
    with_failures(12).warns("past-failures").saying("too high");
    with_failures(30).passes("past-failures");
    with_failures(0).omits("past-failures");
}

#[test]
fn a_forecast_that_lies_past_the_data() {
    let data = format!("{TEN_LIVES}\nsurvivors = [20, 30, 40, 190]");
    let ahead = |keys| forecast(&data, &fitted("life-fit", "distribution = 'weibull'"), keys);
    ahead("at = [50]").passes("extrapolation");

    let young = csv("time,status,count\n10,1,1\n25,1,1\n31,1,1\n38,1,1\n40,0,60");
    forecast(
        &young,
        &fitted("life-fit", "distribution = 'weibull'"),
        "at = [5]",
    )
    .warns("extrapolation")
    .counting("share", 1);
}

#[test]
fn units_older_than_the_model_allows() {
    forecast("survivors = [50, 300]", STATED, "at = [10]")
        .warns("outlived")
        .counting("age", 300);
    forecast("survivors = [50, 250]", STATED, "at = [10]").omits("outlived");
}

#[test]
fn a_forecast_of_no_units() {
    forecast("survivors = [50]", STATED, "at = [10]\nwarranty = 50").warns("no-units");
    forecast("survivors = [50]", STATED, "at = [10]\nwarranty = 51").omits("no-units");
}

#[test]
fn a_forecast_of_one_mode_among_two() {
    let data = csv("time,status,mode\n10,1,seal\n25,1,shaft\n31,1,seal\n38,1,seal\n20,0,\n60,0,");
    let of = |keys: &str| {
        let model = fitted("life-fit", &format!("distribution = 'weibull'\n{keys}"));
        forecast(&data, &model, "at = [10]")
    };

    of("mode = 'seal'")
        .warns("other-modes")
        .saying("1 failure in");
    of("").omits("other-modes");
}

#[test]
fn a_forecast_of_units_that_were_on_an_accelerated_test() {
    let data = csv("time,status,load\n90,1,1\n140,1,1\n150,0,1\n20,1,2\n35,1,2\n41,1,2");
    let law = "stress = [{ column = 'load', law = 'inverse-power', use = 0.5 }]";
    let of = |keys: &str| {
        let model = fitted("life-fit", &format!("distribution = 'weibull'\n{keys}"));
        forecast(&data, &model, "at = [10]")
    };

    of(law).warns("stressed-units");
    of("").omits("stressed-units");
}

#[test]
fn a_forecast_of_units_younger_than_any_that_were_watched() {
    let data = csv("time,status,entry\n30,1,20\n45,1,20\n60,1,25\n35,0,20\n90,0,20");
    let with = |keys| forecast(&data, &fitted("kaplan-meier", ""), keys);

    with("at = [30]\nshipments = [[0, 5]]")
        .warns("late-entry")
        .counting("age", 25);
    with("at = [30]").omits("late-entry");
}

#[test]
fn a_batch_that_has_failed_far_more_than_the_others() {
    let with_failures = |failures: u32| {
        let rows = format!(
            "time,status,count,lot\n50,1,20,A\n50,0,80,A\n50,1,24,B\n50,0,76,B\n\
             50,1,{failures},C\n50,0,{},C",
            100 - failures
        );
        forecast(&csv(&rows), STATED, "at = [10]\ncolumn = 'lot'")
    };

    with_failures(50)
        .warns("batch-differences")
        .with("worst", "C");
    with_failures(28).passes("batch-differences");
}

#[test]
fn shipments_that_all_come_too_late() {
    let with = |shipments| {
        forecast(
            "survivors = [50]",
            STATED,
            &format!("at = [12]\nshipments = {shipments}"),
        )
    };
    with("[[1000, 1], [1000, 2]]").warns("late-shipments");
    with("[[1, 1000], [24, 1000]]").omits("late-shipments");
}

#[test]
fn a_forecast_from_a_life_that_is_already_partly_spent() {
    let from = |model: &str| {
        let left = "[steps.left]\nmethod = 'remaining-life'\nmodel = 'life'\nage = 50\n\
                    [steps.unit]\nmethod = 'system'\nstructure = 'series'\nparts = ['left']\n";
        let source = source("lifetimes", "survivors = [50]") + STATED + left;
        Checks::of_method(
            "forecast",
            &source,
            &format!("model = '{model}'\nat = [10]"),
        )
    };

    from("unit").warns("counts-from-now");
    from("life").omits("counts-from-now");
}

#[test]
fn times_between_repairs_that_are_read_as_ages() {
    let under = |header: &str| {
        let keys = csv(&format!("{header}\n12\n40\n7")) + &format!("columns.time = '{header}'");
        Checks::of(
            "data.bench",
            &(source("repairs", &keys) + &step("repairable", "data = 'bench'")),
        )
    };

    under("Time between failures").warns("gaps-as-ages");
    under("Cumulative hours").omits("gaps-as-ages");
}

/// Two groups of fifteen, at the loads 1 and 2 in turn. Each is (name, shape, exponent of the
/// load).
fn compared(groups: [(&str, f64, f64); 2], keys: &str) -> Checks {
    let mut table = "time,design,load\n".to_owned();
    for (name, shape, exponent) in groups {
        for (index, life) in weibull_lives(15, shape, 100.0).into_iter().enumerate() {
            let load = (1 + index % 2) as f64;
            table += &format!("{},{name},{load}\n", life / load.powf(exponent));
        }
    }
    Checks::of_method(
        "compare-groups",
        &source("lifetimes", &csv(&table)),
        &format!("column = 'design'\n{keys}"),
    )
}

#[test]
fn groups_that_differ_in_spread_or_in_their_law() {
    let weibull = "distribution = 'weibull'";
    compared([("a", 1.5, 0.0), ("b", 4.0, 0.0)], weibull).warns("equal-spread");
    compared([("a", 2.0, 0.0), ("b", 2.5, 0.0)], weibull).passes("equal-spread");

    let loaded =
        format!("{weibull}\nstress = [{{ column = 'load', law = 'inverse-power', use = 1 }}]");
    compared([("a", 3.0, 1.0), ("b", 3.0, 3.0)], &loaded).warns("same-law");
    compared([("a", 3.0, 2.0), ("b", 3.0, 2.2)], &loaded).passes("same-law");
}

#[test]
fn groups_of_another_family_or_of_one_name() {
    let alike = [("a", 4.0, 0.0), ("b", 4.0, 0.0)];
    compared(alike, "distribution = 'exponential'").warns("distribution-fit");

    let checks = compared(alike, "distribution = 'weibull'");
    checks.passes("distribution-fit");
    checks.omits("similar-names");
    compared(
        [("New", 4.0, 0.0), ("new", 4.0, 0.0)],
        "distribution = 'weibull'",
    )
    .warns("similar-names");
}

#[test]
fn repairs_that_leave_the_power_law() {
    let at = |ages: Vec<f64>| {
        let rows: Vec<String> = ages.iter().map(f64::to_string).collect();
        let source = source("repairs", &csv(&format!("time\n{}", rows.join("\n"))));
        Checks::of_step(&(source + &step("repairable", "data = 'bench'")))
    };
    let ranks = || (1..=40).map(f64::from);

    at(ranks().map(|rank| rank.powf(1.6)).collect()).passes("power-law-fit");
    let with_a_fix = |rank: f64| rank + 30.0 * (rank - 30.0).max(0.0);
    at(ranks().map(with_a_fix).collect()).warns("power-law-fit");
}

fn life_fit(lives: &[f64], keys: &str) -> Checks {
    Checks::of_method(
        "life-fit",
        &source("lifetimes", &format!("failures = {lives:?}")),
        keys,
    )
}

#[test]
fn a_threshold_that_the_data_do_not_need() {
    let after = |threshold: f64| {
        let lives: Vec<f64> = weibull_lives(40, 2.0, 100.0)
            .iter()
            .map(|life| life + threshold)
            .collect();
        life_fit(&lives, "distribution = 'weibull-3'\ndraws = 500")
    };

    let slight = after(10.0);
    slight.warns("plain-family").saying("without a threshold");
    slight
        .warns("open-interval")
        .with("parameters", ["threshold"]);

    let plain = after(500.0);
    plain.passes("plain-family");
    plain.omits("open-interval");
}

#[test]
fn a_second_component_that_the_data_do_not_need() {
    let beside = |scale: f64| {
        let lives = [weibull_lives(12, 4.0, scale), weibull_lives(24, 4.0, 100.0)].concat();
        life_fit(
            &lives,
            "distribution = 'weibull'\ncomponents = 2\ndraws = 500",
        )
    };

    beside(45.0).warns("plain-family").saying("One Weibull");
    beside(10.0).passes("plain-family");
}

#[test]
fn data_that_contradict_the_range_of_the_shape() {
    let of_shape = |shape: f64| {
        let keys = "distribution = 'weibull'\nshape_between = [1.5, 3]\ndraws = 500";
        life_fit(&weibull_lives(8, shape, 100.0), keys)
    };

    of_shape(0.7).warns("prior-conflict").saying("lower");
    of_shape(9.0).warns("prior-conflict").saying("higher");
    of_shape(2.5).passes("prior-conflict");
}
