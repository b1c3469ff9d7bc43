"""Systems, failure modes, repairable fleets and sensitivity."""

import math
from collections.abc import Callable
from itertools import product

import numpy as np
from cases import Array, Case, Z, hessian, maximise, root, rounded, write
from life import Model, expect, fit, stopped
from scipy import integrate, special, stats


def at_least(needed: int, parts: list[float]) -> float:
    """By listing every state of the parts."""
    states = (state for state in product([0, 1], repeat=len(parts)) if sum(state) >= needed)
    return sum(math.prod(r if works else 1 - r for r, works in zip(parts, state)) for state in states)


def stated_systems() -> None:
    case = Case("systems of stated parts")
    case.step("a", "life-model", distribution="weibull", parameters={"shape": 2, "scale": 1000})
    case.step("b", "life-model", distribution="lognormal", parameters={"mu": 7, "sigma": 1.2})
    case.step("c", "life-model", distribution="exponential", parameters={"rate": 0.0004})
    curves: dict[str, Callable[[float], float]] = {
        "a": stats.weibull_min(2, scale=1000).sf,
        "b": stats.lognorm(1.2, scale=math.exp(7)).sf,
        "c": stats.expon(scale=2500).sf,
    }
    systems = [
        ("chain", "series", 3, ["a", "b", "c"]),
        ("spares", "parallel", 1, ["a", "a", "b"]),
        ("vote", "k-of-n", 3, ["a", "b", "b", "c", "c"]),
        ("nested", "series", 2, ["spares", "vote"]),
    ]
    for name, structure, needed, parts in systems:
        curve = curves[name] = lambda t, needed=needed, parts=parts: at_least(
            needed, [curves[part](t) for part in parts]
        )
        k = needed if structure == "k-of-n" else None
        case.step(name, "system", structure=structure, k=k, parts=parts, reliability_at=[20, 900], life_at=["B10"])
        case.near("reliability.0.estimate", curve(20))
        case.near("reliability.1.estimate", curve(900), 1e-9)
        case.near("life.0.estimate", root(lambda t: curve(t) - 0.9, 1, 1e4), 1e-8)
        case.near(
            "mean_life.estimate", integrate.quad(lambda x: math.exp(x) * curve(math.exp(x)), -20, 20, limit=200)[0]
        )


def system_bounds() -> None:
    random, case = np.random.default_rng(1), Case("bounds of systems")
    case.step("a", "exponential-test", plan="failure-terminated", failures=5, total_time=10_000)
    case.step("b", "exponential-test", plan="failure-terminated", failures=12, total_time=9000)
    case.step("c", "life-model", distribution="exponential", parameters={"rate": 0.0004})
    case.step("d", "exponential-test", plan="time-terminated", failures=0, total_time=20_000)
    a, b = random.gamma(5, 1e-4, 10**6), random.gamma(12, 1 / 9000, 10**6)
    keys = {"reliability_at": [200], "life_at": ["B10"]}
    for name, parts, rate in [("chain", ["a", "b", "c"], a + b + 0.0004), ("copies", ["a", "a", "a"], 3 * a)]:
        case.step(name, "system", structure="series", parts=parts, interval="draws", **keys)
        case.percentiles("reliability.0", np.exp(-200 * rate))
        case.percentiles("life.0", -math.log(0.9) / rate)
        case.percentiles("mean_life", 1 / rate, 2000)
    case.step("spares", "system", structure="parallel", parts=["a", "b"], interval="draws", **keys)
    case.percentiles("reliability.0", 1 - np.expm1(-200 * a) * np.expm1(-200 * b))
    case.percentiles("mean_life", 1 / a + 1 / b - 1 / (a + b), 2000)
    case.step("unfailed", "system", structure="series", parts=["c", "d"], **keys)
    case.near("reliability.0.lower", math.exp(-200 * (0.0004 - math.log(0.05) / 20_000)))


