//! The forms of curve, and what a curve answers.

use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::model::Query;

#[derive(
    Debug, Clone, Copy, PartialEq, Eq, serde::Serialize, serde::Deserialize, schemars::JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum CurveForm {
    Exponential,
    ScaledExponential,
    OffsetExponential,
    Weibull,
}

impl CurveForm {
    /// The life distribution that the form is, if it is one.
    pub fn family(self) -> Option<Family> {
        match self {
            Self::Exponential => Some(Family::Exponential),
            Self::Weibull => Some(Family::Weibull),
            Self::ScaledExponential | Self::OffsetExponential => None,
        }
    }

    pub fn parameter_names(self) -> &'static [&'static str] {
        match self {
            Self::Exponential => &["rate"],
            Self::ScaledExponential => &["a", "rate"],
            Self::OffsetExponential => &["a", "b", "rate"],
            Self::Weibull => &["shape", "scale"],
        }
    }
}

/// b + a·exp(−(rate·t)^shape), which holds all four forms.
#[derive(Debug, Clone, Copy)]
pub struct Curve {
    pub a: f64,
    pub b: f64,
    pub rate: f64,
    pub shape: f64,
}

impl Curve {
    pub fn parameter(&self, name: &str) -> f64 {
        match name {
            "a" => self.a,
            "b" => self.b,
            "rate" => self.rate,
            "shape" => self.shape,
            _ => 1.0 / self.rate,
        }
    }

    pub fn unclipped(&self, time: f64) -> f64 {
        let mut hazard = self.rate * time;
        if self.shape != 1.0 {
            hazard = hazard.powf(self.shape);
        }

        self.b + self.a * (-hazard).exp()
    }

    pub(super) fn answer(&self, query: Query) -> f64 {
        match query {
            Query::Reliability(time) => self.unclipped(time).clamp(0.0, 1.0),
            Query::Life(reliability) => self.time_of(reliability),
            Query::MeanLife => self.mean(),
            Query::Hazard(time) => self.hazard(time),
        }
    }

    /// 0 where the curve is clipped to 1, and infinite where it is clipped to 0.
    fn hazard(&self, time: f64) -> f64 {
        let of_decay = self.shape * self.rate * (self.rate * time).powf(self.shape - 1.0);
        let reliability = self.unclipped(time);

        if reliability > 1.0 {
            0.0
        } else if self.b == 0.0 {
            of_decay
        } else if reliability <= 0.0 {
            f64::INFINITY
        } else {
            of_decay * (reliability - self.b) / reliability
        }
    }

    /// When the unclipped curve reaches a level: 0 if it starts below it, infinity if it stays
    /// above.
    fn time_of(&self, level: f64) -> f64 {
        let share = (level - self.b) / self.a;
        if share <= 0.0 {
            return f64::INFINITY;
        }

        (-share.ln()).max(0.0).powf(1.0 / self.shape) / self.rate
    }

    /// The area under the curve, clipped to between 0 and 1.
    fn mean(&self) -> f64 {
        if self.shape != 1.0 {
            return Distribution::weibull(self.shape, 1.0 / self.rate).mean();
        }
        if self.b > 0.0 {
            return f64::INFINITY;
        }

        let below_one = self.time_of(1.0);
        let offset = if self.b == 0.0 {
            0.0
        } else {
            self.b * (self.time_of(0.0) - below_one)
        };
        below_one + offset + self.unclipped(below_one) / self.rate
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_mean_leaves_out_what_lies_above_one_and_below_zero() {
        // 4·exp(−t) − 1 is 1 at ln 2 and 0 at ln 4, with the area 1 − ln 2 between them.
        let curve = Curve {
            a: 4.0,
            b: -1.0,
            rate: 1.0,
            shape: 1.0,
        };

        assert!((curve.answer(Query::MeanLife) - 1.0).abs() < 1e-12);
    }

    #[test]
    fn only_the_part_above_the_floor_is_at_risk() {
        // At ln 2 the curve stands at 0.2 + 0.4, and falls by 0.4.
        let curve = Curve {
            a: 0.8,
            b: 0.2,
            rate: 1.0,
            shape: 1.0,
        };

        assert!((curve.answer(Query::Hazard(2f64.ln())) - 2.0 / 3.0).abs() < 1e-12);
    }
}
