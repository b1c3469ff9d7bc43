//! To choose among a log's events takes no unit out of the fleet.

use super::{OUTAGES, REPAIRS};
use crate::support::mentions;

const PARTS: &str = "unit,time,status,part\n\
                     A,100,repair,pump\nA,300,repair,seal\nA,900,end,\n\
                     B,200,repair,pump\nB,450,repair,pump\nB,900,end,\n\
                     C,400,repair,seal\nC,900,end,\n";

const PUMPS: &str = "unit,time,status\n\
                     A,100,repair\nA,900,end\nB,200,repair\nB,450,repair\nB,900,end\nC,900,end\n";

#[test]
fn a_filter_on_the_part_keeps_the_rows_that_end_a_unit() {
    REPAIRS.alike(PUMPS, PARTS, "where.part = 'pump'");
    REPAIRS.alike(PUMPS, PARTS, "exclude.part = 'seal'");
}

#[test]
fn each_part_is_counted_over_all_units() {
    let run = REPAIRS.run(PARTS, "by = 'part'").exits(0);
    let count = |part: &str| run.number(&format!("steps.it.groups.{part}.mean_count.0.estimate"));

    assert_eq!([count("pump"), count("seal")], [1.0, 2.0 / 3.0]);
}

#[test]
fn a_unit_without_the_chosen_repair_runs_until_as_of() {
    let bare = "unit,time,part\nA,100,pump\nA,300,seal\nB,200,pump\nB,450,pump\nC,400,seal\n";
    REPAIRS.alike(PUMPS, bare, "where.part = 'pump'\nas_of = 900");
}

#[test]
fn a_filter_on_what_the_units_are_still_chooses_units() {
    let sites = "unit,time,status,site\nA,100,repair,north\nA,900,end,north\nB,50,repair,south\nB,900,end,south\n";
    REPAIRS.alike(
        "unit,time,status\nA,100,repair\nA,900,end\n",
        sites,
        "where.site = 'north'",
    );
}

#[test]
fn ends_stay_where_no_unit_has_two_parts() {
    let sparse = PARTS.replace("A,300,repair,seal\n", "");

    let run = REPAIRS.alike(PUMPS, &sparse, "where.part = 'pump'");
    mentions(&run.stderr, &["[filter-subject]", "\"part\" = \"event\""]);

    let run = REPAIRS.alike(
        PUMPS,
        &sparse,
        "where.part = 'pump'\ndescribes.part = 'event'",
    );
    assert!(run.find("data.bench.checks.filter-subject").is_none());
}

#[test]
fn one_mistyped_site_does_not_put_all_units_at_each() {
    let mut log = "unit,time,site\nS,100,south\nS,200,south\nT,150,north\nT,250,nroth\n".to_owned();
    for unit in ["U", "V", "W"] {
        log += &format!("{unit},300,north\n{unit},400,north\n");
    }

    let south = "unit,time,status\nS,100,repair\nS,200,repair\nS,900,end\n";
    let run = REPAIRS.alike(south, log, "where.site = 'south'\nas_of = 900");
    mentions(&run.stderr, &["[filter-subject]", "within one unit"]);
}

/// Three campaigns of 60 hours, each with an alarm every ten.
fn campaigns() -> String {
    let alarm = |index: u32| format!("{},{}\n", 10 * index, ["a", "b", "c"][index as usize / 6]);
    format!("start,campaign\n{}", (0..18).map(alarm).collect::<String>())
}

#[test]
fn a_filter_that_chooses_a_period_can_narrow_the_window() {
    for keys in ["where.campaign = 'b'", "exclude.campaign = 'b'"] {
        let run = OUTAGES.warns(campaigns(), keys, "filter-subject");
        mentions(&run.stderr, &["\"campaign\" = \"period\""]);
    }

    let run = OUTAGES
        .run(
            campaigns(),
            "where.campaign = 'b'\ndescribes.campaign = 'period'",
        )
        .exits(0);
    assert_eq!(run.number("steps.it.total_time"), 50.0);
    assert!(run.find("data.bench.checks.filter-subject").is_none());
}

#[test]
fn a_period_cut_from_the_middle_is_not_uptime_in_silence() {
    for keys in [
        "exclude.start = { min = 60, max = 110 }",
        "exclude.campaign = 'b'\ndescribes.campaign = 'period'",
    ] {
        let run = OUTAGES.warns(campaigns(), keys, "filter-subject");
        mentions(&run.stderr, &["two sources"]);
    }
}

#[test]
fn groups_that_follow_one_another_have_windows_of_their_own() {
    let uptime = |keys: &str| {
        let run = OUTAGES
            .run(campaigns(), &format!("by = 'campaign'\n{keys}"))
            .exits(0);
        run.number("steps.it.groups.a.total_time")
    };

    assert_eq!(uptime(""), 50.0);
    assert_eq!(uptime("describes.campaign = 'period'"), 50.0);
    assert_eq!(uptime("describes.campaign = 'event'"), 170.0);
}

#[test]
fn a_year_of_repairs_is_not_spread_over_all_years_in_silence() {
    let log = "unit,time,Year\nA,100,2023\nA,9000,2024\n";

    REPAIRS.warns(log, "where.Year = 2024\nas_of = 12000", "filter-subject");
    REPAIRS.refuses(
        log,
        "describes.Year = 'period'",
        &["`start` and an `end` row"],
    );
}

#[test]
fn periods_that_recur_do_not_hide_the_time_between_them() {
    let log = "start,season\n0,wet\n10,dry\n20,wet\n30,dry\n";
    OUTAGES.warns(
        log,
        "by = 'season'\ndescribes.season = 'period'",
        "filter-subject",
    );
}
