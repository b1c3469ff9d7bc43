//! The gamma distribution. Its μ is the logarithm of the mean life and its σ the coefficient of
//! variation, 1/√shape, since those two are estimated independently.

use super::fit::{Addition, Summit, VariedFit};
use crate::stats::NoEstimate;
use crate::stats::inference::fitted::Reading;
use crate::stats::inference::maximum::Maximum;
use crate::stats::life::censored::LogTails;
use crate::stats::life::family::{Family, Variety};
use crate::stats::life::parametric::Lives;
use crate::stats::life::regression::described::Described;
use crate::stats::life::regression::design::Design;
use crate::stats::life::regression::extended::{Extended, Extension, Start};
use crate::stats::life::regression::fit::{Fit, Specification};
use crate::stats::life::regression::frame::Frame;
use crate::stats::life::regression::member::Member;
use crate::stats::numeric::special::{gamma_quantile, gamma_tails, ln_gamma, ln_gamma_peak};
use std::sync::Arc;

#[derive(Clone)]
pub struct Gamma {
    member: Member,
    shape: f64,
    ln_peak: f64,
}

impl Gamma {
    /// ln(t/mean)
    fn excess(&self, y: f64) -> f64 {
        (y - self.member.mu) * self.member.scale
    }

    /// ln F and ln R.
    fn log_tails(&self, y: f64) -> (f64, f64) {
        /// A tail below this has lost its digits, and the first term of its series has not.
        const TINY: f64 = 1e-280;

        let x = self.shape * self.excess(y).exp();
        let (below, above) = gamma_tails(x, self.shape);
        let per_ln_time = || self.log_density(y) - self.member.scale.ln();

        if y == f64::INFINITY {
            (0.0, f64::NEG_INFINITY)
        } else if below < TINY {
            let ln_below = per_ln_time() - (self.shape - x).ln();
            (ln_below, (-ln_below.exp()).ln_1p())
        } else if above < TINY {
            (0.0, per_ln_time() - (x - self.shape + 1.0).ln())
        } else if below < above {
            (below.ln(), (-below).ln_1p())
        } else {
            ((-above).ln_1p(), above.ln())
        }
    }
}

impl LogTails for Gamma {
    fn log_density(&self, y: f64) -> f64 {
        let excess = self.excess(y);
        self.ln_peak + self.shape * (excess - excess.exp_m1())
    }

    fn log_survival(&self, y: f64) -> f64 {
        self.log_tails(y).1
    }

    fn log_cdf(&self, y: f64) -> f64 {
        self.log_tails(y).0
    }

    fn log_between(&self, low: f64, high: f64) -> f64 {
        let (failed_before, left_before) = self.log_tails(low);
        let (failed_after, left_after) = self.log_tails(high);

        // Of the two differences, that of the smaller tails keeps its digits.
        if failed_after < left_before {
            failed_after + (-(failed_before - failed_after).exp_m1()).ln()
        } else {
            left_before + (-(left_after - left_before).exp_m1()).ln()
        }
    }
}

impl Lives for Gamma {
    fn quantile(&self, failed: f64) -> f64 {
        let over_mean = gamma_quantile(failed, self.shape) / self.shape;
        self.member.mu + over_mean.ln() / self.member.scale
    }

    fn mean(&self) -> f64 {
        self.member.mu
    }

    fn log_hazard(&self, y: f64) -> f64 {
        self.log_density(y) - self.log_survival(y)
    }
}

impl Extension for Gamma {
    fn new(member: Member, _: &[f64]) -> Self {
        let shape = (member.sigma * member.scale).powi(-2);
        Self {
            member,
            shape,
            ln_peak: ln_gamma_peak(shape) + member.scale.ln(),
        }
    }

    fn variety(_: Family) -> Variety {
        Variety::Gamma
    }

    fn described(&self, frame: &Frame, offset: f64) -> Vec<Described> {
        let ln_mean = frame.unscaled(self.member.mu, offset);
        vec![
            Described::by_log("shape", self.shape.ln()),
            Described::by_log("scale", ln_mean - self.shape.ln()),
        ]
    }
}

impl VariedFit {
    pub fn gamma(design: &Arc<Design>) -> Result<Self, NoEstimate> {
        let specification = Specification::new(Family::Weibull, None);
        let plain = Fit::new(design, specification)?;

        let (rows, frame) = (plain.traced_sample(), plain.frame.clone());
        let model = Extended::<Gamma>::new(rows, frame, specification, starts(&plain));
        let maximum = Maximum::of(&model).map_err(|_| NoEstimate::SpreadUndetermined)?;

        let addition = Addition {
            parameters: 0,
            log_likelihood: maximum.summit.log_likelihood - plain.summit.value,
            freedom: None,
        };
        let summit = Summit {
            model,
            maximum,
            prior: |_: &_, _: &[f64]| 0.0,
            reading: Reading::Confident { margin: 0.1 },
        };
        Ok(summit.beside(plain, addition))
    }
}

/// The Weibull fit's mean with its variance, which suits complete data, and with the slope of its
/// lower tail, which suits a few early failures.
fn starts(weibull: &Fit) -> Vec<Start> {
    let scale = weibull.frame.scale;
    let sigma = weibull.point.sigma() * scale;
    let ln_mean = ln_gamma(1.0 + sigma);
    let variation = (ln_gamma(1.0 + 2.0 * sigma) - 2.0 * ln_mean)
        .exp_m1()
        .sqrt();

    let start = |variation: f64| {
        let mut point = weibull.point;
        point.slots[0] = variation / scale;
        point.slots[1] += ln_mean / scale;
        Start {
            point,
            own: Vec::new(),
        }
    };
    vec![start(variation), start(sigma.sqrt())]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::{assert_close, assert_near};

    /// Shape 2 and a mean of 2, so that R = (1 + t)·exp(−t).
    fn erlang() -> Gamma {
        let frame = Frame {
            family: Family::Weibull,
            centre: 0.0,
            scale: 1.0,
            regressors: Vec::new(),
        };
        Gamma::new(Member::at(&frame, 2f64.ln(), -2f64.ln() / 2.0), &[])
    }

    #[test]
    fn shape_two_has_its_closed_form_far_into_both_tails() {
        for time in [0.3_f64, 2.0, 40.0, 2000.0] {
            assert_close(erlang().log_survival(time.ln()), time.ln_1p() - time, 1e-8);
            assert_near(
                erlang().log_density(time.ln()),
                2.0 * time.ln() - time,
                1e-9,
            );
        }
        assert_close(erlang().log_cdf(-60.0), -120.0 - 2f64.ln(), 1e-12);

        let between = 2.0 * (-1f64).exp() - 4.0 * (-3f64).exp();
        assert_close(erlang().log_between(0.0, 3f64.ln()).exp(), between, 1e-12);
    }
}
