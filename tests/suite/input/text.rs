//! Users' text stays text, and no name decides where a file goes.

use super::{DEGRADATION, LIFETIMES, refused};
use crate::support::Folder;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder)
        .expect("a folder")
        .map(|entry| entry.expect("an entry").path());
    entries
        .flat_map(|path| {
            if path.is_dir() {
                files_under(&path)
            } else {
                vec![path]
            }
        })
        .collect()
}

/// The text of each output with this ending, of which there must be some.
fn outputs(folder: &Folder, ending: &str) -> Vec<String> {
    let files = files_under(&folder.path().join("outputs"))
        .into_iter()
        .filter(|path| path.extension().is_some_and(|own| own == ending));
    let texts: Vec<String> = files
        .map(|path| std::fs::read_to_string(path).expect("text"))
        .collect();
    assert!(!texts.is_empty(), "no .{ending} file was written");
    texts
}

/// A study with `text` as its title, time unit, note, header and the name of a unit and of a group.
fn study_full_of(text: &str) -> Folder {
    let (quoted, cell) = (
        serde_json::Value::from(text),
        format!("\"{}\"", text.replace('"', "\"\"")),
    );
    let csv = DEGRADATION
        .csv
        .replace("value", &cell)
        .replace("007", &cell);
    let study = format!(
        "[study]\ntitle = {quoted}\ntime_unit = {quoted}\n\
         [data.bench]\nkind = 'degradation'\nfile = 'bench.csv'\ncolumns = {{ value = {quoted} }}\n\
         [data.each]\nkind = 'degradation'\nfile = 'bench.csv'\ncolumns = {{ value = {quoted} }}\nby = 'unit'\n\
         [steps.all]\ndata = 'bench'\ntitle = {quoted}\n{step}\n[steps.one]\ndata = 'each'\n{step}\n",
        step = DEGRADATION.step
    );
    let folder = Folder::new();
    folder.write("bench.csv", csv).run(&study).exits(0);
    folder
}

/// The elements, links and images that a Markdown text would give.
fn markup(markdown: &str) -> String {
    use pulldown_cmark::{Event, Options, Parser, Tag};
    let part = |event| match event {
        Event::Html(text) | Event::InlineHtml(text) => Some(text.into_string()),
        Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
            Some(dest_url.into_string())
        }
        _ => None,
    };
    Parser::new_ext(markdown, Options::ENABLE_TABLES)
        .filter_map(part)
        .collect()
}

#[test]
fn markup_in_names_stays_text() {
    let folder = study_full_of("<marquee>\"] [a](b:c) | {{ 7*191 }} &");
    for text in [outputs(&folder, "html"), outputs(&folder, "svg")].concat() {
        assert!(!text.contains("<marquee"));
    }
    assert!(
        folder
            .read("outputs/case/report.html")
            .contains("{{ 7*191 }} &amp;")
    );
    let live = markup(&folder.read("outputs/case/report.md"));
    assert!(
        !live.contains("<marquee") && !live.contains("b:c"),
        "{live}"
    );
    let graph = folder.runner(&["graph", "case.toml"]).exits(0).stdout;
    assert!(
        !graph.contains("<marquee") && !graph.contains("\"] [a]"),
        "{graph}"
    );
}

#[test]
fn prose_takes_markdown_but_no_html_script_link_or_remote_image() {
    let prose = "'**Bold** <marquee>x</marquee> [a](javascript:void(0)) ![b](https://example.invalid/b.png)'";
    let folder = Folder::new();
    let study = LIFETIMES
        .study("")
        .replace("[study]", &format!("[study]\ndescription = {prose}"));
    folder
        .write("bench.dat", LIFETIMES.csv)
        .run(&format!("{study}note = {prose}"))
        .exits(0);
    let html = folder.read("outputs/case/report.html");
    assert!(html.contains("<strong>Bold</strong>"));
    for live in ["<marquee", "href=\"javascript", "src=\"http"] {
        assert!(!html.contains(live), "{live}");
    }
    assert!(!markup(&folder.read("outputs/case/report.md")).contains("<marquee"));
}

#[test]
fn control_characters_reach_no_terminal_and_no_figure() {
    let text = "a\u{1b}[2J\u{7}\u{202e}b";
    let is_clean = |output: &str| !output.contains(['\u{1b}', '\u{7}', '\u{202e}']);
    let folder = study_full_of(text);
    for run in [
        folder.runner(&["case.toml"]),
        folder.runner(&["graph", "case.toml"]),
        LIFETIMES.run(format!("time\n{text}\n"), ""),
    ] {
        assert!(is_clean(&run.stdout) && is_clean(&run.stderr), "{run:?}");
    }
    assert!(
        outputs(&folder, "svg")
            .iter()
            .all(|figure| is_clean(figure))
    );
}

#[test]
fn exported_cells_cannot_become_formulas() {
    for formula in ["=A1+B1", "+A1", "-A1", "@A1"] {
        let tables = outputs(&study_full_of(formula), "csv");
        assert!(tables.iter().any(|table| table.contains(formula)));
        for table in tables {
            let mut reader = csv::ReaderBuilder::new()
                .has_headers(false)
                .from_reader(table.as_bytes());
            assert!(
                reader.records().all(|row| row
                    .expect("a row")
                    .iter()
                    .all(|cell| !cell.starts_with(formula))),
                "{table}"
            );
        }
    }
}

#[test]
fn a_name_that_is_a_path_is_refused() {
    let folder = Folder::new();
    folder.write("bench.dat", LIFETIMES.csv);
    for name in ["../up", "..", ".", "a/b", "a\\b", ""] {
        refused(
            folder.run(
                &LIFETIMES
                    .study("")
                    .replace("[study]", &format!("[study]\nname = '{name}'")),
            ),
            &["name"],
        );
        refused(
            folder.run(
                &LIFETIMES
                    .study("")
                    .replace("steps.it", &format!("steps.'{name}'")),
            ),
            &["name"],
        );
    }
    assert_eq!(files_under(folder.path()).len(), 2);
}

#[test]
fn every_group_and_step_has_files_of_its_own_inside_the_output_folder() {
    let written = |groups: [&str; 6], steps: [&str; 2]| {
        let rows: String = groups
            .iter()
            .map(|group| format!("1,{group}\n2,{group}\n"))
            .collect();
        let steps: String = steps
            .iter()
            .map(|name| format!("[steps.{name}]\ndata = 'bench'\n{}\n", LIFETIMES.step))
            .collect();
        let folder = Folder::new();
        folder
            .write("bench.dat", format!("time,lot\n{rows}"))
            .run(&(LIFETIMES.study("by = 'lot'") + &steps))
            .exits(0);
        let (inside, outside): (Vec<_>, Vec<_>) = files_under(folder.path())
            .into_iter()
            .partition(|path| path.starts_with(folder.path().join("outputs/case")));
        assert_eq!(outside.len(), 2, "{outside:?}");
        // Windows and macOS take names that differ only in letter case for the same.
        inside
            .iter()
            .map(|path| path.to_string_lossy().to_lowercase())
            .collect::<BTreeSet<_>>()
            .len()
    };
    let awkward = ["../../up", "a/b", "a_b", "A_B", "CON", &"long".repeat(100)];
    assert_eq!(
        written(awkward, ["fit", "FIT"]),
        written(["a", "b", "c", "d", "e", "f"], ["one", "two"])
    );
}
