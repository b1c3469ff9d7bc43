//! Stresses that hold for a whole life: one condition, or several that alternate quickly.

/// A combination of stresses, as it enters μ.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Condition {
    /// One for each slope.
    pub regressors: Vec<f64>,
    pub offset: f64,
}

impl Condition {
    /// One under which the clock stands still.
    pub(super) fn at_rest(slopes: usize) -> Self {
        Self {
            regressors: vec![0.0; slopes],
            offset: f64::INFINITY,
        }
    }

    pub fn is_at_rest(&self) -> bool {
        self.offset == f64::INFINITY
    }

    /// μ − a0
    pub fn location(&self, slopes: &[f64]) -> f64 {
        self.offset + dot(&self.regressors, slopes)
    }
}

fn dot(regressors: &[f64], slopes: &[f64]) -> f64 {
    regressors.iter().zip(slopes).map(|(x, a)| x * a).sum()
}

/// Conditions that alternate so quickly that the clock runs at their mean speed.
///
/// Then μ = a0 + offset − ln Σ weightᵢ·exp(−a·φᵢ), with weights that sum to 1.
#[derive(Debug, Clone, PartialEq)]
pub struct Duty {
    pub offset: f64,
    pub phases: Vec<Phase>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Phase {
    /// Its share of the damage if all slopes were 0.
    pub weight: f64,
    pub regressors: Vec<f64>,
}

impl Duty {
    /// Of conditions with their shares of the time. At least one must not be at rest.
    pub fn mission(parts: Vec<(f64, Condition)>) -> Self {
        let offset = mean_location(parts.iter().map(|(share, part)| (*share, part.offset)));
        let phase = |(share, part): (f64, Condition)| Phase {
            weight: share * (offset - part.offset).exp(),
            regressors: part.regressors,
        };

        Self {
            offset,
            phases: parts.into_iter().map(phase).collect(),
        }
    }

    /// The phases in which the clock runs.
    pub fn active(&self) -> impl Iterator<Item = &Phase> + Clone {
        self.phases.iter().filter(|phase| phase.weight > 0.0)
    }

    /// The regressors, if all phases have the same. μ is then linear in the slopes.
    pub fn steady(&self) -> Option<&[f64]> {
        let mut all = self.active().map(|phase| &phase.regressors[..]);
        let first = all.next()?;
        all.all(|other| other == first).then_some(first)
    }

    /// μ − a0
    pub fn location(&self, slopes: &[f64]) -> f64 {
        let own = |phase: &Phase| (phase.weight, dot(&phase.regressors, slopes));
        self.offset + mean_location(self.active().map(own))
    }

    /// Each phase's share of the damage.
    pub fn damage(&self, slopes: &[f64]) -> Vec<f64> {
        let overall = self.location(slopes) - self.offset;
        let share = |phase: &Phase| match phase.weight {
            0.0 => 0.0,
            weight => weight * (overall - dot(&phase.regressors, slopes)).exp(),
        };
        self.phases.iter().map(share).collect()
    }
}

/// −ln Σ weight·exp(−location), of (weight, location): the location at the mean speed.
pub fn mean_location(phases: impl Iterator<Item = (f64, f64)> + Clone) -> f64 {
    let locations = phases.clone().map(|(_, location)| location);
    let fastest = locations.fold(f64::INFINITY, f64::min);
    let speed: f64 = phases
        .map(|(weight, location)| weight * (fastest - location).exp())
        .sum();

    fastest - speed.ln()
}

impl From<&Condition> for Duty {
    fn from(condition: &Condition) -> Self {
        Self::mission(vec![(1.0, condition.clone())])
    }
}

/// Without any stress.
impl Default for Duty {
    fn default() -> Self {
        Self::from(&Condition::default())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    fn at(regressor: f64, offset: f64) -> Condition {
        Condition {
            regressors: vec![regressor],
            offset,
        }
    }

    #[test]
    fn a_tenth_of_the_time_at_21_times_the_speed_does_seven_tenths_of_the_damage() {
        // The slope gives a factor of 7 and the offset one of 3. The mean speed is 0.9 + 2.1.
        let duty = Duty::mission(vec![(0.9, at(0.0, 0.0)), (0.1, at(1.0, -3f64.ln()))]);
        let slopes = [-7f64.ln()];

        assert_close(duty.location(&slopes), -3f64.ln(), 1e-14);
        assert_close(duty.damage(&slopes)[1], 0.7, 1e-14);
        assert_eq!(duty.steady(), None);
    }

    #[test]
    fn rest_for_half_the_time_doubles_life() {
        let duty = Duty::mission(vec![(0.5, Condition::at_rest(1)), (0.5, at(2.0, 0.0))]);

        assert_eq!(duty.steady(), Some(&[2.0][..]));
        assert_close(duty.offset, 2f64.ln(), 1e-14);
        assert_close(duty.damage(&[3.0])[1], 1.0, 1e-14);
    }
}
