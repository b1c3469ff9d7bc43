//! Least squares for y = amplitude·g(u; θ), as a search in θ alone.
//!
//! At any θ the best amplitude is Σy·g/Σg².

use crate::stats::numeric::roots::rising_root_within;

#[derive(Clone, Copy)]
pub struct Point {
    pub u: f64,
    pub y: f64,
}

pub struct Projection<'a, F> {
    pub points: &'a [Point],
    /// From u and θ to g and dg/dθ.
    pub shape: F,
}

/// The best fit at one θ.
pub struct Projected {
    pub amplitude: f64,
    /// Σy² less the residual sum of squares.
    pub explained: f64,
    /// Half the derivative of the residual sum of squares by θ.
    residual_slope: f64,
}

impl<F: Fn(f64, f64) -> (f64, f64)> Projection<'_, F> {
    pub fn at(&self, theta: f64) -> Projected {
        let mut sum_gg = 0.0;
        let mut sum_yg = 0.0;
        let mut sum_g_slope = 0.0;
        let mut sum_y_slope = 0.0;
        for &Point { u, y } in self.points {
            let (g, slope) = (self.shape)(u, theta);
            sum_gg += g * g;
            sum_yg += y * g;
            sum_g_slope += g * slope;
            sum_y_slope += y * slope;
        }

        let amplitude = sum_yg / sum_gg;
        Projected {
            amplitude,
            explained: amplitude * sum_yg,
            residual_slope: amplitude * (amplitude * sum_g_slope - sum_y_slope),
        }
    }

    /// The θ of the minimum downhill from `start`; infinite if there is none within `reach`.
    pub fn polish(&self, start: f64, step: f64, reach: f64) -> f64 {
        const TOLERANCE: f64 = 1e-11;

        let slope = |theta| self.at(theta).residual_slope;
        rising_root_within(slope, start, step, reach, TOLERANCE)
    }

    /// The θ on the grid that explains most; NaN if none gives a fit.
    pub fn scan(&self, grid: impl Iterator<Item = f64>) -> f64 {
        grid.map(|theta| (theta, self.at(theta).explained))
            .filter(|(_, explained)| explained.is_finite())
            .max_by(|(_, one), (_, other)| one.total_cmp(other))
            .map_or(f64::NAN, |(theta, _)| theta)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    /// y = amplitude·(1 + θ·u), which meets both points at an amplitude of 2 and θ = 1.5.
    fn line() -> Projection<'static, impl Fn(f64, f64) -> (f64, f64)> {
        Projection {
            points: &[Point { u: 0.0, y: 2.0 }, Point { u: 1.0, y: 5.0 }],
            shape: |u: f64, theta: f64| (1.0 + theta * u, u),
        }
    }

    #[test]
    fn a_flat_shape_projects_on_the_mean() {
        // The residuals are ∓1.5, and the second falls by 3.5 for each unit of θ.
        let flat = line().at(0.0);

        assert_eq!(flat.amplitude, 3.5);
        assert_eq!(flat.explained, 29.0 - 4.5);
        assert_eq!(flat.residual_slope, -1.5 * 3.5);
    }

    #[test]
    fn the_scan_comes_near_and_the_polish_arrives() {
        assert_eq!(line().scan([0.0, 1.0, f64::NAN, 9.0].into_iter()), 1.0);
        assert!(line().scan([f64::NAN].into_iter()).is_nan());

        assert_close(line().polish(1.0, 0.1, 10.0), 1.5, 1e-10);
        assert_eq!(line().polish(1.0, 0.1, 0.2), f64::INFINITY);
    }
}
