"""Mixed paths, degradation processes, destructive tests and remaining life."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from statistics import NormalDist
from typing import Any

import numpy as np

from common import Floats, arrhenius
from trials import Alarm, Bound, Claim, Design, Study

THRESHOLD = 10
OVEN = [{"column": "celsius", "law": "arrhenius", "unit": "C", "use": 40}]
ASKED: dict[str, Any] = {"life_at": ["B10", "B50"], "draws": 1000}
Z10 = NormalDist().inv_cdf(0.1)

# True paths at some ages, for so many (samples, units).
Paths = Callable[[np.random.Generator, tuple[int, ...], Floats], Floats]


def speed(celsius: Floats) -> Floats:
    return np.exp(-arrhenius(celsius, 0.5, 40))


def crossings(paths: Floats, ages: Floats) -> Floats:
    """When each rising path first reaches the threshold; infinite if it does not within the ages."""
    is_past = paths >= THRESHOLD
    after = np.maximum(is_past.argmax(-1), 1)[..., None]
    low, high = (np.take_along_axis(paths, index, -1)[..., 0] for index in (after - 1, after))
    with np.errstate(divide="ignore", invalid="ignore"):
        between = ages[after[..., 0] - 1] + (THRESHOLD - low) / (high - low) * np.diff(ages)[after[..., 0] - 1]
    return np.where(is_past.any(-1), between, np.inf)


def scores(random: np.random.Generator, size: tuple[int, ...]) -> Floats:
    return random.normal(size=(*size, 1))


def power(spread: float, of_exponent: float = 0.0) -> Paths:
    """The coefficient and the exponent are jointly lognormal, and least spread at an age of 300."""

    def paths(random: np.random.Generator, size: tuple[int, ...], ages: Floats) -> Floats:
        own = of_exponent * scores(random, size)
        ln_coefficient = np.log(10 / 1000**0.7) + 0.7 * spread * scores(random, size) - 0.7 * np.log(300) * own
        return np.asarray(np.exp(ln_coefficient) * ages ** (0.7 * np.exp(own)))

    return paths


def lines(random: np.random.Generator, size: tuple[int, ...], ages: Floats) -> Floats:
    return np.asarray(2 + 0.6 * scores(random, size) + 0.008 * np.exp(0.25 * scores(random, size)) * ages)


def saturating(random: np.random.Generator, size: tuple[int, ...], ages: Floats) -> Floats:
    limit, rate = 25 * np.exp(0.15 * scores(random, size)), 5e-4 * np.exp(0.3 * scores(random, size))
    return np.asarray(-limit * np.expm1(-rate * ages))


def growing(random: np.random.Generator, size: tuple[int, ...], ages: Floats) -> Floats:
    return np.asarray((4 + 0.3 * scores(random, size)) * np.exp(9e-4 * np.exp(0.2 * scores(random, size)) * ages))


def process(kind: str, spread: float, exponent: float = 1.0, variance: float = 1.0) -> Paths:
    """The median unit's mean rise is 10 by an age of 1,000, with this variance."""

    def paths(random: np.random.Generator, size: tuple[int, ...], ages: Floats) -> Floats:
        stretch = np.diff((np.exp(spread * scores(random, size)) * ages / 1000) ** exponent, prepend=0)
        mean, scatter = 10 * stretch + 1e-12, variance * stretch + 1e-12
        if kind == "gamma":
            rises = random.gamma(mean**2 / scatter, scatter / mean)
        elif kind == "inverse-gaussian":
            rises = random.wald(mean, mean**3 / scatter)
        else:
            rises = random.normal(mean, np.sqrt(scatter))
        return np.asarray(np.cumsum(rises * (stretch > 0), -1))

    return paths


def with_weak_units(random: np.random.Generator, size: tuple[int, ...], ages: Floats) -> Floats:
    """One unit in ten wears four times as fast."""
    return power(0.3)(random, size, ages * np.where(random.random((*size, 1)) < 0.1, 4, 1))


