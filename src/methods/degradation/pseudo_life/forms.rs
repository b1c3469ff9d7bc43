//! Chooses one form of path for all units.

use crate::stats::degradation::paths::{Form, PathFit, Reading};
use crate::stats::inference::significance::aicc;
use rayon::prelude::*;

pub struct Scored {
    pub form: Form,
    pub aicc: f64,
}

/// The readings after time 0, which are the ones that every form can use.
fn later_readings(path: &[Reading]) -> usize {
    path.iter().filter(|reading| reading.time > 0.0).count()
}

/// Every form by its pooled AICc, the best first, over the units that have readings enough for all.
pub fn ranked(paths: &[&[Reading]]) -> Vec<Scored> {
    let mut paths = paths.to_vec();
    paths.retain(|path| later_readings(path) >= 2);
    let n = paths.iter().map(|path| later_readings(path)).sum::<usize>() as f64;

    // Exact fits differ only by rounding, which must not choose between them.
    let readings = paths.iter().copied().flatten();
    let noise = 1e-24 * readings.map(|reading| reading.value.powi(2)).sum::<f64>();

    let score = |form: Form| {
        let squares = residual_squares(form, &paths)
            .max(noise)
            .max(f64::MIN_POSITIVE);
        let parameters = paths.len() * form.parameter_names().len() + 1;
        let log_likelihood = -n / 2.0 * (squares / n).ln();
        Scored {
            form,
            aicc: aicc(log_likelihood, parameters as f64, n),
        }
    };

    let mut scores = Vec::from(Form::ALL.map(score));
    scores.sort_by(|a, b| a.aicc.total_cmp(&b.aicc));
    scores
}

/// Infinite where any path cannot be fitted.
fn residual_squares(form: Form, paths: &[&[Reading]]) -> f64 {
    let of_path = |path: &&[Reading]| Some(PathFit::new(form, path)?.later_residuals);
    let squares: Option<Vec<f64>> = paths.par_iter().map(of_path).collect();
    squares.map_or(f64::INFINITY, |squares| squares.iter().sum())
}
