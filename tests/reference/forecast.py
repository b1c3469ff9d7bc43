"""Forecasts by exact convolution and by simulating the fleet, and reliability growth, with SciPy."""

import numpy as np
from scipy import integrate, stats

from cases import SIDES, TAILS, Array, Case, Z, gradient, hessian, maximise, root, rounded, write

RANDOM = np.random.default_rng(5)
LIVES = stats.weibull_min(2.5, scale=1000)
STATED = {"distribution": "weibull", "parameters": {"shape": 2.5, "scale": 1000}}
FLEET = [(0, 30), (150, 80), (420, 45), (700, 20), (1100, 6)]


def fleet_case(name: str) -> Case:
    case = Case(name)
    case.csv("d", "lifetimes", "time,status,count", [(age, 0, units) for age, units in FLEET])
    case.step("life", "life-model", **STATED)
    return case


def whole_bounds(case: Case, path: str, masses: Array) -> None:
    reached = np.cumsum(masses)
    for side, tail in zip(SIDES, TAILS, strict=True):
        case.within(f"{path}.{side}", float(np.searchsorted(reached, tail)), 0)


def by_convolution() -> None:
    times, warranty, shipments = [100, 400, 900], 1000, [[0, 25], [300, 60], [900, 500]]
    case = fleet_case("a warranty and shipments")
    case.step("next", "forecast", model="life", data="d", at=times, warranty=warranty, shipments=shipments, cost=40)
    case.equal("at_risk", 181)
    case.equal("in_warranty", 175)
    case.equal("shipped", 85)

    def masses(start: float, end: float) -> Array:
        total = np.ones(1)
        for age, units in FLEET + [(-time, units) for time, units in shipments]:
            now, before, after = LIVES.sf(np.clip([age, age + start, age + end], 0, warranty))
            total = np.convolve(total, stats.binom.pmf(np.arange(units + 1), units, (before - after) / now))
        return total

    for index, (start, end) in enumerate(zip([0, *times], times, strict=False)):
        so_far, period = masses(0, end), f"periods.{index}"
        mean = so_far @ np.arange(len(so_far))
        case.triple(f"{period}.expected", [mean, None, None], 1e-9)
        case.near(f"{period}.cost.estimate", 40 * mean, 1e-9)
        case.equal(f"{period}.spares", int(np.searchsorted(np.cumsum(so_far), 0.9)))
        whole_bounds(case, f"{period}.count", so_far)
        whole_bounds(case, f"{period}.in_period", masses(start, end))


def with_replacement(warranty: float | None) -> None:
    """Each place is followed through its units, until one outlives the warranty."""
    repeats, times = 60_000, [500, 2600]
    counts = np.zeros((2, repeats))
    for age, units in [*FLEET, (-800, 40)]:
        life = LIVES.isf(RANDOM.uniform(size=(repeats, units)) * LIVES.sf(age))
        time = -age + np.where(life <= (warranty or np.inf), life, np.inf)
        while (time <= times[1]).any():
            counts += [(time <= end).sum(1) for end in times]
            life = 1000 * RANDOM.weibull(2.5, time.shape)
            time = time + np.where(life <= (warranty or np.inf), life, np.inf)

    case = fleet_case(f"replacement, with a warranty of {warranty}")
    case.step(
        "next", "forecast", model="life", data="d", at=times, warranty=warranty, shipments=[[800, 40]], replace=True
    )
    for path, seen in (("0.count", counts[0]), ("1.count", counts[1]), ("1.in_period", counts[1] - counts[0])):
        case.within(f"periods.{path}.estimate", seen.mean(), 4 * seen.std() / np.sqrt(repeats))
        case.percentiles(f"periods.{path}", seen, repeats)


def with_the_error_of_a_fit() -> None:
    """On complete lognormal data, σ² is a scaled inverse χ² and μ is normal given σ."""
    times, repeats = rounded(np.exp(RANDOM.normal(7, 0.5, 8))), 400_000
    logs = np.log(times)
    sigma = logs.std() * np.sqrt(8 / RANDOM.chisquare(7, repeats))
    mu = RANDOM.normal(logs.mean(), sigma / np.sqrt(8))

    def chance(age: float, mu: Array, sigma: Array) -> Array:
        return -np.expm1(
            np.subtract(*(stats.lognorm.logsf(time, sigma, scale=np.exp(mu)) for time in (age + 300, age)))
        )

    case = fleet_case("the error of a fit")
    case.table("data.test", kind="lifetimes", failures=times)
    case.step("fit", "life-fit", data="test", distribution="lognormal")
    case.step("next", "forecast", model="fit", data="d", at=[300], draws=10_000)
    estimate = sum(units * chance(age, logs.mean(), logs.std()) for age, units in FLEET)
    case.near("periods.0.expected.estimate", estimate)
    case.percentiles("periods.0.expected", sum(units * chance(age, mu, sigma) for age, units in FLEET))
    case.percentiles("periods.0.count", sum(RANDOM.binomial(units, chance(age, mu, sigma)) for age, units in FLEET))


