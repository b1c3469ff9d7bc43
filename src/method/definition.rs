//! What a method must provide, and how the engine sees it.

use super::answers;
use super::context::{Context, Review};
use crate::findings::Failure as NoEstimate;
use crate::findings::Findings;
use crate::flow::{Kind, Product};
use crate::limits;
use crate::study::{Confidence, LifePoint, Sides, Time, schema_of};
use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

pub type Outcome = Result<Product, NoEstimate>;

/// A method is the type that reads its keys. Its doc comments are what `runner methods` and the schema say.
pub trait Method: DeserializeOwned + JsonSchema + Send + Sync + 'static {
    const NAME: &'static str;
    /// The heading of its section.
    const TITLE: &'static str;
    const GIVES: &'static [Kind] = &[];
    /// Whether its finding is a decision, which leads the report.
    const DECIDES: bool = false;

    /// Objects to keys that do not go together, or do not suit the data, before anything is estimated.
    fn review(&self, _review: &mut Review) {}

    /// Asks for the study to be rerun; the results arrive in [`Context::cases`].
    fn variations(&self) -> Option<Variations<'_>> {
        None
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome;
}

/// The study with one key at each of several values, as far as is needed for some paths into its results.
pub struct Variations<'a> {
    pub key: &'a str,
    pub values: &'a [Value],
    pub watch: &'a [String],
}

/// A method with its keys read.
pub trait Job: Send + Sync {
    fn review(&self, review: &mut Review);
    fn variations(&self) -> Option<Variations<'_>>;
    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome;
}

impl<M: Method> Job for M {
    fn review(&self, review: &mut Review) {
        Method::review(self, review);
    }

    fn variations(&self) -> Option<Variations<'_>> {
        Method::variations(self)
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let product = Method::run(self, cx, out)?;
        if let Some(model) = product.model.as_ref().filter(|_| cx.read) {
            answers::add(&*model.life, cx, out);
        }
        Ok(product)
    }
}

/// The keys that every step takes.
#[derive(Debug, Default, Deserialize, JsonSchema)]
pub struct Common {
    /// The heading of the step's section.
    pub title: Option<String>,
    /// Prose for the step's section, in Markdown.
    pub note: Option<String>,
    /// The confidence of this step's bounds. Default: the study's.
    pub confidence: Option<Confidence>,
    /// Whether this step's bounds are one- or two-sided. Default: the study's.
    pub sides: Option<Sides>,
    /// Write tables with a row per observation even past 100,000 rows.
    pub full_tables: Option<bool>,
    /// Times at which to give the reliability.
    #[serde(default)]
    #[schemars(length(max = limits::LIST))]
    pub reliability_at: Vec<Time>,
    /// Reliabilities at which to give the life, such as 0.9 or "B10".
    #[serde(default)]
    #[schemars(length(max = limits::LIST))]
    pub life_at: Vec<LifePoint>,
}

/// A method's line in the registry.
pub struct Entry {
    pub name: &'static str,
    pub title: &'static str,
    pub gives: &'static [Kind],
    pub decides: bool,
    own_schema: fn() -> Value,
    pub read: fn(&Value) -> serde_json::Result<Box<dyn Job>>,
}

impl Entry {
    pub const fn of<M: Method>() -> Self {
        Self {
            name: M::NAME,
            title: M::TITLE,
            gives: M::GIVES,
            decides: M::DECIDES,
            own_schema: schema_of::<M>,
            read: |keys| Ok(Box::new(M::deserialize(keys)?)),
        }
    }

    /// Of all the keys that a step of this method takes.
    pub fn schema(&self) -> Value {
        let (mut schema, common) = ((self.own_schema)(), schema_of::<Common>());
        let asks_a_model = |key: &str| matches!(key, "reliability_at" | "life_at");
        for (key, about) in common["properties"].as_object().into_iter().flatten() {
            if self.gives.contains(&Kind::Model) || !asks_a_model(key) {
                schema["properties"][key] = about.clone();
            }
        }
        schema["properties"]["method"] =
            json!({ "const": self.name, "description": schema["description"] });
        schema["x-gives"] = self.gives.iter().map(|kind| kind.name()).collect();
        schema
    }
}
