"""The gamma distribution, thresholds, mixtures, a prior on the shape and ranks on time, with SciPy."""

from collections.abc import Callable

import numpy as np
from scipy import special, stats

from cases import SIDES, Array, Case, Z, hessian, maximise, root, rounded, write

RANDOM = np.random.default_rng(18)

# A frozen SciPy distribution, or anything with its logpdf, cdf and sf.
Lives = object


class Mixture:
    def __init__(self, fraction: float, first: Lives, second: Lives) -> None:
        self.parts = ((fraction, first), (1 - fraction, second))

    def logpdf(self, time: Array) -> Array:
        return np.log(sum(share * part.pdf(time) for share, part in self.parts))

    def sf(self, time: Array) -> Array:
        return sum(share * part.sf(time) for share, part in self.parts)

    def isf(self, reliability: float) -> float:
        return root(lambda time: self.sf(time) - reliability, 1e-6, 1e5)

    def mean(self) -> float:
        return sum(share * part.mean() for share, part in self.parts)


def observed(life: Array, end: float, every: float = 0, late: float = 0) -> Array:
    """Rows of (lower, upper, entry). Every third unit was only inspected, and every fourth entered late."""
    life = rounded(life)
    lower, upper = np.minimum(life, end), np.where(life <= end, life, np.inf)
    if every:
        inspected = (np.arange(len(life)) % 3 == 0) & (life <= end)
        upper = np.where(inspected, every * np.ceil(life / every), upper)
        lower = np.where(inspected, upper - every, lower)
    entry = np.where((np.arange(len(life)) % 4 == 1) & (lower > late), late, 0)
    return np.column_stack([lower, upper, entry])


def log_likelihood(rows: Array, lives: Lives, speed: Array | float = 1.0) -> float:
    lower, upper, entry = rows.T * speed
    exact = lower == upper
    densities = lives.logpdf(lower[exact]) + np.log(np.broadcast_to(speed, len(rows))[exact])
    chances = lives.sf(lower[~exact]) - lives.sf(upper[~exact])
    return float(densities.sum() + np.log(chances).sum() - np.log(lives.sf(entry)).sum())


def fitted(name: str, rows: Array, lives_at: Callable[[Array], Lives], start: list[float], **keys: object) -> tuple:
    """A case with the answers at the maximum, the parameters there, and the log-likelihood."""

    def height(p: Array) -> float:
        return log_likelihood(rows, lives_at(p))

    best = maximise(height, start)
    lives, case = lives_at(best), Case(name)
    time = float(f"{lives.isf(0.6):.2g}")

    case.csv("d", "lifetimes", "lower,upper,entry", rows)
    case.step("fit", "life-fit", data="d", life_at=[0.9], reliability_at=[time], hazard_at=[time], **keys)
    case.near("log_likelihood", height(best), 1e-8)
    case.near("life.0.estimate", lives.isf(0.9), 1e-4)
    case.near("reliability.0.estimate", lives.sf(time), 1e-4)
    case.near("hazard.0.estimate", np.exp(lives.logpdf(time)) / lives.sf(time), 1e-4)
    case.near("mean_life.estimate", lives.mean(), 1e-4)
    return case, best, height


def parameters(case: Case, **values: float) -> None:
    for name, value in values.items():
        case.near(f"parameters.{name}.estimate", value, 2e-4)


def quantiles(values: Array, weights: Array, shares: tuple[float, ...]) -> Array:
    order = np.argsort(values, axis=None)
    reached = np.cumsum(weights.flat[order]) - weights.flat[order] / 2
    return np.interp(shares, reached / weights.sum(), values.flat[order])


def posterior_bounds(case: Case, path: str, values: Array, weights: Array, draws: int, margin: float = 0) -> None:
    """From a grid over the posterior, within four standard errors of the draws. `margin` is added to z."""
    error = 4 * np.sqrt(0.05 * 0.95 / draws)
    for side, tail in zip(SIDES, stats.norm.cdf([-Z - margin, Z + margin]), strict=True):
        low, middle, high = quantiles(values, weights, (tail - error, tail, tail + error))
        case.within(f"{path}.{side}", middle, max(high - middle, middle - low))


def gamma_at(p: Array) -> Lives:
    return stats.gamma(np.exp(p[0]), scale=np.exp(p[1]))


