//! `life-model`: a life model from stated parameters.

use crate::findings::family_name;
use crate::method::parameters;
use crate::method::prelude::*;
use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::model::Plain;

/// A life distribution with stated parameters, such as a supplier's. It has no bounds.
#[derive(Deserialize, JsonSchema)]
pub struct Stated {
    /// The family.
    distribution: Family,
    /// Weibull `shape` and `scale`; exponential `rate`; the other families `mu` and `sigma`.
    parameters: IndexMap<String, f64>,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    #[schemars(extend("x-role" = Role::Verdict))]
    distribution: Family,
    parameters: Parameters,
}

impl Stated {
    fn names(&self) -> &'static [&'static str] {
        match self.distribution {
            Family::Weibull => &["shape", "scale"],
            Family::Exponential => &["rate"],
            _ => &["mu", "sigma"],
        }
    }

    fn value(&self, name: &str) -> f64 {
        self.parameters.get(name).copied().unwrap_or(f64::NAN)
    }

    fn what_it_takes(&self) -> Text {
        let family = family_name(self.distribution);
        match *self.names() {
            [first, second] => say!(life_model::takes_two, family, first, second),
            _ => say!(life_model::takes_one, family, name = self.names()[0]),
        }
    }
}

impl Method for Stated {
    const NAME: &'static str = "life-model";
    const GIVES: &'static [Kind] = &[Kind::Model];

    type Found = Found;
    type Workings<'a> = ();

    fn title() -> Text {
        say!(life_model::title)
    }

    fn review(&self, review: &mut Review) {
        for &name in self.names() {
            if !self.parameters.contains_key(name) {
                let message = say!(life_model::missing, name);
                review.object_with("parameters", message, self.what_it_takes());
            }
        }

        for (name, &value) in &self.parameters {
            let key = format!("parameters.{name}");
            if !self.names().contains(&name.as_str()) {
                review.object_with(&key, say!(life_model::unknown, name), self.what_it_takes());
            } else if name != "mu" && value <= 0.0 {
                review.object(
                    &key,
                    say!(life_model::not_positive, name, value = verbatim(value)),
                );
            }
        }
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let distribution = match self.distribution {
            Family::Weibull => Distribution::weibull(self.value("shape"), self.value("scale")),
            Family::Exponential => Distribution::exponential(self.value("rate")),
            family => Distribution {
                family,
                mu: self.value("mu"),
                sigma: self.value("sigma"),
            },
        };
        let product = cx.model(Arc::new(Plain(distribution, Basis::Stated)))?;

        let stated = |&name| (name, Estimate::bare(self.value(name)));
        let found = Found {
            distribution: self.distribution,
            parameters: Parameters::plain(self.names().iter().map(stated)),
        };
        Ok(Estimated::new(found, ()).giving(product))
    }

    fn present(&self, found: &Found, (): &(), _: &Context, page: &mut Page) {
        let called = parameters::of_life(found.distribution, false);
        let stated = |(name, &value): (&String, &f64)| {
            say!(fixed::one, name = called(name), value = stated(value))
        };
        page.input(
            "parameters",
            listed(self.parameters.iter().map(stated), usize::MAX),
        );
        page.parameters(&found.parameters, &called);
        page.remark(say!(
            life_model::stated,
            family = family_name(found.distribution)
        ));

        page.explanation = Explanation {
            text: say!(life_model::method),
            assumptions: say!(life_model::assumptions),
            ..Explanation::default()
        };
    }
}
