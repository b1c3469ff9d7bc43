//! Units whose pseudo-lives deserve doubt.

use super::found::{Fits, Found};
use super::unit::{Censoring, Unit, UnitLife};
use crate::method::prelude::*;
use crate::stats::degradation::paths::{Bend, Form};
use crate::stats::inference::significance::Untestable;
use crate::stats::numeric::summary::mean_and_variance;
use rayon::prelude::*;

/// A life this many times its last reading's time rests more on the form than on the readings.
const FAR: f64 = 5.0;

/// A life this many times as long is well past a last reading that had already failed.
const WELL_PAST: f64 = 1.25;

fn stretch(unit: &Unit, found: &UnitLife) -> f64 {
    found.life.estimate / unit.last().time
}

struct Survey<'a> {
    found: &'a Found,
    fits: &'a Fits<'a>,
}

impl Survey<'_> {
    /// A warning that names the units of some kind, if there are any.
    fn warning(
        &self,
        is_such: impl Fn(&Unit, &UnitLife) -> bool,
        message: impl FnOnce(Text) -> Text,
    ) -> Option<Check> {
        let all = self.fits.units.iter().zip(&self.found.units);
        let such = all.filter(|(unit, (_, found))| is_such(unit, found));
        let names: Vec<&String> = such.map(|(_, (name, _))| name).collect();
        if names.is_empty() {
            return None;
        }

        let units = say!(
            pseudo_life::some_units,
            some = count(names.len()),
            all = count(self.fits.units.len()),
            names = listed(names.iter().copied(), 5),
        );
        Some(Check::warn(message(units)).detail("units", names))
    }
}

fn path_form(form: Form, fits: &Fits) -> Check {
    let fitted = fits.units.par_iter();
    let bend = Bend::of(fitted.filter_map(|unit| Some((unit.fit.as_ref()?, unit.readings))));

    let form = &term("path", form);
    let is_chosen = !fits.forms.is_empty();
    Check::from_test(
        bend.map(|bend| bend.test()).ok_or(Untestable::FewReadings),
        SIGNIFICANCE,
        |evidence| say!(pseudo_life::no_bend, form, evidence),
        |evidence, test| {
            let speeds_up = test.statistic > 0.0;
            say!(
                pseudo_life::shared_bend,
                form,
                evidence,
                speeds_up,
                is_chosen
            )
        },
    )
}

/// Whether the lives' own errors rival their spread, among units that share their stresses.
fn noisy_lives(found: &Found, fits: &Fits) -> Option<Check> {
    /// Of the variance of ln life.
    const MOST_SHARE: f64 = 0.25;

    let mut by_stresses: IndexMap<Vec<u32>, Vec<f64>> = IndexMap::new();
    let (mut errors, mut units) = (0.0, 0.0);
    for (index, (unit, found)) in fits.units.iter().zip(found.units.values()).enumerate() {
        let Some((fit, life)) = unit
            .fit
            .as_ref()
            .filter(|fit| fit.freedom > 0)
            .zip(found.crossing())
        else {
            continue;
        };
        let stresses = fits
            .columns
            .iter()
            .map(|column| column.codes[index])
            .collect();
        by_stresses.entry(stresses).or_default().push(life.ln());
        errors += fit.error_of_log(life).powi(2);
        units += 1.0;
    }

    let alike = || by_stresses.values().filter(|lives| lives.len() > 1);
    let between: f64 = alike().map(|lives| lives.len() as f64 - 1.0).sum();
    let squares: f64 = alike()
        .map(|lives| (lives.len() as f64 - 1.0) * mean_and_variance(lives).1)
        .sum();
    let part = errors / units / (squares / between);
    if part.is_nan() {
        return None;
    }

    let check = if part > MOST_SHARE {
        Check::warn(say!(pseudo_life::noisy_lives, share = share(part.min(1.0))))
    } else {
        Check::pass(say!(pseudo_life::precise_lives))
    };
    Some(check.detail("share", part))
}

pub fn all(found: &Found, fits: &Fits) -> Checks {
    let survey = Survey { found, fits };

    let no_crossing = survey.warning(
        |unit, found| unit.fit.is_some() && found.censoring == Censoring::Right,
        |units| say!(pseudo_life::no_crossing, units),
    );
    let already_failed = survey.warning(
        |unit, found| unit.fit.is_some() && found.censoring == Censoring::Left,
        |units| say!(pseudo_life::already_failed, units),
    );
    let no_fit = survey.warning(
        |unit, _| unit.fit.is_none(),
        |units| say!(pseudo_life::no_fit, units),
    );
    let missed_crossing = survey.warning(
        |unit, found| {
            let lives_on = found.censoring == Censoring::Right || stretch(unit, found) > WELL_PAST;
            unit.fit.is_some() && fits.limit.is_reached_by(unit.last()) && lives_on
        },
        |units| {
            say!(
                pseudo_life::missed_crossing,
                units,
                is_chosen = !fits.forms.is_empty()
            )
        },
    );

    let pairs = fits.units.iter().zip(found.units.values());
    let farthest = pairs
        .map(|(unit, found)| stretch(unit, found))
        .fold(0.0, f64::max);
    let extrapolation = survey.warning(
        |unit, found| stretch(unit, found) > FAR,
        |units| {
            say!(
                pseudo_life::extrapolation,
                units,
                farthest = number(farthest, 2)
            )
        },
    );

    let or_pass = |warning: Option<Check>, passed: Text| warning.or(Some(Check::pass(passed)));
    let checks = [
        (
            "no-crossing",
            or_pass(no_crossing, say!(pseudo_life::all_cross)),
        ),
        ("already-failed", already_failed),
        ("path-fit", no_fit),
        ("path-form", Some(path_form(found.path, fits))),
        ("missed-crossing", missed_crossing),
        ("noisy-lives", noisy_lives(found, fits)),
        (
            "extrapolation",
            or_pass(extrapolation, say!(pseudo_life::none_far)),
        ),
    ];
    checks
        .into_iter()
        .filter_map(|(name, check)| Some((name, check?)))
        .collect()
}
