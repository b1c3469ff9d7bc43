//! The keys of `uptimes`, and the rules that they make.

use crate::flow::Outages;
use crate::method::prelude::*;
use crate::stats::field::outages::Rules;
use crate::study::Moment;

#[derive(Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum First {
    Drop,
    Include,
}

/// Turns an alarm log into the times that units ran between outages.
#[derive(Deserialize, JsonSchema)]
pub struct Uptimes {
    /// The alarm log.
    pub(super) data: Named<Outages>,
    /// The start of the window. Default: the first alarm's start.
    from: Option<Moment>,
    /// The end of the window. Default: the last alarm's start.
    to: Option<Moment>,
    /// Drop alarms shorter than this.
    min_duration: Option<Time>,
    /// Drop alarms longer than this.
    max_duration: Option<Time>,
    /// Join alarms that lie within this time of each other.
    merge_within: Option<Time>,
    /// What to do with the stretch already running at `from`. Default: `drop`.
    first: Option<First>,
    /// The number of units, those that never alarmed included.
    #[schemars(range(min = 1, max = 1e12))]
    pub(super) fleet: Option<u64>,
}

/// What is wrong with an end of the window.
pub(super) struct WindowFault {
    key: &'static str,
    pub message: Text,
}

impl Uptimes {
    pub(super) fn rules(&self, log: &Outages) -> Result<Rules, WindowFault> {
        let locate = |key, moment: &Option<Moment>, default| match moment {
            Some(moment) => log
                .clock
                .locate(moment)
                .map_err(|message| WindowFault { key, message }),
            None => Ok(default),
        };
        let (first, last) = log.span;
        let from = locate("from", &self.from, first)?;
        let to = locate("to", &self.to, last)?;
        if from >= to {
            let message = say!(uptimes::empty_window);
            return Err(WindowFault { key: "to", message });
        }

        let ticks = |time: Option<Time>| time.map(|time| log.clock.ticks(time.0));
        Ok(Rules {
            from,
            to,
            min_duration: ticks(self.min_duration).unwrap_or(0.0),
            max_duration: ticks(self.max_duration).unwrap_or(f64::INFINITY),
            merge_within: ticks(self.merge_within).unwrap_or(0.0),
            include_first: self.first == Some(First::Include),
        })
    }

    pub(super) fn review_keys(&self, review: &mut Review) {
        let logs = review.data(&self.data);
        if let Some(Err(fault)) = logs.first().map(|log| self.rules(log)) {
            review.object_with(fault.key, fault.message, say!(uptimes::default_window));
        }

        let units = logs
            .iter()
            .map(|log| log.units.names.len())
            .max()
            .unwrap_or(0);
        if self.fleet.is_some_and(|fleet| fleet < units as u64) {
            review.object("fleet", say!(uptimes::small_fleet, units = verbatim(units)));
        }

        if let (Some(least), Some(most)) = (self.min_duration, self.max_duration)
            && least.0 > most.0
        {
            review.object("max_duration", say!(uptimes::no_duration_kept));
        }
    }
}
