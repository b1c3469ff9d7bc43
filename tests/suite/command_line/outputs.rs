//! What a run leaves on the disk, and templates of one's own.

use super::STUDY;
use crate::input::{mentions, refused};
use crate::support::Folder;

fn names(folder: &Folder, inside: &str) -> Vec<String> {
    let entries = std::fs::read_dir(folder.path().join(inside)).expect("a folder");
    entries
        .map(|entry| {
            entry
                .expect("an entry")
                .file_name()
                .to_string_lossy()
                .into_owned()
        })
        .collect()
}

fn outputs(folder: &Folder) -> [String; 3] {
    ["results.json", "report.md", "report.html"]
        .map(|name| folder.read(&format!("outputs/case/{name}")))
}

fn with_templates() -> String {
    STUDY.replace("[study]", "[study]\ntemplates = 'house'")
}

#[test]
fn the_same_study_gives_the_same_bytes_anywhere_on_any_number_of_threads() {
    let study = STUDY.replace(
        "reliability_at",
        "interval = 'bootstrap'\ndraws = 500\nreliability_at",
    );
    let [one, three] = ["1", "3"].map(|threads| {
        let folder = Folder::new();
        folder.run_with(&study, &["--threads", threads]).exits(0);
        outputs(&folder)
    });
    assert!(one == three);
}

#[test]
fn the_output_folder_is_named_by_the_key_the_file_or_its_folder() {
    let folder = Folder::new();
    folder.write("fans/study.toml", STUDY).write(
        "case.toml",
        STUDY.replace("[study]", "[study]\nname = 'lot-2'"),
    );
    folder
        .runner(&["fans/study.toml", "case.toml", "--out", "deep/down"])
        .exits(0);
    let mut found = names(&folder, "deep/down");
    found.sort();
    assert_eq!(found, ["fans", "lot-2"]);
}

#[test]
fn a_rerun_removes_its_own_stale_files_and_keeps_all_others() {
    let folder = Folder::new();
    folder.run(STUDY).exits(0);
    let of_pair = || {
        [
            names(&folder, "outputs/case/figures"),
            names(&folder, "outputs/case/tables"),
        ]
        .concat()
        .iter()
        .any(|name| name.contains("pair"))
    };
    assert!(of_pair());
    let mine = [
        "outputs/case/signed.pdf",
        "outputs/case/figures/photo.svg",
        "outputs/case/notes/a.txt",
    ];
    for name in mine {
        folder.write(name, "mine");
    }
    folder
        .run(&STUDY.replace("steps.pair", "steps.both"))
        .exits(0);
    assert!(!of_pair());
    assert_eq!(mine.map(|name| folder.read(name)), ["mine"; 3]);
    assert_eq!(names(&folder, "outputs"), ["case"]);
}

#[test]
fn a_refused_run_leaves_the_earlier_outputs_untouched() {
    let folder = Folder::new();
    folder.run(STUDY).exits(0);
    let before = outputs(&folder);
    folder.run(&STUDY.replace("title", "titel")).exits(2);
    folder
        .write("house/report.html", "{% if %}")
        .run(&with_templates().replace("Fans", "Blowers"))
        .exits(2);
    assert!(outputs(&folder) == before);
    assert_eq!(names(&folder, "outputs"), ["case"]);
}

#[test]
fn a_file_in_the_way_of_the_outputs_is_named_and_kept() {
    for name in ["outputs", "outputs/case"] {
        let folder = Folder::new();
        refused(folder.write(name, "mine").run(STUDY), &["outputs"]);
        assert_eq!(folder.read(name), "mine");
    }
}

#[test]
fn templates_override_the_built_in_ones_file_by_file() {
    let folder = Folder::new();
    folder
        .write("house/style.css", "h1 { color: rebeccapurple }")
        .run(&with_templates())
        .exits(0);
    let [_, markdown, html] = outputs(&folder);
    mentions(&html, &["rebeccapurple", "Fans"]);
    folder
        .write("house/report.html", "<p>{{ title }}</p>")
        .run(&with_templates())
        .exits(0);
    assert_eq!(outputs(&folder)[1], markdown);
    folder
        .write("house/report.md", "Ours: {{ title }}")
        .run(&with_templates().replace("Fans", "A<B"))
        .exits(0);
    let [_, markdown, html] = outputs(&folder);
    assert!(markdown.starts_with("Ours: A"), "{markdown}");
    assert_eq!(html.trim(), "<p>A&lt;B</p>");
}

#[test]
fn an_error_in_a_template_names_its_file_and_line() {
    for (name, fault) in [
        ("report.html", "{% if %}"),
        ("report.md", "{{ 1 | no_such_filter }}"),
        ("report.md", "{% include '../case.toml' %}"),
    ] {
        let run = Folder::new()
            .write(&format!("house/{name}"), format!("one\ntwo\n{fault}"))
            .run(&with_templates());
        assert!(
            [":3", "line 3"]
                .iter()
                .any(|line| run.stderr.contains(line)),
            "{}",
            run.stderr
        );
        refused(run, &[name]);
    }
    refused(Folder::new().run(&with_templates()), &["house"]);
}
