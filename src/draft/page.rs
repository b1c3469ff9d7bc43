//! The text of a drafted study.

use crate::text::{Text, printable, say};
use serde_json::Value;

const WIDTH: usize = 100;

/// One key, with the reason for its value where that is a guess.
#[derive(Clone)]
pub struct Entry {
    pub key: String,
    pub value: Value,
    guess: Option<Text>,
    /// Whether it is only offered, in a comment.
    is_offer: bool,
}

#[derive(Clone)]
pub struct Section {
    name: String,
    pub entries: Vec<Entry>,
}

impl Section {
    pub fn new(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            entries: Vec::new(),
        }
    }

    /// Replaces any earlier value of the key.
    fn put(&mut self, key: &str, value: Value, guess: Option<Text>, is_offer: bool) {
        let entry = Entry {
            key: key.to_owned(),
            value,
            guess,
            is_offer,
        };
        match self.entries.iter_mut().find(|earlier| earlier.key == key) {
            Some(earlier) => *earlier = entry,
            None => self.entries.push(entry),
        }
    }

    pub fn set(&mut self, key: &str, value: impl Into<Value>) {
        self.put(key, value.into(), None, false);
    }

    pub fn guess(&mut self, key: &str, value: impl Into<Value>, why: Text) {
        self.put(key, value.into(), Some(why), false);
    }

    pub fn offer(&mut self, key: &str, value: impl Into<Value>, why: Text) {
        self.put(key, value.into(), Some(why), true);
    }

    pub fn get(&self, key: &str) -> Option<&Value> {
        let entry = self
            .entries
            .iter()
            .find(|entry| entry.key == key && !entry.is_offer)?;
        Some(&entry.value)
    }

    pub fn guesses(&self) -> usize {
        let is_guess = |entry: &&Entry| entry.guess.is_some() && !entry.is_offer;
        self.entries.iter().filter(is_guess).count()
    }

    fn text(&self) -> String {
        let mut text = format!("[{}]\n", self.name);
        for entry in &self.entries {
            let line = format!("{} = {}\n", entry.key, in_toml(&entry.value));
            text += &match &entry.guess {
                Some(why) if entry.is_offer => format!("{}# {line}", comment(why)),
                Some(why) => comment(&say!(draft::guess, why)) + &line,
                None => line,
            };
        }
        text
    }
}

pub fn study(opening: &Text, sections: &[&Section]) -> String {
    let mut parts = vec![comment(opening)];
    parts.extend(sections.iter().map(|section| section.text()));
    parts.join("\n")
}

/// On one line, so that a `#` before it makes all of it a comment.
fn in_toml(value: &Value) -> String {
    let is_bare = |key: &str| {
        !key.is_empty()
            && key
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte))
    };
    let pair = |(key, value): (&String, &Value)| {
        let key = if is_bare(key) {
            key.clone()
        } else {
            in_toml(&key.as_str().into())
        };
        format!("{key} = {}", in_toml(value))
    };

    match value {
        Value::Array(items) => format!(
            "[{}]",
            items.iter().map(in_toml).collect::<Vec<_>>().join(", ")
        ),
        Value::Object(pairs) => format!(
            "{{ {} }}",
            pairs.iter().map(pair).collect::<Vec<_>>().join(", ")
        ),
        Value::Number(number) => number.to_string().trim_end_matches(".0").to_owned(),
        // TOML's escapes are JSON's, and one more.
        other => other.to_string().replace('\u{7f}', "\\u007f"),
    }
}

fn comment(text: &Text) -> String {
    let mut lines = vec![String::from("#")];
    for word in printable(&text.to_string()).split_ascii_whitespace() {
        let last = lines.len() - 1;
        if lines[last].len() > 1 && lines[last].chars().count() + word.chars().count() >= WIDTH {
            lines.push(format!("# {word}"));
        } else {
            lines[last] += &format!(" {word}");
        }
    }
    lines.join("\n") + "\n"
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::verbatim;
    use serde_json::json;

    #[test]
    fn no_header_can_break_out_of_its_value_or_its_comment() {
        let header = "a\"\n[steps.x] \\ \u{7f}\u{1b} é";
        let mut section = Section::new("data");
        section.guess(
            "columns",
            json!({ header: [header, 1.5, 85.0] }),
            verbatim(header),
        );
        section.offer("by", header, verbatim(header));

        let read: toml::Table = study(&verbatim(header), &[&section]).parse().unwrap();
        let expected = json!({ "data": { "columns": { header: [header, 1.5, 85] } } });
        assert_eq!(serde_json::to_value(read).unwrap(), expected);
    }
}
