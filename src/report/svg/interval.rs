//! An answer's interval as a small picture for its row, drawn against any target.

use super::pen::Pixels;
use crate::findings::Tone;
use crate::stats::inference::estimate::Estimate;
use crate::stats::numeric::summary::range;
use crate::text::Measure;

const WIDTH: f64 = 150.0;
const HEIGHT: f64 = 20.0;
const MIDDLE: f64 = HEIGHT / 2.0;
/// On either side, for the arrow of a one-sided bound.
const MARGIN: f64 = 16.0;
const STROKE: &str = r#"stroke="currentColor" stroke-width="2""#;

/// The values that a picture's width stands for. Rows that share one can be compared by eye.
#[derive(Clone, Copy)]
pub struct Span {
    low: f64,
    high: f64,
    is_logarithmic: bool,
}

impl Span {
    /// `None` unless there are two different values. Its scale is logarithmic where they lie far
    /// apart, unless they are shares.
    pub fn holding(values: impl Iterator<Item = f64>, measure: Measure) -> Option<Self> {
        let (low, high) = range(values.filter(|value| value.is_finite()))?;
        let is_logarithmic = measure != Measure::Share && low > 0.0 && high > 30.0 * low;
        (low < high).then_some(Self {
            low,
            high,
            is_logarithmic,
        })
    }

    fn at(self, value: f64) -> Pixels {
        let place = |value: f64| {
            if self.is_logarithmic {
                value.ln()
            } else {
                value
            }
        };

        let share = (place(value) - place(self.low)) / (place(self.high) - place(self.low));
        Pixels(MARGIN + share * (WIDTH - 2.0 * MARGIN))
    }
}

pub struct Interval {
    /// With NaN for a bound that is not given.
    pub value: Estimate,
    pub target: Option<f64>,
    pub tone: Tone,
}

impl Interval {
    /// The values that its span must hold.
    pub fn values(&self) -> [f64; 4] {
        let Estimate {
            estimate,
            lower,
            upper,
        } = self.value;
        [lower, estimate, upper, self.target.unwrap_or(f64::NAN)]
    }

    /// `None` where there is no bound to draw. The row's cells say the same in words.
    pub fn draw(&self, span: Span) -> Option<String> {
        let Estimate {
            estimate,
            lower,
            upper,
        } = self.value;
        let stop = |bound| format!("M{} 5v10", span.at(bound));
        let bar = match (lower.is_finite(), upper.is_finite()) {
            (true, true) => {
                let (from, to) = (span.at(lower), span.at(upper));
                format!("{}{}M{from} {MIDDLE}H{to}", stop(lower), stop(upper))
            }
            (true, false) => {
                let tip = WIDTH - 2.0;
                format!("{}m0-5H{tip}m-5-4 5 4-5 4", stop(lower))
            }
            (false, true) => format!("{}m0-5H2m5-4-5 4 5 4", stop(upper)),
            (false, false) => return None,
        };

        let mut marks = format!(r#"<path d="{bar}" fill="none" {STROKE}/>"#);
        if estimate.is_finite() {
            let x = span.at(estimate);
            marks += &format!(r#"<circle cx="{x}" cy="{MIDDLE}" r="4" fill="currentColor"/>"#);
        }

        let target = self.target.map(|target| {
            let x = span.at(target);
            format!(r#"<path d="M{x} 0v{HEIGHT}" {STROKE} stroke-dasharray="3 1.25"/>"#)
        });
        Some(format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {WIDTH} {HEIGHT}\" \
             width=\"{WIDTH}\" height=\"{HEIGHT}\" aria-hidden=\"true\" color=\"#66727f\">\
             <path d=\"M0 {MIDDLE}H{WIDTH}\" stroke=\"currentColor\" opacity=\".25\"/>{}{}</svg>\n",
            target.unwrap_or_default(),
            self.tone.around(&marks),
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lower_bound_that_clears_its_target_stands_to_the_right_of_it() {
        let interval = Interval {
            value: Estimate {
                estimate: 0.99,
                lower: 0.945,
                upper: f64::NAN,
            },
            target: Some(0.9),
            tone: Tone::Good,
        };
        let span = Span::holding(interval.values().into_iter(), Measure::Share).expect("a span");
        let svg = interval.draw(span).expect("a picture");

        // The target at the left end, the bound halfway, and the estimate at the right end.
        for part in ["M16.0 0v20", "M75.0 5v10m0-5H148", r#"cx="134.0""#] {
            assert!(svg.contains(part), "{part} in {svg}");
        }
    }
}
