"""Mixed paths, processes, destructive tests and remaining life, by sums over dense grids and SciPy's distributions."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from scipy import integrate, optimize, special, stats

from cases import Array, Case, Objective, gradient, root, rounded, write

BOLTZMANN = 8.617333262e-5
OVEN = [{"column": "celsius", "law": "arrhenius", "unit": "C", "use": 40}]
Path = Callable[[Sequence[Any], Any], Any]

FORMS: dict[str, tuple[list[str], Path]] = {
    "proportional": (["slope"], lambda p, t: p[0] * t),
    "linear": (["intercept", "slope"], lambda p, t: p[0] + p[1] * t),
    "power": (["coefficient", "exponent"], lambda p, t: p[0] * t ** p[1]),
    "exponential": (["initial", "rate"], lambda p, t: p[0] * np.exp(p[1] * t)),
    "logarithmic": (["intercept", "slope"], lambda p, t: p[0] + p[1] * np.log(t)),
    "saturating": (["limit", "rate"], lambda p, t: -p[0] * np.expm1(-p[1] * t)),
    "offset-power": (["intercept", "coefficient", "exponent"], lambda p, t: p[0] + p[1] * t ** p[2]),
    "sigmoid": (["initial", "half_life", "exponent"], lambda p, t: p[0] / (1 + (t / p[1]) ** p[2])),
}


def maximise(f: Objective, start: Sequence[float] | Array) -> Array:
    """By BFGS alone, since each value is a sum over a large grid."""
    best = optimize.minimize(lambda p: -f(p), start, jac=lambda p: -gradient(f, p), options={"gtol": 1e-7}).x
    assert np.abs(gradient(f, best)).max() < 1e-4, best
    return np.asarray(best)


def speed(celsius: Array, energy: float) -> Array:
    return np.exp(energy / BOLTZMANN * (1 / 313.15 - 1 / (celsius + 273.15)))


def normal_grid(count: int, dimensions: int) -> tuple[Array, Array]:
    """Scores, a row for each dimension, and their probabilities."""
    axis = np.linspace(-6, 6, count)
    scores = np.array([grid.ravel() for grid in np.meshgrid(*[axis] * dimensions)])
    weights = np.exp(-(scores**2).sum(0) / 2)
    return scores, weights / weights.sum()


def add_readings(case: Case, name: str, time: Array, value: Array, celsius: Array) -> None:
    units, readings = value.shape
    rows = [(unit, celsius[unit], time[at], value[unit, at]) for unit in range(units) for at in range(readings)]
    case.csv(name, "degradation", "unit,celsius,time,value", rows)


def mixed(form: str, truth: list[float], random: list[str], threshold: float, heated: bool = False) -> None:
    """Lognormal effects, but for an intercept or an initial value. The last coordinate is the activation energy."""
    names, path = FORMS[form]
    places = [names.index(name) for name in random]
    is_log = [name not in ("intercept", "initial") for name in names]
    size, effects = len(names), len(random)
    lower = np.tril_indices(effects)

    def parameters(p: Array, scores: Array) -> list[Any]:
        spread = np.zeros((effects, effects))
        spread[lower] = p[size : size + len(lower[0])]
        working: list[Any] = list(p[:size])
        for place, offset in zip(places, spread @ scores, strict=True):
            working[place] = working[place] + offset
        return [np.sign(t) * np.exp(w) if log else w for w, t, log in zip(working, truth, is_log, strict=True)]

    celsius = np.resize([45.0, 55.0, 65.0] if heated else [40.0], 9)
    time = np.array([0.3, 0.8, 1.4, 2.1, 3.0]) / (3 if heated else 1)
    spreads = np.diag([0.25 if is_log[place] else 0.5 for place in places])[lower]
    centre = [np.log(abs(t)) if log else t for t, log in zip(truth, is_log, strict=True)]
    start = np.r_[centre, spreads, np.log(0.3), [0.5] * heated]

    generator = np.random.default_rng(size + 7 * effects)
    own = [np.reshape(value, (-1, 1)) for value in parameters(start, generator.normal(size=(effects, 9)))]
    true = path(own, time * speed(celsius, 0.5)[:, None])
    value = rounded((true + 0.3 * generator.normal(size=true.shape)).ravel()).reshape(true.shape)
    scores, weights = normal_grid(2001 if effects == 1 else 161, effects)

    def log_likelihood(p: Array) -> float:
        sigma = np.exp(p[size + len(lower[0])])
        own = [np.reshape(value, (-1, 1)) for value in parameters(p, scores)]
        total = 0.0
        for heat in np.unique(celsius):
            fitted = path(own, time * speed(heat, p[-1] * heated))
            seen = value[celsius == heat]
            squares = (fitted**2).sum(1)[:, None] - 2 * fitted @ seen.T + (seen**2).sum(1)
            total += special.logsumexp(-squares / (2 * sigma**2), 0, weights[:, None]).sum()
        return float(total - value.size * np.log(sigma * np.sqrt(2 * np.pi)))

    best = maximise(log_likelihood, start)
    quasi = stats.norm.ppf(stats.qmc.Sobol(effects, seed=1).random_base2(18)).T
    population = parameters(best, quasi)
    way = np.sign(path(truth, 3.0) - path(truth, 1.0))

    def reliability(age: float) -> float:
        return float(np.mean(way * (threshold - path(population, age)) > 0))

    case = Case(f"mixed {form} paths that differ in {' and '.join(random)}")
    add_readings(case, "d", time, value, celsius)
    keys = {"path": form, "random": random, "threshold": threshold, "stress": OVEN if heated else None}
    case.step("life", "mixed-paths", data="d", **keys, life_at=[0.9, 0.5], interval="none")
    case.within("log_likelihood", log_likelihood(best), 0.01)
    for name, median in zip(names, parameters(best, np.zeros(effects)), strict=True):
        case.near(f"parameters.{name}.estimate", float(median), 2e-3)
    case.near("parameters.reading_error.estimate", np.exp(best[size + len(lower[0])]), 2e-3)
    case.near(f"spread.{random[0]}.estimate", abs(best[size]), 5e-3)
    if heated:
        case.near("activation_energy.estimate", best[-1], 2e-3)
    for index, share in enumerate((0.9, 0.5)):
        case.near(f"life.{index}.estimate", root(lambda age, share=share: reliability(age) - share, 0.01, 99), 3e-3)


def precise_paths() -> None:
    """Readings so precise that each unit's life is known: the bounds are then those of a lognormal sample."""
    generator = np.random.default_rng(3)
    lives, time = 100 * np.exp(0.3 * generator.normal(size=8)), np.array([10.0, 20.0, 30.0])
    value = 10 * time / lives[:, None] + 1e-4 * generator.normal(size=(8, 3))
    mean, deviation = np.log(lives).mean(), np.log(lives).std(ddof=1)

    case = Case("bounds on precise paths")
    add_readings(case, "d", time, value, np.full(8, 40.0))
    case.step("life", "mixed-paths", data="d", path="proportional", threshold=10, life_at=[0.9], draws=20_000)
    pivots = stats.nct.rvs(7, stats.norm.ppf(0.9) * np.sqrt(8), size=1_000_000, random_state=1)
    case.percentiles("life.0", np.exp(mean - pivots * deviation / np.sqrt(8)))


