### The labels of what a report says of a source.

rows_used = rows used
groups = groups by { $by }

## Rows that were not used

empty_rows = left out (empty rows)
zero_count = left out (a count of 0)
missing_readings = left out (missing readings)
not_kept = left out (where: { $header } is not { $values })
excluded = left out (exclude: { $header } is { $values })

## How it was read

format = format
encoding = encoding
separator = separator
sheet = sheet
header = header
decimal_mark = decimal mark
status = status
date_order = date order
time_zone = time zone
open_alarms = alarms still open
idle_survivors = survivors with no time, which add nothing
