//! Assertions on computed numbers, for tests.

use proptest::test_runner::{Config, RngSeed};

/// Agreement to a relative `tolerance`. NaN agrees with nothing.
#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    let error = (found / expected - 1.0).abs();
    assert!(
        found == expected || error <= tolerance,
        "found {found:e}, expected {expected:e}: off by a share of {error:.1e}"
    );
}

/// Agreement to an absolute `tolerance`.
#[track_caller]
pub fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance,
        "found {found:e}, expected {expected:e} ± {tolerance:e}"
    );
}

/// Property tests that try the same cases on every run.
pub fn seeded_cases(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}