def rise(process: str, mean: Array, variance: Array) -> stats.distributions.rv_frozen:
    if process == "wiener":
        return stats.norm(mean, np.sqrt(variance))
    if process == "gamma":
        return stats.gamma(mean**2 / variance, scale=variance / mean)
    return stats.invgauss(variance / mean**2, scale=mean**3 / variance)


def surviving(process: str, distance: float, rate: float, variance: float, stretch: Array) -> Array:
    if process == "wiener":
        passage = stats.invgauss(variance / (rate * distance), scale=distance**2 / variance)
        return np.asarray(passage.sf(stretch))
    return np.asarray(rise(process, rate * stretch, variance * stretch).cdf(distance))


def stochastic(process: str, spread: float, resolution: float | None = None) -> None:
    """A signal that falls from 20, on a curved time scale, in ovens; and one more unit in the mildest."""
    generator = np.random.default_rng(5)
    celsius, time = np.resize([45.0, 55.0, 65.0], 10), np.array([0, 0.2, 0.5, 0.9, 1.2, 1.6])
    clocks = np.exp(spread * generator.normal(size=(10, 1))) * speed(celsius, 0.5)[:, None]
    stretch = np.diff((clocks * time) ** 0.8)
    rises = rise(process, 2 * stretch, (1.0 if resolution else 0.15) * stretch).rvs(random_state=generator)
    value = 20 - np.c_[np.zeros(10), rises.cumsum(1)]
    value = np.round(value / (resolution or 1e-5)) * (resolution or 1e-5)
    falls = np.round(-np.diff(value), 9)
    assert resolution is None or (falls[:9] == 0).any()
    (scores,), weights = normal_grid(601, 1)

    def by_speed(p: Array, unit: int) -> Array:
        """ln rate, ln variance, ln exponent, the spread and the activation energy."""
        rate, variance, exponent = np.exp(p[:3])
        stretch = np.diff((np.exp(p[3] * scores)[:, None] * speed(celsius[unit], p[4]) * time) ** exponent)
        law = rise(process, rate * stretch, variance * stretch)
        if resolution is None:
            return np.asarray(law.logpdf(falls[unit]).sum(1))
        return np.asarray(np.where(falls[unit] > 0, law.logpdf(falls[unit]), law.logcdf(resolution)).sum(1))

    def log_likelihood(p: Array) -> float:
        return float(sum(special.logsumexp(by_speed(p, unit), b=weights) for unit in range(9)))

    best = maximise(log_likelihood, [np.log(2), np.log(0.15), np.log(0.8), spread, 0.5])
    rate, variance, exponent = np.exp(best[:3])

    def reliability(wait: float, age: float = 0, distance: float = 12, chances: Array = weights) -> float:
        stretch = np.exp(exponent * best[3] * scores) * ((age + wait) ** exponent - age**exponent)
        return float(chances @ surviving(process, distance, rate, variance, stretch))

    case = Case(f"a {process} process with a spread of {spread}" + (", and ties" if resolution else ""))
    add_readings(case, "d", time, value[:9], celsius)
    add_readings(case, "mine", time, value[9:], celsius[9:])
    keys = {"process": process, "threshold": 8, "stress": OVEN, "interval": "none"}
    case.step("life", "process-fit", data="d", **keys, life_at=[0.9], hazard_at=[8])
    case.within("log_likelihood", log_likelihood(best), 2e-3)
    estimates = {"rate": -rate, "variance": variance, "exponent": exponent, "unit_spread": abs(best[3])}
    for name, estimate in estimates.items():
        case.near(f"parameters.{name}.estimate", estimate, 2e-3)
    case.near("activation_energy.estimate", best[4], 1e-3)
    case.near("life.0.estimate", root(lambda age: reliability(age) - 0.9, 0.1, 99), 1e-3)
    case.near("mean_life.estimate", integrate.quad(reliability, 0, 200, points=[5, 10, 20, 40])[0], 1e-3)
    case.near("hazard.0.estimate", np.log(reliability(7.999) / reliability(8.001)) / 0.002, 3e-3)

    own = special.softmax(by_speed(best, 9) + np.log(weights))
    age, distance = time[-1] * float(speed(celsius[9], best[4])), value[9, -1] - 8
    case.step("now", "remaining-life", model="life", data="mine", remaining_at=[0.9], fit_error="ignore")
    for path, share in (("remaining_life.0.estimate", 0.9), ("forecast.estimate", 0.5), ("forecast.upper", 0.05)):
        left = root(lambda wait, share=share: reliability(wait, age, distance, own) - share, 0.01, 99)
        case.near(f"units.0.{path}", left, 0.01)


