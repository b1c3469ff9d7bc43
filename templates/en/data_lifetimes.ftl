### Data of the kind `lifetimes`. For $cell, see data_table.ftl.

two_ways = these are two ways of giving lifetimes at once
    .advice = give `time`, or `lower` with `upper`, or the dates `start` and `end`

## Times and ends

one_end = { $cell } marks a failure between two inspections, but its row has one time
    .advice = give both inspections, with `columns = {"{"} lower = "…", upper = "…" {"}"}`
contradicted_mark = { $cell } contradicts its row's status
    .advice = `>` and `+` mark a survivor, and `<` a failure; correct whichever is wrong
no_ends = { $cell } has no `upper` beside it either
    .advice = give at least one end
reversed_ends = { $cell } is below this row's `lower`
    .advice = correct it; a survivor has an empty `upper`
contradicted_ends = { $cell } contradicts its row's `lower` and `upper`
    .advice =
        a survivor has its time in `lower`, with `upper` empty or the same; a failure needs `upper`;
        if this column is no status of a life, add `status = false` to `columns`
late_entry = { $cell } is not before this unit's time
    .advice =
        `entry` is the age at which observation began, before the failure or the end; if this column
        is something else, add `entry = false` to `columns`

## Dates

idle_as_of = `as_of` has no meaning for lifetimes that are given as ages
    .advice = remove it, or name the dates with `columns = {"{"} start = "…", end = "…" {"}"}`
ends_before_start = { $cell } is before this unit's start
    .advice = correct whichever is wrong; a unit that still works has an empty `end`
no_as_of = { $cell } leaves this unit without an end, so its age is not known
    .advice =
        set `as_of` to the date up to which such units are known to have worked; leaving them out
        would make life look too short
after_as_of = { $cell } is after `as_of`, so this unit has no age
    .advice = correct whichever is wrong
undated_failure = { $cell } marks a failure, but its row has no `end`
    .advice = fill in the date on which the unit failed
late_ends =
    { $cell } is after `as_of`{ $rows ->
        [one] {""}
       *[other] , as are the ends of { $rows } rows in all
    }.
    .advice =
        Failures are then counted for longer than the survivors are, and life looks too short. Move
        `as_of` to the date of the records.

## Rows and columns that may be something else

total = { $cell } is the sum of all the times above it.
    .advice = If it is a total, delete it: as a unit it makes life look far too long.
summary = { $cell } stands apart, and equals the mean or the sum of the times above it.
    .advice = If it is a statistic, delete it and any others: they count as units.
running_entry = The column `{ $header }` only numbers the rows, so it was not read as ages at entry.
    .advice =
        Add `entry = false` to `columns` to confirm this, or `entry = "{ $header }"` if it does hold
        the ages at which observation began.
running_count = The column `count` runs 1, 2, 3 and so on, and each row counts as that many units.
    .advice =
        If it only numbers the rows, add `count = false` to `columns`; if not, add `count = "count"`.
