### The labels of what a report says of a source.

rows_used = rows used
groups = groups by { $by }

## Rows that were not used

empty_rows = left out (empty rows)
zero_count = left out (a count of 0)
missing_readings = left out (missing readings)
units_rows = left out (a row of units)
notes = left out (notes below the table)
other_table = left out (another table below)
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
files = files
other_sheets = sheets without such a table
other_columns = columns not read
layout = layout
columns = columns
units_row = row of units
cell_units = units in cells
filled_down = filled down
unit_names = unit names
joined_groups = groups joined
as_of = as of
first_day_failures = failures on their first day, taken as within one day
overnight_alarms = alarms that end on the next day
specimens = specimens
chosen_events = chosen events

## What is said under those labels

also = { $before }; { $how }
role = { $role }: { $headers }
unit_of = { $header } in { $unit }
filled = { $header } ({ $cells })
joined = { $name } with { $group }
number_in_name = "{ $name }" is { $number }
