"""Forecasts, comparisons of groups and reliability growth."""

from collections import Counter
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from common import Floats, Json
from trials import Alarm, Bound, Claim, Design, Study

SCALE = 1000.0


def weibull(study: Study, units: int, shape: float = 2.0) -> Floats:
    return SCALE * study.random.weibull(shape, (study.samples, units))


def lives(study: Study, life: Floats, end: ArrayLike = np.inf, name: str = "d", **columns: ArrayLike) -> None:
    study.source(name, "lifetimes", time=np.minimum(life, end), status=np.less_equal(life, end), **columns)


def field(units: int, oldest: float, ahead: float, study: Study, families: str | list[str] = "weibull") -> list[Claim]:
    """Units of mixed ages, forecast from their own failures."""
    life, age = weibull(study, units), study.random.uniform(0, oldest, (study.samples, units))
    lives(study, life, age)
    study.step("fit", "life-fit", data="d", distribution=families, draws=1000)
    study.step("next", "forecast", model="fit", data="d", at=[ahead / 2, ahead])

    chance = -np.expm1((age / SCALE) ** 2 - ((age + ahead) / SCALE) ** 2)
    left = life - age
    counted = (life <= age).sum(1) >= 2
    return [
        Bound("count", "next", ("periods", 1, "count"), ((left > 0) & (left <= ahead)).sum(1), counted),
        Bound("mean", "next", ("periods", 1, "expected"), (chance * (left > 0)).sum(1), counted),
        Bound(
            "one period", "next", ("periods", 1, "in_period"), ((left > ahead / 2) & (left <= ahead)).sum(1), counted
        ),
    ]


def nevada(study: Study) -> list[Claim]:
    """Twelve monthly batches of 400 with returns by the month, and six batches to come."""
    shape, scale, warranty, ahead = 1.4, 150.0, 18, 12
    age = np.repeat(np.arange(12, -6, -1), 400)
    life = scale * study.random.weibull(shape, (study.samples, len(age)))

    month = np.where(life <= age, np.ceil(life), 0)[:, :, None] == np.arange(1, 13)
    survivors = ((life > age)[:, :, None] & (age[:, None] == np.arange(1, 13))).sum(1)
    counts = np.hstack([month.sum(1), survivors])
    lower, upper = np.r_[0:12, 1:13], np.r_[1:13, np.full(12, np.inf)]
    study.source("d", "lifetimes", rows=counts > 0, lower=lower, upper=upper, count=counts)

    study.step("fit", "life-fit", data="d", distribution="weibull")
    shipments = [[time, 400] for time in range(6)]
    study.step("next", "forecast", model="fit", data="d", at=[ahead], warranty=warranty, shipments=shipments)
    returns = ((life > age) & (life <= np.minimum(age + ahead, warranty))).sum(1)
    return [Bound("count", "next", ("periods", 0, "count"), returns)]


def replaced(tested: int, study: Study) -> list[Claim]:
    """Fifty new units over three lives, from a test of other units."""
    lives(study, weibull(study, tested))
    study.step("fit", "life-fit", data="d", distribution="weibull", draws=2000)
    study.step("next", "forecast", model="fit", shipments=[[0, 50]], at=[2500, 3000], replace=True, draws=1000)

    failures = weibull(study, 50 * 15).reshape(-1, 50, 15).cumsum(2)
    by = [(failures <= time).sum((1, 2)) for time in (2500, 3000)]
    return [
        Bound("count", "next", ("periods", 1, "count"), by[1]),
        Bound("one period", "next", ("periods", 1, "in_period"), by[1] - by[0]),
    ]


