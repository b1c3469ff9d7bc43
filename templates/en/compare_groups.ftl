### The method `compare-groups`.

title = Comparison of groups

## Keys and data

needs_known_schedule = under a schedule, groups can be compared only if the acceleration is known
    .advice = state each stress's `activation_energy`, `exponent` or `coefficient`
no_such_baseline = no row has "{ $baseline }" under `{ $column }`
baseline_has_no_rows = None of these rows has the baseline "{ $baseline }" under `{ $column }`.
    .advice = Name another `baseline`, or check the source's `where`, `exclude` and `by`.
one_group = All rows have one value under `{ $column }`, so there is nothing to compare.
    .advice =
        The groups must be in one source, and not parted by its `by` or left out by its `where`.
many_groups = `{ $column }` has { $groups } values, and at most { $most } groups can be compared.
    .advice =
        Name the column that holds the groups. For a number that moves life, use it as a `stress` of
        `life-fit`; for a fit to each of many groups, use `by`.
undetermined =
    { $has_slopes ->
        [yes] With a life of its own for each group, the data do not pin down the spread and the
            stress law.
       *[no] With a life of its own for each group, the data do not pin down the spread.
    }
    .advice =
        { $has_slopes ->
            [yes] At least one group needs failures at two levels of each stress. Otherwise state the
                stress's `activation_energy` or `exponent`.
           *[no] At least one group needs failures at two times. Otherwise state a Weibull `shape`.
        }

## Checks

equal_spread = The data show no difference in the spread of life between the groups ({ $evidence }).
unequal_spread = The spread of life differs between the groups ({ $evidence }).
    .advice =
        One number cannot compare them: a group may lead in early failures and trail in late ones.
        See where the lines cross on the probability plot. Fit each group with `by` and `life-fit`,
        and compare the life that matters.
same_law = The data show no difference in the effect of stress between the groups ({ $evidence }).
other_laws = The effect of stress differs between the groups ({ $evidence }).
    .advice =
        The comparison is an average over the tested stresses, and may not hold in use. Fit each
        group with `by` and `life-fit`, and compare their lives at use conditions.
family_misfits = The groups do not follow the { $family } distribution ({ $evidence }).
    .advice =
        The bounds do not allow for it. Look at the probability plot, and try another family. The
        log-rank test assumes none.
open =
    For { $groups }, the data bound the life against the baseline's on one side at most. One of the
    two has no failures, or too few.

## Sentences

verdict =
    { $verdict ->
        [longer] longer
        [shorter] shorter
       *[undecided] undecided
    }
finding =
    { $verdict ->
        [longer] “{ $group }” lasts longer than “{ $baseline }”.
        [shorter] “{ $group }” fails sooner than “{ $baseline }”.
       *[undecided] The data do not show whether “{ $group }” or “{ $baseline }” lasts longer.
    }
effect =
    { $is_ratio ->
        [yes] The ratio of the life of “{ $group }” to that of “{ $baseline }”
       *[no] The life of “{ $group }” less that of “{ $baseline }”
    }
more_units =
    If the estimate is right, about { $units } more units, shared between the two and tested as these
    were, have an { $power } chance of settling it.
too_close = If the estimate is right, even a hundred times as many units would not settle it.
test_longer = Test for longer, since failures are lacking.
decided =
    { $verdict ->
        [longer] These last longer than “{ $baseline }”: { $groups }.
       *[shorter] These fail sooner than “{ $baseline }”: { $groups }.
    }
undecided = The data do not tell { $groups } of the { $all } other groups from “{ $baseline }”.
fitted =
    Each of the { $groups } groups has a { $family } distribution with a life of its own, and all have
    one spread.
known_shape = The shape is taken to be { $shape }.
common_shape = The common shape is { $shape }.
common_sigma = The common σ is { $sigma }.
rough_log_rank =
    Some groups have few failures, so the log-rank test's p-value may be far too small. The verdicts do
    not rest on it.
one_law = Stress acts on all groups alike. Their medians are given at { $stress }.
together =
    The bounds are widened for the { $comparisons } comparisons, so that they hold for all at once.
tests_ignore_units = The tests take all lifetimes as independent, so their p-values may be too small.

## Tables

verdict_on = Verdict on { $group }
against = The groups against “{ $baseline }”, with the { $interval }
baseline = baseline
ratio = Life ratio
difference = Life difference
units_to_settle = More units to settle it
tests = Tests of all groups together
hypothesis = Hypothesis
statistic = Statistic
degrees = Degrees of freedom
p_value = p-value
log_rank = One hazard, in any family (log-rank)
same_life = One life, given one spread
same_spread = One spread
same_distribution = One distribution

## Figures

probability_caption =
    Each group has its own fit here, with its { $interval }. Parallel lines support one spread. Bands
    can overlap though the lives differ: the verdict rests on the bounds in the table.
contours = Likelihood contours
contours_caption =
    Each line encloses a group's two parameters with about { $confidence } confidence. Groups whose
    regions lie apart differ in life or in spread.
moved_to_use = The times are moved to the use condition by the stress law, whose error is not drawn.
unfitted = Failures are too few for a fit of its own in { $groups }.
groups_drawn = Only the first { $drawn } of { $all } groups are drawn.

## The method

method =
    One likelihood holds all groups. The bounds come from its profile{ $is_spread_known ->
        [yes] { "." }
       *[no] , read on Student's t with the failures as the sample, which is exact for complete normal
            or lognormal data.
    } A verdict is given where they rule out equal lives.
symbols =
    { $is_ratio ->
        [yes] z is the family's standard variable, and ρ the life of the group g over that of the baseline.
       *[no] z is the family's standard variable, and δ the life of the group g less that of the baseline.
    }
assumptions =
    Units fail independently, and the groups differ in nothing else that bears on life, such as the
    rig or the date of their test. Undecided does not mean equal.
