//! The results that all three fits give.

use super::fitted::{Fitted, Modeller};
use super::keys::WearBounds;
use super::ranking::Candidate;
use super::trial::Trial;
use crate::findings::ModelAnswers;
use crate::method::prelude::*;
use crate::method::stress::{Assumed, Coefficients, Levels, StressFound};
use crate::stats::degradation::paths::Direction;
use crate::stats::life::model::SharedModel;
use crate::stats::life::regression::coefficient_name;
use crate::stats::numeric::summary::mean_and_variance;
use crate::stats::stress::Condition;
use rayon::prelude::*;

#[derive(Serialize, JsonSchema)]
pub struct WearFound {
    pub direction: Direction,
    /// As stated, or as `retention` gives it.
    pub threshold: f64,
    /// The units or specimens in use, and their readings.
    pub units: usize,
    pub readings: usize,
    pub log_likelihood: f64,
    /// Every model that was tried, the best first.
    #[schemars(extend("x-role" = Role::Working))]
    pub candidates: IndexMap<String, WearScore>,
    /// The other candidates that the bounds hold for.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-role" = Role::Working))]
    pub rivals: Vec<String>,
    pub interval: WearBounds,
    /// In use.
    pub parameters: Parameters,
    #[serde(flatten)]
    pub stress: StressFound,
    /// The coefficients that the study states.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-role" = Role::Working))]
    pub assumed: Vec<Assumed<ModelAnswers>>,
    /// With constant stresses, in ascending order.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schemars(extend("x-role" = Role::Working))]
    pub levels: Vec<WearLevel>,
}

#[derive(Serialize, JsonSchema)]
pub struct WearScore {
    log_likelihood: f64,
    aicc: f64,
    /// Why the model could not be fitted.
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<Failure>,
}

/// One stress level.
#[derive(Serialize, JsonSchema)]
pub struct WearLevel {
    /// In the order of the step's `stress`.
    pub stress: Vec<f64>,
    /// Its units, or its aged specimens.
    pub units: usize,
    /// How many times as fast as in use the wear runs.
    pub acceleration_factor: Estimate,
}

impl WearFound {
    pub fn new<M: Modeller>(method: &M, fitted: &Fitted<M::Kind>, cx: &Context) -> Self {
        let Fitted {
            trial, candidates, ..
        } = fitted;
        let coefficients = fitted.coefficients(cx.level());
        let model = &fitted.fit().model;
        let mut parameters =
            fitted.bounded(|coordinates| model.parameters(coordinates), cx.level());
        parameters.0.extend(fitted.slopes(&coefficients));

        let refit = |varied: &Levels| -> Result<SharedModel, Failure> {
            let levels = varied.clone();
            Ok(Fitted::new(
                method,
                Trial {
                    levels,
                    ..trial.clone()
                },
                cx,
            )?
            .lives)
        };
        let lives: SharedModel = fitted.lives.clone();

        Self {
            direction: fitted.limit().direction,
            threshold: fitted.limit().threshold,
            units: trial.units(),
            readings: trial.readings().count(),
            log_likelihood: fitted.fit().log_likelihood,
            candidates: candidates.iter().map(score).collect(),
            rivals: fitted
                .rivals
                .iter()
                .map(|&place| candidates[place].key.clone())
                .collect(),
            interval: method.keys().interval(),
            parameters,
            stress: StressFound::new(&trial.levels, &coefficients, &trial.rows),
            assumed: Assumed::of_model(&trial.levels, &lives, refit, cx),
            levels: by_level(trial, &coefficients, cx),
        }
    }
}

fn score<T>(candidate: &Candidate<T>) -> (String, WearScore) {
    let score = WearScore {
        log_likelihood: candidate
            .fit
            .as_ref()
            .map_or(f64::NAN, |fit| fit.log_likelihood),
        aicc: candidate.aicc,
        error: candidate.fit.as_ref().err().cloned(),
    };
    (candidate.key.clone(), score)
}

fn by_level(trial: &Trial, coefficients: &Coefficients, cx: &Context) -> Vec<WearLevel> {
    let levels = &trial.levels;
    if !levels.has_stress() {
        return Vec::new();
    }

    let mut units = vec![0; levels.count()];
    (0..trial.rows.len()).for_each(|row| units[levels.of_row(row)] += 1);
    let level = |(stress, units): (&Vec<f64>, usize)| WearLevel {
        stress: stress.clone(),
        units,
        acceleration_factor: (coefficients.acceleration)(&levels.laws.condition(stress)),
    };
    levels
        .constant()
        .iter()
        .zip(units)
        .take(cx.table_rows())
        .map(level)
        .collect()
}

impl<T: Sync> Fitted<'_, T> {
    /// Named functions of the winner's coordinates, with its bounds alone.
    pub fn bounded(
        &self,
        values: impl Fn(&[f64]) -> Vec<(&'static str, f64)> + Sync,
        level: Level,
    ) -> Parameters {
        let drawn: Vec<_> = self.samples[0]
            .draws
            .par_iter()
            .map(|draw| values(draw))
            .collect();
        let parameter = |(index, (name, estimate)): (usize, (&str, f64))| {
            let draws: Vec<f64> = drawn.iter().map(|draw| draw[index].1).collect();
            let error = standard_deviation(&draws);
            let value = level
                .percentiles(estimate, draws)
                .holding(Estimate::around(estimate, 0.0));
            Parameter::new(name, value, error)
        };
        Parameters(
            values(&self.fit().best)
                .into_iter()
                .enumerate()
                .map(parameter)
                .collect(),
        )
    }

    pub fn coefficients(&self, level: Level) -> Coefficients<'_> {
        let levels = &self.trial.levels;
        let coefficient = |(slope, known): (Option<usize>, Option<f64>)| match slope {
            Some(slope) => self.lives.of_slopes(|slopes| slopes[slope], level),
            None => Estimate::around(known.unwrap_or(f64::NAN), 0.0),
        };
        let acceleration = move |condition: &Condition| {
            self.lives
                .of_slopes(|slopes| levels.acceleration(condition, slopes), level)
        };

        let known = levels.laws.0.iter().map(|term| term.known);
        Coefficients {
            all: self
                .slope_of_stress()
                .into_iter()
                .zip(known)
                .map(coefficient)
                .collect(),
            slopes: self.lives.best().slopes.clone(),
            multiply: true,
            acceleration: Box::new(acceleration),
        }
    }

    fn slopes(&self, coefficients: &Coefficients) -> Vec<Parameter> {
        let draws = &self.lives.members[0].draws;
        let parameter = |(stress, slope): (usize, Option<usize>)| {
            let error = slope.map_or(0.0, |slope| {
                standard_deviation(
                    &draws
                        .iter()
                        .map(|draw| draw.slopes[slope])
                        .collect::<Vec<_>>(),
                )
            });
            Parameter::new(coefficient_name(stress), coefficients.all[stress], error)
        };
        self.slope_of_stress()
            .into_iter()
            .enumerate()
            .map(parameter)
            .collect()
    }
}

/// NaN without draws, and exactly 0 for a parameter that is fixed.
fn standard_deviation(draws: &[f64]) -> f64 {
    let Some(first) = draws.first() else {
        return f64::NAN;
    };
    let offsets: Vec<f64> = draws.iter().map(|draw| draw - first).collect();
    mean_and_variance(&offsets).1.sqrt()
}
