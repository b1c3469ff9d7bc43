//! From bytes to text.

use super::code_page;
use crate::data::keys::Selector;
use crate::data::sheets::wanted::Wanted;
use crate::findings::Check;
use crate::study::{OneOrMany, Problem, Scalar};
use crate::text::{Text, say, verbatim};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use std::borrow::Cow;
use std::char::REPLACEMENT_CHARACTER;

/// How far a file is searched for zero bytes.
const HEAD_BYTES: usize = 4096;

pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// The encoding, in the words of the report.
    pub read_as: Text,
    /// A warning, where the encoding is a weak guess.
    pub doubt: Option<Check>,
}

pub fn decode<'a>(file: &Text, bytes: &'a [u8], wanted: &Wanted) -> Result<Decoded<'a>, Problem> {
    let stated = stated(wanted)?;
    let as_utf8 = || UTF_8.decode_without_bom_handling_and_without_replacement(bytes);
    let certain = |text, read_as| Decoded {
        text,
        read_as,
        doubt: None,
    };

    let decoded = if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        let read_as = say!(data_text::marked_encoding, encoding = encoding.name());
        certain(decode_as(encoding, file, &bytes[mark..])?, read_as)
    } else if let Some(encoding) = stated.or_else(|| utf16(bytes)) {
        certain(decode_as(encoding, file, bytes)?, verbatim(encoding.name()))
    } else if let Some(text) = as_utf8() {
        Decoded {
            doubt: code_page::doubtful_word_in_utf8(&text).map(|word| doubt(file, UTF_8, word)),
            ..certain(text, verbatim(UTF_8.name()))
        }
    } else {
        by_guess(file, bytes, wanted)?
    };

    if is_binary(&decoded.text) {
        return Err(Problem::new(say!(data_files::unknown_format, file)));
    }
    Ok(decoded)
}

fn by_guess<'a>(file: &Text, bytes: &'a [u8], wanted: &Wanted) -> Result<Decoded<'a>, Problem> {
    let guess = code_page::guess(bytes, &telling_words(wanted));
    let encoding = guess.encoding.name();
    let is_weak = guess.doubtful_word.is_some();

    Ok(Decoded {
        text: decode_as(guess.encoding, file, bytes)?,
        read_as: say!(data_text::detected_encoding, encoding, is_weak),
        doubt: guess
            .doubtful_word
            .map(|word| doubt(file, guess.encoding, word)),
    })
}

fn doubt(file: &Text, encoding: &'static Encoding, word: String) -> Check {
    let encoding = encoding.name();
    let message = say!(data_text::weak_encoding, file, encoding, word);
    Check::warn(message).detail("encoding", encoding)
}

/// The encoding that the study states, by its name on the web or in Python.
fn stated(wanted: &Wanted) -> Result<Option<&'static Encoding>, Problem> {
    let Some(label) = &wanted.keys.encoding else {
        return Ok(None);
    };
    let label = label
        .to_lowercase()
        .replace("cp932", "shift_jis")
        .replace("cp936", "gbk")
        .replace("-sig", "")
        .replace("latin-1", "latin1");

    match Encoding::for_label_no_replacement(label.as_bytes()) {
        Some(encoding) => Ok(Some(encoding)),
        None => {
            let message = say!(data_text::unknown_encoding, label);
            Err(Problem::at(&wanted.path.join("encoding"), message))
        }
    }
}

fn decode_as<'a>(
    encoding: &'static Encoding,
    file: &Text,
    bytes: &'a [u8],
) -> Result<Cow<'a, str>, Problem> {
    let (text, malformed) = encoding.decode_without_bom_handling(bytes);
    if !malformed {
        return Ok(text);
    }

    let sound = text.split(REPLACEMENT_CHARACTER).next().unwrap_or_default();
    let line = verbatim(sound.matches('\n').count() + 1);
    let message = say!(data_text::malformed, file, line, encoding = encoding.name());
    Err(Problem::new(message))
}

fn is_binary(text: &str) -> bool {
    let unpadded = text.trim_end_matches('\0');
    unpadded.bytes().take(HEAD_BYTES).any(|byte| byte == 0)
}

/// UTF-16 without a mark shows in the zero halves of its digits and separators.
fn utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(HEAD_BYTES)];
    let zeros_from = |offset: usize| {
        let halves = head.iter().skip(offset).step_by(2);
        halves.filter(|&&byte| byte == 0).count()
    };
    let prevail = |these: usize, others: usize| these > head.len() / 8 && these > 8 * others;

    let in_first_halves = zeros_from(0);
    let in_second_halves = zeros_from(1);
    if prevail(in_second_halves, in_first_halves) {
        Some(UTF_16LE)
    } else if prevail(in_first_halves, in_second_halves) {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// The study's headers and values that code pages write differently, in lower case.
fn telling_words(wanted: &Wanted) -> Vec<String> {
    let keys = wanted.keys;
    let filtered = keys.keep.values().chain(keys.exclude.values());
    let filtered = filtered.flat_map(Selector::values);
    let failed = keys.failed.iter().flat_map(OneOrMany::all);
    let values = filtered.chain(failed).map(Scalar::to_string);

    let headers = wanted.headers.iter().map(|&header| header.to_owned());
    let telling = headers.chain(values).filter(|word| !word.is_ascii());
    telling.map(|word| word.to_lowercase()).collect()
}
