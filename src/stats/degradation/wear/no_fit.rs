//! Why readings give no model of wear.

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum NoFit {
    /// The stress with this index, among those to be estimated, has a single value.
    OneStressLevel(usize),
    /// There are no more readings, or distinct times, than the model has parameters for them.
    FewReadings,
    /// Each unit's own parameters take up all its readings.
    FewReadingsEach,
    /// It takes at least this many units, or batches, to show their spread.
    FewUnits(usize),
    /// The readings lie on the model, so that the likelihood has no bound.
    NoScatter,
    /// The signal moves away from the threshold, and the model cannot follow it there.
    MovesAway,
    /// The signal of a monotone process goes back at a reading of a unit, both by their indices.
    TurnsBack { unit: usize, reading: usize },
    /// The likelihood rises or stays level without end along a parameter of the path.
    ShapeUndetermined,
    /// The same along the slope of a stress.
    AccelerationUndetermined,
    /// The same along a spread.
    ScatterUndetermined,
    /// The posterior could not be sampled.
    Unsettled,
}
