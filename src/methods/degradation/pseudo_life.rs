//! `pseudo-life`: a life for each unit, from where its fitted path meets the threshold.

use crate::findings::parameter_fields;
use crate::flow::Factor;
use crate::method::context::direction;
use crate::method::prelude::*;
use crate::method::{MA_2011, charts};
use crate::stats::degradation::paths::{Crossing, Direction, Form, PathFit, Reading};
use crate::stats::inference::significance::aicc;
use crate::stats::life::lifetimes::{Censoring, Observation};
use crate::stats::numeric::grid::spaced;
use crate::stats::numeric::summary::range;
use crate::study::OrAuto;
use rayon::prelude::*;
use std::collections::{BTreeSet, HashMap};

/// Fits a path to each unit's readings, and takes the time at which it meets the threshold as the unit's life.
#[derive(Deserialize, JsonSchema)]
pub struct PseudoLife {
    /// The readings.
    data: Named<Degradation>,
    /// The level at which a unit has failed, after any `transform`.
    threshold: f64,
    /// The way to failure. Default: from most units' first readings to the threshold.
    direction: Option<Direction>,
    /// The form of the paths; `auto` picks one for all units by AICc.
    path: OrAuto<Form>,
}

struct Unit<'a> {
    name: &'a str,
    readings: &'a [Reading],
    fit: Option<PathFit>,
    parameters: Vec<Parameter>,
    life: Estimate,
    censoring: Censoring,
}

impl Method for PseudoLife {
    const NAME: &'static str = "pseudo-life";
    const TITLE: &'static str = "Lives from degradation";
    const GIVES: &'static [Kind] = &[Kind::Lifetimes];

    fn review(&self, review: &mut Review) {
        review.reachable(&self.data, self.threshold);
        if self.direction.is_none() {
            review.needs_direction(&self.data, self.threshold);
        }
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let data = cx.get(&self.data)?;
        let (direction, paths) = (
            direction(self.direction, data, self.threshold)?,
            data.units.each(),
        );
        let form = self
            .path
            .chosen()
            .copied()
            .map_or_else(|| best_form(&paths, out), Ok)?;
        let fits: Vec<Option<PathFit>> = paths
            .par_iter()
            .map(|readings| PathFit::new(form, readings))
            .collect();
        if fits.iter().all(Option::is_none) {
            let message = format!(
                "No unit's readings determine a {} path: they are too few, or do not bend as it does. Try `path = \"auto\"`.",
                key_of(form)
            );
            return Err(NoEstimate::no_maximum(message));
        }
        let freedoms: BTreeSet<usize> = fits.iter().flatten().map(|fit| fit.freedom).collect();
        let reaches: HashMap<usize, f64> = freedoms
            .into_iter()
            .map(|freedom| (freedom, PathFit::reach(freedom, cx.level())))
            .collect();
        let unit = |((name, readings), fit): ((_, _), Option<PathFit>)| {
            let reach = fit.as_ref().map_or(f64::NAN, |fit| reaches[&fit.freedom]);
            self.unit(
                String::as_str(name),
                readings,
                (form, fit, reach),
                direction,
            )
        };
        let units: Vec<Unit> = data
            .units
            .names
            .par_iter()
            .zip(paths)
            .zip(fits)
            .map(unit)
            .collect();
        out.field("path", form);
        out.field("direction", direction);
        let entries: Vec<(String, Value)> = units
            .par_iter()
            .map(|unit| (unit.name.to_owned(), unit.fields()))
            .collect();
        out.fields.insert(
            "units".to_owned(),
            Value::Object(entries.into_iter().collect()),
        );
        self.describe(form, &units, cx, out);
        self.check(&units, direction, out);
        out.figure(|| self.figure(data, &units, cx.wording));
        out.table(|| table(form, data, &units, cx));
        let lifetimes = Lifetimes {
            rows: units.iter().map(Unit::observation).collect(),
            units: Some(Factor::of_names("unit", data.units.names.clone())),
            modes: None,
            columns: data.units.columns.clone(),
            origin: data.units.origin.clone(),
        };
        Ok(Product {
            lifetimes: Some(Arc::new(lifetimes)),
            ..Product::default()
        })
    }
}

