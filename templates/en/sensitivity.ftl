### The method `sensitivity`.

title = Sensitivity

## Failures and checks

unknown_path = The results hold no `{ $path }`: there is no `{ $key }` ({ $help }).
    .advice = Correct `watch`.
incomplete =
    A step could not be estimated with the value { $values }, so results are missing there.
    .advice = Run the study with `--set` to see why.

## A watched answer of the step or requirement $name

estimate_of = { $name }: { $quantity }
bound_of =
    { $name }: { $quantity }, { $is_lower ->
        [yes] lower
       *[no] upper
    } bound
bound_at_level =
    { $name }: { $quantity }, { $level } one-sided { $is_lower ->
        [yes] lower
       *[no] upper
    } bound
result_of = { $name }: `{ $within }`

## The key that is varied

key_of = the { $key } of “{ $owner }”
key_of_study = the study's { $key }
within = { $inner } of the { $outer }
entry = entry { $number }

## Sentences

flips =
    The verdict on “{ $name }” depends on { $key }: it is { $from } at { $first } and { $to } at
    { $second }.
holds_throughout = The requirement “{ $name }” is { $verdict } at every value tried for { $key }.
runs_between = Over these values of { $key }, “{ $result }” runs from { $low } to { $high }.

## The table and the figures

cases = Results at each value
caption = The result at each value of { $key }.
flip_zone = A verdict changes in here
result = Result
hint = { $value }: { $result }

## The method

method =
    The steps that depend on the input are run again at each value, with the same random numbers, and
    the requirements on them are judged again.
assumptions = Everything else stays as the study states it.
