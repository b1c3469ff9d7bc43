"""Write the simulated data sets. Needs NumPy.

Run from anywhere: python3 studies/data/make/simulate.py
"""

import csv
import math
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
from numpy.random import Generator

Row = tuple[str | int | float, ...]

DATA = Path(__file__).resolve().parent.parent
BOLTZMANN_EV = 8.617333262e-5
LASER_LIMIT = 10.0


def arrhenius_factor(energy_ev: float, use_c: float, test_c: float) -> float:
    """How many times faster a part ages at `test_c` than at `use_c`."""
    gap = 1 / (use_c + 273.15) - 1 / (test_c + 273.15)
    return math.exp(energy_ev / BOLTZMANN_EV * gap)


def seal_ageing(rng: Generator) -> Iterator[Row]:
    """Compression set grows as the root of time and reaches 30 % at a lognormal life."""
    yield "seal", "celsius", "hours", "set_percent"
    for celsius in (100, 115, 130):
        median = 120_000 / arrhenius_factor(0.7, 55, celsius)
        for number in range(1, 9):
            life = rng.lognormal(math.log(median), 0.3)
            for hours in (250, 500, 1000, 1500, 2000, 3000, 4000):
                reading = 30 * math.sqrt(hours / life) + rng.normal(0, 0.25)
                yield f"S{celsius}-{number}", celsius, hours, round(reading, 1)


def bearing_service(rng: Generator) -> Iterator[Row]:
    """Weibull lives, each seen only up to the bearing's present age."""
    yield "bearing", "hours", "status"
    for number in range(1, 151):
        life, age = 110_000 * rng.weibull(1.8), rng.uniform(8_000, 70_000)
        status = "failed" if life <= age else "running"
        yield f"B{number:03}", round(min(life, age)), status


def station_alarms(rng: Generator, station: str) -> Iterator[tuple[datetime, str, datetime]]:
    """One year of Weibull uptimes and lognormal repairs, with some brief false alarms."""
    now, last = datetime(2023, 1, 1), datetime(2024, 1, 1)
    while True:
        uptime = timedelta(hours=1100 * rng.weibull(1.5))
        start = now + uptime
        if start >= last:
            return
        if rng.random() < 0.15:
            blip = now + uptime * rng.random()
            yield blip, station, blip + timedelta(seconds=rng.uniform(2, 40))
        now = start + timedelta(hours=rng.lognormal(1.0, 0.7))
        yield start, station, now


def alarm_log(rng: Generator) -> Iterator[Row]:
    """The alarms of 60 base stations, in the order in which they were raised."""
    yield "station", "raised", "cleared"
    alarms = [alarm for n in range(1, 61) for alarm in station_alarms(rng, f"BS-{n:02}")]
    for start, station, end in sorted(alarms):
        yield station, start.isoformat(" ", "seconds"), end.isoformat(" ", "seconds")


def draw_laser(rng: Generator) -> tuple[float, float]:
    """A drift and a precision from the normal-gamma prior a=5, b=5e-4, c=2e-3, d=2e-3."""
    precision = rng.gamma(5, 1 / 5e-4)
    return rng.normal(2e-3, math.sqrt(2e-3 / precision)), precision


def wiener_path(
    rng: Generator, name: str, drift: float, precision: float, readings: int
) -> Iterator[Row]:
    """A Wiener path from level 0, read every 250 hours."""
    level, gap = 0.0, 250
    for index in range(readings + 1):
        yield name, index * gap, round(level, 3)
        level += rng.normal(drift * gap, math.sqrt(gap / precision))


def laser_paths(rng: Generator) -> Iterator[Row]:
    """Twelve earlier lasers, each followed for 4000 hours."""
    yield "laser", "hours", "current_rise_percent"
    for number in range(1, 13):
        yield from wiener_path(rng, f"Q{number:02}", *draw_laser(rng), readings=16)


def laser_lives(rng: Generator) -> Iterator[Row]:
    """Twenty more lasers, of which only the time to the limit was recorded."""
    yield "laser", "hours"
    for number in range(1, 21):
        drift, precision = draw_laser(rng)
        yield f"R{number:02}", round(rng.wald(LASER_LIMIT / drift, LASER_LIMIT**2 * precision))


def laser_in_service(rng: Generator) -> Iterator[Row]:
    """One laser that wears a little faster than the average."""
    yield "laser", "hours", "current_rise_percent"
    yield from wiener_path(rng, "L-7", drift=2.3e-3, precision=1e4, readings=10)


def brake_pad_wear(rng: Generator) -> Iterator[Row]:
    """Twelve pads, each wearing at a steady rate of its own."""
    yield "pad", "stops", "wear_mm"
    for number in range(1, 13):
        rate = rng.normal(1e-4, 8e-6)
        for stops in range(5_000, 40_001, 5_000):
            yield f"P{number:02}", stops, round(rate * stops + rng.normal(0, 0.015), 2)


