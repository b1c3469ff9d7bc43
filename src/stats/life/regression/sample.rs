//! The data as the solver sees them: centred, scaled, and sorted by the kind of term that they add.

use super::design::StressLevel;
use super::{SLOTS, Vector};
use crate::stats::life::family::{Family, Kernel};
use crate::stats::life::lifetimes::{Censoring, Observation};
use crate::stats::numeric::summary::mean_and_variance;
use crate::stats::stress::Condition;
use rayon::prelude::*;

/// The change of variables between the study's scale and the solver's.
///
/// Raw 1/kelvin varies in its fourth digit, which makes an unscaled solver stop early and report success.
#[derive(Debug, Clone)]
pub struct Frame {
    pub family: Family,
    pub centre: f64,
    pub scale: f64,
    /// The centre and the scale of each regressor.
    pub regressors: Vec<(f64, f64)>,
}

impl Frame {
    pub fn new(family: Family, levels: &[StressLevel]) -> Self {
        let standardise = |values: Vec<f64>| match mean_and_variance(&values) {
            (mean, variance) if variance.sqrt() > 1e-14 * mean.abs() => (mean, variance.sqrt()),
            (mean, _) => (
                mean,
                if family.is_logarithmic() || mean == 0.0 {
                    1.0
                } else {
                    mean.abs()
                },
            ),
        };
        let ys = levels.iter().flat_map(|level| {
            level
                .rows
                .iter()
                .map(move |row| representative(family, row) - level.condition.offset)
        });
        let (centre, scale) = standardise(ys.collect());
        let stresses = levels
            .first()
            .map_or(0, |level| level.condition.regressors.len());
        let column = |l: usize| {
            standardise(
                levels
                    .iter()
                    .map(|level| level.condition.regressors[l])
                    .collect(),
            )
        };
        Self {
            family,
            centre,
            scale,
            regressors: (0..stresses).map(column).collect(),
        }
    }

    /// The scaled regressors of a condition, in the slots of their coefficients.
    pub fn x(&self, condition: &Condition) -> Vector {
        let mut x = Vector::zeros();
        x[1] = 1.0;
        for (l, (value, (centre, scale))) in condition
            .regressors
            .iter()
            .zip(&self.regressors)
            .enumerate()
        {
            x[l + 2] = (value - centre) / scale;
        }
        x
    }

    pub fn y(&self, time: f64, condition: &Condition) -> f64 {
        (self.family.transform(time) - condition.offset - self.centre) / self.scale
    }

    /// ln t, or t, at a scaled y.
    pub fn unscaled(&self, y: f64, condition: &Condition) -> f64 {
        y * self.scale + self.centre + condition.offset
    }
}

/// A single y that stands for a row when scales and starting values are chosen.
fn representative(family: Family, row: &Observation) -> f64 {
    family.transform(if row.is_inspected() {
        (row.lower + row.upper) / 2.0
    } else {
        row.lower
    })
}

#[derive(Debug, Clone, Copy)]
pub struct Term {
    pub y: f64,
    pub weight: f64,
}

#[derive(Debug, Clone, Copy)]
pub struct Span {
    pub low: f64,
    pub high: f64,
    pub weight: f64,
}

/// Terms that share their regressors.
#[derive(Debug, Clone, Default)]
pub struct Block {
    pub x: Vector,
    pub exact: Vec<Term>,
    /// Survivors, and with a negative weight late entries, which divide by R(entry).
    pub right: Vec<Term>,
    pub left: Vec<Term>,
    pub interval: Vec<Span>,
}

impl Block {
    fn new(frame: &Frame, condition: &Condition, rows: &[Observation]) -> Self {
        let mut block = Self {
            x: frame.x(condition),
            ..Self::default()
        };
        let y = |time: f64| frame.y(time, condition);
        for row in rows {
            let weight = row.count;
            match censoring(row) {
                Censoring::None => block.exact.push(Term {
                    y: y(row.lower),
                    weight,
                }),
                Censoring::Right => block.right.push(Term {
                    y: y(row.lower),
                    weight,
                }),
                Censoring::Left => block.left.push(Term {
                    y: y(row.upper),
                    weight,
                }),
                Censoring::Interval => {
                    block.interval.push(Span {
                        low: y(row.lower.max(row.entry)),
                        high: y(row.upper),
                        weight,
                    });
                }
            }
            if row.entry > 0.0 {
                block.right.push(Term {
                    y: y(row.entry),
                    weight: -weight,
                });
            }
        }
        block
    }

