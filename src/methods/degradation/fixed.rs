//! The key `fixed`, and other keys that name the parameters of a form.

use crate::method::prelude::*;
use crate::stats::degradation::paths::{Form, Template};
use crate::text::path_parameter;
use crate::text::suggestion;

/// Values by the names of their parameters.
#[derive(Default, Deserialize, JsonSchema)]
pub struct Fixed(IndexMap<String, f64>);

impl Fixed {
    pub fn template(&self, form: Form) -> Template {
        let mut template = Template::from(form);
        for (index, name) in form.parameter_names().iter().enumerate() {
            template.fixed[index] = self.0.get(*name).copied();
        }
        template
    }

    /// `form` is the only one that the step tries, if there is just one.
    pub fn review(&self, form: Option<Form>, review: &mut Review) {
        if self.0.is_empty() {
            return;
        }
        let Some(form) = form else {
            return review.object("fixed", say!(fixed::needs_one_form, key = "fixed"));
        };

        for (name, &value) in &self.0 {
            let key = format!("fixed.{name}");
            let Some(index) = review_name(form, name, &key, review) else {
                continue;
            };

            if form.needs_positive(index) && value <= 0.0 {
                review.object(&key, say!(fixed::not_positive, name));
            } else if value == 0.0 && index >= form.amplitude() {
                review.object(&key, say!(fixed::stands_still, name));
            }
        }
        if self.template(form).free().count() == 0 {
            review.object("fixed", say!(fixed::nothing_left));
        }
    }

    /// Says which parameters were held.
    pub fn present(&self, page: &mut Page) {
        if self.0.is_empty() {
            return;
        }

        let one = |(name, &value): (&String, &f64)| {
            say!(
                fixed::one,
                name = path_parameter(name),
                value = stated(value)
            )
        };
        let values = listed(self.0.iter().map(one), usize::MAX);
        page.remark(say!(fixed::held, values = &values));
        page.input("fixed", values);
    }
}

/// The index of a parameter that a key names, or else an objection.
pub fn review_name(form: Form, name: &str, key: &str, review: &mut Review) -> Option<usize> {
    let index = form.index_of(name);
    if index.is_none() {
        let message = say!(
            fixed::no_such_parameter,
            form = choice(form),
            formula = form.formula(),
            name
        );
        let help = suggestion(name, form.parameter_names().iter().copied());
        review.object_with(key, message, help);
    }
    index
}
