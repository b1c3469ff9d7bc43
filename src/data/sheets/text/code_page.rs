//! Guesses the code page of text that is not Unicode.

use super::oddity::oddities;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GB18030, GBK, SHIFT_JIS, UTF_8, WINDOWS_1250, WINDOWS_1251,
    WINDOWS_1252,
};
use foldhash::HashSet;
use std::cmp::Reverse;

/// How many lines that are not plain ASCII serve to tell a code page.
const SAMPLE_LINES: usize = 2000;

/// With fewer different bytes beyond ASCII, statistics of languages say next to nothing.
const FEW_BYTES: usize = 5;
/// From this many on, they can be trusted.
const MANY_BYTES: usize = 16;

/// The commonest first.
const CODE_PAGES: [&Encoding; 8] = [
    WINDOWS_1252,
    GB18030,
    WINDOWS_1250,
    SHIFT_JIS,
    WINDOWS_1251,
    BIG5,
    EUC_KR,
    EUC_JP,
];

pub struct Guess {
    pub encoding: &'static Encoding,
    /// Where the guess is weak: a word as it was read.
    pub doubtful_word: Option<String>,
}

/// The sample under one code page.
struct Reading {
    encoding: &'static Encoding,
    text: String,
    /// How many of the study's own words it has.
    known_words: usize,
    oddities: usize,
}

impl Reading {
    /// Less is better.
    fn rank(&self) -> (Reverse<usize>, usize) {
        (Reverse(self.known_words), self.oddities)
    }
}

/// The code page under which the study's `words` appear, or else the one that gives the most
/// ordinary text.
pub fn guess(bytes: &[u8], words: &[String]) -> Guess {
    let lines = bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let telling = lines.filter(|line| !line.is_ascii()).take(SAMPLE_LINES);
    let sample: Vec<u8> = telling.flatten().copied().collect();
    let variety = HashSet::from_iter(sample.iter().filter(|byte| !byte.is_ascii())).len();

    let detected = (variety >= FEW_BYTES).then(|| detected(&sample)).flatten();
    let read = |encoding| read(&sample, encoding, words);
    let mut readings: Vec<Reading> = detected
        .into_iter()
        .chain(CODE_PAGES)
        .filter_map(read)
        .collect();

    // A long text has its share of rare letters, which must not outweigh the statistics.
    let is_trusted =
        |reading: &Reading| variety >= MANY_BYTES && Some(reading.encoding) == detected;
    for reading in readings.iter_mut().filter(|reading| is_trusted(reading)) {
        reading.oddities = 0;
    }

    let best = readings.iter().min_by_key(|reading| reading.rank());
    let Some(best) = best.filter(|best| best.known_words > 0 || !is_mostly_utf8(&sample)) else {
        return Guess {
            encoding: UTF_8,
            doubtful_word: None,
        };
    };

    let is_rival = |other: &Reading| other.rank() == best.rank() && other.text != best.text;
    let is_weak = !is_trusted(best) && (best.oddities > 0 || readings.iter().any(is_rival));
    Guess {
        encoding: best.encoding,
        doubtful_word: is_weak.then(|| first_foreign_word(&best.text)),
    }
}

/// Statistics cannot tell the Latin code pages apart on a few names.
fn detected(sample: &[u8]) -> Option<&'static Encoding> {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, true);

    let guess = detector.guess(None, Utf8Detection::Deny);
    [GBK, SHIFT_JIS, BIG5, EUC_JP, EUC_KR, WINDOWS_1251]
        .contains(&guess)
        .then_some(guess)
}

/// `None` where the sample is not valid in this encoding.
fn read(sample: &[u8], encoding: &'static Encoding, words: &[String]) -> Option<Reading> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(sample)?;
    let lower_case = text.to_lowercase();

    Some(Reading {
        encoding,
        known_words: words
            .iter()
            .filter(|&word| lower_case.contains(word))
            .count(),
        oddities: oddities(&text, encoding),
        text: text.into_owned(),
    })
}

