//! Reads an HTML report as its reader sees it.

use html5gum::{Token, Tokenizer};

/// The text of a page with its figures' hints, but for what stands in the `skipped` elements. A
/// space stands in for each tag, and for each unbreakable one.
pub fn text_without(html: &str, skipped: &[&str]) -> String {
    let is_skipped =
        |name: &[u8]| name == b"style" || skipped.iter().any(|own| own.as_bytes() == name);

    let mut text = String::new();
    let mut depth = 0;
    for token in Tokenizer::new(html).flatten() {
        match token {
            Token::StartTag(tag) if is_skipped(&tag.name) => depth += 1,
            Token::EndTag(tag) if is_skipped(&tag.name) => depth -= 1,
            Token::String(words) if depth == 0 => text += &String::from_utf8_lossy(&words),
            _ => text.push(' '),
        }
    }
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Without the study's own text in the appendix, which would answer for anything that it states.
pub fn text(html: &str) -> String {
    text_without(html, &["pre"])
}

/// The markup from the first `start` up to the next `end`.
#[track_caller]
pub fn between<'a>(html: &'a str, start: &str, end: &str) -> &'a str {
    let Some(from) = html.find(start) else {
        panic!("the page has no {start}");
    };
    let rest = &html[from..];
    rest.find(end).map_or(rest, |to| &rest[..to])
}

/// What stands before the first section, without the hints of its figure.
pub fn first_page(html: &str) -> String {
    text_without(between(html, "<body>", "<nav"), &["title"])
}
