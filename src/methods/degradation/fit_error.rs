//! The key `fit_error`.

use crate::method::prelude::*;

/// Whether forecasts allow for the error of the fit that they start from.
#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum FitError {
    #[default]
    Include,
    Ignore,
}