@dataclass(frozen=True)
class Test:
    """Units that are read at even times from new, in ovens if any are named."""

    paths: Paths
    units: int = 8
    readings: int = 6
    end: float = 500
    error: float = 0.0
    ovens: tuple[int, ...] = ()

    def lives(self) -> tuple[float, float, float]:
        """The true B10, median and mean, from 200,000 units on a fine grid."""
        random, ages = np.random.default_rng(1), np.r_[np.arange(0, 2000, 2.0), np.arange(2000, 9000, 50.0)]
        lives = np.concatenate([crossings(self.paths(random, (5000,), ages), ages) for _ in range(40)])
        b10, median = np.quantile(lives, [0.1, 0.5], method="lower")
        return float(b10), float(median), float(np.minimum(lives, ages[-1]).mean())

    def run(self, study: Study) -> dict[str, Any]:
        """Adds the readings, and returns the keys of a step that fits them."""
        time = np.linspace(0, self.end, self.readings)
        celsius = np.resize(self.ovens or [40], self.units)[:, None]
        true = self.paths(study.random, (study.samples, self.units), time * speed(celsius))
        is_exact = (time == 0) & (true == 0)
        value = true + self.error * study.random.normal(size=true.shape) * ~is_exact

        unit = np.arange(self.units)[:, None]
        study.source("d", "degradation", unit=unit, time=time, value=value, celsius=celsius)
        keys = {"data": "d", "threshold": THRESHOLD, "direction": "increasing"}
        return keys | ({"stress": OVEN} if self.ovens else {})

    def serve(self, study: Study, age: int = 300) -> Floats:
        """Adds one more unit with four readings in use, and returns the life that it has left."""
        ages = np.r_[np.arange(0, 2000, 2.0), np.arange(2000, 9000, 50.0)]
        true = self.paths(study.random, (study.samples, 1), ages)
        read = np.searchsorted(ages, np.linspace(0, age, 4))
        is_exact = (ages[read] == 0) & (true[..., read] == 0)
        value = true[..., read] + self.error * study.random.normal(size=is_exact.shape) * ~is_exact

        study.source("mine", "degradation", unit=0, time=ages[read], value=value)
        return np.asarray(np.maximum(crossings(true, ages)[:, 0] - age, 0))


TRUTHS: dict[Test, tuple[float, float, float]] = {}


def life_bounds(test: Test, step: str) -> list[Claim]:
    b10, median, _ = TRUTHS[test] = TRUTHS.get(test) or test.lives()
    return [Bound("B10", step, ("life", 0), b10), Bound("median", step, ("life", 1), median)]


def quiet(test: Test) -> list[Claim]:
    names = ["path-form", "residuals", "distribution-fit"] + (["lack-of-fit", "one-mechanism"] if test.ovens else [])
    return [Alarm(name, "fit") for name in names]


def fitted(method: str, test: Test, keys: dict[str, Any], study: Study, checked: bool = False) -> list[Claim]:
    study.step("fit", method, **test.run(study), **keys, **ASKED)
    study.step("now", "remaining-life", model="fit", data="mine")
    left = Bound("life left", "now", ("units", "0", "forecast"), test.serve(study))
    return [*life_bounds(test, "fit"), left, *(quiet(test) if checked else [])]


def misfit(check: str, method: str, test: Test, keys: dict[str, Any], study: Study) -> list[Claim]:
    study.step("fit", method, **test.run(study), **keys, interval="none")
    return [Alarm(check, "fit", is_due=True)]


