"""From an alarm log to an inspection interval."""

import math
from collections.abc import Callable
from itertools import groupby

import numpy as np
from cases import Array, Case, root, rounded, write
from scipy import integrate, optimize, stats

Curve = Callable[..., Array]


def uptimes() -> None:
    """The log is painted onto a clock of half hours, so that no interval arithmetic is shared with the program."""
    random = np.random.default_rng(1)
    starts = random.integers(0, 400, 60)
    log = [
        (f"u{unit}", int(start), int(start + length))
        for unit, start, length in zip(random.integers(0, 4, 60), starts, random.integers(0, 14, 60))
    ]
    log += [log[0], ("u1", 330, math.inf), ("u5", 10, 20)]
    case = Case("uptimes of an untidy log")
    case.csv("log", "outages", "unit,start,end", log)
    rules: dict[str, dict[str, object]] = {
        "plain": {},
        "filtered": {"min_duration": 3, "max_duration": 11},
        "merged": {"merge_within": 6},
        "from-the-start": {"first": "include"},
        "whole-fleet": {"first": "include", "fleet": 8},
    }
    for name, keys in rules.items():
        slices, down_time = [], 0.0
        for unit in sorted({row[0] for row in log}):
            down = np.zeros(1001, dtype=bool)
            for owner, start, end in log:
                if owner == unit and keys.get("min_duration", 0) <= end - start <= keys.get("max_duration", math.inf):
                    down[2 * start : int(2 * min(end, 500)) + 1] = True
            for is_down, run in groupby(range(1001), down.copy().__getitem__):
                ticks = list(run)
                begin, end = (ticks[0] - 1) / 2, (ticks[-1] + 1) / 2
                if is_down or (begin >= 0 and end - begin <= keys.get("merge_within", 0)):
                    down[ticks] = True
                    continue
                begin = max(begin, 50) if "first" in keys else begin
                if 50 <= begin < min(end, 350):
                    slices.append((min(end, 350) - begin, end <= 350))
            down_time += down[101:700:2].sum()
        slices += [(300, False)] * (keys.get("fleet", 5) - 5)
        case.step(name, "uptimes", data="log", **{"from": 50, "to": 350}, **keys)
        failures, total = sum(failed for _, failed in slices), sum(length for length, _ in slices)
        case.near("failures", failures, 0)
        case.near("censored", len(slices) - failures, 0)
        case.near("total_time", total, 1e-12)
        case.near("availability.estimate", 1 - down_time / (300 * keys.get("fleet", 5)), 1e-12)
        case.step(f"{name}-mean", "average", data=name)
        case.triple("mean_life", [total / len(slices), None, None], 1e-12)
        case.equal("checks.censoring-ignored.status", "warn")


def expect_rate(case: Case, failures: int, total: float, freedoms: tuple[int, int]) -> None:
    lower, upper = (
        stats.chi2.ppf(p, freedom) / (2 * total) if freedom else 0.0 for p, freedom in zip((0.05, 0.95), freedoms)
    )
    case.near("failures", failures, 0)
    case.near("total_time", total, 1e-12)
    case.near("parameters.rate.upper", upper, 1e-9)
    case.near("mean_life.lower", 1 / upper, 1e-9)
    case.near("mean_life.upper", 1 / lower if lower else None, 1e-9)
    case.near("reliability.0.lower", math.exp(-10 * upper), 1e-9)
    if failures:
        case.near("mean_life.estimate", total / failures, 1e-12)


def exponential_tests() -> None:
    case = Case("exponential tests")
    rows = [(52, 1), (8, 1), (30, 0), (140, 1), (77, 1), (19, 1), (200, 0), (95, 1), (3, 1), (61, 1)]
    case.csv("lives", "lifetimes", "time,status", rows)

    def test(name: str, plan: str, **keys: object) -> None:
        case.step(name, "exponential-test", plan=f"{plan}-terminated", reliability_at=[10], **keys)

    test("third-failure", "failure", data="lives", units=8, stop_at_failure=3)
    expect_rate(case, 3, sum(min(time, 52) for time, _ in rows[:8]), (6, 6))
    test("eighty-hours", "time", data="lives", units=8, stop_at_time=80)
    expect_rate(case, 4, sum(min(time, 80) for time, _ in rows[:8]), (8, 10))
    test("replaced", "time", failures=6, units=20, duration=150)
    expect_rate(case, 6, 3000, (12, 14))
    for failures in (0, 1, 40, 3_000_000):
        total = 900.0 * (failures + 1)
        test(f"time-{failures}", "time", failures=failures, total_time=total)
        expect_rate(case, failures, total, (2 * failures, 2 * failures + 2))
        test(f"cox-{failures}", "time", failures=failures, total_time=total, approximation="cox")
        expect_rate(case, failures, total, (2 * failures + 1, 2 * failures + 1))


