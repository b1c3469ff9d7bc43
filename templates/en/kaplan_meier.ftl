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

method =
    The product-limit estimate, with Greenwood's variance and log-log bounds. Before the first
    failure the lower bound is binomial.
formula = R(t) = Π (1 − failures / units at risk), over the failure times up to t
turnbull =
    Turnbull's estimate, with log-log bounds from its observed information. Within an interval that
    holds failures there is no estimate.
turnbull_formula = maximise Π (R(lower) − R(upper))
assumptions = Units fail independently, and were not withdrawn because they were about to fail.
