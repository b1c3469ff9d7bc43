### Data of the kind `outages`. For $cell, see data_table.ftl.

two_ways = `end` and `duration` are two ways of giving an alarm's length
    .advice = give one of them
reversed = { $cell } is before this alarm's start
    .advice = correct it; across a change of clocks, set `timezone`

unused_end = The column `{ $header }` is not used, so the alarms have no length.
    .advice =
        If it gives one, the uptimes are too long: add it to `columns` as `end` or as `duration`. If
        not, add `end = false` there.
unused_clock = The column `{ $header }` holds times but is not used, so each alarm starts at midnight.
    .advice =
        If they are the times of day, add `start = ["{ $date }", "{ $header }"]` to `columns`.
