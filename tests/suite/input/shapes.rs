//! Separators, line ends, quotes, titles and layouts.

use super::{DEGRADATION, LIFETIMES, SAMPLES};
use crate::support::{assert_close, run};

fn each_line(csv: &str, change: impl Fn(&str) -> String) -> String {
    csv.lines().map(|line| change(line) + "\n").collect()
}

#[test]
fn separators_are_detected() {
    for sample in SAMPLES {
        for separator in [";", "\t", "|"] {
            sample.same(sample.csv.replace(',', separator), "");
        }
    }

    LIFETIMES.same(format!("sep=~\r\n{}", LIFETIMES.csv.replace(',', "~")), "");
    LIFETIMES.same(LIFETIMES.csv.replace(',', " "), "delimiter = ' '");
}

#[test]
fn any_line_end_serves() {
    for end in ["\r\n", "\r", "\r\r\n", "\n\n"] {
        LIFETIMES.same(LIFETIMES.csv.replace('\n', end), "");
    }

    LIFETIMES.same(LIFETIMES.csv.trim_end(), "");
    LIFETIMES.same(format!("{}\u{1a}", LIFETIMES.csv), "");
}

#[test]
fn titles_and_empty_rows_and_columns_change_nothing() {
    let csv = LIFETIMES.csv;

    let titled = format!("Bench 3, time to failure\n# exported 2024-03-01\n\n{csv}");
    LIFETIMES.same(titled, "");

    let with_a_gap = csv.replace("A3", ",,\nA3");
    LIFETIMES.same(format!("Title,,\n,,\n{with_a_gap}\n,,\n  \n"), "");

    LIFETIMES.same(each_line(csv, |line| format!(",{line},,")), "");
    LIFETIMES.same(csv.replace(",1\n", ",1,\n"), "");

    let below_another_table = format!("unit,time,status\nold,1,1\n{csv}");
    LIFETIMES.same(below_another_table, "header_row = 3");
}

#[test]
fn quotes_spaces_and_letter_case_change_nothing() {
    let csv = LIFETIMES.csv;

    let quoted = each_line(csv, |line| format!("\"{}\"", line.replace(',', "\",\"")));
    LIFETIMES.same(quoted, "");

    LIFETIMES.same(csv.replace(',', " ,\u{a0}"), "");
    LIFETIMES.same(csv.replace("unit,time,status", " Unit ,TIME,Status "), "");

    let wrapped_header = csv.replace("time", "\"Run\ntime\"");
    LIFETIMES.same(wrapped_header, "columns = { time = 'run time' }");
}

#[test]
fn a_note_may_hold_quotes_separators_and_line_ends() {
    for note in [
        "\"worn, \"\"badly\"\"\"",
        "\"seal\nreplaced 2 parts, ok, fine, closed\"",
        "5\" disk",
    ] {
        let csv = LIFETIMES
            .csv
            .replace("status", "status,note")
            .replace("1500,1", &format!("1500,1,{note}"));
        LIFETIMES.same(csv, "");
    }
}

#[test]
fn an_open_quote_never_swallows_rows() {
    for rest in ["2,1,b\n3,0,c\n", "2,1\n3,0\n", "2,1,b\n3,0\n4,1,\"d\"\n"] {
        let csv = format!("time,status,note\n1,1,\"a\n{rest}");
        LIFETIMES.refuses(csv, "", &["line 2", "quote"]);
    }
}

#[test]
fn a_value_beyond_the_header_refused_with() {
    LIFETIMES.refuses("status,time\n1,1,500\n1,900\n", "", &["line 2", "\"500\""]);
    LIFETIMES.refuses("status,time\n1,900\n1,1,500\n", "", &["line 3", "\"500\""]);
}

#[test]
fn a_header_must_be_there_once() {
    LIFETIMES.refuses("time,Time\n1,2\n", "", &["2 columns named `time`"]);

    let csv = "Hours\n1\n";
    let misspelt = "columns = { time = 'Huors' }";
    LIFETIMES.refuses(csv, misspelt, &["`Huors`", "did you mean `Hours`"]);
    LIFETIMES.refuses(csv, "", &["no column `time`", "`Hours`", "columns = "]);
}

#[test]
fn lines_are_counted_as_an_editor_counts_them() {
    for csv in [
        "sep=,\nTitle\n\ntime,status\n1,1\n\n26OO,1\n",
        "time,note\r\n1,\"a\r\nb\"\r\n\r\n2,c\r\n3,d\r\n26OO,e\r\n",
    ] {
        LIFETIMES.refuses(csv, "", &["bench.dat, line 7, column `time`: \"26OO\""]);
    }

    let inline = "[data.bench]\nkind = 'lifetimes'\ncsv = \"\"\"\ntime\n1\n26OO\n\"\"\"\n";
    run(inline).refused_with(&["case.toml, line 6", "26OO"]);
}

#[test]
fn the_wide_layout_equals_the_long_one() {
    let keys = "layout = 'wide'";
    let wide = "time,007,7\n100,1.1,0.7\n200,2.3,1.6\n300,2.9,2.5\n";
    DEGRADATION.same(wide, keys);

    let with_a_mean = wide.replace(",7\n", ",Mean\n");
    DEGRADATION.refuses(with_a_mean, keys, &["`Mean`", "no unit"]);

    let with_a_unit_twice = wide.replace(",7\n", ",007\n");
    DEGRADATION.refuses(with_a_unit_twice, keys, &["same name"]);
}

#[test]
fn a_large_file_is_read_to_its_last_row() {
    let all_but_the_last = format!("unit;time;status\n{}", "A;2;1\n;;\n".repeat(35_000));

    let run = LIFETIMES.run(format!("{all_but_the_last}B;0,5;0\n"), "");
    let rate = run.exits(0).number("steps.it.parameters.rate.estimate");
    assert_close(rate, 35_000.0 / 70_000.5, 1e-9);

    LIFETIMES.refuses(format!("{all_but_the_last}B;x;0\n"), "", &["line 70002"]);
}
