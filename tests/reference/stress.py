"""Known acceleration, schedules, missions, hazards, ratings and plans for a mean life.

Ages under a schedule come from SciPy's adaptive quadrature, and likelihoods from its distributions.
"""

import math
from collections.abc import Callable
from functools import partial
from itertools import pairwise

import numpy as np
from scipy import integrate, optimize, stats

from cases import Array, Case, Objective, Z, gradient, hessian, maximise, root, rounded, write

BOLTZMANN = 8.617333262e-5
Frozen = stats.distributions.rv_frozen
FAMILIES: dict[str, Callable[[float | Array, float], Frozen]] = {
    "weibull": lambda mu, sigma: stats.weibull_min(1 / sigma, scale=np.exp(mu)),
    "lognormal": lambda mu, sigma: stats.lognorm(sigma, scale=np.exp(mu)),
    "loglogistic": lambda mu, sigma: stats.fisk(1 / sigma, scale=np.exp(mu)),
}
HEAT = {"column": "celsius", "law": "arrhenius", "unit": "C"}
MISSION = [{"share": 0.8, "celsius": 30}, {"share": 0.2, "celsius": 80}]


def speed(celsius: float | Array, energy: float, use: float = 50) -> Array:
    return np.exp(energy / BOLTZMANN * (1 / (use + 273.15) - 1 / (np.asarray(celsius) + 273.15)))


def mission_speed(energy: float) -> float:
    return float(sum(phase["share"] * speed(phase["celsius"], energy) for phase in MISSION))


def hazard(lives: Frozen, time: float) -> float:
    return float(lives.pdf(time) / lives.sf(time))


def wald(likelihood: Objective, best: Array, quantity: Objective) -> Array:
    slope = gradient(quantity, best)
    error = math.sqrt(slope @ np.linalg.solve(-hessian(likelihood, best), slope))
    return quantity(best) + np.array([0, -Z, Z]) * error


def profiled(likelihood: Objective, best: Array, quantity: Objective) -> Array:
    """The least and the greatest value of a quantity within the confidence region."""
    floor = likelihood(best) - Z**2 / 2
    # In these coordinates the region is nearly a ball.
    axes = np.linalg.cholesky(np.linalg.inv(-hessian(likelihood, best)))
    region = {"type": "ineq", "fun": lambda x: likelihood(best + axes @ x) - floor}
    search = {"constraints": [region], "bounds": [(-5, 5)] * len(best), "options": {"ftol": 1e-10, "maxiter": 500}}

    def end(sign: int) -> float:
        found = best + axes @ optimize.minimize(lambda x: sign * quantity(best + axes @ x), 0 * best, **search).x
        assert abs(likelihood(found) - floor) < 1e-6, found
        return quantity(found)

    return np.array([quantity(best), end(1), end(-1)])


BOUNDS = {"fisher": wald, "likelihood": profiled}


def three_ovens(family: str) -> None:
    """The parameters are μ at 50 °C, the activation energy and ln σ."""
    celsius = np.repeat([80.0, 100.0, 120.0], 8)
    lives = FAMILIES[family](9.0, 0.5).rvs(24, random_state=4) / speed(celsius, 0.6)
    time, failed = rounded(np.minimum(lives, 1500)), lives <= 1500

    def likelihood(p: Array) -> float:
        at_levels = FAMILIES[family](p[0] - np.log(speed(celsius, p[1])), math.exp(p[2]))
        return float(np.where(failed, at_levels.logpdf(time), at_levels.logsf(time)).sum())

    def on_mission(p: Array) -> Frozen:
        return FAMILIES[family](p[0] - math.log(mission_speed(p[1])), math.exp(p[2]))

    def ln_b10_at(heat: float, p: Array) -> float:
        return math.log(FAMILIES[family](p[0], math.exp(p[2])).ppf(0.1) / speed(heat, p[1]))

    best = maximise(likelihood, [9.0, 0.6, -0.7])
    case = Case(f"a mission, its hazard and a rating, {family}")
    case.csv("d", "lifetimes", "celsius,time,status", zip(celsius, time, failed, strict=True))
    for interval, bounds in BOUNDS.items():
        keys = {"distribution": family, "interval": interval, "life_at": [0.9], "hazard_at": [3000]}
        case.step(interval, "life-fit", data="d", stress=[HEAT], mission=MISSION, **keys)
        bounded = partial(bounds, likelihood, best)
        case.triple("life.0", np.exp(bounded(lambda p: math.log(on_mission(p).ppf(0.1)))), 1e-4)
        case.triple("hazard.0", np.exp(bounded(lambda p: math.log(hazard(on_mission(p), 3000)))), 2e-4)
        case.near("mission.1.damage", float(0.2 * speed(80, best[1]) / mission_speed(best[1])), 1e-5)

        def reaching(life: float, side: int, bounded: Callable[[Objective], Array] = bounded) -> float:
            return root(lambda heat: bounded(partial(ln_b10_at, heat))[side] - math.log(life), 0, 140)

        case.step(f"{interval}-index", "rating", model=interval, time=1000, reliability=0.9)
        case.triple("stress", [reaching(1000, side) for side in range(3)], 1e-4)
        case.near("halving_interval.estimate", reaching(500, 0) - reaching(1000, 0), 1e-4)


