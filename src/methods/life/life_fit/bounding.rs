//! From the fits to one model, whose bounds allow for what the data were left to choose.

use super::candidates::Candidate;
use super::fitted::Observed;
use super::keys::LifeFit;
use super::ranking::Finalists;
use crate::flow::RivalLives;
use crate::method::prelude::*;
use crate::method::stress::Layout;
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::Variety;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::regression::{Calibration, Contested, Regression, Rival, SharedError};
use rayon::prelude::*;

pub fn model(
    keys: &LifeFit,
    observed: &Observed,
    finalists: Finalists,
    cx: &Context,
) -> Result<Arc<dyn Regression>, Failure> {
    let builder = Builder { keys, observed, cx };

    let mut families = vec![finalists.best.family()];
    families.extend(finalists.rival_families());
    families.dedup();

    let winner = builder.bounded(finalists.best, keys.interval())?;
    if keys.interval() != Interval::Auto {
        return Ok(winner);
    }

    let mut rivals = Vec::new();
    for candidate in finalists.rivals {
        rivals.push(Rival {
            model: builder.bounded(candidate, Interval::Auto)?,
            shared_error: None,
        });
    }
    for lives in &observed.data.rivals {
        let fitted = |&family: &Variety| builder.of_other_lives(lives, family);
        rivals.par_extend(families.par_iter().filter_map(fitted));
    }

    let is_open = finalists.unbounded.is_some();
    if rivals.is_empty() && !is_open {
        return Ok(winner);
    }
    Ok(Arc::new(Contested {
        winner,
        rivals,
        is_open,
        at_use: observed.levels.at_use.clone(),
    }))
}

struct Builder<'a> {
    keys: &'a LifeFit,
    observed: &'a Observed<'a>,
    cx: &'a Context<'a>,
}

impl Builder<'_> {
    fn bounded(&self, fit: Candidate, interval: Interval) -> Result<Arc<dyn Regression>, Failure> {
        let dispersion = match interval {
            Interval::Auto => self.dispersion(&fit),
            _ => Dispersion::NONE,
        };
        let calibration = Calibration {
            interval,
            draws: self.keys.draws(self.cx),
            seed: self.cx.seed,
            dispersion,
            pivots: self.cx.pivots,
        };
        Ok(fit.into_model(self.observed.in_use(), &calibration)?)
    }

    fn dispersion(&self, fit: &Candidate) -> Dispersion {
        let Observed { rows, levels, .. } = self.observed;
        let Some(owners) = &self.observed.data.owners else {
            return Dispersion::NONE;
        };

        let at_level = |level: &_| fit.cumulative_hazard(level);
        let hazards: Vec<_> = self.observed.design().levels.iter().map(at_level).collect();
        owners.dispersion(rows, |row| hazards[levels.of_row(row)](rows[row].lower))
    }

    /// `None` where those lives have no fit, as when none of their paths reaches the threshold.
    fn of_other_lives(&self, lives: &RivalLives, family: Variety) -> Option<Rival> {
        let fit = |rows: &[Observation], interval: Interval| {
            let layout = Layout::new(&self.observed.levels, rows).ok()?;
            let candidate = Candidate::new(self.keys, &layout, family).ok()?;
            self.bounded(candidate, interval).ok()
        };

        // Only the estimates of the two ends are used, and Fisher bounds cost nothing to prepare.
        let shared_error = lives.shared_bend.as_ref().and_then(|bend| {
            let [first, second] = bend.ends.each_ref().map(|rows| fit(rows, Interval::Fisher));
            Some(SharedError {
                ends: [first.clone().or(second.clone())?, second.or(first)?],
                freedom: bend.freedom,
            })
        });
        Some(Rival {
            model: fit(&lives.rows, Interval::Auto)?,
            shared_error,
        })
    }
}
