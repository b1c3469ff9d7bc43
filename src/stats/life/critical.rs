//! The hazard of a k-of-n system: each part's, times the chance that the system hangs on it.

use crate::stats::inference::estimate::{Estimate, Side};

pub struct Structure {
    /// Of each part.
    pub copies: Vec<usize>,
    pub needed: usize,
}

impl Structure {
    pub fn hazard(&self, hazards: &[f64], reliabilities: &[f64]) -> f64 {
        let of_part =
            |(part, hazard): (usize, &f64)| hazard * self.critical_copies(part, reliabilities);
        hazards.iter().enumerate().map(of_part).sum()
    }

    /// `hazards` are the parts' bounds on `side`.
    ///
    /// The system hangs on a part the more often, the worse the other parts are. The part's own R
    /// works both ways where it has copies, so each of its bounds is tried.
    pub fn hazard_bound(&self, side: Side, hazards: &[f64], reliabilities: &[Estimate]) -> f64 {
        let against: Vec<f64> = reliabilities
            .iter()
            .map(|own| own.side(side.opposite()))
            .collect();

        let mut total = 0.0;
        for (part, (hazard, own)) in hazards.iter().zip(reliabilities).enumerate() {
            // No R is above 1, whether or not its model says so.
            let mut turned = against.clone();
            turned[part] = side.pick(own.lower, own.upper.min(1.0));

            let [first, second] = [&against, &turned].map(|all| self.critical_copies(part, all));
            total += hazard * side.outermost(first, second);
        }
        total
    }

    /// How many copies of a part, on average, would stop the working system if they failed.
    fn critical_copies(&self, part: usize, reliabilities: &[f64]) -> f64 {
        let needed = self.needed;
        let copies = self.copies[part] as f64;
        if needed == self.copies.iter().sum::<usize>() {
            return copies;
        }

        // Entry j is the chance that just j of all copies but one work; the last, that enough do.
        let mut working = vec![0.0; needed + 1];
        working[0] = 1.0;
        for (index, (&count, &works)) in self.copies.iter().zip(reliabilities).enumerate() {
            for _ in usize::from(index == part)..count {
                working[needed] += works * working[needed - 1];
                for j in (1..needed).rev() {
                    working[j] = works * working[j - 1] + (1.0 - works) * working[j];
                }
                working[0] *= 1.0 - works;
            }
        }

        let critical = reliabilities[part] * working[needed - 1];
        copies * critical / (critical + working[needed])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn one_of_a_pair_is_critical_when_it_alone_works() {
        let pair = Structure {
            copies: vec![1, 1],
            needed: 1,
        };
        let alone = 0.9 * 0.4;

        assert_close(
            pair.hazard(&[1.0, 0.0], &[0.9, 0.6]),
            alone / (1.0 - 0.1 * 0.4),
            1e-14,
        );
    }

    #[test]
    fn two_of_three_are_critical_when_just_two_work() {
        let trio = Structure {
            copies: vec![3],
            needed: 2,
        };
        let just_two = 3.0 * 0.8 * 0.8 * 0.2;

        assert_close(
            trio.hazard(&[1.0], &[0.8]),
            2.0 * just_two / (just_two + 0.8f64.powi(3)),
            1e-14,
        );
    }
}
