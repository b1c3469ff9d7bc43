### The method `life-fit`.

title = Life distribution

## Keys

shape_needs_weibull = `{ $key }` is the shape of the plain Weibull distribution
    .advice = set `distribution = "weibull"`, or remove `{ $key }`
is_no_line =
    { $key ->
        [limited_population] a limited population is not a straight line, so rank regression cannot fit it
        [components] a mixture is not a straight line, so rank regression cannot fit it
        [shape_between] rank regression cannot take a prior on the shape
       *[distribution] a gamma or a threshold is not a straight line, so rank regression cannot fit it
    }
    .advice = remove `estimator`
one_elaboration =
    { $first ->
        [distribution] a gamma or three-parameter family does not go with `{ $key }`
       *[other] `{ $first }` does not go with `{ $key }`
    }
    .advice = fit each in a step of its own, and hold them against each other with `compare`
shape_is_open = with `{ $key }` the shape is estimated, and cannot be stated too
    .advice = remove `shape` or `{ $key }`
no_range = `shape_between` is the least and the greatest shape, at least 1 % apart
    .advice = write it as `[1.5, 3]`, or state a known `shape` in its place
prior_has_own_bounds = with `shape_between` the bounds are percentiles of the posterior
    .advice = remove `interval`
threshold_needs_known_law = a threshold can be fitted under stress only if the acceleration is known
    .advice =
        state each stress's `activation_energy`, `exponent` or `coefficient`, or use "weibull" or
        "lognormal"
family_has_no_clock =
    in the { $family } family a stress shifts life and does not speed it up, so it takes no { $key ->
        [schedule] `schedule`
        [mission] `mission`
        [components] mixture under stress
       *[stress] known coefficient
    }
    .advice = use a family of ln t: "weibull", "lognormal", "loglogistic" or "exponential"
needs_known_schedule =
    under a schedule, { $key ->
        [distribution] this family
       *[other] `{ $key }`
    } needs the acceleration to be known
    .advice =
        state each stress's `activation_energy`, `exponent` or `coefficient`, or { $key ->
            [distribution] use "weibull" or "lognormal"
           *[other] remove `{ $key }`
        }
no_modes = `{ $data }` has no failure modes
    .advice = lifetimes take them from a column: `columns = { "{" } mode = "…" { "}" }`
no_such_mode = no row has the mode "{ $mode }"
mode_of_inspections =
    One mode of inspection data cannot be fitted alone: between two inspections the modes race, and
    a fit that leaves the others out misjudges this one's life.
    .advice =
        Remove `mode`: one fit of all failures gives the life of the whole unit, with no `system`. To
        fit each mode, give the failures their exact times.

## Checks

unknown_mode =
    { $rows ->
        [one] { $rows } row with a failure names no mode, and counts as a survivor of this one.
       *[other] { $rows } rows with a failure name no mode, and count as survivors of this one.
    }
    .advice = If any belong to it, its life is overstated.
candidates_agree = No family that fits about as well gives a markedly different answer.
candidates_disagree =
    The { $rival } family fits about as well as the { $best }, and disagrees: { $quantity } is
    { $theirs } against { $ours }.
    .advice =
        { $is_allowed_for ->
            [yes] The bounds hold for both, but the estimate rests on the choice.
           *[no] The bounds do not allow for that family.
        } Choose the family from the failure mechanism, and not for its answer.
rival_has_no_estimate =
    The exponential family wins only because these data leave the spread of the { $rival } open.
    .advice =
        Life may wear out as steeply as you like, so the answers have no bounds and the estimates
        mean little. State a `distribution` and its `shape` from what you know of the mechanism, or
        use `kaplan-meier` within the time tested.
equal_spread = The spread of life does not differ between stress levels ({ $evidence }).
unequal_spread = The spread of life differs between stress levels ({ $evidence }).
    .advice =
        The levels may not share one failure mechanism, so the life at use conditions and its bounds
        may be far off. Examine the failed units, and leave out levels that fail in another way.
separated = The schedule tells the shape of the distribution from the acceleration.
confounded =
    This test can hardly separate the shape of the distribution from the acceleration, which is
    { $times } times less sure than if the shape were known.
    .advice =
        The bounds allow for that, but the estimates may be far off, and they rest on the family.
        State the Weibull `shape` or the stress's `activation_energy` or `exponent`, or test a second
        schedule.
family_fits = The data do not contradict the { $family } distribution ({ $evidence }).
mixed = mixed { $family }
family_misfits = The data do not follow the { $family } distribution ({ $evidence }).
    .advice =
        Early lives and high reliabilities suffer most, and the bounds do not allow for it. Look at
        the probability plot, and { $has_tried_all ->
            [yes] part the data by failure mode or batch, or try `components = 2`.
           *[no] try other families or `components = 2`, or part the data by failure mode or batch.
        }
levels_off = If the failures level off while most units work on, try `limited_population = true`.
no_limit = The data fit best with every unit able to fail, so `fraction` is 1 and has no bounds.
    .advice = The results are those of an ordinary fit.
