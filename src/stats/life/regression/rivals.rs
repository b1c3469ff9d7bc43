//! A fit whose bounds also hold for the fits that nearly took its place.

use super::interface::Regression;
use crate::stats::inference::estimate::{Estimate, Level, Parameter, Side};
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::{Distribution, Family, Variety};
use crate::stats::life::model::{Basis, Drawing, LifeModel, Query};
use crate::stats::numeric::special::student_quantile;
use crate::stats::stress::{Condition, Duty};
use std::sync::Arc;

/// An error that all lives have in common, and that their scatter therefore does not show.
pub struct SharedError {
    /// The fit with that error at one standard error to either side.
    pub ends: [Arc<dyn Regression>; 2],
    pub freedom: f64,
}

/// Another account of the same test: another family, or other lives from the same readings.
pub struct Rival {
    pub model: Arc<dyn Regression>,
    pub shared_error: Option<SharedError>,
}

/// A scale on which the errors of a quantity are roughly normal. It rises with the quantity.
#[derive(Clone, Copy)]
enum Scale {
    Linear,
    Log,
    Reliability(Family),
}

impl Scale {
    fn of_answer(query: Query, family: Family) -> Self {
        match query {
            Query::Reliability(_) => Self::Reliability(family),
            Query::Hazard(_) => Self::Log,
            _ if family.is_logarithmic() => Self::Log,
            _ => Self::Linear,
        }
    }

    fn of_parameter(name: &str) -> Self {
        match name {
            "sigma" | "shape" | "scale" | "rate" => Self::Log,
            _ => Self::Linear,
        }
    }

    fn place(self, value: f64) -> f64 {
        match self {
            Self::Linear => value,
            Self::Log => value.ln(),
            Self::Reliability(family) => -family.kernel().at_reliability(value),
        }
    }

    fn value(self, place: f64) -> f64 {
        match self {
            Self::Linear => place,
            Self::Log => place.exp(),
            Self::Reliability(family) => family.kernel().survival(-place),
        }
    }
}

fn family_of(model: &dyn Regression, duty: &Duty) -> Family {
    let (lives, _) = model.population(duty);
    lives.family
}

impl Rival {
    /// Adds the margin of the shared error to that of `bound`, as independent errors add.
    fn allow(
        &self,
        bound: f64,
        scale: Scale,
        (side, level): (Side, Level),
        estimate_of: impl Fn(&dyn Regression) -> f64,
    ) -> f64 {
        let Some(SharedError { ends, freedom }) = &self.shared_error else {
            return bound;
        };

        let centre = scale.place(estimate_of(&*self.model));
        let outwards = |value: f64| side.sign() * (scale.place(value) - centre);
        let shifts = ends.iter().map(|end| outwards(estimate_of(&**end)));
        let shared = student_quantile(level.0, *freedom) * shifts.fold(0.0, f64::max);

        let margin = outwards(bound).hypot(shared);
        match scale.value(centre + side.sign() * margin) {
            // The estimate is at an end of its scale, as R is at time 0.
            widened if widened.is_nan() => bound,
            widened => side.outermost(bound, widened),
        }
    }

    fn bound_at(&self, duty: &Duty, query: Query, side: Side, level: Level) -> f64 {
        let bound = self.model.bound_at(duty, query, side, level);
        let scale = Scale::of_answer(query, family_of(&*self.model, duty));
        self.allow(bound, scale, (side, level), |model| {
            model.estimate_at(duty, query)
        })
    }

    fn widen_parameter(&self, own: &mut Parameter, theirs: Estimate, level: Level) {
        let scale = Scale::of_parameter(&own.name);
        let estimate_of = |model: &dyn Regression| {
            let mut all = model.parameters(Level::NO_MARGIN).into_iter();
            let named = all.find(|parameter| parameter.name == own.name);
            named.map_or(f64::NAN, |parameter| parameter.value.estimate)
        };

        let bound = |side| self.allow(theirs.side(side), scale, (side, level), estimate_of);
        own.value = own.value.holding(Estimate::with(theirs.estimate, bound));
    }
}

/// The estimates are the winner's, and each bound is the outermost of all.
pub struct Contested {
    pub winner: Arc<dyn Regression>,
    pub rivals: Vec<Rival>,
    /// Whether a further rival has no estimate, so that no answer has bounds.
    pub is_open: bool,
    pub at_use: Duty,
}