def series(study: Study) -> list[Claim]:
    """Two hundred units of two parts, each part tested on ten specimens."""
    for part, shape in (("a", 1.2), ("b", 3.0)):
        lives(study, weibull(study, 10, shape), name=part)
        study.step(f"life-{part}", "life-fit", data=part, distribution="weibull", draws=2000)
    study.step("unit", "system", structure="series", parts=["life-a", "life-b"])

    life = np.minimum(weibull(study, 200, 1.2), weibull(study, 200, 3.0))
    study.source("fleet", "lifetimes", rows=life > 200, time=200, status=0)
    study.step("next", "forecast", model="unit", data="fleet", at=[200])
    return [Bound("count", "next", ("periods", 0, "count"), ((life > 200) & (life <= 400)).sum(1))]


def worn(study: Study) -> list[Claim]:
    """A hundred units at an age of 600, from twelve straight paths that were read until 500."""
    life = SCALE * np.exp(study.random.normal(0, 0.25, (study.samples, 112)))
    time = np.linspace(0, 500, 6)
    value = study.random.normal(10 * time / life[:, :12, None], 0.15)
    study.source("d", "degradation", unit=np.arange(12)[:, None], time=time, value=value)
    study.step("fit", "mixed-paths", data="d", path="proportional", threshold=10)

    fleet = life[:, 12:]
    study.source("fleet", "lifetimes", rows=fleet > 600, time=600, status=0)
    study.step("next", "forecast", model="fit", data="fleet", at=[250])
    return [Bound("count", "next", ("periods", 0, "count"), ((fleet > 600) & (fleet <= 850)).sum(1))]


def flawed(study: Study) -> list[Claim]:
    """A tenth of 600 units of mixed ages can fail."""
    life = np.where(study.random.uniform(size=(study.samples, 600)) < 0.1, weibull(study, 600), np.inf)
    age = 100 * study.random.integers(1, 21, life.shape)
    lives(study, life, age)
    study.step("fit", "life-fit", data="d", distribution="weibull", limited_population=True, draws=1000)
    study.step("next", "forecast", model="fit", data="d", at=[800])
    return [Bound("count", "next", ("periods", 0, "count"), ((life > age) & (life <= age + 800)).sum(1))]


def other_fleet(speed: float, study: Study) -> list[Claim]:
    """A test of twenty units, and a fleet of 500 that ages `speed` times as fast."""
    lives(study, weibull(study, 20))
    study.step("fit", "life-fit", data="d", distribution="weibull", draws=1000)
    lives(study, weibull(study, 500) / speed, study.random.uniform(0, 600, (study.samples, 500)), name="fleet")
    study.step("next", "forecast", model="fit", data="fleet", at=[100], draws=200)
    return [Alarm("past-failures", "next", speed != 1)]


def batches(speed: float, study: Study) -> list[Claim]:
    """Eight batches of 100 at ages of their own. The third ages `speed` times as fast as the others."""
    batch = np.repeat(np.arange(8), 100)
    lives(study, weibull(study, 800) / np.where(batch == 2, speed, 1), 400 - 40 * batch, batch=batch)
    study.step("fit", "life-fit", data="d", distribution="weibull", interval="fisher")
    study.step("next", "forecast", model="fit", data="d", at=[100], column="batch", draws=200)
    return [Alarm("batch-differences", "next", speed != 1)]


@dataclass(frozen=True)
class AllRatios(Bound):
    """The bounds of every group at once."""

    def count(self, groups: Json, samples: int) -> Counter[str]:
        counts: Counter[str] = Counter()
        for group in groups.values():
            ratios = group["ratios"].values()
            counts["samples"] += 1
            counts["lower"] += all(ratio["lower"] <= self.truth for ratio in ratios)
            counts["upper"] += all(ratio["upper"] >= self.truth for ratio in ratios)
        return counts


def pair(units: tuple[int, int], ratio: float, end: float, study: Study, is_even: bool = True) -> list[Claim]:
    group = np.repeat([1, 2], units)
    life = weibull(study, len(group)) * np.where(group == 2, ratio, 1)
    lives(study, life, end if is_even else study.random.uniform(0, end, life.shape), group=group)
    study.step("test", "compare-groups", data="d", column="group", distribution="weibull")
    return [
        Bound("ratio", "test", ("ratios", "2"), ratio),
        Alarm("equal-spread", "test"),
        Alarm("distribution-fit", "test"),
    ]


