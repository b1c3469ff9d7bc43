//! Reliability growth: the power law's current MTBF, and the repairs that it projects.

use crate::method::charts::MOST_DOTS;
use crate::method::prelude::*;
use crate::stats::field::recurrence::{MeanCount, PowerLaw, Quantity};
use crate::stats::numeric::grid::log_spaced;
use rayon::prelude::*;

/// What the power law gives one unit at an age.
#[derive(Serialize, JsonSchema)]
pub struct Projected {
    #[schemars(extend("x-role" = Role::Argument))]
    time: f64,
    /// The mean number of repairs since new.
    #[serde(flatten)]
    value: Estimate,
    /// The mean number after the greatest age that was watched.
    further: Estimate,
    mtbf: Estimate,
}

impl Projected {
    /// Where there is no power law.
    pub fn unknown(time: f64) -> Self {
        Self {
            time,
            value: Estimate::NONE,
            further: Estimate::NONE,
            mtbf: Estimate::NONE,
        }
    }
}

/// A power law, with the way in which it is bounded.
pub struct Trend<'a> {
    pub law: &'a PowerLaw,
    /// The greatest age at which a unit was watched.
    pub end: f64,
    pub is_fisher: bool,
    pub level: Level,
}

impl Trend<'_> {
    fn bounded(&self, quantity: Quantity) -> Estimate {
        if self.is_fisher {
            self.law.normal_estimate(quantity, self.level)
        } else {
            self.law.estimate(quantity, self.level)
        }
    }

    pub fn mtbf_at(&self, age: f64) -> Estimate {
        self.bounded(Quantity::Rate(age)).map_falling(f64::recip)
    }

    pub fn project(&self, time: f64) -> Projected {
        let none = Estimate::around(0.0, 0.0);
        let further = Quantity::FurtherCount {
            from: self.end,
            to: time,
        };

        Projected {
            time,
            value: if time > 0.0 {
                self.bounded(Quantity::MeanCount(time))
            } else {
                none
            },
            further: if time > self.end {
                self.bounded(further)
            } else {
                none
            },
            mtbf: if time > 0.0 {
                self.mtbf_at(time)
            } else {
                Estimate::NONE
            },
        }
    }

    /// The current MTBF, and what lies past the data.
    pub fn tell(
        &self,
        mtbf: Estimate,
        projected: &[Projected],
        wording: &Wording,
        page: &mut Page,
    ) {
        let end = &wording.stated_time(self.end);
        let subject = say!(repairable::current_mtbf_at, age = end);
        page.lead_with(Answer::new(subject, Measure::Time, mtbf), wording);
        page.compare_by(
            wording.titled(say!(repairable::current_mtbf)),
            Cell::Estimate(Measure::Time, mtbf),
        );
        page.remark(say!(
            repairable::growth_rate,
            rate = number(1.0 - self.law.shape, 2)
        ));

        for own in projected {
            let age = &wording.stated_time(own.time);
            page.compare_by(
                say!(repairable::projected_repairs_by, age),
                Cell::Estimate(Measure::Number, own.value),
            );

            if own.time > self.end {
                let subject = say!(repairable::further_by, end, age);
                let further = Answer::new(subject, Measure::Number, own.further);
                page.lead_with(further.led_by(Side::Upper), wording);
            }
        }
        if !projected.is_empty() {
            page.table(|| table(projected, wording));
        }
    }

    /// Duane's plot, on which the law is a straight line. It reaches `last` at least.
    pub fn figure(&self, steps: &[MeanCount], last: f64, wording: &Wording) -> Option<Figure> {
        const AGES: usize = 13;

        let steps: Vec<&MeanCount> = steps.iter().filter(|step| step.time > 0.0).collect();
        let ages: Vec<f64> = log_spaced(steps.first()?.time, last.max(self.end), AGES).collect();
        let current: Vec<(f64, Estimate)> = ages
            .par_iter()
            .map(|&age| (age, self.mtbf_at(age)))
            .collect();
        let cumulative = ages
            .iter()
            .map(|&age| (age, age / self.law.mean_count(age)));

        let dot = |step: &&MeanCount| {
            let mtbf = step.time / step.bounds(Level::NO_MARGIN).estimate;
            let hint = say!(
                label::value_at,
                value = wording.time(mtbf),
                at = wording.time(step.time)
            );
            Dot {
                x: step.time,
                y: mtbf,
                hint,
            }
        };

        // The earliest repairs lie far apart on this scale.
        let (earliest, rest) = steps.split_at(steps.len().min(MOST_DOTS / 4));
        let dots = earliest.iter().chain(thinned(rest, MOST_DOTS / 2)).map(dot);

        let mut chart = Chart::new(
            Axis::new(wording.titled(say!(label::age)), Scale::Log),
            Axis::new(wording.titled(say!(repairable::mtbf)), Scale::Log),
        );
        let layer = say!(repairable::current_mtbf);
        let band = say!(
            label::with_interval,
            layer = &layer,
            interval = wording.interval()
        );
        chart.add(band, Tone::Series(0), Mark::band_of(&current));
        chart.add(layer, Tone::Series(0), Mark::line_of(&current));
        chart.add(
            say!(repairable::cumulative_mtbf),
            Tone::Series(1),
            Mark::Patterned(cumulative.collect()),
        );
        chart.add(
            say!(repairable::observed_mtbf),
            Tone::Series(1),
            Mark::Dots(dots.collect()),
        );
        if last > self.end {
            chart.add(
                say!(repairable::end_of_data),
                Tone::Neutral,
                Mark::Rule(self.end),
            );
        }
        Some(chart.titled(
            "growth",
            say!(repairable::growth),
            say!(repairable::growth_caption),
        ))
    }
}

fn table(projected: &[Projected], wording: &Wording) -> Table {
    let headers = [
        wording.titled(say!(label::age)),
        say!(repairable::repairs),
        wording.titled(say!(repairable::mtbf)),
    ];
    let row = |own: &Projected| {
        vec![
            Cell::time(own.time),
            Cell::Estimate(Measure::Number, own.value),
            Cell::Estimate(Measure::Time, own.mtbf),
        ]
    };
    Table::new("projected", say!(repairable::projected), headers).rows(projected.iter().map(row))
}