def compared(method: str, test: Test, study: Study) -> list[Claim]:
    keys = test.run(study)
    if method == "pseudo-life":
        study.step("lives", method, **keys, path="power")
        study.step("fit", "life-fit", data="lives", distribution="lognormal", **ASKED)
    elif method == "mixed-paths":
        study.step("fit", method, **keys, path="power", **ASKED)
    else:
        study.step("fit", method, **keys, process="wiener", reading_error=test.error > 0, **ASKED)
    claims = life_bounds(test, "fit")
    return [claims[0], Bound("mean", "fit", ("mean_life",), TRUTHS[test][2])]


@dataclass(frozen=True)
class Specimens:
    """Three ovens and four times. In use the mean falls from 20 to the threshold of 14 in 1,200 h."""

    form: str = "linear"
    each: int = 3
    sigma: float = 0.8
    batch_spread: float = 0.0
    ovens: tuple[int, ...] = (60, 80, 100)

    def mean(self, age: Floats) -> Floats:
        return 20 - 0.005 * age if self.form == "linear" else 20 / (1 + 3 / 7 * (age / 1200) ** 1.3)

    def life(self, score: float) -> float:
        ages = np.linspace(0, 3000, 30_001)
        level = 14 - score * np.hypot(self.sigma, self.batch_spread)
        return float(np.interp(-level, -self.mean(ages), ages))

    def claims(self, study: Study) -> list[Claim]:
        time = np.r_[0, np.tile([20, 40, 80], len(self.ovens))][:, None]
        celsius = np.r_[self.ovens[0], np.repeat(self.ovens, 3)][:, None]
        batches = self.batch_spread * study.random.normal(size=(study.samples, len(time), 1))
        scatter = self.sigma * study.random.normal(size=(study.samples, len(time), self.each))
        value = self.mean(time * speed(celsius)) + batches + scatter

        study.source("d", "specimens", time=time, value=value, celsius=celsius)
        keys = {"path": self.form, "threshold": 14, "batch_effect": self.batch_spread > 0}
        study.step("fit", "destructive-fit", data="d", stress=OVEN, **keys, **ASKED)
        study.step("index", "rating", model="fit", time=1200)
        return [
            Bound("B10", "fit", ("life", 0), self.life(Z10)),
            Bound("median", "fit", ("life", 1), 1200),
            Bound("thermal index", "index", ("stress",), 40),
            *(Alarm(name, "fit") for name in ("path-form", "residuals", "lack-of-fit", "one-mechanism")),
        ]


def aged(units: int, end: float, study: Study) -> list[Claim]:
    """Weibull lives of shape 2 and scale 1,000, given survival to 500."""
    life = 1000 * study.random.weibull(2, (study.samples, units))
    study.source("d", "lifetimes", time=np.minimum(life, end), status=life <= end)
    study.step("fit", "life-fit", data="d", distribution="weibull", draws=1000)
    study.step("now", "remaining-life", model="fit", age=500, remaining_at=[0.9], reliability_at=[200])
    return [
        Bound("B10", "now", ("remaining_life", 0), 1000 * np.sqrt(0.25 - np.log(0.9)) - 500),
        Bound("R", "now", ("reliability", 0), np.exp(0.25 - 0.49)),
        Bound("mean", "now", ("mean_life",), 545.64),
    ]


def mixed(title: str, test: Test, checked: bool = False, **keys: object) -> Design:
    is_cheap = keys.get("random") == ["coefficient"] or keys["path"] == "linear"
    return Design("mixed", title, partial(fitted, "mixed-paths", test, keys, checked=checked), 0.5 if is_cheap else 0.2)


def stochastic(title: str, test: Test, checked: bool = False, **keys: object) -> Design:
    return Design("process", title, partial(fitted, "process-fit", test, keys, checked=checked), 0.5)


def fault(check: str, title: str, method: str, test: Test, **keys: object) -> Design:
    return Design("fault", title, partial(misfit, check, method, test, keys))


