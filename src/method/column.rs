//! A column of the data that a step names by its header.

use super::review::{Review, Upstream};
use crate::flow::{Factor, same_header};
use crate::study::Scalar;
use crate::text::{say, suggestion};

pub fn named<'a>(columns: &'a [Factor], header: &str) -> Option<&'a Factor> {
    columns
        .iter()
        .find(|factor| same_header(&factor.header, header))
}

/// Whether a cell holds a value that the study gives, in words or as the same number.
pub fn holds(label: &str, value: &Scalar) -> bool {
    let is_same_number = matches!(value, Scalar::Number(number) if label.parse() == Ok(*number));
    is_same_number || same_header(label, &value.to_string())
}

/// Objects to `key` unless the source behind `data` has the column, with a name in every row.
pub fn review(key: &str, header: &str, data: &str, review: &mut Review) {
    let Some(source) = (review.upstream)(data) else {
        return;
    };

    for product in source.products.members() {
        match named(product.columns(), header) {
            None => return object(key, header, &source, review),
            Some(Factor {
                unnamed: Some(problem),
                ..
            }) => return review.problems.push(problem.clone()),
            Some(_) => {}
        }
    }
}

/// To a column that the source lacks.
pub(super) fn object(key: &str, column: &str, source: &Upstream, review: &mut Review) {
    let help = suggestion(column, source.headers.iter().map(String::as_str));
    let message = say!(stress::no_column, source = source.name, column);
    review.object_with(key, message, help);
}
