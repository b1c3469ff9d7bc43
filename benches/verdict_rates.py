"""How often a simulation that is exactly right is called `dangerous` or `conservative`, at γ = 0.9."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from statistics import NormalDist

import numpy as np

from common import Json, dig, print_header, print_row
from simulation import FAMILIES, SIGMA, Runner, Test, lives, percent, stream, true_life

GAMMA = 0.9
B10 = true_life("weibull", 0.1)
AT_B10, OF_B10 = f"time = {B10}\nsimulated = 0.9\n", f"reliability = 0.9\nsimulated = {B10}\n"

Case = tuple[str, Iterable[str | None]]


def check(name: str, test: str, claim: str) -> str:
    return f'[steps.{name}]\nmethod = "simulation-check"\ntest = "{test}"\n{claim}'


def verdicts(step: Json, *path: str | int) -> list[str | None]:
    return [dig(group, (*path, "verdict")) for group in step["groups"].values()]


def life_tests(runner: Runner, samples: int) -> Iterator[Case]:
    for test in (Test("weibull", 5, "complete"), Test("weibull", 30, "complete"), Test("weibull", 10, "failure", 0.5)):
        time, failed, _ = test.simulate(samples)
        body = runner.grouped("tests", "lifetimes", time=time, status=1 * failed) + test.fit_step("fit")
        body += runner.grouped("runs", "lifetimes", time=lives("weibull", stream("runs"), (samples, 100)))
        body += check("reliability", "fit", AT_B10) + check("life", "fit", OF_B10)
        body += check("unsettled", "fit", f'time = {B10}\nsimulated_runs = "runs"\n')
        steps = runner.steps(body, GAMMA)
        for step, claim in (("reliability", "R at B10"), ("life", "B10"), ("unsettled", "R at B10 from 100 runs")):
            yield f"`life-fit`, {test.units} units, {test.plan}: {claim}", verdicts(steps[step])


def weibayes(runner: Runner, samples: int) -> Iterator[Case]:
    for test in (Test("weibull", 10, "time", 0.1), Test("weibull", 30, "time", 0.5)):
        time, failed, _ = test.simulate(samples)
        body = runner.grouped("tests", "lifetimes", time=time, status=1 * failed)
        body += f'[steps.fit]\nmethod = "weibayes"\ndata = "tests"\nshape = {1 / SIGMA}\n'
        steps = runner.steps(body + check("check", "fit", AT_B10), GAMMA)
        yield f"`weibayes`, {test.units} units, {test.plan}: R at B10", verdicts(steps["check"])


def pass_fail(runner: Runner, samples: int) -> Iterator[Case]:
    for trials in (25, 200):
        outcomes = stream(f"{trials} trials").binomial(trials, 0.1, samples).tolist()
        body = "".join(
            f'[steps.test-{failures}]\nmethod = "pass-fail"\ntrials = {trials}\nfailures = {failures}\ntime = {B10}\n'
            + check(f"check-{failures}", f"test-{failures}", AT_B10)
            for failures in sorted(set(outcomes))
        )
        steps = runner.steps(body, GAMMA)
        yield f"`pass-fail`, {trials} trials: R = 0.9", [steps[f"check-{count}"].get("verdict") for count in outcomes]


def curves(runner: Runner, samples: int) -> Iterator[Case]:
    """Five units read at one time, since a curve's confidence is pointwise."""
    for direction, share in (("increasing", 0.9), ("decreasing", 0.1)):
        random = stream(direction)
        cases = [("normal", random.normal(10, 1, (samples, 5)), NormalDist(10, 1).inv_cdf(share))]
        cases += [(family, lives(family, random, (samples, 5)), true_life(family, share)) for family in FAMILIES]
        for family, readings, truth in cases:
            body = runner.grouped("tests", "degradation", value=readings, unit=np.arange(5), time=np.array(100))
            body += f'[data.model]\nkind = "degradation"\ncsv = "time,value\\n0,{truth}\\n200,{truth}"\n'
            body += '[steps.check]\nmethod = "curve-check"\ntest = "tests"\nsimulated_curve = "model"\n'
            body += f'reliability = 0.9\ndirection = "{direction}"\ndistribution = "{family}"\n'
            found = verdicts(runner.steps(body, GAMMA)["check"], "points", 0)
            yield f"`curve-check`, 5 units, {family}, {direction}", found


def report(runner: Runner, samples: int) -> bool:
    """Prints the table, and returns whether every rate is at most 1 − γ, give or take three standard errors."""
    most = 1 - GAMMA + 3 * math.sqrt(GAMMA * (1 - GAMMA) / samples)
    print_header("test and claim", "verdicts", "`dangerous`, %", "`conservative`, %")
    all_met = True
    for cases in (life_tests, weibayes, pass_fail, curves):
        for title, found in cases(runner, samples):
            counts = Counter(filter(None, found))
            total, wrong = counts.total(), (counts["dangerous"], counts["conservative"])
            met = total > 0 and max(wrong) <= most * total
            print_row([title + ("" if met else " **missed**"), total, *(percent(count, total) for count in wrong)])
            all_met &= met
    return all_met
