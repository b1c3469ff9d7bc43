//! Which sheets of a workbook are read.

use crate::data::sheets::files::with_stars;
use crate::data::sheets::grid::Page;
use crate::data::sheets::table::Table;
use crate::data::sheets::wanted::Wanted;
use crate::flow::same_header;
use crate::study::{Problem, Scalar};
use crate::text::{Text, listed, say, suggestion};
use glob::Pattern;

const SHEETS_SHOWN: usize = 12;

/// Notes have a date or a revision, but seldom more.
const FEWEST_ROWS_OF_DATA: usize = 3;

pub struct Tab {
    pub name: String,
    pub is_hidden: bool,
}

/// The tables of one file.
pub struct Chosen {
    pub tables: Vec<Table>,
    /// The sheets that a pattern matches and that hold no such table, each with whether it has
    /// rows of numbers all the same.
    pub passed_over: Vec<(String, bool)>,
}

impl Chosen {
    pub fn only(table: Table) -> Self {
        Self {
            tables: vec![table],
            passed_over: Vec::new(),
        }
    }
}

/// Reads the sheet of that name. `None` if it is empty.
type Open<'a> = &'a mut dyn FnMut(&str) -> Result<Option<Page>, Problem>;

pub struct Book<'a> {
    pub file: &'a Text,
    pub tabs: &'a [Tab],
    pub wanted: &'a Wanted<'a>,
}

impl Book<'_> {
    pub fn choose(&self, open: Open) -> Result<Chosen, Problem> {
        let mut pages: Vec<Page> = Vec::new();
        let mut passed_over = Vec::new();

        match &self.wanted.keys.sheet {
            None => pages.push(self.only_table(open)?),
            Some(entries) => {
                for entry in entries.all() {
                    let (found, others) = self.pages(entry, open)?;
                    let is_new = |page: &Page| pages.iter().all(|old| old.name != page.name);
                    let new: Vec<Page> = found.into_iter().filter(is_new).collect();
                    pages.extend(new);

                    let note = |page: Page| {
                        let has_numbers = page.rows_of_numbers() >= FEWEST_ROWS_OF_DATA;
                        (page.name, has_numbers)
                    };
                    passed_over.extend(others.into_iter().map(note));
                }
            }
        }

        let table = |page: Page| page.into_table(self.file, self.wanted);
        Ok(Chosen {
            tables: pages.into_iter().map(table).collect::<Result<_, _>>()?,
            passed_over,
        })
    }

    fn visible(&self, is_meant: impl Fn(&str) -> bool, open: Open) -> Result<Vec<Page>, Problem> {
        let mut pages = Vec::new();
        for tab in self.tabs {
            if !tab.is_hidden && is_meant(&tab.name) {
                pages.extend(open(&tab.name)?);
            }
        }
        Ok(pages)
    }

    /// The one visible sheet that has the table, or else the one that comes nearest.
    fn only_table(&self, open: Open) -> Result<Page, Problem> {
        let mut pages = self.visible(|_| true, open)?;
        let merit = |page: &Page| {
            let fit = page.header.fit;
            if fit.heads_a_table {
                usize::MAX
            } else {
                fit.names
            }
        };
        let best = pages.iter().map(merit).max();
        pages.retain(|page| Some(merit(page)) == best);

        if let [first, _, ..] = &pages[..] {
            let quoted = |page: &Page| say!(data_workbooks::sheet_name, name = &page.name);
            let names = listed(pages.iter().map(quoted), SHEETS_SHOWN);
            let message = say!(data_workbooks::several_sheets, file = self.file, names);
            let problem = Problem::at(&self.wanted.path.join("file"), message);
            return Err(problem.settled_by("sheet", first.name.as_str()));
        }
        pages
            .pop()
            .ok_or_else(|| self.problem(say!(data_workbooks::empty_sheet, file = self.file)))
    }

    /// Those that one entry of `sheet` reads, and those that it matches and passes over.
    fn pages(&self, entry: &Scalar, open: Open) -> Result<(Vec<Page>, Vec<Page>), Problem> {
        let name = entry.to_string();
        if !name.contains('*') {
            let empty = || self.problem(say!(data_workbooks::empty_sheet, file = self.file));
            let page = open(&self.tab(entry)?.name)?.ok_or_else(empty)?;
            return Ok((vec![page], Vec::new()));
        }

        let pattern = Pattern::new(&with_stars(&name.to_lowercase())).unwrap_or_default();
        let matched = self.visible(|own| pattern.matches(&own.to_lowercase()), open)?;
        if matched.is_empty() {
            return Err(self.no_such_sheet(&name));
        }

        // A sheet with some of the headers is meant, and the reader will say what it lacks.
        let is_meant = |page: &Page| page.header.fit.heads_a_table || page.header.fit.names > 0;
        let has_any = matched.iter().any(is_meant);
        Ok(matched
            .into_iter()
            .partition(|page| is_meant(page) || !has_any))
    }

    fn tab(&self, entry: &Scalar) -> Result<&Tab, Problem> {
        let name = entry.to_string();
        if let Some(tab) = self.tabs.iter().find(|tab| same_header(&tab.name, &name)) {
            return Ok(tab);
        }

        let by_number = match entry {
            Scalar::Number(number) => (*number as usize).checked_sub(1),
            _ => None,
        };
        match by_number.and_then(|index| self.tabs.get(index)) {
            Some(tab) if tab.is_hidden => Err(self.problem(say!(
                data_workbooks::hidden_sheet,
                file = self.file,
                number = name,
                name = &tab.name
            ))),
            Some(tab) => Ok(tab),
            None => Err(self.no_such_sheet(&name)),
        }
    }

    fn no_such_sheet(&self, name: &str) -> Problem {
        let help = suggestion(name, self.tabs.iter().map(|tab| tab.name.as_str()));
        let message = say!(data_workbooks::no_such_sheet, file = self.file, name);
        self.problem(message).help(help)
    }

    fn problem(&self, message: Text) -> Problem {
        Problem::at(&self.wanted.path.join("sheet"), message)
    }
}
