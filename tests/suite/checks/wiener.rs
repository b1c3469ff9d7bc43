//! The checks of `wiener-prior` and `wiener-update`.

use super::{Checks, TEN_LIVES, csv, source, step};
use crate::support::run;

/// Twelve normal scores, in an order with no trend and no correlation between neighbours.
const NOISE: [f64; 12] = [
    0.32, -0.81, -1.15, 1.73, 0.55, -0.10, 0.81, -1.73, -0.32, 0.10, 1.15, -0.55,
];

/// One unit's increments, over steps of 1 in time.
type Wear = Vec<f64>;

fn wear(drift: f64, diffusion: f64) -> Wear {
    NOISE.map(|noise| drift + diffusion * noise).to_vec()
}

/// Wear that meets every assumption, and comes to 12.
fn plain_wear() -> Wear {
    wear(1.0, 0.2)
}

/// Units that differ both in drift and in diffusion.
fn fleet(units: u32) -> Vec<Wear> {
    let unit = |number: u32| {
        let drift = 0.8 + 0.1 * f64::from(number % 5);
        let diffusion = 0.1 + 0.2 * f64::from(number % 2);
        wear(drift, diffusion)
    };
    (0..units).map(unit).collect()
}

/// The readings of the units `U1`, `U2` and so on, each from the level 0.
fn readings(units: &[Wear]) -> String {
    let mut table = "unit,time,value\n".to_owned();
    for (number, increments) in (1..).zip(units) {
        let mut level = 0.0;
        table += &format!("U{number},0,0\n");
        for (time, increment) in (1..).zip(increments) {
            level += increment;
            table += &format!("U{number},{time},{level}\n");
        }
    }
    csv(&table)
}

#[track_caller]
fn prior_from(units: &[Wear]) -> Checks {
    let keys = "paths = 'bench'\nthreshold = 30\ninterval = 'none'";
    Checks::of_step(&(source("degradation", &readings(units)) + &step("wiener-prior", keys)))
}

/// The checks of a unit that stands alone.
#[track_caller]
fn update(unit: Wear, threshold: f64) -> Checks {
    let source = source("degradation", &readings(&[unit]));
    let keys = format!("threshold = {threshold}\ndirection = 'increasing'\nremaining_at = [0.5]");
    Checks::of_method("wiener-update", &source, &keys)
}

/// The checks of a unit with a prior that is fitted to earlier ones.
#[track_caller]
fn update_after(earlier: &[Wear], unit: Wear, fit_error: &str) -> Checks {
    let prior = format!(
        "[data.earlier]
        kind = 'degradation'
        {}
        [steps.prior]
        method = 'wiener-prior'
        paths = 'earlier'
        threshold = 30
        interval = 'none'\n",
        readings(earlier)
    );

    let source = source("degradation", &readings(&[unit]));
    let keys = format!("prior = 'prior'\nfit_error = '{fit_error}'");
    Checks::of_method("wiener-update", &(prior + &source), &keys)
}

/// The checks of both steps on a unit that wears in this way.
#[track_caller]
fn both_steps(unit: Wear) -> [Checks; 2] {
    let beside_a_plain_one = [unit.clone(), plain_wear()];
    [prior_from(&beside_a_plain_one), update(unit, 30.0)]
}

#[test]
fn wear_that_meets_every_assumption() {
    for checks in both_steps(plain_wear()) {
        checks.passes("normal-increments");
        checks.passes("independent-increments");
        checks.passes("linear-drift");
    }
}

#[test]
fn a_jump() {
    let mut jumping = plain_wear();
    jumping[5] += 2.0;

    for checks in both_steps(jumping) {
        checks.warns("normal-increments").with_p_value_below(0.001);
    }
}

#[test]
fn increments_that_undo_each_other() {
    let mut zigzag = plain_wear();
    for pair in zigzag.chunks_mut(2) {
        pair[0] += 0.8;
        pair[1] -= 0.8;
    }

    for checks in both_steps(zigzag) {
        checks
            .warns("independent-increments")
            .saying("undo each other");
    }
}

#[test]
fn a_rate_of_wear_that_changes() {
    for (change, words) in [(0.15, "speeds up"), (-0.15, "slows down")] {
        let mut bending = plain_wear();
        for (time, increment) in (-6..).zip(&mut bending) {
            *increment += change * f64::from(time);
        }

        for checks in both_steps(bending) {
            checks.warns("linear-drift").saying(words);
        }
    }
}

#[test]
fn units_that_do_not_differ() {
    prior_from(&[wear(1.0, 0.1), wear(1.0, 0.4)])
        .warns("no-unit-variation")
        .with("one_drift", true)
        .with("one_diffusion", false);
    prior_from(&[wear(0.7, 0.2), wear(1.3, 0.2)])
        .warns("no-unit-variation")
        .with("one_drift", false)
        .with("one_diffusion", true);
    prior_from(&[wear(0.7, 0.1), wear(1.3, 0.4)]).passes("no-unit-variation");
}

