//! Gives each entry of the English catalogue a Rust type, with a field for each argument.
//!
//! The compiler then refuses an unknown entry and a missing, surplus or mistyped argument, and
//! warns of an entry that nothing says.

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Message, Pattern, PatternElement, Resource, Variant,
    VariantKey,
};
use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;

pub const FOLDER: &str = "templates/en";
pub const CHINESE_FOLDER: &str = "templates/zh";

/// The wording of the method that the docs show, which only tests compile.
pub const EXAMPLE: &str = "src/methods/example/median.ftl";

/// Templates ask for these entries by name while they render, so they get no types.
const FOR_TEMPLATES: &str = "template";

/// What an argument must be, by the use that an entry makes of it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Text,
    /// It chooses between `[one]` and `[other]`.
    Count,
    /// It chooses between `[yes]` and `[no]`.
    Flag,
}

impl Kind {
    fn choosing_between(variants: &[Variant<&str>]) -> Self {
        let offers = |name| {
            let key = VariantKey::Identifier { name };
            variants.iter().any(|variant| variant.key == key)
        };

        if offers("yes") {
            Self::Flag
        } else if offers("one") {
            Self::Count
        } else {
            Self::Text
        }
    }

    fn rust_type(self) -> &'static str {
        match self {
            Self::Text => "super::Text",
            Self::Count => "super::Count",
            Self::Flag => "bool",
        }
    }
}

#[derive(Default)]
struct Arguments<'a>(BTreeMap<&'a str, Kind>);

impl<'a> Arguments<'a> {
    fn of(message: &Message<&'a str>) -> Result<Self, &'static str> {
        let mut arguments = Self::default();
        arguments.find_in(message.value.as_ref().ok_or("it has no text")?)?;

        for attribute in &message.attributes {
            if attribute.id.name != "advice" {
                return Err("the only attribute is `.advice`");
            }
            arguments.find_in(&attribute.value)?;
        }
        Ok(arguments)
    }

    fn find_in(&mut self, pattern: &Pattern<&'a str>) -> Result<(), &'static str> {
        for element in &pattern.elements {
            let PatternElement::Placeable { expression } = element else {
                continue;
            };
            match expression {
                Expression::Inline(inline) => self.add(inline, Kind::Text)?,
                Expression::Select { selector, variants } => {
                    self.add(selector, Kind::choosing_between(variants))?;
                    for variant in variants {
                        self.find_in(&variant.value)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn add(&mut self, inline: &InlineExpression<&'a str>, kind: Kind) -> Result<(), &'static str> {
        match inline {
            InlineExpression::VariableReference { id } => {
                let known = self.0.entry(id.name).or_insert(kind);
                *known = kind.max(*known);
                Ok(())
            }
            InlineExpression::StringLiteral { .. } => Ok(()),
            _ => Err("braces may hold an argument, a choice or a quoted string"),
        }
    }
}

/// A module for each file of the catalogue.
pub fn source() -> Result<String, Box<dyn Error>> {
    let mut modules = vec![format!("#[cfg(test)] {}", module_of(Path::new(EXAMPLE))?)];
    for entry in fs::read_dir(FOLDER)? {
        let path = entry?.path();
        if path.extension().is_some_and(|ending| ending == "ftl") {
            modules.push(module_of(&path)?);
        }
    }

    modules.sort();
    Ok(modules.concat())
}

fn module_of(path: &Path) -> Result<String, Box<dyn Error>> {
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let types = entry_types(&name, &fs::read_to_string(path)?)
        .map_err(|fault| format!("{}: {fault}", path.display()))?;

    let english = included(path);
    let chinese = translation(&Path::new(CHINESE_FOLDER).join(format!("{name}.ftl")))?;
    Ok(format!(
        "pub mod {name} {{
            pub static FILE: super::File = super::File::new({english}, {chinese});
            {types}
        }}\n"
    ))
}

/// The expression for a file's text.
fn included(path: &Path) -> String {
    let within = format!("/{}", path.display());
    format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {within:?}))")
}

/// The same for a translation, which is empty where there is none. Only its syntax is checked here:
/// `tests/suite/languages.rs` holds its entries against the English.
fn translation(path: &Path) -> Result<String, String> {
    let Ok(text) = fs::read_to_string(path) else {
        return Ok("\"\"".to_owned());
    };

    parse(&text).map_err(|fault| format!("{}: {fault}", path.display()))?;
    Ok(included(path))
}

fn parse(text: &str) -> Result<Resource<&str>, String> {
    fluent_syntax::parser::parse(text).map_err(|(_, errors)| {
        let line = text[..errors[0].pos.start].matches('\n').count() + 1;
        format!("line {line}: {}", errors[0])
    })
}

fn entry_types(name: &str, text: &str) -> Result<String, String> {
    let mut types = String::new();
    for entry in &parse(text)?.body {
        if let Entry::Message(message) = entry {
            let id = message.id.name;
            let arguments = Arguments::of(message).map_err(|fault| format!("`{id}`: {fault}"))?;
            if name != FOR_TEMPLATES {
                types += &entry_type(id, &arguments);
            }
        }
    }
    Ok(types)
}

fn entry_type(id: &str, arguments: &Arguments) -> String {
    let (mut fields, mut values) = (String::new(), String::new());
    for (name, kind) in &arguments.0 {
        fields += &format!("pub {name}: {},", kind.rust_type());
        values += &format!("(\"{name}\", super::Argument::argument(self.{name})),");
    }

    format!(
        "pub struct {id} {{ {fields} }}
        impl {id} {{
            pub fn text(self) -> super::Text {{
                super::Text::entry(&FILE, \"{id}\", vec![{values}])
            }}
        }}\n"
    )
}
