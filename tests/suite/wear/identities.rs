//! Changes to a study that must leave its answers as they are, or move them in a known way.

use proptest::prelude::*;

use super::{LOAD, Row, TIMES, fitted, follower, in_service, line, rising, rows, source, step};
use crate::support::{Run, assert_close, run, seeded_cases};

/// Each fit, with the kind of its data and its own keys.
const FITS: [(&str, &str, &str); 3] = [
    (
        "mixed-paths",
        "degradation",
        "path = 'power'\nrandom = ['coefficient']",
    ),
    ("process-fit", "degradation", "process = 'gamma'"),
    ("destructive-fit", "specimens", "path = 'linear'"),
];

/// A fit to rising readings that are multiplied by `size`, as is the threshold.
fn fit((method, kind, own): (&str, &str, &str), rows: &[Row], size: f64, keys: &str) -> Run {
    let mut level = rising();
    let source = source("d", kind, rows, |row| size * level(row));
    let keys = format!(
        "{own}\n{keys}\nthreshold = {}\nlife_at = [0.9]",
        10.0 * size
    );
    fitted(&source, method, &keys)
}

/// The B10 of `other` is `factor` times as long. Bounds differ by the error of their draws.
#[track_caller]
fn assert_in_ratio(one: &Run, other: &Run, factor: f64) {
    for (part, tolerance) in [("estimate", 1e-4), ("lower", 0.04), ("upper", 0.04)] {
        let path = format!("steps.it.life.0.{part}");
        assert_close(other.number(&path), factor * one.number(&path), tolerance);
    }
}

/// The times at which units under their loads have the ages of `rows`.
fn under_load(rows: &[Row]) -> Vec<Row> {
    let sooner = |row: &Row| Row {
        time: row.time / row.load,
        ..*row
    };
    rows.iter().map(sooner).collect()
}

proptest! {
    #![proptest_config(seeded_cases(3))]

    #[test]
    fn the_units_of_time_and_of_the_signal_and_its_sign_change_nothing(
        seed in 0..1000_u64,
        ln_time in -12.0..12.0_f64,
        ln_size in -12.0..12.0_f64,
    ) {
        let rows = rows(9, &TIMES, seed);
        let stretched = |row: &Row| Row { time: row.time * ln_time.exp(), ..*row };
        let later: Vec<Row> = rows.iter().map(stretched).collect();

        for method in FITS {
            let turned = fit(method, &later, -ln_size.exp(), "");
            assert_in_ratio(&fit(method, &rows, 1.0, ""), &turned, ln_time.exp());
        }
    }
}

#[test]
fn a_known_law_turns_times_into_ages() {
    let rows = rows(9, &TIMES, 1);
    let known = "stress = [{ column = 'load', law = 'inverse-power', use = 1, exponent = 1 }]";

    for method in FITS {
        let stressed = fit(method, &under_load(&rows), 1.0, known);
        assert_in_ratio(&fit(method, &rows, 1.0, ""), &stressed, 1.0);
        assert_eq!(
            stressed
                .at("steps.it.assumed.0.cases")
                .as_array()
                .map(Vec::len),
            Some(3)
        );
    }
}

#[test]
fn a_schedule_turns_times_into_ages() {
    // From 20 on, the clock runs twice as fast.
    let rows = rows(9, &TIMES, 2);
    let sooner = |row: &Row| Row {
        time: row.time.min(10.0 + row.time / 2.0),
        ..*row
    };
    let stepped: Vec<Row> = rows.iter().map(sooner).collect();
    let keys = "stress = [{ column = 'volts', law = 'inverse-power', use = 1, exponent = 1 }]
        schedule = [{ from = 0, volts = 1 }, { from = 20, volts = 2 }]";

    for method in FITS {
        assert_in_ratio(
            &fit(method, &rows, 1.0, ""),
            &fit(method, &stepped, 1.0, keys),
            1.0,
        );
    }
}

