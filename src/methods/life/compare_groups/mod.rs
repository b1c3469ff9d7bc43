//! `compare-groups`: whether one design, supplier or batch outlives another.

mod checks;
mod figures;
mod found;
mod groups;
mod judge;
mod keys;
mod page;

pub use keys::CompareGroups;

use crate::method::prelude::*;
use crate::method::stress::Stressed;
use crate::stats::inference::significance::Test;
use crate::stats::life::log_rank::{Placed, log_rank};
use crate::stats::life::regression::{Comparison, OwnFits};
use found::{Effects, Found, Member, Tests, Verdict};
use groups::Groups;
use judge::Judge;

impl Method for CompareGroups {
    const NAME: &'static str = "compare-groups";
    const DECIDES: bool = true;
    const CHECKS: &'static [&'static str] = &[
        "equal-spread",
        "same-law",
        "distribution-fit",
        "similar-names",
    ];

    type Found = Found;
    type Workings<'a> = (Groups<'a>, Comparison);

    fn title() -> Text {
        say!(compare_groups::title)
    }

    fn review(&self, review: &mut Review) {
        self.review_keys(review);
    }

    fn stresses(&self) -> Option<Stressed<'_>> {
        Some(Stressed {
            keys: &self.stress,
            data: Some(&self.data.name),
            estimates: true,
        })
    }

    fn columns(&self) -> Vec<&str> {
        vec![&self.column]
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let groups = Groups::new(self, cx.get(&self.data)?)?;
        let comparison = groups.compare(self, &groups.data.rows)?;
        let judge = Judge::new(self, &groups, &comparison, cx.level());
        let differences = judge.differences();

        let own_fits = OwnFits::of(&comparison);
        let same_spread = own_fits.same_spread();
        let mut checks = checks::all(self, &groups, &comparison, (&own_fits, same_spread), cx);
        checks.extend(checks::gaps(&differences).map(|check| ("not-available", check)));

        let verdict = |(name, value): (&String, &Estimate)| (name.clone(), Verdict::of(*value));
        let verdicts: IndexMap<String, Verdict> = differences.iter().map(verdict).collect();
        let found = Found {
            distribution: self.distribution,
            baseline: groups.all[groups.baseline].name.clone(),
            sigma: comparison.sigma(),
            tests: Tests {
                log_rank: rank_test(&groups).map(Into::into),
                same_life: comparison.same_life().map(Into::into),
                same_spread: same_spread.ok().map(Into::into),
                same_distribution: own_fits.same_distribution().ok().map(Into::into),
            },
            effects: self.effects(differences),
            more_units: judge.more_units(&verdicts),
            verdicts,
            members: members(&groups, &comparison),
        };
        Ok(Estimated::new(found, (groups, comparison)).checked(checks))
    }

    fn present(&self, found: &Found, workings: &Self::Workings<'_>, cx: &Context, page: &mut Page) {
        let (groups, comparison) = workings;
        page::fill(self, found, groups, cx.wording, page);
        if page.shown {
            page.figures
                .extend(figures::all(self, groups, comparison, cx));
        }
    }
}

impl CompareGroups {
    fn effects(&self, mut differences: IndexMap<String, Estimate>) -> Effects {
        let mut ratios = IndexMap::new();
        if self.distribution.is_logarithmic() {
            ratios.extend(
                differences
                    .drain(..)
                    .map(|(name, value)| (name, value.map(f64::exp))),
            );
        }
        Effects {
            ratios,
            differences,
        }
    }
}

/// Units are compared only with those that had the same stresses.
fn rank_test(groups: &Groups) -> Option<Test> {
    let placed = groups
        .data
        .rows
        .iter()
        .enumerate()
        .map(|(index, &row)| Placed {
            row,
            group: groups.of_row[index],
            stratum: groups.levels.of_row(index),
        });
    log_rank(placed, groups.all.len())
}

fn members(groups: &Groups, comparison: &Comparison) -> IndexMap<String, Member> {
    let member = |index: usize| {
        let tally = groups.tally(index);
        let lives = comparison.distribution(index, groups.at_use());
        let member = Member {
            failures: whole(tally.failures),
            censored: whole(tally.survivors),
            median_life: lives.map_or(f64::NAN, |lives| lives.life(0.5)),
        };
        (groups.all[index].name.clone(), member)
    };
    (0..groups.all.len()).map(member).collect()
}
