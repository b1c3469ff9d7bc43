//! `life-fit`: a life distribution fitted to censored data, with or without stresses.

mod candidates;
mod checks;
mod figures;
mod stresses;

use crate::flow::same_header;
use crate::method::prelude::*;
use crate::method::{MA_2011, MEEKER_1998, answers};
use crate::stats::inference::interval::Interval;
use crate::stats::life::family::Family;
use crate::stats::life::lifetimes::Observation;
use crate::stats::life::regression::{Calibration, Design, FittedModel, LimitedModel, Regression};
use crate::stats::stress::MOST_STRESSES;
use crate::study::{OneOrMany, OrAuto, Scalar, suggestion};
use candidates::Candidate;
use std::borrow::Cow;
use stresses::{Levels, Stress};

#[derive(Clone, Copy, Default, PartialEq, Eq, serde::Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Estimator {
    #[default]
    Mle,
    RankRegression,
}

/// Fits a life distribution to failures and survivors, over all stress levels at once.
#[derive(Deserialize, JsonSchema)]
pub struct LifeFit {
    /// The lifetimes.
    data: Named<Lifetimes>,
    /// A family, a list of them, or `auto` for all; the lowest AICc wins.
    distribution: OrAuto<OneOrMany<Family>>,
    /// Maximum likelihood, or the line through the probability plot. Default: `mle`.
    estimator: Option<Estimator>,
    /// A known Weibull shape.
    shape: Option<Positive>,
    /// The stresses, each as { column, law, use }.
    #[serde(default)]
    #[schemars(length(max = MOST_STRESSES))]
    stress: Vec<Stress>,
    /// How bounds are computed. Default: `auto`, the method that holds best for such data.
    interval: Option<Interval>,
    /// The number of draws behind simulated bounds. Default: 10,000.
    draws: Option<Draws>,
    /// The significance level of the checks. Default: 0.05.
    significance: Option<Fraction>,
    /// Fit this failure mode alone; failures of other modes count as survivors.
    mode: Option<Scalar>,
    /// Let only a fraction of the units be able to fail.
    limited_population: Option<bool>,
}

/// The chosen fit, and all that describing it takes.
struct Fitted<'a> {
    model: &'a dyn Regression,
    design: &'a Design,
    levels: &'a Levels<'a>,
    data: &'a Lifetimes,
    rows: &'a [Observation],
}

impl Method for LifeFit {
    const NAME: &'static str = "life-fit";
    const TITLE: &'static str = "Life distribution";
    const GIVES: &'static [Kind] = &[Kind::Model];

