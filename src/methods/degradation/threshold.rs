//! The keys `threshold` and `direction`, for every method that takes readings to a limit.

use crate::method::prelude::*;
use crate::stats::degradation::paths::Direction;

/// Both of the reviews below.
pub fn review(
    data: &Named<Degradation>,
    threshold: f64,
    direction: Option<Direction>,
    review: &mut Review,
) {
    review_size(data, threshold, review);
    if direction.is_none() {
        review_direction(data, threshold, review);
    }
}

/// Objects to a percentage where the readings are fractions lost, of which all is 1.
pub fn review_size(data: &Named<Degradation>, threshold: f64, review: &mut Review) {
    let stays_within_one = |set: &Degradation| {
        let mut readings = set.units.items.iter();
        set.is_fraction_lost && readings.all(|reading| reading.value <= 1.0)
    };

    if threshold > 1.0 && review.data(data).into_iter().any(stays_within_one) {
        let (written, meant) = (verbatim(threshold), verbatim(threshold / 100.0));
        review.object("threshold", say!(threshold::more_than_all, written, meant));
    }
}

/// Objects where the readings do not show which way leads to the threshold.
pub fn review_direction(data: &Named<Degradation>, threshold: f64, review: &mut Review) {
    let is_tied = |set: &Degradation| set.direction(threshold).is_none();

    if review.data(data).into_iter().any(is_tied) {
        review.object("threshold", say!(threshold::needs_direction));
    }
}

/// The stated direction, or else the way from most units' first readings to the threshold.
pub fn direction(
    stated: Option<Direction>,
    data: &Degradation,
    threshold: f64,
) -> Result<Direction, Failure> {
    stated
        .or_else(|| data.direction(threshold))
        .ok_or_else(|| Failure::unsuitable(say!(threshold::no_direction)))
}

pub fn draw(threshold: f64, chart: &mut Chart) {
    chart.add(say!(label::threshold), Tone::Danger, Mark::Level(threshold));
}