def young_group(expected: float, study: Study) -> list[Claim]:
    """Fifty failures, and ten like units of which so many are expected to have failed."""
    group = np.repeat([1, 2], [50, 10])
    lives(study, weibull(study, 60), np.where(group == 2, SCALE * np.sqrt(expected / 10), np.inf), group=group)
    study.step("test", "compare-groups", data="d", column="group", distribution="weibull")
    return [Bound("ratio", "test", ("ratios", "2"), 1)]


def unlike_spreads(study: Study) -> list[Claim]:
    lives(study, np.hstack([weibull(study, 15, 1.5), weibull(study, 15, 3.5)]), group=np.repeat([1, 2], 15))
    study.step("test", "compare-groups", data="d", column="group", distribution="weibull")
    return [Alarm("equal-spread", "test", True)]


def inspected_pair(study: Study) -> list[Claim]:
    group = np.repeat([1, 2], 10)
    found = 300 * np.ceil(weibull(study, 20) * np.where(group == 2, 1.5, 1) / 300)
    lower, upper = np.minimum(found - 300, 1500), np.where(found > 1500, np.inf, found)
    study.source("d", "lifetimes", lower=lower, upper=upper, group=group)
    study.step("test", "compare-groups", data="d", column="group", distribution="weibull")
    return [Bound("ratio", "test", ("ratios", "2"), 1.5)]


def stressed_pair(study: Study) -> list[Claim]:
    """The second design had more of its units at the higher load."""
    group, load = np.repeat([1, 1, 2, 2], [6, 3, 3, 6]), np.repeat([1, 2, 1, 2], [6, 3, 3, 6])
    lives(study, weibull(study, 18) * np.where(group == 2, 1.5, 1) / load**3, 1500, group=group, load=load)
    stress = [{"column": "load", "law": "inverse-power", "use": 0.8}]
    study.step("test", "compare-groups", data="d", column="group", distribution="weibull", stress=stress)
    return [Bound("ratio", "test", ("ratios", "2"), 1.5), Alarm("equal-spread", "test"), Alarm("same-law", "test")]


def many_groups(groups: int, study: Study) -> list[Claim]:
    lives(study, weibull(study, 6 * groups), group=np.repeat(np.arange(groups), 6))
    study.step("test", "compare-groups", data="d", column="group", distribution="weibull")
    return [
        AllRatios("all ratios at once", "test", (), 1),
        Alarm("equal-spread", "test"),
        Alarm("distribution-fit", "test"),
    ]


def growth(units: int, expected: float, study: Study, last: int = 0, variance: float = 0.0) -> list[Claim]:
    """The shape is 0.6. Each unit stops at an age of its own up to 1,000, or at its `last` repair."""
    shape = 0.6
    scale = SCALE / expected ** (1 / shape)
    pace = study.random.gamma(1 / variance, variance, (study.samples, units, 1)) if variance else 1.0
    events = study.random.exponential(size=(study.samples, units, round(8 * expected + 20))).cumsum(2)
    time = scale * (events / pace) ** (1 / shape)

    ends = time[:, :, last - 1 : last] if last else np.linspace(SCALE, 400, units)[:, None] + 0 * time[:, :, :1]
    rows = np.concatenate([time <= ends, np.ones_like(ends, bool)], axis=2)
    is_repair = np.arange(rows.shape[2]) < time.shape[2]
    time = np.concatenate([time, ends], axis=2)
    study.source("d", "repairs", rows=rows, unit=np.arange(units)[:, None], time=time, status=is_repair)
    study.step("growth", "repairable", data="d", count_at=[3000])

    end = ends.max((1, 2))
    counted = rows.sum((1, 2)) - units >= 2
    return [
        Bound("current MTBF", "growth", ("current_mtbf",), end / shape / (end / scale) ** shape, counted),
        Bound("projected count", "growth", ("projected", 0), (3000 / scale) ** shape, counted),
        Bound(
            "further count",
            "growth",
            ("projected", 0, "further"),
            (3000 / scale) ** shape - (end / scale) ** shape,
            counted,
        ),
        Alarm("power-law-fit", "growth"),
    ]


