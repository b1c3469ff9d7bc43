//! The forms of path as a reader sees them.

use crate::method::prelude::*;
use crate::stats::degradation::paths::Form;
use crate::text::Equation;

pub fn name(form: Form) -> Text {
    term("path", form)
}

/// In the symbols that `parameters.ftl` gives its parameters.
fn tex(form: Form) -> &'static str {
    match form {
        Form::Linear => r"\alpha + \beta t",
        Form::Proportional => r"\beta t",
        Form::Power => r"\kappa t^p",
        Form::Exponential => r"y_0 \exp(k t)",
        Form::Logarithmic => r"\alpha + \beta \ln t",
        Form::Saturating => r"L [1 - \exp(-k t)]",
        Form::OffsetPower => r"\alpha + \kappa t^p",
        Form::Sigmoid => r"\frac{y_0}{1 + (t/\tau)^p}",
    }
}

/// `errors` follows the path, in TeX.
pub fn equation(form: Form, errors: &str) -> Vec<Equation> {
    equations([format!("y(t) = {} {errors}", tex(form))])
}

/// For a table's cell. Programs see it in the parameters' keys.
pub fn in_a_line(form: Form) -> Text {
    keyed(form.formula(), verbatim(Equation::new(tex(form)).plain()))
}
