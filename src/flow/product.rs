//! What a source or a step hands on.

use super::factor::Factor;
use super::origin::Origin;
use super::sets::{Degradation, Lifetimes, Outages, Repairs, Specimens};
use super::stress::UnderStress;
use super::wearing::Wearing;
use crate::stats::degradation::paths::Direction;
use crate::stats::degradation::wiener::{Belief, FittedPrior};
use crate::stats::inference::estimate::Level;
use crate::stats::life::accelerated::LowerLives;
use crate::stats::life::model::{LowerCurve, SharedModel};
use crate::text::{Text, say};
use schemars::JsonSchema;
use serde::Serialize;
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Lifetimes,
    Degradation,
    Outages,
    Repairs,
    Specimens,
    Prior,
    Model,
}

impl Kind {
    const ALL: [Self; 7] = [
        Self::Lifetimes,
        Self::Degradation,
        Self::Outages,
        Self::Repairs,
        Self::Specimens,
        Self::Prior,
        Self::Model,
    ];

    /// Its key, in a study and in the schema.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lifetimes => "lifetimes",
            Self::Degradation => "degradation",
            Self::Outages => "outages",
            Self::Repairs => "repairs",
            Self::Specimens => "specimens",
            Self::Prior => "prior",
            Self::Model => "model",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }

    /// Whether a source can be of this kind.
    pub fn is_data(self) -> bool {
        !matches!(self, Self::Prior | Self::Model)
    }

    /// As it stands in a sentence.
    pub fn label(self) -> Text {
        say!(flow::kind, kind = self.name())
    }
}

/// A Wiener prior, on the scale on which the signal rises.
pub struct Prior {
    /// What an update starts from.
    pub belief: Belief,
    pub threshold: f64,
    pub direction: Direction,
    pub fitted: Option<FittedPrior>,
}

#[derive(Clone)]
pub struct Model {
    pub life: SharedModel,
    /// The confidence of `"step.lower"`.
    pub level: Level,
    pub fitted_to: Vec<Origin>,
    /// Whether its times, or those of a model within it, count from a unit's present state.
    pub counts_from_now: bool,
    pub under_stress: Option<UnderStress>,
    /// Where it can follow a unit's own readings.
    pub wearing: Option<Arc<Wearing>>,
}

impl Model {
    /// Puts its lower bounds in its place, as `"step.lower"` asks.
    pub fn lower(&mut self) {
        self.wearing = None;
        self.life = Arc::new(LowerCurve::new(Arc::clone(&self.life), self.level));
        if let Some(UnderStress { model, .. }) = &mut self.under_stress {
            *model = Arc::new(LowerLives {
                model: Arc::clone(model),
                level: self.level,
            });
        }
    }

    /// Whether the errors of the two go together.
    pub fn shares_data_with(&self, other: &Self) -> bool {
        let is_shared = |own: &Origin| {
            other
                .fitted_to
                .iter()
                .any(|theirs| own.is_dependent_on(theirs))
        };
        self.fitted_to.iter().any(is_shared)
    }
}

/// What a source or a step hands on. A Wiener prior is a life model as well.
#[derive(Clone, Default)]
pub struct Product {
    pub lifetimes: Option<Arc<Lifetimes>>,
    pub degradation: Option<Arc<Degradation>>,
    pub outages: Option<Arc<Outages>>,
    pub repairs: Option<Arc<Repairs>>,
    pub specimens: Option<Arc<Specimens>>,
    pub prior: Option<Arc<Prior>>,
    pub model: Option<Model>,
}

impl Product {
    pub fn of_lifetimes(lifetimes: Lifetimes) -> Self {
        Self {
            lifetimes: Some(Arc::new(lifetimes)),
            ..Self::default()
        }
    }

    /// With a life model that also answers at other stresses.
    #[must_use]
    pub fn under_stress(mut self, under_stress: Option<UnderStress>) -> Self {
        if let Some(model) = &mut self.model {
            model.under_stress = under_stress;
        }
        self
    }

    /// With a life model whose times count from now.
    #[must_use]
    pub fn counting_from_now(mut self) -> Self {
        if let Some(model) = &mut self.model {
            model.counts_from_now = true;
        }
        self
    }

    /// The columns that steps ask for, of whichever data set it holds.
    pub fn columns(&self) -> &[Factor] {
        if let Some(lifetimes) = &self.lifetimes {
            &lifetimes.columns
        } else if let Some(degradation) = &self.degradation {
            &degradation.units.columns
        } else if let Some(outages) = &self.outages {
            &outages.units.columns
        } else if let Some(specimens) = &self.specimens {
            &specimens.columns
        } else {
            &[]
        }
    }
}