def half_known() -> None:
    """The activation energy is stated, and the Peck exponent behind it is estimated."""
    celsius, humidity = np.repeat([85.0, 85.0, 110.0], 6), np.repeat([60.0, 85.0, 85.0], 6)
    time = rounded(FAMILIES["weibull"](11, 0.4).rvs(18, random_state=2) / speed(celsius, 0.8) / (humidity / 40) ** 2.7)

    def likelihood(energy: float, p: Array) -> float:
        mu = p[0] - np.log(speed(celsius, energy)) - p[1] * np.log(humidity / 40)
        return float(FAMILIES["weibull"](mu, math.exp(p[2])).logpdf(time).sum())

    def ln_b10(p: Array) -> float:
        return math.log(FAMILIES["weibull"](p[0], math.exp(p[2])).ppf(0.1))

    case = Case("one known law and one estimated")
    case.csv("d", "lifetimes", "celsius,rh,time", zip(celsius, humidity, time, strict=True))
    stress = [HEAT | {"use": 50, "activation_energy": 0.8}, {"column": "rh", "law": "peck", "use": 40}]
    case.step("fit", "life-fit", data="d", distribution="weibull", stress=stress, interval="likelihood", life_at=[0.9])

    for index, energy in ((0, 0.72), (2, 0.88), (1, 0.8)):
        under = partial(likelihood, energy)
        best = maximise(under, [11, 2.7, -0.9])
        case.triple(f"assumed.0.cases.{index}.life.0", np.exp(profiled(under, best, ln_b10)), 1e-4)
    case.near("log_likelihood", under(best), 1e-9)
    case.triple("exponents.rh", profiled(under, best, lambda p: p[1]), 1e-4)
    case.triple("parameters.a1", [0.8 / BOLTZMANN] * 3, 1e-12)
    case.near("parameters.a2.estimate", -best[1], 1e-5)


# Each is (from, °C, whether it ramps).
SCHEDULES = {
    "steps": [(0, 70, False), (400, 90, False), (600, 110, False)],
    "ramp": [(0, 60, False), (50, 60, True), (450, 140, False)],
}


def heat_at(name: str, time: float) -> float:
    for (start, first, ramps), (end, last, _) in pairwise(SCHEDULES[name]):
        if time < end:
            return first + (last - first) * (time - start) / (end - start) if ramps else first
    return SCHEDULES[name][-1][1]


def age(name: str, time: float, energy: float) -> float:
    if time == math.inf:
        return time
    cuts = [start for start, _, _ in SCHEDULES[name] if start < time]
    pieces = pairwise([*cuts, time])
    return sum(integrate.quad(lambda s: speed(heat_at(name, s), energy), a, b, epsrel=1e-13)[0] for a, b in pieces)


def schedule_keys(name: str) -> list[dict[str, float | bool]]:
    return [{"from": start, "celsius": heat, "ramp": ramps} for start, heat, ramps in SCHEDULES[name]]


