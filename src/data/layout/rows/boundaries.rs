//! Which unit a row of a log belongs to, and whether it starts or ends that unit's observation.

use super::totals::TOTALS;
use crate::data::keys::SourceKind;
use crate::data::layout::distinct::Distinct;
use crate::data::layout::reader::Reader;
use crate::data::layout::words::{ENDS, START};
use crate::data::sheets::table::Table;

/// For each row, whether it starts or ends a repairable unit's observation.
pub fn boundaries(reader: &Reader, table: &Table) -> Vec<bool> {
    let is_repairs = reader.request.keys.kind == SourceKind::Repairs;
    let Some(&column) = reader
        .columns_for(&["status"])
        .first()
        .filter(|_| is_repairs)
    else {
        return vec![false; table.rows()];
    };

    let statuses = Distinct::of(table, column);
    let by_code: Vec<bool> = statuses
        .names()
        .map(|name| START.include(name) || ENDS.include(name))
        .collect();
    statuses
        .codes
        .iter()
        .map(|&code| by_code[code as usize])
        .collect()
}

/// For each row, a number that is the same for the rows of one unit; `None` if it names none.
pub fn unit_keys(reader: &Reader, table: &Table) -> Vec<Option<u64>> {
    let mut keys = vec![Some(0_u64); table.rows()];
    for column in reader.columns_for(&["unit"]) {
        let names = Distinct::of(table, column);
        let is_a_name: Vec<bool> = names
            .names()
            .map(|name| !name.is_empty() && !TOTALS.include(name))
            .collect();

        for (key, &code) in keys.iter_mut().zip(&names.codes) {
            let joined = |key: u64| {
                key.wrapping_mul(is_a_name.len() as u64)
                    .wrapping_add(code.into())
            };
            *key = key.filter(|_| is_a_name[code as usize]).map(joined);
        }
    }
    keys
}
