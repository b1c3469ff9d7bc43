//! Walks stored results and their schema side by side, to learn what each value is.

use super::role::Role;
use crate::stats::life::model::Query;
use serde::Deserialize;
use serde_json::Value;

/// A place in some results, with what their schema says of it.
#[derive(Clone)]
pub struct Meaning<'a> {
    whole_schema: &'a Value,
    /// All that apply here.
    schemas: Vec<&'a Value>,
    value: &'a Value,
    /// The roles of the places around this one.
    outer: Vec<Role>,
}

impl<'a> Meaning<'a> {
    pub fn of(results: &'a Value, schema: &'a Value) -> Self {
        let mut root = Self {
            whole_schema: schema,
            schemas: Vec::new(),
            value: results,
            outer: Vec::new(),
        };
        root.apply(schema);
        root
    }

    /// Takes in a schema, and those that it refers to for this value.
    fn apply(&mut self, schema: &'a Value) {
        self.schemas.push(schema);

        let pointer = schema["$ref"].as_str().and_then(|to| to.strip_prefix('#'));
        if let Some(definition) = pointer.and_then(|pointer| self.whole_schema.pointer(pointer)) {
            self.apply(definition);
        }
        for keyword in ["allOf", "anyOf", "oneOf"] {
            for branch in schema[keyword].as_array().into_iter().flatten() {
                self.apply(branch);
            }
        }

        if let Some(conditions) = schema["if"]["properties"].as_object() {
            let mut conditions = conditions.iter();
            if conditions.all(|(key, wanted)| self.value[key] == wanted["const"]) {
                self.apply(&schema["then"]);
            }
        }
    }

    /// The place under a key or an index, whether or not the results hold anything there.
    #[must_use]
    pub fn child(&self, key: &str) -> Self {
        let index = key.parse::<usize>().ok().filter(|_| self.value.is_array());
        let mut child = Self {
            whole_schema: self.whole_schema,
            schemas: Vec::new(),
            value: index.map_or(&self.value[key], |index| &self.value[index]),
            outer: self.outer.iter().copied().chain(self.roles()).collect(),
        };

        for schema in &self.schemas {
            let by_name = schema["properties"].get(key);
            let for_all = || schema.get("items").or(schema.get("additionalProperties"));
            if let Some(own) = by_name.or_else(for_all) {
                child.apply(own);
            }
        }
        child
    }

    fn roles(&self) -> impl Iterator<Item = Role> {
        let marks = self
            .schemas
            .iter()
            .filter_map(|schema| schema.get("x-role"));
        marks.filter_map(|mark| Role::deserialize(mark).ok())
    }

    pub fn is(&self, role: Role) -> bool {
        self.roles().any(|own| own == role)
    }

    /// Whether this place has the role, or lies within one that has.
    pub fn is_within(&self, role: Role) -> bool {
        self.is(role) || self.outer.contains(&role)
    }

    /// The value of this object's first field with a role.
    pub fn field(&self, role: Role) -> Option<&'a Value> {
        let mut fields = self.value.as_object()?.iter();
        let (_, value) = fields.find(|(key, _)| self.child(key).is(role))?;
        Some(value)
    }

    /// The question that this object answers.
    pub fn question(&self) -> Option<Query> {
        let argument = || self.field(Role::Argument)?.as_f64();

        if self.is_within(Role::Reliability) || self.is(Role::Requirement) {
            argument().map(Query::Reliability)
        } else if self.is_within(Role::Life) {
            argument().map(Query::Life)
        } else if self.is_within(Role::Hazard) {
            argument().map(Query::Hazard)
        } else {
            self.is(Role::MeanLife).then_some(Query::MeanLife)
        }
    }
}
