//! Runs a plan: wave by wave, group by group, sparing whatever does not depend on a failure.

use super::graph::closure;
use super::plan::{Plan, PlannedStep};
use super::variants::Variants;
use crate::findings::Failure as NoEstimate;
use crate::findings::{
    Attempt, Caveat, Checks, Findings, GROUPS_SHOWN, Input, Requirement, Run, Step, Wording,
};
use crate::flow::{Grouped, Model, Product};
use crate::method::Context;
use crate::stats::life::model::LowerCurve;
use crate::stats::life::regression::PivotStore;
use crate::stats::numeric::random::Seed;
use crate::study::{Confidence, Sides};
use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;
use serde_json::Value;
use std::collections::{HashMap, HashSet};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

/// Told the name of each step as it ends.
pub type Progress<'a> = &'a (dyn Fn(&str) + Sync);

#[derive(Clone)]
struct Done {
    /// `None` for a group that gave nothing.
    products: Arc<Grouped<Option<Product>>>,
    step: Option<Arc<Step>>,
}

struct Execution<'a> {
    plan: &'a Plan,
    done: HashMap<&'a str, Done>,
    /// The steps whose products something takes. Others are dropped at once, since a model may hold many draws.
    taken: HashSet<String>,
    /// In a rerun, the steps whose results are watched. Nothing of a rerun is shown.
    watched: Option<&'a [String]>,
}

pub fn run(plan: &Plan, selection: &HashSet<&str>, progress: Progress) -> Run {
    let mut execution = Execution::new(plan, None);
    execution.run_waves(selection, progress);
    for (name, step) in plan
        .steps
        .iter()
        .filter(|(name, _)| selection.contains(name.as_str()))
    {
        if let Some(variants) = &step.variants {
            let done = execution.run_step(name, step, &execution.cases(variants));
            execution.done.insert(name, done);
            progress(name);
        }
    }
    execution.outcome(|_| true, |_, _| true)
}

impl<'a> Execution<'a> {
    fn new(plan: &'a Plan, watched: Option<&'a [String]>) -> Self {
        let source = |loaded: &Arc<crate::data::Loaded>| Done {
            products: Arc::new(loaded.products.map(|product| Some(product.clone()))),
            step: None,
        };
        let references = plan.steps.values().flat_map(|step| &step.references).chain(
            plan.requirements
                .values()
                .map(|demand| &demand.keys.model.name),
        );
        let mut taken: HashSet<String> = references.map(|name| Input::parse(name).name).collect();
        // A variation may point a key at any step.
        taken.extend(
            plan.steps
                .keys()
                .filter(|_| plan.steps.values().any(|step| step.variants.is_some()))
                .cloned(),
        );
        Self {
            plan,
            done: plan
                .sources
                .iter()
                .map(|(name, loaded)| (name.as_str(), source(loaded)))
                .collect(),
            taken,
            watched,
        }
    }

    fn run_waves(&mut self, selection: &HashSet<&str>, progress: Progress) {
        for wave in &self.plan.waves {
            let due = wave.iter().filter(|name| {
                selection.contains(name.as_str()) && !self.done.contains_key(name.as_str())
            });
            let due: Vec<(&String, &PlannedStep)> = due
                .filter_map(|name| self.plan.steps.get_key_value(name))
                .filter(|step| step.1.job.variations().is_none())
                .collect();
            let run = |&(name, step): &(&'a String, &PlannedStep)| {
                let done = self.run_step(name, step, &[]);
                progress(name);
                (name.as_str(), done)
            };
            let finished: Vec<(&str, Done)> = due.par_iter().map(run).collect();
            self.done.extend(finished);
        }
    }

    fn wording(&self, confidence: Option<Confidence>, sides: Option<Sides>) -> Wording {
        let settings = &self.plan.settings;
        let confidence = confidence.map_or(settings.confidence(), |confidence| confidence.0);
        Wording {
            unit: self.plan.unit.clone(),
            confidence,
            sides: sides.or(settings.sides).unwrap_or_default(),
        }
    }

    /// What a reference gives a group, or what becomes of a step that needs it.
    fn product(&self, reference: &str, group: Option<&str>) -> Result<Product, Attempt> {
        let Input { name, lower } = Input::parse(reference);
        let member = self.done.get(name.as_str()).and_then(|done| done.products.get(group)).ok_or_else(|| {
            let message = format!(
                "“{name}” has no group “{}” to pair with. Give both sources the same groups, with `where`.",
                group.unwrap_or_default()
            );
            Attempt::Failed(NoEstimate::new("unpaired-group", message))
        })?;
        let mut product = member.clone().ok_or(Attempt::Skipped(name))?;
        if let Some(Model { life, level, .. }) = product.model.as_mut().filter(|_| lower) {
            *life = Arc::new(LowerCurve::new(Arc::clone(life), *level));
        }
        Ok(product)
    }

