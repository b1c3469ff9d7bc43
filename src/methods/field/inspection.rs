//! `inspection`: how often to inspect, and when to replace.

use crate::findings::LifeAt;
use crate::method::prelude::*;
use crate::method::{answers, charts};
use crate::stats::field::inspection::{self, Replacement, replacement};
use crate::stats::numeric::summary::range;

#[derive(Clone, Copy, Deserialize, JsonSchema)]
struct Costs {
    /// The cost of a planned replacement.
    planned: Positive,
    /// The whole cost of a replacement after a failure.
    failure: Positive,
}

/// The interval that keeps each target reliability, and the replacement age that costs least.
#[derive(Deserialize, JsonSchema)]
pub struct Inspection {
    /// The life model.
    model: Named<Model>,
    /// Reliabilities that a unit should keep between inspections.
    #[serde(default)]
    #[schemars(length(max = crate::limits::LIST))]
    targets: Vec<LifePoint>,
    /// { planned, failure }, for the best age of replacement.
    costs: Option<Costs>,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    #[schemars(extend("x-role" = Role::MeanLife))]
    mean_life: Estimate,
    /// The interval for each of `targets`.
    #[schemars(extend("x-role" = Role::Life))]
    periods: Vec<LifeAt>,
    /// With `costs`.
    #[serde(skip_serializing_if = "Option::is_none")]
    replacement: Option<CheapestAge>,
}

/// The age of replacement that costs least; null where running to failure is cheaper.
#[derive(Serialize, JsonSchema)]
struct CheapestAge {
    #[schemars(extend("x-role" = Role::Headline))]
    age: Estimate,
    /// Per unit of time, in the long run.
    cost_rate: Estimate,
}

pub struct Workings<'a> {
    model: &'a dyn LifeModel,
    replacement: Option<Replacement>,
}

impl Method for Inspection {
    const NAME: &'static str = "inspection";
    const CHECKS: &'static [&'static str] = &["no-optimum"];
    const DECIDES: bool = true;

    type Found = Found;
    type Workings<'a> = Workings<'a>;

    fn title() -> Text {
        say!(inspection::title)
    }

    fn questions(&self, _: &[Query]) -> Vec<Query> {
        let life = |target: &LifePoint| Query::Life(target.0);
        self.targets.iter().map(life).collect()
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let model = &*cx.get(&self.model)?.life;
        let periods = answers::ask(model, &self.questions(&[]), cx.level());
        let mean_life = model.answer(Query::MeanLife, cx.level());

        let mut checks = Checks::new();
        if let Some(check) = answers::gaps(model.basis(), &periods, mean_life, cx.wording) {
            checks.insert("not-available", check);
        }
        let replacement = self
            .costs
            .and_then(|costs| replace(model, costs, cx, &mut checks));

        let cheapest = CheapestAge {
            age: replacement
                .as_ref()
                .map_or(Estimate::NONE, |found| found.age),
            cost_rate: replacement
                .as_ref()
                .map_or(Estimate::NONE, |found| found.cost_rate),
        };
        let found = Found {
            mean_life,
            periods: LifeAt::among(&periods),
            replacement: self.costs.map(|_| cheapest),
        };
        Ok(Estimated::new(found, Workings { model, replacement }).checked(checks))
    }

    fn present(&self, found: &Found, workings: &Workings, cx: &Context, page: &mut Page) {
        let wording = cx.wording;
        for period in &found.periods {
            let target = &percent(period.reliability);
            let label = say!(inspection::interval_to_keep, target);
            let subject = say!(inspection::longest_interval, target);
            let answer = Answer::new(subject, Measure::Time, period.value);
            page.lead_with(answer.labelled(label), wording);

            let label = wording.titled(say!(inspection::interval_for, target));
            page.compare_by(label, Cell::Estimate(Measure::Time, period.value));
        }

        let mean_life = wording.answer(Query::MeanLife, found.mean_life, None);
        if found.periods.is_empty() {
            page.lead_with(mean_life, wording);
        } else {
            page.also_answer(mean_life, wording);
        }

        page.table(|| periods_table(&found.periods, wording));
        page.figure(|| periods_figure(workings.model, &found.periods, wording));
        if let Some((replacement, costs)) = workings.replacement.as_ref().zip(self.costs) {
            tell_replacement(replacement, costs, wording, page);
        }
        if !found.periods.is_empty() {
            page.headline(say!(inspection::assumes_renewal));
        }

        page.explanation = Explanation {
            text: say!(inspection::method),
            formula: equations([
                r"R(\tau) = R_0",
                r"C(T) = \frac{c_1 R(T) + c_2 [1 - R(T)]}{\int_0^T R(t) dt}",
            ]),
            symbols: say!(inspection::symbols),
            assumptions: say!(inspection::assumptions),
            reference: say!(reference::shi_2008),
        };
    }
}

