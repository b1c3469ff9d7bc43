//! Laplace's test of a constant repair rate.
//!
//! At a constant rate the age at each repair is uniform over the time T that its unit was watched,
//! with the mean T/2 and the variance T²/12.

use super::history::History;
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};

/// With fewer, a sum of uniform ages is not yet normal.
const FEWEST_REPAIRS: f64 = 4.0;

/// The statistic is positive where repairs come ever faster.
pub fn trend(units: &[History]) -> Tested {
    let mut count = 0.0;
    let mut excess = 0.0;
    let mut variance = 0.0;
    for unit in units {
        for (age, repairs) in &unit.repairs {
            count += repairs;
            excess += repairs * (age - unit.end / 2.0);
            variance += repairs * unit.end * unit.end / 12.0;
        }
    }

    if count < FEWEST_REPAIRS || variance == 0.0 {
        return Err(Untestable::FewRepairs);
    }
    Ok(Test::normal(TestKind::Laplace, excess / variance.sqrt()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn late_repairs_give_a_positive_statistic() {
        // The excess is 1 + 2 + 2·5, and the variance 2·3 + 2·12.
        let twice_at_once = History {
            repairs: vec![(11.0, 2.0)],
            end: 12.0,
        };
        let test = trend(&[History::of(&[4.0, 5.0], 6.0), twice_at_once]).unwrap();

        assert_close(test.statistic, 13.0 / 30f64.sqrt(), 1e-15);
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
