//! The keys of `wiener-update`.

use crate::flow::Prior;
use crate::limits;
use crate::method::prelude::*;
use crate::methods::degradation::fit_error::FitError;
use crate::stats::degradation::paths::Direction;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Integration {
    #[default]
    Quadrature,
    Gibbs,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum UpdateBounds {
    #[default]
    Posterior,
    Bootstrap,
}

/// Updates each unit's drift and diffusion from its readings, and forecasts its remaining life.
#[derive(Deserialize, JsonSchema)]
pub struct WienerUpdate {
    /// The readings of the units in service.
    pub(super) data: Named<Degradation>,
    /// What earlier units showed. Without it, each unit's own readings stand alone.
    pub(super) prior: Option<Named<Prior>>,
    /// The level at which a unit has failed. Default: the prior's.
    pub(super) threshold: Option<f64>,
    /// The way to failure. Default: the prior's, or from the first readings to the threshold.
    pub(super) direction: Option<Direction>,
    /// The times of the updates. Default: each unit's last reading.
    #[schemars(length(min = 1, max = limits::LIST))]
    pub(super) at: Option<Vec<Time>>,
    /// Reliabilities at which to give the remaining life.
    #[serde(default)]
    #[schemars(length(max = limits::LIST))]
    pub(super) remaining_at: Vec<LifePoint>,
    /// Whether to allow for the error of a fitted prior. Default: `include`.
    fit_error: Option<FitError>,
    /// How the posterior is integrated. Default: `quadrature`.
    integration: Option<Integration>,
    /// How bounds are computed. Default: `posterior`.
    interval: Option<UpdateBounds>,
    /// The number of Gibbs draws or bootstrap repeats. Default: 10,000.
    draws: Option<Draws>,
}

impl WienerUpdate {
    pub(super) fn fit_error(&self) -> FitError {
        self.fit_error.unwrap_or_default()
    }

    pub(super) fn integration(&self) -> Integration {
        self.integration.unwrap_or_default()
    }

    pub(super) fn interval(&self) -> UpdateBounds {
        self.interval.unwrap_or_default()
    }

    pub(super) fn draws(&self, cx: &Context) -> usize {
        cx.needs.draws(self.draws.map_or(10_000, |draws| draws.0))
    }
}
