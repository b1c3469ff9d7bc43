//! Names that a person would take for the same.

use crate::findings::Check;
use crate::flow::{Factor, same_header};
use crate::limits;
use foldhash::HashMap;

/// Combining marks, each with pairs of a letter and the one character that the two make.
const ACCENTS: [(char, &str); 8] = [
    ('\u{300}', "aàeèiìoòuù"),
    ('\u{301}', "aácćeéiínńoósśuúyýzź"),
    ('\u{302}', "aâeêiîoôuû"),
    ('\u{303}', "aãnñoõ"),
    ('\u{308}', "aäeëiïoöuüyÿ"),
    ('\u{30a}', "aåuů"),
    ('\u{30c}', "cčeěnňrřsšzž"),
    ('\u{327}', "cçsş"),
];

/// The ASCII character of which this is the wide form, as East Asian keyboards type it.
pub fn narrow(c: char) -> char {
    if ('\u{ff01}'..='\u{ff5e}').contains(&c) {
        char::from_u32(c as u32 - 0xfee0).unwrap_or(c)
    } else {
        c
    }
}

fn accented(letter: char, mark: char) -> Option<char> {
    ACCENTS
        .iter()
        .find(|accent| accent.0 == mark)?
        .1
        .chars()
        .skip_while(|c| *c != letter)
        .nth(1)
}

/// Whether two texts differ only in letter case, letter width, kind of spaces and way of storing accents.
pub fn is_same(a: &str, b: &str) -> bool {
    same_header(a, b) || (!(a.is_ascii() && b.is_ascii()) && same_header(&plain(a), &plain(b)))
}

/// The text also without its spaces and its closing full stop.
pub fn folded(text: &str) -> String {
    plain(text)
        .trim_end_matches('.')
        .split_whitespace()
        .collect()
}

fn plain(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for c in text.chars().map(narrow).flat_map(char::to_lowercase) {
        let joined = plain
            .chars()
            .next_back()
            .and_then(|letter| accented(letter, c));
        if joined.is_some() {
            plain.pop();
        }
        plain.push(joined.unwrap_or(c));
    }
    plain
}

/// A warning where two names are probably one, typed in two ways.
pub fn check_names(names: &Factor) -> Option<(&'static str, Check)> {
    let mut seen = HashMap::default();
    let mut labels = names.labels.iter().take(limits::TABLE_ROWS);
    let (first, second) =
        labels.find_map(|label| Some((seen.insert(folded(label), label)?, label)))?;
    let message = format!(
        "\"{first}\" and \"{second}\" under `{}` look alike, but count as two. If they are one, its rows are split: spell them the same.",
        names.header
    );
    Some((
        "similar-names",
        Check::warn(message).detail("names", [first, second]),
    ))
}
