//! The share of specimens that are on the good side of the threshold.

use crate::stats::degradation::paths::{Age, Direction, Limit, Path};
use crate::stats::degradation::wear::model::Population;
use crate::stats::degradation::wear::outlook::{Outlook, Tails};

/// When a specimen has failed.
#[derive(Debug, Clone, Copy)]
pub enum Criterion {
    Stated(Limit),
    /// Below this share of the fitted value at time 0.
    Retention(f64),
    /// The same, where the readings are logarithms.
    RetentionOfLogs(f64),
}

impl Criterion {
    pub fn direction(self) -> Direction {
        match self {
            Self::Stated(limit) => limit.direction,
            Self::Retention(_) | Self::RetentionOfLogs(_) => Direction::Decreasing,
        }
    }

    pub(super) fn limit(self, path: &Path) -> Limit {
        let threshold = match self {
            Self::Stated(limit) => limit.threshold,
            Self::Retention(share) => share * path.at(Age::ZERO),
            Self::RetentionOfLogs(share) => share.ln() + path.at(Age::ZERO),
        };
        Limit {
            threshold,
            direction: self.direction(),
        }
    }
}

pub struct Strengths {
    pub path: Path,
    /// Of specimens from any batch.
    pub spread: f64,
    pub limit: Limit,
    /// An age among those of the readings.
    pub reference: Age,
}

impl Outlook for Strengths {
    fn tails(&self, time: f64) -> Tails {
        let margin = self.path.margin(self.limit, Age::of(time), self.reference);
        Tails::at_score((-margin / self.spread).clamp(-40.0, 40.0))
    }

    fn signal(&self, time: f64, score: f64) -> f64 {
        self.path.value(time) + score * self.spread
    }

    fn typical_time(&self) -> f64 {
        Some(self.time_at(0.0))
            .filter(|time| time.is_normal())
            .unwrap_or(self.reference.value)
    }

    fn time_at(&self, score: f64) -> f64 {
        let of_mean = Limit {
            threshold: self.limit.threshold + self.limit.direction.sign() * score * self.spread,
            ..self.limit
        };
        self.path.life(of_mean, self.reference)
    }
}

impl Population for Strengths {
    fn limit(&self) -> Limit {
        self.limit
    }
}
