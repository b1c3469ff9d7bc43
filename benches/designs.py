"""How often one-sided 95 % bounds hold on untidy tests, and how often the checks warn.

Prints the two tables of docs/validation.md. Needs NumPy. The exit status is 1 if a bound holds in
under 93.5 % of the samples, or a check on a correct model warns in over 7 %, by more than two standard errors.
"""

import math
import sys
import zlib
from collections import Counter
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path

import numpy as np

import degradation_designs
import family_designs
import fleet_designs
import life_designs
import log_designs
import stress_designs
import wear_designs
from common import parser, print_header, print_row
from trials import Alarm, Bound, Claim, Design, Study

AREAS = [
    *("life", "choice", "observed", "system", "repairs", "wiener", "stress"),
    *("mixed", "process", "destructive", "age", "fault", "compared"),
    *("gamma", "threshold", "mixture", "prior", "forecast", "groups", "growth", "log"),
]
LEAST_HELD, MOST_FALSE_ALARMS = 0.935, 0.07
BATCH = 250


@dataclass(frozen=True)
class Outcome:
    claim: Claim
    counts: Counter[str]

    def share(self, what: str) -> float:
        return self.counts[what] / max(self.counts["samples"], 1)

    def slack(self, share: float) -> float:
        return 2 * math.sqrt(share * (1 - share) / max(self.counts["samples"], 1))

    def misses(self, what: str) -> bool:
        if isinstance(self.claim, Bound):
            return self.share(what) < LEAST_HELD - self.slack(LEAST_HELD)
        return not self.claim.is_due and self.share(what) > MOST_FALSE_ALARMS + self.slack(MOST_FALSE_ALARMS)

    def shown(self, what: str) -> str:
        percent = f"{100 * self.share(what):.1f}"
        return f"**{percent}** missed" if self.misses(what) else percent


def measure(design: Design, binary: Path, folder: Path, samples: int, seed: int) -> list[Outcome]:
    random = np.random.default_rng([zlib.crc32(design.title.encode()), seed])

    samples = round(samples * design.share)
    outcomes: list[Outcome] = []
    for first in range(0, samples, BATCH):
        study = Study(folder, min(BATCH, samples - first), random)
        claims = design.fill(study)
        steps = study.run(binary)

        outcomes = outcomes or [Outcome(claim, Counter()) for claim in claims]
        for outcome, claim in zip(outcomes, claims, strict=True):
            outcome.counts.update(claim.count(steps[claim.step]["groups"], study.samples))
    return outcomes


def gaps(bounds: list[Outcome]) -> str:
    """The shares of samples that had no estimate or no bound, where they reach 1 %."""
    shares = {what: max(bound.share(what) for bound in bounds) for what in ("refused", "no lower", "no upper")}
    # Those are per sample that had an estimate.
    shares["refused"] /= 1 + shares["refused"]
    return ", ".join(f"{what}: {100 * share:.0f} %" for what, share in shares.items() if share >= 0.01)


def print_bounds(design: Design, outcomes: list[Outcome]) -> None:
    bounds = [outcome for outcome in outcomes if isinstance(outcome.claim, Bound)]
    if bounds:
        labels = " / ".join(bound.claim.label for bound in bounds)
        sides = (" / ".join(bound.shown(side) for bound in bounds) for side in ("lower", "upper"))
        title = design.title + (f" ({bounds[0].counts['samples']:,} samples)" if design.share < 1 else "")
        print_row([design.area, title, labels, *sides, gaps(bounds)])


def print_alarms(measured: list[tuple[Design, list[Outcome]]]) -> None:
    alarms = [
        (outcome.claim, design, outcome)
        for design, outcomes in measured
        for outcome in outcomes
        if isinstance(outcome.claim, Alarm)
    ]

    print_header("check", "design", "the fault is", "warns, %", "passes, %")
    for alarm, design, outcome in sorted(alarms, key=lambda row: (row[0].label, row[0].is_due)):
        fault = "there" if alarm.is_due else "absent"
        print_row(
            [f"`{alarm.label}`", design.title, fault, outcome.shown("warned"), f"{100 * outcome.share('passed'):.0f}"]
        )


def main() -> int:
    options = parser(__doc__, "designs")
    options.add_argument("pattern", nargs="?", default="*", help="for AREA/TITLE, such as 'system/*'")
    options.add_argument("--samples", type=int, default=2000, help="simulated samples of each design")
    options.add_argument("--seed", type=int, default=1)
    args = options.parse_args()
    args.folder.mkdir(parents=True, exist_ok=True)

    designs = life_designs.DESIGNS + wear_designs.DESIGNS + stress_designs.DESIGNS + degradation_designs.DESIGNS
    designs += family_designs.DESIGNS + fleet_designs.DESIGNS + log_designs.DESIGNS
    designs.sort(key=lambda design: AREAS.index(design.area))
    print_header("area", "design", "quantity", "lower holds, %", "upper holds, %", "without an answer")
    measured = []
    for design in designs:
        if fnmatch(f"{design.area}/{design.title}", args.pattern):
            outcomes = measure(design, args.runner.resolve(), args.folder, args.samples, args.seed)
            print_bounds(design, outcomes)
            measured.append((design, outcomes))
    print_alarms(measured)

    # The comparison puts methods to readings that they do not suit.
    outcomes = [outcome for design, own in measured if design.area != "compared" for outcome in own]
    judged = {True: ("lower", "upper"), False: ("warned",)}
    return int(any(outcome.misses(what) for outcome in outcomes for what in judged[isinstance(outcome.claim, Bound)]))


if __name__ == "__main__":
    sys.exit(main())
