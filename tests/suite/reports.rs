//! The bundled studies' HTML reports, as a browser lays them out.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::{Value, json};

use crate::bundled::{Bundled, bundled, bundled_in_chinese};
use crate::support::{Folder, assert_no_faults, mentions};

/// Shows each page at each width, and writes the faults that it finds into its own body.
const PROBE: &str = include_str!("../fixtures/probe.html");

/// What the probe looks for.
const FAULTS: [&str; 5] = [
    "console error",
    "request",
    "broken link",
    "sideways scroll",
    "text cut off",
];

/// A page with every one of those faults.
const FAULTY: &str = "<!doctype html><html>\
    <head><script>console.error('oops')</script></head>\
    <body><a href='#nowhere'>a</a><img src='absent.png'><p style='width:2000px'>wide</p>\
    <svg width='50' height='20'><text x='40' y='15'>too long</text></svg>";

const BROWSERS: [&str; 4] = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "chrome.exe",
];

const BROWSER_OPTIONS: [&str; 7] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
];

fn browser() -> Option<PathBuf> {
    let search_path = std::env::var_os("PATH")?;
    for name in BROWSERS {
        for folder in std::env::split_paths(&search_path) {
            let path = folder.join(name);
            if path.is_file() {
                return Some(path);
            }
        }
    }
    None
}

#[cfg(unix)]
fn is_root(own: &Folder) -> bool {
    use std::os::unix::fs::MetadataExt;
    own.path().metadata().is_ok_and(|about| about.uid() == 0)
}

#[cfg(not(unix))]
fn is_root(_: &Folder) -> bool {
    false
}

/// The browser, with a profile of its own in the folder.
fn headless(browser: &Path, folder: &Folder) -> Command {
    let mut command = Command::new(browser);
    command.args(BROWSER_OPTIONS);
    if is_root(folder) {
        command.arg("--no-sandbox");
    }

    let profile = folder.path().join("profile");
    command.arg(format!("--user-data-dir={}", profile.display()));
    command
}

/// The faults of each page, by its name.
fn probe(browser: &Path, pages: &Value) -> Value {
    let folder = Folder::new();
    let pages_in_a_script = pages.to_string().replace('<', "\\u003c");
    folder.write("probe.html", PROBE.replace("PAGES", &pages_in_a_script));

    let mut command = headless(browser, &folder);
    command
        .arg("--dump-dom")
        .arg(folder.path().join("probe.html"));
    let output = command.output().expect("the browser starts");

    let page = String::from_utf8_lossy(&output.stdout);
    let Some(found) = preformatted_text(&page) else {
        let stderr = String::from_utf8_lossy(&output.stderr);
        panic!("the probe did not finish: {stderr}");
    };
    serde_json::from_str(found).expect("the probe writes JSON")
}

fn preformatted_text(page: &str) -> Option<&str> {
    let (_, rest) = page.split_once("<pre>")?;
    let (text, _) = rest.split_once("</pre>")?;
    Some(text)
}

/// Says so where there is none, since the test then shows nothing.
fn browser_or_notice() -> Option<PathBuf> {
    let found = browser();
    if found.is_none() {
        let notice = "SKIPPED: no Chromium on PATH, so no HTML report was opened in a browser";
        // Unlike `eprintln!`, this is not captured.
        writeln!(std::io::stderr(), "{notice}").ok();
    }
    found
}

/// Each bundled study in each language, under a name that says both.
fn in_both_languages() -> Vec<(String, &'static Bundled)> {
    let english = bundled()
        .iter()
        .map(|study| (format!("{}, en", study.name), study));
    let chinese = bundled_in_chinese()
        .iter()
        .map(|study| (format!("{}, zh", study.name), study));
    english.chain(chinese).collect()
}

#[test]
fn reports_are_whole_on_a_desktop_and_on_a_phone() {
    let Some(browser) = browser_or_notice() else {
        return;
    };

    let mut pages = json!({ "faulty": FAULTY });
    for (name, study) in in_both_languages() {
        pages[name] = json!(study.html);
    }
    let found = probe(&browser, &pages);
    mentions(&found["faulty"].to_string(), &FAULTS);

    let mut faults = Vec::new();
    for (name, _) in in_both_languages() {
        if found[&name] != json!([]) {
            faults.push(format!("{name}: {:#}", found[&name]));
        }
    }
    assert_no_faults(&faults);
}

fn printed_pages(browser: &Path, html: &str) -> usize {
    let folder = Folder::new();
    folder.write("report.html", html);
    let pdf = folder.path().join("report.pdf");

    let mut command = headless(browser, &folder);
    command.arg(format!("--print-to-pdf={}", pdf.display()));
    command.arg(folder.path().join("report.html"));
    command.output().expect("the browser starts");

    let pdf = std::fs::read(pdf).expect("a PDF file");
    String::from_utf8_lossy(&pdf)
        .matches("/Type /Page\n")
        .count()
}

#[test]
fn reports_are_short_in_print() {
    const MOST_PAGES: [(&str, usize); 2] = [("motor-insulation", 4), ("alarm-log", 10)];

    let Some(browser) = browser_or_notice() else {
        return;
    };
    for (name, study) in in_both_languages() {
        if let Some((_, most)) = MOST_PAGES.iter().find(|(own, _)| *own == study.name) {
            let pages = printed_pages(&browser, &study.html);
            assert!((2..=*most).contains(&pages), "{name} has {pages} pages");
        }
    }
}
