//! A unit's readings as the rises from each to the next.

use crate::stats::degradation::paths::Direction;

#[derive(Clone)]
pub struct Rises {
    /// Its place among the units of the data, and the track of its ageing.
    pub unit: usize,
    pub track: usize,
    /// The first reading.
    pub first: f64,
    pub sizes: Vec<f64>,
    pub ln_sizes: Vec<f64>,
}

impl Rises {
    /// `values` are on the signal's own scale, and not empty.
    pub fn new(unit: usize, track: usize, values: &[f64], direction: Direction) -> Self {
        /// Of the readings: a difference that only their binary digits make.
        const ROUNDING: f64 = 1e-13;

        let rise = |pair: &[f64]| match pair[1] - pair[0] {
            change if change.abs() <= ROUNDING * pair[0].abs() => 0.0,
            change => direction.sign() * change,
        };
        let sizes: Vec<f64> = values.windows(2).map(rise).collect();

        Self {
            unit,
            track,
            first: direction.sign() * values[0],
            ln_sizes: sizes.iter().map(|size| size.ln()).collect(),
            sizes,
        }
    }

    /// The index of the first reading that is below the one before it.
    pub fn turn(&self) -> Option<usize> {
        self.sizes
            .iter()
            .position(|size| *size < 0.0)
            .map(|index| index + 1)
    }

    pub fn total(&self) -> f64 {
        self.sizes.iter().sum()
    }
}

/// Readings that equal the one before them.
#[derive(Debug, Clone, Copy)]
pub struct Ties {
    pub count: usize,
    /// Of all rises, theirs included.
    pub among: usize,
    /// The step of the readings, below which such a rise is taken to lie.
    pub resolution: f64,
}

impl Ties {
    pub fn of(units: &[Rises]) -> Self {
        let all = || {
            units
                .iter()
                .flat_map(|unit| &unit.sizes)
                .map(|size| size.abs())
        };
        let sizes: Vec<f64> = all().filter(|size| *size > 0.0).collect();

        Self {
            count: all().count() - sizes.len(),
            among: all().count(),
            resolution: resolution(&sizes),
        }
    }
}

/// The largest step of which all sizes are multiples, or else the least of them.
fn resolution(sizes: &[f64]) -> f64 {
    const MOST_STEPS: u32 = 1000;
    const SLACK: f64 = 1e-4;

    let least = sizes.iter().copied().fold(f64::INFINITY, f64::min);
    let divides_all = |step: &f64| {
        sizes
            .iter()
            .all(|size| (size / step - (size / step).round()).abs() < SLACK)
    };
    let mut steps = (1..=MOST_STEPS).map(|parts| least / f64::from(parts));
    steps.find(divides_all).unwrap_or(least)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn the_resolution_is_the_step_of_the_readings() {
        let ties = |values: &[f64]| Ties::of(&[Rises::new(0, 0, values, Direction::Decreasing)]);

        let gauge = ties(&[9.0, 8.85, 8.85, 8.6, 8.5]);
        assert_eq!((gauge.count, gauge.among), (1, 4));
        assert_close(gauge.resolution, 0.05, 1e-9);

        let unrounded = ties(&[2f64.sqrt(), 1.0, 1.0, 0.3f64.sqrt(), 0.1f64.sqrt()]);
        assert_close(unrounded.resolution, 0.3f64.sqrt() - 0.1f64.sqrt(), 1e-12);
    }
}
