### The method `test-plan`.

title = Demonstration test plan

## Keys and failures

all_may_fail = a test that allows every unit to fail shows nothing
    .advice = test more units than `failures`
needs_time = `reliability` needs `time`
    .advice = add the time at which it must hold
only_for_mean = `{ $key }` has a meaning only with `mean_life`
not_for_mean = `{ $key }` has no meaning with `mean_life`, whose test takes the failure rate as constant
good_is_no_better = `good_mean_life` must be longer than `mean_life`
    .advice = give the mean life of a product that ought to pass, such as twice the required one
risk_needs_good = `producer_risk` needs `good_mean_life`
    .advice = add the mean life of a product that ought to pass
risk_sets_failures = `failures` is found from `producer_risk`
too_many_failures = No test of up to a million failures tells these two mean lives apart.
    .advice = Raise `good_mean_life` or `producer_risk`.
schedule_ends_too_soon = The schedule comes to rest before the units have aged enough.
    .advice = Keep the load on for longer, or test more units.
too_many_units = This would take more than 1e12 units.
    .advice = Test for longer.

## Sentences

plan =
    { $units ->
        [one] Test { $units } unit for { $length } each{ $on_test }.
       *[other] Test { $units } units for { $length } each{ $on_test }.
    } If { $failures ->
        [0] none fails
        [one] no more than { $failures } fails
       *[other] no more than { $failures } fail
    }, that shows { $reliability } reliability at { $time }{ $in_use } with { $confidence } confidence.
mean_plan =
    Test{ $on_test } until the units have run { $total } between them. { $failures ->
        [0] With no failure
        [one] With no more than { $failures } failure
       *[other] With no more than { $failures } failures
    }, that shows a mean life (MTBF) of { $mean_life }{ $in_use } with { $confidence } confidence.
shared_out =
    That is { $units ->
        [one] { $units } unit
       *[other] { $units } units
    } for { $is_limit ->
        [yes] up to { $length }
       *[no] { $length }
    } each{ $may_fail ->
        [yes] , if those that fail are replaced.
       *[no] { "." }
    }
rests_on_constant_rate = This holds if the failure rate is constant, and says nothing of wear-out.
producer_risk =
    A product whose mean life is { $good } fails the test with a chance of { $risk }, the producer's
    risk.
needs_to_pass = To pass nine times in ten, a product needs a mean life of { $mean_life }.
the_units = The number of units
the_duration = The duration
the_total_time = The total time
good_product_passes =
    A product that fails a tenth as often as required passes with a chance of { $chance }.
rests_on_shape = This holds if life is Weibull with a shape of { $shape }.
assumed_shape =
    A test { $is_accelerated ->
        [yes] that stands for { $length } in use
       *[no] of { $length }
    } speaks for { $time } only through the Weibull shape, and none is stated, so
    the failure rate is taken as constant.
    .advice =
        { $is_shorter ->
            [yes] If the product wears out, this test shows far less than it claims. State the
                greatest `shape` that is plausible.
           *[no] If the product has early failures, this test shows less than it claims. State the
                least `shape` that is plausible.
        }

## Tables and the figure

other_tests = Other tests that show the same
duration = Duration
passing = The chance that a product passes
true_reliability = True reliability
chance = Chance of passing
figure = Units against duration
caption = Any test on or above the line is enough.
units_axis = Units on test
like_tests = Tests that show the same
this_plan = This plan
total_time = Total time
true_mean_life = True mean life
failures_allowed = Failures allowed
passes_mostly = Mean life that passes nine times in ten
operating_curve = Operating curve
operating_caption =
    The chance that a product passes. At the required mean life it is the consumer's risk; what it
    lacks of 100 % at a good one is the producer's risk.
required_product = Required
good_product = Good
hint =
    { $units ->
        [one] { $units } unit for { $length }
       *[other] { $units } units for { $length }
    }

## The method

method =
    The smallest test that a product of just the required reliability would pass with a chance of at
    most 1 − confidence.
symbols =
    Each of n units survives the duration T with the chance p, if its reliability at the time t is
    just R. r failures are allowed, and γ is the confidence.
assumptions =
    Units fail independently. Where the duration differs from the required time, life is Weibull
    with the stated shape.
mean_method =
    The shortest total time on test that a product of just the required mean life would pass with a
    chance of 1 − confidence.
mean_symbols =
    T is the total time, θ the mean life, γ the confidence, r the failures allowed and A the
    acceleration of the test.
mean_assumptions = The failure rate is constant, so only the total time on test counts.