impl PseudoLife {
    fn unit<'a>(
        &self,
        name: &'a str,
        readings: &'a [Reading],
        (form, fit, reach): (Form, Option<PathFit>, f64),
        direction: Direction,
    ) -> Unit<'a> {
        let last = readings[readings.len() - 1].time;
        let first = readings
            .iter()
            .find(|reading| reading.time > 0.0)
            .map_or(last, |reading| reading.time);
        let reached = || {
            readings
                .iter()
                .find(|reading| direction.has_reached(reading.value, self.threshold))
        };
        let (life, censoring) = match fit
            .as_ref()
            .map(|fit| (fit, fit.crossing(self.threshold, direction, first)))
        {
            Some((fit, Crossing::At(time))) => (fit.life(time, reach), Censoring::None),
            Some((_, Crossing::Already)) => (Estimate::bare(first), Censoring::Left),
            Some((_, Crossing::Never)) => (Estimate::bare(last), Censoring::Right),
            // Without a path, the readings themselves still say whether the unit had failed.
            None => reached().map_or((Estimate::bare(last), Censoring::Right), |reading| {
                (Estimate::bare(reading.time.max(first)), Censoring::Left)
            }),
        };
        let parameters = match &fit {
            Some(fit) if fit.path.form != form => {
                let (slope, error) = fit.parameter(0, reach);
                vec![
                    Parameter::new("limit", Estimate::NONE, f64::NAN),
                    Parameter::new("rate", Estimate::bare(0.0), f64::NAN),
                    Parameter::new("slope", slope, error),
                ]
            }
            _ => {
                let parameter = |(index, name): (usize, &&str)| {
                    let (value, error) = fit.as_ref().map_or((Estimate::NONE, f64::NAN), |fit| {
                        fit.parameter(index, reach)
                    });
                    Parameter::new(*name, value, error)
                };
                form.parameter_names()
                    .iter()
                    .enumerate()
                    .map(parameter)
                    .collect()
            }
        };
        Unit {
            name,
            readings,
            fit,
            parameters,
            life,
            censoring,
        }
    }

    fn describe(&self, form: Form, units: &[Unit], cx: &Context, out: &mut Findings) {
        let lives = || {
            units
                .iter()
                .filter(|unit| unit.censoring == Censoring::None)
                .map(|unit| unit.life.estimate)
        };
        let (threshold, of) = (stated(self.threshold), plural(units.len() as f64, "unit"));
        out.headline(match (units, range(lives())) {
            (_, None) => format!("No fitted {} path crosses the threshold of {threshold}.", key_of(form)),
            ([unit], _) => cx.wording.sentence(
                &format!("The time to reach {threshold} on a {} path", key_of(form)),
                Measure::Time,
                unit.life,
            ),
            (_, Some((shortest, longest))) => format!(
                "The fitted {} paths of {} of {of} reach the threshold of {threshold}, after {} to {}.",
                key_of(form),
                count(lives().count() as f64),
                cx.wording.time(shortest),
                cx.wording.time(longest)
            ),
        });
        out.answer("Units", (Measure::Count, units.len() as f64));
        out.answer("Paths that cross", (Measure::Count, lives().count() as f64));
        out.explanation = Explanation {
            text: "Each unit's path is fitted by least squares on the scale of its readings, and its pseudo-life is where the path meets the threshold. Bounds come from the covariance of the fit, with Student's t.".to_owned(),
            formula: format!("y(t) = {}", form.formula()),
            assumptions: "The form still holds beyond the last reading, and errors of measurement are independent. Later steps take each pseudo-life as exact.",
            reference: MA_2011,
        };
    }

    fn check(&self, units: &[Unit], direction: Direction, out: &mut Findings) {
        const FAR: f64 = 5.0;
        let mut check = |name,
                         such: &dyn Fn(&Unit) -> bool,
                         passed: Option<&str>,
                         seen: &str,
                         consequence: &str| {
            let names: Vec<&str> = units
                .iter()
                .filter(|unit| such(unit))
                .map(|unit| unit.name)
                .collect();
            let warning = || {
                format!(
                    "{seen} in {} of {} ({}). {consequence}",
                    count(names.len() as f64),
                    plural(units.len() as f64, "unit"),
                    listed(&names, 5)
                )
            };
            let check = if names.is_empty() {
                passed.map(Check::pass)
            } else {
                Some(Check::warn(warning()).detail("units", &names))
            };
            out.checks.extend(check.map(|check| (name, check)));
        };
        let reach = |unit: &Unit| unit.life.estimate / unit.readings[unit.readings.len() - 1].time;
        let crossed_anyway = |unit: &Unit| {
            unit.readings
                .last()
                .is_some_and(|last| direction.has_reached(last.value, self.threshold))
        };
        check(
            "no-crossing",
            &|unit| unit.fit.is_some() && unit.censoring == Censoring::Right,
            Some("No fitted path stops short of the threshold."),
            "The fitted path never reaches the threshold",
            "These count as survivors at their last reading, which understates the life of slow units. Check `threshold`, `direction` and `path`.",
        );
        check(
            "already-failed",
            &|unit| unit.fit.is_some() && unit.censoring == Censoring::Left,
            None,
            "The fitted path starts beyond the threshold",
            "These count as failed by their first reading after time 0. Check `threshold` and `direction`.",
        );
        check(
            "path-fit",
            &|unit| unit.fit.is_none(),
            None,
            "No path could be fitted",
            "These count only as failed or not by what their readings show. Try a simpler `path`.",
        );
        check(
            "missed-crossing",
            &|unit| {
                unit.fit.is_some()
                    && crossed_anyway(unit)
                    && (unit.censoring == Censoring::Right || reach(unit) > 1.25)
            },
            None,
            "The last reading is past the threshold, and the fitted path well short of it",
            "Their lives are overstated: the form does not follow the readings. Try `path = \"auto\"`.",
        );
        let farthest = units.iter().map(reach).fold(0.0, f64::max);
        check(
            "extrapolation",
            &|unit| reach(unit) > FAR,
            Some("No life lies more than five times beyond its unit's last reading."),
            "Life lies more than five times beyond the last reading",
            &format!(
                "The farthest is {} times beyond it. Such lives rest on the form of the path, and no bound allows for a wrong form. Test longer, or compare forms with a `sensitivity` step.",
                number(farthest, 2)
            ),
        );
    }

    fn figure(&self, data: &Degradation, units: &[Unit], wording: &Wording) -> Figure {
        const MOST_UNITS: usize = 40;
        let last = units
            .iter()
            .map(|unit| unit.readings[unit.readings.len() - 1].time)
            .fold(0.0, f64::max);
        let longest = units
            .iter()
            .filter(|unit| unit.censoring == Censoring::None)
            .map(|unit| unit.life.estimate)
            .fold(last, f64::max);
        let end = 1.04 * longest.min(2.0 * last);
        let (low, high) = range(
            data.units
                .items
                .iter()
                .map(|reading| reading.value)
                .chain([self.threshold]),
        )
        .unwrap_or_default();
        let y = Axis::linear(&data.quantity).within(Some((
            low - 0.05 * (high - low),
            high + 0.05 * (high - low),
        )));
        let mut chart = Chart::new(
            Axis::linear(wording.titled("Time")).within(Some((0.0, end))),
            y,
        );
        let stress = data
            .units
            .columns
            .first()
            .filter(|column| column.labels.len() <= 8);
        let indices: Vec<usize> = (0..units.len()).collect();
        for &index in thinned(&indices, MOST_UNITS) {
            let (label, tone) = stress.map_or(
                ("Readings and fitted paths".to_owned(), Tone::Series(0)),
                |column| {
                    (
                        format!("{} = {}", column.header, column.label(index)),
                        Tone::Series(column.codes[index] as usize),
                    )
                },
            );
            if let Some(fit) = &units[index].fit {
                let times = spaced(0.0, 1.0, 25).map(|share| end * share * share.sqrt());
                chart.add(
                    "",
                    tone,
                    Mark::Trace(times.map(|time| (time, fit.path.value(time))).collect()),
                );
            }
            chart.add(
                label,
                tone,
                charts::reading_dots(
                    units[index].name,
                    units[index].readings,
                    2 * charts::MOST_DOTS / units.len().min(MOST_UNITS),
                    wording,
                ),
            );
        }
        chart.add("Threshold", Tone::Danger, Mark::Level(self.threshold));
        let drawn = if units.len() > MOST_UNITS {
            format!(
                " Only {MOST_UNITS} of the {} units are drawn.",
                count(units.len() as f64)
            )
        } else {
            String::new()
        };
        chart.titled("paths", "Degradation paths", format!("Points are readings and lines are fitted paths. A unit's life is where its line meets the threshold.{drawn}"))
    }
}

