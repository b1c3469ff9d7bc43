//! From files to typed data sets. Nothing else knows of polars, workbooks, encodings or dates.

mod dates;
mod degradation;
mod delimited;
mod encoding;
mod grouping;
mod header;
mod keys;
mod lifetimes;
mod numbers;
mod ods;
mod outages;
mod parquet;
mod reader;
mod repairs;
mod selection;
mod spelling;
mod stamp;
mod status;
mod table;
mod workbook;

pub use keys::SourceKeys;

use crate::findings::Source;
use crate::flow::{Grouped, Kind, Product};
use crate::limits;
use crate::study::{Document, KeyPath, Problem, TimeUnit, nearest, read_file, sha256};
use header::Wanted;
use reader::Reader;
use std::path::Path;
use table::Table;

/// One source of a study, and what the study needs of it.
pub struct Request<'a> {
    pub keys: &'a SourceKeys,
    pub path: KeyPath,
    pub document: &'a Document,
    pub folder: &'a Path,
    /// The study's.
    pub unit: &'a TimeUnit,
    /// Headers that steps name, to be kept if this source has them.
    pub columns: &'a [String],
}

pub struct Loaded {
    pub source: Source,
    pub products: Grouped<Product>,
    pub headers: Vec<String>,
    pub has_timestamps: bool,
}

type Problems = Vec<Problem>;

pub fn load(request: &Request) -> Result<Loaded, Problems> {
    request.keys.check(&request.path)?;
    let (table, digest) = open(request).map_err(|problem| vec![problem])?;
    let mut reader = Reader::new(request, table, digest)?;
    let products = match reader.source.kind {
        Kind::Degradation => degradation::read(&mut reader),
        Kind::Outages => outages::read(&mut reader),
        Kind::Repairs => repairs::read(&mut reader),
        _ => lifetimes::read(&mut reader),
    }?;
    let has_timestamps = products.iter().any(|(_, product)| {
        product
            .outages
            .as_ref()
            .is_some_and(|log| log.clock.zone.is_some())
    });
    Ok(Loaded {
        source: reader.source,
        products,
        headers: reader.table.headers,
        has_timestamps,
    })
}

/// The cells of a source, and the hash of its bytes.
fn open(request: &Request) -> Result<(Table, String), Problem> {
    let Request { keys, path, .. } = request;
    let wanted = Wanted::of(request);
    let Some(file) = &keys.file else {
        let text = keys.csv.clone().unwrap_or_else(|| keys.lists_as_csv());
        let (label, before) = request
            .document
            .lines_before(&path.join("csv"))
            .unwrap_or(("the inline data", 0));
        return Ok((
            delimited::read(label, &text, before, &wanted)?,
            sha256(text.as_bytes()),
        ));
    };
    let full = request.folder.join(file.replace('\\', "/"));
    let bytes = read_file(&full, limits::FILE_BYTES).map_err(|reason| {
        Problem::at(
            &path.join("file"),
            format!("cannot read `{file}`: {reason}"),
        )
        .help(where_to_look(&full))
    })?;
    let (table, digest) = rayon::join(|| parse(file, &bytes, &wanted), || sha256(&bytes));
    Ok((table?, digest))
}

/// The content tells the format, since exports often carry the wrong ending.
fn parse(file: &str, bytes: &[u8], wanted: &Wanted) -> Result<Table, Problem> {
    // Damaged binary files can trip assertions inside the libraries that unpack them.
    let guarded = |read: fn(&str, &[u8], &Wanted) -> Result<Table, Problem>| {
        let attempt =
            std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| read(file, bytes, wanted)));
        attempt.unwrap_or_else(|_| {
            Err(Problem::new(format!("{file} is damaged"))
                .help("save it again, or export it as CSV"))
        })
    };
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return guarded(workbook::read);
    }
    if wanted.keys.sheet.is_some() {
        return Err(Problem::at(
            &wanted.path.join("sheet"),
            format!("{file} is no workbook, so it has no sheets"),
        )
        .help("remove `sheet`"));
    }
    if bytes.starts_with(b"PAR1") && bytes.ends_with(b"PAR1") {
        return guarded(parquet::read);
    }
    let (text, encoding) = encoding::decode(file, bytes, wanted)?;
    let mut table = delimited::read(file, &text, 0, wanted)?;
    table.read_as.insert_before(0, "encoding", encoding);
    Ok(table)
}

fn where_to_look(missing: &Path) -> String {
    let folder = missing
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let entries = std::fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .take(10_000);
    let mut names: Vec<String> = entries
        .map(|entry| entry.file_name().to_string_lossy().into_owned())
        .collect();
    names.sort();
    let name = missing.file_name().unwrap_or_default().to_string_lossy();
    match nearest(&name, names.iter().map(String::as_str)).filter(|near| *near != name) {
        Some(near) => format!("did you mean `{near}`?"),
        None => "the path is taken from the folder of the study".to_owned(),
    }
}
