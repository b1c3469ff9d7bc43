//! Different ways of stating the same stresses give the same answers.

use proptest::prelude::*;
use proptest::sample::select;

use super::{HEAT, fit};
use crate::support::{Run, assert_close, close_or_null, mentions, run, seeded_cases};

const LEVELS: [u32; 3] = [80, 100, 120];

/// Five units at each level, with lives within a factor of 4 of a law, and a survivor among some.
fn ovens() -> impl Strategy<Value = String> {
    let unit = (0.5..2.0_f64, prop::bool::weighted(0.85));
    prop::collection::vec(unit, 15).prop_map(|units| {
        let mut csv = "celsius,time,status\n".to_owned();
        for (index, (scatter, has_failed)) in units.into_iter().enumerate() {
            let celsius = LEVELS[index % 3];
            let time = scatter * 3000.0 / 2.5f64.powi(index as i32 % 3);
            // The first unit of each level fails, so that every sample has an estimate.
            csv += &format!("{celsius},{time},{}\n", u8::from(has_failed || index < 3));
        }
        format!("[data.d]\nkind = 'lifetimes'\ncsv = '''\n{csv}'''\n")
    })
}

fn life_fit(family: &str, interval: &str) -> String {
    format!("method = 'life-fit'\ndistribution = '{family}'\ninterval = '{interval}'\ndraws = 200")
}

/// A method that takes stress, with the keys that it needs beyond it and within its entry.
fn methods() -> impl Strategy<Value = (String, &'static str)> {
    const KNOWN: &str = ", activation_energy = 0.6";

    select(vec![
        (life_fit("weibull", "auto"), ""),
        (life_fit("lognormal", "likelihood"), ""),
        (life_fit("loglogistic", "fisher"), ""),
        (life_fit("weibull", "auto"), KNOWN),
        ("method = 'weibayes'\nshape = 2".to_owned(), KNOWN),
        (
            "method = 'exponential-test'\nplan = 'time-terminated'\nstop_at_time = 5000".to_owned(),
            KNOWN,
        ),
    ])
}

fn answers(data: &str, method: &str, keys: &str) -> Run {
    let asked = "life_at = [0.9]\nreliability_at = [9000]\nhazard_at = [9000]";
    run(&format!(
        "{data}[steps.it]\ndata = 'd'\n{method}\n{asked}\n{keys}"
    ))
    .exits(0)
}

/// The first answer on which two runs differ.
fn difference(first: &Run, second: &Run, tolerance: f64) -> Option<String> {
    for answer in [
        "life.0",
        "reliability.0",
        "hazard.0",
        "mean_life",
        "activation_energy",
    ] {
        let [a, b] = [first, second].map(|run| run.bounded(&format!("steps.it.{answer}")));
        let pairs = [
            (a.lower, b.lower),
            (a.estimate, b.estimate),
            (a.upper, b.upper),
        ];

        // A reliability next to 0 has no relative precision.
        let is_negligible = |value: Option<f64>| answer == "reliability.0" && value < Some(1e-3);
        let agree =
            |(a, b)| close_or_null(a, b, tolerance) || (is_negligible(a) && is_negligible(b));
        if !pairs.into_iter().all(agree) {
            return Some(format!("{answer}: {a:?} against {b:?}"));
        }
    }
    None
}

/// A schedule for each level, which its own stress names. `later` follows its first stage.
fn schedules(later: &str) -> String {
    let line =
        |celsius| format!("schedule.{celsius} = [{{ from = 0, celsius = {celsius} }}{later}]\n");
    format!("schedule_by = 'celsius'\n{}", LEVELS.map(line).concat())
}