def gamma() -> None:
    for shape, every in ((0.6, 20), (40, 5)):
        rows = observed(RANDOM.gamma(shape, 100 / shape, 45), 120, every, late=10)
        case, best, height = fitted(
            f"gamma of shape {shape}",
            rows,
            gamma_at,
            [np.log(shape), np.log(100 / shape)],
            distribution="gamma",
            interval="fisher",
        )
        errors = np.sqrt(np.diag(np.linalg.inv(-hessian(height, best))))
        for name, value, error in zip(("shape", "scale"), best, errors, strict=True):
            case.triple(f"parameters.{name}", np.exp([value, value - Z * error, value + Z * error]), 1e-3)

    # The prior is flat in the logarithms of the mean and of the shape.
    times = rounded(RANDOM.gamma(3, 30, 12))
    case, best, _ = fitted("bounds of a gamma", observed(times, np.inf), gamma_at, [1, 3], distribution="gamma")
    shape, mean = np.meshgrid(
        np.exp(best[0] + np.linspace(-3, 2, 400)), times.mean() * np.exp(np.linspace(-1.5, 1.5, 400))
    )
    weights = np.exp(sum(stats.gamma.logpdf(time, shape, scale=mean / shape) for time in times))
    posterior_bounds(case, "life.0", stats.gamma.ppf(0.1, shape, scale=mean / shape), weights, 4000, 0.1)
    posterior_bounds(case, "parameters.shape", shape, weights, 4000, 0.1)


def weibull_3(p: Array) -> Lives:
    return stats.weibull_min(np.exp(p[0]), loc=100 * p[2], scale=np.exp(p[1]))


def lognormal_3(p: Array) -> Lives:
    return stats.lognorm(np.exp(p[0]), loc=100 * p[2], scale=np.exp(p[1]))


def thresholds() -> None:
    rows = observed(200 + 100 * RANDOM.weibull(2, 90), 340, every=20, late=150)
    case, best, height = fitted("a Weibull threshold", rows, weibull_3, [0.7, 4.6, 1.9], distribution="weibull-3")
    parameters(case, shape=np.exp(best[0]), scale=np.exp(best[1]), threshold=100 * best[2])
    plain = maximise(lambda p: height(np.append(p, 0)), [2, 5.7])
    case.near("checks.plain-family.statistic", 2 * (height(best) - height(np.append(plain, 0))), 1e-5)

    rows = observed(200 + 100 * np.exp(RANDOM.normal(0, 0.8, 70)), 500)
    case, best, height = fitted(
        "a lognormal threshold", rows, lognormal_3, [-0.2, 4.6, 1.9], distribution="lognormal-3", interval="likelihood"
    )
    parameters(case, sigma=np.exp(best[0]), mu=best[1], threshold=100 * best[2])

    def fall(threshold: float) -> float:
        held = maximise(lambda p: height(np.append(p, threshold)), best[:2])
        return 2 * (height(best) - height(np.append(held, threshold))) - Z**2

    case.near("parameters.threshold.lower", 100 * root(fall, 1, best[2]), 1e-4)
    case.near("parameters.threshold.upper", 100 * root(fall, best[2], rows[:, 0].min() / 100 - 1e-3), 1e-4)
    threshold_bounds()


def threshold_bounds() -> None:
    """Given the threshold and the shape, (1/scale)^shape follows a gamma distribution."""
    times = np.sort(rounded(400 + 100 * RANDOM.weibull(1.6, 60)))
    case, *_ = fitted(
        "bounds of a threshold", observed(times, np.inf), weibull_3, [0.4, 4.6, 3.95], distribution="weibull-3"
    )
    case.equal("checks.plain-family.status", "pass")

    gap, shape = np.meshgrid(np.geomspace(1e-3, times[0], 500, endpoint=False), np.geomspace(0.5, 25, 400))
    since = (times - times[0]) + gap[..., None]
    ln_sums = special.logsumexp(shape[..., None] * np.log(since), axis=-1)
    heights = (len(times) - 1) * np.log(shape) + (shape - 1) * np.log(since).sum(-1) - len(times) * ln_sums
    rates = stats.gamma.ppf((np.arange(40) + 0.5) / 40, len(times))[:, None, None]
    threshold, scale = times[0] - gap + 0 * rates, np.exp((ln_sums - np.log(rates)) / shape)

    # Against a prior that is flat in the threshold, ln scale and ln shape, it has one more factor.
    weights = gap * np.exp(heights - heights.max()) * (1 + threshold / scale)
    posterior_bounds(case, "parameters.threshold", threshold, weights, 4000, 0.2)
    posterior_bounds(case, "life.0", threshold + scale * (-np.log(0.9)) ** (1 / shape), weights, 4000, 0.2)


