//! Keys that name a source or a step. Their type says what must flow along the edge.

use crate::flow::{
    Degradation, Kind, Lifetimes, Model, Outages, Prior, Product, Repairs, Specimens,
};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;
use std::borrow::{Borrow, Cow};
use std::marker::PhantomData;

pub trait Flowing {
    const KINDS: &'static [Kind];
    fn within(product: &Product) -> Option<&Self>;
}

macro_rules! flowing {
    ($type:ident in $field:ident) => {
        impl Flowing for $type {
            const KINDS: &'static [Kind] = &[Kind::$type];

            fn within(product: &Product) -> Option<&Self> {
                product.$field.as_ref().map(Borrow::borrow)
            }
        }
    };
}

flowing!(Lifetimes in lifetimes);
flowing!(Degradation in degradation);
flowing!(Outages in outages);
flowing!(Repairs in repairs);
flowing!(Specimens in specimens);
flowing!(Prior in prior);
flowing!(Model in model);

/// Either kind of record of a repairable fleet.
impl Flowing for Product {
    const KINDS: &'static [Kind] = &[Kind::Repairs, Kind::Outages];

    fn within(product: &Product) -> Option<&Self> {
        Some(product)
    }
}

/// The name of something that gives a `T`.
#[derive(Deserialize)]
#[serde(transparent, bound = "")]
pub struct Named<T> {
    pub name: String,
    #[serde(skip)]
    gives: PhantomData<fn() -> T>,
}

impl<T: Flowing> JsonSchema for Named<T> {
    fn schema_name() -> Cow<'static, str> {
        std::any::type_name::<Self>().into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        let kinds: Vec<&str> = T::KINDS.iter().map(|kind| kind.name()).collect();
        json_schema!({ "type": "string", "x-input": kinds })
    }
}
