"""Bounds from few failures, and the verdicts on simulations and requirements."""

import math

import numpy as np
from cases import SIDES, TAILS, Array, Case, root, rounded, write
from life import weibull_fits
from scipy import special, stats


def weibayes() -> None:
    survivors = np.array([400.0, 650, 900, 900, 1200])
    for failures in ([], [520.0], [520.0, 830, 1100]):
        case, times, r = Case(f"Weibayes with {len(failures)} failures"), np.append(survivors, failures), len(failures)
        case.table("data.lives", kind="lifetimes", failures=failures or None, survivors=survivors)
        for name, shape in [("known", 2.2), ("steep", 60)]:
            case.step(name, "weibayes", data="lives", shape=shape, reliability_at=[1100], life_at=["B10"])
            expected = np.array([r or math.nan, stats.gamma.ppf(0.95, r + 1), stats.gamma.ppf(0.05, r) if r else 0])
            with np.errstate(divide="ignore"):
                scales = ((times**shape).sum() / expected) ** (1 / shape)
            case.triple("parameters.scale", scales, 1e-9)
            case.triple("reliability.0", np.exp(-((1100 / scales) ** shape)), 1e-8)
            case.triple("life.0", scales * (-math.log(0.9)) ** (1 / shape), 1e-9)
            case.triple("mean_life", scales * special.gamma(1 + 1 / shape), 1e-9)

        ages, shapes = [300, 1050, 1150, 1300], np.geomspace(2.2, 1e4, 400_000)
        case.step("at-least", "weibayes", data="lives", shape_at_least=2.2, reliability_at=ages, life_at=["B10", 0.2])
        ln_scales = (
            special.logsumexp(np.outer(shapes, np.log(times)), 1) - math.log(stats.gamma.ppf(0.95, r + 1))
        ) / shapes
        for index, age in enumerate(ages):
            worst = min((shapes * (math.log(age) - ln_scales)).max(), 700)
            case.triple(f"reliability.{index}", [None, math.exp(-math.exp(worst)), 1])
        for index, reliability in enumerate([0.9, 0.2]):
            case.triple(
                f"life.{index}", [None, math.exp((ln_scales + math.log(-math.log(reliability)) / shapes).min()), None]
            )
        case.near("mean_life.lower", math.exp((ln_scales + special.gammaln(1 + 1 / shapes)).min()))
        case.equal("checks.shape-bound.status", "warn")


def clopper_pearson(survivors: int, trials: int, confidence: float) -> list[float]:
    lower = stats.beta.isf(confidence, survivors, trials - survivors + 1) if survivors else 0
    upper = stats.beta.ppf(confidence, survivors + 1, trials - survivors) if survivors < trials else 1
    return [survivors / trials, lower, upper]


def pass_fail() -> None:
    case = Case("pass-fail, from one trial to a billion")
    counts = [
        (1, 0),
        (1, 1),
        (22, 0),
        (50, 3),
        (4000, 1999),
        (10**6, 0),
        (10**6, 7),
        (10**6, 1900),
        (10**6, 2100),
        (10**6, 500_000),
        (10**9, 40),
    ]
    for trials, failures in counts:
        case.step(f"of-{trials}-{failures}", "pass-fail", trials=trials, failures=failures, time=100)
        case.triple("reliability.0", clopper_pearson(trials - failures, trials, 0.95))

    case = Case("requirements", status=1)
    case.step("trial", "pass-fail", trials=50, failures=3, time=100)
    case.step("totals", "exponential-test", plan="time-terminated", failures=4, total_time=9000)
    for verdict, reliability, mean in [("met", 0.87, 1120), ("undecided", 0.88, 1130), ("not-met", 0.98, 5200)]:
        case.table(f"requirements.{verdict}", model="trial", reliability=reliability, time=100)
        case.equal("verdict", verdict)
        for side, bound in zip(SIDES, clopper_pearson(47, 50, 0.9)[1:]):
            case.near(side, bound, 1e-9)
        case.table(f"requirements.mean-{verdict}", model="totals", mean_life=mean)
        case.equal("verdict", verdict)
        case.near("lower", 18000 / stats.chi2.ppf(0.9, 10), 1e-9)
        case.near("upper", 18000 / stats.chi2.ppf(0.1, 8), 1e-9)


def verdict(case: Case, name: str, confidence: float | None, at: str = "") -> None:
    case.equal(f"{at}verdict", name)
    case.near(f"{at}verdict_confidence", confidence, 1e-8)


