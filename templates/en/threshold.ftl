### The keys `threshold` and `direction`.

more_than_all = a relative loss of { $written } is more than everything
    .advice = it is a fraction: for { $written } % write { $meant }
needs_direction =
    as many units start above the threshold as below it, so the way to failure is not clear
    .advice = set `direction` to "increasing" or "decreasing"
no_direction =
    Set `direction`: as many units start above the threshold as below it, so the way to failure is
    not clear.