    fn review(&self, review: &mut Review) {
        if self.shape.is_some() && self.families() != [Family::Weibull] {
            review.object(
                "shape",
                "only the Weibull distribution has a `shape`",
                "set `distribution = \"weibull\"`, or remove `shape`",
            );
        }
        if self.is_limited() && self.estimator == Some(Estimator::RankRegression) {
            review.object(
                "estimator",
                "a limited population is not a straight line, so rank regression cannot fit it",
                "remove `estimator`",
            );
        }
        stresses::review(&self.stress, &self.data, review);
        let (Some(mode), Some(source)) = (&self.mode, (review.upstream)(&self.data.name)) else {
            return;
        };
        match source
            .products
            .iter()
            .find_map(|(_, product)| product.lifetimes.as_ref()?.modes.as_ref())
        {
            None => review.object(
                "mode",
                format!("`{}` has no failure modes", self.data.name),
                "lifetimes take them from a column: `columns = { mode = \"…\" }`",
            ),
            Some(modes) if !modes.labels.iter().any(|label| is_mode(mode, label)) => {
                review.object(
                    "mode",
                    format!("no row has the mode \"{mode}\""),
                    suggestion(&mode.to_string(), modes.labels.iter().map(String::as_str)),
                );
            }
            Some(_) => {}
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let data = cx.get(&self.data)?;
        let rows = self.rows(data, out);
        let (levels, design) = Levels::split(&self.stress, data, &rows)?;
        let design = Arc::new(design);
        let best = candidates::choose(self, &design, &levels.at_use, cx, out)?;
        out.field("distribution", best.fit().specification.family);
        out.field("estimator", self.estimator.unwrap_or_default());
        out.count("failures", design.tally.failures);
        out.count("censored", design.tally.survivors);
        out.field("log_likelihood", best.log_likelihood());
        checks::assumptions(
            &best,
            self.significance
                .map_or(crate::method::SIGNIFICANCE, |level| level.0),
            cx,
            out,
        );
        let draws = self.draws.map_or(10_000, |draws| draws.0);
        let calibration = Calibration {
            interval: self.interval.unwrap_or_default(),
            draws,
            seed: cx.seed,
            pivots: cx.pivots,
        };
        let model: Arc<dyn Regression> = match best {
            Candidate::Limited(fit) if fit.is_limited() => {
                Arc::new(LimitedModel::new(fit, levels.at_use.clone(), &calibration)?)
            }
            other => Arc::new(FittedModel::new(
                other.into_fit(),
                levels.at_use.clone(),
                &calibration,
            )?),
        };
        if cx.read {
            self.describe(
                &Fitted {
                    model: &*model,
                    design: &design,
                    levels: &levels,
                    data,
                    rows: &rows,
                },
                draws,
                cx,
                out,
            );
        }
        cx.shared_model(model, vec![data.origin.clone()])
    }
}

fn is_mode(mode: &Scalar, label: &str) -> bool {
    same_header(label, &mode.to_string())
        || matches!(mode, Scalar::Number(number) if label.parse() == Ok(*number))
}

impl LifeFit {
    /// The candidates, each once.
    fn families(&self) -> Vec<Family> {
        let offered = self
            .distribution
            .chosen()
            .map_or(&Family::ALL[..], OneOrMany::all);
        offered
            .iter()
            .enumerate()
            .filter(|(index, family)| !offered[..*index].contains(family))
            .map(|pair| *pair.1)
            .collect()
    }

    fn is_limited(&self) -> bool {
        self.limited_population == Some(true)
    }

