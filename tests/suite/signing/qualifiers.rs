//! What must be said beside a number, so that it does not mislead.

use super::{Reports, STUDY};
use crate::html::{self, first_page};
use crate::support::{Folder, mentions, run};

/// Six lots, whose lives fall from each to the next but for the last.
fn lots() -> String {
    let mut rows = String::from("lot,time");
    for (lot, scale) in [
        ("a", 60),
        ("b", 50),
        ("c", 40),
        ("d", 30),
        ("e", 10),
        ("f", 20),
    ] {
        for life in [8, 9, 10, 11, 12] {
            rows += &format!("\\n{lot},{}", life * scale);
        }
    }

    format!(
        "data.d = {{ kind = 'lifetimes', by = 'lot', csv = \"{rows}\" }}
        steps.life = {{ method = 'life-fit', data = 'd', distribution = 'normal', life_at = ['B50'] }}
        requirements.long = {{ model = 'life', mean_life = 50 }}"
    )
}

#[test]
fn a_verdict_on_groups_gives_the_margin_of_the_worst() {
    // Student's bound for the lot e is 100 − 1.533 · 15.81 / √5 = 89.2.
    let page = first_page(&Reports::of(&lots()).html);

    mentions(
        &page,
        &["For lot e, the worst group: The lower bound clears it by 39."],
    );
}

#[test]
fn of_many_groups_the_lowest_stand_on_the_first_page() {
    let page = first_page(&Reports::of(&lots()).html);

    mentions(
        &page,
        &[
            "lot e: Median",
            "lot f: Median",
            "lot d: Median",
            "the lowest answers",
        ],
    );
    assert!(!page.contains("lot a: Median"));
}

#[test]
fn a_verdict_on_one_failure_mode_says_so() {
    const MODES: &str = "
        data.d = { kind = 'lifetimes', csv = \"time,mode\\n50,seal\\n70,seal\\n90,seal\\n9,shaft\" }
        steps.life = { method = 'life-fit', data = 'd', distribution = 'weibull', mode = 'seal' }
        requirements.long = { model = 'life', mean_life = 20 }";

    mentions(
        &Folder::new().run(MODES).stdout,
        &["MET. For the mode seal alone: A mean life"],
    );
}

#[test]
fn a_bound_just_above_its_target_is_not_printed_below_it() {
    let with_target =
        |target: f64| format!("{STUDY}[requirements.close]\nmodel = 'life'\nmean_life = {target}");
    let bound = run(&with_target(1.0)).number("requirements.close.lower");

    let target = (bound * 10.0).floor() / 10.0 - 0.1;
    let summary = Folder::new().run(&with_target(target)).stdout;
    let (_, line) = summary.split_once("close: MET").expect("a verdict");
    let (_, rest) = line.split_once("lower bound is ").expect("a bound");
    let digits = rest.split_whitespace().next().expect("a number");
    let printed: f64 = digits.replace(',', "").parse().expect("a number");

    assert!(target < printed && printed <= bound, "{line}");
}

#[test]
fn a_requirement_on_a_lower_curve_marks_its_own_row_and_gives_no_estimate() {
    let study = format!("{STUDY}[requirements.curve]\nmodel = 'life.lower'\nmean_life = 10");
    let summary = Folder::new().run(&study).stdout;
    let verdict = summary.lines().find(|line| line.contains("curve: MET"));
    assert!(!verdict.expect("a verdict").contains("The estimate"));

    let page = first_page(&Reports::of(&study).html);
    mentions(&page, &["Mean life, on the lower curve"]);
    assert!(!page.contains("no estimate"));
}

#[test]
fn the_advice_on_a_lower_curve_of_too_little_confidence_gives_a_bound() {
    const SERVICE: &str = "
        data.d = { kind = 'lifetimes', failures = [50, 70, 90, 110] }
        steps.life = { method = 'life-fit', data = 'd', distribution = 'weibull', confidence = 0.9 }
        steps.service = { method = 'inspection', model = 'life.lower', targets = [0.9] }";

    mentions(
        &Folder::new().run(SERVICE).stderr,
        &["This step asks for 95 % on one side"],
    );
    assert_eq!(
        Folder::new()
            .run(&SERVICE.replace("0.9 }", "0.95 }"))
            .stderr,
        ""
    );
}

#[test]
fn a_log_of_two_sites_has_the_answers_of_each_and_what_they_rest_on() {
    const LOG: &str = "
        data.d = { kind = 'outages', by = 'site', csv = \"site,start,end\\nN,0,2\\nN,40,43\\nN,70,75\\nS,50,51\\nS,90,92\" }
        steps.up = { method = 'uptimes', data = 'd', from = 0, to = 100 }";
    let html = Reports::of(LOG).html;

    mentions(
        &first_page(&html),
        &[
            "site N: Mean time between failures (MTBF) 45.0",
            "site S: Availability 97.00 %",
        ],
    );
    mentions(
        &html::text(&html),
        &["rests on 2 outages in 90.0 of service"],
    );
}

#[test]
fn the_parameters_of_a_mixture_name_their_population() {
    const MIXED: &str = "
        data.d = { kind = 'lifetimes', failures = [8, 9, 10, 11, 12, 13, 800, 900, 1000, 1100, 1200, 1300] }
        steps.life = { method = 'life-fit', data = 'd', distribution = 'lognormal', components = 2 }";

    mentions(
        &Reports::of(MIXED).markdown,
        &[
            "μ of ln life, shorter-lived population",
            "μ of ln life, longer-lived population",
        ],
    );
}

#[test]
fn a_diff_pairs_answers_by_their_question() {
    const ASKED: &str = "
        steps.part = { method = 'life-model', distribution = 'exponential', parameters = { rate = 0.01 }, reliability_at = [20] }";
    let folder = Folder::new();
    folder
        .write("old.toml", ASKED)
        .write("new.toml", ASKED.replace("[20]", "[10, 20]"));

    let changes = folder
        .runner(&["diff", "old.toml", "new.toml"])
        .exits(1)
        .stdout;
    mentions(&changes, &["Reliability at 10: absent → present"]);
    assert!(!changes.contains("Reliability at 20"), "{changes}");
}

#[test]
fn a_figure_of_some_groups_says_that_it_lacks_the_others() {
    let seven = lots().replace("lot,time", "lot,time\\ng,700\\ng,800\\ng,900");

    mentions(&Reports::of(&seven).markdown, &["only 6 of the 7 groups"]);
    assert!(!Reports::of(&lots()).markdown.contains("may lack the worst"));
}
