//! Cumulative exposure: the age u(t) = ∫ exp(origin − μ(S(s))) ds under a schedule.
//!
//! The nodes of the integral are laid once, whatever the slopes. So the ages are smooth in the
//! slopes, as a likelihood needs.

use super::duty::Condition;
use super::law::Laws;
use super::schedule::Schedule;
use crate::stats::numeric::quadrature::gauss_legendre_nodes;

/// A condition, and the length of time that it stands for.
#[derive(Debug, Clone)]
struct Node {
    length: f64,
    condition: Condition,
}

/// The time from one mark to the next.
#[derive(Debug, Clone)]
struct Span {
    nodes: Vec<Node>,
    at_end: Condition,
}

/// A schedule, made ready to be read at certain times: its marks.
#[derive(Debug, Clone)]
pub struct Clock {
    /// Ascending, from 0.
    marks: Vec<f64>,
    /// The one that ends at each mark.
    spans: Vec<Span>,
}

/// What a clock shows at each of its marks.
pub struct Readings {
    pub ages: Vec<f64>,
    pub ln_speeds: Vec<f64>,
}

impl Clock {
    /// Infinite `times` are left out.
    pub fn new(laws: &Laws, schedule: &Schedule, times: impl IntoIterator<Item = f64>) -> Self {
        let mut marks: Vec<f64> = times.into_iter().filter(|time| time.is_finite()).collect();
        marks.push(0.0);
        ascend(&mut marks);

        let mut cuts = schedule.cuts(laws);
        ascend(&mut cuts);
        let mut cuts = cuts.into_iter().peekable();

        let mut spans = Vec::with_capacity(marks.len());
        let mut reached = 0.0;
        for &mark in &marks {
            let mut nodes = Vec::new();
            while reached < mark {
                let next = cuts.next_if(|&cut| cut < mark).unwrap_or(mark);
                nodes.extend(nodes_between(laws, schedule, reached, next));
                reached = next;
            }

            let at_end = laws.condition(&schedule.at(mark));
            spans.push(Span { nodes, at_end });
        }

        Self { marks, spans }
    }

    /// The same with every condition changed, but for those at rest.
    #[must_use]
    pub fn map(&self, change: impl Fn(&Condition) -> Condition) -> Self {
        let mut changed = self.clone();
        for span in &mut changed.spans {
            let of_nodes = span.nodes.iter_mut().map(|node| &mut node.condition);
            for condition in of_nodes.chain([&mut span.at_end]) {
                if !condition.is_at_rest() {
                    *condition = change(condition);
                }
            }
        }
        changed
    }

    /// The place of one of the times for which the clock was made.
    pub fn mark(&self, time: f64) -> usize {
        self.marks.partition_point(|&mark| mark < time)
    }

    pub fn condition_at(&self, time: f64) -> &Condition {
        &self.spans[self.mark(time)].at_end
    }

    /// Every condition in which the clock runs before its last mark.
    pub fn conditions(&self) -> impl Iterator<Item = &Condition> {
        let nodes = self.spans.iter().flat_map(|span| &span.nodes);
        nodes
            .map(|node| &node.condition)
            .filter(|condition| !condition.is_at_rest())
    }

    /// The ages are those of a unit whose location, less a0, is `origin`.
    pub fn read(&self, slopes: &[f64], origin: f64) -> Readings {
        let ln_speed = |condition: &Condition| origin - condition.location(slopes);

        let mut ages = Vec::with_capacity(self.spans.len());
        let mut age = 0.0;
        for span in &self.spans {
            for node in &span.nodes {
                age += node.length * ln_speed(&node.condition).exp();
            }
            ages.push(age);
        }

        let ln_speeds = self.spans.iter().map(|span| ln_speed(&span.at_end));
        Readings {
            ages,
            ln_speeds: ln_speeds.collect(),
        }
    }
}

fn ascend(times: &mut Vec<f64>) {
    times.sort_unstable_by(f64::total_cmp);
    times.dedup();
}

/// No cut of the schedule lies between the two times.
fn nodes_between(laws: &Laws, schedule: &Schedule, from: f64, to: f64) -> Vec<Node> {
    let stage = schedule.stage_at(from);
    let node = |(time, length)| Node {
        length,
        condition: laws.condition(&schedule.within(stage, time)),
    };

    if to == from {
        Vec::new()
    } else if schedule.0[stage].is_ramp {
        gauss_legendre_nodes(from, to).map(node).collect()
    } else {
        vec![node((from, to - from))]
    }
}

#[cfg(test)]
mod tests {
    use super::super::law::Law;
    use super::super::law::tests::estimated;
    use super::super::schedule::tests::schedule;
    use super::*;
    use crate::stats::accuracy::assert_close;

    fn age(law: Law, slope: f64, course: &Schedule, time: f64) -> f64 {
        let clock = Clock::new(&Laws(vec![estimated(law)]), course, [time, time / 3.0]);
        clock.read(&[slope], 0.0).ages[clock.mark(time)]
    }

    #[test]
    fn steps_add_up_and_no_load_adds_nothing() {
        let course = schedule(&[(0.0, 2.0, false), (5.0, 0.0, false), (7.0, 3.0, false)]);

        assert_close(
            age(Law::InversePower, -2.0, &course, 9.0),
            5.0 * 4.0 + 2.0 * 9.0,
            1e-14,
        );
    }

    #[test]
    fn a_ramp_from_no_load_ages_as_a_power_of_time() {
        let course = schedule(&[(0.0, 0.0, true), (100.0, 100.0, false)]);

        for exponent in [0.5, 3.7, 12.0, 25.0] {
            for time in [0.9_f64, 37.0, 100.0] {
                let expected = time.powf(exponent + 1.0) / (exponent + 1.0);
                assert_close(
                    age(Law::InversePower, -exponent, &course, time),
                    expected,
                    1e-6,
                );
            }
        }
    }

    #[test]
    fn a_ramp_under_the_exponential_law_ends_in_a_level_stage() {
        let course = schedule(&[(0.0, 0.0, true), (10.0, 20.0, false)]);
        let expected = 20f64.exp_m1() / 2.0 + 3.0 * 20f64.exp();

        assert_close(age(Law::Exponential, -1.0, &course, 13.0), expected, 1e-12);
    }
}
