//! Runs a plan.

use super::execution::{Execution, Progress, Purpose};
use super::plan::{Plan, Selection};
use super::reruns;
use crate::findings::Run;

pub fn run(plan: &Plan, selection: &Selection, progress: Progress) -> Run {
    let mut execution = Execution::new(plan, Purpose::Report);
    execution.run_waves(selection, progress);

    // Steps that rerun the study come last, and keep whatever their key does not affect.
    for (name, step) in plan
        .steps
        .iter()
        .filter(|(name, _)| selection.contains(*name))
    {
        if let Some(variants) = &step.variants {
            let done = execution.run_step(name, step, &reruns::run(&execution, variants));
            execution.done.insert(name, done);
            progress(name);
        }
    }

    execution.outcome(|_| true, |_, _| true)
}
