//! Keys and data that are refused, each at its line and with what to do.

use super::{HEAT, OVENS, fit};
use crate::support::{mentions, run};

/// A fit whose temperature is 50 °C in use, with further keys.
fn heated(keys: &str) -> String {
    fit(&format!("stress = [{{ {HEAT}, use = 50 }}]\n{keys}"))
}

fn on_mission(phases: &str) -> String {
    fit(&format!(
        "stress = [{{ {HEAT} }}]\nmission = [\n{phases}\n]"
    ))
}

fn plan(keys: &str) -> String {
    format!("[steps.it]\nmethod = 'test-plan'\n{keys}")
}

#[track_caller]
fn fails(study: &str, step: &str, words: &[&str]) {
    let run = run(study).exits(3);
    let message = run.at(&format!("steps.{step}.error.message"));
    mentions(message.as_str().expect("a message"), words);
}

#[test]
fn a_fault_of_a_schedule_quotes_its_stage() {
    for (stage, words) in [
        ("{ from = 100, celsius = 90 }", "not after 200"),
        ("{ from = 200, celsius = 95 }", "not after 200"),
        ("{ from = 300 }", "lacks the stress `celsius`"),
        ("{ from = 300, celcius = 90 }", "did you mean `celsius`"),
        ("{ from = 300, celsius = -300 }", "absolute zero"),
        (
            "{ from = 300, celsius = 90, ramp = true }",
            "nothing to ramp to",
        ),
    ] {
        let schedule = format!(
            "schedule = [\n{{ from = 0, celsius = 70 }},\n{{ from = 200, celsius = 80 }},\n{stage},\n]"
        );
        run(&heated(&schedule)).refused_with(&["case.toml:", stage, words]);
    }

    let late = "schedule = [{ from = 24, celsius = 70 }]";
    run(&heated(late)).refused_with(&[late, "must begin at 0"]);
}

#[test]
fn a_stress_must_come_from_the_schedule_or_from_the_data() {
    let keys = format!(
        "stress = [{{ {HEAT}, use = 50 }}, {{ column = 'rh', law = 'peck', use = 40 }}]
        schedule = [{{ from = 0, celsius = 70 }}]"
    );
    run(&fit(&keys)).refused_with(&["schedule = [", "lacks the stress `rh`"]);
}

#[test]
fn a_unit_with_an_unknown_schedule_is_cited_by_its_line() {
    let named =
        "schedule.a = [{ from = 0, celsius = 80 }]\nschedule.B = [{ from = 0, celsius = 100 }]";

    run(&heated(&format!("schedule_by = 'rig'\n{named}"))).refused_with(&[
        "schedule_by = 'rig'",
        "column `rig`: \"c\" names no schedule",
        ", line ",
    ]);
    run(&heated(named)).refused_with(&["add `schedule_by`"]);
    run(&heated("schedule_by = 'rig'")).refused_with(&["schedule.NAME"]);

    let without_c = heated(&format!("schedule_by = 'rig'\n{named}"))
        .replace("csv =", "exclude = { rig = 'c' }\ncsv =");
    run(&without_c).exits(0);
}

#[test]
fn a_fault_of_a_mission_quotes_its_line() {
    let short = "{ share = 0.9, celsius = 40 }, { share = 0.05, celsius = 85 }";
    run(&on_mission(short)).refused_with(&["mission = [", "sum to 0.95"]);
    run(&on_mission("{ share = 90, celsius = 40 }")).refused_with(&["share = 90", "0.9"]);
    run(&on_mission(
        "{ share = 0.5, celsius = 40 },\n{ share = 0.5 }",
    ))
    .refused_with(&["{ share = 0.5 }", "lacks the stress"]);
    run(&heated("mission = [{ share = 1, celsius = 40 }]")).refused_with(&["remove `use`"]);

    run(&on_mission(&"{ share = 0.3333, celsius = 40 },".repeat(3))).exits(0);
}

#[test]
fn a_law_is_stated_once_and_in_its_own_terms() {
    for (keys, words) in [
        (", use = 50, exponent = 2", "write `activation_energy`"),
        (
            ", use = 50, activation_energy = 0.7, coefficient = 8000",
            "says again",
        ),
        (
            ", use = 50, activation_energy = 67.54",
            "activation_energy = 0.7000",
        ),
        (", use = 50, test = 80", "add the known `activation_energy`"),
        (
            ", use = 50, test = 80, activation_energy = 0.7",
            "holds the stress 100",
        ),
        ("", "needs `use`"),
    ] {
        run(&fit(&format!("stress = [{{ {HEAT}{keys} }}]"))).refused_with(&[words]);
    }

    let unknown = format!(
        "{OVENS}[steps.it]
        method = 'weibayes'
        data = 'd'
        shape = 2
        stress = [{{ {HEAT}, use = 50 }}]"
    );
    run(&unknown).refused_with(&["does not estimate", "`life-fit`"]);
    fails(
        &fit(&format!(
            "stress = [{{ {HEAT}, use = 50, coefficient = 7e6 }}]"
        )),
        "it",
        &["over 30 digits"],
    );
}

