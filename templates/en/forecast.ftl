### The method `forecast`.

title = Forecast of failures

## Keys

not_ascending = each time in `at` must be later than the one before
    .advice = list the ends of the periods in ascending order, each as a time from now
no_units = a forecast needs units that can fail
    .advice = name the lifetimes of the units in service as `data`, or list `shipments`
column_needs_data = `column` names a column of `data`, and there is no `data`
    .advice = remove `column`
too_many_lives =
    The forecast spans { $lives } median lives or warranties, and with replacement it can follow
    { $most }.
    .advice =
        Check the units of `at`, of `warranty` and of the model. Otherwise forecast a shorter time:
        after so many lives, the rate of failure no longer changes.

## Checks

past_agrees =
    The data have { $observed } failures where the model expects { $expected }, which chance and its
    error explain ({ $evidence }).
past_differs =
    The data have { $observed } failures where the model expects { $expected } ({ $evidence }).
    .advice =
        The model does not describe these units, and the forecast is likely too { $are_more ->
            [yes] low.
           *[no] high, unless the data lack some of the failures.
        } Fit a model to these data.
batches_alike = Given their ages, the batches have failed alike ({ $evidence }).
batches_differ =
    The batches differ more than chance allows ({ $evidence }). The worst is “{ $batch }”, with
    { $observed } failures where the model expects { $expected }.
    .advice =
        The forecast takes one model for all, so its bounds are too narrow, and new shipments may not
        be like the fleet. Fit and forecast a bad batch apart from the rest, with `where` and `exclude`.
counts_from_now = The times of “{ $model }” count from a unit's present state, and not from new.
    .advice =
        The ages in `data` are added to that state, so age may be counted twice. Forecast from the
        model behind `remaining-life`: a forecast allows for each unit's age by itself.
late_shipments = Every shipment comes after the last time in `at`, so none is counted.
    .advice = Each is written as [time from now, units].
other_modes =
    { $failures ->
        [one] { $failures } failure in the data is
       *[other] { $failures } failures in the data are
    } of a mode that the model leaves out.
    .advice =
        The forecast is of the model's modes alone, as if no unit were lost to another. To count
        all, forecast from a `system` of every mode, or from a fit without `mode`.
stressed_units =
    These units were fitted at their own stresses, and the forecast takes them all at { $stress }.
    .advice =
        It is wrong for units that age faster or more slowly than that. Forecast the units of one
        stress at a time (a source with `where`), from a fit whose `use` is that stress.
none_at_risk = No unit is at risk, so no failure is to come.
    .advice =
        The units at risk are the survivors in `data` that are younger than any `warranty`, and the
        `shipments` before the last time in `at`. Check the statuses and the units of time.
outlived = The oldest units are at { $age }, an age that the model lets only { $share } of units reach.
    .advice =
        It does not describe them, and the forecast is likely too high. Check the units of time, and
        that the model counts its times from new.
late_entry =
    The model is of units that have reached { $age }, and some of these units are younger.
    .advice = The forecast lacks their failures up to that age. Use a model from new, such as `life-fit`.
within_the_data = Most of the forecast lies at ages that the data have seen, up to { $age }.
extrapolated = { $share } of the expected failures lie past { $age }, the greatest age in the data.
    .advice =
        They rest on the form of the distribution, and the bounds do not allow for a mode that has yet
        to show. List several families in the fit's `distribution`, and forecast again as data come in.
no_bounds = The model has no bounds, so the forecast has none, and gives no stock of spares.
    .advice = Use a model with bounds.
no_curve = The model has no reliability at some of the ages that the units will reach.
    .advice = Use a model that holds beyond the data, such as `life-fit`, or shorten `at`.
unbounded = The model does not bound the reliability at some of the ages that the units will reach.
    .advice = Those periods have no upper bound and no stock of spares. See the model's own warnings.
stated = The model is stated, so the bounds allow for chance alone, and the mean number has none.
bound_only = The model gives only a lower bound on life, so the failures have only an upper bound.
bound_from_new =
    The model bounds the reliability from new, and not that of units which have survived so far.
    .advice =
        The upper bounds and the spares count each unit's whole risk since new, and may be far too
        high. Forecast from a fit itself, and not from its lower curve.

## Sentences

failures_within =
    { $has_warranty ->
        [yes] The expected number of failures under warranty within { $time } from now
       *[no] The expected number of failures within { $time } from now
    }
their_cost = Their expected cost (at { $each } each)
stock =
    A stock of { $spares ->
        [one] { $spares } spare
       *[other] { $spares } spares
    } lasts for { $time } with { $confidence } probability.
mean_number = The mean number of failures (with the model's error, and without chance)
units =
    { $survivors ->
        [one] { $survivors } unit is
       *[other] { $survivors } units are
    } in service{ $has_shipments ->
        [yes] , and { $shipped } more will be shipped.
       *[no] { "." }
    }
warranty = Failures count up to an age of { $age }, and { $units } of the units in service are younger.
not_replaced = Failed units are not replaced.
replaced = A new unit takes the place of each failed one.
replaced_under_warranty =
    A new unit, with a warranty of its own, takes the place of each one that fails under warranty.
all_in_use = Every unit is taken to age at { $stress }, so far and from now on.
so_far = Failures so far: { $observed }, where the model expects { $expected }.

## Tables

failures_by = Failures within { $time }
periods = Failures from now on, with the { $interval } of prediction
each_period = Failures in each period, with the { $interval } of prediction
period_ends = End of the period
from_now = Time from now
in_period = Failures in the period
in_all = Failures in all
spares = Spares
cost = Cost
most_at_risk =
    Most at risk within { $time }, { $by_record ->
        [yes] by age, number and own record
       *[no] by age and number alone
    } ({ $shown } of { $all })
at_own_rate = At its own rate
failed_so_far = Failures so far
expected_so_far = Expected so far
age_now = Age now
chance = Chance of failing
expected_failures = Expected failures

## Figures

expected = Expected
of_count = Count, { $interval }
of_mean = Mean, { $interval }
cumulative = Failures to come
cumulative_caption =
    { $has_model_error ->
        [yes] The count should stay within the outer band. The inner one is the model's error alone,
            which more data would narrow.
       *[no] The count should stay within the band, which allows for chance alone.
    }
by_period = Failures in each period
by_period_caption =
    Each period's band holds for that period alone. The bounds of several do not add up to those of
    their total.
past = Failures so far, observed and expected
past_caption =
    Points that leave the line show ages at which the model misjudges these units. The line flattens
    where few units have reached the age.
up_to_age = Failures up to this age
by_age = By { $age }: { $observed } observed, { $expected } expected

## The method

method =
    Each unit fails or not with the chance that the model gives it at its age. { $is_stated ->
        [yes] The bounds are percentiles of the number that fail.
       *[no] The bounds are percentiles of the number that fail, over { $draws } draws of the model
            where it has them, so they allow for chance and for the model's error.
    }
by_renewal = The failures of replacements follow from the renewal equation.
symbols =
    N is the mean number of failures within the time h, and the sum is over the units, each of the
    age a.
assumptions =
    Units fail independently, age as fast as the clock runs, and stay in service. Every failure is
    reported at once. Units still to be shipped are like those behind the model.
