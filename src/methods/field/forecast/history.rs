//! What the units at risk have been through, and how the model relates to them.

use crate::method::prelude::*;
use crate::stats::field::forecast::{Record, Tally};
use crate::stats::life::lifetimes::Observation;
use std::borrow::Cow;

pub struct History<'a> {
    pub data: &'a Lifetimes,
    /// With the failures of other modes as survivors.
    pub rows: Cow<'a, [Observation]>,
    /// Whether the model was fitted to these rows.
    pub is_fitted: bool,
    /// The failures of modes that the model leaves out.
    pub other_modes: f64,
    pub record: Record<'a>,
    pub total: Tally,
}

impl<'a> History<'a> {
    pub fn new(data: &'a Lifetimes, model: &'a Model) -> Self {
        let rows = rows_of_its_modes(data, model);
        let failures = |rows: &[Observation]| -> f64 {
            let failed = rows.iter().filter(|row| row.failed());
            failed.map(|row| row.count).sum()
        };

        let record = Record::new(&*model.life, &rows);
        let mut origins = model.fitted_to.iter();
        Self {
            data,
            is_fitted: origins.any(|origin| origin.overlaps(&data.origin)),
            other_modes: failures(&data.rows) - failures(&rows),
            total: record.up_to(&[record.last_age()])[0],
            record,
            rows,
        }
    }

    /// A list of the units in service has no failures, whether or not the fleet had any.
    pub fn can_be_compared(&self) -> bool {
        self.total.observed > 0.0 && self.total.expected.is_finite()
    }
}

/// Where the model is of some modes only, units that failed otherwise become survivors.
fn rows_of_its_modes<'a>(data: &'a Lifetimes, model: &Model) -> Cow<'a, [Observation]> {
    let origins = &model.fitted_to;
    let chooses_modes = !origins.is_empty() && origins.iter().all(|own| !own.modes.is_empty());
    let Some(modes) = data.modes.as_ref().filter(|_| chooses_modes) else {
        return Cow::Borrowed(&data.rows);
    };

    let is_modelled = |label: &String| {
        let label = label.to_lowercase();
        origins.iter().any(|origin| origin.modes.contains(&label))
    };
    let are_modelled: Vec<bool> = modes.labels.iter().map(is_modelled).collect();

    let mut rows = data.rows.clone();
    for (row, &code) in rows.iter_mut().zip(&modes.codes) {
        if !are_modelled[code as usize] {
            row.upper = f64::INFINITY;
        }
    }
    Cow::Owned(rows)
}
