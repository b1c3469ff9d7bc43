//! Files as people really save them. An ordinary one gives the same results as a clean one, and an
//! ambiguous or faulty one a message that names the cause.

mod cells;
mod dates;
mod events;
mod filters;
mod formats;
mod generated;
mod large;
mod limits;
mod logs;
mod manual;
mod nevada;
mod no_panic;
mod service;
mod shapes;
mod stacks;
mod statuses;
mod tables;
mod text;
mod values;
mod wide;

use std::sync::OnceLock;

use serde_json::Value;

use crate::support::{Folder, Run, in_repository};

/// A clean table of one kind of data, and a step whose results depend on all of it.
struct Sample {
    kind: &'static str,
    csv: &'static str,
    step: &'static str,
    clean_steps: OnceLock<Value>,
}

static LIFETIMES: Sample = Sample::new(
    "lifetimes",
    "unit,time,status\n007,812.5,1\n7,1500,1\nA3,2250.25,0\nA4,3100,1\nA5,4000,0\n",
    "method = 'life-fit'\ndistribution = 'exponential'\ninterval = 'fisher'",
);

static DEGRADATION: Sample = Sample::new(
    "degradation",
    "unit,time,value\n007,100,1.1\n007,200,2.3\n007,300,2.9\n7,100,0.7\n7,200,1.6\n7,300,2.5\n",
    "method = 'pseudo-life'\npath = 'proportional'\nthreshold = 5",
);

static OUTAGES: Sample = Sample::new(
    "outages",
    "unit,start,end\n\
     A,2024-03-01 08:00:00,2024-03-01 09:30:00\n\
     A,2024-03-14 13:15:00,2024-03-14 15:00:00\n\
     A,2024-04-02 00:00:00,2024-04-02 12:00:00\n\
     A,2024-04-20 22:00:00,\n",
    "method = 'uptimes'",
);

static REPAIRS: Sample = Sample::new(
    "repairs",
    "unit,time,status\nA,120,repair\nA,480.5,repair\nA,900,end\nB,300,repair\nB,1000,end\n",
    "method = 'repairable'\ncount_at = [500]",
);

static SAMPLES: [&Sample; 4] = [&LIFETIMES, &DEGRADATION, &OUTAGES, &REPAIRS];

impl Sample {
    const fn new(kind: &'static str, csv: &'static str, step: &'static str) -> Self {
        Self {
            kind,
            csv,
            step,
            clean_steps: OnceLock::new(),
        }
    }

    /// A study of the file `bench.dat`, whose ending says nothing of its format.
    fn study(&self, keys: &str) -> String {
        let Self { kind, step, .. } = self;
        format!(
            "[study]\ntime_unit = 'h'\n\
             [data.bench]\nkind = '{kind}'\nfile = 'bench.dat'\n{keys}\n\
             [steps.it]\ndata = 'bench'\n{step}\n"
        )
    }

    fn run(&self, file: impl AsRef<[u8]>, keys: &str) -> Run {
        let folder = Folder::new();
        folder.write("bench.dat", file).run(&self.study(keys))
    }

    /// The results of the clean table.
    fn expected(&self) -> &Value {
        let run_clean = || self.run(self.csv, "").exits(0).at("steps").clone();
        self.clean_steps.get_or_init(run_clean)
    }

    /// Asserts that the file gives exactly the results of the clean one.
    #[track_caller]
    fn same(&self, file: impl AsRef<[u8]>, keys: &str) -> Run {
        self.gives(self.expected(), file.as_ref(), keys)
    }

    /// Asserts that the file gives exactly the results of another clean table, which needs no key.
    #[track_caller]
    fn alike(&self, clean: &str, file: impl AsRef<[u8]>, keys: &str) -> Run {
        self.gives(
            self.run(clean, "").exits(0).at("steps"),
            file.as_ref(),
            keys,
        )
    }

    #[track_caller]
    fn gives(&self, steps: &Value, file: &[u8], keys: &str) -> Run {
        let run = self.run(file, keys);

        let text = String::from_utf8_lossy(file);
        let opening: String = text.chars().take(300).collect();
        assert_eq!(
            run.find("steps"),
            Some(steps),
            "{keys}\n{opening:?}\n{}",
            run.stderr
        );
        run.exits(0)
    }

    #[track_caller]
    fn refuses(&self, file: impl AsRef<[u8]>, keys: &str, words: &[&str]) {
        self.run(file, keys).refused_with(words);
    }

    /// Asserts that the file is read, and that this check of it warns.
    #[track_caller]
    fn warns(&self, file: impl AsRef<[u8]>, keys: &str, check: &str) -> Run {
        let run = self.run(file, keys).exits(0);
        assert_eq!(run.at(&format!("data.bench.checks.{check}.status")), "warn");
        run
    }
}

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(in_repository("tests/fixtures").join(name)).expect(name)
}