def mixtures() -> None:
    def of(family: Callable[..., Lives]) -> Callable[[Array], Lives]:
        return lambda p: Mixture(special.expit(p[0]), *(family(np.exp(a), scale=np.exp(b)) for a, b in (p[1:3], p[3:])))

    def drawn(weak: Array, strong: Array) -> Array:
        return np.where(RANDOM.uniform(size=len(weak)) < 0.3, weak, strong)

    rows = observed(drawn(40 * RANDOM.weibull(1.2, 120), 300 * RANDOM.weibull(5, 120)), 320, every=20, late=15)
    case, best, _ = fitted(
        "a Weibull mixture", rows, of(stats.weibull_min), [-1, 0.2, 3.7, 1.6, 5.7], distribution="weibull", components=2
    )
    names = ("shape_1", "scale_1", "shape_2", "scale_2")
    parameters(case, fraction=special.expit(best[0]), **dict(zip(names, np.exp(best[1:]), strict=True)))

    rows = observed(drawn(np.exp(RANDOM.normal(4, 0.2, 80)), np.exp(RANDOM.normal(5.5, 0.5, 80))), np.inf)
    case, best, _ = fitted(
        "a lognormal mixture", rows, of(stats.lognorm), [-1, -1.6, 4, -0.7, 5.5], distribution="lognormal", components=2
    )
    parameters(
        case,
        fraction=special.expit(best[0]),
        mu_1=best[2],
        sigma_1=np.exp(best[1]),
        mu_2=best[4],
        sigma_2=np.exp(best[3]),
    )

    def exponentials(p: Array) -> Lives:
        return Mixture(special.expit(p[0]), stats.expon(scale=np.exp(p[1])), stats.expon(scale=np.exp(p[2])))

    rows = observed(drawn(RANDOM.exponential(5, 150), RANDOM.exponential(300, 150)), 600)
    case, best, _ = fitted(
        "two constant rates", rows, exponentials, [-1, 1.6, 5.7], distribution="exponential", components=2
    )
    parameters(case, fraction=special.expit(best[0]), rate_1=np.exp(-best[1]), rate_2=np.exp(-best[2]))

    load = np.repeat([1, 2, 3], 50)
    lives = drawn(40 * RANDOM.weibull(2, 150), 300 * RANDOM.weibull(5, 150))
    under_load(
        "a mixture under load",
        lives,
        load,
        of(stats.weibull_min),
        [-1, 0.7, 3.7, 1.6, 5.7],
        distribution="weibull",
        components=2,
    )
    under_load("a gamma under load", RANDOM.gamma(4, 50, 150), load, gamma_at, [1.4, 3.9], distribution="gamma")


def mixture_bounds() -> None:
    """By Metropolis's walk in 400 chains, over (log-odds, μ₁, μ₂, ln σ₁, ln σ₂)."""
    random = np.random.default_rng(2)
    times = rounded(np.exp(np.r_[random.normal(3, 0.4, 14), random.normal(5.5, 0.25, 26)]))

    def height(p: Array) -> Array:
        fraction, mu, sigma = special.expit(p[0]), p[1:3], np.exp(p[3:])
        parts = stats.norm.pdf(np.log(times)[:, None, None], mu, sigma)
        likelihood = np.log(fraction * parts[:, 0] + (1 - fraction) * parts[:, 1]).sum(0)
        apart = stats.t.logpdf(mu[1] - mu[0], 3, scale=4 * np.hypot(*sigma)) + stats.norm.logpdf(p[4] - p[3], 0, 1.5)
        return likelihood + np.log(fraction * (1 - fraction)) + apart

    at = np.tile([[-0.6], [3], [5.5], [-0.9], [-1.4]], 400)
    here, kept = height(at), []
    for step in range(4000):
        trial = at + [[0.33], [0.11], [0.05], [0.2], [0.14]] * random.normal(size=at.shape)
        there = height(trial)
        is_taken = np.log(random.uniform(size=400)) < there - here
        at, here = np.where(is_taken, trial, at), np.where(is_taken, there, here)
        kept += [at] * (step >= 400 and step % 10 == 0)
    odds, mu_1, mu_2, ln_sigma_1, ln_sigma_2 = np.hstack(kept)

    case = Case("bounds of a mixture")
    case.table("data.d", kind="lifetimes", failures=times)
    case.step("fit", "life-fit", data="d", distribution="lognormal", components=2, reliability_at=[15])
    weak, strong = (stats.norm.sf(np.log(15), mu, np.exp(ln)) for mu, ln in ((mu_1, ln_sigma_1), (mu_2, ln_sigma_2)))
    answers = {
        "reliability.0": special.expit(odds) * weak + special.expit(-odds) * strong,
        "parameters.fraction": special.expit(odds),
        "parameters.sigma_1": np.exp(ln_sigma_1),
    }
    for path, values in answers.items():
        posterior_bounds(case, path, values, np.ones_like(values), 4000, 0.3)


