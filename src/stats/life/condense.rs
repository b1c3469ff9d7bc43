//! A few thousand weighted rows that stand in for millions.
//!
//! Times fall into narrow logarithmic bins, and each bin becomes the two-point Gauss rule of its own rows. That
//! keeps four moments, so the sum of a smooth function over the rows is kept to the fourth power of the bin width.

use super::lifetimes::{Observation, canonical};
use crate::stats::numeric::summary::range;

/// Fewer rows than this are cheap enough as they are.
pub const WORTH_CONDENSING: usize = 10_000;

const MOST_BINS: u64 = 1024;

pub struct Condensed {
    pub rows: Vec<Observation>,
    /// No bin is wider than this share of its times.
    pub relative_width: f64,
}

pub fn condense(rows: &[Observation]) -> Condensed {
    let plain = |row: &&Observation| !row.is_inspected() && row.entry == 0.0 && row.lower > 0.0;
    let span = range(rows.iter().filter(plain).map(|row| row.lower));
    let Some((low, high)) = span.filter(|_| rows.len() > WORTH_CONDENSING) else {
        return Condensed {
            rows: canonical(rows.to_vec()),
            relative_width: 0.0,
        };
    };
    // The leading bits of a float are a logarithmic scale that costs no logarithm.
    let shift = (0..63)
        .find(|shift| (high.to_bits() - low.to_bits()) >> shift < MOST_BINS)
        .unwrap_or(63);
    let mut bins = vec![Bin::default(); 2 * MOST_BINS as usize];
    let mut kept = Vec::new();
    for row in rows {
        if plain(&row) {
            let index = ((row.lower.to_bits() - low.to_bits()) >> shift) as usize;
            bins[2 * index + usize::from(row.failed())].add(row.lower, row.count);
        } else {
            kept.push(*row);
        }
    }
    for (index, bin) in bins.iter().enumerate() {
        let row = if index % 2 == 1 {
            Observation::failure
        } else {
            Observation::survivor
        };
        kept.extend(
            bin.nodes()
                .into_iter()
                .filter(|node| node.1 > 0.0)
                .map(|(time, count)| row(time).times(count)),
        );
    }
    Condensed {
        rows: canonical(kept),
        relative_width: 2f64.powi(shift - 52),
    }
}

/// Weighted powers 0 to 3 of the distance from the bin's first time.
#[derive(Clone, Copy, Default)]
struct Bin {
    origin: f64,
    sums: [f64; 4],
}

impl Bin {
    fn add(&mut self, time: f64, count: f64) {
        if self.sums[0] == 0.0 {
            self.origin = time;
        }
        let d = time - self.origin;
        self.sums
            .iter_mut()
            .zip([1.0, d, d * d, d * d * d])
            .for_each(|(sum, power)| *sum += count * power);
    }

    fn nodes(&self) -> [(f64, f64); 2] {
        let total = self.sums[0];
        let [_, mean, square, cube] = self.sums.map(|sum| sum / total);
        let variance = square - mean * mean;
        if total == 0.0 || variance <= 1e-12 * square {
            return [(self.origin + mean, total), (0.0, 0.0)];
        }
        let lean = (cube - 3.0 * mean * square + 2.0 * mean.powi(3)) / (2.0 * variance);
        let half = (variance + lean * lean).sqrt();
        [-1.0, 1.0].map(|sign| {
            (
                self.origin + mean + lean + sign * half,
                total * (half - sign * lean) / (2.0 * half),
            )
        })
    }
}