def points(times: Array, failed: Array) -> tuple[Array, Array]:
    curve = stats.ecdf(stats.CensoredData.right_censored(times, ~failed)).sf
    return times[failed], (curve.evaluate(times[failed] - 1e-9) + curve.evaluate(times[failed])) / 2


CURVES: dict[str, tuple[Curve, dict[str, float]]] = {
    "exponential": (lambda t, rate: np.exp(-rate * t), {"rate": 0.01}),
    "scaled-exponential": (lambda t, a, rate: a * np.exp(-rate * t), {"a": 1, "rate": 0.01}),
    "offset-exponential": (lambda t, a, b, rate: b + a * np.exp(-rate * t), {"a": 1, "b": 0.1, "rate": 0.01}),
    "weibull": (lambda t, shape, scale: np.exp(-((t / scale) ** shape)), {"shape": 1, "scale": 100}),
}


def curves() -> None:
    random = np.random.default_rng(2)
    samples = []
    for _ in range(2):
        lives, ends = np.ceil(100 * random.weibull(0.6, 50)), np.ceil(random.uniform(20, 600, 50))
        samples.append((np.minimum(lives, ends), lives <= ends))
    for kind in ("kaplan-meier", "failures-only"):
        case = Case(f"curve fits and their comparison, {kind} points")
        for name, (times, failed) in zip(("early", "late"), samples):
            case.csv(name, "lifetimes", "time,status", zip(times, failed.astype(int)))
        (x, y), (later_x, later_y) = (
            points(t, f) if kind == "kaplan-meier" else points(t[f], f[f]) for t, f in samples
        )
        predictions = {}
        for form, (curve, start) in CURVES.items():
            guess = np.array(list(start.values()), dtype=float)
            with np.errstate(all="ignore"):
                tries = [
                    optimize.least_squares(
                        lambda p: curve(x, *(p * guess)) - y,
                        np.full(len(guess), size),
                        "3-point",
                        xtol=1e-15,
                        ftol=1e-15,
                        gtol=1e-15,
                    )
                    for size in (0.3, 1, 3)
                ]
            found = min(tries, key=lambda found: found.cost)
            best = found.x * guess
            case.step(
                form,
                "curve-fit",
                data="early",
                form=form,
                points=kind,
                interval="none",
                reliability_at=[40],
                life_at=[0.5],
            )
            for name, value in zip(start, best):
                case.near(f"parameters.{name}.estimate", value)
            case.near("r2", 1 - 2 * found.cost / (len(y) * y.var()), 1e-9)
            case.near("reliability.0.estimate", curve(40, *best))
            case.near("life.0.estimate", root(lambda t: curve(t, *best) - 0.5, 1, 1e4))
            endless = form == "offset-exponential" and best[1] > 0
            case.near(
                "mean_life.estimate",
                None if endless else integrate.quad(lambda t: np.clip(curve(t, *best), 0, 1), 0, np.inf)[0],
            )
            predictions[form] = np.clip(curve(later_x, *best), 0, 1)
        case.step("totals", "exponential-test", plan="failure-terminated", failures=30, total_time=4000)
        predictions["totals.lower"] = np.exp(-later_x * stats.chi2.ppf(0.9, 60) / 8000)
        for rank_by in ("r2", "r2-anova"):
            case.step(f"by-{rank_by}", "compare", models=list(predictions), data="late", points=kind, rank_by=rank_by)
            merits, total = {}, len(later_y) * later_y.var()
            for name, predicted in predictions.items():
                residual, regression = ((predicted - later_y) ** 2).sum(), ((predicted - later_y.mean()) ** 2).sum()
                merits[name] = 1 - residual / total if rank_by == "r2" else regression / (regression + residual)
                case.near(f'models."{name}".{rank_by.replace("-", "_")}', merits[name])
                case.near(f'models."{name}".residual_ss', residual, 1e-5)
            case.equal("best", max(merits, key=merits.__getitem__))
            case.near("total_ss", total, 1e-9)

    case = Case("bootstrap bounds of a curve fit")
    times = rounded(100 * random.exponential(size=200))
    case.table("data.lives", kind="lifetimes", failures=times)
    case.step("curve", "curve-fit", data="lives", form="exponential")
    middles = 1 - (np.arange(200) + 0.5) / 200
    rates = [
        optimize.curve_fit(CURVES["exponential"][0], np.sort(random.choice(times, 200)), middles, [0.01])[0][0]
        for _ in range(10_000)
    ]
    case.percentiles("parameters.rate", np.array(rates), 1000)


