### The method `process-fit`.

title = Life from a degradation process

## Keys and failures

error_needs_wiener = only a Wiener process takes a reading error
    .advice = set `process = "wiener"`, or remove `reading_error`
takes_no_error = Only a Wiener process takes a reading error.
repeated_time = Unit { $unit } has two readings at time { $time }, and a process has one.
    .advice =
        Check the `unit` column. If each row is another specimen, set `kind = "specimens"` and use
        `destructive-fit`. If the unit was measured twice, give the mean of the two.
starts_failed = A new unit would start at { $start }, which is not short of the threshold of { $threshold }.
    .advice = Set `start` to a new unit's level. Without it that is the mean reading at time 0, or 0.

## Checks

starts_differ =
    The units start at different levels, with a standard deviation of { $spread }, and the model
    starts all at their mean.
    .advice =
        Early lives are then too long. If failure is a change from a unit's own start, use a
        `transform`. Otherwise set `start` to the worst level of a new unit, or use `mixed-paths`.
starts_elsewhere =
    The model starts new units at { $start }, and the first readings point to about { $seen }.
    .advice =
        Every life rests on that level, and wear before a unit's first reading is not in the fit. If
        the units did start there, add that reading at time 0 for each. Otherwise set `start`.
lone_readings =
    { $units ->
        [one] One unit was
       *[other] { $units } units were
    } read only once, after time 0, and a process learns only from changes.
    .advice =
        If they left early because they wore fast, lives are too long without them. Add each unit's
        reading at time 0.
units_alike = The units' speeds do not differ more than chance allows ({ $evidence }).
units_differ = The units' speeds differ more than chance allows ({ $evidence }).
    .advice =
        Early lives are then too long, the bounds too narrow, and other checks may warn for this
        alone. Remove `unit_variation = false`.
some_ties =
    { $tied } of { $all } changes are 0, and count as less than the readings' step of { $resolution }.
coarse = { $tied } of { $all } changes are 0: the readings' step of { $resolution } is coarse beside the wear.
    .advice =
        Rounding then passes for wear and for scatter, which makes lives too short. Use
        `process = "wiener"` with `reading_error = true`, or `mixed-paths`.

## Sentences

process =
    { $process ->
        [wiener] the Wiener process
        [gamma] the gamma process
       *[inverse-gaussian] the inverse-Gaussian process
    }
fitted =
    The model is { $model }, fitted to { $readings } readings of { $units ->
        [one] one unit
       *[other] { $units } units
    }. A new unit starts at { $start }, and has failed when it first reaches { $threshold }.

## The method

method =
    The likelihood of the changes between readings is maximised{ $units_differ ->
        [yes] , with each unit's own speed integrated out.
       *[no] .
    } Reliability is the chance of not yet having reached the threshold.
with_error = Each reading after time 0 has a normal error of its own.
symbols =
    E and V are the mean and the variance of a change in the signal y, and v is the unit's speed.
assumptions =
    Changes over separate stretches of time are independent, and the time scale still holds beyond
    the last reading. { $units_differ ->
        [yes] The units' speeds are lognormal.
       *[no] All units have the same speed.
    }
