//! Reads one file in one of the ways that a study can.

use reliability_runner::{Options, Study};
use std::panic;
use std::sync::Once;

const SOURCES: [&str; 16] = [
    "kind = 'lifetimes'",
    "kind = 'lifetimes'\nfailed = ['f', 1]\nby = 'unit'\nfill_down = 'unit'",
    "kind = 'lifetimes'\nas_of = 2025-06-30",
    "kind = 'lifetimes'\nheader_row = 1\nexclude.time = { min = 5, max = 9 }",
    "kind = 'lifetimes'\ndelimiter = ' '",
    "kind = 'lifetimes'\nlayout = 'wide'\nby = 'group'",
    "kind = 'lifetimes'\nlayout = 'nevada'",
    "kind = 'lifetimes'\nlayout = 'nevada'\nreturns_by = 'age'\nexclude.batch = 'a'",
    "kind = 'degradation'\ntransform = 'relative-loss'",
    "kind = 'degradation'\nlayout = 'wide'\nproperties.oven = 1\nfill_down = 'oven'",
    "kind = 'specimens'\ntransform = 'log'",
    "kind = 'outages'\nexclude.unit = 'a'\ntimezone = 'Europe/Berlin'",
    "kind = 'outages'\ncolumns = { start = ['start', 'time'], end = ['start', 'end'] }",
    "kind = 'outages'\nwhere.start.min = 2024-01-01\ntime_unit = 'min'",
    "kind = 'repairs'",
    "kind = 'lifetimes'\nsheet = '*'",
];

/// The file may be read or refused. `way` picks the keys of its source.
pub fn read(way: u8, file: &[u8]) {
    stop_only_for_our_own_panics();

    let folder = std::env::temp_dir();
    let name = format!("runner-fuzz-{}", std::process::id());
    std::fs::write(folder.join(&name), file).expect("a temporary file");

    let keys = SOURCES[usize::from(way) % SOURCES.len()];
    let study = format!("[data.d]\nfile = '{name}'\n{keys}");
    if let Ok(study) = Study::from_text("fuzz", &study, &folder, &Options::default()) {
        study.warnings();
    }
}

/// The readers catch the panics of the libraries that unpack damaged files. One that they miss
/// still unwinds into the fuzzer.
fn stop_only_for_our_own_panics() {
    static HOOK: Once = Once::new();

    HOOK.call_once(|| {
        let stop = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if info
                .location()
                .is_some_and(|place| place.file().contains("src/data/"))
            {
                stop(info);
            }
        }));
    });
}
