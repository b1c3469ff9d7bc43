//! The arguments. Their doc comments are what `--help` says.

use super::init;
use crate::api::Options;
use clap::{Args, Parser, Subcommand};
use std::path::PathBuf;

/// Reliability assessment as code: a TOML study in, a report worth signing out.
#[derive(Parser)]
#[command(
    name = "runner",
    version,
    after_help = include_str!("../../templates/en/help.txt").trim_end(),
    args_conflicts_with_subcommands = true,
    subcommand_negates_reqs = true,
    arg_required_else_help = true
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub run: RunArguments,
}

#[derive(Args)]
pub struct Changes {
    /// Override a key, such as steps.lives.threshold=4
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
    /// Run only this step and what it needs
    #[arg(long, value_name = "STEP")]
    only: Vec<String>,
}

impl Changes {
    pub fn options(&self) -> Options {
        Options {
            set: self.set.clone(),
            only: self.only.clone(),
        }
    }
}

#[derive(Args)]
pub struct RunArguments {
    /// The studies to run
    #[arg(required = true, value_name = "STUDY.toml")]
    pub studies: Vec<PathBuf>,
    /// The folder that holds each study's output folder
    #[arg(long, value_name = "DIR", default_value = "outputs")]
    pub out: PathBuf,
    #[command(flatten)]
    pub changes: Changes,
    /// Print the results as JSON in place of the summary
    #[arg(long)]
    pub json: bool,
    /// Write no output folder
    #[arg(long, conflicts_with = "open")]
    pub no_report: bool,
    /// Exit with 1 if any check warns
    #[arg(long)]
    pub strict: bool,
    /// The number of threads; the results do not depend on it
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
    /// Print no summary and no progress; warnings and errors remain
    #[arg(long, short)]
    pub quiet: bool,
    /// Run again whenever a study or its data changes
    #[arg(long)]
    pub watch: bool,
    /// Open the report in the browser
    #[arg(long)]
    pub open: bool,
}

#[derive(Subcommand)]
pub enum Command {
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
    /// Write a commented study.toml and its data, from a bundled example or for your own file
    #[command(after_help = init::listing())]
    Init {
        /// The example to start from
        example: Option<String>,
        /// Where to write it; the current folder by default
        dir: Option<PathBuf>,
        /// Draft a study for this data file. The form is then: init --from FILE [DIR]
        #[arg(long, value_name = "FILE", conflicts_with = "dir")]
        from: Option<PathBuf>,
    },
    /// Show what changed between two results.json files or studies
    Diff { old: PathBuf, new: PathBuf },
    /// List the methods, or one method's keys
    Methods { name: Option<String> },
    /// Print the JSON Schema of a study, for editors
    Schema {
        /// Print that of results.json instead
        #[arg(long)]
        results: bool,
    },
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}
