//! A look over the likelihood of a scheduled test, before its climb and after it.

use super::extended::Start;
use super::fit::{Fit, Specification};
use super::frame::{Frame, Point};
use super::programme::Programme;
use super::slots::Vector;
use crate::stats::numeric::summary::range;
use crate::stats::stress::Duty;
use std::sync::Arc;

/// The location of the harshest condition, against which no speed overflows.
pub fn fastest(programme: &Programme, slopes: &[f64]) -> f64 {
    let locations = programme
        .conditions()
        .map(|condition| condition.location(slopes));
    locations.fold(f64::INFINITY, f64::min)
}

/// The best fit at given slopes, which the concave solver finds from the units' ages.
pub struct Survey<'a> {
    pub programme: &'a Programme,
    pub frame: &'a Frame,
    pub specification: Specification,
}

impl Survey<'_> {
    /// Of the log-likelihood. A smaller fall shows nothing, and may be the error of the integrals.
    const SAME_HEIGHT: f64 = 1e-3;

    /// The best point whose slopes lie `by` beyond those of `from` in their usual direction, and
    /// its log-likelihood. `by` is in ln life per standard deviation of each stress.
    fn steeper(&self, from: &Vector, by: f64) -> Option<(Point, f64)> {
        let mut slots = *from;
        for (slope, sign) in self.programme.usual_signs.iter().enumerate() {
            slots[slope + 2] += sign * by;
        }
        let slopes = Point { slots }.slopes(self.frame);

        let ages = self
            .programme
            .aged(&slopes, fastest(self.programme, &slopes));
        let fit = Fit::new(&Arc::new(ages), self.specification).ok()?;
        let at_origin = fit.distribution(&Duty::default());
        let centres = self.frame.regressors.iter().zip(&slopes);
        let to_centre: f64 = centres.map(|(axis, slope)| axis.centre * slope).sum();

        slots[0] = at_origin.sigma;
        slots[1] = at_origin.mu + to_centre - self.frame.centre;
        Some((Point { slots }, fit.log_likelihood))
    }

    /// `None` where gentle and steep laws fit equally well, as under one ramp from no load. A climb
    /// along such a ridge would end wherever the error of the integrals put a summit.
    pub fn starts(&self) -> Option<Vec<Start>> {
        let at = |size: f64| self.steeper(&Vector::zeros(), size);
        let usual: Vec<(Point, f64)> = [0.3, 0.8, 1.5].into_iter().filter_map(at).collect();

        let heights = range(usual.iter().map(|(_, height)| *height));
        if usual.len() == 3 && heights.is_some_and(|(least, most)| most - least < Self::SAME_HEIGHT)
        {
            return None;
        }

        let all = usual
            .into_iter()
            .chain([4.0, -0.5].into_iter().filter_map(at));
        Some(
            all.map(|(point, _)| Start {
                point,
                own: Vec::new(),
            })
            .collect(),
        )
    }

    /// Whether a far steeper law fits as well as a summit, which is then only a point on a plateau.
    pub fn levels_off(&self, summit: &Point, height: f64) -> bool {
        let far = self.steeper(&summit.slots, 3.0);
        far.is_some_and(|(_, there)| there > height - 10.0 * Self::SAME_HEIGHT)
    }
}
