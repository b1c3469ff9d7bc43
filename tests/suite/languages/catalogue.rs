//! Every entry has its translation, with the same arguments and the same choices.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{self, Expression, InlineExpression, Pattern, PatternElement, VariantKey};

use crate::support::{assert_no_faults, files_of_type, in_repository, read_text, stem};

/// What commands other than a run say, where there is no study to ask for a language.
const ENGLISH_ONLY: [&str; 4] = ["cli", "diff", "draft", "schema"];

#[derive(Default)]
struct Entry {
    arguments: BTreeSet<String>,
    /// Each named variant with its argument. Plurals and numbers differ between languages.
    choices: BTreeSet<(String, String)>,
    has_advice: bool,
    /// With a `·` for each argument.
    words: String,
}

impl Entry {
    fn take_in(&mut self, pattern: &Pattern<&str>) {
        for element in &pattern.elements {
            match element {
                PatternElement::TextElement { value } => self.words += value,
                PatternElement::Placeable { expression } => self.take_in_braces(expression),
            }
        }
    }

    fn take_in_braces(&mut self, expression: &Expression<&str>) {
        let (Expression::Inline(inline)
        | Expression::Select {
            selector: inline, ..
        }) = expression;
        let InlineExpression::VariableReference { id } = inline else {
            return;
        };
        self.arguments.insert(id.name.to_owned());
        self.words.push('·');

        let Expression::Select { variants, .. } = expression else {
            return;
        };
        for variant in variants {
            if let VariantKey::Identifier { name } = variant.key
                && !["one", "other"].contains(&name)
            {
                self.choices.insert((id.name.to_owned(), name.to_owned()));
            }
            self.take_in(&variant.value);
            self.words.push('·');
        }
    }
}

fn entries(source: &str) -> BTreeMap<String, Entry> {
    let resource = fluent_syntax::parser::parse(source).expect("Fluent");

    let mut all = BTreeMap::new();
    for entry in &resource.body {
        if let ast::Entry::Message(message) = entry {
            let mut read = Entry {
                has_advice: !message.attributes.is_empty(),
                ..Entry::default()
            };
            let advice = message.attributes.iter().map(|attribute| &attribute.value);
            for pattern in message.value.iter().chain(advice) {
                read.take_in(pattern);
            }
            all.insert(message.id.name.to_owned(), read);
        }
    }
    all
}

fn mismatches(english: &str, chinese: &str) -> Vec<String> {
    let (english, chinese) = (entries(english), entries(chinese));
    let surplus = chinese.keys().filter(|id| !english.contains_key(*id));

    let mut faults: Vec<String> = surplus.map(|id| format!("{id} has no English")).collect();
    for (id, original) in &english {
        let fault = match chinese.get(id) {
            None => "is missing",
            Some(own) if own.arguments != original.arguments => "has other arguments",
            Some(own) if own.choices != original.choices => "has other choices",
            Some(own) if own.has_advice != original.has_advice => "differs in having advice",
            Some(_) => continue,
        };
        faults.push(format!("{id} {fault}"));
    }
    faults
}

#[test]
fn each_kind_of_mismatch_is_found() {
    const ENGLISH: &str = "a = { $n ->\n [yes] x\n *[no] y\n }\n  .advice = Try { $key }.\n";
    let with = |old, new| mismatches(ENGLISH, &ENGLISH.replace(old, new));

    assert_eq!(with("Try", "试试"), [""; 0]);
    assert_eq!(with("a =", "b ="), ["b has no English", "a is missing"]);
    assert_eq!(with("$key", "$name"), ["a has other arguments"]);
    assert_eq!(with("[yes]", "[ja]"), ["a has other choices"]);
    assert_eq!(with("  .advice =", "  "), ["a differs in having advice"]);
}

#[test]
fn every_entry_is_translated_with_the_same_arguments() {
    let mut faults = Vec::new();
    for english in files_of_type(&in_repository("templates/en"), "ftl") {
        let name = stem(&english);
        if ENGLISH_ONLY.contains(&name) {
            continue;
        }

        let chinese = std::fs::read_to_string(in_repository(&format!("templates/zh/{name}.ftl")));
        let found = mismatches(&read_text(&english), &chinese.unwrap_or_default());
        faults.extend(found.iter().map(|fault| format!("zh/{name}.ftl: {fault}")));
    }
    assert_no_faults(&faults);
}

fn is_han(letter: char) -> bool {
    ('\u{4e00}'..='\u{9fff}').contains(&letter)
}

/// English words, and English punctuation after Chinese. Keys stand in backticks.
fn english_in(words: &str) -> Vec<String> {
    let prose: Vec<&str> = words.split('`').step_by(2).collect();
    let prose = prose.join("·");

    let mut found: Vec<String> = super::reports::english_words(&prose)
        .map(str::to_owned)
        .collect();
    let letters: Vec<char> = prose.chars().collect();
    let marks = letters
        .windows(2)
        .filter(|pair| is_han(pair[0]) && ",.;:?!()\"".contains(pair[1]));
    found.extend(marks.map(String::from_iter));
    found
}

#[test]
fn english_is_told_from_keys_and_symbols() {
    assert_eq!(english_in("请设置`shape`，MTBF为·。"), [""; 0]);
    assert_eq!(english_in("请设置shape, 或`shape`。"), ["shape"]);
    assert_eq!(english_in("寿命."), ["命."]);
}

#[test]
fn the_chinese_has_no_english_words_or_punctuation() {
    // The titles of English works, and a tag for browsers.
    const EXEMPT: [(&str, Option<&str>); 2] = [("reference", None), ("template", Some("language"))];

    let mut faults = Vec::new();
    for file in files_of_type(&in_repository("templates/zh"), "ftl") {
        let name = stem(&file);
        for (id, entry) in entries(&read_text(&file)) {
            let found = english_in(&entry.words);
            let is_exempt = EXEMPT.contains(&(name, None)) || EXEMPT.contains(&(name, Some(&id)));
            if !found.is_empty() && !is_exempt {
                faults.push(format!("zh/{name}.ftl: {id} has {found:?}"));
            }
        }
    }
    assert_no_faults(&faults);
}
