//! Seeded random streams that give the same numbers on any number of threads.

use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, Exp1, Gamma, StandardNormal};
use rand_xoshiro::Xoshiro256PlusPlus;
use rayon::prelude::*;
use sha2::{Digest, Sha256};

/// Draws that share a stream. It is fixed, so that no draw depends on which thread makes it.
const BATCH: usize = 125;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Seed(pub u64);

impl Seed {
    /// An unrelated seed for a named purpose, so that adding one purpose moves no other number.
    pub fn named(self, name: &str) -> Self {
        let digest = Sha256::new()
            .chain_update(self.0.to_le_bytes())
            .chain_update(name)
            .finalize();

        let mut leading = [0; 8];
        leading.copy_from_slice(&digest[..8]);
        Self(u64::from_be_bytes(leading))
    }

    /// The stream with this number.
    pub fn stream(self, index: usize) -> Stream {
        /// Odd, so that no two indices meet, and large, so that neighbours differ in many bits.
        const SCATTER: u64 = 0xD134_2543_DE82_EF95;

        let seed = self.0 ^ (index as u64).wrapping_mul(SCATTER);
        Stream(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// `count` draws from one stream.
    pub fn draws<T>(self, count: usize, mut draw: impl FnMut(&mut Stream) -> T) -> Vec<T> {
        let mut stream = self.stream(0);
        (0..count).map(|_| draw(&mut stream)).collect()
    }

    /// Points of the open unit cube, each uniform on its own, that fill it evenly: Richtmyer's
    /// multiples of the roots of primes, from a random start.
    pub fn even_points(self, count: usize, dimensions: usize) -> Vec<Vec<f64>> {
        let is_prime = |n: &u32| (2..*n).all(|divisor| !n.is_multiple_of(divisor));
        let primes = (2..).filter(is_prime).take(dimensions);
        let strides: Vec<f64> = primes
            .map(|prime| f64::from(prime).sqrt().fract())
            .collect();
        let start = self.draws(dimensions, Stream::uniform);

        let point = |index: usize| {
            let each = start.iter().zip(&strides);
            each.map(|(start, stride)| (start + index as f64 * stride).fract().max(f64::EPSILON))
                .collect()
        };
        (0..count).map(point).collect()
    }

    /// Runs `draw` `count` times in parallel. Each batch has a stream and a workspace of its own.
    pub fn simulate<W, T: Send>(
        self,
        count: usize,
        workspace: impl Fn() -> W + Sync,
        draw: impl Fn(&mut W, &mut Stream, &mut Vec<T>) + Sync,
    ) -> Vec<T> {
        let run_batch = |index: usize| {
            let mut space = workspace();
            let mut stream = self.stream(index);
            let mut kept = Vec::new();
            for _ in 0..BATCH.min(count - index * BATCH) {
                draw(&mut space, &mut stream, &mut kept);
            }
            kept
        };
        let batches: Vec<Vec<T>> = (0..count.div_ceil(BATCH))
            .into_par_iter()
            .map(run_batch)
            .collect();

        let mut all = Vec::with_capacity(batches.iter().map(Vec::len).sum());
        for batch in batches {
            all.extend(batch);
        }

        all
    }
}

pub struct Stream(Xoshiro256PlusPlus);

impl Stream {
    /// At least 0 and below 1.
    pub fn uniform(&mut self) -> f64 {
        self.0.random()
    }

    /// Of mean 0 and variance 1.
    pub fn normal(&mut self) -> f64 {
        StandardNormal.sample(&mut self.0)
    }

    /// Of rate 1.
    pub fn exponential(&mut self) -> f64 {
        Exp1.sample(&mut self.0)
    }

    /// Of rate 1; shape 0 gives 0.
    pub fn gamma(&mut self, shape: f64) -> f64 {
        if shape == 1.0 {
            return self.exponential();
        }
        Gamma::new(shape, 1.0).map_or(0.0, |gamma| gamma.sample(&mut self.0))
    }

    /// `a` = 0 gives 0, and `b` = 0 gives 1.
    pub fn beta(&mut self, a: f64, b: f64) -> f64 {
        let first = self.gamma(a);
        let second = self.gamma(b);
        first / (first + second)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};
    use crate::stats::numeric::summary::mean_and_variance;

    fn uniforms(count: usize) -> Vec<f64> {
        Seed(7).simulate(count, || (), |(), stream, kept| kept.push(stream.uniform()))
    }

    #[test]
    fn a_named_seed_is_the_head_of_a_digest() {
        // printf '\1\0\0\0\0\0\0\0fit' | sha256sum
        assert_eq!(Seed(1).named("fit"), Seed(0x1819_4F92_863D_9B63));
    }

    #[test]
    fn draws_do_not_depend_on_the_number_of_threads() {
        let on_threads = |threads: usize| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
            pool.build().unwrap().install(|| uniforms(5003))
        };

        assert_eq!(on_threads(1), on_threads(5));
    }

    #[test]
    fn more_draws_extend_fewer_and_no_batch_repeats_another() {
        let mut many = uniforms(1001);
        assert_eq!(many[..130], uniforms(130));
        assert!(uniforms(0).is_empty());

        many.sort_by(f64::total_cmp);
        many.dedup();
        assert_eq!(many.len(), 1001);
    }

    #[test]
    fn each_variate_has_its_mean_and_variance() {
        const COUNT: usize = 40_000;
        let check = |draw: fn(&mut Stream) -> f64, mean: f64, variance: f64| {
            let (found_mean, found_variance) = mean_and_variance(&Seed(3).draws(COUNT, draw));
            assert_near(found_mean, mean, 4.0 * (variance / COUNT as f64).sqrt());
            assert_close(found_variance, variance, 0.07);
        };

        check(Stream::uniform, 0.5, 1.0 / 12.0);
        check(Stream::normal, 0.0, 1.0);
        check(Stream::exponential, 1.0, 1.0);
        check(|stream| stream.gamma(0.5), 0.5, 0.5);
        check(|stream| stream.gamma(4.0), 4.0, 4.0);
        check(|stream| stream.beta(2.0, 3.0), 0.4, 0.04);
    }

    #[test]
    fn a_shape_of_zero_is_a_point_mass() {
        let mut stream = Seed(1).stream(0);

        assert_eq!(stream.gamma(0.0), 0.0);
        assert_eq!(stream.beta(0.0, 3.0), 0.0);
        assert_eq!(stream.beta(3.0, 0.0), 1.0);
    }
}
