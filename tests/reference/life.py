"""Life fits, from a likelihood written with SciPy's distributions and maximised without derivatives."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from cases import Array, Case, Z, gradient, hessian, maximise, rounded, write
from scipy import optimize, special, stats

KERNELS = {
    "weibull": stats.gumbel_l,
    "lognormal": stats.norm,
    "loglogistic": stats.logistic,
    "exponential": stats.gumbel_l,
    "normal": stats.norm,
    "logistic": stats.logistic,
    "extreme-value": stats.gumbel_l,
}
LINEAR = ("normal", "logistic", "extreme-value")
Quantity = Callable[[Array], float]


@dataclass
class Model:
    """Parameters are (location at use, slopes…, ln σ); the families of t itself count time in hundreds."""

    family: str
    rows: Array  # lower, upper, count, entry
    x: Array | None = None  # regressors, zero at use
    offset: Array | float = 0.0
    sigma: float | None = None

    def y(self, time: Array | float) -> Array:
        with np.errstate(divide="ignore"):
            return np.divide(time, 100) if self.family in LINEAR else np.log(time)

    def time(self, y: Array) -> Array:
        return 100 * np.asarray(y) if self.family in LINEAR else np.exp(y)

    @property
    def fixed(self) -> float | None:
        return 1.0 if self.family == "exponential" else self.sigma

    def spread(self, p: Array) -> float:
        return self.fixed or np.exp(p[-1])

    def log_likelihood(self, p: Array) -> float:
        kernel, sigma = KERNELS[self.family], self.spread(p)
        lower, upper, count, entry = self.rows.T
        mu = p[0] + self.offset + (0 if self.x is None else self.x @ p[1 : 1 + self.x.shape[1]])
        low, high, entered = ((self.y(time) - mu) / sigma for time in (lower, upper, entry))
        with np.errstate(all="ignore"):
            density = kernel._logpdf(low) - np.log(sigma * (100 if self.family in LINEAR else lower))
            watched = np.where(entry > 0, kernel._sf(entered), 1)
            mass = np.where(lower > 0, kernel._sf(low), watched) - np.where(np.isinf(upper), 0, kernel._sf(high))
            return float(count @ (np.where(lower == upper, density, np.log(mass)) - np.log(watched)))

    @cached_property
    def best(self) -> Array:
        slopes = 0 if self.x is None else self.x.shape[1]
        centre = self.y(self.rows[:, 0].max())
        return maximise(self.log_likelihood, [centre] + [0] * slopes + ([] if self.fixed else [1]))

    @property
    def top(self) -> float:
        return self.log_likelihood(self.best)

    @cached_property
    def covariance(self) -> Array:
        return np.linalg.inv(-hessian(self.log_likelihood, self.best))

    def life(self, reliability: float) -> Quantity:
        return lambda p: p[0] + self.spread(p) * KERNELS[self.family].isf(reliability)

    def score(self, time: float) -> Quantity:
        return lambda p: (self.y(time) - p[0]) / self.spread(p)

    def mean(self, p: Array) -> float:
        s = self.spread(p)
        match self.family:
            case "weibull" | "exponential":
                return p[0] + special.gammaln(1 + s)
            case "lognormal":
                return p[0] + s * s / 2
            case "loglogistic":
                return p[0] - np.log(np.sinc(s))
        return p[0] + s * KERNELS[self.family].mean()

    def error(self, quantity: Quantity) -> float:
        slope = gradient(quantity, self.best)
        return math.sqrt(slope @ self.covariance @ slope)

    def fisher(self, quantity: Quantity, _tied: int = 0) -> Array:
        return quantity(self.best) + Z * self.error(quantity) * np.array([0, -1, 1])

    def likelihood(self, quantity: Quantity, tied: int = 0) -> Array:
        """`quantity` must be linear in the parameter `tied`, which is eliminated to hold it."""
        centre, error = quantity(self.best), self.error(quantity)
        tied %= len(self.best)

        def excess(held: float) -> float:
            def constrained(free: Array) -> float:
                at_0, at_1 = (quantity(np.insert(free, tied, value)) for value in (0, 1))
                return self.log_likelihood(np.insert(free, tied, (held - at_0) / (at_1 - at_0)))

            slope = gradient(quantity, self.best)
            guess = self.best + self.covariance @ slope * np.clip(held - centre, -error, error) / error**2
            return 2 * (self.top - constrained(maximise(constrained, np.delete(guess, tied)))) - Z * Z

        def bound(sign: int) -> float:
            far = 1.0
            while excess(centre + sign * far * error) < 0:
                far += 0.5
            return optimize.brentq(excess, centre + sign * (far - 0.5) * error, centre + sign * far * error, xtol=1e-9)

        return np.array([centre, bound(-1), bound(1)])


def falling(values: Array) -> Array:
    return values[[0, 2, 1]]


def expect(case: Case, model: Model, interval: str, time: float, tolerance: float = 1e-5) -> None:
    """Everything that a fit asked for R(`time`) and B10 reports at its use condition."""
    bounds = getattr(model, interval)
    case.near("log_likelihood", model.top, 1e-9)
    case.triple("life.0", model.time(bounds(model.life(0.9))), tolerance)
    case.triple("reliability.0", falling(KERNELS[model.family].sf(bounds(model.score(time)))), 10 * tolerance)
    case.triple("mean_life", model.time(bounds(model.mean)), tolerance)
    mu, unit = bounds(lambda p: p[0]), 100 if model.family in LINEAR else 1
    sigma = None if model.fixed else np.exp(bounds(lambda p: p[-1], -1))
    if model.family == "exponential":
        case.triple("parameters.rate", falling(np.exp(-mu)), tolerance)
    elif model.family == "weibull":
        case.triple("parameters.scale", np.exp(mu), tolerance)
        case.triple("parameters.shape", [1 / model.fixed] if sigma is None else falling(1 / sigma), tolerance)
    else:
        case.triple("parameters.mu", unit * mu, tolerance)
        case.triple("parameters.sigma", unit * sigma, tolerance)
        case.near("parameters.mu.se", unit * model.error(lambda p: p[0]), tolerance)


def stopped(lives: Array, stop: Array | float = math.inf, entry: Array | float = 0.0) -> Array:
    upper = np.where(lives <= stop, lives, math.inf)
    return np.column_stack(np.broadcast_arrays(np.minimum(lives, stop), upper, 1.0, entry))


def lifetimes(case: Case, rows: Array, name: str = "lives", **stresses: Array) -> None:
    header = ",".join(["lower,upper,count,entry", *stresses])
    case.csv(name, "lifetimes", header, np.column_stack([rows, *stresses.values()]))


def fit(case: Case, name: str, family: object, interval: str | None, time: float, **keys: object) -> None:
    case.step(
        name,
        "life-fit",
        data="lives",
        distribution=family,
        interval=interval,
        reliability_at=[time],
        life_at=["B10"],
        **keys,
    )


def censoring() -> None:
    random, inf = np.random.default_rng(1), math.inf
    lives = rounded(200 * random.weibull(3, 30))
    entry = rounded(lives * random.uniform(0, 0.9, 30) * (np.arange(30) % 3 > 0), 3)
    inspected = [
        [0, 100, 4, 0],
        [100, 150, 7, 0],
        [150, 200, 11, 0],
        [120, 260, 3, 0],
        [200, 300, 9, 0],
        [300, inf, 2, 0],
    ]
    once = [[0, 80, 1, 0], [80, inf, 9, 0], [0, 160, 5, 0], [160, inf, 7, 0], [0, 260, 12, 0], [260, inf, 2, 0]]
    late = [[110, 190, 3, 60], [0, 140, 2, 50], [210, inf, 4, 170]]
    samples = {
        "complete": stopped(lives[:12]),
        "right-censored": stopped(lives, rounded(random.uniform(80, 350, 30))),
        "inspected": np.array(inspected),
        "inspected once": np.array(once),
        "late entry": stopped(lives, 260, entry),
        "every kind of row": np.vstack([stopped(lives[:8], 230, entry[:8]), inspected, late]),
    }
    for name, rows in samples.items():
        case = Case(f"seven families, {name}")
        lifetimes(case, rows)
        models = {family: Model(family, rows) for family in KERNELS}
        for family, model in models.items():
            both = name in ("right-censored", "every kind of row")
            for interval in ("fisher", "likelihood")[: 1 + both]:
                fit(case, f"{family}-{interval}", family, interval, 120)
                expect(case, model, interval, 120)
        fit(case, "known-shape", "weibull", "likelihood", 120, shape=2.5)
        expect(case, Model("weibull", rows, sigma=0.4), "likelihood", 120)
        fit(case, "ranked", "auto", "fisher", 120)
        scores, units = {}, rows[:, 2].sum()
        for family, model in models.items():
            k = len(model.best)
            scores[family] = 2 * k - 2 * model.top + 2 * k * (k + 1) / (units - k - 1)
            case.near(f"candidates.{family}.aicc", scores[family], 1e-9)
        case.equal("distribution", min(scores, key=scores.__getitem__))


def regressor(law: str, stress: Array) -> Array:
    return {"arrhenius": 1 / stress, "eyring": 1 / stress, "inverse-power": np.log(stress), "exponential": stress}[law]


def per_level(model: Model, level: Array) -> None:
    model.x = (level[:, None] == np.unique(level)[1:]).astype(float)


def restricted_top(model: Model, locations: int) -> float:
    def restricted(p: Array) -> float:
        return model.log_likelihood(p) + locations * p[-1]

    return restricted(maximise(restricted, model.best))


def stresses() -> None:
    random = np.random.default_rng(2)
    celsius, volts = np.repeat([60.0, 80, 100, 120], 10), np.tile([10.0, 20], 20)
    kelvin = celsius + 273.15
    lives = rounded(300 * np.exp(2500 * (1 / kelvin - 1 / 333.15)) * (volts / 10) ** -0.4 * random.weibull(4, 40))
    rows = stopped(lives, 250)
    laws = [
        ("weibull", "arrhenius", "C", celsius, 40, "likelihood"),
        ("lognormal", "eyring", "F", celsius * 1.8 + 32, 104, "likelihood"),
        ("loglogistic", "inverse-power", None, kelvin, 313.15, "fisher"),
        ("exponential", "arrhenius", "K", kelvin, 313.15, "likelihood"),
        ("normal", "exponential", None, kelvin, 313.15, "likelihood"),
        ("logistic", "arrhenius", "C", celsius, 40, "fisher"),
        ("extreme-value", "inverse-power", None, kelvin, 313.15, "fisher"),
    ]
    for family, law, unit, column, use, interval in laws:
        case = Case(f"{family} under the {law} law")
        lifetimes(case, rows, heat=column)
        stress = {"column": "heat", "law": law, "use": use} | ({"unit": unit} if unit else {})
        fit(case, "fit", family, interval, 330, stress=[stress])
        at_use = float(regressor(law, np.array(313.15)))
        span = float(regressor(law, np.array(393.15))) - at_use
        x, offset = (regressor(law, kelvin) - at_use) / span, -np.log(kelvin / 313.15) * (law == "eyring")
        model = Model(family, rows, x[:, None], offset)
        expect(case, model, interval, 330)
        bounds, scale = getattr(model, interval), 100 if family in LINEAR else 1
        slope = bounds(lambda p: p[1] * np.sign(span), 1) / abs(span) * scale
        case.triple("parameters.a1", slope, 1e-5)
        intercept = bounds(lambda p: p[0] - p[1] * at_use / span) * scale + math.log(313.15) * (law == "eyring")
        case.triple("parameters.a0", intercept, 1e-5)
        case.triple("levels.3.life.0", model.time(bounds(lambda p: model.life(0.9)(p) + p[1] + offset[-1])), 1e-5)
        if family not in LINEAR:
            case.triple("levels.3.acceleration_factor", np.exp(bounds(lambda p: -p[1] - offset[-1], 1)), 1e-5)
            if unit:
                case.triple("activation_energy", slope * 8.617333262e-5, 1e-5)
        free = replace(model, offset=0.0)
        per_level(free, kelvin)
        ratio, failures = 2 * (free.top - model.top), np.sum(rows[:, 0] == rows[:, 1])
        if family == "exponential":
            case.test("lack-of-fit", ratio, stats.chi2.sf(ratio, 2))
            case.equal("checks.equal-spread.status", "not-tested")
        else:
            f_statistic = math.expm1(ratio / failures) * (failures - 4) / 2
            case.test("lack-of-fit", ratio, stats.f.sf(f_statistic, 2, failures - 4))
            alone = [Model(family, rows[kelvin == level]) for level in np.unique(kelvin)]
            nu = np.array([np.sum(one.rows[:, 0] == one.rows[:, 1]) - 1 for one in alone])
            assert nu.min() >= 1, nu
            gain = 2 * (sum(restricted_top(one, 1) for one in alone) - restricted_top(free, 4))
            gain /= 1 + ((1 / nu).sum() - 1 / nu.sum()) / 9
            case.test("equal-spread", gain, stats.chi2.sf(gain, 3))

    case = Case("two stresses, inspections and late entry")
    rows = stopped(lives, 250, rounded(np.minimum(lives, 250) * 0.4 * (np.arange(40) % 3 == 0), 2))
    rows[1::4, :2] = np.floor(rows[1::4, :2] / 20) * 20 + [0, 20]
    lifetimes(case, rows, heat=celsius, volts=volts)
    both = [
        {"column": "heat", "law": "arrhenius", "unit": "C", "use": 40},
        {"column": "volts", "law": "inverse-power", "use": 5},
    ]
    fit(case, "fit", "weibull", "likelihood", 500, stress=both)
    model = Model("weibull", rows, np.column_stack([1000 / kelvin - 1000 / 313.15, np.log(volts / 5)]))
    expect(case, model, "likelihood", 500)
    case.triple("parameters.a1", 1000 * model.likelihood(lambda p: p[1], 1), 1e-5)
    case.triple("parameters.a2", model.likelihood(lambda p: p[2], 2), 1e-5)


def extreme_order_moments(n: int) -> tuple[Array, Array]:
    """Means and covariances of the smallest-extreme-value order statistics, by the trapezoid rule in ln t."""
    grid = np.arange(-40, 4, 0.05)
    first, gap = np.exp(grid)[:, None], np.exp(grid)[None, :]

    def weights(rank: int, size: int) -> Array:
        t = np.exp(grid)
        return 0.05 * t * rank * math.comb(size, rank) * (-np.expm1(-t)) ** (rank - 1) * np.exp(-t * (size - rank + 1))

    means, products = np.array([weights(i + 1, n) @ grid for i in range(n)]), np.zeros((n, n))
    for i in range(n):
        products[i, i] = weights(i + 1, n) @ grid**2
        for j in range(i + 1, n):
            # Exponential lives have no memory, so the gap is an order statistic of those that are left.
            products[i, j] = products[j, i] = (
                (weights(i + 1, n) * grid) @ np.log(first + gap) @ weights(j - i, n - i - 1)
            )
    return means, products - np.outer(means, means)


def spreads() -> None:
    random, sizes = np.random.default_rng(3), [2, 4, 8, 25]
    groups = [
        rounded(900 / (k + 1) * random.weibull(shape, n)) for k, (n, shape) in enumerate(zip(sizes, [2, 6, 0.8, 3]))
    ]
    case = Case("equal spread of complete samples")
    lifetimes(case, stopped(np.concatenate(groups)), load=np.repeat([1.0, 2, 3, 4], sizes))
    stress = [{"column": "load", "law": "inverse-power", "use": 0.5}]
    fit(case, "lognormal", "lognormal", "fisher", 100, stress=stress)
    case.test("equal-spread", *stats.bartlett(*map(np.log, groups)))
    sigmas, variances, by_chance = [], [], []
    for group in groups:
        means, covariance = extreme_order_moments(len(group))
        design = np.column_stack([np.ones(len(group)), means])
        weighted = np.linalg.solve(covariance, design)
        inverse = np.linalg.inv(design.T @ weighted)
        sigmas.append((inverse @ weighted.T @ np.log(np.sort(group)))[1])
        variances.append(inverse[1, 1])
        by_chance.append(np.sort(-random.gumbel(size=(400_000, len(group)))) @ (inverse @ weighted.T)[1])
    assert np.allclose(variances, [0.711857, 0.225283, 0.092916, 0.026087], atol=1e-6), variances
    nu = 2 / np.array(variances)
    statistic = (nu.sum() * np.log(nu @ sigmas / nu.sum()) - nu @ np.log(sigmas)) / (
        1 + ((1 / nu).sum() - 1 / nu.sum()) / 9
    )
    fit(case, "weibull", "weibull", "fisher", 100, stress=stress)
    case.near("checks.equal-spread.statistic", statistic, 1e-5)
    uncorrected = nu.sum() * np.log(nu @ by_chance / nu.sum()) - nu @ np.log(by_chance)
    p_value = np.mean(uncorrected / (1 + ((1 / nu).sum() - 1 / nu.sum()) / 9) >= statistic)
    case.within("checks.equal-spread.p_value", p_value, 4 * math.sqrt(p_value / 2000) + 1 / 2000)


def weibull_fits(y: Array, failed: Array, weights: Array) -> tuple[Array, Array]:
    """(μ, σ) for each row of log times, by bisection of the score for the shape."""
    top, failures = y.max(1, keepdims=True), (weights * failed).sum(1)
    y, low, high = y - top, np.full(len(y), -6.0), np.full(len(y), 12.0)
    for _ in range(36):
        middle = (low + high) / 2
        powers = weights * np.exp(np.exp(middle)[:, None] * y)
        rising = np.exp(-middle) + (weights * failed * y).sum(1) / failures > (powers * y).sum(1) / powers.sum(1)
        low, high = np.where(rising, middle, low), np.where(rising, high, middle)
    return top[:, 0] + np.exp(-middle) * np.log(powers.sum(1) / failures), np.exp(-middle)


def expect_draws(case: Case, mu: Array, sigma: Array, time: float) -> None:
    case.percentiles("parameters.shape", 1 / sigma)
    case.percentiles("parameters.scale", np.exp(mu))
    case.percentiles("life.0", np.exp(mu + sigma * stats.gumbel_l.isf(0.9)))
    case.percentiles("reliability.0", stats.gumbel_l.sf((math.log(time) - mu) / sigma))
    case.percentiles("mean_life", np.exp(mu + special.gammaln(1 + sigma)))


def simulated_bounds() -> None:
    random, repeats = np.random.default_rng(4), 200_000
    lives = np.sort(rounded(500 * random.weibull(2, 12)))
    for name, stop in [("complete", math.inf), ("stopped at a failure", lives[6]), ("stopped at a time", lives[7] + 5)]:
        case, rows = Case(f"simulated Weibull bounds, {name}"), stopped(lives, stop)
        lifetimes(case, rows)
        model = Model("weibull", rows)
        mu, sigma = model.best[0], math.exp(model.best[1])
        fit(case, "normal-draws", "weibull", "monte-carlo", 200)
        draws = random.multivariate_normal(model.best, model.covariance, repeats)
        expect_draws(case, draws[:, 0], np.exp(draws[:, 1]), 200)
        fit(case, "reweighted", "weibull", "bootstrap", 200)
        y, failed = np.tile(np.log(rows[:, 0]), (repeats, 1)), np.isfinite(rows[:, 1])
        expect_draws(case, *weibull_fits(y, failed, random.exponential(size=y.shape)), 200)
        y = np.sort(mu + sigma * np.log(random.exponential(size=y.shape)))
        end = y[:, 6:7] if name == "stopped at a failure" else math.log(stop)
        y, failed = np.minimum(y, end), y <= end
        enough = failed.sum(1) >= 2
        again_mu, again_sigma = weibull_fits(y[enough], failed[enough], np.ones(12))
        pivots = mu + (mu - again_mu) * sigma / again_sigma, sigma**2 / again_sigma
        fit(case, "pivots", "weibull", "pivotal", 200)
        expect_draws(case, *pivots, 200)
        fit(case, "default", "weibull", None, 200)
        if name == "stopped at a time":
            pivotal = np.quantile(pivots[0] + pivots[1] * stats.gumbel_l.isf(0.9), [0.04, 0.05, 0.06])
            low, middle, high = np.exp(np.minimum(pivotal, model.likelihood(model.life(0.9))[1]))
            case.within("life.0.lower", middle, max(high - middle, middle - low, 1e-5 * middle))
        else:
            case.equal("interval", "pivotal")

    # Least squares on complete lognormal data has exact bounds: t, chi-squared and noncentral t.
    for name, load in [("five units", None), ("three levels", np.repeat([2.0, 3, 5], 3))]:
        design = np.ones((5, 1)) if load is None else np.column_stack([np.ones(9), np.log(load)])
        y = np.log(
            lives := rounded(np.exp(design @ [6, -1][: design.shape[1]] + 0.4 * random.normal(size=len(design))))
        )
        case = Case(f"pivotal bounds against the noncentral t, {name}")
        lifetimes(case, stopped(lives), **({} if load is None else {"load": load}))
        stress = None if load is None else [{"column": "load", "law": "inverse-power", "use": 1}]
        fit(case, "fit", "lognormal", "pivotal", 250, stress=stress)
        beta, (squares,), rank, _ = np.linalg.lstsq(design, y)
        freedom, grid = len(y) - rank, (np.arange(4000) + 0.5) / 4000
        s, leverage = math.sqrt(squares / freedom), math.sqrt(np.linalg.inv(design.T @ design)[0, 0])
        b10 = np.exp(beta[0] + s * leverage * stats.nct.ppf(grid, freedom, stats.norm.ppf(0.1) / leverage))
        case.percentiles("life.0", np.repeat(b10, 250))
        case.percentiles("parameters.mu", np.repeat(beta[0] + s * leverage * stats.t.ppf(grid, freedom), 250))
        case.percentiles("parameters.sigma", np.repeat(np.sqrt(squares / stats.chi2.ppf(grid, freedom)), 250))

    case = Case("pivotal exponential bounds against chi-squared")
    rows = stopped(np.array([12.0, 45, 71, 160, 300, 300]), 160)
    lifetimes(case, rows)
    fit(case, "fit", "exponential", "pivotal", 50)
    case.percentiles("parameters.rate", stats.gamma.ppf((np.arange(10**6) + 0.5) / 10**6, 4) / rows[:, 0].sum())


class Limited(Model):
    """The parameters are (μ, logit fraction, ln σ)."""

    def log_likelihood(self, p: Array) -> float:
        kernel, sigma, fraction = KERNELS[self.family], self.spread(p), special.expit(p[1])
        lower, upper, count, _ = self.rows.T
        z = (np.log(lower) - p[0]) / sigma
        failing = np.log(fraction / (sigma * lower)) + kernel._logpdf(z)
        return float(count @ np.where(lower == upper, failing, np.log1p(-fraction * kernel._cdf(z))))

    @cached_property
    def best(self) -> Array:
        return maximise(self.log_likelihood, [4, -1, 0])

    def life(self, reliability: float) -> Quantity:
        return lambda p: p[0] + self.spread(p) * KERNELS[self.family].ppf((1 - reliability) / special.expit(p[1]))


def limited_population() -> None:
    rows = np.vstack([stopped(rounded(50 * np.random.default_rng(5).weibull(1.5, 30))), [[400, math.inf, 70, 0]]])
    case = Case("limited population")
    lifetimes(case, rows)
    for family in ("weibull", "lognormal"):
        model = Limited(family, rows)
        for interval in ("fisher", "likelihood"):
            bounds = getattr(model, interval)
            fit(case, f"{family}-{interval}", family, interval, 60, limited_population=True)
            case.near("log_likelihood", model.top, 1e-9)
            case.triple("parameters.fraction", special.expit(bounds(lambda p: p[1], 1)), 1e-4)
            sigma = np.exp(bounds(lambda p: p[-1], -1))
            case.triple(
                *(("parameters.shape", falling(1 / sigma)) if family == "weibull" else ("parameters.sigma", sigma)),
                1e-4,
            )
            case.triple("life.0", np.exp(bounds(model.life(0.9))), 1e-4)
            case.near(
                "reliability.0.estimate",
                1 - special.expit(model.best[1]) * KERNELS[family].cdf(model.score(60)(model.best)),
            )
            case.equal("mean_life.estimate", None)


def rank_regression() -> None:
    times = np.array([31.0, 45, 45, 45, 70, 88, 120, 135, 170, 240, 260])
    failed = np.array([0, 1, 1, 0, 1, 0, 0, 1, 1, 1, 0], dtype=bool)
    ranks, n = [0.0], len(times)
    for index in np.flatnonzero(failed):
        ranks.append(((n - index) * ranks[-1] + n + 1) / (n - index + 1))
    case = Case("rank regression with ties and survivors")
    case.table("data.lives", kind="lifetimes", failures=times[failed][::-1], survivors=times[~failed])
    for family in KERNELS:
        model = Model(family, times)
        z, y = KERNELS[family].ppf((np.array(ranks[1:]) - 0.3) / (n + 0.4)), model.y(times[failed])
        sigma, mu = (1, np.mean(y - z)) if model.fixed else np.polyfit(z, y, 1)
        fit(case, family, family, "fisher", 100, estimator="rank-regression")
        case.near("life.0.estimate", float(model.time(mu + sigma * KERNELS[family].isf(0.9))))
        case.near("reliability.0.estimate", KERNELS[family].sf((model.y(100) - mu) / sigma))


def hard_samples() -> None:
    inf = math.inf
    samples = {
        "99.9 % censored": [
            [310, 310, 1, 0],
            [640, 640, 1, 0],
            [820, 820, 1, 0],
            [905, 905, 1, 0],
            [1000, inf, 3996, 0],
        ],
        "ties on two values": [[100, 100, 40, 0], [200, 200, 3, 0], [200, inf, 10, 0]],
        "one failure and later survivors": [[100, 100, 1, 0], [150, inf, 2, 0], [300, inf, 3, 0]],
        "21 decades of time": [[t, t, 1, 0] for t in (1e-9, 1e-4, 0.3, 70, 2e6, 1e12)],
    }
    for name, rows in samples.items():
        case = Case(name)
        lifetimes(case, np.array(rows, dtype=float))
        for family in ("weibull", "lognormal"):
            model = Model(family, np.array(rows, dtype=float))
            fit(case, family, family, "fisher", 150)
            case.near("log_likelihood", model.top, 1e-9)
            case.triple("life.0", model.time(model.fisher(model.life(0.9))), 1e-4)


def turnbull() -> None:
    # One inspection each: the estimate is the isotonic regression of the shares failed.
    times, failed, seen = (
        np.array([10, 20, 30, 40, 50, 60]),
        np.array([1, 4, 2, 7, 6, 9]),
        np.array([10, 10, 12, 11, 12, 10]),
    )
    case = Case("Turnbull against isotonic regression")
    case.csv(
        "lives",
        "lifetimes",
        "lower,upper,count",
        [*zip(0 * times, times, failed), *zip(times, [math.inf] * 6, seen - failed)],
    )
    case.step("curve", "kaplan-meier", data="lives", reliability_at=times)
    for index, share in enumerate(optimize.isotonic_regression(failed / seen, weights=seen).x):
        case.near(f"reliability.{index}.estimate", 1 - share)

    # A common schedule makes each level a binomial share.
    case = Case("Turnbull against binomial shares")
    case.csv("lives", "lifetimes", "lower,upper,count", [(0, 10, 3), (10, 20, 8), (20, 40, 5), (40, math.inf, 24)])
    case.step("curve", "kaplan-meier", data="lives", interval="greenwood", reliability_at=[10, 20, 40, 41])
    for index, share in enumerate([37 / 40, 29 / 40, 24 / 40]):
        error = math.sqrt((1 - share) / (40 * share)) / -math.log(share)
        case.triple(f"reliability.{index}", share ** np.exp(Z * error * np.array([0, 1, -1])))
    case.triple("reliability.3", [None] * 3)


def distribution_fit() -> None:
    random = np.random.default_rng(6)
    lives = rounded(100 * random.lognormal(0, 0.8, 25))
    case = Case("Anderson-Darling tests of complete data")
    lifetimes(case, stopped(lives))
    for family in ("weibull", "normal"):
        model, repeats = Model(family, stopped(lives)), 20_000
        y = np.sort(np.vstack([model.y(lives), KERNELS[family].rvs(size=(repeats, 25), random_state=random)]))
        mu, sigma = weibull_fits(y, np.ones(25)[None, :], np.ones(25)) if family == "weibull" else (y.mean(1), y.std(1))
        z = (y - mu[:, None]) / sigma[:, None]
        distances = -25 - (KERNELS[family].logcdf(z) + KERNELS[family].logsf(z[:, ::-1])) @ np.arange(1, 50, 2) / 25
        fit(case, family, family, "fisher", 100)
        case.near("checks.distribution-fit.statistic", distances[0])
        # The program stops at the thirtieth worse sample, or else after 999.
        p_value = (distances[1:] >= distances[0]).mean()
        case.within(
            "checks.distribution-fit.p_value",
            p_value,
            3 * max(p_value / math.sqrt(30), math.sqrt(p_value / 999), 0.001),
        )


if __name__ == "__main__":
    for subject in (
        censoring,
        stresses,
        spreads,
        simulated_bounds,
        limited_population,
        rank_regression,
        hard_samples,
        turnbull,
        distribution_fit,
    ):
        subject()
    write(__file__)
