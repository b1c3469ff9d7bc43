//! The command line: its options, its commands, its messages and what it leaves on the disk.

mod commands;
mod errors;
mod outputs;
mod runs;

/// Four failures in 1,000 h, so the rate is 0.004 and R(10 h) is 0.96.
const STUDY: &str = r#"[study]
title = "Fans"
time_unit = "h"

[data.bench]
kind = "lifetimes"
failures = [50, 100, 150, 200]
survivors = [500]

[steps.fit]
method = "life-fit"
data = "bench"
distribution = "exponential"
reliability_at = [10]

[steps.known]
method = "life-model"
distribution = "exponential"
parameters = { rate = 0.01 }

[steps.pair]
method = "system"
structure = "series"
parts = ["fit", "fit"]

[requirements.shift]
model = "fit"
reliability = 0.8
time = 10
"#;

/// A step that cannot be estimated, and one that depends on it.
const FAILING: &str = r#"
[data.unbroken]
kind = "lifetimes"
survivors = [100, 200]

[steps.hopeless]
method = "life-fit"
data = "unbroken"
distribution = "weibull"

[steps.after]
method = "inspection"
model = "hopeless"
targets = [0.9]
"#;
