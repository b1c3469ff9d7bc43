### What can be said of a step of any method.

# Where several steps have one method and no titles.
title = { $method } “{ $name }”

## An input that is taken as "step.lower"

lower_curve_of = “{ $name }” at its { $level } one-sided lower bound
at_lower_bound = { $name } ({ $level } one-sided lower bound)

## Keys

one_of = `{ $step }` needs exactly one of `{ $first }` and `{ $second }`
    .advice =
        { $both ->
            [yes] remove one of them
           *[no] add one of them
        }
remove_it = remove it
no_such_check = `{ $owner }` makes no check "{ $check }"
no_reason = the warning `{ $check }` is accepted without a reason
    .advice = write why the answer can be trusted in spite of it; the report prints your words

## Failures and checks

no_model = `{ $input }` gave no life model.
    .advice =
        A `wiener-update` or a `remaining-life` gives one for a single unit (choose it with `where`,
        or use `by`), a `compare` with `data`, and a `wiener-prior` with a `start` short of its
        threshold.
model_too_large = This model nests more than the limit of { $limit } others.
    .advice = Repeat a name in `parts` for copies of a part.
unpaired_group = “{ $input }” has no group “{ $group }” to pair with.
    .advice = Give both sources the same groups, with `where`.
internal_fault = The program met a fault of its own in this step.
    .advice = Please report it, with the study.
few_refits = Only { $kept } of { $asked } bootstrap refits have an estimate.
    .advice =
        The missing ones are the extreme ones, so the bounds are too narrow. Use a simpler model, or
        more data.
constant_rate = a constant failure rate
form_fits = The data do not contradict { $form } ({ $evidence }).
form_misfits = The data contradict { $form } ({ $evidence }).
    .advice =
        The answers rest on it, and the bounds do not allow for it to be wrong. Let `life-fit`
        choose the distribution, or use `kaplan-meier`, which assumes none.
lower_bound_of = { $name } (one-sided lower bound)
