"""A study whose groups are simulated samples, and the counts of how often its claims are true."""

import json
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from common import Json, dig

Flags = NDArray[np.bool_]


@dataclass(frozen=True)
class Bound:
    """A quantity of a step's results, and its true value in each sample."""

    label: str
    step: str
    path: tuple[str | int, ...]
    truth: ArrayLike
    counted: Flags | None = None

    def count(self, groups: Json, samples: int) -> Counter[str]:
        truth = np.broadcast_to(self.truth, samples)
        counts: Counter[str] = Counter()
        for name, group in groups.items():
            sample = int(name)
            if self.counted is not None and not self.counted[sample]:
                continue
            if group["status"] != "ok":
                counts["refused"] += 1
                continue

            # A null bound claims nothing, so it is never wrong. The table says how many there were.
            lower, upper = (dig(group, (*self.path, side)) for side in ("lower", "upper"))
            counts["samples"] += 1
            counts["lower"] += lower is None or bool(lower <= truth[sample])
            counts["upper"] += upper is None or bool(upper >= truth[sample])
            counts["no lower"] += lower is None
            counts["no upper"] += upper is None
        return counts


@dataclass(frozen=True)
class Alarm:
    """A check of a step, and whether the fault that it looks for is there."""

    label: str
    step: str
    is_due: bool = False

    def count(self, groups: Json, _samples: int) -> Counter[str]:
        statuses = [
            dig(group, ("checks", self.label, "status")) for group in groups.values() if group["status"] == "ok"
        ]
        return Counter(samples=len(statuses), warned=statuses.count("warn"), passed=statuses.count("pass"))


Claim = Bound | Alarm


def toml(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {toml(item)}" for key, item in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(toml, value)) + "]"
    return json.dumps(value)


@dataclass
class Study:
    """One batch of samples of a design, at one-sided 95 %."""

    folder: Path
    samples: int
    random: np.random.Generator
    tables: list[str] = field(default_factory=list)

    def table(self, header: str, keys: dict[str, Any]) -> None:
        self.tables.append(f"[{header}]\n" + "".join(f"{key} = {toml(value)}\n" for key, value in keys.items()))

    def source(self, name: str, kind: str, rows: ArrayLike = True, **columns: ArrayLike) -> None:
        """The first axis of the columns counts the samples. `rows` says which cells stand in the file."""
        kept, *arrays = np.broadcast_arrays(rows, *columns.values())
        cells = np.column_stack([array[kept] for array in (np.indices(kept.shape)[0], *arrays)])

        path = self.folder / f"{name}.csv"
        np.savetxt(path, cells, fmt="%.10g", delimiter=",", header=",".join(["sample", *columns]), comments="")
        path.write_text(path.read_text().replace(",inf", ","))
        self.table(f"data.{name}", {"kind": kind, "file": path.name, "by": "sample"})

    def step(self, name: str, method: str, **keys: object) -> None:
        self.table(f"steps.{name}", {"method": method, **keys})

    def run(self, binary: Path) -> Json:
        """The results of its steps. Each batch has a seed of its own, since its groups share their draws."""
        self.table("study", {"confidence": 0.95, "sides": "one", "seed": int(self.random.integers(1, 2**31))})
        path = self.folder / "study.toml"
        path.write_text("\n".join(self.tables))

        command: list[str | Path] = [binary, path, "--json", "--no-report", "--quiet"]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        # Status 3 means that some sample has no estimate, and those are counted.
        if done.returncode not in (0, 3):
            sys.exit(f"{path} exited with {done.returncode}:\n{done.stderr[-2000:]}")
        steps: Json = json.loads(done.stdout)["steps"]
        return steps


@dataclass(frozen=True)
class Design:
    """`fill` writes the sources and steps of a study, and returns what is claimed of them."""

    area: str
    title: str
    fill: Callable[[Study], list[Claim]]
    # The share of the usual samples that a costly design gets.
    share: float = 1.0