    /// With a `mode`, a unit that failed otherwise survived this mode for as long as it was known to work.
    fn rows<'a>(&self, data: &'a Lifetimes, out: &mut Findings) -> Cow<'a, [Observation]> {
        let (Some(mode), Some(modes)) = (&self.mode, &data.modes) else {
            return Cow::Borrowed(&data.rows);
        };
        let ours: Vec<bool> = modes
            .labels
            .iter()
            .map(|label| is_mode(mode, label))
            .collect();
        let unknown = (0..data.rows.len())
            .filter(|&row| data.rows[row].failed() && modes.label(row).is_empty())
            .count();
        if unknown > 0 {
            let message = format!(
                "{} with a failure name no mode, and count as survivors of this one. If any belong to it, its life is overstated.",
                plural(unknown as f64, "row")
            );
            out.check("unknown-mode", Check::warn(message).detail("rows", unknown));
        }
        out.setting = Some(format!("For the mode {mode} alone"));
        let row = |(row, code): (&Observation, &u32)| {
            if ours[*code as usize] {
                *row
            } else {
                Observation {
                    upper: f64::INFINITY,
                    ..*row
                }
            }
        };
        data.rows.iter().zip(&modes.codes).map(row).collect()
    }

    fn describe(&self, fitted: &Fitted, draws: usize, cx: &Context, out: &mut Findings) {
        let Fitted {
            model,
            design,
            levels,
            ..
        } = *fitted;
        let (family, mut parameters) = (
            model.population(&levels.at_use).0.family,
            model.parameters(cx.level()),
        );
        if self.is_limited()
            && !parameters
                .iter()
                .any(|parameter| parameter.name == "fraction")
        {
            parameters.push(Parameter::new("fraction", Estimate::bare(1.0), f64::NAN));
        }
        out.field("interval", model.interval());
        out.parameters(&parameters);
        let (names, matrix) = model.covariance();
        out.field("covariance", json!({ "names": names, "matrix": matrix }));
        let tally = design.tally;
        let summary = format!(
            "The {} distribution is fitted to {} and {}",
            family.label(),
            plural(tally.failures, "failure"),
            plural(tally.survivors, "survivor")
        );
        out.remarks.insert(
            0,
            if self.stress.is_empty() {
                format!("{summary}.")
            } else {
                format!("{summary} at {} stress levels.", design.levels.len())
            },
        );
        if self.families().len() > 1 {
            out.answer("Family", family.label());
        }
        out.answer("Bounds", key_of(model.interval()));
        out.answer("Failures", (Measure::Count, tally.failures));
        out.answer("Survivors", (Measure::Count, tally.survivors));
        for parameter in &parameters {
            match parameter.name.as_str() {
                "shape" if self.shape.is_none() => {
                    let trend = match parameter.value {
                        value if value.lower > 1.0 => {
                            "Failures become more likely with age (wear-out)."
                        }
                        value if value.upper < 1.0 => {
                            "Failures become less likely with age (early failures)."
                        }
                        _ => {
                            "The data do not show whether failures become more or less likely with age."
                        }
                    };
                    out.remark(format!(
                        "{} {trend}",
                        cx.wording
                            .sentence("The Weibull shape", Measure::Number, parameter.value)
                    ));
                    out.answer("Shape", (Measure::Number, parameter.value.estimate));
                }
                "fraction" => out.headline(cx.wording.sentence(
                    "The share of units that can fail",
                    Measure::Share,
                    parameter.value,
                )),
                _ => {}
            }
        }
        checks::answers(fitted, &parameters, &answers::asked(cx), out);
        out.figure(|| figures::probability(fitted, cx.wording));
        if !self.stress.is_empty() {
            stresses::describe(fitted, &parameters, cx, out);
        }
        out.explanation = self.explanation(model, family, draws);
    }

    fn explanation(&self, model: &dyn Regression, family: Family, draws: usize) -> Explanation {
        let estimator = match self.estimator.unwrap_or_default() {
            Estimator::Mle => {
                "The parameters maximise one likelihood of all failures and survivors."
            }
            Estimator::RankRegression => {
                "The estimates are the least-squares line of time on median rank. The bounds are those of the maximum-likelihood fit, widened to hold that line."
            }
        };
        let draws = count(draws as f64);
        let bounds = match model.interval() {
            Interval::Pivotal if model.is_exact() => {
                format!(
                    "pivotal, from {draws} simulated repeats of the test, and hold exactly at this sample size"
                )
            }
            Interval::Pivotal => format!("pivotal, from {draws} simulated repeats of the test"),
            Interval::PivotalAndLikelihood => format!(
                "the wider of the likelihood-ratio bound and the pivotal one from {draws} simulated repeats, since either alone can be too narrow for a test stopped at a time"
            ),
            Interval::Likelihood | Interval::Auto => {
                "likelihood-ratio bounds, from the profile likelihood of each quantity".to_owned()
            }
            Interval::Fisher => "Fisher-matrix bounds, a large-sample approximation".to_owned(),
            Interval::MonteCarlo => format!(
                "percentiles of {draws} draws from the Fisher-matrix normal distribution, a large-sample approximation"
            ),
            Interval::Bootstrap => format!("percentiles of {draws} refits under random weights"),
        };
        let chosen = if self.interval.unwrap_or_default() == Interval::Auto {
            ", chosen for these data,"
        } else {
            ""
        };
        let location = if self.stress.is_empty() {
            String::new()
        } else {
            format!(",  μ = {}", stresses::formula(&self.stress))
        };
        let y = if family.is_logarithmic() { "ln t" } else { "t" };
        let kernel = ["1 − exp(−exp z)", "Φ(z)", "1/(1 + exp(−z))"][family.kernel() as usize];
        let kernel = if self.is_limited() {
            format!("fraction·[{kernel}]")
        } else {
            kernel.to_owned()
        };
        let weibull = if family == Family::Weibull {
            ",  shape = 1/σ,  scale = exp μ"
        } else {
            ""
        };
        Explanation {
            text: format!("{estimator} The bounds{chosen} are {bounds}."),
            formula: format!("F(t) = {kernel},  z = ({y} − μ)/σ{location}{weibull}"),
            assumptions: if self.stress.is_empty() {
                "Units fail independently, from one population, and were not withdrawn because they were about to fail. The family also holds beyond the data."
            } else {
                "One failure mechanism acts at every stress, down to the use condition, so the spread is the same and the law holds throughout. Units fail independently."
            },
            reference: if self.stress.is_empty() {
                MEEKER_1998
            } else {
                MA_2011
            },
        }
    }
}