#[test]
fn a_family_of_t_itself_takes_no_clock() {
    let study = on_mission("{ share = 1, celsius = 40 }");
    run(&study.replace("'weibull'", "['weibull', 'normal']")).refused_with(&["takes no `mission`"]);

    let all = run(&study.replace("'weibull'", "'auto'")).exits(0);
    assert_eq!(
        all.keys("steps.it.candidates"),
        ["weibull", "lognormal", "exponential", "loglogistic"]
    );
}

#[test]
fn a_schedule_that_cannot_show_the_acceleration_says_so() {
    let ramp = "
        stress = [{ column = 'kv', law = 'inverse-power', use = 10 }]
        schedule = [{ from = 0, kv = 0, ramp = true }, { from = 5000, kv = 100 }]";
    fails(
        &fit(ramp),
        "it",
        &["cannot separate the shape", "second schedule"],
    );
    run(&fit(&format!("shape = 0.5{ramp}"))).exits(0);

    let all_in_the_last_step =
        "schedule = [{ from = 0, celsius = 80 }, { from = 250, celsius = 120 }]\nshape = 1";
    fails(
        &heated(all_in_the_last_step),
        "it",
        &["does not pin down the acceleration"],
    );
}

#[test]
fn lives_that_a_step_worked_out_take_no_schedule() {
    let study = format!(
        "[data.paths]\nkind = 'degradation'\ncsv = '''\nunit,time,value\na,1,1\na,2,2\nb,1,2\nb,2,3\n'''
        [steps.lives]\nmethod = 'pseudo-life'\ndata = 'paths'\npath = 'proportional'\nthreshold = 9
        [steps.it]\nmethod = 'life-fit'\ndata = 'lives'\ndistribution = 'weibull'
        stress = [{{ {HEAT}, use = 50 }}]
        schedule = [{{ from = 0, celsius = 80 }}, {{ from = 1, celsius = 90 }}]"
    );
    run(&study).refused_with(&["observed under it"]);
}

#[test]
fn a_rating_needs_a_stress_that_can_give_the_life() {
    let rated = |model: &str, keys: &str| {
        format!("{model}[steps.rated]\nmethod = 'rating'\nmodel = 'it'\n{keys}")
    };

    fails(&rated(&fit(""), "time = 100"), "rated", &["has no stress"]);
    fails(
        &rated(&heated(""), "time = 100\ncolumn = 'celcius'"),
        "rated",
        &["did you mean `celsius`"],
    );
    fails(
        &rated(&heated(""), "time = 1e-30"),
        "rated",
        &["reached at any temperature"],
    );
}

#[test]
fn a_plan_shows_one_thing() {
    for (keys, words) in [
        ("mean_life = 10\nreliability = 0.9", "exactly one of"),
        ("reliability = 0.9\nunits = 5", "needs `time`"),
        ("mean_life = 10\nshape = 2", "constant"),
        (
            "mean_life = 10\nproducer_risk = 0.1",
            "needs `good_mean_life`",
        ),
        ("mean_life = 10\ngood_mean_life = 10", "must be longer"),
        (
            "mean_life = 10\ngood_mean_life = 20\nproducer_risk = 0.1\nfailures = 2",
            "is found from",
        ),
        (
            "mean_life = 10\nstress = [{ law = 'peck', use = 40, exponent = 3 }]",
            "add `test`",
        ),
    ] {
        run(&plan(keys)).refused_with(&[words]);
    }

    fails(
        &plan("mean_life = 10\ngood_mean_life = 10.0001\nproducer_risk = 0.1"),
        "it",
        &["Raise `good_mean_life`"],
    );
}

#[test]
fn one_stress_is_not_accelerated_twice() {
    let heat = "{ law = 'arrhenius', unit = 'C', test = 125, use = 55, activation_energy = 0.7 }";
    run(&plan(&format!("mean_life = 10\nstress = [{heat}, {heat}]")))
        .refused_with(&["would multiply"]);
}

#[test]
fn a_point_on_a_plateau_is_no_estimate() {
    // Every unit fails in the last step, as Weibull lives of shape 2 that began there would.
    let study = "[data.d]\nkind = 'lifetimes'\nfailures = [203, 206, 209, 212, 216, 222]
        [steps.it]\nmethod = 'life-fit'\ndata = 'd'\ndistribution = 'weibull'\nshape = 1.9
        stress = [{ column = 'v', law = 'inverse-power', use = 10 }]
        schedule = [{ from = 0, v = 20 }, { from = 100, v = 30 }, { from = 200, v = 40 }]";
    fails(study, "it", &["does not pin down the acceleration"]);
}
