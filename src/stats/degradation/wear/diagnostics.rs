//! Tests of a fitted model of wear.
//!
//! The tests of its form and its laws are likelihood ratios against the same model with a freer
//! clock, referred to F with as many observations as truly tell of the matter.

use super::ageing::{Bend, Bends};
use super::fit::Fit;
use super::model::Residual;
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::numeric::special::{normal_cdf, student_tail};
use crate::stats::numeric::summary::mean_and_variance;

/// More units than these would only find departures too small to matter.
const MOST_UNITS: usize = 120;

const MOST_LEVELS: usize = 9;

pub struct Diagnosis {
    /// The bend that the form lacks.
    pub bend: Tested,
    /// Whether that bend speeds the wear up.
    pub speeds_up: bool,
    /// A speed for each level, against the laws.
    pub laws: Tested,
    /// A shape for each level, against one for all.
    pub mechanism: Tested,
    /// How much faster than by the laws each level runs, in logarithms; empty where unknown.
    pub ln_excesses: Vec<f64>,
}

impl Diagnosis {
    pub fn of(fit: &Fit) -> Self {
        let ageing = fit.model.ageing();
        let thinned = (fit.model.counts().units > MOST_UNITS)
            .then(|| fit.refit(ageing.clone(), fit.clock(), MOST_UNITS));
        let base = thinned.flatten().unwrap_or_else(|| fit.clone());

        let freer = |ageing, clock: &[f64]| base.refit(ageing, clock, usize::MAX);
        let bent = || {
            let bend = base.model.lacking_bend();
            freer(ageing.bent(bend), &[base.clock(), &[0.0]].concat())
        };
        let (bent, by_level) = rayon::join(bent, || ByLevel::of(&base));

        let counts = base.model.counts();
        let amount = bent.as_ref().and_then(|bent| bent.best.last());
        Self {
            bend: ratio_test(&base, bent.as_ref(), counts.of_shape, counts.spent + 1),
            speeds_up: amount.is_some_and(|amount| *amount > 0.0),
            laws: by_level
                .as_ref()
                .map_err(|why| *why)
                .and_then(|own| own.laws(&base)),
            mechanism: by_level
                .as_ref()
                .map_err(|why| *why)
                .and_then(ByLevel::mechanism),
            ln_excesses: by_level.map_or_else(|_| Vec::new(), |own| own.ln_excesses()),
        }
    }
}

struct ByLevel {
    speeds: Fit,
    /// With one shape for all levels, and with one for each.
    shapes: Option<(Fit, Fit)>,
    levels: usize,
}

impl ByLevel {
    fn of(base: &Fit) -> Result<Self, Untestable> {
        let ageing = base.model.ageing();
        let levels = ageing.levels();
        if levels > MOST_LEVELS {
            return Err(Untestable::ManyLevels);
        }
        if levels < 2 || ageing.is_scheduled() {
            return Err(Untestable::NoFitByLevel);
        }

        let ages = base.ages();
        let freer = |from: &Fit, shared: bool, own: bool| {
            let ageing = ageing.by_level(&ages, Bends { shared, own });
            let mut clock = if shared || own {
                from.clock().to_vec()
            } else {
                Vec::new()
            };
            clock.resize(ageing.size(), 0.0);
            from.refit(ageing, &clock, usize::MAX)
        };
        let speeds = freer(base, false, false).ok_or(Untestable::NoFitByLevel)?;

        // A form without a power of its own gets one, so that the anchor can bend too.
        let shared = base.model.lacking_bend() == Bend::Power;
        let alike = if shared {
            freer(&speeds, true, false)
        } else {
            Some(speeds.clone())
        };
        let unlike = alike.as_ref().and_then(|alike| freer(alike, shared, true));

        Ok(Self {
            shapes: alike.zip(unlike),
            speeds,
            levels,
        })
    }

    fn laws(&self, base: &Fit) -> Tested {
        if self.speeds.best.len() <= base.best.len() {
            return Err(Untestable::FewLevels);
        }

        let counts = base.model.counts();
        ratio_test(base, Some(&self.speeds), counts.of_speed, self.levels + 1)
    }

    fn mechanism(&self) -> Tested {
        let (alike, unlike) = self.shapes.as_ref().ok_or(Untestable::NoWiderModel)?;
        let counts = self.speeds.model.counts();
        let spent = counts.spent + unlike.best.len() - self.speeds.best.len();
        ratio_test(alike, Some(unlike), counts.of_shape, spent)
    }

    fn ln_excesses(&self) -> Vec<f64> {
        let ageing = self.speeds.model.ageing();
        (0..self.levels)
            .map(|level| ageing.ln_excess(&self.speeds.best, level))
            .collect()
    }
}

/// The wider model spends so many of the `observations` on its mean.
fn ratio_test(narrow: &Fit, wide: Option<&Fit>, observations: usize, spent: usize) -> Tested {
    if observations <= spent {
        return Err(Untestable::FewReadingsForTest);
    }
    let wide = wide.ok_or(Untestable::NoWiderModel)?;

    let ratio = 2.0 * (wide.log_likelihood - narrow.log_likelihood);
    let freedom = (wide.best.len() - narrow.best.len()) as f64;
    let spare = (observations - spent) as f64;
    Ok(Test::small_sample(
        ratio,
        freedom,
        observations as f64,
        spare,
    ))
}

