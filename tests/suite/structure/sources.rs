//! The library's source files, with what each imports and the strings that it holds.

use std::collections::BTreeMap;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Attribute, ItemMod, ItemUse, Lit, LitStr, Macro, UseTree};

use crate::support::{files_of_type, in_repository, read_text};

/// A path from the crate's root.
type ItemPath = Vec<String>;

/// One file, less its unit tests.
pub struct Source {
    pub module: ItemPath,
    pub text: String,
    /// Outside attributes, which hold the doc comments.
    pub strings: Vec<String>,
    /// What its `use` lines name, by the name that each gets.
    uses: Vec<(String, ItemPath)>,
    /// Paths that its code spells out from `crate` or `super`.
    spelled_out: Vec<ItemPath>,
}

impl Source {
    fn read(file: &Path, root: &Path) -> Self {
        let within = file
            .strip_prefix(root)
            .expect("a source")
            .with_extension("");
        let mut module: ItemPath = within
            .iter()
            .map(|part| part.display().to_string())
            .collect();
        module.retain(|part| part != "mod" && part != "lib");

        let text = read_text(file);
        let syntax = syn::parse_file(&text).expect("Rust");
        let mut source = Self {
            module,
            text,
            strings: Vec::new(),
            uses: Vec::new(),
            spelled_out: Vec::new(),
        };
        source.visit_file(&syntax);
        source
    }

    pub fn name(&self) -> String {
        self.module.join("::")
    }

    /// A path into another crate comes out below this module, where no file is found for it.
    fn absolute(&self, written: &[String]) -> ItemPath {
        let mut path = self.module.clone();
        for part in written {
            match part.as_str() {
                "crate" => path.clear(),
                "super" => path.truncate(path.len().saturating_sub(1)),
                "self" => {}
                _ => path.push(part.clone()),
            }
        }
        path
    }

    fn add_uses(&mut self, tree: &UseTree, before: &[String]) {
        let joined = |last: &dyn ToString| [before, &[last.to_string()]].concat();
        let (name, path) = match tree {
            UseTree::Path(path) => return self.add_uses(&path.tree, &joined(&path.ident)),
            UseTree::Group(group) => {
                return group
                    .items
                    .iter()
                    .for_each(|item| self.add_uses(item, before));
            }
            UseTree::Name(name) => (name.ident.to_string(), joined(&name.ident)),
            UseTree::Rename(rename) => (rename.rename.to_string(), joined(&rename.ident)),
            UseTree::Glob(_) => ("*".to_owned(), before.to_vec()),
        };
        self.uses.push((name, self.absolute(&path)));
    }

    /// The parser leaves a macro's arguments as tokens.
    fn add_strings(&mut self, tokens: TokenStream) {
        let mut tokens = tokens.into_iter();
        while let Some(token) = tokens.next() {
            match token {
                // A doc comment.
                TokenTree::Punct(mark) if mark.as_char() == '#' => {
                    tokens.next();
                }
                TokenTree::Group(group) => self.add_strings(group.stream()),
                TokenTree::Literal(literal) => self.visit_lit(&Lit::new(literal)),
                TokenTree::Ident(_) | TokenTree::Punct(_) => {}
            }
        }
    }
}

impl Visit<'_> for Source {
    fn visit_attribute(&mut self, _: &Attribute) {}

    fn visit_item_mod(&mut self, module: &ItemMod) {
        if module.ident != "tests" {
            visit::visit_item_mod(self, module);
        }
    }

    fn visit_item_use(&mut self, item: &ItemUse) {
        self.add_uses(&item.tree, &[]);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        let parts: ItemPath = path
            .segments
            .iter()
            .map(|part| part.ident.to_string())
            .collect();
        if parts.len() > 1 && ["crate", "super"].contains(&parts[0].as_str()) {
            self.spelled_out.push(self.absolute(&parts));
        }
        visit::visit_path(self, path);
    }

    fn visit_lit_str(&mut self, literal: &LitStr) {
        self.strings.push(literal.value());
    }

    fn visit_macro(&mut self, call: &Macro) {
        self.add_strings(call.tokens.clone());
    }
}

pub struct Tree(BTreeMap<ItemPath, Source>);

impl Tree {
    pub fn read() -> Self {
        let root = in_repository("src");
        let mut files = files_of_type(&root, "rs");
        files.retain(|file| !file.ends_with("main.rs") && !file.ends_with("tests.rs"));

        let sources = files.iter().map(|file| Source::read(file, &root));
        Self(
            sources
                .map(|source| (source.module.clone(), source))
                .collect(),
        )
    }

    pub fn sources(&self) -> impl Iterator<Item = &Source> {
        self.0.values()
    }

    pub fn get(&self, module: &[String]) -> Option<&Source> {
        self.0.get(module)
    }

    /// The file that defines an item, through any files that only hand it on.
    fn home(&self, item: &[String]) -> &Source {
        let mut modules = (0..=item.len())
            .rev()
            .filter_map(|length| self.get(&item[..length]));
        let file = modules.next().expect("the crate's root");

        let name = item.get(file.module.len());
        let handed_on = file.uses.iter().find(|(own, _)| Some(own) == name);
        match handed_on {
            Some((_, origin)) if origin != item => self.home(origin),
            _ => file,
        }
    }

    /// The other files that define what a file names, each once.
    pub fn imports(&self, source: &Source) -> Vec<&Source> {
        let used = source.uses.iter().map(|(_, path)| path);
        let homes = used.chain(&source.spelled_out).map(|item| self.home(item));

        let others = homes.filter(|home| home.module != source.module);
        let by_module: BTreeMap<_, _> = others.map(|home| (&home.module, home)).collect();
        by_module.into_values().collect()
    }
}
