//! `runner STUDY…` and `runner check`.

use super::{Exit, Outcome, RunArguments, terminal, watch};
use reliability_runner::{Options, Study};
use std::collections::HashMap;
use std::path::{Path, PathBuf};

pub fn run(arguments: &RunArguments) -> Outcome {
    if let Some(threads) = arguments.threads {
        rayon::ThreadPoolBuilder::new()
            .num_threads(threads.into())
            .build_global()?;
    }
    let (mut inputs, mut open) = (arguments.studies.clone(), arguments.open);
    loop {
        let (mut written, started) = (HashMap::new(), std::time::SystemTime::now());
        let one = |path: &PathBuf| {
            run_one(path, arguments, open, &mut written, &mut inputs)
                .unwrap_or_else(|error| terminal::refuse(&error))
        };
        let worst = arguments
            .studies
            .iter()
            .map(one)
            .max()
            .unwrap_or(Exit::Success);
        if !arguments.watch {
            return Ok(worst);
        }
        terminal::note("Watching for changes; Ctrl-C ends it.");
        watch::wait_for_change(&inputs, &arguments.studies, started);
        open = false;
    }
}

/// `written` holds the output folders of this call so far, and `inputs` gains the files that the study reads.
fn run_one(
    path: &Path,
    arguments: &RunArguments,
    open: bool,
    written: &mut HashMap<String, PathBuf>,
    inputs: &mut Vec<PathBuf>,
) -> Outcome {
    let (assessment, folder) = terminal::with_progress(!arguments.quiet, |bar| {
        bar.set_message("reading");
        let study = Study::open(path, &arguments.changes.options())?;
        let unseen: Vec<PathBuf> = study
            .inputs()
            .into_iter()
            .filter(|input| !inputs.contains(input))
            .collect();
        inputs.extend(unseen);
        let first = written
            .entry(study.name().to_lowercase())
            .or_insert_with(|| path.to_owned());
        if first != path && !arguments.no_report {
            return Err(format!(
                "{} and {} would both write the folder `{}`; give one its own `name` in [study]",
                first.display(),
                path.display(),
                study.name()
            )
            .into());
        }
        bar.set_length(study.steps() as u64);
        let assessment = study.run_with_progress(&|step| {
            bar.set_message(format!("finished {step}"));
            bar.inc(1);
        });
        let folder = (!arguments.no_report)
            .then(|| assessment.write(&arguments.out))
            .transpose()?;
        Ok::<_, Box<dyn std::error::Error>>((assessment, folder))
    })?;
    let (warnings, failures, report) = (
        assessment.warnings(),
        assessment.failures(),
        folder.map(|folder| folder.join("report.html")),
    );
    warnings.iter().for_each(|warning| terminal::warn(warning));
    failures.iter().for_each(|failure| terminal::fail(failure));
    if arguments.json {
        terminal::print(&assessment.results_json());
    } else if !arguments.quiet {
        terminal::summary(
            &(assessment.summary()
                + &report.as_ref().map_or_else(String::new, |report| {
                    format!("Report: {}\n", report.display())
                })),
        );
    }
    if let Some(Err(error)) = report.filter(|_| open).map(open::that_detached) {
        terminal::warn(&format!(
            "the report could not be opened in a browser: {error}"
        ));
    }
    Ok(match () {
        () if !failures.is_empty() => Exit::StepFailed,
        () if !assessment.requirements_met() || (arguments.strict && !warnings.is_empty()) => {
            Exit::NotMet
        }
        () => Exit::Success,
    })
}

pub fn check(studies: &[PathBuf], options: &Options) -> Exit {
    let check = |path: &PathBuf| match Study::open(path, options) {
        Ok(study) => {
            study
                .warnings()
                .iter()
                .for_each(|warning| terminal::warn(warning));
            terminal::print(&format!(
                "{}: the study and its data are in order (steps: {})\n",
                path.display(),
                study.steps()
            ));
            Exit::Success
        }
        Err(error) => terminal::refuse(&error),
    };
    studies.iter().map(check).max().unwrap_or(Exit::Success)
}
