### The method `simulation-check`.

title = Simulation against test

## Keys, failures and checks

bounds_swapped = `lower` lies above `upper`
    .advice = swap them
out_of_range = `{ $key }` cannot be { $value }
    .advice = with `time` it is a reliability from 0 to 1; with `reliability` it is a life
runs_stopped_early = Some runs stopped before `time` without failing, so their fate is unknown.
    .advice = Run them longer, or fit them with `life-fit` and name that in `simulated`.
not_available = The test lacks a bound, or the simulation a value, for this question.
    .advice = Use a model that has one here.

## Sentences

dangerous =
    The simulation is dangerous: with { $confidence } confidence it promises more than the product
    gives.
conservative =
    The simulation is conservative: with { $confidence } confidence the product is better than it
    says.
correct = The simulation is correct to within the tolerance, with { $confidence } confidence.
undecided = Whether the simulation is right is undecided.
in_the_test = { $quantity } in the test
simulation_gives = The simulation gives { $value }.
usable =
    { $usable ->
        [yes] The simulation can be used to show the required { $required }.
       *[no] The simulation cannot be used to show the required { $required }.
    }
against = The simulation is set against the test's one-sided bounds at confidence γ.

## The table and the figure

values = { $quantity }, with { $interval }
source = Source
figure = The simulation against the test
caption =
    A simulation to the right of the test's bar is dangerous, and one to the left is conservative.
dangerous_side = Dangerous side
row_bounds = { $name }: bounds
row_value = { $name }: { $value }
test_estimate = Test: estimate
judged = Simulation: { $verdict }
required = Required
