//! How unlike anything that a person would write a text looks, under one code page.

use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252,
};
use foldhash::HashSet;

/// The letters beyond ASCII of the languages that use the Latin code pages.
const ALPHABETS: [&str; 14] = [
    "äöüßé",
    "àâæçéèêëîïôœùûü",
    "áéíñóúü",
    "áâãàçéêíóôõú",
    "àèéìòù",
    "åæøé",
    "åäöéšž",
    "áðéíóúýþæö",
    "ąćęłńóśźż",
    "áčďéěíňóřšťúůýž",
    "áäčďéíĺľňóôŕšťúýž",
    "áéíóöőúüű",
    "čćđšž",
    "ăâîşţ",
];

const CYRILLIC: &str = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ";

/// Signs that may stand anywhere.
const SIGNS: &str = "\u{a0}–—‘’“”„«»…·×±€§№®©™‰";

/// The number of odd characters, in the text's different words.
pub fn oddities(text: &str, encoding: &'static Encoding) -> usize {
    let is_break = |c: char| c.is_ascii() && !c.is_ascii_alphanumeric();
    let words: HashSet<&str> = text
        .split(is_break)
        .filter(|word| !word.is_ascii())
        .collect();

    let in_word = |word: &&str| {
        let letters: Vec<char> = word.chars().collect();
        if [WINDOWS_1252, WINDOWS_1250].contains(&encoding) {
            let with = |alphabet: &&str| in_alphabet(&letters, alphabet);
            ALPHABETS.iter().map(with).min().unwrap_or(0) + accent_runs(&letters)
        } else if encoding == WINDOWS_1251 {
            in_alphabet(&letters, CYRILLIC) + beside_latin(&letters)
        } else {
            let rare = letters.iter().filter(|&&c| !is_common(c, encoding));
            rare.count() + beside_latin(&letters)
        }
    };
    words.iter().map(in_word).sum()
}

fn in_alphabet(word: &[char], alphabet: &str) -> usize {
    let is_odd = |place: usize| {
        let before = place.checked_sub(1).map(|before| word[before]);
        let after = word.get(place + 1).copied();
        let is_letter = |c: Option<char>| c.is_some_and(char::is_alphabetic);
        let is_foreign = |c: Option<char>| c.is_some_and(|c| !c.is_ascii());

        match word[place] {
            c if c.is_ascii() => false,
            _ if is_foreign(before) && !is_letter(Some(word[place])) => true,
            c if SIGNS.contains(c) => is_foreign(after),
            'µ' | '°' | 'º' | 'Ø' => is_foreign(before) || is_foreign(after),
            // Polish ń has the same byte, and may stand before a consonant.
            'ñ' => !alphabet.contains('ñ') || !after.is_some_and(|c| "aeiouáéíóú".contains(c)),
            '²' | '³' => is_letter(after),
            '£' | '¥' | '½' | '¼' | '¾' => is_letter(before) || is_letter(after),
            c => {
                let is_known = c.to_lowercase().all(|small| alphabet.contains(small));
                !is_known || c.is_uppercase() && before.is_some_and(char::is_lowercase)
            }
        }
    };
    (0..word.len()).filter(|&place| is_odd(place)).count()
}

/// A word of Latin letters has some plain ones, and seldom three accents in a row.
fn accent_runs(word: &[char]) -> usize {
    let is_accented = |c: &char| !c.is_ascii() && c.is_alphabetic();
    let runs = word.windows(3).filter(|run| run.iter().all(is_accented));
    let lacks_plain = word.iter().filter(|c| is_accented(c)).count() > 1
        && !word.iter().any(char::is_ascii_alphabetic);

    runs.count() + usize::from(lacks_plain)
}

/// Other scripts may follow a capital, as in a model's name, but seldom touch a small letter.
fn beside_latin(word: &[char]) -> usize {
    let touch = |a: char, b: char| a.is_ascii_lowercase() && !b.is_ascii() && b.is_alphabetic();
    let pairs = word.windows(2);
    pairs
        .filter(|pair| touch(pair[0], pair[1]) || touch(pair[1], pair[0]))
        .count()
}

/// Each East Asian code page keeps its punctuation and its everyday characters in the first rows.
fn is_common(c: char, encoding: &'static Encoding) -> bool {
    let mut buffer = [0; 4];
    let (bytes, ..) = encoding.encode(c.encode_utf8(&mut buffer));

    match bytes[..] {
        [_] => c.is_ascii(),
        [lead, _] if encoding == SHIFT_JIS => lead <= 0x98,
        [lead, _] if encoding == BIG5 => (0xa1..=0xc6).contains(&lead),
        [_, trail] if trail < 0xa1 => false,
        [lead, _] if encoding == EUC_KR => matches!(lead, 0xa1..=0xa3 | 0xb0..=0xc8),
        [lead, _] if encoding == EUC_JP => matches!(lead, 0xa1..=0xa6 | 0xb0..=0xcf),
        [lead, _] => matches!(lead, 0xa1..=0xa3 | 0xa6 | 0xb0..=0xd7),
        _ => false,
    }
}
