//! What the whole study needs of one step's model.

use crate::limits;
use crate::stats::inference::estimate::Level;
use crate::stats::life::model::Query;

/// Those of the step itself, of the requirements on it, and of the steps that take it.
#[derive(Default)]
pub struct Needs {
    questions: Vec<Query>,
    highest_confidence: f64,
}

impl Needs {
    pub fn add(&mut self, questions: &[Query], level: Level) {
        for question in questions {
            if !self.questions.contains(question) {
                self.questions.push(*question);
            }
        }
        self.highest_confidence = self.highest_confidence.max(level.0);
    }

    /// Each once.
    pub fn questions(&self) -> &[Query] {
        &self.questions
    }

    /// The highest at which any bound is wanted.
    pub fn level(&self) -> Level {
        Level(self.highest_confidence)
    }

    /// The draws that were asked for, or more if too few of those would lie beyond a bound.
    pub fn draws(&self, asked: usize) -> usize {
        const LEAST_BEYOND: f64 = 10.0;

        let needed = (LEAST_BEYOND / (1.0 - self.highest_confidence)).round() as usize;
        asked.max(needed.min(limits::ADDED_DRAWS))
    }
}
