//! The contours of the likelihood of a plain fit, or of each of its stress levels.

use super::figures::MOST_LEVELS;
use super::fitted::Fitted;
use super::keys::LifeFit;
use crate::findings::Overlay;
use crate::method::paper;
use crate::method::prelude::*;
use crate::stats::life::lifetimes::Tally;
use crate::stats::life::regression::{Design, Fit, Specification, StressLevel};

/// With fewer, a level's region is so large that it shrinks the others to dots.
const FEWEST_FAILURES: f64 = 3.0;

/// `None` unless the fit has just a location and a spread at each level, and estimates both.
pub fn figure(keys: &LifeFit, fitted: &Fitted, wording: &Wording) -> Option<Figure> {
    let labels = &fitted.observed.levels;
    let specification = Specification::new(fitted.family(), keys.shape.map(|shape| shape.0));
    let is_plain = fitted.varied.is_none() && !keys.is_limited();
    if !is_plain || specification.sigma.is_some() || labels.courses.is_some() {
        return None;
    }

    let levels = fitted.observed.design().compact();
    let alone = |level: &StressLevel| {
        let design = Arc::new(Design::unstressed(level.rows.clone()));
        Fit::new(&design, specification).ok()
    };
    let confidence = &percent(wording.confidence);
    let mut chart = paper::parameter_plane(fitted.family(), wording);

    let caption = if labels.has_stress() {
        if levels.len() > MOST_LEVELS {
            return None;
        }
        for (index, level) in levels.iter().enumerate() {
            let has_enough = Tally::of(&level.rows).failures >= FEWEST_FAILURES;
            if let Some(fit) = has_enough.then(|| alone(level)).flatten() {
                let tone = Tone::Series(index);
                paper::add_contour(&mut chart, &fit, labels.label(index), tone, wording);
            }
        }
        say!(life_fit::level_contours_caption, confidence)
    } else {
        let label = say!(life_fit::joint_region, confidence);
        paper::add_contour(
            &mut chart,
            &alone(levels.first()?)?,
            label,
            Tone::Series(0),
            wording,
        );
        chart.overlay = Some(Overlay {
            id: "groups-contours",
            caption: say!(compare_groups::contours_caption, confidence),
            note: Text::default(),
        });
        say!(life_fit::contour_caption, confidence)
    };

    let is_drawn = !chart.layers.is_empty();
    is_drawn.then(|| chart.titled("contours", say!(compare_groups::contours), caption))
}