proptest! {
    #![proptest_config(seeded_cases(18))]

    #[test]
    fn one_step_and_one_phase_are_constant_stress(data in ovens(), (method, law) in methods()) {
        let at_use = format!("stress = [{{ {HEAT}, use = 50{law} }}]\n");
        let constant = answers(&data, &method, &at_use);

        let one_step = answers(&data, &method, &(at_use + &schedules("")));
        prop_assert_eq!(difference(&constant, &one_step, 1e-12), None);

        let mission = "mission = [{ share = 1, celsius = 50 }]";
        let keys = format!("stress = [{{ {HEAT}{law} }}]\n{mission}");
        let one_phase = answers(&data, &method, &keys);
        prop_assert_eq!(difference(&constant, &one_phase, 1e-12), None);
    }

    /// These take the other solver, and the mission's own bounds.
    #[test]
    fn a_step_that_nobody_reaches_and_a_phase_of_no_length_change_nothing(
        data in ovens(),
        family in select(&["weibull", "lognormal", "loglogistic", "exponential"][..]),
        interval in select(&["fisher", "likelihood"][..]),
    ) {
        let method = life_fit(family, interval);
        let constant = answers(&data, &method, &format!("stress = [{{ {HEAT}, use = 50 }}]"));

        let phases = "{ share = 0.999999999999, celsius = 50 }, { share = 1e-12, celsius = 60 }";
        let mission = format!("stress = [{{ {HEAT} }}]\nmission = [{phases}]\n");
        let on_mission = answers(&data, &method, &mission);
        prop_assert_eq!(difference(&constant, &on_mission, 1e-4), None);

        let unreached = schedules(", { from = 1e6, celsius = 150 }");
        let scheduled = answers(&data, &method, &(mission + &unreached));
        let height = |run: &Run| run.number("steps.it.log_likelihood");
        assert_close(height(&scheduled), height(&constant), 1e-9);

        // Wald bounds on R depend on its scale, in which the two solvers differ.
        if interval != "fisher" {
            prop_assert_eq!(difference(&constant, &scheduled, 1e-3), None);
        }
        let [a, b] = [&constant, &scheduled].map(|run| run.number("steps.it.life.0.lower"));
        assert_close(a, b, 1e-3);
    }
}

#[test]
fn stating_the_estimated_energy_leaves_the_estimates_as_they_were() {
    let under = |law: &str| {
        let keys = format!(
            "stress = [{{ {HEAT}, use = 50{law} }}]\nlife_at = [0.9]\ninterval = 'likelihood'"
        );
        run(&fit(&keys)).exits(0)
    };
    let free = under("");
    let energy = free.number("steps.it.activation_energy.estimate");
    let known = under(&format!(", activation_energy = {energy}"));

    for path in [
        "log_likelihood",
        "life.0.estimate",
        "parameters.a0.estimate",
        "levels.2.acceleration_factor.estimate",
    ] {
        let path = format!("steps.it.{path}");
        assert_close(known.number(&path), free.number(&path), 1e-7);
    }
    assert!(known.number("steps.it.life.0.lower") > 1.1 * free.number("steps.it.life.0.lower"));
}

#[test]
fn half_the_time_without_load_doubles_every_life() {
    let life = |duty: &str| {
        let keys = format!(
            "life_at = [0.9]\nstress = [{{ column = 'celsius', law = 'inverse-power'{duty}"
        );
        run(&fit(&keys)).exits(0).number("steps.it.life.0.lower")
    };
    let half = life(" }]\nmission = [{ share = 0.5, celsius = 50 }, { share = 0.5, celsius = 0 }]");

    let off = life(" }]\nmission = [{ share = 0.5, celsius = 50 }, { share = 0.5, off = true }]");

    assert_close(half, 2.0 * life(", use = 50 }]"), 1e-9);
    assert_close(off, half, 1e-12);
}

#[test]
fn the_life_at_a_rating_is_the_one_asked_for() {
    for (family, law) in [
        ("weibull", "eyring"),
        ("normal", "arrhenius"),
        ("lognormal", "exponential"),
    ] {
        let study = |at_use: f64| {
            let stress = format!(
                "stress = [{{ column = 'celsius', law = '{law}', unit = 'F', use = {at_use} }}]"
            );
            let ratings = "
                [steps.rated]\nmethod = 'rating'\nmodel = 'it'\ntime = 2500\nreliability = 0.8
                [steps.safe]\nmethod = 'rating'\nmodel = 'it.lower'\ntime = 2500\nreliability = 0.8
                [steps.best]\nmethod = 'compare'\nmodels = ['it']\ndata = 'd'
                [steps.handed]\nmethod = 'rating'\nmodel = 'best'\ntime = 2500\nreliability = 0.8";
            let keys =
                format!("{stress}\nlife_at = [0.8]\nconfidence = 0.95\nsides = 'one'\n{ratings}");
            run(&fit(&keys).replace("weibull", family)).exits(0)
        };
        let rated = study(60.0);
        let [estimate, lower] =
            ["estimate", "lower"].map(|part| rated.number(&format!("steps.rated.stress.{part}")));

        assert_close(
            study(estimate).number("steps.it.life.0.estimate"),
            2500.0,
            1e-6,
        );
        assert_close(study(lower).number("steps.it.life.0.lower"), 2500.0, 1e-5);
        assert_close(rated.number("steps.safe.stress.estimate"), lower, 1e-6);
        assert_eq!(rated.number("steps.handed.stress.lower"), lower);
    }
}

