### The method `weibayes`.

title = Bounds from few failures

## Failures and checks

unsuitable =
    Weibayes needs running times, exact failure times and, with `shape_at_least`, no late entry.
    .advice = Use `life-fit` with a fixed `shape`.
known_shape = a Weibull shape of { $shape }
least_shape = a Weibull shape of { $shape } or more
within_worst_case = The stated shape is the worst case up to { $until }.
beyond_worst_case =
    The stated shape is the worst case only up to { $until }, and a question goes beyond it.
    .advice =
        There the bound is the least over all greater shapes, and 0 past the longest test. Test
        longer, or state the `shape`.

## The section

ran =
    { $units ->
        [one] { $units } unit
       *[other] { $units } units
    } ran, with { $failures ->
        [one] { $failures } failure
       *[other] { $failures } failures
    }. { $is_known ->
        [yes] The Weibull shape is taken to be { $shape }.
       *[no] The Weibull shape is taken to be at least { $shape }.
    }
method =
    With the shape β known, life to the power β is exponential, so r failures bound the scale by the
    chi-squared distribution. Without a failure there is a lower bound and no estimate.
symbols =
    This gives the lower bound on η at the confidence γ. The sum is over the times of all units.
assumptions =
    Life is Weibull, and the stated shape is right. Few failures reveal only a gross error in it, and
    the bounds allow for none.
