//! Any text as cells under headers that the readers know: numbers, marks, units, durations, dates.

#![no_main]

mod reading;

const HEADERS: [&str; 6] = [
    "time\tstatus\tunit\tvalue",
    "lower\tupper\tstatus\tcount\tentry",
    "start\tend\tunit\ttime\tstatus",
    "start\tduration\tunit",
    "month\tshipped\t2025-02\t2025-03",
    "oven\t80\t100\ntime\ta\tb",
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let [way, cells @ ..] = input {
        let header = HEADERS[usize::from(way / 16) % HEADERS.len()];
        let table = format!("{header}\n{}", String::from_utf8_lossy(cells));
        reading::read(*way, table.as_bytes());
    }
});
