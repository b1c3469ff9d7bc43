//! The checks of `pseudo-life`.

use super::{Checks, csv, source};

/// The checks of straight paths that rise to `threshold`. The unit `odd` has these readings at the
/// times 1 to 4, and the unit `plain` rises by 2 in each step.
#[track_caller]
fn paths(odd: [&str; 4], threshold: f64) -> Checks {
    let mut table = "time,plain,odd\n".to_owned();
    for (time, reading) in (1..).zip(odd) {
        table += &format!("{time},{},{reading}\n", 2 * time);
    }

    let source = source("degradation", &(csv(&table) + "layout = 'wide'"));
    let keys = format!("path = 'linear'\ndirection = 'increasing'\nthreshold = {threshold}");
    Checks::of_method("pseudo-life", &source, &keys)
}

#[test]
fn a_life_over_five_times_the_last_reading_time() {
    // This path reaches a threshold of y at the time y, and its last reading is at 4.
    let slow = ["1", "2", "3", "4"];

    paths(slow, 20.4)
        .warns("extrapolation")
        .with("units", ["odd"])
        .saying("5.1 times");
    paths(slow, 19.6).passes("extrapolation");
}

#[test]
fn a_path_that_never_reaches_the_threshold() {
    paths(["4", "3.9", "3.8", "3.7"], 10.0)
        .warns("no-crossing")
        .with("units", ["odd"]);
    paths(["3.7", "3.8", "3.9", "4"], 10.0).passes("no-crossing");
}

#[test]
fn readings_that_pass_the_threshold_well_before_their_path() {
    // These readings give the line 3.03·t − 5.05, which reaches 10 just before the time 5.
    paths(["0", "0", "0", "10.1"], 10.0).omits("missed-crossing");

    // These give 2.43·t − 2.55, which does so at 5.16: over a quarter past the last reading.
    paths(["2", "1", "1", "10.1"], 10.0)
        .warns("missed-crossing")
        .with("units", ["odd"]);
    paths(["2", "1", "1", "9.9"], 10.0).omits("missed-crossing");
}

#[test]
fn a_path_that_starts_beyond_the_threshold() {
    let high = ["11", "12", "13", "14"];

    paths(high, 9.9)
        .warns("already-failed")
        .with("units", ["odd"]);
    paths(high, 10.1).omits("already-failed");
}

#[test]
fn a_unit_with_too_few_readings_for_its_path() {
    paths(["1", "", "", ""], 10.0)
        .warns("path-fit")
        .with("units", ["odd"]);
    paths(["1", "2", "", ""], 10.0).omits("path-fit");
}

/// Five units whose wear grows as a power of time, with a little error in each reading.
#[track_caller]
fn with_exponent(exponent: f64, form: &str) -> Checks {
    let mut table = "unit,time,value\n".to_owned();
    for unit in 1..=5_u32 {
        for time in 1..=6_u32 {
            let error = 0.02 * f64::from((unit * time * time) % 5) - 0.04;
            let wear = (0.8 + 0.1 * f64::from(unit)) * f64::from(time).powf(exponent);
            table += &format!("{unit},{time},{}\n", wear + error);
        }
    }

    let keys = format!("path = '{form}'\nthreshold = 20");
    Checks::of_method("pseudo-life", &source("degradation", &csv(&table)), &keys)
}

#[test]
fn a_bend_that_all_paths_share_and_their_form_lacks() {
    with_exponent(1.3, "linear")
        .warns("path-form")
        .saying("too long");
    with_exponent(0.7, "linear")
        .warns("path-form")
        .saying("too short");
    with_exponent(1.3, "logarithmic")
        .warns("path-form")
        .saying("too long");

    with_exponent(1.0, "linear").passes("path-form");
    with_exponent(1.3, "power").passes("path-form");
}
