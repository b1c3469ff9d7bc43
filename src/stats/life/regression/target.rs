//! The quantities of a location-scale model that the concave solver can hold fixed.

use super::frame::{Frame, Point};
use super::location::Location;
use super::slots::Vector;

/// A function of one location μ and of σ, on the solver's scale.
#[derive(Debug, Clone)]
pub struct Target {
    pub location: Location,
    pub form: Form,
}

#[derive(Debug, Clone, Copy)]
pub enum Form {
    LnSigma,
    /// μ + z·σ: a life, a coefficient or a difference of locations.
    Linear {
        z: f64,
    },
    /// (y − μ)/σ, from which R follows.
    Standardised {
        y: f64,
    },
    /// The y of the mean life.
    Mean,
    /// The logarithm of the hazard at y, per unit of y.
    LnHazard {
        y: f64,
    },
}

impl Target {
    pub fn ln_sigma() -> Self {
        Self {
            location: Location::Linear(Vector::zeros()),
            form: Form::LnSigma,
        }
    }

    /// μ itself.
    pub fn of(location: Location) -> Self {
        Self {
            location,
            form: Form::Linear { z: 0.0 },
        }
    }

    #[inline]
    pub fn value(&self, frame: &Frame, mu: f64, sigma: f64) -> f64 {
        match self.form {
            Form::LnSigma => sigma.ln(),
            Form::Linear { z } => mu + z * sigma,
            Form::Standardised { y } => (y - mu) / sigma,
            Form::Mean => mu + frame.family.mean_offset(sigma * frame.scale) / frame.scale,
            Form::LnHazard { y } => frame.family.kernel().log_hazard((y - mu) / sigma) - sigma.ln(),
        }
    }

    pub fn at(&self, frame: &Frame, point: &Point) -> f64 {
        self.value(frame, self.location.at(&point.slots), point.sigma())
    }
}
