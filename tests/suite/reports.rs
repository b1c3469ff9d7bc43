//! The bundled studies' HTML reports, as a browser lays them out.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::{Value, json};

use crate::bundled::bundled;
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

const BROWSER_OPTIONS: [&str; 8] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--dump-dom",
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

/// The faults of each page, by its name.
fn probe(browser: &Path, pages: &Value) -> Value {
    let folder = Folder::new();
    let pages_in_a_script = pages.to_string().replace('<', "\\u003c");
    folder.write("probe.html", PROBE.replace("PAGES", &pages_in_a_script));

    let mut command = Command::new(browser);
    command.args(BROWSER_OPTIONS);
    if is_root(&folder) {
        command.arg("--no-sandbox");
    }
    let profile = folder.path().join("profile");
    command.arg(format!("--user-data-dir={}", profile.display()));
    command.arg(folder.path().join("probe.html"));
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

#[test]
fn reports_are_whole_on_a_desktop_and_on_a_phone() {
    let Some(browser) = browser() else {
        let notice = "SKIPPED: no Chromium on PATH, so no HTML report was opened in a browser";
        // Unlike `eprintln!`, this is not captured.
        writeln!(std::io::stderr(), "{notice}").ok();
        return;
    };

    let mut pages = json!({ "faulty": FAULTY });
    for study in bundled() {
        pages[&study.name] = json!(study.html);
    }
    let found = probe(&browser, &pages);
    mentions(&found["faulty"].to_string(), &FAULTS);

    let mut faults = Vec::new();
    for study in bundled() {
        if found[&study.name] != json!([]) {
            faults.push(format!("{}: {:#}", study.name, found[&study.name]));
        }
    }
    assert_no_faults(&faults);
}
