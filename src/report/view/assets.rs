//! Collects a report's figures and tables as files.

use super::parts::FigureView;
use crate::findings::{Figure, Table};
use crate::report::file::File;
use crate::report::svg;
use crate::report::tables::{self, TableView};
use std::collections::HashSet;

#[derive(Default)]
pub struct Assets {
    pub files: Vec<File<'static>>,
    /// In lower case, since some file systems do not tell the cases apart.
    taken: HashSet<String>,
}

impl Assets {
    /// Adds a file, numbered if its name is taken, and returns its path.
    fn add(&mut self, stem: &str, ending: &str, content: String) -> String {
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

    pub fn figure(&mut self, owner: &str, figure: &Figure) -> FigureView {
        let svg = svg::draw(figure, self.files.len() + 1);
        FigureView {
            title: figure.title.clone(),
            caption: figure.caption.clone(),
            path: self.add(
                &format!("figures/{owner}-{}", figure.id),
                "svg",
                svg.clone(),
            ),
            svg,
        }
    }

    /// `None` for a table with nothing to say.
    pub fn table(&mut self, owner: &str, table: &Table) -> Option<TableView> {
        if table.rows.is_empty() {
            return table.withheld.map(|_| TableView::new(table, None));
        }

        let path = self.add(
            &format!("tables/{owner}-{}", table.id),
            "csv",
            tables::csv(table),
        );
        Some(TableView::new(table, Some(path)))
    }
}
