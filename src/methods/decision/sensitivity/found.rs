//! The results of `sensitivity`.

use crate::findings::Verdict;
use crate::method::prelude::*;
use crate::method::reruns::Case;
use serde_json::Value;

#[derive(Serialize, JsonSchema)]
pub struct Found {
    pub vary: String,
    /// One for each of `values`.
    pub cases: Vec<AtValue>,
    pub flips: Vec<Flip>,
}

/// The study at one value of the key.
#[derive(Serialize, JsonSchema)]
pub struct AtValue {
    pub value: Value,
    /// What stands under each path of `watch`.
    pub results: Vec<Value>,
    /// Of the requirements that the key or the watched steps bear on.
    pub verdicts: IndexMap<String, Verdict>,
}

/// A verdict that changes between two neighbouring values.
#[derive(Serialize, JsonSchema)]
pub struct Flip {
    pub requirement: String,
    pub between: [Value; 2],
    pub from: Option<Verdict>,
    pub to: Option<Verdict>,
}

impl Found {
    pub fn new(vary: &str, values: &[Value], cases: &[Case]) -> Self {
        let at_value = |(value, case): (&Value, &Case)| AtValue {
            value: value.clone(),
            results: case.results.clone(),
            verdicts: case.verdicts.clone(),
        };

        let mut found = Self {
            vary: vary.to_owned(),
            cases: values.iter().zip(cases).map(at_value).collect(),
            flips: Vec::new(),
        };
        found.flips = found.find_flips();
        found
    }

    /// The names of those that were judged at any value.
    pub fn requirements(&self) -> indexmap::IndexSet<&String> {
        self.cases
            .iter()
            .flat_map(|case| case.verdicts.keys())
            .collect()
    }

    fn find_flips(&self) -> Vec<Flip> {
        // Values that are no numbers stay in the order of the study.
        let size = |case: &AtValue| case.value.as_f64().unwrap_or(0.0);
        let mut ascending: Vec<&AtValue> = self.cases.iter().collect();
        ascending.sort_by(|a, b| size(a).total_cmp(&size(b)));

        let mut flips = Vec::new();
        for name in self.requirements() {
            for pair in ascending.windows(2) {
                let [from, to] = [pair[0], pair[1]].map(|case| case.verdicts.get(name).copied());
                if from != to {
                    flips.push(Flip {
                        requirement: name.clone(),
                        between: [pair[0].value.clone(), pair[1].value.clone()],
                        from,
                        to,
                    });
                }
            }
        }
        flips
    }
}
