//! From bytes to text.

use super::header::Wanted;
use crate::study::{OneOrMany, Problem, Scalar};
use crate::text::{Text, say, verbatim};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GB18030, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE,
    WINDOWS_1250, WINDOWS_1251, WINDOWS_1252,
};
use std::borrow::Cow;
use std::char::REPLACEMENT_CHARACTER;
use std::cmp::Reverse;

/// How far a file is searched for zero bytes.
const HEAD_BYTES: usize = 4096;

/// How many lines that are not plain ASCII serve to tell a code page.
const SAMPLE_LINES: usize = 2000;

/// The text, and the encoding in the words of the report.
pub fn decode<'a>(
    file: &Text,
    bytes: &'a [u8],
    wanted: &Wanted,
) -> Result<(Cow<'a, str>, Text), Problem> {
    let stated = stated(wanted)?;
    let as_utf8 = || UTF_8.decode_without_bom_handling_and_without_replacement(bytes);

    let (text, read_as) = if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        let read_as = say!(data_text::marked_encoding, encoding = encoding.name());
        (decode_as(encoding, file, &bytes[mark..])?, read_as)
    } else if let Some(encoding) = stated.or_else(|| utf16(bytes)) {
        (decode_as(encoding, file, bytes)?, verbatim(encoding.name()))
    } else if let Some(text) = as_utf8() {
        (text, verbatim(UTF_8.name()))
    } else {
        let encoding = likeliest(bytes, wanted);
        let read_as = say!(data_text::detected_encoding, encoding = encoding.name());
        (decode_as(encoding, file, bytes)?, read_as)
    };

    if is_binary(&text) {
        return Err(Problem::new(say!(data_files::unknown_format, file)));
    }
    Ok((text, read_as))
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

/// The code page under which the study's own words appear in the file, or else the likeliest.
fn likeliest(bytes: &[u8], wanted: &Wanted) -> &'static Encoding {
    let lines = bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let telling = lines.filter(|line| !line.is_ascii()).take(SAMPLE_LINES);
    let sample: Vec<u8> = telling.flatten().copied().collect();
    let words = telling_words(wanted);

    let best = candidates(&sample)
        .into_iter()
        .filter_map(|encoding| Some((encoding, words_found(&words, &sample, encoding)?)))
        .min_by_key(|&(_, found)| Reverse(found));
    let (encoding, found) = best.unwrap_or((WINDOWS_1252, 0));

    if found == 0 && is_mostly_utf8(&sample) {
        UTF_8
    } else {
        encoding
    }
}

/// Code pages, the likeliest first.
fn candidates(sample: &[u8]) -> Vec<&'static Encoding> {
    let mut candidates = Vec::new();

    // Short samples cannot tell the Latin code pages apart, and the western one is by far the
    // commonest.
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, true);
    let guess = detector.guess(None, Utf8Detection::Deny);
    if [GBK, SHIFT_JIS, BIG5, EUC_JP, EUC_KR, WINDOWS_1251].contains(&guess) {
        candidates.push(guess);
    }

    // Western words never hold four accented letters in a row.
    let is_eastern = |run: &[u8]| run.iter().all(|byte| !byte.is_ascii());
    if sample.windows(4).any(is_eastern) {
        candidates.push(GB18030);
    }

    candidates.extend([WINDOWS_1252, GB18030, SHIFT_JIS, BIG5, EUC_KR]);
    candidates.extend([WINDOWS_1251, WINDOWS_1250]);
    candidates
}

/// The study's headers and values that code pages write differently, in lower case.
fn telling_words(wanted: &Wanted) -> Vec<String> {
    let keys = wanted.keys;
    let filtered = keys.filters().into_iter().flat_map(|filter| filter.values);
    let failed = keys.failed.iter().flat_map(OneOrMany::all);
    let values = filtered.chain(failed).map(Scalar::to_string);

    let headers = wanted.headers.iter().map(|&header| header.to_owned());
    let telling = headers.chain(values).filter(|word| !word.is_ascii());
    telling.map(|word| word.to_lowercase()).collect()
}

/// `None` where the sample is not valid in this encoding.
fn words_found(words: &[String], sample: &[u8], encoding: &'static Encoding) -> Option<usize> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(sample)?;
    let text = text.to_lowercase();
    Some(words.iter().filter(|word| text.contains(*word)).count())
}

/// UTF-8 with a stray byte. Read as a code page, one name would become two.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut valid = 0;
    let mut stray = 0;
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    valid > stray
}
