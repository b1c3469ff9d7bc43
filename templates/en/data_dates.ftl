### Timestamps. For $cell, see data_table.ftl.

not_a_date = { $cell } is not a date
    .advice = correct it, or give its form with `date_format`, such as "%d/%m/%Y %H:%M"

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
