//! Every method that gives a life model, and its lower curve, against every step that takes one.
//!
//! The model's own R(60), B20 and mean life are the truth, with both their bounds. Each consumer
//! must agree with them, answer null with a check, or refuse with a reason.

use crate::support::{Bounded, Run, assert_no_faults, close_or_null, run};

pub const MODELS: &str = include_str!("every_model.toml");

/// Every step that takes a life model, here `MODEL`.
pub const CONSUMERS: &str = include_str!("every_consumer.toml");

/// The cumulative hazard at time 60 of the consumers' step `other`.
const OTHER_HAZARD: f64 = 0.12;

/// For a number that is handed on as it is.
const EXACT: f64 = 1e-9;

/// For a life that is searched for on a curve of bounds.
const SEARCHED: f64 = 1e-3;

/// A system's bounds come from draws that stand in for the part's own bounds.
const DRAWN: f64 = 0.04;

/// The steps of `MODELS` that a model rests on.
fn inputs_of(model: &str) -> &'static [&'static str] {
    match model {
        "best" => &["pivotal", "totals"],
        "update" => &["prior"],
        "path-left" => &["mixed"],
        "process-left" => &["process"],
        "aged" => &["pivotal"],
        "system" => &["pivotal", "weibayes"],
        _ => &[],
    }
}

/// The data, the steps that `model` rests on, and its consumers, which call it `reference`.
fn study(model: &str, reference: &str) -> String {
    let (data, steps) = MODELS.split_once("[steps]\n").expect("a table of steps");
    let line_of = |name: &str| {
        let start = format!("{name} =");
        let line = steps.lines().find(|line| line.starts_with(&start));
        line.expect("a step of this name")
    };

    let mut study = format!("{data}[steps]\n");
    for input in inputs_of(model) {
        study += line_of(input);
        study += "\n";
    }

    study += line_of(model).strip_suffix('}').expect("an inline table");
    study += ", reliability_at = [60, 59.99, 60.01], hazard_at = [60]";
    study += ", life_at = [0.8], sides = 'one' }\n";
    study + &CONSUMERS.replace("MODEL", reference)
}

/// What a model's own step says of it.
struct Truth {
    reliability: Bounded,
    life: Bounded,
    mean_life: Bounded,
}

/// One run of a model, or of its lower curve, with all consumers.
struct Pairing {
    run: Run,
    reference: String,
    faults: Vec<String>,
}

impl Pairing {
    fn new(model: &str, reference: &str) -> Self {
        let run = run(&study(model, reference));
        assert!(
            matches!(run.status, 0 | 1 | 3),
            "{reference}: {}",
            run.stderr
        );

        Self {
            run,
            reference: reference.to_owned(),
            faults: Vec::new(),
        }
    }

    fn truth(&self, model: &str) -> Truth {
        let own = |answer: &str| self.run.bounded(&format!("steps.{model}.{answer}"));
        let reliability = own("reliability.0");
        let says_something = reliability.estimate.is_some() || reliability.lower.is_some();
        assert!(says_something, "{model} says nothing at 60");

        Truth {
            reliability,
            life: own("life.0"),
            mean_life: own("mean_life"),
        }
    }

    fn fault(&mut self, fault: String) {
        self.faults.push(format!("{}: {fault}", self.reference));
    }

    fn expect(&mut self, path: &str, expected: Option<f64>, tolerance: f64) {
        let found = self.run.at(path).as_f64();
        if !close_or_null(found, expected, tolerance) {
            self.fault(format!("{path} is {found:?}, not {expected:?}"));
        }
    }

    fn expect_bounds(&mut self, path: &str, expected: Bounded, tolerance: f64) {
        self.expect(&format!("{path}.lower"), expected.lower, tolerance);
        self.expect(&format!("{path}.upper"), expected.upper, tolerance);
    }

    /// The verdict must be given where the number that it rests on exists, and only there.
    fn expect_verdict(&mut self, owner: &str, rests_on: Option<f64>, verdict: &str) {
        let expected = match rests_on {
            Some(_) => verdict,
            None => "undecided",
        };

        let found = &self.run.at(owner)["verdict"];
        if found != expected {
            self.fault(format!("{owner} is {found}, not {expected}"));
        }
    }

    /// Only a comparison may refuse, when the model has no estimate at the later failures.
    fn expect_no_other_refusal(&mut self) {
        let steps = self.run.at("steps").as_object().expect("steps").clone();
        for (name, step) in steps {
            let may_refuse = name == "scored" && step["error"]["code"] == "unsuitable-data";
            if step["status"] != "ok" && !may_refuse {
                self.fault(format!("{name} ended with {}", step["error"]));
            }
        }
    }

    /// The consumers that read R(60).
    fn expect_reliability(&mut self, reliability: Bounded) {
        let Bounded {
            lower,
            estimate,
            upper,
        } = reliability;
        // Where nothing has failed the upper bound is 1, which refutes no claim.
        let ceiling = upper.filter(|upper| *upper < 1.0);

        self.expect("steps.alone.reliability.0.estimate", estimate, EXACT);
        self.expect_bounds("steps.alone.reliability.0", reliability, DRAWN);

        let joined = estimate.map(beside_a_copy_and_other);
        self.expect("steps.joined.reliability.0.estimate", joined, EXACT);

        if self.run.at("steps.scored.status") == "ok" {
            self.expect("steps.scored.reliability.0.estimate", estimate, EXACT);
            self.expect_bounds("steps.scored.reliability.0", reliability, EXACT);
        }

        self.expect("steps.as-simulation.simulation.estimate", estimate, EXACT);
        self.expect_verdict("steps.as-simulation", estimate, "dangerous");

        self.expect_bounds("steps.as-test.test", reliability, EXACT);
        self.expect_verdict("steps.as-test", lower, "conservative");
        self.expect_verdict("steps.as-test-of-a-boast", ceiling, "dangerous");

        self.expect_bounds("requirements.mission", reliability, EXACT);
        self.expect_verdict("requirements.mission", lower, "met");
        self.expect_verdict("requirements.out-of-reach", ceiling, "not-met");
    }

