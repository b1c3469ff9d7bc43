//! `remaining-life`: what is left to units in service, by their readings or by their age alone.

mod checks;
mod figures;
mod found;
mod page;
mod units;

use super::fit_error::FitError;
use crate::findings::LifeAt;
use crate::limits;
use crate::method::answers;
use crate::method::prelude::*;
use crate::stats::degradation::wear::Populations;
use crate::stats::life::aged::Aged;
use found::{Found, UnitFound};
use units::{Fleet, Follower};

/// Forecasts the life that is left to units in service, from their readings or their age.
#[derive(Deserialize, JsonSchema)]
pub struct RemainingLife {
    /// With `data`, a `mixed-paths` or `process-fit` step. With `age`, any life model.
    model: Named<Model>,
    /// The readings of the units in service.
    data: Option<Named<Degradation>>,
    /// In place of `data`: the age that a unit has reached in use.
    age: Option<Time>,
    /// Reliabilities at which to give the remaining life.
    #[serde(default)]
    #[schemars(length(max = limits::LIST))]
    remaining_at: Vec<LifePoint>,
    /// With `data`: whether to allow for the error of the model. Default: `include`.
    fit_error: Option<FitError>,
    /// With `data`: how many of the model's draws are updated for each unit. Default: 500.
    draws: Option<Draws>,
}

impl Method for RemainingLife {
    const NAME: &'static str = "remaining-life";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &[
        "unit-conflict",
        "already-failed",
        "extrapolation",
        "open-interval",
        "unit-stress",
        "missing-baseline",
        "other-transform",
    ];
    const DECIDES: bool = true;

    type Found = Found;
    type Workings<'a> = Option<Fleet<'a>>;

    fn title() -> Text {
        say!(remaining_life::title)
    }

    fn review(&self, review: &mut Review) {
        review.one_of(("data", self.data.is_some()), ("age", self.age.is_some()));
        if self.age.is_some() {
            let of_readings = [
                ("fit_error", self.fit_error.is_some()),
                ("draws", self.draws.is_some()),
            ];
            review.unused(&of_readings, |key| say!(remaining_life::needs_data, key));
        }
    }

    fn questions(&self, asked: &[Query]) -> Vec<Query> {
        let Some(Time(age)) = self.age else {
            return vec![Query::Life(0.5)];
        };

        // A remaining life lies at least as far out as the age and as the same life from new.
        let from_new = |query: Query| match query {
            Query::Reliability(time) => Query::Reliability(age + time),
            Query::Hazard(time) => Query::Hazard(age + time),
            other => other,
        };
        let all = asked.iter().copied().chain(self.lives_asked());
        all.map(from_new).chain([Query::Reliability(age)]).collect()
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        match cx.optional(&self.data)? {
            Some(data) => self.by_readings(data, cx),
            None => self.by_age(self.age.map_or(0.0, |age| age.0), cx),
        }
    }

    fn present(&self, found: &Found, fleet: &Option<Fleet>, cx: &Context, page: &mut Page) {
        match fleet {
            Some(fleet) => page::of_fleet(found, fleet, cx, page),
            None => page::of_age(found, cx, page),
        }

        if let Some(fit_error) = found.fit_error {
            page.input("fit_error", term("fit_error", fit_error));
        }
        if found.fit_error == Some(FitError::Include) {
            page.input("draws", count(self.draws(cx)));
        }
    }
}

impl RemainingLife {
    fn draws(&self, cx: &Context) -> usize {
        cx.needs.draws(self.draws.map_or(500, |draws| draws.0))
    }

    fn lives_asked(&self) -> Vec<Query> {
        self.remaining_at
            .iter()
            .map(|point| Query::Life(point.0))
            .collect()
    }

    fn by_age<'a>(&self, age: f64, cx: &Context) -> Estimation<'a, Self> {
        /// Below this share, too few digits are left of the units that remain.
        const FEWEST: f64 = 1e-12;

        let aged = Aged {
            model: Arc::clone(&cx.get(&self.model)?.life),
            age,
        };
        let reaching = aged.reaching();
        let is_unknown = reaching.is_nan() && aged.basis() != Basis::BoundOnly;
        if reaching < FEWEST || is_unknown {
            let age = cx.wording.stated_time(age);
            return Err(Failure::unsuitable(say!(
                remaining_life::age_out_of_reach,
                model = &self.model.name,
                age,
                is_unknown
            )));
        }

        let lives = answers::ask(&aged, &self.lives_asked(), cx.level());
        let mut checks = Checks::new();
        checks.extend(checks::age(reaching).map(|check| ("extrapolation", check)));
        let gaps = answers::gaps(aged.basis(), &lives, Estimate::around(1.0, 0.0), cx.wording);
        checks.extend(
            gaps.filter(Check::warns)
                .map(|check| ("not-available", check)),
        );

        let found = Found {
            age: Some(age),
            reaching: Some(reaching),
            remaining_life: LifeAt::among(&lives),
            fit_error: None,
            units: IndexMap::new(),
        };
        Ok(Estimated::new(found, None)
            .checked(checks)
            .giving(cx.model(Arc::new(aged))?.counting_from_now()))
    }

    fn by_readings<'a>(&self, data: &'a Degradation, cx: &'a Context) -> Estimation<'a, Self> {
        let model = &self.model.name;
        let cannot_follow = || Failure::unsuitable(say!(remaining_life::cannot_follow, model));
        let wearing = cx
            .get(&self.model)?
            .wearing
            .as_deref()
            .ok_or_else(cannot_follow)?;

        let fit_error = self.fit_error.unwrap_or_default();
        if fit_error == FitError::Include && wearing.samples[0].draws.is_empty() {
            return Err(Failure::unsuitable(say!(remaining_life::no_draws, model)));
        }
        let draws = self.draws(cx);
        let follower = Follower {
            wearing,
            populations: Populations::new(
                &wearing.samples,
                (fit_error == FitError::Include).then_some(draws),
                cx.seed,
            ),
            questions: [self.lives_asked(), cx.common.asked()].concat(),
            cx,
        };

        let mut fleet = follower.fleet(data)?;
        let mut checks = checks::fleet(&fleet);
        if fit_error == FitError::Ignore {
            checks.insert(
                "not-available",
                Check::not_tested(say!(remaining_life::taken_as_exact)),
            );
        }
        let found = Found {
            age: None,
            reaching: None,
            remaining_life: Vec::new(),
            fit_error: Some(fit_error),
            units: fleet
                .units
                .iter()
                .map(|unit| (unit.name.to_owned(), UnitFound::of(unit)))
                .collect(),
        };

        // A single unit's forecast is a life model. A fleet gives none.
        let product = match (&fleet.units[..], &fleet.most_urgent) {
            ([_], Some(forecast)) => cx.model(forecast.lives.clone())?.counting_from_now(),
            _ => Product::default(),
        };
        fleet.sort_by_urgency();
        Ok(Estimated::new(found, Some(fleet))
            .checked(checks)
            .giving(product))
    }
}
