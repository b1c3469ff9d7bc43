//! The distribution of a rise over a stretch of the time scale Λ.

use crate::stats::degradation::paths::Age;
use crate::stats::degradation::wear::outlook::Tails;
use crate::stats::degradation::wiener;
use crate::stats::numeric::special::{gamma_tails, mills_ratio, normal_cdf, normal_density};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Process {
    Wiener,
    Gamma,
    InverseGaussian,
}

impl Process {
    pub const ALL: [Self; 3] = [Self::Wiener, Self::Gamma, Self::InverseGaussian];

    pub fn is_monotone(self) -> bool {
        self != Self::Wiener
    }
}

/// Over a stretch of Λ = k·(age/reference)^exponent, the rise has the mean rate·stretch and the
/// variance variance·stretch. Between units ln k is normal around 0.
#[derive(Debug, Clone, Copy)]
pub struct Law {
    pub process: Process,
    pub rate: f64,
    pub variance: f64,
    pub exponent: f64,
    pub reference: Age,
    /// Of ln k.
    pub spread: f64,
    /// Of a reading.
    pub error: f64,
}

impl Law {
    /// Λ at an age, where k is 1.
    pub fn scale(&self, age: Age) -> f64 {
        if self.exponent == 1.0 {
            return age.value / self.reference.value;
        }
        (self.exponent * (age.ln - self.reference.ln)).exp()
    }

    /// The chances that the rise over a stretch has and has not reached `size`.
    pub fn reached(&self, size: f64, stretch: f64) -> Tails {
        let mean = self.rate * stretch;
        let (surviving, failed) = match self.process {
            Process::Wiener => {
                return Tails::at_score((mean - size) / (self.variance * stretch).sqrt());
            }
            Process::Gamma => {
                let per_size = self.rate / self.variance;
                gamma_tails(size * per_size, mean * per_size)
            }
            Process::InverseGaussian => {
                let per_size = (self.rate / (self.variance * size)).sqrt();
                let (short, far) = ((size - mean) * per_size, (size + mean) * per_size);
                let mirrored = normal_density(short) * mills_ratio(far);
                (
                    normal_cdf(short) + mirrored,
                    (normal_cdf(-short) - mirrored).max(0.0),
                )
            }
        };
        Tails { failed, surviving }
    }

    /// The same for its having been that high at any time.
    pub fn passed(&self, distance: f64, stretch: f64) -> Tails {
        /// Of the distance. A diffusion of 0 would make the formulas 0/0.
        const LEAST_SIGMA: f64 = 1e-7;
        const ENDLESS: f64 = 1e200;

        if stretch <= 0.0 {
            return Tails::NONE_FAILED;
        }
        let stretch = stretch.min(ENDLESS);
        if self.process.is_monotone() {
            return self.reached(distance, stretch);
        }

        let process = wiener::Process {
            drift: self.rate,
            sigma: self.variance.sqrt().max(LEAST_SIGMA * distance),
        };
        match process.failed(distance, stretch) {
            failed if failed < 0.5 => Tails {
                failed,
                surviving: 1.0 - failed,
            },
            failed => Tails {
                failed,
                surviving: process.reliability(distance, stretch),
            },
        }
    }
}
