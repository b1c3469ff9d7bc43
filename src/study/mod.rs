//! The study file: its TOML, the place of every value in it, and the checking of its keys.

mod document;
mod key_path;
mod keys;
mod problem;
mod settings;
mod validate;

pub use document::Document;
pub use key_path::KeyPath;
pub use keys::{
    Confidence, Draws, Fraction, LifePoint, Moment, OneOrMany, OrAuto, Positive, PositiveTime,
    Scalar, Time,
};
pub use problem::{Problem, listed, suggestion};
pub use settings::Settings;
// TRANSITIONAL
pub use crate::stats::inference::estimate::Sides;
pub use crate::text::{TimeUnit, nearest, printable};
pub use validate::{Reference, Validator, schema_of};

/// The newest study format that this program reads.
pub const FORMAT: u64 = 1;

/// Whether a source, a step or a requirement may be called this.
pub fn is_name(name: &str) -> bool {
    // Scripts such as Devanagari and Thai join their letters with marks, which have no width of their own.
    let is_mark = |c: char| {
        !c.is_control() && unicode_width::UnicodeWidthChar::width(c) == Some(0) && c < '\u{2000}'
    };
    let allowed = |c: char| c.is_alphanumeric() || matches!(c, '-' | '_') || is_mark(c);
    (1..=100).contains(&name.chars().count()) && name.chars().all(allowed)
}

/// The SHA-256 of some bytes, in hexadecimal.
pub fn sha256(bytes: &[u8]) -> String {
    <sha2::Sha256 as sha2::Digest>::digest(bytes)
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

/// A whole file of at most `limit` bytes. The error says what is wrong, without the file's name.
pub fn read_file(path: &std::path::Path, limit: u64) -> Result<Vec<u8>, String> {
    use std::io::{ErrorKind, Read};
    let explain = |error: std::io::Error| match error.kind() {
        ErrorKind::NotFound => "there is no such file".to_owned(),
        _ => error.to_string(),
    };
    let too_large = || format!("it is larger than the limit of {} MiB", limit >> 20);
    let about = std::fs::metadata(path).map_err(explain)?;
    if !about.is_file() {
        return Err(if about.is_dir() {
            "it is a folder"
        } else {
            "it is not an ordinary file"
        }
        .to_owned());
    }
    if about.len() > limit {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    bytes
        .try_reserve_exact(about.len() as usize + 1)
        .map_err(|_| "there is not enough memory for it")?;
    std::fs::File::open(path)
        .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
        .map_err(explain)?;
    if bytes.len() as u64 > limit {
        Err(too_large())
    } else {
        Ok(bytes)
    }
}
