"""How often each method's one-sided 95 % lower bounds on B1, B10 and R at the true B10 hold."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatch

import numpy as np

from common import Json, dig, print_header, print_row
from simulation import FAMILIES, Runner, Test, percent, true_life

METHODS = ("auto", "fisher", "monte-carlo", "likelihood", "pivotal", "bootstrap")
LEAST, MOST_IF_EXACT = 0.935, 0.965
# The groups of a step share their random numbers. Where draws are few, many seeds average their error away.
SAMPLES_PER_SEED = 100


@dataclass(frozen=True)
class Coverage:
    samples: int
    fitted: int
    held: tuple[int, ...]
    null_bounds: int

    def __str__(self) -> str:
        notes = [(self.samples - self.fitted, "refused"), (self.null_bounds, "null")]
        shares = " / ".join(percent(held, self.fitted) for held in self.held)
        return shares + "".join(f" ({count} {what})" for count, what in notes if count)

    def meets_bar(self, exact: bool) -> bool:
        most = MOST_IF_EXACT if exact else 1
        return self.fitted > 0 and all(LEAST <= held / self.fitted <= most for held in self.held)


def cells() -> Iterator[Test]:
    for family in FAMILIES:
        sizes = (5, 10, 30, 100)
        yield from (Test(family, units, "complete") for units in sizes)
        for stop in ("failure", "time"):
            for share in (0.5, 0.1):
                yield from (Test(family, units, stop, share) for units in sizes if units * share >= 2.5)
        yield Test(family, 30, "accelerated", 0.5)


def fits(runner: Runner, test: Test, method: str, samples: int, draws: int) -> Iterator[Json]:
    """The results for every simulated sample that has at least two failures."""
    time, failed, celsius = test.simulate(samples)
    kept = np.flatnonzero(failed.sum(axis=1) >= 2)
    step = test.fit_step("fit") + f'interval = "{method}"\nlife_at = ["B1", "B10"]\n'
    step += f"reliability_at = [{true_life(test.family, 0.1)}]\n"
    batches = [kept]
    if method in ("monte-carlo", "bootstrap") or (method in ("auto", "pivotal") and not test.exact):
        step += f"draws = {draws}\n"
        batches = np.array_split(kept, -(-len(kept) // SAMPLES_PER_SEED))
    for seed, rows in enumerate(batches, 1):
        source = runner.grouped("tests", "lifetimes", time=time[rows], status=1 * failed[rows], celsius=celsius[rows])
        yield from runner.steps(source + step, 0.95, seed)["fit"]["groups"].values()


def coverage(runner: Runner, test: Test, method: str, samples: int, draws: int) -> Coverage:
    groups = list(fits(runner, test, method, samples, draws))
    paths = (("life", 0, "lower"), ("life", 1, "lower"), ("reliability", 0, "lower"))
    bounds = [[dig(group, path) for path in paths] for group in groups if group["status"] == "ok"]
    lower = np.array(bounds, dtype=float).reshape(-1, len(paths))
    # A null lower bound claims nothing, so it is never wrong. The table says how many there were.
    wrong = lower > [true_life(test.family, 0.01), true_life(test.family, 0.1), 0.9]
    return Coverage(len(groups), len(lower), tuple((~wrong).sum(axis=0)), int(np.isnan(lower).sum()))


def report(runner: Runner, pattern: str, methods: Sequence[str], samples: int, draws: int) -> bool:
    """Prints the table, and returns whether `auto` met its bar in every cell."""
    print_header("family", "test", "n", "samples", *(f"`{method}`" for method in methods))
    all_met = True
    for test in cells():
        if not fnmatch(f"{test.family}/{test.stop}/{test.units}", pattern):
            continue
        found = [coverage(runner, test, method, samples, draws) for method in methods]
        met = [method != "auto" or cell.meets_bar(test.exact) for method, cell in zip(methods, found, strict=True)]
        shown = (cell if ok else f"**{cell}** missed" for cell, ok in zip(found, met, strict=True))
        print_row([test.family, test.plan, test.units, found[0].samples, *shown])
        all_met &= all(met)
    return all_met
