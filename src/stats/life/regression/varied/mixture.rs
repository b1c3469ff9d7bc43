//! A mixture of two members of a family. A stress moves both alike.

use crate::stats::life::censored::{LogTails, Terms};
use crate::stats::life::parametric::Lives;
use crate::stats::life::regression::described::Described;
use crate::stats::life::regression::extended::Extension;
use crate::stats::life::regression::frame::Frame;
use crate::stats::life::regression::member::Member;
use crate::stats::numeric::roots::brent;
use crate::stats::numeric::special::logistic;

/// Its own parameters are the log-odds of the first part, and how far the second lies above the
/// first in μ and, unless σ is known, in ln σ. Either part may be the shorter-lived.
#[derive(Clone)]
pub struct Mixed {
    pub parts: [Member; 2],
    pub ln_shares: [f64; 2],
}

impl Mixed {
    /// Each part's term in a sum over the two, as a logarithm.
    fn terms(&self, of_part: impl Fn(&Member) -> f64) -> [f64; 2] {
        [0, 1].map(|part| self.ln_shares[part] + of_part(&self.parts[part]))
    }

    /// The logarithm of the mean of something, given its logarithm in each part.
    fn mixed(&self, of_part: impl Fn(&Member) -> f64) -> f64 {
        let [first, second] = self.terms(of_part);
        match first.max(second) {
            larger if larger.is_infinite() => larger,
            larger => larger + (-(first - second).abs()).exp().ln_1p(),
        }
    }

    /// The chance that a unit is of the first part, given each part's log-likelihood of it.
    fn membership(&self, of_part: impl Fn(&Member) -> f64) -> f64 {
        let [first, second] = self.terms(of_part);
        logistic(first - second)
    }

    /// How many of the failures among some terms the first part accounts for.
    pub fn failures_of_first(&self, terms: &Terms) -> f64 {
        let mut failures = 0.0;
        for term in &terms.exact {
            failures += term.weight * self.membership(|part| part.log_density(term.y));
        }
        for term in &terms.left {
            failures += term.weight * self.membership(|part| part.log_cdf(term.y));
        }
        for span in &terms.interval {
            failures += span.weight * self.membership(|part| part.log_between(span.low, span.high));
        }
        failures
    }
}

impl LogTails for Mixed {
    fn log_density(&self, y: f64) -> f64 {
        self.mixed(|part| part.log_density(y))
    }

    fn log_survival(&self, y: f64) -> f64 {
        self.mixed(|part| part.log_survival(y))
            .clamp(f64::NEG_INFINITY, 0.0)
    }

    fn log_cdf(&self, y: f64) -> f64 {
        self.mixed(|part| part.log_cdf(y))
    }

    fn log_between(&self, low: f64, high: f64) -> f64 {
        self.mixed(|part| part.log_between(low, high))
    }
}

impl Lives for Mixed {
    /// It lies between the parts' own.
    fn quantile(&self, failed: f64) -> f64 {
        let excess = |y: f64| {
            if failed < 0.5 {
                self.log_cdf(y) - failed.ln()
            } else {
                1.0 - self.log_survival(y).exp() / (1.0 - failed)
            }
        };

        let [first, second] = self.parts.map(|part| part.quantile(failed));
        let [low, high] = [first.min(second), first.max(second)].map(|y| (y, excess(y)));
        if low.1 < 0.0 && high.1 > 0.0 {
            let narrowest = self.parts[0].sigma.min(self.parts[1].sigma);
            brent(excess, low, high, 1e-11 * narrowest)
        } else if low.1 >= 0.0 {
            low.0
        } else {
            high.0
        }
    }

    fn mean(&self) -> f64 {
        let Member { family, scale, .. } = self.parts[0];
        if family.is_logarithmic() {
            return self.mixed(|part| part.mean() * scale) / scale;
        }
        (0..2)
            .map(|part| self.ln_shares[part].exp() * self.parts[part].mean())
            .sum()
    }

    /// The mean of the parts' hazards over the units that are left.
    fn log_hazard(&self, y: f64) -> f64 {
        let left = self.terms(|part| part.log_survival(y));
        let survivors = Self {
            parts: self.parts,
            ln_shares: [left[0] - left[1], left[1] - left[0]].map(|odds| logistic(odds).ln()),
        };
        survivors.mixed(|part| part.log_hazard(y))
    }

    fn ever_failing(&self) -> f64 {
        1.0
    }
}

impl Extension for Mixed {
    fn new(first: Member, own: &[f64]) -> Self {
        let second = first.moved(own[1], own.get(2).copied().unwrap_or(0.0));
        Self {
            parts: [first, second],
            ln_shares: [own[0], -own[0]].map(|odds| logistic(odds).ln()),
        }
    }

    /// The first is the part with the shorter median.
    fn described(&self, frame: &Frame, offset: f64) -> Vec<Described> {
        let [first, second] = self.parts.map(|part| part.quantile(0.5));
        let (shorter, longer) = if first <= second { (0, 1) } else { (1, 0) };
        let odds = self.ln_shares[shorter] - self.ln_shares[longer];

        let mut all = vec![Described::by_odds("fraction", odds, 1.0)];
        all.extend(self.parts[shorter].describe(frame, offset, "_1"));
        all.extend(self.parts[longer].describe(frame, offset, "_2"));
        all
    }
}
