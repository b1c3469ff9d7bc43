//! A Weibull or lognormal life that begins only after a threshold.
//!
//! The frame puts the first failure at the time 1, and the threshold's own parameter is its
//! log-odds. As the threshold moves, the usual μ and σ move far. So the parameters are the time at
//! z = 0 and the slope there on probability paper, which the data fix whatever the threshold is.

use crate::stats::life::censored::LogTails;
use crate::stats::life::family::{Family, Variety};
use crate::stats::life::parametric::Lives;
use crate::stats::life::regression::described::Described;
use crate::stats::life::regression::extended::Extension;
use crate::stats::life::regression::frame::Frame;
use crate::stats::life::regression::member::Member;
use crate::stats::numeric::special::logistic;

#[derive(Clone)]
pub struct Shifted {
    /// Of the life after the threshold.
    after: Member,
    pub threshold: f64,
    /// 1 less the threshold, with all its digits.
    pub gap: f64,
    /// The time at z = 0 over its part after the threshold.
    pub stretch: f64,
}

impl Shifted {
    /// The y of the time since the threshold.
    fn since(&self, y: f64) -> f64 {
        let scale = self.after.scale;
        let time = if y > -1.0 / scale {
            (y * scale).exp_m1() + self.gap
        } else {
            (y * scale).exp() - self.threshold
        };
        time.clamp(0.0, f64::INFINITY).ln() / scale
    }

    /// The inverse of [`Self::since`].
    fn with_threshold(&self, since: f64) -> f64 {
        let scale = self.after.scale;
        ((since * scale).exp() + self.threshold).ln() / scale
    }

    /// A rate per unit of the y since the threshold, as one per unit of y.
    fn per_y(&self, y: f64, ln_rate: impl Fn(f64) -> f64) -> f64 {
        match self.since(y) {
            f64::NEG_INFINITY => f64::NEG_INFINITY,
            since => ln_rate(since) + (y - since) * self.after.scale,
        }
    }
}

impl LogTails for Shifted {
    fn log_density(&self, y: f64) -> f64 {
        self.per_y(y, |since| self.after.log_density(since))
    }

    fn log_survival(&self, y: f64) -> f64 {
        match self.since(y) {
            f64::NEG_INFINITY => 0.0,
            since => self.after.log_survival(since),
        }
    }

    fn log_cdf(&self, y: f64) -> f64 {
        match self.since(y) {
            f64::NEG_INFINITY => f64::NEG_INFINITY,
            since => self.after.log_cdf(since),
        }
    }

    fn log_between(&self, low: f64, high: f64) -> f64 {
        match self.since(low) {
            f64::NEG_INFINITY => self.log_cdf(high),
            since => self.after.log_between(since, self.since(high)),
        }
    }
}

impl Lives for Shifted {
    fn quantile(&self, failed: f64) -> f64 {
        self.with_threshold(self.after.quantile(failed))
    }

    fn mean(&self) -> f64 {
        self.with_threshold(self.after.mean())
    }

    fn log_hazard(&self, y: f64) -> f64 {
        self.per_y(y, |since| self.after.log_hazard(since))
    }

    fn ever_failing(&self) -> f64 {
        1.0
    }
}

impl Extension for Shifted {
    fn new(member: Member, own: &[f64]) -> Self {
        let threshold = logistic(own[0]);
        let ln_share_after = (-threshold * (-member.mu * member.scale).exp()).ln_1p();

        Self {
            after: member.moved(ln_share_after / member.scale, -ln_share_after),
            threshold,
            gap: logistic(-own[0]),
            stretch: (-ln_share_after).exp(),
        }
    }

    fn variety(family: Family) -> Variety {
        match family {
            Family::Lognormal => Variety::Lognormal3,
            _ => Variety::Weibull3,
        }
    }

    fn described(&self, frame: &Frame, offset: f64) -> Vec<Described> {
        let odds = (self.threshold / self.gap).ln();

        let mut all = self.after.describe(frame, offset, "");
        all.push(Described::by_odds(
            "threshold",
            odds,
            frame.time(0.0, offset),
        ));
        all
    }
}
