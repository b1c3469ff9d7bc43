//! `uptimes`: the stretches between a log's outages, as lifetimes.

mod keys;
mod page;
mod sliced;

pub use keys::Uptimes;

use crate::flow::Outages;
use crate::method::prelude::*;
use crate::stats::life::lifetimes::{Observation, Tally};
use crate::stats::life::owners::Owners;
use sliced::{Found, Sliced};

impl Method for Uptimes {
    const NAME: &'static str = "uptimes";
    const GIVES: &'static [Kind] = &[Kind::Lifetimes];
    const CHECKS: &'static [&'static str] = &["long-outage", "lost-units", "unit-differences"];

    type Found = Found;
    type Workings<'a> = Sliced<'a>;

    fn title() -> Text {
        say!(uptimes::title)
    }

    fn review(&self, review: &mut Review) {
        self.review_keys(review);
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let log = cx.get(&self.data)?;
        let rules = self
            .rules(log)
            .map_err(|fault| Failure::unsuitable(fault.message))?;
        let sliced = Sliced::new(log, rules, self.fleet(log));
        let mut lifetimes = sliced.lifetimes();
        let found = sliced.found(Tally::of(&lifetimes.rows), self.bounds(), cx.level());

        let mut checks = Checks::from([("long-outage", check_long_outages(&sliced))]);
        if let Some(owners) = &mut lifetimes.owners {
            let check = check_differences(owners, &lifetimes.rows, log, self.allows_for_units());
            owners.differ = check.warns();
            checks.insert("unit-differences", check);
        }
        lifetimes.owners.take_if(|_| !self.allows_for_units());

        if log.other_units > 0 && self.fleet(log).is_none() {
            let all = verbatim(log.units.names.len() + log.other_units);
            let check = Check::warn(say!(
                uptimes::lost_units,
                units = count(log.other_units),
                all
            ));
            checks.insert("lost-units", check.detail("units", log.other_units));
        }
        if !log.has_lengths {
            checks.insert(
                "not-available",
                Check::not_tested(say!(uptimes::no_lengths)),
            );
        } else if found.availability.lower.is_nan() || found.mean_repair_time.lower.is_nan() {
            let message = say!(uptimes::no_bounds, interval = choice(self.bounds()));
            checks.insert("not-available", Check::not_tested(message));
        }
        Ok(Estimated::new(found, sliced)
            .checked(checks)
            .giving(Product::of_lifetimes(lifetimes)))
    }

    fn present(&self, found: &Found, sliced: &Sliced, cx: &Context, page: &mut Page) {
        page::fill(self, found, sliced, cx, page);
    }
}

fn check_differences(
    owners: &Owners,
    rows: &[Observation],
    log: &Outages,
    is_allowed_for: bool,
) -> Check {
    Check::from_test(
        owners.equal_rates(rows),
        SIGNIFICANCE,
        |evidence| say!(uptimes::units_alike, evidence),
        |evidence, _| {
            let worst = owners.worst(rows).map_or("", |unit| &log.units.names[unit]);
            say!(uptimes::units_differ, evidence, worst, is_allowed_for)
        },
    )
}

/// An alarm that nobody reset looks like a very long outage.
fn check_long_outages(sliced: &Sliced) -> Check {
    let window = sliced.window();
    let units = sliced.log.units.names.iter().zip(&sliced.accounts);
    let stuck = units.filter(|(_, account)| account.longest_alarm > window / 4.0);
    let names: Vec<&String> = stuck.map(|(name, _)| name).collect();
    if names.is_empty() {
        return Check::pass(say!(uptimes::no_long_outage));
    }

    let longest = share(sliced.total.longest_alarm / window);
    let message = say!(uptimes::long_outage, units = count(names.len()), longest);
    Check::warn(message).detail("units", names)
}