def settled() -> None:
    case = Case("a settled simulation")
    case.step("trial", "pass-fail", trials=200, failures=10, time=100)
    bounds = clopper_pearson(190, 200, 0.9)
    outcomes = [
        (0.98, 0.06, "dangerous", 0.9, False),
        (0.91, 0.06, "conservative", 0.9, True),
        (0.85, 0.06, "conservative", 0.9, False),
        (0.95, 0.06, "correct", 0.8, True),
        (0.95, 0.03, "undecided", None, False),
        (0.95, None, "undecided", None, False),
    ]
    for index, (simulated, tolerance, name, confidence, usable) in enumerate(outcomes):
        case.step(
            f"check-{index}",
            "simulation-check",
            test="trial",
            time=100,
            simulated=simulated,
            tolerance=tolerance,
            required=0.9,
        )
        case.triple("test", bounds, 1e-9)
        verdict(case, name, confidence)
        case.equal("usable", usable)


def order_bounds(runs: Array, share: float) -> list[float]:
    """The order statistics that bound the `share` quantile, each at 90 %."""
    below = stats.binom.cdf(np.arange(len(runs)), len(runs), share)
    return [np.sort(runs)[np.flatnonzero(below <= 0.1)[-1]], np.sort(runs)[np.flatnonzero(below >= 0.9)[0]]]


def unsettled() -> None:
    for survivors, runs in [(950, 1000), (19, 20), (998, 1000), (850, 1000), (950_000, 10**6), (920_300, 10**6)]:
        case = Case(f"{survivors} of {runs} runs survive")
        case.csv("runs", "lifetimes", "time,status,count", [(60, 1, runs - survivors), (150, 0, survivors)])
        case.step(
            "check",
            "simulation-check",
            test={"lower": 0.92, "upper": 0.97},
            time=100,
            simulated_runs="runs",
            tolerance=0.05,
        )
        case.triple("simulation", bounds := clopper_pearson(survivors, runs, 0.9), 1e-8)
        confidence = 0.8 * (stats.binom.sf(survivors, runs, 0.97) - stats.binom.sf(survivors - 1, runs, 0.92))
        if bounds[1] > 0.97 or bounds[2] < 0.92:
            verdict(case, "dangerous" if bounds[1] > 0.97 else "conservative", 0.9)
        else:
            verdict(case, *(("correct", confidence) if confidence >= 0.5 else ("undecided", None)))

    lives = rounded(1000 * np.random.default_rng(1).weibull(2, 300))
    case = Case("a reliable life from simulated runs")
    case.table("data.runs", kind="lifetimes", failures=lives)
    for name, (lower, upper) in {"correct": (260, 420), "dangerous": (100, 200), "conservative": (450, 600)}.items():
        case.step(
            name,
            "simulation-check",
            test={"lower": lower, "upper": upper},
            reliability=0.9,
            simulated_runs="runs",
            tolerance=200,
        )
        for side, bound in zip(SIDES, order_bounds(lives, 0.1)):
            case.near(f"simulation.{side}", bound, 1e-12)
        inside = stats.binom.sf((lives > upper).sum(), 300, 0.9) - stats.binom.sf((lives > lower).sum() - 1, 300, 0.9)
        verdict(case, name, 0.8 * inside if name == "correct" else 0.9)


def tolerance_bounds(values: Array, share: float) -> Array:
    n = len(values)
    return values.mean() + values.std(ddof=1) * stats.nct.ppf(
        [0.1, 0.9], n - 1, stats.norm.ppf(share) * math.sqrt(n)
    ) / math.sqrt(n)


def curve_rows(samples: list[Array]) -> list[tuple[int, int, float]]:
    return [(unit, time + 1, value) for time, values in enumerate(samples) for unit, value in enumerate(values)]


def tolerance_factors() -> None:
    random = np.random.default_rng(2)
    samples = [rounded(random.normal(50, 4, n), 3) for n in (2, 3, 10, 100, 3000)]
    case = Case("tolerance bounds from 2 to 3,000 readings")
    case.csv("test", "degradation", "unit,time,value", curve_rows(samples))
    case.csv("model", "degradation", "time,value", [(0, 50), (6, 50)])
    for family in ("normal", "lognormal"):
        for direction, reliability in [("increasing", 0.9), ("decreasing", 0.999), ("increasing", 0.5)]:
            keys = {"reliability": reliability, "direction": direction, "distribution": family}
            case.step(
                f"{family}-{round(1000 * reliability)}", "curve-check", test="test", simulated_curve="model", **keys
            )
            share = reliability if direction == "increasing" else 1 - reliability
            for index, values in enumerate(samples):
                bounds = (
                    tolerance_bounds(values, share)
                    if family == "normal"
                    else np.exp(tolerance_bounds(np.log(values), share))
                )
                for side, bound in zip(SIDES, bounds):
                    case.near(f"points.{index}.test.{side}", bound, 1e-7)
    case = Case("Weibull tolerance bounds")
    case.csv("test", "degradation", "unit,time,value", curve_rows(samples[2:3]))
    case.csv("model", "degradation", "time,value", [(0, 50), (6, 50)])
    keys = {"reliability": 0.9, "direction": "decreasing", "distribution": "weibull", "confidence": TAILS[1]}
    case.step("check", "curve-check", test="test", simulated_curve="model", **keys)
    y, ones = np.log(samples[2])[None, :], np.ones((1, 10))
    (mu, sigma), (unit_mu, unit_sigma) = (
        weibull_fits(y, ones, ones),
        weibull_fits(np.log(random.exponential(size=(200_000, 10))), ones, ones),
    )
    case.percentiles("points.0.test", np.exp(mu + sigma * (stats.gumbel_l.isf(0.9) - unit_mu) / unit_sigma))