#[test]
fn a_mission_runs_at_its_mean_speed_and_a_rating_leads_back_to_the_use() {
    let rows = under_load(&rows(12, &TIMES, 3));
    let half_off = "stress = [{ column = 'load', law = 'inverse-power' }]
        mission = [{ share = 0.5, load = 1 }, { share = 0.5, off = true }]";

    for method in FITS {
        let steady = fit(method, &rows, 1.0, LOAD);
        assert_in_ratio(&steady, &fit(method, &rows, 1.0, half_off), 2.0);

        let (name, kind, own) = method;
        let least = steady.number("steps.it.life.0.lower");
        let study = source("d", kind, &rows, rising())
            + &step(name, &format!("{own}\n{LOAD}\nthreshold = 10"))
            + &format!(
                "[steps.limit]\nmethod = 'rating'\nmodel = 'it'\ntime = {least}\nreliability = 0.9"
            );
        assert_close(
            run(&study).exits(0).number("steps.limit.stress.lower"),
            1.0,
            1e-4,
        );
    }
}

#[test]
fn a_sensitivity_reruns_each_fit_to_the_same_answer() {
    let vary = "[steps.what-if]\nmethod = 'sensitivity'\nvary = 'steps.it.threshold'\nvalues = [8, 10]\nwatch = ['steps.it.life.0.lower']";

    for (method, kind, own) in FITS {
        let fit = step(method, &format!("{own}\nthreshold = 10\nlife_at = [0.9]"));
        let run = run(&(source("d", kind, &rows(8, &TIMES, 3), rising()) + &fit + vary)).exits(0);
        let watched = |case: u32| run.number(&format!("steps.what-if.cases.{case}.results.0"));

        assert_eq!(watched(1), run.number("steps.it.life.0.lower"));
        assert!(watched(0) < watched(1), "{method}");
    }
}

#[test]
fn a_span_is_as_if_the_other_rows_were_not_there() {
    let all = rows(8, &TIMES, 4);
    let mut within = all.clone();
    within.retain(|row| (10.0..=40.0).contains(&row.time));
    let spoilt = |row: &Row| {
        if (10.0..=40.0).contains(&row.time) {
            line(row)
        } else {
            -3.0
        }
    };

    for (method, kind) in [
        ("mixed-paths", "degradation"),
        ("destructive-fit", "specimens"),
    ] {
        let keys = "path = 'linear'\nthreshold = 10\nlife_at = [0.9]";
        let cut = fitted(&source("d", kind, &within, line), method, keys);
        let spanned = fitted(
            &source("d", kind, &all, spoilt),
            method,
            &format!("{keys}\nfrom = 10\nto = 40"),
        );
        assert_eq!(spanned.at("steps.it.life"), cut.at("steps.it.life"));
    }
}

#[test]
fn a_process_from_some_time_on_starts_where_its_readings_lead_back_to() {
    // Units run in by 2 at once, and then wear by 0.1 an hour. So they reach 10 at 80, not at 100.
    let rows = rows(8, &TIMES, 5);
    let value = |row: &Row| {
        if row.time == 0.0 {
            0.0
        } else {
            2.0 + 0.1 * row.time + 0.02 * row.noise
        }
    };
    let keys =
        "process = 'wiener'\ntime_scale = 'linear'\nthreshold = 10\nfrom = 10\nlife_at = [0.5]";
    let run = fitted(
        &source("d", "degradation", &rows, value),
        "process-fit",
        keys,
    );

    assert_close(run.number("steps.it.start"), 2.0, 0.02);
    assert_close(run.number("steps.it.life.0.estimate"), 80.0, 0.01);
}

#[test]
fn retention_is_a_share_of_the_reading_also_under_a_logarithm() {
    let strength = |row: &Row| 80.0 * (-0.01 * row.time + 0.02 * row.noise).exp();
    let logs = source("d", "specimens", &rows(5, &TIMES, 6), strength) + "transform = 'log'\n";
    let run = fitted(
        &logs,
        "destructive-fit",
        "path = 'linear'\nretention = 0.5\nlife_at = [0.5]",
    );

    let slope = run.number("steps.it.parameters.slope.estimate");
    assert_close(
        run.number("steps.it.life.0.estimate"),
        0.5_f64.ln() / slope,
        1e-9,
    );
}

