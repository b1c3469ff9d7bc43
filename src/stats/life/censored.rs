//! The likelihood of censored lifetimes, under any distribution.

use super::lifetimes::{Censoring, Observation};

/// A distribution, by the logarithms that a likelihood needs. y is time, on any rising scale.
pub trait LogTails {
    fn log_density(&self, y: f64) -> f64;

    fn log_survival(&self, y: f64) -> f64;

    fn log_cdf(&self, y: f64) -> f64;

    /// ln(F(high) − F(low))
    fn log_between(&self, low: f64, high: f64) -> f64;
}

#[derive(Debug, Clone, Copy)]
pub struct Term {
    pub y: f64,
    pub weight: f64,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Span {
    pub low: f64,
    pub high: f64,
    pub weight: f64,
}

/// Units at one y that stands for all that is known of them.
#[derive(Debug, Clone, Copy)]
pub struct Unit {
    pub y: f64,
    pub weight: f64,
    pub failed: bool,
}

/// Rows sorted by the kind of term that they add to a log-likelihood.
#[derive(Debug, Clone, Default)]
pub struct Terms {
    pub exact: Vec<Term>,
    /// Survivors, and with a negative weight late entries, which divide by R(entry).
    pub right: Vec<Term>,
    pub left: Vec<Term>,
    pub interval: Vec<Span>,
}

impl Terms {
    /// `y` puts a time on the distribution's scale.
    pub fn new(rows: &[Observation], y: impl Fn(f64) -> f64) -> Self {
        let mut terms = Self::default();
        for row in rows {
            terms.add(row, &y);
        }
        terms
    }

    #[inline]
    pub fn add(&mut self, row: &Observation, y: impl Fn(f64) -> f64) {
        let term = |time: f64, weight: f64| Term { y: y(time), weight };

        match censoring(row) {
            Censoring::None => self.exact.push(term(row.lower, row.count)),
            Censoring::Right => self.right.push(term(row.lower, row.count)),
            Censoring::Left => self.left.push(term(row.upper, row.count)),
            Censoring::Interval => self.interval.push(Span {
                low: y(row.lower.max(row.entry)),
                high: y(row.upper),
                weight: row.count,
            }),
        }
        if row.entry > 0.0 {
            self.right.push(term(row.entry, -row.count));
        }
    }

    /// Calls `visit` with the terms of one unit of each row, and the row's count.
    pub fn of_each(
        rows: &[Observation],
        y: impl Fn(f64) -> f64,
        mut visit: impl FnMut(&Self, f64),
    ) {
        let mut terms = Self::default();
        for row in rows {
            terms.exact.clear();
            terms.right.clear();
            terms.left.clear();
            terms.interval.clear();

            terms.add(&row.times(1.0), &y);
            visit(&terms, row.count);
        }
    }

    pub fn log_likelihood(&self, distribution: &impl LogTails) -> f64 {
        let of_span = |span: &Span| span.weight * distribution.log_between(span.low, span.high);

        weighted_sum(&self.exact, |y| distribution.log_density(y))
            + weighted_sum(&self.right, |y| distribution.log_survival(y))
            + weighted_sum(&self.left, |y| distribution.log_cdf(y))
            + self.interval.iter().map(of_span).sum::<f64>()
    }

    /// Gives each of the rows from which the terms were built the weight `weigh(count)`.
    pub fn reweigh(&mut self, rows: &[Observation], mut weigh: impl FnMut(f64) -> f64) {
        let mut exact = self.exact.iter_mut().map(|term| &mut term.weight);
        let mut right = self.right.iter_mut().map(|term| &mut term.weight);
        let mut left = self.left.iter_mut().map(|term| &mut term.weight);
        let mut interval = self.interval.iter_mut().map(|span| &mut span.weight);

        for row in rows {
            let weight = weigh(row.count);
            let own = match censoring(row) {
                Censoring::None => exact.next(),
                Censoring::Right => right.next(),
                Censoring::Left => left.next(),
                Censoring::Interval => interval.next(),
            };
            if let Some(own) = own {
                *own = weight;
            }
            if row.entry > 0.0
                && let Some(entry) = right.next()
            {
                *entry = -weight;
            }
        }
    }

