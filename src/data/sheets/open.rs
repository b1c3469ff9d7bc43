//! Finds a source's bytes, and the reader for their format.

use super::header::Wanted;
use super::table::Table;
use super::{delimited, encoding, parquet, workbook};
use crate::data::request::Request;
use crate::limits;
use crate::study::{Aspect, Problem, read_file, sha256};
use crate::text::{Text, nearest, say, verbatim};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

/// How xlsx and ods files start.
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0";
const PARQUET_SIGNATURE: &[u8] = b"PAR1";

/// The cells of a source, and the hash of its bytes.
pub fn open(request: &Request) -> Result<(Table, String), Problem> {
    match &request.keys.file {
        Some(file) => open_file(file, request),
        None => open_inline(request),
    }
}

fn open_inline(request: &Request) -> Result<(Table, String), Problem> {
    let keys = request.keys;
    let text = keys.csv.clone().unwrap_or_else(|| keys.lists_as_csv());
    let (file, lines_before) = match request.document.lines_before(&request.path.join("csv")) {
        Some((study, lines)) => (verbatim(study), lines),
        None => (say!(data_files::inline_data), 0),
    };

    let mut table = delimited::read(&file, &text, lines_before, &Wanted::of(request))?;
    if keys.has_lists() {
        // The user wrote no separator.
        table.read_as.clear();
    }
    Ok((table, sha256(text.as_bytes())))
}

fn open_file(file: &str, request: &Request) -> Result<(Table, String), Problem> {
    let full = request.folder.join(file.replace('\\', "/"));
    let bytes = read_file(&full, limits::FILE_BYTES).map_err(|reason| {
        let message = say!(data_files::cannot_read, file, reason);
        let mut problem = Problem::at(&request.path.join("file"), message);
        problem.help = similar_file(&full).map(|nearest| say!(words::did_you_mean, nearest));
        problem
    })?;

    let wanted = Wanted::of(request);
    let file = verbatim(file);
    let (table, digest) = rayon::join(|| parse(&file, &bytes, &wanted), || sha256(&bytes));
    Ok((table?, digest))
}

/// The content tells the format, since exports often carry the wrong ending.
fn parse(file: &Text, bytes: &[u8], wanted: &Wanted) -> Result<Table, Problem> {
    if bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(XLS_SIGNATURE) {
        return guarded(file, || workbook::read(file, bytes, wanted));
    }
    if wanted.keys.sheet.is_some() {
        let message = say!(data_files::no_workbook, file);
        return Err(Problem::at(&wanted.path.join("sheet"), message));
    }
    if bytes.starts_with(PARQUET_SIGNATURE) && bytes.ends_with(PARQUET_SIGNATURE) {
        return guarded(file, || parquet::read(file, bytes));
    }

    let (text, encoding) = encoding::decode(file, bytes, wanted)?;
    let mut table = delimited::read(file, &text, 0, wanted)?;
    table.read_as.insert_before(0, Aspect::Encoding, encoding);
    Ok(table)
}

/// Damaged binary files can trip assertions inside the libraries that unpack them.
fn guarded(file: &Text, read: impl FnOnce() -> Result<Table, Problem>) -> Result<Table, Problem> {
    catch_unwind(AssertUnwindSafe(read))
        .unwrap_or_else(|_| Err(Problem::new(say!(data_files::damaged, file))))
}

/// The file in the same folder whose name was probably meant.
fn similar_file(missing: &Path) -> Option<String> {
    const MOST_LISTED: usize = 10_000;

    let folder = missing.parent().filter(|folder| *folder != Path::new(""));
    let entries = std::fs::read_dir(folder.unwrap_or(Path::new("."))).ok()?;
    let mut names: Vec<String> = entries
        .flatten()
        .take(MOST_LISTED)
        .map(|entry| entry.file_name().to_string_lossy().into_owned())
        .collect();
    names.sort();

    let name = missing.file_name().unwrap_or_default().to_string_lossy();
    let near = nearest(&name, names.iter().map(String::as_str))?;
    (near != name).then(|| near.to_owned())
}