def scheduled() -> None:
    """Exact failures, failures between readouts, survivors and late entries, on two schedules."""
    rows = [("steps", 0, time, time) for time in (310, 455, 520, 590, 618, 640, 655)]
    rows += [("steps", 0, 0, 400), ("steps", 0, 550, 630), ("steps", 0, 700, math.inf), ("steps", 200, 670, 670)]
    rows += [("ramp", 0, time, time) for time in (215, 268, 290, 322, 341, 360, 385)]
    rows += [("ramp", 100, 250, 300), ("ramp", 0, 330, math.inf), ("ramp", 0, 400, math.inf)]

    def likelihood(p: Array) -> float:
        lives = FAMILIES["weibull"](p[0], math.exp(p[2]))
        total = 0.0
        for name, *times in rows:
            entry, lower, upper = (age(name, time, p[1]) for time in times)
            if lower == upper:
                total += lives.logpdf(lower) + math.log(speed(heat_at(name, times[1]), p[1]))
            else:
                total += math.log(lives.sf(lower) - lives.sf(upper))
            total -= lives.logsf(entry)
        return float(total)

    def ln_b10(p: Array) -> float:
        return math.log(FAMILIES["weibull"](p[0], math.exp(p[2])).ppf(0.1))

    case = Case("steps and a ramp, with every censoring")
    case.csv("d", "lifetimes", "rig,entry,lower,upper", rows)
    keys = {"data": "d", "distribution": "weibull", "life_at": [0.9], "schedule_by": "rig"}
    keys["schedule"] = {name: schedule_keys(name) for name in SCHEDULES}

    best = maximise(likelihood, [8.5, 0.55, -0.8])
    for interval, bounds in BOUNDS.items():
        case.step(interval, "life-fit", stress=[HEAT | {"use": 50}], interval=interval, **keys)
        case.near("log_likelihood", likelihood(best), 1e-9)
        case.triple("life.0", np.exp(bounds(likelihood, best, ln_b10)), 2e-4)
        case.triple("activation_energy", bounds(likelihood, best, lambda p: p[1]), 2e-4)
    for index, failures in enumerate((2, 3, 5, 0, 8)):
        case.equal(f"stages.{index}.failures", failures)

    def known(p: Array) -> float:
        return likelihood(np.array([p[0], 0.7, p[1]]))

    held = maximise(known, best[[0, 2]])
    case.step("known", "life-fit", stress=[HEAT | {"use": 50, "activation_energy": 0.7}], interval="likelihood", **keys)
    case.near("log_likelihood", known(held), 1e-9)
    case.triple("life.0", np.exp(profiled(known, held, lambda p: ln_b10(np.array([p[0], 0, p[1]])))), 2e-4)
    case.near("checks.lack-of-fit.statistic", 2 * (likelihood(best) - known(held)), 1e-5)


def few_failures() -> None:
    rows = [(125, 400, 1, 1), (125, 1000, 0, 44), (150, 120, 1, 1), (150, 500, 0, 19)]
    celsius, time, _, count = np.array(rows, dtype=float).T

    case = Case("known acceleration without a fit")
    case.table("study", time_unit="h")
    case.csv("d", "lifetimes", "celsius,time,status,count", rows)
    keys = {"stress": [HEAT | {"activation_energy": 0.7}], "mission": MISSION}

    def ages(energy: float) -> Array:
        return time * speed(celsius, energy) / mission_speed(energy)

    case.step("rate", "exponential-test", data="d", plan="time-terminated", stop_at_time=1000, **keys)
    for path, energy in (("fit", 0.7), ("assumed.0.cases.0.fit", 0.63), ("assumed.0.cases.2.fit", 0.77)):
        expected = np.array([2, stats.chi2.ppf(0.05, 4) / 2, stats.chi2.ppf(0.95, 6) / 2])
        case.triple(path, 1e9 * expected / (count @ ages(energy)), 1e-9)
    case.near("total_time", count @ time, 1e-12)

    case.step("wear", "weibayes", data="d", shape=2, reliability_at=[5e4], hazard_at=[5e4], **keys)
    squared_scale = count @ ages(0.7) ** 2 / expected
    case.triple("reliability.0", np.exp(-(5e4**2) / squared_scale[[0, 2, 1]]), 1e-8)
    case.triple("hazard.0", 2 * 5e4 / squared_scale, 1e-8)

    case.step("hottest", "rating", model="wear", time=2e4, reliability=0.99)
    b1_at_50 = np.sqrt(-math.log(0.99) * squared_scale[[0, 2, 1]]) * mission_speed(0.7)
    case.triple("stress", [root(lambda heat, life=life: life / speed(heat, 0.7) - 2e4, 0, 150) for life in b1_at_50])

    case.step("least", "weibayes", data="d", shape_at_least=1.2, hazard_at=[1e5], **keys)
    shapes = np.linspace(1.2, 40, 400_000)
    sums = (ages(0.7)[None, :] / 1e5) ** shapes[:, None] @ count
    case.near("hazard.0.upper", float(np.max(shapes / 1e5 * expected[2] / sums)))

    stress = [HEAT | {"use": 50, "activation_energy": 0.7}]
    totals = {"plan": "time-terminated", "failures": 0, "units": 40, "duration": 500}
    case.step("ramped", "exponential-test", stress=stress, schedule=schedule_keys("ramp"), **totals)
    case.near("mtbf.lower", 40 * age("ramp", 500, 0.7) / math.log(20), 1e-9)


