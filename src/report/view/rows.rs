//! A step's rows in a table of answers, each with the picture of its interval.

use super::assets::Assets;
use super::parts::{ResultsView, RowView};
use crate::report::answers::{Block, Row};
use crate::report::svg::{Interval, Span};
use crate::text::{Answer, AnswerCells, Measure};

fn interval(row: &Row) -> Interval {
    Interval {
        value: row.answer.as_given(row.wording.sides),
        target: row.answer.target,
        tone: row.tone,
    }
}

/// Answers with one target share a scale, and so do those to like questions. Any other has its own.
fn span(row: &Row, block: &Block) -> Option<Span> {
    let own = &row.answer;
    let is_alike = |other: &&Row| {
        let are_questions = own.query.is_some() && other.answer.query.is_some();
        let may_share = are_questions || own.target.is_some() || std::ptr::eq(row, *other);
        may_share && (other.answer.measure, other.answer.target) == (own.measure, own.target)
    };
    let alike = block.rows.iter().filter(is_alike);
    let values = alike.flat_map(|row| interval(row).values());
    Span::holding(values.chain(surroundings(own)), own.measure)
}

/// What a picture shows around a target at the least, so that a narrow margin looks narrow.
fn surroundings(answer: &Answer) -> [f64; 2] {
    let target = answer.target.unwrap_or(f64::NAN);
    let reach = match answer.measure {
        Measure::Share => target.min(1.0 - target) / 2.0,
        _ => target / 5.0,
    };
    [target - reach, target + reach]
}

pub fn results(block: &Block, assets: &Assets) -> ResultsView {
    /// With more, a table is read for its numbers.
    const MOST_PICTURES: usize = 50;

    let view = |row: &Row| {
        let AnswerCells {
            estimate,
            bounds,
            confidence,
        } = row.wording.cells(&row.answer);
        let span = (block.rows.len() <= MOST_PICTURES)
            .then(|| span(row, block))
            .flatten();
        RowView {
            label: assets.words(&row.answer.label),
            estimate: assets.words(&estimate),
            bounds: assets.words(&bounds),
            confidence: assets.words(&confidence),
            required: assets.words(&row.required),
            has_target: row.answer.target.is_some(),
            svg: span.and_then(|span| interval(row).draw(span)),
            path: None,
        }
    };

    ResultsView {
        rows: block.rows.iter().map(view).collect(),
        notes: assets.each(&block.notes),
        ..ResultsView::default()
    }
}
