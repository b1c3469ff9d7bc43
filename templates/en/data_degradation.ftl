### Data of the kind `degradation`. For $cell, see data_table.ftl.

no_time = { $cell } gives no time for this row's reading
    .advice = fill it in, or delete the row
no_readings = { $file } has no readings, at least for one group
single_unit = Times repeat, and no column has the role `unit`, so all readings count as one unit's.
    .advice =
        If `{ $header }` or another column names the units, add
        `columns = {"{"} unit = "{ $header }" {"}"}`.

## The wide layout

reading = Reading
unnamed_column = { $file }: column { $column } (``) has values and no name
summary_column =
    { $file }: column { $column } (`{ $header }`) summarises other columns, and is no unit
repeated_column = { $file }: column { $column } (`{ $header }`) has the same name as another
one_column_each = in the wide layout every column but the time is one unit: name it, or delete it

## Transforms

# The title of an axis. $quantity is the header of the readings, or `reading`.
transformed =
    { $transform ->
        [change] Change in { $quantity }
        [loss] Loss of { $quantity }
        [relative-change] Relative change in { $quantity }
        [relative-loss] Relative loss of { $quantity }
        [log] ln of { $quantity }
       *[log-ratio] Log ratio of { $quantity }
    }
cannot_transform = { $cell } cannot be transformed
    .advice =
        a logarithm needs positive readings, and a relative change a first reading other than 0
missing_baseline =
    A unit's first reading is missing (line { $line }), so its change is measured from a later one
    and comes out too small.
    .advice = Fill it in, or leave the unit out.