fn replace(
    model: &dyn LifeModel,
    costs: Costs,
    cx: &Context,
    checks: &mut Checks,
) -> Option<Replacement> {
    let level = cx.level();
    let costs = inspection::Costs {
        planned: costs.planned.0,
        failure: costs.failure.0,
    };
    let Some(mut found) = replacement(model, costs, level) else {
        checks.insert(
            "not-available",
            Check::warn(say!(inspection::needs_a_curve)),
        );
        return None;
    };

    let rivals = model.rivals().into_iter();
    let rivals: Vec<_> = rivals
        .filter_map(|rival| replacement(rival, costs, level))
        .collect();
    if found.age.estimate.is_nan() {
        checks.insert("no-optimum", check_no_optimum(&rivals, cx.wording));
    } else {
        for rival in &rivals {
            found.allow_for(rival);
        }
    }
    Some(found)
}

fn check_no_optimum(rivals: &[Replacement], wording: &Wording) -> Check {
    let ages = rivals.iter().map(|rival| rival.age.estimate);
    match range(ages.filter(|age| age.is_finite())) {
        Some((youngest, _)) => {
            let age = wording.time(youngest);
            Check::warn(say!(inspection::rival_has_optimum, age)).detail("age", youngest)
        }
        None => Check::not_tested(say!(inspection::no_optimum)),
    }
}

fn periods_table(periods: &[LifeAt], wording: &Wording) -> Table {
    let title = say!(inspection::periods, interval = wording.interval());
    let headers = [
        say!(inspection::target),
        wording.titled(say!(inspection::interval)),
    ];
    let row = |period: &LifeAt| {
        vec![
            percent(period.reliability).into(),
            Cell::Estimate(Measure::Time, period.value),
        ]
    };
    Table::new("periods", title, headers)
        .rows(periods.iter().map(row))
        .repeating_answers()
}

fn periods_figure(model: &dyn LifeModel, periods: &[LifeAt], wording: &Wording) -> Option<Figure> {
    let curve = charts::curve(model, &charts::times(&[model], &[], wording.level()));
    let periods: Vec<Answered> = periods.iter().map(LifeAt::answered).collect();
    charts::reliability(model, &curve, &periods, wording)
}

fn tell_replacement(found: &Replacement, costs: Costs, wording: &Wording, page: &mut Page) {
    let (planned, failure) = (&stated(costs.planned.0), &stated(costs.failure.0));

    if found.age.estimate.is_nan() {
        page.headline(say!(inspection::run_to_failure, planned, failure));
    } else {
        let subject = say!(inspection::cheapest_age, planned, failure);
        let label = say!(inspection::cheapest_age_at, planned, failure);
        let answer = Answer::new(subject, Measure::Time, found.age);
        page.lead_with(answer.labelled(label), wording);
        page.remark(say!(
            inspection::saving,
            planned = number(found.cost_rate.estimate, 3),
            unplanned = number(found.run_to_failure, 3),
        ));
        let label = wording.titled(say!(inspection::replacement_age));
        page.compare_by(label, Cell::Estimate(Measure::Time, found.age));
    }

    page.figure(|| cost_figure(found, wording));
}

fn cost_figure(found: &Replacement, wording: &Wording) -> Option<Figure> {
    // The cost grows without bound at young ages, and would flatten the part that matters.
    let (least, _) = range(found.curve.iter().map(|&(_, cost)| cost))?;
    let top = (2.5 * least).max(1.2 * found.run_to_failure);
    let mut curve = found.curve.clone();
    curve.retain(|&(_, cost)| cost < 2.0 * top);

    let mut chart = Chart::new(
        charts::time_axis(say!(inspection::age_axis), &curve, wording),
        Axis::linear(say!(inspection::cost_axis)).within(Some((0.0, top))),
    );
    let cheapest = Dot {
        x: found.age.estimate,
        y: found.cost_rate.estimate,
        hint: wording.time(found.age.estimate),
    };
    chart.add(
        say!(inspection::planned),
        Tone::Series(0),
        Mark::Line(curve),
    );
    chart.add(
        say!(inspection::unplanned),
        Tone::Neutral,
        Mark::Level(found.run_to_failure),
    );
    chart.add(
        say!(inspection::cheapest),
        Tone::Series(1),
        Mark::Dots(vec![cheapest]),
    );
    Some(chart.titled(
        "cost",
        say!(inspection::cost),
        say!(inspection::cost_caption),
    ))
}
