//! Whole xls and Parquet files. Start from those in `tests/fixtures`.

#![no_main]

mod reading;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    // Lifetimes, degradation, outages, and every sheet.
    for way in [0, 8, 11, 15] {
        reading::read(way, file);
    }
});
