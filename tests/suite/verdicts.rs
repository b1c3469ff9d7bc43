//! Small studies that invite a confident wrong answer, and the key `accept`.

use crate::support::{Folder, Run, assert_close, mentions, run};

const FIVE_LIVES: &str =
    "[data.test]\nkind = 'lifetimes'\nfailures = [700, 850, 1000, 1150, 1400]\n";

/// A source `test` of lifetimes.
fn table(rows: &str) -> String {
    format!("[data.test]\nkind = 'lifetimes'\ncsv = '''\n{rows}\n'''\n")
}

/// A `life-fit` of the source `test`.
fn fit(name: &str, keys: &str) -> String {
    format!("[steps.{name}]\nmethod = 'life-fit'\ndata = 'test'\n{keys}\n")
}

#[test]
fn no_mean_life_is_met_on_an_infinite_bound() {
    // The quantiles of a loglogistic distribution with σ = 2.
    let lives: Vec<f64> = (1..=30)
        .map(|rank| (f64::from(rank) / f64::from(31 - rank)).powi(2))
        .collect();
    let source = format!("[data.test]\nkind = 'lifetimes'\nfailures = {lives:?}\n");
    let demand = "[requirements.mean]\nmodel = 'fit'\nmean_life = 1e15";

    let run = run(&(source + &fit("fit", "distribution = 'loglogistic'") + demand)).exits(1);
    assert_eq!(run.at("requirements.mean.verdict"), "undecided");
    mentions(&run.stdout, &["UNDECIDED", "infinite"]);
}

#[test]
fn draws_rise_to_the_confidence_of_a_requirement() {
    // SciPy's noncentral t puts the lower bound on B10 at 0.999 here.
    const EXACT: f64 = 72.50;

    let demand = format!(
        "[requirements.early]\nmodel = 'fit'\nreliability = 0.9\ntime = {EXACT}\nconfidence = 0.999"
    );
    let fit = fit("fit", "distribution = 'lognormal'\ndraws = 100");

    let lower = run(&format!("{FIVE_LIVES}{fit}{demand}")).number("requirements.early.lower");
    assert!((0.8..0.96).contains(&lower), "{lower}");
}

#[test]
fn a_bound_beyond_all_draws_is_null() {
    let keys =
        "distribution = 'lognormal'\nlife_at = ['B10']\nconfidence = 0.999999\nsides = 'one'";
    let run = run(&format!("{FIVE_LIVES}{}", fit("fit", keys)));

    assert!(run.at("steps.fit.life.0.lower").is_null());
    assert_eq!(run.at("steps.fit.checks.not-available.status"), "warn");
}

#[test]
fn a_chosen_family_has_the_outermost_bounds_of_its_rivals_unless_the_interval_is_named() {
    let bounds_of = |keys: &str| {
        let fit = fit("fit", &format!("life_at = ['B1']\n{keys}"));
        run(&format!("{FIVE_LIVES}{fit}")).bounded("steps.fit.life.0")
    };
    let weibull = bounds_of("distribution = 'weibull'");
    let lognormal = bounds_of("distribution = 'lognormal'");

    let chosen = bounds_of("distribution = ['weibull', 'lognormal']");
    assert_eq!(chosen.estimate, lognormal.estimate);
    assert_eq!(
        (chosen.lower, chosen.upper),
        (weibull.lower, lognormal.upper)
    );

    let named = bounds_of("distribution = ['weibull', 'lognormal']\ninterval = 'pivotal'");
    assert_eq!(named.lower, lognormal.lower);
}

#[test]
fn a_system_of_one_part_has_that_parts_bounds() {
    let source = table("time,status,count\n12,1,1\n33,1,1\n48,1,1\n63,1,1\n95,1,1\n300,0,40");
    let questions = "reliability_at = [2000]\nlife_at = ['B5']";
    let part = fit(
        "part",
        &format!("distribution = 'weibull'\nlimited_population = true\n{questions}"),
    );
    let system = format!(
        "[steps.all]\nmethod = 'system'\nstructure = 'series'\nparts = ['part']\n{questions}"
    );

    let run = run(&(source + &part + &system));
    for answer in ["reliability.0.lower", "reliability.0.upper", "life.0.lower"] {
        assert_eq!(
            run.at(&format!("steps.all.{answer}")),
            run.at(&format!("steps.part.{answer}"))
        );
    }
}

