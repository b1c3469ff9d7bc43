"""Times whole processes, reports included, and prints Markdown tables.

  peers    runner beside R, checking that both give the same B10 and bounds
  mixed    1,000 mixed paths with bounds, beside nlme's estimate
  floor    the large studies beside reading their files alone
  budgets  studies that have a time budget, and every bundled study
  scaling  the cost of ten times the rows, units, groups or steps

Needs NumPy, GNU time and, for `peers`, R with survival and data.table.
The exit status is 1 if a bar is missed or an answer differs.
"""

import importlib.util
import json
import math
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from common import ROOT, parser, print_header, print_row
from workloads import Workloads

R_SCRIPTS = ROOT / "benches/r"
PARSE = """import polars, sys, timeit
print(min(timeit.repeat(lambda: polars.read_csv(sys.argv[1]), number=1, repeat=5)))"""


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:.3f} s, {self.megabytes:,.0f} MB"


def run_once(command: Sequence[str | Path], statuses: Sequence[int]) -> Cost:
    # A child of this process would inherit its peak memory; a child of GNU time starts small.
    with tempfile.NamedTemporaryFile("r") as peak:
        timed = ["time", "--quiet", "--format=%M", f"--output={peak.name}", *command]
        start = time.perf_counter()
        done = subprocess.run(timed, capture_output=True, text=True, cwd=R_SCRIPTS, check=False)
        seconds = time.perf_counter() - start
        if done.returncode not in statuses:
            sys.exit(f"{' '.join(map(str, command))} exited with {done.returncode}:\n{done.stderr[-2000:]}")
        return Cost(seconds, int(peak.read()) * 1024 / 1e6, done.stdout)


def measure(command: Sequence[str | Path], repeats: int, statuses: Sequence[int] = (0,)) -> Cost:
    """The median time and the greatest peak memory."""
    runs = [run_once(command, statuses) for _ in range(repeats)]
    return Cost(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs), runs[-1].output)


@dataclass
class Bench:
    runner: Path
    work: Workloads
    repeats: int
    r_repeats: int
    missed: bool = False
    costs: dict[Path, Cost] = field(default_factory=dict)

    def cost(self, study: Path) -> Cost:
        if study not in self.costs:
            command: list[str | Path] = [self.runner, study, "--out", self.work.folder / "outputs"]
            # A bundled study may show a requirement that is not met.
            first = run_once(command, (0, 1))
            self.costs[study] = first if first.seconds > 5 else measure(command, self.repeats, (0, 1))
        return self.costs[study]

    def b10(self, study: Path) -> list[float]:
        results = json.loads((self.work.folder / "outputs" / study.stem / "results.json").read_text())
        return [results["steps"]["life"]["life"][0][key] for key in ("estimate", "lower", "upper")]

    def judge(self, bar: str, met: bool) -> str:
        self.missed |= not met
        return f"{bar}: {'met' if met else '**missed**'}"


@dataclass(frozen=True)
class Race:
    title: str
    study: Path
    script: str
    data: str
    speedup: float
    memory_share: float = math.inf
    tolerance: float = 1e-6


def races(work: Workloads) -> list[Race]:
    return [
        Race("small accelerated test, Fisher bounds", work.small_test("fisher"), "small.R", "small.csv", 50),
        Race("a million censored rows", work.rows(10**6, "fisher"), "rows.R", "rows-1000000.csv", 30, 0.25),
        # The two programs draw different weights, so their percentiles differ by simulation error.
        Race("small test, 10,000 refits", work.small_test("bootstrap"), "bootstrap.R", "small.csv", 25, tolerance=0.04),
        Race("10,000 power-law paths", work.paths(10_000), "paths.R", "paths-10000.csv", 40),
        Race("two million alarms", work.alarms(20_000), "alarms.R", "alarms-20000.csv", 12, 0.5),
    ]


def peers(bench: Bench) -> None:
    print_header("work", "R", "runner", "times faster", "share of R's memory", "answers differ by", "bar")
    for race in races(bench.work):
        ours = bench.cost(race.study)
        theirs = measure(["Rscript", "--vanilla", race.script, bench.work.folder / race.data], bench.r_repeats)
        answers = zip(bench.b10(race.study), map(float, theirs.output.split()), strict=True)
        gap = max(abs(mine / other - 1) for mine, other in answers)
        speedup, share = theirs.seconds / ours.seconds, ours.megabytes / theirs.megabytes
        bars = [bench.judge(f"{race.speedup}×", speedup >= race.speedup)]
        if math.isfinite(race.memory_share):
            bars.append(bench.judge(f"{race.memory_share} of the memory", share <= race.memory_share))
        if gap > race.tolerance:
            bars.append(bench.judge("the same answer", False))
        print_row([race.title, theirs, ours, f"{speedup:.1f}", f"{share:.2f}", f"{gap:.0e}", "; ".join(bars)])


