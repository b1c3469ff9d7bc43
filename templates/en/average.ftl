### The method `average`.

title = Plain average

## Failures and checks

needs_exact_times = An average needs exact times above 0.
    .advice = Use `life-fit`.
all_failed = Every time ended in a failure.
censored =
    { $censored } of the { $all } times did not end in a failure, and are averaged as if they had.
    .advice = That understates the mean life; `life-fit` allows for them.

## The section

mean = The { $times } times average { $mean }.
method = The plain mean of the times is taken as the mean of an exponential life.
symbols = The sum is over all n times.
assumptions = The failure rate is constant, and every time ends in a failure.
