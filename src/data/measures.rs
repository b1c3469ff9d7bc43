//! Units of measurement, as they stand in headers, in rows of units and after numbers.

use crate::text::TimeUnit;

const MEASURES: &str = "%|‰|ppm|°c|℃|°f|℉|c|k|degc|%rh|mm|cm|m|km|µm|μm|um|nm|in|mil|mi|miles|\
                        v|mv|kv|a|ma|µa|ω|ohm|mω|kω|w|kw|ah|mah|µf|μf|nf|pf|db|hz|rpm|lm|\
                        n|kn|nm|mpa|kpa|pa|bar|psi|g|mg|kg|ms|kh|\
                        cycles|cycle|cyc|kcycles|revs|shots|pcs|zyklen|次|\
                        date|yyyy-mm-dd|dd.mm.yyyy|dd/mm/yyyy|mm/dd/yyyy|hh:mm|hh:mm:ss";

/// Clock units as a study cannot spell them, each with its English name.
const TRANSLATIONS: [(&str, &str); 6] = [
    ("wks|wochen|semaines|semanas", "week"),
    ("minuten|minutos", "min"),
    ("stunden|std|betriebsstunden|heures|horas|ore|時間", "h"),
    ("tage|jours|días|dias|giorni", "d"),
    ("mos|mths|monate|mois|meses|mesi", "month"),
    ("jahre|ans|années|años|anni", "year"),
];

const BRACKETS: [char; 6] = ['(', ')', '[', ']', '（', '）'];

/// Whether a whole cell is a unit: a known one, or anything short in brackets.
pub fn is_measure(text: &str) -> bool {
    const LONGEST: usize = 20;

    let bare = text.trim_matches(BRACKETS).trim().to_lowercase();
    let is_bracketed = text.starts_with(BRACKETS) && text.ends_with(BRACKETS);
    is_bracketed && text.len() <= LONGEST
        || clock_unit(&bare).is_some()
        || MEASURES.split('|').any(|measure| measure == bare)
}

/// The clock unit that a word spells, in brackets or not.
pub fn clock_unit(word: &str) -> Option<TimeUnit> {
    let word = word
        .trim_matches(BRACKETS)
        .trim()
        .trim_end_matches('.')
        .to_lowercase();
    let translates = |(foreign, _): &&(&str, &str)| foreign.split('|').any(|own| own == word);
    let english = TRANSLATIONS
        .iter()
        .find(translates)
        .map_or(&*word, |&(_, english)| english);

    let unit = TimeUnit::new(Some(english));
    unit.seconds().is_some().then_some(unit)
}

/// The clock unit that a header such as "Age (d)", "age_days" or "Hours to failure" names.
pub fn clock_unit_in(header: &str) -> Option<TimeUnit> {
    /// Words that are units only where units stand: in brackets, or at the end.
    const AMBIGUOUS: [&str; 10] = [
        "s", "h", "d", "y", "min", "second", "std", "ans", "ore", "時間",
    ];

    let header = with_words_apart(header);
    let words = header.split(|c: char| !c.is_alphabetic());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();

    let is_placed_like_one = |index: usize| index > 0 && index + 1 == words.len();
    (0..words.len()).rev().find_map(|index| {
        let is_ambiguous = AMBIGUOUS.contains(&words[index].to_lowercase().as_str());
        clock_unit(words[index]).filter(|_| !is_ambiguous || is_placed_like_one(index))
    })
}

/// "TimeDays" as "Time Days".
fn with_words_apart(header: &str) -> String {
    let mut spaced = String::new();
    for c in header.chars() {
        if c.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(c);
    }
    spaced
}

/// The unit of time that a header or a whole cell of units names. One such as "ms" or "1000 h" is
/// only a label, which nothing converts.
pub fn time_unit_in(text: &str, is_whole: bool) -> Option<TimeUnit> {
    let mut pieces = text
        .split(BRACKETS)
        .filter(|piece| !piece.trim().is_empty());
    let last = pieces.next_back()?.trim();
    let stands_as_a_unit = is_whole || pieces.next().is_some();

    let after_factor = last
        .trim_start_matches(['x', '×'])
        .strip_prefix("10")
        .map(|rest| rest.trim_start_matches(['0', '³']));
    let is_scaled =
        after_factor.and_then(clock_unit).is_some() || matches!(last, "ms" | "µs" | "kh");
    if stands_as_a_unit && is_scaled {
        return Some(TimeUnit::new(Some(last)));
    }
    clock_unit(text)
        .filter(|_| is_whole)
        .or_else(|| clock_unit_in(text))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn hours_in(header: &str) -> Option<f64> {
        Some(clock_unit_in(header)?.seconds()? / 3600.0)
    }

    #[test]
    fn a_header_names_its_unit_in_many_ways() {
        for header in [
            "Age (days)",
            "age_d",
            "TimeDays",
            "Days to failure",
            "Alter [Tage]",
            "t/d",
            "寿命（天）",
        ] {
            assert_eq!(hours_in(header), Some(24.0), "{header}");
        }
    }

    #[test]
    fn a_word_that_only_looks_like_a_unit_is_none() {
        for header in ["Min life", "Second failure", "y", "time", "S number"] {
            assert_eq!(hours_in(header), None, "{header}");
        }
    }
}
