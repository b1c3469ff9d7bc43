### What `wiener-prior` and `wiener-update` share.

forecast = Forecast

repeated_time = Unit { $unit } has two readings at time { $time }, and a Wiener path has one.
    .advice = Keep one of them, or check the `unit` column.

## Whether the paths look like a Wiener process

normal_increments = No increment is too large for a normal distribution ({ $evidence }).
jump = An increment is too large for a normal distribution ({ $evidence }).
    .advice =
        A jump widens every interval, while further jumps would end life sooner than forecast. Check
        that reading.
independent_increments = Successive increments look independent ({ $evidence }).
increments_persist = Successive increments go the same way ({ $evidence }).
    .advice = The intervals are too narrow. Use readings further apart.
increments_cancel =
    Successive increments undo each other, as errors of measurement do ({ $evidence }).
    .advice =
        The diffusion is overstated and the intervals too wide. Use `process-fit` with
        `reading_error = true`.
constant_wear = The rate of wear looks constant ({ $evidence }).
bend_may_hide =
    The readings cannot show whether wear is linear. They do not contradict it ({ $evidence }), but
    wear that grows as time to the power 1.5 would be noticed with a chance of only { $chance }.
    .advice = The forecast rests on straight wear, so that needs other evidence, such as longer paths.
wear_speeds_up = Wear speeds up with age ({ $evidence }).
    .advice =
        Forecasts of life are too long. Straighten the signal with `transform`, or use
        `process-fit`, whose time scale may curve, and `remaining-life`.
wear_slows_down = Wear slows down with age ({ $evidence }).
    .advice =
        Forecasts of life are too short. Straighten the signal with `transform`, or use
        `process-fit`, whose time scale may curve, and `remaining-life`.
