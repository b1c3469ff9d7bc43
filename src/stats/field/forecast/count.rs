//! The distribution of a number of failures, from its first three cumulants.

use crate::stats::inference::estimate::{Level, Side};
use crate::stats::numeric::roots::least_count;
use crate::stats::numeric::special::{beta_cdf, gamma_tails, normal_cdf};

/// Those of independent counts add.
#[derive(Debug, Clone, Copy, Default)]
pub struct Cumulants {
    pub mean: f64,
    pub variance: f64,
    pub third: f64,
}

impl Cumulants {
    /// Of one unit that fails with this chance.
    pub fn of_chance(chance: f64) -> Self {
        let variance = chance * (1.0 - chance);
        Self {
            mean: chance,
            variance,
            third: variance * (1.0 - 2.0 * chance),
        }
    }

    /// From the mean numbers of failures, of their pairs and of their triples.
    pub fn of_tuples(mean: f64, pairs: f64, triples: f64) -> Self {
        let square = mean + 2.0 * pairs;
        let cube = mean + 6.0 * pairs + 6.0 * triples;
        Self {
            mean,
            variance: square - mean * mean,
            third: cube - 3.0 * mean * square + 2.0 * mean.powi(3),
        }
    }

    /// Adds so many independent counts like `each`.
    pub fn add(&mut self, units: f64, each: Self) {
        self.mean += units * each.mean;
        self.variance += units * each.variance;
        self.third += units * each.third;
    }

    /// Of a fleet that is so many times as large.
    pub fn times(self, factor: f64) -> Self {
        let mut scaled = Self::default();
        scaled.add(factor, self);
        scaled
    }

    /// The chance of at most `count`, under the shifted binomial distribution with these cumulants
    /// (Peköz and others 2009). As the skew grows, that passes through the Poisson into the
    /// negative binomial. It is exact for like units, and for a constant rate with replacement.
    fn at_most(self, count: f64) -> f64 {
        /// From here on a normal distribution with a term for skew is good to four digits.
        const NEARLY_NORMAL: f64 = 400.0;
        const NEARLY_POISSON: f64 = 1e-5;
        const CERTAIN: f64 = 1e-12;

        let z = (count + 0.5 - self.mean) / self.variance.sqrt();
        if self.variance < CERTAIN {
            return f64::from(count + 0.5 >= self.mean);
        }
        if self.variance > NEARLY_NORMAL {
            let z = z.clamp(-9.0, 9.0);
            let skew = self.third / self.variance.powf(1.5);
            return normal_cdf(z - skew * (z * z - 1.0) / 6.0);
        }

        let chance = ((1.0 - self.third / self.variance) / 2.0).min(1.0 - CERTAIN);
        let shift = self.mean - self.variance / (1.0 - chance);
        let trials = self.variance / (chance * (1.0 - chance));
        let next = count - shift + 1.0;

        if next <= 0.0 {
            0.0
        } else if chance.abs() < NEARLY_POISSON {
            gamma_tails(self.mean - shift, next).1
        } else if chance < 0.0 {
            beta_cdf(1.0 / (1.0 - chance), -trials, next)
        } else if next >= trials + 1.0 {
            1.0
        } else {
            beta_cdf(1.0 - chance, trials + 1.0 - next, next)
        }
    }
}

/// A count that follows each of several distributions with some chance.
pub struct Counts {
    parts: Vec<(f64, Cumulants)>,
    most: f64,
}

impl Counts {
    /// Of equally likely `draws`, for a count that cannot exceed `most`. Draws whose means differ
    /// by little beside their scatter become one part, with the cumulants of them all.
    pub fn of(draws: &[Cumulants], most: f64) -> Self {
        /// In standard deviations.
        const NEAR: f64 = 0.2;

        let mut sorted = draws.to_vec();
        sorted.sort_unstable_by(|a, b| a.mean.total_cmp(&b.mean));

        let mut parts = Vec::new();
        let mut rest = &sorted[..];
        while let Some(first) = rest.first() {
            let reach = first.mean + NEAR * first.variance.sqrt();
            let near = rest.partition_point(|draw| draw.mean <= reach).max(1);
            let (alike, others) = rest.split_at(near);

            parts.push((near as f64 / draws.len() as f64, pooled(alike)));
            rest = others;
        }
        Self { parts, most }
    }

