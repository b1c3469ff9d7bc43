//! Chooses one form of path for all units, and says which others the readings leave open.

use crate::stats::degradation::paths::{Form, PathFit, Reading};
use crate::stats::inference::significance::{CLOSE_AICC, aicc};
use crate::stats::numeric::special::beta_cdf;
use rayon::prelude::*;
use std::cmp::Ordering;

pub struct Scored {
    pub form: Form,
    /// On the readings after time 0, which are the ones that every form can use.
    pub aicc: f64,
    /// On all the readings at which the form has a value.
    misfit: Misfit,
    /// Whether its paths must start at 0. A falling power does not.
    starts_at_zero: bool,
}

#[derive(Clone, Copy)]
struct Misfit {
    squares: f64,
    freedom: f64,
}

impl Misfit {
    fn variance(self) -> f64 {
        if self.freedom > 0.0 {
            self.squares / self.freedom
        } else {
            f64::INFINITY
        }
    }

    /// The chance of a variance so far above that of `error`, by F.
    fn chance_beside(self, error: Self) -> f64 {
        if self.freedom <= 0.0 || !error.variance().is_finite() || self.squares <= 0.0 {
            return 1.0;
        }
        let share = error.squares / (error.squares + self.squares);
        beta_cdf(share, error.freedom / 2.0, self.freedom / 2.0)
    }
}

impl Scored {
    fn by_variance(&self, other: &Self) -> Ordering {
        self.misfit.variance().total_cmp(&other.misfit.variance())
    }

    /// Whether the readings leave this form open beside the winner.
    ///
    /// With a few readings a unit, the AICc charges a second parameter so heavily that it cannot
    /// win even where it is plainly needed. So the residuals are compared too.
    pub fn is_close_to(&self, winner: &Self) -> bool {
        const SIGNIFICANCE: f64 = 0.05;

        if self.aicc.is_finite() && self.aicc <= winner.aicc + CLOSE_AICC {
            return true;
        }

        let (own, theirs) = (self.misfit, winner.misfit);
        if self.form.parameter_names().len() == winner.form.parameter_names().len() {
            return theirs.freedom * (own.variance() / theirs.variance()).ln() <= CLOSE_AICC;
        }
        let gain = Misfit {
            squares: theirs.squares - own.squares,
            freedom: theirs.freedom - own.freedom,
        };
        gain.chance_beside(own) < SIGNIFICANCE
    }
}

fn later_readings(path: &[Reading]) -> usize {
    path.iter().filter(|reading| reading.time > 0.0).count()
}

/// Every form, the best first, over the units that have readings enough for all. `None` where no
/// form can be judged.
pub fn ranked(paths: &[&[Reading]]) -> Option<Vec<Scored>> {
    let mut paths = paths.to_vec();
    paths.retain(|path| later_readings(path) >= 2);

    let mut scores = Vec::from(Form::USUAL.map(|form| score(form, &paths)));
    scores.sort_by(|a, b| a.aicc.total_cmp(&b.aicc));
    if !scores[0].aicc.is_finite() {
        return None;
    }

    if scores[0].starts_at_zero && rules_out_zero(&scores, &paths) {
        for scored in scores.iter_mut().filter(|scored| scored.starts_at_zero) {
            scored.aicc = f64::INFINITY;
        }
        scores.sort_by(|a, b| a.aicc.total_cmp(&b.aicc).then(a.by_variance(b)));
    }
    Some(scores)
}

fn score(form: Form, paths: &[&[Reading]]) -> Scored {
    let fits: Option<Vec<PathFit>> = paths
        .par_iter()
        .map(|path| PathFit::new(form, path))
        .collect();
    let sum = |of: fn(&PathFit) -> f64| match &fits {
        Some(fits) => fits.iter().map(of).sum(),
        None => f64::INFINITY,
    };

    // Exact fits differ only by rounding, which must not choose between them.
    let readings = paths.iter().copied().flatten();
    let rounding = 1e-24 * readings.map(|reading| reading.value.powi(2)).sum::<f64>();
    let least = rounding.max(f64::MIN_POSITIVE);

    let n = paths.iter().map(|path| later_readings(path)).sum::<usize>() as f64;
    let parameters = (paths.len() * form.parameter_names().len()) as f64;
    let log_likelihood = -n / 2.0 * (sum(|fit| fit.later_residuals).max(least) / n).ln();

    let mut freedom = 0;
    let mut starts_at_zero = false;
    for (fit, path) in fits.iter().flatten().zip(paths) {
        let is_from_zero = form != Form::Linear && fit.path.value(0.0) == 0.0;
        starts_at_zero |= is_from_zero;

        // A reading that is 0 by its `transform` tells a form that starts there nothing.
        let is_idle =
            |reading: &&Reading| is_from_zero && reading.time == 0.0 && reading.value == 0.0;
        freedom += fit
            .freedom
            .saturating_sub(path.iter().filter(is_idle).count());
    }

    Scored {
        form,
        aicc: aicc(log_likelihood, parameters + 1.0, n),
        misfit: Misfit {
            squares: sum(|fit| fit.residuals).max(least),
            freedom: freedom as f64,
        },
        starts_at_zero,
    }
}

/// What the readings at time 0 cost a form that starts at 0.
fn off_zero(paths: &[&[Reading]]) -> Misfit {
    let first = paths.iter().copied().flatten();
    let values = first.filter(|reading| reading.time == 0.0 && reading.value != 0.0);
    Misfit {
        squares: values.clone().map(|reading| reading.value.powi(2)).sum(),
        freedom: values.count() as f64,
    }
}

/// Whether the paths plainly start elsewhere, and a form that allows for that fits them best. The
/// AICc does not see this.
fn rules_out_zero(scores: &[Scored], paths: &[&[Reading]]) -> bool {
    const PLAINLY: f64 = 1e-3;

    let closest = scores.iter().min_by(|a, b| a.by_variance(b));
    closest.is_some_and(|closest| {
        !closest.starts_at_zero && off_zero(paths).chance_beside(closest.misfit) < PLAINLY
    })
}
