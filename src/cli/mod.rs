//! Arguments, progress and exit status.

mod diff;
mod init;
mod methods;
mod run;
mod terminal;
mod watch;

use clap::{Args, CommandFactory, Parser, Subcommand};
use reliability_runner::{Options, Study};
use std::path::PathBuf;
use std::process::ExitCode;

/// Exit statuses. Of several, the greatest is the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Success,
    NotMet,
    Refused,
    StepFailed,
}

const EXAMPLES: &str = "Examples:
  runner init                        write a study and its data to start from
  runner study.toml --open           run it and open the report
  runner study.toml --set steps.life.distribution=weibull --only life
  runner studies/*.toml --strict     as a gate: warnings fail too
  runner diff old/results.json study.toml

Exit status: 0 every requirement is met; 1 one is not; 2 the input is wrong; 3 a step could not be estimated.";

/// Reliability assessment as code: a TOML study in, a report worth signing out.
#[derive(Parser)]
#[command(name = "runner", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true, subcommand_negates_reqs = true, arg_required_else_help = true)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    run: RunArguments,
}

#[derive(Args)]
struct Changes {
    /// Override a key, such as steps.lives.threshold=4
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// Run only this step and what it needs
    #[arg(long, value_name = "STEP")]
    only: Vec<String>,
}

impl Changes {
    fn options(&self) -> Options {
        let mut options = Options::default();
        (options.set, options.only) = (self.set.clone(), self.only.clone());
        options
    }
}

#[derive(Args)]
struct RunArguments {
    /// The studies to run
    #[arg(required = true, value_name = "STUDY.toml")]
    studies: Vec<PathBuf>,
    /// The folder that holds each study's output folder
    #[arg(long, value_name = "DIR", default_value = "outputs")]
    out: PathBuf,
    #[command(flatten)]
    changes: Changes,
    /// Print the results as JSON in place of the summary
    #[arg(long)]
    json: bool,
    /// Write no output folder
    #[arg(long, conflicts_with = "open")]
    no_report: bool,
    /// Exit with 1 if any check warns
    #[arg(long)]
    strict: bool,
    /// The number of threads; the results do not depend on it
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Print no summary and no progress; warnings and errors remain
    #[arg(long, short)]
    quiet: bool,
    /// Run again whenever a study or its data changes
    #[arg(long)]
    watch: bool,
    /// Open the report in the browser
    #[arg(long)]
    open: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Read studies and their data, and estimate nothing
    Check {
        #[arg(required = true, value_name = "STUDY.toml")]
        studies: Vec<PathBuf>,
        #[command(flatten)]
        changes: Changes,
    },
    /// Print a study's DAG as Mermaid
    Graph {
        #[arg(value_name = "STUDY.toml")]
        study: PathBuf,
    },
    /// Write a commented study.toml and its data, from a bundled example
    #[command(after_help = init::listing())]
    Init {
        /// The example to start from
        example: Option<String>,
        /// Where to write it; the current folder by default
        dir: Option<PathBuf>,
    },
    /// Show what changed between two results.json files or studies
    Diff { old: PathBuf, new: PathBuf },
    /// List the methods, or one method's keys
    Methods { name: Option<String> },
    /// Print the JSON Schema of a study, for editors
    Schema,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

pub fn main() -> ExitCode {
    // The library turns a panic into an error with a remedy, and a trace beside that only alarms.
    if std::env::var_os("RUST_BACKTRACE").is_none() {
        std::panic::set_hook(Box::new(|_| {}));
    }
    let arguments = Arguments::parse();
    let outcome = std::panic::catch_unwind(|| dispatch(arguments));
    let outcome = outcome.unwrap_or_else(|_| {
        Err("runner met a fault of its own; please report it, with the study".into())
    });
    ExitCode::from(outcome.unwrap_or_else(|error| terminal::refuse(&error)) as u8)
}

type Outcome = Result<Exit, Box<dyn std::error::Error>>;

fn dispatch(arguments: Arguments) -> Outcome {
    let text = match arguments.command {
        None => return run::run(&arguments.run),
        Some(Command::Check { studies, changes }) => {
            return Ok(run::check(&studies, &changes.options()));
        }
        Some(Command::Diff { old, new }) => return diff::run(&old, &new),
        Some(Command::Graph { study }) => Study::open(&study, &Options::default())?.mermaid(),
        Some(Command::Init { example, dir }) => init::run(example.as_deref(), dir)?,
        Some(Command::Methods { name }) => methods::describe(name.as_deref())?,
        Some(Command::Schema) => reliability_runner::schema(),
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "runner", &mut script);
            String::from_utf8(script)?
        }
    };
    terminal::print(&text);
    Ok(Exit::Success)
}

/// The nearest of some names, as a question.
fn did_you_mean<'a>(word: &str, names: impl Iterator<Item = &'a str>) -> String {
    let nearest = names
        .map(|name| (strsim::osa_distance(word, name), name))
        .min()
        .filter(|near| near.0 <= word.len() / 3);
    nearest.map_or_else(String::new, |near| format!("; did you mean `{}`?", near.1))
}
