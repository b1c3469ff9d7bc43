//! How each stress enters the location of life.

use super::duty::Condition;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub const MOST_STRESSES: usize = 6;

/// In electronvolts per kelvin. It turns a thermal law's coefficient into an activation energy.
pub const BOLTZMANN: f64 = 8.617_333_262e-5;

/// How a stress moves the location of life.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Law {
    Arrhenius,
    Eyring,
    InversePower,
    Peck,
    CoffinManson,
    Exponential,
}

impl Law {
    pub fn is_thermal(self) -> bool {
        matches!(self, Self::Arrhenius | Self::Eyring)
    }

    /// Whether life is a power of the stress, under any of that law's names.
    pub fn is_power(self) -> bool {
        matches!(self, Self::InversePower | Self::Peck | Self::CoffinManson)
    }

    /// The sign of a coefficient under which more stress shortens life.
    pub fn usual_sign(self) -> f64 {
        if self.is_thermal() { 1.0 } else { -1.0 }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Degrees {
    C,
    K,
    F,
}

impl Degrees {
    /// From C, K or F, with or without a sign of degrees.
    pub fn written(unit: &str) -> Option<Self> {
        match unit
            .trim_start_matches("deg")
            .trim_start_matches(['°', 'º', ' '])
        {
            "C" | "c" | "℃" => Some(Self::C),
            "F" | "f" | "℉" => Some(Self::F),
            "K" => Some(Self::K),
            _ => None,
        }
    }

    /// (factor, offset), such that kelvin = factor·degrees + offset.
    pub fn conversion(self) -> (f64, f64) {
        match self {
            Self::C => (1.0, 273.15),
            Self::K => (1.0, 0.0),
            Self::F => (5.0 / 9.0, 459.67 * 5.0 / 9.0),
        }
    }

    pub fn in_kelvin(self, degrees: f64) -> f64 {
        let (factor, offset) = self.conversion();
        factor * degrees + offset
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::C => "°C",
            Self::K => "K",
            Self::F => "°F",
        }
    }
}

/// One stress's part of μ. Its values are in the study's units.
#[derive(Debug, Clone, Copy)]
pub struct Term {
    pub law: Law,
    pub unit: Option<Degrees>,
    /// The coefficient, where it is not to be estimated.
    pub known: Option<f64>,
}

impl Term {
    /// The unit from which the law's kelvin are computed.
    pub fn degrees(&self) -> Degrees {
        let stated = self.unit.filter(|_| self.law.is_thermal());
        stated.unwrap_or(Degrees::K)
    }

    /// A value as the law takes it.
    pub fn absolute(&self, value: f64) -> f64 {
        self.degrees().in_kelvin(value)
    }

    /// The inverse of [`Self::absolute`].
    pub fn stated(&self, absolute: f64) -> f64 {
        let (factor, offset) = self.degrees().conversion();
        (absolute - offset) / factor
    }

    /// Whether life is finite and positive at a value.
    pub fn allows(&self, value: f64) -> bool {
        self.law == Law::Exponential || self.absolute(value) > 0.0
    }

    /// Whether the clock stands still at a value, as it does under a power law without any load.
    pub fn rests_at(&self, value: f64) -> bool {
        self.law.is_power() && value == 0.0
    }

    /// φ at a value.
    pub fn regressor(&self, value: f64) -> f64 {
        let stress = self.absolute(value);
        match self.law {
            Law::Arrhenius | Law::Eyring => 1.0 / stress,
            Law::InversePower | Law::Peck | Law::CoffinManson => stress.ln(),
            Law::Exponential => stress,
        }
    }

    /// The part that has no coefficient.
    pub fn fixed_part(&self, value: f64) -> f64 {
        match self.law {
            Law::Eyring => -self.absolute(value).ln(),
            _ => 0.0,
        }
    }
}

/// A term for each stress.
#[derive(Debug, Clone, Default)]
pub struct Laws(pub Vec<Term>);

impl Laws {
    /// The terms that have a slope, each with its index among all.
    pub fn estimated(&self) -> impl Iterator<Item = (usize, &Term)> {
        let all = self.0.iter().enumerate();
        all.filter(|(_, term)| term.known.is_none())
    }

    pub fn are_known(&self) -> bool {
        self.estimated().next().is_none()
    }

    /// The condition under which the clock stands still.
    pub fn at_rest(&self) -> Condition {
        Condition::at_rest(self.estimated().count())
    }

    /// There is a value for each stress.
    pub fn condition(&self, values: &[f64]) -> Condition {
        let mut condition = Condition::default();
        for (term, &value) in self.0.iter().zip(values) {
            if term.rests_at(value) {
                return self.at_rest();
            }

            condition.offset += term.fixed_part(value);
            match term.known {
                Some(coefficient) => condition.offset += coefficient * term.regressor(value),
                None => condition.regressors.push(term.regressor(value)),
            }
        }
        condition
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    pub fn estimated(law: Law) -> Term {
        Term {
            law,
            unit: None,
            known: None,
        }
    }

    #[test]
    fn water_boils_at_one_temperature_in_every_unit() {
        for (unit, degrees) in [
            (Degrees::C, 100.0),
            (Degrees::F, 212.0),
            (Degrees::K, 373.15),
        ] {
            let heat = Term {
                unit: Some(unit),
                ..estimated(Law::Arrhenius)
            };

            assert!((heat.absolute(degrees) - 373.15).abs() < 1e-12, "{unit:?}");
            assert!((heat.stated(373.15) - degrees).abs() < 1e-12, "{unit:?}");
        }
    }

    #[test]
    fn only_eyring_adds_a_term_without_a_coefficient() {
        let e = std::f64::consts::E;
        let laws = Laws(vec![estimated(Law::Eyring), estimated(Law::InversePower)]);
        let condition = laws.condition(&[e, e]);

        assert_eq!(condition.regressors, [1.0 / e, 1.0]);
        assert_eq!(condition.offset, -1.0);
    }

    #[test]
    fn a_known_coefficient_goes_into_the_offset() {
        let known = Term {
            known: Some(-0.5),
            ..estimated(Law::Exponential)
        };
        let condition = Laws(vec![known, estimated(Law::Exponential)]).condition(&[6.0, 7.0]);

        assert_eq!(condition.regressors, [7.0]);
        assert_eq!(condition.offset, -3.0);
    }
}
