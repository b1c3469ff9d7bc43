//! Stresses that change during a test, in steps and ramps.

use super::law::Laws;

#[derive(Debug, Clone, PartialEq)]
pub struct Stage {
    pub from: f64,
    /// One for each stress.
    pub values: Vec<f64>,
    /// Whether the stresses run linearly to those of the next stage.
    pub is_ramp: bool,
}

/// The stages are in order of time. The first is from 0, and the last is no ramp and has no end.
#[derive(Debug, Clone, PartialEq)]
pub struct Schedule(pub Vec<Stage>);

impl Schedule {
    /// Whether the stress with this index ever does.
    pub fn changes(&self, stress: usize) -> bool {
        let mut values = self.0.iter().map(|stage| stage.values[stress]);
        values.any(|value| value != self.0[0].values[stress])
    }

    /// The index of the stage in force at a time. A change takes effect at its `from`.
    pub fn stage_at(&self, time: f64) -> usize {
        self.0
            .partition_point(|stage| stage.from <= time)
            .saturating_sub(1)
    }

    /// The index of the stage that led up to a time.
    pub fn stage_before(&self, time: f64) -> usize {
        self.0
            .partition_point(|stage| stage.from < time)
            .saturating_sub(1)
    }

    pub fn end_of(&self, stage: usize) -> f64 {
        self.0
            .get(stage + 1)
            .map_or(f64::INFINITY, |next| next.from)
    }

    pub fn at(&self, time: f64) -> Vec<f64> {
        self.within(self.stage_at(time), time)
    }

    /// The stresses that led up to a time.
    pub fn before(&self, time: f64) -> Vec<f64> {
        self.within(self.stage_before(time), time)
    }

    /// The stresses at a time of one stage, its end included.
    pub fn within(&self, index: usize, time: f64) -> Vec<f64> {
        let stage = &self.0[index];
        let Some(next) = self.0.get(index + 1).filter(|_| stage.is_ramp) else {
            return stage.values.clone();
        };

        let share = (time - stage.from) / (next.from - stage.from);
        let ends = stage.values.iter().zip(&next.values);
        ends.map(|(first, last)| first + share * (last - first))
            .collect()
    }

    /// Whether the stresses leap at just this time.
    pub fn leaps_at(&self, time: f64) -> bool {
        let index = self.stage_at(time);
        let stage = &self.0[index];
        index > 0
            && stage.from == time
            && !self.0[index - 1].is_ramp
            && self.0[index - 1].values != stage.values
    }

    /// The corners of the stresses' course, as (time, stresses), from 0 to `end`.
    pub fn corners(&self, end: f64) -> Vec<(f64, Vec<f64>)> {
        let mut corners = Vec::new();
        for (index, stage) in self.0.iter().enumerate().take(self.stage_before(end) + 1) {
            let until = self.end_of(index).min(end);
            corners.push((stage.from, stage.values.clone()));
            corners.push((until, self.within(index, until)));
        }
        corners
    }

    /// Times between which the clock's speed is constant, or smooth enough for a six-point rule.
    pub(super) fn cuts(&self, laws: &Laws) -> Vec<f64> {
        /// The speed may grow a millionfold along a ramp, and then grows 2.4-fold in each piece.
        const PIECES: usize = 16;

        let mut cuts = Vec::new();
        for (index, stage) in self.0.iter().enumerate() {
            cuts.push(stage.from);
            if !stage.is_ramp {
                continue;
            }

            let length = (self.end_of(index) - stage.from) / PIECES as f64;
            for piece in 0..PIECES {
                let from = stage.from + piece as f64 * length;
                cuts.push(from);
                self.cut_near_zero(laws, index, (from, from + length), 0, &mut cuts);
            }
        }
        cuts
    }

    /// A power of the stress is steep where the stress is small, so pieces are halved there.
    fn cut_near_zero(
        &self,
        laws: &Laws,
        stage: usize,
        (from, to): (f64, f64),
        halvings: u32,
        cuts: &mut Vec<f64>,
    ) {
        /// Three pieces for each doubling, which keeps four digits up to an exponent of 40.
        const MOST_RATIO: f64 = 1.34;
        const MOST_HALVINGS: u32 = 12;

        let (first, last) = (self.within(stage, from), self.within(stage, to));
        let is_steep = |stress: usize| {
            let (a, b) = (first[stress], last[stress]);
            laws.0[stress].law.is_power() && a.max(b) > MOST_RATIO * a.min(b)
        };
        if halvings == MOST_HALVINGS || !(0..first.len()).any(is_steep) {
            return;
        }

        let middle = (from + to) / 2.0;
        cuts.push(middle);
        self.cut_near_zero(laws, stage, (from, middle), halvings + 1, cuts);
        self.cut_near_zero(laws, stage, (middle, to), halvings + 1, cuts);
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    /// Of one stress, from (from, value, is_ramp).
    pub fn schedule(stages: &[(f64, f64, bool)]) -> Schedule {
        let stage = |&(from, value, is_ramp): &(f64, f64, bool)| Stage {
            from,
            values: vec![value],
            is_ramp,
        };
        Schedule(stages.iter().map(stage).collect())
    }

    #[test]
    fn a_ramp_runs_to_the_next_stage_and_a_step_starts_at_its_time() {
        let course = schedule(&[(0.0, 10.0, true), (4.0, 30.0, false), (6.0, 50.0, false)]);

        assert_eq!(
            [1.0, 5.0, 6.0, 99.0].map(|time| course.at(time)[0]),
            [15.0, 30.0, 50.0, 50.0]
        );
        assert_eq!(
            [0.0, 4.0, 5.0, 6.0].map(|time| course.leaps_at(time)),
            [false, false, false, true]
        );
    }
}
