//! The keys `stress`, `schedule`, `schedule_by` and `mission`.

use crate::flow::{Constant, Phase, Service, Stressor, same_header};
use crate::limits;
use crate::stats::stress::{Degrees, Law, MOST_STRESSES, Term};
use crate::study::{Share, Time};
use indexmap::{IndexMap, IndexSet};
use schemars::JsonSchema;
use serde::Deserialize;

#[derive(Deserialize, JsonSchema)]
pub struct Stress {
    /// The header of the column that holds the stress, or its name in a schedule or a mission.
    pub column: Option<String>,
    /// How the stress moves life.
    pub law: Law,
    /// The stress in use, at which the answers are given. A `mission` takes its place.
    #[serde(rename = "use")]
    pub at_use: Option<f64>,
    /// The one stress of the whole test, in place of a column.
    pub test: Option<f64>,
    /// The unit of all its values: C, K or F for a temperature, and any label, such as V, for
    /// others.
    pub unit: Option<String>,
    /// The known activation energy of a thermal law, in electronvolts.
    pub activation_energy: Option<f64>,
    /// The known exponent n of a power law, under which life goes as stress^(−n).
    pub exponent: Option<f64>,
    /// The known coefficient of any law in ln life. That of a power law is −n.
    pub coefficient: Option<f64>,
}

/// The stresses from some time on, each under its `column`.
#[derive(Deserialize, JsonSchema)]
pub struct StageKeys {
    /// The time on test at which this stage begins.
    pub from: Time,
    /// Let the stresses run linearly to those of the next stage.
    pub ramp: Option<bool>,
    #[serde(flatten)]
    pub values: Values,
}

/// The stresses for a part of the time in use, each under its `column`.
#[derive(Deserialize, JsonSchema)]
pub struct PhaseKeys {
    /// The share of the time.
    pub share: Share,
    /// What the report calls this phase.
    pub name: Option<String>,
    /// Nothing ages in this phase, which then needs no stresses.
    pub off: Option<bool>,
    #[serde(flatten)]
    pub values: Values,
}

#[derive(Deserialize, JsonSchema)]
pub struct Values(pub IndexMap<String, f64>);

#[derive(Deserialize, JsonSchema)]
pub struct Stages(#[schemars(length(min = 1, max = limits::LIST))] pub Vec<StageKeys>);

#[derive(Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Schedules {
    ForAll(Stages),
    ByName(IndexMap<String, Stages>),
}

#[derive(Deserialize, JsonSchema)]
pub struct StressKeys {
    /// The stresses, each as { column, law, use }.
    #[serde(default)]
    #[schemars(length(max = MOST_STRESSES))]
    pub(super) stress: Vec<Stress>,
    /// The stresses over the test, as [{ from, COLUMN }, …]; or a table of such lists.
    pub(super) schedule: Option<Schedules>,
    /// The header of the column that names each unit's schedule.
    pub(super) schedule_by: Option<String>,
    /// Conditions that alternate in use, as [{ share, COLUMN }, …], in place of `use`.
    #[schemars(length(min = 1, max = limits::LIST))]
    pub(super) mission: Option<Vec<PhaseKeys>>,
}

impl Values {
    pub fn get(&self, name: &str) -> Option<f64> {
        let mut all = self.0.iter();
        all.find_map(|(key, &value)| same_header(key, name).then_some(value))
    }
}

impl StageKeys {
    pub fn value_of(&self, stress: &Stress) -> Option<f64> {
        self.values.get(stress.column.as_deref()?)
    }
}

impl Stress {
    pub fn degrees(&self) -> Option<Degrees> {
        Degrees::written(self.unit.as_deref()?)
    }

    pub fn term(&self) -> Term {
        let constant = self.activation_energy.or(self.exponent);
        let per_coefficient = Constant::of(self.law).per_coefficient();

        Term {
            law: self.law,
            unit: self.degrees(),
            known: self
                .coefficient
                .or(constant.map(|value| value / per_coefficient)),
        }
    }

    pub fn is_named(&self, name: &str) -> bool {
        self.column
            .as_deref()
            .is_some_and(|own| same_header(own, name))
    }
}

impl StressKeys {
    pub fn is_empty(&self) -> bool {
        self.stress.is_empty()
    }

    pub(super) fn has_schedule(&self) -> bool {
        self.schedule.is_some()
    }

    /// Whether any stage differs from the first of its schedule. If none does, the schedules are
    /// only names for constant stresses.
    pub fn is_changing(&self) -> bool {
        let changes = |stages: &[StageKeys], stress: &Stress| {
            let mut pairs = stages.windows(2);
            pairs.any(|pair| pair[0].value_of(stress) != pair[1].value_of(stress))
        };

        let mut schedules = self.schedules().into_iter();
        schedules.any(|(_, stages)| self.stress.iter().any(|stress| changes(stages, stress)))
    }

