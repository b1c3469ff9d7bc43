//! Walks two results side by side, and notes where they differ.

use super::changes::{Change, Changes, Heading, Importance};
use super::version::{Version, rounded};
use crate::findings::Role;
use crate::text::{Text, say, verbatim};
use serde_json::Value;

/// Below this, a result has moved by rounding alone.
const NOISE: f64 = 1e-9;

/// One place in both results.
pub struct Place<'a> {
    path: String,
    old: Version<'a>,
    new: Version<'a>,
}

/// How far a number has moved, as a share of what it was; `None` unless both are numbers.
fn movement(old: Option<f64>, new: Option<f64>) -> Option<f64> {
    let (old, new) = old.zip(new)?;
    Some(if old == new {
        0.0
    } else {
        (new - old) / old.abs()
    })
}

impl<'a> Place<'a> {
    pub fn of(old: &'a Value, new: &'a Value) -> Self {
        Self {
            path: String::new(),
            old: Version::of(old),
            new: Version::of(new),
        }
    }

    fn child(&self, key: &str) -> Self {
        let is_bare = key.chars().all(|c| c.is_alphanumeric() || "-_".contains(c));
        let part = if is_bare {
            key.to_owned()
        } else {
            format!("{key:?}")
        };

        // A key of the study goes by the path that `--set` takes.
        let is_root = self.path.is_empty() || self.is(Role::Study);
        Self {
            path: if is_root {
                part
            } else {
                format!("{}.{part}", self.path)
            },
            old: self.old.child(key),
            new: self.new.child(key),
        }
    }

    fn is(&self, role: Role) -> bool {
        self.old.meaning.is(role) || self.new.meaning.is(role)
    }

    fn is_within(&self, role: Role) -> bool {
        self.old.meaning.is_within(role) || self.new.meaning.is_within(role)
    }

    pub fn compare(&self, changes: &mut Changes) {
        // Older results do not record the study's keys, which is no change to them.
        let is_unrecorded = self.is(Role::Study) && self.old.value.and(self.new.value).is_none();
        if self.old.value == self.new.value || self.is(Role::Incidental) || is_unrecorded {
            return;
        }

        match (self.old.value, self.new.value) {
            (Some(Value::Object(old)), Some(Value::Object(new))) => {
                let answers = self
                    .old
                    .answer()
                    .zip(self.new.answer())
                    .filter(|_| self.is_headline());
                if let Some((old, new)) = answers {
                    self.note_answer(old, new, changes);
                }

                let added = new.keys().filter(|key| !old.contains_key(*key));
                for child in old.keys().chain(added).map(|key| self.child(key)) {
                    let is_of_answer = [Role::Estimate, Role::Lower, Role::Upper]
                        .into_iter()
                        .any(|role| child.is(role));
                    if answers.is_none() || !is_of_answer {
                        child.compare(changes);
                    }
                }
            }
            (Some(Value::Array(old)), Some(Value::Array(new))) => {
                for item in self.items(old.len(), new.len()) {
                    item.compare(changes);
                }
            }
            _ => self.note(changes),
        }
    }

    /// The items of two lists in pairs: answers to one question together, and the rest in order.
    fn items(&self, old_length: usize, new_length: usize) -> Vec<Self> {
        let question = |list: &Version, index: usize| list.child(&index.to_string()).question();
        let mut unpaired: Vec<(usize, Option<Text>)> = (0..old_length)
            .map(|index| (index, question(&self.old, index)))
            .collect();

        let mut partner_of = |index| {
            let asked = question(&self.new, index)?;
            let place = unpaired
                .iter()
                .position(|(_, own)| own.as_ref() == Some(&asked))?;
            Some(unpaired.remove(place).0)
        };
        let partners: Vec<Option<usize>> = (0..new_length).map(&mut partner_of).collect();

        // A place beyond the end of a list holds nothing.
        let mut rest = unpaired.into_iter().map(|(index, _)| index);
        let mut pairs = Vec::new();
        for (index, partner) in partners.into_iter().enumerate() {
            let partner = partner.or_else(|| rest.next()).unwrap_or(old_length);
            pairs.push(Self {
                old: self.old.child(&partner.to_string()),
                ..self.child(&index.to_string())
            });
        }
        pairs.extend(rest.map(|index| Self {
            new: self.new.child(&new_length.to_string()),
            ..self.child(&index.to_string())
        }));
        pairs
    }

