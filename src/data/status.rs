//! Which rows are failures.

use super::Problems;
use super::reader::Reader;
use super::selection::{cell_numbers, is_match};
use super::spelling::folded;
use super::table::text;
use crate::findings::Check;
use crate::flow::Kind;
use crate::study::{Problem, Scalar, listed, nearest};

const FAILED: &str = "f|fail|failed|failure|fault|faulty|broken|dead|event|exact|repair|repaired|replaced|replacement|ausfall|ausgefallen|defekt|panne|失效|故障|失败|损坏";
const SURVIVED: &str = "s|c|r|suspended|suspension|susp|censored|right|right-censored|right censored|survived|survivor|surviving|running|working|alive|ok|pass|passed|\
                        unfailed|not failed|no failure|runout|run-out|end|zensiert|intakt|durchläufer|截尾|删失|未失效|正常|打ち切り";
const YES: &str = "1|1.0|1,0|1.00|true|yes|y|wahr|ja|vrai|是";
const NO: &str = "0|0.0|0,0|0.00|false|no|n|falsch|nein|faux|否";

fn is_among(words: &str, cell: &str) -> bool {
    let cell = folded(text(cell));
    words
        .split('|')
        .any(|word| word.chars().filter(|c| *c != ' ').eq(cell.chars()))
}

/// Whether a cell means a failure, where it is one of the usual words.
fn meaning(cell: &str) -> Option<bool> {
    let failed = is_among(FAILED, cell) || is_among(YES, cell);
    (failed || is_among(SURVIVED, cell) || is_among(NO, cell)).then_some(failed)
}

fn mentions(header: &str, stems: &[&str]) -> bool {
    let header = header.to_lowercase();
    stems.iter().any(|stem| header.contains(stem))
}

const CENSORING: [&str; 13] = [
    "cens",
    "susp",
    "surviv",
    "zens",
    "alive",
    "running",
    "working",
    "pass",
    "runout",
    "截尾",
    "删失",
    "打ち切り",
    "unfailed",
];

/// For each row, whether it is a failure (or a repair).
pub fn read(reader: &mut Reader, column: usize) -> Result<Vec<bool>, Problems> {
    let (codes, cells) = reader.table.distinct(column);
    let header = &reader.table.headers[column];
    let rows_with = |such: Vec<bool>| {
        codes
            .iter()
            .enumerate()
            .filter(move |(_, code)| such[**code as usize])
            .map(|(row, _)| row)
    };
    let mut doubt = None;
    let failed: Vec<bool> = if let Some(values) = &reader.request.keys.failed {
        let numbers = cell_numbers(reader, column, &codes, cells.len(), values.all());
        let same = |value: &Scalar, code: usize| {
            let both =
                |words: &str| is_among(words, &value.to_string()) && is_among(words, cells[code]);
            is_match(value, cells[code], numbers[code]) || both(YES) || both(NO)
        };
        let failed: Vec<bool> = (0..cells.len())
            .map(|code| values.all().iter().any(|value| same(value, code)))
            .collect();
        let blank = cells.iter().zip(&failed).map(|(cell, failed)| {
            !failed && super::numbers::is_missing(cell) && !cell.eq_ignore_ascii_case("none")
        });
        let help = "fill it in; if an empty status means a survivor here, write a word such as \"survived\"";
        reader.refuse(column, rows_with(blank.collect()), "gives no status", help)?;
        doubt = doubtful_survivor(values.all(), &cells, &failed);
        failed
    } else {
        let help = "list the values that mean a failure with `failed = [\"…\"]`; all others are then survivors";
        reader.refuse(
            column,
            rows_with(cells.iter().map(|cell| meaning(cell).is_none()).collect()),
            "is not a known status",
            help,
        )?;
        // R is also a repair, and C beside S is a complete life.
        let has = |letter: &str| cells.iter().any(|cell| cell.eq_ignore_ascii_case(letter));
        let repairs = reader.source.kind == Kind::Repairs;
        let unclear = |cell: &&str| {
            (repairs && cell.eq_ignore_ascii_case("r"))
                || (cell.eq_ignore_ascii_case("c") && has("s") && !has("f"))
        };
        reader.refuse(
            column,
            rows_with(cells.iter().map(unclear).collect()).take(1),
            "could mean either status",
            help,
        )?;
        if (mentions(header, &CENSORING) || header.eq_ignore_ascii_case("ok"))
            && cells.iter().any(|cell| {
                is_among(YES, cell) || is_among(NO, cell) || cell.eq_ignore_ascii_case("f")
            })
            && !cells.iter().any(|cell| is_among(SURVIVED, cell))
        {
            let message = format!(
                "the column `{header}` is ambiguous: programs differ on whether 1 in such a column marks a survivor or a failure"
            );
            let help = "say which value means a failure: `failed = [0]` or `failed = [1]`";
            return Err(vec![
                Problem::at(&reader.request.path.join("columns").join("status"), message)
                    .help(help),
            ]);
        }
        cells
            .iter()
            .map(|cell| meaning(cell) == Some(true))
            .collect()
    };
    let words = |wanted: bool| match listed(
        cells
            .iter()
            .zip(&failed)
            .filter(|pair| *pair.1 == wanted)
            .map(|pair| text(pair.0)),
        6,
    ) {
        words if words.is_empty() => "none".to_owned(),
        words => words,
    };
    let summary = format!("failed: {}; not failed: {}", words(true), words(false));
    reader.source.read_as.insert("status", summary);
    reader
        .source
        .checks
        .extend(doubt.map(|check| ("status-values", check)));
    Ok(codes.iter().map(|&code| failed[code as usize]).collect())
}

