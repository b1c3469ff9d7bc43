### An estimate with its bounds. $subject names the quantity, and $known is whether it has an
### estimate. $kind is that of the bounds: confidence, credible or prediction.

between =
    { $known ->
        [yes] { $subject } is { $estimate }; its
       *[no] { $subject } has no estimate; its
    } { $confidence } two-sided { $kind ->
        [credible] credible
        [prediction] prediction
       *[confidence] confidence
    } interval is { $lower } to { $upper }.
one_bound =
    { $known ->
        [yes] { $subject } is { $estimate }; it is
       *[no] { $subject } is
    } { $is_lower ->
        [yes] at least
       *[no] at most
    } { $bound }, { $kind ->
        [credible] as a { $level } one-sided credible bound.
        [prediction] as a { $level } one-sided prediction bound.
       *[confidence] with { $level } one-sided confidence.
    }
bare = { $subject } is { $estimate }.
not_finite = { $subject } is not finite under this model.
not_available = { $subject } is not available from this model.
interval =
    { $credible ->
        [yes] { $confidence } two-sided credible interval
       *[no] { $confidence } two-sided interval
    }
one_sided_bounds =
    { $credible ->
        [yes] { $confidence } one-sided credible bounds
       *[no] { $confidence } one-sided bounds
    }

## The cells of a row in the table of answers

from_to = { $lower } to { $upper }
beyond =
    { $is_lower ->
        [yes] ≥{ "\u00a0" }{ $bound }
       *[no] ≤{ "\u00a0" }{ $bound }
    }
infinite = infinite
sides =
    { $level } { $are_two ->
        [yes] two-sided
       *[no] one-sided
    }{ $kind ->
        [credible] , credible
        [prediction] , prediction
       *[confidence] { "" }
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
