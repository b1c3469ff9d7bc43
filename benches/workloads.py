"""Seeded data and the studies that `speed.py` times. Each function returns the path of a study."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from common import arrhenius, write_csv

STRESS = 'stress = [{ column = "celsius", law = "arrhenius", unit = "C", use = 10 }]'


def life_fit(data: str, distribution: str, interval: str, extra: str = "", name: str = "life") -> str:
    return f"""
[steps.{name}]
method = "life-fit"
data = "{data}"
distribution = "{distribution}"
interval = "{interval}"
life_at = ["B10"]
reliability_at = [1000]
{extra}
"""


class Workloads:
    """Writes into one folder. A data file that is already there is kept."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self.folder = folder

    def source(self, name: str, kind: str, write: Callable[[Path, np.random.Generator], None]) -> str:
        path = self.folder / f"{name}.csv"
        if not path.exists():
            partial = path.with_suffix(".partial")
            write(partial, np.random.default_rng(1))
            partial.rename(path)
        return f'[data.input]\nkind = "{kind}"\nfile = "{path.name}"\n'

    def study(self, name: str, body: str) -> Path:
        path = self.folder / f"{name}.toml"
        path.write_text(f'[study]\ntime_unit = "h"\n\n{body}')
        return path

    def small_test(self, interval: str) -> Path:
        """165 units at four temperatures, stopped at 5,000 h; the survivors of a level share a row."""

        def write(path: Path, random: np.random.Generator) -> None:
            rows = ["time,status,count,celsius"]
            for celsius, units in [(10, 30), (40, 100), (60, 20), (80, 15)]:
                lives = random.lognormal(12.2 + arrhenius(np.full(units, celsius), 0.63, 10), 1.0)
                rows += [f"{life:.0f},1,1,{celsius}" for life in np.sort(lives[lives < 5000])]
                if survivors := np.sum(lives >= 5000):
                    rows.append(f"5000,0,{survivors},{celsius}")
            path.write_text("\n".join(rows) + "\n")

        source = self.source("small", "lifetimes", write)
        return self.study(f"small-{interval}", source + life_fit("input", "lognormal", interval, STRESS))

    def rows(self, count: int, interval: str) -> Path:
        """Weibull-Arrhenius lives at four temperatures, each unit with a censoring time of its own."""

        def write(path: Path, random: np.random.Generator) -> None:
            celsius = random.choice([40, 60, 80, 100], count)
            life = np.exp(12.2 + arrhenius(celsius, 0.6, 10)) * random.weibull(1.8, count)
            end = random.uniform(500, 6000, count)
            time = np.round(np.minimum(life, end) + 0.001, 3)
            write_csv(path, time=time, status=(life <= end).astype(int), celsius=celsius)

        source = self.source(f"rows-{count}", "lifetimes", write)
        return self.study(f"rows-{count}-{interval}", source + life_fit("input", "weibull", interval, STRESS))

    def forecast(self, units: int, replace: str) -> Path:
        """So many survivors, each of an age of its own, and the 2 % or so that have failed."""

        def write(path: Path, random: np.random.Generator) -> None:
            life, age = 40_000 * random.weibull(1.6, 2 * units), random.uniform(1, 6000, 2 * units)
            kept = np.cumsum(life > age) <= units
            write_csv(path, time=np.round(np.minimum(life, age) + 0.001, 3)[kept], status=(life <= age)[kept].astype(int))

        periods = [730 * month for month in range(1, 13)]
        step = f'\n[steps.next]\nmethod = "forecast"\nmodel = "life"\ndata = "input"\nat = {periods}\nreplace = {replace}\n'
        source = self.source(f"fleet-{units}", "lifetimes", write)
        return self.study(f"forecast-{units}-{replace}", source + life_fit("input", "weibull", "auto") + step)

    def paths(self, units: int) -> Path:
        """Power-law paths of 50 noisy readings."""

        def write(path: Path, random: np.random.Generator) -> None:
            unit, time = np.meshgrid(np.arange(units), np.arange(1, 51) * 20, indexing="ij")
            coefficient, exponent = random.lognormal(-3, 0.25, (units, 1)), random.normal(0.6, 0.03, (units, 1))
            value = coefficient * time**exponent + random.normal(0, 0.02, time.shape)
            write_csv(path, unit=unit, time=time, value=np.round(value, 5))

        lives = '\n[steps.lives]\nmethod = "pseudo-life"\ndata = "input"\npath = "power"\nthreshold = 5.0\n'
        source = self.source(f"paths-{units}", "degradation", write)
        return self.study(f"paths-{units}", source + lives + life_fit("lives", "lognormal", "fisher"))

    def mixed_paths(self, units: int, random_exponent: bool) -> Path:
        """Power-law paths of 20 noisy readings, each with a coefficient and perhaps an exponent of its own."""

        def write(path: Path, random: np.random.Generator) -> None:
            unit, time = np.meshgrid(np.arange(units), np.arange(1, 21) * 50, indexing="ij")
            coefficient = random.lognormal(-3, 0.25, (units, 1))
            exponent = 0.6 * random.lognormal(0, 0.05 * random_exponent, (units, 1))
            write_csv(path, unit=unit, time=time, value=np.round(random.normal(coefficient * time**exponent, 0.1), 5))

        random = ["coefficient", "exponent"][: 1 + random_exponent]
        name = f"mixed-{units}-{len(random)}"
        keys = f'path = "power"\nrandom = {random}\nthreshold = 5.0\nlife_at = ["B10"]\n'
        step = f'\n[steps.life]\nmethod = "mixed-paths"\ndata = "input"\n{keys}'
        return self.study(name, self.source(name, "degradation", write) + step)

    def alarms(self, units: int) -> Path:
        """100 timestamped alarms a unit, some overlapping, in the order in which they began."""

        def write(path: Path, random: np.random.Generator) -> None:
            start = np.cumsum(np.ceil(80 * 3600 * random.weibull(0.9, (units, 100))), axis=1).ravel()
            end = start + np.ceil(random.lognormal(7, 1, start.size))
            order = np.argsort(start, kind="stable")
            begun, ended = (
                np.char.replace((np.datetime64("2024-01-01T00:00:00") + at[order].astype(int)).astype("U19"), "T", " ")
                for at in (start, end)
            )
            write_csv(path, unit=np.char.add("U", (order // 100).astype(str)), start=begun, end=ended)

        uptimes = '\n[steps.slices]\nmethod = "uptimes"\ndata = "input"\n'
        source = self.source(f"alarms-{units}", "outages", write)
        return self.study(f"alarms-{units}", source + uptimes + life_fit("slices", "weibull", "fisher"))

    def samples(self, groups: int, stop: float) -> str:
        """Weibull samples of 30 with a scale of 1,000 h, censored at `stop`."""

        def write(path: Path, random: np.random.Generator) -> None:
            life = np.round(1000 * random.weibull(2, groups * 30), 3)
            lot = np.repeat(np.arange(groups), 30)
            write_csv(path, lot=lot, time=np.minimum(life, stop), status=(life <= stop).astype(int))

        return self.source(f"samples-{groups}-{stop:g}", "lifetimes", write)

    def thirty_rows(self) -> Path:
        return self.study("thirty-rows", self.samples(1, 1000) + life_fit("input", "weibull", "auto"))

    def groups(self, count: int, interval: str, stop: float = np.inf) -> Path:
        body = self.samples(count, stop) + 'by = "lot"\n' + life_fit("input", "weibull", interval)
        return self.study(f"groups-{count}-{interval}-{stop:g}", body)

    def steps(self, count: int) -> Path:
        fits = (life_fit("input", "weibull", "fisher", name=f"life-{index}") for index in range(count))
        return self.study(f"steps-{count}", self.samples(1, 1000) + "".join(fits))

    def wiener_paths(self, units: int) -> str:
        """Wiener paths of 100 readings after time 0, with drift and diffusion from a normal-gamma prior."""

        def write(path: Path, random: np.random.Generator) -> None:
            unit, time = np.meshgrid(np.arange(units), np.arange(101) * 5, indexing="ij")
            sigma = random.gamma(6, 1 / 0.005, (units, 1)) ** -0.5
            drift = random.normal(0.01, 0.06 * sigma)
            increments = random.normal(5 * drift, 5**0.5 * sigma, time.shape) * (time > 0)
            write_csv(path, unit=unit, time=time, value=np.round(np.cumsum(increments, axis=1), 5))

        return self.source(f"wiener-{units}", "degradation", write)

    def wiener_prior(self, units: int) -> Path:
        step = '\n[steps.prior]\nmethod = "wiener-prior"\npaths = "input"\nthreshold = 10\ninterval = "none"\n'
        return self.study(f"wiener-prior-{units}", self.wiener_paths(units) + step)

    def wiener_update(self, units: int) -> Path:
        steps = """
[steps.prior]
method = "wiener-prior"
parameters = { a = 6, b = 0.005, c = 0.0036, d = 0.01 }
threshold = 10

[steps.update]
method = "wiener-update"
data = "input"
prior = "prior"
reliability_at = [1000]
remaining_at = [0.9, 0.5]
"""
        return self.study(f"wiener-update-{units}", self.wiener_paths(units) + steps)
