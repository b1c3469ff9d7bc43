"""Wiener degradation: marginal likelihoods as multivariate t densities, and reliability by a double integral."""

import math
from typing import NamedTuple

import numpy as np
from cases import SIDES, TAILS, Array, Case, maximise, root, rounded, write
from scipy import special, stats

Path = tuple[Array, Array]


def survival(drift: Array, precision: Array, distance: float, time: float) -> Array:
    scale = np.sqrt(precision / time)
    mirrored = 2 * drift * distance * precision + special.log_ndtr(-(distance + drift * time) * scale)
    return special.ndtr((distance - drift * time) * scale) - np.exp(mirrored)


class Belief(NamedTuple):
    a: float
    b: float
    c: float
    d: float

    def updated(self, path: Path) -> "Belief":
        """The textbook conjugate update of a weighted regression."""
        dt, dy = map(np.diff, path)
        c = 1 / (1 / self.c + dt.sum())
        d = c * (self.d / self.c + dy.sum())
        return Belief(self.a + len(dt) / 2, self.b + ((dy**2 / dt).sum() + self.d**2 / self.c - d**2 / c) / 2, c, d)

    def log_marginal(self, dt: Array, dy: Array) -> float:
        shape = self.b / self.a * (np.diag(dt) + self.c * np.outer(dt, dt))
        return float(stats.multivariate_t.logpdf(dy, self.d * dt, shape, 2 * self.a))

    def precisions(self, step: float) -> tuple[Array, Array]:
        """Nodes and weights of the trapezoid rule in the normal score."""
        scores = np.arange(-7.5, 7.5, step)
        return stats.gamma.isf(special.ndtr(scores), self.a) / self.b, step * stats.norm.pdf(scores)

    def reliability(self, distance: float, time: float, step: float = 0.02) -> float:
        (w, weights), scores = self.precisions(0.15), np.arange(-8, 8, step)[:, None]
        inner = step * stats.norm.pdf(scores) * survival(self.d + scores * np.sqrt(self.c / w), w, distance, time)
        return float(inner.sum(0) @ weights)

    def chance_below(self, distance: float, time: float, reliability: float) -> float:
        """R falls with the drift, so at each precision one drift divides the posterior."""
        w, weights = self.precisions(0.01)
        low, high = np.full(len(w), -12.0), np.full(len(w), 12.0)
        for _ in range(45):
            middle = (low + high) / 2
            above = survival(self.d + middle * np.sqrt(self.c / w), w, distance, time) > reliability
            low, high = np.where(above, middle, low), np.where(above, high, middle)
        return float(special.ndtr(-middle) @ weights)

    def remaining(self, distance: float, reliability: float) -> list[float]:
        span = 0.02 * distance / self.d, 30 * distance / self.d
        estimate = root(lambda t: self.reliability(distance, t) - reliability, *span)
        lower, upper = (root(lambda t: self.chance_below(distance, t, reliability) - tail, *span) for tail in TAILS)
        return [estimate, min(lower, estimate), max(upper, estimate)]


def own(path: Path) -> Belief:
    dt, dy = map(np.diff, path)
    drift = dy.sum() / dt.sum()
    return Belief((len(dt) - 1) / 2, ((dy - drift * dt) ** 2 / dt).sum() / 2, 1 / dt.sum(), drift)


def readings(case: Case, name: str, paths: list[Path], sign: int = 1, origin: float = 0) -> None:
    rows = [(f"u{unit}", time, origin + sign * value) for unit, path in enumerate(paths) for time, value in zip(*path)]
    case.csv(name, "degradation", "unit,time,value", rows)


def expect_update(case: Case, at: str, belief: Belief, path: Path, age: float, sign: int = 1) -> None:
    """For a threshold of 10, one age and `remaining_at = [0.9, 0.5]`."""
    distance, wait = 10 - path[1][-1], age - path[0][-1]
    for name, value in belief._replace(d=sign * belief.d)._asdict().items():
        case.near(f"{at}.posterior.{name}", value)
    drift = stats.t(2 * belief.a, sign * belief.d, math.sqrt(belief.c * belief.b / belief.a))
    case.triple(f"{at}.drift", drift.ppf([0.5, *TAILS]))
    for side, tail in zip(SIDES, TAILS):
        case.near(f"{at}.diffusion.{side}", math.sqrt(belief.b / stats.gamma.isf(tail, belief.a)))
    estimate = belief.reliability(distance, wait)
    lower, upper = (
        special.ndtr(root(lambda z: belief.chance_below(distance, wait, special.ndtr(z)) - tail, -7.5, 7.5))
        for tail in TAILS
    )
    case.near(f"{at}.reliability.0.estimate", estimate)
    case.near(f"{at}.reliability.0.lower", min(lower, estimate), 1e-3)
    case.near(f"{at}.reliability.0.upper", max(upper, estimate), 1e-3)
    for index, reliability in enumerate([0.9, 0.5]):
        case.triple(f"{at}.remaining_life.{index}", belief.remaining(distance, reliability), 1e-4)


