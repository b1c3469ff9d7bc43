//! The keys of `uptimes`, and the rules that they make.

use crate::flow::Outages;
use crate::method::prelude::*;
use crate::stats::field::outages::Rules;
use crate::study::Moment;
use crate::text::toml_list;
use std::collections::HashSet;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum First {
    #[default]
    Drop,
    Include,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum LogBounds {
    #[default]
    Auto,
    Student,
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
    /// The number of units, those that never alarmed included; or a table of one for each group.
    fleet: Option<Fleet>,
    /// Whether bounds in later steps allow for units that differ in rate. Default: true.
    unit_variation: Option<bool>,
    /// The bounds on the MTTR and availability; `student` does not allow for a few long repairs.
    /// Default: `auto`.
    interval: Option<LogBounds>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(untagged)]
enum Fleet {
    Whole(Units),
    ByGroup(IndexMap<String, Units>),
}

#[derive(Deserialize, JsonSchema)]
struct Units(#[schemars(range(min = 1, max = 1e12))] u64);

/// What is wrong with an end of the window.
pub(super) struct WindowFault {
    key: &'static str,
    pub message: Text,
}

impl Uptimes {
    pub(super) fn allows_for_units(&self) -> bool {
        self.unit_variation != Some(false)
    }

    pub(super) fn bounds(&self) -> LogBounds {
        self.interval.unwrap_or_default()
    }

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

    /// Records which alarms and uptimes count, and how they are bounded.
    pub(super) fn note_rules(&self, wording: &Wording, page: &mut Page) {
        let limit = |time: Option<Time>| match time {
            Some(time) => wording.input_time(time.0),
            None => say!(terms::nothing),
        };

        page.input("min_duration", limit(self.min_duration));
        page.input("max_duration", limit(self.max_duration));
        page.input(
            "merge_within",
            wording.input_time(self.merge_within.map_or(0.0, |time| time.0)),
        );
        page.input("first", term("first", self.first.unwrap_or_default()));
        page.input("unit_variation", yes_or_no(self.allows_for_units()));
        page.input("interval", term("interval", self.bounds()));
    }

    /// The number of units behind one group's log.
    pub(super) fn fleet(&self, log: &Outages) -> Option<u64> {
        match self.fleet.as_ref()? {
            Fleet::Whole(units) => Some(units.0),
            Fleet::ByGroup(sizes) => sizes.get(log.group.as_ref()?).map(|units| units.0),
        }
    }

    fn review_fleet(&self, logs: &[&Outages], review: &mut Review) {
        let groups = || logs.iter().filter_map(|log| log.group.as_deref());
        let is_stated = |log: &&&Outages| self.fleet(log).is_some();

        match &self.fleet {
            None => return,
            Some(Fleet::Whole(_)) if logs.len() > 1 && !share_units(logs) => {
                let groups = groups().map(|group| say!(uptimes::size_of_group, group));
                review.object(
                    "fleet",
                    say!(uptimes::fleet_of_groups, groups = toml_list(groups.take(8))),
                );
            }
            Some(Fleet::Whole(_)) => {}
            Some(Fleet::ByGroup(sizes)) => {
                if let Some(log) = logs.iter().find(|log| !is_stated(log)) {
                    let message = match &log.group {
                        Some(group) => say!(uptimes::group_without_size, group),
                        None => say!(uptimes::no_groups),
                    };
                    return review.object("fleet", message);
                }
                let is_unknown =
                    |name: &&String| !logs.is_empty() && groups().all(|group| group != *name);
                if let Some(group) = sizes.keys().find(is_unknown) {
                    review.object("fleet", say!(uptimes::size_without_group, group));
                }
            }
        }

        let sizes = logs
            .iter()
            .map(|log| (log.units.names.len(), self.fleet(log)));
        let too_small = sizes.filter(|&(units, fleet)| fleet < Some(units as u64));
        if let Some((units, _)) = too_small.max() {
            review.object("fleet", say!(uptimes::small_fleet, units = verbatim(units)));
        }
    }

    pub(super) fn review_keys(&self, review: &mut Review) {
        let logs = review.data(&self.data);
        if let Some(Err(fault)) = logs.first().map(|log| self.rules(log)) {
            review.object_with(fault.key, fault.message, say!(uptimes::default_window));
        }

        self.review_fleet(&logs, review);

        if let (Some(least), Some(most)) = (self.min_duration, self.max_duration)
            && least.0 > most.0
        {
            review.object("max_duration", say!(uptimes::no_duration_kept));
        }
    }
}

/// Whether some unit is in several groups, as where they are causes. Each is then one of the whole
/// fleet's logs, and not a part of the fleet.
fn share_units(logs: &[&Outages]) -> bool {
    let mut seen = HashSet::new();
    let mut names = logs.iter().flat_map(|log| &log.units.names);
    !names.all(|name| seen.insert(name))
}
