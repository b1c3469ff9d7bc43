"""Degradation paths, Wiener processes and repairable fleets."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from common import Floats
from trials import Alarm, Bound, Claim, Design, Study

THRESHOLD, MEDIAN, SPREAD = 10, 1000.0, 0.2

# The share of the threshold that a path has reached at a share of its life.
Shape = Callable[[Floats], Floats]


def power(exponent: float) -> Shape:
    return lambda age: age**exponent


def growing(age: Floats) -> Floats:
    return 20 ** (age - 1)


def levelling(age: Floats) -> Floats:
    return np.asarray(np.expm1(-age) / np.expm1(-1))


def readings(study: Study, name: str, time: ArrayLike, value: Floats) -> None:
    study.source(name, "degradation", unit=np.arange(value.shape[1])[:, None], time=time, value=value)


def paths(study: Study, shape: Shape, noise: float, form: str, times: int = 6) -> None:
    """Fifteen units with lognormal lives, read from new up to half the median."""
    life = MEDIAN * np.exp(study.random.normal(0, SPREAD, (study.samples, 15, 1)))
    time = np.linspace(0, MEDIAN / 2, times)
    readings(study, "d", time, study.random.normal(THRESHOLD * shape(time / life), noise))
    study.step("lives", "pseudo-life", data="d", path=form, threshold=THRESHOLD, direction="increasing")


def chosen_path(shape: Shape, noise: float, study: Study, times: int = 6) -> list[Claim]:
    paths(study, shape, noise, "auto", times)
    study.step("fit", "life-fit", data="lives", distribution="lognormal", life_at=["B10", "B50"], draws=1000)
    return [
        Bound("B10", "fit", ("life", 0), MEDIAN * np.exp(SPREAD * NormalDist().inv_cdf(0.1))),
        Bound("median", "fit", ("life", 1), MEDIAN),
    ]


def named_path(form: str, exponent: float, is_wrong: bool, study: Study) -> list[Claim]:
    paths(study, power(exponent), 0.1, form)
    return [Alarm("path-form", "lives", is_wrong)]


@dataclass(frozen=True)
class Wiener:
    """Units with 1/σ² ~ Gamma(6, rate b), and a drift that differs by about 18 % about 0.01."""

    b: float = 0.005
    exponent: float = 1.0

    def units(self, study: Study, count: int) -> tuple[Floats, Floats]:
        sigma = study.random.gamma(6, 1 / self.b, (study.samples, count, 1)) ** -0.5
        return study.random.normal(0.01, sigma * np.sqrt(1.8e-5 / self.b)), sigma

    def paths(self, study: Study, name: str, count: int, steps: int) -> Floats:
        """Adds readings every 25 h, and returns each unit's remaining life."""
        drift, sigma = self.units(study, count)
        time = 25.0 * np.arange(steps + 1)
        noise = sigma * study.random.normal(0, 5, (study.samples, count, steps + 1)) * (time > 0)
        value = drift * MEDIAN * (time / MEDIAN) ** self.exponent + noise.cumsum(axis=2)
        readings(study, name, time, value)
        return passage(study, drift, sigma, THRESHOLD - value[..., -1:])

    def lives(self, study: Study, count: int) -> Floats:
        return passage(study, *self.units(study, count), np.array(THRESHOLD))


def passage(study: Study, drift: Floats, sigma: Floats, distance: Floats) -> Floats:
    """A drift of the wrong sign all but never arrives."""
    return np.asarray(study.random.wald(distance / np.maximum(drift, 1e-9), (distance / sigma) ** 2))[..., 0]


def remaining_life(fleet: Wiener, earlier: int, lifetimes: int, study: Study) -> list[Claim]:
    sources = {}
    if earlier:
        fleet.paths(study, "earlier", earlier, 10)
        sources["paths"] = "earlier"
    if lifetimes:
        study.source("returns", "lifetimes", time=fleet.lives(study, lifetimes))
        sources["lifetimes"] = "returns"
    left = fleet.paths(study, "d", 1, 4)[:, 0]

    study.step("prior", "wiener-prior", threshold=THRESHOLD, interval="none", **sources)
    study.step("now", "wiener-update", data="d", prior="prior")

    claims: list[Claim] = [Bound("life left", "now", ("units", "0", "updates", 0, "forecast"), left)]
    claims.append(Alarm("source-conflict", "prior") if earlier and lifetimes else Alarm("prior-conflict", "now"))
    return claims


def new_unit(earlier: int, study: Study) -> list[Claim]:
    fleet = Wiener()
    fleet.paths(study, "earlier", earlier, 10)
    study.step("prior", "wiener-prior", threshold=THRESHOLD, paths="earlier", life_at=["B10"], draws=200)

    many = fleet.lives(Study(study.folder, 1, np.random.default_rng(0)), 2_000_000)
    checks = ("normal-increments", "independent-increments", "linear-drift")
    return [Bound("B10", "prior", ("life", 0), np.quantile(many, 0.1)), *(Alarm(check, "prior") for check in checks)]


def bent_wiener(earlier: int, study: Study) -> list[Claim]:
    Wiener(exponent=1.5).paths(study, "earlier", earlier, 10)
    study.step("prior", "wiener-prior", threshold=THRESHOLD, paths="earlier", interval="none")
    return [Alarm("linear-drift", "prior", is_due=True)]


