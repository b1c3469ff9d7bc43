//! The checks of the models of wear, and of remaining lives.

use super::Checks;
use crate::wear::{LOAD, Row, TIMES, follower, in_service, line, rising, rows, source, step};

/// Those of a fit to twelve units, whose threshold is 10.
#[track_caller]
fn fit(method: &str, value: impl FnMut(&Row) -> f64, keys: &str) -> Checks {
    let kind = if method == "destructive-fit" {
        "specimens"
    } else {
        "degradation"
    };
    let keys = format!("threshold = 10\ninterval = 'none'\n{keys}");
    Checks::of_step(&(source("d", kind, &rows(12, &TIMES, 1), value) + &step(method, &keys)))
}

#[track_caller]
fn lines(value: impl FnMut(&Row) -> f64, keys: &str) -> Checks {
    fit(
        "mixed-paths",
        value,
        &format!("path = 'proportional'\n{keys}"),
    )
}

#[test]
fn a_bend_that_the_model_lacks() {
    let bent = |row: &Row| line(row) * (row.time / 50.0).powf(0.3);
    lines(bent, "").warns("path-form").saying("speeds up");
    lines(line, "").passes("path-form");

    let mut level = rising();
    let slowing = |row: &Row| level(row).sqrt();
    fit("process-fit", slowing, "time_scale = 'linear'")
        .warns("path-form")
        .saying("slows down");
    fit("process-fit", rising(), "time_scale = 'linear'").passes("path-form");
}

#[test]
fn residuals_with_an_outlier_a_funnel_or_a_memory() {
    let slip = |row: &Row| line(row) + f64::from(row.unit == 3 && row.time == 20.0);
    lines(slip, "").warns("residuals").saying("at 20 in unit 3");
    lines(line, "").passes("residuals");

    let funnel = |row: &Row| (0.1 * row.time) * (1.0 + 0.1 * row.noise) + 0.05 * row.own[0];
    fit("destructive-fit", funnel, "path = 'linear'")
        .warns("residuals")
        .saying("grows");

    let long: Vec<f64> = (0..25).map(f64::from).collect();
    let wandering = source("d", "degradation", &rows(6, &long, 1), rising());
    let mixed = step(
        "mixed-paths",
        "path = 'proportional'\nthreshold = 40\ninterval = 'none'",
    );
    Checks::of_step(&(wandering + &mixed))
        .warns("residuals")
        .saying("process-fit");

    let noisy = source("d", "degradation", &rows(6, &long, 1), |row| {
        row.time + 0.5 * row.noise
    });
    let process = step("process-fit", "threshold = 40\ninterval = 'none'");
    Checks::of_step(&(noisy + &process))
        .warns("residuals")
        .saying("reading_error");
}

#[test]
fn a_few_units_that_wear_far_faster_than_the_rest() {
    let pace = |row: &Row| if row.unit == 5 { 6.0 } else { 1.0 };
    lines(
        |row| {
            line(&Row {
                time: pace(row) * row.time,
                ..*row
            })
        },
        "",
    )
    .warns("distribution-fit")
    .saying("unit 5");
    lines(line, "").passes("distribution-fit");

    let mut level = rising();
    fit(
        "process-fit",
        |row| pace(row) * level(row),
        "process = 'gamma'",
    )
    .warns("distribution-fit");
}

#[test]
fn a_level_off_the_law_or_with_a_shape_of_its_own() {
    let aged = |row: &Row, age: f64| line(&Row { time: age, ..*row });
    let lawful = lines(|row| aged(row, row.load * row.time), LOAD);
    lawful.passes("lack-of-fit");
    lawful.passes("one-mechanism");

    let leap = |row: &Row| {
        aged(
            row,
            row.time * if row.load == 4.0 { 16.0 } else { row.load },
        )
    };
    lines(leap, LOAD).warns("lack-of-fit");

    let runaway = |row: &Row| {
        aged(
            row,
            row.load
                * row.time
                * if row.load == 4.0 {
                    row.time / 40.0
                } else {
                    1.0
                },
        )
    };
    lines(runaway, LOAD).warns("one-mechanism");
}

#[test]
fn batch_means_that_scatter_more_than_their_specimens() {
    let specimen = |row: &Row| 0.1 * row.time + 0.1 * row.noise;
    let in_batches = |row: &Row| specimen(row) + 0.3 * (7.0 * row.time).sin();

    fit("destructive-fit", in_batches, "path = 'linear'")
        .warns("lack-of-fit")
        .saying("batch_effect");
    fit("destructive-fit", specimen, "path = 'linear'").passes("lack-of-fit");
}

#[test]
fn an_answer_far_beyond_the_oldest_reading() {
    lines(line, "reliability_at = [249]").passes("extrapolation");
    lines(line, "reliability_at = [260]")
        .warns("extrapolation")
        .saying("5.2 times");
    lines(
        line,
        "[requirements.far]\nmodel = 'it'\nreliability = 0.9\ntime = 300",
    )
    .warns("extrapolation");
}

#[test]
fn units_that_have_failed_when_new_never_fail_or_all_fail_at_once() {
    let plain = lines(line, "");
    for name in ["already-failed", "no-crossing", "start-level"] {
        plain.omits(name);
    }
    plain.omits("no-spread");

    fit(
        "destructive-fit",
        |row| 8.0 + line(row) + 2.0 * row.noise,
        "path = 'linear'",
    )
    .warns("already-failed");

    let levelling = |row: &Row| {
        -11.0 * (0.2 * row.own[0]).exp() * (-row.time / 20.0).exp_m1() + 0.1 * row.noise
    };
    fit("mixed-paths", levelling, "path = 'saturating'").warns("no-crossing");

    lines(|row| 0.1 * row.time + 0.1 * row.time.sin(), "").warns("no-spread");
}

