"""Collects studies with their expected results, and writes them for tests/suite/reference.rs.

Each script beside this one writes the JSON file of its own name: `python3 life.py`, `Rscript survival.R`.
None of them runs the program. All data are simulated or made up, except where a script credits them.
An expectation is [path, value] for an exact match, or [path, number, allowed difference].
"""

import json
import math
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, stats

Array = NDArray[np.float64]
Objective = Callable[[Array], float]

# Studies keep the default two-sided 90 %, so each bound holds at 95 %.
TAILS = (0.05, 0.95)
Z = float(stats.norm.ppf(0.95))
SIDES = ("lower", "upper")


def toml(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {toml(item)}" for key, item in value.items()) + " }"
    if isinstance(value, (list, tuple, np.ndarray)):
        return "[" + ", ".join(map(toml, value)) + "]"
    return json.dumps(value.item() if isinstance(value, np.generic) else value)


def rounded(values: Iterable[float], digits: int = 5) -> Array:
    return np.array([float(f"{value:.{digits}g}") for value in values])


class Case:
    def __init__(self, name: str, status: int = 0) -> None:
        self.name, self.status = name, status
        self.lines: list[str] = []
        self.expected: list[list[object]] = []
        self.prefix = ""
        CASES.append(self)

    def table(self, header: str, **keys: object) -> None:
        """Adds a table to the study. Later expectations are about it."""
        self.lines += [f"[{header}]", *(f"{key} = {toml(value)}" for key, value in keys.items() if value is not None)]
        self.prefix = header

    def step(self, name: str, method: str, **keys: object) -> None:
        self.table(f"steps.{name}", method=method, **keys)

    def csv(self, name: str, kind: str, header: str, rows: Iterable[Sequence[object]], **keys: object) -> None:
        def cell(value: object) -> str:
            return str(value) if isinstance(value, str) else "" if value == math.inf else f"{value:.12g}"

        self.table(f"data.{name}", kind=kind, **keys)
        self.lines += ['csv = """', header, *(",".join(map(cell, row)) for row in rows), '"""']

    def equal(self, path: str, value: object) -> None:
        self.expected.append([f"{self.prefix}.{path}", value])

    def within(self, path: str, value: float, difference: float) -> None:
        assert math.isfinite(value) and math.isfinite(difference), (self.name, self.prefix, path)
        self.expected.append([f"{self.prefix}.{path}", float(f"{value:.13g}"), float(f"{difference:.1e}")])

    def near(self, path: str, value: float | None, tolerance: float = 1e-6) -> None:
        """The tolerance is relative: for a reliability, to its distance from the nearer of 0 and 1."""
        if value is None or not math.isfinite(value):
            return self.equal(path, None)
        size = min(value, 1 - value) if "reliability." in path else abs(value)
        self.within(path, value, tolerance * size + 1e-12 * (abs(value) or 1))

    def triple(self, path: str, values: Iterable[float | None], tolerance: float = 1e-6) -> None:
        for field, value in zip(("estimate", *SIDES), values):
            self.near(f"{path}.{field}", value, tolerance)

    def percentiles(self, path: str, draws: Array, count: int = 10_000) -> None:
        """Bounds that the program simulates from `count` draws: four standard errors of both simulations."""
        error = 4 * math.sqrt(0.05 * 0.95 * (1 / count + 1 / len(draws)))
        for side, tail in zip(SIDES, TAILS):
            low, middle, high = np.quantile(draws, [tail - error, tail, tail + error])
            self.within(f"{path}.{side}", middle, max(high - middle, middle - low))

    def test(self, check: str, statistic: float, p_value: float) -> None:
        self.near(f"checks.{check}.statistic", statistic, 1e-5)
        self.near(f"checks.{check}.p_value", p_value, 1e-4)
        self.equal(f"checks.{check}.status", "warn" if p_value < 0.05 else "pass")


CASES: list[Case] = []


def write(script: str) -> None:
    def block(items: Iterable[object]) -> str:
        return "[\n" + ",\n".join("  " + json.dumps(item) for item in items) + "\n ]"

    def entry(case: Case) -> str:
        study = json.dumps("\n".join(case.lines))
        return f'{{"name": "{case.name}", "status": {case.status},\n "study": {study},\n "expect": {block(case.expected)}}}'

    Path(script).with_suffix(".json").write_text("[\n" + ",\n".join(map(entry, CASES)) + "\n]\n")


def gradient(f: Callable[[Array], float | Array], at: Array, step: float = 1e-5) -> Array:
    return np.array([(f(at + move) - f(at - move)) / (2 * step) for move in step * np.eye(len(at))])


def hessian(f: Objective, at: Array) -> Array:
    """Central differences, with Richardson's extrapolation."""

    def by(step: float) -> Array:
        return gradient(lambda p: gradient(f, p, step), at, step)

    return (4 * by(5e-4) - by(1e-3)) / 3


def maximise(f: Objective, start: Sequence[float] | Array) -> Array:
    """For parameters that are scaled to be of order one."""

    def loss(p: Array) -> float:
        value = -f(p)
        return value if math.isfinite(value) else 1e300

    at = np.array(start, dtype=float)
    if len(at) == 0:
        return at
    with np.errstate(all="ignore"):
        simplex = np.vstack([at, at + 0.1 * np.eye(len(at))])
        at = optimize.minimize(loss, at, method="Nelder-Mead", options={"initial_simplex": simplex, "maxfev": 20_000}).x
        for _ in range(3):
            at = at - np.linalg.solve(hessian(f, at), gradient(f, at))
    assert np.abs(gradient(f, at)).max() < 1e-4, at
    return at


def root(f: Callable[[float], float], low: float, high: float) -> float:
    return float(optimize.brentq(f, low, high, xtol=1e-13 * abs(high - low), rtol=1e-13))
