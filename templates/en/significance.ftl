### Significance tests: their names, their evidence, and why one could not be made.

test =
    { $kind ->
        [anderson-darling] Anderson-Darling test, by simulation
        [bartlett] Bartlett's test
        [bartlett-weibull] Bartlett's test in its Weibull form
        [changing-rate] test of a changing rate
        [changing-scatter] test of a changing scatter
        [dispersion] Pearson's test of the counts
        [extreme-increment] test of the most extreme increment
        [extreme-residual] test of the most extreme residual
        [lag-one] lag-one correlation test
        [laplace] Laplace test
        [log-rank] log-rank test
        [normal-units] Anderson-Darling test
        [poisson-count] test of a Poisson count
        [predictive-t] predictive t test
        [refitted-distance] distance from the points, by refitting
        [shared-bend] t test of a shared bend
        [wider-family] likelihood-ratio test against a wider family
       *[likelihood-ratio] likelihood-ratio test
    }

evidence = { $test }, p = { $p }
overwhelming_evidence = { $test }, p < 1e-15

## Why there is no test

no_statistic = Not tested: the statistic could not be computed.
few_failures = Not tested: there are too few failures.
few_failures_for_their_kind = Not tested: data of this kind need at least 20 failures for a test.
few_distinct_times = Not tested: failures were found at too few distinct times.
few_refits = Not tested: too few simulated samples could be fitted.
no_wider_fit = Not tested: the wider family could not be fitted.
fixed_spread = Not tested: the spread is fixed.
many_levels = Not tested: there are too many stress levels to fit one by one.
few_levels_with_spread =
    Not tested: fewer than two stress levels have enough failures to show a spread of their own.
few_failing_levels =
    Not tested: too few stress levels have failures: the law passes through them all.
no_fit_by_level = Not tested: the levels cannot be fitted one by one.
no_fit_by_group = Not tested: too few groups have failures enough for a fit of their own.
limited_population = Not tested: the test assumes that every unit can fail.
no_increments = Not tested: no unit has two readings.
few_increments = Not tested: there are too few increments.
few_repairs = Not tested: there are fewer than four repairs.
one_unit = Not tested: there is only one unit.
few_readings = Not tested: the paths have too few readings to show a bend.
no_separate_fit = Not tested: the two sources cannot be fitted apart.
few_readings_for_test = Not tested: there are too few readings or units.
few_levels = Not tested: there are so few stress levels that the law passes through them all.
no_wider_model = Not tested: the wider model could not be fitted.
