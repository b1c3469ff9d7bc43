//! From bytes to text.

use super::header::Wanted;
use crate::study::{OneOrMany, Problem};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GB18030, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE,
    WINDOWS_1251, WINDOWS_1252,
};
use std::borrow::Cow;

/// The text, and the encoding in the words of the report.
pub fn decode<'a>(
    file: &str,
    bytes: &'a [u8],
    wanted: &Wanted,
) -> Result<(Cow<'a, str>, String), Problem> {
    let stated = wanted.keys.encoding.as_ref().map(|label| {
        let label = label
            .to_lowercase()
            .replace("cp932", "shift_jis")
            .replace("cp936", "gbk")
            .replace("-sig", "")
            .replace("latin-1", "latin1");
        Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
            Problem::at(
                &wanted.path.join("encoding"),
                format!("unknown encoding \"{label}\""),
            )
            .help("common ones are utf-8, utf-16le, windows-1252, gb18030 and shift_jis")
        })
    });
    let (encoding, skip, how) = match (
        Encoding::for_bom(bytes),
        stated.transpose()?.or_else(|| utf16(bytes)),
    ) {
        (Some((encoding, length)), _) => (encoding, length, " with a byte-order mark"),
        (None, Some(encoding)) => (encoding, 0, ""),
        (None, None) => match UTF_8.decode_without_bom_handling_and_without_replacement(bytes) {
            Some(text) => return textual(file, text, "UTF-8".to_owned()),
            None => (likeliest(bytes, wanted), 0, " (detected)"),
        },
    };
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[skip..]);
    if malformed {
        let line = text
            .split('\u{fffd}')
            .next()
            .unwrap_or_default()
            .matches('\n')
            .count()
            + 1;
        let help = "set `encoding` to the one it was saved in, or save it as UTF-8";
        return Err(Problem::new(format!(
            "{file}, line {line}: this is not valid {}",
            encoding.name()
        ))
        .help(help));
    }
    textual(file, text, format!("{}{how}", encoding.name()))
}

fn textual<'a>(
    file: &str,
    text: Cow<'a, str>,
    encoding: String,
) -> Result<(Cow<'a, str>, String), Problem> {
    if text
        .trim_end_matches('\0')
        .bytes()
        .take(4096)
        .any(|byte| byte == 0)
    {
        return Err(
            Problem::new(format!("{file} is not text, a workbook or Parquet"))
                .help("export it as CSV in UTF-8"),
        );
    }
    Ok((text, encoding))
}

/// UTF-16 without a mark shows in the zero halves of its digits and separators.
fn utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(4096)];
    let zeros = |offset: usize| {
        head.iter()
            .skip(offset)
            .step_by(2)
            .filter(|byte| **byte == 0)
            .count()
    };
    [
        (UTF_16LE, zeros(1), zeros(0)),
        (UTF_16BE, zeros(0), zeros(1)),
    ]
    .into_iter()
    .find(|&(_, these, others)| these > head.len() / 8 && these > 8 * others)
    .map(|found| found.0)
}

/// The code page under which the study's own words appear in the file, or else the likeliest.
fn likeliest(bytes: &[u8], wanted: &Wanted) -> &'static Encoding {
    let lines = bytes
        .split_inclusive(|byte| matches!(byte, b'\n' | b'\r'))
        .filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.take(2000).flatten().copied().collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    // Short samples cannot tell the Latin code pages apart, and the western one is by far the commonest.
    let guess = Some(detector.guess(None, Utf8Detection::Deny))
        .filter(|guess| [GBK, SHIFT_JIS, BIG5, EUC_JP, EUC_KR, WINDOWS_1251].contains(guess));
    // Western words never hold four accented letters in a row.
    let eastern = sample
        .windows(4)
        .any(|run| run.iter().all(|byte| !byte.is_ascii()))
        .then_some(GB18030);
    let keys = wanted.keys;
    let values = keys
        .keep
        .values()
        .chain(keys.exclude.values())
        .chain(&keys.failed)
        .flat_map(OneOrMany::all)
        .map(ToString::to_string);
    let words: Vec<String> = wanted
        .headers
        .iter()
        .map(ToString::to_string)
        .chain(values)
        .filter(|word| !word.is_ascii())
        .collect();
    let evidence = |encoding: &&'static Encoding| {
        let text = encoding
            .decode_without_bom_handling_and_without_replacement(&sample)?
            .to_lowercase();
        Some(
            words
                .iter()
                .filter(|word| text.contains(&word.to_lowercase()))
                .count(),
        )
    };
    let candidates = guess.into_iter().chain(eastern).chain([
        WINDOWS_1252,
        GB18030,
        SHIFT_JIS,
        BIG5,
        EUC_KR,
        WINDOWS_1251,
        encoding_rs::WINDOWS_1250,
    ]);
    let best = candidates
        .rev()
        .max_by_key(evidence)
        .unwrap_or(WINDOWS_1252);
    if evidence(&best).unwrap_or(0) == 0 && is_mostly_utf8(&sample) {
        UTF_8
    } else {
        best
    }
}

/// UTF-8 with a stray byte. Read as a code page, one name would become two.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let valid: usize = bytes
        .utf8_chunks()
        .map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count())
        .sum();
    valid > bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}
