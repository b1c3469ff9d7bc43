//! The specimens of one time and stress, and their likelihood.

use crate::stats::inference::significance::{Test, Tested, Untestable};
use crate::stats::numeric::hermite::Bell;
use crate::stats::numeric::minimise::golden_section;
use crate::stats::numeric::special::{LN_SQRT_TAU, mills_ratio, normal_cdf};
use crate::stats::numeric::summary::range;

/// The ends between which a reading lies. They are equal, or one is infinite.
type Ends = (f64, f64);

#[derive(Clone)]
pub struct Batch {
    /// Its place among the batches, and the track of its ageing.
    pub index: usize,
    pub track: usize,
    pub readings: Vec<Ends>,
    /// Of the readings that are not censored.
    pub exact: f64,
    mean: f64,
    squares: f64,
    censored: Vec<Ends>,
}

fn ln_normal_cdf(z: f64) -> f64 {
    if z > 0.0 {
        return (-normal_cdf(-z)).ln_1p();
    }
    mills_ratio(-z).ln() - z * z / 2.0 - LN_SQRT_TAU
}

impl Batch {
    pub fn new(index: usize, track: usize, readings: Vec<Ends>) -> Self {
        let (exact, censored): (Vec<Ends>, Vec<Ends>) =
            readings.iter().partition(|(lower, upper)| lower == upper);
        let mean = exact.iter().map(|(value, _)| value).sum::<f64>() / exact.len().max(1) as f64;

        Self {
            index,
            track,
            readings,
            exact: exact.len() as f64,
            mean,
            squares: exact.iter().map(|(value, _)| (value - mean).powi(2)).sum(),
            censored,
        }
    }

    /// Each reading, or the limit at which it was censored.
    pub fn values(&self) -> impl Iterator<Item = f64> {
        self.readings
            .iter()
            .map(|&(lower, upper)| if lower.is_finite() { lower } else { upper })
    }

    pub fn is_censored(&self) -> bool {
        !self.censored.is_empty()
    }

    /// Where its true mean is `mean`.
    fn log_likelihood_at(&self, mean: f64, sigma: f64) -> f64 {
        let squares = self.squares + self.exact * (self.mean - mean).powi(2);
        let of_exact = -squares / (2.0 * sigma * sigma) - self.exact * (sigma.ln() + LN_SQRT_TAU);

        let beyond = |&(lower, upper): &Ends| {
            if lower.is_finite() {
                mean - lower
            } else {
                upper - mean
            }
        };
        let of_censored = self
            .censored
            .iter()
            .map(|ends| ln_normal_cdf(beyond(ends) / sigma));
        of_exact + of_censored.sum::<f64>()
    }

    /// Its likelihood, and what is known of its own effect in spreads.
    pub fn bell(&self, mean: f64, sigma: f64, spread: f64) -> Bell {
        const NODES: usize = 15;

        let pull = spread * self.exact / (sigma * sigma);
        let curvature = 1.0 + spread * pull;
        let centre = (self.mean - mean) * pull / curvature;
        let width = curvature.sqrt().recip();
        let at_score = |score: f64| self.log_likelihood_at(mean + spread * score, sigma);

        if self.is_censored() && spread != 0.0 {
            return Bell::of(at_score, centre, width, NODES);
        }
        Bell {
            ln_mean: at_score(centre) - centre * centre / 2.0 + width.ln(),
            centre,
            spread: width,
        }
    }

    /// At the mean that suits it best.
    fn best_log_likelihood(&self, sigma: f64) -> f64 {
        /// In sigmas. Beyond it a batch that is all censored gains nothing more.
        const REACH: f64 = 7.0;

        if !self.is_censored() {
            return self.log_likelihood_at(self.mean, sigma);
        }
        let (low, high) = range(self.values()).unwrap_or_default();
        let loss = |mean: f64| -self.log_likelihood_at(mean, sigma);
        -loss(golden_section(
            loss,
            low - REACH * sigma,
            high + REACH * sigma,
        ))
    }
}

/// A fit with so many `coefficients` in its mean, against a mean for each batch. Without
/// censoring this is the F test of lack of fit.
pub fn against_batch_means(
    batches: &[Batch],
    log_likelihood: f64,
    sigma: f64,
    coefficients: usize,
) -> Tested {
    let specimens: usize = batches.iter().map(|batch| batch.readings.len()).sum();
    let has_pure_error = batches.iter().any(|batch| batch.squares > 0.0);
    if batches.len() <= coefficients || !has_pure_error {
        return Err(Untestable::FewReadingsForTest);
    }

    let loss = |ln_sigma: f64| {
        -batches
            .iter()
            .map(|batch| batch.best_log_likelihood(ln_sigma.exp()))
            .sum::<f64>()
    };
    let widest = -loss(golden_section(loss, sigma.ln() - 12.0, sigma.ln() + 1.0));

    let freedom = (batches.len() - coefficients) as f64;
    let spare = (specimens - batches.len()) as f64;
    Ok(Test::small_sample(
        2.0 * (widest - log_likelihood),
        freedom,
        specimens as f64,
        spare,
    ))
}
