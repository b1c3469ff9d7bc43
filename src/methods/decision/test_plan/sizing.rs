//! From what is to be shown in use to the size of the test.

use super::found::{ChanceOfPassing, Size, Sought};
use super::keys::TestPlan;
use crate::method::prelude::*;
use crate::method::stress::Levels;
use crate::stats::life::binomial::Demonstration;
use crate::stats::life::mean_plan::MeanPlan;

pub enum Goal {
    Reliability(Demonstration),
    Mean(MeanPlan),
}

pub struct Planned {
    pub goal: Goal,
    pub size: Size,
    pub levels: Levels,
}

impl Goal {
    fn new(keys: &TestPlan, level: Level) -> Result<Self, Failure> {
        let failures = keys.failures.unwrap_or(0) as f64;
        let Some(PositiveTime(mean_life)) = keys.mean_life else {
            return Ok(Self::Reliability(Demonstration {
                reliability: keys
                    .reliability
                    .map_or(f64::NAN, |reliability| reliability.0),
                time: keys.time.map_or(f64::NAN, |time| time.0),
                shape: keys.shape(),
                failures,
                level,
            }));
        };

        let plan = MeanPlan {
            mean_life,
            failures,
            level,
        };
        let Some((good, risk)) = keys.good_mean_life.zip(keys.producer_risk) else {
            return Ok(Self::Mean(plan));
        };
        let too_close = || Failure::new(Code::TooLarge, say!(test_plan::too_many_failures));
        plan.fair_to(good.0, risk.0)
            .map(Self::Mean)
            .ok_or_else(too_close)
    }

    pub fn failures(&self) -> f64 {
        match self {
            Self::Reliability(goal) => goal.failures,
            Self::Mean(goal) => goal.failures,
        }
    }

    /// The age in use that each of so many units must reach.
    fn age_for(&self, units: f64) -> f64 {
        match self {
            Self::Reliability(goal) => goal.duration(units),
            Self::Mean(goal) => goal.total_time() / units,
        }
    }

    fn units_for(&self, age: f64) -> Option<f64> {
        match self {
            Self::Reliability(goal) => goal.units(age),
            Self::Mean(goal) => {
                let units = (goal.total_time() / age).ceil();
                (units <= Demonstration::MOST_UNITS).then_some(units)
            }
        }
    }

    pub fn size(&self, keys: &TestPlan, levels: &Levels) -> Result<Size, Failure> {
        let length_for = |units: f64| {
            let never = || Failure::unsuitable(say!(test_plan::schedule_ends_too_soon));
            levels.time_to_reach(self.age_for(units)).ok_or_else(never)
        };

        let (sought, units, duration) = match (keys.units, keys.duration) {
            (Some(units), _) => (Sought::Duration, units as f64, length_for(units as f64)?),
            (None, Some(PositiveTime(duration))) => {
                let too_many = || Failure::new(Code::TooLarge, say!(test_plan::too_many_units));
                let units = self
                    .units_for(levels.age_after(duration))
                    .ok_or_else(too_many)?;
                (Sought::Units, units, duration)
            }
            (None, None) => (Sought::TotalTime, 1.0, length_for(1.0)?),
        };

        // A test of a mean life ends when its total is reached, though the units were rounded up.
        let total_time = match self {
            Self::Mean(_) => units * length_for(units)?,
            Self::Reliability(_) => units * duration,
        };
        let is_shared_out = sought != Sought::TotalTime;
        Ok(Size {
            units: is_shared_out.then(|| whole(units)),
            duration: is_shared_out.then_some(duration),
            total_time,
            sought,
        })
    }
}

impl Planned {
    pub fn new(keys: &TestPlan, level: Level) -> Result<Self, Failure> {
        let goal = Goal::new(keys, level)?;

        // How far a schedule is followed is known only once the test has its size.
        let size = goal.size(keys, &Levels::without_data(&keys.stress, f64::MAX)?)?;
        let levels = Levels::without_data(&keys.stress, size.length())?;
        Ok(Self { goal, size, levels })
    }

    /// The age in use that each unit reaches.
    pub fn age(&self) -> f64 {
        self.levels.age_after(self.size.length())
    }

    /// Only where the units reach another age than the required one does the shape matter.
    pub fn rests_on_shape(&self) -> bool {
        matches!(&self.goal, Goal::Reliability(goal) if (self.age() / goal.time - 1.0).abs() > 1e-3)
    }

    pub fn producer_risk(&self, keys: &TestPlan) -> Option<f64> {
        match &self.goal {
            Goal::Mean(goal) => Some(1.0 - goal.chance_of_passing(keys.good_mean_life?.0)),
            Goal::Reliability(_) => None,
        }
    }

    /// For a product that fails `better` times less often than it may.
    pub fn chance(&self, better: f64) -> ChanceOfPassing {
        match &self.goal {
            Goal::Reliability(goal) => {
                let reliability = 1.0 - (1.0 - goal.reliability) / better;
                let units = self.size.units.map_or(f64::NAN, |units| units as f64);
                ChanceOfPassing {
                    reliability: Some(reliability),
                    mean_life: None,
                    chance: goal.chance_of_passing(reliability, units, self.age()),
                }
            }
            Goal::Mean(goal) => ChanceOfPassing {
                reliability: None,
                mean_life: Some(better * goal.mean_life),
                chance: goal.chance_of_passing(better * goal.mean_life),
            },
        }
    }

    pub fn chances(&self) -> Vec<ChanceOfPassing> {
        let factors = match self.goal {
            Goal::Reliability(_) => [1.0, 2.0, 5.0, 10.0, 20.0, 100.0],
            Goal::Mean(_) => [1.0, 1.5, 2.0, 3.0, 5.0, 10.0],
        };
        factors
            .into_iter()
            .map(|better| self.chance(better))
            .collect()
    }
}
