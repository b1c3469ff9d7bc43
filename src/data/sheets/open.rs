//! Finds a source's bytes, and the reader for their format.

use super::cell::Cell;
use super::column::Column;
use super::files::{self, File};
use super::parquet;
use super::stack::stack;
use super::table::{Descent, Table};
use super::text::{delimited, encoding};
use super::wanted::Wanted;
use super::workbook::{book, choice::Chosen, html};
use crate::data::request::Request;
use crate::findings::FileRead;
use crate::limits;
use crate::study::{Aspect, Problem, read_file, sha256};
use crate::text::{Text, listed, say, verbatim};
use bytes::Bytes;
use foldhash::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// How xlsx and ods files start.
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0";
const PARQUET_SIGNATURE: &[u8] = b"PAR1";

const FILES_SHOWN: usize = 3;

pub struct Opened {
    pub table: Table,
    /// Of the bytes, or for several files of their hashes, each on a line.
    pub sha256: String,
    pub files: Vec<FileRead>,
    /// The sheets that a pattern matches and that hold no such table, each with whether it has
    /// rows of numbers all the same.
    pub passed_over: Vec<(String, bool)>,
}

pub fn open(request: &Request) -> Result<Opened, Problem> {
    let wanted = Wanted::of(request);
    match &request.keys.file {
        Some(entries) => open_files(entries.all(), request, &wanted),
        None => open_inline(request, &wanted),
    }
}

/// Whether these bytes start as a workbook or a Parquet file does.
pub fn is_binary_table(bytes: &[u8]) -> bool {
    let signatures = [ZIP_SIGNATURE, XLS_SIGNATURE, PARQUET_SIGNATURE];
    signatures.iter().any(|start| bytes.starts_with(start))
}

fn open_inline(request: &Request, wanted: &Wanted) -> Result<Opened, Problem> {
    let keys = request.keys;
    let text = keys.csv.clone().unwrap_or_else(|| keys.lists_as_csv());
    let (file, lines_before) = match request.document.lines_before(&request.path.join("csv")) {
        Some((study, lines)) => (verbatim(study), lines),
        None => (say!(data_files::inline_data), 0),
    };

    let mut table = delimited::read(&file, &text, &Bytes::new(), lines_before, wanted)?;
    if keys.has_lists() {
        // The user wrote no separator.
        table.sheets[0].read_as.clear();
    }
    Ok(Opened {
        table,
        sha256: sha256(text.as_bytes()),
        files: Vec::new(),
        passed_over: Vec::new(),
    })
}

fn open_files(entries: &[String], request: &Request, wanted: &Wanted) -> Result<Opened, Problem> {
    let files = files::named(entries, request)?;
    let stems: HashSet<String> = files.iter().map(File::stem).collect();

    let mut tables = Vec::new();
    let mut read: Vec<FileRead> = Vec::new();
    let mut passed_over = Vec::new();
    let mut bytes_left = limits::FILE_BYTES;
    for file in &files {
        let bytes = bytes_of(file, bytes_left, request)?;
        bytes_left -= bytes.len() as u64;

        let name = verbatim(&file.name);
        let (chosen, sha256) = rayon::join(|| parse(&name, &bytes, wanted), || sha256(&bytes));
        refuse_copy(file, &sha256, &read, request)?;
        let file_name = file.name.clone();
        read.push(FileRead {
            file: file_name,
            sha256,
        });

        let mut chosen = chosen?;
        if request.keys.is_stacked() {
            let are_stems_distinct = stems.len() == files.len();
            let origin = if are_stems_distinct {
                file.stem()
            } else {
                file.name.clone()
            };
            chosen
                .tables
                .iter_mut()
                .for_each(|table| add_origin(table, &origin));
        }
        tables.extend(chosen.tables);
        passed_over.extend(chosen.passed_over);
    }

    let names = listed(files.iter().map(|file| &file.name), FILES_SHOWN);
    Ok(Opened {
        table: stack(names, tables)?,
        sha256: joint_hash(&read),
        files: read,
        passed_over,
    })
}

fn bytes_of(file: &File, limit: u64, request: &Request) -> Result<Bytes, Problem> {
    let bytes = read_file(&file.path, limit).map_err(|reason| {
        let message = say!(data_files::cannot_read, file = &file.name, reason);
        let mut problem = Problem::at(&request.path.join("file"), message);
        problem.help = files::similar(&file.path).map(|nearest| say!(words::did_you_mean, nearest));
        problem
    })?;
    Ok(bytes.into())
}

fn refuse_copy(
    file: &File,
    sha256: &str,
    read: &[FileRead],
    request: &Request,
) -> Result<(), Problem> {
    let Some(earlier) = read.iter().find(|earlier| earlier.sha256 == sha256) else {
        return Ok(());
    };
    let message = say!(data_files::copy, first = &earlier.file, second = &file.name);
    Err(Problem::at(&request.path.join("file"), message))
}

fn joint_hash(files: &[FileRead]) -> String {
    if let [only] = files {
        return only.sha256.clone();
    }
    let lines: Vec<String> = files
        .iter()
        .map(|file| format!("{}\n", file.sha256))
        .collect();
    sha256(lines.concat().as_bytes())
}

fn add_origin(table: &mut Table, file: &str) {
    let rows = table.stored_rows();
    let sheet = table.sheets[0].name.clone();

    table.add(
        "file",
        Descent::Origin,
        Column::repeated(rows, Cell::of_text(file)),
    );
    if let Some(sheet) = sheet {
        table.add(
            "sheet",
            Descent::Origin,
            Column::repeated(rows, Cell::of_text(&sheet)),
        );
    }
}

/// The content tells the format, since exports often carry the wrong ending.
fn parse(file: &Text, bytes: &Bytes, wanted: &Wanted) -> Result<Chosen, Problem> {
    if bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(XLS_SIGNATURE) {
        return guarded(file, || book::read(file, bytes, wanted));
    }
    if bytes.starts_with(PARQUET_SIGNATURE) && bytes.ends_with(PARQUET_SIGNATURE) {
        refuse_sheet(file, wanted)?;
        return guarded(file, || parquet::read(file, bytes).map(Chosen::only));
    }

    let decoded = encoding::decode(file, bytes, wanted)?;
    let mut chosen = if html::is_markup(&decoded.text) {
        html::read(file, &decoded.text, wanted)?
    } else {
        refuse_sheet(file, wanted)?;
        Chosen::only(delimited::read(file, &decoded.text, bytes, 0, wanted)?)
    };

    for sheet in chosen.tables.iter_mut().flat_map(|table| &mut table.sheets) {
        let read_as = decoded.read_as.clone();
        sheet.read_as.insert_before(0, Aspect::Encoding, read_as);
        sheet.weak_encoding = decoded.doubt.clone();
    }
    Ok(chosen)
}

fn refuse_sheet(file: &Text, wanted: &Wanted) -> Result<(), Problem> {
    if wanted.keys.sheet.is_none() {
        return Ok(());
    }
    let message = say!(data_files::no_workbook, file);
    Err(Problem::at(&wanted.path.join("sheet"), message))
}

/// Damaged binary files can trip assertions inside the libraries that unpack them.
fn guarded<T>(file: &Text, read: impl FnOnce() -> Result<T, Problem>) -> Result<T, Problem> {
    catch_unwind(AssertUnwindSafe(read))
        .unwrap_or_else(|_| Err(Problem::new(say!(data_files::damaged, file))))
}