def update(case: Case, name: str, age: float, **keys: object) -> None:
    case.step(name, "wiener-update", data="unit", reliability_at=[age], remaining_at=[0.9, 0.5], **keys)


PRIOR = Belief(4, 0.03, 0.0006, 0.01)
UNIT = np.array([0.0, 40, 100, 130, 250, 300, 420]), np.array([0, 0.9, 1.1, 2.0, 2.6, 3.9, 4.8])
FIRST = "units.u0.updates.0"


def stated(name: str, path: Path, prior: Belief = PRIOR, sign: int = 1, origin: float = 0) -> Case:
    case = Case(name)
    readings(case, "unit", [path], sign, origin)
    parameters = prior._replace(d=sign * prior.d)._asdict()
    case.step(
        "prior", "wiener-prior", threshold=origin + sign * 10, start=origin, parameters=parameters, reliability_at=[900]
    )
    case.triple("reliability.0", [prior.reliability(10, 900, 0.002), None, None])
    return case


def updates() -> None:
    for name, sign, origin in [("rising", 1, 0), ("falling", -1, 50)]:
        case = stated(f"updates of a {name} signal", UNIT, PRIOR, sign, origin)
        update(case, "fused", 800, prior="prior", at=[260, 420])
        expect_update(case, "units.u0.updates.1", PRIOR.updated(UNIT), UNIT, 800, sign)
        for key, value in zip("abc", PRIOR.updated((UNIT[0][:5], UNIT[1][:5]))):
            case.near(f"{FIRST}.posterior.{key}", value)
        score = (4.8 - PRIOR.d * 420) / math.sqrt(PRIOR.b / PRIOR.a * (420 + PRIOR.c * 420**2))
        case.near("checks.prior-conflict.p_value", 2 * stats.t.sf(abs(score), 2 * PRIOR.a))
        update(case, "alone", 800, threshold=origin + sign * 10)
        expect_update(case, FIRST, own(UNIT), UNIT, 800, sign)
        update(case, "sampled", 800, prior="prior", integration="gibbs")
        posterior, random = PRIOR.updated(UNIT), np.random.default_rng(1)
        w = random.gamma(posterior.a, 1 / posterior.b, 10**6)
        draws = survival(random.normal(posterior.d, np.sqrt(posterior.c / w)), w, 5.2, 380)
        case.within(f"{FIRST}.reliability.0.estimate", posterior.reliability(5.2, 380), 4 * draws.std() / 100)
        case.percentiles(f"{FIRST}.reliability.0", draws)

    late = UNIT[0][2:], UNIT[1][2:]
    case = stated("a path that starts late", late)
    update(case, "fused", 800, prior="prior")
    expect_update(case, FIRST, PRIOR.updated(late), late, 800)

    single = np.array([300.0]), np.array([3.9])
    case = stated("a single reading", single)
    update(case, "fused", 800, prior="prior")
    expect_update(case, FIRST, PRIOR, single, 800)

    steady, prior = (UNIT[0], rounded(0.011 * UNIT[0] + 0.001 * np.sin(UNIT[0]))), Belief(4, 1e-7, 30, 0.01)
    case = stated("very steady wear", steady, prior)
    update(case, "fused", 909, prior="prior")
    expect_update(case, FIRST, prior.updated(steady), steady, 909)

    case = stated("a unit past its threshold", (UNIT[0], 2.25 * UNIT[1]))
    update(case, "fused", 800, prior="prior")
    case.triple(f"{FIRST}.reliability.0", [0, 0, 0])
    case.triple(f"{FIRST}.remaining_life.0", [0, 0, 0])


def from_logs(p: Array) -> Belief:
    return Belief(math.exp(p[0]), math.exp(p[0] + p[1]), math.exp(p[2]), p[3] / 100)


