"""Simulated life tests, and a way to put thousands of them through the binary as the groups of one study."""

import json
import math
import subprocess
import sys
import zlib
from dataclasses import dataclass
from pathlib import Path
from statistics import NormalDist
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from common import Floats, Json, arrhenius, write_csv

Family = Literal["weibull", "lognormal"]
FAMILIES: tuple[Family, ...] = ("weibull", "lognormal")

# At use conditions ln T has this location and spread: the Weibull's scale is 1,000 and its shape 2.
MU, SIGMA = math.log(1000), 0.5
USE, LEVELS, ENERGY = 40, (60, 80, 100), 0.3


def stream(name: str) -> np.random.Generator:
    """Random numbers that depend on `name` alone, so that every method sees the same samples."""
    return np.random.default_rng(zlib.crc32(name.encode()))


def true_life(family: Family, failed: float) -> float:
    z = math.log(-math.log1p(-failed)) if family == "weibull" else NormalDist().inv_cdf(failed)
    return math.exp(MU + SIGMA * z)


def lives(family: Family, random: np.random.Generator, shape: tuple[int, int]) -> Floats:
    z = -random.gumbel(size=shape) if family == "weibull" else random.normal(size=shape)
    return np.exp(MU + SIGMA * z)


@dataclass(frozen=True)
class Test:
    """A life test that ends once `share` of the units have failed, or are expected to have."""

    family: Family
    units: int
    stop: Literal["complete", "failure", "time", "accelerated"]
    share: float = 1.0

    @property
    def exact(self) -> bool:
        return self.stop in ("complete", "failure")

    @property
    def plan(self) -> str:
        return {
            "complete": "complete",
            "failure": f"to failure {math.ceil(self.share * self.units)}",
            "time": f"to a time, {self.share:.0%} fail",
            "accelerated": "accelerated",
        }[self.stop]

    def simulate(self, samples: int) -> tuple[Floats, NDArray[np.bool_], Floats]:
        """Times, whether each is a failure, and temperatures, with a row for each sample."""
        celsius = np.resize(LEVELS if self.stop == "accelerated" else USE, (samples, self.units))
        life = lives(self.family, stream(repr(self)), (samples, self.units)) * np.exp(arrhenius(celsius, ENERGY, USE))
        end: Floats | float
        if self.exact:
            end = np.sort(life)[:, [math.ceil(self.share * self.units) - 1]]
        else:
            middle = arrhenius(np.array(LEVELS[1]), ENERGY, USE) if self.stop == "accelerated" else 0
            end = true_life(self.family, self.share) * math.exp(middle)
        return np.minimum(life, end), life <= end, celsius

    def fit_step(self, name: str) -> str:
        step = f'[steps.{name}]\nmethod = "life-fit"\ndata = "tests"\ndistribution = "{self.family}"\n'
        if self.stop == "accelerated":
            step += f'stress = [{{ column = "celsius", law = "arrhenius", unit = "C", use = {USE} }}]\n'
        return step


@dataclass(frozen=True)
class Runner:
    binary: Path
    folder: Path

    def grouped(self, name: str, kind: str, **columns: NDArray[Any]) -> str:
        """Writes a source in which the first axis of the columns counts the groups, and returns its table."""
        arrays = np.broadcast_arrays(*columns.values())
        sample = np.indices(arrays[0].shape)[0]
        write_csv(self.folder / f"{name}.csv", sample=sample, **dict(zip(columns, arrays, strict=True)))
        return f'[data.{name}]\nkind = "{kind}"\nfile = "{name}.csv"\nby = "sample"\n'

    def steps(self, body: str, confidence: float, seed: int = 1) -> Json:
        study = self.folder / "study.toml"
        study.write_text(f'[study]\nconfidence = {confidence}\nsides = "one"\nseed = {seed}\n{body}')
        command: list[str | Path] = [self.binary, study, "--json", "--no-report", "--quiet"]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        # Status 3 means that some group has no estimate; the callers count those.
        if done.returncode not in (0, 3):
            sys.exit(f"{study} exited with {done.returncode}:\n{done.stderr[-2000:]}")
        steps: Json = json.loads(done.stdout)["steps"]
        return steps


def percent(part: float, whole: float) -> str:
    return f"{100 * part / whole:.1f}" if whole else "–"