#[test]
fn the_stress_of_a_specimen_that_was_not_aged_is_not_read() {
    let rows = under_load(&rows(9, &TIMES, 7));
    let plain = source("d", "specimens", &rows, line);
    let keys = format!("path = 'linear'\nthreshold = 10\n{LOAD}");
    let expected = fitted(&plain, "destructive-fit", &keys);

    for cell in ["", "none", "0", "500"] {
        let changed = plain.replace(",1,0,", &format!(",{cell},0,"));
        assert_ne!(changed, plain);
        assert_eq!(
            fitted(&changed, "destructive-fit", &keys).at("steps.it"),
            expected.at("steps.it")
        );
    }
}

#[test]
fn a_unit_under_stress_is_as_old_as_its_acceleration_makes_it() {
    let known = "stress = [{ column = 'load', law = 'inverse-power', use = 1, exponent = 1 }]";
    let model = source(
        "d",
        "degradation",
        &under_load(&rows(9, &TIMES, 8)),
        rising(),
    );

    for (method, _, own) in &FITS[..2] {
        let left = |table: &str| {
            let fit = step(method, &format!("{own}\n{known}\nthreshold = 10"));
            let run = run(&format!(
                "{model}{}{fit}{}",
                in_service(table),
                follower("")
            ))
            .exits(0);
            run.number("steps.now.units.a.forecast.lower")
        };

        let in_use = left("unit,time,value\na,0,0\na,20,2.4\na,40,4.7");
        assert_close(
            left("unit,load,time,value\na,4,0,0\na,4,5,2.4\na,4,10,4.7"),
            in_use,
            1e-6,
        );
    }
}

#[test]
fn a_fleet_is_listed_by_urgency_and_the_error_of_the_fit_widens_each_range() {
    let fleet = in_service(
        "unit,time,value\nslow,0,0\nslow,30,2\nover,0,0\nover,70,10.2\nfast,0,0\nfast,30,4.5",
    );
    let model = source("d", "degradation", &rows(5, &TIMES, 9), rising())
        + &fleet
        + &step("process-fit", "threshold = 10");
    let folder = crate::support::Folder::new();
    folder
        .write("fleet.toml", model.clone() + &follower(""))
        .runner(&["fleet.toml"])
        .exits(0);

    let table = folder.read("outputs/fleet/tables/now-units.csv");
    let names: Vec<&str> = table
        .lines()
        .skip(1)
        .filter_map(|row| row.split(',').next())
        .collect();
    assert_eq!(names, ["over", "fast", "slow"]);

    let width = |keys: &str| {
        let run = run(&(model.clone() + &follower(keys)));
        let end = |side: &str| run.number(&format!("steps.now.units.slow.forecast.{side}"));
        end("upper") / end("lower")
    };
    assert!(width("") > 1.1 * width("fit_error = 'ignore'"));
}

#[test]
fn at_an_age_of_zero_the_remaining_life_is_the_life() {
    let asked = "life_at = [0.9]\nreliability_at = [75]";
    let study = source("d", "degradation", &rows(8, &TIMES, 10), line)
        + &step(
            "mixed-paths",
            &format!("path = 'proportional'\nthreshold = 10\n{asked}"),
        )
        + &format!("[steps.now]\nmethod = 'remaining-life'\nmodel = 'it'\nage = 0\n{asked}");
    let run = run(&study).exits(0);

    for answer in ["life.0", "reliability.0"] {
        for part in ["lower", "estimate", "upper"] {
            let of = |step: &str| run.number(&format!("steps.{step}.{answer}.{part}"));
            assert_close(of("now"), of("it"), 2e-3);
        }
    }
}

#[test]
fn a_replacement_age_lies_within_its_bounds_where_the_units_show_no_spread() {
    let alike = |row: &Row| 0.1 * row.time + if row.time == 20.0 { 0.1 } else { -0.05 };
    let study = source("d", "degradation", &rows(8, &TIMES, 1), alike)
        + &step("mixed-paths", "path = 'proportional'\nthreshold = 10")
        + "[steps.plan]\nmethod = 'inspection'\nmodel = 'it'\ncosts = { planned = 1, failure = 9 }";
    let run = run(&study).exits(0);

    for answer in ["age", "cost_rate"] {
        let found = run.bounded(&format!("steps.plan.replacement.{answer}"));
        assert!(
            [found.lower, found.estimate, found.upper]
                .iter()
                .flatten()
                .is_sorted(),
            "{found:?}"
        );
    }
}
