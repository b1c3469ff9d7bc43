//! Keys and readings that are refused, each with what to do.

use super::{LOAD, Row, TIMES, fitted, follower, in_service, line, rising, rows, source, step};
use crate::support::{mentions, run};

fn lines() -> String {
    source("d", "degradation", &rows(6, &TIMES, 1), line)
}

#[track_caller]
fn fails(study: &str, step: &str, code: &str, words: &[&str]) {
    let run = run(study).exits(3);
    let error = run.at(&format!("steps.{step}.error"));
    assert_eq!(error["code"], code, "{error}");
    mentions(error["message"].as_str().expect("a message"), words);
}

#[test]
fn keys_that_name_parameters_must_suit_the_path() {
    for (keys, words) in [
        (
            "path = 'power'\nrandom = ['coeficient']",
            "did you mean `coefficient`",
        ),
        (
            "path = 'linear'\nfixed = { exponent = 1 }",
            "no parameter `exponent`",
        ),
        ("path = 'auto'\nrandom = ['slope']", "name one `path`"),
        (
            "path = 'proportional'\nfixed = { slope = 1 }",
            "nothing is left",
        ),
        ("path = 'sigmoid'\nfixed = { half_life = -1 }", "above 0"),
        ("path = 'power'\nfixed = { exponent = 0 }", "never moves"),
        (
            "path = 'power'\nfixed = { exponent = 1 }\nrandom = ['exponent']",
            "cannot differ",
        ),
        ("path = 'power'\nfrom = 30\nto = 20", "must lie after"),
    ] {
        run(&(lines() + &step("mixed-paths", &format!("threshold = 10\n{keys}"))))
            .refused_with(&[words]);
    }
}

#[test]
fn keys_that_do_not_go_together_are_refused() {
    let specimens = source("d", "specimens", &rows(4, &TIMES, 1), |row| {
        20.0 - line(row)
    });
    let destructive = |keys: &str| run(&(specimens.clone() + &step("destructive-fit", keys)));
    destructive("path = 'linear'").refused_with(&["threshold", "retention"]);
    destructive("path = 'power'\nretention = 0.5").refused_with(&["no value at time 0"]);
    destructive("path = 'linear'\nretention = 0.5\ndirection = 'increasing'")
        .refused_with(&["falls"]);

    let process = step(
        "process-fit",
        "threshold = 10\nprocess = 'gamma'\nreading_error = true",
    );
    run(&(lines() + &process)).refused_with(&["only a Wiener process"]);
    run(&(specimens + &step("mixed-paths", "threshold = 10\npath = 'linear'")))
        .refused_with(&["specimens"]);
}

#[test]
fn too_few_units_or_readings_give_no_spread() {
    let mixed = |rows: &[Row], keys: &str| {
        source("d", "degradation", rows, line)
            + &step("mixed-paths", &format!("threshold = 10\n{keys}"))
    };

    fails(
        &mixed(&rows(1, &TIMES, 1), "path = 'linear'"),
        "it",
        "unsuitable-data",
        &["2 units", "pseudo-life"],
    );
    fails(
        &mixed(&rows(9, &[30.0], 1), "path = 'proportional'"),
        "it",
        "unsuitable-data",
        &["destructive-fit"],
    );
    fails(
        &mixed(&rows(9, &TIMES, 1), "path = 'linear'\nfrom = 60"),
        "it",
        "unsuitable-data",
        &["No reading"],
    );
}

#[test]
fn a_likelihood_without_a_maximum_gives_no_estimate() {
    let mixed = |value: fn(&Row) -> f64, keys: &str| {
        let source = source("d", "degradation", &rows(9, &TIMES, 2), value);
        source + &step("mixed-paths", &format!("threshold = 10\n{keys}"))
    };

    let exact = mixed(
        |row| 0.1 * row.time * (0.2 * row.own[0]).exp(),
        "path = 'proportional'",
    );
    fails(&exact, "it", "no-maximum", &["exactly"]);

    let speeding_up = mixed(
        |row| line(row) * (1.0 + row.time / 100.0),
        "path = 'saturating'",
    );
    fails(&speeding_up, "it", "no-maximum", &["do not bend"]);

    let one_level_wears = |row: &Row| {
        if row.load == 4.0 {
            line(row)
        } else {
            0.1 * row.noise - 0.05
        }
    };
    let keys = format!("path = 'proportional'\n{LOAD}");
    fails(
        &mixed(one_level_wears, &keys),
        "it",
        "no-maximum",
        &["no limit on the acceleration"],
    );
}

