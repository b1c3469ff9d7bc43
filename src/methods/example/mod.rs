//! The method that `docs/architecture.md` shows. It is registered in tests only.

pub mod median;

#[cfg(test)]
mod tests {
    use crate::{Options, Study};
    use serde_json::Value;

    const STUDY: &str = r#"
        [steps.part]
        method = "life-model"
        distribution = "exponential"
        parameters = { rate = 0.001 }

        [steps.half]
        method = "median"
        model = "part"
    "#;

    #[test]
    fn the_page_shows_this_method_and_its_wording() {
        let page = include_str!("../../../docs/architecture.md");

        assert!(page.contains(&format!("```rust\n{}```", include_str!("median.rs"))));
        assert!(page.contains(&format!("```ftl\n{}```", include_str!("median.ftl"))));
    }

    #[test]
    fn a_line_in_the_registry_is_all_that_it_needs_to_run() {
        let study = Study::from_text("example", STUDY, ".".as_ref(), &Options::default());
        let assessment = study.expect("a valid study").run();
        let results: Value = serde_json::from_str(&assessment.results_json()).expect("JSON");

        let median = results["steps"]["half"]["median"]["estimate"].as_f64();
        assert!((median.expect("a number") - 1000.0 * 2f64.ln()).abs() < 1e-9);
        assert!(
            assessment
                .summary()
                .contains("half: The median life is 693.")
        );
        assert!(assessment.warnings()[0].contains("“part” has no lower bound. No verdict"));
    }
}