def reading_error() -> None:
    """A Wiener process that is read with errors is one multivariate normal distribution."""
    generator = np.random.default_rng(6)
    time = np.arange(13.0)
    true = np.c_[np.zeros(7), generator.normal(0.5, 0.3, (7, 12)).cumsum(1)]
    value = rounded((true + 0.4 * generator.normal(size=true.shape) * (time > 0)).ravel()).reshape(true.shape)

    def covariance(p: Array) -> Array:
        return np.asarray(np.exp(p[1]) * np.minimum.outer(time[1:], time[1:]) + np.exp(2 * p[2]) * np.eye(12))

    def log_likelihood(p: Array) -> float:
        return float(stats.multivariate_normal(p[0] * time[1:], covariance(p)).logpdf(value[:6, 1:]).sum())

    best = maximise(log_likelihood, [0.5, -2, -1])
    rate, variance = best[0], np.exp(best[1])
    gain = np.linalg.solve(covariance(best), variance * time[1:])
    level, error = 12 * rate + gain @ (value[6, 1:] - rate * time[1:]), np.sqrt(variance * (12 - gain @ time[1:]))
    (scores,), weights = normal_grid(201, 1)

    def reliability(wait: float) -> float:
        distances = 10 - level - error * scores
        return float(
            sum(
                w * surviving("wiener", d, rate, variance, np.array(wait))
                for w, d in zip(weights, distances, strict=True)
            )
        )

    case = Case("a Wiener process with reading errors")
    add_readings(case, "d", time, value[:6], np.full(6, 40.0))
    add_readings(case, "mine", time, value[6:], np.full(1, 40.0))
    keys = {"time_scale": "linear", "unit_variation": False, "reading_error": True, "interval": "none"}
    case.step("life", "process-fit", data="d", threshold=10, **keys)
    case.within("log_likelihood", log_likelihood(best), 1e-6)
    case.near("parameters.variance.estimate", variance, 1e-3)
    case.near("parameters.reading_error.estimate", np.exp(best[2]), 1e-3)
    case.step("now", "remaining-life", model="life", data="mine", fit_error="ignore")
    for side, share in (("lower", 0.95), ("estimate", 0.5), ("upper", 0.05)):
        case.near(f"units.0.forecast.{side}", root(lambda wait, share=share: reliability(wait) - share, 0.01, 99), 0.01)


