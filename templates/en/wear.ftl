### What `mixed-paths`, `process-fit` and `destructive-fit` share. $method is the step's.

## Failures

few_readings = There are too few readings, or too few distinct times, for this model.
    .advice =
        { $method ->
            [process-fit] It needs units that were read twice or more, and more changes than it has
                parameters. `time_scale = "linear"` and `unit_variation = false` each spare one.
           *[other] Take a `path` with fewer parameters, or hold one with `fixed`.
        }
few_readings_each =
    { $method ->
        [destructive-fit] Each batch has one specimen, so its effect cannot be told from their scatter.
       *[other] No unit has more readings than parameters of its own, so their errors cannot be
            told from the differences between units.
    }
    .advice =
        { $method ->
            [destructive-fit] Remove `batch_effect`.
           *[other] List fewer parameters in `random`. If each unit was read only once, set
                `kind = "specimens"` and use `destructive-fit`.
        }
few_units =
    { $method ->
        [destructive-fit] This model needs at least { $needed } batches to show how batches differ.
       *[other] This model needs at least { $needed } units to show how units differ.
    }
    .advice =
        { $method ->
            [destructive-fit] Remove `batch_effect`, or hold a parameter with `fixed`.
            [process-fit] With `unit_variation = false` all units are taken as alike, which needs
                other evidence.
           *[other] Check the `unit` column. For the life of these units alone, use `pseudo-life`.
                If each row is another specimen, set `kind = "specimens"` and use `destructive-fit`.
        }
no_scatter = The readings lie exactly on the model, so the likelihood has no maximum.
    .advice = Give the readings as they were measured, and not values from a fitted curve.
moves_away = The readings move away from the threshold.
    .advice =
        Check `threshold` and `direction`. If they are right and the test showed no wear,
        { $method ->
            [process-fit] `process = "wiener"`
           *[other] `path = "linear"` with `effects = "normal"`
        } still gives a lower bound on life.
turns_back =
    The readings of unit { $unit } turn back at time { $time }, which a gamma or inverse-Gaussian
    process cannot do.
    .advice =
        Use `process = "wiener"`, with `reading_error = true` if it is the measurement that
        scatters.
shape_undetermined =
    The likelihood has no maximum: the readings do not bend as this model does, or do not show enough
    of its bend.
    .advice =
        { $method ->
            [process-fit] Try `time_scale = "linear"`, or `mixed-paths`.
           *[other] Try `path = "auto"`, or hold a parameter at a known value with `fixed`.
        }
acceleration_undetermined =
    The readings put no limit on the acceleration: too few stress levels show any wear, or the
    stresses do not vary apart from one another.
    .advice =
        Test the milder levels for longer, or state a known `activation_energy`, `exponent` or
        `coefficient`.
scatter_undetermined = The readings' own scatter cannot be told from the differences between them.
    .advice =
        { $method ->
            [process-fit] If most changes are one step of the gauge, use `process = "wiener"` with
                `reading_error = true`. Otherwise read the units more often.
            [destructive-fit] Remove `batch_effect`.
           *[other] List fewer parameters in `random`.
        }
unsettled =
    The draws behind the bounds did not settle: the readings leave the model, or a close rival of it,
    too loose.
    .advice =
        { $method ->
            [process-fit] Name one `process`, or set `time_scale = "linear"` if wear is known to be
                straight.
            [destructive-fit] Name one simpler `path`, or hold a parameter with `fixed`.
           *[other] Name one simpler `path`, list fewer parameters in `random`, or hold one with
                `fixed`.
        } `interval = "none"` gives the estimates alone.

## Checks

no_bend = The readings show no bend that the model lacks ({ $evidence }).
bend =
    The wear { $speeds_up ->
        [yes] speeds up
       *[no] slows down
    } more than the model has it ({ $evidence }).
    .advice =
        Lives beyond the last reading are then too { $speeds_up ->
            [yes] long
           *[no] short
        }, and their bounds do not allow for that. { $method ->
            [process-fit] Remove any `time_scale = "linear"`, or straighten the signal with a
                `transform`.
           *[other] Compare other forms of `path`, or straighten the signal with a `transform`.
        } A loss that is a steady share of what is left is straight in logarithms. If the units only
        settle at first, `from` can leave that out.
residuals_fit = The residuals look independent and normal, with one spread ({ $evidence }).
residuals_persist = A unit's successive residuals go the same way ({ $evidence }).
    .advice =
        Its readings are then worth fewer than they seem, and the bounds are too narrow, above all
        those of `remaining-life`. { $method ->
            [process-fit] If each unit follows a smooth path of its own, use `mixed-paths`.
           *[other] If `path-form` warns, mend that first. If the paths wander, use `process-fit`.
        }
residuals_cancel = A unit's successive residuals undo each other ({ $evidence }).
    .advice =
        { $method ->
            [process-fit] Errors of measurement do that. They make the process look more erratic
                than it is, and early lives too short. Use `process = "wiener"` with
                `reading_error = true`, or `mixed-paths`.
           *[other] See in the residuals whether two gauges or operators took turns.
        }
scatter_changes =
    The scatter { $grows ->
        [yes] grows
       *[no] shrinks
    } with { $method ->
        [process-fit] the wear, beyond what the process allows for
       *[other] the size of the readings
    } ({ $evidence }).
    .advice =
        The model takes it as steady, so it weighs the readings wrongly and its bounds may not hold.
        { $method ->
            [process-fit] Where changes are a share of the level reached, fit
                `transform = "log-ratio"`, with the threshold on that scale.
            [mixed-paths] Where it builds up over time, use `process-fit`. Where it is a share of the
                reading as measured, set `transform = "log"`, and `threshold` to the logarithm of the
                measured value at failure.
           *[other] Where it is a share of the reading, set `transform = "log"`, and any `threshold` to
                the logarithm of the measured value at failure.
        }
