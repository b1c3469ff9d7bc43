//! The curve of least squares through observed points.

use super::form::{Curve, CurveForm};
use super::points::Point;
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::minimise::halvings;
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::numeric::summary::line;
use nalgebra::{Matrix2, Vector2};

/// The tolerance of an estimate, in the logarithms of the rate and the shape.
pub const PRECISE: f64 = 1e-9;

/// Real logs have local minima, so the whole range of rates is scanned before polishing.
pub fn scan(form: CurveForm, points: &[Point]) -> Option<Curve> {
    const POLISHED: usize = 3;

    let mut scored: Vec<(f64, Curve)> = starts(form, points)?
        .into_iter()
        .map(|curve| (squares(&curve, points), curve))
        .filter(|(squares, _)| squares.is_finite())
        .collect();
    scored.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    let &(least_scanned, _) = scored.first()?;

    let best = scored
        .iter()
        .take(POLISHED)
        .filter_map(|&(_, start)| polish(form, points, start, PRECISE))
        .min_by(|a, b| squares(a, points).total_cmp(&squares(b, points)))?;

    // If a start was lower still, the true minimum lies where its polish failed.
    (squares(&best, points) <= least_scanned * (1.0 + 1e-9) + 1e-20).then_some(best)
}

/// The minimum near `start`; `None` where it is not finite.
pub fn polish(form: CurveForm, points: &[Point], start: Curve, tolerance: f64) -> Option<Curve> {
    if form == CurveForm::Weibull {
        return polish_weibull(points, start, tolerance);
    }

    let slope = |ln_rate: f64| Sums::at(points, ln_rate.exp()).slope(form);
    let rate = rising_root_within(slope, start.rate.ln(), 0.1, 12.0, tolerance).exp();
    let curve = Sums::at(points, rate).best(form);

    // A curve that is all but straight over the data has no finite minimum: a and b grow as the
    // rate shrinks.
    let is_straight = form == CurveForm::OffsetExponential && rate * points.last()?.time <= 1e-4;
    (!is_straight && rate.is_normal() && curve.a > 0.0).then_some(curve)
}

fn squares(curve: &Curve, points: &[Point]) -> f64 {
    points
        .iter()
        .map(|point| point.count * (point.reliability - curve.unclipped(point.time)).powi(2))
        .sum()
}

fn starts(form: CurveForm, points: &[Point]) -> Option<Vec<Curve>> {
    const SHAPES: [f64; 5] = [0.15, 0.4, 1.0, 2.5, 6.0];

    let first = points.iter().find(|point| point.time > 0.0)?;
    let last = points.last()?;
    let slowest = (1.0 - last.reliability).min(0.01) / last.time / 10.0;
    let fastest = 10.0 / first.time;
    let exponentials = |count: usize| {
        let ln_rates = spaced(slowest.ln(), fastest.ln(), count);
        ln_rates.map(|ln_rate| Sums::at(points, ln_rate.exp()).best(form))
    };

    if form != CurveForm::Weibull {
        return Some(exponentials(150).collect());
    }

    let shaped = exponentials(30).flat_map(|curve| SHAPES.map(|shape| Curve { shape, ..curve }));
    Some(shaped.chain([weibull_plot(points)]).collect())
}

/// The line through the points on Weibull paper.
fn weibull_plot(points: &[Point]) -> Curve {
    let plotted = |p: &Point| (p.time.ln(), (-p.reliability.ln()).ln(), p.count);
    let [intercept, shape] = line(points.iter().filter(|p| p.time > 0.0).map(plotted));

    Curve {
        a: 1.0,
        b: 0.0,
        rate: (intercept / shape).exp(),
        shape,
    }
}

/// Weighted sums at one rate, of the observed y, the decay g = exp(−rate·t), its derivative d by
/// ln rate, and their products.
#[derive(Default)]
struct Sums {
    rate: f64,
    n: f64,
    y: f64,
    g: f64,
    gg: f64,
    yg: f64,
    d: f64,
    gd: f64,
    yd: f64,
}

impl Sums {
    fn at(points: &[Point], rate: f64) -> Self {
        let mut sums = Self {
            rate,
            ..Self::default()
        };

        for point in points {
            let decay = (-rate * point.time).exp();
            let g = point.count * decay;
            let d = -point.count * rate * point.time * decay;

            sums.n += point.count;
            sums.y += point.count * point.reliability;
            sums.g += g;
            sums.gg += g * decay;
            sums.yg += g * point.reliability;
            sums.d += d;
            sums.gd += d * decay;
            sums.yd += d * point.reliability;
        }
        sums
    }