    /// Whether it is one of the answers that the report leads with.
    fn is_headline(&self) -> bool {
        const ROLES: [Role; 6] = [
            Role::Requirement,
            Role::Reliability,
            Role::Life,
            Role::MeanLife,
            Role::Hazard,
            Role::Headline,
        ];

        let is_detail = self.is_within(Role::Working) || self.is_within(Role::Caveats);
        !is_detail && ROLES.into_iter().any(|role| self.is_within(role))
    }

    /// One line for an estimate and its bounds.
    fn note_answer(&self, old: [&Value; 3], new: [&Value; 3], changes: &mut Changes) {
        let moved = |part: usize| movement(old[part].as_f64(), new[part].as_f64());
        let is_same =
            |part| moved(part).map_or(old[part] == new[part], |moved| moved.abs() <= NOISE);
        if (0..3).all(is_same) {
            return;
        }

        let mut name = match (self.old.question(), self.new.question()) {
            (Some(old), Some(new)) if old != new => format!("{}, {old} → {new}", self.path),
            (Some(question), _) => format!("{}, {question}", self.path),
            (None, _) => self.path.clone(),
        };
        if self.is_within(Role::Requirement) {
            name = say!(diff::one_sided, name = verbatim(name)).to_string();
        }

        let [old, new] = [old, new].map(|parts| {
            let [estimate, lower, upper] = parts.map(rounded);
            say!(diff::answer, estimate, lower, upper)
        });
        changes.add(
            Heading::Answers,
            self.change(format!("{name}: {old} → {new}"), moved(0)),
        );
    }

    fn note(&self, changes: &mut Changes) {
        let is_key = self.is_within(Role::Study);
        let moved = movement(self.old.number(), self.new.number());
        if moved.is_some_and(|moved| moved == 0.0 || (moved.abs() <= NOISE && !is_key)) {
            return;
        }

        let question = self.new.question().or_else(|| self.old.question());
        let name = match question.filter(|_| !self.is(Role::Requirement)) {
            Some(question) => format!("{}, {question}", self.path),
            None => self.path.clone(),
        };
        let line = format!("{name}: {} → {}", self.old.shown(), self.new.shown());
        changes.add(
            self.heading(moved.is_some()),
            self.change(line, moved.filter(|_| !is_key)),
        );
    }

    fn change(&self, mut line: String, moved: Option<f64>) -> Change {
        if let Some(moved) = moved.filter(|moved| moved.is_finite()) {
            line += &format!(" ({:+.3} %)", 100.0 * moved);
        }

        let importance = if self.is_within(Role::Working) {
            Importance::Working
        } else if self.is_within(Role::Requirement) {
            Importance::Requirement
        } else {
            Importance::Ordinary
        };
        Change {
            importance,
            size: moved.map_or(0.0, |moved| moved.abs().min(1.0)),
            line,
        }
    }

    fn heading(&self, is_number: bool) -> Heading {
        let has_verdict = self.is(Role::Verdict) || self.is(Role::Requirement);
        let is_check = self.is_within(Role::Working) || self.is_within(Role::Caveats);

        if self.is_within(Role::Study) {
            Heading::Study
        } else if self.is_within(Role::Input) {
            Heading::Inputs
        } else if has_verdict {
            if is_check {
                Heading::Checks
            } else {
                Heading::Verdicts
            }
        } else if self.is_headline() && !self.is_within(Role::Requirement) {
            Heading::Answers
        } else if is_number {
            Heading::Numbers
        } else {
            Heading::Other
        }
    }
}