#[test]
fn units_that_start_elsewhere_than_the_model_has_them() {
    lines(|row| 3.0 + line(row), "")
        .warns("start-level")
        .saying("starts at 0");
    fit("process-fit", rising(), "").omits("start-level");

    let mut level = rising();
    fit("process-fit", |row| level(row) + row.own[1], "")
        .warns("start-level")
        .saying("different levels");

    let process = step(
        "process-fit",
        "threshold = 10\ninterval = 'none'\ntime_scale = 'linear'",
    );
    let late = source("d", "degradation", &rows(8, &TIMES[1..], 1), |row| {
        4.0 + line(row)
    });
    Checks::of_step(&(late + &process))
        .warns("start-level")
        .saying("at time 0");

    let mut once = rows(8, &TIMES[1..], 1);
    once.retain(|row| row.unit > 1 || row.time == 10.0);
    Checks::of_step(&(source("d", "degradation", &once, line) + &process))
        .warns("start-level")
        .saying("2 units");
}

#[test]
fn readings_too_coarse_for_their_rises() {
    let rounded = |step: f64| {
        let mut level = rising();
        fit(
            "process-fit",
            move |row| (level(row) / step).round() * step,
            "process = 'gamma'",
        )
    };
    rounded(1.25).warns("resolution").with("resolution", 1.25);
    rounded(0.01).omits("resolution");
}

#[test]
fn unlike_units_that_are_taken_as_alike() {
    fit("process-fit", rising(), "unit_variation = false").warns("unit-differences");

    let mut level = rising();
    let alike = |row: &Row| {
        level(&Row {
            own: [0.0; 2],
            ..*row
        })
    };
    fit("process-fit", alike, "unit_variation = false").passes("unit-differences");
}

#[test]
fn pseudo_lives_whose_errors_rival_their_spread() {
    let lives = |error: f64| {
        let source = source("d", "degradation", &rows(12, &TIMES, 1), |row| {
            line(row) + error * row.noise
        });
        Checks::of_step(
            &(source
                + "[steps.it]\nmethod = 'pseudo-life'\ndata = 'd'\npath = 'linear'\nthreshold = 10"),
        )
    };
    lives(0.8).warns("noisy-lives").saying("mixed-paths");
    lives(0.0).passes("noisy-lives");
}

#[test]
fn specimens_that_are_read_as_paths_point_to_their_method_and_not_to_their_ovens() {
    let read = |source: &str| {
        Checks::of(
            "data.d",
            &format!(
                "{source}[steps.it]\nmethod = 'pseudo-life'\ndata = 'd'\npath = 'linear'\nthreshold = 10"
            ),
        )
    };
    let named = source("d", "degradation", &rows(12, &TIMES, 1), line);
    read(&named).omits("repeated-times");

    let without_names =
        |row: &str| row.split_once(',').map_or(row, |(_, rest)| rest).to_owned() + "\n";
    let checks = read(&named.lines().map(without_names).collect::<String>());
    checks.warns("repeated-times").saying("destructive-fit");
    checks.omits("unused-column");
}

/// Those of the forecast for some units, by a gamma process whose units rise by about 1 in 10.
#[track_caller]
fn forecast(units: &str, keys: &str) -> Checks {
    let model = source("d", "degradation", &rows(12, &TIMES, 1), rising());
    let fit = step(
        "process-fit",
        &format!("threshold = 10\nprocess = 'gamma'\n{keys}"),
    );
    Checks::of("steps.now", &format!("{model}{units}{fit}{}", follower("")))
}

fn unit(readings: &str) -> String {
    in_service(&format!("time,value\n{readings}"))
}

#[test]
fn a_unit_that_is_unlike_the_population_or_has_failed() {
    let usual = forecast(&unit("0,0\n10,1.1\n20,2.1"), "");
    usual.passes("unit-conflict");
    for name in [
        "already-failed",
        "extrapolation",
        "missing-baseline",
        "open-interval",
    ] {
        usual.omits(name);
    }

    forecast(&unit("0,0\n10,4.1\n20,8.5"), "").warns("unit-conflict");
    forecast(&unit("0,0\n50,5\n90,10.1"), "").warns("already-failed");

    let one_turns = in_service("unit,time,value\na,0,0\na,10,1\nb,0,0\nb,10,1\nb,20,0.9");
    forecast(&one_turns, "")
        .warns("unit-conflict")
        .with("units", ["b"]);
}

#[test]
fn a_unit_whose_readings_start_late_or_are_on_another_scale() {
    forecast(&unit("30,5\n40,6"), "").warns("missing-baseline");

    let plain = unit("0,0\n10,1.1");
    forecast(&plain, "").omits("other-transform");
    forecast(&(plain + "transform = 'change'\n"), "").warns("other-transform");
}

#[test]
fn units_from_a_test_whose_stress_no_column_gives() {
    let own_table = source("mine", "degradation", &rows(12, &TIMES, 1), rising());
    let one_oven = "stress = [{ law = 'inverse-power', test = 2, use = 1, exponent = 1 }]";

    forecast(&own_table, one_oven).warns("unit-stress");
    forecast(&own_table, LOAD).omits("unit-stress");
}

#[test]
fn an_age_that_few_units_reach() {
    let at = |age: u32| {
        let stated = "[steps.life]\nmethod = 'life-model'\ndistribution = 'weibull'\nparameters = { shape = 2, scale = 10 }";
        Checks::of_step(&format!(
            "{stated}\n[steps.it]\nmethod = 'remaining-life'\nmodel = 'life'\nage = {age}"
        ))
    };
    at(22).warns("extrapolation");
    at(21).omits("extrapolation");
}
