//! Stress, which changes the speed of a unit's clock.

pub const MOST_STRESSES: usize = 6;

/// How a stress moves the location of life.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Law {
    Arrhenius,
    Eyring,
    InversePower,
    Exponential,
}

impl Law {
    pub fn is_thermal(self) -> bool {
        matches!(self, Self::Arrhenius | Self::Eyring)
    }

    /// φ at a stress; temperatures are in kelvin.
    pub fn regressor(self, stress: f64) -> f64 {
        match self {
            Self::Arrhenius | Self::Eyring => 1.0 / stress,
            Self::InversePower => stress.ln(),
            Self::Exponential => stress,
        }
    }
}

/// A combination of stresses, as it enters μ = a0 + Σ aₗ·φₗ + offset.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Condition {
    pub regressors: Vec<f64>,
    pub offset: f64,
}

impl Condition {
    pub fn new(stresses: impl IntoIterator<Item = (Law, f64)>) -> Self {
        let mut condition = Self::default();
        for (law, stress) in stresses {
            condition.regressors.push(law.regressor(stress));
            condition.offset -= if law == Law::Eyring { stress.ln() } else { 0.0 };
        }
        condition
    }
}
