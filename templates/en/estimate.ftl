### An estimate with its bounds. $subject names the quantity, and $known is whether it has an
### estimate. $two_sided is whether the step's other answers come as intervals.

between =
    { $credible ->
        [yes]
            { $subject } is { $estimate }; its { $confidence } credible interval is { $lower } to
            { $upper }.
       *[no] { $known ->
            [yes]
                { $subject } is { $estimate }; with { $confidence } confidence it is between
                { $lower } and { $upper }.
           *[no] { $subject } is between { $lower } and { $upper }, with { $confidence } confidence.
        }
    }
at_least =
    { $credible ->
        [yes] { $subject } is { $estimate }; its { $level } lower credible bound is { $lower }.
       *[no] { $known ->
            [yes]
                { $subject } is { $estimate }; with { $level } { $two_sided ->
                    [yes] one-sided confidence
                   *[no] confidence
                } it is at least { $lower }.
           *[no]
                { $subject } is at least { $lower }, with { $level } { $two_sided ->
                    [yes] one-sided confidence
                   *[no] confidence
                }.
        }
    }
at_most =
    { $credible ->
        [yes] { $subject } is { $estimate }; its { $level } upper credible bound is { $upper }.
       *[no] { $known ->
            [yes]
                { $subject } is { $estimate }; with { $level } { $two_sided ->
                    [yes] one-sided confidence
                   *[no] confidence
                } it is at most { $upper }.
           *[no]
                { $subject } is at most { $upper }, with { $level } { $two_sided ->
                    [yes] one-sided confidence
                   *[no] confidence
                }.
        }
    }
bare = { $subject } is { $estimate }.
not_finite = { $subject } is not finite under this model.
not_available = { $subject } is not available from this model.

interval =
    { $credible ->
        [yes] { $confidence } credible interval
       *[no] { $confidence } interval
    }
one_sided_bounds =
    { $credible ->
        [yes] { $confidence } one-sided credible bounds
       *[no] { $confidence } one-sided bounds
    }

## What a life model is asked

reliability = Reliability at { $time }
median_life = Median life
b_life = B{ $failed } life
mean_life = Mean life
hazard = Hazard at { $time }

## The same after a $setting, such as "At 50 °C"

reliability_in = { $setting }, reliability at { $time }
median_life_in = { $setting }, median life
b_life_in = { $setting }, B{ $failed } life
mean_life_in = { $setting }, mean life
hazard_in = { $setting }, hazard at { $time }