    /// a and b enter linearly, so their best values have a closed form.
    fn best(&self, form: CurveForm) -> Curve {
        let Self {
            n, y, g, gg, yg, ..
        } = *self;
        let (a, b) = match form {
            CurveForm::Exponential | CurveForm::Weibull => (1.0, 0.0),
            CurveForm::ScaledExponential => (yg / gg, 0.0),
            CurveForm::OffsetExponential => {
                let a = (n * yg - y * g) / (n * gg - g * g);
                (a, (y - a * g) / n)
            }
        };

        Curve {
            a,
            b,
            rate: self.rate,
            shape: 1.0,
        }
    }

    /// The derivative of the best curve's squares by ln rate, halved.
    fn slope(&self, form: CurveForm) -> f64 {
        let Curve { a, b, .. } = self.best(form);
        a * (a * self.gd + b * self.d - self.yd)
    }
}

/// A Weibull curve with its squares, and its Gauss-Newton step in (ln rate, ln shape).
struct Linearised {
    curve: Curve,
    squares: f64,
    step: Option<Vector2<f64>>,
}

impl Linearised {
    fn new(curve: Curve, points: &[Point], ln_times: &[f64]) -> Self {
        /// Keeps the hazard finite where R is 0 anyway.
        const LARGEST_Z: f64 = 50.0;

        let ln_rate = curve.rate.ln();
        let mut squares = 0.0;
        let mut cross = Matrix2::zeros();
        let mut slope = Vector2::zeros();

        for (point, ln_time) in points.iter().zip(ln_times) {
            if point.time <= 0.0 {
                continue;
            }
            let z = (curve.shape * (ln_time + ln_rate)).min(LARGEST_Z);
            let hazard = z.exp();
            let value = (-hazard).exp();
            let residual = point.reliability - value;
            let gradient = Vector2::new(curve.shape, z) * (-value * hazard);

            squares += point.count * residual.powi(2);
            cross += gradient * gradient.transpose() * point.count;
            slope += gradient * (point.count * residual);
        }

        Self {
            curve,
            squares,
            step: cross.try_inverse().map(|inverse| inverse * slope),
        }
    }
}

fn polish_weibull(points: &[Point], start: Curve, tolerance: f64) -> Option<Curve> {
    const MOST_STEPS: usize = 300;

    let ln_times: Vec<f64> = points.iter().map(|point| point.time.ln()).collect();
    let linearise = |curve| Linearised::new(curve, points, &ln_times);

    let mut here = linearise(start);
    for _ in 0..MOST_STEPS {
        let step = here.step?;
        let moved = |share: f64| Curve {
            rate: here.curve.rate * (share * step.x).exp(),
            shape: here.curve.shape * (share * step.y).exp(),
            ..here.curve
        };
        if step.amax() < tolerance {
            return Some(moved(1.0));
        }

        here = halvings()
            .map(|share| linearise(moved(share / step.amax().max(1.0))))
            .find(|trial| trial.squares <= here.squares * (1.0 + 1e-13))?;
    }

    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn points_on(curve: fn(f64) -> f64) -> [Point; 5] {
        [1.0, 2.0, 4.0, 7.0, 12.0].map(|time| Point {
            time,
            reliability: curve(time),
            count: 1.0,
        })
    }

    #[test]
    fn points_on_a_curve_give_that_curve_back() {
        let offset = points_on(|time| 0.2 + 0.7 * (-0.3 * time).exp());
        let found = scan(CurveForm::OffsetExponential, &offset).unwrap();
        assert!((found.a - 0.7).abs() + (found.b - 0.2).abs() + (found.rate - 0.3).abs() < 1e-7);

        let weibull = points_on(|time| (-(time / 5.0).powi(2)).exp());
        let found = scan(CurveForm::Weibull, &weibull).unwrap();
        assert!((found.shape - 2.0).abs() + (found.rate - 0.2).abs() < 1e-7);
    }

    #[test]
    fn points_that_bend_the_other_way_have_no_offset_curve() {
        let bent = points_on(|time| 1.0 - time * time / 200.0);
        assert!(scan(CurveForm::OffsetExponential, &bent).is_none());
    }
}
