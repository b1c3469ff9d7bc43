//! The keys of `life-fit`.

use crate::findings::family_name;
use crate::method::column;
use crate::method::prelude::*;
use crate::method::stress::StressKeys;
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::{Family, Variety};
use crate::stats::life::regression::ShapePrior;

use crate::study::{OneOrMany, OrAuto, Scalar};
use crate::text::suggestion;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Estimator {
    #[default]
    Mle,
    RankRegression,
    RankRegressionY,
}

/// Fits a life distribution to failures and survivors, over all stress levels at once.
#[derive(Deserialize, JsonSchema)]
pub struct LifeFit {
    /// The lifetimes.
    pub(super) data: Named<Lifetimes>,
    /// A family, a list of them, or `auto` for the seven plain ones; the lowest AICc wins.
    distribution: OrAuto<OneOrMany<Variety>>,
    /// 2 for a mixture of two populations of the family. Default: 1.
    #[schemars(range(min = 1, max = 2))]
    components: Option<u8>,
    /// Maximum likelihood, or a line through the probability plot: time on rank, or with `-y` rank
    /// on time. Default: `mle`.
    estimator: Option<Estimator>,
    /// A known Weibull shape.
    pub(super) shape: Option<Positive>,
    /// A range that holds the Weibull shape with 99 % probability, for a Bayesian fit.
    pub(super) shape_between: Option<[Positive; 2]>,
    #[serde(flatten)]
    pub(super) stress: StressKeys,
    /// How bounds are computed. Default: `auto`, the method that holds best for such data.
    interval: Option<Interval>,
    /// The number of draws behind simulated bounds. Default: 10,000, or 4,000 where a gamma, a
    /// threshold or a mixture is fitted.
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
    pub(super) fn families(&self) -> Vec<Variety> {
        let plain = Family::ALL.map(Variety::from);

        let mut families = Vec::new();
        for &family in self.listed().unwrap_or(&plain) {
            let suits = family.base().is_logarithmic() || self.needing_a_clock().is_none();
            if suits && !families.contains(&family) {
                families.push(family);
            }
        }
        families
    }

    fn listed(&self) -> Option<&[Variety]> {
        self.distribution.chosen().map(OneOrMany::all)
    }

    /// The first key that has a meaning only where stress multiplies life.
    fn needing_a_clock(&self) -> Option<&'static str> {
        let is_stressed_mixture = self.is_mixture() && !self.stress.is_empty();
        self.stress
            .needing_a_clock()
            .or(is_stressed_mixture.then_some("components"))
    }

    /// Any that the study lists. Of all seven, the Weibull and the lognormal lie on either side of
    /// most lives, while a family of t itself would put every early bound below 0.
    pub(super) fn takes_as_rival(&self, family: Variety) -> bool {
        self.listed().is_some() || matches!(family, Variety::Weibull | Variety::Lognormal)
    }

    pub(super) fn is_mixture(&self) -> bool {
        self.components == Some(2)
    }

    pub(super) fn prior(&self) -> Option<ShapePrior> {
        self.shape_between
            .map(|[least, most]| ShapePrior::between(least.0, most.0))
    }

    pub(super) fn estimator(&self) -> Estimator {
        self.estimator.unwrap_or_default()
    }

    pub(super) fn interval(&self) -> Interval {
        self.interval.unwrap_or_default()
    }

    pub(super) fn draws(&self, cx: &Context) -> usize {
        let is_costly =
            self.is_mixture() || self.families().iter().any(|family| !family.is_plain());
        let by_default = if is_costly { 4000 } else { 10_000 };
        cx.needs
            .draws(self.draws.map_or(by_default, |draws| draws.0))
    }

    pub(super) fn significance(&self) -> f64 {
        self.significance.map_or(SIGNIFICANCE, |level| level.0)
    }

    /// Whether knowledge of the Weibull shape could still be added.
    pub(super) fn may_state_shape(&self) -> bool {
        let is_known = self.shape.is_some() || self.families() == [Variety::Exponential];
        let is_plain = matches!(self.elaborations()[..], [] | ["limited_population"]);
        is_plain && !is_known
    }

    pub(super) fn is_limited(&self) -> bool {
        self.limited_population == Some(true)
    }

    pub(super) fn review_keys(&self, review: &mut Review) {
        let of_shape = [
            ("shape", self.shape.is_some()),
            ("shape_between", self.shape_between.is_some()),
        ];
        for (key, is_given) in of_shape {
            if is_given && self.families() != [Variety::Weibull] {
                review.object(key, say!(life_fit::shape_needs_weibull, key));
            }
        }
        self.review_elaborations(review);
        self.review_prior(review);
        if let Some(mode) = &self.mode {
            self.review_mode(mode, review);
        }
        self.review_clock(review);
    }

    /// Whether the family was left wholly to the data.
    pub(super) fn tries_all_families(&self) -> bool {
        let offered = self.families();
        let is_offered = |family: Family| offered.contains(&family.into());
        self.listed().is_none() || Family::ALL.into_iter().all(is_offered)
    }

    /// The keys that each make the fit more than one location and one spread.
    fn elaborations(&self) -> Vec<&'static str> {
        let keys = [
            (
                "distribution",
                self.families().iter().any(|family| !family.is_plain()),
            ),
            ("components", self.is_mixture()),
            ("limited_population", self.is_limited()),
            ("shape_between", self.shape_between.is_some()),
        ];
        keys.into_iter()
            .filter_map(|(key, is_given)| is_given.then_some(key))
            .collect()
    }

    fn review_elaborations(&self, review: &mut Review) {
        match self.elaborations()[..] {
            [first, key, ..] => review.object(key, say!(life_fit::one_elaboration, first, key)),
            [key] if self.estimator() != Estimator::Mle => {
                review.object("estimator", say!(life_fit::is_no_line, key))
            }
            [key @ ("components" | "shape_between")] if self.shape.is_some() => {
                review.object("shape", say!(life_fit::shape_is_open, key))
            }
            _ => {}
        }

        if self.families().iter().any(|family| family.has_threshold()) && !self.stress.are_known() {
            review.object("distribution", say!(life_fit::threshold_needs_known_law));
        }
    }

    fn review_prior(&self, review: &mut Review) {
        /// Of the ends of the range. A narrower one is a known shape.
        const LEAST_RATIO: f64 = 1.01;

        let Some([least, most]) = self.shape_between else {
            return;
        };
        if most.0 < LEAST_RATIO * least.0 {
            review.object("shape_between", say!(life_fit::no_range));
        }
        if self.interval() != Interval::Auto {
            review.object("interval", say!(life_fit::prior_has_own_bounds));
        }
    }

    fn review_clock(&self, review: &mut Review) {
        let mut listed = self.listed().into_iter().flatten();
        if let Some(key) = self.needing_a_clock()
            && let Some(&family) = listed.find(|family| !family.base().is_logarithmic())
        {
            let family = family_name(family);
            review.object(
                "distribution",
                say!(life_fit::family_has_no_clock, family, key),
            );
        }

        if self.stress.is_changing() && !self.stress.are_known() {
            let by_ranks = (self.estimator() != Estimator::Mle).then_some("estimator");
            for key in by_ranks.into_iter().chain(self.elaborations()) {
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
