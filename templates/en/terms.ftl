### A study's keys and their values, as a report calls them. A key or a value that is not listed
### is printed as it stands, and a test finds any such in the methods' schemas.

key =
    { $key ->
        [data] data
        [model] life model
        [models] life models
        [confidence] confidence
        [sides] sides of the bounds
        [seed] seed
        [time_unit] unit of time
        [file] file
        [transform] transform
        [interval] method of bounds
        [draws] draws
        [significance] significance level
        [distribution] distribution
        [components] populations
        [estimator] estimator
        [shape] Weibull shape β
        [shape_between] prior range of the shape β
        [shape_at_least] least Weibull shape β
        [mode] failure mode
        [limited_population] only some units can fail
        [baseline] baseline
        [parameters] parameters
        [stress] stress
        [column] { $method ->
            [rating] stress rated
            [forecast] column of batches
           *[other] column
        }
        [law] law
        [use] level in use
        [test] { $method ->
            [simulation-check] test
            [curve-check] test
           *[other] level on test
        }
        [unit] unit
        [activation_energy] activation energy (eV)
        [exponent] exponent
        [coefficient] coefficient
        [schedule] schedule
        [schedule_by] column of schedules
        [ramp] ramp to the next stage
        [mission] mission
        [share] share of the time
        [name] name
        [off] switched off
        [from] from
        [to] until
        [threshold] failure threshold
        [direction] way to failure
        [path] form of the path
        [fixed] parameters held
        [random] parameters that differ between units
        [effects] their distribution
        [process] process
        [time_scale] time scale
        [unit_variation] units may differ
        [reading_error] readings have errors
        [start] a new unit's level
        [retention] share retained at failure
        [batch_effect] batches may differ
        [age] age reached
        [remaining_at] reliabilities asked for
        [fit_error] error of the fit
        [paths] earlier units' readings
        [lifetimes] earlier units' lifetimes
        [prior] prior
        [integration] integration
        [a] shape of 1/σ²
        [b] rate of 1/σ²
        [c] variance of the drift over σ²
        [d] mean drift
        [at] { $method ->
            [forecast] ends of the periods, from now
           *[other] times of the updates
        }
        [trials] units tested
        [failures] { $method ->
            [test-plan] failures allowed
           *[other] failures
        }
        [time] { $method ->
            [pass-fail] duration of the test
            [rating] life required
           *[other] time
        }
        [reliability] reliability
        [mean_life] mean life
        [fit] failure rate (FIT)
        [good_mean_life] mean life of a good product
        [producer_risk] producer's risk
        [plan] test plan
        [units] units on test
        [pick] rows taken
        [stop_at_failure] stopped at failure
        [stop_at_time] stopped at
        [total_time] total time on test
        [duration] duration for each unit
        [approximation] approximation
        [min_duration] shortest alarm kept
        [max_duration] longest alarm kept
        [merge_within] alarms merged within
        [first] uptime running at the start
        [fleet] units in the fleet
        [form] form of the curve
        [points] observed points
        [rank_by] ranked by
        [targets] target reliabilities
        [costs] costs
        [planned] planned replacement
        [failure] failure
        [lower] lower bound
        [upper] upper bound
        [simulated] simulated result
        [simulated_runs] simulated runs
        [simulated_curve] simulated curve
        [tolerance] tolerance
        [required] required value
        [structure] structure
        [k] parts needed
        [parts] parts
        [count_at] ages asked for
        [warranty] warranty
        [shipments] shipments (time from now: units)
        [replace] failed units are replaced
        [cost] cost of a failure
        [vary] input varied
        [values] values tried
        [watch] results watched
       *[other] `{ $key }`
    }
choice =
    { $value ->
        [auto] { $key ->
            [interval] chosen for the data
           *[other] chosen from the data
        }
        [none] { $key ->
            [censoring] none
           *[other] none
        }
        [increasing] increasing
        [decreasing] decreasing
        [weibull] Weibull
        [weibull-3] three-parameter Weibull
        [lognormal] lognormal
        [lognormal-3] three-parameter lognormal
        [exponential] exponential
        [normal] normal
        [loglogistic] loglogistic
        [logistic] logistic
        [extreme-value] extreme-value
        [gamma] gamma
        [wiener] Wiener
        [inverse-gaussian] inverse Gaussian
        [linear] linear
        [proportional] proportional
        [power] power
        [logarithmic] logarithmic
        [saturating] saturating
        [offset-power] offset power
        [sigmoid] sigmoid
        [scaled-exponential] scaled exponential
        [offset-exponential] offset exponential
        [arrhenius] Arrhenius
        [eyring] Eyring
        [inverse-power] inverse power
        [peck] Peck
        [coffin-manson] Coffin-Manson
        [mle] maximum likelihood
        [rank-regression] rank regression of time on rank
        [rank-regression-y] rank regression of rank on time
        [fisher] Fisher-matrix
        [student] Student's t
        [monte-carlo] Monte Carlo
        [likelihood] likelihood-ratio
        [modified-likelihood] corrected likelihood-ratio
        [pivotal] pivotal
        [pivotal-and-likelihood] pivotal and likelihood-ratio
        [bootstrap] bootstrap
        [posterior] posterior
        [greenwood] Greenwood's
        [draws] draws of the parts
        [quadrature] quadrature
        [gibbs] Gibbs sampling
        [include] { $key ->
            [fit_error] allowed for
           *[other] counted
        }
        [ignore] ignored
        [drop] left out
        [failure-terminated] failure-terminated
        [time-terminated] time-terminated
        [first] the first
        [random] at random
        [cox] Cox's
        [kaplan-meier] with survivors (Kaplan-Meier)
        [failures-only] failures only
        [r2] R²
        [r2-anova] ANOVA R²
        [series] series
        [parallel] parallel
        [k-of-n] k out of n
        [right] right
        [left] left
        [interval] interval
        [change] change
        [loss] loss
        [relative-change] relative change
        [relative-loss] relative loss
        [log] logarithm
        [log-ratio] log ratio
       *[other] `{ $value }`
    }

## Other values

flag =
    { $is_yes ->
        [yes] yes
       *[no] no
    }
nothing = none
all = all
differs_by_group = differs from group to group
entry = { $label }: { $value }
entries = { $before }; { $last }
bracketed = ({ $table })
more_lines = and { $more } more, in the study's text
