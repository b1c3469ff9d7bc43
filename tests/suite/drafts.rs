//! `runner init --from`: the draft runs, and its guesses are the ones that a person would make.

use serde_json::{Value, json};

use crate::support::{Folder, files_of_type, in_repository, mentions};

/// The draft for a file, which must run.
#[track_caller]
fn draft(file: impl AsRef<[u8]>) -> Value {
    let folder = Folder::new();
    folder.write("data/sheet.dat", file);
    folder
        .runner(&["init", "--from", "data/sheet.dat", "case"])
        .exits(0);
    folder.runner(&["case/study.toml", "--no-report"]).exits(0);

    let study: toml::Table = folder.read("case/study.toml").parse().expect("TOML");
    serde_json::to_value(study).expect("plain values")
}

/// Asserts that the draft's source has just these keys beside its file, and returns its steps.
#[track_caller]
fn assert_source(file: impl AsRef<[u8]>, mut expected: Value) -> Value {
    let mut study = draft(file);
    expected["file"] = "../data/sheet.dat".into();

    assert_eq!(study["data"]["records"], expected);
    study["steps"].take()
}

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(in_repository("tests/fixtures").join(name)).expect(name)
}

#[test]
fn every_example_file_gets_a_draft_that_runs() {
    for file in files_of_type(&in_repository("studies/data"), "csv") {
        draft(std::fs::read(file).expect("a file"));
    }
}

#[test]
fn an_oven_test_gets_its_roles_and_its_stress() {
    let table = "Life test\n\nNo;Temp (°C);Laufzeit [h];Befund;Anzahl\n\
                 1;85;900,5;Leck;1\n2;;1000;intakt;4\n3;;700;Leck;1\n\
                 4;105;200;Leck;1\n5;;300;Riss;2\n6;;350;Leck;1\n";
    let source = json!({
        "kind": "lifetimes",
        "fill_down": ["Temp (°C)"],
        "failed": ["Leck", "Riss"],
        "columns": { "time": "Laufzeit [h]", "status": "Befund", "count": "Anzahl" },
    });

    let steps = assert_source(table, source);
    let stress = json!([{ "column": "Temp (°C)", "law": "arrhenius", "unit": "C", "use": 85 }]);
    assert_eq!(steps["life"]["stress"], stress);
}

#[test]
fn dates_of_service_get_an_as_of() {
    let table = "Serial,Installed,Failed on\nA,2024-01-05,2024-03-01\nB,2024-02-01,\nC,2024-01-09,2024-06-30\n";
    let columns = json!({ "start": "Installed", "end": "Failed on", "unit": "Serial" });
    assert_source(
        table,
        json!({ "kind": "lifetimes", "columns": columns, "as_of": "2024-06-30" }),
    );
}

#[test]
fn a_nevada_chart_is_told_by_its_shape() {
    let by_age = "Month,Sold,1,2,3\nJan,100,3,3,5\nFeb,140,2,4,\nMar,150,4,,\n";
    let columns = json!({ "shipped": "Sold" });
    assert_source(
        by_age,
        json!({ "kind": "lifetimes", "layout": "nevada", "columns": columns, "returns_by": "age" }),
    );
}

#[test]
fn columns_of_lives_are_groups_or_ovens() {
    let rows = "95,190\n260,520\n410,820\n>1000,\n";
    assert_source(
        format!("Acme,Bolt\n{rows}"),
        json!({ "kind": "lifetimes", "layout": "wide", "by": "group" }),
    );

    let steps = assert_source(
        format!("105C,85C\n{rows}"),
        json!({ "kind": "lifetimes", "layout": "wide" }),
    );
    assert_eq!(steps["life"]["stress"][0]["column"], "group");
}

#[test]
fn columns_of_readings_get_their_ovens_and_a_threshold_past_them_all() {
    let table =
        "Oven,80,80,100,100\nHours,a,b,c,d\n0,0,0,0,0\n100,1,1.2,3,4.1\n200,2.1,2.5,6,8.4\n";
    let source = json!({
        "kind": "degradation",
        "layout": "wide",
        "properties": { "Oven": 1 },
        "columns": { "time": "Hours" },
    });

    assert_eq!(assert_source(table, source)["lives"]["threshold"], 9);
}

#[test]
fn sheets_with_the_same_headers_are_stacked() {
    let source = &draft(fixture("one-visible.xlsx"))["data"]["records"];
    assert_eq!(source["sheet"], "now");

    let study = draft(fixture("ovens.xlsx"));
    assert_eq!(
        study["data"]["records"]["sheet"],
        json!(["Oven 85C", "Oven 105C"])
    );
    assert_eq!(study["steps"]["life"]["stress"][0]["column"], "sheet");
}

