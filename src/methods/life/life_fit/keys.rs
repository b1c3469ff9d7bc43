//! The keys of `life-fit`.

use crate::findings::family_name;
use crate::method::column;
use crate::method::prelude::*;
use crate::method::stress::StressKeys;
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::Family;

use crate::study::{OneOrMany, OrAuto, Scalar};
use crate::text::suggestion;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Estimator {
    #[default]
    Mle,
    RankRegression,
}

/// Fits a life distribution to failures and survivors, over all stress levels at once.
#[derive(Deserialize, JsonSchema)]
pub struct LifeFit {
    /// The lifetimes.
    pub(super) data: Named<Lifetimes>,
    /// A family, a list of them, or `auto` for all; the lowest AICc wins.
    distribution: OrAuto<OneOrMany<Family>>,
    /// Maximum likelihood, or the line through the probability plot. Default: `mle`.
    estimator: Option<Estimator>,
    /// A known Weibull shape.
    pub(super) shape: Option<Positive>,
    #[serde(flatten)]
    pub(super) stress: StressKeys,
    /// How bounds are computed. Default: `auto`, the method that holds best for such data.
    interval: Option<Interval>,
    /// The number of draws behind simulated bounds. Default: 10,000.
    draws: Option<Draws>,
    /// The significance level of the checks. Default: 0.05.
    significance: Option<Fraction>,
    /// Fit this failure mode alone; failures of other modes count as survivors.
    pub(super) mode: Option<Scalar>,
    /// Let only a fraction of the units be able to fail.
    limited_population: Option<bool>,
}

impl LifeFit {
    /// The candidates, each once. In a family of t itself, stress is no clock.
    pub(super) fn families(&self) -> Vec<Family> {
        let offered = self
            .distribution
            .chosen()
            .map_or(&Family::ALL[..], OneOrMany::all);

        let mut families = Vec::new();
        for family in offered {
            let suits = family.is_logarithmic() || self.stress.needing_a_clock().is_none();
            if suits && !families.contains(family) {
                families.push(*family);
            }
        }
        families
    }

    /// Any that the study lists. Of all seven, the Weibull and the lognormal lie on either side of
    /// most lives, while a family of t itself would put every early bound below 0.
    pub(super) fn takes_as_rival(&self, family: Family) -> bool {
        self.distribution.chosen().is_some()
            || matches!(family, Family::Weibull | Family::Lognormal)
    }

    pub(super) fn estimator(&self) -> Estimator {
        self.estimator.unwrap_or_default()
    }

    pub(super) fn interval(&self) -> Interval {
        self.interval.unwrap_or_default()
    }

    pub(super) fn draws(&self, cx: &Context) -> usize {
        cx.needs.draws(self.draws.map_or(10_000, |draws| draws.0))
    }

    pub(super) fn significance(&self) -> f64 {
        self.significance.map_or(SIGNIFICANCE, |level| level.0)
    }

    pub(super) fn has_known_shape(&self) -> bool {
        self.shape.is_some() || self.families() == [Family::Exponential]
    }

    pub(super) fn is_limited(&self) -> bool {
        self.limited_population == Some(true)
    }

    pub(super) fn review_keys(&self, review: &mut Review) {
        if self.shape.is_some() && self.families() != [Family::Weibull] {
            review.object("shape", say!(life_fit::shape_needs_weibull));
        }
        if self.is_limited() && self.estimator() == Estimator::RankRegression {
            review.object("estimator", say!(life_fit::limited_is_no_line));
        }
        if let Some(mode) = &self.mode {
            self.review_mode(mode, review);
        }
        self.review_clock(review);
    }

    /// Whether the family was left wholly to the data.
    pub(super) fn tries_all_families(&self) -> bool {
        self.distribution.chosen().is_none() || self.families().len() == Family::ALL.len()
    }

    fn review_clock(&self, review: &mut Review) {
        let mut listed = self
            .distribution
            .chosen()
            .into_iter()
            .flat_map(OneOrMany::all);
        if let Some(key) = self.stress.needing_a_clock()
            && let Some(&family) = listed.find(|family| !family.is_logarithmic())
        {
            let message = say!(
                life_fit::family_has_no_clock,
                family = family_name(family),
                key
            );
            review.object("distribution", message);
        }

        if self.stress.is_changing() && !self.stress.are_known() {
            let keys = [
                ("estimator", self.estimator() == Estimator::RankRegression),
                ("limited_population", self.is_limited()),
            ];
            for (key, _) in keys.into_iter().filter(|(_, is_given)| *is_given) {
                review.object(key, say!(life_fit::needs_known_schedule, key));
            }
        }
    }

    fn review_mode(&self, mode: &Scalar, review: &mut Review) {
        let Some(source) = (review.upstream)(&self.data.name) else {
            return;
        };
        let mut groups = source.products.members();
        let Some(modes) = groups.find_map(|group| group.lifetimes.as_ref()?.modes.as_ref()) else {
            return review.object("mode", say!(life_fit::no_modes, data = &self.data.name));
        };

        if !modes.labels.iter().any(|label| column::holds(label, mode)) {
            let mode = mode.to_string();
            let help = suggestion(&mode, modes.labels.iter().map(String::as_str));
            review.object_with("mode", say!(life_fit::no_such_mode, mode), help);
        }
    }
}
