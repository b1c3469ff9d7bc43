//! `wiener-update`: a unit's remaining life, from its readings and a prior.

mod checks;
mod figures;
mod found;
mod keys;
mod page;
mod updater;

pub use keys::WienerUpdate;

use super::threshold;
use super::wiener::{check_process, strict_paths};
use crate::method::prelude::*;
use crate::methods::degradation::fit_error::FitError;
use found::{Found, UnitUpdates};
use page::Fleet;
use rayon::prelude::*;
use updater::{Unit, Updater};

impl Method for WienerUpdate {
    const NAME: &'static str = "wiener-update";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &[
        "normal-increments",
        "independent-increments",
        "linear-drift",
        "prior-conflict",
        "small-prior",
        "already-failed",
        "open-interval",
    ];
    const DECIDES: bool = true;

    type Found = Found;
    type Workings<'a> = Fleet<'a>;

    fn title() -> Text {
        say!(wiener_update::title)
    }

    fn review(&self, review: &mut Review) {
        if let Some(threshold) = self.threshold {
            threshold::review_size(&self.data, threshold, review);
            if self.prior.is_none() && self.direction.is_none() {
                threshold::review_direction(&self.data, threshold, review);
            }
        } else if self.prior.is_none() {
            review.object("threshold", say!(wiener_update::needs_threshold));
        }
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let data = cx.get(&self.data)?;
        let prior = cx.optional(&self.prior)?;
        let paths = strict_paths(data)?;
        let updater = Updater::new(self, data, prior, cx)?;

        // Drawn once here, and not by each unit that finds it missing.
        if let Some(fitted) = updater.fitted {
            fitted.plausible()?;
        }
        let named = data.units.names.par_iter().zip(paths);
        let units = named.map(|(name, path)| updater.unit(name, path));
        let mut units: Vec<Unit> = units.collect::<Result<_, _>>()?;
        if units.iter().all(|unit| unit.last().is_none()) {
            return Err(Failure::unsuitable(say!(wiener_update::no_update)));
        }
        let found = self.found(&updater, &units);

        let mut checks = Checks::new();
        let used: Vec<_> = units.iter().map(|unit| unit.readings).collect();
        check_process(&used, updater.direction, &mut checks);
        checks::units(&units, &mut checks);
        let (conflict, conflicts) = checks::conflicts(&updater, &units, cx.wording);
        checks.insert("prior-conflict", conflict);
        if let Some(prior) = prior.filter(|_| self.fit_error() == FitError::Ignore) {
            checks::prior_size(prior, &mut checks);
        }

        let product = product(&units, cx)?;
        units.sort_by(|a, b| urgency(a).total_cmp(&urgency(b)));
        let fleet = Fleet {
            data,
            updater,
            units,
            conflicts,
        };
        Ok(Estimated::new(found, fleet).checked(checks).giving(product))
    }

    fn present(&self, _: &Found, fleet: &Fleet, cx: &Context, page: &mut Page) {
        page::fill(self, fleet, cx, page);
    }
}

impl WienerUpdate {
    fn found(&self, updater: &Updater, units: &[Unit]) -> Found {
        let direction = updater.direction;
        let updates = |unit: &Unit| (unit.name.to_owned(), UnitUpdates::of(unit, direction));

        Found {
            direction,
            fit_error: self.fit_error(),
            integration: self.integration(),
            interval: self.interval(),
            units: units.iter().map(updates).collect(),
        }
    }
}

/// The least life that may remain.
fn urgency(unit: &Unit) -> f64 {
    unit.last()
        .map_or(f64::INFINITY, |update| update.remaining.lower)
}

/// A single unit's last forecast is a life model. A fleet gives none.
fn product(units: &[Unit], cx: &Context) -> Result<Product, Failure> {
    if let [only] = units
        && let Some(last) = only.last()
    {
        return cx.model(last.forecast.clone());
    }
    Ok(Product::default())
}
