//! The cost of replacing a unit at the age T, or at its failure if that comes first.
//!
//! In the long run it is (planned·R(T) + failure·(1 − R(T)))/∫₀ᵀR for each unit of time.

#[derive(Debug, Clone, Copy)]
pub struct Costs {
    pub planned: f64,
    pub failure: f64,
}

impl Costs {
    /// The mean cost of one cycle over its mean length ∫R.
    pub(super) fn rate(self, reliability: f64, mean_cycle: f64) -> f64 {
        (self.planned * reliability + self.failure * (1.0 - reliability)) / mean_cycle
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_planned_replacements_for_each_failure() {
        let costs = Costs {
            planned: 1.0,
            failure: 9.0,
        };
        assert_eq!(costs.rate(0.75, 6.0), (3.0 + 9.0) / (4.0 * 6.0));
    }
}
