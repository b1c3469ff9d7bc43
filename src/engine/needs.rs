//! What the rest of a study needs of each step's model.

use super::plan::Plan;
use crate::method::Needs;
use crate::stats::inference::estimate::Sides;
use std::collections::HashMap;

/// By the name of the step. They do not depend on `--only`, so neither do a step's results.
pub fn of_steps(plan: &Plan) -> HashMap<String, Needs> {
    let mut all: HashMap<String, Needs> = HashMap::new();

    for demand in plan.requirements.values() {
        let level = plan.wording(demand.confidence, Some(Sides::One)).level();
        let needs = all.entry(demand.model.name.clone()).or_default();
        needs.add(&[demand.query], level);
    }

    // From the last wave back, so that a step's own needs are whole before it passes them on.
    for name in plan.waves.iter().rev().flatten() {
        let Some(step) = plan.steps.get(name) else {
            continue;
        };
        let own = all.entry(name.clone()).or_default();
        own.add(&step.common.asked(), plan.wording_of(step).level());

        let questions = step.job.questions(own.questions());
        let level = own.level();
        for input in step.inputs() {
            all.entry(input.name).or_default().add(&questions, level);
        }
    }
    all
}
