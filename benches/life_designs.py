"""Untidy life tests, choices of family, and systems. Unless a design says otherwise, lives are Weibull."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from statistics import NormalDist
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from common import Floats, arrhenius
from trials import Alarm, Bound, Claim, Design, Flags, Study

SCALE = 1000.0
OVENS, USE, ENERGY = (60, 80, 100), 40, 0.5
HEAT = [{"column": "celsius", "law": "arrhenius", "unit": "C", "use": USE}]
DRAWS = 1000


@dataclass(frozen=True)
class Lives:
    family: Literal["weibull", "lognormal", "loglogistic"] = "weibull"
    sigma: float = 0.5

    def life(self, failed: ArrayLike) -> Floats:
        share = np.asarray(failed, dtype=float)
        quantiles: dict[str, Callable[[], Floats]] = {
            "weibull": lambda: np.log(-np.log1p(-share)),
            "lognormal": lambda: np.vectorize(NormalDist().inv_cdf)(share),
            "loglogistic": lambda: np.log(share / (1 - share)),
        }
        return SCALE * np.exp(self.sigma * quantiles[self.family]())

    def draw(self, study: Study, units: int) -> Floats:
        return self.life(study.random.random((study.samples, units)))

    def b_lives(self, counted: Flags | None = None) -> list[Claim]:
        return [
            Bound("B1", "fit", ("life", 0), self.life(0.01), counted),
            Bound("B10", "fit", ("life", 1), self.life(0.1), counted),
        ]


WEIBULL, LOGNORMAL = Lives(), Lives("lognormal")


def watch(study: Study, life: Floats, end: ArrayLike = np.inf, name: str = "d", **columns: ArrayLike) -> Flags:
    """Adds the lives as seen up to `end`, and returns the samples that have two failures or more."""
    failed = life <= np.asarray(end)
    study.source(name, "lifetimes", True, time=np.minimum(life, end), status=failed, **columns)
    return np.asarray(failed.sum(axis=1) >= 2)


def fit(study: Study, distribution: object, **keys: object) -> None:
    study.step("fit", "life-fit", data="d", distribution=distribution, life_at=["B1", "B10"], draws=DRAWS, **keys)


def mixed_ages(lives: Lives, units: int, oldest: float, study: Study) -> list[Claim]:
    counted = watch(study, lives.draw(study, units), study.random.uniform(0, oldest, (study.samples, units)))
    fit(study, lives.family)
    return [*lives.b_lives(counted), Alarm("distribution-fit", "fit")]


def one_withdrawn(units: int, study: Study) -> list[Claim]:
    watch(study, WEIBULL.draw(study, units), np.r_[1, np.full(units - 1, np.inf)])
    fit(study, "weibull")
    return WEIBULL.b_lives()


def inspected(units: int, every: float, study: Study) -> list[Claim]:
    lower = WEIBULL.draw(study, units) // every * every
    study.source("d", "lifetimes", lower=lower, upper=lower + every)
    fit(study, "weibull")
    return [*WEIBULL.b_lives(), *([Alarm("distribution-fit", "fit")] if units >= 20 else [])]


def seen_once(study: Study) -> list[Claim]:
    age = study.random.uniform(100, 1800, (study.samples, 30))
    works = WEIBULL.draw(study, 30) > age
    study.source("d", "lifetimes", lower=age * works, upper=np.where(works, np.inf, age))
    fit(study, "weibull")
    return WEIBULL.b_lives()


def late_entry(study: Study) -> list[Claim]:
    entry = study.random.uniform(0, 800, (study.samples, 25))
    life = SCALE * np.sqrt((entry / SCALE) ** 2 + study.random.exponential(size=entry.shape))
    counted = watch(study, life, entry + 700, entry=entry)
    fit(study, "weibull")
    return WEIBULL.b_lives(counted)


def ovens(lives: Lives, units: int, ends: tuple[float, float], study: Study) -> list[Claim]:
    """Each unit is taken out between the two ages at use."""
    celsius = np.resize(OVENS, units).astype(float)
    factor = np.exp(arrhenius(celsius, ENERGY, USE))
    end = study.random.uniform(*ends, (study.samples, units))
    watch(study, lives.draw(study, units) * factor, end * factor, celsius=celsius)
    fit(study, lives.family, stress=HEAT)
    return [*lives.b_lives(), *(Alarm(check, "fit") for check in ("equal-spread", "lack-of-fit", "distribution-fit"))]


def complete_ovens(study: Study) -> list[Claim]:
    return [claim for claim in ovens(WEIBULL, 9, (1e9, 1e9), study) if isinstance(claim, Alarm)]


def limited(study: Study) -> list[Claim]:
    life = np.where(study.random.random((study.samples, 100)) < 0.2, WEIBULL.draw(study, 100), np.inf)
    watch(study, life, 2500)
    fit(study, "weibull", limited_population=True)
    return [
        Bound("B1", "fit", ("life", 0), WEIBULL.life(0.05)),
        Bound("fraction", "fit", ("parameters", "fraction"), 0.2),
    ]


def chosen(offered: object, lives: Lives, units: int, study: Study) -> list[Claim]:
    watch(study, lives.draw(study, units))
    fit(study, offered)
    return lives.b_lives()


def observed(ages: Callable[[Study], ArrayLike], time: float, study: Study) -> list[Claim]:
    life, end = WEIBULL.draw(study, 100), ages(study)
    watch(study, life, end)
    study.step("fit", "kaplan-meier", data="d", reliability_at=[time], life_at=["B10"])

    is_seen = np.minimum(life, end).max(axis=1) >= time
    return [Bound("R", "fit", ("reliability", 0), np.exp(-((time / SCALE) ** 2)), is_seen)]


def observed_to_the_end(study: Study) -> list[Claim]:
    watch(study, WEIBULL.draw(study, 10))
    study.step("fit", "kaplan-meier", data="d", life_at=["B50"])
    return [Bound("median", "fit", ("life", 0), WEIBULL.life(0.5)), Bound("mean", "fit", ("mean_life",), 886.227)]


def observed_at_inspections(study: Study) -> list[Claim]:
    last = np.r_[np.full(52, 200), np.full(8, 600)]
    lower = np.minimum(WEIBULL.draw(study, 60) // 200 * 200, last)
    study.source("d", "lifetimes", lower=lower, upper=np.where(lower == last, np.inf, lower + 200))
    study.step("fit", "kaplan-meier", data="d", reliability_at=[400])
    return [Bound("R", "fit", ("reliability", 0), np.exp(-0.16))]


def curve(form: str, lives: Lives, units: int, study: Study) -> list[Claim]:
    watch(study, lives.draw(study, units))
    study.step("fit", "curve-fit", data="d", form=form, life_at=["B10"], draws=200)
    return [Bound("B10", "fit", ("life", 0), lives.life(0.1)), Alarm("distribution-fit", "fit")]


def assumed_shape(study: Study) -> list[Claim]:
    watch(study, WEIBULL.draw(study, 20), SCALE)
    study.step("fit", "weibayes", data="d", shape=2)
    return [Alarm("distribution-fit", "fit")]


@dataclass(frozen=True)
class System:
    parts: int
    needed: int
    units: int
    failed: float
    one_test: bool = False
    mixed_ages: bool = False

    def reliability(self) -> float:
        """The chance that enough parts work, from the generating function of their number."""
        working = np.polynomial.Polynomial([self.failed, 1 - self.failed]) ** self.parts
        return float(working.coef[self.needed :].sum())

    def __call__(self, study: Study) -> list[Claim]:
        names = [f"part{index}" for index in range(self.parts)]
        for index, name in enumerate(names):
            data = "test0" if self.one_test else f"test{index}"
            if index == 0 or not self.one_test:
                end = study.random.uniform(0, 2200, (study.samples, self.units)) if self.mixed_ages else np.inf
                watch(study, WEIBULL.draw(study, self.units), end, data)
            study.step(name, "life-fit", data=data, distribution="weibull", draws=DRAWS)

        time = float(WEIBULL.life(self.failed))
        study.step("all", "system", structure="k-of-n", k=self.needed, parts=names, reliability_at=[time])
        return [Bound("R", "all", ("reliability", 0), self.reliability())]


def replacement(study: Study) -> list[Claim]:
    watch(study, WEIBULL.draw(study, 20), study.random.uniform(0, 2200, (study.samples, 20)))
    fit(study, "weibull")
    study.step("plan", "inspection", model="fit", costs={"planned": 1, "failure": 10})

    ages = np.linspace(0.5, 2000, 4000)
    reliability = np.exp(-((ages / SCALE) ** 2))
    rates = (10 - 9 * reliability) / (np.cumsum(reliability) * 0.5)
    return [
        Bound("age", "plan", ("replacement", "age"), ages[rates.argmin()]),
        Bound("cost", "plan", ("replacement", "cost_rate"), rates.min()),
    ]


DESIGNS = [
    Design("life", "20 units of mixed ages", partial(mixed_ages, WEIBULL, 20, 2200)),
    Design("life", "10 lognormal units of mixed ages", partial(mixed_ages, LOGNORMAL, 10, 2600)),
    Design("life", "100 young units, about 5 failures", partial(mixed_ages, WEIBULL, 100, 380)),
    Design("life", "12 units, one withdrawn", partial(one_withdrawn, 12)),
    Design("life", "6 units, one withdrawn", partial(one_withdrawn, 6)),
    Design("life", "15 units inspected every 250 h", partial(inspected, 15, 250)),
    Design("life", "40 units inspected every 300 h", partial(inspected, 40, 300)),
    Design("life", "30 units, each seen once", seen_once),
    Design("life", "25 units that enter late", late_entry),
    Design("life", "18 units in staggered ovens", partial(ovens, WEIBULL, 18, (500, 2000))),
    Design("life", "12 lognormal units in staggered ovens", partial(ovens, LOGNORMAL, 12, (800, 2000))),
    Design("life", "24 units in ovens, 40 % fail", partial(ovens, WEIBULL, 24, (700, 700))),
    Design("life", "9 units in ovens, all fail", complete_ovens),
    Design("life", "100 units, of which a fifth can fail", limited),
    Design("life", "replacement, 20 units of mixed ages", replacement),
    Design("life", "`weibayes`, 20 units to a time", assumed_shape),
    Design("choice", "`auto`, 10 early failures", partial(chosen, "auto", Lives(sigma=1 / 0.7), 10)),
    Design("choice", "`auto`, 30 worn out", partial(chosen, "auto", WEIBULL, 30)),
    Design("choice", "`auto`, 15 lognormal", partial(chosen, "auto", LOGNORMAL, 15)),
    Design("choice", "`auto`, 30 loglogistic", partial(chosen, "auto", Lives("loglogistic", 0.3), 30)),
    Design("choice", "Weibull or lognormal, 15 units", partial(chosen, ["weibull", "lognormal"], WEIBULL, 15)),
    Design("observed", "95 young units and 5 old", partial(observed, lambda _: np.r_[[200] * 95, [600] * 5], 500)),
    Design("observed", "a young fleet", partial(observed, lambda s: s.random.exponential(250, (s.samples, 100)), 700)),
    Design("observed", "10 units, all fail", observed_to_the_end),
    Design("observed", "52 young units and 8 old, inspected", observed_at_inspections),
    Design("observed", "Weibull `curve-fit`, 10 units", partial(curve, "weibull", WEIBULL, 10)),
    Design("observed", "scaled `curve-fit`, 40 units", partial(curve, "scaled-exponential", Lives(sigma=1), 40)),
    Design("system", "series of 10, five units each", System(10, 10, 5, 0.01)),
    Design("system", "series of 3, 20 units of mixed ages each", System(3, 3, 20, 0.1, mixed_ages=True)),
    Design("system", "series of 4, 100 units each", System(4, 4, 100, 0.1)),
    Design("system", "parallel of 3, five units each", System(3, 1, 5, 0.2)),
    Design("system", "2 of 3, eight units each", System(3, 2, 8, 0.1)),
    Design("system", "four fits of one test", System(4, 4, 30, 0.05, one_test=True)),
]
