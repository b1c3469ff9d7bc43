//! `mixed-paths`: all units' paths and the stress law in one likelihood.

use super::fixed::{Fixed, review_name};
use super::threshold;
use super::wear::{
    self, Candidate, Examined, Fitted, Modeller, Paths, Trial, WearFound, WearKeys, start_off_zero,
};
use crate::method::prelude::*;
use crate::method::stress::Stressed;
use crate::methods::degradation::path_formula;
use crate::stats::degradation::paths::{Form, Limit, Template};
use crate::stats::degradation::wear::{Effects, Fit, Mixed};
use crate::text::path_parameter;
use rayon::prelude::*;

/// Fits all units' paths at once, with parameters that differ from unit to unit.
#[derive(Deserialize, JsonSchema)]
pub struct MixedPaths {
    /// The readings.
    data: Named<Degradation>,
    /// The level at which a unit has failed, after any `transform`.
    threshold: f64,
    /// The form of the paths, a list of forms, or `auto`; the lowest AICc wins.
    path: Paths,
    /// Parameters that are held at stated values, such as { exponent = 0.5 }.
    #[serde(default)]
    fixed: Fixed,
    /// The parameters that differ between units. Default: chosen by AICc.
    #[schemars(length(min = 1, max = 3))]
    random: Option<Vec<String>>,
    /// Whether they are normal in their logarithms, or themselves. Default: `lognormal`.
    effects: Option<Effects>,
    #[serde(flatten)]
    keys: WearKeys,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    #[schemars(extend("x-role" = Role::Verdict))]
    path: Form,
    /// The parameters that differ between units.
    random: Vec<&'static str>,
    effects: Effects,
    #[serde(flatten)]
    fit: WearFound,
    /// Their standard deviations, on the scale that `effects` gives them.
    spread: Parameters,
    #[schemars(extend("x-role" = Role::Working))]
    correlation: Correlation,
}

/// Of the parameters that differ, on that scale. Null beside one whose spread is 0.
#[derive(Serialize, JsonSchema)]
pub struct Correlation {
    names: Vec<&'static str>,
    matrix: Vec<Vec<f64>>,
}

/// A form, and the indices of the parameters that differ.
pub struct Structure {
    form: Form,
    random: Vec<usize>,
}

impl Structure {
    fn names(&self) -> Vec<&'static str> {
        let all = self.form.parameter_names();
        self.random.iter().map(|&index| all[index]).collect()
    }

    fn label(&self) -> Text {
        let mut names: Vec<Text> = self.names().into_iter().map(path_parameter).collect();
        let count = count(names.len());
        let last = names.pop().unwrap_or_default();
        say!(
            mixed_paths::structure,
            form = path_formula::name(self.form),
            count,
            others = listed(names, usize::MAX),
            last
        )
    }
}

