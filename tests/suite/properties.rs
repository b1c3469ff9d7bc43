//! What must hold for any life data, and the data for which no estimate exists.

mod curves;
mod fits;
mod rows;

use proptest::prelude::*;
use proptest::sample::select;

use self::curves::curve;
use self::fits::{FAMILIES, Fit, INTERVALS, RELIABILITY_ASKED, TIME_ASKED, fits};
use self::rows::{rows, rows_and_their_units, source};
use crate::support::{close, mentions, run, seeded_cases};

const SMALL_TEST: &str = "
    [data.lives]
    kind = 'lifetimes'
    failures = [40, 75, 110, 160]
    survivors = [200, 200]
";

proptest! {
    #![proptest_config(seeded_cases(24))]

    #[test]
    fn the_unit_of_time_changes_nothing(
        rows in rows(),
        fit in fits(),
        unit in select(&[1e-10, 3.6e9][..]),
    ) {
        let plain = fit.answers(&source(&rows, 1.0), "", 1.0);
        let scaled = fit.answers(&source(&rows, unit), "", unit);

        prop_assert!(plain.agree_with(&scaled, 1e-5), "{plain:?}\n{scaled:?}");
    }

    #[test]
    fn shuffling_rows_and_expanding_counts_change_nothing(
        (rows, units) in rows_and_their_units(),
        fit in fits(),
    ) {
        let counted = fit.answers(&source(&rows, 1.0), "", 1.0);
        let listed = fit.answers(&source(&units, 1.0), "", 1.0);

        prop_assert!(counted.agree_with(&listed, 1e-9), "{counted:?}\n{listed:?}");
    }

    #[test]
    fn bounds_are_ordered_and_nest(rows in rows(), fit in fits()) {
        let source = source(&rows, 1.0);
        let narrow = fit.answers(&source, "confidence = 0.8", 1.0);
        let wide = fit.answers(&source, "confidence = 0.98", 1.0);

        prop_assert!(narrow.nest_in(&wide), "{narrow:?}\n{wide:?}");
        prop_assert!(wide.reliability.lies_within(0.0, 1.0), "{wide:?}");
    }

    #[test]
    fn kaplan_meier_falls_between_its_bounds(rows in rows()) {
        let curve = curve(&rows);

        let estimates = curve.iter().filter_map(|point| point.reliability.estimate);
        prop_assert!(estimates.rev().is_sorted(), "{curve:?}");
        for point in curve {
            prop_assert!(point.is_sound(&rows), "{point:?}");
        }
    }
}

#[test]
fn a_one_sided_bound_is_an_end_of_the_wider_two_sided_interval() {
    for interval in INTERVALS {
        let fit = Fit::weibull(interval);
        let two = fit.answers(SMALL_TEST, "confidence = 0.9", 1.0);
        let one = fit.answers(SMALL_TEST, "confidence = 0.95\nsides = 'one'", 1.0);

        assert!(two.agree_with(&one, 1e-9), "{interval}: {two:?}\n{one:?}");
    }
}

#[test]
fn a_life_and_the_reliability_at_it_share_their_bound() {
    // Wald bounds on R and on a life are not each other's inverse.
    for interval in INTERVALS.into_iter().filter(|name| *name != "fisher") {
        let fit = Fit::weibull(interval);
        let life = fit.answers(SMALL_TEST, "", 1.0).life.lower;

        let study = SMALL_TEST.to_owned() + &fit.step("fit", life);
        let bound = run(&study).exits(0).number("steps.fit.reliability.0.lower");
        assert!(close(bound, RELIABILITY_ASKED, 1e-4), "{interval}: {bound}");
    }
}

/// Asserts that no family with a spread of its own has a fit to these rows of `lower,upper,load`.
#[track_caller]
fn assert_no_maximum(rows: &str, keys: &str, advice: &str) {
    let mut families = FAMILIES.to_vec();
    families.retain(|family| *family != "exponential");

    let csv = format!("lower,upper,load\n{rows}\n");
    let mut study = format!("[data.lives]\nkind = 'lifetimes'\ncsv = '''\n{csv}'''\n");
    for &family in &families {
        let interval = "auto";
        let step = Fit { family, interval }.step(family, TIME_ASKED);
        study += &format!("{step}{keys}\n");
    }

    let run = run(&study).exits(3);
    for family in families {
        let error = run.at(&format!("steps.{family}.error"));
        assert_eq!(error["code"], "no-maximum", "{family} on {rows:?}");
        mentions(error["message"].as_str().expect("a message"), &[advice]);
    }
}

#[test]
fn data_without_a_maximum_are_refused_with_advice() {
    assert_no_maximum("100,,2\n200,,2", "", "weibayes");

    for rows in [
        "100,,2\n150,,2\n200,200,2",
        "100,100,2\n100,100,2\n100,100,2",
        "100,200,2\n120,250,2\n50,,2",
        "0,100,2\n0,200,2",
    ] {
        assert_no_maximum(rows, "", "shape");
    }
}

#[test]
fn stressed_data_without_a_maximum_are_refused_with_advice() {
    let stress = "stress = [{ column = 'load', law = 'inverse-power', use = 1 }]";
    assert_no_maximum("400,400,2\n100,100,4", stress, "shape");

    for rows in [
        "500,,2\n500,,3\n100,100,4\n150,150,4\n220,220,4",
        "500,,4\n500,,3\n100,100,2\n150,150,2\n220,220,2",
        "100,100,2\n150,150,2\n220,220,2",
    ] {
        assert_no_maximum(rows, stress, "level");
    }
}
