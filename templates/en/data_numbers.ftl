### Columns of numbers, times and counts. For $cell, see data_table.ftl.

missing = { $cell } gives no value, and this row needs one
    .advice =
        { $is_life ->
            [yes] fill it in (for a unit that has not failed, the time that it has reached, as in `>1000`);
           *[no] fill it in;
        } if it means the same as above, name the column in `fill_down`
not_a_number = { $cell } is not a number
    .advice =
        correct it; this column is read with { $comma ->
            [yes] a decimal comma
           *[no] a decimal point
        }, which `decimal` can change
not_a_life = { $cell } is not a number
    .advice =
        write the time at which the unit failed, or for a survivor the time that it reached, as in
        `>1000`; leaving out a survivor would make life look too short
a_date = { $cell } is a date, where a number must stand
    .advice =
        { $is_life ->
            [yes] for ages from dates, give `columns = {"{"} start = "…", end = "…" {"}"}`; a duration
                needs the cell format [h]:mm
           *[no] if a spreadsheet turned a number into this date, type the number again; a duration
                needs the cell format [h]:mm
        }
two_parts = { $cell } may be hours and minutes, or minutes and seconds
    .advice = give this source `time_unit = "h"` or `time_unit = "min"`, the unit of the first part
only_a_limit = { $cell } is a limit, and this column needs a value
    .advice =
        { $is_time ->
            [yes] only the `time` of lifetimes takes one; with `lower` and `upper`, a survivor has its
                time in `lower` and an empty `upper`
           *[no] write the value that was measured; without it, the unit's path would look better or
                worse than it is
        }
not_a_count = { $cell } is not a count
    .advice = a count is a whole number from 0 to 1e12

## Units in cells

percentages = { $header }: percentages, as fractions (85 % is 0.85)
durations = { $header }: durations
mixed_units = { $cell } is not written like "{ $other }" in the same column
    .advice = give all its numbers the same unit, or none; a letter may be a slip for a digit
foreign_unit = { $cell } is in "{ $unit }", which is not the unit of this source's times
    .advice =
        make `time_unit` say the same, in [study] or for this source; a survivor is written as `>1000`

## The decimal mark

point = point
comma = comma
mixed_marks = point in some columns, comma in others

ambiguous_mark =
    { $cell } is ambiguous: its mark may be a decimal mark or may group thousands, and no other cell
    that the study uses tells
    .advice = set `decimal = "."` or `decimal = ","` for this source
assumed_mark =
    { $cell } was read as { $value }, though its mark could be of the other kind, which would change
    it a thousandfold.
    .advice = Set `decimal` to confirm.

## Times

negative_time = { $cell } is a negative time
    .advice = times count from a unit's start; correct it
huge_time = { $cell } is too large for a time
    .advice = correct it
inconvertible = times in "{ $unit }" cannot be converted to the study's unit
    .advice =
        this and `time_unit` in [study] must both be clock units: s, min, h, d, week, month or year
no_clock_unit = this source holds dates or durations, which cannot be given in "{ $unit }"
    .advice = set `time_unit` in [study] to a clock unit, such as "h"
header_unit = The column `{ $header }` seems to be in { $unit }, but was read as it stands, in { $own }.
    .advice =
        { $converts ->
            [yes] Give this source `time_unit = "{ $unit }"` to convert it,
           *[no] Give the study `time_unit = "{ $unit }"`,
        } or give this source `time_unit = "{ $own }"` to confirm the reading.
several_units = { $file }: some of these times are said to be in { $unit }, and some in { $other }
    .advice = convert them to one unit in the file, or read each part as a source of its own