/// A value that `failed` leaves a survivor although it looks like a misspelt failure.
fn doubtful_survivor(values: &[Scalar], cells: &[&str], failed: &[bool]) -> Option<Check> {
    let words: Vec<String> = values.iter().map(ToString::to_string).collect();
    let misspelt = |cell: &str| {
        let near = nearest(
            cell,
            words
                .iter()
                .map(String::as_str)
                .filter(|word| word.len() > 4 && !word.ends_with(|c: char| c.is_ascii_digit())),
        );
        near.is_some_and(|word| {
            strsim::osa_distance(&word.to_lowercase(), &cell.to_lowercase()) <= 1 && word.is_ascii()
        })
    };
    let none_failed = !failed.contains(&true);
    let doubtful = |cell: &&str| {
        misspelt(cell)
            || (is_among(FAILED, cell) && cell.len() > 1)
            || (none_failed && cells.len() > 1)
    };
    let cell = cells
        .iter()
        .zip(failed)
        .filter(|pair| !pair.1)
        .map(|pair| text(pair.0))
        .find(doubtful)?;
    let message = format!(
        "Rows with the status \"{cell}\" count as survivors, since `failed` does not list it. If they are failures, the results are too optimistic: add it to `failed`."
    );
    Some(Check::warn(message).detail("value", cell))
}

/// Warns of a column without a role that looks like a status or a count, where the data have none.
pub fn check_unused(reader: &mut Reader, has_status: bool, has_count: bool) {
    const STATUS: [&str; 9] = [
        "status", "state", "fail", "event", "outcome", "result", "zustand", "状态", "状態",
    ];
    const COUNTS: &str = "n|qty|quantity|freq|frequency|counts|number of units|anzahl|数量";
    let suspicious = |&column: &usize| {
        let header = &reader.table.headers[column];
        if is_among(COUNTS, header) {
            return (!has_count).then_some((column, "count", "each row counts as one unit"));
        }
        let cells = (!has_status)
            .then(|| reader.table.distinct(column).1)
            .filter(|cells| cells.len() <= 12)?;
        let by_values = cells
            .iter()
            .any(|cell| meaning(cell) == Some(false) && cell.len() > 1 && is_among(SURVIVED, cell))
            || cells
                .iter()
                .all(|cell| meaning(cell).is_some() || cell.is_empty())
                && cells.iter().any(|cell| meaning(cell) == Some(false));
        let by_header =
            (mentions(header, &STATUS) || mentions(header, &CENSORING)) && cells.len() <= 4;
        (by_values || by_header).then_some((column, "status", "every row counts as a failure"))
    };
    let check = match reader.unused().iter().find_map(suspicious) {
        Some((column, role, effect)) => {
            let header = &reader.table.headers[column];
            let message = format!(
                "The column `{header}` looks like a {role} but is not used, so {effect}. If it is one, add `columns = {{ {role} = \"{header}\" }}`."
            );
            Check::warn(message)
                .detail("column", header)
                .detail("role", role)
        }
        None => Check::pass("No unused column looks like a status or a count."),
    };
    reader.source.checks.insert("unused-column", check);
}