#[test]
fn one_mode_of_inspection_data_is_refused_where_another_competes() {
    let mode_a = |other: &str| {
        let rows = format!("lower,upper,mode,count\n0,10,a,40\n10,20,a,6\n0,10,{other},40\n20,,,2");
        run(&(table(&rows) + &fit("fit", "distribution = 'exponential'\nmode = 'a'")))
    };

    mentions(
        &mode_a("b").exits(3).stderr,
        &["modes race", "Remove `mode`"],
    );
    mode_a("a").exits(0);
}

#[test]
fn a_constant_rate_takes_a_failure_at_time_zero() {
    let source = "[data.test]\nkind = 'lifetimes'\nfailures = [0, 20, 30, 50, 90, 210]\n";
    let run = run(&format!(
        "{source}{}",
        fit("fit", "distribution = 'exponential'")
    ))
    .exits(0);

    let rate: f64 = 6.0 / 400.0;
    assert_close(run.number("steps.fit.parameters.rate.estimate"), rate, 1e-9);
    assert_close(
        run.number("steps.fit.log_likelihood"),
        6.0 * rate.ln() - 6.0,
        1e-9,
    );
    assert_eq!(run.at("steps.fit.checks.distribution-fit.status"), "pass");
}

#[test]
fn a_life_between_two_inspections_has_bounds_and_no_estimate() {
    let source = table("lower,upper,count\n0,12,4\n12,24,30\n24,,66");
    let curve = "[steps.curve]\nmethod = 'kaplan-meier'\ndata = 'test'\nlife_at = ['B20']";

    let life = run(&(source + curve)).bounded("steps.curve.life.0");
    assert_eq!(life.estimate, None);
    assert_eq!(life.lower, Some(12.0));
    assert_eq!(life.upper, Some(24.0));
}

/// A fit to two ovens, with its report.
fn in_ovens(rows: &str, keys: &str) -> (Run, String) {
    let stress = "stress = [{ column = 'oven', law = 'arrhenius', unit = 'C', use = 40 }]";
    let study = table(&format!("time,status,count,oven\n{rows}"))
        + &fit("fit", &format!("{stress}\n{keys}"));

    let folder = Folder::new();
    (folder.run(&study), folder.read("outputs/case/report.md"))
}

const OVENS: &str = "90,1,1,60\n100,1,1,60\n115,1,1,60\n50,1,1,80\n54,1,1,80\n61,1,1,80";

#[test]
fn a_family_of_time_itself_has_no_activation_energy() {
    let (run, _) = in_ovens(OVENS, "distribution = 'normal'");
    assert!(run.at("steps.fit.activation_energy.estimate").is_null());
}

#[test]
fn lives_of_the_flawed_units_alone_say_so() {
    let rows = format!("{OVENS}\n900,0,20,60\n900,0,20,80");
    let (_, report) = in_ovens(&rows, "distribution = 'weibull'\nlimited_population = true");

    mentions(
        &report,
        &[
            "median life of the units that can fail",
            "lines are lives of the units",
        ],
    );
}

#[test]
fn only_the_families_that_were_fitted_are_counted() {
    let source = "[data.test]\nkind = 'lifetimes'\nfailures = [0, 20, 30, 50, 90, 210]\n";
    let run = run(&format!("{source}{}", fit("fit", "distribution = 'auto'")));
    mentions(&run.stdout, &["lowest AICc of the 4 families"]);
}

#[test]
fn advice_does_not_name_a_shape_that_is_known_already() {
    let source = "[data.test]\nkind = 'lifetimes'\nfailures = [5]\nsurvivors = [1, 9]\n";
    let advice = |keys: &str| {
        let run = run(&format!(
            "{source}{}",
            fit("fit", &format!("distribution = 'weibull'\n{keys}"))
        ));
        run.at("steps.fit.checks.few-failures.message").to_string()
    };

    assert!(advice("").contains("`shape`"));
    assert!(!advice("shape = 2").contains("`shape`"));
}

#[test]
fn only_names_the_requirements_that_it_leaves_out() {
    let fits =
        fit("first", "distribution = 'weibull'") + &fit("second", "distribution = 'weibull'");
    let demand = "[requirements.release-gate]\nmodel = 'second'\nreliability = 0.5\ntime = 10";
    let only =
        |name| Folder::new().run_with(&format!("{FIVE_LIVES}{fits}{demand}"), &["--only", name]);

    mentions(
        &only("first").exits(0).stderr,
        &["`release-gate`", "not judged"],
    );
    assert_eq!(only("second").exits(0).stderr, "");
}

