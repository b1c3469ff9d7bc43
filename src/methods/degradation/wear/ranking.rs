//! The choice among models, and the rivals for which the bounds must hold too.

use crate::method::prelude::*;
use crate::stats::degradation::wear::Fit;
use crate::stats::inference::significance::CLOSE_AICC;

/// One model that was tried. `T` says which it is.
pub struct Candidate<T> {
    pub kind: T,
    /// Its name in the results.
    pub key: String,
    pub label: Text,
    pub fit: Result<Fit, Failure>,
    /// Both are infinite without a fit.
    pub aicc: f64,
    aic: f64,
}

impl<T> Candidate<T> {
    pub fn new(kind: T, key: String, label: Text, fit: Result<Fit, Failure>) -> Self {
        Self {
            kind,
            key,
            label,
            aicc: fit.as_ref().map_or(f64::INFINITY, Fit::aicc),
            aic: fit.as_ref().map_or(f64::INFINITY, Fit::aic),
            fit,
        }
    }

    /// For a likelihood that must be raised by this much to be set beside the others.
    #[must_use]
    pub fn credited(mut self, log_likelihood: f64) -> Self {
        self.aicc -= 2.0 * log_likelihood;
        self.aic -= 2.0 * log_likelihood;
        self
    }
}

/// Puts the best first. Where none has a fit, the failure is that of the first.
pub fn rank<T>(candidates: &mut [Candidate<T>]) -> Result<(), Failure> {
    candidates.sort_by(|a, b| {
        a.fit
            .is_err()
            .cmp(&b.fit.is_err())
            .then(a.aicc.total_cmp(&b.aicc))
    });
    candidates[0].fit.as_ref().map(|_| ()).map_err(Clone::clone)
}

/// The places of the close rivals among ranked candidates. One that is a special case of another
/// close one is left out, since that one's posterior takes it in.
pub fn rivals<T>(ranked: &[Candidate<T>], is_within: impl Fn(&T, &T) -> bool) -> Vec<usize> {
    // With few readings the AICc's correction would rule out models that the likelihood does not.
    let is_close = |&place: &usize| ranked[place].aic <= ranked[0].aic + CLOSE_AICC;
    let close: Vec<usize> = (0..ranked.len()).filter(is_close).collect();

    let is_covered = |own: usize| {
        let mut others = close.iter().filter(|&&other| other != own);
        others.any(|&other| is_within(&ranked[own].kind, &ranked[other].kind))
    };
    close
        .iter()
        .copied()
        .filter(|&place| place > 0 && !is_covered(place))
        .collect()
}