    /// NaN where a draw has no count.
    pub fn bound(&self, side: Side, level: Level) -> f64 {
        if self.parts.iter().any(|(_, part)| part.mean.is_nan()) {
            return f64::NAN;
        }

        let at_most = |count: f64| {
            self.parts
                .iter()
                .map(|(share, part)| share * part.at_most(count))
                .sum()
        };
        bound(at_most, self.most, side, level)
    }
}

/// The nearest whole number that a count does not pass on this side, with the level's probability
/// or more. `at_most` is its distribution, which ends at `most`.
pub fn bound(at_most: impl Fn(f64) -> f64, most: f64, side: Side, level: Level) -> f64 {
    /// So that a probability which is met exactly does not hang on rounding.
    const HAIR: f64 = 1e-9;

    let needed = level.probability(side) - side.sign() * HAIR;
    least_count(0.0, most, |count| at_most(count) >= needed).unwrap_or(most)
}

/// Of a count that follows any one of `draws`.
fn pooled(draws: &[Cumulants]) -> Cumulants {
    let share = 1.0 / draws.len() as f64;
    let mean = share * draws.iter().map(|draw| draw.mean).sum::<f64>();

    let mut all = Cumulants {
        mean,
        ..Cumulants::default()
    };
    for draw in draws {
        let offset = draw.mean - mean;
        all.variance += share * (draw.variance + offset * offset);
        all.third += share * (draw.third + 3.0 * offset * draw.variance + offset.powi(3));
    }
    all
}

#[cfg(test)]
mod tests {
    use super::super::exact::Masses;
    use super::*;
    use crate::stats::accuracy::{assert_near, seeded_cases};
    use proptest::prelude::*;

    fn assert_follows(chances: &[f64], tolerance: f64) {
        let mut sum = Cumulants::default();
        for &chance in chances {
            sum.add(1.0, Cumulants::of_chance(chance));
        }

        let exact = Masses::of(chances.iter().map(|&chance| (1.0, chance)));
        for count in (0..=chances.len()).map(|count| count as f64) {
            assert_near(sum.at_most(count), exact.at_most(count), tolerance);
        }
    }

    #[test]
    fn like_units_have_the_binomial_distribution() {
        assert_follows(&[0.39; 40], 1e-9);
        assert_follows(&[0.999; 7], 1e-9);
        assert_follows(&[1e-4; 300], 1e-9);
        assert_follows(&[0.2; 3000], 1e-4);
    }

    #[test]
    fn a_poisson_and_a_geometric_count_are_exact() {
        let poisson = Cumulants::of_tuples(2.0, 2.0, 4.0 / 3.0);
        assert_near(poisson.at_most(1.0), 3.0 * (-2f64).exp(), 1e-9);

        let geometric = Cumulants::of_tuples(1.0, 1.0, 1.0);
        assert_near(geometric.at_most(2.0), 0.875, 1e-9);
    }

    #[test]
    fn a_bound_that_is_met_exactly_stands() {
        let coin = Counts::of(&[Cumulants::of_chance(0.1)], 1.0);
        assert_eq!(coin.bound(Side::Upper, Level(0.9)), 0.0);
        assert_eq!(coin.bound(Side::Upper, Level(0.91)), 1.0);

        let nearly_sure = Counts::of(&[Cumulants::of_chance(0.9)], 1.0);
        assert_eq!(nearly_sure.bound(Side::Lower, Level(0.9)), 1.0);
        assert_eq!(nearly_sure.bound(Side::Lower, Level(0.91)), 0.0);
    }

    /// A chance that is uniform makes every count of the units equally likely.
    #[test]
    fn draws_of_a_uniform_chance_give_a_uniform_count() {
        let draw = |index| Cumulants::of_chance((f64::from(index) + 0.5) / 1000.0).times(104.0);
        let counts = Counts::of(&(0..1000).map(draw).collect::<Vec<_>>(), 104.0);

        assert_eq!(counts.bound(Side::Lower, Level(0.9)), 10.0);
        assert_eq!(counts.bound(Side::Upper, Level(0.9)), 94.0);
    }

    proptest! {
        #![proptest_config(seeded_cases(200))]

        #[test]
        fn unlike_units_whose_count_varies_by_two_are_within_half_a_point(
            roots in prop::collection::vec(0.0..1.0_f64, 40..200),
            top in 0.2..1.0_f64,
        ) {
            let chances: Vec<f64> = roots.iter().map(|root| top * root * root).collect();
            prop_assume!(chances.iter().map(|chance| chance * (1.0 - chance)).sum::<f64>() >= 4.0);
            assert_follows(&chances, 0.005);
        }
    }
}
