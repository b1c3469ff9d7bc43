//! μ as a function of the coefficients, on the solver's scale.

use super::slots::Vector;
use crate::stats::stress::mean_location;

#[derive(Debug, Clone)]
pub enum Location {
    /// c·a
    Linear(Vector),
    /// That of a mission, whose phases are (weight, c). `scale` takes y to ln t.
    Mixed {
        phases: Vec<(f64, Vector)>,
        scale: f64,
    },
}

/// c·a + constant
#[derive(Debug, Clone, Copy)]
pub struct Plane {
    pub c: Vector,
    pub constant: f64,
}

impl Plane {
    pub fn at(&self, coefficients: &Vector) -> f64 {
        self.c.dot(coefficients) + self.constant
    }
}

impl Location {
    pub fn at(&self, coefficients: &Vector) -> f64 {
        match self {
            Self::Linear(c) => coefficients.dot(c),
            Self::Mixed { phases, scale } => {
                let own = |(weight, c): &(f64, Vector)| (*weight, scale * coefficients.dot(c));
                mean_location(phases.iter().map(own)) / scale
            }
        }
    }

    /// The plane that touches it at some coefficients. That of a mission weighs each phase by its
    /// share of the damage.
    pub fn tangent(&self, coefficients: &Vector) -> Plane {
        let (phases, scale) = match self {
            Self::Linear(c) => {
                return Plane {
                    c: *c,
                    constant: 0.0,
                };
            }
            Self::Mixed { phases, scale } => (phases, scale),
        };

        let here = self.at(coefficients);
        let mut c = Vector::zeros();
        for (weight, own) in phases {
            c += own * (weight * (scale * (here - coefficients.dot(own))).exp());
        }
        Plane {
            c,
            constant: here - c.dot(coefficients),
        }
    }

    /// The same less x·a.
    #[must_use]
    pub fn less(mut self, x: &Vector) -> Self {
        match &mut self {
            Self::Linear(c) => *c -= x,
            Self::Mixed { phases, .. } => phases.iter_mut().for_each(|(_, c)| *c -= x),
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn the_tangent_of_a_mission_touches_it_and_lies_above_it() {
        let phase = |weight, x: f64| (weight, Vector::y() + Vector::z() * x);
        let mission = Location::Mixed {
            phases: vec![phase(0.9, 1.0), phase(0.1, -2.0)],
            scale: 0.7,
        };
        let with_slope = |slope: f64| Vector::y() * 3.0 + Vector::z() * slope;
        let plane = mission.tangent(&with_slope(1.2));

        assert_close(
            plane.at(&with_slope(1.2)),
            mission.at(&with_slope(1.2)),
            1e-14,
        );
        for slope in [1.199, 1.201] {
            let gap = plane.at(&with_slope(slope)) - mission.at(&with_slope(slope));
            assert!(gap > 0.0 && gap < 1e-6, "{gap}");
        }
    }
}