outlier = The reading of { $reading } lies further from the model than chance allows ({ $evidence }).
    .advice =
        It pulls the fit and widens the spreads. Check it, and leave it out only if it is a fault of
        the measurement: the model has no place for real jumps, and its bounds do not allow for them.
of_unit = { $value } at { $time } in unit { $unit }
of_specimen = { $value } at { $time }
of_aged_specimen = { $value } after { $time } at { $stress }
units_fit = The units' speeds of wear are spread as the model has it ({ $evidence }).
units_misfit =
    The units' speeds of wear are not spread as the model has it ({ $evidence }). The fastest is unit
    { $unit }.
    .advice =
        Early failures may then be far more common than the bounds allow. If the units come from
        different lots, fit each with `by`. Otherwise look at their own lives, with `pseudo-life` and
        then `kaplan-meier`.

law_fits = The speeds of wear follow the stress law ({ $evidence }).
law_misfits =
    The speeds of wear do not follow the { $is_known ->
        [yes] assumed acceleration
       *[no] stress law
    } ({ $evidence }).
    .advice =
        The answers in use rest on it. See in the figure which level departs. If it is the harshest,
        another mechanism may have set in: leave it out with `exclude`. Otherwise { $is_known ->
            [yes] let the coefficient be estimated.
           *[no] try another `law`.
        }
one_mechanism = The wear has one shape at all stress levels ({ $evidence }).
other_mechanism = The shape of the wear differs between stress levels ({ $evidence }).
    .advice =
        Stress then does more than speed it up, and the harsher levels may not speak for use. If
        `path-form` warns, mend that first. Otherwise leave out the harshest level with `exclude`,
        and compare the answers.

within_reach =
    No answer lies more than five times beyond the oldest reading, { $has_stress ->
        [yes] which is as old as { $oldest } of use
       *[no] at { $oldest }
    }.
extrapolation =
    An answer lies { $stretch } times beyond the oldest reading, { $has_stress ->
        [yes] which is as old as { $oldest } of use
       *[no] at { $oldest }
    }.
    .advice =
        It rests on the form of the wear, and no bound allows for a change beyond the test. Test
        longer, or compare forms with a `sensitivity` step.
already_failed = By the fit, { $share } of all units are past the threshold when new.
    .advice =
        A life at a higher reliability is 0. Check `threshold` and `direction`; the threshold is on
        the scale that any `transform` gives.
no_crossing = By the fit, { $share } of all units never reach the threshold.
    .advice =
        That rests on the form of the wear far beyond the readings, and makes the mean life
        infinite. Check `threshold` and `direction`, and rely on the lower bounds alone.
no_spread = The readings show no difference between the units' lives, so all estimated lives are one.
    .advice =
        Real differences may hide in the scatter, and estimates of early lives are then too long.
        Rely on the bounds, which allow for that.
starts_elsewhere = The { $form } path starts at 0, and the readings at about { $start }.
    .advice =
        The fit must bend to make up for that, so its lives are wrong. Take a path with a start of
        its own, such as `linear` or `offset-power`, or give the readings as changes.

## Sentences

chosen = Of { $tried } models, the data chose { $model }.
allows_for_rivals = The bounds also hold for { $rivals }.

## Tables

candidates = Models, best first
model = Model
log_likelihood = Log-likelihood
standing = Standing
winner = Chosen
rival = The bounds hold for it too
members =
    { $is_destructive ->
        [yes] Specimens
       *[no] Units
    }

## Figures

readings = Readings
unaged = Not aged
readings_figure = Readings and the fitted population
readings_caption =
    { $is_destructive ->
        [yes] Each point is a specimen. A line is the fitted mean, and its band holds nine specimens
            in ten.
       *[no] Points are readings. A line is the median unit, and its band holds the true wear of
            nine units in ten.
    }
censored = Censored, at its limit
some_drawn =
    Only { $drawn } of the { $all } { $is_destructive ->
        [yes] batches
       *[no] units
    } are drawn.

forecast = Forecast in use
forecast_caption =
    Failures begin where the band meets the threshold.{ $is_beyond ->
        [yes] { " " }To the right of the oldest reading, the curves rest on the form of the wear.
       *[no] { "" }
    }
age_in_use = Age in use
median = Median
nine_in_ten =
    { $is_destructive ->
        [yes] Nine specimens in ten
       *[no] Nine units in ten
    }
its_bounds = With the fit's error
oldest_on_test = Oldest reading

residuals = Residuals
residual_axis = Residual, in standard deviations
residuals_caption =
    They should form an even band around 0, with about one in twenty beyond ±2. A curve means the
    wrong form, and a funnel a changing scatter.

speed_against = Speed of wear against { $stress }
speed_axis = Speed, as a multiple of that in use
speed_caption =
    The line is the stress law.{ $has_points ->
        [yes] { " " }A point is a level's speed when it is fitted freely, and should lie near it.
       *[no] { "" }
    }
law = Stress law
own_speeds = Each level's own speed
in_use = In use

## The method

posterior_bounds =
    Bounds are percentiles of the posterior under reference priors, which hold as confidence bounds
    on few units too.
stress_symbols = A is the acceleration over the use, at which μ is μ₀.
clock = Stress changes the speed of the wear and nothing else: t is the age in use.
