//! `sensitivity`: the study again, over the values of one key.

mod found;
mod page;
mod varied;

use crate::method::prelude::*;
use crate::method::reruns::{DeadEnd, Variations};
use crate::text::suggestion;
use found::Found;
use serde_json::Value;
use varied::shown;

/// Reruns the steps that one key affects, over several values, and shows where a requirement's
/// verdict flips.
#[derive(Deserialize, JsonSchema)]
pub struct Sensitivity {
    /// The key to vary, such as "steps.lives.threshold".
    vary: String,
    /// The values to give it.
    #[schemars(length(min = 1, max = crate::limits::LIST))]
    values: Vec<Value>,
    /// Paths into the results, such as "steps.life.life.0.estimate".
    #[schemars(length(max = 100))]
    watch: Vec<String>,
}

impl Method for Sensitivity {
    const NAME: &'static str = "sensitivity";
    const DECIDES: bool = true;

    type Found = Found;
    type Workings<'a> = ();

    fn title() -> Text {
        say!(sensitivity::title)
    }

    fn variations(&self) -> Option<Variations<'_>> {
        Some(Variations {
            key: &self.vary,
            values: &self.values,
            watch: &self.watch,
        })
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        for watched in &cx.reruns.watched {
            if let Some(DeadEnd { key, choices }) = &watched.dead_end {
                let help = suggestion(key, choices.iter().map(String::as_str));
                let message = say!(sensitivity::unknown_path, path = &watched.path, key, help);
                return Err(Failure::new(Code::UnknownPath, message));
            }
        }

        let cases = &cx.reruns.cases;
        let incomplete = self
            .values
            .iter()
            .zip(cases)
            .filter(|(_, case)| !case.is_complete);
        let values = listed(incomplete.map(|(value, _)| shown(value)), 8);
        let mut checks = Checks::new();
        if cases.iter().any(|case| !case.is_complete) {
            checks.insert(
                "not-available",
                Check::warn(say!(sensitivity::incomplete, values)),
            );
        }

        Ok(Estimated::new(Found::new(&self.vary, &self.values, cases), ()).checked(checks))
    }

    fn present(&self, found: &Found, (): &(), cx: &Context, page: &mut Page) {
        page::fill(found, cx, page);
    }
}
