### The method `repairable`.

title = Repairs over time

## Checks

no_power_law =
    The power-law process has no estimate: it needs repairs after age 0 and before the end.
    .advice = The mean counts do not depend on it.
risk_gap = No unit was watched between the ages of { $from } and { $to }.
    .advice =
        The mean counts at later ages lack the repairs of that time, and are too low. The power law
        allows for it.
no_count =
    A mean count has no estimate past the end of observation, and no bounds before the first repair
    or for a single unit.
constant_rate = The repair rate looks constant ({ $evidence }).
rising_rate = Repairs come faster as units age ({ $evidence }).
    .advice =
        A mean time between failures, or a distribution fitted to the gaps, understates the repairs
        to come.
falling_rate = Repairs come more slowly as units age ({ $evidence }).
    .advice =
        A mean time between failures, or a distribution fitted to the gaps, overstates the repairs
        to come.

## Sentences

mean_count_by = The mean number of repairs per unit by { $age }
had =
    { $units ->
        [one] { $units } unit
       *[other] { $units } units
    } had { $repairs ->
        [one] { $repairs } repair
       *[other] { $repairs } repairs
    }.
from_time =
    Each outage counts as a repair. Ages run from time { $time } to the last alarm's start, and
    units that never alarmed are not included.
from_first_alarm =
    Each outage counts as a repair. Ages run from the first alarm ({ $date }), which itself is not
    counted, to the last alarm's start, and units that never alarmed are not included.

## The table and the figure

repairs_by = Repairs by { $age }
counts = Mean number of repairs per unit
repairs = Repairs
figure = Repairs by age
caption = A straight curve is a constant rate of repair; one that bends upwards is wear-out.
repairs_per_unit = Repairs per unit
observed_mean = Observed mean
power_law = Power law

## The method

method =
    Nelson's mean cumulative function, with Lawless and Nadeau's variance and bounds on the log
    scale. The power-law process is fitted by maximum likelihood, with Fisher-matrix bounds.
formula = M(t) = Σ repairs / units at risk,  power law: M(t) = (t/scale)^shape
assumptions =
    When a unit's observation ends has nothing to do with its repairs. The power law and the trend
    test also take all units to be alike.
