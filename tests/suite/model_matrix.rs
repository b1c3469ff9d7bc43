//! Every method that gives a life model, and its lower curve, against every step that takes one.
//!
//! The model's own R(60), B20 and mean life are the truth. Each consumer must agree with them, answer null with a
//! check, or refuse with a reason.

use serde_json::Value;

use crate::support::{Folder, Run, close};

pub const MODELS: &str = include_str!("every_model.toml");

/// Every step that takes a life model, here `MODEL`.
const CONSUMERS: &str = "
other = { method = 'life-model', distribution = 'exponential', parameters = { rate = 0.002 } }
alone = { method = 'system', structure = 'series', parts = ['MODEL'], reliability_at = [60], sides = 'one' }
joined = { method = 'system', structure = 'parallel', parts = ['MODEL', 'MODEL', 'other'], reliability_at = [60] }
plan = { method = 'inspection', model = 'MODEL', targets = [0.8], costs = { planned = 1, failure = 9 }, sides = 'one' }
scored = { method = 'compare', models = ['MODEL'], data = 'later', reliability_at = [60], sides = 'one' }
drawn = { method = 'compare', models = ['MODEL', 'other'] }
as-test = { method = 'simulation-check', test = 'MODEL', time = 60, simulated = 0.01 }
as-life-test = { method = 'simulation-check', test = 'MODEL', reliability = 0.8, simulated = 1 }
as-simulation = { method = 'simulation-check', test = { lower = 0.01, upper = 0.02 }, time = 60, simulated = 'MODEL' }

[requirements]
mission = { model = 'MODEL', reliability = 0.01, time = 60 }
mean = { model = 'MODEL', mean_life = 1 }
";

/// The data, the steps that `model` rests on, and its consumers.
fn study(model: &str, reference: &str) -> String {
    let (data, steps) = MODELS.split_once("[steps]\n").unwrap();
    let line = |name: &str| {
        steps
            .lines()
            .find(|line| line.starts_with(&format!("{name} =")))
            .unwrap()
    };
    let inputs: &[&str] = match model {
        "best" => &["pivotal", "totals"],
        "update" => &["prior"],
        "system" => &["pivotal", "weibayes"],
        _ => &[],
    };
    let inputs: Vec<&str> = inputs.iter().map(|name| line(name)).collect();
    let own = line(model).strip_suffix('}').unwrap();
    format!(
        "{data}[steps]\n{}\n{own}, reliability_at = [60], life_at = [0.8], sides = 'one' }}{}",
        inputs.join("\n"),
        CONSUMERS.replace("MODEL", reference)
    )
}

struct Pairing {
    run: Run,
    reference: String,
    faults: Vec<String>,
}

impl Pairing {
    fn value(&self, path: &str) -> Option<f64> {
        self.run.find(path).and_then(Value::as_f64)
    }

    fn expect(&mut self, path: &str, expected: Option<f64>, tolerance: f64) {
        let found = self.value(path);
        let agrees = found
            .zip(expected)
            .map_or(found == expected, |(found, expected)| {
                close(found, expected, tolerance)
            });
        if !agrees {
            self.faults.push(format!(
                "{}: {path} is {found:?}, not {expected:?}",
                self.reference
            ));
        }
    }

    fn expect_verdict(&mut self, owner: &str, decidable: bool, verdict: &str) {
        let expected = if decidable { verdict } else { "undecided" };
        let found = &self.run.at(owner)["verdict"];
        if found != expected {
            self.faults.push(format!(
                "{}: {owner} is {found}, not {expected}",
                self.reference
            ));
        }
    }

    fn ran(&self, step: &str) -> bool {
        self.run.at(&format!("steps.{step}.status")) == "ok"
    }

    /// Only a comparison may refuse, when the model has no estimate at the later failures.
    fn expect_no_other_refusal(&mut self) {
        for (name, step) in self.run.at("steps").as_object().unwrap() {
            let refused = name == "scored" && step["error"]["code"] == "unsuitable-data";
            if step["status"] != "ok" && !refused {
                self.faults.push(format!(
                    "{}: {name} ended with {}",
                    self.reference, step["error"]
                ));
            }
        }
    }
}

fn faults(model: &str, lower_curve: bool) -> Vec<String> {
    let reference = format!("{model}{}", if lower_curve { ".lower" } else { "" });
    let run = Folder::new().run(&study(model, &reference));
    assert!(
        matches!(run.status, 0 | 1 | 3),
        "{reference}: {}",
        run.stderr
    );
    let mut pairing = Pairing {
        run,
        reference,
        faults: Vec::new(),
    };
    let own = |answer: &str| {
        ["estimate", "lower"].map(|field| {
            pairing
                .run
                .at(&format!("steps.{model}.{answer}.{field}"))
                .as_f64()
        })
    };
    let ([reliability, reliability_bound], [life, life_bound], [mean, mean_bound]) =
        (own("reliability.0"), own("life.0"), own("mean_life"));
    assert!(
        reliability.or(reliability_bound).is_some(),
        "{model} says nothing at 60"
    );
    let reliability = if lower_curve {
        reliability_bound
    } else {
        reliability
    };

    pairing.expect_no_other_refusal();
    pairing.expect("steps.alone.reliability.0.estimate", reliability, 1e-9);
    let joined = reliability.map(|r| 1.0 + (1.0 - r).powi(2) * (-0.12_f64).exp_m1());
    pairing.expect("steps.joined.reliability.0.estimate", joined, 1e-9);
    pairing.expect("steps.as-simulation.simulation.estimate", reliability, 1e-9);
    pairing.expect_verdict("steps.as-simulation", reliability.is_some(), "dangerous");
    if pairing.ran("scored") {
        pairing.expect("steps.scored.reliability.0.estimate", reliability, 1e-9);
    }

    // A system's bound comes from draws that stand in for the part's own bounds.
    pairing.expect("steps.alone.reliability.0.lower", reliability_bound, 0.04);
    pairing.expect("steps.as-test.test.lower", reliability_bound, 1e-9);
    pairing.expect_verdict("steps.as-test", reliability_bound.is_some(), "conservative");
    pairing.expect("requirements.mission.lower", reliability_bound, 1e-9);
    pairing.expect_verdict("requirements.mission", reliability_bound.is_some(), "met");

    if !lower_curve {
        pairing.expect("steps.plan.periods.0.estimate", life, 1e-9);
        pairing.expect("steps.plan.periods.0.lower", life_bound, 1e-9);
        pairing.expect("steps.plan.mean_life.estimate", mean, 1e-9);
        pairing.expect("steps.as-life-test.test.lower", life_bound, 1e-9);
        pairing.expect("requirements.mean.lower", mean_bound, 1e-9);
    } else if model != "fisher" {
        // Wald bounds on R and on a life are not each other's inverse. All others are.
        pairing.expect(
            "steps.plan.periods.0.estimate",
            life_bound.filter(|life| *life > 0.0),
            1e-3,
        );
    }
    pairing.faults
}

macro_rules! models {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            let model = stringify!($name).replace('_', "-");
            let faults = [faults(&model, false), faults(&model, true)].concat();
            assert!(faults.is_empty(), "{}", faults.join("\n"));
        }
    )*};
}

models!(
    pivotal,
    fisher,
    likelihood,
    ranks,
    limited,
    kaplan_meier,
    turnbull,
    stated,
    weibayes,
    no_failure,
    least_shape,
    pass_fail,
    average,
    totals,
    curve,
    best,
    prior,
    update,
    system
);