plain_does_worse =
    { $is_mixture ->
        [yes] Two components fit better than one { $family } distribution ({ $evidence }). One
            population of another family might do as well.
       *[no] The threshold improves on the plain { $family } distribution ({ $evidence }).
    }
plain_does_as_well =
    { $is_mixture ->
        [yes] One { $family } distribution fits as well as the mixture ({ $evidence }).
       *[no] The plain { $family } distribution fits as well, without a threshold ({ $evidence }).
    }
    .advice =
        { $is_mixture ->
            [yes] The two components may be an accident of the sample.
           *[no] A threshold that is not real makes early lives look far too good.
        } { $is_allowed_for ->
            [yes] The bounds on the answers hold for both fits.
           *[no] The bounds do not allow for that.
        } Use the plain family, unless the failure mechanism says otherwise.
prior_agrees = The data do not contradict `shape_between` ({ $evidence }).
prior_conflicts =
    The data point to a { $is_steeper ->
        [yes] higher
       *[no] lower
    } shape than `shape_between` allows ({ $evidence }).
    .advice =
        The answers are a compromise that neither supports, and their bounds are too narrow. Check
        whether these units fail by the mechanism behind the range. If not, fit without it.
few_failures =
    With only { $failures ->
        [one] { $failures } failure
       *[other] { $failures } failures
    }, { $interval } bounds may hold less often than they state.
    .advice =
        Allow a margin{ $remedy ->
            [shape] , or state the Weibull `shape` or `shape_between`, which need fewer failures.
            [auto] , or leave `interval` at `auto`, which holds better.
           *[none] , or test for longer.
        }
open_interval = The data do not bound { $parameters } on both sides at this confidence.
    .advice = Answers beyond the range of the data mean little.
negative_life =
    The { $family } distribution puts { $share } of lives below zero, so early lives are
    meaningless.
    .advice = Use a family of ln t, such as the Weibull or the lognormal.
stress_shifts_life =
    In this family a stress shifts life and does not scale it, so each acceleration factor is that
    of the median, without bounds.
many_levels =
    With more than { $most } stress levels, the answers at each level come without bounds.

## The conditions under which the answers hold

for_mode = For the mode { $mode } alone
for_mode_at_use = For the mode { $mode } alone, at { $stress }

## Sentences

fitted_to =
    { $is_mixture ->
        [yes] A mixture of two { $family } distributions
       *[no] The { $family } distribution
    } is fitted to { $failures ->
        [one] { $failures } failure
       *[other] { $failures } failures
    } and { $survivors ->
        [one] { $survivors } survivor
       *[other] { $survivors } survivors
    }{ $stress ->
        [constant] { $levels ->
            [one] { " " }at one stress level.
           *[other] { " " }at { $levels } stress levels.
        }
        [changing] { $levels ->
            [one] { " " }under one schedule of stress.
           *[other] { " " }under { $levels } schedules of stress.
        }
       *[none] { "." }
    }
chosen_family =
    { $families ->
        [one] This rests on the { $family } distribution, the only one offered that could be fitted.
       *[other] This rests on the { $family } distribution, which has the lowest AICc of the
            { $families } families that could be fitted.
    }
holds_for_rivals = The bounds also hold for { $families }, which the data do not rule out.
rival_family = the { $family }
holds_for_other_paths =
    The bounds also hold for the lives that other forms of path give, where the readings do not rule
    those out.
allows_for_units =
    The bounds are widened where the scatter between units asks for it, since one unit gives many of
    these lifetimes.
of_flawed_units =
    Only { $share } of the units can fail. The distribution's parameters are those of these units,
    and the answers are those of all units.
unfitted_family = The { $family } family could not be fitted.
shape_of =
    { $is_gamma ->
        [yes] Gamma shape k
       *[no] Weibull shape β
    }
wear_out = Failures become more likely with age (wear-out).
early_failures = Failures become less likely with age (early failures).
no_trend = The data do not show whether failures become more or less likely with age.
fraction =
    { $is_mixture ->
        [yes] The share of units in the shorter-lived population
       *[no] The share of units that can fail
    }
threshold = The failure-free time (threshold)
holds_for_plain =
    The bounds also hold for one plain { $family } distribution, which the data do not rule out.
rests_on_prior =
    This rests on a prior: the Weibull shape lies between { $least } and { $most }, with { $mass }
    probability. The bounds are credible ones, and hold as far as that prior does.

## Tables

bounds = Bounds
shape = Shape
candidates = Families, best first
family = Family
log_likelihood = Log-likelihood
laws = The stress laws
from_parameter = From
levels =
    { $is_limited ->
        [yes] Stress levels, with the median life of the units that can fail
       *[no] Stress levels
    }
equivalent_lives = Equivalent lives at use conditions
row = Row
state = State
count = Count
time_in_use = Equivalent time in use
failed = failed
failed_by = failed by
survived = survived

## Figures