def modes() -> None:
    random = np.random.default_rng(2)
    wear, shock = rounded(300 * random.weibull(4, 30)), rounded(500 * random.weibull(1, 30))
    times = np.minimum(np.minimum(wear, shock), 330)
    labels = np.where(times == wear, "wear", np.where(times == shock, "shock", ""))
    case, reliability = Case("competing modes, joined again"), 1.0
    case.csv(
        "lives",
        "lifetimes",
        "time,status,mode",
        [(time, int(label != ""), label) for time, label in zip(times, labels)],
    )
    for mode, lives in [("wear", wear), ("shock", shock)]:
        model = Model("weibull", stopped(lives, times))
        fit(case, mode, "weibull", "fisher", 150, mode=mode)
        expect(case, model, "fisher", 150)
        reliability *= stats.gumbel_l.sf(model.score(150)(model.best))
    case.step("both", "system", structure="series", parts=["wear", "shock"], reliability_at=[150])
    case.near("reliability.0.estimate", reliability)


def repairable() -> None:
    random, ends = np.random.default_rng(3), np.array([40, 55, 55, 70, 90, 100])
    repairs = [
        np.ceil(end * random.uniform(size=random.poisson((end / 25) ** 1.8)) ** (1 / 1.8) / 5) * 5 for end in ends
    ]
    repairs[0], repairs[1] = np.array([]), np.append(repairs[1], [55, 55])
    case = Case("a repairable fleet with ties, and repairs at the end of watching")
    rows = [(f"u{unit}", time, 1) for unit, times in enumerate(repairs) for time in times]
    case.csv("fleet", "repairs", "unit,time,status", [(f"u{unit}", end, 0) for unit, end in enumerate(ends)] + rows)
    case.step("repairs", "repairable", data="fleet", interval="fisher", count_at=[30, 55, 72, 100])
    ages = np.concatenate(repairs)
    grid = np.unique(ages)
    counts, watched = np.array([(times[:, None] == grid).sum(0) for times in repairs]), ends[:, None] >= grid
    means = counts.sum(0) / watched.sum(0)
    for index, time in enumerate([30, 55, 72, 100]):
        total = means[grid <= time].sum()
        error = np.linalg.norm((watched * (counts - means) / watched.sum(0))[:, grid <= time].sum(1))
        case.triple(f"mean_count.{index}", total * np.exp(Z * error / total * np.array([0, -1, 1])), 1e-9)

    def log_likelihood(p: Array) -> float:
        shape, scale = np.exp(p)
        return np.log(shape / scale * (ages / scale) ** (shape - 1)).sum() - ((ends / scale) ** shape).sum()

    best = maximise(log_likelihood, [0, 3])
    for name, value, variance in zip(("shape", "scale"), best, np.diag(np.linalg.inv(-hessian(log_likelihood, best)))):
        case.triple(f"parameters.{name}", np.exp(value + Z * math.sqrt(variance) * np.array([0, -1, 1])))
    sizes = counts.sum(1)
    laplace = (ages.sum() - sizes @ ends / 2) / math.sqrt(sizes @ ends**2 / 12)
    case.test("trend", laplace, 2 * special.ndtr(-abs(laplace)))


def sensitivity() -> None:
    case, slopes, thresholds = Case("sensitivity to the threshold"), np.array([0.1, 0.125, 0.16, 0.2]), [2, 5, 8.5]
    case.csv(
        "wear",
        "degradation",
        "unit,time,value",
        [(f"u{unit}", t, slope * t) for unit, slope in enumerate(slopes) for t in (5, 10, 20)],
    )
    case.step("lives", "pseudo-life", data="wear", path="proportional", threshold=4)
    case.step("fit", "life-fit", data="lives", distribution="lognormal", interval="fisher", life_at=["B10"])
    b10 = math.exp(-np.log(slopes).mean() + stats.norm.ppf(0.1) * np.log(slopes).std())
    case.near("life.0.estimate", 4 * b10)
    watch = ["steps.fit.life.0.estimate", "steps.fit.parameters.sigma.estimate"]
    case.step("varied", "sensitivity", vary="steps.lives.threshold", values=thresholds, watch=watch)
    for index, threshold in enumerate(thresholds):
        case.near(f"cases.{index}.results.0", threshold * b10)
        case.near(f"cases.{index}.results.1", np.log(slopes).std())


if __name__ == "__main__":
    for subject in (stated_systems, system_bounds, modes, repairable, sensitivity):
        subject()
    write(__file__)