def under_load(name: str, lives: Array, load: Array, lives_at: Callable, start: list[float], **keys: object) -> None:
    """The lives are those at a load of 1, and go as its inverse square. The load in use is 0.5."""
    rows = observed(lives / load**2, 250)

    def height(p: Array) -> float:
        return log_likelihood(rows, lives_at(p[1:]), load ** p[0])

    best = maximise(height, [2, *start])
    case = Case(name)
    case.csv("d", "lifetimes", "lower,upper,entry,load", np.column_stack([rows, load]))
    stress = [{"column": "load", "law": "inverse-power", "use": 0.5}]
    case.step("fit", "life-fit", data="d", stress=stress, life_at=[0.9], **keys)
    case.near("log_likelihood", height(best), 1e-8)
    case.near("exponents.load.estimate", best[0], 1e-4)
    case.near("life.0.estimate", lives_at(best[1:]).isf(0.9) * 2 ** best[0], 1e-4)


def prior() -> None:
    """Given the shape, (1/scale)^shape follows a gamma distribution, so one integral is left."""
    ln_shape = np.log(4.5) / 2 + np.log(2) / 2 / stats.norm.ppf(0.995) * np.linspace(-9, 7, 1601)
    shape = np.exp(ln_shape)

    for failures, survivors in (([410], [120, 300, 380]), ([95, 260, 330, 700], [800] * 12)):
        sums = (np.array(failures + survivors)[:, None] ** shape).sum(0)
        heights = (len(failures) - 1) * ln_shape + shape * np.log(failures).sum() - len(failures) * np.log(sums)
        weights = np.exp(heights - np.linspace(-9, 7, 1601) ** 2 / 2)
        rates = stats.gamma.ppf((np.arange(2000) + 0.5) / 2000, len(failures))[:, None] / sums
        weights = np.broadcast_to(weights, rates.shape).copy()

        case = Case(f"a prior and {len(failures)} failures")
        case.table("data.d", kind="lifetimes", failures=failures, survivors=survivors)
        case.step(
            "fit",
            "life-fit",
            data="d",
            distribution="weibull",
            shape_between=[1.5, 3],
            life_at=[0.9],
            reliability_at=[200],
        )
        answers = {
            "life.0": (-np.log(0.9) / rates) ** (1 / shape),
            "reliability.0": np.exp(-rates * 200**shape),
            "parameters.shape": np.broadcast_to(shape, rates.shape).copy(),
        }
        for path, values in answers.items():
            low, median, high = quantiles(values, weights, (0.48, 0.5, 0.52))
            case.within(f"{path}.estimate", median, max(high - median, median - low))
            posterior_bounds(case, path, values, weights, 10_000)


def ranks_on_time() -> None:
    times = np.sort(rounded(100 * RANDOM.weibull(2, 9)))
    shares = (np.arange(1, 10) - 0.3) / 9.4
    line = stats.linregress(np.log(times), np.log(-np.log1p(-shares)))

    case = Case("rank on time")
    case.table("data.d", kind="lifetimes", failures=times)
    case.step("fit", "life-fit", data="d", distribution="weibull", estimator="rank-regression-y")
    case.near("parameters.shape.estimate", line.slope)
    case.near("parameters.scale.estimate", np.exp(-line.intercept / line.slope))


for part in (gamma, thresholds, mixtures, mixture_bounds, prior, ranks_on_time):
    part()
write(__file__)
