//! Seeded random streams that give the same numbers on any number of threads.

use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, Exp1, Gamma, StandardNormal};
use rand_xoshiro::Xoshiro256PlusPlus;
use rayon::prelude::*;
use sha2::{Digest, Sha256};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Seed(pub u64);

impl Seed {
    /// An unrelated seed for a named purpose, so that adding one purpose moves no other number.
    pub fn named(self, name: &str) -> Self {
        let digest = Sha256::new()
            .chain_update(self.0.to_le_bytes())
            .chain_update(name)
            .finalize();
        Self(
            digest
                .iter()
                .take(8)
                .fold(0, |seed, &byte| seed << 8 | u64::from(byte)),
        )
    }

    /// The stream with this number.
    pub fn stream(self, index: usize) -> Stream {
        Stream(Xoshiro256PlusPlus::seed_from_u64(
            self.0 ^ (index as u64).wrapping_mul(0xD134_2543_DE82_EF95),
        ))
    }

    /// `count` draws from one stream.
    pub fn draws<T>(self, count: usize, mut draw: impl FnMut(&mut Stream) -> T) -> Vec<T> {
        let mut stream = self.stream(0);
        (0..count).map(|_| draw(&mut stream)).collect()
    }

    /// Runs `draw` `count` times in parallel. Each batch has a stream and a workspace of its own.
    pub fn simulate<W, T: Send>(
        self,
        count: usize,
        workspace: impl Fn() -> W + Sync,
        draw: impl Fn(&mut W, &mut Stream, &mut Vec<T>) + Sync,
    ) -> Vec<T> {
        const BATCH: usize = 125;
        let batch = |index: usize| {
            let (mut space, mut stream, mut kept) = (workspace(), self.stream(index), Vec::new());
            (0..BATCH.min(count - index * BATCH))
                .for_each(|_| draw(&mut space, &mut stream, &mut kept));
            kept
        };
        let batches: Vec<Vec<T>> = (0..count.div_ceil(BATCH))
            .into_par_iter()
            .map(batch)
            .collect();
        let mut all = Vec::with_capacity(batches.iter().map(Vec::len).sum());
        batches.into_iter().for_each(|batch| all.extend(batch));
        all
    }
}

pub struct Stream(Xoshiro256PlusPlus);

impl Stream {
    pub fn uniform(&mut self) -> f64 {
        self.0.random()
    }

    pub fn normal(&mut self) -> f64 {
        StandardNormal.sample(&mut self.0)
    }

    pub fn exponential(&mut self) -> f64 {
        Exp1.sample(&mut self.0)
    }

    /// A gamma variate of rate 1; shape 0 gives 0.
    pub fn gamma(&mut self, shape: f64) -> f64 {
        if shape == 1.0 {
            return self.exponential();
        }
        Gamma::new(shape, 1.0).map_or(0.0, |gamma| gamma.sample(&mut self.0))
    }

    pub fn beta(&mut self, a: f64, b: f64) -> f64 {
        let first = self.gamma(a);
        first / (first + self.gamma(b))
    }
}