def inspection() -> None:
    models = {
        "wear-out": ("weibull", {"shape": 2.5, "scale": 1000}, stats.weibull_min(2.5, scale=1000)),
        "steep": ("weibull", {"shape": 40, "scale": 0.002}, stats.weibull_min(40, scale=0.002)),
        "lognormal": ("lognormal", {"mu": 7, "sigma": 0.4}, stats.lognorm(0.4, scale=math.exp(7))),
        "loglogistic": ("loglogistic", {"mu": 7, "sigma": 0.25}, stats.fisk(4, scale=math.exp(7))),
        "normal": ("normal", {"mu": 900, "sigma": 100}, stats.norm(900, 100)),
        "logistic": ("logistic", {"mu": 900, "sigma": 40}, stats.logistic(900, 40)),
        "extreme": ("extreme-value", {"mu": 900, "sigma": 40}, stats.gumbel_l(900, 40)),
        "constant": ("exponential", {"rate": 0.002}, stats.expon(scale=500)),
        "early": ("weibull", {"shape": 0.6, "scale": 1000}, stats.weibull_min(0.6, scale=1000)),
    }
    case = Case("inspection intervals and age replacement")
    for name, (family, parameters, life) in models.items():
        case.step(name, "life-model", distribution=family, parameters=parameters)
        case.step(f"{name}-plan", "inspection", model=name, targets=[0.99, 0.6], costs={"planned": 1, "failure": 8})
        case.triple("mean_life", [life.mean(), None, None], 1e-9)
        for index, target in enumerate([0.99, 0.6]):
            case.near(f"periods.{index}.estimate", life.isf(target), 1e-9)
        if name in ("constant", "early"):
            case.equal("replacement.age.estimate", None)
            continue

        def marginal_cost(age: float) -> float:
            return 7 * life.pdf(age) / life.sf(age)

        # At the optimum the marginal cost equals the average cost.
        age = root(
            lambda t: marginal_cost(t) * integrate.quad(life.sf, 0, t)[0] - 1 - 7 * life.cdf(t),
            life.ppf(1e-5),
            life.median(),
        )
        case.near("replacement.age.estimate", age, 1e-5)
        case.near("replacement.cost_rate.estimate", marginal_cost(age))


def replacement_bounds() -> None:
    """With a known Weibull shape, the best age and its cost rate scale with the scale."""
    lives, unit = np.array([310.0, 520, 640, 700, 910, 1200]), stats.weibull_min(3)
    case = Case("bounds on the replacement age")
    case.table("data.lives", kind="lifetimes", failures=lives)
    case.step("fit", "life-fit", data="lives", distribution="weibull", shape=3, interval="pivotal")
    case.step("plan", "inspection", model="fit", costs={"planned": 1, "failure": 8})
    age = root(lambda t: 21 * t**2 * integrate.quad(unit.sf, 0, t)[0] - 1 - 7 * unit.cdf(t), 0.01, 1)
    scales = ((lives**3).sum() / np.random.default_rng(3).gamma(6, size=10**6)) ** (1 / 3)
    case.percentiles("replacement.age", age * scales, 1000)
    case.percentiles("replacement.cost_rate", 21 * age**2 / scales, 1000)


if __name__ == "__main__":
    for subject in (uptimes, exponential_tests, curves, inspection, replacement_bounds):
        subject()
    write(__file__)
