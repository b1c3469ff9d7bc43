"""Bounds for untidy tests: r*, beta products, systems, repairs, a shared bend, and an uncertain Wiener prior."""

import math
from collections.abc import Callable

import numpy as np
from scipy import optimize, special, stats

from cases import SIDES, TAILS, Array, Case, Z, gradient, hessian, maximise, root, rounded, write

# Each unit's log-likelihood, of the quantity to be bounded followed by the other parameters.
ByUnit = Callable[[Array], Array]


def modified_bounds(by_unit: ByUnit, start: list[float]) -> list[float]:
    """Severini's (1999) r*, as he writes it: with the quantity itself as the first parameter."""

    def total(p: Array) -> float:
        return float(by_unit(p).sum())

    best = maximise(total, start)
    scores, information = gradient(by_unit, best), -hessian(total, best)

    def modified_root(held: float) -> float:
        rest = maximise(lambda free: total(np.r_[held, free]), best[1:])
        there = np.r_[held, rest]
        r = math.copysign(math.sqrt(2 * (total(best) - total(there))), best[0] - held)

        by_data = np.vstack([by_unit(best) - by_unit(there), gradient(by_unit, there)[1:]]) @ scores.T
        nuisance = -hessian(total, there)[1:, 1:]
        u = np.linalg.det(by_data) / np.linalg.det(scores @ scores.T)
        u *= math.sqrt(np.linalg.det(information) / np.linalg.det(nuisance))
        return r + math.log(u / r) / r

    error = math.sqrt(np.linalg.inv(information)[0, 0])
    lower = root(lambda held: modified_root(held) - Z, best[0] - 4 * error, best[0] - error / 2)
    upper = root(lambda held: modified_root(held) + Z, best[0] + error / 2, best[0] + 4 * error)
    return [best[0], lower, upper]


