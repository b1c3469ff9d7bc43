//! Logs of outages and of repairs, in the shapes that machines and workshops keep.

use super::{OUTAGES, REPAIRS};
use crate::support::{Folder, Run, assert_close, mentions};

#[test]
fn a_log_of_one_machine_needs_no_unit() {
    let run = OUTAGES.same(OUTAGES.csv.replace("unit,", "").replace("A,", ""), "");
    assert!(run.find("data.bench.checks.unused-column").is_none());
}

#[test]
fn machines_under_another_header_are_not_pooled_in_silence() {
    let log = "Line,start,end\nPress,0,1\nMill,2,3\nPress,9,10\n";
    mentions(
        &OUTAGES.warns(log, "", "unused-column").stderr,
        &["unit = \"Line\""],
    );

    let run = OUTAGES.run(log.replace("Line", "Cause"), "").exits(0);
    assert!(run.find("data.bench.checks.unused-column").is_none());
}

#[test]
fn a_date_a_clock_time_and_a_duration_make_an_alarm() {
    let log = "Date,Clock,Minutes\n\
               01.03.2024,08:00,90\n14.03.2024,1:15 PM,105\n02.04.2024,00:00,720\n20.04.2024,22:00,\n";
    let keys = "columns = { start = ['Date', 'Clock'], duration = 'Minutes' }";
    OUTAGES.same(log, &format!("{keys}\ntime_unit = 'min'"));

    OUTAGES.warns(log, keys, "header-unit");
    OUTAGES.refuses(log, "columns.start = 'Clock'", &["\"Date\", \"Time\""]);
    let dates_alone = OUTAGES.warns(
        log,
        "columns = { start = 'Date', end = false }",
        "unused-column",
    );
    mentions(&dates_alone.stderr, &["start = [\"Date\", \"Clock\"]"]);
}

#[test]
fn beside_one_date_an_earlier_end_is_on_the_next_day() {
    let log = "Date,From,To\n2024-03-01,23:00,01:00\n2024-03-03,08:00,\n";
    let keys = "columns = { start = ['Date', 'From'], end = ['Date', 'To'] }";

    OUTAGES.alike(
        "start,end\n2024-03-01 23:00,2024-03-02 01:00\n2024-03-03 08:00,\n",
        log,
        keys,
    );
}

#[test]
fn alarms_without_a_length_give_no_availability() {
    let run = OUTAGES.run("start\n0\n10\n30\n", "").exits(0);
    assert_eq!(run.number("steps.it.total_time"), 30.0);
    assert_eq!(run.bounded("steps.it.availability").estimate, None);
    assert_eq!(run.bounded("steps.it.mean_repair_time").estimate, None);

    OUTAGES.warns("start,Stopped until\n0,1\n10,11\n", "", "unused-column");
}

const CAUSES: &str = "start,end,cause\n0,1,motor\n10,11,motor\n50,51,jam\n100,101,jam\n";

#[test]
fn a_filter_does_not_shrink_the_window() {
    for keys in ["where.cause = 'motor'", "exclude.cause = 'jam'"] {
        let run = OUTAGES.run(CAUSES, keys).exits(0);
        assert_eq!(run.number("steps.it.total_time"), 9.0 + 89.0);
        assert_eq!(run.at("steps.it.censored"), 1);
    }

    let dated = "start,cause\n13.03.2024,motor\n14.03.2024,motor\n23.03.2024,jam\nsee notes,-\n";
    let run = OUTAGES.run(dated, "where.cause = 'motor'").exits(0);
    assert_eq!(run.number("steps.it.total_time"), 240.0);
}

#[test]
fn time_that_a_range_leaves_out_is_no_uptime() {
    let run = OUTAGES.run(CAUSES, "where.start.max = 60").exits(0);
    assert_eq!(run.number("steps.it.total_time"), 9.0 + 39.0);
}

fn with_fleet(by: &str, fleet: &str) -> Run {
    let log =
        "unit,site,cause,start,end\nA,north,jam,0,10\nA,north,belt,20,30\nB,south,jam,100,110\n";
    let folder = Folder::new();
    folder.write("bench.dat", log);
    folder.run(&format!(
        "{}fleet = {fleet}",
        OUTAGES.study(&format!("by = '{by}'"))
    ))
}

#[test]
fn groups_of_units_each_have_a_fleet_of_their_own() {
    with_fleet("site", "6").refused_with(&["whole fleet", "\"north\" = …"]);
    with_fleet("site", "{ north = 4 }").refused_with(&["\"south\""]);
    with_fleet("site", "{ north = 4, south = 2, west = 1 }").refused_with(&["\"west\""]);

    let run = with_fleet("site", "{ north = 4, south = 2 }").exits(0);
    let availability = run.number("steps.it.groups.north.availability.estimate");
    assert_close(availability, 1.0 - 20.0 / 400.0, 1e-12);
}

#[test]
fn groups_of_causes_share_the_whole_fleet() {
    let run = with_fleet("cause", "6").exits(0);
    let availability = run.number("steps.it.groups.belt.availability.estimate");
    assert_close(availability, 1.0 - 10.0 / 600.0, 1e-12);
}

