//! `forecast`: the failures, spares and cost of the periods to come.

mod at_risk;
mod batches;
mod checks;
mod figures;
mod found;
mod history;
mod keys;
mod outlook;
mod page;

pub use keys::Forecasting;

use crate::method::prelude::*;
use crate::stats::field::forecast::{Forecast, Span};
use batches::Batches;
use found::{Found, Period, SoFar};
use outlook::Outlook;
use rayon::prelude::*;

impl Method for Forecasting {
    const NAME: &'static str = "forecast";
    const DECIDES: bool = true;
    const CHECKS: &'static [&'static str] = &[
        "past-failures",
        "extrapolation",
        "outlived",
        "other-modes",
        "stressed-units",
        "late-entry",
        "no-units",
        "batch-differences",
        "late-shipments",
        "counts-from-now",
    ];

    type Found = Found;
    type Workings<'a> = Outlook<'a>;

    fn title() -> Text {
        say!(forecast::title)
    }

    fn review(&self, review: &mut Review) {
        self.review_keys(review);
    }

    fn columns(&self) -> Vec<&str> {
        self.column.as_deref().into_iter().collect()
    }

    /// The units' ages are not yet known, so this is what a new one will reach.
    fn questions(&self, _asked: &[Query]) -> Vec<Query> {
        vec![Query::Reliability(self.end().min(self.warranty()))]
    }

    fn estimate<'a>(&'a self, cx: &'a Context) -> Estimation<'a, Self> {
        let outlook = Outlook::new(self, cx)?;
        let Outlook {
            model,
            fleet,
            history,
            batches,
            ..
        } = &outlook;
        let forecast = outlook.forecast(self, &self.times(), cx)?;
        let periods = self.periods(&forecast, cx);

        let mut checks = Checks::new();
        checks::ages(fleet, &*model.life, cx.wording, &mut checks);
        checks::inputs(self, model, &mut checks);
        checks.extend(
            batches
                .as_ref()
                .and_then(Batches::check)
                .map(|check| ("batch-differences", check)),
        );
        if let Some(history) = history {
            checks::history(history, model, cx, &mut checks);
        }
        if let Some(history) = history.as_ref().filter(|history| history.is_fitted) {
            let last_age = history.record.last_age();
            let check = checks::extrapolation(&forecast, fleet, self.end(), last_age, cx.wording);
            checks.extend(check.map(|check| ("extrapolation", check)));
        }
        if let Some(check) = checks::gaps(&periods, model.life.basis(), forecast.is_conditional()) {
            checks.insert("not-available", check);
        }

        let found = self.found(&outlook, periods);
        Ok(Estimated::new(found, outlook).checked(checks))
    }

    fn present(&self, found: &Found, outlook: &Outlook, cx: &Context, page: &mut Page) {
        page::fill(self, found, outlook, cx, page);
    }
}

impl Forecasting {
    fn periods(&self, forecast: &Forecast, cx: &Context) -> Vec<Period> {
        let times = self.times();
        let period = |(index, &time): (usize, &f64)| {
            let so_far = forecast.within(Span::until(time));
            let in_period = match times[..index].last() {
                Some(&from) => forecast.within(Span { from, to: time }),
                None => so_far,
            };

            // The upper bound holds at the confidence too, and may be the nearer where draws are
            // rough.
            let spares = forecast.spares(time, Level(cx.wording.confidence));
            let spares = if so_far.count.upper < spares {
                so_far.count.upper
            } else {
                spares
            };

            Period {
                time,
                expected: so_far.expected,
                count: so_far.count,
                spares: spares.is_finite().then(|| whole(spares)),
                cost: self.cost.map(|cost| so_far.count.scaled(cost.0)),
                in_period: in_period.count,
            }
        };
        times.par_iter().enumerate().map(period).collect()
    }

    fn found(&self, outlook: &Outlook, periods: Vec<Period>) -> Found {
        let history = outlook.history.as_ref();
        let survivors = |younger_than: f64| {
            let rows = history.into_iter().flat_map(|history| &history.data.rows);
            let young = rows.filter(|row| !row.failed() && row.lower < younger_than);
            whole(young.map(|row| row.count).sum())
        };

        let compared = history.filter(|history| history.can_be_compared());
        Found {
            at_risk: survivors(f64::INFINITY),
            in_warranty: self.warranty.map(|age| survivors(age.0)),
            shipped: whole(self.shipments().iter().map(|cohort| cohort.units).sum()),
            periods,
            so_far: compared.map(|history| SoFar {
                observed: whole(history.total.observed),
                expected: history.total.expected,
            }),
        }
    }
}
