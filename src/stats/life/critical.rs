//! How often a working k-of-n system hangs on one of its parts.

/// The chance that a working system would stop if one copy of `part` failed.
pub fn critical_chance(copies: &[usize], needed: usize, part: usize, reliabilities: &[f64]) -> f64 {
    let all: usize = copies.iter().sum();
    if needed == all {
        return 1.0;
    }

    // Entry j is the chance that just j of the other copies work; the last, that enough do.
    let mut working = vec![0.0; needed + 1];
    working[0] = 1.0;
    for (index, (&count, &works)) in copies.iter().zip(reliabilities).enumerate() {
        for _ in usize::from(index == part)..count {
            working[needed] += works * working[needed - 1];
            for j in (1..needed).rev() {
                working[j] = works * working[j - 1] + (1.0 - works) * working[j];
            }
            working[0] *= 1.0 - works;
        }
    }

    let critical = reliabilities[part] * working[needed - 1];
    critical / (critical + working[needed])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    #[test]
    fn one_of_a_pair_is_critical_when_it_alone_works() {
        let alone = 0.9 * 0.4;
        let found = critical_chance(&[1, 1], 1, 0, &[0.9, 0.6]);

        assert_close(found, alone / (1.0 - 0.1 * 0.4), 1e-14);
    }

    #[test]
    fn one_of_three_is_critical_when_just_one_other_works() {
        let two_work = 0.8 * 0.8 * 0.2;
        let found = critical_chance(&[3], 2, 0, &[0.8]);

        assert_close(
            found,
            2.0 * two_work / (3.0 * two_work + 0.8f64.powi(3)),
            1e-14,
        );
    }
}
