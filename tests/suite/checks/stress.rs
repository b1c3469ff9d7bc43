//! The checks of steps with a stress, and of ratings.

use super::{Checks, csv, source, step, weibull_lives};

/// The units tested at one temperature.
#[derive(Clone, Copy)]
struct Level {
    kelvin: f64,
    /// The mean of ln t, and its standard deviation.
    mu: f64,
    sigma: f64,
}

impl Level {
    /// Six values with the mean 0 and the sample standard deviation 1.
    const SCORES: [f64; 6] = [-1.4, -0.7, -0.223_606_8, 0.223_606_8, 0.7, 1.4];

    /// A level that lies on an Arrhenius line.
    fn at(kelvin: f64) -> Self {
        Self {
            kelvin,
            mu: 6000.0 / kelvin - 9.0,
            sigma: 0.2,
        }
    }

    fn rows(&self) -> String {
        let mut rows = String::new();
        for score in Self::SCORES {
            let life = (self.mu + self.sigma * score).exp();
            rows += &format!("{life},{}\n", self.kelvin);
        }
        rows
    }
}

/// Three levels that meet every assumption.
fn levels() -> Vec<Level> {
    vec![Level::at(350.0), Level::at(375.0), Level::at(400.0)]
}

#[track_caller]
fn fit(levels: &[Level], family: &str) -> Checks {
    let rows: String = levels.iter().map(Level::rows).collect();
    let source = source("lifetimes", &csv(&format!("time,oven\n{rows}")));

    let keys = format!(
        "distribution = '{family}'
        stress = [{{ column = 'oven', law = 'arrhenius', unit = 'K', use = 330 }}]
        interval = 'fisher'"
    );
    Checks::of_method("life-fit", &source, &keys)
}

/// Bartlett's statistic for three samples of six, one with `ratio` times the others' spread.
fn bartlett(ratio: f64) -> f64 {
    let variance = ratio * ratio;
    let pooled = (2.0 + variance) / 3.0;
    let correction = 1.0 + (3.0 / 5.0 - 1.0 / 15.0) / 6.0;
    (15.0 * pooled.ln() - 5.0 * variance.ln()) / correction
}

#[test]
fn a_level_with_a_spread_of_its_own() {
    let wider_by = |ratio: f64| {
        let mut levels = levels();
        levels[2].sigma *= ratio;
        fit(&levels, "lognormal")
    };

    // The statistics are 7.8 and 5.1, on either side of χ²(0.95; 2) = 5.99.
    wider_by(3.0)
        .warns("equal-spread")
        .counting("degrees_of_freedom", 2)
        .with_statistic(bartlett(3.0));
    wider_by(2.4)
        .passes("equal-spread")
        .with_statistic(bartlett(2.4));
}

#[test]
fn a_level_off_the_line_of_the_stress_law() {
    let middle_raised_by = |shift: f64| {
        let mut levels = levels();
        levels[1].mu += shift;
        fit(&levels, "lognormal")
    };

    middle_raised_by(0.3)
        .warns("lack-of-fit")
        .counting("degrees_of_freedom", 1)
        .with_p_value_below(0.05);
    middle_raised_by(0.1).passes("lack-of-fit");
}

#[test]
fn a_life_that_grows_with_temperature() {
    let hotter_level_lives_longer_by = |shift: f64| {
        let cool = Level::at(350.0);
        let hot = Level {
            kelvin: 400.0,
            mu: cool.mu + shift,
            ..cool
        };
        fit(&[cool, hot], "lognormal")
    };

    hotter_level_lives_longer_by(0.05)
        .warns("stress-direction")
        .with("column", "oven");
    hotter_level_lives_longer_by(-0.05).omits("stress-direction");
}

#[test]
fn a_family_in_which_stress_shifts_life() {
    fit(&levels(), "normal")
        .notes("acceleration")
        .saying("without bounds");
    fit(&levels(), "lognormal").omits("acceleration");
}

#[test]
fn more_levels_than_can_each_have_bounds() {
    let with_levels = |count: u32| {
        let kelvins = (350..350 + count).map(f64::from);
        let levels: Vec<Level> = kelvins.map(Level::at).collect();
        fit(&levels, "lognormal")
    };

    with_levels(51).notes("many-levels").saying("more than 50");
    with_levels(50).omits("many-levels");
}

