//! The repairs of one unit.

/// The ages after `start` and up to `end`.
#[derive(Debug, Clone, Copy)]
pub struct Window {
    pub start: f64,
    pub end: f64,
}

#[derive(Debug, Clone, Default)]
pub struct History {
    /// (age, number of repairs), each within a window or at age 0.
    pub repairs: Vec<(f64, f64)>,
    /// In which the unit was watched. They ascend, and do not overlap.
    pub windows: Vec<Window>,
}

impl History {
    /// Watched from age 0 to `end`.
    pub fn from_new(repairs: Vec<(f64, f64)>, end: f64) -> Self {
        let windows = vec![Window { start: 0.0, end }];
        Self { repairs, windows }
    }

    /// The greatest age at which it was watched.
    pub fn end(&self) -> f64 {
        self.windows.last().map_or(0.0, |window| window.end)
    }

    pub fn is_watched_at(&self, age: f64) -> bool {
        let holds = |window: &Window| window.start <= age && age <= window.end;
        self.windows.iter().any(holds)
    }

    /// With one repair at each of these ages.
    #[cfg(test)]
    pub(super) fn of(ages: &[f64], end: f64) -> Self {
        Self::from_new(ages.iter().map(|&age| (age, 1.0)).collect(), end)
    }

    /// The same, watched only between each pair of ages.
    #[cfg(test)]
    pub(super) fn within(ages: &[f64], windows: &[(f64, f64)]) -> Self {
        Self {
            windows: windows
                .iter()
                .map(|&(start, end)| Window { start, end })
                .collect(),
            ..Self::of(ages, 0.0)
        }
    }
}

/// The first ages at which no unit was watched, though some was later.
pub fn first_gap(units: &[History]) -> Option<Window> {
    let mut windows: Vec<&Window> = units.iter().flat_map(|unit| &unit.windows).collect();
    windows.retain(|window| window.end > window.start);
    windows.sort_by(|a, b| a.start.total_cmp(&b.start));

    let mut watched_until = 0.0;
    for window in windows {
        if window.start > watched_until {
            return Some(Window {
                start: watched_until,
                end: window.start,
            });
        }
        watched_until = window.end.max(watched_until);
    }
    None
}
