//! Runs steps: wave by wave, group by group, sparing whatever does not depend on a failure.

use super::plan::{Plan, PlannedStep, Selection};
use super::requirement::Demand;
use super::{assumptions, needs};
use crate::findings::{
    Attempt, Caveat, Code, Failure, Findings, GROUPS_SHOWN, Input, Requirement, Run, Step,
};
use crate::flow::{Grouped, Product};
use crate::method::reruns::Reruns;
use crate::method::{Audience, Context, Needs};
use crate::stats::inference::estimate::Sides;
use crate::stats::life::regression::PivotStore;
use crate::stats::numeric::random::Seed;
use crate::text::{Text, Wording, say, verbatim};
use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;
use std::collections::{HashMap, HashSet};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

/// Told the name of each step as it ends.
pub type Progress<'a> = &'a (dyn Fn(&str) + Sync);

#[derive(Clone)]
pub struct Done {
    /// `None` for a group that gave nothing.
    products: Arc<Grouped<Option<Product>>>,
    /// `None` for a source, and for a step whose results nobody reads.
    step: Option<Arc<Step>>,
}

pub enum Purpose {
    Report,
    /// Nothing is shown, and only the results of these steps are read.
    Rerun(Selection),
}

pub struct Execution<'a> {
    pub plan: &'a Plan,
    pub done: HashMap<&'a str, Done>,
    purpose: Purpose,
    /// The steps whose products something takes. Others are dropped at once, since a model may
    /// hold many draws.
    taken: HashSet<String>,
    needs: HashMap<String, Needs>,
}

impl<'a> Execution<'a> {
    pub fn new(plan: &'a Plan, purpose: Purpose) -> Self {
        let mut done = HashMap::new();
        for (name, loaded) in &plan.sources {
            let products = Arc::new(loaded.products.map(|product| Some(product.clone())));
            done.insert(
                name.as_str(),
                Done {
                    products,
                    step: None,
                },
            );
        }

        let inputs = plan.steps.values().flat_map(PlannedStep::inputs);
        let mut taken: HashSet<String> = inputs.map(|input| input.name).collect();
        taken.extend(
            plan.requirements
                .values()
                .map(|demand| demand.model.name.clone()),
        );
        // A variation may point a key at any step.
        if plan.steps.values().any(|step| step.variants.is_some()) {
            taken.extend(plan.steps.keys().cloned());
        }

        Self {
            plan,
            done,
            purpose,
            taken,
            needs: needs::of_steps(plan),
        }
    }

    /// Runs the selected steps that have not run yet, other than those that rerun the study.
    pub fn run_waves(&mut self, selection: &Selection, progress: Progress) {
        let plan = self.plan;
        for wave in &plan.waves {
            let is_due = |name: &&String| {
                selection.contains(*name) && !self.done.contains_key(name.as_str())
            };
            let steps = wave
                .iter()
                .filter(is_due)
                .filter_map(|name| plan.steps.get_key_value(name));
            let due: Vec<_> = steps
                .filter(|(_, step)| step.job.variations().is_none())
                .collect();

            let run = |(name, step): (&'a String, &PlannedStep)| {
                let done = self.run_step(name, step, &Reruns::default());
                progress(name);
                (name.as_str(), done)
            };
            let finished: Vec<(&str, Done)> = due.into_par_iter().map(run).collect();
            self.done.extend(finished);
        }
    }

    /// What an input gives a group, or what becomes of a step that needs it.
    fn product(&self, input: &Input, group: Option<&str>) -> Result<Product, Attempt> {
        let name = &input.name;
        let Some(member) = self
            .done
            .get(name.as_str())
            .and_then(|done| done.products.get(group))
        else {
            let message = say!(
                step::unpaired_group,
                input = name,
                group = group.unwrap_or_default()
            );
            return Err(Attempt::Failed(Failure::new(Code::UnpairedGroup, message)));
        };

        let mut product = member
            .clone()
            .ok_or_else(|| Attempt::Skipped(name.clone()))?;
        if let Some(model) = product.model.as_mut().filter(|_| input.lower) {
            model.lower();
        }
        Ok(product)
    }

    /// `one` for each group of any of the inputs, with the group's position; or once, if none is
    /// grouped.
    fn by_group<T: Send>(
        &self,
        inputs: &[Input],
        one: impl Fn(usize, Option<&str>) -> T + Sync,
    ) -> Grouped<T> {
        let mut header = None;
        let mut groups = IndexSet::new();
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

        let member = |(index, group): (usize, &String)| (group.clone(), one(index, Some(group)));
        let members: Vec<_> = Vec::from_iter(groups)
            .into_par_iter()
            .enumerate()
            .map(member)
            .collect();
        Grouped::Groups {
            by: by.clone(),
            members: members.into_iter().collect(),
        }
    }

    /// Who sees the findings of a step's group; `None` if nobody reads even its results.
    fn audience(&self, step: &str, group: usize) -> Option<Audience> {
        match &self.purpose {
            Purpose::Report if group < GROUPS_SHOWN => Some(Audience::Section),
            Purpose::Report => Some(Audience::Summary),
            Purpose::Rerun(read) => read.contains(step).then_some(Audience::Rerun),
        }
    }

