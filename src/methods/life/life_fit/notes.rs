//! The box on a probability plot: a fit's parameters in the symbols of the trade, and its counts.

use super::fitted::Fitted;
use super::found::Found;
use crate::flow::Constant;
use crate::method::paper;
use crate::method::prelude::*;
use crate::stats::life::family::Variety;
use crate::stats::life::lifetimes::Tally;
use crate::stats::life::regression::coefficient_name;

pub struct Notes {
    symbols: Vec<Text>,
    tally: Tally,
}

impl Notes {
    pub fn lines(&self) -> Vec<Text> {
        let pairs = self.symbols.chunks(2).map(|pair| listed(pair, 2));
        pairs.chain([paper::counts(self.tally)]).collect()
    }

    pub fn in_one_line(&self) -> Text {
        paper::in_one_line(self.symbols.iter().cloned(), self.tally)
    }
}

pub fn of_fit(found: &Found, fitted: &Fitted, wording: &Wording) -> Notes {
    let levels = &fitted.observed.levels;
    let is_gamma = found.distribution == Variety::Gamma;
    let has_shape = found.parameters.get("shape").is_some();
    let has_rate = found.parameters.get("rate").is_some();

    let symbol = |parameter: &Parameter| {
        let (name, part) = match parameter.name.split_once('_') {
            Some((name, "1")) => (name, "₁"),
            Some((name, _)) => (name, "₂"),
            None => (parameter.name.as_str(), ""),
        };
        let value = parameter.value.estimate;
        let is_located =
            levels.has_stress() && matches!(name, "scale" | "mu" | "rate" | "threshold");

        let (symbol, value) = match name {
            "shape" if is_gamma => ("k", short(value)),
            "scale" if is_gamma => ("θ", wording.plain_time(value)),
            "shape" => ("β", short(value)),
            "scale" => ("η", wording.plain_time(value)),
            "rate" => ("λ", wording.value(Measure::Rate, value, Rounding::Nearest)),
            "mu" => ("μ", short(value)),
            "sigma" if !has_shape && !has_rate => ("σ", short(value)),
            "threshold" => ("t₀", wording.plain_time(value)),
            "fraction" => ("p", share(value)),
            _ => return None,
        };
        let equation = paper::equals(&format!("{symbol}{part}"), value);
        Some(if is_located {
            say!(paper::in_use, equation)
        } else {
            equation
        })
    };
    let mut symbols: Vec<Text> = found.parameters.0.iter().filter_map(symbol).collect();

    for (index, stressor) in levels.service.stressors.iter().enumerate() {
        let constant = Constant::of(stressor.term.law);
        let symbol = match constant {
            Constant::ActivationEnergy => "Eₐ",
            Constant::Exponent => "n",
            Constant::Coefficient => continue,
        };
        let coefficient = found.parameters.get(&coefficient_name(index));
        if let Some(coefficient) = coefficient.filter(|_| fitted.family().is_logarithmic()) {
            let value = short(coefficient.estimate * constant.per_coefficient());
            let equation = paper::equals(symbol, constant.dressed(value));
            symbols.push(match constant {
                // A bare n would be taken for the number of units.
                Constant::Exponent => say!(paper::exponent, equation),
                _ => equation,
            });
        }
    }

    Notes {
        symbols,
        tally: fitted.observed.design().tally,
    }
}
