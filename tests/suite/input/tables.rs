//! Finding the table: other tables, statistics and notes around it, and odd ways of saving it.

use super::{DEGRADATION, LIFETIMES, fixture};
use crate::support::{Folder, mentions};

#[test]
fn of_two_tables_neither_is_guessed() {
    let other = "unit,time,status,mode\nB1,5000,1,a\nB2,7000,1,b\n";
    let both = format!("{}\nSecond run\n{other}", LIFETIMES.csv);

    LIFETIMES.refuses(
        &both,
        "",
        &["two tables", "header_row = 1", "header_row = 9"],
    );
    LIFETIMES.same(&both, "header_row = 1");
    LIFETIMES.alike(other, &both, "header_row = 9");
}

#[test]
fn a_repeated_header_is_another_table_unless_it_is_excluded() {
    let paged = LIFETIMES.csv.replace("A3", "unit,time,status\nA3");

    LIFETIMES.refuses(&paged, "", &["line 4", "header_row = 1", "exclude"]);
    LIFETIMES.same(&paged, "exclude = { time = 'time' }");
}

#[test]
fn a_title_block_with_a_roles_name_is_no_table() {
    LIFETIMES.same(format!("Time,12:30\nOperator,Lee\n\n{}", LIFETIMES.csv), "");
}

#[test]
fn a_hidden_sheet_is_read_only_by_name() {
    let book = fixture("one-visible.xlsx");
    LIFETIMES.same(&book, "");
    LIFETIMES.same(&book, "sheet = '*'");
    LIFETIMES.refuses(&book, "sheet = 1", &["hidden", "\"old\""]);

    let by_name = LIFETIMES.run(&book, "sheet = 'old'").exits(0);
    assert_eq!(by_name.at("data.bench.read_as.sheet"), "old");
}

#[test]
fn a_sheet_with_more_roles_does_not_win() {
    let words = ["several sheets", "\"lifetimes\"", "\"degradation\""];
    LIFETIMES.refuses(fixture("book.xlsx"), "", &words);
}

#[test]
fn statistics_below_the_table_are_no_units() {
    let units = "Specimen,time\nS1,95\nS2,260\nS3,410\nS4,655\n";

    for block in [
        "MTTF,355\nStd dev,238\nn,4",
        "n,4\nMin,95\nMax,655",
        "Mean life (h),355",
    ] {
        let csv = format!("{units}\n{block}\n");
        let run = LIFETIMES.run(&csv, "").exits(2);

        let advice = run
            .stderr
            .split('`')
            .find(|piece| piece.starts_with("exclude = "));
        LIFETIMES.alike(units, &csv, advice.expect("a key to copy"));
    }
}

#[test]
fn a_specimen_may_be_called_n() {
    let csv = "Specimen,time\nK,95\nL,260\n\nM,410\nN,655\nO,700\n";
    LIFETIMES.alike("time\n95\n260\n410\n655\n700\n", csv, "");
}

#[test]
fn statistics_beside_the_table_are_no_header_and_no_rows() {
    let beside = "Hours,,Count,3\n95,,Mean,255\n260,,Mode,n/a\n410,,Min,95\n,,Max,410\n";
    LIFETIMES.alike("time\n95\n260\n410\n", beside, "columns.time = 'Hours'");
}

#[test]
fn a_unit_without_its_time_is_no_blank_row() {
    LIFETIMES.refuses(
        "Specimen,time\nS1,95\nS2,\n",
        "",
        &["line 3", "gives no value"],
    );
}

#[test]
fn a_row_of_units_is_skipped_and_recorded() {
    let csv = DEGRADATION.csv.replace("value\n", "value\n,[h],µm\n");

    let run = DEGRADATION.same(&csv, "");
    assert_eq!(
        run.at("data.bench.read_as.row of units"),
        "time in [h], value in µm"
    );
    DEGRADATION.same(&csv, "exclude = { time = '[h]' }");

    LIFETIMES.refuses(
        "time,status\nunknown,1\n5,1\n",
        "",
        &["line 2", "not a number"],
    );
    LIFETIMES.refuses(
        "time,status\nh,failed\n5,1\n",
        "",
        &["line 2", "not a number"],
    );
}

#[test]
fn the_report_names_the_header_of_each_role() {
    let run = LIFETIMES.same(
        LIFETIMES.csv.replace("time", "Hours"),
        "columns.time = 'hours'",
    );
    assert_eq!(
        run.at("data.bench.read_as.columns"),
        "time: Hours; status: status; unit: unit"
    );
}