def destructive(has_batches: bool) -> None:
    """A sigmoid in ovens. Readings above 78 were cut off there, and those below 35 are only known to be below."""
    generator = np.random.default_rng(8)
    time, celsius = np.r_[0, np.tile([1.0, 2, 4], 3)], np.r_[40, np.repeat([50.0, 60, 70], 3)]
    _, sigmoid = FORMS["sigmoid"]
    means = sigmoid([80, 20, 1.5], time * speed(celsius, 0.5)) + 4 * has_batches * generator.normal(size=10)
    value = rounded(generator.normal(means[:, None], 3, (10, 4)).ravel()).reshape(10, 4)
    (scores,), weights = normal_grid(801, 1)

    def log_likelihood(p: Array) -> float:
        """initial/10, then the logarithms of half_life, exponent and sigma, the energy and any batch spread."""
        mean = sigmoid([10 * p[0], *np.exp(p[1:3])], time * speed(celsius, p[4]))
        law = stats.norm(mean[:, None] + (p[5] if has_batches else 0) * scores[:, None, None], np.exp(p[3]))
        each = np.where(value > 78, law.logsf(78), np.where(value < 35, law.logcdf(35), law.logpdf(value)))
        return float(special.logsumexp(each.sum(2), 0, weights[:, None]).sum())

    best = maximise(log_likelihood, [8, 3, 0.4, 1.1, 0.5, 4][: 5 + has_batches])
    initial, (half_life, exponent, sigma) = 10 * best[0], np.exp(best[1:4])
    total = np.hypot(sigma, best[5] if has_batches else 0)

    def life(score: float) -> float:
        return float(half_life * (initial / (0.6 * initial - score * total) - 1) ** (1 / exponent))

    def cell(reading: float) -> str | float:
        return ">78" if reading > 78 else "<35" if reading < 35 else reading

    case = Case("censored specimens" + (" in batches" if has_batches else ""))
    rows = [(time[batch], celsius[batch], cell(reading)) for batch in range(10) for reading in value[batch]]
    case.csv("d", "specimens", "time,celsius,value", rows)
    keys = {"path": "sigmoid", "retention": 0.6, "batch_effect": has_batches, "stress": OVEN}
    case.step("life", "destructive-fit", data="d", **keys, life_at=[0.9], draws=500)
    case.within("log_likelihood", log_likelihood(best), 1e-4)
    case.near("parameters.half_life.estimate", half_life, 1e-3)
    case.near("parameters.sigma.estimate", sigma, 1e-3)
    case.near("life.0.estimate", life(stats.norm.ppf(0.1)), 1e-3)
    case.step("index", "rating", model="life", time=5)
    case.near("stress.estimate", root(lambda heat: life(0) / speed(np.array(heat), best[4]) - 5, 0, 200), 1e-3)