@dataclass(frozen=True)
class Fleet:
    """Units watched for 1,000 h. Their rates are gamma with this variance about a mean of 1."""

    units: int
    variance: float = 0.0
    mean_count: float = 5.0
    gap_shape: float = 1.0

    def events(self, study: Study) -> Floats:
        """More times than any unit has within the 1,000 h."""
        size = (study.samples, self.units, 1)
        rate = study.random.gamma(1 / self.variance, self.variance, size) if self.variance else np.ones(size)
        most = int(3 * self.mean_count * rate.max()) + 30
        gaps = study.random.gamma(self.gap_shape, 1 / self.gap_shape, (study.samples, self.units, most))
        return np.asarray(gaps.cumsum(axis=2) * 1000 / (self.mean_count * rate))

    def differences(self, step: str) -> Alarm:
        return Alarm("unit-differences", step, self.variance > 0)

    def repairs(self, study: Study) -> list[Claim]:
        time = self.events(study)
        is_repair = time < 1000
        is_first_beyond = (~is_repair).cumsum(axis=2) == 1
        unit = np.arange(self.units)[:, None]
        study.source(
            "d", "repairs", is_repair | is_first_beyond, unit=unit, time=np.minimum(time, 1000), status=is_repair
        )

        study.step("fit", "repairable", data="d", count_at=[1000])
        return [
            Bound("mean count", "fit", ("mean_count", 0), self.mean_count),
            Bound("shape", "fit", ("parameters", "shape"), 1),
            Bound("scale", "fit", ("parameters", "scale"), 1000 / self.mean_count),
            Alarm("trend", "fit"),
            self.differences("fit"),
        ]

    def alarms(self, study: Study) -> list[Claim]:
        time = self.events(study)
        study.source("d", "outages", time < 1000, unit=np.arange(self.units)[:, None], start=time, end=time + 1e-4)
        study.step("up", "uptimes", data="d", first="include", fleet=self.units, **{"from": 0, "to": 1000})
        if self.gap_shape != 1:
            return [self.differences("up")]

        study.step("fit", "life-fit", data="up", distribution="exponential", draws=200)
        study.step("test", "exponential-test", data="up", plan="time-terminated", stop_at_time=1000)
        return [
            Bound("MTBF", "fit", ("mean_life",), 1000 / self.mean_count),
            Bound("MTBF by `exponential-test`", "test", ("mean_life",), 1000 / self.mean_count),
            self.differences("up"),
        ]


DESIGNS = [
    Design("choice", "`auto` path, exponent 1.3", partial(chosen_path, power(1.3), 0.5)),
    Design("choice", "`auto` path, exponent 0.8", partial(chosen_path, power(0.8), 0.5)),
    Design("choice", "`auto` path, exponent 1.1, exact readings", partial(chosen_path, power(1.1), 0.05)),
    Design("choice", "`auto` path, exponent 2", partial(chosen_path, power(2), 0.1)),
    Design("choice", "`auto` path, straight", partial(chosen_path, power(1), 0.3)),
    Design("choice", "`auto` path, exponential, 4 readings", partial(chosen_path, growing, 0.1, times=4)),
    Design("choice", "`auto` path, saturating, 4 readings", partial(chosen_path, levelling, 0.05, times=4)),
    Design("choice", "a line through straight paths", partial(named_path, "linear", 1, False)),
    Design("choice", "a power through paths of exponent 1.5", partial(named_path, "power", 1.5, False)),
    Design("choice", "a line through paths of exponent 1.5", partial(named_path, "linear", 1.5, True)),
    Design("repairs", "3 like units", Fleet(3).repairs),
    Design("repairs", "5 unlike units", Fleet(5, 0.5, 10).repairs),
    Design("repairs", "30 unlike units", Fleet(30, 1).repairs),
    Design("repairs", "100 like units, few repairs", Fleet(100, mean_count=0.2).repairs),
    Design("repairs", "alarms of 20 unlike units", Fleet(20, 0.3).alarms),
    Design("repairs", "alarms of 5 unlike units", Fleet(5, 0.3, 20).alarms),
    Design("repairs", "alarms of 20 like units", Fleet(20).alarms),
    Design("repairs", "showers of alarms, 20 like units", Fleet(20, mean_count=20, gap_shape=0.3).alarms),
    Design("wiener", "prior of 3 paths", partial(remaining_life, Wiener(), 3, 0)),
    Design("wiener", "prior of 8 paths", partial(remaining_life, Wiener(), 8, 0)),
    Design("wiener", "prior of 3 very steady paths", partial(remaining_life, Wiener(b=0.00005), 3, 0)),
    Design("wiener", "prior of 3 paths and 20 lifetimes", partial(remaining_life, Wiener(), 3, 20)),
    Design("wiener", "prior of 8 paths and 20 lifetimes", partial(remaining_life, Wiener(), 8, 20)),
    Design("wiener", "prior of 10 lifetimes", partial(remaining_life, Wiener(), 0, 10)),
    Design("wiener", "a new unit, from 3 paths", partial(new_unit, 3)),
    Design("wiener", "a new unit, from 8 paths", partial(new_unit, 8)),
    Design("wiener", "3 paths of exponent 1.5", partial(bent_wiener, 3)),
    Design("wiener", "8 paths of exponent 1.5", partial(bent_wiener, 8)),
]
