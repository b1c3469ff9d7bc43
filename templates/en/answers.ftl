### What every life model answers.

table = Answers
bounded_table = Answers, with their { $interval }
mtbf = MTBF (mean life)
mtbf_in = { $setting }, MTBF (mean life)
failure_rate = Failure rate
fit = Failure rate (FIT, failures in 10⁹ h)

## Why something is missing

unanswered = An estimate or a bound does not exist for: { $quantities }.
    .advice =
        The question lies beyond what this model or its data can tell, and no verdict can rest on
        the missing part. Ask about a time, or a share of failures, that the data reach.
hazard_needs_a_curve = A hazard and its bounds also need a life distribution, such as `life-fit` gives.
stated_has_no_bounds = Stated parameters have no confidence bounds.
no_bounds = This model has no confidence bounds.
bound_only = This model has a lower bound, and may have no estimate or upper bound.
infinite_mean =
    There is no mean life: under this model some units never fail, or the tail is too long.
no_mean = The mean life, or a bound on it, does not exist for this model and these data.

## The figure of reliability

curve = Reliability over time
curve_caption =
    { $has_bounds ->
        [yes] The share of units still working. The band holds at each time on its own.
       *[no] The share of units still working.
    }
lower_curve = { $level } one-sided lower bound
lower_curve_caption =
    The true reliability lies above this curve, at each time on its own. The data give no estimate.
asked_for = Asked for

## The figure of the hazard

hazard = Hazard
hazard_curve = Hazard over time
hazard_caption =
    The rate at which the units that still work fail. Where it rises they wear out, and where it
    falls the weak ones are being weeded out.
upper_curve = { $level } one-sided upper bound
upper_curve_caption =
    The true hazard lies below this curve, at each time on its own. The data give no estimate.
weak_lower_curve =
    There is a cautious value but no bound for: { $quantities }. This step asks for { $level } on one
    side, which is more than the lower curve behind it has.
    .advice = Give the step whose `.lower` is taken a `confidence` of at least that.
