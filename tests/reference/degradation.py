"""Degradation paths, by SciPy's least squares on the readings' own scale."""

import math
from collections.abc import Callable

import numpy as np
from cases import Array, Case, Z, gradient, root, rounded, write
from scipy import optimize, stats

Form = Callable[..., Array]
FORMS: dict[str, tuple[Form, dict[str, float]]] = {
    "linear": (lambda t, a, b: a + b * t, {"intercept": 1, "slope": 0.3}),
    "proportional": (lambda t, a: a * t, {"slope": 0.4}),
    "power": (lambda t, a, b: a * t**b, {"coefficient": 1.2, "exponent": 0.55}),
    "exponential": (lambda t, a, b: a * np.exp(b * t), {"initial": 0.8, "rate": 0.15}),
    "logarithmic": (lambda t, a, b: a + b * np.log(t), {"intercept": 0.5, "slope": 1.7}),
    "saturating": (lambda t, a, b: -a * np.expm1(-b * t), {"limit": 6, "rate": 0.16}),
}
TIMES = np.array([1, 2, 3, 4.5, 6, 8, 10])
REACH = np.array([0, -1, 1])


def least_squares(form: str, values: Array, sign: int = 1) -> tuple[Array, Array, float]:
    """The parameters, their covariance and the residual sum of squares."""
    curve, start = FORMS[form]
    guess = [value * (1 if name in ("rate", "exponent") else sign) for name, value in start.items()]
    found = optimize.least_squares(
        lambda p: curve(TIMES, *p) - values, guess, "3-point", xtol=1e-15, ftol=1e-15, gtol=1e-15
    )
    return found.x, np.linalg.pinv(found.jac.T @ found.jac) * 2 * found.cost / (len(TIMES) - len(guess)), 2 * found.cost


def readings(case: Case, units: dict[str, Array], times: Array = TIMES, **keys: object) -> None:
    rows = [(unit, time, value) for unit, values in units.items() for time, value in zip(times, values)]
    case.csv("wear", "degradation", "unit,time,value", rows[::-1], **keys)


def pooled_aicc(form: str, units: dict[str, Array], sign: int) -> float:
    n, k = len(TIMES) * len(units), len(FORMS[form][1]) * len(units) + 1
    squares = sum(least_squares(form, values, sign)[2] for values in units.values())
    return n * math.log(squares / n) + 2 * k * n / (n - k - 1)


def forms() -> None:
    random = np.random.default_rng(1)
    for form, (curve, truth) in FORMS.items():
        for sign, direction in [(1, "increasing"), (-1, "decreasing")]:
            sizes = {"a": 1, "b": 1.15}
            units = {
                unit: rounded(sign * size * curve(TIMES, *truth.values()) + random.normal(0, 0.03, 7))
                for unit, size in sizes.items()
            }
            case = Case(f"{form} paths, {direction}")
            readings(case, units)
            case.step("lives", "pseudo-life", data="wear", path=form, threshold=5 * sign)
            case.equal("direction", direction)
            reach = stats.t.ppf(0.95, len(TIMES) - len(truth)) * REACH
            for unit, values in units.items():
                best, covariance, squares = least_squares(form, values, sign)
                for name, value, variance in zip(truth, best, np.diag(covariance)):
                    case.triple(f"units.{unit}.parameters.{name}", value + reach * math.sqrt(variance))

                def ln_life(p: Array) -> float:
                    return math.log(root(lambda t: curve(t, *p) - 5 * sign, 1, 100))

                slope = gradient(ln_life, best)
                case.triple(f"units.{unit}.life", np.exp(ln_life(best) + reach * math.sqrt(slope @ covariance @ slope)))
                case.near(f"units.{unit}.r2", 1 - squares / (len(values) * values.var()), 1e-9)
            case.step("chosen", "pseudo-life", data="wear", path="auto", threshold=5 * sign)
            case.equal("path", min(FORMS, key=lambda other: pooled_aicc(other, units, sign)))


def corners() -> None:
    convex, level = rounded(0.2 * TIMES**1.3), rounded(3 * -np.expm1(-0.4 * TIMES) + 0.01 * np.cos(TIMES))
    case = Case("a saturating path that straightens, and one that levels off too soon")
    readings(case, {"convex": convex, "level": level})
    case.step("lives", "pseudo-life", data="wear", path="saturating", threshold=5)
    slope = TIMES @ convex / (TIMES @ TIMES)
    case.near("units.convex.parameters.slope.estimate", slope)
    case.near("units.convex.parameters.rate.estimate", 0)
    case.equal("units.convex.parameters.limit.estimate", None)
    case.near("units.convex.life.estimate", 5 / slope)
    case.equal("units.level.censoring", "right")
    case.near("units.level.life.estimate", 10)
    case.equal("checks.no-crossing.status", "warn")

    case = Case("paths that start beyond the threshold, move away or cross far out")
    readings(case, {"beyond": 6 + 0.25 * TIMES, "away": 2 - 0.125 * TIMES, "slow": 1 + 0.01 * TIMES})
    case.step("lives", "pseudo-life", data="wear", path="linear", threshold=5)
    for unit, censoring, life in [("beyond", "left", 1), ("away", "right", 10), ("slow", "none", 400)]:
        case.equal(f"units.{unit}.censoring", censoring)
        case.near(f"units.{unit}.life.estimate", life)
    case.equal("checks.extrapolation.status", "warn")

    times, values = np.array([0.0, 10, 20, 30]), np.array([50, 48.9, 47.2, 46.4])
    transforms = {
        "change": (values - 50, -10),
        "loss": (50 - values, 10),
        "relative-change": (values / 50 - 1, -0.2),
        "relative-loss": (1 - values / 50, 0.2),
        "log": (np.log(values), 3.7),
        "log-ratio": (np.log(values / 50), -0.2),
    }
    for transform, (signal, threshold) in transforms.items():
        case = Case(f"the {transform} transform")
        readings(case, {"a": values}, times, transform=transform)
        case.step("lives", "pseudo-life", data="wear", path="linear", threshold=threshold)
        slope, intercept = np.polyfit(times, signal, 1)
        case.near("units.a.life.estimate", (threshold - intercept) / slope, 1e-9)


def to_use_conditions() -> None:
    random, celsius = np.random.default_rng(2), np.repeat([80, 110, 140], 4)
    rates = np.exp(14 - 6000 / (celsius + 273.15) + random.normal(0, 0.2, 12))
    paths = [rounded(rate * TIMES * random.normal(1, 0.02, 7)) for rate in rates]
    case = Case("from readings to the life at use conditions")
    rows = [
        (f"u{unit}", celsius[unit], time, value) for unit, path in enumerate(paths) for time, value in zip(TIMES, path)
    ]
    case.csv("wear", "degradation", "unit,heat,time,value", rows)
    case.step("lives", "pseudo-life", data="wear", path="proportional", threshold=5)
    stress = [{"column": "heat", "law": "arrhenius", "unit": "C", "use": 25}]
    case.step("fit", "life-fit", data="lives", distribution="lognormal", interval="fisher", stress=stress)
    x, y = 1 / (celsius + 273.15), np.log([5 * (TIMES @ TIMES) / (TIMES @ path) for path in paths])
    line = stats.linregress(x, y)
    case.triple("parameters.a1", line.slope + Z * REACH * line.stderr * math.sqrt(10 / 12))
    case.near("parameters.mu.estimate", line.intercept + line.slope / 298.15)
    case.near("parameters.sigma.estimate", np.std(y - line.slope * x))


if __name__ == "__main__":
    for subject in (forms, corners, to_use_conditions):
        subject()
    write(__file__)