def modified_likelihood() -> None:
    random = np.random.default_rng(1)
    load = np.resize([1.0, 2.0, 3.0], 21)
    life, end = rounded(100 * random.weibull(2, 21) / load), rounded(random.uniform(40, 200, 21) / load)
    lower, upper = np.minimum(life, end), np.where(life <= end, life, np.inf)
    entry = rounded(lower / 3 * (np.arange(21) % 4 == 0))
    is_inspected = np.isfinite(upper) & (np.arange(21) % 4 == 1)
    lower, upper = np.where(is_inspected, life // 1, lower), np.where(is_inspected, life // 1 + 9, upper)

    def by_unit(scale: float, slope: float, sigma: float) -> Array:
        lives = stats.weibull_min(1 / sigma, scale=scale * load**slope)
        between = np.where(lower == upper, 1, lives.sf(lower) - lives.sf(upper))
        return np.where(lower == upper, lives.logpdf(lower), np.log(between)) - lives.logsf(entry)

    def with_scale(scale_of: Callable[[float, float], float]) -> ByUnit:
        return lambda p: by_unit(scale_of(p[0], math.exp(p[2])), p[1], math.exp(p[2]))

    case = Case("r* with a stress, mixed ages, inspections and late entry")
    case.csv("lives", "lifetimes", "lower,upper,entry,load", zip(lower, upper, entry, load, strict=True))
    stress = [{"column": "load", "law": "inverse-power", "use": 1}]
    case.step(
        "fit", "life-fit", data="lives", distribution="weibull", stress=stress, life_at=[0.9], reliability_at=[40]
    )
    case.equal("interval", "modified-likelihood")

    b10 = with_scale(lambda ln_life, sigma: math.exp(ln_life) / (-math.log(0.9)) ** sigma)
    mean = with_scale(lambda ln_mean, sigma: math.exp(ln_mean) / special.gamma(1 + sigma))
    hazard = with_scale(lambda ln_hazard, sigma: 40 * math.exp(-ln_hazard * sigma))
    case.triple("life.0", np.exp(modified_bounds(b10, [3.5, -1, -0.7])), 1e-4)
    case.triple("mean_life", np.exp(modified_bounds(mean, [4.5, -1, -0.7])), 1e-4)
    case.triple("reliability.0", np.exp(-np.exp(modified_bounds(hazard, [-2, -1, -0.7])))[[0, 2, 1]], 1e-4)

    slope = modified_bounds(lambda p: by_unit(math.exp(p[1]), p[0], math.exp(p[2])), [-1, 4.5, -0.7])
    sigma = modified_bounds(lambda p: by_unit(math.exp(p[1]), p[2], math.exp(p[0])), [-0.7, 4.5, -1])
    case.triple("parameters.a1", slope, 1e-4)
    case.triple("parameters.sigma", np.exp(sigma), 1e-4)


def beta_products() -> None:
    """Against the products themselves, drawn a million times. The program matches two moments."""
    random = np.random.default_rng(2)
    life, end = np.ceil(50 * random.weibull(1.5, 30)), np.ceil(random.uniform(5, 90, 30))
    time, failed = np.minimum(life, end), life <= end

    case, asked = Case("beta-product bounds with ties and survivors"), [10.5, 30.5, 50.5]
    case.csv("lives", "lifetimes", "time,status", zip(time, 1 * failed, strict=True))
    case.step("curve", "kaplan-meier", data="lives", reliability_at=asked)
    for index, age in enumerate(asked):
        product = np.ones(10**6)
        for failure in np.unique(time[failed & (time <= age)]):
            at_risk, failures = np.sum(time >= failure), np.sum(failed & (time == failure))
            product *= random.beta(at_risk - failures + 1, failures, 10**6)

        one_more = random.beta(np.sum(time > age), 1, 10**6)
        case.within(f"reliability.{index}.lower", np.quantile(product * one_more, TAILS[0]), 0.003)
        case.within(f"reliability.{index}.upper", np.quantile(product, TAILS[1]), 0.003)


def systems() -> None:
    case = Case("a parallel system with every part at its own bound")
    case.step("a", "exponential-test", plan="failure-terminated", failures=5, total_time=10_000)
    case.step("b", "exponential-test", plan="failure-terminated", failures=12, total_time=9000)
    case.step("spares", "system", structure="parallel", parts=["a", "b"], reliability_at=[200])

    for side, tail in zip(SIDES, TAILS, strict=True):
        a, b = stats.chi2.isf(tail, 10) / 20_000, stats.chi2.isf(tail, 24) / 18_000
        case.near(f"reliability.0.{side}", 1 - math.expm1(-200 * a) * math.expm1(-200 * b))
        case.near(f"mean_life.{side}", 1 / a + 1 / b - 1 / (a + b), 1e-4)


def repair_counts(name: str, counts: list[int]) -> Case:
    rows = [(unit, 99 * (k + 0.5) / count + unit / 10, 1) for unit, count in enumerate(counts) for k in range(count)]
    case = Case(name)
    case.csv("fleet", "repairs", "unit,time,status", rows + [(unit, 100, 0) for unit in range(len(counts))])
    case.step("repairs", "repairable", data="fleet", count_at=[100])
    return case


def repairs() -> None:
    case = repair_counts("like units have Poisson's exact bounds", [5, 5, 6])
    case.triple("mean_count.0", [16 / 3, stats.chi2.ppf(0.05, 32) / 6, stats.chi2.ppf(0.95, 34) / 6])

    counts = [2, 3, 5, 9, 21]
    case = repair_counts("unlike units have those of fewer repairs", counts)
    ratio = np.var(counts, ddof=1) / np.mean(counts)
    reach = stats.t.ppf(0.95, 4) + math.sqrt((ratio - 1) / sum(counts)) * (2 * Z * Z + 1) / 6
    worth = sum(counts) / (ratio * (reach / Z) ** 2)
    case.triple(
        "mean_count.0", 8 * np.array([worth, stats.gamma.ppf(0.05, worth), stats.gamma.ppf(0.95, worth + 1)]) / worth
    )
    case.test("unit-differences", *stats.chisquare(counts))


def shared_bend() -> None:
    random, time = np.random.default_rng(3), np.arange(1.0, 7)
    value = np.round(np.outer([0.9, 1.0, 1.2], time**1.03) + random.normal(0, 0.3, (3, 6)), 3)
    rows = [(unit, t, y) for unit, path in enumerate(value) for t, y in zip(time, path, strict=True)]

    case = Case("the test of a shared bend is that of one more regressor")
    case.csv("paths", "degradation", "unit,time,value", rows)
    case.step("lives", "pseudo-life", data="paths", path="proportional", threshold=20)

    slopes = value @ time / (time @ time)
    design = np.column_stack([np.kron(np.eye(3), time[:, None]), np.outer(slopes, time * np.log(time)).ravel()])
    coefficients, (squares,), *_ = np.linalg.lstsq(design, value.ravel())
    t = coefficients[-1] / math.sqrt(squares / 14 * np.linalg.inv(design.T @ design)[-1, -1])
    case.test("path-form", t, 2 * stats.t.sf(abs(t), 14))

    def ln_lives(ln_exponent: float) -> Array:
        clock = time ** math.exp(ln_exponent)
        return np.log(20 * (clock @ clock) / (value @ clock)) / math.exp(ln_exponent)

    # The lower bound on the median is the bent form's, with the errors of scatter and exponent joined.
    fit = optimize.least_squares(lambda p: (np.outer(p[1:], time ** math.exp(p[0])) - value).ravel(), [0, 1, 1, 1])
    error = math.sqrt(2 * fit.cost / 14 * np.linalg.inv(fit.jac.T @ fit.jac)[0, 0])
    centre = ln_lives(fit.x[0])
    of_scatter = stats.t.ppf(0.95, 2) * stats.sem(centre)
    of_exponent = stats.t.ppf(0.95, 14) * (centre.mean() - ln_lives(fit.x[0] + error).mean())

    case.step("chosen", "pseudo-life", data="paths", path="auto", threshold=20)
    case.equal("path", "proportional")
    case.step("fit", "life-fit", data="chosen", distribution="lognormal", life_at=[0.5], draws=200_000)
    case.near("life.0.lower", math.exp(centre.mean() - math.hypot(of_scatter, of_exponent)), 0.005)


def uncertain_prior() -> None:
    """The posterior of the prior on a grid, and then a million units drawn from it and run to failure."""
    random, steps, threshold = np.random.default_rng(4), 6, 30
    changes = np.round(random.normal([[0.8], [1.0], [1.3], [0.9], [1.1]], 0.3, (5, steps)), 3)
    earlier, own = changes[:4], changes[4]

    case = Case("a forecast that allows for the error of its prior")
    for name, paths in (("earlier", earlier), ("unit", own[None])):
        levels = np.column_stack([np.zeros(len(paths)), paths.cumsum(1)])
        rows = [(unit, t, y) for unit, path in enumerate(levels) for t, y in enumerate(path)]
        case.csv(name, "degradation", "unit,time,value", rows)
    case.step("prior", "wiener-prior", paths="earlier", threshold=threshold, interval="none")
    case.step("now", "wiener-update", data="unit", prior="prior")

    # d is gridded in units of its own error, and w = 1 + cT in its logarithm.
    axes = np.linspace(-9, 9, 41), np.linspace(-5, 0.5, 37), np.linspace(-3, 10, 79), np.linspace(-4, 8, 37)
    offset, ln_variance, ln_w, ln_a = (axis.ravel() for axis in np.meshgrid(*axes))
    variance, a = np.exp(ln_variance), np.exp(ln_a)

    def posterior(path: Array, w: Array) -> tuple[Array, Array, Array, Array]:
        """The marginal log-likelihood of a path, and the updated b, c and d."""
        c, d = (w - 1) / steps, earlier.mean() + offset * np.sqrt(variance * w / (4 * steps))
        b = a * variance + (np.var(path) * steps + steps * (path.mean() - d) ** 2 / w) / 2
        marginal = special.gammaln(a + steps / 2) - special.gammaln(a) - np.log(w) / 2
        return marginal + a * np.log(a * variance) - (a + steps / 2) * np.log(b), b, c / w, (d + c * path.sum()) / w

    of_own, b, c, d = posterior(own, np.exp(np.maximum(ln_w, 0)))
    before_data = (ln_variance + ln_w) / 2 - np.maximum(ln_w, 0) / 4 + ln_a - 2 * np.log(a + 5)
    weight = special.softmax(before_data + of_own + sum(posterior(path, np.exp(ln_w))[0] for path in earlier))

    drawn = random.choice(len(weight), 10**6, p=weight)
    sigma = random.gamma(a[drawn] + steps / 2, 1 / b[drawn]) ** -0.5
    drift, distance = random.normal(d[drawn], sigma * np.sqrt(c[drawn])), threshold - own.sum()
    life = random.wald(distance / np.maximum(drift, 1e-9), (distance / sigma) ** 2)
    case.triple("units.0.updates.0.forecast", np.quantile(life, [0.5, *TAILS]), 0.015)
    case.triple("units.0.updates.0.drift", np.quantile(drift, [0.5, *TAILS]), 0.015)


if __name__ == "__main__":
    for subject in (modified_likelihood, beta_products, systems, repairs, shared_bend, uncertain_prior):
        subject()
    write(__file__)
