//! An alarm log cut into uptimes, and the results that follow.

use super::keys::LogBounds;
use crate::flow::{Factor, Origin, Outages};
use crate::method::prelude::*;
use crate::stats::field::outages::{Account, Rules, Service, Uptime, availability};
use crate::stats::inference::mean::{positive_mean, skewed_mean};
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::owners::Owners;

#[derive(Serialize, JsonSchema)]
pub struct Found {
    /// Uptimes that ended in an outage.
    pub failures: u64,
    /// Uptimes that were still running when the window closed.
    pub censored: u64,
    total_time: f64,
    /// The time in service within the window, over the outages that began after its start.
    #[schemars(extend("x-role" = Role::Headline))]
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    pub mtbf: Estimate,
    #[schemars(extend("x-role" = Role::Headline))]
    pub availability: Estimate,
    #[schemars(extend("x-role" = Role::Headline))]
    pub mean_repair_time: Estimate,
    pub alarms: AlarmFates,
}

/// How many alarms met each fate.
#[derive(Serialize, JsonSchema)]
pub struct AlarmFates {
    pub kept: usize,
    pub merged: usize,
    pub too_short: usize,
    pub too_long: usize,
    pub outside: usize,
}

/// Times are in the ticks of the log.
pub struct Sliced<'a> {
    pub log: &'a Outages,
    pub rules: Rules,
    /// In order of their beginnings.
    pub uptimes: Vec<Uptime>,
    /// One for each unit of the log.
    pub accounts: Vec<Account>,
    pub total: Account,
    /// The units of the fleet that never alarmed.
    quiet_units: f64,
}

impl<'a> Sliced<'a> {
    pub fn new(log: &'a Outages, rules: Rules, fleet: Option<u64>) -> Self {
        let (uptimes, accounts) = rules.slice(&log.units.each());
        Self {
            log,
            rules,
            uptimes,
            total: accounts.iter().fold(Account::default(), Account::join),
            quiet_units: fleet.map_or(0.0, |fleet| fleet as f64 - accounts.len() as f64),
            accounts,
        }
    }

    pub fn window(&self) -> f64 {
        self.rules.to - self.rules.from
    }

    pub fn units(&self) -> f64 {
        self.accounts.len() as f64 + self.quiet_units
    }

    /// Ticks in the study's unit of time.
    pub fn time(&self, ticks: f64) -> f64 {
        ticks / self.log.clock.ticks_per_unit
    }

    /// A quiet unit's one uptime was already running when the window opened.
    fn quiet_uptimes(&self) -> f64 {
        if self.rules.include_first {
            self.quiet_units
        } else {
            0.0
        }
    }

    pub fn lifetimes(&self) -> Lifetimes {
        let row = |uptime: &Uptime| {
            let length = self.time(uptime.length);
            if uptime.failed {
                Observation::failure(length)
            } else {
                Observation::survivor(length)
            }
        };
        let mut rows: Vec<Observation> = self.uptimes.iter().map(row).collect();

        let mut of_row: Vec<u32> = self.uptimes.iter().map(|uptime| uptime.unit).collect();

        // Units that never alarmed have no value in any column.
        let mut columns = Vec::new();
        if self.quiet_uptimes() > 0.0 {
            let place = self
                .uptimes
                .partition_point(|uptime| uptime.begin <= self.rules.from);
            let throughout = Observation::survivor(self.time(self.window()));
            rows.insert(place, throughout.times(self.quiet_uptimes()));
            of_row.insert(place, Owners::EACH_ITS_OWN);
        } else {
            let units = self.uptimes.iter().map(|uptime| uptime.unit as usize);
            let by_uptime = |factor: &Factor| factor.select(units.clone());
            columns.extend(self.log.units.columns.iter().map(by_uptime));
        }

        let origin = Origin {
            window: (self.rules.from, self.rules.to),
            ..self.log.units.origin.clone()
        };
        let owners = Owners {
            of_row,
            units: self.accounts.len(),
            differ: false,
        };
        Lifetimes {
            owners: Some(owners),
            ..Lifetimes::new(rows, columns, origin)
        }
    }

    /// The MTTR in ticks, and the availability.
    fn repairs(&self, mtbf: Estimate, bounds: LogBounds, level: Level) -> [Estimate; 2] {
        let squares = self
            .accounts
            .iter()
            .map(|unit| unit.down_time.powi(2))
            .sum();
        let downtime = positive_mean(self.units(), self.total.down_time, squares, level);
        let between_units =
            downtime.map_falling(|down| (1.0 - down / self.window()).clamp(0.0, 1.0));

        let [repairs, sum, squares] = self.total.repairs;
        match bounds {
            LogBounds::Student => [positive_mean(repairs, sum, squares, level), between_units],
            LogBounds::Auto => {
                let mttr = skewed_mean(repairs, sum, squares, level);
                [mttr, availability(between_units, mtbf, mttr)]
            }
        }
    }

    pub fn found(&self, tally: Tally, bounds: LogBounds, level: Level) -> Found {
        let lengths: f64 = self.uptimes.iter().map(|uptime| uptime.length).sum();
        let total = &self.total;

        let if_known = |value: Estimate| {
            if self.log.has_lengths {
                value
            } else {
                Estimate::NONE
            }
        };

        let service = Service {
            window: self.window(),
            accounts: &self.accounts,
            quiet_units: self.quiet_units,
            uptimes: &self.uptimes,
        };
        let mtbf = service.mtbf(level);
        let [repair_time, availability] = self.repairs(mtbf, bounds, level);
        Found {
            mtbf: mtbf.scaled(self.time(1.0)),
            failures: whole(tally.failures),
            censored: whole(tally.survivors),
            total_time: self.time(lengths + self.quiet_uptimes() * self.window()),
            availability: if_known(availability),
            mean_repair_time: if_known(repair_time.scaled(self.time(1.0))),
            alarms: AlarmFates {
                kept: total.kept,
                merged: total.merged,
                too_short: total.too_short,
                too_long: total.too_long,
                outside: total.outside,
            },
        }
    }
}
