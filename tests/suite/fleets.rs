//! Forecasts and comparisons of groups: what they refuse, and what must not change their answers.

use proptest::prelude::*;

use crate::support::{Run, assert_close, mentions, run, seeded_cases};

const FLEET: &str = "[data.fleet]\nkind = 'lifetimes'\n\
    failures = [38, 61, 74, 88, 97, 140]\nsurvivors = [5, 20, 20, 45, 70, 110, 150]\n\
    [steps.fit]\nmethod = 'life-fit'\ndata = 'fleet'\ndistribution = 'weibull'\n";

fn forecast(keys: &str) -> Run {
    run(&format!(
        "{FLEET}[steps.next]\nmethod = 'forecast'\nmodel = 'fit'\n{keys}"
    ))
}

#[test]
fn a_forecast_refuses_keys_that_do_not_suit() {
    let refusals = [
        ("data = 'fleet'\nat = [20, 10]", "later than the one before"),
        ("data = 'fleet'\nat = []", "at"),
        ("at = [10]", "needs units that can fail"),
        ("at = [10]\nshipments = [[0, 2.5]]", "whole number"),
        ("at = [10]\nshipments = [[-1, 2]]", "shipments"),
        (
            "at = [10]\nshipments = [[0, 2]]\ncolumn = 'lot'",
            "there is no `data`",
        ),
        ("data = 'fleet'\nat = [10]\ncolumn = 'lot'", "lot"),
    ];
    for (keys, words) in refusals {
        forecast(keys).refused_with(&[words]);
    }

    let endless = forecast("data = 'fleet'\nat = [1e6]\nreplace = true").exits(3);
    assert_eq!(endless.at("steps.next.error.code"), "too-large");
}

#[test]
fn in_the_end_every_unit_fails_and_no_more() {
    let run = forecast("data = 'fleet'\nat = [1e5]\nshipments = [[10, 3]]").exits(0);

    assert_close(
        run.number("steps.next.periods.0.expected.estimate"),
        10.0,
        1e-9,
    );
    assert_eq!(run.number("steps.next.periods.0.count.upper"), 10.0);
    assert_eq!(run.at("steps.next.periods.0.spares"), 10);
}

/// All fail in the end, so the last period has whichever units the first has not.
#[test]
fn the_bounds_of_a_last_period_mirror_those_of_the_first() {
    let run = forecast("at = [120, 1e5]\nshipments = [[0, 1000]]").exits(0);
    let bound = |path: &str| run.number(&format!("steps.next.periods.{path}"));

    assert_close(
        bound("1.in_period.lower"),
        1000.0 - bound("0.count.upper"),
        0.1,
    );
    assert_close(
        bound("1.in_period.upper"),
        1000.0 - bound("0.count.lower"),
        0.1,
    );
}

/// The series for the renewal function of Smith and Leadbetter (1963) gives 0.16186 at 24.
#[test]
fn a_distant_period_does_not_coarsen_an_early_one() {
    let run = run(
        "[steps.life]\nmethod = 'life-model'\ndistribution = 'weibull'\n\
        parameters = { shape = 0.5, scale = 1000 }\n\
        [steps.next]\nmethod = 'forecast'\nmodel = 'life'\nshipments = [[0, 100000]]\n\
        replace = true\nwarranty = 100\nat = [24, 40000]",
    );
    assert_close(
        run.number("steps.next.periods.0.count.estimate"),
        16_186.0,
        1e-3,
    );
}

/// That is the likelihood's equation for the Weibull scale.
#[test]
fn a_weibull_fit_expects_as_many_failures_as_it_saw() {
    let run = forecast("data = 'fleet'\nat = [10]").exits(0);
    assert_close(run.number("steps.next.so_far.expected"), 6.0, 1e-6);
}

fn compare(table: &str, source_keys: &str, keys: &str) -> Run {
    run(&format!(
        "[data.d]\nkind = 'lifetimes'\ncsv = '''\ntime,status,lot\n{table}\n'''\n{source_keys}\n\
         [steps.test]\nmethod = 'compare-groups'\ndata = 'd'\ncolumn = 'lot'\n\
         distribution = 'weibull'\n{keys}"
    ))
}

const TWO_LOTS: &str = "40,1,a\n55,1,a\n71,1,a\n90,1,a\n52,1,b\n68,1,b\n85,1,b\n110,0,b";

#[test]
fn a_comparison_refuses_groups_that_it_cannot_tell() {
    compare(TWO_LOTS, "", "baseline = 'c'").refused_with(&["no row has \"c\""]);
    compare(&format!("{TWO_LOTS}\n60,1,"), "", "").refused_with(&["line 13", "should hold a name"]);

    let alone = compare(TWO_LOTS, "where = { lot = 'a' }", "").exits(3);
    mentions(&alone.stderr, &["nothing to compare"]);
    let one_each = compare("40,1,a\n50,1,b", "", "").exits(3);
    mentions(&one_each.stderr, &["do not pin down the spread"]);
    compare("40,1,a\n50,1,b", "", "shape = 2").exits(0);
}

