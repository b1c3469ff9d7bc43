//! What a cell holds beyond a plain number: marks, units, durations, and values that are none.

use super::{DEGRADATION, LIFETIMES, OUTAGES, fixture};
use crate::support::{assert_close, mentions, run};

const BOOKS: [&str; 3] = ["marked.xlsx", "marked.xls", "marked.ods"];

/// The sample lifetimes as one column of these cells.
fn times(cells: &str) -> String {
    format!("time\n{}\n", cells.replace('|', "\n"))
}

#[test]
fn a_marked_time_is_a_survivor() {
    for cells in [
        "812.5|1500|>2250.25|3100|> 4000",
        "812.5|1500|≥2250.25|3100|4000+",
        "812,5 h|1.500 h|>2.250,25 h|3.100 h|4.000 h+",
    ] {
        LIFETIMES.same(times(cells), "");
    }
}

#[test]
fn a_time_below_a_limit_and_the_status_left_are_left_censored() {
    let ends = "lower,upper\n0,50\n90,90\n200,\n";

    LIFETIMES.alike(ends, times("<50|90|>200"), "");
    LIFETIMES.alike(ends, "time,status\n50,Left\n90,F\n200,Right\n", "");
    LIFETIMES.alike(ends, "time,status\n50,L\n90,F\n200,R\n", "");
    LIFETIMES.alike(
        ends,
        "time,status\n50,left\n90,burst\n200,ok\n",
        "failed = ['burst']",
    );
}

#[test]
fn a_status_must_not_contradict_a_mark() {
    LIFETIMES.alike(&times("<50|>200"), "time,status\n<50,F\n>200,S\n", "");

    for row in [">200,failed", "<50,survived", ">200,left"] {
        LIFETIMES.refuses(
            format!("time,status\n90,F\n{row}\n"),
            "",
            &["line 3", "contradicts"],
        );
    }
}

#[test]
fn no_advice_is_to_leave_out_a_survivor() {
    let words = ["line 3", "`>1000`", "would make life look too short"];
    LIFETIMES.refuses(times("95|no failure"), "", &words);

    LIFETIMES.refuses("lower,upper\n>800,\n", "", &["a limit", "an empty `upper`"]);
    DEGRADATION.refuses("time,value\n1,<0.1\n", "", &["a limit", "measured"]);
}

#[test]
fn times_may_carry_their_unit() {
    LIFETIMES.same(times("812.5 h|1500|>2250.25 hours|3100h|>4000"), "");
    LIFETIMES.alike(&times("24|60"), times("1 d|2.5 days"), "");

    LIFETIMES.refuses(times("1 d|60"), "", &["\"1 d\"", "same unit"]);
    LIFETIMES.refuses(times("1 d|60 h"), "", &["\"60 h\"", "same unit"]);
    LIFETIMES.refuses(times("1.2k|3k"), "", &["\"k\"", "`time_unit`"]);
    LIFETIMES.refuses(
        times("1 d|2 d"),
        "time_unit = 'min'",
        &["\"d\"", "`time_unit`"],
    );
}

#[test]
fn a_percentage_is_a_fraction_and_the_report_says_so() {
    let fractions = "time,value\n100,0.01\n200,0.02\n";
    let mut runs = vec![DEGRADATION.alike(fractions, "time;value\n100;1%\n200;2,0 %\n", "")];
    for book in BOOKS {
        runs.push(DEGRADATION.alike(fractions, fixture(book), "sheet = 'percentages'"));
    }

    for run in runs {
        let note = run.at("data.bench.read_as.units in cells");
        mentions(note.as_str().expect("a note"), &["85 % is 0.85"]);
    }
    DEGRADATION.refuses("time,value\n100,1%\n200,2\n", "", &["\"1%\"", "same unit"]);
}

#[test]
fn a_stress_may_carry_its_degrees_if_they_are_the_studys() {
    let fit = |hot: &str, hotter: &str| {
        run(&format!(
            "[data.d]
            kind = 'lifetimes'
            csv = \"time,oven\\n900,{hot}\\n700,{hot}\\n200,{hotter}\\n300,{hotter}\"
            [steps.it]
            method = 'life-fit'
            data = 'd'
            distribution = 'lognormal'
            interval = 'fisher'
            stress = [{{ column = 'oven', law = 'arrhenius', unit = 'C', use = 40 }}]"
        ))
    };

    // The levels' mean log lives differ by ln(900·700/(200·300))/2.
    let slope = 10.5_f64.ln() / 2.0 / (1.0 / 358.15 - 1.0 / 378.15);
    let found = fit("85C", "105 °C")
        .exits(0)
        .number("steps.it.parameters.a1.estimate");
    assert_close(found, slope, 1e-8);

    fit("185F", "221F").refused_with(&["\"F\"", "`unit`"]);
    fit("85C", "221F").refused_with(&["\"221F\"", "same unit"]);
}