    /// `one` for each group of any of the inputs, with the group's position; or once, if none is grouped.
    fn by_group<T: Send>(
        &self,
        inputs: &[Input],
        one: impl Fn(usize, Option<&str>) -> T + Sync,
    ) -> Grouped<T> {
        let (mut header, mut groups) = (None, IndexSet::new());
        for done in inputs
            .iter()
            .filter_map(|input| self.done.get(input.name.as_str()))
        {
            if let Grouped::Groups { by, members } = &*done.products {
                header = header.or(Some(by));
                groups.extend(members.keys());
            }
        }
        let Some(by) = header else {
            return Grouped::Single(one(0, None));
        };
        let members: Vec<(String, T)> = Vec::from_iter(groups)
            .into_par_iter()
            .enumerate()
            .map(|(index, group)| (group.clone(), one(index, Some(group))))
            .collect();
        Grouped::Groups {
            by: by.clone(),
            members: members.into_iter().collect(),
        }
    }

    fn run_step(&self, name: &str, planned: &PlannedStep, cases: &[Value]) -> Done {
        let PlannedStep {
            entry,
            job,
            common,
            references,
            ..
        } = planned;
        let inputs: Vec<Input> = references.iter().map(|name| Input::parse(name)).collect();
        let (wording, pivots, seed) = (
            self.wording(common.confidence, common.sides),
            PivotStore::default(),
            Seed(self.plan.settings.seed()).named(name),
        );
        let read = self
            .watched
            .is_none_or(|watched| watched.iter().any(|watched| watched == name));
        let attempt = |index: usize, group: Option<&str>| {
            let inputs = references
                .iter()
                .map(|reference| Ok((reference.as_str(), self.product(reference, group)?)))
                .collect::<Result<_, Attempt>>()?;
            let cx = Context {
                common,
                wording: &wording,
                seed,
                inputs,
                pivots: &pivots,
                read,
                cases,
            };
            let mut findings = Box::new(Findings {
                shown: self.watched.is_none() && index < GROUPS_SHOWN,
                ..Findings::default()
            });
            let outcome = catch_unwind(AssertUnwindSafe(|| job.run(&cx, &mut findings)));
            let fault = |_| {
                Err(NoEstimate::new(
                    "internal",
                    "The program met a fault of its own in this step. Please report it, with the study.",
                ))
            };
            let product = outcome.unwrap_or_else(fault).map_err(Attempt::Failed)?;
            Ok((
                findings,
                if self.taken.contains(name) {
                    product
                } else {
                    Product::default()
                },
            ))
        };
        let results = self.by_group(&inputs, attempt);
        let products =
            Arc::new(results.map(|result| result.as_ref().ok().map(|done| done.1.clone())));
        let attempts = results
            .into_map(|result| result.map_or_else(|other| other, |done| Attempt::Done(done.0)));
        let title = common
            .title
            .clone()
            .unwrap_or_else(|| format!("{}: {name}", entry.title));
        let watched = planned
            .variants
            .iter()
            .flat_map(|variants| &variants.watched)
            .map(|name| Input::parse(name))
            .collect();
        let asked = !common.reliability_at.is_empty() || !common.life_at.is_empty();
        let step = Step {
            method: entry.name,
            title,
            note: common.note.clone(),
            wording,
            inputs,
            watched,
            decides: entry.decides,
            asked,
            attempts,
        };
        Done {
            products,
            step: Some(Arc::new(step)),
        }
    }

