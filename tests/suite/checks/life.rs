//! The checks of the methods that take lifetimes with no stress.

use super::{Checks, TEN_LIVES, csv, source, step, weibull_lives};
use crate::support::assert_close;
use crate::support::{Folder, run};

const NINE_LIVES: &str = "failures = [38, 61, 74, 88, 97, 109, 121, 140, 170]";

#[track_caller]
fn checks(method: &str, lives: &str, keys: &str) -> Checks {
    Checks::of_method(method, &source("lifetimes", lives), keys)
}

#[track_caller]
fn fit(lives: &str, family: &str, keys: &str) -> Checks {
    let keys = format!("distribution = '{family}'\ndraws = 1000\n{keys}");
    checks("life-fit", lives, &keys)
}

#[test]
fn lives_that_do_not_follow_the_family() {
    let lives = format!("failures = {:?}", weibull_lives(20, 3.0, 100.0));

    fit(&lives, "exponential", "")
        .warns("distribution-fit")
        .with("significance", 0.05)
        .with_p_value_below(0.01);
    fit(&lives, "weibull", "").passes("distribution-fit");
}

#[test]
fn families_that_fit_alike_and_answer_differently() {
    let life_at = |reliability: f64| {
        let keys = format!(
            "distribution = ['weibull', 'lognormal']
            interval = 'fisher'
            life_at = [{reliability}]"
        );
        checks("life-fit", TEN_LIVES, &keys)
    };

    // They part in the tail, where there are no data.
    life_at(0.999)
        .warns("candidates-disagree")
        .with("rival", "lognormal");
    life_at(0.5).passes("candidates-disagree");
}

#[test]
fn too_few_failures_for_large_sample_bounds() {
    fit(NINE_LIVES, "weibull", "interval = 'fisher'")
        .warns("few-failures")
        .counting("failures", 9);
    fit(TEN_LIVES, "weibull", "interval = 'fisher'").omits("few-failures");
    fit(NINE_LIVES, "weibull", "interval = 'pivotal'").omits("few-failures");
}

#[test]
fn inspections_that_do_not_bound_the_parameters() {
    // Two of five units had failed by 100, and three of five others by 200.
    let inspections = |lots: u32| {
        let few = 2 * lots;
        let many = 3 * lots;
        let rows = format!("0,100,{few}\n100,,{many}\n0,200,{many}\n200,,{few}");
        csv(&format!("lower,upper,count\n{rows}"))
    };

    fit(&inspections(1), "weibull", "")
        .warns("open-interval")
        .with("parameters", ["shape", "scale"]);
    fit(&inspections(20), "weibull", "").omits("open-interval");
}

#[test]
fn a_family_that_puts_lives_below_zero() {
    // Two lives have their mean for μ and half their distance for σ. Φ(−2) is 2.275 %.
    let checks = fit("failures = [50, 150]", "normal", "interval = 'fisher'");
    let share = checks.warns("negative-life").number("share");
    assert_close(share, 0.022_750_132, 1e-6);

    // Φ(−2.5) is 0.6 %.
    fit("failures = [75, 175]", "normal", "interval = 'fisher'").omits("negative-life");
    fit("failures = [50, 150]", "lognormal", "interval = 'fisher'").omits("negative-life");
}

#[test]
fn a_limited_population_in_which_every_unit_fails() {
    let limited = |lives: &str| fit(lives, "weibull", "limited_population = true");

    limited(TEN_LIVES)
        .warns("no-limit")
        .saying("`fraction` is 1");
    limited(&format!("{TEN_LIVES}\nsurvivors = [900, 900]")).omits("no-limit");
}

#[test]
fn a_failure_that_names_no_mode() {
    let ending_in = |row: &str| {
        let table = format!("time,status,mode\n10,1,leak\n20,1,leak\n30,1,wear\n{row}");
        fit(&csv(&table), "exponential", "mode = 'leak'")
    };

    ending_in("40,1,").warns("unknown-mode").counting("rows", 1);
    ending_in("40,0,").omits("unknown-mode");
}

#[test]
fn a_curve_that_reaches_zero_before_a_late_entrant() {
    let entering_at = |entry: u32| {
        let table = format!("time,entry\n10,0\n20,0\n50,{entry}");
        checks("kaplan-meier", &csv(&table), "")
    };

    entering_at(21).warns("risk-gap").saying("failed by 20");
    entering_at(19).omits("risk-gap");
}

