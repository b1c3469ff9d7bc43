//! Users' text stays text, in every kind of output.

use crate::text::printable;
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// For HTML and SVG, in text and in attributes.
pub fn markup(text: &str) -> String {
    let text = printable(text);
    if !text.contains(['&', '<', '>', '"', '\'']) {
        return text;
    }

    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}

/// The pieces between backticks, each with whether it is code; the whole text if they do not pair.
fn code_spans(text: &str) -> impl Iterator<Item = (&str, bool)> {
    let are_paired = text.matches('`').count().is_multiple_of(2);
    let pieces = text.split(move |c| are_paired && c == '`');
    pieces.zip([false, true].into_iter().cycle())
}

/// For one line of Markdown, a table's cell included.
pub fn markdown(text: &str) -> String {
    let text = printable(text).replace('\n', " ");
    let mut escaped = String::with_capacity(text.len());

    for (piece, is_code) in code_spans(&text) {
        // Even within backticks, these can end a cell or open a tag.
        if is_code && !piece.is_empty() && !piece.contains(['|', '<', '\\']) {
            escaped.extend(["`", piece, "`"]);
            continue;
        }
        for c in piece.chars() {
            match c {
                '<' => escaped.push_str("&lt;"),
                '>' => escaped.push_str("&gt;"),
                '&' => escaped.push_str("&amp;"),
                '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '#' | '$' => {
                    escaped.extend(['\\', c])
                }
                _ => escaped.push(c),
            }
        }
    }
    escaped
}

/// A message as HTML, with its keys in code type.
pub fn message(text: &str) -> String {
    let html = |(piece, is_code)| {
        let piece = markup(piece);
        if is_code {
            format!("<code>{piece}</code>")
        } else {
            piece
        }
    };
    code_spans(text).map(html).collect()
}

fn is_harmless(address: &str) -> bool {
    let mut schemes = ["https://", "http://", "mailto:"].into_iter();
    !address.contains(':') || schemes.any(|scheme| address.starts_with(scheme))
}

/// A study's Markdown as HTML, with raw HTML as text, no image to fetch and no link that runs
/// anything.
pub fn prose_html(prose: &str) -> String {
    let prose = printable(prose);
    let mut in_kept_link = false;
    let events = Parser::new_ext(&prose, Options::ENABLE_TABLES).filter_map(|event| match event {
        Event::Html(text) | Event::InlineHtml(text) => Some(Event::Text(text)),
        Event::Start(Tag::Image { .. }) | Event::End(TagEnd::Image) => None,
        Event::Start(Tag::Link { ref dest_url, .. }) => {
            in_kept_link = is_harmless(dest_url);
            in_kept_link.then_some(event)
        }
        Event::End(TagEnd::Link) => in_kept_link.then_some(event),
        other => Some(other),
    });

    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events);
    html
}

/// A study's Markdown with the same things made plain text.
pub fn prose_markdown(prose: &str) -> String {
    let prose = printable(prose);
    let mut safe = String::new();
    let mut done = 0;

    for (event, span) in Parser::new_ext(&prose, Options::ENABLE_TABLES).into_offset_iter() {
        let is_active = match &event {
            Event::Html(_) | Event::InlineHtml(_) | Event::Start(Tag::Image { .. }) => true,
            Event::Start(Tag::Link { dest_url, .. }) => !is_harmless(dest_url),
            _ => false,
        };
        if is_active && span.start >= done {
            let active = &prose[span.clone()];
            safe += &prose[done..span.start];
            safe += &markdown(active);
            if active.ends_with('\n') {
                safe.push('\n');
            }
            done = span.end;
        }
    }

    safe += &prose[done..];
    safe.trim().to_owned()
}

/// For a string in a style sheet, which may itself stand in a page.
pub fn css(text: &str) -> String {
    let mut escaped = String::new();
    for c in printable(text).chars() {
        if c.is_alphanumeric() || c == ' ' {
            escaped.push(c);
        } else {
            escaped += &format!("\\{:06x} ", u32::from(c));
        }
    }
    escaped
}

/// A block of code in Markdown, behind a fence that nothing in it can close.
pub fn fenced(code: &str, language: &str) -> String {
    let runs = code.split(|c| c != '`');
    let longest = runs.map(str::len).max().unwrap_or(0);
    let fence = "`".repeat((longest + 1).max(3));
    format!("{fence}{language}\n{}\n{fence}", printable(code).trim_end())
}

/// A cell of CSV that no spreadsheet will run as a formula.
pub fn formula(text: &str) -> String {
    let is_formula =
        text.trim_start().starts_with(['=', '+', '-', '@']) && text.parse::<f64>().is_err();
    let text = printable(text);
    if is_formula { format!("'{text}") } else { text }
}

/// Letters, digits, `-` and `_` only, and short enough for any file system.
pub fn slug(text: &str) -> String {
    const ENOUGH_BYTES: usize = 60;

    let mut slug = String::new();
    for c in text.chars() {
        if slug.len() >= ENOUGH_BYTES {
            break;
        }
        slug.push(if c.is_alphanumeric() || c == '_' {
            c
        } else {
            '-'
        });
    }
    slug
}