    pub fn are_known(&self) -> bool {
        self.stress
            .iter()
            .all(|stress| stress.term().known.is_some())
    }

    /// The first key that has a meaning only where stress multiplies life.
    pub fn needing_a_clock(&self) -> Option<&'static str> {
        let is_any_known = self
            .stress
            .iter()
            .any(|stress| stress.term().known.is_some());
        let uses = [
            ("schedule", self.has_schedule()),
            ("mission", self.mission.is_some()),
            ("stress", is_any_known),
        ];
        uses.into_iter()
            .find_map(|(key, is_used)| is_used.then_some(key))
    }

    /// The headers that the data may need to have.
    pub fn columns(&self) -> Vec<&str> {
        let of_stresses = self
            .stress
            .iter()
            .filter_map(|stress| stress.column.as_deref());
        of_stresses.chain(self.schedule_by.as_deref()).collect()
    }

    /// Each with its name, where they have names.
    pub(super) fn schedules(&self) -> Vec<(Option<&str>, &[StageKeys])> {
        match &self.schedule {
            None => Vec::new(),
            Some(Schedules::ForAll(stages)) => vec![(None, &stages.0)],
            Some(Schedules::ByName(all)) => all
                .iter()
                .map(|(name, stages)| (Some(name.as_str()), &stages.0[..]))
                .collect(),
        }
    }

    /// The index of the schedule that a cell names, in words or as the same number.
    pub(super) fn schedule_named(&self, label: &str) -> Option<usize> {
        let Some(Schedules::ByName(all)) = &self.schedule else {
            return None;
        };

        let is_same_number = |name: &str| {
            name.parse::<f64>()
                .is_ok_and(|number| label.parse() == Ok(number))
        };
        let is_alike = |name: &String| same_header(name, label) || is_same_number(name);
        all.get_index_of(label)
            .or_else(|| all.keys().position(is_alike))
    }

    /// Whether any stage of any schedule gives this stress.
    pub(super) fn is_scheduled(&self, stress: &Stress) -> bool {
        let mut stages = self.schedules().into_iter().flat_map(|(_, stages)| stages);
        stages.any(|stage| stage.value_of(stress).is_some())
    }

    pub(super) fn phases(&self) -> &[PhaseKeys] {
        self.mission.as_deref().unwrap_or_default()
    }

    /// A stress's `column`. One that has none takes the mission's key that no other has, if there
    /// is just one of each.
    pub(super) fn name_of<'a>(&'a self, stress: &'a Stress) -> Option<&'a str> {
        if stress.column.is_some() || stress.at_use.is_some() {
            return stress.column.as_deref();
        }

        let keys = self.phases().iter().flat_map(|phase| phase.values.0.keys());
        let is_free = |key: &&String| !self.stress.iter().any(|other| other.is_named(key));
        let free: IndexSet<&String> = keys.filter(is_free).collect();
        let nameless = self
            .stress
            .iter()
            .filter(|other| other.column.is_none() && other.at_use.is_none());

        (free.len() == 1 && nameless.count() == 1).then(|| free[0].as_str())
    }

    /// The stress in a phase of the mission, if that gives it.
    pub(super) fn value_in(&self, phase: &PhaseKeys, stress: &Stress) -> Option<f64> {
        phase.values.get(self.name_of(stress)?)
    }

    /// The keys have passed their review.
    pub(super) fn service(&self) -> Service {
        let stressor = |stress: &Stress| Stressor {
            name: self.name_of(stress).map(str::to_owned),
            term: stress.term(),
            label: stress.unit.clone().filter(|_| stress.degrees().is_none()),
        };
        let phase = |share: f64, keys: Option<&PhaseKeys>| {
            let value = |stress: &Stress| {
                stress
                    .at_use
                    .or_else(|| self.value_in(keys?, stress))
                    .unwrap_or(f64::NAN)
            };
            let is_off = keys.is_some_and(|keys| keys.off == Some(true));
            Phase {
                name: keys.and_then(|keys| keys.name.clone()),
                share,
                values: (!is_off).then(|| self.stress.iter().map(value).collect()),
            }
        };

        let phases = match &self.mission {
            Some(mission) => mission
                .iter()
                .map(|keys| phase(keys.share.0, Some(keys)))
                .collect(),
            None => vec![phase(1.0, None)],
        };
        Service {
            stressors: self.stress.iter().map(stressor).collect(),
            phases,
        }
    }
}