#[test]
fn a_question_past_the_time_for_which_the_least_shape_is_the_worst() {
    let reliability_at = |time: u32| {
        let keys = format!("shape_at_least = 2\nreliability_at = [{time}]");
        checks("weibayes", "survivors = [100, 200]", &keys)
    };

    // That time is the geometric mean of the test times, weighted by their squares.
    let checks = reliability_at(175);
    let until = checks.warns("shape-bound").number("worst_case_until");
    assert_close(until, 100_f64.powf(0.2) * 200_f64.powf(0.8), 1e-9);

    reliability_at(174).passes("shape-bound");
}

#[test]
fn a_question_beyond_the_data() {
    let reliability_at = |time: u32| {
        let lives = format!("{TEN_LIVES}\nsurvivors = [250]");
        checks(
            "kaplan-meier",
            &lives,
            &format!("reliability_at = [{time}]"),
        )
    };

    reliability_at(251).warns("not-available").saying("251");

    // With a survivor last, the curve has no mean.
    reliability_at(249)
        .notes("not-available")
        .saying("mean life");
    checks("kaplan-meier", TEN_LIVES, "reliability_at = [100]").omits("not-available");
}

#[test]
fn stated_parameters_have_no_bounds() {
    let keys = "distribution = 'exponential'\nparameters.rate = 0.01";

    Checks::of_step(&step("life-model", keys))
        .notes("not-available")
        .saying("no confidence bounds");
    fit(TEN_LIVES, "exponential", "").omits("not-available");
}

#[test]
fn a_curve_of_units_of_which_none_was_watched_from_new() {
    let entering_at = |entry: f64| {
        let table = format!("entry,time,status,count\n{entry},550,1,1\n{entry},700,0,99");
        let demand = "[requirements.it]\nmodel = 'it'\nreliability = 0.9\ntime = 600";
        run(&(source("lifetimes", &csv(&table)) + &step("kaplan-meier", "data = 'bench'") + demand))
    };

    let late = entering_at(500.0);
    assert_eq!(late.at("requirements.it.verdict"), "undecided");
    Checks::of_run("steps.it", late)
        .warns("late-entry")
        .with("age", 500.0);

    let from_new = entering_at(0.0);
    assert_eq!(from_new.at("requirements.it.verdict"), "met");
    Checks::of_run("steps.it", from_new).omits("late-entry");
}

#[test]
fn parts_that_rest_on_the_same_rows() {
    let mut table = "time,lot,mode\n".to_owned();
    for (index, life) in weibull_lives(24, 2.0, 100.0).into_iter().enumerate() {
        table += &format!("{life},{},{}\n", index % 3, ["wear", "shock"][index % 2]);
    }

    // Each part has keys for its source, and keys for its fit.
    let system_of = |parts: [(&str, &str); 2]| {
        let mut study = step("system", "structure = 'series'\nparts = ['a', 'b']");
        for (name, (rows, fit)) in ["a", "b"].into_iter().zip(parts) {
            study += &format!(
                "[data.{name}-rows]\nkind = 'lifetimes'\nfile = 'all.csv'\n{rows}
                [steps.{name}]\nmethod = 'life-fit'\ndata = '{name}-rows'
                distribution = 'weibull'\n{fit}\n"
            );
        }
        Checks::of_run(
            "steps.it",
            Folder::new().write("all.csv", &table).run(&study),
        )
    };

    system_of([("", ""), ("", "")])
        .warns("shared-data")
        .with("parts", ["a", "b"]);
    system_of([
        ("where = { lot = [0, 1] }", ""),
        ("where = { lot = 1 }", ""),
    ])
    .warns("shared-data");
    system_of([("", "mode = 'wear'"), ("", "")]).warns("shared-data");

    system_of([("where = { lot = 0 }", ""), ("where = { lot = 1 }", "")]).omits("shared-data");
    system_of([("", "mode = 'wear'"), ("", "mode = 'shock'")]).omits("shared-data");
}

#[test]
fn a_check_sees_the_question_of_a_requirement_even_through_a_system() {
    let required_at = |time: f64| {
        let test = source("lifetimes", "survivors = [100, 100, 100]");
        let bound = step("weibayes", "data = 'bench'\nshape_at_least = 2");
        let system = "[steps.all]\nmethod = 'system'\nstructure = 'series'\nparts = ['it', 'it']\n";
        let demand = format!("[requirements.it]\nmodel = 'all'\nreliability = 0.5\ntime = {time}");
        Checks::of_step(&(test + &bound + system + &demand))
    };

    required_at(120.0).warns("shape-bound");
    required_at(80.0).passes("shape-bound");
}
