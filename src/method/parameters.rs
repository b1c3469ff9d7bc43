//! What a reader calls the parameters of a life distribution.

use crate::stats::life::family::Variety;
use crate::text::{Equation, Text, choice, say};

/// Of a parameter by its key in the results. Under stress, those of the location are for the use.
pub fn of_life(family: impl Into<Variety>, is_stressed: bool) -> impl Fn(&str) -> Text {
    let family = family.into();

    move |key| {
        if let Some(coefficient) = of_stress_law(key) {
            return coefficient;
        }

        let (name, component) = match key.split_once('_') {
            Some((name, "1")) => (name, "first"),
            Some((name, "2")) => (name, "second"),
            _ => (key, "only"),
        };
        let is_log = family.base().is_logarithmic();
        let parameter = say!(parameters::of_life, name, family = choice(family), is_log);

        let is_in_use = is_stressed && matches!(name, "mu" | "scale" | "rate" | "threshold");
        say!(parameters::qualified, parameter, component, is_in_use)
    }
}

/// For the keys `a0`, `a1` and so on.
pub fn of_stress_law(key: &str) -> Option<Text> {
    let index: u8 = key.strip_prefix('a')?.parse().ok()?;
    let symbol = Equation::new(format!("a_{index}")).plain();
    Some(say!(
        parameters::of_stress_law,
        symbol,
        is_constant = index == 0
    ))
}
