//! Lists of names, and help with their spelling.

use super::message::{Argument, Text, say, verbatim};
use super::numbers::count;

/// A key or a name, marked as code.
pub fn code(name: impl std::fmt::Display) -> Text {
    verbatim(format!("`{name}`"))
}

/// Up to `most` items with commas between them, and how many more there are.
pub fn listed(items: impl IntoIterator<Item = impl Argument<Text>>, most: usize) -> Text {
    let mut items = items.into_iter();
    let first_ones = items.by_ref().take(most).map(Argument::argument);
    let shown = first_ones.reduce(|before, last| say!(words::list, before, last));
    let shown = shown.unwrap_or_default();

    match items.count() {
        0 => shown,
        more => say!(words::list_and_more, shown, more = count(more)),
    }
}

/// Values or entries as TOML parts them, in any language.
pub fn toml_list(items: impl IntoIterator<Item = impl ToString>) -> Text {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    verbatim(items.join(", "))
}

/// The candidate that `word` is most likely a misspelling of.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let comparable = |text: &str| text.to_lowercase().chars().take(100).collect::<String>();
    let word = comparable(word);
    let allowed = (word.chars().count() / 3).max(1);

    let distance = |candidate: &str| {
        let candidate = comparable(candidate);
        let edits = strsim::osa_distance(&word, &candidate);
        let overlap = candidate.contains(&word) || word.contains(&candidate);
        let is_part = overlap && word.len().min(candidate.len()) >= 3;
        if is_part { edits.min(allowed) } else { edits }
    };

    candidates
        .into_iter()
        .map(|candidate| (distance(candidate), candidate))
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

/// The nearest spelling, or else the choices.
pub fn suggestion<'a>(word: &str, choices: impl IntoIterator<Item = &'a str> + Clone) -> Text {
    // Half of so short a word says nothing of what was meant: `cn` is no misspelt `en`.
    let is_telling = |nearest: &&str| word.len() > 2 || nearest.eq_ignore_ascii_case(word);
    if let Some(nearest) = nearest(word, choices.clone()).filter(is_telling) {
        return say!(words::did_you_mean, nearest);
    }

    let choices = listed(choices.into_iter().map(code), 32);
    if choices.is_empty() {
        say!(words::no_choices)
    } else {
        say!(words::choices, choices)
    }
}

/// Text without the control and direction characters that could rewrite a terminal or reorder a
/// line.
pub fn printable(text: &str) -> String {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.to_owned();
    }

    let safe = |c: char| match c {
        '\n' => c,
        '\t' | '\r' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}' => '\u{fffd}',
        _ if c.is_control() => '\u{fffd}',
        _ => c,
    };
    text.chars().map(safe).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_list_says_how_much_it_leaves_out() {
        assert_eq!(listed(["a", "b", "c"], 3).to_string(), "a, b, c");

        let names = (0..1502).map(|name| name.to_string());
        assert_eq!(listed(names, 2).to_string(), "0, 1 and 1,500 more");
    }

    #[test]
    fn a_name_is_never_read_as_part_of_the_catalogue() {
        let names = ["{ $last }", "two\nlines"];
        assert_eq!(listed(names, 2).to_string(), "{ $last }, two\nlines");
    }

    #[test]
    fn a_slip_gets_its_word_and_a_stranger_all_choices() {
        let help = |word| suggestion(word, ["shape", "scale"]).to_string();

        assert_eq!(help("shaep"), "did you mean `shape`?");
        assert_eq!(help("rate"), "the choices are `shape`, `scale`");
    }
}