impl Method for MixedPaths {
    const NAME: &'static str = "mixed-paths";
    const GIVES: &'static [Kind] = &[Kind::Model];
    const CHECKS: &'static [&'static str] = &[
        "path-form",
        "residuals",
        "distribution-fit",
        "lack-of-fit",
        "one-mechanism",
        "extrapolation",
        "stress-range",
        "stress-direction",
        "schedule-times",
        "already-failed",
        "no-crossing",
        "no-spread",
        "start-level",
    ];

    type Found = Found;
    type Workings<'a> = Examined<'a, Structure>;

    fn title() -> Text {
        say!(mixed_paths::title)
    }

    fn review(&self, review: &mut Review) {
        threshold::review(&self.data, self.threshold, self.keys.direction, review);
        self.keys.span.review(review);
        self.fixed.review(self.path.only(), review);
        self.review_random(review);
    }

    fn stresses(&self) -> Option<Stressed<'_>> {
        Some(self.keys.stressed(&self.data.name))
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let data = cx.get(&self.data)?;
        let fitted = self.fitted(data, cx)?;
        let product = fitted.following_product(self, data, cx)?;

        let Fit { model, best, .. } = fitted.fit();
        let winner = fitted.winner();
        let found = Found {
            path: winner.form,
            random: winner.names(),
            effects: self.effects(),
            fit: WearFound::new(self, &fitted, cx),
            spread: fitted.bounded(
                |coordinates| model.differences(coordinates).spreads,
                cx.level(),
            ),
            correlation: Correlation {
                names: winner.names(),
                matrix: model.differences(best).correlations,
            },
        };

        let examined = Examined::new(fitted);
        let mut checks = examined.checks(Self::NAME, cx);
        examined.check_start(found.path, self.start_off_zero(data), &mut checks);
        Ok(Estimated::new(found, examined)
            .checked(checks)
            .giving(product))
    }

    fn product(&self, cx: &Context) -> Result<Product, Failure> {
        let data = cx.get(&self.data)?;
        self.fitted(data, cx)?.following_product(self, data, cx)
    }

    fn present(
        &self,
        found: &Found,
        examined: &Examined<Structure>,
        cx: &Context,
        page: &mut Page,
    ) {
        page.remark(say!(
            mixed_paths::fitted,
            model = examined.fitted.winner().label(),
            readings = count(found.fit.readings),
            units = count(found.fit.units),
            threshold = stated(self.threshold),
        ));
        self.fixed.present(page);
        page.input("effects", term("effects", found.effects));
        page.input(
            "random",
            match &self.random {
                Some(names) => listed(names.iter().map(|name| path_parameter(name)), usize::MAX),
                None => term("random", "auto"),
            },
        );

        let explanation = Explanation {
            text: say!(mixed_paths::method),
            formula: path_formula::equation(found.path, r"+ \sigma \varepsilon"),
            symbols: say!(mixed_paths::symbols),
            assumptions: say!(mixed_paths::assumptions, effects = choice(found.effects)),
            reference: say!(reference::lu_1993),
        };
        wear::fill(self, &found.fit, examined, explanation, cx, page);
        page.table(|| spread_table(found));
    }
}

impl Modeller for MixedPaths {
    type Kind = Structure;

    fn keys(&self) -> &WearKeys {
        &self.keys
    }

    fn candidates(
        &self,
        trial: &Trial,
        cx: &Context,
    ) -> Result<Vec<Candidate<Structure>>, Failure> {
        let data = cx.get(&self.data)?;
        let limit = Limit {
            threshold: self.threshold,
            direction: threshold::direction(self.keys.direction, data, self.threshold)?,
        };
        let failure = |cause| trial.failure(cause, Self::NAME);
        let (ageing, units) = trial.series().map_err(failure)?;

        let mut structures = Vec::new();
        for form in self.forms(data) {
            let sets = self.random_sets(self.fixed.template(form));
            structures.extend(sets.into_iter().map(|random| Structure { form, random }));
        }

        let candidate = |structure: Structure| {
            let template = self.fixed.template(structure.form);
            let model = Mixed::new(
                template,
                &structure.random,
                self.effects(),
                limit,
                &ageing,
                &units,
            );
            let fit = model.and_then(|model| Fit::of(&model)).map_err(failure);

            let key = format!("{}:{}", key_of(structure.form), structure.names().join("+"));
            let label = structure.label();
            Candidate::new(structure, key, label, fit)
        };
        Ok(structures.into_par_iter().map(candidate).collect())
    }

    fn is_within(narrow: &Structure, wide: &Structure) -> bool {
        narrow.form == wide.form
            && narrow
                .random
                .iter()
                .all(|index| wide.random.contains(index))
    }
}

impl MixedPaths {
    fn effects(&self) -> Effects {
        self.effects.unwrap_or_default()
    }