    /// Adds `by` to every y.
    pub fn shift(&mut self, by: f64) {
        for term in self
            .exact
            .iter_mut()
            .chain(&mut self.right)
            .chain(&mut self.left)
        {
            term.y += by;
        }
        for span in &mut self.interval {
            span.low += by;
            span.high += by;
        }
    }

    /// Those of the [`Self::units`] that meet a condition, without any late entries.
    pub fn filtered(&self, is_kept: impl Fn(Unit) -> bool) -> Self {
        let keeps =
            |y: f64, weight: f64, failed: bool| weight > 0.0 && is_kept(Unit { y, weight, failed });

        let mut kept = self.clone();
        kept.exact.retain(|term| keeps(term.y, term.weight, true));
        kept.left.retain(|term| keeps(term.y, term.weight, true));
        kept.right.retain(|term| keeps(term.y, term.weight, false));
        kept.interval
            .retain(|span| keeps((span.low + span.high) / 2.0, span.weight, true));
        kept
    }

    /// The failures, then the survivors.
    pub fn units(&self) -> impl Iterator<Item = Unit> + Clone {
        let unit = |y: f64, weight: f64, failed: bool| Unit { y, weight, failed };

        let failures = self.exact.iter().chain(&self.left);
        let failures = failures.map(move |term| unit(term.y, term.weight, true));
        let spans = self.interval.iter();
        let spans = spans.map(move |span| unit((span.low + span.high) / 2.0, span.weight, true));
        let survivors = self.right.iter().filter(|term| term.weight > 0.0);
        let survivors = survivors.map(move |term| unit(term.y, term.weight, false));

        failures.chain(spans).chain(survivors)
    }

    pub fn count(&self) -> usize {
        self.exact.len() + self.right.len() + self.left.len() + self.interval.len()
    }
}

fn weighted_sum(terms: &[Term], f: impl Fn(f64) -> f64) -> f64 {
    terms.iter().map(|term| term.weight * f(term.y)).sum()
}

/// A unit that entered late and was found failed can only have failed after its entry.
fn censoring(row: &Observation) -> Censoring {
    match row.censoring() {
        Censoring::Left if row.entry > 0.0 => Censoring::Interval,
        other => other,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Lives spread evenly from 0 to 10.
    struct Uniform;

    impl LogTails for Uniform {
        fn log_density(&self, _: f64) -> f64 {
            0.1f64.ln()
        }

        fn log_survival(&self, y: f64) -> f64 {
            self.log_between(y, 10.0)
        }

        fn log_cdf(&self, y: f64) -> f64 {
            self.log_between(0.0, y)
        }

        fn log_between(&self, low: f64, high: f64) -> f64 {
            ((high - low) / 10.0).ln()
        }
    }

    fn rows() -> [Observation; 5] {
        let late = Observation {
            entry: 2.0,
            ..Observation::between(0.0, 6.0)
        };
        [
            Observation::failure(1.0),
            late,
            Observation::survivor(3.0).times(2.0),
            Observation::between(0.0, 4.0),
            Observation::between(5.0, 8.0),
        ]
    }

    const BY_HAND: f64 = 0.1 * (0.4 / 0.8) * (0.7 * 0.7) * 0.4 * 0.3;

    #[test]
    fn every_kind_of_row_adds_the_term_worked_by_hand() {
        let found = Terms::new(&rows(), |time| time).log_likelihood(&Uniform);
        assert!((found - BY_HAND.ln()).abs() < 1e-12);
    }

    #[test]
    fn a_new_weight_reaches_the_late_entry_too() {
        let mut terms = Terms::new(&rows(), |time| time);
        terms.reweigh(&rows(), |count| 3.0 * count);

        assert!((terms.log_likelihood(&Uniform) - 3.0 * BY_HAND.ln()).abs() < 1e-12);
    }
}
