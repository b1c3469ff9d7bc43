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
