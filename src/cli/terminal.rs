//! Printing. Colour follows the terminal and `NO_COLOR`, and a closed pipe is no error.

use crate::api::Error;
use crate::findings::Tone;
use crate::text::say;
use anstyle::{AnsiColor, Style};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::fmt::Display;
use std::io::{IsTerminal, Write};
use std::process::ExitCode;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

const RED: Style = AnsiColor::Red.on_default().bold();
const YELLOW: Style = AnsiColor::Yellow.on_default().bold();
const GREEN: Style = AnsiColor::Green.on_default().bold();

/// How a diagnostic begins, as a compiler's does, for editors and CI services to pick up.
const ERROR: &str = "error";
const WARNING: &str = "warning";

/// Exit statuses. Of several, the greatest is the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Success,
    NotMet,
    Refused,
    StepFailed,
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(match exit {
            Exit::Success => 0,
            Exit::NotMet => 1,
            Exit::Refused => 2,
            Exit::StepFailed => 3,
        })
    }
}

pub fn print(text: &str) {
    let _ = std::io::stdout().write_all(text.as_bytes());
}

/// Prints text that may hold colours, which are dropped where they are not wanted.
pub fn print_painted(text: &str) {
    let _ = write!(anstream::stdout(), "{text}");
}

pub fn paint(tone: Tone, words: String) -> String {
    let style = match tone {
        Tone::Good => GREEN,
        Tone::Danger => RED,
        _ => YELLOW,
    };
    format!("{style}{words}{style:#}")
}

pub fn note(text: impl Display) {
    let _ = writeln!(anstream::stderr(), "{text}");
}

pub fn warn(text: impl Display) {
    note(format!("{YELLOW}{WARNING}{YELLOW:#}: {text}"));
}

pub fn fail(text: impl Display) {
    note(format!("{RED}{ERROR}{RED:#}: {text}"));
}

pub fn refuse(error: &Error) -> Exit {
    let painted = |message: &String| match message.strip_prefix(ERROR) {
        Some(rest) => format!("{RED}{ERROR}{RED:#}{rest}"),
        None => message.clone(),
    };

    let messages: Vec<String> = error.messages().iter().map(painted).collect();
    note(messages.join("\n\n"));
    Exit::Refused
}

/// Does `work` with a bar that appears on a terminal once half a second has passed.
pub fn with_progress<T>(wanted: bool, work: impl FnOnce(&ProgressBar) -> T) -> T {
    const PATIENCE: Duration = Duration::from_millis(500);

    let bar = &ProgressBar::hidden();
    if !wanted || !std::io::stderr().is_terminal() {
        return work(bar);
    }

    let steps = say!(cli::progress, done = "{pos}", all = "{len}");
    if let Ok(style) =
        ProgressStyle::with_template(&format!("{{spinner}} {{elapsed}} {steps} {{wide_msg}}"))
    {
        bar.set_style(style);
    }

    let (finished, waiting) = mpsc::channel::<()>();
    let result = std::thread::scope(|scope| {
        scope.spawn(move || {
            if waiting.recv_timeout(PATIENCE) == Err(RecvTimeoutError::Timeout) {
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
