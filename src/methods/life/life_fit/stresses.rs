//! The stresses of an accelerated fit: their keys, their levels, and what is reported of them.

use super::{Fitted, figures};
use crate::flow::{Factor, same_header};
use crate::method::answers;
use crate::method::prelude::*;
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::regression::{Design, StressLevel};
use crate::stats::stress::{Condition, Law};
use crate::study::suggestion;
use foldhash::HashMap;
use rayon::prelude::*;

/// In electronvolts per kelvin.
const BOLTZMANN: f64 = 8.617_333_262e-5;

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
enum Degrees {
    C,
    K,
    F,
}

#[derive(Deserialize, JsonSchema)]
pub struct Stress {
    /// The header of the column that holds the stress.
    pub column: String,
    /// How the stress moves life.
    pub law: Law,
    /// The stress in use, at which the answers are given.
    #[serde(rename = "use")]
    pub at_use: f64,
    /// The unit of a temperature, both in the column and in `use`.
    unit: Option<Degrees>,
}

impl Stress {
    /// (factor, offset) that lead to what the law takes: kelvin for a thermal one.
    pub fn conversion(&self) -> (f64, f64) {
        match self.unit.filter(|_| self.law.is_thermal()) {
            Some(Degrees::C) => (1.0, 273.15),
            Some(Degrees::F) => (5.0 / 9.0, 459.67 * 5.0 / 9.0),
            _ => (1.0, 0.0),
        }
    }

    fn absolute(&self, value: f64) -> f64 {
        let (factor, offset) = self.conversion();
        factor * value + offset
    }

    fn allows(&self, value: f64) -> bool {
        self.law == Law::Exponential || self.absolute(value) > 0.0
    }

    pub fn symbol(&self) -> Option<&'static str> {
        self.unit.map(|unit| ["°C", "K", "°F"][unit as usize])
    }

    pub fn describe(&self, value: f64) -> String {
        self.symbol().map_or_else(
            || format!("{} {}", self.column, stated(value)),
            |symbol| format!("{}\u{a0}{symbol}", stated(value)),
        )
    }

    fn factor<'a>(&self, columns: &'a [Factor]) -> Option<&'a Factor> {
        columns
            .iter()
            .find(|factor| same_header(&factor.header, &self.column))
    }
}

pub fn review(stresses: &[Stress], data: &Named<Lifetimes>, review: &mut Review) {
    for (index, stress) in stresses.iter().enumerate() {
        let key = |name: &str| format!("stress.{index}.{name}");
        let domain = if stress.law.is_thermal() {
            "a temperature must lie above absolute zero; check `unit`"
        } else {
            "an inverse power law needs a stress above 0"
        };
        if stress.law.is_thermal() && stress.unit.is_none() {
            review.object(
                &key("law"),
                "this law needs the `unit` of the temperature",
                "add `unit = \"C\"`, \"K\" or \"F\"; it applies to the column and to `use`",
            );
        } else if !stress.allows(stress.at_use) {
            review.object(
                &key("use"),
                format!("`use` cannot be {}", stress.at_use),
                domain,
            );
        }
        let Some(source) = (review.upstream)(&data.name) else {
            continue;
        };
        let faults = source.products.iter().find_map(|(_, product)| {
            match stress
                .factor(product.columns())
                .map(|factor| (factor, &factor.numbers))
            {
                None => Some(Err((
                    format!("`{}` has no column `{}`", source.name, stress.column),
                    suggestion(&stress.column, source.headers.iter().map(String::as_str)),
                ))),
                Some((_, Err(problem))) => Some(Ok(problem.clone())),
                Some((factor, Ok(numbers))) => {
                    let wrong =
                        numbers
                            .iter()
                            .any(|&value| !stress.allows(value))
                            .then(|| {
                                factor
                                    .codes
                                    .iter()
                                    .map(|&code| numbers[code as usize])
                                    .find(|&value| !stress.allows(value))
                            })??;
                    Some(Err((
                        format!("the column `{}` holds the stress {wrong}", stress.column),
                        domain.to_owned(),
                    )))
                }
            }
        });
        match faults {
            Some(Ok(problem)) => review.problems.push(problem),
            Some(Err((message, help))) => review.object(&key("column"), message, help),
            None => {}
        }
    }
}