def simulated_paths(seed: int) -> list[Path]:
    random, truth = np.random.default_rng(seed), Belief(3, 0.005, 0.01, 0.01)
    paths = []
    for _ in range(10):
        times, w = np.cumsum([0, *random.integers(20, 90, 8)]), random.gamma(truth.a, 1 / truth.b)
        drift, dt = random.normal(truth.d, math.sqrt(truth.c / w)), np.diff(times)
        paths.append((times, rounded(np.cumsum([0, *random.normal(drift * dt, np.sqrt(dt / w))]))))
    return paths


def priors() -> None:
    failures = [640.0, 790, 880, 1010, 1150, 1420]
    evidence = [
        ("paths", 4, [], []),
        ("paths of one drift", 2, [], []),
        ("paths and lifetimes", 2, failures, []),
        ("paths and censored lifetimes", 2, failures, [900, 1500, 1500]),
    ]
    for name, seed, failed, survived in evidence:
        paths = simulated_paths(seed)

        def log_likelihood(p: Array) -> float:
            belief = from_logs(p)
            total = sum(belief.log_marginal(*map(np.diff, path)) for path in paths)
            total += sum(
                belief.log_marginal(np.array([life]), np.array([10.0])) + math.log(10 / life) for life in failed
            )
            return total + sum(math.log(belief.reliability(10, time, 0.1)) for time in survived)

        best = maximise(log_likelihood, [1, -5.5, -6, 1])
        for sign, origin in [(1, 0), (-1, 50)]:
            case = Case(f"a prior from {name}, {'rising' if sign > 0 else 'falling'}")
            readings(case, "paths", paths, sign, origin)
            if failed:
                case.table("data.lives", kind="lifetimes", failures=failed, survivors=survived or None)
            keys = {"lifetimes": "lives" if failed else None, "interval": "none", "reliability_at": [900]}
            case.step("prior", "wiener-prior", paths="paths", threshold=origin + sign * 10, **keys)
            case.near("log_likelihood", log_likelihood(best), 1e-8)
            for key, value in from_logs(best * [1, 1, 1, sign])._asdict().items():
                # A search in ln c can only approach the limit c = 0.
                case.near(f"parameters.{key}.estimate", value if abs(value) > 1e-12 else 0, 1e-4)
            case.near("reliability.0.estimate", from_logs(best).reliability(10, 900), 1e-4)

    # Every unit has the same increments in another order, so the maximum is one process for all.
    steps, times = np.array([0.3, 0.7, 0.45, 0.62, 0.38, 0.55]), 50.0 * np.arange(7)
    case = Case("units that do not differ, and the floor under their prior")
    readings(case, "paths", [(times, rounded(np.cumsum([0, *np.roll(steps, shift)]))) for shift in range(5)])
    readings(case, "unit", [fast := (times[:4], np.array([0, 1.4, 3.1, 4.4]))])
    case.step("prior", "wiener-prior", paths="paths", threshold=10, interval="none", reliability_at=[950])
    variance = steps.var() / 50
    case.near("log_likelihood", 5 * stats.norm.logpdf(steps, steps.mean(), steps.std()).sum(), 1e-8)
    case.near("diffusion.estimate", math.sqrt(variance), 1e-5)
    case.near("reliability.0.estimate", stats.invgauss.sf(950, 1000 * variance / 100, scale=100 / variance), 1e-4)
    case.equal("checks.no-unit-variation.status", "warn")
    update(case, "fused", 700, prior="prior")
    for key, value in Belief(15, 15 * variance, 1 / 1500, 0.01).updated(fast)._asdict().items():
        case.near(f"{FIRST}.posterior.{key}", value, 1e-5)
    case.equal("checks.prior-conflict.status", "warn")


def bootstrap() -> None:
    """Without a prior, the drift of a simulated unit is normal about the real unit's."""
    case, belief = Case("a bootstrap of the unit alone"), own(UNIT)
    readings(case, "unit", [UNIT])
    update(case, "alone", 800, threshold=10, interval="bootstrap", draws=1000)
    drifts = np.random.default_rng(3).normal(belief.d, math.sqrt(belief.c * belief.b / belief.a), 10**6)
    case.percentiles(f"{FIRST}.drift", drifts, 1000)


if __name__ == "__main__":
    for subject in (updates, priors, bootstrap):
        subject()
    write(__file__)