#[test]
fn a_prior_that_rests_on_no_paths() {
    let prior_with = |paths: &str| {
        let lives = format!("[data.lives]\nkind = 'lifetimes'\n{TEN_LIVES}\n");
        let source = source("degradation", &readings(&fleet(2)));
        let keys = format!("lifetimes = 'lives'\nthreshold = 100\ninterval = 'none'\n{paths}");
        Checks::of_step(&(lives + &source + &step("wiener-prior", &keys)))
    };

    prior_with("").warns("lifetimes-only").saying("Add `paths`");
    prior_with("paths = 'bench'").omits("lifetimes-only");
}

#[test]
fn a_prior_whose_refits_often_have_no_estimate() {
    let prior_from_lives = |lives: &str| {
        let keys = "lifetimes = 'bench'\nthreshold = 10\ndraws = 200\ninterval = 'bootstrap'";
        Checks::of_step(&(source("lifetimes", lives) + &step("wiener-prior", keys)))
    };

    // Many repeats of a test with two failures in ten have too few to fit.
    let two_failures = format!("failures = [10, 100]\nsurvivors = {:?}", [105; 8]);
    let checks = prior_from_lives(&two_failures);
    let refits = checks.warns("bootstrap").saying("of 200").number("refits");
    assert!((1.0..196.0).contains(&refits), "{refits}");

    prior_from_lives(TEN_LIVES).omits("bootstrap");
}

#[test]
fn a_mean_drift_away_from_the_threshold() {
    let with_drift = |drift: f64| {
        let keys = format!(
            "parameters = {{ a = 5, b = 0.2, c = 0.5, d = {drift} }}
            start = 0
            threshold = 30"
        );
        Checks::of_step(&step("wiener-prior", &keys))
    };

    with_drift(-0.1)
        .warns("drift-direction")
        .saying("away from the threshold");
    with_drift(0.1).omits("drift-direction");
}

#[test]
fn a_unit_unlike_those_behind_the_prior() {
    for fit_error in ["include", "ignore"] {
        let wearing_at = |drift: f64| update_after(&fleet(20), wear(drift, 0.2), fit_error);

        for (drift, words) in [(2.2, "faster"), (0.1, "slower")] {
            wearing_at(drift)
                .warns("prior-conflict")
                .with("units", ["U1"])
                .saying(words);
        }
        wearing_at(1.1).passes("prior-conflict");
    }
}

#[test]
fn a_prior_of_fewer_than_twenty_units_that_is_taken_as_exact() {
    update_after(&fleet(19), plain_wear(), "ignore")
        .warns("small-prior")
        .counting("units", 19);
    update_after(&fleet(20), plain_wear(), "ignore").omits("small-prior");
    update_after(&fleet(19), plain_wear(), "include").omits("small-prior");
}

#[test]
fn readings_too_rough_to_show_a_bend_do_not_pass_for_straight() {
    let checks = update(wear(1.0, 2.0), 30.0);
    let power = checks
        .notes("linear-drift")
        .saying("cannot show")
        .number("power");
    assert!(power < 0.2, "{power}");

    assert!(
        update(plain_wear(), 30.0)
            .passes("linear-drift")
            .number("power")
            > 0.9
    );
}

#[test]
fn lifetimes_that_the_paths_do_not_lead_to() {
    // The paths reach the threshold at about 30.
    let with_lives_about = |middle: f64| {
        let lives = [0.82, 0.9, 0.95, 1.0, 1.05, 1.12, 1.25].map(|share| share * middle);
        let returns = format!("[data.returns]\nkind = 'lifetimes'\nfailures = {lives:?}\n");
        let keys = "paths = 'bench'\nlifetimes = 'returns'\nthreshold = 30\ninterval = 'none'";

        let paths = source("degradation", &readings(&fleet(10)));
        Checks::of_step(&(returns + &paths + &step("wiener-prior", keys)))
    };

    with_lives_about(45.0)
        .warns("source-conflict")
        .saying("longer");
    with_lives_about(20.0)
        .warns("source-conflict")
        .saying("shorter");
    with_lives_about(30.0).passes("source-conflict");
}

#[test]
fn a_requirement_at_an_age_that_the_unit_has_reached() {
    let required_at = |time: f64| {
        let unit = source("degradation", &readings(&[plain_wear()]));
        let update = step("wiener-update", "data = 'bench'\nthreshold = 30");
        let demand = format!("[requirements.it]\nmodel = 'it'\nreliability = 0.9\ntime = {time}");
        run(&(unit + &update + &demand))
    };

    let passed = required_at(12.0);
    assert_eq!(passed.at("requirements.it.verdict"), "undecided");
    Checks::of_run("requirements.it", passed).warns("time-passed");

    let ahead = required_at(13.0);
    assert_eq!(ahead.at("requirements.it.verdict"), "met");
    Checks::of_run("requirements.it", ahead).omits("time-passed");
}

#[test]
fn a_unit_that_has_reached_the_threshold() {
    update(plain_wear(), 11.9)
        .warns("already-failed")
        .with("units", ["U1"]);
    update(plain_wear(), 12.1).omits("already-failed");
}

#[test]
fn a_unit_that_may_never_reach_the_threshold() {
    update(wear(0.02, 0.2), 30.0)
        .warns("open-interval")
        .with("units", ["U1"]);
    update(wear(0.2, 0.2), 30.0).omits("open-interval");
}
