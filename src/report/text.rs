//! Users' text stays text, in every kind of output.

use crate::study::printable;
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// For HTML and SVG, in text and in attributes.
pub fn markup(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}

/// For one line of Markdown, a table's cell included.
pub fn markdown(text: &str) -> String {
    let text = printable(text).replace('\n', " ");
    let mut escaped = String::with_capacity(text.len());
    for (index, piece) in code_spans(&text).enumerate() {
        if index % 2 == 1 && !piece.contains(['|', '<', '\\']) && !piece.is_empty() {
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

/// The pieces between backticks, every second one being code; the whole text if they do not pair up.
fn code_spans(text: &str) -> impl Iterator<Item = &str> {
    let paired = text.matches('`').count().is_multiple_of(2);
    text.split(move |c| paired && c == '`')
}

/// A message as HTML, with its keys in code type.
pub fn message(text: &str) -> String {
    code_spans(text)
        .enumerate()
        .map(|(index, piece)| {
            if index % 2 == 1 {
                format!("<code>{}</code>", markup(piece))
            } else {
                markup(piece)
            }
        })
        .collect()
}

fn is_harmless(address: &str) -> bool {
    ["https://", "http://", "mailto:"]
        .iter()
        .any(|scheme| address.starts_with(scheme))
        || !address.contains(':')
}

/// A study's Markdown as HTML, with raw HTML as text, no image to fetch and no link that runs anything.
pub fn prose_html(prose: &str) -> String {
    let (prose, mut html, mut in_kept_link) = (printable(prose), String::new(), false);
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
    pulldown_cmark::html::push_html(&mut html, events);
    html
}

/// A study's Markdown with the same things made plain text.
pub fn prose_markdown(prose: &str) -> String {
    let (prose, mut safe, mut done) = (printable(prose), String::new(), 0);
    for (event, span) in Parser::new_ext(&prose, Options::ENABLE_TABLES).into_offset_iter() {
        let active = match &event {
            Event::Html(_) | Event::InlineHtml(_) | Event::Start(Tag::Image { .. }) => true,
            Event::Start(Tag::Link { dest_url, .. }) => !is_harmless(dest_url),
            _ => false,
        };
        if active && span.start >= done {
            safe.extend([
                &prose[done..span.start],
                &markdown(&prose[span.clone()]),
                if prose[span.clone()].ends_with('\n') {
                    "\n"
                } else {
                    ""
                },
            ]);
            done = span.end;
        }
    }
    (safe + &prose[done..]).trim().to_owned()
}

/// A cell of CSV that no spreadsheet will run as a formula.
pub fn csv(text: &str) -> String {
    let is_formula =
        text.trim_start().starts_with(['=', '+', '-', '@']) && text.parse::<f64>().is_err();
    let text = format!("{}{}", if is_formula { "'" } else { "" }, printable(text));
    if text.contains([',', '"', '\n', ';']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

/// Letters, digits, `-` and `_` only, and short enough for any file system.
pub fn slug(text: &str) -> String {
    let safe = text.chars().map(|c| {
        if c.is_alphanumeric() || c == '_' {
            c
        } else {
            '-'
        }
    });
    safe.scan(0, |bytes, c| {
        Some(c).filter(|_| std::mem::replace(bytes, *bytes + c.len_utf8()) < 60)
    })
    .collect()
}
