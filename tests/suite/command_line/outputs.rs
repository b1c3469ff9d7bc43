//! What a run leaves on the disk, and templates of one's own.

use super::STUDY;
use crate::support::{Folder, mentions};

const MARKDOWN: &str = "outputs/case/report.md";
const HTML: &str = "outputs/case/report.html";
const RESULTS: &str = "outputs/case/results.json";

/// The names in a folder, in order.
fn names(folder: &Folder, inside: &str) -> Vec<String> {
    let mut names = Vec::new();
    for entry in std::fs::read_dir(folder.path().join(inside)).expect("a folder") {
        let name = entry.expect("an entry").file_name();
        names.push(name.to_string_lossy().into_owned());
    }

    names.sort();
    names
}

/// Whether any figure or table is named after this step.
fn has_files_of(folder: &Folder, step: &str) -> bool {
    let mut files = names(folder, "outputs/case/figures");
    files.extend(names(folder, "outputs/case/tables"));
    files.iter().any(|name| name.contains(step))
}

/// The study under this title, with the templates in `house/`.
fn with_templates(title: &str) -> String {
    STUDY
        .replace("[study]", "[study]\ntemplates = 'house'")
        .replace("Fans", title)
}

#[test]
fn the_output_folder_is_named_by_the_key_the_file_or_its_folder() {
    let named = STUDY.replace("[study]", "[study]\nname = 'lot-2'");
    let folder = Folder::new();
    folder.write("fans/study.toml", STUDY);
    folder.write("case.toml", named);

    let arguments = ["fans/study.toml", "case.toml", "--out", "deep/down"];
    folder.runner(&arguments).exits(0);

    assert_eq!(names(&folder, "deep/down"), ["fans", "lot-2"]);
}

#[test]
fn a_rerun_removes_its_own_stale_files_and_keeps_all_others() {
    let folder = Folder::new();
    folder.run(STUDY).exits(0);
    assert!(has_files_of(&folder, "pair"));

    let mine = [
        "outputs/case/signed.pdf",
        "outputs/case/figures/photo.svg",
        "outputs/case/notes/a.txt",
    ];
    for name in mine {
        folder.write(name, "mine");
    }
    let renamed = STUDY.replace("steps.pair", "steps.both");
    folder.run(&renamed).exits(0);

    assert!(!has_files_of(&folder, "pair"));
    for name in mine {
        assert_eq!(folder.read(name), "mine");
    }
    assert_eq!(names(&folder, "outputs"), ["case"]);
}

#[test]
fn a_refused_run_leaves_the_earlier_outputs_untouched() {
    let folder = Folder::new();
    let outputs = || [RESULTS, MARKDOWN, HTML].map(|name| folder.read(name));
    folder.run(STUDY).exits(0);
    let before = outputs();

    folder.run(&STUDY.replace("title", "titel")).exits(2);
    folder.write("house/report.html", "{% if %}");
    folder.run(&with_templates("Blowers")).exits(2);

    assert!(outputs() == before);
    assert_eq!(names(&folder, "outputs"), ["case"]);
}

#[test]
fn a_file_in_the_way_of_the_outputs_is_named_and_kept() {
    for name in ["outputs", "outputs/case"] {
        let folder = Folder::new();
        folder.write(name, "mine");

        folder.run(STUDY).refused_with(&["outputs"]);
        assert_eq!(folder.read(name), "mine");
    }
}

#[test]
fn templates_override_the_built_in_ones_file_by_file() {
    let folder = Folder::new();
    folder.write("house/style.css", "h1 { color: rebeccapurple }");
    folder.run(&with_templates("Fans")).exits(0);
    mentions(&folder.read(HTML), &["rebeccapurple", "Fans"]);
    let built_in_markdown = folder.read(MARKDOWN);

    folder.write("house/report.html", "<p>{{ title }}</p>");
    folder.run(&with_templates("Fans")).exits(0);
    assert_eq!(folder.read(MARKDOWN), built_in_markdown);

    folder.write("house/report.md", "Ours: {{ title }}");
    folder.run(&with_templates("A<B")).exits(0);
    let markdown = folder.read(MARKDOWN);
    assert!(markdown.starts_with("Ours: A"), "{markdown}");
    assert_eq!(folder.read(HTML).trim(), "<p>A&lt;B</p>");
}

#[test]
fn an_error_in_a_template_names_its_file_and_line() {
    for (name, fault) in [
        ("report.html", "{% if %}"),
        ("report.md", "{{ 1 | no_such_filter }}"),
        ("report.md", "{% include '../case.toml' %}"),
    ] {
        let folder = Folder::new();
        folder.write(&format!("house/{name}"), format!("one\ntwo\n{fault}"));
        let run = folder.run(&with_templates("Fans"));

        let names_the_line = run.stderr.contains(":3") || run.stderr.contains("line 3");
        assert!(names_the_line, "{}", run.stderr);
        run.refused_with(&[name]);
    }
}

#[test]
fn a_missing_folder_of_templates_is_named() {
    let run = Folder::new().run(&with_templates("Fans"));
    run.refused_with(&["house"]);
}

#[test]
fn a_report_without_its_manifest_is_known_by_its_mark_and_not_by_its_words() {
    let folder = Folder::new();
    let manifest = folder.path().join("outputs/case/.runner-files");
    let rerun_over = |report: &str| {
        std::fs::remove_file(&manifest).expect("a manifest");
        folder.write(MARKDOWN, report).write(HTML, report);
        folder.run(STUDY)
    };

    folder.run(STUDY).exits(0);
    let mark = folder
        .read(MARKDOWN)
        .lines()
        .last()
        .expect("a line")
        .to_owned();
    assert!(folder.read(HTML).contains(&mark));

    rerun_over(&format!("可靠性评估\n{mark}")).exits(0);
    rerun_over("Written by runner 0.1.0.").exits(0);
    rerun_over("My own report.").refused_with(&["not written by runner"]);
    assert_eq!(folder.read(MARKDOWN), "My own report.");
}

#[test]
fn a_template_can_say_an_entry_of_the_catalogue() {
    let folder = Folder::new();
    folder.write("house/report.md", "{{ say('rows', rows='<3') }}");
    folder.run(&with_templates("Fans")).exits(0);
    assert_eq!(folder.read(MARKDOWN), "&lt;3 rows");

    for (call, entry) in [
        ("say('rows')", "\"rows\""),
        ("say('rose', rows=3)", "\"rose\""),
    ] {
        folder.write("house/report.md", format!("{{{{ {call} }}}}"));
        let run = folder.run(&with_templates("Fans"));
        run.refused_with(&["report.md, line 1", entry]);
    }
}