def curve_verdicts() -> None:
    random = np.random.default_rng(3)
    for sign, direction in [(1, "increasing"), (-1, "decreasing")]:
        samples = [rounded(sign * random.normal(time, 0.3, 15)) for time in range(1, 6)]
        bounds = [tolerance_bounds(sign * values, 0.9) for values in samples]
        # Too little wear is the dangerous mistake, whichever way the signal runs.
        curve = [bounds[0][0] - 0.01, bounds[1].mean(), bounds[2].mean(), bounds[3][1] + 0.01, bounds[4].mean()]
        case = Case(f"verdicts along a curve, {direction}")
        case.csv("test", "degradation", "unit,time,value", curve_rows([*samples, np.array([6.0 * sign])]))
        case.csv("model", "degradation", "time,value", zip(range(1, 7), rounded(sign * np.array([*curve, 6]))))
        keys = {"test": "test", "reliability": 0.9, "direction": direction, "distribution": "normal"}
        case.step(
            "curve", "curve-check", simulated_curve="model", tolerance=[[1, 1], [4, 1], [5, 0.05], [6, 0.05]], **keys
        )
        outcomes = [
            ("dangerous", 0.9),
            ("correct", 0.8),
            ("correct", 0.8),
            ("conservative", 0.9),
            ("undecided", None),
            ("undecided", None),
        ]
        for index, outcome in enumerate(outcomes):
            verdict(case, *outcome, f"points.{index}.")
        for index, name in enumerate(["dangerous", "correct", "conservative", "undecided"]):
            case.equal(f"segments.{index}.verdict", name)

        runs = [
            rounded(random.normal(limits.mean() - 0.3 * stats.norm.ppf(0.9) + shift, 0.3, 120), 4)
            for limits, shift in zip(bounds, [-1, 0, 1])
        ]
        case.csv("runs", "degradation", "unit,time,value", curve_rows([sign * values for values in runs]))
        case.step("unsettled", "curve-check", simulated_runs="runs", tolerance=1, to=3, **keys)
        low, high = bounds[1]
        inside = stats.binom.sf((runs[1] < low).sum(), 120, 0.9) - stats.binom.sf((runs[1] < high).sum() - 1, 120, 0.9)
        for index, outcome in enumerate([("dangerous", 0.9), ("correct", 0.8 * inside), ("conservative", 0.9)]):
            verdict(case, *outcome, f"points.{index}.")
        for side, bound in zip(SIDES, sorted(sign * np.array(order_bounds(runs[1], 0.9)))):
            case.near(f"points.1.simulation.{side}", bound, 1e-12)


def test_plans() -> None:
    case = Case("demonstration tests")
    plans = [(0.9, 1, 0, 1000), (0.99, 2.5, 2, 1800), (0.99999, 0.7, 5, 300), (0.5, 3, 1, 4000)]
    for index, (reliability, shape, failures, duration) in enumerate(plans):

        def passing(units: Array | int, length: float) -> Array:
            return stats.binom.cdf(failures, units, -math.expm1(math.log(reliability) * (length / 1000) ** shape))

        keys = {"reliability": reliability, "time": 1000, "shape": shape, "failures": failures}
        case.step(f"units-{index}", "test-plan", duration=duration, **keys)
        case.near("units", int(np.argmax(passing(np.arange(3_000_000), duration) <= 0.1)), 0)
        case.step(f"duration-{index}", "test-plan", units=12, **keys)
        case.near("duration", math.exp(root(lambda x: passing(12, math.exp(x)) - 0.1, 0, 30)), 1e-8)


if __name__ == "__main__":
    for subject in (weibayes, pass_fail, settled, unsettled, tolerance_factors, curve_verdicts, test_plans):
        subject()
    write(__file__)
