//! Any text as a table: separators, code pages, HTML, and every layout.

#![no_main]

mod reading;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let [way, file @ ..] = input {
        reading::read(*way, file);
    }
});