#[test]
fn a_test_without_wear_still_bounds_life_by_the_way_that_is_advised() {
    let still = source("d", "degradation", &rows(8, &TIMES, 3), |row| {
        0.1 * row.noise - 0.002 * row.time
    });
    let keys = "threshold = 10\nlife_at = [0.9]\npath = 'linear'";
    fails(
        &(still.clone() + &step("mixed-paths", keys)),
        "it",
        "unsuitable-data",
        &["effects = \"normal\""],
    );

    let run = fitted(
        &still,
        "mixed-paths",
        &format!("{keys}\neffects = 'normal'"),
    );
    let life = run.bounded("steps.it.life.0");
    assert!(
        life.estimate.is_none() && life.lower > Some(1000.0),
        "{life:?}"
    );
}

#[test]
fn a_monotone_process_is_listed_with_its_reason_where_readings_turn_back() {
    let noisy = source("d", "degradation", &rows(6, &TIMES, 4), |row| {
        line(row) + row.noise
    });
    let run = fitted(&noisy, "process-fit", "threshold = 10");

    assert_eq!(run.at("steps.it.process"), "wiener");
    for process in ["gamma", "inverse-gaussian"] {
        let message = run.at(&format!("steps.it.candidates.{process}.error.message"));
        mentions(
            message.as_str().expect("a message"),
            &["turn back", "wiener"],
        );
    }
}

#[test]
fn a_process_needs_a_start_short_of_its_threshold_and_one_reading_at_a_time() {
    let falling = source("d", "degradation", &rows(4, &TIMES[1..], 5), |row| {
        20.0 - line(row)
    });
    fails(
        &(falling + &step("process-fit", "threshold = 10")),
        "it",
        "unsuitable-data",
        &["Set `start`"],
    );

    let twice = source(
        "d",
        "degradation",
        &rows(4, &[0.0, 10.0, 10.0, 20.0], 5),
        line,
    );
    fails(
        &(twice + &step("process-fit", "threshold = 10")),
        "it",
        "unsuitable-data",
        &["destructive-fit"],
    );
}

#[test]
fn a_remaining_life_needs_a_model_that_describes_the_unit() {
    let unit = in_service("unit,time,value\na,0,0\na,10,1.2\na,20,1.1");
    let stated = "[steps.it]\nmethod = 'life-model'\ndistribution = 'weibull'\nparameters = { shape = 3, scale = 10 }\n";
    fails(
        &format!("{unit}{stated}{}", follower("")),
        "now",
        "unsuitable-data",
        &["`age`"],
    );

    let too_old = "[steps.now]\nmethod = 'remaining-life'\nmodel = 'it'\nage = 100";
    fails(
        &format!("{stated}{too_old}"),
        "now",
        "unsuitable-data",
        &["no unit reaches"],
    );
    run(&format!("{unit}{stated}{}", follower("age = 3"))).refused_with(&["data", "age"]);

    let gamma = source("d", "degradation", &rows(5, &TIMES, 6), rising()) + &unit;
    let with = |keys: &str| {
        format!(
            "{gamma}{}{}",
            step(
                "process-fit",
                &format!("threshold = 10\nprocess = 'gamma'\n{keys}")
            ),
            follower("")
        )
    };
    fails(&with(""), "now", "unsuitable-data", &["turn back"]);
    fails(
        &with("interval = 'none'"),
        "now",
        "unsuitable-data",
        &["fit_error"],
    );
}
