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
no_count = A mean count has no estimate past the end of observation.
only_projected = Past the end of observation there is no observed count, only the power law's.
law_fits = The repairs do not contradict the power law ({ $evidence }).
law_misfits = The repairs do not follow the power law ({ $evidence }).
    .advice =
        The current MTBF and the projected counts rest on it, and the observed counts do not. Look
        for a bend in the growth plot. After a change of design or of test, fit the later repairs alone.
no_bounds = A mean count has no Fisher bounds before the first repair, or for a single unit.
units_alike = The units do not differ in their rate of repair ({ $evidence }).
units_differ = The units' counts of repairs differ more than chance allows ({ $evidence }).
    .advice =
        The mean describes the fleet as a whole, and no one unit. { $is_allowed_for ->
            [yes] The bounds allow for the differences.
           *[no] The bounds on the power law are too narrow: leave `interval` at `auto`.
        } Look for what sets the units apart, and give unlike ones a fit of their own with `by`.
constant_rate = The repair rate looks constant ({ $evidence }).
rising_rate = Repairs come faster as units age ({ $evidence }).
    .advice =
        The average time between failures so far, or a distribution fitted to the gaps, understates
        the repairs to come. The current MTBF allows for the trend.
falling_rate = Repairs come more slowly as units age ({ $evidence }).
    .advice =
        The average time between failures so far, or a distribution fitted to the gaps, overstates the
        repairs to come. The current MTBF allows for the trend.

## Sentences

mean_count_by = The mean number of repairs per unit by { $age }
current_mtbf_at = The power law's current MTBF at an age of { $age }
further_by = If the trend goes on, the mean number of repairs per unit between { $end } and { $age }
growth_rate = The power law's growth rate, 1 less its shape, is { $rate }.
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
projected_repairs_by = Projected repairs by { $age }
projected = By the power law: the mean number of repairs per unit since new, and the MTBF
growth = Reliability growth
growth_caption =
    A rising line is growth. The points are the age over the repairs so far, and should follow the
    straight cumulative line. The current MTBF is that of the moment, and not the average since new.
mtbf = MTBF
current_mtbf = Current MTBF
cumulative_mtbf = Cumulative MTBF
observed_mtbf = Observed cumulative MTBF
end_of_data = End of the data

## The method

method =
    Nelson's mean cumulative function, and the power-law process by maximum likelihood. { $interval ->
        [fisher] The bounds are large-sample bounds on the log scale, with Lawless and Nadeau's
            variance for the mean count and the Fisher matrix for the power law.
       *[auto] The bounds are those of repairs that come at random, widened to Student's t on the
            units where their scatter asks for more.
    }
symbols =
    M is the mean number of repairs per unit: first as observed, from the d repairs among the n
    units at risk at each age, and then by the power law.
assumptions =
    When a unit's observation ends has nothing to do with its repairs. The power law and the trend
    test take all units to age alike.