    fn review_random(&self, review: &mut Review) {
        let Some(names) = &self.random else {
            return;
        };
        let Some(form) = self.path.only() else {
            return review.object("random", say!(fixed::needs_one_form, key = "random"));
        };

        for (place, name) in names.iter().enumerate() {
            let key = format!("random.{place}");
            let index = review_name(form, name, &key, review);
            if index.is_some_and(|index| !self.fixed.template(form).is_free(index)) {
                review.object(&key, say!(mixed_paths::fixed_and_random, name));
            }
        }
    }

    fn start_off_zero(&self, data: &Degradation) -> Option<f64> {
        let readings = data.units.items.iter().copied();
        start_off_zero(
            readings.filter(|reading| self.keys.span.contains(reading.time)),
            self.threshold,
        )
    }

    fn forms(&self, data: &Degradation) -> Vec<Form> {
        // A power can follow the bend only of readings that start near 0.
        let starts_off_zero = self.start_off_zero(data).is_some();
        let nears_zero = data
            .direction(self.threshold)
            .is_some_and(|way| way.sign() * self.threshold < 0.0);
        let mut usual = Form::USUAL.to_vec();
        usual.extend((starts_off_zero || nears_zero).then_some(Form::OffsetPower));

        self.path.suiting(&usual, starts_off_zero)
    }

    /// Forms can be compared only on readings that all of them take.
    fn fitted<'a>(
        &self,
        data: &'a Degradation,
        cx: &Context,
    ) -> Result<Fitted<'a, Structure>, Failure> {
        let keeps_time_zero = self
            .forms(data)
            .into_iter()
            .all(Form::learns_from_time_zero);
        Fitted::new(
            self,
            Trial::of_units(data, &self.keys, keeps_time_zero)?,
            cx,
        )
    }

    /// The stated one, or else each set of free parameters with one in it that sets the pace.
    fn random_sets(&self, template: Template) -> Vec<Vec<usize>> {
        let names = template.form.parameter_names();
        if let Some(stated) = &self.random {
            let is_stated = |&index: &usize| stated.iter().any(|name| name == names[index]);
            return vec![template.free().filter(is_stated).collect()];
        }

        let mut sets = vec![Vec::new()];
        for index in template.free() {
            let with_it: Vec<Vec<usize>> = sets
                .iter()
                .map(|set| [&set[..], &[index]].concat())
                .collect();
            sets.extend(with_it);
        }
        sets.retain(|set| !set.is_empty());
        sets.sort_by_key(Vec::len);

        let sets_pace = |&index: &usize| match names[index] {
            "intercept" => template.form == Form::Logarithmic,
            name => !matches!(name, "initial" | "exponent"),
        };
        if template.free().any(|index| sets_pace(&index)) {
            sets.retain(|set| set.iter().any(sets_pace));
        }
        sets
    }
}

fn spread_table(found: &Found) -> Table {
    let Correlation { names, matrix } = &found.correlation;
    let has_pairs = names.len() > 1;

    let mut headers = vec![
        say!(label::parameter),
        say!(mixed_paths::scale),
        say!(mixed_paths::spread),
    ];
    headers.extend(
        names
            .iter()
            .filter(|_| has_pairs)
            .map(|&name| say!(mixed_paths::correlation, name = path_parameter(name))),
    );

    let row = |(spread, correlations): (&Parameter, &Vec<f64>)| {
        let is_level = matches!(spread.name.as_str(), "intercept" | "initial");
        let is_log = found.effects == Effects::Lognormal && !is_level;
        let mut cells = vec![
            path_parameter(&spread.name).into(),
            say!(mixed_paths::working_scale, is_log).into(),
            Cell::Estimate(Measure::Parameter, spread.value),
        ];
        cells.extend(
            correlations
                .iter()
                .filter(|_| has_pairs)
                .copied()
                .map(Cell::number),
        );
        cells
    };
    Table::new("spread", say!(mixed_paths::spreads), headers)
        .rows(found.spread.0.iter().zip(matrix).map(row))
}
