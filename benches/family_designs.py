"""The gamma distribution, thresholds, mixtures, and a prior on the Weibull shape."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from statistics import NormalDist

import numpy as np

from common import Floats
from trials import Alarm, Bound, Claim, Design, Study

DRAWS = 1000


def observe(study: Study, life: Floats, end: float = np.inf, every: float = 0.0) -> None:
    """Until `end`, and only at inspections if they come `every` so often."""
    if not every:
        study.source("d", "lifetimes", time=np.minimum(life, end), status=life <= end)
        return
    found = every * np.ceil(life / every)
    study.source("d", "lifetimes", lower=np.minimum(found - every, end), upper=np.where(found > end, np.inf, found))


def b_lives(life_at: Callable[[float], float]) -> list[Claim]:
    return [
        Bound(f"B{percent}", "fit", ("life", index), life_at(percent / 100))
        for index, percent in enumerate((1, 10, 50))
    ]


def fit(study: Study, **keys: object) -> None:
    study.step("fit", "life-fit", data="d", life_at=["B1", "B10", "B50"], draws=DRAWS, **keys)


def inverse(share_failed: Callable[[float], float], share: float) -> float:
    low, high = 1e-9, 1e9
    while high > low * (1 + 1e-10):
        middle = (low * high) ** 0.5
        low, high = (middle, high) if share_failed(middle) < share else (low, middle)
    return low


def gamma(units: int, end: float, study: Study) -> list[Claim]:
    """Shape 3 and scale 100."""
    observe(study, study.random.gamma(3, 100, (study.samples, units)), end)
    fit(study, distribution="gamma")

    def share_failed(time: float) -> float:
        return float(1 - np.exp(-time / 100) * (1 + time / 100 + (time / 100) ** 2 / 2))

    shape = Bound("shape", "fit", ("parameters", "shape"), 3)
    return [*b_lives(partial(inverse, share_failed)), shape, Alarm("distribution-fit", "fit")]


@dataclass(frozen=True)
class Threshold:
    """`spread` is the Weibull shape or the lognormal σ, of the life after the threshold. Its scale is 100."""

    family: str
    spread: float
    threshold: float
    units: int
    end: float = np.inf
    every: float = 0.0

    def life_at(self, share: float) -> float:
        if self.family == "weibull-3":
            return float(self.threshold + 100 * (-np.log1p(-share)) ** (1 / self.spread))
        return float(self.threshold + 100 * np.exp(self.spread * NormalDist().inv_cdf(share)))

    def __call__(self, study: Study) -> list[Claim]:
        shares = study.random.uniform(size=(study.samples, self.units))
        observe(study, np.vectorize(self.life_at)(shares), self.end, self.every)
        fit(study, distribution=self.family)

        threshold = Bound("threshold", "fit", ("parameters", "threshold"), self.threshold)
        return [*b_lives(self.life_at), threshold, Alarm("distribution-fit", "fit"), Alarm("plain-family", "fit", True)]


@dataclass(frozen=True)
class Mixture:
    """Two Weibull populations, each as (shape, scale)."""

    fraction: float
    weak: tuple[float, float]
    strong: tuple[float, float]
    units: int
    end: float = np.inf
    every: float = 0.0

    def share_failed(self, time: float) -> float:
        weak, strong = (-np.expm1(-((time / scale) ** shape)) for shape, scale in (self.weak, self.strong))
        return float(self.fraction * weak + (1 - self.fraction) * strong)

    def __call__(self, study: Study) -> list[Claim]:
        size = (study.samples, self.units)
        weak, strong = (scale * study.random.weibull(shape, size) for shape, scale in (self.weak, self.strong))
        observe(study, np.where(study.random.uniform(size=size) < self.fraction, weak, strong), self.end, self.every)
        fit(study, distribution="weibull", components=2)

        claims = [*b_lives(partial(inverse, self.share_failed)), Alarm("plain-family", "fit", True)]
        if self.fraction:
            claims += [
                Bound("fraction", "fit", ("parameters", "fraction"), self.fraction),
                Alarm("distribution-fit", "fit"),
            ]
        return claims


def informed(units: int, failures: int, study: Study, shape: float | None = None) -> list[Claim]:
    """The test stops at a failure. Without a `shape`, each sample's is drawn from the prior."""
    deviation = np.log(2) / 2 / NormalDist().inv_cdf(0.995)
    shapes = np.exp(study.random.normal(np.log(4.5) / 2, deviation, (study.samples, 1))) if shape is None else shape
    life = 1000 * np.sort(study.random.exponential(size=(study.samples, units))) ** (1 / shapes)
    end = life[:, failures - 1 : failures]
    study.source("d", "lifetimes", time=np.minimum(life, end), status=life <= end)
    study.step(
        "fit", "life-fit", data="d", distribution="weibull", shape_between=[1.5, 3], life_at=["B10", "B50"], draws=DRAWS
    )

    conflict = Alarm("prior-conflict", "fit", shape is not None)
    if shape is not None:
        return [conflict]
    truths = [1000 * (-np.log1p(-share)) ** (1 / np.ravel(shapes)) for share in (0.1, 0.5)]
    return [Bound("B10", "fit", ("life", 0), truths[0]), Bound("B50", "fit", ("life", 1), truths[1]), conflict]


DESIGNS = [
    Design("gamma", "10 units", partial(gamma, 10, np.inf), 0.5),
    Design("gamma", "60 units, about 11 failures", partial(gamma, 60, 150), 0.5),
    Design("threshold", "Weibull, shape 1.5, 30 units", Threshold("weibull-3", 1.5, 100, 30), 0.5),
    Design("threshold", "Weibull, shape 1.3, 100 units", Threshold("weibull-3", 1.3, 100, 100), 0.5),
    Design("threshold", "Weibull, shape 3, 50 units", Threshold("weibull-3", 3, 200, 50), 0.5),
    Design("threshold", "Weibull, shape 2, 100 units, 30 % failed", Threshold("weibull-3", 2, 100, 100, 160), 0.5),
    Design("threshold", "Weibull, shape 2, 80 units, inspected", Threshold("weibull-3", 2, 90, 80, 300, 20), 0.5),
    Design("threshold", "Weibull, shape 2, 30 units, no threshold", Threshold("weibull-3", 2, 0, 30), 0.5),
    Design("threshold", "lognormal, σ 0.8, 40 units", Threshold("lognormal-3", 0.8, 100, 40), 0.5),
    Design("mixture", "a quarter weak, well apart, 60 units", Mixture(0.25, (1.5, 60), (5, 330), 60), 0.25),
    Design(
        "mixture",
        "infant failures and wear-out, 100 units, 75 % failed",
        Mixture(0.2, (0.8, 70), (5, 330), 100, 340),
        0.25,
    ),
    Design("mixture", "two halves that overlap, 100 units", Mixture(0.5, (3, 150), (4, 330), 100), 0.25),
    Design("mixture", "a tenth weak, 200 units, inspected", Mixture(0.1, (2, 70), (5, 330), 200, 400, 20), 0.25),
    Design("mixture", "a third weak, 30 units", Mixture(0.33, (4, 100), (4, 330), 30), 0.25),
    Design("mixture", "one population, 50 units", Mixture(0, (2, 100), (2, 100), 50), 0.25),
    Design("prior", "1 failure of 10", partial(informed, 10, 1)),
    Design("prior", "4 failures of 30", partial(informed, 30, 4)),
    Design("prior", "5 failures of 30, of shape 0.7", partial(informed, 30, 5, shape=0.7), 0.25),
]
