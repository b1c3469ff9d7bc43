"""Simulates from known models, runs the binary on the samples, and prints how often it is right.

  life      coverage of the lower bounds of `life-fit`
  wiener    coverage and width of the remaining-life interval
  verdicts  false verdicts on a simulation that is exactly right

Needs NumPy. The exit status is 1 if `life` or `verdicts` misses its bar.
"""

import sys

import life_coverage
import verdict_rates
import wiener_coverage
from common import parser
from simulation import Runner


def main() -> int:
    options = parser(__doc__, "calibration")
    options.add_argument("table", choices=("life", "wiener", "verdicts"))
    options.add_argument("--samples", type=int, default=4000, help="simulated samples in each cell")
    methods = life_coverage.METHODS
    options.add_argument("--methods", nargs="+", choices=methods, default=methods, help="life: the intervals to try")
    options.add_argument("--cells", default="*", help="life: a pattern for FAMILY/STOP/UNITS, such as '*/time/5'")
    options.add_argument("--draws", type=int, default=1000, help="life: draws, where each sample needs its own")
    args = options.parse_args()
    args.folder.mkdir(parents=True, exist_ok=True)
    runner = Runner(args.runner.resolve(), args.folder)
    if args.table == "life":
        return int(not life_coverage.report(runner, args.cells, args.methods, args.samples, args.draws))
    if args.table == "verdicts":
        return int(not verdict_rates.report(runner, args.samples))
    wiener_coverage.report(runner, args.samples)
    return 0


if __name__ == "__main__":
    sys.exit(main())
