//! The check `distribution-fit`, for methods that assume a form and do not fit it by likelihood.

use super::common::SIGNIFICANCE;
use super::context::Context;
use crate::findings::Check;
use crate::stats::inference::significance::Tested;
use crate::stats::life::condense::condense;
use crate::stats::life::family::Family;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::regression::{Design, Specification, family_fit};
use crate::text::{Text, say};

pub const NAME: &str = "distribution-fit";

/// Whether the rows follow a Weibull distribution, of this shape or else of any.
pub fn test_weibull(rows: &[Observation], shape: Option<f64>, cx: &Context) -> Tested {
    let design = Design::unstressed(condense(rows).rows);
    let specification = Specification::new(Family::Weibull, shape);
    family_fit(&design, specification, cx.seed.named(NAME))
}

/// `form` is what was assumed, as it stands in a sentence.
pub fn check(tested: Tested, form: &Text) -> Check {
    Check::from_test(
        tested,
        SIGNIFICANCE,
        |evidence| say!(step::form_fits, form, evidence),
        |evidence, _| say!(step::form_misfits, form, evidence),
    )
}

pub fn constant_rate(rows: &[Observation], cx: &Context) -> Check {
    check(
        test_weibull(rows, Some(1.0), cx),
        &say!(step::constant_rate),
    )
}
