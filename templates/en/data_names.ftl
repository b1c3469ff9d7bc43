### The names of units and groups. For $cell, see data_table.ftl.

missing = { $cell } should hold a name
    .advice = fill it in on every row (merged cells hold it only on the first)
alike = "{ $first }" and "{ $second }" under `{ $header }` look alike, but count as two.
    .advice = If they are one, its rows are split: spell them the same.
too_many_groups = `{ $by }` has { $values } values, and the limit is { $most } groups
    .advice = group by a column with fewer values
changing_stress = { $cell } differs from the { $before } that unit { $unit } had before
    .advice =
        a stress must be constant within a unit; if names repeat between levels, write
        `unit = ["{ $header }", …]`
