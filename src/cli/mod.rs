//! The command line: arguments, terminal output and exit status.

mod arguments;
mod diff;
mod init;
mod methods;
mod run;
mod terminal;
mod watch;

use crate::api::{Error, Options, Study, schema};
use crate::engine::results_schema;
use crate::text::say;
use arguments::{Arguments, Command};
use clap::{CommandFactory, Parser};
use std::process::ExitCode;
use terminal::Exit;

/// Does what the process's arguments ask for.
pub fn main() -> ExitCode {
    // The library turns a panic into an error with a remedy, and a trace beside that only alarms.
    if std::env::var_os("RUST_BACKTRACE").is_none() {
        std::panic::set_hook(Box::new(|_| {}));
    }

    let arguments = Arguments::parse();
    let outcome = std::panic::catch_unwind(|| dispatch(arguments))
        .unwrap_or_else(|_| Err(Error::new(say!(cli::internal_fault))));
    outcome
        .unwrap_or_else(|error| terminal::refuse(&error))
        .into()
}

fn dispatch(arguments: Arguments) -> Result<Exit, Error> {
    let Some(command) = arguments.command else {
        return run::run(&arguments.run);
    };

    let text = match command {
        Command::Check { studies, changes } => return Ok(run::check(&studies, &changes.options())),
        Command::Diff { old, new } => return diff::run(&old, &new),
        Command::Graph { study } => Study::open(&study, &Options::default())?.mermaid(),
        // Without an example, the first argument is the folder.
        Command::Init {
            example: dir,
            from: Some(file),
            ..
        } => {
            return init::from_file(&file, dir.unwrap_or_default().as_ref());
        }
        Command::Init { example, dir, .. } => {
            init::run(example.as_deref(), &dir.unwrap_or_default())?
        }
        Command::Methods { name: Some(name) } => methods::describe(&name)?,
        Command::Methods { name: None } => methods::list(),
        Command::Schema { results: true } => format!("{:#}\n", results_schema()),
        Command::Schema { results: false } => schema(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "runner", &mut script);
            String::from_utf8_lossy(&script).into_owned()
        }
    };
    terminal::print(&text);
    Ok(Exit::Success)
}
