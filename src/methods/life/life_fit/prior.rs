//! What is said of `shape_between`: whether the data agree with it, and the figure of the two.

use super::fitted::Fitted;
use crate::method::prelude::*;
use crate::stats::life::regression::{ShapeEvidence, ShapePrior};
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::range;
use rayon::prelude::*;

pub fn conflict(evidence: &ShapeEvidence, significance: f64) -> Check {
    let is_steeper = evidence.favoured() > evidence.prior.mean;
    Check::from_test(
        Ok(evidence.conflict()),
        significance,
        |evidence| say!(life_fit::prior_agrees, evidence),
        |evidence, _| say!(life_fit::prior_conflicts, evidence, is_steeper),
    )
}

pub fn statement([least, most]: [Positive; 2]) -> Text {
    let (least, most) = (stated(least.0), stated(most.0));
    say!(
        life_fit::rests_on_prior,
        least,
        most,
        mass = percent(ShapePrior::MASS)
    )
}

/// The prior, the likelihood and the posterior of the shape. `shape` is its estimate.
pub fn figure(fitted: &Fitted, prior: ShapePrior, shape: Estimate) -> Option<Figure> {
    const POINTS: usize = 61;
    /// In standard deviations of the prior, and in widths of the posterior's interval.
    const PRIOR_REACH: f64 = 3.5;
    const POSTERIOR_REACH: f64 = 0.7;

    let evidence = ShapeEvidence::new(fitted.varied.as_ref()?.plain.as_ref()?, prior);
    let ends = |centre: f64, reach: f64| [centre - reach, centre + reach];
    let of_prior = ends(prior.mean, PRIOR_REACH * prior.deviation);
    let width = (shape.upper / shape.lower).ln();
    let of_posterior = ends(shape.estimate.ln(), (0.5 + POSTERIOR_REACH) * width);
    let (low, high) = range([of_prior, of_posterior].concat())?;

    // On many failures the posterior is a small part of the whole range.
    let spans = [[low, high], of_prior, of_posterior];
    let mut places: Vec<f64> = spans
        .iter()
        .flat_map(|&[from, to]| spaced(from, to, POINTS))
        .collect();
    places.sort_by(f64::total_cmp);
    places.dedup_by(|next, kept| *next - *kept < (of_posterior[1] - of_posterior[0]) / 100.0);

    let of_data: Vec<f64> = places
        .par_iter()
        .map(|&at| evidence.log_likelihood(at))
        .collect();
    let of_prior: Vec<f64> = places.iter().map(|&at| prior.log_density(at)).collect();
    let of_both: Vec<f64> = of_data
        .iter()
        .zip(&of_prior)
        .map(|(data, prior)| data + prior)
        .collect();
    let curve = |logs: &[f64]| {
        let peak = logs.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let point = |(ln_shape, log): (&f64, &f64)| (ln_shape.exp(), (log - peak).exp());
        places.iter().zip(logs).map(point).collect()
    };

    let x = Axis::linear(say!(life_fit::shape)).within(Some((low.exp(), high.exp())));
    let mut chart = Chart::new(x, Axis::share(say!(life_fit::plausibility)));
    chart.add(
        say!(life_fit::posterior),
        Tone::Series(0),
        Mark::Line(curve(&of_both)),
    );
    chart.add(
        say!(life_fit::prior),
        Tone::Series(1),
        Mark::Patterned(curve(&of_prior)),
    );
    chart.add(
        say!(life_fit::data_alone),
        Tone::Series(2),
        Mark::Patterned(curve(&of_data)),
    );
    Some(chart.titled(
        "prior",
        say!(life_fit::prior_and_posterior),
        say!(life_fit::prior_caption),
    ))
}