#[test]
fn fit_counts_hours_whatever_the_unit_of_time() {
    let in_unit = |unit: &str| {
        run(&format!(
            "[study]\ntime_unit = '{unit}'
            [steps.it]
            method = 'life-model'
            distribution = 'exponential'
            parameters = {{ rate = 24e-9 }}"
        ))
    };

    assert_close(in_unit("days").number("steps.it.fit.estimate"), 1.0, 1e-12);
    assert_close(
        in_unit("cycles").number("steps.it.mtbf.estimate"),
        1e9 / 24.0,
        1e-12,
    );
    assert_eq!(in_unit("cycles").find("steps.it.fit"), None);
}

#[test]
fn an_exponential_that_wins_against_a_close_weibull_has_no_fit_rate() {
    let rate = |families: &str| {
        let run = run(&format!(
            "[study]\ntime_unit = 'h'
            [data.d]\nkind = 'lifetimes'\nfailures = [5, 16, 29, 43, 60, 80, 105, 139, 190, 333]
            [steps.it]\nmethod = 'life-fit'\ndata = 'd'\ndistribution = {families}"
        ));
        assert_eq!(run.at("steps.it.distribution"), "exponential");
        run.find("steps.it.fit.estimate")
            .and_then(|rate| rate.as_f64())
    };

    assert!(close_or_null(rate("'exponential'"), Some(1e7), 1e-9));
    assert_eq!(rate("['exponential', 'weibull']"), None);
}

#[test]
fn a_hazard_far_past_the_lives_is_still_the_weibulls() {
    let run = run(&fit(&format!(
        "stress = [{{ {HEAT}, use = 80 }}]\nshape = 12\nhazard_at = [1e6]
        schedule = [{{ from = 0, celsius = 80 }}, {{ from = 1000, celsius = 70 }}]"
    )));
    let scale = run.number("steps.it.parameters.scale.estimate");
    let hazard = run.bounded("steps.it.hazard.0");

    assert!(close_or_null(
        hazard.estimate,
        Some(12.0 / scale * (1e6 / scale).powi(11)),
        1e-6
    ));
    assert!(hazard.lower < hazard.estimate.map(|estimate| estimate / 2.0));
}

#[test]
fn the_last_of_two_worn_out_copies_fails_as_one_alone() {
    let pair = "[steps.pair]\nmethod = 'system'\nstructure = 'parallel'\nparts = ['it', 'it']
        hazard_at = [12000]";
    let run = run(&fit(&format!("shape = 2\nhazard_at = [12000]\n{pair}"))).exits(0);

    for side in ["lower", "upper"] {
        let hazard = |step: &str| run.number(&format!("steps.{step}.hazard.0.{side}"));
        assert_close(hazard("pair"), hazard("it"), 1e-3);
    }
}

#[test]
fn a_requirement_in_fit_is_one_on_the_mean_life_of_a_constant_rate() {
    // Ten failures in 10⁸ h are 100 FIT, and at 90 % between 62.2 and 154.1.
    let run = run("[study]\ntime_unit = 'days'
        [steps.flat]
        method = 'exponential-test'
        plan = 'time-terminated'
        failures = 10
        total_time = '1e8 h'
        [steps.worn]
        method = 'life-model'
        distribution = 'weibull'
        parameters = { shape = 2, scale = 1e12 }
        [requirements]
        loose = { model = 'flat', fit = 155 }
        near = { model = 'flat', fit = 154 }
        tight = { model = 'flat', fit = 62 }
        varying = { model = 'worn', fit = 155 }");

    let verdicts = ["loose", "near", "tight", "varying"]
        .map(|name| run.at(&format!("requirements.{name}.verdict")));
    assert_eq!(verdicts, ["met", "undecided", "not-met", "undecided"]);
    mentions(
        &run.stdout,
        &["bound is 154.1", "lower bound, 62.2", "has no FIT rate"],
    );
}

#[test]
fn a_weak_law_is_rated_where_the_life_is_shown() {
    let study = |at_use: f64| {
        run(&format!(
            "[data.d]\nkind = 'lifetimes'\ncsv = '''\ntime,v\n300,20\n420,20\n510,20\n640,20\n280,30\n400,30\n500,30\n610,30\n'''
            [steps.it]\nmethod = 'life-fit'\ndata = 'd'\ndistribution = 'weibull'\nlife_at = [0.9]
            stress = [{{ column = 'v', law = 'inverse-power', use = {at_use} }}]
            [steps.rated]\nmethod = 'rating'\nmodel = 'it'\ntime = 120\nreliability = 0.9"
        ))
    };
    let shown = study(25.0).number("steps.rated.stress.lower");

    assert!(shown > 30.0);
    assert_close(study(shown).number("steps.it.life.0.lower"), 120.0, 1e-5);
}
