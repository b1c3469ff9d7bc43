//! The masses that are self-consistent: those that an EM step leaves as they are.

use super::intervals::Cover;

/// The mass from each interval onwards, and then 0.
pub fn tails(masses: &[f64]) -> Vec<f64> {
    let mut tails = vec![0.0; masses.len() + 1];
    for j in (0..masses.len()).rev() {
        tails[j] = tails[j + 1] + masses[j];
    }

    tails
}

/// Two EM steps and a squared extrapolation, since plain EM crawls. Returns how far the first
/// step moved.
pub fn improve(masses: &mut Vec<f64>, covers: &[Cover]) -> f64 {
    const LONGEST_STRIDE: f64 = 1e4;
    /// A mass that reached 0 could never grow again, so a leap may only divide it by this.
    const MOST_SHRINKING: f64 = 10.0;

    let once = em_step(masses, covers);
    let twice = em_step(&once.masses, covers);
    let speed = |j: usize| once.masses[j] - masses[j];
    let turn = |j: usize| twice.masses[j] - 2.0 * once.masses[j] + masses[j];

    let mut squared_speed = 0.0;
    let mut squared_turn = 0.0;
    for j in 0..masses.len() {
        squared_speed += speed(j) * speed(j);
        squared_turn += turn(j) * turn(j);
    }
    let stride = (squared_speed / squared_turn)
        .sqrt()
        .clamp(1.0, LONGEST_STRIDE);

    let leap = |j: usize| {
        let mass = masses[j] + 2.0 * stride * speed(j) + stride * stride * turn(j);
        mass.max(twice.masses[j] / MOST_SHRINKING)
    };
    let leapt: Vec<f64> = (0..masses.len()).map(leap).collect();
    let settled = em_step(&leapt, covers);

    let leap_helped = settled.log_likelihood_before >= twice.log_likelihood_before;
    *masses = if leap_helped {
        settled.masses
    } else {
        twice.masses
    };

    squared_speed.sqrt()
}

struct Step {
    masses: Vec<f64>,
    log_likelihood_before: f64,
}

/// Shares each row out among its intervals. Units lost before their entry are imputed too.
fn em_step(masses: &[f64], covers: &[Cover]) -> Step {
    let tails = tails(masses);

    // A row multiplies a run of masses alike, so only the ends of the run need be marked.
    let mut factor_changes = vec![0.0; masses.len() + 1];
    let mut log_likelihood = 0.0;
    for cover in covers {
        let inside = (tails[cover.first] - tails[cover.end]).max(1e-300);
        let watched = tails[cover.entered];

        factor_changes[cover.first] += cover.count / inside;
        factor_changes[cover.end] -= cover.count / inside;
        factor_changes[0] += cover.count / watched;
        factor_changes[cover.entered] -= cover.count / watched;
        log_likelihood += cover.count * (inside / watched).ln();
    }

    let mut next = masses.to_vec();
    let mut factor = 0.0;
    for (mass, change) in next.iter_mut().zip(&factor_changes) {
        factor += change;
        *mass *= factor.max(0.0);
    }
    let total: f64 = next.iter().sum();
    for mass in &mut next {
        *mass /= total;
    }

    Step {
        masses: next,
        log_likelihood_before: log_likelihood,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::accuracy::assert_close;

    /// One unit in the first interval, two in the second, and five in either.
    fn covers() -> [Cover; 3] {
        [(0, 1, 1.0), (1, 2, 2.0), (0, 2, 5.0)].map(|(first, end, count)| Cover {
            first,
            end,
            entered: 0,
            count,
        })
    }

    #[test]
    fn a_step_shares_a_row_out_in_proportion_to_the_masses() {
        let step = em_step(&[0.5, 0.5], &covers());

        assert_eq!(step.masses, [3.5 / 8.0, 4.5 / 8.0]);
        assert_close(step.log_likelihood_before, 3.0 * 0.5f64.ln(), 1e-15);
    }

    #[test]
    fn one_leap_ends_a_linear_crawl() {
        // Each step takes p to (1 + 5p)/8, which closes only ⅜ of the gap to ⅓.
        let mut masses = vec![0.5, 0.5];
        improve(&mut masses, &covers());

        assert_close(masses[0], 1.0 / 3.0, 1e-14);
    }
}
