### The method `test-plan`.

title = Demonstration test plan

## Keys and failures

all_may_fail = a test that allows every unit to fail shows nothing
    .advice = test more units than `failures`
too_many_units = This would take more than 1e12 units.
    .advice = Test for longer.

## Sentences

plan =
    { $units ->
        [one] Test { $units } unit for { $length } each.
       *[other] Test { $units } units for { $length } each.
    } If { $failures ->
        [0] none fails
        [one] no more than { $failures } fails
       *[other] no more than { $failures } fail
    }, that shows { $reliability } reliability at { $time } with { $confidence } confidence.
good_product_passes =
    A product that fails a tenth as often as required passes with a chance of { $chance }.
rests_on_shape = This holds if life is Weibull with a shape of { $shape }.
assumed_shape =
    A test of { $length } speaks for { $time } only through the Weibull shape, and none is stated, so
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
hint =
    { $units ->
        [one] { $units } unit for { $length }
       *[other] { $units } units for { $length }
    }

## The method

method =
    The smallest test that a product of just the required reliability would pass with a chance of at
    most 1 − confidence.
formula = P(at most f of n fail) ≤ 1 − confidence,  each surviving with R^((duration/time)^shape)
assumptions =
    Units fail independently. Where the duration differs from the required time, life is Weibull
    with the stated shape.
