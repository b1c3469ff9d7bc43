### Requirements and their verdicts.

verdict =
    { $verdict ->
        [met] met
        [not-met] not met
       *[undecided] undecided
    }
by_group = Verdicts by group, with { $interval }

## Keys and checks

one_thing = `{ $path }` must ask for one thing
    .advice = give `reliability` with `time`, or else `mean_life` or `fit`
fit_needs_a_clock = FIT counts failures in 10⁹ hours, and the study's time is on no clock
    .advice = set `time_unit` in [study] to the data's clock unit, or require a `mean_life`
rate_varies = The failure rate of “{ $name }” is not known to be constant, so it has no FIT rate.
    .advice = Require a `reliability` at a `time`, or use an exponential model if that is right.
lacks_a_bound = “{ $name }” lacks a bound that the verdict needs.
    .advice = Use a method that has bounds there.
no_model = “{ $name }” gave no life model to judge.
infinite_bound = Under “{ $name }” the mean life is infinite.
    .advice =
        That comes of a heavy tail or of units that never fail, and shows nothing about the early
        failures. Require a `reliability` at a `time` instead.
time_passed = The unit behind “{ $name }” has already reached the age of { $age }.
    .advice =
        The `time` of a requirement is an age, counted from new. Give one that still lies ahead.
late_entry =
    No unit behind “{ $name }” was watched from new, so its reliability is that of units which
    reached the age of { $age }.
    .advice =
        Early failures may be missing. Add units that were watched from new, or assume a
        distribution with `life-fit`.

## What is required

reliability = Reliability of { $target } at { $time }, with { $confidence } one-sided confidence.
mean_life = A mean life of { $target }, with { $confidence } one-sided confidence.
fit = A failure rate of at most { $target }{ "\u00a0" }FIT, with { $confidence } one-sided confidence.

## Why the verdict is what it is

met = The one-sided lower bound is { $lower }, a margin of { $margin }.
not_met = Even the one-sided upper bound, { $upper }, falls short by { $gap }.
undecided =
    The one-sided lower bound, { $lower }, falls short by { $gap }, but the data do not rule it out.
no_lower_bound = There is no lower bound to judge it by.
rate_at_most =
    { $is_met ->
        [yes] The one-sided upper bound is { $upper }.
       *[no] The one-sided upper bound, { $upper }, is too high, but the data do not rule the target out.
    }
rate_not_met = Even the one-sided lower bound, { $lower }, is too high.
no_verdict = No verdict can be given.
estimate = The estimate is { $estimate }.
points = { $points } percentage points

## The same beside the table of answers, which has the bounds

margin =
    { $verdict ->
        [met] The lower bound clears it by { $gap }.
        [not-met] Even the upper bound falls short by { $gap }.
       *[undecided] The lower bound falls short by { $gap }, but the data do not rule it out.
    }
rate_margin =
    { $verdict ->
        [met] The upper bound is within it.
        [not-met] Even the lower bound is too high.
       *[undecided] The upper bound is too high, but the data do not rule the target out.
    }
in_setting = { $setting }: { $demand }
