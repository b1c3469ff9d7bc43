//! Laplace's test of a constant repair rate.
//!
//! At a constant rate the age at each repair is uniform over the windows in which its unit was
//! watched. For one from 0 to T, the mean is T/2 and the variance T²/12.

use super::history::{History, Window};
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};

/// With fewer, a sum of uniform ages is not yet normal.
const FEWEST_REPAIRS: f64 = 4.0;

/// The statistic is positive where repairs come ever faster.
pub fn trend(units: &[History]) -> Tested {
    let mut count = 0.0;
    let mut excess = 0.0;
    let mut variance = 0.0;
    for unit in units {
        let (mean, variance_of_one) = moments(&unit.windows);
        for (age, repairs) in &unit.repairs {
            count += repairs;
            excess += repairs * (age - mean);
            variance += repairs * variance_of_one;
        }
    }

    if count < FEWEST_REPAIRS || variance == 0.0 {
        return Err(Untestable::FewRepairs);
    }
    Ok(Test::normal(TestKind::Laplace, excess / variance.sqrt()))
}

/// The mean and the variance of an age that is uniform over the windows.
fn moments(windows: &[Window]) -> (f64, f64) {
    let length = |window: &Window| window.end - window.start;
    let middle = |window: &Window| (window.start + window.end) / 2.0;
    let total: f64 = windows.iter().map(length).sum();
    if total == 0.0 {
        return (0.0, 0.0);
    }

    let average = |value: &dyn Fn(&Window) -> f64| -> f64 {
        windows
            .iter()
            .map(|window| length(window) / total * value(window))
            .sum()
    };
    let mean = average(&middle);
    let variance =
        average(&|window| length(window).powi(2) / 12.0 + (middle(window) - mean).powi(2));
    (mean, variance)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn late_repairs_give_a_positive_statistic() {
        // The excess is 1 + 2 + 2·5, and the variance 2·3 + 2·12.
        let twice_at_once = History::from_new(vec![(11.0, 2.0)], 12.0);
        let test = trend(&[History::of(&[4.0, 5.0], 6.0), twice_at_once]).unwrap();

        assert_close(test.statistic, 13.0 / 30f64.sqrt(), 1e-15);
    }

    #[test]
    fn ages_that_were_not_watched_do_not_count() {
        // Uniform over (0, 2] and (8, 10]: the mean is 5, and the variance 16 + 1/3.
        let unit = History::within(&[1.0, 9.0, 9.0, 10.0], &[(0.0, 2.0), (8.0, 10.0)]);
        let expected = 9.0 / (4.0 * 49.0 / 3f64).sqrt();

        assert_close(trend(&[unit]).unwrap().statistic, expected, 1e-15);
    }

    #[test]
    fn three_repairs_or_no_time_cannot_be_tested() {
        for unit in [
            History::of(&[1.0, 2.0, 3.0], 4.0),
            History::of(&[0.0; 5], 0.0),
        ] {
            assert_eq!(trend(&[unit]).err(), Some(Untestable::FewRepairs));
        }
    }
}
