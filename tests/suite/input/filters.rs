//! Filling down, ranges, and the names of groups.

use super::{DEGRADATION, LIFETIMES};
use crate::support::Folder;

#[test]
fn an_empty_cell_can_repeat_the_one_above() {
    let csv = "Model,time\nP200,95\n,260\n\nP300,5\n,9\n";

    LIFETIMES.alike(
        "time\n95\n260\n",
        csv,
        "fill_down = ['Model']\nwhere.Model = 'P200'",
    );
    LIFETIMES.refuses(csv, "by = 'Model'", &["line 3", "`fill_down`"]);
    LIFETIMES.refuses(csv, "fill_down = ['Modle']", &["did you mean `Model`"]);
}

#[test]
fn a_range_includes_its_ends() {
    let csv = "time,value\n50,-3\n100,1\n200,2\n400,4\n900,0\n";
    let kept = "time,value\n100,1\n200,2\n400,4\n";

    let run = DEGRADATION.alike(kept, csv, "where.time = { min = 100, max = 400 }");
    assert_eq!(
        run.at("data.bench.left_out.where: time is not 100 … 400"),
        2
    );
    DEGRADATION.alike(kept, csv, "where.time.min = 100\nexclude.time.min = 900");
}

#[test]
fn a_range_of_dates_includes_its_last_day() {
    let csv = "time,Built\n1,31.12.2023 23:59\n2,01.01.2024 00:00\n4,30.06.2024 18:00\n8,01.07.2024\n16,\n";
    let keys = "where.Built = { min = 2024-01-01, max = 2024-06-30 }";

    LIFETIMES.alike("time\n2\n4\n", csv, keys);
}

#[test]
fn a_range_must_be_one_and_its_cells_comparable() {
    let csv = "time,Temp\n1,85\n2,hot\n";
    for span in ["{}", "{ min = 2, max = 1 }", "{ min = 'warm' }"] {
        LIFETIMES.refuses(csv, &format!("where.Temp = {span}"), &["no range"]);
    }

    LIFETIMES.refuses(csv, "where.Temp.max = 90", &["line 3", "\"hot\"", "range"]);
    LIFETIMES.alike(
        "time\n1\n",
        csv,
        "where.Temp.max = 90\nexclude.Temp = 'hot'",
    );
}

#[test]
fn names_of_one_number_are_one_group_under_the_shortest() {
    let csv = "oven,time\n85.0,1\n85,2\n85.00,3\n085,4\n105.50,5\n";
    let run = LIFETIMES.run(csv, "by = 'oven'").exits(0);

    assert_eq!(run.keys("steps.it.groups"), ["085", "85", "105.50"]);
    assert_eq!(run.at("steps.it.groups.85.failures"), 3);
}

#[test]
fn percentages_are_not_compared_with_whole_numbers() {
    let table = "time,rh\n900,60%\n700,60%\n200,95%\n300,95%\n";

    LIFETIMES.refuses(table, "exclude.rh.min = 90", &["0.9 for 90 %"]);
    LIFETIMES.alike("time\n900\n700\n", table, "exclude.rh.min = 0.9");

    let stress = "stress = [{ column = 'rh', law = 'inverse-power', use = 40 }]";
    let study = LIFETIMES.study("") + stress;
    let run = Folder::new().write("bench.dat", table).run(&study);
    run.refused_with(&["use = 0.4"]);
}
