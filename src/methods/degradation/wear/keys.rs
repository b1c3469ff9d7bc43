//! The keys that all three fits take.

use crate::method::prelude::*;
use crate::method::stress::{StressKeys, Stressed};
use crate::methods::degradation::span::Span;
use crate::stats::degradation::paths::{Direction, Form};
use crate::study::{OneOrMany, OrAuto};

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum WearBounds {
    #[default]
    Posterior,
    None,
}

#[derive(Deserialize, JsonSchema)]
pub struct WearKeys {
    /// The way to failure. Default: from the first readings to the threshold.
    pub direction: Option<Direction>,
    #[serde(flatten)]
    pub stress: StressKeys,
    #[serde(flatten)]
    pub span: Span,
    /// `none` gives the estimates alone. Default: `auto`, percentiles of the posterior.
    interval: Option<OrAuto<WearBounds>>,
    /// The number of draws behind the bounds. Default: 2,000, or 1,000 from 5,000 readings on.
    draws: Option<Draws>,
}

impl WearKeys {
    /// `data` names the step's input.
    pub fn stressed<'a>(&'a self, data: &'a str) -> Stressed<'a> {
        Stressed {
            keys: &self.stress,
            data: Some(data),
            estimates: true,
        }
    }

    pub fn interval(&self) -> WearBounds {
        let chosen = self.interval.as_ref().and_then(OrAuto::chosen);
        chosen.copied().unwrap_or_default()
    }

    pub fn draws(&self, readings: usize, cx: &Context) -> usize {
        const MANY_READINGS: usize = 5000;

        let by_default = if readings < MANY_READINGS { 2000 } else { 1000 };
        cx.needs
            .draws(self.draws.map_or(by_default, |draws| draws.0))
    }
}

/// The value of `path`.
#[derive(Deserialize, JsonSchema)]
#[serde(transparent)]
pub struct Paths(OrAuto<OneOrMany<Form>>);

impl Paths {
    /// Each once. `auto` stands for `usual`.
    fn forms(&self, usual: &[Form]) -> Vec<Form> {
        let mut forms = Vec::new();
        for form in self.0.chosen().map_or(usual, OneOrMany::all) {
            if !forms.contains(form) {
                forms.push(*form);
            }
        }
        forms
    }

    /// Where the readings start off 0, those that can start there too, if there are any.
    pub fn suiting(&self, usual: &[Form], starts_off_zero: bool) -> Vec<Form> {
        let mut forms = self.forms(usual);
        if starts_off_zero && forms.iter().any(|form| form.learns_from_time_zero()) {
            forms.retain(|form| form.learns_from_time_zero());
        }
        forms
    }

    pub fn only(&self) -> Option<Form> {
        match self.forms(&Form::USUAL)[..] {
            [only] => Some(only),
            _ => None,
        }
    }
}