def broken_growth(study: Study) -> list[Claim]:
    """A constant rate that falls to a quarter halfway through the test."""
    events = study.random.exponential(size=(study.samples, 120)).cumsum(1)
    time = np.where(events < 40, 12.5 * events, 500 + 50 * (events - 40))
    study.source("d", "repairs", rows=time <= 1000, time=time)
    study.step("growth", "repairable", data="d")
    return [Alarm("power-law-fit", "growth", True)]


DESIGNS = [
    Design("forecast", "300 units of mixed ages, about 12 failures", partial(field, 300, 350, 300), 0.5),
    Design("forecast", "200 units, about 4 failures", partial(field, 200, 250, 200), 0.5),
    Design("forecast", "40 units, most of which will fail", partial(field, 40, 1200, 800), 0.5),
    Design(
        "forecast",
        "300 units, Weibull or lognormal",
        partial(field, 300, 350, 300, families=["weibull", "lognormal"]),
        0.25,
    ),
    Design("forecast", "monthly returns, with a warranty and shipments", nevada, 0.5),
    Design("forecast", "50 units with replacement, from a test of 8", partial(replaced, 8), 0.5),
    Design("forecast", "50 units with replacement, from a test of 300", partial(replaced, 300), 0.25),
    Design("forecast", "a series of two parts, each from a test of 10", series, 0.25),
    Design("forecast", "from the paths of 12 units", worn, 0.25),
    Design("forecast", "600 units, of which a tenth can fail", flawed, 0.25),
    Design("forecast", "a fleet like the tested units", partial(other_fleet, 1), 0.25),
    Design("forecast", "a fleet that ages twice as fast as the tested units", partial(other_fleet, 2), 0.25),
    Design("forecast", "8 like batches", partial(batches, 1), 0.25),
    Design("forecast", "one of 8 batches ages twice as fast", partial(batches, 2), 0.25),
    Design("groups", "6 units a group", partial(pair, (6, 6), 1, np.inf)),
    Design("groups", "3 units against 12", partial(pair, (12, 3), 2, np.inf)),
    Design("groups", "10 units a group, stopped at a time", partial(pair, (10, 10), 1.5, 1000)),
    Design(
        "groups",
        "200 units a group of mixed ages, about 10 and 5 failures",
        partial(pair, (200, 200), 1.4, 400, is_even=False),
    ),
    Design("groups", "50 failures against 10 young units, about 1.5 failures", partial(young_group, 1.5)),
    Design("groups", "the same, about 3 failures", partial(young_group, 3.2)),
    Design("groups", "the same, about 4 failures", partial(young_group, 5)),
    Design("groups", "10 units a group, inspected", inspected_pair),
    Design("groups", "9 units a group at two loads", stressed_pair),
    Design("groups", "8 groups of 6", partial(many_groups, 8)),
    Design("groups", "shapes of 1.5 and 3.5, 15 units each", unlike_spreads, 0.25),
    Design("growth", "one system, stopped at its 8th repair", partial(growth, 1, 8, last=8)),
    Design("growth", "one system, stopped at a time, about 10 repairs", partial(growth, 1, 10)),
    Design("growth", "one system, about 50 repairs", partial(growth, 1, 50)),
    Design("growth", "6 systems of mixed ages, about 25 repairs", partial(growth, 6, 5)),
    Design("growth", "12 systems that differ in rate", partial(growth, 12, 8, variance=0.3), 0.5),
    Design("growth", "a rate that drops to a quarter, about 50 repairs", broken_growth, 0.25),
]
