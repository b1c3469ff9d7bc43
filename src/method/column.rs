//! A column of the data that a step names by its header.

use super::review::{Review, Upstream};
use crate::flow::{Factor, same_header};
use crate::text::{say, suggestion};

pub fn named<'a>(columns: &'a [Factor], header: &str) -> Option<&'a Factor> {
    columns
        .iter()
        .find(|factor| same_header(&factor.header, header))
}

/// Objects to `key` unless the source behind `data` has the column.
pub fn review(key: &str, header: &str, data: &str, review: &mut Review) {
    let Some(source) = (review.upstream)(data) else {
        return;
    };

    let mut groups = source.products.members();
    if groups.any(|product| named(product.columns(), header).is_none()) {
        object(key, header, &source, review);
    }
}

/// To a column that the source lacks.
pub(super) fn object(key: &str, column: &str, source: &Upstream, review: &mut Review) {
    let help = suggestion(column, source.headers.iter().map(String::as_str));
    let message = say!(stress::no_column, source = source.name, column);
    review.object_with(key, message, help);
}
