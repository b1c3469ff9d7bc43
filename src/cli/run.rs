//! `runner STUDY…` and `runner check`.

use super::arguments::RunArguments;
use super::terminal::{self, Exit};
use super::watch;
use crate::api::{Assessment, Error, Options, Study};
use crate::text::{code, count, listed, say, verbatim};
use indicatif::ProgressBar;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

pub fn run(arguments: &RunArguments) -> Result<Exit, Error> {
    if let Some(threads) = arguments.threads {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.into());
        pool.build_global()
            .map_err(|error| Error::new(verbatim(error)))?;
    }

    let mut runner = Runner {
        arguments,
        opens_report: arguments.open,
        inputs: arguments.studies.clone(),
        written: HashMap::new(),
    };
    loop {
        let started = SystemTime::now();
        let worst = runner.run_all();
        if !arguments.watch {
            return Ok(worst);
        }

        terminal::note(say!(cli::watching));
        watch::wait_for_change(&runner.inputs, &arguments.studies, started);
        runner.opens_report = false;
    }
}

struct Runner<'a> {
    arguments: &'a RunArguments,
    opens_report: bool,
    /// Every file that a study has read so far.
    inputs: Vec<PathBuf>,
    /// The study that took each output folder in this round, by the folder's name in lower case.
    written: HashMap<String, &'a Path>,
}

impl<'a> Runner<'a> {
    fn run_all(&mut self) -> Exit {
        self.written.clear();

        let mut worst = Exit::Success;
        for path in &self.arguments.studies {
            let assessed =
                terminal::with_progress(!self.arguments.quiet, |bar| self.assess(path, bar));
            worst = worst.max(match assessed {
                Ok((assessment, report)) => self.tell(&assessment, report.as_deref()),
                Err(error) => terminal::refuse(&error),
            });
        }
        worst
    }

    /// Runs a study and writes its folder. Returns the path of the report too, if there is one.
    fn assess(
        &mut self,
        path: &'a Path,
        bar: &ProgressBar,
    ) -> Result<(Assessment, Option<PathBuf>), Error> {
        bar.set_message(say!(cli::reading).to_string());
        let study = Study::open(path, &self.arguments.changes.options())?;
        for input in study.inputs() {
            if !self.inputs.contains(&input) {
                self.inputs.push(input);
            }
        }
        if !self.arguments.no_report {
            self.claim_folder(study.name(), path)?;
        }

        bar.suspend(|| name_what_is_left_out(&study));
        bar.set_length(study.steps() as u64);
        let assessment = study.run_with_progress(&|step| {
            bar.set_message(say!(cli::finished, step).to_string());
            bar.inc(1);
        });
        if self.arguments.no_report {
            return Ok((assessment, None));
        }

        let folder = assessment.write(&self.arguments.out)?;
        Ok((assessment, Some(folder.join("report.html"))))
    }

    fn claim_folder(&mut self, folder: &str, study: &'a Path) -> Result<(), Error> {
        let first = *self.written.entry(folder.to_lowercase()).or_insert(study);
        if first == study {
            return Ok(());
        }

        let (first, second) = (verbatim(first.display()), verbatim(study.display()));
        Err(Error::new(say!(cli::same_folder, first, second, folder)))
    }

    fn tell(&self, assessment: &Assessment, report: Option<&Path>) -> Exit {
        let warnings = assessment.warnings();
        let failures = assessment.failures();
        warnings.iter().for_each(terminal::warn);
        failures.iter().for_each(terminal::fail);

        if self.arguments.json {
            terminal::print(assessment.json());
        } else if !self.arguments.quiet {
            let mut summary = assessment.painted_summary(&terminal::paint);
            if let Some(report) = report {
                summary += &format!("{}\n", assessment.where_to_read(report));
            }
            terminal::print_painted(&summary);
        }

        if let Some(report) = report.filter(|_| self.opens_report)
            && let Err(error) = open::that_detached(report)
        {
            terminal::warn(say!(cli::no_browser, reason = verbatim(error)));
        }

        if !failures.is_empty() {
            Exit::StepFailed
        } else if !assessment.requirements_met()
            || (self.arguments.strict && assessment.has_open_warnings())
        {
            Exit::NotMet
        } else {
            Exit::Success
        }
    }
}

/// An exit status of 0 must not pass for a verdict on requirements that were never judged.
fn name_what_is_left_out(study: &Study) {
    let left_out = study.requirements_left_out();
    if !left_out.is_empty() {
        let names = listed(left_out.iter().map(code), left_out.len());
        terminal::warn(say!(cli::left_out, count = count(left_out.len()), names));
    }
}

pub fn check(studies: &[PathBuf], options: &Options) -> Exit {
    let mut worst = Exit::Success;
    for path in studies {
        match Study::open(path, options) {
            Ok(study) => {
                study.warnings().iter().for_each(terminal::warn);
                let (path, steps) = (verbatim(path.display()), verbatim(study.steps()));
                terminal::print(&format!("{}\n", say!(cli::in_order, path, steps)));
            }
            Err(error) => worst = terminal::refuse(&error),
        }
    }
    worst
}