impl Unit<'_> {
    fn observation(&self) -> Observation {
        match self.censoring {
            Censoring::Right => Observation::survivor(self.life.estimate),
            Censoring::Left => Observation::between(0.0, self.life.estimate),
            _ => Observation::failure(self.life.estimate),
        }
    }

    fn censoring(&self) -> &'static str {
        match self.censoring {
            Censoring::Right => "right",
            Censoring::Left => "left",
            _ => "none",
        }
    }

    fn r2(&self) -> f64 {
        self.fit.as_ref().map_or(f64::NAN, |fit| fit.r2)
    }

    fn fields(&self) -> Value {
        let parameters = Value::Object(parameter_fields(&self.parameters));
        let fields = [
            ("parameters", parameters),
            ("life", estimate_fields([], self.life)),
            ("censoring", self.censoring().into()),
            ("r2", self.r2().into()),
        ];
        fields.into_iter().collect()
    }
}

/// The form with the least pooled AICc, over the units that have readings enough for every form.
fn best_form(paths: &[&[Reading]], out: &mut Findings) -> Result<Form, NoEstimate> {
    let later = |path: &[Reading]| path.iter().filter(|reading| reading.time > 0.0).count();
    let paths: Vec<&[Reading]> = paths
        .iter()
        .copied()
        .filter(|path| later(path) >= 2)
        .collect();
    let n = paths.iter().map(|path| later(path)).sum::<usize>() as f64;
    // Exact fits differ only by rounding, which must not choose between them.
    let noise = 1e-24
        * paths
            .iter()
            .copied()
            .flatten()
            .map(|reading| reading.value.powi(2))
            .sum::<f64>();
    let score = |form: Form| {
        let squares: Option<Vec<f64>> = paths
            .par_iter()
            .map(|path| Some(PathFit::new(form, path)?.later_residuals))
            .collect();
        let squares = squares.map_or(f64::INFINITY, |squares| {
            squares
                .iter()
                .sum::<f64>()
                .max(noise)
                .max(f64::MIN_POSITIVE)
        });
        (
            form,
            aicc(
                -n / 2.0 * (squares / n).ln(),
                (paths.len() * form.parameter_names().len() + 1) as f64,
                n,
            ),
        )
    };
    let mut scores = Form::ALL.map(score);
    scores.sort_by(|a, b| a.1.total_cmp(&b.1));
    out.field(
        "candidates",
        scores
            .iter()
            .map(|&(form, aicc)| (key_of(form), json!({ "aicc": aicc })))
            .collect::<Value>(),
    );
    let row = |&(form, aicc): &(Form, f64)| {
        vec![
            key_of(form).into(),
            form.formula().into(),
            (Measure::Number, aicc - scores[0].1).into(),
        ]
    };
    out.table(|| {
        Table::new(
            "forms",
            "Path forms, best first",
            ["Form", "Formula", "AICc above the best"],
        )
        .rows(scores.iter().map(row))
    });
    let too_few = || {
        NoEstimate::unsuitable(
            "The units have too few readings for `auto` to compare forms. Name a `path`.",
        )
    };
    Some(scores[0])
        .filter(|best| best.1.is_finite())
        .map(|best| best.0)
        .ok_or_else(too_few)
}

fn table(form: Form, data: &Degradation, units: &[Unit], cx: &Context) -> Table {
    let (columns, names) = (&data.units.columns, form.parameter_names());
    let headers = ["Unit"]
        .into_iter()
        .chain(columns.iter().map(|column| column.header.as_str()))
        .chain(names.iter().copied())
        .chain(["R²"]);
    let headers = headers
        .map(str::to_owned)
        .chain([cx.wording.titled("Life"), "Censoring".to_owned()]);
    let row = |(index, unit): (usize, &Unit)| {
        let labels = [unit.name]
            .into_iter()
            .chain(columns.iter().map(|column| column.label(index)))
            .map(Cell::from);
        let numbers = unit.parameters[..names.len()]
            .iter()
            .map(|parameter| parameter.value.estimate)
            .chain([unit.r2()]);
        labels
            .chain(numbers.map(|value| (Measure::Number, value).into()))
            .chain([(Measure::Time, unit.life).into(), unit.censoring().into()])
            .collect()
    };
    Table::new("units", "Each unit's path and life", headers)
        .rows_up_to(cx.table_rows(), units.iter().enumerate().map(row))
}