impl Contested {
    fn family(&self, model: &dyn Regression) -> Family {
        family_of(model, &self.at_use)
    }

    /// Whether stress multiplies life for both, so that they mean the same by its effect.
    fn shares_the_law(&self, rival: &Rival) -> bool {
        self.family(&*self.winner).is_logarithmic() && self.family(&*rival.model).is_logarithmic()
    }

    fn shares_parameter(&self, rival: &Rival, name: &str) -> bool {
        let is_slope = name.starts_with('a') && name != "a0";
        let is_same_family = self.winner.variety().includes(rival.model.variety());
        is_same_family || (is_slope && self.shares_the_law(rival))
    }
}

impl LifeModel for Contested {
    fn estimate(&self, query: Query) -> f64 {
        self.winner.estimate(query)
    }

    fn bound(&self, query: Query, side: Side, level: Level) -> f64 {
        self.bound_at(&self.at_use, query, side, level)
    }

    fn drawn(&self, drawing: Drawing) -> Option<Vec<f64>> {
        self.winner.drawn(drawing).filter(|_| !self.is_open)
    }

    fn drawn_faithfully(&self, drawing: Drawing) -> Option<Vec<f64>> {
        self.winner
            .drawn_faithfully(drawing)
            .filter(|_| !self.is_open)
    }

    fn rivals(&self) -> Vec<&dyn LifeModel> {
        let models = self.rivals.iter();
        models
            .map(|rival| &*rival.model as &dyn LifeModel)
            .collect()
    }

    fn basis(&self) -> Basis {
        self.winner.basis()
    }

    fn typical_time(&self) -> f64 {
        self.winner.typical_time()
    }

    fn has_constant_rate(&self) -> bool {
        let mut rivals = self.rivals.iter();
        let is_unopposed = !self.is_open && rivals.all(|rival| rival.model.has_constant_rate());
        is_unopposed && self.winner.has_constant_rate()
    }

    fn is_costly(&self) -> bool {
        self.winner.is_costly()
    }

    fn units(&self) -> Option<f64> {
        self.winner.units()
    }
}

impl Regression for Contested {
    fn interval(&self) -> Interval {
        self.winner.interval()
    }

    fn variety(&self) -> Variety {
        self.winner.variety()
    }

    fn is_exact(&self) -> bool {
        self.winner.is_exact()
    }

    fn parameters(&self, level: Level) -> Vec<Parameter> {
        let mut parameters = self.winner.parameters(level);
        for rival in &self.rivals {
            let is_shared = |own: &Parameter| self.shares_parameter(rival, &own.name);
            if !parameters.iter().any(is_shared) {
                continue;
            }

            for theirs in rival.model.parameters(level) {
                let own = parameters.iter_mut().find(|own| own.name == theirs.name);
                if let Some(own) = own.filter(|own| is_shared(own)) {
                    rival.widen_parameter(own, theirs.value, level);
                }
            }
        }
        parameters
    }

    fn estimate_at(&self, duty: &Duty, query: Query) -> f64 {
        self.winner.estimate_at(duty, query)
    }

    fn bound_at(&self, duty: &Duty, query: Query, side: Side, level: Level) -> f64 {
        if self.is_open {
            return f64::NAN;
        }

        let mut bound = self.winner.bound_at(duty, query, side, level);
        for rival in &self.rivals {
            bound = side.outermost(bound, rival.bound_at(duty, query, side, level));
        }
        bound
    }

    fn acceleration(&self, condition: &Condition, level: Level) -> Estimate {
        let estimate_of =
            |model: &dyn Regression| model.acceleration(condition, Level::NO_MARGIN).estimate;

        let mut factor = self.winner.acceleration(condition, level);
        for rival in self
            .rivals
            .iter()
            .filter(|rival| self.shares_the_law(rival))
        {
            let theirs = rival.model.acceleration(condition, level);
            let bound =
                |side| rival.allow(theirs.side(side), Scale::Log, (side, level), estimate_of);
            factor = factor.holding(Estimate::with(theirs.estimate, bound));
        }
        factor
    }

    fn population(&self, duty: &Duty) -> (Distribution, f64) {
        self.winner.population(duty)
    }

    fn slopes(&self) -> Vec<f64> {
        self.winner.slopes()
    }

    fn covariance(&self) -> (Vec<String>, Vec<Vec<f64>>) {
        self.winner.covariance()
    }
}