/// The residual whose innovation is furthest from 0.
pub fn most_extreme(residuals: &[Residual]) -> Option<&Residual> {
    let size = |residual: &Residual| residual.innovation.abs();
    residuals.iter().max_by(|a, b| size(a).total_cmp(&size(b)))
}

/// The most telling of up to three tests, with its p-value multiplied by their number. With
/// `in_series`, each unit's residuals follow one another in time.
pub fn test_residuals(residuals: &[Residual], in_series: bool) -> Tested {
    const FEWEST: usize = 12;

    if residuals.len() < FEWEST {
        return Err(Untestable::FewReadingsForTest);
    }

    let mut tests = vec![extreme(residuals), changing_scatter(residuals)];
    tests.extend(in_series.then(|| lag_one(residuals)));
    tests.retain(|test| !test.p_value.is_nan());

    let count = tests.len() as f64;
    let worst = tests
        .into_iter()
        .min_by(|a, b| a.p_value.total_cmp(&b.p_value));
    let worst = worst.ok_or(Untestable::FewReadingsForTest)?;
    Ok(Test {
        p_value: (count * worst.p_value).min(1.0),
        ..worst
    })
}

/// Whether the units' scores are a normal sample, by Anderson and Darling's statistic, with the
/// p-value of D'Agostino and Stephens (1986).
pub fn test_units(scores: &[(usize, f64)]) -> Tested {
    const FEWEST: usize = 8;
    /// The formula for the p-value turns back beyond this.
    const GREATEST: f64 = 100.0;

    if scores.len() < FEWEST {
        return Err(Untestable::FewReadingsForTest);
    }
    let mut sorted: Vec<f64> = scores.iter().map(|(_, score)| *score).collect();
    sorted.sort_by(f64::total_cmp);

    let count = sorted.len() as f64;
    let (mean, variance) = mean_and_variance(&sorted);
    let ln_below = |z: f64| normal_cdf(z / variance.sqrt()).max(f64::MIN_POSITIVE).ln();
    let mut sum = 0.0;
    for (rank, (low, high)) in sorted.iter().zip(sorted.iter().rev()).enumerate() {
        sum += (2 * rank + 1) as f64 * (ln_below(low - mean) + ln_below(mean - high));
    }

    let statistic = -count - sum / count;
    let a = (statistic * (1.0 + 0.75 / count + 2.25 / (count * count))).min(GREATEST);
    let p_value = match a {
        ..0.2 => 1.0 - (-13.436 + 101.14 * a - 223.73 * a * a).exp(),
        ..0.34 => 1.0 - (-8.318 + 42.796 * a - 59.938 * a * a).exp(),
        ..0.6 => (0.9177 - 4.279 * a - 1.38 * a * a).exp(),
        _ => (1.2937 - 5.709 * a + 0.0186 * a * a).exp(),
    };
    Ok(Test {
        kind: TestKind::NormalUnits,
        statistic,
        freedom: f64::NAN,
        p_value,
    })
}

fn squares(residuals: &[Residual]) -> Vec<f64> {
    residuals
        .iter()
        .map(|residual| residual.innovation.powi(2))
        .collect()
}

/// The furthest innovation against the scatter of the others, by Student's t.
fn extreme(residuals: &[Residual]) -> Test {
    /// About as many as the fit has taken.
    const SPENT: f64 = 3.0;

    let count = residuals.len() as f64;
    let furthest = most_extreme(residuals).map_or(f64::NAN, |residual| residual.innovation);
    let others = squares(residuals).iter().sum::<f64>() - furthest * furthest;

    let freedom = count - 1.0 - SPENT;
    let statistic = furthest / (others / freedom).sqrt();
    Test {
        kind: TestKind::ExtremeResidual,
        statistic,
        freedom,
        p_value: (2.0 * count * student_tail(statistic, freedom)).min(1.0),
    }
}

fn lag_one(residuals: &[Residual]) -> Test {
    let pairs = residuals
        .windows(2)
        .filter(|pair| pair[0].unit == pair[1].unit);
    let products: f64 = pairs
        .clone()
        .map(|pair| pair[0].innovation * pair[1].innovation)
        .sum();
    let (variance, _) = mean_and_variance(&squares(residuals));

    Test::normal(
        TestKind::LagOne,
        products / variance / (pairs.count() as f64).sqrt(),
    )
}

/// Koenker's test: the correlation of the squares with the size of the readings.
fn changing_scatter(residuals: &[Residual]) -> Test {
    let squares = squares(residuals);
    let sizes: Vec<f64> = residuals.iter().map(|residual| residual.size).collect();
    let (mean_square, variance_of_squares) = mean_and_variance(&squares);
    let (mean_size, variance_of_sizes) = mean_and_variance(&sizes);

    let pairs = squares.iter().zip(&sizes);
    let products: f64 = pairs
        .map(|(square, size)| (square - mean_square) * (size - mean_size))
        .sum();
    let spread = (variance_of_squares * variance_of_sizes * squares.len() as f64).sqrt();
    Test::normal(TestKind::ChangingScatter, products / spread)
}
