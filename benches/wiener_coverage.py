"""How often the 90 % remaining-life interval holds, and how wide it is, by what is known of the fleet."""

import numpy as np

from common import Floats, dig, print_header, print_row
from simulation import Runner, percent, stream

# A typical unit lives 1,000 h. The drift differs by about 18 % between units.
A, B, C, D, THRESHOLD = 6, 0.005, 0.0036, 0.01, 10
SPACING, PATH_READINGS, UNIT_READINGS = 25, 10, (4, 16)
UNITS_PER_FLEET = 4
FLEETS = ((3, 0), (3, 20), (8, 0), (8, 20), (30, 0), (30, 20))  # paths, lifetimes


class Units:
    """Units drawn from the true prior, in an array of fleets by units."""

    def __init__(self, name: str, fleets: int, units: int, readings: int) -> None:
        self.random = stream(name)
        self.sigma = self.random.gamma(A, 1 / B, (fleets, units, 1)) ** -0.5
        self.drift = self.random.normal(D, C**0.5 * self.sigma)
        self.time = SPACING * np.arange(readings + 1)
        steps = self.random.normal(SPACING * self.drift, SPACING**0.5 * self.sigma, (fleets, units, readings + 1))
        self.value = np.cumsum(steps * (self.time > 0), axis=2)

    def remaining_life(self) -> Floats:
        """From the last reading. First passage is inverse Gaussian; a drift of the wrong sign all but never arrives."""
        gap = np.maximum(THRESHOLD - self.value[..., -1:], 1e-9)
        return self.random.wald(gap / np.maximum(self.drift, 1e-9), (gap / self.sigma) ** 2)[..., 0]

    def source(self, runner: Runner, name: str) -> str:
        unit = np.arange(self.value.shape[1])[:, None]
        return runner.grouped(name, "degradation", value=self.value, unit=unit, time=self.time)


def fitted_prior(runner: Runner, fleets: int, paths: int, lifetimes: int) -> str:
    """Each fleet has a history of its own. The paths do not depend on whether lifetimes join them."""
    sources = Units(f"{paths} paths", fleets, paths, PATH_READINGS).source(runner, "paths")
    step = f'[steps.prior]\nmethod = "wiener-prior"\nthreshold = {THRESHOLD}\ninterval = "none"\npaths = "paths"\n'
    if lifetimes:
        sources += runner.grouped("lives", "lifetimes", time=Units("lives", fleets, lifetimes, 0).remaining_life())
        step += 'lifetimes = "lives"\n'
    return sources + step


def intervals(runner: Runner, units: Units, prior: str) -> Floats:
    """The remaining lives at reliabilities 0.95 and 0.05, by fleet and unit; NaN where there is none."""
    step = '[steps.update]\nmethod = "wiener-update"\ndata = "units"\nremaining_at = [0.95, 0.05]\n'
    step += 'prior = "prior"\n' if prior else f"threshold = {THRESHOLD}\n"
    groups = runner.steps(units.source(runner, "units") + prior + step, 0.9)["update"]["groups"]
    found = np.full((*units.value.shape[:2], 2), np.nan)
    for fleet, unit, end in np.ndindex(found.shape):
        path = (str(fleet), "units", str(unit), "updates", 0, "remaining_life", end, "estimate")
        found[fleet, unit, end] = dig(groups, path)
    return found


def report(runner: Runner, samples: int) -> None:
    fleets = samples // UNITS_PER_FLEET
    known = f'[steps.prior]\nmethod = "wiener-prior"\nthreshold = {THRESHOLD}\n'
    known += f"parameters = {{ a = {A}, b = {B}, c = {C}, d = {D} }}\n"
    print_header("updated at", "prior", "units", "holds, %", "fails earlier, %", "fails later, %", "median width, h")
    for readings in UNIT_READINGS:
        units = Units(f"{readings} readings", fleets, UNITS_PER_FLEET, readings)
        truth = units.remaining_life()

        def print_case(title: str, prior: str, units: Units = units, truth: Floats = truth) -> None:
            found = intervals(runner, units, prior)
            answered = ~np.isnan(found[..., 0])
            # A null upper end means that the reliability never falls that far.
            lower, upper = np.nan_to_num(found[answered], nan=np.inf).T
            count, early, late = len(lower), np.sum(truth[answered] < lower), np.sum(truth[answered] > upper)
            shares = (percent(part, count) for part in (count - early - late, early, late))
            print_row([f"{units.time[-1]} h", title, count, *shares, f"{np.median(upper - lower):.0f}"])

        print_case("the true one", known)
        print_case("none", "")
        for paths, lifetimes in FLEETS:
            title = f"{paths} paths" + (f" and {lifetimes} lifetimes" if lifetimes else "")
            print_case(title, fitted_prior(runner, fleets, paths, lifetimes))
