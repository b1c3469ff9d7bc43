### What `simulation-check` and `curve-check` share.

word =
    { $verdict ->
        [correct] correct
        [conservative] conservative
        [dangerous] dangerous
       *[undecided] undecided
    }
test = Test
simulation = Simulation

## What would settle a verdict. $timed is whether it is one of several, at $time.

needs_bound =
    { $timed ->
        [yes] To settle it at { $time }: the test lacks a bound here.
       *[no] The test lacks a bound here.
    }
    .advice = It needs failures, or readings that differ, at this point.
needs_tolerance =
    { $timed ->
        [yes]
            To settle it at { $time }: the simulation agrees with the test, but no `tolerance` says
            how close is close enough.
       *[no]
            The simulation agrees with the test, but no `tolerance` says how close is close enough.
    }
    .advice = State one.
test_too_wide =
    { $timed ->
        [yes] To settle it at { $time }: the test's interval is { $ratio } times the tolerance.
       *[no] The test's interval is { $ratio } times the tolerance.
    }
test_so_many = Test more: roughly { $needed } units in place of { $tested }.
test_more = Test more: roughly { $factor } times as many units.
too_few_runs =
    { $timed ->
        [yes] To settle it at { $time }: the simulation has too few runs.
       *[no] The simulation has too few runs.
    }
run_so_many = Run more: roughly { $runs } runs in all, if their results stay alike.
run_more = Run more: they may well end outside the test's interval.

## The method

method =
    Beyond the optimistic bound it is dangerous, and beyond the pessimistic one conservative.
    Between them it is correct if they lie within the tolerance of each other, and otherwise
    undecided.
symbols =
    The verdicts dangerous and conservative have the confidence γ. The verdict correct has γ₁, or
    γ₂ for a simulation given as runs, whose own bounds hold with the confidences in the last
    bracket.
assumptions = The test and the simulation describe the same product under the same conditions.
