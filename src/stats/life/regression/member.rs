//! One distribution of a location-scale family, as the general solver takes it.

use super::described::Described;
use super::frame::Frame;
use crate::stats::life::censored::LogTails;
use crate::stats::life::family::{Family, Kernel};
use crate::stats::life::parametric::Lives;

/// A member of a location-scale family, on the solver's scale.
#[derive(Clone, Copy)]
pub struct Member {
    pub family: Family,
    kernel: Kernel,
    /// Of the frame.
    pub scale: f64,
    pub mu: f64,
    pub sigma: f64,
    ln_sigma: f64,
}

impl Member {
    pub fn at(frame: &Frame, mu: f64, ln_sigma: f64) -> Self {
        Self {
            family: frame.family,
            kernel: frame.family.kernel(),
            scale: frame.scale,
            mu,
            sigma: ln_sigma.exp(),
            ln_sigma,
        }
    }

    /// With something added to μ and to ln σ.
    pub fn moved(self, mu_by: f64, ln_sigma_by: f64) -> Self {
        Self {
            mu: self.mu + mu_by,
            sigma: (self.ln_sigma + ln_sigma_by).exp(),
            ln_sigma: self.ln_sigma + ln_sigma_by,
            ..self
        }
    }

    /// Its parameters, each with a `suffix` to its name. `offset` is that of the duty.
    pub fn describe(&self, frame: &Frame, offset: f64, suffix: &str) -> Vec<Described> {
        let mu = frame.unscaled(self.mu, offset);
        let ln_sigma = self.ln_sigma + self.scale.ln();

        let mut all = match self.family {
            Family::Weibull => vec![
                Described::by_log("shape", -ln_sigma),
                Described::by_log("scale", mu),
            ],
            Family::Exponential => vec![Described::by_log("rate", -mu)],
            _ => vec![
                Described::plain("mu", mu),
                Described::by_log("sigma", ln_sigma),
            ],
        };
        all.iter_mut()
            .for_each(|parameter| parameter.name.push_str(suffix));
        all
    }

    fn z(&self, y: f64) -> f64 {
        (y - self.mu) / self.sigma
    }

    pub fn survival(&self, y: f64) -> f64 {
        self.kernel.survival(self.z(y))
    }
}

impl LogTails for Member {
    fn log_density(&self, y: f64) -> f64 {
        let (of_z, ..) = self.kernel.log_density(self.z(y));
        of_z - self.ln_sigma
    }

    fn log_survival(&self, y: f64) -> f64 {
        self.kernel.log_survival(self.z(y)).0
    }

    fn log_cdf(&self, y: f64) -> f64 {
        self.kernel.log_cdf(self.z(y)).0
    }

    fn log_between(&self, low: f64, high: f64) -> f64 {
        self.kernel.log_between(self.z(low), self.z(high))
    }
}

impl Lives for Member {
    fn quantile(&self, failed: f64) -> f64 {
        self.mu + self.sigma * self.kernel.quantile(failed)
    }

    fn mean(&self) -> f64 {
        self.mu + self.family.mean_offset(self.sigma * self.scale) / self.scale
    }

    fn log_hazard(&self, y: f64) -> f64 {
        self.kernel.log_hazard(self.z(y)) - self.ln_sigma
    }

    fn ever_failing(&self) -> f64 {
        1.0
    }
}
