//! The keys of `compare-groups`.

use crate::findings::family_name;
use crate::method::column;
use crate::method::prelude::*;
use crate::method::stress::StressKeys;
use crate::stats::life::family::Family;
use crate::stats::life::regression::Specification;
use crate::study::Scalar;
use crate::text::suggestion;

/// Tests whether groups of units differ in life, and bounds each one's life against a baseline's.
#[derive(Deserialize, JsonSchema)]
pub struct CompareGroups {
    /// The lifetimes of all groups.
    pub(super) data: Named<Lifetimes>,
    /// The header of the column that names each unit's group.
    pub(super) column: String,
    /// The family of every group's lives.
    pub(super) distribution: Family,
    /// The group that the others are held against. Default: the first in the file.
    pub(super) baseline: Option<Scalar>,
    /// A known Weibull shape.
    pub(super) shape: Option<Positive>,
    #[serde(flatten)]
    pub(super) stress: StressKeys,
    /// The significance level of the checks. Default: 0.05.
    significance: Option<Fraction>,
}

impl CompareGroups {
    pub(super) fn specification(&self) -> Specification {
        Specification::new(self.distribution, self.shape.map(|shape| shape.0))
    }

    pub(super) fn significance(&self) -> f64 {
        self.significance.map_or(SIGNIFICANCE, |level| level.0)
    }

    pub(super) fn review_keys(&self, review: &mut Review) {
        if self.shape.is_some() && self.distribution != Family::Weibull {
            review.object("shape", say!(life_fit::shape_needs_weibull, key = "shape"));
        }
        if let Some(key) = self.stress.needing_a_clock()
            && !self.distribution.is_logarithmic()
        {
            let family = family_name(self.distribution);
            review.object(
                "distribution",
                say!(life_fit::family_has_no_clock, family, key),
            );
        }
        if self.stress.is_changing() && !self.stress.are_known() {
            review.object("schedule", say!(compare_groups::needs_known_schedule));
        }

        column::review("column", &self.column, &self.data.name, review);
        self.review_baseline(review);
    }

    fn review_baseline(&self, review: &mut Review) {
        let source = (review.upstream)(&self.data.name);
        let first = source.and_then(|source| source.products.members().next());
        let names = first.and_then(|product| column::named(product.columns(), &self.column));
        let Some((baseline, names)) = self.baseline.as_ref().zip(names) else {
            return;
        };

        if !names
            .labels
            .iter()
            .any(|label| column::holds(label, baseline))
        {
            let (baseline, column) = (baseline.to_string(), &self.column);
            let help = suggestion(&baseline, names.labels.iter().map(String::as_str));
            let message = say!(compare_groups::no_such_baseline, baseline, column);
            review.object_with("baseline", message, help);
        }
    }
}
