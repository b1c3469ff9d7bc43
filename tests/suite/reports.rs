//! The bundled studies' HTML reports, as a browser lays them out.

use crate::bundled::bundled;
use crate::support::Folder;
use serde_json::{Value, json};
use std::io::Write;
use std::path::PathBuf;
use std::process::Command;

/// Shows each page at each width, and writes the faults that it finds into its own body.
const PROBE: &str = include_str!("../fixtures/probe.html");

/// A page with every fault that the probe looks for.
const FAULTY: &str = "<!doctype html><html><head><script>console.error('oops')</script></head><body><a href='#nowhere'>a</a>\
    <img src='absent.png'><p style='width:2000px'>wide</p><svg width='50' height='20'><text x='40' y='15'>too long</text></svg>";

fn browser() -> Option<PathBuf> {
    let names = [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "chrome.exe",
    ];
    let folders: Vec<PathBuf> = std::env::split_paths(&std::env::var_os("PATH")?).collect();
    names
        .iter()
        .flat_map(|name| folders.iter().map(move |folder| folder.join(name)))
        .find(|path| path.is_file())
}

#[cfg(unix)]
fn is_root(own: &Folder) -> bool {
    own.path()
        .metadata()
        .is_ok_and(|about| std::os::unix::fs::MetadataExt::uid(&about) == 0)
}

#[cfg(not(unix))]
fn is_root(_: &Folder) -> bool {
    false
}

/// The faults of each page, by its name.
fn faults(browser: PathBuf, pages: &Value) -> Value {
    let folder = Folder::new();
    folder.write(
        "probe.html",
        PROBE.replace("PAGES", &pages.to_string().replace('<', "\\u003c")),
    );
    let output = Command::new(browser)
        .args([
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
        ])
        .args(["--disable-component-update", "--disable-sync", "--dump-dom"])
        .args(is_root(&folder).then_some("--no-sandbox"))
        .arg(format!(
            "--user-data-dir={}",
            folder.path().join("profile").display()
        ))
        .arg(folder.path().join("probe.html"))
        .output()
        .expect("the browser starts");
    let page = String::from_utf8_lossy(&output.stdout);
    let found = page
        .split_once("<pre>")
        .and_then(|(_, rest)| rest.split_once("</pre>"));
    let (found, _) = found.unwrap_or_else(|| {
        panic!(
            "the probe did not finish: {}",
            String::from_utf8_lossy(&output.stderr)
        )
    });
    serde_json::from_str(found).expect("the probe writes JSON")
}

#[test]
fn reports_are_whole_on_a_desktop_and_on_a_phone() {
    let Some(browser) = browser() else {
        // Unlike `eprintln!`, this is not captured.
        writeln!(
            std::io::stderr(),
            "SKIPPED: no Chromium on PATH, so the HTML reports were not opened in a browser"
        )
        .ok();
        return;
    };
    let reports = bundled()
        .iter()
        .map(|study| (study.name.as_str(), study.html.as_str()));
    let found = faults(browser, &reports.chain([("faulty", FAULTY)]).collect());
    for fault in [
        "console error",
        "request",
        "broken link",
        "sideways scroll",
        "text cut off",
    ] {
        assert!(
            found["faulty"].to_string().contains(fault),
            "the probe misses a {fault}: {}",
            found["faulty"]
        );
    }
    let wrong = bundled()
        .iter()
        .filter(|study| found[&study.name] != json!([]));
    let wrong: Vec<String> = wrong
        .map(|study| format!("{}: {:#}", study.name, found[&study.name]))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