#[test]
fn logs_get_their_own_methods() {
    let stops = "Machine,Date,From,To\nM1,2024-01-13,08:05,10:05\nM1,2024-01-15,23:00,01:00\nM1,2024-01-19,07:00,07:30\n";
    let columns = json!({ "unit": "Machine", "start": ["Date", "From"], "end": ["Date", "To"] });
    let steps = assert_source(stops, json!({ "kind": "outages", "columns": columns }));
    assert_eq!(steps["uptimes"]["method"], "uptimes");

    let repairs = "Vehicle,km,Event\nA,120,repair\nA,900,end\nB,300,repair\nB,700,end\n";
    let columns = json!({ "unit": "Vehicle", "time": "km", "status": "Event" });
    let steps = assert_source(repairs, json!({ "kind": "repairs", "columns": columns }));
    assert_eq!(steps["repairs"]["method"], "repairable");
}

#[test]
fn a_test_without_failures_gets_a_method_that_can_answer() {
    let study = draft("hours,status\n1000,survived\n1200,survived\n");
    assert_eq!(study["steps"]["life"]["method"], "weibayes");
}

#[test]
fn what_the_reader_cannot_tell_is_set_and_marked() {
    let folder = Folder::new();
    folder.write(
        "a.csv",
        "Specimen;time\nS1;812\nS2;1.500\nS3;1.900\n\nMean;1.404\n",
    );
    let run = folder.runner(&["init", "--from", "a.csv"]).exits(0);

    let study = folder.read("study.toml");
    for key in ["kind", "decimal", "exclude", "distribution"] {
        let (before, _) = study.split_once(&format!("\n{key} = ")).expect(key);
        let mut comment = before
            .lines()
            .rev()
            .take_while(|line| line.starts_with('#'));
        assert!(
            comment.any(|line| line.starts_with("# GUESS: ")),
            "{key} in:\n{study}"
        );
    }

    let guesses = study.matches("# GUESS: ").count();
    mentions(&run.stdout, &[&format!("its {guesses} lines marked GUESS")]);
}

#[test]
fn a_faulty_file_gets_its_draft_and_its_fault() {
    let folder = Folder::new();
    folder.write("a.csv", "hours\n95\n260\n4l0\n655\n");

    folder
        .runner(&["init", "--from", "a.csv"])
        .refused_with(&["line 4", "4l0"]);
    mentions(&folder.read("study.toml"), &["time = \"hours\""]);
}

#[test]
fn nothing_is_overwritten_or_drafted_from_nothing() {
    let folder = Folder::new();
    folder
        .write("a.csv", "time\n1\n2\n")
        .write("words.csv", "a,b\nx,y\n");

    folder
        .runner(&["init", "--from", "b.csv", "new"])
        .refused_with(&["b.csv"]);
    folder
        .runner(&["init", "--from", "words.csv"])
        .refused_with(&["no column of times"]);
    assert!(!folder.has("study.toml") && !folder.has("new"));

    folder.write("study.toml", "mine");
    folder
        .runner(&["init", "--from", "a.csv"])
        .refused_with(&["exists already"]);
    assert_eq!(folder.read("study.toml"), "mine");
}

#[test]
fn of_several_dates_the_installation_and_the_failure_are_taken() {
    let table = "S/N,Shipped,Commissioned,Date failed\n\
                 A,2023-12-01,2024-01-05,2024-03-01\nB,2023-12-02,2024-02-01,2024-06-30\n";
    let columns = json!({ "start": "Commissioned", "end": "Date failed", "unit": "S/N" });
    assert_source(table, json!({ "kind": "lifetimes", "columns": columns }));
}

#[test]
fn where_one_status_is_written_the_empty_cell_is_the_other() {
    let marking = |status: &str| {
        let study = draft(format!(
            "hours,Result\n95,\n260,{status}\n410,\n1000,{status}\n"
        ));
        let source = &study["data"]["records"];
        json!([source["failed"], source["survived"]])
    };

    assert_eq!(marking("still running"), json!([[""], null]));
    assert_eq!(marking("x"), json!([["x"], [""]]));
}

