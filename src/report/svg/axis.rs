//! From values to positions along an axis, and the ticks that label it.

use crate::findings::{Axis, Scale, scientific, stated};
use crate::stats::numeric::summary::range;

pub struct Ruler<'a> {
    axis: &'a Axis,
    /// On the scale on which positions are even.
    ends: (f64, f64),
    pub pixels: (f64, f64),
}

fn place(scale: &Scale, value: f64) -> f64 {
    match scale {
        Scale::Linear => value,
        Scale::Log => value.log10(),
        Scale::Probability(kernel) => kernel.quantile(value.clamp(0.0, 1.0)),
        Scale::Reciprocal { factor, offset } => -1.0 / (factor * value + offset),
        Scale::Rows(_) => -value,
    }
}

impl<'a> Ruler<'a> {
    pub fn new(axis: &'a Axis, values: impl Iterator<Item = f64>) -> Self {
        let placed = |value: f64| place(&axis.scale, value);
        let stated = axis
            .range
            .map(|(low, high)| (placed(low), placed(high)))
            .filter(|ends| ends.0 < ends.1 && (ends.1 - ends.0).is_finite());
        let ends = match (
            &axis.scale,
            stated,
            range(values.map(placed)).unwrap_or((0.0, 1.0)),
        ) {
            (Scale::Rows(rows), ..) => (0.4 - rows.len() as f64, 0.6),
            (_, Some(ends), _) => ends,
            (scale, _, (low, high)) => {
                let margin = if high - low > 1e-9 * high.abs() {
                    0.04 * (high - low)
                } else {
                    (0.05 * high.abs()).max(1e-9)
                };
                (
                    if low == 0.0 && matches!(scale, Scale::Linear) {
                        low
                    } else {
                        low - margin
                    },
                    high + margin,
                )
            }
        };
        Self {
            axis,
            ends,
            pixels: (0.0, 1.0),
        }
    }

    /// From 0 to 1 within the axis. Values far outside are brought nearer, to be clipped.
    fn share(&self, value: f64) -> f64 {
        ((place(&self.axis.scale, value) - self.ends.0) / (self.ends.1 - self.ends.0))
            .clamp(-20.0, 21.0)
    }

    pub fn at(&self, value: f64) -> f64 {
        self.pixels.0 + self.share(value) * (self.pixels.1 - self.pixels.0)
    }

    pub fn holds(&self, value: f64) -> bool {
        (-1e-9..=1.0 + 1e-9).contains(&self.share(value))
    }

    /// Values with their labels, no closer than `gap(label)` pixels. The roundest come first, and so are kept.
    pub fn ticks(&self, gap: impl Fn(&str) -> f64) -> Vec<(f64, String)> {
        let (low, high) = self.ends;
        let powers = |step: usize, factors: &[f64]| -> Vec<f64> {
            let decades = (low.floor().max(-300.0) as i32..=high.ceil().min(300.0) as i32)
                .filter(|power| power % step as i32 == 0);
            factors
                .iter()
                .flat_map(|factor| decades.clone().map(move |power| factor * 10f64.powi(power)))
                .collect()
        };
        let candidates = match &self.axis.scale {
            Scale::Rows(rows) => return (0..).map(f64::from).zip(rows.iter().cloned()).collect(),
            Scale::Linear => even(low, high),
            Scale::Log if high - low < 0.8 => even(10f64.powf(low), 10f64.powf(high)),
            Scale::Log => powers(
                ((high - low) / 8.0).ceil() as usize,
                if high - low < 2.8 {
                    &[1.0, 2.0, 5.0]
                } else {
                    &[1.0]
                },
            ),
            Scale::Reciprocal { factor, offset } => even(
                (-1.0 / low - offset) / factor,
                (-1.0 / high - offset) / factor,
            ),
            Scale::Probability(_) => vec![
                0.5, 0.1, 0.9, 0.01, 0.99, 1e-3, 0.999, 1e-4, 1e-5, 1e-6, 1e-7, 0.3, 0.7, 0.05,
                0.02, 0.2, 0.95, 0.005, 0.002, 5e-4, 2e-4,
            ],
        };
        let mut kept: Vec<(f64, String)> = Vec::new();
        let candidates: Vec<f64> = candidates
            .into_iter()
            .filter(|&value| self.holds(value))
            .collect();
        // All of an axis's labels are written alike.
        let is_long = |value: &f64| *value != 0.0 && !(1e-4..=1e6).contains(&value.abs());
        let write = if candidates.iter().any(is_long) {
            scientific
        } else {
            stated
        };
        for value in candidates {
            let text = if self.axis.shares {
                format!("{}\u{a0}%", stated(100.0 * value))
            } else {
                write(value)
            };
            if kept.iter().all(|(other, label)| {
                (self.at(*other) - self.at(value)).abs() >= (gap(label) + gap(&text)) / 2.0
            }) {
                kept.push((value, text));
            }
        }
        kept
    }
}

/// About six round values.
fn even(low: f64, high: f64) -> Vec<f64> {
    let power = 10f64.powf(((high - low) / 7.0).log10().floor());
    let step = [1.0, 2.0, 5.0, 10.0]
        .map(|factor| factor * power)
        .into_iter()
        .find(|step| (high - low) / step <= 7.0)
        .unwrap_or(power);
    (0..9)
        .map(|index| ((low / step).floor() + f64::from(index)) * step)
        .collect()
}
