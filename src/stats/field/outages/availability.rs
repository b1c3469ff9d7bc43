//! Bounds on availability that allow for a few long repairs.

use crate::stats::inference::estimate::Estimate;

/// `between_units` comes from the scatter of the units' downtimes, which is too small in a log that
/// happens to lack a long repair, and which a single unit does not have.
///
/// The odds of being down are MTTR / MTBF, so the margins of those two give a second pair of
/// bounds. The lower bound is the more cautious of the two; the second upper bound serves only
/// where there is no first.
pub fn availability(between_units: Estimate, mtbf: Estimate, mttr: Estimate) -> Estimate {
    let odds_down = 1.0 / between_units.estimate - 1.0;
    let factor = |mtbf_bound: f64, mttr_bound: f64| {
        let of_mtbf = (mtbf_bound / mtbf.estimate).ln();
        let of_mttr = (mttr_bound / mttr.estimate).ln();
        (of_mtbf.powi(2) + of_mttr.powi(2)).sqrt().exp()
    };

    let lower = 1.0 / (1.0 + odds_down * factor(mtbf.lower, mttr.upper));
    let upper = 1.0 / (1.0 + odds_down / factor(mtbf.upper, mttr.lower));
    Estimate {
        estimate: between_units.estimate,
        lower: between_units.lower.min(lower),
        upper: if between_units.upper.is_nan() {
            upper
        } else {
            between_units.upper
        },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With these margins on its logarithm.
    fn within(estimate: f64, margin: f64) -> Estimate {
        Estimate::around(estimate.ln(), margin).map(f64::exp)
    }

    #[test]
    fn margins_of_three_and_four_make_one_of_five() {
        let found = availability(Estimate::bare(0.9), within(90.0, 0.3), within(10.0, 0.4));

        assert!((found.lower - 9.0 / (9.0 + 0.5f64.exp())).abs() < 1e-12);
        assert!((found.upper - 9.0 / (9.0 + (-0.5f64).exp())).abs() < 1e-12);
    }

    #[test]
    fn units_that_differ_widely_keep_their_own_bounds() {
        let between_units = Estimate::around(0.9, 0.09);

        for mttr in [within(10.0, 0.4), Estimate::bare(10.0)] {
            let found = availability(between_units, within(90.0, 0.3), mttr);
            assert_eq!(
                [found.lower, found.upper],
                [between_units.lower, between_units.upper]
            );
        }
    }
}
