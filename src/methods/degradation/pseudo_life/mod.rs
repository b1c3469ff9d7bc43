//! `pseudo-life`: a life for each unit, from where its fitted path meets the threshold.

mod checks;
mod forms;
mod found;
mod page;
mod rivals;
mod unit;

use super::threshold;
use crate::flow::Factor;
use crate::method::prelude::*;
use crate::stats::degradation::paths::{Direction, Form, Reading};
use crate::study::OrAuto;
use forms::Scored;
use found::{Fits, FormScore, Found};
use rayon::prelude::*;
use rivals::Rival;

use unit::{Limit, Unit, UnitLife, lives};

/// Fits a path to each unit's readings, and takes the time at which it meets the threshold as the
/// unit's life.
#[derive(Deserialize, JsonSchema)]
pub struct PseudoLife {
    /// The readings.
    data: Named<Degradation>,
    /// The level at which a unit has failed, after any `transform`.
    threshold: f64,
    /// The way to failure. Default: from most units' first readings to the threshold.
    direction: Option<Direction>,
    /// The form of the paths; `auto` picks one for all units by AICc.
    path: OrAuto<Form>,
}

impl Method for PseudoLife {
    const NAME: &'static str = "pseudo-life";
    const GIVES: &'static [Kind] = &[Kind::Lifetimes];
    const CHECKS: &'static [&'static str] = &[
        "extrapolation",
        "no-crossing",
        "missed-crossing",
        "already-failed",
        "path-fit",
        "path-form",
    ];

    type Found = Found;
    type Workings<'a> = Fits<'a>;

    fn title() -> Text {
        say!(pseudo_life::title)
    }

    fn review(&self, review: &mut Review) {
        threshold::review_size(&self.data, self.threshold, review);
        if self.direction.is_none() {
            threshold::review_direction(&self.data, self.threshold, review);
        }
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let data = cx.get(&self.data)?;
        let limit = Limit {
            threshold: self.threshold,
            direction: threshold::direction(self.direction, data, self.threshold)?,
        };

        let paths = data.units.each();
        let (form, forms) = self.form(&paths)?;
        let rivals = rivals::of(&forms, &paths, limit, cx.level());
        let units = fit_each(form, paths)?;

        let mut lives = lives(&units, form, limit, cx.level());
        for rival in &rivals {
            rival.widen(&mut lives, cx.level());
        }
        let lifetimes = lifetimes(&lives, &rivals, data);

        let score = |&Scored { form, aicc, .. }: &Scored| (key_of(form), FormScore { aicc });
        let found = Found {
            candidates: forms.iter().map(score).collect(),
            path: form,
            direction: limit.direction,
            units: data.units.names.iter().cloned().zip(lives).collect(),
        };
        let fits = Fits {
            data,
            limit,
            forms,
            units,
        };

        let checks = checks::all(&found, &fits);
        Ok(Estimated::new(found, fits)
            .checked(checks)
            .giving(Product::of_lifetimes(lifetimes)))
    }

    fn present(&self, found: &Found, fits: &Fits, cx: &Context, page: &mut Page) {
        page::fill(found, fits, cx, page);
    }
}

impl PseudoLife {
    /// The form in use, and the ranking that chose it.
    fn form(&self, paths: &[&[Reading]]) -> Result<(Form, Vec<Scored>), Failure> {
        if let Some(&form) = self.path.chosen() {
            return Ok((form, Vec::new()));
        }

        let too_few = || Failure::unsuitable(say!(pseudo_life::too_few_for_auto));
        let forms = forms::ranked(paths).ok_or_else(too_few)?;
        Ok((forms[0].form, forms))
    }
}

fn fit_each(form: Form, paths: Vec<&[Reading]>) -> Result<Vec<Unit<'_>>, Failure> {
    let fit = |readings| Unit::new(form, readings);
    let units: Vec<Unit> = paths.into_par_iter().map(fit).collect();

    if units.iter().all(|unit| unit.fit.is_none()) {
        return Err(Failure::no_maximum(say!(
            pseudo_life::no_path,
            form = choice(form)
        )));
    }
    Ok(units)
}

fn lifetimes(lives: &[UnitLife], rivals: &[Rival], data: &Degradation) -> Lifetimes {
    let rows = lives.iter().map(UnitLife::observation).collect();
    let units = &data.units;

    Lifetimes {
        units: Some(Factor::of_names("unit", units.names.clone())),
        rivals: rivals.iter().map(Rival::lifetimes).collect(),
        ..Lifetimes::new(rows, units.columns.clone(), units.origin.clone())
    }
}
