//! The checks of the steps and requirements that take life models.

use super::{Checks, TEN_LIVES, source, step};

/// A model of each kind: with both bounds, with none, with one, and with no need of any.
const MODELS: &str = "
    [data.unfailed]
    kind = 'lifetimes'
    survivors = [100, 150]

    [steps]
    bounded = { method = 'weibayes', data = 'bench', shape = 3 }
    unbounded = { method = 'curve-fit', data = 'bench', form = 'weibull', interval = 'none' }
    bound-only = { method = 'weibayes', data = 'unfailed', shape = 3 }
    stated = { method = 'life-model', distribution = 'exponential', parameters.rate = 0.01 }
";

fn beside_the_models(table: &str) -> String {
    source("lifetimes", TEN_LIVES) + MODELS + table
}

/// The checks of a part in series with one that has both bounds.
#[track_caller]
fn system_with(part: &str) -> Checks {
    let keys = format!("structure = 'series'\nparts = ['bounded', '{part}']");
    Checks::of_step(&beside_the_models(&step("system", &keys)))
}

#[test]
fn a_part_with_only_a_lower_bound() {
    for part in ["bound-only", "bounded.lower"] {
        system_with(part)
            .warns("part-bound-only")
            .with("parts", [part]);
    }
    system_with("bounded").omits("part-bound-only");
}

#[test]
fn a_part_without_bounds() {
    system_with("unbounded")
        .warns("part-without-bounds")
        .with("parts", ["unbounded"]);
    system_with("stated").omits("part-without-bounds");
}

#[test]
fn a_part_with_stated_parameters() {
    system_with("stated")
        .notes("part-stated")
        .with("parts", ["stated"]);
    system_with("unbounded").omits("part-stated");
}

#[test]
fn planned_replacement_that_never_pays() {
    let replacing = |model: &str| {
        let keys = format!("model = '{model}'\ncosts = {{ planned = 1, failure = 9 }}");
        Checks::of_step(&beside_the_models(&step("inspection", &keys)))
    };

    // An exponential life does not age, and one with the shape 3 does.
    replacing("stated")
        .notes("no-optimum")
        .saying("running to failure");
    replacing("bounded").omits("no-optimum");
}

#[test]
fn planned_replacement_that_pays_only_under_a_rival_family() {
    let lives = format!("failures = {:?}", super::weibull_lives(8, 1.3, 100.0));
    let fit = "[steps.fit]\nmethod = 'life-fit'\ndata = 'bench'\ndistribution = ['exponential', 'weibull']\n";
    let plan = step(
        "inspection",
        "model = 'fit'\ncosts = { planned = 1, failure = 20 }",
    );

    Checks::of_step(&(super::source("lifetimes", &lives) + fit + &plan))
        .warns("no-optimum")
        .saying("do not settle");
}

#[test]
fn a_requirement_on_a_model_without_bounds() {
    let requirement_on = |model: &str| {
        let table = format!("[requirements.it]\nmodel = '{model}'\nreliability = 0.5\ntime = 10");
        Checks::of("requirements.it", &beside_the_models(&table))
    };

    requirement_on("unbounded")
        .warns("not-available")
        .saying("unbounded");
    requirement_on("bounded").omits("not-available");
}

#[test]
fn a_plan_that_rests_on_a_shape_that_nobody_stated() {
    let plan = |keys: &str| {
        Checks::of_step(&step(
            "test-plan",
            &format!("reliability = 0.9\ntime = 100\n{keys}"),
        ))
    };

    plan("duration = 20")
        .warns("assumed-shape")
        .saying("wears out");
    plan("units = 3")
        .warns("assumed-shape")
        .saying("early failures");
    plan("duration = 20\nshape = 1").omits("assumed-shape");
    plan("duration = 100").omits("assumed-shape");
}
