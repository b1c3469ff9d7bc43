//! Mistyped studies and tables. They go through the library, where a panic fails the test itself
//! and many cases cost little.

use std::path::Path;

use proptest::prelude::*;
use proptest::sample::select;
use reliability_runner::{Options, Study};
use serde_json::Value;

use super::Outcome::{Read, Unreadable, WrongContent};
use super::{Edit, Outcome, assert_explained, made_of, search};
use crate::input::LIFETIMES;
use crate::support::Folder;

const CASES: u32 = 200;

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

const TABLE: &str = "unit,time,status,value,start,end,count\n\
                     a,1,1,2.5,1,2,1\na,3,0,\"3,5\",4,,2\nb,2,0,4,5,6,1\n";

// The pieces that each kind of text is made of, with `~` between them.
const TOML: &str = "[~]~{~}~=~.~,~\"~'~\"\"\"~\n~\r~\t~#~\\~-~0~9~1e999~nan~true~2024-01-01~\
                    99999999999999999999~steps~life~both~.lower~年~\u{feff}";
const NUMBER: &str = "0~1~12~345~000~.~,~ ~\u{a0}~'~-~−~+~e~E308~e-400~inf~NaN~１~%~\u{1}";
const DATE: &str = "2024~9999~0000~24~12~03~31~0~99~-~/~.~:~,~ ~T~Z~+~-25:59~PM~am~UTC~Mar~\
                    年~月~日~时~分~下午~İ~.123456789012";
const DATE_FORMAT: &str = "%Y~%y~%m~%d~%H~%M~%S~%s~%z~%Q~%b~%j~%-~%~%999~/~-~ ~:";
const CSV: &str = "time~status~unit~value~start~end~lower~upper~count~entry~Total~sep=~,~,~;~\t~|~\
                   \"~\"\"~\n~\n~\r~\r\n~ ~1~0~2.5~1,500~F~x^~\0~\u{feff}~\u{1a}";

/// The text with a few stretches replaced by pieces.
fn edited(text: &'static str, pieces: &'static str) -> impl Strategy<Value = String> {
    prop::collection::vec(Edit::any(pieces), 0..4).prop_map(move |edits| {
        let mut text = text.to_owned();
        for edit in edits {
            text = edit.apply(&text);
        }
        text
    })
}

/// Reads a study and its data. A refusal must name one of these places.
fn read(study: &str, folder: &Path, places: &[&str]) -> Outcome {
    let Err(error) = Study::from_text("case.toml", study, folder, &Options::default()) else {
        return Read;
    };

    let message = error.to_string();
    assert_explained(&message, places);
    if message.contains("not valid TOML") {
        Unreadable
    } else {
        WrongContent
    }
}

fn read_study(study: &str) -> Outcome {
    read(study, Path::new("."), &["case.toml", "the study has no"])
}

/// Any text as a TOML string, which unlike JSON's may not hold the character DEL.
fn quoted(text: &str) -> String {
    Value::from(text).to_string().replace('\u{7f}', "\\u007f")
}

/// Reads a table that stands in an otherwise faultless study.
fn read_inline(kind: &str, csv: &str, keys: &str, places: &[&str]) -> Outcome {
    let csv = quoted(csv);
    let study = format!(
        "[data.bench]\nkind = '{kind}'\ncsv = {csv}\n{keys}\n\
         [steps.fixed]\nmethod = 'pass-fail'\ntrials = 9\nfailures = 0\ntime = 1\n"
    );

    let outcome = read(&study, Path::new("."), places);
    assert_ne!(outcome, Unreadable, "the table's reader was not reached");
    outcome
}

#[test]
fn the_texts_that_get_edited_are_valid() {
    assert_eq!(read_study(STUDY), Read);

    for kind in ["lifetimes", "outages", "repairs"] {
        assert_eq!(read_inline(kind, TABLE, "", &[]), Read);
    }
}

#[test]
fn any_study() {
    let studies = prop_oneof![4 => edited(STUDY, TOML), 1 => made_of(TOML, 30)];

    let expected = [Read, Unreadable, WrongContent];
    search(CASES, studies, &expected, |study| read_study(&study));
}

#[test]
fn any_numbers() {
    let cells = prop::collection::vec(made_of(NUMBER, 5), 1..4);
    let keys = select(vec!["", "decimal = ','", "decimal = '.'"]);

    let read = |(cells, keys): (Vec<String>, &str)| {
        let mut csv = "time;value\n".to_owned();
        for cell in cells {
            csv += &format!("1;{cell}\n");
        }
        read_inline("degradation", &csv, keys, &["line", "no readings"])
    };
    search(CASES, (cells, keys), &[Read, WrongContent], read);
}

#[test]
fn any_dates() {
    let cells = prop_oneof![
        made_of(DATE, 14),
        edited("2024-03-31T02:30:00.5+01:00", DATE),
        edited("3/14/24 1:15 PM", DATE),
    ];
    let formats = prop::option::weighted(0.3, made_of(DATE_FORMAT, 8));
    let zones = select(vec![
        "",
        "timezone = 'Europe/Berlin'",
        "timezone = '-12:00'",
    ]);

    let read = |(cell, format, zone): (String, Option<String>, &str)| {
        let csv = format!("unit;start;end\nA;2024-01-01;{cell}\nB;{cell};\n");
        let mut keys = zone.to_owned();
        if let Some(format) = format {
            keys += &format!("\ndate_format = {}", quoted(&format));
        }
        read_inline("outages", &csv, &keys, &["line", "date_format"])
    };
    search(CASES, (cells, formats, zones), &[Read, WrongContent], read);
}

#[test]
fn any_table() {
    let kinds = select(vec!["lifetimes", "degradation", "outages", "repairs"]);
    let tables = prop_oneof![3 => edited(TABLE, CSV), 1 => made_of(CSV, 40)];
    let keys = select(vec![
        "",
        "",
        "header_row = 2",
        "by = 'unit'",
        "layout = 'wide'",
        "delimiter = ';'",
        "exclude = { unit = 1 }",
    ]);

    let read = |(kind, csv, keys): (&str, String, &str)| {
        read_inline(kind, &csv, keys, &["case.toml", "the inline data"])
    };
    search(CASES, (kinds, tables, keys), &[Read, WrongContent], read);
}

#[test]
fn any_bytes() {
    const OPENINGS: &[&[u8]] = &[
        b"",
        b"\xff\xfe",
        b"\xef\xbb\xbf",
        b"time\n",
        b"time,unit\n1,",
        b"t\0i\0m\0e\0\n\0",
    ];
    let byte = prop_oneof![any::<u8>(), select(&b"1,\n\0"[..])];
    let files = (select(OPENINGS), prop::collection::vec(byte, 0..40))
        .prop_map(|(opening, rest)| [opening, &rest].concat());

    search(CASES, files, &[Read, WrongContent], |file| {
        let folder = Folder::new();
        folder.write("bench.dat", file);
        read(&LIFETIMES.study(""), folder.path(), &["bench.dat"])
    });
}
