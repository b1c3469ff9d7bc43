//! A fit, and the answers that it gives.

use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{Run, close, run};

pub const FAMILIES: [&str; 7] = [
    "weibull",
    "lognormal",
    "exponential",
    "normal",
    "loglogistic",
    "logistic",
    "extreme-value",
];
pub const INTERVALS: [&str; 6] = [
    "fisher",
    "likelihood",
    "modified-likelihood",
    "auto",
    "monte-carlo",
    "bootstrap",
];

/// Each fit is asked for the reliability at this time, and for the life at this reliability.
pub const TIME_ASKED: f64 = 90.0;
pub const RELIABILITY_ASKED: f64 = 0.7;

/// An estimate and its bounds.
#[derive(Debug, Clone, Copy)]
pub struct Answer {
    pub lower: f64,
    estimate: f64,
    upper: f64,
}

impl Answer {
    /// None of the three may be null.
    #[track_caller]
    fn read(run: &Run, path: &str, unit: f64) -> Self {
        Self {
            lower: run.number(&format!("{path}.lower")) / unit,
            estimate: run.number(&format!("{path}.estimate")) / unit,
            upper: run.number(&format!("{path}.upper")) / unit,
        }
    }

    /// A null is infinite, and so must be all that should lie above it.
    #[track_caller]
    fn read_unlimited(run: &Run, path: &str, unit: f64) -> Self {
        let found = run.bounded(path);
        let value = |value: Option<f64>| value.unwrap_or(f64::INFINITY) / unit;

        Self {
            lower: value(found.lower),
            estimate: value(found.estimate),
            upper: value(found.upper),
        }
    }

    fn agrees_with(self, other: Self, tolerance: f64) -> bool {
        let agree = |ours: f64, theirs: f64| {
            ours == theirs || (theirs.is_finite() && close(ours, theirs, tolerance))
        };

        agree(self.lower, other.lower)
            && agree(self.estimate, other.estimate)
            && agree(self.upper, other.upper)
    }

    /// Whether the bounds are in order around the estimate, and between these limits.
    pub fn lies_within(self, least: f64, most: f64) -> bool {
        [least, self.lower, self.estimate, self.upper, most].is_sorted()
    }

    fn nests_in(self, wider: Self) -> bool {
        self.lies_within(wider.lower, wider.upper)
    }
}

#[derive(Debug)]
pub struct Answers {
    pub reliability: Answer,
    pub life: Answer,
    mean_life: Answer,
}

impl Answers {
    pub fn agree_with(&self, other: &Self, tolerance: f64) -> bool {
        self.reliability.agrees_with(other.reliability, tolerance)
            && self.life.agrees_with(other.life, tolerance)
            && self.mean_life.agrees_with(other.mean_life, tolerance)
    }

    pub fn nest_in(&self, wider: &Self) -> bool {
        self.reliability.nests_in(wider.reliability)
            && self.life.nests_in(wider.life)
            && self.mean_life.nests_in(wider.mean_life)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Fit {
    pub family: &'static str,
    pub interval: &'static str,
}

impl Fit {
    pub fn weibull(interval: &'static str) -> Self {
        Self {
            family: "weibull",
            interval,
        }
    }

    pub fn step(self, name: &str, time: f64) -> String {
        let Self { family, interval } = self;
        format!(
            "[steps.{name}]
            method = 'life-fit'
            data = 'lives'
            distribution = '{family}'
            interval = '{interval}'
            draws = 1000
            reliability_at = [{time:e}]
            life_at = [{RELIABILITY_ASKED}]\n"
        )
    }

    /// The answers, with times counted in `unit`. The step's name, and so its random stream, is
    /// always the same.
    #[track_caller]
    pub fn answers(self, source: &str, keys: &str, unit: f64) -> Answers {
        let step = self.step("fit", TIME_ASKED * unit);
        let run = run(&format!("{source}{step}{keys}")).exits(0);

        // A loglogistic life has no mean from σ = 1 up. Every other answer is finite.
        let mean_life = match self.family {
            "loglogistic" => Answer::read_unlimited(&run, "steps.fit.mean_life", unit),
            _ => Answer::read(&run, "steps.fit.mean_life", unit),
        };
        Answers {
            reliability: Answer::read(&run, "steps.fit.reliability.0", 1.0),
            life: Answer::read(&run, "steps.fit.life.0", unit),
            mean_life,
        }
    }
}

pub fn fits() -> impl Strategy<Value = Fit> {
    (select(&FAMILIES[..]), select(&INTERVALS[..]))
        .prop_map(|(family, interval)| Fit { family, interval })
}