def mixed(bench: Bench) -> None:
    print_header("parameters that differ", "`nlme`, estimate alone", "runner", "times faster", "they differ by", "bar")
    for random_exponent in (False, True):
        study = bench.work.mixed_paths(1000, random_exponent)
        ours = bench.cost(study)
        theirs = measure(["Rscript", "--vanilla", "mixed.R", study.with_suffix(".csv")], bench.r_repeats)

        results = json.loads((bench.work.folder / "outputs" / study.stem / "results.json").read_text())
        found = [results["steps"]["life"]["parameters"][name]["estimate"] for name in ("coefficient", "exponent")]
        gap = max(abs(mine / float(other) - 1) for mine, other in zip(found, theirs.output.split(), strict=True))
        speedup = theirs.seconds / ours.seconds
        print_row([1 + random_exponent, theirs, ours, f"{speedup:.1f}", f"{gap:.0e}", bench.judge("3×", speedup >= 3)])


def floor(bench: Bench) -> None:
    print_header("work", "file", "polars `read_csv`", "`runner check`", "whole study", "study ÷ polars")
    for race in races(bench.work):
        data = bench.work.folder / race.data
        if (megabytes := data.stat().st_size / 1e6) < 1:
            continue
        whole, check = bench.cost(race.study).seconds, measure([bench.runner, "check", race.study], bench.repeats)
        parsed, ratio = "not installed", ""
        if importlib.util.find_spec("polars"):
            seconds = float(measure([sys.executable, "-c", PARSE, data], 1).output)
            parsed, ratio = f"{seconds:.3f} s", f"{whole / seconds:.1f}"
        print_row([race.title, f"{megabytes:.0f} MB", parsed, f"{check.seconds:.3f} s", f"{whole:.3f} s", ratio])


def budgets(bench: Bench) -> None:
    work = bench.work
    twice_fisher = 2 * bench.cost(work.rows(10**6, "fisher")).seconds
    bundled = sorted([*ROOT.glob("studies/*.toml"), *ROOT.glob("studies/*/*.toml")])
    print_header("work", "runner", "bar")
    for title, study, budget in [
        ("a million rows, default bounds (bar: twice Fisher's time)", work.rows(10**6, "auto"), twice_fisher),
        ("30 rows stopped at a time, default bounds", work.thirty_rows(), 0.3),
        ("2,000 groups of 30, Fisher bounds", work.groups(2000, "fisher", 1000), None),
        ("2,000 complete groups of 30, default bounds", work.groups(2000, "auto"), None),
        ("2,000 groups of 30 stopped at a time, default bounds", work.groups(2000, "auto", 1000), None),
        ("Wiener prior from 1,000 paths of 100 readings", work.wiener_prior(1000), 1),
        ("Wiener update of 1,000 units", work.wiener_update(1000), 1),
        ("a fit and a forecast of 12 periods, a million units at risk", work.forecast(10**6, "false"), 1),
        ("the same with replacement", work.forecast(10**6, "true"), 1),
        *((f"`{study.relative_to(ROOT)}`", study, 0.5) for study in bundled),
    ]:
        cost = bench.cost(study)
        print_row([title, cost, bench.judge(f"{budget:.2g} s", cost.seconds < budget) if budget else ""])


def scaling(bench: Bench) -> None:
    work = bench.work
    cases: list[tuple[str, Callable[[int], Path], int]] = [
        ("rows", lambda count: work.rows(count, "fisher"), 100_000),
        ("units with paths", work.paths, 1000),
        ("units with mixed paths", lambda count: work.mixed_paths(count, True), 1000),
        ("units with alarms", work.alarms, 2000),
        ("units to update", work.wiener_update, 100),
        ("units at risk", lambda count: work.forecast(count, "false"), 100_000),
        ("groups", lambda count: work.groups(count, "fisher", 1000), 200),
        ("steps", work.steps, 50),
    ]
    print_header("what grows", "from", "to", "time", "memory", "bar")
    for title, study, size in cases:
        small, large = bench.cost(study(size)), bench.cost(study(10 * size))
        ratios = large.seconds / small.seconds, large.megabytes / small.megabytes
        bar = bench.judge("12×", max(ratios) <= 12)
        print_row([f"{title}, {size:,} to {10 * size:,}", small, large, *(f"{ratio:.1f}×" for ratio in ratios), bar])


def main() -> int:
    tables = {table.__name__: table for table in (peers, mixed, floor, budgets, scaling)}
    options = parser(__doc__, "speed")
    options.add_argument("--only", nargs="+", choices=tables, default=list(tables), help="the tables to print")
    options.add_argument("--repeats", type=int, default=5, help="timed runs of runner, after one to warm up")
    options.add_argument("--r-repeats", type=int, default=3, help="timed runs of R")
    args = options.parse_args()
    bench = Bench(args.runner.resolve(), Workloads(args.folder.resolve()), args.repeats, args.r_repeats)
    for name in args.only:
        tables[name](bench)
    return int(bench.missed)


if __name__ == "__main__":
    sys.exit(main())