pub fn formula(stresses: &[Stress]) -> String {
    let term = |(index, stress): (usize, &Stress)| match stress.law {
        Law::Arrhenius => format!(" + a{}/kelvin", index + 1),
        Law::Eyring => format!(" + a{}/kelvin − ln kelvin", index + 1),
        Law::InversePower => format!(" + a{}·ln {}", index + 1, stress.column),
        Law::Exponential => format!(" + a{}·{}", index + 1, stress.column),
    };
    format!(
        "a0{}",
        stresses.iter().enumerate().map(term).collect::<String>()
    )
}

/// The stress levels in ascending order, as in the design.
pub struct Levels<'a> {
    pub stresses: &'a [Stress],
    /// Each level's stresses as the data give them.
    pub values: Vec<Vec<f64>>,
    /// Each row's level; empty without stresses.
    of_row: Vec<u32>,
    pub at_use: Condition,
}

impl<'a> Levels<'a> {
    pub fn split(
        stresses: &'a [Stress],
        data: &Lifetimes,
        rows: &[Observation],
    ) -> Result<(Self, Design), NoEstimate> {
        let mut levels = Self {
            stresses,
            values: vec![Vec::new()],
            of_row: Vec::new(),
            at_use: Condition::default(),
        };
        if stresses.is_empty() || rows.is_empty() {
            return Ok((levels, Design::unstressed(rows.to_vec())));
        }
        levels.at_use = levels.condition(&levels.use_values());
        levels.of_row = vec![0; rows.len()];
        for stress in stresses {
            let column = stress
                .factor(&data.columns)
                .and_then(|factor| Some((&factor.codes, factor.numbers.as_ref().ok()?)));
            let (codes, numbers) = column.ok_or_else(|| {
                NoEstimate::unsuitable(format!(
                    "The data have no numbers under `{}`.",
                    stress.column
                ))
            })?;
            let (mut seen, mut values) = (HashMap::default(), Vec::new());
            // The last answer for each code spares nearly every look-up.
            let mut last = vec![
                (u32::MAX, 0);
                if numbers.len() <= rows.len() {
                    numbers.len()
                } else {
                    0
                }
            ];
            for (level, &code) in levels.of_row.iter_mut().zip(codes) {
                let (before, value) = (*level, numbers[code as usize]);
                if let Some(&(_, known)) = last.get(code as usize).filter(|last| last.0 == before) {
                    *level = known;
                    continue;
                }
                *level = *seen.entry((*level, value.to_bits())).or_insert_with(|| {
                    values.push([&levels.values[*level as usize][..], &[value]].concat());
                    values.len() as u32 - 1
                });
                last.get_mut(code as usize)
                    .into_iter()
                    .for_each(|last| *last = (before, *level));
            }
            levels.values = values;
        }
        let mut order: Vec<usize> = (0..levels.values.len()).collect();
        order.sort_by(|&a, &b| {
            levels.values[a]
                .partial_cmp(&levels.values[b])
                .unwrap_or(std::cmp::Ordering::Equal)
        });
        let (mut rank, mut sizes) = (vec![0; order.len()], vec![0; order.len()]);
        order
            .iter()
            .enumerate()
            .for_each(|(place, &level)| rank[level] = place as u32);
        for level in &mut levels.of_row {
            *level = rank[*level as usize];
            sizes[*level as usize] += 1;
        }
        levels.values = order
            .iter()
            .map(|&level| levels.values[level].clone())
            .collect();
        let empty = |(values, size): (&Vec<f64>, usize)| StressLevel {
            condition: levels.condition(values),
            rows: Vec::with_capacity(size),
        };
        let mut design: Vec<StressLevel> = levels.values.iter().zip(sizes).map(empty).collect();
        rows.iter()
            .zip(&levels.of_row)
            .for_each(|(row, &level)| design[level as usize].rows.push(*row));
        Ok((levels, Design::new(design)))
    }

