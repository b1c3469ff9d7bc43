//! A bend that all units' paths share, and that their form lacks.
//!
//! The bend is one exponent b on the clock: y = path(t^b). A form in ln t has that in it already,
//! and is bent by a term in (ln t)² instead. The residuals are regressed on the change that a small
//! bend would make, less what each unit's own parameters can take up.

use super::fit::PathFit;
use super::form::Form;
use super::signal::{Reading, after_zero};
use crate::stats::inference::significance::{Test, TestKind};
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::numeric::special::{student_quantile, student_tail};
use nalgebra::{Matrix2, Vector2};
use rayon::prelude::*;

/// What one unit's residuals say of the bend.
struct Lean {
    /// The residuals times the change, summed.
    along: f64,
    /// The squares of the change that the unit's parameters cannot take up.
    weight: f64,
    residual_squares: f64,
    reading_squares: f64,
    freedom: f64,
}

impl Lean {
    /// `None` where the path passes through all its readings by construction.
    fn of(fit: &PathFit, readings: &[Reading]) -> Option<Self> {
        let path = fit.path;
        let readings = if path.form.learns_from_time_zero() {
            readings
        } else {
            after_zero(readings)
        };
        let last = readings.last()?.time;
        let parameters = path.form.parameter_names().len();

        let mut lean = Self {
            along: 0.0,
            weight: 0.0,
            residual_squares: 0.0,
            reading_squares: 0.0,
            freedom: readings.len().checked_sub(parameters)? as f64,
        };
        let mut cross_products = Matrix2::zeros();
        let mut taken_up = Vector2::zeros();
        for &Reading { time, value } in readings {
            let (fitted, gradient) = path.value_and_gradient(time);
            let change = match (time / last).ln() {
                f64::NEG_INFINITY => 0.0,
                ln_time if path.form.takes_any_clock() => path.steepness(time) * ln_time.powi(2),
                ln_time => path.steepness(time) * ln_time,
            };

            lean.along += change * (value - fitted);
            lean.weight += change * change;
            lean.residual_squares += (value - fitted).powi(2);
            lean.reading_squares += value * value;
            cross_products += gradient * gradient.transpose();
            taken_up += gradient * change;
        }

        if parameters == 1 {
            cross_products[(1, 1)] = 1.0;
        }
        let whole = lean.weight;
        lean.weight -= taken_up.dot(&(cross_products.try_inverse()? * taken_up));
        (lean.freedom > 0.0 && lean.weight > 1e-9 * whole).then_some(lean)
    }
}

/// The change of ln b that the residuals ask for.
#[derive(Debug, Clone, Copy)]
pub struct Bend {
    pub shift: f64,
    pub standard_error: f64,
    pub freedom: f64,
}

impl Bend {
    /// `None` where the readings are too few to show one.
    pub fn of<'a>(
        units: impl ParallelIterator<Item = (&'a PathFit, &'a [Reading])>,
    ) -> Option<Self> {
        let leans = units.filter_map(|(fit, readings)| Lean::of(fit, readings));
        Self::pooled(&leans.collect::<Vec<_>>())
    }

    fn pooled(leans: &[Lean]) -> Option<Self> {
        /// With fewer, their scatter says too little.
        const FEWEST_UNITS: f64 = 4.0;
        /// Of the readings' squares: what is left of an exact fit.
        const ROUNDING: f64 = 1e-16;

        let sum = |term: &dyn Fn(&Lean) -> f64| leans.iter().map(term).sum::<f64>();
        let weight = sum(&|lean| lean.weight);
        let shift = sum(&|lean| lean.along) / weight;
        let freedom = sum(&|lean| lean.freedom) - 1.0;
        if freedom < 1.0 {
            return None;
        }

        let left = sum(&|lean| lean.residual_squares) - shift * shift * weight;
        let left = left.max(ROUNDING * sum(&|lean| lean.reading_squares));
        let by_readings = Self {
            shift,
            standard_error: (left / freedom / weight).sqrt(),
            freedom,
        };

        // Each unit may wander in a way of its own, and that is no shared bend.
        let units = leans.len() as f64;
        let misses = sum(&|lean| (lean.along - shift * lean.weight).powi(2));
        let by_units = Self {
            shift,
            standard_error: (misses * units / (units - 1.0)).sqrt() / weight,
            freedom: units - 1.0,
        };

        let is_wider = units >= FEWEST_UNITS && by_units.margin() > by_readings.margin();
        Some(if is_wider { by_units } else { by_readings })
    }

    fn margin(&self) -> f64 {
        student_quantile(0.975, self.freedom) * self.standard_error
    }

    /// The statistic is positive where the wear speeds up more than the form has it.
    pub fn test(&self) -> Test {
        let statistic = self.shift / self.standard_error;
        Test {
            kind: TestKind::SharedBend,
            statistic,
            freedom: self.freedom,
            p_value: 2.0 * student_tail(statistic, self.freedom),
        }
    }
}

