### Timestamps. For $cell, see data_table.ftl.

not_a_date = { $cell } is not a date
    .advice = correct it, or give its form with `date_format`, such as "%d/%m/%Y %H:%M"

only_a_clock = { $cell } is a time of day without a date
    .advice = name both columns, as in `columns = {"{"} start = ["Date", "Time"] {"}"}`
no_day = { $cell } has no day
    .advice = to count from the first of each month, give its form, such as `date_format = "%Y-%m"`
no_date = { $cell } gives no date for its row's time of day
    .advice = fill it in; if it means the same as above, name the column in `fill_down`
unformatted = { $cell } looks like a spreadsheet's count of days
    .advice = format the cells as dates, and save the file again
no_clock = { $cell } gives no time of day for its row's date
    .advice = fill it in

## Timestamps that are one number

epoch_seconds = seconds since 1970
epoch_milliseconds = milliseconds since 1970
epoch_microseconds = microseconds since 1970
epoch_nanoseconds = nanoseconds since 1970
packed = year, month, day, without separators
spreadsheet_days = { $cell } looks like a spreadsheet's count of days, but was read as a plain time.
    .advice =
        If it is a date, every duration is wrong: format the cells as dates, or give this source
        `time_unit = "d"`.
years_or_months =
    { $are_years ->
        [yes] { $cell } looks like a year,
       *[no] { $cell } looks like a year and a month,
    } but was read as a plain time.
    .advice =
        If it is one, every duration is wrong: give this source { $are_years ->
            [yes] `time_unit = "year"`.
           *[no] `date_format = "%Y%m"`.
        }

## The order of day and month

year_month_day = year, month, day
day_month_year = day, month, year
month_day_year = month, day, year
plain_order = plain from each cell

# $orders are joined by `either_order`, and $settings by `either_setting`.
ambiguous = { $cell } is ambiguous: every date in the file can be read as { $orders }
    .advice = set { $settings }
either_order = { $first } or as { $second }
setting = `date_format = "{ $format }"`
either_setting = { $first } or { $second }

mixed_orders = { $cell } has its day and month in another order than other dates in the file
    .advice = write all dates in one order, and state it with `date_format`
assumed_year = { $cell } was read with its day first, though the year could stand at either end.
    .advice = Confirm it with `date_format = "%d-%b-%y"`, or set `date_format = "%y-%b-%d"`.
swapped =
    { $cell } may have its day and month swapped: only dates up to the 12th have this form, as
    happens when a spreadsheet opens a file from another country.
    .advice = Compare it with the original log.

## Time zones

no_zone = none (no change of clocks; UTC where offsets are given)
unknown_zone = unknown time zone "{ $name }"
    .advice = write a zone such as "Europe/Berlin" or "Asia/Shanghai", or an offset such as "+01:00"
no_offset = { $cell } has no offset from UTC, while other times have
    .advice = say where it was written with `timezone`
skipped_time = { $cell } never happened: the clocks went forward over it
    .advice =
        check `timezone`; a logger that ignores summer time needs a fixed offset, such as "+01:00"
repeated_hour = { $cell } occurred twice, as the clocks went back.
    .advice =
        Such times are read as the first occurrence, unless an end would then come before its start;
        each may be an hour out. Export the data with offsets from UTC to settle it.
