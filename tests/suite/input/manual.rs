//! Every sheet that the manual pictures is read with the keys that stand under it.

use crate::pages::{section_of, table_rows};
use crate::support::Folder;

/// The pictured sheets of a section as CSV, each with the name in code type above it, if any.
fn sheets(section: &str) -> Vec<(&str, String)> {
    let mut sheets = Vec::new();
    let mut name = "sheet.csv";

    for paragraph in section.split("\n\n") {
        if paragraph.starts_with('`') && paragraph.ends_with(".csv`") {
            name = paragraph.trim_matches('`');
        } else if paragraph.starts_with("| | A |") {
            let rows = table_rows(paragraph);
            let lines: Vec<String> = rows[2..].iter().map(|cells| cells[1..].join(",")).collect();
            sheets.push((name, lines.join("\n")));
        }
    }
    sheets
}

#[test]
fn every_layout_is_read_without_a_warning() {
    let layouts = section_of("docs/data.md", "Layouts");
    let sections: Vec<&str> = layouts.split("\n### ").skip(1).collect();
    assert!(sections.len() > 10);

    for section in sections {
        let folder = Folder::new();
        for (name, csv) in sheets(section) {
            folder.write(name, csv);
        }

        let (_, from_keys) = section.split_once("```toml\n").expect("keys");
        let (keys, _) = from_keys.split_once("```").expect("their end");
        let file = if keys.contains("file =") {
            ""
        } else {
            "file = 'sheet.csv'"
        };

        let run = folder.run(&format!(
            "[study]\ntime_unit = 'h'\n[data.d]\n{file}\n{keys}"
        ));
        assert_eq!((run.status, run.stderr.as_str()), (0, ""), "{section}");
    }
}
