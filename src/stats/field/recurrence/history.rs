//! The repairs of one unit.

/// One unit, watched from age 0 to `end`.
#[derive(Debug, Clone, Default)]
pub struct History {
    /// (age, number of repairs)
    pub repairs: Vec<(f64, f64)>,
    pub end: f64,
}

#[cfg(test)]
impl History {
    /// With one repair at each of these ages.
    pub(super) fn of(ages: &[f64], end: f64) -> Self {
        let repairs = ages.iter().map(|&age| (age, 1.0)).collect();
        Self { repairs, end }
    }
}