/// Time as end·(t/end)^b.
#[derive(Debug, Clone, Copy)]
pub struct BentClock {
    end: f64,
    ln_exponent: f64,
}

impl BentClock {
    /// Exponents from 1/8 to 8.
    const REACH: f64 = 2.08;

    pub const STRAIGHT: Self = Self {
        end: 1.0,
        ln_exponent: 0.0,
    };

    /// The clock on which a form fits all paths best, with the error of its bend. `None` for a
    /// form that takes any clock, or where the readings are too few.
    pub fn fit(form: Form, paths: &[&[Reading]]) -> Option<(Self, Bend)> {
        if form.takes_any_clock() {
            return None;
        }

        let times = paths.iter().copied().flatten().map(|reading| reading.time);
        let end = times.fold(0.0, f64::max);
        let clock = |ln_exponent: f64| Self { end, ln_exponent };
        let excess = |ln_exponent: f64| {
            let bend = clock(ln_exponent).bend_left(form, paths);
            bend.map_or(f64::NAN, |bend| -bend.shift)
        };

        let root = rising_root_within(excess, 0.0, 0.2, Self::REACH, 1e-8);
        if root.is_nan() {
            return None;
        }
        let best = clock(0.0).shifted(root);
        Some((best, best.bend_left(form, paths)?))
    }

    fn bend_left(self, form: Form, paths: &[&[Reading]]) -> Option<Bend> {
        let lean = |path: &&[Reading]| {
            let readings = self.readings(path);
            Lean::of(&PathFit::new(form, &readings)?, &readings)
        };
        Bend::pooled(&paths.par_iter().filter_map(lean).collect::<Vec<_>>())
    }

    #[must_use]
    pub fn shifted(self, by: f64) -> Self {
        Self {
            ln_exponent: (self.ln_exponent + by).clamp(-Self::REACH, Self::REACH),
            ..self
        }
    }

    pub fn exponent(self) -> f64 {
        self.ln_exponent.exp()
    }

    /// The readings at their times on this clock.
    pub fn readings(self, path: &[Reading]) -> Vec<Reading> {
        let moved = |&Reading { time, value }: &Reading| Reading {
            time: self.end * (time / self.end).powf(self.exponent()),
            value,
        };
        path.iter().map(moved).collect()
    }

    /// The true time at which this clock shows `shown`.
    pub fn true_time(self, shown: f64) -> f64 {
        self.end * (shown / self.end).powf(1.0 / self.exponent())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bend(form: Form, readings: &[Reading]) -> Option<Bend> {
        let lean = Lean::of(&PathFit::new(form, readings)?, readings)?;
        Bend::pooled(&[lean])
    }

    #[test]
    fn exact_power_paths_give_their_exponent() {
        let path = |rate: f64| {
            Reading::series(
                [1.0_f64, 2.0, 4.0, 5.0].map(|time| (time, 3.0 + rate * time.powf(1.3))),
            )
        };
        let paths = [path(1.0), path(2.5)];

        let (clock, _) = BentClock::fit(Form::Linear, &[&paths[0], &paths[1]]).unwrap();
        assert!((clock.exponent() - 1.3).abs() < 1e-6);
        assert!((clock.true_time(clock.readings(&paths[0])[1].time) - 2.0).abs() < 1e-12);
    }

    #[test]
    fn an_exact_line_has_no_bend() {
        let line = Reading::series((0..6).map(f64::from).map(|time| (time, 0.1 + 0.7 * time)));
        assert!(bend(Form::Linear, &line).unwrap().test().p_value > 0.99);
    }

    #[test]
    fn three_readings_leave_nothing_to_judge_the_bend_of_a_line_by() {
        let readings = Reading::series([(0.0, 0.0), (1.0, 1.0), (2.0, 4.0)]);
        assert!(bend(Form::Linear, &readings).is_none());
    }
}
