//! From values to positions along an axis, and the ticks that label it.

use crate::findings::{Axis, Scale};
use crate::stats::numeric::summary::range;
use crate::text::{Language, Text, percent, scientific, stated};

/// Shares to mark on probability paper, the roundest first.
const SHARES: [f64; 21] = [
    0.5, 0.1, 0.9, 0.01, 0.99, 1e-3, 0.999, 1e-4, 1e-5, 1e-6, 1e-7, 0.3, 0.7, 0.05, 0.02, 0.2,
    0.95, 0.005, 0.002, 5e-4, 2e-4,
];

pub struct Ruler<'a> {
    axis: &'a Axis,
    /// On the scale on which positions are even.
    ends: (f64, f64),
    /// Where those ends are drawn.
    pub pixels: (f64, f64),
}

pub struct Tick {
    pub pixel: f64,
    pub label: String,
}

/// A value on the scale on which positions are even.
fn place(scale: &Scale, value: f64) -> f64 {
    match scale {
        Scale::Linear => value,
        Scale::Log => value.log10(),
        Scale::Probability(kernel) => kernel.quantile(value.clamp(0.0, 1.0)),
        Scale::Reciprocal { factor, offset } => -1.0 / (factor * value + offset),
        Scale::Rows(_) => -value,
    }
}

/// The axis's own range where it has a usable one, and otherwise the values' with a margin.
fn ends(axis: &Axis, values: impl Iterator<Item = f64>) -> (f64, f64) {
    if let Scale::Rows(rows) = &axis.scale {
        return (0.4 - rows.len() as f64, 0.6);
    }

    let placed = |value: f64| place(&axis.scale, value);
    if let Some((low, high)) = axis.range.map(|(low, high)| (placed(low), placed(high)))
        && low < high
        && (high - low).is_finite()
    {
        return (low, high);
    }

    let (low, high) = range(values.map(placed)).unwrap_or((0.0, 1.0));
    let has_extent = high - low > 1e-9 * high.abs();
    let margin = if has_extent {
        0.04 * (high - low)
    } else {
        (0.05 * high.abs()).max(1e-9)
    };
    let starts_at_zero = low == 0.0 && matches!(axis.scale, Scale::Linear);
    (
        if starts_at_zero { low } else { low - margin },
        high + margin,
    )
}

impl<'a> Ruler<'a> {
    pub fn new(axis: &'a Axis, values: impl Iterator<Item = f64>) -> Self {
        Self {
            axis,
            ends: ends(axis, values),
            pixels: (0.0, 1.0),
        }
    }

    /// From 0 to 1 within the axis. Values far outside are brought nearer, to be clipped.
    fn share(&self, value: f64) -> f64 {
        let (low, high) = self.ends;
        ((place(&self.axis.scale, value) - low) / (high - low)).clamp(-20.0, 21.0)
    }

    pub fn at(&self, value: f64) -> f64 {
        let (start, end) = self.pixels;
        start + self.share(value) * (end - start)
    }

    pub fn holds(&self, value: f64) -> bool {
        (-1e-9..=1.0 + 1e-9).contains(&self.share(value))
    }

    /// Ticks no closer than `room(label)` pixels. The roundest come first, and so are kept.
    pub fn ticks(&self, language: Language, room: impl Fn(&str) -> f64) -> Vec<Tick> {
        if let Scale::Rows(rows) = &self.axis.scale {
            let tick = |(row, label): (usize, &Text)| Tick {
                pixel: self.at(row as f64),
                label: label.told(language),
            };
            return rows.iter().enumerate().map(tick).collect();
        }

        let mut values = self.round_values();
        values.retain(|&value| self.holds(value));

        // All of an axis's labels are written alike.
        let is_long = |value: &f64| *value != 0.0 && !(1e-4..=1e6).contains(&value.abs());
        let write = if self.axis.shares {
            percent
        } else if values.iter().any(is_long) {
            scientific
        } else {
            stated
        };

        let mut kept: Vec<Tick> = Vec::new();
        for value in values {
            let tick = Tick {
                pixel: self.at(value),
                label: write(value).to_string(),
            };
            let is_clear_of = |other: &Tick| {
                (other.pixel - tick.pixel).abs() >= (room(&other.label) + room(&tick.label)) / 2.0
            };
            if kept.iter().all(is_clear_of) {
                kept.push(tick);
            }
        }
        kept
    }

    fn round_values(&self) -> Vec<f64> {
        let (low, high) = self.ends;
        match self.axis.scale {
            Scale::Linear | Scale::Rows(_) => even(low, high),
            Scale::Log if high - low < 0.8 => even(10f64.powf(low), 10f64.powf(high)),
            Scale::Log => powers_of_ten(low, high),
            Scale::Reciprocal { factor, offset } => {
                let degrees = |place: f64| (-1.0 / place - offset) / factor;
                even(degrees(low), degrees(high))
            }
            Scale::Probability(_) => SHARES.to_vec(),
        }
    }
}

/// About six round values.
fn even(low: f64, high: f64) -> Vec<f64> {
    const MOST_STEPS: f64 = 7.0;

    let power = 10f64.powf(((high - low) / MOST_STEPS).log10().floor());
    let mut steps = [1.0, 2.0, 5.0, 10.0]
        .into_iter()
        .map(|factor| factor * power);
    let step = steps
        .find(|step| (high - low) / step <= MOST_STEPS)
        .unwrap_or(power);

    let first = (low / step).floor();
    (0..9)
        .map(|index| (first + f64::from(index)) * step)
        .collect()
}

/// At most eight between two exponents, and their doubles and fivefolds where they are few.
fn powers_of_ten(low: f64, high: f64) -> Vec<f64> {
    let stride = ((high - low) / 8.0).ceil() as i32;
    let exponents = low.floor().max(-300.0) as i32..=high.ceil().min(300.0) as i32;
    let factors: &[f64] = if high - low < 2.8 {
        &[1.0, 2.0, 5.0]
    } else {
        &[1.0]
    };

    let mut values = Vec::new();
    for factor in factors {
        let marked = exponents.clone().filter(|exponent| exponent % stride == 0);
        values.extend(marked.map(|exponent| factor * 10f64.powi(exponent)));
    }
    values
}
