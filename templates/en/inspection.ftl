### The method `inspection`.

title = Inspection interval

## Checks

needs_a_curve =
    A replacement age needs an estimate of reliability over time, which this model lacks.
    .advice = For a model with only a bound, name "step.lower".
no_optimum =
    No age of replacement costs less than running to failure: the hazard does not rise enough for
    these costs.
rival_has_optimum =
    Planned replacement does not pay under the chosen model, but under another that fits about as
    well it does, at { $age }.
    .advice =
        The data do not settle this decision. Name the `distribution` from the failure mechanism.

## Intervals

longest_interval = To keep reliability at { $target }, the longest interval between inspections
interval_for = Interval for { $target }
periods = Intervals, with their { $interval }
target = Target reliability
interval = Interval

## Replacement

run_to_failure = Under this model planned replacement does not pay: run units until they fail.
cheapest_age = The cheapest age for planned replacement
saving =
    Replacing then costs { $planned } per unit of time, against { $unplanned } for running to
    failure.
replacement_age = Replacement age
cost = Cost against the age of replacement
cost_caption = Replacing early wastes life, and replacing late pays for failures.
age_axis = Age at replacement
cost_axis = Cost per unit of time
planned = Planned replacement
unplanned = Run to failure
cheapest = Cheapest

## The method

method =
    An interval is the time in which reliability falls to its target. With costs, the replacement
    age T is the one with the least cost per time in the long run.
formula =
    R(interval) = target,  cost rate = (planned·R(T) + failure·(1 − R(T))) / ∫ R(t) dt from 0 to T
assumptions = An inspection or a replacement leaves the unit as good as new.
