//! The steps that a draft may have.

use super::outline::Analysis;
use super::page::Section;
use super::stress::Stress;
use crate::text::{listed, say};
use serde_json::{Value, json};

/// The name of the draft's source.
pub const SOURCE: &str = "records";

/// Fewer lives than this give no distribution worth a look.
const FEWEST_UNITS: usize = 3;

/// Lists of steps, the most useful first. The draft takes the first that gives results.
pub fn alternatives(analysis: &Analysis, stresses: &[Stress]) -> Vec<Vec<Section>> {
    let after = |first: &Section, rest: Vec<Section>| -> Vec<Vec<Section>> {
        let mut lists: Vec<_> = rest
            .into_iter()
            .map(|step| vec![first.clone(), step])
            .collect();
        lists.push(vec![first.clone()]);
        lists
    };

    match *analysis {
        Analysis::Lifetimes => {
            let mut steps = life_fits(SOURCE, "weibull", stresses);
            steps.extend([weibayes(), step("life", "kaplan-meier", SOURCE)]);
            steps.into_iter().map(|step| vec![step]).collect()
        }
        Analysis::Degradation { threshold, units } => {
            let mut fits = life_fits("lives", "lognormal", stresses);
            fits.retain(|_| units >= FEWEST_UNITS);
            let with_path = |path| after(&pseudo_life(threshold, path), fits.clone());
            [with_path("auto"), with_path("linear")].concat()
        }
        Analysis::Outages => {
            let mut uptimes = step("uptimes", "uptimes", SOURCE);
            uptimes.offer("fleet", 100, say!(draft::offer_fleet));
            after(&uptimes, life_fits("uptimes", "weibull", &[]))
        }
        Analysis::Repairs => vec![vec![step("repairs", "repairable", SOURCE)]],
        Analysis::Specimens { threshold } => {
            let fits = with_stresses(&destructive_fit(threshold), stresses).into_iter();
            fits.map(|fit| vec![fit]).chain([Vec::new()]).collect()
        }
    }
}

fn step(name: &str, method: &str, data: &str) -> Section {
    let mut step = Section::new(&format!("steps.{name}"));
    step.set("method", method);
    step.set("data", data);
    step
}

fn life_fits(data: &str, distribution: &str, stresses: &[Stress]) -> Vec<Section> {
    let mut fit = step("life", "life-fit", data);
    fit.guess("distribution", distribution, say!(draft::distribution));
    with_stresses(&fit, stresses)
}

fn destructive_fit(threshold: f64) -> Section {
    let mut fit = step("life", "destructive-fit", SOURCE);
    fit.guess("threshold", threshold, say!(draft::specimen_threshold));
    fit.guess("path", "auto", say!(draft::path));
    fit
}

/// A fit with all the stresses, with each alone, and with none.
fn with_stresses(plain: &Section, stresses: &[Stress]) -> Vec<Section> {
    let mut choices = vec![stresses];
    if stresses.len() > 1 {
        choices.extend(stresses.chunks(1));
    }
    if !stresses.is_empty() {
        choices.push(&[]);
    }

    let fit = |chosen: &[Stress]| {
        let mut fit = plain.clone();
        add_stresses(&mut fit, chosen, stresses);
        fit.set("life_at", json!(["B10"]));
        fit
    };
    choices.into_iter().map(fit).collect()
}

fn add_stresses(fit: &mut Section, chosen: &[Stress], all: &[Stress]) {
    let entries = |stresses: &[Stress]| Value::from_iter(stresses.iter().map(Stress::entry));
    let levels = listed(all.iter().map(Stress::description), all.len());

    if all.is_empty() {
        return;
    }
    if chosen.is_empty() {
        fit.offer("stress", entries(all), say!(draft::pooled, levels));
    } else {
        let has_fewer = chosen.len() < all.len();
        let why = say!(draft::stress, levels).then(has_fewer.then(|| say!(draft::fewer_stresses)));
        fit.guess("stress", entries(chosen), why);
    }
}

fn weibayes() -> Section {
    let mut bound = step("life", "weibayes", SOURCE);
    bound.guess("shape", 1, say!(draft::shape));
    bound.set("life_at", json!(["B10"]));
    bound
}

fn pseudo_life(threshold: f64, path: &str) -> Section {
    let mut lives = step("lives", "pseudo-life", SOURCE);
    lives.guess("threshold", threshold, say!(draft::threshold));
    lives.guess("path", path, say!(draft::path));
    lives
}
