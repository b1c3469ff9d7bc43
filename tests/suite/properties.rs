//! What must hold for any life data, and the data for which no estimate exists.

use std::fmt::Write;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::model_matrix::MODELS;
use crate::support::{Folder, Run, close, run};

const FAMILIES: [&str; 7] = [
    "weibull",
    "lognormal",
    "exponential",
    "normal",
    "loglogistic",
    "logistic",
    "extreme-value",
];
const INTERVALS: [&str; 5] = ["fisher", "likelihood", "auto", "monte-carlo", "bootstrap"];
const FIELDS: [&str; 3] = ["lower", "estimate", "upper"];

#[derive(Debug, Clone, Copy)]
struct Row {
    lower: f64,
    upper: Option<f64>,
    count: usize,
}

/// Rows of every kind, on a coarse grid that makes ties. Three distinct failures ensure a maximum.
fn rows() -> impl Strategy<Value = Vec<Row>> {
    let row = |(time, kind, count): (u32, usize, usize)| {
        let time = 10.0 * f64::from(time);
        let kinds = [
            (time, Some(time)),
            (time, None),
            (0.0, Some(time)),
            (time, Some(time + 25.0)),
        ];
        let (lower, upper) = kinds[kind];
        Row {
            lower,
            upper,
            count,
        }
    };
    let others = (1..=4_usize)
        .prop_flat_map(|kinds| prop::collection::vec((1..30_u32, 0..kinds, 1..4_usize), 1..10));
    others.prop_map(move |others| {
        [(7, 0, 1), (12, 0, 1), (16, 0, 2)]
            .into_iter()
            .chain(others)
            .map(row)
            .collect()
    })
}

fn source(rows: &[Row], unit: f64) -> String {
    let mut text = "[data.lives]\nkind = 'lifetimes'\ncsv = '''\nlower,upper,count\n".to_owned();
    for row in rows {
        let upper = row
            .upper
            .map_or_else(String::new, |upper| format!("{:e}", upper * unit));
        writeln!(text, "{:e},{upper},{}", row.lower * unit, row.count).unwrap();
    }
    text + "'''\n"
}

fn fit(name: &str, family: &str, interval: &str, unit: f64) -> String {
    format!(
        "[steps.{name}]\nmethod = 'life-fit'\ndata = 'lives'\ndistribution = '{family}'\ninterval = '{interval}'\n\
         draws = 1000\nreliability_at = [{:e}]\nlife_at = [0.7]\n",
        90.0 * unit
    )
}

/// R, a life and the mean life with their bounds, times being counted in `unit`.
fn answers(run: &Run, step: &str, unit: f64) -> [[Option<f64>; 3]; 3] {
    [
        ("reliability.0", 1.0),
        ("life.0", unit),
        ("mean_life", unit),
    ]
    .map(|(answer, unit)| {
        FIELDS.map(|field| {
            run.at(&format!("steps.{step}.{answer}.{field}"))
                .as_f64()
                .map(|value| value / unit)
        })
    })
}

/// The answers of one fit. Its name, and so its random stream, is always the same.
fn fitted(rows: &[Row], family: &str, interval: &str, unit: f64) -> Vec<Option<f64>> {
    let study = source(rows, unit) + &fit("fit", family, interval, unit);
    answers(&run(&study).exits(0), "fit", unit).concat()
}

