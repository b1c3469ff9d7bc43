//! The inputs, the figures and the formulas of the steps, and the appendix.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{Reports, STUDY};
use crate::bundled::bundled;
use crate::html::{self, between, first_page};
use crate::model_matrix::{CONSUMERS, MODELS};
use crate::support::{Folder, assert_no_faults, in_repository, mentions, read_text};

fn bundled_html(name: &str) -> &'static str {
    let study = bundled().iter().find(|study| study.name == name);
    &study.expect("a bundled study").html
}

fn inputs_of(step: &str, html: &str) -> String {
    let section = between(html, &format!("id=\"about-{step}\""), "</section>");
    html::text(between(section, "<dl", "</dl>"))
}

#[test]
fn what_was_stated_and_what_was_left_to_its_default_are_both_printed() {
    let study = format!(
        "{STUDY}[steps.service]\nmethod = 'inspection'\nmodel = 'life'\ncosts = {{ planned = 137, failure = 2960 }}"
    );
    let html = Reports::of(&study).html;

    let fit = [
        "distribution Weibull",
        "estimator maximum likelihood (default)",
        "draws 10,000 (default)",
    ];
    mentions(&inputs_of("life", &html), &fit);
    mentions(
        &inputs_of("service", &html),
        &["planned replacement: 137; failure: 2,960"],
    );
    mentions(&first_page(&html), &["137", "2,960"]);
}

/// The schema of each method's keys, by its name.
fn schemas_of_methods(schema: &Value, found: &mut Vec<(String, Value)>) {
    let method = schema["properties"]["method"]["const"].as_str();
    if let Some(method) = method.filter(|_| schema["properties"].get("title").is_some()) {
        return found.push((method.to_owned(), schema.clone()));
    }

    let inner = schema
        .as_object()
        .into_iter()
        .flat_map(|table| table.values());
    for inner in inner.chain(schema.as_array().into_iter().flatten()) {
        schemas_of_methods(inner, found);
    }
}

fn methods() -> Vec<(String, Value)> {
    let schema = Folder::new().runner(&["schema"]).exits(0).stdout;
    let mut found = Vec::new();
    schemas_of_methods(&serde_json::from_str(&schema).expect("JSON"), &mut found);
    assert!(found.len() > 20);
    found
}

/// Every key of a schema and of the tables within it, and every word that they take.
fn keys_and_choices(schema: &Value, found: &mut BTreeSet<String>) {
    const NOT_PRINTED: [&str; 9] = [
        "method",
        "title",
        "note",
        "full_tables",
        "accept",
        "sides",
        "reliability_at",
        "life_at",
        "hazard_at",
    ];

    for (key, inner) in schema["properties"].as_object().into_iter().flatten() {
        if !NOT_PRINTED.contains(&key.as_str()) {
            found.insert(key.clone());
            keys_and_choices(inner, found);
        }
    }

    let choices = schema["enum"].as_array().into_iter().flatten();
    found.extend(choices.filter_map(Value::as_str).map(str::to_owned));
    let alternatives = schema["anyOf"].as_array().into_iter().flatten();
    for inner in alternatives
        .chain(schema.get("items"))
        .chain(schema.get("additionalProperties"))
    {
        keys_and_choices(inner, found);
    }
}

#[test]
fn every_key_and_every_choice_has_words_for_a_reader() {
    let mut all = BTreeSet::new();
    for (_, schema) in methods() {
        keys_and_choices(&schema, &mut all);
    }

    let terms = read_text(&in_repository("templates/en/terms.ftl"));
    all.retain(|word| !terms.contains(&format!("[{word}]")));
    assert!(all.is_empty(), "terms.ftl lacks {all:?}");
}

fn every_method() -> String {
    format!("{MODELS}\n{}", CONSUMERS.replace("MODEL", "pivotal"))
}

/// Whether a key has a value in effect even where the study gives none.
fn has_default(key: &str, schema: &Value) -> bool {
    // Draws are printed only where there are any, and a step's confidence and sides in one line.
    let is_apart = ["draws", "confidence", "sides", "full_tables"].contains(&key);
    let about = schema["description"].as_str().unwrap_or_default();
    !is_apart
        && (about.contains("Default:")
            || schema["type"][0] == "boolean"
            || schema["type"] == "boolean")
}

