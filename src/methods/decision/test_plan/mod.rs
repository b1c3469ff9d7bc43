//! `test-plan`: the test that would demonstrate a reliability or a mean life.

mod found;
mod keys;
mod mean_page;
mod reliability_page;
mod sizing;

pub use keys::TestPlan;

use crate::method::prelude::*;
use crate::method::stress::{Assumed, KnownFound, Levels, Stressed};
use crate::stats::life::lifetimes::Observation;
use found::Found;
use sizing::{Goal, Planned};

impl Method for TestPlan {
    const NAME: &'static str = "test-plan";
    const CHECKS: &'static [&'static str] = &["assumed-shape", "stress-range", "stress-direction"];
    const DECIDES: bool = true;
    const ONE_SIDED: bool = true;

    type Found = Found;
    type Workings<'a> = Planned;

    fn title() -> Text {
        say!(test_plan::title)
    }

    fn review(&self, review: &mut Review) {
        self.review_keys(review);
    }

    fn stresses(&self) -> Option<Stressed<'_>> {
        Some(Stressed {
            keys: &self.stress,
            data: None,
            estimates: false,
        })
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let planned = Planned::new(self, cx.level())?;
        let Planned { goal, size, levels } = &planned;

        let mut checks = Checks::new();
        if let Some(check) = self.check_shape(&planned, cx.wording) {
            checks.insert("assumed-shape", check);
        }

        let resize = |varied: Option<&Levels>| goal.size(self, varied.unwrap_or(levels));
        let assumed = Assumed::all(levels, resize);
        let found = Found {
            size: *size,
            failures: whole(goal.failures()),
            shape: self.shape(),
            producer_risk: planned.producer_risk(self),
            chance_of_passing: planned.chances(),
            stress: KnownFound::new(levels, &rows(&planned), assumed, cx, &mut checks),
        };
        Ok(Estimated::new(found, planned).checked(checks))
    }

    fn present(&self, found: &Found, planned: &Planned, cx: &Context, page: &mut Page) {
        match &planned.goal {
            Goal::Reliability(goal) => {
                reliability_page::fill(self, found, goal, planned, cx.wording, page)
            }
            Goal::Mean(goal) => mean_page::fill(self, found, goal, planned, cx.wording, page),
        }

        let levels = &planned.levels;
        found
            .stress
            .present(levels, &rows(planned), cx.wording, page);
        let assumed = page.assumed.iter().cloned().map(Headline::words);
        page.headlines.extend(assumed);

        // The producer's risk decides the failures allowed, which are then an answer.
        if self.producer_risk.is_none() {
            page.input("failures", count(found.failures));
        }
        if let Goal::Reliability(_) = planned.goal {
            page.input("shape", stated(found.shape));
        }
        page.explanation.assumptions = page
            .explanation
            .assumptions
            .clone()
            .then(levels.assumptions());
    }
}

/// The test as it is hoped to end.
fn rows(planned: &Planned) -> [Observation; 1] {
    let units = planned.size.units.map_or(1.0, |units| units as f64);
    [Observation::survivor(planned.size.length()).times(units)]
}

impl TestPlan {
    fn check_shape(&self, planned: &Planned, wording: &Wording) -> Option<Check> {
        let Goal::Reliability(goal) = &planned.goal else {
            return None;
        };
        if self.shape.is_some() || !planned.rests_on_shape() {
            return None;
        }

        Some(Check::warn(say!(
            test_plan::assumed_shape,
            is_accelerated = planned.levels.has_stress(),
            length = wording.time(planned.age()),
            time = wording.stated_time(goal.time),
            is_shorter = planned.age() < goal.time,
        )))
    }
}
