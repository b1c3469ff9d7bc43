### Nevada charts. For $cell, see data_table.ftl.

summary =
    Nevada chart by { $by_age ->
        [yes] age
       *[no] calendar
    }: { $shipped } shipped, { $returned } returned in up to { $periods } periods, each { $is_exact ->
        [yes] at the end of its period
       *[no] at some time within its period
    }
totals_column = `{ $header }` (totals)

no_batches = { $file } has no column of batches before the one of units shipped
    .advice = the first column must name each batch, such as by its month
no_periods = { $file } has no column of returns
    .advice = each period needs a column, to the right of the units shipped
no_period = { $file }: the column `{ $header }` does not name a period
    .advice =
        head each period's returns with its number or its date; any other column must be named in
        `by`, `where` or `exclude`, or be deleted
too_many_returns = { $cell } is fewer than the units that came back from this batch
    .advice =
        each cell must hold the returns of one period, and not their running total or a sum of other
        cells
before_shipment = { $cell } stands in a period before its batch's first
    .advice =
        by the calendar, the first batch's returns start in the first column, the second's in the
        second, and so on; if each column is an age, set `returns_by = "age"`
starts_late = { $cell } starts a row that runs to the last column, as in a chart by the calendar
    .advice =
        if each column is a period of the calendar, set `returns_by = "calendar"`; if it is an age,
        write 0 in the cells before this one
uneven = { $file }: "{ $name }" does not follow the period before it
    .advice =
        put the oldest first, and give a period without shipments or returns its row or column, with
        0 in it
monthly = The batches are months, but each period counts as one unit of the study's time, { $own }.
    .advice = If the periods are months, give this source `time_unit = "month"`.
