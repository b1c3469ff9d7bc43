//! Users' text stays text, and no name decides where a file goes.

use std::collections::BTreeSet;

use pulldown_cmark::{Event, Options, Parser, Tag};

use super::{DEGRADATION, LIFETIMES};
use crate::support::{Folder, files_of_type, files_under, mentions, read_text};

/// The text of each output with this extension, of which there must be some.
fn outputs(folder: &Folder, extension: &str) -> Vec<String> {
    let files = files_of_type(&folder.path().join("outputs"), extension);
    files.iter().map(|file| read_text(file)).collect()
}

/// Runs a study with `text` as its title, its time unit, a step's title, a header and the name of a
/// unit and of a group.
fn study_full_of(text: &str) -> Folder {
    let cell = format!("\"{}\"", text.replace('"', "\"\""));
    let csv = DEGRADATION
        .csv
        .replace("value", &cell)
        .replace("007", &cell);

    let quoted = serde_json::Value::from(text);
    let source = format!("kind = 'degradation'\nfile = 'bench.csv'\ncolumns.value = {quoted}");
    let step = DEGRADATION.step;
    let study = format!(
        "[study]\ntitle = {quoted}\ntime_unit = {quoted}\n\
         [data.bench]\n{source}\n\
         [data.each]\n{source}\nby = 'unit'\n\
         [steps.all]\ndata = 'bench'\ntitle = {quoted}\n{step}\n\
         [steps.one]\ndata = 'each'\n{step}\n"
    );

    let folder = Folder::new();
    folder.write("bench.csv", csv).run(&study).exits(0);
    folder
}

/// The elements, links and images that the Markdown report would give.
fn live_markup(folder: &Folder) -> String {
    let markdown = folder.read("outputs/case/report.md");

    let mut markup = String::new();
    for event in Parser::new_ext(&markdown, Options::ENABLE_TABLES) {
        match event {
            Event::Html(text) | Event::InlineHtml(text) => markup += &text,
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                markup += &dest_url;
            }
            _ => {}
        }
    }
    markup
}

#[track_caller]
fn assert_free_of(text: &str, pieces: &[&str]) {
    for piece in pieces {
        assert!(!text.contains(piece), "{piece:?} is in:\n{text}");
    }
}

#[test]
fn markup_in_names_stays_text() {
    let folder = study_full_of("<marquee>\"] [a](b:c) | {{ 7*191 }} &");

    for extension in ["html", "svg"] {
        for text in outputs(&folder, extension) {
            assert_free_of(&text, &["<marquee"]);
        }
    }

    let html = folder.read("outputs/case/report.html");
    mentions(&html, &["{{ 7*191 }} &amp;"]);
    assert_free_of(&live_markup(&folder), &["<marquee", "b:c"]);

    let graph = folder.runner(&["graph", "case.toml"]).exits(0).stdout;
    assert_free_of(&graph, &["<marquee", "\"] [a]"]);
}

#[test]
fn prose_takes_markdown_but_no_html_script_link_or_remote_image() {
    let prose = "'**Bold** <marquee>x</marquee> [a](javascript:void(0)) \
                 ![b](https://example.invalid/b.png)'";
    let described = format!("[study]\ndescription = {prose}");
    let study = LIFETIMES.study("").replace("[study]", &described);

    let folder = Folder::new();
    folder.write("bench.dat", LIFETIMES.csv);
    folder.run(&format!("{study}note = {prose}")).exits(0);

    let html = folder.read("outputs/case/report.html");
    mentions(&html, &["<strong>Bold</strong>"]);
    assert_free_of(&html, &["<marquee", "href=\"javascript", "src=\"http"]);
    assert_free_of(&live_markup(&folder), &["<marquee"]);
}

#[test]
fn control_characters_reach_no_terminal_and_no_figure() {
    const CONTROLS: [&str; 3] = ["\u{1b}", "\u{7}", "\u{202e}"];
    let text = "a\u{1b}[2J\u{7}\u{202e}b";
    let folder = study_full_of(text);

    for run in [
        folder.runner(&["case.toml"]),
        folder.runner(&["graph", "case.toml"]),
        LIFETIMES.run(format!("time\n{text}\n"), ""),
    ] {
        assert_free_of(&run.stdout, &CONTROLS);
        assert_free_of(&run.stderr, &CONTROLS);
    }

    for figure in outputs(&folder, "svg") {
        assert_free_of(&figure, &CONTROLS);
    }
}

/// Every cell of a table, its headers among them.
fn cells(table: &str) -> Vec<String> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(table.as_bytes());

    let mut cells = Vec::new();
    for row in reader.records() {
        cells.extend(row.expect("a row").iter().map(str::to_owned));
    }
    cells
}

#[test]
fn exported_cells_cannot_become_formulas() {
    for formula in ["=A1+B1", "+A1", "-A1", "@A1"] {
        let tables = outputs(&study_full_of(formula), "csv");
        assert!(tables.iter().any(|table| table.contains(formula)));

        for table in tables {
            for cell in cells(&table) {
                assert!(!cell.starts_with(formula), "{table}");
            }
        }
    }
}

#[test]
fn a_name_that_is_a_path_refused_with() {
    let study = LIFETIMES.study("");
    let folder = Folder::new();
    folder.write("bench.dat", LIFETIMES.csv);

    for name in ["../up", "..", ".", "a/b", "a\\b", ""] {
        let for_the_study = study.replace("[study]", &format!("[study]\nname = '{name}'"));
        folder.run(&for_the_study).refused_with(&["name"]);

        let for_a_step = study.replace("steps.it", &format!("steps.'{name}'"));
        folder.run(&for_a_step).refused_with(&["name"]);
    }

    assert_eq!(files_under(folder.path()).len(), 2);
}

/// How many files a study with these groups and further steps writes, all in its output folder.
fn files_written(groups: [&str; 6], steps: [&str; 2]) -> usize {
    let mut csv = "time,lot\n".to_owned();
    for group in groups {
        csv += &format!("1,{group}\n2,{group}\n");
    }

    let mut study = LIFETIMES.study("by = 'lot'");
    for name in steps {
        study += &format!("[steps.{name}]\ndata = 'bench'\n{}\n", LIFETIMES.step);
    }

    let folder = Folder::new();
    folder.write("bench.dat", csv).run(&study).exits(0);

    let all = files_under(folder.path());
    let inside = files_under(&folder.path().join("outputs/case"));
    assert_eq!(all.len() - inside.len(), 2, "{all:?}");

    // Windows and macOS take names that differ only in letter case for the same.
    let distinct: BTreeSet<String> = inside
        .iter()
        .map(|path| path.to_string_lossy().to_lowercase())
        .collect();
    distinct.len()
}

#[test]
fn every_group_and_step_has_files_of_its_own_inside_the_output_folder() {
    let awkward = ["../../up", "a/b", "a_b", "A_B", "CON", &"long".repeat(100)];
    let plain = ["a", "b", "c", "d", "e", "f"];

    assert_eq!(
        files_written(awkward, ["fit", "FIT"]),
        files_written(plain, ["one", "two"])
    );
}