/// A fit to two levels of a stress, with these keys beside its `column`.
#[track_caller]
fn tested_at([low, high]: [f64; 2], keys: &str) -> Checks {
    let table = format!("time,load\n900,{low}\n1100,{low}\n400,{high}\n500,{high}");
    let keys = format!("distribution = 'lognormal'\nstress = [{{ column = 'load', {keys} }}]");
    Checks::of_method("life-fit", &source("lifetimes", &csv(&table)), &keys)
}

#[test]
fn a_use_condition_over_three_spans_from_the_test() {
    let in_use_at = |load: f64| {
        tested_at(
            [200.0, 220.0],
            &format!("law = 'exponential', use = {load}"),
        )
    };

    in_use_at(138.0).warns("stress-range").saying("3.1 times");
    in_use_at(282.0).warns("stress-range");
    in_use_at(142.0).passes("stress-range");
}

#[test]
fn stresses_that_seem_to_be_in_another_unit() {
    let ovens = |levels, unit: &str, at_use: f64| {
        tested_at(
            levels,
            &format!("law = 'arrhenius', unit = '{unit}', use = {at_use}"),
        )
    };
    ovens([60.0, 100.0], "K", 40.0)
        .warns("stress-range")
        .saying("Celsius");
    ovens([333.0, 373.0], "C", 313.0)
        .warns("stress-range")
        .saying("kelvin");
    ovens([333.0, 373.0], "K", 313.0).passes("stress-range");

    let humid = |at_use: f64| {
        tested_at(
            [55.0, 95.0],
            &format!("law = 'exponential', use = {at_use}"),
        )
    };
    humid(0.6).warns("stress-range").saying("percent");
    humid(60.0).passes("stress-range");
}

/// A Weibull fit of these rows under a power law of `load`, which is 1 in use.
#[track_caller]
fn scheduled(table: &str, law: &str, schedule: &str) -> Checks {
    let keys = format!(
        "distribution = 'weibull'
        stress = [{{ column = 'load', law = 'inverse-power', use = 1{law} }}]
        {schedule}"
    );
    Checks::of_method("life-fit", &source("lifetimes", &csv(table)), &keys)
}

const TWO_STEPS: &str = "schedule = [{ from = 0, load = 2 }, { from = 100, load = 4 }]";

#[test]
fn times_that_do_not_go_with_the_schedule() {
    let known = |table: &str, schedule: &str| scheduled(table, ", exponent = 3", schedule);

    known("time\n40\n100\n104\n121", TWO_STEPS)
        .warns("schedule-times")
        .saying("1 failure lies at the very time");
    known("time\n40\n99\n104\n121", TWO_STEPS).omits("schedule-times");

    known("time,load\n40,2\n75,4\n104,4", TWO_STEPS)
        .warns("schedule-times")
        .saying("In 1 row, the data's `load`");
    known("time,load\n40,2\n75,2\n104,4", TWO_STEPS).omits("schedule-times");
    known("time,load\n40,2\n75,2\n104,2", TWO_STEPS).omits("schedule-times");

    let ramp = "schedule = [{ from = 0, load = 0, ramp = true }, { from = 50, load = 5000 }]";
    known("time\n3100\n3500\n3900", ramp)
        .warns("schedule-times")
        .saying("stress at breakdown");
    known("time\n31\n35\n39", ramp).omits("schedule-times");
}

#[test]
fn one_ramp_hardly_tells_wear_out_from_acceleration() {
    // Under the exponent 3, a ramp of the load 1 + rate·t gives the age ((1 + rate·t)⁴ −
    // 1)/(4·rate).
    let rows = |rate: f64| -> String {
        let time = |age: f64| ((4.0 * rate * age + 1.0).powf(0.25) - 1.0) / rate;
        let ages = weibull_lives(12, 2.0, 100.0).into_iter();
        ages.map(|age| format!("{},{}\n", time(age), 1.0 / rate))
            .collect()
    };
    let ramps = "schedule_by = 'rig'
        schedule.1 = [{ from = 0, load = 1, ramp = true }, { from = 100, load = 101 }]
        schedule.10 = [{ from = 0, load = 1, ramp = true }, { from = 1000, load = 101 }]";

    scheduled(&format!("time,rig\n{}", rows(0.1)), "", ramps).warns("shape-or-acceleration");
    scheduled(&format!("time,rig\n{}{}", rows(0.1), rows(1.0)), "", ramps)
        .passes("shape-or-acceleration");
}

