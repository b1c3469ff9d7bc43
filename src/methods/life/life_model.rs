//! `life-model`: a life model from stated parameters.

use crate::method::prelude::*;
use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::model::Plain;
use indexmap::IndexMap;

/// A life distribution with stated parameters, such as a supplier's. It has no bounds.
#[derive(Deserialize, JsonSchema)]
pub struct Stated {
    /// The family.
    distribution: Family,
    /// Weibull `shape` and `scale`; exponential `rate`; the other families `mu` and `sigma`.
    parameters: IndexMap<String, f64>,
}

impl Stated {
    fn names(&self) -> &'static [&'static str] {
        match self.distribution {
            Family::Weibull => &["shape", "scale"],
            Family::Exponential => &["rate"],
            _ => &["mu", "sigma"],
        }
    }
}

impl Method for Stated {
    const NAME: &'static str = "life-model";
    const TITLE: &'static str = "Stated life model";
    const GIVES: &'static [Kind] = &[Kind::Model];

    fn review(&self, review: &mut Review) {
        let help = format!(
            "the {} distribution takes {}",
            self.distribution.label(),
            self.names().join(" and ")
        );
        for name in self
            .names()
            .iter()
            .filter(|name| !self.parameters.contains_key(**name))
        {
            review.object("parameters", format!("`parameters` needs `{name}`"), &help);
        }
        for (name, &value) in &self.parameters {
            if !self.names().contains(&name.as_str()) {
                review.object(
                    &format!("parameters.{name}"),
                    format!("unknown parameter `{name}`"),
                    &help,
                );
            } else if name != "mu" && value <= 0.0 {
                review.object(
                    &format!("parameters.{name}"),
                    format!("`{name}` must be above 0, and is {value}"),
                    "correct it",
                );
            }
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let values: Vec<f64> = self
            .names()
            .iter()
            .map(|name| self.parameters.get(*name).copied().unwrap_or(f64::NAN))
            .collect();
        let distribution = match self.distribution {
            Family::Weibull => Distribution::weibull(values[0], values[1]),
            Family::Exponential => Distribution::exponential(values[0]),
            family => Distribution {
                family,
                mu: values[0],
                sigma: values[1],
            },
        };
        out.field("distribution", self.distribution);
        out.parameters(
            &self
                .names()
                .iter()
                .zip(values)
                .map(|(name, value)| Parameter::new(*name, Estimate::bare(value), f64::NAN))
                .collect::<Vec<_>>(),
        );
        out.remark(format!(
            "The study states this {} distribution; no data stand behind it here.",
            self.distribution.label()
        ));
        out.explanation = Explanation {
            text: "The parameters are taken as exact.".to_owned(),
            assumptions: "The source of the parameters is right for these units and conditions.",
            ..Explanation::default()
        };
        cx.model(Plain(distribution, Basis::Stated))
    }
}
