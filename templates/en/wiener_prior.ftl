### The method `wiener-prior`.

title = Wear of the population

## Keys and failures

fitted_or_stated = a prior is either fitted or stated
    .advice = give `paths` and/or `lifetimes`, or else `parameters`
starts_failed = A new unit at { $start } is already at or past the threshold of { $threshold }.
    .advice = Set `start` to a new unit's level.
too_many_lifetimes = There are too many lifetimes for simulated bounds.
    .advice = Set `interval = "none"`.

## Checks

no_life = A new unit at { $start } is already at or past the threshold of { $threshold }.
    .advice =
        The prior serves updates, but gives no life for a new unit. Set `start` to a new unit's
        level.
drifts_away =
    The mean drift leads away from the threshold, so most units never fail under this prior.
    .advice = Check the sign of `d`, `threshold` and `start`.
units_differ = The units differ in both drift and diffusion.
units_alike =
    The units show no difference in { $what ->
        [drift] drift
        [diffusion] diffusion
       *[both] drift or in diffusion
    }, as is usual with few of them.
    .advice =
        The population's life may then look less spread than it is. Updates use a wider prior, so
        that a unit's own readings still count.
lifetimes_only =
    Lifetimes alone barely tell differences between units from noise within one, so the size of each
    is poorly known, and so is the weight of a unit's own readings.
    .advice = Add `paths`.
sources_agree = The lifetimes agree with the paths ({ $evidence }).
sources_conflict =
    The lifetimes are { $are_longer ->
        [yes] longer
       *[no] shorter
    } than the paths lead to ({ $evidence }).
    .advice =
        The prior is then a compromise that describes neither. Check that both come from one product
        in one use, and that `threshold` is the level at which those units failed. Keep only the
        source that is like the units in service.

## The section

setting = For a new unit
fitted_to =
    The prior is fitted to { $paths ->
        [one] { $paths } path
       *[other] { $paths } paths
    } and { $lifetimes ->
        [one] { $lifetimes } lifetime
       *[other] { $lifetimes } lifetimes
    }.
course = A new unit starts at { $start } and fails at { $threshold }.
mean_drift = The mean drift per unit of time
paths = Earlier units and the prior
paths_caption =
    The band is where the prior expects a new unit's signal to lie. At most { $most } paths are
    drawn.
earlier_units = Earlier units

## The method

method =
    Each unit's signal is a Wiener process with its own drift μ and diffusion σ. A fitted prior
    maximises the marginal likelihood of the paths and lifetimes, by EM and then Newton's method.
bounds =
    { $interval ->
        [none] No bounds were asked for.
        [bootstrap] The bounds are percentiles of refits to simulated data.
       *[auto] The bounds are percentiles over all the priors that the data leave plausible.
    }
symbols =
    B is Brownian motion. Between units, 1/σ² follows a gamma distribution and the drift μ a normal
    one.
assumptions =
    Wear is linear in time, with independent normal increments and no error of measurement. The
    earlier units are like those to come.