def without_failures() -> None:
    """Weibayes bounds the one unknown factor, so its curve also bounds the units that have survived."""
    case = fleet_case("no failure yet")
    case.step("bound", "weibayes", data="d", shape=2)
    case.step("next", "forecast", model="bound", data="d", at=[300])

    rate = -np.log(0.05) / sum(units * age**2 for age, units in FLEET)
    upper = sum(units * -np.expm1(rate * (age**2 - (age + 300) ** 2)) for age, units in FLEET)
    case.triple("periods.0.expected", [None, None, upper])


def many_ages() -> None:
    """The rows of `large_sample` in tests/suite/reference.rs, of which a few thousand stand in for all."""
    row, prime = np.arange(1, 30_001), 30_011
    life = 1000 / (1 + row % 3) * (-np.log(row * 7919 % prime / prime)) ** (1 / 1.7)
    end = 100 + row * 4801 % prime / 20
    age = end[life > end]

    case = Case("many ages")
    case.table("data.d", kind="lifetimes", file="large.csv", columns={"time": "time", "status": "status"})
    case.step("life", "life-model", **STATED)
    case.step("next", "forecast", model="life", data="d", at=[200])
    case.near("periods.0.expected.estimate", (1 - LIVES.sf(age + 200) / LIVES.sf(age)).sum(), 1e-8)
    case.near("so_far.expected", -LIVES.logsf(np.minimum(life, end)).sum(), 1e-6)
    case.equal("checks.past-failures.status", "warn")


def growth() -> None:
    """For one system that stopped at its nth failure, n²·(true MTBF)/(its estimate) is 1 over a product of gammas."""
    times = rounded(3 * np.cumsum(RANDOM.exponential(size=12)) ** 1.6)
    shape = 12 / np.log(times[-1] / times).sum()
    mtbf = times[-1] / 12 / shape

    def product_below(value: float) -> float:
        return integrate.quad(lambda x: stats.gamma.pdf(x, 11) * stats.gamma.cdf(value / x, 12), 0, np.inf)[0]

    case = Case("growth until a failure")
    case.csv("d", "repairs", "time", times[:, None])
    case.step("growth", "repairable", data="d", count_at=[2000])
    bounds = [144 * mtbf / root(lambda value, tail=tail: product_below(value) - 1 + tail, 1, 1000) for tail in TAILS]
    case.triple("current_mtbf", [mtbf, *bounds], 1e-5)

    case.near("projected.0.estimate", 12 * (2000 / times[-1]) ** shape)
    counts = RANDOM.gamma(12, size=400_000) * (2000 / times[-1]) ** (shape * RANDOM.gamma(11, size=400_000) / 12)
    case.percentiles("projected.0", counts, 10**9)
    case.near("projected.0.further.estimate", 12 * (2000 / times[-1]) ** shape - 12)
    case.near("projected.0.mtbf.estimate", mtbf * (2000 / times[-1]) ** (1 - shape))


def growth_of_a_fleet() -> None:
    ends = [900, 600, 350]
    repairs = [rounded(end * RANDOM.uniform(size=size) ** 1.5) for end, size in zip(ends, (9, 7, 4), strict=True)]
    rows = [(unit, time, "repair") for unit, times in enumerate(repairs) for time in np.sort(times)]
    rows += [(unit, end, "end") for unit, end in enumerate(ends)]

    def ln_count(p: Array, age: Array) -> Array:
        return np.exp(p[0]) * (np.log(age) - p[1])

    def ln_rate(p: Array, age: Array) -> Array:
        return ln_count(p, age) + p[0] - np.log(age)

    def height(p: Array) -> float:
        return ln_rate(p, np.concatenate(repairs)).sum() - np.exp(ln_count(p, np.array(ends))).sum()

    best = maximise(height, [-0.4, 3.5])
    covariance = np.linalg.inv(-hessian(height, best))
    case = Case("growth of a fleet, with Fisher bounds")
    case.csv("d", "repairs", "unit,time,status", rows)
    case.step("growth", "repairable", data="d", count_at=[1500], interval="fisher")
    for path, logarithm in (("current_mtbf", lambda p: -ln_rate(p, 900)), ("projected.0", lambda p: ln_count(p, 1500))):
        slopes = gradient(logarithm, best)
        margin = Z * np.sqrt(slopes @ covariance @ slopes)
        case.triple(path, np.exp(logarithm(best) + np.array([0, -margin, margin])), 1e-5)


by_convolution()
with_replacement(None)
with_replacement(900)
for part in (with_the_error_of_a_fit, without_failures, many_ages, growth, growth_of_a_fleet):
    part()
write(__file__)
