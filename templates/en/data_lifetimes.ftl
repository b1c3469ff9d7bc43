### Data of the kind `lifetimes`. For $cell, see data_table.ftl.

two_ways = these are two ways of giving lifetimes at once
    .advice =
        give `time` with `status`, or `lower` with `upper`, where an empty `upper` marks a survivor
no_ends = { $cell } has no `upper` beside it either
    .advice = give at least one end
reversed_ends = { $cell } is below this row's `lower`
    .advice = correct it; a survivor has an empty `upper`
late_entry = { $cell } is not before this unit's time
    .advice = `entry` is the age at which observation began, before the failure or the end
total = { $cell } is the sum of all the times above it.
    .advice = If it is a total, delete it: as a unit it makes life look far too long.
