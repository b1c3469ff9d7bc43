//! The groups on one probability plot, and the contours of their likelihoods.

use super::groups::Groups;
use super::keys::CompareGroups;
use crate::findings::family_name;
use crate::method::charts::MOST_DOTS;
use crate::method::paper;
use crate::method::prelude::*;
use crate::stats::inference::dispersion::Dispersion;
use crate::stats::inference::interval::Interval;
use crate::stats::life::lifetimes::Tally;
use crate::stats::life::positions::{Position, plotting_positions};
use crate::stats::life::regression::{Calibration, Comparison, Design, Fit, FittedModel, InUse};
use crate::stats::numeric::grid::spaced;
use crate::stats::stress::Duty;
use rayon::prelude::*;

/// More bands than these hide one another.
const MOST_GROUPS: usize = 6;

/// A group at the use condition, fitted on its own.
struct Alone {
    name: Text,
    tone: Tone,
    tally: Tally,
    positions: Vec<Position>,
    /// `None` where its failures are too few.
    model: Option<FittedModel>,
}

pub fn all(
    keys: &CompareGroups,
    groups: &Groups,
    comparison: &Comparison,
    cx: &Context,
) -> Vec<Figure> {
    let calibration = Calibration {
        interval: Interval::ModifiedLikelihood,
        draws: 0,
        seed: cx.seed,
        dispersion: Dispersion::NONE,
        pivots: cx.pivots,
    };
    let alone = |(series, &group): (usize, &usize)| {
        let design = Arc::new(Design::unstressed(groups.in_use(group, comparison)));
        let fit = Fit::new(&design, keys.specification());
        Alone {
            name: verbatim(&groups.all[group].name),
            tone: Tone::Series(series),
            tally: design.tally,
            positions: plotting_positions(&design.compact()[0].rows),
            model: fit
                .and_then(|fit| FittedModel::new(fit, InUse::default(), &calibration))
                .ok(),
        }
    };

    let mut shown = [vec![groups.baseline], groups.others()].concat();
    shown.truncate(MOST_GROUPS);
    let shown: Vec<Alone> = shown.par_iter().enumerate().map(alone).collect();

    let mut figures = Vec::from_iter(probability(keys, &shown, cx.wording));
    figures.extend(contours(keys, &shown, cx.wording));
    for figure in &mut figures {
        figure.caption = figure.caption.clone().then(caveats(groups, &shown));
    }
    figures
}

fn caveats(groups: &Groups, shown: &[Alone]) -> Text {
    let unfitted = shown.iter().filter(|group| group.model.is_none());
    let unfitted: Vec<&Text> = unfitted.map(|group| &group.name).collect();

    let (drawn, all) = (count(shown.len()), count(groups.all.len()));
    Text::default()
        .then(
            groups
                .levels
                .has_stress()
                .then(|| say!(compare_groups::moved_to_use)),
        )
        .then((!unfitted.is_empty()).then(|| {
            say!(
                compare_groups::unfitted,
                groups = listed(unfitted, MOST_GROUPS)
            )
        }))
        .then(
            (shown.len() < groups.all.len())
                .then(|| say!(compare_groups::groups_drawn, drawn, all)),
        )
}

fn probability(keys: &CompareGroups, shown: &[Alone], wording: &Wording) -> Option<Figure> {
    let family = keys.distribution;
    let positions: Vec<Position> = shown
        .iter()
        .flat_map(|group| group.positions.clone())
        .collect();
    let (mut chart, shares) = paper::blank(family, &positions, wording)?;
    let [low, high] = shares.map(|share| family.kernel().quantile(share));

    for group in shown {
        if let Some(model) = &group.model {
            let lives = model.fit.distribution(&Duty::default());
            let point = |z: f64| {
                (
                    family.time(lives.mu + z * lives.sigma),
                    1.0 - family.kernel().survival(z),
                )
            };
            let line: Vec<(f64, f64)> = spaced(low, high, 17).map(point).collect();

            chart.add(
                group.name.clone(),
                group.tone,
                paper::band(model, &line, wording),
            );
            chart.add(group.name.clone(), group.tone, Mark::Patterned(line));
        }
    }
    for group in shown {
        let dots = paper::dots(
            &group.positions,
            MOST_DOTS / shown.len(),
            |hint, _| hint,
            wording,
        );
        chart.add(group.name.clone(), group.tone, dots);
        chart.add_unlabelled(group.tone, paper::ties(&group.positions));

        let lives = group
            .model
            .as_ref()
            .map(|model| model.fit.distribution(&Duty::default()));
        let symbols = lives
            .into_iter()
            .flat_map(|lives| paper::symbols(lives, wording));
        let note = paper::in_one_line(symbols, group.tally);
        chart
            .notes
            .push(say!(paper::of_group, group = &group.name, note));
    }

    let title = say!(life_fit::probability, family = family_name(family));
    let caption = say!(
        compare_groups::probability_caption,
        interval = wording.interval()
    );
    Some(chart.titled("probability", title, caption))
}

/// `None` where the spread is known, or no group has a fit of its own.
fn contours(keys: &CompareGroups, shown: &[Alone], wording: &Wording) -> Option<Figure> {
    if keys.specification().sigma.is_some() {
        return None;
    }

    let mut chart = paper::parameter_plane(keys.distribution, wording);
    for group in shown {
        if let Some(model) = &group.model {
            paper::add_contour(
                &mut chart,
                &model.fit,
                group.name.clone(),
                group.tone,
                wording,
            );
        }
    }

    let caption = say!(
        compare_groups::contours_caption,
        confidence = percent(wording.confidence)
    );
    (!chart.layers.is_empty())
        .then(|| chart.titled("contours", say!(compare_groups::contours), caption))
}