def straight_specimens() -> None:
    """A plain regression: the bounds on the slope are Student's, and the test of the batch means is F."""
    time = np.repeat([0.0, 10, 20, 40], 4)
    value = rounded(np.random.default_rng(9).normal(20 - 0.1 * time, 0.6))
    line = stats.linregress(time, value)
    squares = ((value - line.intercept - line.slope * time) ** 2).sum()
    pure = value.reshape(4, 4).var(1).sum() * 4

    case = Case("specimens on a line")
    case.csv("d", "specimens", "time,value", zip(time, value, strict=True))
    case.step("life", "destructive-fit", data="d", path="linear", threshold=12, draws=20_000)
    case.percentiles("parameters.slope", stats.t.rvs(14, line.slope, line.stderr, size=1_000_000, random_state=1))
    case.test("lack-of-fit", 16 * np.log(squares / pure), stats.f.sf((squares - pure) / 2 / (pure / 12), 2, 12))


def new_forms() -> None:
    """`pseudo-life` with three parameters, a fixed one, and a span."""
    time = np.array([0.0, 1, 2, 4, 7, 10, 14, 30])
    for form, truth, fixed in (("offset-power", [9, -1, 0.6], 0.5), ("sigmoid", [9, 12, 1.5], None)):
        names, path = FORMS[form]
        value = rounded(path(truth, time) + 0.05 * np.random.default_rng(2).normal(size=8))

        def whole(p: Array, fixed: float | None = fixed) -> list[float]:
            return [*p, fixed] if fixed else list(p)

        def closeness(p: Array, path: Path = path, value: Array = value) -> float:
            return float(-((value - path(whole(p), time))[1:7] ** 2).sum())

        best = whole(maximise(closeness, truth[: 2 if fixed else 3]))
        case = Case(f"pseudo-life on a {form} path")
        case.csv("d", "degradation", "unit,time,value", [(1, *row) for row in zip(time, value, strict=True)])
        keys = {"path": form, "fixed": {"exponent": fixed} if fixed else None, "from": 1, "to": 14}
        case.step("lives", "pseudo-life", data="d", threshold=3, **keys)
        for name, estimate in zip(names, best, strict=True):
            case.near(f"units.1.parameters.{name}.estimate", estimate, 1e-5)
        case.near("units.1.life.estimate", root(lambda t, path=path, best=best: path(best, t) - 3, 1, 99), 1e-5)


def aged() -> None:
    law = stats.lognorm(0.5, scale=np.exp(7))
    case = Case("the life left at an age")
    case.step("life", "life-model", distribution="lognormal", parameters={"mu": 7, "sigma": 0.5})
    case.step("now", "remaining-life", model="life", age=1500, remaining_at=[0.9], hazard_at=[100])
    case.near("remaining_life.0.estimate", law.isf(0.9 * law.sf(1500)) - 1500)
    case.near("hazard.0.estimate", law.pdf(1600) / law.sf(1600))
    case.near("mean_life.estimate", integrate.quad(law.sf, 1500, 1e5)[0] / law.sf(1500), 1e-5)


if __name__ == "__main__":
    mixed("proportional", [2], ["slope"], 10, heated=True)
    mixed("linear", [20, -1.5], ["intercept", "slope"], 12)
    mixed("power", [2, 0.8], ["coefficient", "exponent"], 8)
    mixed("exponential", [10, -0.3], ["initial", "rate"], 3)
    mixed("logarithmic", [3, 1.5], ["intercept"], 6)
    mixed("saturating", [-6, 0.7], ["limit", "rate"], -2.5, heated=True)
    mixed("offset-power", [5, 2, 0.6], ["intercept", "coefficient"], 12)
    mixed("sigmoid", [8, 2, 1.5], ["half_life", "exponent"], 2.5)
    precise_paths()
    stochastic("wiener", 0.3)
    stochastic("gamma", 0.3)
    stochastic("gamma", 0.5, resolution=0.1)
    stochastic("inverse-gaussian", 0.15)
    reading_error()
    destructive(has_batches=False)
    destructive(has_batches=True)
    straight_specimens()
    new_forms()
    aged()
    write(__file__)
