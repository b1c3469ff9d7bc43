### The method `exponential-test`.

title = Constant failure rate

## Keys

unused_when_exact = `{ $key }` has no meaning in a failure-terminated test, whose bounds are exact
unused_with_data = `{ $key }` has no meaning with `data` under this `plan`
unused_without_data = `{ $key }` has no meaning without `data`
plan_needs = this `plan` needs `{ $key }`
    .advice =
        { $key ->
            [stop_at_time] add the age at which each unit's test ended; to cut no lifetime short, give
                one beyond the longest
           *[stop_at_failure] add the number of the failure at which the test ended
        }
duration_needs_units = `duration` needs `units`
    .advice = add the number of places on test
schedule_needs_duration = a total time does not say how much of it was spent at each stress
    .advice = give `units` and `duration` in its place, or the lifetimes as `data`
stopped_at_none = a test cannot have stopped at failure 0
    .advice = use `plan = "time-terminated"`

## Failures

cannot_pick = The data hold { $held } times, and { $wanted } cannot be picked from them.
    .advice = Lower `units`.
sample_of_unlike_units =
    The uptimes on test come from units that differ in rate, and are taken as independent.
    .advice = The bounds are then too narrow. Remove `units`, so that they allow for the differences.
too_few_failed = Only { $failed } of the units on test failed.
    .advice = Lower `stop_at_failure`, or raise `units`.
needs_exact_times = This test needs exact times of units watched from new.
    .advice = Use `life-fit` with the exponential distribution.

## The section

places =
    It ran { $units ->
        [one] { $units } unit
       *[other] { $units } units
    } for { $duration } each.
units =
    { $units ->
        [one] { $units } unit was on test.
       *[other] { $units } units were on test.
    }
equivalent_time = Its total time stands for { $time } in use.
totals =
    { $failures ->
        [one] The test had { $failures } failure in a total time of { $time }.
       *[other] The test had { $failures } failures in a total time of { $time }.
    }
method =
    A { $plan } test of r failures in a total time τ. Without a failure there is a bound and no
    estimate.
symbols = The second is the upper bound on the failure rate λ, at the confidence γ.
assumptions = The failure rate is constant: no early failures and no wear-out.
