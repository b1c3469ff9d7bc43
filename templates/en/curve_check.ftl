### The method `curve-check`.

title = Simulated curve against test

## Keys, failures and checks

several_curves = these data hold several curves
    .advice = use `simulated_runs` for a path from each run
tolerance_out_of_order = the times of `tolerance` must ascend
    .advice = write [[time, width], …] in order of time
no_readings = The test has no reading between `from` and `to`.
not_positive =
    A reading at time { $time } is not above 0, which the { $family } distribution needs.
    .advice = Use `normal`, or start later with `from`.
blind_times =
    The verdict is undecided at time { $times }, where the test has one reading or no spread, or the
    simulation does not reach.
    .advice = Set `from` and `to` to leave such times out.

## Sentences

curve_is = The simulated curve is { $spans }.
verdict_at = { $verdict } at { $time }
verdict_over = { $verdict } from { $from } to { $to }
against =
    The simulation is set against exact one-sided tolerance bounds at confidence γ, at each time on
    its own.

## The table and the figure

dangerous_times = Dangerous times
points = Verdicts by time
confidence = Confidence
figure = The simulated curve in the test's band
caption =
    { $direction ->
        [increasing] Below the band the simulation is dangerous.
       *[decreasing] Above the band the simulation is dangerous.
    } Each verdict has its own marker.
hint = { $value } at { $time }: { $verdict }
