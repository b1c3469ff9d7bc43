//! The numbers, words and signs of a timestamp.

/// Year, month, day and second in Chinese, Japanese and Korean. They only end a number.
pub const UNIT_SIGNS: [char; 8] = ['年', '月', '日', '号', '년', '월', '일', '秒'];

/// Hour and minute in Chinese and Japanese, and the wide colon.
const COLONS: [char; 5] = ['时', '時', '点', '分', '：'];

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Token<'a> {
    Digits(&'a str),
    Word(&'a str),
    Sign(char),
}

pub fn tokens(text: &str) -> Vec<Token<'_>> {
    /// Room for a timestamp with a weekday, a fraction of a second and an offset.
    const USUAL_MOST: usize = 20;

    let mut found = Vec::with_capacity(USUAL_MOST);
    let mut rest = text;
    while let Some((token, after)) = first_token(rest.trim_start()) {
        found.push(token);
        rest = after;
    }
    found
}

fn first_token(text: &str) -> Option<(Token<'_>, &str)> {
    let first = text.chars().next()?;
    let after_first = &text[first.len_utf8()..];

    Some(if first.is_ascii_digit() {
        let (digits, rest) = split_run(text, |c| c.is_ascii_digit());
        (Token::Digits(digits), rest)
    } else if COLONS.contains(&first) {
        (Token::Sign(':'), after_first)
    } else if first.is_alphabetic() && !UNIT_SIGNS.contains(&first) {
        let (word, rest) = split_run(text, char::is_alphabetic);
        (Token::Word(word), rest)
    } else {
        (Token::Sign(first), after_first)
    })
}

fn split_run(text: &str, belongs: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !belongs(c)).unwrap_or(text.len()))
}
