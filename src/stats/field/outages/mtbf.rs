//! The mean time between failures of a fleet: its time in service over its outages.

use super::account::Account;
use super::uptimes::Uptime;
use crate::stats::inference::dispersion::{Dispersion, Events};
use crate::stats::inference::estimate::{Estimate, Level};
use crate::stats::numeric::special::gamma_quantile;

/// What a window of a log holds.
pub struct Service<'a> {
    pub window: f64,
    pub accounts: &'a [Account],
    /// The units that never alarmed, and so have no account.
    pub quiet_units: f64,
    pub uptimes: &'a [Uptime],
}

impl Service<'_> {
    /// The bounds are the exact ones of a Poisson count. They are widened where the units differ,
    /// or outages come in showers, whichever asks for more.
    pub fn mtbf(&self, level: Level) -> Estimate {
        let units = self.units();
        let time: f64 = units.iter().map(|unit| unit.units * unit.exposure).sum();
        let outages: f64 = units.iter().map(|unit| unit.seen).sum();

        let lower = time / gamma_quantile(level.0, outages + 1.0);
        if outages == 0.0 {
            return Estimate {
                lower,
                ..Estimate::NONE
            };
        }
        let upper = time / gamma_quantile(1.0 - level.0, outages);

        let estimate = time / outages;
        let between_units = Dispersion::of(&units).stretch(level);
        let stretch = between_units.max(self.showers().stretch(level));
        let widened = |bound: f64| estimate * (bound / estimate).powf(stretch);
        Estimate {
            estimate,
            lower: widened(lower),
            upper: widened(upper),
        }
    }

    fn units(&self) -> Vec<Events> {
        let events = |account: &Account| Events {
            seen: account.onsets as f64,
            exposure: self.window - account.down_time,
            units: 1.0,
        };
        let quiet = Events {
            seen: 0.0,
            exposure: self.window,
            units: self.quiet_units,
        };
        self.accounts.iter().map(events).chain([quiet]).collect()
    }

    /// The scatter of the uptimes, over that of a constant rate. A single unit shows it too.
    fn showers(&self) -> Dispersion {
        let ended = |uptime: &Uptime| f64::from(uptime.failed);
        let outages: f64 = self.uptimes.iter().map(ended).sum();
        let time: f64 = self.uptimes.iter().map(|uptime| uptime.length).sum();

        let miss = |uptime: &Uptime| ended(uptime) - uptime.length * outages / time;
        let squares: f64 = self.uptimes.iter().map(|uptime| miss(uptime).powi(2)).sum();
        Dispersion::between(self.uptimes.len() as f64, outages, squares / outages)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn mtbf(accounts: &[Account], quiet_units: f64) -> Estimate {
        let service = Service {
            window: 1000.0,
            accounts,
            quiet_units,
            uptimes: &[],
        };
        service.mtbf(Level(0.95))
    }

    fn unit(onsets: usize, down_time: f64) -> Account {
        Account {
            onsets,
            down_time,
            ..Account::default()
        }
    }

    #[test]
    fn one_unit_has_the_bounds_of_the_chi_squared_tables() {
        let found = mtbf(&[unit(5, 100.0)], 0.0);

        // χ²(0.95; 12) = 21.0261 and χ²(0.05; 10) = 3.9403.
        assert_eq!(found.estimate, 180.0);
        assert!((found.lower - 1800.0 / 21.0261).abs() < 1e-3, "{found:?}");
        assert!((found.upper - 1800.0 / 3.9403).abs() < 1e-2, "{found:?}");
    }

    #[test]
    fn quiet_units_add_their_time_and_unlike_units_widen_the_bounds() {
        let alike = mtbf(&[unit(5, 0.0); 4], 0.0);
        let unlike = mtbf(&[unit(20, 0.0)], 3.0);

        assert_eq!((alike.estimate, unlike.estimate), (200.0, 200.0));
        assert!(unlike.lower < alike.lower / 2.0 && unlike.upper > alike.upper * 2.0);
    }

    #[test]
    fn without_an_outage_there_is_only_a_lower_bound() {
        let found = mtbf(&[unit(0, 0.0)], 1.0);

        assert!(found.estimate.is_nan() && found.upper.is_nan());
        assert!((found.lower + 2000.0 / 0.05_f64.ln()).abs() < 1e-6);
    }
}
