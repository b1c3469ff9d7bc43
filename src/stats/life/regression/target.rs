//! The quantities of a location-scale model that the concave solver can hold fixed.

use super::frame::{Frame, Point};
use super::slots::Vector;

/// A function of the parameters, on the solver's scale.
#[derive(Debug, Clone, Copy)]
pub enum Target {
    LnSigma,
    /// c·a + z·σ: a life, a coefficient or a difference of locations.
    Linear {
        c: Vector,
        z: f64,
    },
    /// (y − c·a)/σ, from which R follows.
    Standardised {
        c: Vector,
        y: f64,
    },
    /// The y of the mean life at c.
    Mean {
        c: Vector,
    },
}

impl Target {
    pub fn c(&self) -> Vector {
        match *self {
            Self::LnSigma => Vector::zeros(),
            Self::Linear { c, .. } | Self::Standardised { c, .. } | Self::Mean { c } => c,
        }
    }

    /// `location` is c·a.
    #[inline]
    pub fn value(&self, frame: &Frame, location: f64, sigma: f64) -> f64 {
        match *self {
            Self::LnSigma => sigma.ln(),
            Self::Linear { z, .. } => location + z * sigma,
            Self::Standardised { y, .. } => (y - location) / sigma,
            Self::Mean { .. } => {
                location + frame.family.mean_offset(sigma * frame.scale) / frame.scale
            }
        }
    }

    pub fn at(&self, frame: &Frame, point: &Point) -> f64 {
        self.value(frame, point.location(&self.c()), point.sigma())
    }
}
