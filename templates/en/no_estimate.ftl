### Why data give no estimate, and what to do instead.

## Life distributions

no_failures = No unit failed, so no distribution can be fitted.
    .advice = Use `weibayes` with a known `shape`, or `shape_at_least`, for a lower bound.
failure_at_zero = A failure at time 0 is impossible under the { $family } distribution.
    .advice =
        Give it as left-censored (`lower` 0 and `upper` the first check), or leave dead-on-arrival
        units out with `exclude`.
one_stress_level = Stress { $stress } has only one level, so its effect cannot be estimated.
    .advice =
        State its `activation_energy`, `exponent` or `coefficient`. If `use` is that same level,
        leave it out of `stress`.
acceleration_undetermined =
    { $is_free ->
        [yes] This test cannot separate the shape of the life distribution from the acceleration: a
            steeper shape with a weaker stress law fits as well, or the reverse.
       *[no] This test does not pin down the acceleration: an ever steeper stress law fits as well.
    }
    .advice =
        State the stress's `activation_energy` or `exponent`{ $is_free ->
            [yes] , or the Weibull `shape`,
           *[no] { "," }
        } or test a second schedule. Steps need failures in at least two of them, and ramps need
        two rates.
failure_at_rest =
    A unit failed at the time { $time }, when the schedule has a stress of 0, under which a power law
    does no damage.
    .advice =
        If it was only found then, give it as a failure between two inspections, with `lower` and
        `upper`. Otherwise check the schedule.
failures_at_one_end =
    Units failed only at the highest or only at the lowest stress level, so any steepness of the
    stress law fits as well as a steeper one.
    .advice =
        Test until a second level has failures, or fit the failing level alone (`where`) and bound
        the others with `weibayes`.
law_undetermined =
    The likelihood has no finite maximum. The failures do not pin down the stress law and the spread
    together: there are too few of them, or the stresses move in step.
    .advice =
        Leave out a stress{ $is_free ->
            [yes] , fix the Weibull `shape`,
           *[no] { "" }
        } or test more levels.
life_undetermined =
    The likelihood has no finite maximum. The data do not bound the life from both sides.
    .advice = Use `kaplan-meier`, or `weibayes` for a lower bound.
spread_vanishes =
    The likelihood has no finite maximum. No unit is known to have outlived the first failure, so
    the spread shrinks to nothing.
    .advice = Fix the Weibull `shape`, or use `weibayes`.
spread_undetermined =
    The likelihood has no finite maximum. The data do not determine the spread of life.
    .advice = Fix the Weibull `shape`, or use `kaplan-meier` or `weibayes`.
fraction_undetermined =
    With a limited population the likelihood has no finite maximum: there are too few distinct
    failures to tell the fraction from the spread.
    .advice =
        Leave out `limited_population`{ $is_free ->
            [yes] , or fix the Weibull `shape`.
           *[no] { "." }
        }
no_threshold =
    The data do not locate a threshold: the plain family, whose threshold is 0, does as well as any
    with one above 0.
    .advice = Use the plain family, "weibull" or "lognormal".
threshold_at_first_failure =
    The likelihood has no maximum. It rises all the way to a threshold at the first failure, as it
    does when failures are few, or are most frequent just after the threshold.
    .advice =
        Use the plain family, "weibull" or "lognormal", which gives early lives no credit for a
        threshold. If a failure-free time is known from the physics, subtract it from the times.
no_mixture =
    The data show no mixture of two: at no maximum of the likelihood does each component rest on three
    failures or more, without collapsing onto a few close ones.
    .advice =
        Remove `components`. If the failures level off while most units work on, try
        `limited_population = true`; if their modes are known, fit each `mode` and join them in a
        `system`.
posterior_unsettled =
    The data leave this model so open that the draws behind its bounds did not settle.
    .advice = Fit a plain family, which has fewer parameters to pin down.
ranks_need_exact_times =
    Rank regression needs exact failure times (at most ten million) of units watched from new.
    .advice = Use `estimator = "mle"`.
too_few_ranks = Too few distinct failure times for a line.
    .advice =
        Use `estimator = "mle"`{ $is_free ->
            [yes] , or fix the `shape`.
           *[no] { "." }
        }

## Bounds

cannot_repeat_test =
    Pivotal bounds repeat the test in simulation, which needs all survivors of a level to stop
    together, with no inspection intervals and no late entry.
    .advice = Leave `interval` at `auto`.
no_pivots = Only a plain fit of one of the seven families has pivots.
    .advice = Leave `interval` at `auto`.
no_pivots_under_schedule = An acceleration that is estimated from a schedule has no pivots.
    .advice = Leave `interval` at `auto`.
too_few_refits =
    Only { $kept } of { $asked } { $interval } refits have an estimate, too few for bounds.
    .advice = Leave `interval` at `auto`.

## Observed points and curves

points_need_exact_times = Observed points need exact failure times, and these are inspection data.
    .advice = Use `life-fit`.
no_points = No unit failed, so there are no observed points.
    .advice = Use `weibayes` or `exponential-test`.
curve_undetermined =
    The sum of squares has no finite minimum for this form: the failures are too few, or the points
    do not bend as it does.
    .advice = Use a form with fewer parameters, or `life-fit`.

## Wiener priors

prior_undetermined =
    The marginal likelihood has no finite maximum: there are too few readings and failures, or the
    paths are perfectly straight.
    .advice = Add units, state the prior with `parameters`, or use `pseudo-life` for straight paths.
prior_unsettled =
    The earlier units leave the prior so open that its error could not be worked out.
    .advice =
        Add the paths of more units, state the prior with `parameters`, or leave `prior` out of the
        update, so that each unit rests on its own readings.