#[test]
fn failures_that_contradict_a_stated_law() {
    // Half the units fail in each step. The second step is eight times as fast.
    let time = |age: f64| {
        if age < 800.0 {
            age / 8.0
        } else {
            100.0 + (age - 800.0) / 64.0
        }
    };
    let rows: String = weibull_lives(30, 2.0, 960.0)
        .into_iter()
        .map(|age| format!("{}\n", time(age)))
        .collect();
    let stating = |exponent: f64| {
        scheduled(
            &format!("time\n{rows}"),
            &format!(", exponent = {exponent}"),
            TWO_STEPS,
        )
    };

    stating(6.0)
        .warns("lack-of-fit")
        .saying("contradict the assumed acceleration");
    stating(3.0).passes("lack-of-fit");
}

#[test]
fn a_stated_law_that_looks_like_a_slip() {
    let stating = |law: &str| {
        Checks::of_step(&step(
            "test-plan",
            &format!("mean_life = 1000\nstress = [{{ {law} }}]"),
        ))
    };
    let heat = |keys: &str| stating(&format!("law = 'arrhenius', unit = 'C', use = 55, {keys}"));

    stating("law = 'peck', test = 85, use = 40, coefficient = 2.7")
        .warns("stress-direction")
        .saying("`exponent = 2.7`");
    stating("law = 'peck', test = 85, use = 40, exponent = 2.7").omits("stress-direction");
    stating("law = 'peck', test = 85, use = 0.4, exponent = 2.7")
        .warns("stress-range")
        .saying("percent");

    heat("test = 125, coefficient = 0.7")
        .warns("stress-range")
        .saying("`activation_energy`");
    heat("test = 398, activation_energy = 0.7")
        .warns("stress-range")
        .saying("kelvin");
    heat("test = 125, activation_energy = 7")
        .warns("stress-range")
        .saying("any common mechanism");
    stating("law = 'peck', test = 185, use = 40, exponent = 2.7")
        .warns("stress-range")
        .saying("above 100 %");
    heat("test = 125, activation_energy = 0.7").passes("stress-range");
}

#[test]
fn a_phase_far_from_the_test_matters_only_if_it_does_damage() {
    let with_hot_share = |share: f64| {
        let table = "time,load\n900,200\n1100,200\n400,220\n500,220";
        let keys = format!(
            "distribution = 'lognormal'\nstress = [{{ column = 'load', law = 'exponential' }}]
            mission = [{{ share = {}, load = 100 }}, {{ share = {share}, load = 200 }}]",
            1.0 - share
        );
        Checks::of_method("life-fit", &source("lifetimes", &csv(table)), &keys)
    };

    // The load 200 is 55 times as fast as 100, which lies five spans below the test.
    with_hot_share(0.01).warns("stress-range");
    with_hot_share(0.5).passes("stress-range");
}

#[test]
fn a_rating_beyond_the_test_or_without_a_safe_bound() {
    let rated = |hot_lives: [u32; 2], time: f64| {
        let [first, second] = hot_lives;
        let table = format!("time,load\n900,200\n1100,200\n{first},220\n{second},220");
        let model = "[steps.fit]\nmethod = 'life-fit'\ndata = 'bench'\ndistribution = 'lognormal'
            stress = [{ column = 'load', law = 'exponential', use = 190 }]\n";
        let rating = step("rating", &format!("model = 'fit'\ntime = {time}"));
        Checks::of_step(&format!(
            "{}{model}{rating}",
            source("lifetimes", &csv(&table))
        ))
    };

    rated([400, 500], 300.0)
        .warns("stress-range")
        .saying("above the highest stress");
    rated([400, 500], 1e5)
        .warns("stress-range")
        .saying("below its lowest stress");
    rated([400, 500], 2000.0).passes("stress-range");

    rated([600, 1300], 1500.0).warns("open-interval");
    rated([400, 500], 1500.0).omits("open-interval");
}

#[test]
fn a_use_in_kelvin_beside_ovens_in_celsius() {
    let in_use_at = |heat: f64| {
        tested_at(
            [125.0, 190.0],
            &format!("law = 'arrhenius', unit = 'C', use = {heat}"),
        )
    };

    in_use_at(343.0)
        .warns("stress-range")
        .saying("looks like kelvin");
    in_use_at(70.0).passes("stress-range");
}
