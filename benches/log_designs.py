"""The MTBF, the MTTR and the availability of an alarm log."""

import math
from dataclasses import dataclass

import numpy as np

from common import Floats
from trials import Bound, Claim, Design, Study

WINDOW, MEAN_REPAIR = 1000.0, 4.0

# Each unit runs this long before the window opens, so that it has forgotten its start.
RUN_IN = 1500.0


@dataclass(frozen=True)
class Log:
    """Units that run for a Weibull time and are then down for a lognormal one, again and again."""

    units: int
    outages_each: float
    uptime_shape: float = 1.0
    repair_spread: float = 0.5
    # The standard deviation of the logarithm of a unit's mean uptime.
    unit_spread: float = 0.0

    def mean_uptimes(self, random: np.random.Generator, *size: int) -> Floats:
        return WINDOW / self.outages_each * np.exp(self.unit_spread * random.normal(size=size))

    def truths(self) -> tuple[float, float]:
        """The MTBF and the availability of all such units."""
        uptimes = self.mean_uptimes(np.random.default_rng(0), 1_000_000)
        cycles = uptimes + MEAN_REPAIR
        availability = float(np.mean(uptimes / cycles))
        return availability / float(np.mean(1 / cycles)), availability

    def fill(self, study: Study) -> list[Claim]:
        cycles = int((RUN_IN / WINDOW + 1) * self.outages_each * 2 * math.exp(3 * self.unit_spread)) + 30
        size = (study.samples, self.units, cycles)

        scales = self.mean_uptimes(study.random, study.samples, self.units, 1) / math.gamma(1 + 1 / self.uptime_shape)
        uptimes = scales * study.random.weibull(self.uptime_shape, size)
        repairs = MEAN_REPAIR * study.random.lognormal(-(self.repair_spread**2) / 2, self.repair_spread, size)
        ends = np.cumsum(uptimes + repairs, axis=-1) - RUN_IN
        starts = ends - repairs

        # The log's clock starts early, since it takes no negative times.
        is_logged = (ends > 0) & (starts < WINDOW)
        unit = np.arange(self.units)[:, None]
        study.source("d", "outages", is_logged, unit=unit, start=starts + RUN_IN, end=ends + RUN_IN)
        study.step("up", "uptimes", data="d", fleet=self.units, **{"from": RUN_IN, "to": RUN_IN + WINDOW})

        mtbf, availability = self.truths()
        return [
            Bound("MTBF", "up", ("mtbf",), mtbf),
            Bound("MTTR", "up", ("mean_repair_time",), MEAN_REPAIR),
            Bound("availability", "up", ("availability",), availability),
        ]


DESIGNS = [
    Design("log", "one unit, about 10 outages", Log(1, 10).fill),
    Design("log", "one unit, about 30 outages in showers", Log(1, 30, uptime_shape=0.6).fill),
    Design("log", "20 like units, about 20 outages", Log(20, 1).fill),
    Design("log", "20 units that wear out, about 100 outages", Log(20, 5, uptime_shape=2).fill),
    Design("log", "5 unlike units, about 100 outages", Log(5, 20, unit_spread=0.5).fill),
    Design("log", "30 unlike units, about 100 outages", Log(30, 3, unit_spread=0.7).fill),
    Design("log", "one unit, about 15 repairs of very uneven length", Log(1, 15, repair_spread=1.2).fill),
    Design("log", "20 units, repairs of very uneven length", Log(20, 3, repair_spread=1.2).fill),
]
