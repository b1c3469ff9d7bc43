//! A bend that all units' paths share, and that their form lacks.
//!
//! The bend lies in the clock. For a form in t it is an exponent: y = path(t^b). A form in ln t has
//! that in it already, and there Box and Cox's (t^κ − 1)/κ takes the place of ln t. The residuals
//! are regressed on the change that a small bend would make, less what each unit's own parameters
//! can take up.

use super::fit::{PathFit, inverse_among_free};
use super::form::{Form, Template};
use super::signal::{Reading, after_zero};
use crate::stats::inference::significance::{Test, TestKind};
use crate::stats::numeric::roots::rising_root_within;
use crate::stats::numeric::special::{student_quantile, student_tail};
use nalgebra::{Matrix3, Vector3};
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
        let parameters = fit.template.free().count();

        let mut lean = Self {
            along: 0.0,
            weight: 0.0,
            residual_squares: 0.0,
            reading_squares: 0.0,
            freedom: readings.len().checked_sub(parameters)? as f64,
        };
        let mut cross_products = Matrix3::zeros();
        let mut taken_up = Vector3::zeros();
        for &Reading { time, value } in readings {
            let (fitted, gradient) = path.value_and_gradient(time);
            let steepness = path.steepness_at(time, fitted);
            let change = match (time / last).ln() {
                f64::NEG_INFINITY => 0.0,
                ln_time if fit.template.takes_any_clock() => steepness * ln_time.powi(2) / 2.0,
                ln_time => steepness * ln_time,
            };

            lean.along += change * (value - fitted);
            lean.weight += change * change;
            lean.residual_squares += (value - fitted).powi(2);
            lean.reading_squares += value * value;
            cross_products += gradient * gradient.transpose();
            taken_up += gradient * change;
        }

        let inverse = inverse_among_free(fit.template, cross_products)?;
        let whole = lean.weight;
        lean.weight -= taken_up.dot(&(inverse * taken_up));
        (lean.freedom > 0.0 && lean.weight > 1e-9 * whole).then_some(lean)
    }
}

/// The change of ln b, or of κ, that the residuals ask for.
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

/// A clock that shows the true time at 0 and at `end`, and bends between and beyond them.
#[derive(Debug, Clone, Copy)]
pub struct BentClock {
    form: Form,
    end: f64,
    /// ln b, or κ.
    bend: f64,
}

impl BentClock {
    /// For b, from 1/8 to 8.
    const REACH: f64 = 2.08;

    pub fn straight(form: Form) -> Self {
        Self {
            form,
            end: 1.0,
            bend: 0.0,
        }
    }

    /// The clock on which a form fits all paths best, with the error of its bend. `None` where the
    /// readings are too few.
    pub fn fit(form: Form, paths: &[&[Reading]]) -> Option<(Self, Bend)> {
        let times = paths.iter().copied().flatten().map(|reading| reading.time);
        let unbent = Self {
            end: times.fold(0.0, f64::max),
            ..Self::straight(form)
        };
        let excess = |bend: f64| {
            let left = unbent.shifted(bend).bend_left(paths);
            left.map_or(f64::NAN, |left| -left.shift)
        };

        let root = rising_root_within(excess, 0.0, 0.2, Self::REACH, 1e-8);
        if root.is_nan() {
            return None;
        }
        let best = unbent.shifted(root);
        Some((best, best.bend_left(paths)?))
    }

    fn bend_left(self, paths: &[&[Reading]]) -> Option<Bend> {
        let lean = |path: &&[Reading]| {
            let readings = self.readings(path);
            Lean::of(&PathFit::new(self.form, &readings)?, &readings)
        };
        Bend::pooled(&paths.par_iter().filter_map(lean).collect::<Vec<_>>())
    }

    #[must_use]
    pub fn shifted(self, by: f64) -> Self {
        Self {
            bend: (self.bend + by).clamp(-Self::REACH, Self::REACH),
            ..self
        }
    }

    /// The readings at their times on this clock.
    pub fn readings(self, path: &[Reading]) -> Vec<Reading> {
        let moved = |&Reading { time, value }: &Reading| Reading {
            time: self.shown_time(time),
            value,
        };
        path.iter().map(moved).collect()
    }

    fn shown_time(self, time: f64) -> f64 {
        if time == 0.0 || self.bend == 0.0 {
            return time;
        }

        let ln_time = (time / self.end).ln();
        let ln_shown = if Template::from(self.form).takes_any_clock() {
            (self.bend * ln_time).exp_m1() / self.bend
        } else {
            self.bend.exp() * ln_time
        };
        self.end * ln_shown.exp()
    }

    /// The true time at which this clock shows `shown`; infinite if it never gets that far.
    pub fn true_time(self, shown: f64) -> f64 {
        if self.bend == 0.0 || shown.is_nan() {
            return shown;
        }

        let ln_shown = (shown / self.end).ln();
        let ln_time = if Template::from(self.form).takes_any_clock() {
            (self.bend * ln_shown).max(-1.0).ln_1p() / self.bend
        } else {
            ln_shown / self.bend.exp()
        };
        self.end * ln_time.exp()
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
        assert!((clock.bend.exp() - 1.3).abs() < 1e-6);
        assert!((clock.true_time(clock.readings(&paths[0])[1].time) - 2.0).abs() < 1e-12);
    }

    #[test]
    fn a_logarithmic_form_bends_into_a_root() {
        let times = [1.0_f64, 2.0, 4.0, 7.0, 9.0];
        let path = Reading::series(times.map(|time| (time, 3.0 + time.sqrt())));

        let (clock, _) = BentClock::fit(Form::Logarithmic, &[&path]).unwrap();
        assert!((clock.bend - 0.5).abs() < 1e-6);
        assert!((clock.true_time(clock.shown_time(50.0)) - 50.0).abs() < 1e-9);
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