/// A plan that warns, with this value of `accept`.
fn plan_accepting(accept: &str) -> String {
    format!(
        "[steps.plan]\nmethod = 'test-plan'\nreliability = 0.9\ntime = 9\nunits = 5\naccept = {accept}"
    )
}

#[test]
fn an_accepted_warning_passes_strict_and_shows_its_reason() {
    let folder = Folder::new();
    folder
        .run_with(&plan_accepting("{}"), &["--strict"])
        .exits(1);

    let study = plan_accepting("{ assumed-shape = 'Field returns show a flat hazard.' }");
    let run = folder.run_with(&study, &["--strict"]).exits(0);
    assert_eq!(run.at("steps.plan.checks.assumed-shape.status"), "warn");
    assert_eq!(
        run.at("steps.plan.checks.assumed-shape.accepted"),
        "Field returns show a flat hazard."
    );

    for report in ["report.md", "report.html"] {
        mentions(
            &folder.read(&format!("outputs/case/{report}")),
            &["Accepted", "flat hazard"],
        );
    }
}

#[test]
fn a_source_accepts_its_own_warnings_and_a_requirement_carries_the_reason() {
    let source = table("time,state\n1,F\n2,S") + "accept = { unused-column = 'All failed.' }\n";
    let rest = "[steps.curve]\nmethod = 'kaplan-meier'\ndata = 'test'
        [requirements.start]\nmodel = 'curve'\nreliability = 0.1\ntime = 0.5";

    let run = Folder::new()
        .run_with(&(source + rest), &["--strict"])
        .exits(0);
    assert_eq!(
        run.at("requirements.start.warnings.0.accepted"),
        "All failed."
    );
}

#[test]
fn accept_needs_a_check_of_that_step_and_a_reason() {
    run(&plan_accepting("{ asumed-shape = 'Why not.' }"))
        .refused_with(&["asumed-shape", "assumed-shape"]);
    run(&plan_accepting("{ equal-spread = 'Why not.' }")).refused_with(&["makes no check"]);
    run(&plan_accepting("{ assumed-shape = ' ' }")).refused_with(&["without a reason"]);
}

#[test]
fn an_exponential_that_wins_unopposed_has_no_bounds() {
    // All ten failures lie in the last interval, so any Weibull shape is beaten by a steeper one.
    let source = table("lower,upper,count\n400,600,10\n600,,90");
    let demand = "[requirements.late]\nmodel = 'fit'\nreliability = 0.6\ntime = 1500";
    let run = run(&(source + &fit("fit", "distribution = 'auto'") + demand)).exits(1);

    assert_eq!(run.at("requirements.late.verdict"), "undecided");
    assert_eq!(
        run.at("steps.fit.checks.candidates-disagree.status"),
        "warn"
    );
}

/// Eight units with `path = "auto"`. `level` is of the time, at which the last unit is 40 %
/// further.
fn chosen_path(times: &[f64], level: fn(f64) -> f64, threshold: f64) -> Run {
    let mut rows = "unit,time,value\n".to_owned();
    for unit in 0..8_u32 {
        for (index, time) in (1_u32..).zip(times) {
            let error = 0.02 * f64::from((unit + 2) * index * index % 5) - 0.04;
            let value = level(time * (1.0 + 0.4 * f64::from(unit) / 7.0)) + error;
            rows += &format!("{unit},{time},{value}\n");
        }
    }

    run(&format!(
        "data.readings = {{ kind = 'degradation', csv = {rows:?} }}
        steps.test = {{ method = 'pseudo-life', data = 'readings', path = 'auto', threshold = {threshold} }}
        steps.fit = {{ method = 'life-fit', data = 'test', distribution = 'lognormal' }}"
    ))
}

#[test]
fn a_chosen_path_does_not_start_at_zero_where_the_readings_do_not() {
    let falling = chosen_path(&[0.0, 200.0, 400.0], |time| 100.0 - time / 50.0, 80.0);
    assert_close(
        falling.number("steps.test.units.0.life.estimate"),
        1000.0,
        0.1,
    );

    let growth = |time: f64| 0.5 * 20_f64.powf(time / 1000.0);
    let growing = chosen_path(&[0.0, 167.0, 333.0, 500.0], growth, 10.0);
    assert_eq!(growing.at("steps.test.path"), "exponential");
    assert_close(
        growing.number("steps.test.units.0.life.estimate"),
        1000.0,
        0.05,
    );
}
