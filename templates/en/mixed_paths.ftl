### The method `mixed-paths`.

title = Life from all paths together

fixed_and_random = `{ $name }` is fixed, so it cannot differ between units
    .advice = remove it from `random` or from `fixed`

structure =
    the { $form } path with each unit's own { $count ->
        [one] { $last }
       *[other] { $others } and { $last }
    }
fitted =
    The model is { $model }, fitted to { $readings } readings of { $units } units. A unit has failed
    when its true path reaches { $threshold }. The parameters are those of the median unit.

spreads = How the units differ; a lognormal spread is that of the logarithm
scale = Distribution
working_scale =
    { $is_log ->
        [yes] lognormal
       *[no] normal
    }
spread = Spread
correlation = Correlation with { $name }

method =
    One likelihood is maximised for all readings, with each unit's own parameters integrated out.
    Reliability is the share of units whose true path has not met the threshold.
symbols = y is a reading at the time t, and ε is standard normal.
assumptions =
    The form still holds beyond the last reading, and errors of measurement are independent. The
    parameters that differ are jointly normal{ $effects ->
        [lognormal] , in logarithms but for an intercept or an initial value.
       *[normal] .
    }
