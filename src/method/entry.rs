//! How the engine sees a method, whatever its types.

use super::answers;
use super::common::Common;
use super::context::Context;
use super::definition::Method;
use super::reruns::Variations;
use super::review::Review;
use crate::findings::{Failure, Findings, Page, accept};
use crate::flow::{Kind, Product};
use crate::stats::life::model::Query;
use crate::study::schema_of;
use crate::text::Text;
use schemars::{Schema, SchemaGenerator};
use serde_json::{Value, json};

/// Who will see what a step finds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    /// Only its results are read, in a rerun.
    Rerun,
    /// It is one of many groups, and gets a row in their table.
    Summary,
    Section,
}

/// A method with its keys read.
pub trait Job: Send + Sync {
    /// The headers of the columns that it needs of its data.
    fn columns(&self) -> Vec<&str>;
    fn is_credible(&self) -> bool;
    fn review(&self, review: &mut Review);
    fn variations(&self) -> Option<Variations<'_>>;
    fn questions(&self, asked: &[Query]) -> Vec<Query>;

    fn product(&self, cx: &Context) -> Result<Product, Failure>;
    fn run(&self, cx: &Context, audience: Audience) -> Result<(Findings, Product), Failure>;
}

impl<M: Method> Job for M {
    fn columns(&self) -> Vec<&str> {
        let on_rows = self.stresses().filter(|stressed| stressed.data.is_some());
        let of_stresses = on_rows.map_or_else(Vec::new, |stressed| stressed.keys.columns());
        [of_stresses, Method::columns(self)].concat()
    }

    fn is_credible(&self) -> bool {
        Method::is_credible(self)
    }

    fn review(&self, review: &mut Review) {
        Method::review(self, review);
        if let Some(stressed) = self.stresses() {
            stressed.review(review);
        }
    }

    fn variations(&self) -> Option<Variations<'_>> {
        Method::variations(self)
    }

    fn questions(&self, asked: &[Query]) -> Vec<Query> {
        Method::questions(self, asked)
    }

    fn product(&self, cx: &Context) -> Result<Product, Failure> {
        Method::product(self, cx)
    }

    fn run(&self, cx: &Context, audience: Audience) -> Result<(Findings, Product), Failure> {
        let mut estimated = self.estimate(cx)?;
        let model = estimated.product.model.as_ref().map(|model| &*model.life);
        let checks = &mut estimated.checks;
        let answers = model.map(|model| answers::estimate(model, self.own_time(), cx, checks));

        debug_assert!(
            checks
                .keys()
                .all(|name| check_names(M::CHECKS).contains(name))
        );
        accept(checks, &cx.common.accept);

        let mut page = Page {
            shown: audience == Audience::Section,
            ..Page::default()
        };
        if audience != Audience::Rerun {
            self.present(&estimated.found, &estimated.workings, cx, &mut page);
            if let Some((model, answers)) = model.zip(answers.as_ref()) {
                answers::present(model, answers, cx, &mut page);
            }
        }

        let findings = Findings {
            found: Box::new(estimated.found),
            answers,
            checks: estimated.checks,
            rests_on: estimated.rests_on,
            page,
        };
        Ok((findings, estimated.product))
    }
}

fn check_names(own: &[&'static str]) -> Vec<&'static str> {
    [own, &["not-available"]].concat()
}

/// A method's line in the registry.
pub struct Entry {
    pub name: &'static str,
    pub title: fn() -> Text,
    pub gives: &'static [Kind],
    pub decides: bool,
    pub one_sided: bool,
    pub read: fn(&Value) -> serde_json::Result<Box<dyn Job>>,
    own_checks: &'static [&'static str],
    own_keys: fn() -> Value,
    /// The schema of its part of `results.json`.
    pub found: fn(&mut SchemaGenerator) -> Schema,
}

impl Entry {
    pub const fn of<M: Method>() -> Self {
        Self {
            name: M::NAME,
            title: M::title,
            gives: M::GIVES,
            decides: M::DECIDES,
            one_sided: M::ONE_SIDED,
            read: |keys| Ok(Box::new(M::deserialize(keys)?)),
            own_checks: M::CHECKS,
            own_keys: schema_of::<M>,
            found: <M::Found as schemars::JsonSchema>::json_schema,
        }
    }

    /// The names of all the checks that a step of this method may make.
    pub fn checks(&self) -> Vec<&'static str> {
        check_names(self.own_checks)
    }

    pub fn gives_model(&self) -> bool {
        self.gives.contains(&Kind::Model)
    }

    /// Of all the keys that a step of this method takes.
    pub fn schema(&self) -> Value {
        let mut schema = (self.own_keys)();

        let common = schema_of::<Common>();
        for (key, about) in common["properties"].as_object().into_iter().flatten() {
            if self.gives_model() || !Common::QUESTIONS.contains(&key.as_str()) {
                schema["properties"][key] = about.clone();
            }
        }

        let description = &schema["description"];
        schema["properties"]["method"] = json!({ "const": self.name, "description": description });
        schema["x-gives"] = self.gives.iter().map(|kind| kind.name()).collect();
        schema
    }
}
