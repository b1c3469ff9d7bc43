//! The stresses behind a life model, and the use for which it answers.

use crate::stats::life::accelerated::Accelerated;
use crate::stats::stress::{BOLTZMANN, Condition, Degrees, Duty, Law, Laws, Term};
use crate::text::{Text, choice, key_of, listed, percent, say, stated, verbatim};
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

/// The trade's word for the number that a law has.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Constant {
    ActivationEnergy,
    Exponent,
    Coefficient,
}

impl Constant {
    pub fn of(law: Law) -> Self {
        if law.is_thermal() {
            Self::ActivationEnergy
        } else if law.is_power() {
            Self::Exponent
        } else {
            Self::Coefficient
        }
    }

    /// Its value where the coefficient is 1.
    pub fn per_coefficient(self) -> f64 {
        match self {
            Self::ActivationEnergy => BOLTZMANN,
            Self::Exponent => -1.0,
            Self::Coefficient => 1.0,
        }
    }

    /// Its digits, with any unit.
    pub fn dressed(self, digits: Text) -> Text {
        match self {
            Self::ActivationEnergy => say!(stress::in_electronvolts, digits),
            Self::Exponent | Self::Coefficient => digits,
        }
    }
}

/// One stress of a model.
#[derive(Clone)]
pub struct Stressor {
    /// Its `column`, or the key by which a mission names it.
    pub name: Option<String>,
    pub term: Term,
    /// The unit of a stress that is not in degrees, such as V.
    pub label: Option<String>,
}

impl Stressor {
    /// Its name in the results.
    pub fn key(&self) -> String {
        self.name.clone().unwrap_or_else(|| key_of(self.term.law))
    }

    /// Whether its column is all that says what it is.
    pub fn is_known_by_name(&self) -> bool {
        self.name.is_some() && self.term.unit.is_none()
    }

    /// What is stressed, as it stands in a sentence.
    pub fn quantity(&self) -> Text {
        match &self.name {
            Some(name) if self.is_known_by_name() => verbatim(name),
            _ => say!(
                stress::quantity,
                law = choice(self.term.law),
                has_degrees = self.term.unit.is_some()
            ),
        }
    }

    pub fn unit(&self) -> Option<&str> {
        self.term
            .unit
            .map(Degrees::symbol)
            .or(self.label.as_deref())
    }

    /// The digits of a value, with any unit.
    pub fn in_unit(&self, value: Text) -> Text {
        match self.unit() {
            Some(unit) => say!(stress::in_unit, value, unit),
            None => value,
        }
    }

    /// The same where nothing else says which stress is meant.
    pub fn dressed(&self, value: Text) -> Text {
        match self.unit() {
            None => say!(stress::in_column, column = self.quantity(), value),
            Some(_) if self.term.law == Law::CoffinManson => {
                say!(stress::swing, value = self.in_unit(value))
            }
            Some(_) => self.in_unit(value),
        }
    }

    /// The activation energy, the exponent or the coefficient, where the study states it.
    pub fn known_constant(&self) -> Option<f64> {
        Some(self.term.known? * Constant::of(self.term.law).per_coefficient())
    }

    /// What that number is called: "Peck exponent of rh".
    pub fn constant_name(&self) -> Text {
        say!(
            stress::constant,
            law = choice(self.term.law),
            stress = self.quantity()
        )
    }

    /// The sentence that says that it is assumed, if it is.
    pub fn assumption(&self) -> Option<Text> {
        let law = self.term.law;
        let value = Constant::of(law).dressed(stated(self.known_constant()?));
        Some(say!(
            stress::assumed,
            law = choice(law),
            value,
            stress = self.quantity()
        ))
    }
}

/// A part of the time in use.
#[derive(Clone)]
pub struct Phase {
    pub name: Option<String>,
    pub share: f64,
    /// One for each stress; `None` where nothing ages.
    pub values: Option<Vec<f64>>,
}

impl Phase {
    pub fn condition(&self, laws: &Laws) -> Condition {
        match &self.values {
            Some(values) => laws.condition(values),
            None => laws.at_rest(),
        }
    }
}

/// The use for which a model answers.
#[derive(Clone)]
pub struct Service {
    pub stressors: Vec<Stressor>,
    /// Just one, but for a mission.
    pub phases: Vec<Phase>,
}

impl Service {
    pub fn laws(&self) -> Laws {
        Laws(
            self.stressors
                .iter()
                .map(|stressor| stressor.term)
                .collect(),
        )
    }

    pub fn duty(&self) -> Duty {
        self.duty_where(|_| {})
    }

    /// With one stress at a value whenever the product is on.
    pub fn duty_with(&self, stress: usize, value: f64) -> Duty {
        self.duty_where(|values| values[stress] = value)
    }

    fn duty_where(&self, change: impl Fn(&mut [f64])) -> Duty {
        let laws = self.laws();
        let part = |phase: &Phase| {
            let mut changed = phase.clone();
            if let Some(values) = &mut changed.values {
                change(values);
            }
            (phase.share, changed.condition(&laws))
        };
        Duty::mission(self.phases.iter().map(part).collect())
    }

    /// The values that one stress takes in use, but for those at which it rests.
    pub fn values_of(&self, stress: usize) -> impl Iterator<Item = f64> {
        let values = self
            .phases
            .iter()
            .filter_map(move |phase| Some(phase.values.as_ref()?[stress]));
        values.filter(move |&value| !self.stressors[stress].term.rests_at(value))
    }

    /// There is a value for each stress.
    pub fn describe(&self, values: &[f64]) -> Text {
        let each = self.stressors.iter().zip(values);
        listed(
            each.map(|(stressor, &value)| stressor.dressed(stated(value))),
            values.len(),
        )
    }

    pub fn describe_phase(&self, phase: &Phase) -> Text {
        match &phase.values {
            Some(values) => self.describe(values),
            None => say!(stress::off),
        }
    }

    /// The conditions of use, as they stand after "at".
    pub fn label(&self) -> Text {
        const MOST_NAMED: usize = 3;

        let phase = |phase: &Phase| {
            say!(
                stress::phase,
                stress = self.describe_phase(phase),
                share = percent(phase.share)
            )
        };
        match &self.phases[..] {
            [only] => self.describe_phase(only),
            all if all.len() <= MOST_NAMED && self.stressors.len() == 1 => {
                say!(
                    stress::mix,
                    phases = listed(all.iter().map(phase), MOST_NAMED)
                )
            }
            _ => say!(stress::whole_mission),
        }
    }
}

/// A life model that answers at any stress.
#[derive(Clone)]
pub struct UnderStress {
    pub model: Arc<dyn Accelerated>,
    pub service: Service,
    /// The lowest and the highest value of each stress on test.
    pub tested: Vec<(f64, f64)>,
}
