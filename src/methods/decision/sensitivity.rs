//! `sensitivity`: the study again, over the values of one key.

use crate::method::definition::Variations;
use crate::method::prelude::*;
use crate::study::{KeyPath, suggestion};

/// Reruns the steps that one key affects, over several values, and shows where a requirement's verdict flips.
#[derive(Deserialize, JsonSchema)]
pub struct Sensitivity {
    /// The key to vary, such as "steps.lives.threshold".
    vary: String,
    /// The values to give it.
    #[schemars(length(min = 1, max = crate::limits::LIST))]
    values: Vec<Value>,
    /// Paths into the results, such as "steps.life.life.0.estimate".
    #[schemars(length(max = 100))]
    watch: Vec<String>,
}

fn text(value: &Value) -> String {
    value
        .as_str()
        .map(str::to_owned)
        .or_else(|| value.as_f64().map(stated))
        .unwrap_or_else(|| {
            if value.is_null() {
                "–".to_owned()
            } else {
                value.to_string()
            }
        })
}

/// A watched path in words, with the kind of its numbers.
fn describe(path: &KeyPath, results: &Value, wording: &Wording) -> (String, Measure) {
    let holder = path
        .parent()
        .and_then(|parent| parent.find(results).ok())
        .unwrap_or(&Value::Null);
    let has = |part: &str| path.0.iter().skip(2).any(|own| own == part);
    let query = match (holder["time"].as_f64(), holder["reliability"].as_f64()) {
        (Some(time), _) if has("reliability") || path.0[0] == "requirements" => {
            Some(Query::Reliability(time))
        }
        (_, Some(reliability)) if has("life") || has("periods") => Some(Query::Life(reliability)),
        _ => has("mean_life").then_some(Query::MeanLife),
    };
    let part = [
        ("estimate", ""),
        ("lower", ", lower bound"),
        ("upper", ", upper bound"),
    ]
    .into_iter()
    .find(|part| part.0 == path.key());
    match query
        .zip(part)
        .filter(|_| !has("groups") && !has("levels") && !has("units"))
    {
        Some((query, (_, part))) => (
            format!(
                "{}: {}{part}",
                path.0[1],
                crate::method::answers::heading(query, wording)
            ),
            crate::method::answers::measure(query),
        ),
        None => (KeyPath(path.0[1..].to_vec()).to_string(), Measure::Number),
    }
}

impl Method for Sensitivity {
    const NAME: &'static str = "sensitivity";
    const TITLE: &'static str = "Sensitivity";
    const DECIDES: bool = true;

    fn variations(&self) -> Option<Variations<'_>> {
        Some(Variations {
            key: &self.vary,
            values: &self.values,
            watch: &self.watch,
        })
    }

    fn run(&self, cx: &Context, out: &mut Findings) -> Outcome {
        let paths: Vec<KeyPath> = self
            .watch
            .iter()
            .filter_map(|path| KeyPath::parse(path))
            .collect();
        let (cases, base) = (&cx.cases[..self.values.len()], &cx.cases[self.values.len()]);
        for path in paths
            .iter()
            .filter(|path| cx.cases.iter().all(|case| path.find(case).is_err()))
        {
            let Err((depth, reached)) = path.find(base) else {
                continue;
            };
            let help = suggestion(
                &path.0[depth],
                reached
                    .as_object()
                    .into_iter()
                    .flatten()
                    .map(|entry| entry.0.as_str())
                    .collect::<Vec<_>>(),
            );
            return Err(NoEstimate::new(
                "unknown-path",
                format!(
                    "The results hold no `{path}`: there is no `{}` ({help}). Correct `watch`.",
                    path.0[depth]
                ),
            ));
        }
        let found = |path: &KeyPath, case: &Value| path.find(case).cloned().unwrap_or_default();
        let requirements: Vec<&String> = cases[0]["requirements"]
            .as_object()
            .into_iter()
            .flatten()
            .map(|entry| entry.0)
            .collect();
        let verdict = |name: &str, case: &Value| case["requirements"][name]["verdict"].clone();
        let entry = |(value, case): (&Value, &Value)| {
            let verdicts: Value = requirements
                .iter()
                .map(|name| (*name, verdict(name, case)))
                .collect();
            json!({ "value": value, "results": paths.iter().map(|path| found(path, case)).collect::<Vec<_>>(), "verdicts": verdicts })
        };
        out.field("vary", &self.vary);
        out.field(
            "cases",
            self.values.iter().zip(cases).map(entry).collect::<Vec<_>>(),
        );
        let flips = self.flips(&requirements, cases, out);
        let labels: Vec<(String, Measure)> = paths
            .iter()
            .map(|path| describe(path, base, cx.wording))
            .collect();
        let numbers = |path: &KeyPath| -> Vec<f64> {
            cases
                .iter()
                .map(|case| found(path, case).as_f64().unwrap_or(f64::NAN))
                .collect()
        };
        for (path, (label, measure)) in paths.iter().zip(&labels) {
            let ends = crate::stats::numeric::summary::range(numbers(path)).map(|(low, high)| {
                [
                    measure.shown(low, Rounding::Down, 0),
                    measure.shown(high, Rounding::Up, 0),
                ]
            });
            let sentences = if out.headlines.is_empty() {
                &mut out.headlines
            } else {
                &mut out.remarks
            };
            sentences.extend(ends.map(|[low, high]| {
                format!(
                    "Over these values of {}, “{label}” runs from {low} to {high}.",
                    self.vary
                )
            }));
        }
        let failed = |case: &Value| {
            case["steps"]
                .as_object()
                .into_iter()
                .flatten()
                .any(|step| step.1["status"] != "ok")
        };
        let lacking: Vec<String> = self
            .values
            .iter()
            .zip(cases)
            .filter(|pair| failed(pair.1))
            .map(|pair| text(pair.0))
            .collect();
        if !lacking.is_empty() {
            out.check("not-available", Check::warn(format!("A step could not be estimated with the value {}, so results are missing there. Run the study with `--set` to see why.", listed(&lacking, 8))));
        }
        let row = |(value, case): (&Value, &Value)| {
            let cell = |(path, (_, measure)): (&KeyPath, &(String, Measure))| match (
                found(path, case).as_f64(),
                path.key(),
            ) {
                (Some(number), "lower") => Cell::Bound(*measure, number, Rounding::Down),
                (Some(number), "upper") => Cell::Bound(*measure, number, Rounding::Up),
                (Some(number), _) => (*measure, number).into(),
                (None, _) => text(&found(path, case)).into(),
            };
            [text(value).into()]
                .into_iter()
                .chain(paths.iter().zip(&labels).map(cell))
                .chain(
                    requirements
                        .iter()
                        .map(|name| text(&verdict(name, case)).into()),
                )
                .collect()
        };
        let headers = [&self.vary]
            .into_iter()
            .chain(labels.iter().map(|label| &label.0))
            .chain(requirements.iter().copied());
        out.table(|| {
            Table::new("cases", "Results at each value", headers)
                .rows(self.values.iter().zip(cases).map(row))
        });
        paths
            .iter()
            .zip(&labels)
            .take(4)
            .for_each(|(path, label)| out.figure(|| self.figure(&numbers(path), label, &flips)));
        out.explanation = Explanation {
            text: "The steps that depend on the key are run again at each value, with the same random numbers, and the requirements on them are judged again.".to_owned(),
            assumptions: "Everything else stays as the study states it.",
            ..Explanation::default()
        };
        Ok(Product::default())
    }
}