#[test]
fn runs_of_spaces_separate() {
    let aligned = "Life test 12\n\
                   unit     time  status\n\
                   ----  -------  ------\n\
                   007     812.5  failed\n\
                   7        1500  failed\n\
                   A3    2250.25  still running\n\
                   A4       3100  failed\n\
                   A5       4000  still running\n";
    LIFETIMES.same(aligned, "");
    LIFETIMES.same(aligned, "delimiter = ' '");
    LIFETIMES.same(LIFETIMES.csv.replace(',', " "), "");
}

#[test]
fn a_gap_between_spaces_never_shifts_a_value() {
    let ends = "lower,upper,count\n200,400,2\n800,,41\n";
    LIFETIMES.alike(
        ends,
        "lower  upper  count\n  200    400      2\n  800            41\n",
        "",
    );

    let unaligned = "lower upper count\n200 400 2\n400 600 3\n800 41\n";
    LIFETIMES.refuses(unaligned, "", &["line 4", "which of the 3 columns"]);
}

#[test]
fn a_space_within_a_lone_header_is_no_separator() {
    LIFETIMES.alike(
        "time\n95\n1200\n",
        "Run time\n95\n1 200\n",
        "columns.time = 'Run time'",
    );
}

#[test]
fn an_unquoted_comma_in_a_number_never_shifts_its_row() {
    let words = ["line 3", "1,100", "one number"];
    LIFETIMES.refuses(
        "time,status,note\n95,F,\n1,100,F,\n",
        "failed = ['F']",
        &words,
    );
    LIFETIMES.refuses("time,note\n95\n1,100\n", "", &words);
    DEGRADATION.refuses("time,value,note\n50,2.5\n1,100,3.5\n", "", &words);

    let ends = "lower,upper\n1,100\n500,\n";
    LIFETIMES.alike(ends, "lower,upper\n1,100\n500\n", "");
}

#[test]
fn a_note_with_numbers_may_run_over_two_lines() {
    let noted = "time,status,note\n95,F,\"Seal leaked.\nParts 12, 14, 15\"\n260,S,\n";
    LIFETIMES.alike("time,status\n95,F\n260,S\n", noted, "");
}

#[test]
fn a_web_page_that_poses_as_a_workbook_is_read() {
    let page = "<html><head><style>td > b { }</style></head><body>\
                <table><tr><td>Export of 3 March</table>\
                <TABLE border=1><tr><th>Model<th>time<th>status\
                <tr><td rowspan=2>P&amp;Q<td>&nbsp;812.5<td><b>failed</b>\
                <tr><td>1,500<td>still<br>running\
                <tr><td>R<td>9<td>failed</TABLE></body></html>";
    LIFETIMES.alike("time\n812.5\n>1500\n", page, "where.Model = 'P&Q'");

    let spreadsheet_xml = "<?xml version='1.0'?><Workbook><Table><Row/></Table></Workbook>";
    LIFETIMES.refuses(spreadsheet_xml, "", &["XML", "save it as xlsx"]);
}

#[test]
fn a_data_file_is_no_study() {
    let folder = Folder::new();
    folder
        .write("lives.csv", LIFETIMES.csv)
        .write("book", fixture("book.xlsx"));

    for file in ["lives.csv", "book"] {
        let run = folder.runner(&[file]).exits(2);
        mentions(
            &run.stderr,
            &["holds data", &format!("runner init --from \"{file}\"")],
        );
    }

    folder
        .write("bench.dat", LIFETIMES.csv)
        .write("study.txt", LIFETIMES.study(""));
    folder.runner(&["check", "study.txt"]).exits(0);
}

#[test]
fn sentences_below_the_table_are_no_rows() {
    let noted = format!("{}\nNotes:\nA4 was run at a higher load.\n", LIFETIMES.csv);
    LIFETIMES.same(noted, "");

    let without_its_time = format!("{}\nA6\n", LIFETIMES.csv);
    LIFETIMES.refuses(without_its_time, "", &["line 8", "gives no value"]);
}

#[test]
fn an_exponent_in_a_web_page_does_not_join_its_base() {
    let page = "<table><tr><th>time<tr><td>10<sup>7</sup></table>";
    LIFETIMES.refuses(page, "", &["\"10^7\" is not a number"]);
}

#[test]
fn a_row_of_dashes_under_the_header_gives_no_units() {
    LIFETIMES.same(LIFETIMES.csv.replace("status\n", "status\n,-,-\n"), "");
    LIFETIMES.refuses("time\n-\n95\n", "", &["line 2", ">1000"]);
}
