//! What the results say of stress, in any method.

use super::levels::Levels;
use super::sorter::Course;
use crate::findings::{Role, whole};
use crate::flow::Constant;
use crate::stats::inference::estimate::Estimate;
use crate::stats::life::lifetimes::Observation;
use crate::stats::stress::Condition;
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::Serialize;

/// What is known of the laws, once any that are not stated have been fitted.
pub struct Coefficients<'a> {
    /// One for each stress.
    pub all: Vec<Estimate>,
    /// The estimates of those that were fitted.
    pub slopes: Vec<f64>,
    /// Whether stress multiplies life. Where it shifts life, no coefficient is an energy.
    pub multiply: bool,
    /// The life in use over the life at a condition.
    pub acceleration: Box<dyn Fn(&Condition) -> Estimate + 'a>,
}

impl<'a> Coefficients<'a> {
    pub fn known(levels: &'a Levels) -> Self {
        let exactly = |value: f64| Estimate::around(value, 0.0);
        Self {
            all: levels
                .laws
                .0
                .iter()
                .filter_map(|term| term.known)
                .map(exactly)
                .collect(),
            slopes: Vec::new(),
            multiply: true,
            acceleration: Box::new(move |condition| exactly(levels.acceleration(condition, &[]))),
        }
    }
}

#[derive(Serialize, JsonSchema)]
pub struct StressFound {
    /// In electronvolts, of the first thermal law. Null for a family of t itself.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub activation_energy: Option<Estimate>,
    /// Of each power law, by its `column`: life goes as stress^(−exponent).
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    pub exponents: IndexMap<String, Estimate>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub mission: Vec<PhaseFound>,
    /// Of each schedule in turn, as far as its units came.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-role" = Role::Working))]
    pub stages: Vec<StageFound>,
}

/// A phase of the mission.
#[derive(Serialize, JsonSchema)]
pub struct PhaseFound {
    pub name: Option<String>,
    pub share: f64,
    /// In the order of the step's `stress`. Null for a phase that is `off`.
    pub stress: Option<Vec<f64>>,
    /// The life over the whole mission, over the life in this phase alone.
    pub acceleration_factor: Estimate,
    /// Its share of the damage, at the estimated coefficients.
    pub damage: f64,
}

/// A step or a ramp of a schedule.
#[derive(Serialize, JsonSchema)]
pub struct StageFound {
    #[serde(skip)]
    pub level: usize,
    /// The schedule's name, where it has one.
    pub schedule: Option<String>,
    pub from: f64,
    pub to: f64,
    pub ramp: bool,
    /// At its end, in the order of the step's `stress`.
    pub stress: Vec<f64>,
    /// At its end.
    pub acceleration_factor: Estimate,
    /// Those that happened in it, or that an inspection in it or at its end found. Null without
    /// data.
    pub failures: Option<u64>,
}

impl StressFound {
    /// `rows` are those from which the levels were made.
    pub fn new(levels: &Levels, coefficients: &Coefficients, rows: &[Observation]) -> Self {
        let mut found = Self {
            activation_energy: None,
            exponents: IndexMap::new(),
            mission: mission(levels, coefficients),
            stages: stages(levels, coefficients, rows),
        };

        for (stress, stressor) in levels.service.stressors.iter().enumerate() {
            let value = coefficients.constant(levels, stress);
            match Constant::of(stressor.term.law) {
                Constant::ActivationEnergy => {
                    found.activation_energy = found.activation_energy.or(Some(value))
                }
                Constant::Exponent => {
                    let mut key = stressor.key();
                    if found.exponents.contains_key(&key) {
                        key = format!("{key}-{}", stress + 1);
                    }
                    found.exponents.insert(key, value);
                }
                Constant::Coefficient => {}
            }
        }
        found
    }
}

impl Coefficients<'_> {
    /// A stress's activation energy, exponent or coefficient.
    pub fn constant(&self, levels: &Levels, stress: usize) -> Estimate {
        if !self.multiply {
            return Estimate::NONE;
        }
        self.all[stress].scaled(Constant::of(levels.laws.0[stress].law).per_coefficient())
    }
}

fn mission(levels: &Levels, coefficients: &Coefficients) -> Vec<PhaseFound> {
    let phases = &levels.service.phases;
    if phases.len() == 1 {
        return Vec::new();
    }

    let mut found = Vec::new();
    for (phase, damage) in phases
        .iter()
        .zip(levels.at_use.damage(&coefficients.slopes))
    {
        found.push(PhaseFound {
            name: phase.name.clone(),
            share: phase.share,
            stress: phase.values.clone(),
            acceleration_factor: (coefficients.acceleration)(&phase.condition(&levels.laws)),
            damage,
        });
    }
    found
}

fn stages(levels: &Levels, coefficients: &Coefficients, rows: &[Observation]) -> Vec<StageFound> {
    let Some(courses) = &levels.courses else {
        return Vec::new();
    };

    let mut found = Vec::new();
    for (level, (course, rows)) in courses
        .iter()
        .zip(levels.combinations.share_out(rows))
        .enumerate()
    {
        let Course {
            name,
            schedule,
            end,
        } = course;
        for (index, failures) in failures_by_stage(course, &rows).into_iter().enumerate() {
            let to = schedule.end_of(index).min(*end);
            let stress = schedule.within(index, to);

            found.push(StageFound {
                level,
                schedule: name.clone(),
                from: schedule.0[index].from,
                to,
                ramp: schedule.0[index].is_ramp,
                acceleration_factor: (coefficients.acceleration)(&levels.laws.condition(&stress)),
                stress,
                failures: levels.has_data.then(|| whole(failures)),
            });
        }
    }
    found
}

/// As far as the units came.
fn failures_by_stage(course: &Course, rows: &[Observation]) -> Vec<f64> {
    let mut failures = vec![0.0; course.schedule.stage_before(course.end) + 1];
    for row in rows.iter().filter(|row| row.failed()) {
        let stage = course.stage_of(row);
        failures.resize(failures.len().max(stage + 1), 0.0);
        failures[stage] += row.count;
    }
    failures
}
