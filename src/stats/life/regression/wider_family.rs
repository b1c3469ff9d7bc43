//! A likelihood-ratio test against the family seen through a sinh-arcsinh bend, which adds skew
//! and tail weight.

use super::fit::Fit;
use crate::stats::inference::significance::{Test, TestKind, Tested, Untestable};
use crate::stats::life::censored::{LogTails, Span, Term, Terms};
use crate::stats::life::family::Kernel;
use crate::stats::numeric::minimise::newton;
use std::collections::BTreeMap;

pub fn against_wider_family(fit: &Fit) -> Tested {
    let terms = pooled_residuals(fit);
    let edges = failure_edges(&terms);
    if edges.len() < fit.sample.slots + 2 {
        return Err(Untestable::FewDistinctTimes);
    }

    let centre = edges[edges.len() / 2];
    let loss = |free: &[f64]| -terms.log_likelihood(&Bent::new(fit.sample.kernel, centre, free));
    let unbent = if fit.has_fixed_sigma() { 1 } else { 2 };
    let straight = newton(loss, &vec![0.0; unbent], 1e-5);
    let bent = newton(loss, &[0.0; Bent::PARAMETERS], 1e-4);

    let statistic = 2.0 * (straight.value - bent.value);
    if !straight.converged || !statistic.is_finite() {
        return Err(Untestable::NoWiderFit);
    }

    let freedom = (Bent::PARAMETERS - unbent) as f64;
    Ok(Test::chi_squared(TestKind::WiderFamily, statistic, freedom))
}

struct Bent {
    kernel: Kernel,
    centre: f64,
    shift: f64,
    stretch: f64,
    skew: f64,
    tail_weight: f64,
}

impl Bent {
    const PARAMETERS: usize = 4;

    /// The parameters are the shift, ln stretch, the skew and ln tail weight. Those left out are
    /// 0, and all zeros is the kernel itself.
    fn new(kernel: Kernel, centre: f64, parameters: &[f64]) -> Self {
        let parameter = |index: usize| parameters.get(index).copied().unwrap_or(0.0);
        Self {
            kernel,
            centre,
            shift: parameter(0),
            stretch: parameter(1).exp(),
            skew: parameter(2),
            tail_weight: parameter(3).exp(),
        }
    }

    fn angle(&self, z: f64) -> f64 {
        self.tail_weight * (z - self.centre).asinh() + self.skew
    }

    /// At the centre its slope is the stretch, whatever the skew and the tail weight.
    fn bend(&self, z: f64) -> f64 {
        let rise = self.angle(z).sinh() - self.skew.sinh();
        self.centre + self.shift + self.stretch * rise / (self.tail_weight * self.skew.cosh())
    }
}

impl LogTails for Bent {
    fn log_density(&self, z: f64) -> f64 {
        let run = self.skew.cosh() * (z - self.centre).hypot(1.0);
        let slope = self.stretch * self.angle(z).cosh() / run;
        self.kernel.log_density(self.bend(z)).0 + slope.ln()
    }

    fn log_survival(&self, z: f64) -> f64 {
        self.kernel.log_survival(self.bend(z)).0
    }

    fn log_cdf(&self, z: f64) -> f64 {
        self.kernel.log_cdf(self.bend(z)).0
    }

    fn log_between(&self, low: f64, high: f64) -> f64 {
        self.kernel.log_between(self.bend(low), self.bend(high))
    }
}

/// The distinct residuals by which units had failed, ascending.
fn failure_edges(terms: &Terms) -> Vec<f64> {
    let points = terms.exact.iter().chain(&terms.left).map(|term| term.y);
    let ends = terms.interval.iter().map(|span| span.high);

    let mut edges: Vec<f64> = points.chain(ends).collect();
    edges.sort_unstable_by(f64::total_cmp);
    edges.dedup();
    edges
}

/// Residuals of one kind, joined in narrow bins. Each bin holds its weighted sums.
#[derive(Default)]
struct Bins(BTreeMap<[i64; 2], Span>);

impl Bins {
    const PER_SIGMA: f64 = 25.0;

    fn add(&mut self, low: f64, high: f64, weight: f64) {
        let key = [low, high].map(|z| (z * Self::PER_SIGMA).floor() as i64);
        let sums = self.0.entry(key).or_default();

        sums.low += weight * low;
        sums.high += weight * high;
        sums.weight += weight;
    }

    fn spans(self) -> impl Iterator<Item = Span> {
        self.0.into_values().map(|sums| Span {
            low: sums.low / sums.weight,
            high: sums.high / sums.weight,
            weight: sums.weight,
        })
    }

    fn terms(self) -> impl Iterator<Item = Term> {
        self.spans().map(|span| Term {
            y: span.low,
            weight: span.weight,
        })
    }
}

/// The residuals of all levels together.
fn pooled_residuals(fit: &Fit) -> Terms {
    let [
        mut exact,
        mut left,
        mut interval,
        mut survivors,
        mut entries,
    ] = std::array::from_fn(|_| Bins::default());

    for block in &fit.sample.blocks {
        let z = block.z(&fit.summit.theta);
        let add = |bins: &mut Bins, term: &Term| bins.add(z(term.y), z(term.y), term.weight);

        for term in &block.terms.exact {
            add(&mut exact, term);
        }
        for term in &block.terms.left {
            add(&mut left, term);
        }
        for span in &block.terms.interval {
            interval.add(z(span.low), z(span.high), span.weight);
        }
        // In one bin their weights might cancel.
        for term in &block.terms.right {
            if term.weight < 0.0 {
                add(&mut entries, term);
            } else {
                add(&mut survivors, term);
            }
        }
    }

    Terms {
        exact: exact.terms().collect(),
        right: survivors.terms().chain(entries.terms()).collect(),
        left: left.terms().collect(),
        interval: interval.spans().collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::super::fit::tests::{failures, fit};
    use super::*;
    use crate::stats::life::family::Family;

    #[test]
    fn exponential_quantiles_pass_as_weibull_and_fail_as_lognormal() {
        let quantile = |rank: i32| -((f64::from(rank) + 0.5) / 300.0).ln();
        let times: Vec<f64> = (0..300).map(quantile).collect();
        let test = |family| against_wider_family(&fit(family, failures(&times)).unwrap()).unwrap();

        assert!(test(Family::Weibull).p_value > 0.5);
        assert!(test(Family::Lognormal).p_value < 1e-4);
    }
}