    pub fn run_step(&self, name: &str, planned: &PlannedStep, reruns: &Reruns) -> Done {
        let common = &planned.common;
        let wording = self.plan.wording_of(planned);
        let seed = Seed(self.plan.settings.seed()).named(name);
        let pivots = PivotStore::default();
        let inputs: Vec<Input> = planned.inputs().collect();

        let run_group = |index: usize, group: Option<&str>| {
            let mut products = HashMap::new();
            for (reference, input) in planned.references.iter().zip(&inputs) {
                products.insert(reference.as_str(), self.product(input, group)?);
            }
            let cx = Context {
                common,
                wording: &wording,
                needs: &self.needs[name],
                seed,
                inputs: products,
                pivots: &pivots,
                reruns,
            };

            let (findings, product) = attempt(planned, &cx, self.audience(name, index))?;
            let kept = if self.taken.contains(name) {
                product
            } else {
                Product::default()
            };
            Ok((findings, kept))
        };
        let results = self.by_group(&inputs, run_group);

        let products =
            results.map(|result| result.as_ref().ok().map(|(_, product)| product.clone()));
        let attempts = results.into_map(|result| match result {
            Ok((findings, _)) => findings.map(Attempt::Done),
            Err(attempt) => Some(attempt),
        });
        let step = attempts
            .transpose()
            .map(|attempts| self.describe(name, planned, wording, attempts));
        Done {
            products: Arc::new(products),
            step: step.map(Arc::new),
        }
    }

    fn describe(
        &self,
        name: &str,
        planned: &PlannedStep,
        wording: Wording,
        attempts: Grouped<Attempt>,
    ) -> Step {
        let PlannedStep { entry, common, .. } = planned;
        let assumptions = match self.purpose {
            Purpose::Report => assumptions::of_step(self.plan, planned, &wording, &attempts),
            Purpose::Rerun(_) => Vec::new(),
        };

        Step {
            method: entry.name,
            method_title: (entry.title)(),
            title: self.title(name, planned),
            assumptions,
            note: common.note.clone(),
            wording,
            inputs: planned.inputs().collect(),
            watched: planned.watched().collect(),
            gives_model: entry.gives_model(),
            decides: entry.decides,
            asked: !common.asked().is_empty(),
            attempts,
        }
    }

    /// The study's, or else the method's. Only steps that would share that need their names too.
    fn title(&self, name: &str, planned: &PlannedStep) -> Text {
        if let Some(title) = &planned.common.title {
            return verbatim(title);
        }

        let method = (planned.entry.title)();
        let untitled = self
            .plan
            .steps
            .values()
            .filter(|step| step.common.title.is_none());
        let mut alike = untitled.filter(|step| step.entry.name == planned.entry.name);
        match alike.nth(1) {
            Some(_) => say!(step::title, method, name),
            None => method,
        }
    }

    /// The warnings of a model and of all that it rests on.
    fn caveats(&self, model: &str, group: Option<&str>) -> Vec<Caveat> {
        let mut caveats = Vec::new();
        let mut names = IndexSet::from([model]);

        let mut next = 0;
        while let Some(&name) = names.get_index(next) {
            next += 1;
            if let Some(loaded) = self.plan.sources.get(name) {
                caveats.extend(Caveat::among(&loaded.source.checks, name));
            }
            let Some(step) = self.done.get(name).and_then(|done| done.step.as_ref()) else {
                continue;
            };

            let findings = step.attempts.get(group).and_then(Attempt::findings);
            if let Some(findings) = findings {
                caveats.extend(Caveat::among(&findings.checks, name));
            }
            match findings.and_then(|findings| findings.rests_on.as_ref()) {
                Some(only) => names.extend([only.name.as_str()]),
                None => names.extend(step.inputs.iter().map(|input| input.name.as_str())),
            }
        }
        caveats
    }

    fn judge(&self, demand: &Demand) -> Requirement {
        let wording = self.plan.wording(demand.confidence, Some(Sides::One));
        let judge_group = |_, group: Option<&str>| {
            let model = self
                .product(&demand.model, group)
                .ok()
                .and_then(|product| product.model);
            demand.judge(
                model.as_ref(),
                &wording,
                self.caveats(&demand.model.name, group),
            )
        };

        Requirement {
            title: demand.title.clone(),
            model: demand.model.clone(),
            query: demand.query,
            target: demand.target,
            fit: demand.fit,
            judged: self.by_group(std::slice::from_ref(&demand.model), judge_group),
            wording,
        }
    }

    /// Of the steps that have run, those that are wanted; and of the requirements on them, those
    /// that are to be judged.
    pub fn outcome(
        &self,
        is_wanted: impl Fn(&str) -> bool,
        is_judged: impl Fn(&str, &Demand) -> bool,
    ) -> Run {
        let mut steps = IndexMap::new();
        for name in self.plan.steps.keys().filter(|name| is_wanted(name)) {
            if let Some(step) = self
                .done
                .get(name.as_str())
                .and_then(|done| done.step.clone())
            {
                steps.insert(name.clone(), step);
            }
        }

        let mut requirements = IndexMap::new();
        for (name, demand) in &self.plan.requirements {
            if self.done.contains_key(demand.model.name.as_str()) && is_judged(name, demand) {
                requirements.insert(name.clone(), self.judge(demand));
            }
        }
        Run {
            steps,
            requirements,
        }
    }
}

/// Runs a method once. Without an audience it gives no findings. A panic fails this step alone.
fn attempt(
    planned: &PlannedStep,
    cx: &Context,
    audience: Option<Audience>,
) -> Result<(Option<Box<Findings>>, Product), Attempt> {
    let run = || match audience {
        Some(audience) => {
            let (findings, product) = planned.job.run(cx, audience)?;
            Ok((Some(Box::new(findings)), product))
        }
        None => Ok((None, planned.job.product(cx)?)),
    };

    let fault = |_| Err(Failure::new(Code::Internal, say!(step::internal_fault)));
    catch_unwind(AssertUnwindSafe(run))
        .unwrap_or_else(fault)
        .map_err(Attempt::Failed)
}