#[test]
fn each_default_of_each_method_is_printed() {
    // It only names the rows of a table, whose heading says by what.
    const EXEMPT: [(&str, &str); 1] = [("forecast", "column")];
    const PLAN: &str =
        "steps.plan = { method = 'test-plan', reliability = 0.9, time = 100, duration = 100 }";
    const LABELS: &str = "{% for step in steps %}{% for input in step.assumptions %}\
                          {{ step.method }} {{ input.key | safe }};{% endfor %}{% endfor %}";

    let folder = Folder::new();
    folder.copy_from(&in_repository("studies"));
    folder
        .write("labels/report.md", LABELS)
        .write("case.toml", every_method())
        .write("plan.toml", PLAN);
    let mut printed = String::from(";");
    for study in crate::support::files_of_type(folder.path(), "toml") {
        let (study, name) = (study.to_string_lossy(), crate::support::stem(&study));
        folder.runner(&[&*study, "--set", "study.templates=labels"]);
        printed += folder.read(&format!("outputs/{name}/report.md")).trim();
    }

    let mut faults = Vec::new();
    for (method, schema) in methods() {
        for (key, about) in schema["properties"].as_object().into_iter().flatten() {
            let is_due = has_default(key, about) && !EXEMPT.contains(&(&method, key));
            if is_due && !printed.contains(&format!(";{method} {key};")) {
                faults.push(format!("{method} does not print its `{key}`"));
            }
        }
    }
    assert_no_faults(&faults);
}

#[test]
fn every_formula_is_typeset_and_no_reader_meets_a_key_for_a_name() {
    let folder = Folder::new();
    folder.run(&every_method());
    let all_models = folder.read("outputs/case/report.html");

    for html in bundled()
        .iter()
        .map(|study| &study.html)
        .chain([&all_models])
    {
        assert!(html.contains("<math") && !html.contains("<merror"));

        let text = html::text_without(html, &["pre", "code", "math"]);
        for machine_language in [
            "^",
            "steps.",
            "_spread",
            "reading_error",
            "Life distribution: ",
        ] {
            let found = text
                .find(machine_language)
                .map(|at| &text[text.floor_char_boundary(at.saturating_sub(60))..]);
            assert_eq!(
                found.map(|rest| rest.chars().take(120).collect::<String>()),
                None
            );
        }
    }
}

#[test]
fn a_probability_plot_has_its_parameters_its_counts_and_its_ties() {
    let results = crate::support::run(STUDY);
    let shape = format!(
        "β = {:.3}",
        results.number("steps.life.parameters.shape.estimate")
    );

    let html = Reports::of(STUDY).html;
    mentions(
        &first_page(&html),
        &[&shape, "η = 1,", "8 failed, 2 survived", "×2"],
    );
    mentions(&html, &["Likelihood contours"]);
}

#[test]
fn a_stress_level_without_failures_has_its_line() {
    mentions(
        &first_page(bundled_html("motor-insulation")),
        &["150 °C, no failures", "Eₐ = 0.855"],
    );
}

#[test]
fn groups_are_laid_over_one_another_with_their_bands() {
    const GROUPS: &str = "
        data.d = { kind = 'lifetimes', by = 'lot', csv = \"lot,time\\na,3\\na,5\\na,8\\nb,9\\nb,14\\nb,20\" }
        steps.life = { method = 'life-fit', data = 'd', distribution = 'weibull' }";
    const BAND: &str = "opacity=\".18\"";

    let folder = Folder::new();
    folder.run(GROUPS).exits(0);
    let figure = |id| folder.read(&format!("outputs/case/figures/life-{id}.svg"));

    for svg in [figure("groups-probability"), figure("groups")] {
        assert_eq!(svg.matches(BAND).count(), 2);
    }
    mentions(
        &figure("groups-probability"),
        &["lot a: β = ", "lot b: β = "],
    );
    mentions(&figure("groups-contours"), &["lot a", "lot b"]);
}

#[test]
fn a_model_that_lost_has_a_row_and_its_warnings_stay_there() {
    let html = bundled_html("alarm-log");

    assert_eq!(html.matches("<section class=\"step\"").count(), 5);
    let row = html::text(between(html, "<tr id=\"about-by-count\"", "</tr>"));
    mentions(
        &row,
        &[
            "stopped at failure: 13",
            "failure rate λ = ",
            "contradict a constant",
        ],
    );
    assert!(!first_page(html).contains("contradict"));
}

#[test]
fn the_appendix_has_the_rows_as_read_and_the_study_as_written() {
    const ROWS: &str = "
        # ``` </pre> stays text
        [data.d]
        kind = 'lifetimes'
        csv = \"time,count\\n1234.5678,2\\n>2000,3\\n<50,1\"";
    let Reports { html, markdown, .. } = Reports::of(ROWS);

    let rows = html::text(between(&html, "<div class=\"abreast\"", "</table>"));
    let expected = "Working at Failed by State Count \
                    1,234.5678 1,234.5678 failed 2 2,000 – survived 3 0 50 failed 1";
    assert_eq!(rows, expected);

    mentions(
        between(&html, "<pre", "</pre>"),
        &["&lt;/pre&gt; stays text", "&lt;50,1"],
    );
    mentions(&markdown, &[&format!("````toml\n{ROWS}\n````")]);
}
