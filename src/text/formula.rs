//! Formulas, which are written in TeX and typeset as MathML.
//!
//! They hold symbols only, so they are the same in every language. The catalogue says what the
//! symbols mean.

use pulldown_latex::event::{Content, Event, Grouping, ScriptType, Visual};
use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};

#[derive(Debug, Clone, PartialEq)]
pub struct Equation(String);

/// Several equations, each of which fits a line of a phone.
pub fn equations<T: Into<String>>(tex: impl IntoIterator<Item = T>) -> Vec<Equation> {
    tex.into_iter().map(Equation::new).collect()
}

impl Equation {
    pub fn new(tex: impl Into<String>) -> Self {
        Self(tex.into())
    }

    pub fn tex(&self) -> &str {
        &self.0
    }

    pub fn mathml(&self) -> String {
        let storage = Storage::new();
        let mut markup = String::new();
        // Writing to a string cannot fail. A fault in the TeX becomes an `merror` element.
        let _ = push_mathml(
            &mut markup,
            Parser::new(&self.0, &storage),
            RenderConfig::default(),
        );
        markup
    }

    /// On one line, for places that cannot typeset it.
    pub fn plain(&self) -> String {
        let storage = Storage::new();
        let mut events = Parser::new(&self.0, &storage).flatten();
        let line = row(&mut events);
        let spaced = line.split_whitespace().collect::<Vec<_>>().join(" ");

        CLOSED_UP
            .iter()
            .fold(spaced, |line, (loose, close)| line.replace(loose, close))
    }
}

/// Where a line reads better without the spaces of an operator or a function.
const CLOSED_UP: [(&str, &str); 5] = [
    (" / ", "/"),
    ("( − ", "(−"),
    ("[ − ", "[−"),
    ("exp (", "exp("),
    ("ln (", "ln("),
];

/// The elements up to the end of a group.
fn row<'a>(events: &mut impl Iterator<Item = Event<'a>>) -> String {
    std::iter::from_fn(|| element(events)).collect()
}

/// The next element with all that it holds; `None` at the end of a group.
fn element<'a>(events: &mut impl Iterator<Item = Event<'a>>) -> Option<String> {
    Some(match events.next()? {
        Event::End => return None,
        Event::Content(content) => symbol(content),
        Event::Begin(Grouping::LeftRight(left, right)) => {
            let inner = row(events);
            left.into_iter().chain(inner.chars()).chain(right).collect()
        }
        Event::Begin(_) => row(events),
        Event::Visual(Visual::Fraction(_)) => {
            let (above, below) = (element(events)?, element(events)?);
            format!("{}/{}", bracketed(&above), bracketed(&below))
        }
        Event::Visual(_) => format!("√{}", bracketed(&element(events)?)),
        Event::Script { ty, .. } => {
            let mut scripted = element(events)?;
            if ty != ScriptType::Superscript {
                scripted += &script(&element(events)?, SUBSCRIPTS, '_');
            }
            if ty != ScriptType::Subscript {
                scripted += &script(&element(events)?, SUPERSCRIPTS, '^');
            }
            scripted
        }
        Event::Space { .. } => "·".to_owned(),
        Event::StateChange(_) | Event::EnvironmentFlow(_) => String::new(),
    })
}

fn symbol(content: Content) -> String {
    match content {
        Content::Text(text) | Content::Number(text) => text.to_owned(),
        Content::Function(name) => format!(" {name} "),
        Content::Ordinary { content, .. }
        | Content::LargeOp { content, .. }
        | Content::Delimiter { content, .. } => content.to_string(),
        Content::BinaryOp { content, .. } => format!(" {content} "),
        Content::Punctuation(mark) => format!("{mark} "),
        Content::Relation { content, .. } => {
            let mut bytes = [0; 8];
            format!(
                " {} ",
                String::from_utf8_lossy(content.encode_utf8_to_buf(&mut bytes))
            )
        }
    }
}

fn bracketed(term: &str) -> String {
    let term = term.trim();
    if term.chars().all(char::is_alphanumeric) {
        term.to_owned()
    } else {
        format!("({term})")
    }
}

/// Characters, and their small forms in the same order.
type Alphabet = [&'static str; 2];

const SUBSCRIPTS: Alphabet = ["0123456789ij", "₀₁₂₃₄₅₆₇₈₉ᵢⱼ"];
const SUPERSCRIPTS: Alphabet = ["0123456789npβ", "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵖᵝ"];

/// In small characters where there are any, and otherwise after a `mark`.
fn script(term: &str, [usual, small]: Alphabet, mark: char) -> String {
    let shrunk = |letter| {
        small
            .chars()
            .nth(usual.chars().position(|own| own == letter)?)
    };
    let all: Option<String> = term.chars().map(shrunk).collect();
    all.unwrap_or_else(|| format!("{mark}{}", bracketed(term)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_exponent_is_raised_and_a_fraction_is_stacked() {
        let sigmoid = Equation::new(r"y = \frac{y_0}{1 + (t/\tau)^p}");

        let markup = sigmoid.mathml();
        assert!(
            markup.contains("<mfrac>") && markup.contains("<msup>"),
            "{markup}"
        );
        assert_eq!(sigmoid.plain(), "y = y₀/(1 + (t/τ)ᵖ)");
        assert_eq!(Equation::new(r"t^{k - 1}").plain(), "t^(k − 1)");
        assert_eq!(Equation::new(r"y_0 \exp(-k t)").plain(), "y₀ exp(−kt)");
    }
}