impl Sensitivity {
    /// Reports where verdicts change, and returns the pairs of neighbouring values between which they do.
    fn flips(
        &self,
        requirements: &[&String],
        cases: &[Value],
        out: &mut Findings,
    ) -> Vec<[usize; 2]> {
        let mut order: Vec<usize> = (0..cases.len()).collect();
        order.sort_by(|&a, &b| {
            self.values[a]
                .as_f64()
                .unwrap_or(0.0)
                .total_cmp(&self.values[b].as_f64().unwrap_or(0.0))
        });
        let (mut pairs, mut fields) = (Vec::new(), Vec::new());
        for name in requirements {
            let verdict = |index: usize| text(&cases[index]["requirements"][name]["verdict"]);
            let own: Vec<[usize; 2]> = order
                .windows(2)
                .map(|pair| [pair[0], pair[1]])
                .filter(|&[a, b]| verdict(a) != verdict(b))
                .collect();
            for &[a, b] in &own {
                let said = |index: usize| {
                    format!(
                        "{} at {}",
                        verdict(index).replace('-', " "),
                        text(&self.values[index])
                    )
                };
                out.headline(format!(
                    "The requirement “{name}” flips with {}: it is {} and {}.",
                    self.vary,
                    said(a),
                    said(b)
                ));
                fields.push(json!({ "requirement": name, "between": [self.values[a], self.values[b]], "from": verdict(a), "to": verdict(b) }));
            }
            if own.is_empty() {
                out.headline(format!(
                    "The requirement “{name}” is {} at every value of {} tried.",
                    verdict(0).replace('-', " "),
                    self.vary
                ));
            }
            pairs.extend(own);
        }
        out.field("flips", fields);
        pairs
    }

    fn figure(
        &self,
        results: &[f64],
        (label, measure): &(String, Measure),
        flips: &[[usize; 2]],
    ) -> Option<Figure> {
        let (low, high) = crate::stats::numeric::summary::range(results.iter().copied())?;
        let axis = if *measure == Measure::Share {
            Axis::share(label).within(None)
        } else {
            Axis::time(label.clone(), low, high)
        };
        let hint = |index: usize| {
            format!(
                "{}: {}",
                text(&self.values[index]),
                measure.shown(results[index], Rounding::Nearest, 0)
            )
        };
        let chart = if let Some(values) = self
            .values
            .iter()
            .map(Value::as_f64)
            .collect::<Option<Vec<f64>>>()
        {
            let mut chart = Chart::new(Axis::linear(&self.vary), axis);
            flips.iter().for_each(|&[a, b]| {
                chart.add(
                    "A verdict flips in here",
                    Tone::Danger,
                    Mark::Zone(values[a], values[b]),
                )
            });
            let mut line: Vec<(f64, f64)> = values
                .iter()
                .copied()
                .zip(results.iter().copied())
                .collect();
            line.sort_by(|a, b| a.0.total_cmp(&b.0));
            chart.add("", Tone::Series(0), Mark::Line(line));
            chart.add(
                "Result",
                Tone::Series(0),
                Mark::Dots(
                    (0..values.len())
                        .map(|i| Dot {
                            x: values[i],
                            y: results[i],
                            hint: hint(i),
                        })
                        .collect(),
                ),
            );
            chart
        } else {
            let mut chart = Chart::new(
                axis,
                Axis::new(
                    "",
                    Scale::Rows(self.values.iter().take(12).map(text).collect()),
                ),
            );
            chart.add(
                "Result",
                Tone::Series(0),
                Mark::Dots(
                    (0..results.len().min(12))
                        .map(|i| Dot {
                            x: results[i],
                            y: i as f64,
                            hint: hint(i),
                        })
                        .collect(),
                ),
            );
            chart
        };
        Some(chart.titled(
            "cases",
            label,
            format!("The result at each value of {}.", self.vary),
        ))
    }
}
