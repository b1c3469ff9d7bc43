"""The MTBF, the MTTR and the availability of an alarm log."""

import math

import numpy as np
from scipy import stats

from cases import Case, write

WINDOW = 1000


def one_machine() -> None:
    """Its outages come more evenly than chance, so the MTBF keeps the bounds of a Poisson count."""
    starts = np.array([90, 210, 300, 420, 510, 640, 730, 850, 940])
    lengths = np.array([2, 5, 1, 3, 19, 4, 2, 7, 3])
    count, down = len(starts), lengths.sum()

    case = Case("the answers of one machine's log")
    case.csv("log", "outages", "start,end", list(zip(starts.tolist(), (starts + lengths).tolist(), strict=True)))
    window = {"from": 0, "to": WINDOW}

    mtbf = (WINDOW - down) / np.array(
        [count, stats.chi2.ppf(0.95, 2 * count + 2) / 2, stats.chi2.ppf(0.05, 2 * count) / 2]
    )

    t, error = stats.t.ppf(0.95, count - 1), stats.sem(lengths) / lengths.mean()
    spread = math.sqrt(math.log1p(stats.variation(lengths, ddof=1) ** 2))
    skew = stats.lognorm(spread).stats("s") / math.sqrt(count)
    mttr = lengths.mean() * np.exp(error * np.array([0, -t, t + skew * (2 * t**2 + 1) / 6]))

    odds = down / (WINDOW - down)
    worse = math.hypot(math.log(mtbf[1] / mtbf[0]), math.log(mttr[2] / mttr[0]))
    better = math.hypot(math.log(mtbf[2] / mtbf[0]), math.log(mttr[1] / mttr[0]))

    case.step("auto", "uptimes", data="log", **window)
    case.triple("mtbf", mtbf, 1e-8)
    case.triple("mean_repair_time", mttr, 1e-8)
    case.triple("availability", 1 / (1 + odds * np.exp([0, worse, -better])), 1e-8)

    case.step("student", "uptimes", data="log", interval="student", **window)
    case.triple("mean_repair_time", lengths.mean() * np.exp(error * np.array([0, -t, t])), 1e-8)
    case.triple("availability", [1 - down / WINDOW, None, None], 1e-8)


if __name__ == "__main__":
    one_machine()
    write(__file__)