    /// Gives each of the rows from which the block was built a new weight.
    fn reweigh(&mut self, rows: &[Observation], weigh: &mut impl FnMut(f64) -> f64) {
        let (mut exact, mut right) = (self.exact.iter_mut(), self.right.iter_mut());
        let (mut left, mut interval) = (self.left.iter_mut(), self.interval.iter_mut());
        for row in rows {
            let weight = weigh(row.count);
            let slot = match censoring(row) {
                Censoring::None => exact.next().map(|term| &mut term.weight),
                Censoring::Right => right.next().map(|term| &mut term.weight),
                Censoring::Left => left.next().map(|term| &mut term.weight),
                Censoring::Interval => interval.next().map(|span| &mut span.weight),
            };
            slot.into_iter().for_each(|slot| *slot = weight);
            if row.entry > 0.0 {
                right
                    .next()
                    .into_iter()
                    .for_each(|term| term.weight = -weight);
            }
        }
    }

    /// (y, weight, whether it failed) for every unit, each at one representative y.
    pub fn points(&self) -> impl Iterator<Item = (f64, f64, bool)> + Clone {
        let failures = self
            .exact
            .iter()
            .chain(&self.left)
            .map(|term| (term.y, term.weight, true));
        let spans = self
            .interval
            .iter()
            .map(|span| ((span.low + span.high) / 2.0, span.weight, true));
        failures.chain(spans).chain(
            self.right
                .iter()
                .filter(|t| t.weight > 0.0)
                .map(|t| (t.y, t.weight, false)),
        )
    }

    fn terms(&self) -> usize {
        self.exact.len() + self.right.len() + self.left.len() + self.interval.len()
    }
}

/// A unit that entered late and was found failed can only have failed after its entry.
fn censoring(row: &Observation) -> Censoring {
    match row.censoring() {
        Censoring::Left if row.entry > 0.0 => Censoring::Interval,
        other => other,
    }
}

#[derive(Debug, Clone)]
pub struct Sample {
    pub kernel: Kernel,
    /// How many slots of a parameter vector are in use.
    pub slots: usize,
    pub blocks: Vec<Block>,
    /// Whether a pass is long enough to share between threads.
    pub large: bool,
}

impl Sample {
    const ROWS_PER_BLOCK: usize = 16_384;

    pub fn new(frame: &Frame, levels: &[StressLevel]) -> Self {
        let pieces: Vec<_> = Self::pieces(levels).collect();
        let blocks: Vec<Block> = pieces
            .par_iter()
            .map(|(condition, rows)| Block::new(frame, condition, rows))
            .collect();
        let large = blocks.iter().map(Block::terms).sum::<usize>() > 2 * Self::ROWS_PER_BLOCK;
        Self {
            kernel: frame.family.kernel(),
            slots: (frame.regressors.len() + 2).min(SLOTS),
            blocks,
            large,
        }
    }

    fn pieces(levels: &[StressLevel]) -> impl Iterator<Item = (&Condition, &[Observation])> {
        levels.iter().flat_map(|level| {
            level
                .rows
                .chunks(Self::ROWS_PER_BLOCK)
                .map(|rows| (&level.condition, rows))
        })
    }

    /// Replaces each row's count by `weigh(count)`. `levels` are those from which the sample was built.
    pub fn reweigh(&mut self, levels: &[StressLevel], mut weigh: impl FnMut(f64) -> f64) {
        for (block, (_, rows)) in self.blocks.iter_mut().zip(Self::pieces(levels)) {
            block.reweigh(rows, &mut weigh);
        }
    }

    /// What turns a log-likelihood of the scaled y into one of the times.
    pub fn log_jacobian(&self, frame: &Frame, levels: &[StressLevel]) -> f64 {
        let of_block = |(block, (condition, _)): (&Block, (&Condition, _))| -> f64 {
            let ln_time = |y: f64| {
                if frame.family.is_logarithmic() {
                    frame.unscaled(y, condition)
                } else {
                    0.0
                }
            };
            let ln_scale = frame.scale.ln();
            block
                .exact
                .iter()
                .map(|term| -term.weight * (ln_scale + ln_time(term.y)))
                .sum()
        };
        self.blocks
            .iter()
            .zip(Self::pieces(levels))
            .map(of_block)
            .sum()
    }
}
