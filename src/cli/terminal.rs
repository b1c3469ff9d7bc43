//! Printing. Colour follows the terminal and `NO_COLOR`, and a closed pipe is no error.

use super::Exit;
use anstyle::{AnsiColor, Style};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::io::{IsTerminal, Write};
use std::sync::mpsc;
use std::time::Duration;

const RED: Style = AnsiColor::Red.on_default().bold();
const YELLOW: Style = AnsiColor::Yellow.on_default().bold();
const GREEN: Style = AnsiColor::Green.on_default().bold();

pub fn print(text: &str) {
    let _ = std::io::stdout().write_all(text.as_bytes());
}

pub fn summary(text: &str) {
    let paint = |text: String, (verdict, style): (&str, Style)| {
        text.replace(
            &format!(": {verdict}. "),
            &format!(": {style}{verdict}{style:#}. "),
        )
    };
    let _ = write!(
        anstream::stdout(),
        "{}",
        [("MET", GREEN), ("NOT MET", RED), ("UNDECIDED", YELLOW)]
            .into_iter()
            .fold(text.to_owned(), paint)
    );
}

pub fn note(text: &str) {
    let _ = writeln!(anstream::stderr(), "{text}");
}

pub fn warn(text: &str) {
    note(&format!("{YELLOW}warning{YELLOW:#}: {text}"));
}

pub fn fail(text: &str) {
    note(&format!("{RED}error{RED:#}: {text}"));
}

pub fn refuse(error: &dyn std::fmt::Display) -> Exit {
    let text = error.to_string();
    fail(
        &text
            .strip_prefix("error: ")
            .unwrap_or(&text)
            .replace("\n\nerror: ", &format!("\n\n{RED}error{RED:#}: ")),
    );
    Exit::Refused
}

/// Does `work` with a bar that appears on a terminal once half a second has passed.
pub fn with_progress<T>(wanted: bool, work: impl FnOnce(&ProgressBar) -> T) -> T {
    let style = ProgressStyle::with_template("{spinner} {elapsed} {pos}/{len} steps {wide_msg}")
        .unwrap_or_else(|_| ProgressStyle::default_spinner());
    let bar = ProgressBar::hidden().with_style(style);
    if !wanted || !std::io::stderr().is_terminal() {
        return work(&bar);
    }
    let (finished, waiting) = mpsc::channel::<()>();
    let result = std::thread::scope(|scope| {
        let bar = &bar;
        scope.spawn(move || {
            if waiting.recv_timeout(Duration::from_millis(500))
                == Err(mpsc::RecvTimeoutError::Timeout)
            {
                bar.set_draw_target(ProgressDrawTarget::stderr());
                bar.enable_steady_tick(Duration::from_millis(100));
            }
        });
        let result = work(bar);
        drop(finished);
        result
    });
    bar.finish_and_clear();
    result
}