def plans() -> None:
    case = Case("plans for a mean life, and at a raised stress")
    stress = [{"law": "coffin-manson", "test": 165, "use": 60, "exponent": 2.5}]
    factor = (165 / 60) ** 2.5

    def total(failures: int) -> float:
        return 8000 * float(stats.chi2.ppf(0.9, 2 * failures + 2)) / 2

    fair = next(r for r in range(99) if stats.poisson.sf(r, total(r) / 24_000) <= 0.05)
    case.step("fair", "test-plan", mean_life=8000, good_mean_life=24_000, producer_risk=0.05, units=12, stress=stress)
    case.equal("failures", fair)
    case.near("total_time", total(fair) / factor, 1e-9)
    case.near("duration", total(fair) / factor / 12, 1e-9)
    case.near("producer_risk", float(stats.poisson.sf(fair, total(fair) / 24_000)), 1e-8)
    case.near("chance_of_passing.2.chance", float(stats.poisson.cdf(fair, total(fair) / 16_000)), 1e-8)
    case.near("assumed.0.cases.0.duration", total(fair) / factor**0.9 / 12, 1e-9)

    case.step("units", "test-plan", mean_life=8000, failures=1, duration=500, stress=stress)
    case.equal("units", math.ceil(total(1) / factor / 500))

    heat = [HEAT | {"use": 50, "activation_energy": 0.7}]
    goal = {"reliability": 0.95, "time": 3000, "shape": 1.5, "units": 10}
    case.step("steps", "test-plan", stress=heat, schedule=schedule_keys("steps"), **goal)
    needed = 3000 * (math.log(0.1) / 10 / math.log(0.95)) ** (1 / 1.5)
    case.near("duration", root(lambda time: age("steps", time, 0.7) - needed, 1, 2000), 1e-9)


def other_hazards() -> None:
    case = Case("hazards of a system and of a Wiener process")
    parts = {"a": stats.weibull_min(2, scale=100), "b": stats.lognorm(0.8, scale=math.exp(4.5))}
    case.step("a", "life-model", distribution="weibull", parameters={"shape": 2, "scale": 100})
    case.step("b", "life-model", distribution="lognormal", parameters={"mu": 4.5, "sigma": 0.8})

    def ln_two_of_three(time: Array) -> float:
        a, b = (part.sf(time[0]) for part in parts.values())
        return math.log(a * a + 2 * a * (1 - a) * b)

    case.step("system", "system", structure="k-of-n", k=2, parts=["a", "a", "b"], hazard_at=[60])
    case.near("hazard.0.estimate", -gradient(ln_two_of_three, np.array([60.0]), 1e-3)[0], 1e-7)

    # Without a prior, w is Gamma(2, ½·Σ(Δy − 1)²) and the drift is normal about 1 with the variance 1/(5w).
    rises = np.array([0.8, 1.3, 0.9, 1.2, 0.8])
    case.csv("unit", "degradation", "time,value", enumerate(np.r_[0, np.cumsum(rises)]))
    random = np.random.default_rng(3)
    precision = random.gamma(2, 2 / ((rises - 1) ** 2).sum(), 1_000_000)
    drift = random.normal(1, 1 / np.sqrt(5 * precision))
    passage = stats.invgauss(1 / (4 * drift[drift > 0] * precision[drift > 0]), scale=16 * precision[drift > 0])
    density, surviving = passage.pdf(3.8), passage.sf(3.8)

    case.step("update", "wiener-update", data="unit", threshold=9, hazard_at=[8.8])
    case.near("hazard.0.estimate", density.sum() / (surviving.sum() + (drift <= 0).sum()), 5e-3)
    case.percentiles("hazard.0", density / surviving)


if __name__ == "__main__":
    for name in FAMILIES:
        three_ovens(name)
    half_known()
    scheduled()
    few_failures()
    plans()
    other_hazards()
    write(__file__)