#[test]
fn a_column_of_reasons_does_not_turn_stops_into_lives() {
    let log = "Date,Stopped,Restarted,Downtime (min),Reason\n\
               2025-01-06,15:30,16:24,54,Jam\n2025-01-14,03:52,04:57,65,Motor\n2025-01-20,19:10,19:56,46,Jam\n";
    let columns = json!({ "start": ["Date", "Stopped"], "end": ["Date", "Restarted"] });
    assert_source(log, json!({ "kind": "outages", "columns": columns }));
}

#[test]
fn work_orders_are_repairs_and_their_numbers_no_readings() {
    let orders = "WO,Vehicle,Odometer (km)\n7012,A,1200\n7030,B,800\n7044,A,5100\n7051,B,6400\n";
    let columns = json!({ "unit": "Vehicle", "time": "Odometer (km)" });
    assert_source(orders, json!({ "kind": "repairs", "columns": columns }));
}

#[test]
fn a_layout_that_no_reader_takes_gets_advice_and_no_draft() {
    for (table, advice) in [
        (
            "Part,0 h,250 h,500 h\nC1,100,98,95\nC2,101,97,93\n",
            "transpose",
        ),
        (
            "Hours,Qty tested,Qty failed\n168,77,1\n500,76,2\n",
            "lower,upper,count",
        ),
        (
            "Hours,Failures,Suspensions\n168,1,0\n500,1,40\n",
            "time,status,count",
        ),
    ] {
        let folder = Folder::new();
        folder.write("a.csv", table);
        folder
            .runner(&["init", "--from", "a.csv"])
            .refused_with(&[advice]);
    }
}

#[test]
fn of_two_tables_the_first_is_drafted() {
    let tables = "time,status\n95,failed\n260,failed\n410,failed\n1000,survived\n\ntime,status,mode\n5000,failed,a\n";
    assert_eq!(draft(tables)["data"]["records"]["header_row"], 1);
}

#[test]
fn columns_that_only_look_like_a_role_do_not_get_it() {
    for (table, columns) in [
        (
            "Hours,Site\n95,N\n260,S\n410,N\n",
            json!({ "time": "Hours" }),
        ),
        (
            "Unit,Repair time (h),Hours\nA,2,95\nB,5,260\nC,3,410\n",
            json!({ "time": "Hours", "unit": "Unit" }),
        ),
        (
            "Hours at install,Hours at removal\n100,195\n900,1160\n40,450\n",
            json!({ "start": "Hours at install", "end": "Hours at removal" }),
        ),
        (
            "Hours,Failure date\n95,2024-03-01\n260,2024-04-02\n1000,\n",
            json!({ "time": "Hours", "status": "Failure date" }),
        ),
        (
            "Machine,Failure date,Restored\nA,2024-03-01,2024-03-02\nB,2024-04-02,2024-04-05\n",
            json!({ "start": "Failure date", "end": "Restored" }),
        ),
    ] {
        assert_eq!(draft(table)["data"]["records"]["columns"], columns);
    }
}

/// Three ovens, with three things in each that lose strength, numbered afresh in each oven.
fn ageing(header: &str, row: impl Fn(u32, u32, u32) -> String) -> String {
    let mut table = format!("{header},Hours,Strength\n");
    for (speed, oven) in [(1, 80), (2, 100), (4, 120)] {
        for (number, hours) in
            (1..=3).flat_map(|number| [0, 100, 200, 400].map(|hours| (number, hours)))
        {
            let scatter = f64::from(7 * number + oven + hours).sin();
            let strength = 50.0 - 0.01 * f64::from(speed * hours) + scatter;
            table += &format!("{},{hours},{strength:.2}\n", row(oven, number, hours));
        }
    }
    table
}

fn draft_of(table: &str) -> String {
    let folder = Folder::new();
    folder
        .write("a.csv", table)
        .runner(&["init", "--from", "a.csv"])
        .exits(0);
    folder.runner(&["study.toml"]).exits(0);
    folder.read("study.toml")
}

#[test]
fn specimens_get_their_fit_and_their_ovens_though_the_unaged_have_none() {
    for unaged in ["", "unaged"] {
        let cell = |oven: u32, _, hours| {
            if hours == 0 {
                unaged.to_owned()
            } else {
                oven.to_string()
            }
        };
        mentions(
            &draft_of(&ageing("Oven (°C)", cell)),
            &["destructive-fit", "\nstress = ", "use = 80"],
        );
    }
}

#[test]
fn units_that_are_numbered_afresh_in_each_oven_are_no_specimens() {
    let table = ageing("Oven (°C),LED no.", |oven, number, _| {
        format!("{oven},{number}")
    });
    mentions(&draft_of(&table), &["kind = \"degradation\"", "LED no."]);
}