#[test]
fn a_row_that_is_left_out_needs_no_group() {
    compare(&format!("{TWO_LOTS}\n60,1,"), "exclude = { time = 60 }", "").exits(0);
}

#[test]
fn a_group_without_failures_can_be_shown_to_last_longer() {
    let table = "40,1,old\n55,1,old\n71,1,old\n90,1,old\n150,0,new\n150,0,new\n150,0,new";
    let run = compare(table, "", "").exits(0);
    let ratio = run.bounded("steps.test.ratios.new");
    assert_eq!(run.at("steps.test.verdicts.new"), "longer");
    assert_eq!((ratio.estimate, ratio.upper), (None, None));

    let reversed = compare(table, "", "baseline = 'new'").exits(0);
    assert_eq!(reversed.at("steps.test.verdicts.old"), "shorter");
    let upper = reversed.number("steps.test.ratios.old.upper");
    assert_close(
        upper.recip(),
        run.number("steps.test.ratios.new.lower"),
        1e-5,
    );
}

/// Like units would all reach 39 in 22 % of such tests. Were the baseline's lives known, the bound
/// would be Weibayes's, √(10·39²/ln 20)/100 = 0.7125. A hundred failures take a little off that.
#[test]
fn a_few_young_survivors_are_not_shown_to_last_longer() {
    let life = |rank: u32| 100.0 * (100.0 / (f64::from(rank) + 0.5)).ln().sqrt();
    let mut rows: Vec<String> = (0..100).map(|rank| format!("{},1,a", life(rank))).collect();
    rows.extend(vec!["39,0,b".to_owned(); 10]);

    let run = compare(&rows.join("\n"), "", "").exits(0);
    assert_eq!(run.at("steps.test.verdicts.b"), "undecided");
    assert!(run.at("steps.test.more_units.b").is_null());
    let lower = run.number("steps.test.ratios.b.lower");
    assert!((0.68..0.7125).contains(&lower), "{lower}");
}

#[test]
fn the_units_that_are_asked_for_settle_a_comparison_that_repeats_itself() {
    let first = compare(TWO_LOTS, "", "").exits(0);
    assert_eq!(first.at("steps.test.verdicts.b"), "undecided");

    let copies = 1 + (first.number("steps.test.more_units.b") / 8.0).ceil() as usize;
    let repeated = compare(&vec![TWO_LOTS; copies].join("\n"), "", "").exits(0);
    assert_eq!(repeated.at("steps.test.verdicts.b"), "longer");
}

#[test]
fn one_number_written_in_two_ways_is_one_group() {
    let run = compare(
        &TWO_LOTS.replacen('b', "85.0", 2).replace('b', "85"),
        "",
        "",
    )
    .exits(0);
    assert_eq!(run.keys("steps.test.members"), ["a", "85"]);
}

proptest! {
    #![proptest_config(seeded_cases(12))]

    #[test]
    fn a_forecast_grows_with_time_and_nests_its_bounds(
        first in 1.0..60.0_f64,
        more in 1.0..200.0_f64,
        warranty in 30.0..400.0_f64,
        replace in any::<bool>(),
    ) {
        let run = forecast(&format!(
            "data = 'fleet'\nat = [{first}, {}]\nwarranty = {warranty}\nreplace = {replace}\n\
             shipments = [[0, 400]]\ndraws = 500",
            first + more
        ));
        let at = |period: usize, path: &str| {
            run.number(&format!("steps.next.periods.{period}.{path}"))
        };

        let summed = at(0, "count.estimate") + at(1, "in_period.estimate");
        assert_close(summed, at(1, "count.estimate"), 1e-3);
        for period in 0..2 {
            let ends = [
                at(period, "count.lower") - 1.0,
                at(period, "expected.lower"),
                at(period, "expected.estimate"),
                at(period, "expected.upper"),
                at(period, "count.upper") + 1.0,
            ];
            prop_assert!(ends.is_sorted(), "{ends:?}");
            prop_assert!(at(period, "spares") <= at(period, "count.upper"));
        }
    }

    #[test]
    fn a_ratio_scales_with_one_group_and_turns_over_with_the_baseline(
        lives in prop::collection::vec(10.0..200.0_f64, 9),
        factor in 0.01..100.0_f64,
    ) {
        let table = |factor: f64| {
            let row = |(index, life): (usize, &f64)| match index % 3 {
                0 => format!("{life},1,a"),
                _ => format!("{},{},b", life * factor, u8::from(index != 4)),
            };
            lives.iter().enumerate().map(row).collect::<Vec<_>>().join("\n")
        };
        let plain = compare(&table(1.0), "", "");
        let scaled = compare(&table(factor), "", "baseline = 'b'");

        for (side, other) in [("lower", "upper"), ("estimate", "estimate"), ("upper", "lower")] {
            let ratio = plain.number(&format!("steps.test.ratios.b.{side}"));
            let inverse = scaled.number(&format!("steps.test.ratios.a.{other}"));
            assert_close(inverse, 1.0 / (factor * ratio), 1e-5);
        }
    }
}
