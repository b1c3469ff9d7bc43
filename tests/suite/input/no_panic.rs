//! No input makes a reader panic: it is read, or refused in a message that says where the fault is.
//!
//! `FUZZ_CASES` and `FUZZ_SEED` turn these tests into a longer search.

mod binary;
mod text;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fmt::Debug;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::support::tells_of_a_fault;

/// What became of an input.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Read,
    /// Refused as a whole, as no TOML, table, workbook or Parquet.
    Unreadable,
    /// Unpacked, and then refused for something that it holds.
    WrongContent,
}

fn setting(name: &str) -> Option<u32> {
    let text = std::env::var(name).ok()?;
    Some(text.parse().expect("a whole number"))
}

/// Tries seeded inputs. Each outcome in `expected` must occur, or else the inputs stop short of the
/// code that they are meant for.
#[track_caller]
fn search<Input: Debug>(
    cases: u32,
    inputs: impl Strategy<Value = Input>,
    expected: &[Outcome],
    read: impl Fn(Input) -> Outcome,
) {
    let mut runner = TestRunner::new(Config {
        cases: setting("FUZZ_CASES").unwrap_or(cases),
        rng_seed: RngSeed::Fixed(setting("FUZZ_SEED").unwrap_or(1).into()),
        failure_persistence: None,
        ..Config::default()
    });

    let counts = RefCell::new(BTreeMap::<Outcome, u32>::new());
    let searched = runner.run(&inputs, |input| {
        let outcome = read(input);
        *counts.borrow_mut().entry(outcome).or_default() += 1;
        Ok(())
    });
    if let Err(failure) = searched {
        panic!("{failure}");
    }

    let counts = counts.into_inner();
    for outcome in expected {
        assert!(counts.contains_key(outcome), "no {outcome:?} in {counts:?}");
    }
}

/// Asserts that a message is an ordinary refusal, which names one of these places.
#[track_caller]
fn assert_explained(message: &str, places: &[&str]) {
    assert!(message.starts_with("error: "), "{message}");
    assert!(!tells_of_a_fault(message), "{message}");

    let is_placed = places.iter().any(|place| message.contains(place));
    assert!(is_placed, "none of {places:?} is in:\n{message}");
}

/// Up to `most` of the `~`-separated pieces, with now and then any character.
fn made_of(pieces: &'static str, most: usize) -> impl Strategy<Value = String> {
    let pieces: Vec<String> = pieces.split('~').map(str::to_owned).collect();
    let piece = prop_oneof![
        20 => select(pieces),
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(piece, 0..=most).prop_map(|pieces| pieces.concat())
}

/// A stretch of a text, and what takes its place.
#[derive(Debug, Clone)]
struct Edit {
    start: Index,
    length: usize,
    new: String,
}

impl Edit {
    fn any(pieces: &'static str) -> impl Strategy<Value = Self> {
        let parts = (any::<Index>(), 0..6_usize, made_of(pieces, 2));
        parts.prop_map(|(start, length, new)| Self { start, length, new })
    }

    fn apply(&self, text: &str) -> String {
        let mut letters: Vec<char> = text.chars().collect();
        let start = self.start.index(letters.len() + 1);
        let end = letters.len().min(start + self.length);

        letters.splice(start..end, self.new.chars());
        letters.into_iter().collect()
    }
}
