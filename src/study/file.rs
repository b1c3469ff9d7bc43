//! Whole files, read within a limit.

use crate::text::{Text, say, verbatim};
use sha2::{Digest, Sha256};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::Path;

/// The SHA-256 of some bytes, in hexadecimal.
pub fn sha256(bytes: &[u8]) -> String {
    let digest = Sha256::digest(bytes);
    digest.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A whole file of at most `limit` bytes. The error says what is wrong, without the file's name.
pub fn read_file(path: &Path, limit: u64) -> Result<Vec<u8>, Text> {
    let too_large = || say!(study::file_too_large, mebibytes = verbatim(limit >> 20));

    let about = fs::metadata(path).map_err(reason)?;
    if about.is_dir() {
        return Err(say!(study::file_is_a_folder));
    }
    if !about.is_file() {
        return Err(say!(study::file_is_special));
    }
    if about.len() > limit {
        return Err(too_large());
    }

    let mut bytes = Vec::new();
    if bytes.try_reserve_exact(about.len() as usize + 1).is_err() {
        return Err(say!(study::no_memory_for_file));
    }

    // The file may grow while it is read.
    let mut file = File::open(path).map_err(reason)?.take(limit + 1);
    file.read_to_end(&mut bytes).map_err(reason)?;
    if bytes.len() as u64 > limit {
        return Err(too_large());
    }
    Ok(bytes)
}

fn reason(error: io::Error) -> Text {
    match error.kind() {
        ErrorKind::NotFound => say!(study::no_such_file),
        _ => verbatim(error),
    }
}
