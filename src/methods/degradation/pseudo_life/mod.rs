//! `pseudo-life`: a life for each unit, from where its fitted path meets the threshold.

mod checks;
mod forms;
mod found;
mod page;
mod rivals;
mod unit;

use super::fixed::Fixed;
use super::span::Span;
use super::threshold;
use crate::flow::Factor;
use crate::method::prelude::*;
use crate::stats::degradation::paths::{Direction, Form, Limit, Reading, Template};
use crate::study::OrAuto;
use forms::Scored;
use found::{Fits, FormScore, Found};
use rayon::prelude::*;
use rivals::Rival;

use unit::{Unit, UnitLife, lives};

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
    /// Parameters that are held at stated values, such as { exponent = 0.5 }.
    #[serde(default)]
    fixed: Fixed,
    #[serde(flatten)]
    span: Span,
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
        "noisy-lives",
    ];

    type Found = Found;
    type Workings<'a> = Fits<'a>;

    fn title() -> Text {
        say!(pseudo_life::title)
    }

    fn review(&self, review: &mut Review) {
        threshold::review(&self.data, self.threshold, self.direction, review);
        self.span.review(review);
        self.fixed.review(self.path.chosen().copied(), review);
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let data = cx.get(&self.data)?;
        let limit = Limit {
            threshold: self.threshold,
            direction: threshold::direction(self.direction, data, self.threshold)?,
        };

        let (kept, paths) = self.span.of_units(data.units.each());
        if kept.is_empty() {
            return Err(Span::holds_nothing());
        }
        let names: Vec<String> = kept
            .iter()
            .map(|&unit| data.units.names[unit].clone())
            .collect();
        let of_kept = |column: &Factor| column.select(kept.iter().copied());
        let columns: Vec<Factor> = data.units.columns.iter().map(of_kept).collect();

        let (form, forms) = self.form(&paths)?;
        let rivals = rivals::of(&forms, &paths, limit, cx.level());
        let units = fit_each(self.fixed.template(form), paths)?;

        let mut lives = lives(&units, form, limit, cx.level());
        for rival in &rivals {
            rival.widen(&mut lives, cx.level());
        }
        let rows = lives.iter().map(UnitLife::observation).collect();
        let lifetimes = Lifetimes {
            units: Some(Factor::of_names("unit", names.clone())),
            rivals: rivals.iter().map(Rival::lifetimes).collect(),
            ..Lifetimes::new(rows, columns.clone(), data.units.origin.clone())
        };

        let score = |&Scored { form, aicc, .. }: &Scored| (key_of(form), FormScore { aicc });
        let found = Found {
            candidates: forms.iter().map(score).collect(),
            path: form,
            direction: limit.direction,
            units: names.into_iter().zip(lives).collect(),
        };
        let fits = Fits {
            data,
            columns,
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
        page.remarks.extend(self.span.remark(cx.wording));
        self.fixed.present(page);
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

fn fit_each(template: Template, paths: Vec<&[Reading]>) -> Result<Vec<Unit<'_>>, Failure> {
    let fit = |readings| Unit::new(template, readings);
    let units: Vec<Unit> = paths.into_par_iter().map(fit).collect();

    if units.iter().all(|unit| unit.fit.is_none()) {
        return Err(Failure::no_maximum(say!(
            pseudo_life::no_path,
            form = term("path", template.form)
        )));
    }
    Ok(units)
}
