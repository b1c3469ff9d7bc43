### The names of units and groups. For $cell, see data_table.ftl.

missing = { $cell } should hold a name
    .advice = fill it in; if it means the same as above, name the column in `fill_down`
alike = "{ $first }" and "{ $second }" under `{ $header }` look alike, but count as two.
    .advice = If they are one, its rows are split: spell them the same.
joined = "{ $name }" and "{ $group }" are one number, and count as one group.
    .advice = If they are two versions, put a letter before each in the file, as in "v{ $group }".
too_many_groups = `{ $by }` has { $values } values, and the limit is { $most } groups
    .advice = group by a column with fewer values
changing_stress = { $cell } differs from the { $before } that unit { $unit } had before
    .advice =
        a stress must be constant within a unit; if names repeat between levels, write
        `unit = ["{ $header }", …]`
unused_names = All rows count as one unit's, though the column `{ $header }` could name several.
    .advice =
        If it or another column does, add `unit = "{ $header }"` or that one to `columns`. If all rows
        are of one unit, add `unit = false` there.

## Several files or sheets

told_apart = with the name of their file or sheet in front, since they repeat
in_several_sheets =
    A unit has rows for the same times in several files or sheets, and counts as another unit in
    each.
    .advice =
        If that is so, confirm it with `unit = { $headers }` in `columns`. If they hold different
        quantities, read only one of them; if all rows are of one unit, add `unit = false`.
no_number_in_name = the { $header } "{ $name }" does not give a stress in its name
    .advice =
        each name needs one number and the same unit as the others, such as "85C" or "Oven 85 °C"
