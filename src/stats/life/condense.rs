//! A few thousand weighted rows that stand in for millions.
//!
//! Times fall into narrow logarithmic bins, and each bin becomes the two-point Gauss rule of its
//! own rows. That keeps four moments, so the sum of a smooth function over the rows is kept to the
//! fourth power of the bin width.

use super::lifetimes::{Observation, canonical};
use crate::stats::numeric::summary::range;

/// Fewer rows than this are cheap enough as they are.
pub const WORTH_CONDENSING: usize = 10_000;

const MOST_BINS: usize = 1024;

pub struct Condensed {
    pub rows: Vec<Observation>,
    /// No bin is wider than this share of its times.
    pub relative_width: f64,
}

pub fn condense(rows: &[Observation]) -> Condensed {
    let Some(scale) = Scale::covering(rows) else {
        return Condensed {
            rows: canonical(rows.to_vec()),
            relative_width: 0.0,
        };
    };

    // Each bin holds its survivors, then its failures: a branch on which is which would be
    // mispredicted on every other row.
    let mut bins = vec![[Moments::default(); 2]; MOST_BINS];
    let mut kept = Vec::new();
    for row in rows {
        if can_be_binned(row) {
            bins[scale.bin(row.lower)][usize::from(row.failed())].add(row.lower, row.count);
        } else {
            kept.push(*row);
        }
    }

    for [survivors, failures] in &bins {
        kept.extend(survivors.rows(Observation::survivor));
        kept.extend(failures.rows(Observation::failure));
    }

    Condensed {
        rows: canonical(kept),
        relative_width: scale.relative_width(),
    }
}

/// Whether one positive time says all there is to say about the row.
fn can_be_binned(row: &Observation) -> bool {
    !row.is_inspected() && row.entry == 0.0 && row.lower > 0.0
}

/// The leading bits of a float, which are a logarithmic scale that costs no logarithm.
struct Scale {
    least_bits: u64,
    dropped_bits: i32,
}

impl Scale {
    /// The finest scale that has a bin for every row; `None` where binning gains nothing.
    fn covering(rows: &[Observation]) -> Option<Self> {
        if rows.len() <= WORTH_CONDENSING {
            return None;
        }
        let binned = rows.iter().filter(|row| can_be_binned(row));
        let (least, greatest) = range(binned.map(|row| row.lower))?;

        let mut scale = Self {
            least_bits: least.to_bits(),
            dropped_bits: 0,
        };
        while scale.position(greatest) >= MOST_BINS as u64 {
            scale.dropped_bits += 1;
        }

        Some(scale)
    }

    fn position(&self, time: f64) -> u64 {
        (time.to_bits() - self.least_bits) >> self.dropped_bits
    }

    fn bin(&self, time: f64) -> usize {
        self.position(time) as usize
    }

    fn relative_width(&self) -> f64 {
        f64::EPSILON * 2f64.powi(self.dropped_bits)
    }
}

/// Weighted powers 0 to 3 of the distance from the first time that was added.
#[derive(Clone, Copy, Default)]
struct Moments {
    origin: f64,
    count: f64,
    sum: f64,
    squares: f64,
    cubes: f64,
}

#[derive(Default)]
struct Node {
    time: f64,
    count: f64,
}

impl Moments {
    fn add(&mut self, time: f64, count: f64) {
        if self.count == 0.0 {
            self.origin = time;
        }

        let distance = time - self.origin;
        let square = distance * distance;
        self.count += count;
        self.sum += count * distance;
        self.squares += count * square;
        self.cubes += count * (square * distance);
    }

    /// At most two rows with the same moments.
    fn rows(&self, row_at: fn(f64) -> Observation) -> impl Iterator<Item = Observation> {
        self.nodes()
            .into_iter()
            .filter(|node| node.count > 0.0)
            .map(move |node| row_at(node.time).times(node.count))
    }

    fn nodes(&self) -> [Node; 2] {
        let mean = self.sum / self.count;
        let mean_square = self.squares / self.count;
        let variance = mean_square - mean * mean;
        if self.count == 0.0 || variance <= 1e-12 * mean_square {
            let only = Node {
                time: self.origin + mean,
                count: self.count,
            };
            return [only, Node::default()];
        }

        // The nodes are the roots of the quadratic that is orthogonal to 1 and to the time.
        let third_central = self.cubes / self.count - 3.0 * mean * mean_square + 2.0 * mean.powi(3);
        let lean = third_central / (2.0 * variance);
        let half_gap = (variance + lean * lean).sqrt();

        [-1.0, 1.0].map(|sign| Node {
            time: self.origin + mean + lean + sign * half_gap,
            count: self.count * (half_gap - sign * lean) / (2.0 * half_gap),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::numeric::random::Seed;

    fn fleet(count: usize) -> Vec<Observation> {
        Seed(1).draws(count, |stream| {
            let life = 100.0 * stream.exponential();
            let watched = 200.0 * stream.uniform();
            if life < watched {
                Observation::failure(life)
            } else {
                Observation::survivor(watched).times(2.0)
            }
        })
    }

    fn total(rows: &[Observation], failed: bool, f: impl Fn(f64) -> f64) -> f64 {
        let chosen = rows.iter().filter(|row| row.failed() == failed);
        chosen.map(|row| row.count * f(row.lower)).sum()
    }

    #[test]
    fn three_even_times_become_two_a_deviation_from_their_mean() {
        // 1, 2 and 3 have the mean 2, the variance ⅔ and no skew.
        let mut moments = Moments::default();
        for time in [1.0, 2.0, 3.0] {
            moments.add(time, 1.0);
        }
        let [low, high] = moments.nodes();

        assert_close(low.time, 2.0 - (2.0f64 / 3.0).sqrt(), 1e-14);
        assert_close(high.time, 2.0 + (2.0f64 / 3.0).sqrt(), 1e-14);
        assert_close(low.count, 1.5, 1e-14);
        assert_close(high.count, 1.5, 1e-14);
    }

    #[test]
    fn failures_and_survivors_each_keep_four_moments() {
        let rows = fleet(30_000);
        let condensed = condense(&rows);
        assert!(condensed.rows.len() <= 4 * MOST_BINS);
        assert!(condensed.relative_width > 0.0);

        for failed in [true, false] {
            let kept = |f: &dyn Fn(f64) -> f64, tolerance: f64| {
                let found = total(&condensed.rows, failed, f);
                assert_close(found, total(&rows, failed, f), tolerance);
            };
            for power in 0..4 {
                kept(&|time| time.powi(power), 1e-12);
            }
            kept(&f64::ln, condensed.relative_width.powi(4) / 100.0);
        }
    }

    #[test]
    fn few_rows_are_only_put_in_order() {
        let rows = fleet(WORTH_CONDENSING);
        let condensed = condense(&rows);

        assert_eq!(condensed.rows, canonical(rows));
        assert_eq!(condensed.relative_width, 0.0);
        assert!(condense(&[]).rows.is_empty());
    }

    #[test]
    fn equal_times_join_and_rows_of_other_kinds_pass_through() {
        let late = Observation {
            entry: 1.0,
            ..Observation::failure(7.0)
        };
        let others = [
            Observation::failure(0.0),
            Observation::between(1.0, 2.0),
            late,
        ];
        let mut rows = vec![Observation::survivor(9.0); 20_000];
        rows.extend(others);

        let condensed = condense(&rows).rows;
        assert_eq!(condensed[..3], others);
        assert_eq!(condensed[3..], [Observation::survivor(9.0).times(20_000.0)]);
    }
}
