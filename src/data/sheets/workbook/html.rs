//! The tables of a web page, which many systems export under the ending `.xls`. Each is a sheet.

use super::choice::{Book, Chosen, Tab};
use crate::data::sheets::cell::Cell;
use crate::data::sheets::grid::{Grid, Page};
use crate::data::sheets::sheet::{Area, Hidden};
use crate::data::sheets::wanted::Wanted;
use crate::limits;
use crate::study::{Aspect, Problem};
use crate::text::{Text, say, verbatim};
use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

/// The start of a text, in lower case.
fn opening(text: &str) -> String {
    const BYTES: usize = 4096;

    let text = text.trim_start();
    text[..text.floor_char_boundary(BYTES)].to_ascii_lowercase()
}

/// Whether this is HTML or XML of any kind, or a mail that holds some.
pub fn is_markup(text: &str) -> bool {
    const TAGS: [&str; 5] = ["<!doctype", "<html", "<table", "<?xml", "<meta"];

    let opening = opening(text);
    let has_tags = opening.starts_with('<') && TAGS.iter().any(|tag| opening.contains(tag));
    has_tags || opening.starts_with("mime-version:")
}

pub fn read(file: &Text, text: &str, wanted: &Wanted) -> Result<Chosen, Problem> {
    let opening = opening(text);
    let is_html = opening.starts_with('<') && !opening.contains("<workbook");
    let tables = if is_html {
        tables(file, text)?
    } else {
        Vec::new()
    };
    if tables.is_empty() {
        return Err(Problem::new(say!(data_workbooks::foreign_markup, file)));
    }

    let mut tabs = Vec::new();
    let mut pages = Vec::new();
    for (number, grid) in (1..).zip(tables) {
        let name = usize::to_string(&number);
        pages.extend(Page::new(&name, grid, Hidden::default(), wanted));
        tabs.push(Tab {
            name,
            is_hidden: false,
        });
    }

    let tabs = &tabs;
    let mut chosen = Book { file, tabs, wanted }.choose(&mut |name| {
        let index = pages.iter().position(|page| page.name == name);
        Ok(index.map(|index| pages.remove(index)))
    })?;
    for sheet in chosen.tables.iter_mut().flat_map(|table| &mut table.sheets) {
        sheet
            .read_as
            .insert_before(0, Aspect::Format, verbatim("HTML"));
    }
    Ok(chosen)
}

/// In the order in which they end.
fn tables<'a>(file: &'a Text, text: &str) -> Result<Vec<Grid<'a>>, Problem> {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);

    let mut open: Vec<OpenTable> = Vec::new();
    let mut closed = Vec::new();
    for Ok(token) in Tokenizer::new_with_emitter(text, emitter) {
        match (token, open.last_mut()) {
            (Token::StartTag(tag), _) if tag.name.as_slice() == b"table" => {
                open.push(OpenTable::new(file));
            }
            (Token::EndTag(tag), Some(_)) if tag.name.as_slice() == b"table" => {
                closed.extend(open.pop());
            }
            (Token::StartTag(tag), Some(table)) => table.open(&tag)?,
            (Token::EndTag(tag), Some(table)) if matches!(&tag.name[..], b"td" | b"th") => {
                table.close_cell()?;
            }
            (Token::String(piece), Some(table)) => table.write(&String::from_utf8_lossy(&piece)),
            _ => {}
        }
    }

    closed.append(&mut open);
    closed.into_iter().map(OpenTable::finish).collect()
}

struct OpenTable<'a> {
    grid: Grid<'a>,
    merged: Vec<Area>,
    /// How many rows have been opened, and the next column in the last of them.
    rows: usize,
    column: usize,
    /// For each column, the first row that no cell above reaches into.
    free_from: Vec<usize>,
    cell: Option<(Area, String)>,
}

impl<'a> OpenTable<'a> {
    fn new(file: &'a Text) -> Self {
        Self {
            grid: Grid::new(file),
            merged: Vec::new(),
            rows: 0,
            column: 0,
            free_from: Vec::new(),
            cell: None,
        }
    }

    fn open(&mut self, tag: &StartTag<()>) -> Result<(), Problem> {
        match tag.name.as_slice() {
            b"tr" => {
                self.close_cell()?;
                self.rows += 1;
                self.column = 0;
            }
            b"td" | b"th" => {
                self.close_cell()?;
                self.open_cell(span(tag, b"rowspan"), span(tag, b"colspan"));
            }
            b"br" | b"p" | b"div" => self.write(" "),
            // An exponent or a footnote must not join the digits before it.
            b"sup" => self.write("^"),
            _ => {}
        }
        Ok(())
    }

    fn open_cell(&mut self, height: usize, width: usize) {
        let row = self.rows.saturating_sub(1);
        while self
            .free_from
            .get(self.column)
            .is_some_and(|&free| free > row)
        {
            self.column += 1;
        }

        // One column past the limit is enough to have the table refused.
        let start = self.column.min(limits::COLUMNS);
        let area = Area {
            rows: row..row + height,
            columns: start..start + width,
        };
        self.column = area.columns.end;
        self.free_from
            .resize(self.free_from.len().max(self.column), 0);
        self.free_from[area.columns.clone()].fill(area.rows.end);
        self.cell = Some((area, String::new()));
    }

    fn write(&mut self, piece: &str) {
        if let Some((_, text)) = &mut self.cell {
            text.push_str(piece);
        }
    }

    fn close_cell(&mut self) -> Result<(), Problem> {
        let Some((area, text)) = self.cell.take() else {
            return Ok(());
        };

        let words: Vec<&str> = text.split_ascii_whitespace().collect();
        let value = Cell::of_text(&words.join(" ")).owned();
        self.grid.put(area.rows.start, area.columns.start, value)?;

        if area.rows.len() > 1 || area.columns.len() > 1 {
            self.merged.push(area);
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Grid<'a>, Problem> {
        self.close_cell()?;
        self.grid.merge(&self.merged)?;
        Ok(self.grid)
    }
}

/// Within the limits that HTML sets.
fn span(tag: &StartTag<()>, name: &[u8]) -> usize {
    let most = if name == b"colspan" { 1000 } else { 65_534 };
    let value = tag
        .attributes
        .get(name)
        .and_then(|value| str::from_utf8(value).ok());
    let number = value.and_then(|value| value.trim().parse().ok());
    number.unwrap_or(1).clamp(1, most)
}
