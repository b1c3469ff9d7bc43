use crate::method::prelude::*;

/// Gives the median of a life model.
#[derive(Deserialize, JsonSchema)]
pub struct Median {
    /// The life model.
    model: Named<Model>,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    /// The time by which half of all units have failed.
    median: Estimate,
}

impl Method for Median {
    const NAME: &'static str = "median";

    type Found = Found;
    type Workings<'a> = ();

    fn title() -> Text {
        say!(median::title)
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let model = &cx.get(&self.model)?.life;
        let median = model.answer(Query::Life(0.5), cx.level());

        let mut checks = Checks::new();
        if median.lower.is_nan() {
            let message = say!(median::unbounded, model = &self.model.name);
            checks.insert("not-available", Check::warn(message));
        }
        Ok(Estimated::new(Found { median }, ()).checked(checks))
    }

    fn present(&self, found: &Found, (): &(), cx: &Context, page: &mut Page) {
        let answer = Answer::new(say!(median::median), Measure::Time, found.median);
        page.lead_with(answer, cx.wording);
    }
}
