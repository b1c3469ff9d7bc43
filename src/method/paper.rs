//! Probability paper, and the contours of a likelihood.

use crate::findings::{Axis, Chart, Dot, Mark, Scale, Tone, thinned};
use crate::stats::inference::estimate::Side;
use crate::stats::life::family::{Distribution, Family};
use crate::stats::life::lifetimes::Tally;
use crate::stats::life::model::{LifeModel, Query};
use crate::stats::life::positions::Position;
use crate::stats::life::regression::Fit;
use crate::stats::numeric::summary::range;
use crate::stats::stress::Duty;
use crate::text::{Measure, Rounding, Text, Wording, count, listed, say, share, short};
use rayon::prelude::*;

pub fn time_scale(family: Family) -> Scale {
    if family.is_logarithmic() {
        Scale::Log
    } else {
        Scale::Linear
    }
}

/// Empty paper that holds the positions, and the shares at which it ends.
pub fn blank(
    family: Family,
    positions: &[Position],
    wording: &Wording,
) -> Option<(Chart, [f64; 2])> {
    let kernel = family.kernel();
    let (low, high) = range(
        positions
            .iter()
            .map(|position| kernel.quantile(position.fraction)),
    )?;
    let margin = 0.12 * (high - low).max(2.0);
    let shares = [low - margin, high + margin].map(|z| kernel.log_cdf(z).0.exp().min(1.0 - 1e-9));

    let x = Axis::new(wording.titled(say!(label::time)), time_scale(family));
    let y = Axis::new(say!(paper::share_failed), Scale::Probability(kernel));
    Some((Chart::new(x, y.within(Some(shares.into()))), shares))
}

/// `name` may add to the hint of the failure at a time.
pub fn dots(
    positions: &[Position],
    most: usize,
    name: impl Fn(Text, f64) -> Text,
    wording: &Wording,
) -> Mark {
    let dot = |&Position { time, fraction, .. }: &Position| {
        let hint = say!(
            paper::position,
            time = wording.time(time),
            share = share(fraction)
        );
        Dot {
            x: time,
            y: fraction,
            hint: name(hint, time),
        }
    };

    // The earliest failures lie far apart on this scale, and are the ones that matter most.
    let (earliest, rest) = positions.split_at(positions.len().min(most / 4));
    let shown = earliest.iter().chain(thinned(rest, most - earliest.len()));
    Mark::Dots(shown.map(dot).collect())
}

/// How many failures each point stands for, where that is more than one.
pub fn ties(positions: &[Position]) -> Mark {
    let place = |position: &Position| (position.time, position.fraction, position.failures);
    Mark::ties(positions.iter().map(place).collect())
}

/// A distribution's parameters in the symbols of the trade: β and η for a Weibull.
pub fn symbols(lives: Distribution, wording: &Wording) -> [Text; 2] {
    let located = lives.family.time(lives.mu);
    let sigma = || equals("σ", short(lives.sigma));

    match lives.family {
        Family::Weibull => [
            equals("β", short(lives.sigma.recip())),
            equals("η", wording.plain_time(located)),
        ],
        Family::Exponential => [
            equals(
                "λ",
                wording.value(Measure::Rate, located.recip(), Rounding::Nearest),
            ),
            equals("MTBF", wording.plain_time(located)),
        ],
        _ => [equals("μ", short(lives.mu)), sigma()],
    }
}

pub fn equals(symbol: &str, value: Text) -> Text {
    say!(paper::equals, symbol, value)
}

pub fn counts(tally: Tally) -> Text {
    say!(
        paper::counts,
        failures = count(tally.failures),
        survivors = count(tally.survivors)
    )
}

/// A fit's parameters and its counts, for a box that has a line for each group.
pub fn in_one_line(symbols: impl IntoIterator<Item = Text>, tally: Tally) -> Text {
    listed(symbols.into_iter().chain([counts(tally)]), usize::MAX)
}

/// The bounds on the share failed at the times of a line.
pub fn band(model: &dyn LifeModel, line: &[(f64, f64)], wording: &Wording) -> Mark {
    let bounds = |&(time, _): &(f64, f64)| {
        let failed = |side| 1.0 - model.bound(Query::Reliability(time), side, wording.level());
        (time, failed(Side::Upper), failed(Side::Lower))
    };
    Mark::Band(line.par_iter().map(bounds).collect())
}

/// Empty axes for a family's two parameters.
pub fn parameter_plane(family: Family, wording: &Wording) -> Chart {
    let (location, spread) = match family {
        Family::Weibull => (say!(paper::scale), say!(paper::shape)),
        Family::ExtremeValue => (say!(paper::mu), say!(paper::sigma)),
        _ => (say!(estimate::median_life), say!(paper::sigma)),
    };
    let x = Axis::new(wording.titled(location), time_scale(family));
    Chart::new(x, Axis::linear(spread))
}

/// Draws the estimate of a fit without stresses, within its joint confidence region.
pub fn add_contour(chart: &mut Chart, fit: &Fit, label: Text, tone: Tone, wording: &Wording) {
    let place = |lives: Distribution| {
        let is_weibull = lives.family == Family::Weibull;
        let spread = if is_weibull {
            lives.sigma.recip()
        } else {
            lives.sigma
        };
        (lives.family.time(lives.mu), spread)
    };

    let (x, y) = place(fit.distribution(&Duty::default()));
    let hint = say!(
        paper::parameters,
        fit = &label,
        location = wording.time(x),
        spread = short(y)
    );
    let contour = fit.contour(wording.confidence).into_iter().map(place);

    chart.add(label.clone(), tone, Mark::Patterned(contour.collect()));
    chart.add(label, tone, Mark::Dots(vec![Dot { x, y, hint }]));
}