#[test]
fn a_unit_is_at_risk_only_within_its_windows() {
    let table = "unit,time,status\n\
                 A,100,repair\nA,450,repair\nA,600,end\n\
                 B,0,Start\nB,50,End\nB,400,Start\nB,500,Repair\nB,600,End\n";

    // One unit is at risk at 100, and two are at 450 and at 500.
    for keys in ["", "failed = ['repair']"] {
        let run = REPAIRS.run(table, keys).exits(0);
        assert_eq!(run.number("steps.it.mean_count.0.estimate"), 2.0);
    }

    let unwatched = table.replace("B,500", "B,300");
    REPAIRS.refuses(unwatched, "", &["line 8", "not being watched"]);
}

#[test]
fn ages_count_from_each_units_start() {
    let dated = "unit,time,status\n\
                 A,2024-03-01 00:00,start\nA,2024-03-06 00:00,repair\nA,2024-03-21 00:30,repair\n\
                 A,2024-04-07 12:00,end\n\
                 B,2024-05-01 00:00,start\nB,2024-05-13 12:00,repair\n";
    REPAIRS.same(dated, "as_of = 2024-06-11T16:00:00");

    let unstarted = dated.replace("B,2024-05-01 00:00,start\n", "");
    REPAIRS.refuses(unstarted, "", &["line 6", "unit B", "`start`"]);
}

#[test]
fn a_list_of_times_is_one_units_repairs() {
    let whole = "unit,time,status\nA,120,repair\nA,480,repair\nA,900,end\n";
    REPAIRS.alike(whole, "time\n120\n480\n", "as_of = 900");
    REPAIRS.warns("time\n120\n480\n900\n", "", "no-end");
}

#[test]
fn clock_times_may_lack_their_colon() {
    let clean = "start,end\n2024-03-01 23:00,2024-03-02 01:00\n2024-03-03 08:05,\n";
    let keys = "columns = { start = ['Date', 'From'], end = ['Date', 'To'] }";

    OUTAGES.alike(
        clean,
        "Date,From,To\n2024-03-01,2300,0100\n2024-03-03,805,\n",
        keys,
    );
    OUTAGES.alike(
        clean,
        "Date,From,To\n2024-03-01,23.00,01.00\n2024-03-03,08.05,\n",
        keys,
    );
}

#[test]
fn the_unit_of_a_duration_counts_in_a_study_that_states_none() {
    let run = |log: &str, keys: &str| {
        let study = OUTAGES.study(keys).replace("time_unit = 'h'", "");
        Folder::new().write("bench.dat", log).run(&study).exits(0)
    };

    let in_cells = run(
        "start,duration\n2024-01-01 08:00,120 min\n2024-01-02 08:00,120 min\n",
        "",
    );
    assert_eq!(in_cells.number("steps.it.total_time"), 22.0);

    let in_header = run(
        "start,Stop (min)\n2024-01-01 08:00,2\n2024-01-02 08:00,2\n",
        "columns.duration = 'Stop (min)'",
    );
    mentions(&in_header.stderr, &["[header-unit]", "time_unit = \"min\""]);
}

#[test]
fn files_that_overlap_in_time_are_not_one_machine() {
    let folder = Folder::new();
    folder.write("a.csv", "time,status\n100,repair\n300,repair\n500,end\n");
    folder.write("b.csv", "time,status\n200,repair\n450,repair\n600,end\n");
    let repairs = folder
        .run(&REPAIRS.study("").replace("bench.dat", "*.csv"))
        .exits(0);
    assert_eq!(repairs.number("steps.it.mean_count.0.estimate"), 2.0);

    folder.write("a.csv", "start,end\n0,1\n50,51\n");
    folder.write("b.csv", "start,end\n0,1\n40,41\n");
    let outages = folder
        .run(&OUTAGES.study("").replace("bench.dat", "*.csv"))
        .exits(0);
    assert_eq!(outages.number("steps.it.total_time"), 49.0 + 39.0 + 9.0);
}

#[test]
fn an_inspection_does_not_end_a_unit_before_as_of() {
    let inspected = "unit,time,status\nA,120,repair\nA,300,PM\nA,480,repair\n";
    let clean = "unit,time,status\nA,120,repair\nA,480,repair\nA,900,end\n";

    let run = REPAIRS.alike(
        clean,
        inspected,
        "failed = ['repair']\nsurvived = ['PM']\nas_of = 900",
    );
    mentions(&run.stderr, &["[no-end]", "\"PM\""]);
}

#[test]
fn dates_that_have_lost_their_format_are_no_ages() {
    let repairs = "time,status\n45304,start\n45334,repair\n45604,end\n";
    REPAIRS.warns(repairs, "time_unit = 'd'", "numeric-dates");

    let keys = "columns.start = ['Date', 'Clock']";
    OUTAGES.refuses(
        "Date,Clock\n45304,08:05\n",
        keys,
        &["format the cells as dates"],
    );
}
