### Nevada charts. For $cell, see data_table.ftl.

summary =
    Nevada chart by { $by_age ->
        [yes] age
       *[no] calendar
    }: { $shipped } shipped, { $returned } returned in up to { $periods } periods, each { $is_exact ->
        [yes] at the end of its period
       *[no] at some time within its period
    }
totals_column = { $header } (totals)
other_column = { $header } (no period)

no_batches = { $file } has no column of batches before the one of units shipped
    .advice = the first column must name each batch, such as by its month
no_periods = { $file } has no column of returns
    .advice = each period needs a column, to the right of the units shipped
too_many_returns = { $cell } is fewer than the units that came back from this batch
    .advice =
        each cell must hold the returns of one period, and not their running total or a sum of other
        cells
before_shipment = { $cell } stands in a period before its batch's first
    .advice =
        by the calendar, the first batch's returns start in the first column, the second's in the
        second, and so on, with one row for each period; if each column is an age, set `returns_by = "age"`
starts_late = { $cell } starts a row that runs to the last column, as in a chart by the calendar
    .advice =
        if each column is a period of the calendar, set `returns_by = "calendar"`; if it is an age,
        write 0 in the cells before this one
uneven = { $file }: "{ $name }" does not follow the period before it
    .advice =
        put the oldest first, and give a period without shipments or returns its row or column, with
        0 in it
other_start = { $file }: the first batch and the first column are not as far apart as on other sheets
    .advice = give every sheet a row for each period, with 0 shipped where there were none

## Labels that are at odds with the places of the cells

no_period = The column `{ $header }` is not headed like the periods, and was not read.
    .advice = If it holds one period's returns, head it as they are. If not, you may delete it.
dated_ages = The column `{ $header }` is headed by a date, but was read as an age.
    .advice =
        If the columns are periods of the calendar, the ages are wrong: set `returns_by = "calendar"`,
        with one row for each period's shipments.
skipping_age = The age `{ $header }` is not one more than the one before it, but was read so.
    .advice =
        Each column counts as one `time_unit`. If it spans several, give the study a unit of that
        length, such as `time_unit = "quarters"`.
odd_start = The first batch is { $batch }, but its first period was taken to be `{ $header }`.
    .advice =
        The ages are then wrong. Start the columns at the first batch's first period, and add a row
        with 0 shipped for any earlier period.
empty_period = The last column, `{ $header }`, is empty, and counts as a period without returns.
    .advice =
        If it has not been recorded, life looks far too long: delete the columns to come. If nothing
        came back, write 0.
idle_period = Nothing came back from `{ $header }` on, though much did just before.
    .advice = If those periods have not been recorded, life looks far too long: delete their columns.
future_zero = { $cell } and the zeros below it count as periods watched without a return.
    .advice =
        If those batches are not that old yet, life looks far too long: empty the cells that they
        have not reached.
short_row = { $cell } ends its batch's record earlier than the other rows suggest.
    .advice = If it means that nothing came back, life looks too short: write 0 in such cells.
other_unit = The periods seem to be in { $unit }, but each counts as one unit of time, { $own }.
    .advice = Give this source `time_unit = "{ $unit }"`.
other_length = The labels are { $length } apart, but each period counts as one unit of time, { $own }.
    .advice =
        Give this source the `time_unit` of a period, such as "month". For quarters, give the study
        `time_unit = "quarters"`.
months =
    { $count ->
        [one] { $count } month
       *[other] { $count } months
    }
days =
    { $count ->
        [one] { $count } day
       *[other] { $count } days
    }
