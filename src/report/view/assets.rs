//! Puts texts into the report's language, and collects its figures and tables as files.

use super::parts::FigureView;
use crate::findings::{Figure, Picture, Table};
use crate::report::csv::csv;
use crate::report::file::File;
use crate::report::svg::{self, Size};
use crate::report::tables::TableView;
use crate::text::{Language, Text};
use std::collections::HashSet;

pub struct Assets {
    pub language: Language,
    pub files: Vec<File<'static>>,
    /// In lower case, since some file systems do not tell the cases apart.
    taken: HashSet<String>,
}

impl Assets {
    pub fn new(language: Language) -> Self {
        Self {
            language,
            files: Vec::new(),
            taken: HashSet::new(),
        }
    }

    pub fn words(&self, text: &Text) -> String {
        text.told(self.language)
    }

    pub fn each<'a>(&self, texts: impl IntoIterator<Item = &'a Text>) -> Vec<String> {
        texts.into_iter().map(|text| self.words(text)).collect()
    }

    /// Adds a file, numbered if its name is taken, and returns its path.
    pub fn add(&mut self, stem: &str, ending: &str, content: String) -> String {
        let mut path = format!("{stem}.{ending}");
        let mut number = 1;
        while !self.taken.insert(path.to_lowercase()) {
            number += 1;
            path = format!("{stem}-{number}.{ending}");
        }

        self.files.push(File {
            path: path.clone(),
            content: content.into(),
        });
        path
    }

    /// One that stands alone in its row is drawn for the whole width of a page too.
    pub fn figure(&mut self, owner: &str, figure: &Figure, is_alone: bool) -> FigureView {
        let id = self.files.len() + 1;
        let draw = |size, id: String| svg::draw(figure, size, &id, self.language);

        let is_chart = matches!(figure.picture, Picture::Chart(_));
        let wide_svg = (is_alone && is_chart).then(|| draw(Size::Whole, format!("{id}w")));
        let svg = draw(Size::Half, id.to_string());

        let file = wide_svg.as_ref().unwrap_or(&svg).clone();
        FigureView {
            title: self.words(&figure.title),
            caption: self.words(&figure.caption),
            path: self.add(&format!("figures/{owner}-{}", figure.id), "svg", file),
            svg,
            wide_svg,
            leads: false,
        }
    }

    /// `None` for a table with nothing to say.
    pub fn table(&mut self, owner: &str, table: &Table) -> Option<TableView> {
        const MOST_ROWS: usize = 100;

        self.table_up_to(MOST_ROWS, owner, table)
    }

    /// The same with at most so many rows in the report. Its file has all of them, or is not made.
    pub fn table_up_to(&mut self, rows: usize, owner: &str, table: &Table) -> Option<TableView> {
        let path = match table.withheld {
            Some(_) => None,
            None if table.rows.is_empty() => return None,
            None => Some(self.add(&format!("tables/{owner}-{}", table.id), "csv", csv(table))),
        };
        Some(TableView::new(table, path, rows, self.language))
    }
}
