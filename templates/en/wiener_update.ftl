### The method `wiener-update`.

title = Remaining life

## Keys and failures

needs_threshold = without a `prior` this step needs a `threshold`
    .advice = add one of them
stated_prior_has_no_data =
    The bootstrap simulates the prior's data, and a prior given as `parameters` has none.
    .advice = Use `interval = "posterior"`.
no_update =
    No unit can be updated: that takes a reading by the time of the update and, without a `prior`,
    three that are not on one line.
    .advice = Add a `prior`, or more readings.

## Checks

already_failed =
    { $units ->
        [one] { $units } unit
       *[other] { $units } units
    } ({ $names }) already reached the threshold: reliability is 0 and no life remains.
few_readings =
    { $units ->
        [one] { $units } unit
       *[other] { $units } units
    } ({ $names }) had too few readings at an update, which has no result.
    .advice = Add a `prior`, or update later.
may_drift_away =
    { $units ->
        [one] { $units } unit
       *[other] { $units } units
    } ({ $names }) may be drifting away from the threshold, so a remaining life or its upper bound
    is infinite.
    .advice = More readings will narrow it.
small_prior =
    The prior rests on only { $units ->
        [one] { $units } unit
       *[other] { $units } units
    }, and the forecast takes it as exact.
    .advice =
        Early in a unit's life the range of its remaining life is therefore too narrow: one stated
        at 90 % holds about three times in four. Remove `fit_error`, so that the forecast allows
        for it.
no_prior = Not tested: there is no prior.
agrees_with_prior = The readings agree with the prior ({ $evidence }).
faster_than_prior = Unit { $unit } wears faster than the prior allows ({ $evidence }).
    .advice =
        The prior makes its remaining life too long: the median is { $fused } fused, and { $alone }
        from its own readings alone. Do not rely on the fused answer: remove `prior`, and give
        `threshold`.
slower_than_prior = Unit { $unit } wears slower than the prior allows ({ $evidence }).
    .advice =
        The prior makes its remaining life too short: the median is { $fused } fused, and { $alone }
        from its own readings alone. Do not rely on the fused answer: remove `prior`, and give
        `threshold`.

## Sentences. $alone is whether the step has no prior.

most_urgent = Of { $units } units, unit { $unit } is the most urgent.
its_life =
    { $alone ->
        [yes] After { $time }, the likely (median) remaining life of unit { $unit } by its own readings alone
       *[no] After { $time }, the likely (median) remaining life of unit { $unit }
    }
at_last_reading = each unit's last reading
its_drift = The drift of unit { $unit } per unit of time

## Tables

units =
    { $are_several ->
        [yes] Units by urgency
       *[no] The unit at each update
    }
update = Update
level = Level
drift = Drift
conflicts = Remaining life of units that conflict with the prior
fused = Fused
own_readings = Own readings
answers = Answers at each update
time_left = Time left at { $reliability } reliability

## Figures

forecast = Unit { $unit }: readings and forecast
forecast_caption = The unit fails when its signal first reaches the threshold.
readings = Readings
known_drift = What is known of its drift
known_drift_caption = A narrower curve means a better known rate of wear.
drift_axis = Drift per unit of time
density_axis = Probability density
prior = Prior
after = After { $time }
curves = Its reliability at each update
curves_caption = Each curve uses the readings up to its update.
history = Its remaining life as the readings came in
history_caption = The forecast that each reading would have given at the time.
median = Median

## The method

method =
    The readings update the normal-gamma distribution of drift and diffusion. Reliability is the
    chance of not yet having reached the threshold, averaged over it by { $integration ->
        [gibbs] Gibbs sampling
       *[quadrature] quadrature
    }, with { $interval } bounds. The range of the remaining life is a prediction: it allows for the
    unit's future randomness too.
allows_for_fit =
    The forecast is averaged over all the priors that the earlier units leave plausible, so it allows
    for the error of the fitted one.
symbols =
    l is the distance to the threshold, and h the time from the last reading to t. The mean E is
    over the drift μ and the diffusion σ.
assumptions = Wear goes on as it has, linear in time, and the unit is like those behind the prior.