#[test]
fn a_duration_is_a_time() {
    for book in BOOKS {
        LIFETIMES.same(fixture(book), "sheet = 'durations'");
    }

    let clean = times("812.5|1500");
    LIFETIMES.alike(&clean, times("812:30:00|62 days 12:00:00"), "");
    LIFETIMES.alike(&clean, times("812:30|1500:00"), "time_unit = 'h'");
    LIFETIMES.refuses(
        times("812:30|1500:00"),
        "",
        &["hours and minutes", "time_unit"],
    );
}

#[test]
fn date_and_time_cells_join() {
    for book in BOOKS {
        OUTAGES.same(
            fixture(book),
            "sheet = 'clock'\ncolumns.start = ['Day', 'Clock']",
        );
    }
}

#[test]
fn a_merged_value_belongs_to_every_cell_that_it_covers() {
    for book in BOOKS {
        LIFETIMES.same(fixture(book), "sheet = 'merged'\nwhere.Model = 'P200'");
    }
}

#[test]
fn hidden_rows_are_read_and_pointed_out() {
    for book in BOOKS {
        let run = LIFETIMES.same(fixture(book), "sheet = 'filtered'");
        assert_eq!(
            run.at("data.bench.checks.hidden-rows.details.rows"),
            2,
            "{book}"
        );
        mentions(&run.stderr, &["line 3"]);
    }
}

#[test]
fn a_formula_without_a_value_is_no_empty_cell() {
    for book in ["faults.xlsx", "faults.ods", "placeholders.xlsx"] {
        let words = ["line 3", "`upper`", "formula", "no saved value"];
        LIFETIMES.refuses(fixture(book), "sheet = 'formula'", &words);
    }
}

#[test]
fn an_error_value_matters_only_where_the_study_uses_it() {
    let keys = "sheet = 'error'\nfailed = ['failed']";
    let words = ["line 3", "#REF!", "error value"];

    for book in ["faults.xlsx", "faults.ods"].map(fixture) {
        LIFETIMES.refuses(&book, keys, &words);
        LIFETIMES.alike(
            &times("95|>300"),
            &book,
            &format!("{keys}\nexclude.time = 260"),
        );
    }

    let csv = "time,lot\n95,a\n260,#REF!\n";
    LIFETIMES.refuses(csv, "where.lot = 'a'", &words);
    LIFETIMES.refuses(csv, "by = 'lot'", &words);
}

#[test]
fn parquet_bytes_are_text_and_durations_are_times() {
    LIFETIMES.same(fixture("bytes.parquet"), "failed = ['failed']");
}

#[test]
fn parquet_identifiers_tell_units_apart() {
    let run = DEGRADATION.run(fixture("uuids.parquet"), "").exits(0);
    let nil = "00000000-0000-0000-0000-00000000000";

    assert_eq!(
        run.keys("steps.it.units"),
        [format!("{nil}0"), format!("{nil}7")]
    );
}

#[test]
fn a_parquet_type_that_cannot_be_read_is_no_status() {
    let keys = "columns.status = 'nested'\nfailed = [1]";
    LIFETIMES.refuses(
        fixture("bytes.parquet"),
        keys,
        &["`nested`", "Parquet type"],
    );
}

#[test]
fn specimens_may_be_censored() {
    let read = |csv: &str, keys: &str| {
        run(&format!(
            "[data.d]\nkind = 'specimens'\ncsv = '''\n{csv}'''\n{keys}"
        ))
    };
    let csv = "time,value\n0,88\n2,>28.3\n2,\n4,<5\n";

    let found = read(csv, "transform = 'log'").exits(0);
    assert_eq!(found.at("data.d.rows"), 3);
    assert_eq!(
        found.at("data.d.read_as.specimens"),
        "tested at times from 0 to 4; censored readings: 2"
    );

    read("time,value\n0,0\n", "transform = 'log'").refused_with(&["positive"]);
    read(csv, "transform = 'loss'").refused_with(&["`transform`"]);
}
