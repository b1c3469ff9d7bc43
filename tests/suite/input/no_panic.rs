//! No text makes the readers panic. `FUZZ_CASES` and `FUZZ_SEED` turn these tests into a longer search.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use reliability_runner::{Options, Study};
use std::path::Path;

fn config() -> Config {
    let setting = |name: &str| {
        std::env::var(name)
            .ok()
            .and_then(|value| value.parse::<u32>().ok())
    };
    let rng_seed = RngSeed::Fixed(setting("FUZZ_SEED").unwrap_or(1).into());
    Config {
        cases: setting("FUZZ_CASES").unwrap_or(200),
        rng_seed,
        failure_persistence: None,
        ..Config::default()
    }
}

/// Reads a study and its data. The error is the message that a user would see.
fn read(study: &str, folder: &Path) -> Result<(), String> {
    Study::from_text("case", study, folder, &Options::default())
        .map(drop)
        .map_err(|error| error.to_string())
}

fn read_inline(kind: &str, csv: &str, keys: &str) -> Result<(), String> {
    let csv = serde_json::Value::from(csv)
        .to_string()
        .replace('\u{7f}', "\\u007f");
    read(
        &format!("[data.bench]\nkind = '{kind}'\ncsv = {csv}\n{keys}\n{STEP}"),
        Path::new("."),
    )
}

/// Up to `most` of the `~`-separated pieces, with now and then any character.
fn made_of(pieces: &'static str, most: usize) -> impl Strategy<Value = String> {
    let piece = prop_oneof![20 => select(pieces.split('~').collect::<Vec<_>>()).prop_map(str::to_owned), 1 => any::<char>().prop_map(String::from)];
    prop::collection::vec(piece, 0..=most).prop_map(|pieces| pieces.concat())
}

/// The text with a few stretches replaced by pieces.
fn edited(text: &'static str, pieces: &'static str) -> impl Strategy<Value = String> {
    prop::collection::vec((any::<Index>(), 0..6_usize, made_of(pieces, 2)), 0..4).prop_map(
        move |edits| {
            let mut letters: Vec<char> = text.chars().collect();
            for (at, length, new) in edits {
                let start = at.index(letters.len() + 1);
                letters.splice(start..letters.len().min(start + length), new.chars());
            }
            letters.into_iter().collect()
        },
    )
}

const STEP: &str = "[steps.fixed]\nmethod = 'pass-fail'\ntrials = 9\nfailures = 0\ntime = 1\n";
const STUDY: &str = r#"[study]
title = "Öfen"
time_unit = "h"
confidence = 0.9
[data.oven]
kind = "degradation"
csv = """
unit,time,value,T
a,1,1,80
a,2,3,80
"""
where = { T = [80] }
[steps.lives]
method = "pseudo-life"
data = "oven"
path = "power"
threshold = 5.0
[steps.life]
method = "life-fit"
data = "lives"
distribution = ["weibull"]
stress = [{ column = "T", law = "arrhenius", unit = "C", use = 50 }]
reliability_at = ["5 years"]
life_at = ["B10", 0.5]
[steps.both]
method = "system"
structure = "series"
parts = ["life", "life.lower"]
[steps.vary]
method = "sensitivity"
vary = "steps.lives.threshold"
values = [4]
watch = ["steps.life.life.0.estimate"]
[requirements.long]
model = "both"
reliability = 0.99
time = "10 years"
"#;
const TOML: &str = "[~]~{~}~=~.~,~\"~'~\"\"\"~\n~\r~\t~#~\\~-~0~9~1e999~nan~true~2024-01-01~99999999999999999999~steps~life~both~.lower~年~\u{feff}";
const NUMBER: &str = "0~1~12~345~000~.~,~ ~\u{a0}~'~-~−~+~e~E308~e-400~inf~NaN~１~%~\u{1}";
const DATE: &str = "2024~9999~0000~24~12~03~31~0~99~-~/~.~:~,~ ~T~Z~+~-25:59~PM~am~UTC~Mar~年~月~日~时~分~下午~İ~.123456789012";
const FORMAT: &str = "%Y~%y~%m~%d~%H~%M~%S~%s~%z~%Q~%b~%j~%-~%~%999~/~-~ ~:";
const CSV: &str = "time~status~unit~value~start~end~lower~upper~count~entry~Total~sep=~,~,~;~\t~|~\"~\"\"~\n~\n~\r~\r\n~ ~1~0~2.5~1,500~F~x^~\0~\u{feff}~\u{1a}";
const KINDS: [&str; 4] = ["lifetimes", "degradation", "outages", "repairs"];
const KEYS: [&str; 7] = [
    "",
    "",
    "header_row = 2",
    "by = 'unit'",
    "layout = 'wide'",
    "delimiter = ';'",
    "exclude = { unit = 1 }",
];
const TABLE: &str =
    "unit,time,status,value,start,end,count\na,1,1,2.5,1,2,1\na,3,0,\"3,5\",4,,2\nb,2,0,4,5,6,1\n";

#[test]
fn the_texts_that_get_edited_are_valid() {
    assert_eq!(read(STUDY, Path::new(".")), Ok(()));
    for kind in ["lifetimes", "outages", "repairs"] {
        assert_eq!(read_inline(kind, TABLE, ""), Ok(()));
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn any_study(study in prop_oneof![4 => edited(STUDY, TOML), 1 => made_of(TOML, 30)]) {
        if let Err(message) = read(&study, Path::new(".")) {
            prop_assert!(message.contains("error"), "{message}");
        }
    }

    #[test]
    fn any_numbers(cells in prop::collection::vec(made_of(NUMBER, 5), 1..4), keys in select(&["", "decimal = ','", "decimal = '.'"][..])) {
        let rows: String = cells.iter().map(|cell| format!("1;{cell}\n")).collect();
        if let Err(message) = read_inline("degradation", &format!("time;value\n{rows}"), keys) {
            prop_assert!(message.contains("line") || message.contains("no readings"), "{message}");
        }
    }

    #[test]
    fn any_dates(
        cell in prop_oneof![made_of(DATE, 14), edited("2024-03-31T02:30:00.5+01:00", DATE), edited("3/14/24 1:15 PM", DATE)],
        format in prop::option::weighted(0.3, made_of(FORMAT, 8)),
        zone in select(&["", "timezone = 'Europe/Berlin'", "timezone = '-12:00'"][..]),
    ) {
        let format = format.map_or(String::new(), |format| format!("date_format = {}", serde_json::Value::from(format)));
        let _ = read_inline("outages", &format!("unit;start;end\nA;2024-01-01;{cell}\nB;{cell};\n"), &format!("{format}\n{zone}"));
    }

    #[test]
    fn any_table(csv in prop_oneof![3 => edited(TABLE, CSV), 1 => made_of(CSV, 40)], kind in select(&KINDS[..]), keys in select(&KEYS[..])) {
        let _ = read_inline(kind, &csv, keys);
    }

    #[test]
    fn any_bytes(
        start in select(vec![&b""[..], b"\xff\xfe", b"\xef\xbb\xbf", b"time\n", b"time,unit\n1,", b"t\0i\0m\0e\0\n\0"]),
        rest in prop::collection::vec(prop_oneof![any::<u8>(), select(&b"1,\n\0"[..])], 0..40),
    ) {
        let folder = crate::support::Folder::new();
        folder.write("bench.dat", [start, &rest].concat());
        let _ = read(&super::LIFETIMES.study(""), folder.path());
    }
}
