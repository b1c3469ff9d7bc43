//! The exact distribution of the failures among a few cohorts whose chances are known.

use crate::stats::inference::estimate::{Level, Side};

/// A chance below this share of the greatest is dropped.
const NEGLIGIBLE: f64 = 1e-14;

/// The chances of the counts from `least` on.
pub struct Masses {
    least: f64,
    chances: Vec<f64>,
}

impl Masses {
    /// Of (units, the chance of each), where the units are whole.
    pub fn of(cohorts: impl Iterator<Item = (f64, f64)>) -> Self {
        let none = Self {
            least: 0.0,
            chances: vec![1.0],
        };
        cohorts.fold(none, |sum, (units, chance)| {
            sum.plus(&Self::binomial(units, chance))
        })
    }

    /// Outwards from the most likely count, by the ratios of neighbours.
    fn binomial(units: f64, chance: f64) -> Self {
        let mode = ((units + 1.0) * chance).floor().min(units);
        let odds = chance / (1.0 - chance);
        let tail = |way: f64, ratio: &dyn Fn(f64) -> f64| {
            let (mut count, mut mass) = (mode, 1.0);
            let mut masses = Vec::new();
            while (0.0..=units).contains(&(count + way)) && mass > NEGLIGIBLE {
                mass *= ratio(count);
                count += way;
                masses.push(mass);
            }
            masses
        };

        let mut chances = tail(-1.0, &|count| count / (units - count + 1.0) / odds);
        let least = mode - chances.len() as f64;
        chances.reverse();
        chances.push(1.0);
        chances.extend(tail(1.0, &|count| (units - count) / (count + 1.0) * odds));

        let total: f64 = chances.iter().sum();
        chances.iter_mut().for_each(|mass| *mass /= total);
        Self { least, chances }
    }

    fn plus(&self, other: &Self) -> Self {
        let mut chances = vec![0.0; self.chances.len() + other.chances.len() - 1];
        for (shift, theirs) in other.chances.iter().enumerate() {
            for (sum, own) in chances[shift..].iter_mut().zip(&self.chances) {
                *sum += own * theirs;
            }
        }

        let matters = |mass: &f64| *mass > NEGLIGIBLE;
        let first = chances.iter().position(matters).unwrap_or(0);
        let last = chances.iter().rposition(matters).unwrap_or(first);
        Self {
            least: self.least + other.least + first as f64,
            chances: chances[first..=last].to_vec(),
        }
    }

    /// The chance of at most `count`.
    pub fn at_most(&self, count: f64) -> f64 {
        let counts = (count - self.least + 1.0).max(0.0) as usize;
        self.chances.iter().take(counts).sum()
    }

    pub fn bound(&self, side: Side, level: Level) -> f64 {
        let most = self.least + (self.chances.len() - 1) as f64;
        super::count::bound(|count| self.at_most(count), most, side, level)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_near;

    #[test]
    fn sure_failures_shift_the_count_of_two_unlike_units() {
        let masses = Masses::of([(1e9, 1.0), (1.0, 0.9), (7.0, 0.0), (1.0, 0.2)].into_iter());

        assert_eq!(masses.at_most(1e9 - 1.0), 0.0);
        assert_near(masses.at_most(1e9), 0.1 * 0.8, 1e-12);
        assert_near(masses.at_most(1e9 + 1.0), 1.0 - 0.9 * 0.2, 1e-12);
        assert_eq!(masses.bound(Side::Upper, Level(0.9)), 1e9 + 2.0);
    }
}
