//! A unit's likelihood at one shape, with its intercept and its amplitude integrated out.

use super::spread::Spread;
use crate::stats::degradation::wear::chart::Scale;
use crate::stats::numeric::hermite::Node;
use nalgebra::Vector3;

/// The readings against one shape g: the line of y on g, about their means.
pub struct Sums {
    count: f64,
    mean_shape: f64,
    mean_value: f64,
    shape_squares: f64,
    slope: f64,
    residual_squares: f64,
}

impl Sums {
    pub fn of(shapes: &[f64], values: &[f64]) -> Self {
        let count = values.len() as f64;
        let mean_shape = shapes.iter().sum::<f64>() / count;
        let mean_value = values.iter().sum::<f64>() / count;
        let centred = || {
            shapes
                .iter()
                .zip(values)
                .map(|(g, y)| (g - mean_shape, y - mean_value))
        };

        let (mut shape_squares, mut products) = (0.0, 0.0);
        for (g, y) in centred() {
            shape_squares += g * g;
            products += g * y;
        }
        let slope = if shape_squares > 0.0 {
            products / shape_squares
        } else {
            0.0
        };

        Self {
            count,
            mean_shape,
            mean_value,
            shape_squares,
            slope,
            residual_squares: centred().map(|(g, y)| (y - slope * g).powi(2)).sum(),
        }
    }
}

/// All that depends on the amplitude's score, at one shape: two normal misfits, of the line's slope
/// and of its height.
pub struct Amplitude {
    sums: Sums,
    scale: Scale,
    /// The working amplitude is mean + spread·score.
    mean: f64,
    spread: f64,
    /// The line's height less the intercept that is expected at a score of 0.
    height: f64,
    /// How that intercept moves with the score, and how it scatters beyond that.
    coupling: f64,
    intercept_spread: f64,
    slope_precision: f64,
    height_precision: f64,
}

impl Amplitude {
    /// `scores` are those of the shape, with 0 for the others.
    pub fn new(spread: &Spread, error: f64, scores: Vector3<f64>, sums: Sums) -> Self {
        let index = spread.form.amplitude();
        let working = spread.centre + spread.root * scores;
        let (intercept, coupling, intercept_spread) = match spread.form.has_intercept() {
            true => (working[0], spread.root[(0, 1)], spread.root[(0, 0)]),
            false => (0.0, 0.0, 0.0),
        };

        Self {
            scale: spread.scales[index],
            mean: working[index],
            spread: spread.root[(index, index)],
            height: sums.mean_value - intercept,
            coupling,
            intercept_spread,
            slope_precision: sums.shape_squares / (error * error),
            height_precision: (error * error / sums.count + intercept_spread.powi(2)).recip(),
            sums,
        }
    }

    #[inline]
    fn at(&self, score: f64) -> f64 {
        self.scale.natural(self.mean + self.spread * score)
    }

    #[inline]
    fn height_misfit(&self, score: f64, amplitude: f64) -> f64 {
        self.height - amplitude * self.sums.mean_shape - self.coupling * score
    }

    /// −ln of the integrand, but for what the score does not change.
    #[inline]
    fn loss(&self, score: f64, amplitude: f64) -> f64 {
        let of_slope = self.slope_precision * (amplitude - self.sums.slope).powi(2);
        let of_height = self.height_precision * self.height_misfit(score, amplitude).powi(2);
        (score * score + of_slope + of_height) / 2.0
    }

    /// The first two derivatives of the loss.
    #[inline]
    fn derivatives(&self, score: f64) -> (f64, f64) {
        let amplitude = self.at(score);
        let rise = self.spread * self.scale.slope(amplitude);
        let fall_of_misfit = rise * self.sums.mean_shape + self.coupling;

        let of_slope = self.slope_precision * (amplitude - self.sums.slope);
        let of_height = self.height_precision * self.height_misfit(score, amplitude);
        let slope = score + of_slope * rise - of_height * fall_of_misfit;

        let squares = 1.0
            + self.slope_precision * rise * rise
            + self.height_precision * fall_of_misfit.powi(2);
        let of_bend = match self.scale {
            Scale::Plain => 0.0,
            Scale::Log(_) => (of_slope - of_height * self.sums.mean_shape) * rise * self.spread,
        };
        (slope, (squares + of_bend).max(squares / 2.0))
    }

    /// The score that a lognormal amplitude would have if its readings spoke of its logarithm.
    fn guess(&self) -> f64 {
        let Scale::Log(sign) = self.scale else {
            return 0.0;
        };

        let by_height = self.height_precision * self.sums.mean_shape;
        let precision = self.slope_precision + by_height * self.sums.mean_shape;
        let seen =
            sign * (self.slope_precision * self.sums.slope + by_height * self.height) / precision;
        if seen > 0.0 {
            let pull = self.spread * seen * seen * precision;
            (seen.ln() - self.mean) * pull / (1.0 + self.spread * pull)
        } else {
            0.0
        }
    }

    /// The best score, and the curvature of the loss near it.
    fn peak(&self) -> (f64, f64) {
        const MOST_STEPS: usize = 80;
        /// In widths of the peak, squared.
        const NEAR_ENOUGH: f64 = 1e-5;

        let longest = self.spread.abs().recip();
        let mut score = self.guess();
        let mut curvature = 1.0;
        for _ in 0..MOST_STEPS {
            let slope;
            (slope, curvature) = self.derivatives(score);
            let step = -slope / curvature;
            if self.scale == Scale::Plain || step.is_nan() || step * step * curvature < NEAR_ENOUGH
            {
                return (score + step, curvature);
            }
            score += step.clamp(-longest, longest);
        }
        (score, curvature)
    }

    /// The likelihood at this shape is exp(first) times the second, but for 1/(σ√2π) a reading.
    pub fn integral(&self, error: f64, nodes: &[Node]) -> (f64, f64) {
        let (peak, curvature) = self.peak();
        let width = curvature.sqrt().recip();
        let least = self.loss(peak, self.at(peak));

        let mass = |node: &Node| {
            if node.score == 0.0 {
                return node.weight;
            }
            let score = peak + width * node.score;
            node.weight * (least - self.loss(score, self.at(score))).exp()
        };
        let is_normal = self.scale == Scale::Plain;
        let total = if is_normal {
            1.0
        } else {
            nodes.iter().map(mass).sum()
        };

        let of_intercept = (self.height_precision * error * error / self.sums.count).sqrt();
        (
            -least - self.scatter_loss(error),
            total * width * of_intercept,
        )
    }

    /// The best scores of the intercept and the amplitude, and the whole loss there.
    pub fn best(&self, error: f64) -> (f64, f64, f64) {
        let (score, _) = self.peak();
        let amplitude = self.at(score);
        let of_intercept =
            self.intercept_spread * self.height_precision * self.height_misfit(score, amplitude);

        (
            of_intercept,
            score,
            self.loss(score, amplitude) + self.scatter_loss(error),
        )
    }

    fn scatter_loss(&self, error: f64) -> f64 {
        self.sums.residual_squares / (2.0 * error * error)
    }
}
