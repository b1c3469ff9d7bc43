//! What the engine lends a step while the study is checked.

use super::inputs::{Flowing, Named};
use crate::flow::{Grouped, Product};
use crate::study::{KeyPath, Problem};
use crate::text::{Text, say};

/// The source from which an input's rows come.
pub struct Upstream<'a> {
    pub name: &'a str,
    pub products: &'a Grouped<Product>,
    pub headers: &'a [String],
}

/// A key, and whether the study gives it.
pub type Given<'a> = (&'a str, bool);

pub struct Review<'a> {
    pub path: KeyPath,
    pub problems: Vec<Problem>,
    /// `None` where the source could not be read, which has been reported already.
    pub upstream: &'a dyn Fn(&str) -> Option<Upstream<'a>>,
}

impl<'a> Review<'a> {
    fn problem(&self, key: &str, message: Text) -> Problem {
        let parts = key.split('.');
        let path = parts.fold(self.path.clone(), |path, part| path.join(part));
        Problem::at(&path, message)
    }

    /// Objects to a key, which may be dotted. The entry's `.advice` says what to do.
    pub fn object(&mut self, key: &str, message: Text) {
        self.problems.push(self.problem(key, message));
    }

    /// As [`Self::object`], with help that is not the entry's own.
    pub fn object_with(&mut self, key: &str, message: Text, help: Text) {
        self.problems.push(self.problem(key, message).help(help));
    }

    /// Objects unless exactly one of two keys is given.
    pub fn one_of(&mut self, (first, has_first): Given, (second, has_second): Given) {
        if has_first == has_second {
            let step = &self.path;
            self.object(
                second,
                say!(step::one_of, step, first, second, both = has_first),
            );
        }
    }

    /// Objects to each of the keys that is given, since it would do nothing.
    pub fn unused(&mut self, keys: &[Given], message: impl Fn(&str) -> Text) {
        for &(key, is_given) in keys {
            if is_given {
                self.object_with(key, message(key), say!(step::remove_it));
            }
        }
    }

    /// The data in each group of the source behind an input.
    pub fn data<T: Flowing + 'a>(&self, input: &Named<T>) -> Vec<&'a T> {
        let Some(source) = (self.upstream)(&input.name) else {
            return Vec::new();
        };
        source.products.members().filter_map(T::within).collect()
    }
}
