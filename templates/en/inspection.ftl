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
interval_to_keep = Longest interval that keeps reliability at { $target }
interval_for = Interval for { $target }
assumes_renewal =
    Each interval assumes renewal: an inspection leaves the unit as good as new. If it only looks
    at the unit, the age runs on, and later intervals may be far less reliable.
periods = Intervals, with their { $interval }
target = Target reliability
interval = Interval

## Replacement

run_to_failure =
    At costs of { $planned } for a planned replacement and { $failure } for a failure, planned
    replacement does not pay under this model: run units until they fail.
cheapest_age =
    At costs of { $planned } planned and { $failure } after a failure, the cheapest age for planned
    replacement
cheapest_age_at =
    Cheapest age to replace, at costs of { $planned } planned and { $failure } after a failure
saving =
    Replacing at the cheapest age costs { $planned } per unit of time, against { $unplanned } for
    running to failure.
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
symbols =
    τ is the interval for the target R₀. C is the cost per unit of time, from the costs c₁ of a
    planned replacement and c₂ of a failure.
assumptions = An inspection or a replacement leaves the unit as good as new.
