### Data of the kind `outages`. For $cell, see data_table.ftl.

reversed = { $cell } is before this alarm's start
    .advice = correct it; across a change of clocks, set `timezone`
no_clock_unit = this log holds timestamps, which cannot be given in "{ $unit }"
    .advice = set `time_unit` in [study] to a clock unit, such as "h"
repeated_hour = { $cell } occurred twice, as the clocks went back.
    .advice =
        Such times are read as the first occurrence, unless an alarm would then end before it
        starts; each may be an hour out. Export the log with offsets from UTC to settle it.

## Dates that have lost their format

spreadsheet_days = { $cell } looks like a spreadsheet's count of days, but was read as a plain time.
    .advice =
        If it is a date, every duration is wrong: format the cells as dates, or give this source
        `time_unit = "d"`.
unix_seconds = { $cell } looks like seconds since 1970, but was read as a plain time.
    .advice = If it is a date, every duration is wrong: set `date_format = "%s"`.
packed_date = { $cell } looks like a date without separators, but was read as a plain time.
    .advice = If it is a date, every duration is wrong: set `date_format = "%Y%m%d"`.
