### What a column of a log describes, where a filter or `by` chooses by it.

taken_for_events =
    `{ $header }` was taken to tell repairs apart, so all units stay at risk, whatever their value.
    .advice =
        If so, confirm it with `describes = {"{"} "{ $header }" = "event" {"}"}`. If it tells units
        apart, the repair rate is too low: fill it in on their `start` and `end` rows too.
taken_for_units =
    `{ $header }` was taken to tell units apart, { $varying ->
        [0] since no unit has two of its values.
        [one] though it varies within one unit.
       *[other] though it varies within { $varying } units.
    }
    .advice =
        If it tells repairs apart, as a part does, the repair rate is too high: add
        `describes = {"{"} "{ $header }" = "event" {"}"}`. If not, confirm it with "unit" there.

## Stretches of time

period_of_alarms =
    `{ $header }` seems to choose a stretch of time, but the rest of the log still counts as uptime.
    .advice =
        If it does, uptimes are far too long: add `describes = {"{"} "{ $header }" = "period" {"}"}`.
        If it is a kind of alarm, confirm it with "event" there.
groups_are_periods =
    The groups of `{ $header }` follow one another in time, so each has a window of its own.
    .advice =
        If they are periods, confirm it with `describes = {"{"} "{ $header }" = "period" {"}"}`. If
        each was watched throughout, write "event" there, or "unit" for groups of machines.
gap = A stretch of time in the middle of the log was left out, but counts as uptime.
    .advice = Uptimes are then too long. Read the time before it and the time after it as two sources.
period_of_repairs =
    `{ $header }` seems to choose a stretch of time, but the units count as watched outside it too.
    .advice =
        The repair rate is then too low. Give each unit a `start` and an `end` row for that time, and
        add `describes = {"{"} "{ $header }" = "event" {"}"}`.
no_periods_of_repairs = a column of repairs cannot describe a period
    .advice = give each unit a `start` and an `end` row for the time that is to count