/// A few Chinese characters in GBK are valid UTF-8 too, where they spell letters that hardly anyone
/// uses. Returns a word with such a letter, if the text could be GBK throughout.
pub fn doubtful_word_in_utf8(text: &str) -> Option<String> {
    const HEAD_BYTES: usize = 1 << 16;

    let head = &text[..text.floor_char_boundary(HEAD_BYTES)];
    let mut foreign = head.chars().filter(|c| !c.is_ascii());
    let could_be_gbk = |c: char| matches!(c.to_string().as_bytes(), [_, 0xa1..=0xbf]);
    let is_rare =
        |c: char| matches!(c, '\u{180}'..='\u{2ff}' | '\u{460}'..='\u{52f}') && !"ơƯưʼ".contains(c);

    (foreign.clone().all(could_be_gbk) && foreign.any(is_rare)).then(|| first_foreign_word(head))
}

fn first_foreign_word(text: &str) -> String {
    const MOST_CHARACTERS: usize = 30;

    let mut fields = text.split([',', ';', '\t', '|', '"', '\r', '\n']);
    let field = fields.find(|field| !field.is_ascii()).unwrap_or_default();
    field.trim().chars().take(MOST_CHARACTERS).collect()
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::seeded_cases;
    use proptest::prelude::*;
    use proptest::sample::select;

    fn guessed(encoding: &'static Encoding, name: &str) -> (String, bool) {
        let text = format!("unit,time\n{name},1\n");
        let (bytes, ..) = encoding.encode(&text);
        let guess = match str::from_utf8(&bytes) {
            Ok(text) => Guess {
                encoding: UTF_8,
                doubtful_word: doubtful_word_in_utf8(text),
            },
            Err(_) => guess(&bytes, &[]),
        };

        let (read, _) = guess.encoding.decode_without_bom_handling(&bytes);
        let name = read
            .trim_start_matches("unit,time\n")
            .trim_end_matches(",1\n");
        (name.to_owned(), guess.doubtful_word.is_some())
    }

    #[test]
    fn one_short_name_is_enough() {
        let western = "1 µm|10µF|85°C|±5 %|Größe|Müller|Süd|Crème|Peña|São João|Ø12|Åre|m²|Château";
        let central = "Łódź|Gdańsk|Żary|Třebíč|Wrocław";
        for (encoding, names) in [
            (WINDOWS_1252, western),
            (WINDOWS_1250, central),
            (GBK, "甲|乙|电阻|样品1|A组|一号机|供应商甲"),
            (SHIFT_JIS, "ポンプ|試料|モーター1"),
            (WINDOWS_1251, "Насос|Образец 1"),
        ] {
            for name in names.split('|') {
                assert_eq!(guessed(encoding, name).0, name);
            }
        }
    }

    #[test]
    fn a_guess_is_weak_only_where_another_reading_is_as_good() {
        assert!(guessed(GBK, "甲").1);
        assert!(guessed(GBK, "品").1);
        assert!(guessed(WINDOWS_1250, "Győr").1);
        assert!(guessed(WINDOWS_1250, "Plzeň").1);

        assert!(!guessed(UTF_8, "Müller Ștefan Hương").1);
        assert!(!guessed(WINDOWS_1252, "Müller").1);
        assert!(!guessed(WINDOWS_1250, "Łódź").1);
    }

    proptest! {
        #![proptest_config(seeded_cases(256))]

        #[test]
        fn a_name_is_never_garbled_in_silence(
            (encoding, letters) in select(vec![
                (WINDOWS_1252, "äöüßé"),
                (WINDOWS_1250, "ąęłńśż"),
                (GBK, "甲乙电阻样品号机"),
            ]),
            picks in prop::collection::vec(any::<prop::sample::Index>(), 1..4),
        ) {
            let letters: Vec<char> = letters.chars().collect();
            let between = if encoding == GBK { "" } else { "ra" };
            let syllable = |pick: &prop::sample::Index| format!("{between}{}", pick.get(&letters));
            let name = picks.iter().map(syllable).collect::<String>() + between;

            let (read, is_weak) = guessed(encoding, &name);
            prop_assert!(read == name || is_weak, "{name} became {read}");
        }
    }
}
