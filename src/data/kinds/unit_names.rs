//! Whether the units of a table are the ones that its rows belong to.

use crate::data::keys::SourceKind;
use crate::data::layout::names::joined;
use crate::data::layout::reader::Reader;
use crate::data::measures::is_measure;
use crate::data::sheets::table::Descent;
use crate::data::spelling::is_same;
use crate::findings::Check;
use crate::flow::Factor;
use crate::study::Aspect;
use crate::text::{say, verbatim};
use foldhash::HashMap;

/// Where no column names the units, or the one called `Unit` says "mm", another column may.
/// `repeated_times` are those of all rows, where they repeat as those of several units would.
pub fn check_lone_unit(
    reader: &mut Reader,
    names: Option<&Factor>,
    repeated_times: Option<&[f64]>,
) {
    let keys = reader.request.keys;
    let holds_measures = |names: &Factor| {
        let is_one = names.labels.len() == 1;
        names
            .labels
            .iter()
            .all(|label| is_measure(label) && (is_one || label.len() > 1))
    };

    if !keys.settles("unit") && names.is_none_or(holds_measures) {
        reader.check_for_unit_names(repeated_times, keys.kind != SourceKind::Degradation);
    }
}

/// One unit cannot be in two ovens or plants at once. So a name whose rows in two sheets overlap in
/// time is two units, and all units then get the name of their file or sheet before their own.
pub fn tell_apart_across_sheets(
    reader: &mut Reader,
    names: Option<Factor>,
    times: &[f64],
) -> Option<Factor> {
    let request = reader.request;
    let table = &reader.table;
    let is_origin = |header: &String| {
        table
            .find(header)
            .any(|column| table.descents[column] == Descent::Origin)
    };
    let is_declared_one = request.keys.settles("unit") && names.is_none();
    if table.sheets.len() == 1
        || is_declared_one
        || request.keys.by.iter().any(is_origin)
        || !overlap(reader, names.as_ref(), times)
    {
        return names;
    }

    let is_evident = request.keys.is_wide() || request.columns.iter().any(is_origin);
    let origins: Vec<usize> = table
        .columns()
        .filter(|&column| table.descents[column] == Descent::Origin)
        .collect();
    let mut parts: Vec<Factor> = origins
        .into_iter()
        .map(|column| reader.labels(column))
        .collect();
    parts.retain(|part| part.labels.len() > 1);

    let mut headers: Vec<&str> = parts.iter().map(|part| part.header.as_str()).collect();
    headers.extend(
        request
            .keys
            .headers("unit")
            .iter()
            .filter(|header| reader.table.has(header)),
    );
    headers.dedup_by(|a, b| is_same(a, b));
    let headers = verbatim(serde_json::Value::from(headers));

    reader.note(Aspect::UnitNames, say!(data_names::told_apart));
    if !is_evident {
        reader.check(
            "repeated-names",
            Check::warn(say!(data_names::in_several_sheets, headers)),
        );
    }
    parts
        .into_iter()
        .chain(names)
        .reduce(|first, next| joined(&first, &next))
}

fn overlap(reader: &Reader, names: Option<&Factor>, times: &[f64]) -> bool {
    let table = &reader.table;

    // For each unit, the first and the last time in each sheet.
    let mut spans: HashMap<u32, Vec<(f64, f64)>> = HashMap::default();
    for sheet in &table.sheets {
        let mut own: HashMap<u32, (f64, f64)> = HashMap::default();
        for row in table.rows_of(sheet).filter(|&row| !times[row].is_nan()) {
            let unit = names.map_or(0, |names| names.codes[row]);
            let span = own.entry(unit).or_insert((times[row], times[row]));
            *span = (span.0.min(times[row]), span.1.max(times[row]));
        }
        for (unit, span) in own {
            spans.entry(unit).or_default().push(span);
        }
    }

    spans.values_mut().any(|spans| {
        spans.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        spans.windows(2).any(|pair| pair[1].0 < pair[0].1)
    })
}
