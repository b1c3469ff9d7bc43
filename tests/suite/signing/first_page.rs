//! The title block, the verdicts and the table of answers.

use super::{Reports, STUDY, with_keys};
use crate::html::{self, between, first_page};
use crate::support::{assert_close, mentions, run};

#[test]
fn the_title_block_leads_with_what_identifies_the_document() {
    let keys = "document = { Project = 'Hoist </style> \"A\"', date = 2025-03-14, revision = 1.10, \
                number = 'QR-7</style>', Sites = ['North', 'South'] }";
    let Reports { html, markdown, .. } = Reports::of(&with_keys(STUDY, "[study]", keys));

    let block = "Document number QR-7</style> Revision 1.10 Date 2025-03-14 \
                 Project Hoist </style> \"A\" Sites North, South";
    mentions(&first_page(&html), &[block]);
    mentions(
        &markdown,
        &[
            "| Document number | Revision | Date | Project | Sites |",
            "| 1.10 |",
        ],
    );

    // Every printed page names it, and the name cannot end the style sheet.
    assert_eq!(html.matches("</style>").count(), 1);
    mentions(
        between(&html, "@bottom-left { content", "}"),
        &["QR", "revision 1"],
    );
}

#[test]
fn there_is_a_line_for_each_who_signs() {
    let lines = |keys| {
        let html = Reports::of(&with_keys(STUDY, "[study]", keys)).html;
        let table = html
            .contains("id=\"signatures\"")
            .then(|| between(&html, "<table class=\"signatures", "</table>"));
        html::text(table.unwrap_or_default())
    };

    assert_eq!(lines(""), "Role Name Signature Date Prepared Approved");
    assert_eq!(
        lines("signatures = ['Design authority']"),
        "Role Name Signature Date Design authority"
    );
    assert_eq!(lines("signatures = []"), "");
}

#[test]
fn a_judged_quantity_has_one_bound_there_and_it_says_that_it_is_one_sided() {
    let results = run(STUDY);
    let percent = |path| format!("{:.1}", (1000.0 * results.number(path)).floor() / 10.0);
    let one_sided = percent("requirements.shift.lower");
    let two_sided = percent("steps.life.reliability.0.lower");
    assert_ne!(one_sided, two_sided);

    let Reports { html, summary, .. } = Reports::of(STUDY);
    let page = first_page(&html);
    assert_eq!(page.matches(&one_sided).count(), 1, "{page}");
    assert!(!page.contains(&two_sided), "{page}");
    mentions(&page, &["90 % one-sided ≥ 90 %"]);

    let section = html::text(between(&html, "id=\"about-life\"", "<figure"));
    mentions(&section, &[&two_sided, "90 % two-sided"]);
    mentions(
        &summary,
        &[
            "one-sided lower bound",
            "90 % two-sided confidence interval",
        ],
    );
}

#[test]
fn what_follows_from_a_lower_curve_is_not_passed_off_as_an_estimate() {
    let study = format!(
        "{STUDY}[steps.rounds]\nmethod = 'inspection'\nmodel = 'life.lower'\ntargets = [0.9]"
    );
    let Reports { html, summary, .. } = Reports::of(&study);

    let note = "“life” at its 90 % one-sided lower confidence bound";
    mentions(&first_page(&html), &[note, "assumes renewal"]);
    mentions(&summary, &[note]);
    assert!(!html::text(&html).contains("life.lower"));
}

#[test]
fn a_verdict_is_plain_green_only_without_an_open_warning() {
    const REASON: &str = "The rig ran on after these were counted.";
    let warned = with_keys(STUDY, "[steps.life]", "interval = 'fisher'");
    let accepted = with_keys(
        &warned,
        "[steps.life]",
        &format!("accept.few-failures = '{REASON}'"),
    );
    let [plain, warned, accepted] = [STUDY, &warned, &accepted].map(Reports::of);

    for reports in [&plain, &accepted] {
        mentions(&reports.html, &["class=\"verdict met\""]);
        assert!(!reports.markdown.contains("open warnings"));
    }
    mentions(
        &first_page(&accepted.html),
        &["See accepted warning 1.", REASON],
    );
    mentions(&accepted.markdown, &[REASON]);

    assert!(!warned.html.contains("class=\"verdict met\""));
    mentions(
        &first_page(&warned.html),
        &["met, with open warnings", "See open warning 1."],
    );
    mentions(&warned.markdown, &["MET, with open warnings"]);

    const WARNING: &str = "bounds may hold less often";
    assert_eq!(warned.html.matches(WARNING).count(), 1);
    assert_eq!(warned.markdown.matches(WARNING).count(), 1);
}

#[test]
fn a_figure_of_the_page_s_width_stands_there_and_not_in_its_section_too() {
    let html = Reports::of(STUDY).html;

    mentions(
        between(&html, "<body>", "<nav"),
        &["Probability plot", "class=\"wide\""],
    );
    assert_eq!(html.matches("<b>Probability plot").count(), 1);
}

#[test]
fn an_alarm_log_leads_with_its_mtbf_its_mttr_and_its_availability() {
    // Three units over 100 h, of which one never alarms. They are down for 2 + 4 + 6 h.
    const LOG: &str = "
        study.time_unit = 'h'
        data.log = { kind = 'outages', csv = \"unit,start,end\\na,10,12\\na,50,54\\nb,30,36\" }
        steps.up = { method = 'uptimes', data = 'log', from = 0, to = 100, fleet = 3 }
        steps.life = { method = 'kaplan-meier', data = 'up' }
        steps.mean = { method = 'average', data = 'up' }";

    assert_close(
        run(LOG).number("steps.up.mtbf.estimate"),
        288.0 / 3.0,
        1e-12,
    );
    let page = first_page(&Reports::of(LOG).html);
    mentions(
        &page,
        &["(MTBF) 96.0 h", "(MTTR) 4.00 h", "Availability 96.00 %"],
    );
}
