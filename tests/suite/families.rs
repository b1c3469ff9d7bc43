//! Gamma, thresholds, mixtures and a prior on the shape: what they refuse, and what they keep.

use crate::support::{Run, assert_close, mentions, run};

const LATE: [f64; 30] = [
    53.0, 59.0, 63.0, 66.0, 69.0, 72.0, 75.0, 77.0, 80.0, 82.0, 84.0, 87.0, 89.0, 91.0, 94.0, 96.0,
    99.0, 101.0, 104.0, 106.0, 109.0, 112.0, 116.0, 119.0, 123.0, 128.0, 133.0, 140.0, 149.0,
    166.0,
];
const TWO_KINDS: [f64; 18] = [
    9.0, 14.0, 18.0, 23.0, 31.0, 42.0, 84.0, 95.0, 102.0, 108.0, 113.0, 118.0, 122.0, 127.0, 132.0,
    137.0, 144.0, 153.0,
];

const THRESHOLD: &str = "distribution = 'weibull-3'";
const MIXTURE: &str = "distribution = 'weibull'\ncomponents = 2";
const PRIOR: &str = "distribution = 'weibull'\nshape_between = [1.5, 3]";

fn fit_to(data: &str, keys: &str) -> Run {
    run(&format!(
        "[data.d]\nkind = 'lifetimes'\n{data}\n\
         [steps.fit]\nmethod = 'life-fit'\ndata = 'd'\nlife_at = ['B1']\ndraws = 1000\n{keys}"
    ))
}

fn fit(failures: &[f64], keys: &str) -> Run {
    fit_to(&format!("failures = {failures:?}"), keys)
}

#[track_caller]
fn fails_with(run: Run, words: &str) {
    let run = run.exits(3);
    assert_eq!(run.at("steps.fit.error.code"), "no-maximum");
    mentions(&run.stderr, &[words]);
}

#[test]
fn keys_that_do_not_go_together_are_refused() {
    let free_law = "stress = [{ column = 'time', law = 'inverse-power', use = 1 }]";
    let refusals = [
        (THRESHOLD, "components = 2", "does not go with `components`"),
        (THRESHOLD, "shape = 2", "plain Weibull"),
        (
            THRESHOLD,
            "estimator = 'rank-regression-y'",
            "not a straight line",
        ),
        (THRESHOLD, free_law, "only if the acceleration is known"),
        (MIXTURE, "limited_population = true", "does not go with"),
        (MIXTURE, "shape = 2", "cannot be stated too"),
        (PRIOR, "interval = 'fisher'", "percentiles of the posterior"),
        (PRIOR, "shape = 2", "cannot be stated too"),
        (
            "distribution = 'lognormal'",
            "shape_between = [1, 2]",
            "plain Weibull",
        ),
        (
            "distribution = 'weibull'",
            "shape_between = [3, 1.5]",
            "the least and the greatest",
        ),
        ("distribution = 'weibull'", "components = 3", "components"),
        (
            "distribution = 'weibull'",
            "interval = 'posterior'",
            "posterior",
        ),
    ];
    for (fit_keys, further, words) in refusals {
        fit(&LATE, &format!("{fit_keys}\n{further}")).refused_with(&[words]);
    }
}

#[test]
fn auto_tries_only_the_plain_families() {
    let run = fit(&LATE, "distribution = 'auto'").exits(0);
    assert_eq!(run.keys("steps.fit.candidates").len(), 7);
}

#[test]
fn a_threshold_is_given_only_at_an_interior_maximum() {
    let crowded_at_the_start = [100.0, 100.5, 102.0, 106.0, 115.0, 135.0, 180.0, 300.0];
    fails_with(fit(&crowded_at_the_start, THRESHOLD), "rises all the way");

    let with_a_long_early_tail = [
        20.0, 62.0, 78.0, 87.0, 93.0, 98.0, 102.0, 105.0, 108.0, 112.0,
    ];
    fails_with(
        fit(&with_a_long_early_tail, "distribution = 'lognormal-3'"),
        "do not locate",
    );

    let listed = fit(
        &crowded_at_the_start,
        "distribution = ['weibull-3', 'weibull']",
    )
    .exits(0);
    assert_eq!(listed.at("steps.fit.distribution"), "weibull");
}

#[test]
fn a_component_does_not_collapse_onto_ties_or_onto_one_failure() {
    fails_with(
        fit(&[10.0, 10.0, 10.0, 10.0, 55.0, 90.0], MIXTURE),
        "no mixture",
    );
    fails_with(fit(&[1.0, 80.0, 95.0, 104.0, 117.0], MIXTURE), "no mixture");
}

#[test]
fn units_that_never_fail_are_no_second_component() {
    let survivors = [900; 50];
    let data = format!("failures = [8, 14, 16, 20, 22, 25, 27, 33, 44]\nsurvivors = {survivors:?}");
    fails_with(fit_to(&data, MIXTURE), "limited_population");
}

#[test]
fn the_bounds_hold_for_a_plain_family_that_is_not_ruled_out() {
    let slight: Vec<f64> = LATE.iter().map(|time| time - 40.0).collect();
    let shifted = fit(&slight, THRESHOLD).exits(0);
    let plain = fit(&slight, "distribution = 'weibull'").exits(0);

    assert_eq!(shifted.at("steps.fit.rivals.0"), "weibull");
    assert_eq!(shifted.number("steps.fit.parameters.threshold.lower"), 0.0);
    assert!(shifted.number("steps.fit.life.0.lower") <= plain.number("steps.fit.life.0.lower"));
}

#[test]
fn the_unit_of_time_and_a_known_acceleration_only_scale_the_answers() {
    let halved = "stress = [{ law = 'inverse-power', exponent = 1, test = 1, use = 2 }]";
    let fits: [(&[f64], &str); 4] = [
        (&LATE, "distribution = 'gamma'"),
        (&LATE, THRESHOLD),
        (&TWO_KINDS, MIXTURE),
        (&LATE[..3], PRIOR),
    ];

    for (failures, keys) in fits {
        let plain = fit(failures, keys).exits(0);
        let in_seconds: Vec<f64> = failures.iter().map(|time| time * 3600.0).collect();
        let others = [
            (fit(&in_seconds, keys), 3600.0),
            (fit(failures, &format!("{keys}\n{halved}")), 0.5),
        ];

        for (other, factor) in others {
            for path in ["life.0.estimate", "life.0.upper", "mean_life.lower"] {
                let path = format!("steps.fit.{path}");
                assert_close(other.number(&path), factor * plain.number(&path), 0.01);
            }
        }
    }
}

/// With one failure and no survivor, (t/scale)^shape is exponential whatever the shape is.
#[test]
fn a_prior_gives_an_answer_from_one_failure() {
    let run = fit(&[100.0], &format!("{PRIOR}\nreliability_at = [100]")).exits(0);

    assert_eq!(run.at("steps.fit.interval"), "posterior");
    assert_close(run.number("steps.fit.reliability.0.estimate"), 0.5, 0.05);
    assert_close(
        run.number("steps.fit.parameters.shape.estimate"),
        4.5_f64.sqrt(),
        0.02,
    );
    mentions(&run.stdout, &["credible interval"]);
}

#[test]
fn a_fisher_bound_on_the_threshold_stays_below_the_first_failure() {
    let run = fit(&LATE, &format!("{THRESHOLD}\ninterval = 'fisher'")).exits(0);
    let threshold = run.bounded("steps.fit.parameters.threshold");
    assert!(threshold.estimate < threshold.upper && threshold.upper < Some(LATE[0]));
}
