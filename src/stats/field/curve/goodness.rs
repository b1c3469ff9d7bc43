//! The test of a curve's form, where that is no life distribution.

use super::fit::REFIT_TOLERANCE;
use super::form::{Curve, CurveForm};
use super::points::{Point, observed_points};
use super::search::polish;
use crate::stats::inference::bootstrap::Bootstrap;
use crate::stats::inference::significance::{
    Test, TestKind, Tested, Untestable, simulated_p_value,
};
use crate::stats::life::condense::condense;
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::model::Query;
use crate::stats::numeric::random::Seed;

/// Whether the points lie further from the curve than chance allows. Under random weights the
/// gaps between points and curve move about their own values, as those do about 0.
pub fn test_form(form: CurveForm, fitted: Curve, rows: &[Observation], seed: Seed) -> Tested {
    const REFITS: usize = 199;
    const FEWEST_FAILURES: f64 = 20.0;

    if Tally::of(rows).failures < FEWEST_FAILURES {
        return Err(Untestable::FewFailuresForTheirKind);
    }

    let gaps = |points: &[Point], curve: Curve| -> Vec<f64> {
        let gap = |point: &Point| point.reliability - curve.answer(Query::Reliability(point.time));
        points.iter().map(gap).collect()
    };
    let few = condense(rows).rows;
    let points = observed_points(&few);
    let seen = gaps(&points, fitted);
    let distance = |from: &[f64]| -> f64 {
        let squares = seen
            .iter()
            .zip(from)
            .map(|(gap, other)| (gap - other).powi(2));
        squares
            .zip(&points)
            .map(|(square, point)| point.count * square)
            .sum()
    };

    let bootstrap = Bootstrap {
        count: REFITS,
        seed,
    };
    let by_chance = bootstrap.reweighted(&few, |reweighted| {
        let points = observed_points(reweighted);
        let curve = polish(form, &points, fitted, REFIT_TOLERANCE)?;
        Some(distance(&gaps(&points, curve)))
    });
    if by_chance.len() < REFITS / 2 {
        return Err(Untestable::FewRefits);
    }

    let statistic = distance(&vec![0.0; seen.len()]);
    Ok(Test {
        kind: TestKind::RefittedDistance,
        statistic,
        freedom: f64::NAN,
        p_value: simulated_p_value(statistic, &by_chance),
    })
}