    pub fn use_values(&self) -> Vec<f64> {
        self.stresses.iter().map(|stress| stress.at_use).collect()
    }

    pub fn condition(&self, values: &[f64]) -> Condition {
        Condition::new(
            self.stresses
                .iter()
                .zip(values)
                .map(|(stress, &value)| (stress.law, stress.absolute(value))),
        )
    }

    pub fn label(&self, values: &[f64]) -> String {
        self.stresses
            .iter()
            .zip(values)
            .map(|(stress, &value)| stress.describe(value))
            .collect::<Vec<_>>()
            .join(", ")
    }

    pub fn of_row(&self, row: usize) -> usize {
        self.of_row.get(row).map_or(0, |&level| level as usize)
    }
}

pub(super) fn describe(
    fitted: &Fitted,
    parameters: &[Parameter],
    cx: &Context,
    out: &mut Findings,
) {
    let levels = fitted.levels;
    let at_use = levels.label(&levels.use_values());
    out.setting = Some(out.setting.take().map_or_else(
        || format!("At {at_use}"),
        |setting| format!("{setting}, at {at_use}"),
    ));
    let slopes = || levels.stresses.iter().zip(&parameters[1..]);
    if let Some((_, slope)) = slopes().find(|(stress, _)| stress.law.is_thermal()) {
        let logarithmic = fitted
            .model
            .population(&levels.at_use)
            .0
            .family
            .is_logarithmic();
        let energy = slope.value.scaled(BOLTZMANN);
        out.field("activation_energy", energy);
        out.remarks.extend(logarithmic.then(|| {
            cx.wording
                .sentence("The activation energy (eV)", Measure::Number, energy)
        }));
    }
    if let Some((stress, _)) =
        slopes().find(|(stress, slope)| stress.law.is_thermal() && slope.value.estimate < 0.0)
    {
        let message = format!(
            "The fitted life gets longer as `{}` rises, so the activation energy is negative. Check the column, and whether heat drives this failure at all.",
            stress.column
        );
        out.check(
            "stress-direction",
            Check::warn(message).detail("column", &stress.column),
        );
    }
    if !fitted
        .model
        .population(&levels.at_use)
        .0
        .family
        .is_logarithmic()
    {
        let message = "In this family a stress shifts life and does not scale it, so each acceleration factor is that of the median, without bounds.";
        out.check("acceleration", Check::not_tested(message));
    }
    by_level(fitted, cx, out);
    (0..levels.stresses.len())
        .for_each(|index| out.figure(|| figures::life_against_stress(fitted, index, cx.wording)));
    out.figure(|| figures::at_use(fitted, cx.wording));
    out.table(|| equivalent_lives(fitted, cx));
}

