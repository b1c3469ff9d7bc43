### Columns of numbers, times and counts. For $cell, see data_table.ftl.

missing = { $cell } gives no value, and this row needs one
    .advice = fill it in, or leave the row out with `exclude`
not_a_number = { $cell } is not a number
    .advice =
        correct it or leave its row out; this column is read with { $comma ->
            [yes] a decimal comma
           *[no] a decimal point
        }, which `decimal` can change
not_a_count = { $cell } is not a count
    .advice = a count is a whole number from 0 to 1e12

## The decimal mark

point = point
comma = comma
mixed_marks = point in some columns, comma in others

ambiguous_mark =
    { $cell } is ambiguous: its mark may be a decimal mark or may group thousands, and no other cell
    tells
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
