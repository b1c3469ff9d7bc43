//! The stress at which a life is just reached.
//!
//! Each bound is the stress at which a bound on the life is just reached, so it holds as often as
//! that one does.

use super::accelerated::Accelerated;
use crate::stats::inference::estimate::{Estimate, Level, Side};
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::stress::{Duty, Law, Term};

/// A model with one stress on the move.
pub struct Rater<'a> {
    pub model: &'a dyn Accelerated,
    /// The index of that stress, and its term.
    pub stress: usize,
    pub term: Term,
    /// The duty with that stress at a value, and the others in use.
    pub duty: &'a (dyn Fn(f64) -> Duty + Sync),
    pub reliability: f64,
    /// Two distinct values between which the model is at home.
    pub home: (f64, f64),
}

impl Rater<'_> {
    pub fn life(&self, value: f64) -> f64 {
        self.model.life(&(self.duty)(value), self.reliability)
    }

    pub fn life_bound(&self, value: f64, side: Side, level: Level) -> f64 {
        self.model
            .life_bound(&(self.duty)(value), self.reliability, side, level)
    }

    /// The estimate, or the lower bound of a model that has nothing else.
    fn known_life(&self, value: f64, level: Level) -> f64 {
        match self.life(value) {
            life if life.is_nan() => self.life_bound(value, Side::Lower, level),
            life => life,
        }
    }

    /// The side of the stress on which life is longer; `None` if the stress does not move it.
    pub fn safe_side(&self, level: Level) -> Option<Side> {
        let (low, high) = self.home;
        let (at_low, at_high) = (self.known_life(low, level), self.known_life(high, level));

        if at_low > at_high {
            Some(Side::Lower)
        } else {
            (at_low < at_high).then_some(Side::Upper)
        }
    }

    /// `safe` is [`Self::safe_side`]. The estimate is infinite where no stress gives that life.
    pub fn rating(&self, time: f64, safe: Side, level: Level) -> Estimate {
        let estimate = self.solve(|value| self.life(value), time, safe, self.home.0);
        let from = if estimate.is_finite() {
            estimate
        } else {
            self.home.0
        };

        Estimate::with(estimate, |side| {
            let of_life = if side == safe {
                Side::Lower
            } else {
                Side::Upper
            };
            let life = |value| self.life_bound(value, of_life, level);
            let mut bound = self.solve(life, time, safe, from);

            // Under a weak law a lower bound peaks among the tested stresses, and a search from
            // afar may stride over the peak.
            if bound.is_infinite() && side == safe {
                let (low, high) = self.home;
                let shown = spaced(low, high, 9).find(|&value| life(value) >= time);
                bound = shown.map_or(bound, |from| self.solve(life, time, safe, from));
            }

            // A search that ran off on either side has found no stress that it can vouch for.
            if bound.is_infinite() {
                side.sign() * f64::INFINITY
            } else {
                bound
            }
        })
    }

    /// The rise from the stress `from` that halves the life.
    pub fn halving_interval(&self, from: f64, level: Level) -> Estimate {
        let life = |value: f64| self.known_life(value, level);
        let estimate = self.solve(life, life(from) / 2.0, Side::Lower, from) - from;

        let under = |coefficient: f64| {
            let location =
                |value: f64| coefficient * self.term.regressor(value) + self.term.fixed_part(value);
            let share_of_life = |value: f64| (location(value) - location(from)).exp();
            self.solve(share_of_life, 0.5, Side::Lower, from) - from
        };
        let Some(coefficient) = self.model.coefficient(self.stress, level) else {
            return Estimate::bare(estimate);
        };

        // Under a coefficient that lets heat lengthen life, no rise halves it.
        Estimate::with(estimate, |side| {
            match under(coefficient.side(side.opposite())) {
                rise if rise < 0.0 => f64::INFINITY,
                rise => rise,
            }
        })
    }

    /// The stress at which `life` is `time`, searched from `from`; infinite where there is none.
    fn solve(&self, life: impl Fn(f64) -> f64, time: f64, safe: Side, from: f64) -> f64 {
        /// Of ln life. Beyond it only the sign counts, as for a life of 0 or of infinity.
        const FAR: f64 = 50.0;

        let scale = self.scale();
        let shortfall = |place: f64| {
            let life = life(scale.value(place));
            let ln_ratio = if life <= 0.0 {
                -FAR
            } else {
                (life / time).ln()
            };
            safe.sign() * ln_ratio.clamp(-FAR, FAR)
        };

        let step = scale.step;
        match rising_root_within(shortfall, scale.place(from), step, scale.reach, 1e-9 * step) {
            place if place.is_finite() => scale.value(place),
            beyond => beyond,
        }
    }

    fn scale(&self) -> Scale {
        let mut scale = Scale {
            term: self.term,
            step: 0.0,
            reach: 0.0,
        };
        let span = (scale.place(self.home.1) - scale.place(self.home.0)).abs();

        scale.step = span / 8.0;
        scale.reach = match self.term.law {
            Law::Arrhenius | Law::Eyring => 20f64.ln(),
            Law::InversePower | Law::Peck | Law::CoffinManson => 1e9f64.ln(),
            Law::Exponential => 1000.0 * span,
        };
        scale
    }
}

/// A scale for the search, on which every place is a stress that the law allows.
struct Scale {
    term: Term,
    step: f64,
    reach: f64,
}

impl Scale {
    fn place(&self, value: f64) -> f64 {
        match self.term.law {
            Law::Exponential => value,
            _ => self.term.absolute(value).ln(),
        }
    }

    fn value(&self, place: f64) -> f64 {
        match self.term.law {
            Law::Exponential => place,
            _ => self.term.stated(place.exp()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;
    use crate::stats::stress::Laws;

    /// Lives of 1000 times a known power of the load, within a factor of 2.
    struct WithinTwice;

    impl Accelerated for WithinTwice {
        fn life(&self, duty: &Duty, _: f64) -> f64 {
            1000.0 * duty.offset.exp()
        }

        fn life_bound(&self, duty: &Duty, reliability: f64, side: Side, _: Level) -> f64 {
            self.life(duty, reliability) * side.pick(0.5, 2.0)
        }
    }

    fn rating(power: f64, time: f64) -> (Side, Estimate) {
        let term = Term {
            law: Law::InversePower,
            unit: None,
            known: Some(power),
        };
        let rater = Rater {
            model: &WithinTwice,
            stress: 0,
            term,
            duty: &|load| Duty::from(&Laws(vec![term]).condition(&[load])),
            reliability: 0.5,
            home: (1.0, 2.0),
        };

        let safe = rater.safe_side(Level(0.95)).unwrap();
        (safe, rater.rating(time, safe, Level(0.95)))
    }

    #[test]
    fn the_rating_inverts_the_life_and_its_bounds_whichever_way_the_law_runs() {
        for (power, time, safe) in [(-2.0, 10.0, Side::Lower), (2.0, 1e5, Side::Upper)] {
            let (side, found) = rating(power, time);

            assert_eq!(side, safe);
            assert_close(found.estimate, 10.0, 1e-8);
            assert_close(found.lower, 50f64.sqrt(), 1e-8);
            assert_close(found.upper, 200f64.sqrt(), 1e-8);
        }
    }
}
