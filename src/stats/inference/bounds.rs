//! A quantity's bounds by each method, whichever solver fitted the model.

use super::estimate::{Level, Side};
use super::interval::Interval;

/// What a fit knows of one quantity.
pub trait Uncertain {
    /// The value at the maximum of the likelihood.
    fn estimate(&self) -> f64;

    /// By the delta method; NaN where the quantity is not finite all around the maximum.
    fn standard_error(&self) -> f64;

    /// Where the profile log-likelihood has fallen by z²/2.
    fn profile_bound(&self, side: Side, level: Level) -> f64;

    /// Where r*, the modified root of the deviance, has risen to z.
    fn modified_bound(&self, side: Side, level: Level) -> f64;

    /// The value under each draw of the parameters.
    fn draws(&self) -> Vec<f64>;

    fn bound(&self, interval: Interval, side: Side, level: Level) -> f64 {
        let percentile = || level.percentile(side, self.draws());

        match interval {
            Interval::Likelihood => self.profile_bound(side, level),
            Interval::Auto | Interval::ModifiedLikelihood => self.modified_bound(side, level),
            Interval::Fisher => match self.standard_error() {
                error if error.is_nan() => without_error(side),
                error => self.estimate() + side.sign() * level.z() * error,
            },
            Interval::MonteCarlo | Interval::Pivotal => percentile(),
            // On few failures the draws can all lie to one side of the estimate.
            Interval::Bootstrap | Interval::Posterior => {
                side.outermost(percentile(), self.estimate())
            }
            Interval::PivotalAndLikelihood => {
                side.outermost(percentile(), self.profile_bound(side, level))
            }
        }
    }
}

/// The bound of a quantity that is infinite at or beside the maximum.
pub fn without_error(side: Side) -> f64 {
    side.pick(f64::NAN, f64::INFINITY)
}
