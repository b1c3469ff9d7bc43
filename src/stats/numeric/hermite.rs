//! Means over a normal distribution, and integrals of bells, by Gauss-Hermite rules.

use super::minimise::slope_and_bend;
use nalgebra::DMatrix;
use std::sync::OnceLock;

const MOST_NODES: usize = 31;

#[derive(Debug, Clone, Copy)]
pub struct Node {
    pub score: f64,
    /// Its weight in a mean over the standard normal distribution.
    pub probability: f64,
    /// The same over exp(−score²/2), for an integrand that has that factor in it.
    pub weight: f64,
}

/// The rule with so many nodes, in ascending order.
pub fn rule(nodes: usize) -> &'static [Node] {
    static RULES: [OnceLock<Vec<Node>>; MOST_NODES + 1] = [const { OnceLock::new() }; _];
    RULES[nodes].get_or_init(|| golub_welsch(nodes))
}

fn golub_welsch(nodes: usize) -> Vec<Node> {
    let recurrence = |row: usize, column: usize| match row.abs_diff(column) {
        1 => (row.max(column) as f64).sqrt(),
        _ => 0.0,
    };
    let roots = DMatrix::from_fn(nodes, nodes, recurrence).symmetric_eigenvalues();
    let mut scores: Vec<f64> = roots.iter().copied().collect();
    scores.sort_by(f64::total_cmp);

    // The sum of the squared orthonormal polynomials keeps the digits of the outermost weights.
    let node = |index: usize| {
        let score = (scores[index] - scores[nodes - 1 - index]) / 2.0;
        let (mut before, mut value, mut squares) = (0.0, 1.0, 0.0);
        for degree in 0..nodes {
            squares += value * value;
            let next =
                (score * value - (degree as f64).sqrt() * before) / (degree as f64 + 1.0).sqrt();
            (before, value) = (value, next);
        }

        Node {
            score,
            probability: 1.0 / squares,
            weight: (score * score / 2.0).exp() / squares,
        }
    };
    (0..nodes).map(node).collect()
}

/// What is known of a standard normal z, once a likelihood of it is taken in.
#[derive(Debug, Clone, Copy)]
pub struct Bell {
    /// ln E[likelihood(z)]
    pub ln_mean: f64,
    pub centre: f64,
    pub spread: f64,
}

impl Bell {
    /// `centre` and `spread` are guesses. The rule is laid around the peak, wherever that is.
    pub fn of(log_likelihood: impl Fn(f64) -> f64, centre: f64, spread: f64, nodes: usize) -> Self {
        let height = |z: f64| log_likelihood(z) - z * z / 2.0;
        let (centre, spread, top) = peak(height, centre, spread);

        let (mut total, mut first, mut second) = (0.0, 0.0, 0.0);
        for node in rule(nodes) {
            let mass = node.weight * (height(centre + spread * node.score) - top).exp();
            total += mass;
            first += mass * node.score;
            second += mass * node.score * node.score;
        }

        let mean = first / total;
        Self {
            ln_mean: top + (spread * total).ln(),
            centre: centre + spread * mean,
            spread: spread * (second / total - mean * mean).max(0.0).sqrt(),
        }
    }
}

/// The place, the width and about the height of a peak. A rule needs them only roughly.
fn peak(height: impl Fn(f64) -> f64, mut centre: f64, mut spread: f64) -> (f64, f64, f64) {
    const MOST_STEPS: usize = 60;
    /// In widths.
    const NEAR_ENOUGH: f64 = 0.02;
    const LEAST_CURVATURE: f64 = 0.5;

    let mut top = height(centre);
    for _ in 0..MOST_STEPS {
        let (slope, bend) = slope_and_bend(|by| height(centre + by), top, 0.1 * spread);
        let guessed = spread;
        spread = (-bend).max(LEAST_CURVATURE).sqrt().recip();

        let mut step = slope * spread * spread;
        if step.is_nan() || (step.abs() < NEAR_ENOUGH * spread && guessed < 3.0 * spread) {
            return (centre + step, spread, top);
        }

        let mut reached = height(centre + step);
        while (reached < top || reached.is_nan()) && step.abs() > NEAR_ENOUGH * spread {
            step /= 2.0;
            reached = height(centre + step);
        }
        centre += step;
        top = reached;
    }
    (centre, spread, top)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn a_rule_has_the_moments_of_the_normal_distribution() {
        for nodes in [5, 12, MOST_NODES] {
            for (power, moment) in [(0, 1.0), (2, 1.0), (4, 3.0), (8, 105.0)] {
                let terms = rule(nodes)
                    .iter()
                    .map(|node| node.probability * node.score.powi(power));
                assert_close(terms.sum(), moment, 1e-12);
            }
        }
    }

    #[test]
    fn a_narrow_bell_is_found_from_afar() {
        // A reading of 3 with an error of 0.001.
        let variance = 1e-6;
        let bell = Bell::of(|z| -(z - 3.0).powi(2) / (2.0 * variance), 0.0, 1.0, 7);

        let share = variance / (1.0 + variance);
        assert_close(bell.centre, 3.0 / (1.0 + variance), 1e-9);
        assert_close(bell.spread, share.sqrt(), 1e-6);
        assert_close(
            bell.ln_mean,
            share.ln() / 2.0 - 4.5 / (1.0 + variance),
            1e-8,
        );
    }
}