probability = Probability plot, { $family }
probability_caption =
    { $is_curve ->
        [yes] Points close to the curve support the fit, which is no straight line on this paper.
       *[no] Points close to the line support the { $family } distribution.
    } Survivors are not drawn, but move the points.
levels_caption =
    The model draws { $is_limited ->
        [yes] one curve for each level, which levels off at the share that can fail.
       *[no] parallel lines.
    } Points that are steeper or flatter than their line suggest another failure mechanism.
levels_drawn = Only { $drawn } of the { $all } levels have their failures drawn.
fit = Fit
no_failures_at = { $label }, no failures
other_levels = Other levels
groups_caption =
    Each group has its own fit, within its { $interval }. Bands can overlap though the lives
    differ.
in_use = In use: { $stress }
probability_in_use = Probability plot at use conditions
probability_in_use_caption =
    Each failure is moved to the use condition by { $is_scheduled ->
        [yes] the acceleration over its schedule.
       *[no] its level's acceleration.
    } The points show the shape of the distribution; their position in time rests on the stress law.
life_against = Life against { $stress }
life_against_caption =
    The stress law carries life from the tested levels to the use condition. { $is_known ->
        [yes] Its slope is assumed, so the band does not widen on the way.
       *[no] The further that is, the wider the band.
    }
points_adjusted = Points are adjusted to the other stresses as they are in use.
flawed_lives = The lines are lives of the units that can fail, which are { $share } of all.
flawed_life = { $life }, of the units that can fail
joint_region = { $confidence } joint region
contour_caption =
    The line encloses both parameters together with about { $confidence } confidence. The point is
    the maximum of the likelihood.
level_contours_caption =
    Each line encloses a level's two parameters with about { $confidence } confidence, where it has
    three failures or more for a fit of its own. Under one failure mechanism, the regions lie at
    about one height.
use_condition = Use condition
prior_and_posterior = The shape, before and after the data
prior_caption =
    Each curve is scaled to its peak. Where the posterior lies on the prior, the shape comes from the
    prior and not from these data. A posterior at the prior's edge shows a conflict.
plausibility = Plausibility
prior = Prior
posterior = Posterior
data_alone = The data alone

## The method. $chosen is whether the program picked the kind of bounds.

by_likelihood = The parameters maximise one likelihood of all failures and survivors.
by_posterior = The estimates are medians of the posterior, under a lognormal prior on the shape.
by_interior_maximum =
    The parameters are at the highest maximum of the likelihood with a threshold between 0 and the
    first failure.
by_sound_maximum =
    The parameters are at the highest maximum of the likelihood, from several starts, at which neither
    component has collapsed onto a few failures.
by_ranks =
    The estimates are the least-squares line of { $estimator ->
        [rank-regression-y] median rank on time.
       *[other] time on median rank.
    } The bounds are those of the maximum-likelihood fit, widened to hold that line.
posterior_bounds =
    { $is_stated ->
        [yes] The credible bounds are percentiles of { $draws } draws from it.
       *[no] The bounds are percentiles of { $draws } draws from the posterior under a weak prior, moved
            out a little so that they hold as often as they state.
    }
exact_bounds =
    { $chosen ->
        [yes] The bounds, chosen for these data,
       *[no] The bounds
    } are pivotal, from { $draws } simulated repeats of the test, and hold exactly at this sample
    size.
pivotal_bounds = The bounds are pivotal, from { $draws } simulated repeats of the test.
wider_bounds =
    { $chosen ->
        [yes] The bounds, chosen for these data,
       *[no] The bounds
    } are the wider of the likelihood-ratio bound and the pivotal one from { $draws } simulated
    repeats, since either alone can be too narrow for a test stopped at a time.
likelihood_bounds =
    { $chosen ->
        [yes] The bounds, chosen for these data,
       *[no] The bounds
    } are likelihood-ratio bounds, from the profile likelihood of each quantity.
modified_bounds =
    { $chosen ->
        [yes] The bounds, chosen for these data,
       *[no] The bounds
    } are likelihood-ratio bounds with Barndorff-Nielsen's correction for small samples, r*.
fisher_bounds = The bounds are Fisher-matrix bounds, a large-sample approximation.
monte_carlo_bounds =
    The bounds are percentiles of { $draws } draws from the Fisher-matrix normal distribution, a
    large-sample approximation.
bootstrap_bounds = The bounds are percentiles of { $draws } refits under random weights.


symbols =
    { $is_normal ->
        [yes] F is the share failed by the age t, and Φ the standard normal distribution function.
       *[no] F is the share failed by the age t.
    }
assumptions =
    Units fail independently, from { $is_mixture ->
        [yes] two populations in constant shares,
       *[no] one population,
    } and were not withdrawn because they were about to fail. The family also holds beyond the data.
accelerated_assumptions =
    One failure mechanism acts at every stress, down to the use condition, so the spread is the same
    and the law holds throughout. Units fail independently.
posterior_median = median of the posterior
