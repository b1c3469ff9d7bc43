//! What a reader is told of stress.

use super::{HEAT, fit};
use crate::support::{Folder, mentions};

/// The summary and the Markdown report, with plain spaces.
fn told(study: &str) -> (String, String) {
    let folder = Folder::new();
    let summary = folder.run(study).stdout;
    let report = folder.read("outputs/case/report.md");
    (
        summary.replace('\u{a0}', " "),
        report.replace('\u{a0}', " "),
    )
}

#[test]
fn an_assumed_value_reaches_the_summary_from_below_a_system() {
    let (summary, _) = told(
        "[study]\ntime_unit = 'h'\nconfidence = 0.6\nsides = 'one'
        [steps.chip]
        method = 'exponential-test'
        plan = 'time-terminated'
        failures = 0
        total_time = 231000
        stress = [{ law = 'arrhenius', unit = 'C', test = 125, use = 55, activation_energy = 0.7 }]
        [steps.board]\nmethod = 'system'\nstructure = 'series'\nparts = ['chip', 'chip']
        [steps.rack]\nmethod = 'system'\nstructure = 'parallel'\nparts = ['board', 'board']",
    );

    // The bound is 0.9163 failures in 231,000 h, times accelerations of 77.7, 50.3 and 120.
    mentions(
        &summary,
        &[
            "at most 51.1 FIT",
            "activation energy of 0.7 eV",
            "79.0 FIT",
            "33.1 FIT",
        ],
    );
}

#[test]
fn an_estimated_exponent_has_the_trades_name() {
    for (law, name) in [
        ("peck", "Peck exponent"),
        ("coffin-manson", "Coffin-Manson exponent"),
    ] {
        let (_, report) = told(&fit(&format!(
            "stress = [{{ column = 'celsius', law = '{law}', use = 50 }}]"
        )));
        mentions(&report, &[&format!("| {name} of celsius | 5.")]);
    }
}

#[test]
fn a_schedule_a_mission_and_a_hazard_each_have_their_exhibit() {
    let (_, report) = told(&fit(&format!(
        "stress = [{{ {HEAT}, activation_energy = 0.5 }}]
        schedule = [{{ from = 0, celsius = 80 }}, {{ from = 1000, celsius = 90 }}]
        mission = [{{ share = 0.9, celsius = 40 }}, {{ share = 0.1, celsius = 85 }}]
        hazard_at = [5000]"
    )));

    // At 85 °C the clock runs 10.26 times as fast as at 40 °C.
    mentions(
        &report,
        &[
            "figures/it-schedule.svg",
            "figures/it-probability-in-use.svg",
            "figures/it-hazard.svg",
            "tables/it-stages.csv",
            "The 10 % of the time at 85 °C does 53.3 % of the damage.",
        ],
    );
}

#[test]
fn other_plans_under_a_schedule_are_those_that_would_be_planned() {
    let plan = |failures: u32| {
        let folder = Folder::new();
        let run = folder.run(&format!(
            "[steps.it]
            method = 'test-plan'
            mean_life = 1e6
            duration = 250
            failures = {failures}
            stress = [{{ {HEAT}, use = 40, activation_energy = 0.7 }}]
            schedule = [{{ from = 0, celsius = 85 }}, {{ from = 200, celsius = 125 }}]"
        ));
        assert!(run.at("steps.it.stages.0.failures").is_null());
        (
            run.number("steps.it.units"),
            folder.read("outputs/case/tables/it-trade-off.csv"),
        )
    };

    let ((_, table), (units, _)) = (plan(2), plan(10));
    mentions(&table, &[&format!("\n10,{units},250,")]);
}

#[test]
fn a_clipped_curve_claims_no_hazard() {
    let (summary, _) = told(
        "[data.d]\nkind = 'lifetimes'\nfailures = [300, 340, 390, 450, 540, 700]
        [steps.it]
        method = 'curve-fit'
        data = 'd'
        form = 'scaled-exponential'
        hazard_at = [100]",
    );
    mentions(&summary, &["Hazard at 100 is not available"]);
}
