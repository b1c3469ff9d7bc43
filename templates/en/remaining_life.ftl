### The method `remaining-life`.

title = Remaining life

## Keys and failures

needs_data = `{ $key }` is for a forecast from readings, and this step has an `age`
cannot_follow = “{ $model }” cannot follow a unit's readings: only `mixed-paths` and `process-fit` can.
    .advice =
        Name such a step, without `.lower`. For any other model, give the unit's `age` in place of
        `data`.
no_draws = “{ $model }” has no bounds, so its error cannot be allowed for.
    .advice = Remove its `interval`, or set `fit_error = "ignore"` here.
age_out_of_reach =
    { $is_unknown ->
        [yes] “{ $model }” gives no reliability at an age of { $age }.
       *[no] By “{ $model }”, no unit reaches an age of { $age }.
    }
    .advice = Check `age` and its unit. If it is right, this model does not describe the unit.
unusable_stress =
    The units' stresses so far are not clear: `{ $column }` is missing from their data, changes within
    a unit, or holds a value that its law does not allow.
    .advice =
        Give each unit one number for each stress of the model. Without any such column, the units
        are taken to have been in use.
all_ruled_out = The model rules out these readings.
    .advice =
        Check that they are on the model's scale, with the same `transform`. If they turn back or
        repeat a time, which a gamma or inverse-Gaussian process cannot, fit `process = "wiener"` with
        `reading_error = true`.

## Checks. $units is `some_units`.

some_units =
    { $some ->
        [one] unit { $names }
       *[other] { $some } units ({ $names })
    }
alike = The readings agree with the model's population.
taken_as_exact = The model is taken as exact, so only the range of a remaining life has bounds.
unlike = The readings of { $units } are unlike those of the model's population.
    .advice =
        The forecast draws a unit towards that population, so it is too long for one that wears
        faster. Check the readings' `transform` and stresses. If they are right, fit a model to such
        units' own readings.
ruled_out = There is no forecast for { $units }, whose readings the model rules out.
    .advice =
        Check them. If they turn back or repeat a time, which a gamma or inverse-Gaussian process
        cannot, fit `process = "wiener"` with `reading_error = true`.
already_failed = No life remains to { $units }, which had reached the threshold by the last reading.
may_never_fail = The remaining life of { $units } has no upper bound: the threshold may never be reached.
    .advice = Rely on the lower bound. More readings will narrow it.
far_ahead = The end of { $units } lies more than five times beyond any reading so far.
    .advice = It rests on the form of the wear. Forecast again as readings come in.
taken_as_in_use =
    The readings of { $units } come from the test's own table, and are taken as made in use.
    .advice =
        If they were made under stress, the forecast is wrong. Give the data a column with each
        unit's constant stress, under the name that the model's `column` has.
starts_late = The wear of { $units } before the first reading does not count towards the forecast.
    .advice =
        A process learns a unit's speed from the changes between its readings, so a fast unit is
        given too long a life. Add its reading at time 0.
other_transform = The model's readings have { $of_model }, and these have { $of_units }.
    .advice = Unless the two are on one scale all the same, the forecast is wrong. Give both the same.
transformed = `transform = "{ $transform }"`
untransformed = no `transform`
rare_age = By the model, only { $share } of all units reach this age.
    .advice =
        What follows lies in the model's far tail, where its form counts for more than its data.
        Check `age`, and compare other forms.

## Sentences

from_age = From an age of { $age }
from_now = From its last reading
counts_from_age = All times here count from an age of { $age }, for a unit that works then.
reaching = By the model, { $share } of all units reach it.
most_urgent = Of { $units } units, unit { $unit } is the most urgent.
its_life = After { $time }, the likely (median) remaining life of unit { $unit }{ $in_use }
conditions =
    { $has_own ->
        [yes] The readings were made at the stresses in their data, and the forecast is for use at
            { $stress }.
       *[no] The readings are taken as made in use at { $stress }, and so is the forecast.
    }

## Tables

units =
    { $are_several ->
        [yes] Units by urgency
       *[no] The unit
    }
last_read = Last read
level = Level
stress_so_far = Stress so far
answers = Answers, counted from the last reading
time_left = Time left at { $reliability } reliability

## Figures

forecast = Forecast
forecast_figure = Unit { $unit }: readings and forecast
forecast_caption = The unit fails when its true signal first reaches the threshold.
ranking = The most urgent units
ranking_caption = A bar holds the unit's actual remaining life, and is cut at three times its median.

## The method

method =
    Each unit's own parameters are updated from its readings. The range of its remaining life is a
    prediction: it allows for what is still unknown of the unit, and for its future randomness.
    { $is_included ->
        [yes] It is averaged over the models that the fit leaves plausible, and the bounds on other
            answers show how far those differ.
       *[no] The fitted model is taken as exact, so that with few units behind it the range is too
            narrow.
    }
symbols = T is the time until the unit reaches the threshold, given its readings y.
assumptions = The unit is like those behind the model, and runs at the conditions of use from now on.
age_method =
    The model's reliability is taken among the units that reach the age. Bounds come from the model's
    own draws.
age_symbols = R₀ is the model's reliability from new, and a the age reached.
age_assumptions = Nothing is known of the unit but that it still works.
