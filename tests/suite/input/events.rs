//! To choose among a log's events takes no unit out of the fleet.

use super::REPAIRS;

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
