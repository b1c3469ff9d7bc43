### The method `pseudo-life`.

title = Lives from degradation

## Failures

no_path =
    No unit's readings determine a { $form } path: they are too few, or do not bend as it does.
    .advice = Try `path = "auto"`.
too_few_for_auto = The units have too few readings for `auto` to compare forms.
    .advice = Name a `path`.

## Checks. $units is `some_units`.

some_units =
    { $all ->
        [one] { $some } of { $all } unit ({ $names })
       *[other] { $some } of { $all } units ({ $names })
    }
all_cross = No fitted path stops short of the threshold.
no_crossing = The fitted path never reaches the threshold in { $units }.
    .advice =
        These count as survivors at their last reading, which understates the life of slow units.
        Check `threshold`, `direction` and `path`.
already_failed = The fitted path starts beyond the threshold in { $units }.
    .advice =
        These count as failed by their first reading after time 0. Check `threshold` and
        `direction`.
no_fit = No path could be fitted in { $units }.
    .advice = These count only as failed or not by what their readings show. Try a simpler `path`.
missed_crossing =
    The last reading is past the threshold, and the fitted path well short of it in { $units }.
    .advice =
        Their lives are overstated: the form does not follow the readings. { $is_chosen ->
            [yes] Look at their last readings, and give the times at which they crossed as lifetimes.
           *[no] Try `path = "auto"`.
        }
no_bend = The residuals share no bend that the { $form } form lacks ({ $evidence }).
shared_bend =
    In the units as a whole, the change { $speeds_up ->
        [yes] speeds up
       *[no] slows down
    } more than the { $form } form has it ({ $evidence }).
    .advice =
        Lives beyond the last reading are then too { $speeds_up ->
            [yes] long
           *[no] short
        }. { $is_chosen ->
            [yes] The default bounds of a `life-fit` allow for a smooth bend, but its estimates do
                not. See in the figure whether the bend is smooth.
           *[no] With `path = "auto"`, the bounds of a `life-fit` allow for a smooth bend.
        }
none_far = No life lies more than five times beyond its unit's last reading.
precise_lives = The lives' own errors are small beside their spread.
noisy_lives = The lives' own errors make up about { $share } of their variance, and later steps take them as exact.
    .advice =
        That overstates their spread and biases their mean, so that bounds on it may not hold. Use
        `mixed-paths`, which allows for the errors.
extrapolation = Life lies more than five times beyond the last reading in { $units }.
    .advice =
        The farthest is { $farthest } times beyond it. Such lives rest on the form of the path, and
        no bound allows for a change beyond the test. Test longer, or compare forms with a `sensitivity` step.

## Sentences

none_crosses = No fitted { $form } path crosses the threshold of { $threshold }.
time_to_reach = The time to reach { $threshold } on a { $form } path
paths_cross =
    The fitted { $form } paths of { $some } of { $all } units reach the threshold of { $threshold },
    after { $shortest } to { $longest }.

## Tables and the figure

paths_that_cross = Paths that cross
forms = Path forms, best first
form = Form
form_formula = Formula
units = Each unit's path and life
censoring = Censoring
paths = Degradation paths
paths_caption =
    Points are readings and lines are fitted paths. A unit's life is where its line meets the
    threshold.
units_drawn = Only { $drawn } of the { $all } units are drawn.
series = { $header } = { $value }
only_series = Readings and fitted paths

## The method

method =
    Each unit's path is fitted by least squares on the scale of its readings, and its pseudo-life is
    where the path meets the threshold. Bounds come from the covariance of the fit, with Student's
    t.
allows_for_forms =
    They are widened to hold for each form that the readings leave open, with a bend that is
    fitted to all units together.
symbols = y is the signal at the time t, and each unit has parameters of its own.
assumptions =
    The form still holds beyond the last reading, and errors of measurement are independent. Later
    steps take each pseudo-life as exact.