POWER = Test(power(0.3), error=0.5)
OWN_EXPONENT = Test(power(0.3, 0.15), error=0.2)
COEFFICIENT: dict[str, Any] = {"path": "power", "random": ["coefficient"]}
WANDERING = Test(process("wiener", 0.25), readings=11)
COMPARED = {
    "smooth, precise readings": replace(POWER, units=15, error=0.05),
    "smooth, noisy readings": replace(POWER, units=15, error=0.8),
    "wandering, precise readings": Test(process("wiener", 0.2, 0.7, 2), units=15),
}

DESIGNS = [
    mixed("power, 8 units", POWER, True, **COEFFICIENT),
    mixed("power, 4 units", replace(POWER, units=4), **COEFFICIENT),
    mixed("power, 3 readings", replace(POWER, readings=3), **COEFFICIENT),
    mixed("power, units nearly alike", Test(power(0.05), error=0.5), **COEFFICIENT),
    mixed("power, 9 units in ovens", Test(power(0.3), 9, 6, 60, 0.5, (60, 80, 100)), True, **COEFFICIENT),
    mixed("power, the mild oven hardly wears", Test(power(0.3), 8, 6, 12, 0.6, (50, 110)), **COEFFICIENT),
    mixed("power, own exponents", OWN_EXPONENT, True, path="power", random=["coefficient", "exponent"]),
    mixed("the same, `random` chosen", OWN_EXPONENT, path="power"),
    mixed("power, `path` and `random` chosen", POWER, path="auto"),
    mixed("lines, `random` chosen", Test(lines, error=0.3), True, path="linear"),
    mixed("exponential, `random` chosen", Test(growing, error=0.1), path="exponential"),
    mixed(
        "saturating, 12 units in ovens",
        Test(saturating, 12, 8, 300, 0.2, (60, 80, 100)),
        True,
        path="saturating",
        random=["limit", "rate"],
    ),
    stochastic("gamma, 8 units", Test(process("gamma", 0.25), readings=9), True, process="gamma"),
    stochastic("gamma, 8 like units", Test(process("gamma", 0.0), readings=9), process="gamma"),
    stochastic(
        "inverse Gaussian, curved, 9 units in ovens",
        Test(process("inverse-gaussian", 0.25, 0.6), 9, 7, 60, 0, (60, 80, 100)),
        True,
        process="inverse-gaussian",
    ),
    stochastic("Wiener, curved, 8 units", Test(process("wiener", 0.2, 1.5), readings=9), True, process="wiener"),
    stochastic("Wiener with reading error", replace(WANDERING, error=0.3), True, reading_error=True),
    stochastic("gamma, `process` chosen", Test(process("gamma", 0.25, 1, 0.3), readings=9)),
    Design("destructive", "a line, 30 specimens", Specimens().claims),
    Design("destructive", "a line, 10 specimens", Specimens(each=1).claims),
    Design("destructive", "a line, the mild oven hardly wears", Specimens(ovens=(55, 100)).claims),
    Design("destructive", "a line, 10 batches", Specimens(batch_spread=0.5, sigma=0.5).claims),
    Design("destructive", "a sigmoid, 50 specimens", Specimens("sigmoid", 5).claims),
    Design("age", "15 Weibull lives", partial(aged, 15, np.inf)),
    Design("age", "30 Weibull lives, stopped at 700 h", partial(aged, 30, 700)),
    fault("path-form", "a line through power paths", "mixed-paths", replace(POWER, error=0.15), path="linear"),
    fault(
        "distribution-fit", "30 units, a tenth weak", "mixed-paths", Test(with_weak_units, 30, error=0.5), path="power"
    ),
    fault("residuals", "a line through wandering paths", "mixed-paths", WANDERING, path="proportional"),
    fault("residuals", "a process for noisy readings", "process-fit", replace(WANDERING, error=0.5)),
    *(
        Design("compared", f"{readings}: `{method}`", partial(compared, method, test), 0.2)
        for readings, test in COMPARED.items()
        for method in ("pseudo-life", "mixed-paths", "process-fit")
    ),
]
