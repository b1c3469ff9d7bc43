//! One member of a family, by its location μ and its spread σ.

use super::families::Family;

#[derive(Debug, Clone, Copy)]
pub struct Distribution {
    pub family: Family,
    pub mu: f64,
    pub sigma: f64,
}

impl Distribution {
    /// R(t) = exp(−(t/scale)^shape)
    pub fn weibull(shape: f64, scale: f64) -> Self {
        Self {
            family: Family::Weibull,
            mu: scale.ln(),
            sigma: 1.0 / shape,
        }
    }

    /// R(t) = exp(−rate·t)
    pub fn exponential(rate: f64) -> Self {
        Self {
            family: Family::Exponential,
            mu: -rate.ln(),
            sigma: 1.0,
        }
    }

    pub fn reliability(&self, time: f64) -> f64 {
        let z = (self.family.transform(time) - self.mu) / self.sigma;
        self.family.kernel().survival(z)
    }

    /// The time at which R falls to `reliability`.
    pub fn life(&self, reliability: f64) -> f64 {
        let z = self.family.kernel().at_reliability(reliability);
        self.family.time(self.mu + self.sigma * z)
    }

    /// At a time after 0.
    pub fn hazard(&self, time: f64) -> f64 {
        let z = (self.family.transform(time) - self.mu) / self.sigma;
        let per_y = self.family.kernel().log_hazard(z).exp() / self.sigma;
        per_y * self.family.transform_slope(time)
    }

    pub fn has_constant_rate(&self) -> bool {
        self.family.has_constant_rate(self.sigma)
    }

    pub fn mean(&self) -> f64 {
        let offset = self.family.mean_offset(self.sigma);
        self.family.time(self.mu + offset)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use std::f64::consts::{LN_2, PI};

    #[test]
    fn the_weibull_and_the_exponential_follow_their_formulas() {
        let weibull = Distribution::weibull(2.0, 100.0);
        assert_close(weibull.reliability(50.0), (-0.25f64).exp(), 1e-14);
        // Γ(3/2) = √π/2.
        assert_close(weibull.mean(), 50.0 * PI.sqrt(), 1e-14);

        let exponential = Distribution::exponential(0.01);
        assert_close(exponential.life(0.5), 100.0 * LN_2, 1e-14);
        assert_close(exponential.mean(), 100.0, 1e-14);
    }

    fn one_of_each_family() -> impl Iterator<Item = Distribution> {
        Family::ALL.into_iter().map(|family| Distribution {
            family,
            mu: 3.0,
            sigma: 0.5,
        })
    }

    #[test]
    fn life_inverts_reliability_in_every_family() {
        for distribution in one_of_each_family() {
            for reliability in [1e-6, 0.3, 0.999] {
                let life = distribution.life(reliability);
                assert_close(distribution.reliability(life), reliability, 1e-12);
            }

            assert_eq!(distribution.reliability(f64::INFINITY), 0.0);
            assert_eq!(
                distribution.reliability(0.0) == 1.0,
                distribution.family.is_logarithmic()
            );
        }
    }

    #[test]
    fn the_hazard_is_the_fall_of_ln_r_in_every_family() {
        for distribution in one_of_each_family() {
            for reliability in [1e-6, 0.3, 0.999] {
                let time = distribution.life(reliability);
                let ln_r = |by: f64| distribution.reliability(time * (1.0 + by)).ln();
                let fall = (ln_r(-1e-5) - ln_r(1e-5)) / (2e-5 * time);

                assert_close(distribution.hazard(time), fall, 1e-6);
            }
        }
    }
}
