//! `test-plan`: the test that would demonstrate a reliability.

use crate::method::prelude::*;
use crate::stats::life::binomial::Demonstration;

/// The number of units, or the duration, that demonstrates a reliability at the step's confidence.
#[derive(Deserialize, JsonSchema)]
pub struct TestPlan {
    /// The reliability to be shown.
    reliability: Fraction,
    /// The time at which it must hold.
    time: PositiveTime,
    /// The Weibull shape, which trades duration against units. Default: 1.
    shape: Option<Positive>,
    /// The most failures with which the test is passed. Default: 0.
    #[schemars(range(max = 1e9))]
    failures: Option<u64>,
    /// The number of units; the duration is then found.
    #[schemars(range(min = 1, max = 1e12))]
    units: Option<u64>,
    /// How long each unit is tested; the number of units is then found.
    duration: Option<PositiveTime>,
}

#[derive(Serialize, JsonSchema)]
pub struct Found {
    units: u64,
    duration: f64,
    /// The Weibull shape that the plan rests on.
    #[schemars(skip_serializing_if = "absent_from_older_results")]
    shape: f64,
    /// For products from just good enough to a hundred times better.
    chance_of_passing: [ChanceOfPassing; 6],
}

#[derive(Serialize, JsonSchema)]
struct ChanceOfPassing {
    /// The product's true reliability at `time`.
    reliability: f64,
    chance: f64,
}

impl ChanceOfPassing {
    /// For a product that fails `better` times less often than it may.
    fn of(goal: &Demonstration, better: f64, units: f64, duration: f64) -> Self {
        let reliability = 1.0 - (1.0 - goal.reliability) / better;
        Self {
            reliability,
            chance: goal.chance_of_passing(reliability, units, duration),
        }
    }
}

impl Method for TestPlan {
    const NAME: &'static str = "test-plan";
    const CHECKS: &'static [&'static str] = &["assumed-shape"];
    const DECIDES: bool = true;
    const ONE_SIDED: bool = true;

    type Found = Found;
    type Workings<'a> = Demonstration;

    fn title() -> Text {
        say!(test_plan::title)
    }

    fn review(&self, review: &mut Review) {
        review.one_of(
            ("units", self.units.is_some()),
            ("duration", self.duration.is_some()),
        );
        if self
            .units
            .is_some_and(|units| units <= self.failures.unwrap_or(0))
        {
            review.object("units", say!(test_plan::all_may_fail));
        }
    }

    fn estimate(&self, cx: &Context) -> Estimation<'_, Self> {
        let goal = Demonstration {
            reliability: self.reliability.0,
            time: self.time.0,
            shape: self.shape.map_or(1.0, |shape| shape.0),
            failures: self.failures.unwrap_or(0) as f64,
            level: cx.level(),
        };

        let (units, duration) = if let Some(PositiveTime(duration)) = self.duration {
            let too_many = || Failure::new(Code::TooLarge, say!(test_plan::too_many_units));
            (goal.units(duration).ok_or_else(too_many)?, duration)
        } else {
            let units = self.units.map_or(f64::NAN, |units| units as f64);
            (units, goal.duration(units))
        };

        let chance = |better| ChanceOfPassing::of(&goal, better, units, duration);
        let found = Found {
            units: whole(units),
            duration,
            shape: goal.shape,
            chance_of_passing: [1.0, 2.0, 5.0, 10.0, 20.0, 100.0].map(chance),
        };
        let checks = self.check_shape(duration, cx.wording);
        Ok(Estimated::new(found, goal).checked(checks))
    }

    fn present(&self, found: &Found, goal: &Demonstration, cx: &Context, page: &mut Page) {
        let wording = cx.wording;
        let length = match self.duration {
            Some(stated) => wording.stated_time(stated.0),
            None => wording.value(Measure::Time, found.duration, Rounding::Up),
        };
        page.headline(say!(
            test_plan::plan,
            units = count(found.units),
            length = &length,
            failures = count(goal.failures),
            reliability = percent(goal.reliability),
            time = wording.stated_time(goal.time),
            confidence = percent(wording.confidence),
        ));

        let tenfold = ChanceOfPassing::of(goal, 10.0, found.units as f64, found.duration);
        page.remark(say!(
            test_plan::good_product_passes,
            chance = share(tenfold.chance)
        ));
        if self.differs_from_time(found.duration) {
            page.headline(say!(test_plan::rests_on_shape, shape = stated(found.shape)));
        }

        let others = other_tests(goal, found.units as f64);
        page.table(|| other_tests_table(&others, wording));
        page.table(|| passing_table(&found.chance_of_passing));
        page.figure(|| figure(found, length, others, wording));
        page.explanation = Explanation {
            text: say!(test_plan::method),
            formula: say!(test_plan::formula),
            assumptions: say!(test_plan::assumptions),
            reference: say!(reference::meeker_1998),
        };
    }
}

impl TestPlan {
    /// Only then does the shape matter.
    fn differs_from_time(&self, duration: f64) -> bool {
        (duration / self.time.0 - 1.0).abs() > 1e-3
    }

    fn check_shape(&self, duration: f64, wording: &Wording) -> Checks {
        if self.shape.is_some() || !self.differs_from_time(duration) {
            return Checks::new();
        }

        let message = say!(
            test_plan::assumed_shape,
            length = wording.time(duration),
            time = wording.stated_time(self.time.0),
            is_shorter = duration < self.time.0,
        );
        Checks::from([("assumed-shape", Check::warn(message))])
    }
}

/// (units, duration) of smaller and larger tests that show the same.
fn other_tests(goal: &Demonstration, units: f64) -> Vec<(f64, f64)> {
    let fewest = goal.failures + 1.0;
    let factors = [0.125, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0];
    let mut sizes = factors
        .map(|factor| (units * factor).ceil().max(fewest))
        .to_vec();
    sizes.dedup();

    sizes
        .into_iter()
        .map(|units| (units, goal.duration(units)))
        .collect()
}

fn other_tests_table(tests: &[(f64, f64)], wording: &Wording) -> Table {
    let headers = [
        say!(label::units),
        wording.titled(say!(test_plan::duration)),
    ];
    let row = |&(units, duration): &(f64, f64)| {
        vec![
            Cell::count(units),
            Measure::Time.show(duration, Rounding::Up).into(),
        ]
    };
    Table::new("trade-off", say!(test_plan::other_tests), headers).rows(tests.iter().map(row))
}

fn passing_table(chances: &[ChanceOfPassing]) -> Table {
    let headers = [say!(test_plan::true_reliability), say!(test_plan::chance)];
    let row = |product: &ChanceOfPassing| {
        vec![
            percent(product.reliability).into(),
            Cell::share(product.chance),
        ]
    };
    Table::new("passing", say!(test_plan::passing), headers).rows(chances.iter().map(row))
}

fn figure(found: &Found, length: Text, others: Vec<(f64, f64)>, wording: &Wording) -> Figure {
    let this_plan = Dot {
        x: found.units as f64,
        y: found.duration,
        hint: say!(test_plan::hint, units = count(found.units), length),
    };

    let mut chart = Chart::new(
        Axis::new(say!(test_plan::units_axis), Scale::Log),
        Axis::new(wording.titled(say!(test_plan::duration)), Scale::Log),
    );
    chart.add(
        say!(test_plan::like_tests),
        Tone::Series(0),
        Mark::Line(others),
    );
    chart.add(
        say!(test_plan::this_plan),
        Tone::Series(1),
        Mark::Dots(vec![this_plan]),
    );
    chart.titled(
        "trade-off",
        say!(test_plan::figure),
        say!(test_plan::caption),
    )
}