    /// The warnings of a model and of all that it rests on.
    fn caveats(&self, model: &str, group: Option<&str>) -> Vec<Caveat> {
        let (mut names, mut caveats, mut next) =
            (IndexSet::from([model.to_owned()]), Vec::new(), 0);
        while let Some(name) = names.get_index(next).cloned() {
            let step = self
                .done
                .get(name.as_str())
                .and_then(|done| done.step.as_ref());
            let findings = step.and_then(|step| step.attempts.get(group)?.findings());
            let checks: Option<&Checks> = findings
                .map(|findings| &findings.checks)
                .or_else(|| Some(&self.plan.sources.get(&name)?.source.checks));
            let warnings = checks.into_iter().flatten().filter(|check| check.1.warns());
            caveats.extend(warnings.map(|(check, found)| Caveat {
                from: name.clone(),
                check,
                message: found.message.to_string(),
            }));
            match findings.and_then(|findings| findings.rests_on.as_ref()) {
                Some(only) => drop(names.insert(Input::parse(only).name)),
                None => names.extend(
                    step.iter()
                        .flat_map(|step| &step.inputs)
                        .map(|input| input.name.clone()),
                ),
            }
            next += 1;
        }
        caveats
    }

    /// The steps that have run and are `wanted`, and the requirements, by name and model, that are to be `judged`.
    fn outcome(&self, wanted: impl Fn(&str) -> bool, judged: impl Fn(&str, &str) -> bool) -> Run {
        let steps = self
            .plan
            .steps
            .keys()
            .filter(|name| wanted(name))
            .filter_map(|name| Some((name.clone(), self.done.get(name.as_str())?.step.clone()?)));
        let mut requirements = IndexMap::new();
        for (name, demand) in &self.plan.requirements {
            let (reference, input) = (
                &demand.keys.model.name,
                Input::parse(&demand.keys.model.name),
            );
            if self.done.contains_key(input.name.as_str()) && judged(name, &input.name) {
                let wording = self.wording(demand.keys.confidence, Some(Sides::One));
                let judge = |_, group: Option<&str>| {
                    let model = self
                        .product(reference, group)
                        .ok()
                        .and_then(|product| product.model);
                    demand.judge(
                        model.as_ref(),
                        wording.level(),
                        self.caveats(&input.name, group),
                    )
                };
                let (title, model, judged) = (
                    demand.keys.title.clone(),
                    reference.clone(),
                    self.by_group(std::slice::from_ref(&input), judge),
                );
                requirements.insert(
                    name.clone(),
                    Requirement {
                        title,
                        model,
                        query: demand.query,
                        target: demand.target,
                        wording,
                        judged,
                    },
                );
            }
        }
        Run {
            steps: steps.collect(),
            requirements,
        }
    }

    /// The results under each variant, and lastly those of the study as it stands.
    fn cases(&self, variants: &Variants) -> Vec<Value> {
        variants
            .plans
            .par_iter()
            .chain([self.plan])
            .map(|plan| self.case(plan, variants))
            .collect()
    }

    /// Runs what the key affects, as far as watched results and requirements need it, and keeps the rest.
    fn case(&self, plan: &Plan, variants: &Variants) -> Value {
        let (needs, mut users) = (plan.needs(), HashMap::<&str, Vec<&str>>::new());
        needs.iter().for_each(|(user, inputs)| {
            inputs
                .iter()
                .for_each(|input| users.entry(input).or_default().push(user))
        });
        let (section, varied) = (variants.key.0[0].as_str(), variants.key.0[1].as_str());
        let is_changed =
            |name: &&str| section == "study" || (section != "requirements" && *name == varied);
        let affected = closure(
            plan.waves
                .iter()
                .flatten()
                .map(String::as_str)
                .filter(is_changed),
            &users,
        );
        let is_judged = |name: &str, model: &str| {
            affected.contains(model)
                || (section == "requirements" && name == varied)
                || variants.watched.iter().any(|watched| watched == model)
        };
        let models = plan.requirements.iter().filter_map(|(name, demand)| {
            plan.node(&Input::parse(&demand.keys.model.name).name)
                .filter(|model| is_judged(name, model))
        });
        let selection = closure(
            variants
                .watched
                .iter()
                .filter_map(|name| plan.node(name))
                .chain(models),
            &needs,
        );
        let mut execution = Execution::new(plan, Some(&variants.watched));
        let kept = plan
            .steps
            .keys()
            .map(String::as_str)
            .filter(|name| !affected.contains(name) || std::ptr::eq(plan, self.plan));
        execution
            .done
            .extend(kept.filter_map(|name| Some((name, self.done.get(name)?.clone()))));
        execution.run_waves(&selection, &|_| {});
        let run = execution.outcome(
            |name| variants.watched.iter().any(|watched| watched == name),
            is_judged,
        );
        let mut results = serde_json::to_value(run.results()).unwrap_or_default();
        results["data"] = plan
            .sources
            .iter()
            .map(|(name, loaded)| (name, loaded.source.results()))
            .collect();
        results
    }
}
