//! How a fit and its bounds were made, with the formula of its model.

use super::fitted::Fitted;
use super::keys::{Estimator, LifeFit};
use crate::method::prelude::*;
use crate::method::stress::formula_of_location;
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::{Family, Kernel, Variety};
use crate::text::Equation;

pub fn of_fit(keys: &LifeFit, fitted: &Fitted, cx: &Context) -> Explanation {
    let estimator = match keys.estimator() {
        Estimator::Mle if keys.prior().is_some() => say!(life_fit::by_posterior),
        Estimator::Mle if keys.is_mixture() => say!(life_fit::by_sound_maximum),
        Estimator::Mle if fitted.variety().has_threshold() => say!(life_fit::by_interior_maximum),
        Estimator::Mle => say!(life_fit::by_likelihood),
        by_ranks => say!(life_fit::by_ranks, estimator = choice(by_ranks)),
    };
    let levels = &fitted.observed.levels;

    let assumptions = if levels.has_stress() {
        say!(life_fit::accelerated_assumptions).then(levels.assumptions())
    } else {
        say!(life_fit::assumptions, is_mixture = keys.is_mixture())
    };
    let reference = if levels.has_stress() && levels.courses.is_none() {
        say!(reference::ma_2011)
    } else {
        say!(reference::meeker_1998)
    };

    let (formula, symbols) = formula(keys, fitted);
    Explanation {
        text: estimator.then(bounds(keys, fitted, cx)),
        formula,
        symbols,
        assumptions,
        reference,
    }
}

fn bounds(keys: &LifeFit, fitted: &Fitted, cx: &Context) -> Text {
    let chosen = keys.interval() == Interval::Auto;
    let draws = count(keys.draws(cx));

    match fitted.model.interval() {
        Interval::Pivotal if fitted.model.is_exact() => say!(life_fit::exact_bounds, chosen, draws),
        Interval::Pivotal => say!(life_fit::pivotal_bounds, draws),
        Interval::PivotalAndLikelihood => say!(life_fit::wider_bounds, chosen, draws),
        Interval::Likelihood => say!(life_fit::likelihood_bounds, chosen),
        Interval::ModifiedLikelihood | Interval::Auto => say!(life_fit::modified_bounds, chosen),
        Interval::Posterior => say!(
            life_fit::posterior_bounds,
            draws,
            is_stated = keys.prior().is_some()
        ),
        Interval::Fisher => say!(life_fit::fisher_bounds),
        Interval::MonteCarlo => say!(life_fit::monte_carlo_bounds, draws),
        Interval::Bootstrap => say!(life_fit::bootstrap_bounds, draws),
    }
}

/// With what its symbols mean.
fn formula(keys: &LifeFit, fitted: &Fitted) -> (Vec<Equation>, Text) {
    let (variety, is_stressed) = (fitted.variety(), !keys.stress.is_empty());

    let own = distribution_function(variety);
    let mut formula = match (keys.is_limited(), keys.is_mixture()) {
        (true, _) => equations([r"F(t) = p G(t)".to_owned(), format!("G(t) = {own}")]),
        (_, true) => equations([
            r"F(t) = p G_1(t) + (1 - p) G_2(t)".to_owned(),
            format!("G(t) = {own}"),
        ]),
        _ => equations([format!("F(t) = {own}")]),
    };
    let is_normal = variety != Variety::Gamma && variety.base().kernel() == Kernel::Normal;
    let mut symbols = say!(life_fit::symbols, is_normal);

    if is_stressed {
        let (location, of_stresses) = formula_of_location(&fitted.observed.levels.service);
        formula.extend(in_terms_of_location(variety).map(Equation::new));
        formula.push(location);
        symbols = symbols.then(of_stresses);
    }
    (formula, symbols)
}

fn distribution_function(variety: Variety) -> String {
    let time = if variety.has_threshold() {
        r"t - t_0"
    } else {
        "t"
    };
    let logarithm = if variety.has_threshold() {
        r"\ln(t - t_0)"
    } else {
        r"\ln t"
    };

    let family = variety.base();
    let y = if family.is_logarithmic() {
        logarithm
    } else {
        time
    };
    let z = format!(r"\frac{{{y} - \mu}}{{\sigma}}");

    match family {
        _ if variety == Variety::Gamma => {
            r"\frac{1}{\Gamma(k)} \int_0^{t/\theta} x^{k - 1} e^{-x} dx".to_owned()
        }
        Family::Weibull if variety.has_threshold() => format!(r"1 - \exp[-(({time})/\eta)^\beta]"),
        Family::Weibull => r"1 - \exp[-(t/\eta)^\beta]".to_owned(),
        Family::Exponential => r"1 - \exp(-\lambda t)".to_owned(),
        _ => match family.kernel() {
            Kernel::Extreme => format!(r"1 - \exp\left(-\exp {z}\right)"),
            Kernel::Normal => format!(r"\Phi\left({z}\right)"),
            Kernel::Logistic => format!(r"1/\left[1 + \exp\left(-{z}\right)\right]"),
        },
    }
}

/// How the parameters of a family that has no μ of its own follow from it.
fn in_terms_of_location(variety: Variety) -> Option<&'static str> {
    match variety.base() {
        _ if variety == Variety::Gamma => Some(r"k \theta = \exp \mu"),
        Family::Weibull => Some(r"\eta = \exp \mu"),
        Family::Exponential => Some(r"\lambda = \exp(-\mu)"),
        _ => None,
    }
}
