"""Schedules, missions, known acceleration, hazards and ratings. Lives at 40 °C are those of `Lives`."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from common import BOLTZMANN, Floats, Json, arrhenius
from life_designs import DRAWS, ENERGY, HEAT, LOGNORMAL, OVENS, SCALE, USE, WEIBULL, Lives, fit, watch
from trials import Alarm, Bound, Claim, Design, Flags, Study
from wear_designs import THRESHOLD, Wiener

EXPONENT = 4.0
LOAD = [{"column": "load", "law": "inverse-power", "use": 10}]
KNOWN_HEAT = [HEAT[0] | {"activation_energy": ENERGY}]
MISSION = [{"share": 0.9, "celsius": 25}, {"share": 0.1, "celsius": 75}]


def speed(celsius: float) -> float:
    return math.exp(ENERGY / BOLTZMANN * (1 / (USE + 273.15) - 1 / (celsius + 273.15)))


@dataclass(frozen=True)
class Steps:
    """Temperatures, each from its time on, and the time at which the test ends."""

    starts: tuple[float, ...]
    celsius: tuple[float, ...]
    end: float

    def keys(self) -> list[Json]:
        return [{"from": start, "celsius": heat} for start, heat in zip(self.starts, self.celsius, strict=True)]

    def times(self, ages: Floats, boost: float = 1.0) -> Floats:
        """When units reach these ages in use. `boost` makes the last step faster than its law."""
        speeds = np.array([speed(heat) for heat in self.celsius])
        speeds[-1] *= boost
        corners = np.array([*self.starts, 1e9])
        return np.asarray(np.interp(ages, np.r_[0, np.cumsum(speeds * np.diff(corners))], corners))


TWO_STEPS = Steps((0, 200), (60, 90), 260)
FOUR_STEPS = Steps((0, 120, 170, 195), (60, 75, 90, 105), 215)


def hazard(lives: Lives, time: float) -> float:
    z = math.log(time / SCALE) / lives.sigma
    of_z = {
        "weibull": math.exp(z),
        "lognormal": NormalDist().pdf(z) / NormalDist().cdf(-z),
        "loglogistic": 1 / (1 + math.exp(-z)),
    }
    return of_z[lives.family] / lives.sigma / time


def energy(counted: Flags | None = None) -> Bound:
    return Bound("energy", "fit", ("activation_energy",), ENERGY, counted)


def stepped(lives: Lives, steps: Steps, units: int, study: Study) -> list[Claim]:
    times = steps.times(lives.draw(study, units))
    watch(study, times, steps.end)
    fit(study, lives.family, stress=HEAT, schedule=steps.keys())

    counted = np.asarray((times < steps.starts[-1]).sum(axis=1) >= 2)
    alarms = ["distribution-fit", "lack-of-fit"] if len(steps.starts) > 2 else ["distribution-fit"]
    return [lives.b_lives(counted)[1], energy(counted), *(Alarm(check, "fit") for check in alarms)]


def other_mechanism(study: Study) -> list[Claim]:
    watch(study, FOUR_STEPS.times(WEIBULL.draw(study, 40), boost=5), FOUR_STEPS.end)
    fit(study, "weibull", stress=HEAT, schedule=FOUR_STEPS.keys())
    return [Alarm("lack-of-fit", "fit", is_due=True)]


def inspected_steps(study: Study) -> list[Claim]:
    readouts = np.array([0, 60, 120, 145, 170, 182, 195, 205, FOUR_STEPS.end, np.inf])
    found = np.searchsorted(readouts, FOUR_STEPS.times(WEIBULL.draw(study, 40)))
    study.source("d", "lifetimes", True, lower=readouts[found - 1], upper=readouts[found])
    fit(study, "weibull", stress=HEAT, schedule=FOUR_STEPS.keys())
    return [WEIBULL.b_lives()[1], energy()]


def two_ramps(study: Study) -> list[Claim]:
    """From no load, at 1 and at 0.05 in a unit of time: the age is (rate·t/10)^n·t/(n + 1)."""
    rate = np.repeat([1.0, 0.05], 8)
    times = ((EXPONENT + 1) * WEIBULL.draw(study, 16) * (10 / rate) ** EXPONENT) ** (1 / (EXPONENT + 1))
    watch(study, times, rig=np.repeat([1, 2], 8))

    def ramp(length: float) -> list[Json]:
        return [{"from": 0, "load": 0, "ramp": True}, {"from": length, "load": 100}]

    fit(study, "weibull", stress=LOAD, schedule_by="rig", schedule={"1": ramp(100), "2": ramp(2000)})
    exponent = Bound("exponent", "fit", ("exponents", "load"), EXPONENT)
    return [WEIBULL.b_lives()[1], exponent, Alarm("equal-spread", "fit"), Alarm("lack-of-fit", "fit")]


def known_steps(true_to_law: bool, study: Study) -> list[Claim]:
    times = TWO_STEPS.times(WEIBULL.draw(study, 20), boost=1 if true_to_law else 5)
    watch(study, times, TWO_STEPS.end)
    fit(study, "weibull", stress=KNOWN_HEAT, schedule=TWO_STEPS.keys())
    alarm = Alarm("lack-of-fit", "fit", is_due=not true_to_law)
    return [*WEIBULL.b_lives(), alarm] if true_to_law else [alarm]


def ovens(lives: Lives, each: int, study: Study, end: ArrayLike = 350) -> Flags:
    celsius = np.repeat(OVENS, each)
    return watch(study, lives.draw(study, len(celsius)) * np.exp(arrhenius(celsius, ENERGY, USE)), end, celsius=celsius)


def known_ovens(study: Study) -> list[Claim]:
    ovens(WEIBULL, 4, study, end=100)
    study.step("fit", "weibayes", data="d", shape=2, stress=KNOWN_HEAT, life_at=["B1", "B10"])
    return [WEIBULL.b_lives()[1], Alarm("lack-of-fit", "fit")]


def mission(lives: Lives, each: int, end: float | None, study: Study) -> list[Claim]:
    """Without an `end`, the units are of mixed ages."""
    ovens(lives, each, study, end or study.random.uniform(100, 600, (study.samples, len(OVENS) * each)))
    heat = {key: value for key, value in HEAT[0].items() if key != "use"}
    fit(study, lives.family, stress=[heat], mission=MISSION)

    mean_speed = sum(phase["share"] * speed(phase["celsius"]) for phase in MISSION)
    return [Bound("B10", "fit", ("life", 1), lives.life(0.1) / mean_speed)]


def rating(study: Study) -> list[Claim]:
    """The median life at 45 °C is to be reached."""
    ovens(LOGNORMAL, 6, study)
    fit(study, "lognormal", stress=HEAT)
    study.step("index", "rating", model="fit", time=SCALE / speed(45))

    kelvin = 45 + 273.15
    halving = 1 / (1 / kelvin - math.log(2) * BOLTZMANN / ENERGY) - kelvin
    return [Bound("rating", "index", ("stress",), 45), Bound("halving", "index", ("halving_interval",), halving)]


def hazards(lives: Lives, step: str = "fit") -> list[Claim]:
    return [Bound(f"h({time})", step, ("hazard", index), hazard(lives, time)) for index, time in enumerate((300, 900))]


def hazard_of_fit(lives: Lives, units: int, end: float | None, study: Study) -> list[Claim]:
    """Without an `end`, the units are of mixed ages."""
    watch(study, lives.draw(study, units), end or study.random.uniform(0, 2200, (study.samples, units)))
    study.step("fit", "life-fit", data="d", distribution=lives.family, hazard_at=[300, 900], draws=DRAWS)
    return hazards(lives)


def hazard_of_pair(study: Study) -> list[Claim]:
    for part in ("a", "b"):
        watch(study, WEIBULL.draw(study, 10), name=f"{part}-lives")
        study.step(part, "life-fit", data=f"{part}-lives", distribution="weibull", draws=DRAWS)
    study.step("pair", "system", structure="parallel", parts=["a", "b"], hazard_at=[600])

    failed = -math.expm1(-(0.6**2))
    return [Bound("h(600)", "pair", ("hazard", 0), 2 * hazard(WEIBULL, 600) * failed / (1 + failed))]


def hazard_of_steps(study: Study) -> list[Claim]:
    watch(study, TWO_STEPS.times(WEIBULL.draw(study, 30)), TWO_STEPS.end)
    keys = {"stress": HEAT, "schedule": TWO_STEPS.keys(), "hazard_at": [300, 900]}
    study.step("fit", "life-fit", data="d", distribution="weibull", **keys)
    return hazards(WEIBULL)


def hazard_of_flawed(study: Study) -> list[Claim]:
    watch(study, np.where(study.random.random((study.samples, 100)) < 0.2, WEIBULL.draw(study, 100), np.inf), 2500)
    study.step("fit", "life-fit", data="d", distribution="weibull", limited_population=True, hazard_at=[600])

    flawed = 0.2 * math.exp(-(0.6**2))
    return [Bound("h(600)", "fit", ("hazard", 0), hazard(WEIBULL, 600) * flawed / (0.8 + flawed))]


def hazard_of_wiener(study: Study) -> list[Claim]:
    fleet = Wiener()
    fleet.paths(study, "earlier", 8, 10)
    study.step("prior", "wiener-prior", threshold=THRESHOLD, paths="earlier", hazard_at=[850], draws=200)

    many = fleet.lives(Study(study.folder, 1, np.random.default_rng(0)), 4_000_000)
    truth = np.mean(np.abs(many - 850) < 5) / 10 / np.mean(many > 850)
    return [Bound("h(850)", "prior", ("hazard", 0), truth)]


FILLS: dict[str, Callable[[Study], list[Claim]]] = {
    "two steps, 20 units": partial(stepped, WEIBULL, TWO_STEPS, 20),
    "four steps, 15 units": partial(stepped, WEIBULL, FOUR_STEPS, 15),
    "four steps, 40 lognormal units": partial(stepped, LOGNORMAL, FOUR_STEPS, 40),
    "four steps, 40 units at 8 readouts": inspected_steps,
    "four steps, 40 units, the last step 5 times too fast": other_mechanism,
    "two ramps from no load, 8 units each": two_ramps,
    "two steps under a known law, 20 units": partial(known_steps, True),
    "the same, the last step 5 times too fast": partial(known_steps, False),
    "`weibayes` under a known law, 3 ovens of 4": known_ovens,
    "a mission, 3 ovens of 3, all failed": partial(mission, WEIBULL, 3, math.inf),
    "a mission, 3 ovens of 5, about 8 fail": partial(mission, WEIBULL, 5, 110),
    "a mission, 3 ovens of 6, stopped at a time": partial(mission, WEIBULL, 6, 350),
    "a mission, 3 ovens of 6 lognormal units of mixed ages": partial(mission, LOGNORMAL, 6, None),
    "a thermal index, 3 ovens of 6 lognormal units": rating,
    "hazard, 6 units": partial(hazard_of_fit, WEIBULL, 6, math.inf),
    "hazard, 15 lognormal units stopped at the median": partial(hazard_of_fit, LOGNORMAL, 15, SCALE),
    "hazard, 20 loglogistic units of mixed ages": partial(hazard_of_fit, Lives("loglogistic"), 20, None),
    "hazard, two steps, 30 units": hazard_of_steps,
    "hazard, 100 units, of which a fifth can fail": hazard_of_flawed,
    "hazard, a Wiener prior of 8 paths": hazard_of_wiener,
    "hazard, a parallel pair of 10 units each": hazard_of_pair,
}
DESIGNS = [Design("stress", title, fill) for title, fill in FILLS.items()]
