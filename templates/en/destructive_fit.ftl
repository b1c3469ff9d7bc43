### The method `destructive-fit`.

title = Life from destructive tests

## Keys and failures

retention_falls = `retention` is for a property that falls
    .advice = for one that rises, give a `threshold`
nothing_to_retain = the { $form } path has no value at time 0 of which a share could be retained
    .advice = take `linear`, `exponential`, `offset-power` or `sigmoid`, or give a `threshold`
not_positive = The earliest readings are not above 0, so no share of them can be retained.
    .advice = Give a `threshold` in place of `retention`.
no_direction = The threshold is the mean of the earliest readings, so the way to failure is not clear.
    .advice = Check `threshold`, and set `direction`.

## Checks

means_fit = The batch means follow the model ({ $evidence }).
means_misfit =
    The batch means lie further from the model than the scatter within batches allows ({ $evidence }).
    .advice =
        The bounds are then too narrow. If `path-form` or `one-mechanism` warns, mend that first. If
        each batch was made, aged or tested on its own, set `batch_effect = true`.

## Sentences

path = the { $form } path
fitted =
    The model is { $model }, fitted to { $specimens } specimens in { $batches } batches{ $censored ->
        [0] .
       *[other] , with { $censored } of the readings censored.
    }
by_threshold = A specimen has failed beyond { $threshold }.
logarithm = { $value }, whose logarithm is { $logarithm }
by_retention =
    A specimen has failed below { $share } of the fitted value at time 0, which puts the threshold at
    { $threshold }.

## The method

method =
    The likelihood of all specimens is maximised, censored ones included{ $has_batches ->
        [yes] , with each batch's own effect integrated out.
       *[no] .
    } Reliability is the share of specimens on the good side of the threshold.
symbols =
    { $has_batches ->
        [yes] y is a specimen's reading at the time t. Its batch's δ and its own ε are standard normal.
       *[no] y is a specimen's reading at the time t, and ε is standard normal.
    }
assumptions =
    The form still holds beyond the last reading. Specimens scatter normally, as widely at all ages,
    and all of that scatter is theirs and not the gauge's.{ $has_batches ->
        [yes] { " " }The same goes for batches.
       *[no] { "" }
    }
