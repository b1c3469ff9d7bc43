//! What a method must provide.

use super::context::Context;
use super::reruns::Variations;
use super::review::Review;
use super::stress::Stressed;
use crate::findings::{Checks, Failure, Input, Page};
use crate::flow::{Kind, Product};
use crate::stats::life::model::Query;
use crate::text::Text;
use schemars::JsonSchema;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// A method is the type that reads its keys. Its doc comments are what `runner methods` and the
/// schema say.
pub trait Method: DeserializeOwned + JsonSchema + Send + Sync + 'static {
    const NAME: &'static str;
    const GIVES: &'static [Kind] = &[];
    /// The names of the checks that it may make, beside `not-available`.
    const CHECKS: &'static [&'static str] = &[];
    /// Whether its finding is a decision, which leads the report.
    const DECIDES: bool = false;
    /// Whether it rests on one-sided bounds, whatever `sides` says.
    const ONE_SIDED: bool = false;

    /// Its part of `results.json`.
    type Found: Serialize + JsonSchema + Send + Sync + 'static;

    /// What presenting needs beyond the results, such as the fit behind a figure. It is dropped
    /// once the page is made.
    type Workings<'a>;

    /// The heading of its section.
    fn title() -> Text;

    /// Objects to keys that do not go together, or do not suit the data, before anything is
    /// estimated.
    fn review(&self, _review: &mut Review) {}

    /// The stresses among its keys. The engine has their columns read, and reviews them.
    fn stresses(&self) -> Option<Stressed<'_>> {
        None
    }

    /// The headers of other columns that it needs of its data.
    fn columns(&self) -> Vec<&str> {
        Vec::new()
    }

    /// Whether its bounds are percentiles of a posterior under a prior that the study states.
    fn is_credible(&self) -> bool {
        false
    }

    /// Asks for the study to be rerun; the results arrive in [`Context::reruns`].
    fn variations(&self) -> Option<Variations<'_>> {
        None
    }

    /// The questions that it puts to the models that it takes, when `_asked` are put to its own.
    fn questions(&self, _asked: &[Query]) -> Vec<Query> {
        Vec::new()
    }

    /// The time at which its life model answers where the study names none.
    fn own_time(&self) -> Option<f64> {
        None
    }

    /// Computes every number of the results, and makes the checks.
    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self>;

    /// Only what the step hands on, for a rerun in which nobody reads its results.
    fn product(&self, cx: &Context) -> Result<Product, Failure> {
        Ok(self.estimate(cx)?.product)
    }

    /// Tells what was found. Nothing that it does can change the results.
    fn present(
        &self,
        found: &Self::Found,
        workings: &Self::Workings<'_>,
        cx: &Context,
        page: &mut Page,
    );
}

pub type Estimation<'a, M> =
    Result<Estimated<<M as Method>::Found, <M as Method>::Workings<'a>>, Failure>;

pub struct Estimated<F, W> {
    pub(super) found: F,
    pub(super) workings: W,
    pub(super) checks: Checks,
    pub(super) product: Product,
    pub(super) rests_on: Option<Input>,
}

impl<F, W> Estimated<F, W> {
    pub fn new(found: F, workings: W) -> Self {
        Self {
            found,
            workings,
            checks: Checks::new(),
            product: Product::default(),
            rests_on: None,
        }
    }

    #[must_use]
    pub fn checked(self, checks: Checks) -> Self {
        Self { checks, ..self }
    }

    /// With what later steps can take.
    #[must_use]
    pub fn giving(self, product: Product) -> Self {
        Self { product, ..self }
    }

    /// Names the one input whose warnings bear on the product, where not all do.
    #[must_use]
    pub fn resting_on(self, reference: &str) -> Self {
        Self {
            rests_on: Some(Input::parse(reference)),
            ..self
        }
    }
}
