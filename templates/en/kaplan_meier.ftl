### The method `kaplan-meier`.

title = Observed reliability

## Failures and checks

never_watched = No unit was watched for any time.
unsettled = Turnbull's estimate did not settle.
    .advice = Use `life-fit`.
risk_gap =
    Every unit then under observation had failed by { $time }, before others entered, so the curve
    stays at 0 although those lived longer.
    .advice = Use `life-fit`.
late_entry =
    No unit was watched from new, so the curve is the reliability of units that reached the age of
    { $age }.
    .advice =
        Early failures may be missing, and no requirement can be judged on it. Add units that were
        watched from new, or assume a distribution with `life-fit`.

## The section

rests_on =
    The curve rests on { $failures ->
        [one] { $failures } failure
       *[other] { $failures } failures
    } and { $survivors ->
        [one] { $survivors } survivor
       *[other] { $survivors } survivors
    }, and ends at { $end }.
caption = The curve steps down where failures were found. The band holds at each time on its own.
steps = Reliability after each drop

## The method

method = The product-limit estimate.
bounds =
    { $interval ->
        [greenwood] The bounds are log-log bounds from its large-sample variance, and binomial before
            the first failure. They are too narrow where few units are left.
       *[auto] The bounds are beta-product bounds (Fay, Brittain and Proschan 2013), which allow for
            how few units were still watched at each time.
    }
turnbull = Turnbull's estimate. Within an interval that holds failures there is no estimate.
symbols = At each failure time, d of the n units at risk failed.
turnbull_symbols = The curve maximises L, in which each unit failed between the times l and u.
assumptions = Units fail independently, and were not withdrawn because they were about to fail.