def chip_life_test(rng: Generator) -> Iterator[Row]:
    """Three lots of 77 chips for 1000 hours at 125 °C, whose true rate at 55 °C is 5 FIT."""
    yield "lot", "hours", "status", "count"
    mean_life = 1e9 / 5 / arrhenius_factor(0.7, 55, 125)
    for lot in ("A", "B", "C"):
        lives = rng.exponential(mean_life, 77)
        for life in sorted(lives[lives <= 1000]):
            yield lot, round(life), "failed", 1
        yield lot, 1000, "passed", int((lives > 1000).sum())


def film_capacitor_steps(rng: Generator) -> Iterator[Row]:
    """Weibull lives under a power law of voltage, which rises by 100 V at the end of each hold."""
    yield "capacitor", "rack", "hours", "status"
    for rack, hold in (("fast", 24), ("slow", 240)):
        for number in range(1, 21):
            life_left, hours, status = 400_000 * rng.weibull(2), 0.0, "running"
            for volts in (800, 900, 1000, 1100, 1200):
                speed = (volts / 450) ** 9
                if life_left <= speed * hold:
                    hours, status = hours + life_left / speed, "failed"
                    break
                life_left, hours = life_left - speed * hold, hours + hold
            yield f"{rack[0].upper()}{number:02}", rack, round(hours, 1), status


def contact_relaxation(rng: Generator, celsius: int, hours: range) -> Iterator[tuple[int, float]]:
    """One contact's loss of force in percent: a gamma process on the time scale t^0.6."""
    speed = rng.lognormal(0, 0.25) * arrhenius_factor(0.65, 70, celsius)
    stretches = np.diff((speed * np.array(hours) / 150_000) ** 0.6)
    losses = np.cumsum([0, *rng.gamma(30 * stretches / 0.06, 0.06)])
    yield from zip(hours, losses.round(2).tolist())


def contact_ovens(rng: Generator) -> Iterator[Row]:
    yield "contact", "celsius", "hours", "force_lost_percent"
    for celsius in (105, 125, 145):
        for number in range(1, 7):
            for reading in contact_relaxation(rng, celsius, range(0, 2001, 250)):
                yield f"C{celsius}-{number}", celsius, *reading


def contact_in_service(rng: Generator) -> Iterator[Row]:
    yield "contact", "hours", "force_lost_percent"
    for reading in contact_relaxation(rng, 70, range(0, 48_001, 8_000)):
        yield "K7", *reading


def tape_strength(rng: Generator) -> Iterator[Row]:
    """Five specimens a batch. The grips of the tester slip at 117 N, which censors a stronger one."""
    yield "celsius", "hours", "newtons"
    ageing = {"": (0,), 180: (1000, 2500, 4000, 6000), 200: (300, 700, 1200, 2000), 220: (100, 200, 400, 700)}
    for celsius, times in ageing.items():
        for hours in times:
            age = hours * arrhenius_factor(1.1, 140, celsius or 140)
            mean = 120 / (1 + (age / 70_000) ** 1.4) + rng.normal(0, 2.5)
            for strength in rng.normal(mean, 4, 5):
                yield celsius, hours, ">117" if strength > 117 else round(strength, 1)


def dishwasher_returns(rng: Generator) -> Iterator[Row]:
    """A Nevada chart. Each month's batch enters service as the next month begins."""
    months = [f"{2025 + index // 12}-{index % 12 + 1:02}" for index in range(19)]
    yield "batch", "shipped", *months[1:]
    for index, batch in enumerate(months[:-1]):
        shipped = 10 * int(rng.normal(150 + 5 * index, 12))
        ages = np.ceil(260 * rng.weibull(1.45, shipped))
        returns = [int((ages == age).sum()) for age in range(1, len(months) - index)]
        yield batch, shipped, *[""] * index, *returns


def hinge_designs(rng: Generator) -> Iterator[Row]:
    yield "hinge", "design", "cycles", "status"
    for design, scale in (("stamped", 60_000), ("forged", 95_000)):
        for number, life in enumerate(scale * rng.weibull(2.8, 10), 1):
            status = "failed" if life < 100_000 else "survived"
            yield f"{design[0].upper()}{number}", design, int(round(min(life, 100_000), -2)), status


# Each file has its own seed, so that changing one leaves the others as they are.
FILES: dict[str, tuple[int, Callable[[Generator], Iterator[Row]]]] = {
    "seal-ageing": (1, seal_ageing),
    "bearing-service": (2, bearing_service),
    "alarm-log": (3, alarm_log),
    "laser-paths": (12, laser_paths),
    "laser-lives": (13, laser_lives),
    "laser-in-service": (9, laser_in_service),
    "brake-pad-wear": (7, brake_pad_wear),
    "chip-life-test": (4, chip_life_test),
    "film-capacitor-steps": (5, film_capacitor_steps),
    "contact-ovens": (6, contact_ovens),
    "contact-in-service": (8, contact_in_service),
    "tape-strength": (10, tape_strength),
    "dishwasher-returns": (11, dishwasher_returns),
    "hinge-designs": (14, hinge_designs),
}


def main() -> None:
    for name, (seed, rows) in FILES.items():
        with (DATA / f"{name}-simulated.csv").open("w", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows(np.random.default_rng(seed)))


if __name__ == "__main__":
    main()
