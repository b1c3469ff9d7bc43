//! The checks that only a process needs.

use crate::method::prelude::*;
use crate::methods::degradation::wear::{Fitted, Subject};
use crate::stats::degradation::wear::{Fit, Ties};
use crate::stats::inference::significance::{Test, TestKind, Untestable};
use crate::stats::numeric::summary::mean_and_variance;

/// Whether the units started where the model has them start, as their first readings tell.
pub fn start<T: Sync>(fitted: &Fitted<T>, is_stated: bool) -> Option<Check> {
    /// Of the distance to the threshold.
    const NOTABLE_SPREAD: f64 = 0.05;
    const NOTABLE_MISS: f64 = 0.1;
    const STANDARD_ERRORS: f64 = 3.0;

    let is_lone = |unit: &&Subject| unit.readings.len() == 1 && unit.readings[0].time > 0.0;
    let lone = fitted.trial.subjects.iter().filter(is_lone).count();
    if lone > 0 {
        return Some(Check::warn(say!(
            process_fit::lone_readings,
            units = count(lone)
        )));
    }

    let outlook = &fitted.lives.best().outlook;
    let start = outlook.signal(0.0, 0.0);
    let distance = fitted.limit().margin(start);

    let (_, variance) = mean_and_variance(&fitted.trial.values_at_zero());
    if !is_stated && variance.sqrt() > NOTABLE_SPREAD * distance {
        return Some(Check::warn(say!(
            process_fit::starts_differ,
            spread = short(variance.sqrt())
        )));
    }

    let miss = |unit: &Subject| {
        let first = unit.readings[0];
        let age = fitted.ages_at(unit.level, &[first.time])[0].value;
        let spread = (outlook.signal(age, 1.0) - outlook.signal(age, -1.0)) / 2.0;
        (first.value - outlook.signal(age, 0.0), spread * spread)
    };
    let (misses, variances): (Vec<f64>, Vec<f64>) = fitted.trial.subjects.iter().map(miss).unzip();
    let units = misses.len() as f64;
    let mean = misses.iter().sum::<f64>() / units;
    let error = variances.iter().sum::<f64>().sqrt() / units;

    let is_notable = mean.abs() > (NOTABLE_MISS * distance).max(STANDARD_ERRORS * error);
    is_notable.then(|| {
        Check::warn(say!(
            process_fit::starts_elsewhere,
            start = short(start),
            seen = short(start + mean)
        ))
    })
}

pub fn ties(ties: Ties) -> Option<Check> {
    /// With more, the rises that were seen are mostly rounding too.
    const MOST_SHARE: f64 = 0.1;

    if ties.count == 0 {
        return None;
    }

    let (tied, all, resolution) = (count(ties.count), count(ties.among), short(ties.resolution));
    let check = if ties.count as f64 > MOST_SHARE * ties.among as f64 {
        Check::warn(say!(process_fit::coarse, tied, all, resolution))
    } else {
        Check::pass(say!(process_fit::some_ties, tied, all, resolution))
    };
    Some(check.detail("resolution", ties.resolution))
}

pub fn unit_differences(alike: &Fit, unlike: Option<Fit>) -> Check {
    // A spread cannot be below 0, so among like units the ratio is 0 half the time.
    let test = |unlike: Fit| {
        let ratio = 2.0 * (unlike.log_likelihood - alike.log_likelihood);
        let test = Test::chi_squared(TestKind::LikelihoodRatio, ratio, 1.0);
        Test {
            p_value: test.p_value / 2.0,
            ..test
        }
    };

    Check::from_test(
        unlike.map(test).ok_or(Untestable::NoWiderModel),
        SIGNIFICANCE,
        |evidence| say!(process_fit::units_alike, evidence),
        |evidence, _| say!(process_fit::units_differ, evidence),
    )
}