    /// Of a hundred new units, the share 1 − R(60) fails by 60. The bound on that is no nearer than
    /// the model's own, and that on the count is no nearer than it but for being whole.
    fn expect_forecast(&mut self, reliability: Bounded) {
        let failures = |reliability: f64| 100.0 * (1.0 - reliability);
        let period = "steps.new-fleet.periods.0";
        self.expect(
            &format!("{period}.expected.estimate"),
            reliability.estimate.map(failures),
            EXACT,
        );

        let mean = self.run.bounded(&format!("{period}.expected")).upper;
        let count = self.run.bounded(&format!("{period}.count")).upper;
        let holds = match (reliability.lower.map(failures), mean, count) {
            (Some(own), Some(mean), Some(count)) => {
                mean > own * (1.0 - DRAWN) && count > mean - 1.0
            }
            (own, mean, _) => own.is_none() && mean.is_none(),
        };
        if !holds {
            self.fault(format!(
                "at most {mean:?} and {count:?} fail, where R is {reliability:?}"
            ));
        }
    }

    /// The hazard is the fall of ln R, wherever the curve is smooth.
    fn expect_hazard(&mut self, model: &str) {
        let own = |answer: &str| self.run.bounded(&format!("steps.{model}.{answer}"));
        let hazard = own("hazard.0");
        if ["kaplan-meier", "turnbull", "pass-fail"].contains(&model) {
            return self.expect(&format!("steps.{model}.hazard.0.estimate"), None, EXACT);
        }

        let around = own("reliability.1")
            .estimate
            .zip(own("reliability.2").estimate);
        let fall = around.map(|(before, after)| (before / after).ln() / 0.02);
        let is_bounded = own("reliability.0").lower.is_some();
        let ends = [hazard.lower, hazard.estimate, hazard.upper];
        if hazard.upper.is_some() != is_bounded || !ends.iter().flatten().is_sorted() {
            self.fault(format!("the hazard is {hazard:?}"));
        }

        // The median of the hazard is not the hazard of the median curve.
        if model != "informed" {
            self.expect(&format!("steps.{model}.hazard.0.estimate"), fall, 1e-5);
        } else if ![hazard.lower, fall, hazard.upper].is_sorted() {
            self.fault(format!("ln R falls by {fall:?}, outside {hazard:?}"));
        }
        self.expect("steps.alone.hazard.0.estimate", hazard.estimate, EXACT);
        self.expect_bounds("steps.alone.hazard.0", hazard, EXACT);
    }

    /// The consumers that read B20 or the mean life.
    fn expect_lives(&mut self, life: Bounded, mean_life: Bounded) {
        self.expect("steps.plan.periods.0.estimate", life.estimate, EXACT);
        self.expect_bounds("steps.plan.periods.0", life, EXACT);
        self.expect_bounds("steps.as-life-test.test", life, EXACT);

        self.expect("steps.plan.mean_life.estimate", mean_life.estimate, EXACT);
        self.expect_bounds("steps.plan.mean_life", mean_life, EXACT);
        self.expect_bounds("requirements.mean", mean_life, EXACT);
    }
}

/// The reliability of two copies of a part and `other`, all in parallel.
fn beside_a_copy_and_other(reliability: f64) -> f64 {
    let other_fails = -(-OTHER_HAZARD).exp_m1();
    1.0 - (1.0 - reliability).powi(2) * other_fails
}

fn faults_of_the_model(model: &str) -> Vec<String> {
    let mut pairing = Pairing::new(model, model);
    let truth = pairing.truth(model);

    pairing.expect_no_other_refusal();
    pairing.expect_reliability(truth.reliability);
    pairing.expect_forecast(truth.reliability);
    pairing.expect_lives(truth.life, truth.mean_life);
    pairing.expect_hazard(model);
    pairing.faults
}

fn faults_of_the_lower_curve(model: &str) -> Vec<String> {
    let mut pairing = Pairing::new(model, &format!("{model}.lower"));
    let truth = pairing.truth(model);

    // The curve is its own lower bound, and says nothing of how good the product may be.
    let curve = Bounded {
        lower: truth.reliability.lower,
        estimate: truth.reliability.lower,
        upper: None,
    };
    pairing.expect_no_other_refusal();
    pairing.expect_reliability(curve);
    pairing.expect_forecast(curve);

    // Wald bounds on R and on a life are not each other's inverse. All others are.
    if model != "fisher" {
        let life = truth.life.lower.filter(|life| *life > 0.0);
        pairing.expect("steps.plan.periods.0.estimate", life, SEARCHED);
    }
    pairing.faults
}

macro_rules! models {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            let model = stringify!($name).replace('_', "-");

            let mut faults = faults_of_the_model(&model);
            faults.extend(faults_of_the_lower_curve(&model));
            assert_no_faults(&faults);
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
    system,
    scheduled,
    mission,
    known_law,
    mixed,
    process,
    destructive,
    path_left,
    process_left,
    aged,
    gamma,
    threshold,
    lognormal_threshold,
    mixture,
    informed,
    ranks_on_time
);
