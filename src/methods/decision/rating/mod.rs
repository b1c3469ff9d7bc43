//! `rating`: the stress at which a life is still reached, as a thermal index or a derating limit.

mod found;
mod page;
mod rated;

use crate::flow::{Stressor, same_header};
use crate::method::prelude::*;
use crate::text::suggestion;
use found::{Found, SafeSide, known_value};
use rated::Rated;

/// Finds the temperature or the load at which a life is just reached.
#[derive(Deserialize, JsonSchema)]
pub struct Rating {
    /// A life model with `stress`.
    model: Named<Model>,
    /// The life to be reached.
    time: PositiveTime,
    /// The share of units that must reach it, such as 0.9 or "B10". Default: 0.5.
    reliability: Option<LifePoint>,
    /// The stress to be rated, with the others as in use. Default: the model's only one.
    column: Option<String>,
}

impl Method for Rating {
    const NAME: &'static str = "rating";
    const CHECKS: &'static [&'static str] = &["stress-range", "open-interval"];
    const DECIDES: bool = true;

    type Found = Found;
    type Workings<'a> = Rated<'a>;

    fn title() -> Text {
        say!(rating::title)
    }

    fn questions(&self, _: &[Query]) -> Vec<Query> {
        vec![Query::Life(self.reliability())]
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let rated = self.rated(cx)?;
        let stressor = rated.stressor();
        let duty = |value| rated.duty(value);
        let rater = rated.rater(&duty, self.reliability());
        let level = cx.level();

        let unmoved = || Failure::no_maximum(say!(rating::no_effect, stress = stressor.quantity()));
        let safe = rater.safe_side(level).ok_or_else(unmoved)?;
        let stress = rater.rating(self.time.0, safe, level);
        let value = known_value(stress, safe);
        if !value.is_finite() {
            let is_always_reached = value * safe.sign() < 0.0;
            return Err(Failure::no_maximum(say!(
                rating::out_of_reach,
                stress = stressor.quantity(),
                is_always_reached
            )));
        }

        let mut checks = Checks::from([("stress-range", rated.check_range(value))]);
        // The estimate of `"step.lower"` is itself a bound.
        let is_a_bound = cx.get(&self.model)?.life.basis() == Basis::BoundOnly;
        if !stress.side(safe).is_finite() && !is_a_bound {
            let message = say!(rating::no_safe_bound, stress = stressor.quantity());
            checks.insert("open-interval", Check::warn(message));
        }

        let is_heat = stressor.term.law.is_thermal() && safe == Side::Lower;
        let found = Found {
            column: stressor.key(),
            time: self.time.0,
            reliability: self.reliability(),
            stress,
            safe_side: safe.pick(SafeSide::Below, SafeSide::Above),
            halving_interval: is_heat.then(|| rater.halving_interval(value, level)),
        };
        Ok(Estimated::new(found, rated).checked(checks))
    }

    fn present(&self, found: &Found, rated: &Rated, cx: &Context, page: &mut Page) {
        page::fill(found, rated, cx.wording, page);
    }
}

impl Rating {
    fn reliability(&self) -> f64 {
        self.reliability.map_or(0.5, |point| point.0)
    }

    fn rated<'a>(&self, cx: &'a Context) -> Result<Rated<'a>, Failure> {
        let model = &self.model.name;
        let Some(under_stress) = &cx.get(&self.model)?.under_stress else {
            return Err(Failure::unsuitable(say!(rating::no_stress, model)));
        };

        let names: Vec<String> = under_stress
            .service
            .stressors
            .iter()
            .map(Stressor::key)
            .collect();
        let stress = match &self.column {
            Some(column) => names.iter().position(|name| same_header(name, column)),
            None => (names.len() == 1).then_some(0),
        };

        let help = suggestion(
            self.column.as_deref().unwrap_or_default(),
            names.iter().map(String::as_str),
        );
        let unnamed = || Failure::unsuitable(say!(rating::which_stress, model, help));
        Ok(Rated {
            under_stress,
            stress: stress.ok_or_else(unnamed)?,
        })
    }
}