fn by_level(fitted: &Fitted, cx: &Context, out: &mut Findings) {
    // With a stress that varies from unit to unit, every row is a level, and each bound is a search over all rows.
    const BOUNDED_LEVELS: usize = 50;
    let Fitted {
        model,
        design,
        levels,
        ..
    } = *fitted;
    let (asked, bounded) = (answers::asked(cx), design.levels.len() <= BOUNDED_LEVELS);
    if !bounded {
        out.check(
            "many-levels",
            Check::not_tested(format!(
                "With more than {BOUNDED_LEVELS} stress levels, the answers at each level come without bounds."
            )),
        );
    }
    let summary = |level: &StressLevel| {
        let (condition, at_use) = (&level.condition, model.population(&levels.at_use).0);
        let (own, fraction) = model.population(condition);
        let plain = |query| {
            Estimate::bare(if fraction == 1.0 {
                own.answer(query)
            } else {
                f64::NAN
            })
        };
        let answer = |&query: &Query| {
            (
                query,
                if bounded {
                    model.answer_at(condition, query, cx.level())
                } else {
                    plain(query)
                },
            )
        };
        let factor = if bounded {
            model.acceleration(condition, cx.level())
        } else {
            Estimate::bare(at_use.life(0.5) / own.life(0.5))
        };
        (
            Tally::of(&level.rows),
            factor,
            asked.iter().map(answer).collect::<Vec<_>>(),
            own.life(0.5),
        )
    };
    let summaries: Vec<_> = design
        .compact()
        .par_iter()
        .take(cx.table_rows())
        .map(summary)
        .collect();
    let entries = summaries.iter().zip(&levels.values).map(|((tally, factor, answers, _), values)| {
        let [reliability, life] = answers::lists(answers);
        let [failures, censored] = [tally.failures, tally.survivors].map(|units| units.round() as u64);
        json!({ "stress": values, "failures": failures, "censored": censored, "acceleration_factor": factor, "reliability": reliability, "life": life })
    });
    out.field("levels", entries.collect::<Vec<_>>());
    out.table(|| {
        let rows =
            summaries
                .iter()
                .zip(&levels.values)
                .map(|((tally, factor, _, median), values)| {
                    let counts = [tally.failures, tally.survivors]
                        .map(|units| Cell::from((Measure::Count, units)));
                    [levels.label(values).into()]
                        .into_iter()
                        .chain(counts)
                        .chain([
                            (Measure::Time, *median).into(),
                            (Measure::Number, *factor).into(),
                        ])
                        .collect()
                });
        Table::new(
            "levels",
            "Stress levels",
            [
                "Level",
                "Failures",
                "Survivors",
                &cx.wording.titled("Median life"),
                "Acceleration",
            ],
        )
        .rows(rows)
    });
}

impl Fitted<'_> {
    /// What moves a time from a level to the use condition (Ma et al., eq. 11).
    pub(super) fn to_use(&self, level: usize) -> impl Fn(f64) -> f64 + use<> {
        let [own, at_use] = [&self.design.levels[level].condition, &self.levels.at_use]
            .map(|condition| self.model.population(condition).0);
        move |time| {
            if time == 0.0 {
                0.0
            } else {
                own.family
                    .time(own.family.transform(time) + at_use.mu - own.mu)
            }
        }
    }
}

fn equivalent_lives(fitted: &Fitted, cx: &Context) -> Table {
    let row = |(index, row): (usize, &Observation)| {
        let (level, time) = (fitted.levels.of_row(index), row.last_seen());
        let unit = fitted.data.units.as_ref().map_or_else(
            || (index + 1).to_string(),
            |units| units.label(index).to_owned(),
        );
        let state = if row.is_inspected() {
            "failed by"
        } else if row.failed() {
            "failed"
        } else {
            "survived"
        };
        let labels = [
            unit,
            fitted.levels.label(&fitted.levels.values[level]),
            state.to_owned(),
        ]
        .map(Cell::from);
        labels
            .into_iter()
            .chain(
                [
                    (Measure::Count, row.count),
                    (Measure::Time, time),
                    (Measure::Time, fitted.to_use(level)(time)),
                ]
                .map(Cell::from),
            )
            .collect()
    };
    let first = if fitted.data.units.is_some() {
        "Unit"
    } else {
        "Row"
    };
    let headers = [
        first,
        "Level",
        "State",
        "Count",
        &cx.wording.titled("Time"),
        &cx.wording.titled("Equivalent time in use"),
    ];
    Table::new(
        "equivalent-lives",
        "Equivalent lives at use conditions",
        headers,
    )
    .rows_up_to(cx.table_rows(), fitted.rows.iter().enumerate().map(row))
}