fn agree(first: &[Option<f64>], second: &[Option<f64>], tolerance: f64) -> bool {
    first.iter().zip(second).all(|pair| match pair {
        (Some(first), Some(second)) => close(*first, *second, tolerance),
        (first, second) => first == second,
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 24,
        max_shrink_iters: 40,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn the_unit_of_time_changes_nothing(rows in rows(), family in 0..7_usize, interval in 0..5_usize, tiny: bool) {
        let [plain, scaled] = [1.0, if tiny { 1e-10 } else { 3.6e9 }].map(|unit| fitted(&rows, FAMILIES[family], INTERVALS[interval], unit));
        prop_assert!(agree(&plain, &scaled, 1e-5), "{plain:?}\n{scaled:?}");
    }

    #[test]
    fn shuffling_rows_and_expanding_counts_change_nothing(
        (rows, expanded) in rows().prop_flat_map(|rows| {
            let units: Vec<Row> = rows.iter().flat_map(|row| vec![Row { count: 1, ..*row }; row.count]).collect();
            (Just(rows), Just(units).prop_shuffle())
        }),
        family in 0..7_usize,
        interval in 0..5_usize,
    ) {
        let [counted, listed] = [rows, expanded].map(|rows| fitted(&rows, FAMILIES[family], INTERVALS[interval], 1.0));
        prop_assert!(agree(&counted, &listed, 1e-9), "{counted:?}\n{listed:?}");
    }

    #[test]
    fn bounds_are_ordered_and_nest(rows in rows(), family in 0..7_usize, interval in 0..5_usize) {
        let study = source(&rows, 1.0) + &fit("fit", FAMILIES[family], INTERVALS[interval], 1.0);
        let [narrow, wide] = [0.8, 0.98].map(|confidence| answers(&run(&format!("{study}confidence = {confidence}")).exits(0), "fit", 1.0));
        for (narrow, wide) in narrow.iter().zip(&wide) {
            let chain = [wide[0], narrow[0], narrow[1], narrow[2], wide[2]];
            prop_assert!(chain.iter().flatten().is_sorted(), "{chain:?}");
        }
        prop_assert!(wide[0].iter().all(|r| r.is_some_and(|r| (0.0..=1.0).contains(&r))), "{wide:?}");
    }

    #[test]
    fn kaplan_meier_falls_between_its_bounds(rows in rows()) {
        let times: Vec<u32> = (0..32).map(|step| 10 * step).collect();
        let study = source(&rows, 1.0) + &format!("[steps.curve]\nmethod = 'kaplan-meier'\ndata = 'lives'\nreliability_at = {times:?}");
        let run = run(&study).exits(0);
        let at = |index: usize| FIELDS.map(|field| run.at(&format!("steps.curve.reliability.{index}.{field}")).as_f64());
        let curve: Vec<_> = (0..times.len()).map(at).collect();
        prop_assert!(curve.iter().rev().filter_map(|point| point[1]).is_sorted(), "{curve:?}");
        for point in curve {
            prop_assert!([0.0].iter().chain(point.iter().flatten()).chain(&[1.0]).is_sorted(), "{point:?}");
        }
    }
}

#[test]
fn a_one_sided_bound_is_an_end_of_the_wider_two_sided_interval() {
    let data =
        "[data.lives]\nkind = 'lifetimes'\nfailures = [40, 75, 110, 160]\nsurvivors = [200, 200]\n";
    for interval in INTERVALS {
        let study = data.to_owned() + &fit("fit", "weibull", interval, 1.0);
        let [two, one] = ["confidence = 0.9", "confidence = 0.95\nsides = 'one'"]
            .map(|keys| answers(&run(&(study.clone() + keys)).exits(0), "fit", 1.0).concat());
        assert!(agree(&two, &one, 1e-9), "{interval}: {two:?}\n{one:?}");
    }
}

#[test]
fn a_life_and_the_reliability_at_it_share_their_bound() {
    let data =
        "[data.lives]\nkind = 'lifetimes'\nfailures = [40, 75, 110, 160]\nsurvivors = [200, 200]\n";
    for interval in &INTERVALS[1..] {
        let study = data.to_owned() + &fit("fit", "weibull", interval, 1.0);
        let life = run(&study).exits(0).number("steps.fit.life.0.lower");
        let study = data.to_owned() + &fit("fit", "weibull", interval, life / 90.0);
        let reliability = run(&study).exits(0).number("steps.fit.reliability.0.lower");
        assert!(close(reliability, 0.7, 1e-4), "{interval}: {reliability}");
    }
}

#[test]
fn data_without_a_maximum_are_refused_with_advice() {
    let stress = "stress = [{ column = 'load', law = 'inverse-power', use = 1 }]";
    let samples = [
        ("100,,2\n200,,2", "", "weibayes"),
        ("100,,2\n150,,2\n200,200,2", "", "shape"),
        ("100,100,2\n100,100,2\n100,100,2", "", "shape"),
        ("100,200,2\n120,250,2\n50,,2", "", "shape"),
        ("0,100,2\n0,200,2", "", "shape"),
        (
            "500,,2\n500,,3\n100,100,4\n150,150,4\n220,220,4",
            stress,
            "level",
        ),
        (
            "500,,4\n500,,3\n100,100,2\n150,150,2\n220,220,2",
            stress,
            "level",
        ),
        ("100,100,2\n150,150,2\n220,220,2", stress, "level"),
        ("400,400,2\n100,100,4", stress, "shape"),
    ];
    for (rows, keys, advice) in samples {
        let mut study =
            format!("[data.lives]\nkind = 'lifetimes'\ncsv = '''\nlower,upper,load\n{rows}\n'''\n");
        let free_spread = || FAMILIES.iter().filter(|family| **family != "exponential");
        for family in free_spread() {
            writeln!(study, "{}{keys}", fit(family, family, "auto", 1.0)).unwrap();
        }
        let run = run(&study).exits(3);
        for family in free_spread() {
            let step = run.at(&format!("steps.{family}"));
            assert_eq!(step["error"]["code"], "no-maximum", "{family} on {rows:?}");
            assert!(
                step["error"]["message"].as_str().unwrap().contains(advice),
                "{step}"
            );
        }
    }
}

#[test]
fn results_are_the_same_bytes_on_any_number_of_threads() {
    let study = format!(
        "{MODELS}\n[steps.plan]\nmethod = 'inspection'\nmodel = 'system'\ntargets = [0.9]\ncosts = {{ planned = 1, failure = 9 }}"
    );
    let [one, two] = ["1", "2"].map(|threads| {
        let folder = Folder::new();
        folder.run_with(&study, &["--threads", threads]).exits(0);
        ["results.json", "report.md", "report.html"]
            .map(|file| folder.read(&format!("outputs/case/{file}")))
    });
    assert!(one == two);
}
